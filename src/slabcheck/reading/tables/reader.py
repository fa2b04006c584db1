"""Leads a table through the three rooms, and hands out its rows in batches. Cases and axles are both read by it."""

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

from ...model.faults import BadValue, Fault, InputError, Place
from ...model.text import Text
from .. import limits
from ..values.bars import has_spacing
from ..values.typed import DecimalMark, escaped, unit_named
from .account import AccountKeeper
from .cells.files import open_sheets
from .cells.rows import SheetRow
from .layout.column_header import ColumnHeader
from .layout.data_rows import DataColumns, RowSorter
from .layout.sheet_choice import ChosenSheet, SheetLayout, choose_sheet
from .layout.words import DITTO
from .meaning.cell_values import DecimalMarkFinder, can_read, without_formats
from .meaning.column_meaning import Meaning
from .meaning.decision import NO_HEADER, Decision
from .meaning.mapping import ColumnMapping, HeaderMatcher, mapped_decisions
from .meaning.vocabulary import vocabulary_of

NO_HEADER_ROW = Text(
    "No header row was found. Name the columns like: {}. Or map your own names with --column HEADER=KEY.",
    "見出し行がありません。列名の例: {}。独自の列名は --column 見出し=キー で対応付けます。",
)
_EXTRA_CELLS = Text(
    "The row has {} cells and the header {}. Put quotes around a cell that holds the separator.",
    "行のセルが {} 個、見出しが {} 個です。区切り文字を含むセルは引用符で囲んでください。",
)
_TOO_LONG = Text(
    "The table is over the limit of {:,} rows. Split it.", "表が上限の {:,} 行を超えています。分割してください。"
)


class TableKind(NamedTuple):
    """What sets a table of cases apart from one of axles."""

    name: Literal["cases", "axles"]
    matcher: HeaderMatcher
    decide: Callable[[SheetLayout, Mapping[int, Decision]], list[Decision]]
    """Takes the decisions that the user has made, and makes the rest."""
    example: str
    most_rows: int


class RowBatch(NamedTuple):
    """Some data rows of a table, as columns of text."""

    rows: list[SheetRow]
    shown: list[Sequence[str]]
    """Each column as the user sees it. A sheet's columns may go on past its header."""
    spelt_out: list[Sequence[str]]
    """The same with each value whole, and no ditto marks, so that the rows can be put in another order."""
    cells: list[Sequence[str]]
    """Each column as it is to be read: spelt out, and with its numbers stripped of their formats."""
    mark: DecimalMark
    is_last: bool


@contextmanager
def faults_of(file: str) -> Iterator[None]:
    """Turn a `BadValue` into an `InputError` that names the file."""
    try:
        yield
    except BadValue as bad:
        raise InputError(bad.at(Place(file))) from None


@contextmanager
def without_collection() -> Iterator[None]:
    """Pause the garbage collector. Rows hold no cycles, yet searching them takes a third of the time to read them."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def find_table(path: Path, kind: TableKind, mappings: Sequence[ColumnMapping], sheet: str | None) -> ChosenSheet:
    """Open a file, and find the table in it. Raises `InputError`."""
    with faults_of(escaped(path)), without_collection():
        if chosen := choose_sheet(open_sheets(path), vocabulary_of(kind.matcher, mappings), sheet):
            return chosen
        raise BadValue(NO_HEADER_ROW.fill(kind.example))


def _joined_cells(meaning: Meaning, first: str, second: str) -> str:
    """Under a header that is merged across, a value may be in any of its columns, or split, as D16 | @ | 125 is."""
    if not first.strip():
        return second
    if meaning.cell_key.kind in ("spaced", "compression") and second.strip() and not has_spacing(first):
        return f"{first.strip().rstrip('@＠')}@{second.strip().lstrip('@＠')}"
    return type(first)(f"{first} {second}") if meaning.cell_key.kind == "number" and unit_named(second) else first


def _is_value(meaning: Meaning, cell: str) -> bool:
    return can_read(meaning, [cell])


class TableReader:
    """A table whose columns are decided on. A fault in a row stays with that row; any other raises `InputError`."""

    def __init__(self, file: str, layout: SheetLayout, kind: TableKind, mappings: Sequence[ColumnMapping]) -> None:
        self.file, self.layout = file, layout
        with faults_of(file):
            self.length = layout.count_rows()
            if self.length > kind.most_rows + limits.HEADER_ROWS:
                raise BadValue(_TOO_LONG.fill(kind.most_rows))
            self.decisions = kind.decide(layout, mapped_decisions(layout, mappings, kind.matcher))
        self.matched = {mapping for mapping in mappings if mapping.columns(layout.headers)}
        self.account = AccountKeeper(file, kind.name, layout, self.decisions)
        for row in layout.titles:
            if not row.cells or not row.cells[0].startswith("sep="):
                self.account.add_row("title", row.line)
        self._meanings = {found.header.at: found.meaning for found in self.decisions if found.path and found.meaning}
        values = {at: meaning for at, meaning in self._meanings.items() if meaning.cell_key.kind != "text"}
        columns = DataColumns(
            values={at: partial(_is_value, meaning) for at, meaning in values.items()},
            measures=[at for at, meaning in values.items() if meaning.key.kind != "choice"],
            names=[at for at, meaning in self._meanings.items() if meaning.key.path == "name"],
            rows_are_cases=kind.name == "cases",
        )
        self._sorter = RowSorter(layout, columns, vocabulary_of(kind.matcher, mappings))
        self._mark = DecimalMarkFinder(layout.source.delimiter)
        self._cells_above: dict[int, str] = {}

    def place(self, header: ColumnHeader, line: int | None = None) -> Place:
        return Place(self.file, line or header.line, header.title)

    def header_fault(self, decision: Decision) -> Fault:
        return Fault(self.place(decision.header), decision.message)

    def batches(self, size: int) -> Iterator[RowBatch]:
        """Yield the data rows. A fault that stops the reading is raised after the rows before it."""
        data, rows, stop = self._sorter.rows(self.account.add_row), list[SheetRow](), None
        while True:
            with without_collection():
                try:
                    # One row is read ahead, to know the last batch for what it is.
                    rows.extend(islice(data, size + 1 - len(rows)))
                except BadValue as bad:
                    stop = InputError(bad.at(Place(self.file)))
                if not rows:
                    break
                batch = self._batch(rows[:size], is_last=len(rows) <= size)
                del rows[:size]
            yield batch
        if stop:
            raise stop

    def _as_columns(self, rows: list[SheetRow]) -> list[Sequence[str]]:
        width, is_text = len(self.layout.headers), self.layout.source.sheet is None
        widest = max(map(len, cells := [row.cells for row in rows]))
        for index, row in enumerate(rows) if widest > width else ():
            if not is_text:
                row.cells.extend([""] * (widest - len(row.cells)))
            elif "".join(row.cells[width:]).strip():
                rows[index] = row._replace(fault=row.fault or _EXTRA_CELLS.fill(len(row.cells), width))
        return list(islice(zip(*cells, strict=False), width if is_text else widest))

    def _without_dittos(self, at: int, cells: Sequence[str]) -> Sequence[str]:
        text = "".join(cells)
        if any(mark in text for mark in DITTO):
            above, cells = self._cells_above.get(at, ""), list(cells)
            for row, cell in enumerate(cells):
                cells[row] = above = above if cell.strip() in DITTO and above.strip() else cell
        self._cells_above[at] = cells[-1]
        return cells

    def _keep_account(self, rows: list[SheetRow], shown: list[Sequence[str]]) -> None:
        account = self.account
        account.rows += len(rows)
        for row in rows if self.layout.source.sheet is not None else ():
            if row.hidden:
                account.add_row("hidden", row.line)
        for at in range(len(account.decisions), len(shown)):
            account.decisions.append(Decision(ColumnHeader(at, self.layout.line), "carried", NO_HEADER))
        unnamed = (at for at in range(len(shown)) if not account.decisions[at].header.names)
        account.unnamed.update(at for at in unnamed if "".join(shown[at]).strip())

    def _batch(self, rows: list[SheetRow], is_last: bool) -> RowBatch:
        shown = self._as_columns(rows)
        cells = list(shown)
        for at, first in ((h.at, h.part_of) for h in self.layout.headers if h.part_of is not None):
            # What a merge repeats under a merged header is the same cell, and no second one.
            shown[at] = cells[at] = [row.cells[at] if row.merged.get(at, (0, at))[1] == at else "" for row in rows]
            if first in self._meanings:
                cells[first] = list(map(partial(_joined_cells, self._meanings[first]), cells[first], cells[at]))
        self._keep_account(rows, shown)
        cells = [self._without_dittos(at, column) for at, column in enumerate(cells)]
        spelt_out = list(cells)
        for at, meaning in self._meanings.items():
            key = meaning.cell_key
            if self.layout.source.sheet is not None and key.kind != "text":
                cells[at] = without_formats(cells[at], numbers=key.kind == "number" and not key.dated)
        numbers = [cells[at] for at, meaning in self._meanings.items() if meaning.cell_key.kind == "number"]
        return RowBatch(rows, shown, spelt_out, cells, self._mark.after(numbers), is_last)
