"""A table whose columns are keys, read a batch of rows at a time. Cases and axles are both read by it."""

import gc
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...model.cases import InputLayer
from ...model.faults import BadValue, Fault, InputError, Place
from ...model.text import Text
from .. import limits
from ..values.bars import has_spacing
from ..values.typed import escaped, unit_named
from . import words
from .account import Account
from .batch import Batch
from .cells import DecimalMark
from .grid import Found, Grid, find_grid
from .mapping import Mapped, with_mappings
from .meaning import Recognise
from .plan import Plan, Use
from .sifting import Sieve
from .sources.kinds import sources
from .sources.rows import Row

_EXTRA_CELLS = Text(
    "The row has {} cells and the header {}. Put quotes around a cell that holds the separator.",
    "行のセルが {} 個、見出しが {} 個です。区切り文字を含むセルは引用符で囲んでください。",
)
_TOO_LONG = Text(
    "The table is over the limit of {:,} rows. Split it.", "表が上限の {:,} 行を超えています。分割してください。"
)


class Kind(NamedTuple):
    """What sets a table of cases apart from one of axles."""

    recognise: Recognise
    arrange: Callable[[Plan], None]
    example: str
    most: int
    named: bool
    """A row that gives no value is still something."""


class Part(NamedTuple):
    """Some rows of a table."""

    layer: InputLayer
    lines: Sequence[int]
    cells: Sequence[Sequence[str]]
    """Its columns as the user sees them. A sheet's may go on past the header."""
    last: bool


@contextmanager
def placed(file: str) -> Iterator[None]:
    try:
        yield
    except BadValue as bad:
        raise InputError(bad.at(Place(file))) from None


@contextmanager
def _without_collection() -> Iterator[None]:
    """Rows and cells hold no cycles, yet searching them for some takes a third of the time to read them."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def find_table(path: Path, kind: Kind, mappings: Sequence[Mapped], sheet: str | None) -> Found:
    with placed(escaped(path)), _without_collection():
        return find_grid(sources(path), with_mappings(kind.recognise, mappings), kind.example, sheet)


def _with_twin(use: Use, first: str, second: str) -> str:
    """Under a header that is merged across, a value may be in any of its columns, or split, as D16 | @ | 125 is."""
    if not first.strip():
        return second
    if use.meaning.key.kind in ("spaced", "compression") and second.strip() and not has_spacing(first):
        return f"{first.strip().rstrip('@＠')}@{second.strip().lstrip('@＠')}"
    return type(first)(f"{first} {second}") if use.meaning.key.kind == "number" and unit_named(second) else first


class Table:
    """Opening raises `InputError` with every fault of the header. A fault in a row stays with that row."""

    def __init__(self, path: Path, grid: Grid, kind: Kind, mappings: Sequence[Mapped], file: str) -> None:
        self.file, self.grid, self._folder, self._kind = file, grid, path.parent, kind
        with placed(file):
            self.length = grid.length()
        if self.length > kind.most + limits.HEADER_ROWS:
            raise InputError(Fault(Place(file), _TOO_LONG.fill(kind.most)))
        self.plan = Plan(file, grid, kind.recognise, mappings)
        kind.arrange(self.plan)
        if faults := self.plan.all_faults():
            raise InputError(*faults)
        self.account = Account()
        self.account.notes = dict.fromkeys(self.plan.notes)
        for row in grid.titles:
            if not row.cells or not row.cells[0].startswith("sep="):
                self.account.add("title", row.line)
        self._mark = DecimalMark(grid.source.delimiter)
        self._above: dict[int, str] = {}

    def parts(self, unneeded: Collection[str] = ()) -> Iterator[Part]:
        """The account is whole once the last part is out. A fault that stops the reading follows the rows before it."""
        sieve = Sieve(self.plan, self.account, self._kind.named).rows()
        rows: list[Row] = []
        stop = None
        while True:
            with _without_collection():
                try:
                    rows.extend(islice(sieve, limits.BATCH + 1 - len(rows)))
                except BadValue as bad:
                    stop = InputError(bad.at(Place(self.file)))
                if not rows:
                    break
                # One row is read ahead, to know the last part for what it is.
                part = self._part(rows[: limits.BATCH], len(rows) <= limits.BATCH, unneeded)
                del rows[: limits.BATCH]
            yield part
        if stop:
            raise stop

    def _columns(self, rows: list[Row]) -> list[Sequence[str]]:
        width = len(self.grid.headings)
        widest = max(map(len, cells := [row.cells for row in rows]))
        for index, row in enumerate(rows) if widest > width else ():
            if self.grid.source.sheet is not None:
                row.cells.extend([""] * (widest - len(row.cells)))
            elif "".join(row.cells[width:]).strip():
                rows[index] = row._replace(fault=row.fault or _EXTRA_CELLS.fill(len(row.cells), width))
        columns = zip(*cells, strict=False)
        return list(islice(columns, width if self.grid.source.sheet is None else widest))

    def _without_dittos(self, at: int, cells: Sequence[str]) -> Sequence[str]:
        if any(mark in text for text in ["".join(cells)] for mark in words.DITTO):
            above, cells = self._above.get(at, ""), list(cells)
            for row, cell in enumerate(cells):
                cells[row] = above = above if cell.strip() in words.DITTO and above.strip() else cell
        self._above[at] = cells[-1]
        return cells

    def _part(self, rows: list[Row], last: bool, unneeded: Collection[str]) -> Part:
        seen = self._columns(rows)
        cells = list(seen)
        for heading in self.grid.headings:
            if heading.twin_of is not None:
                # What a merge repeats under a merged header is the same cell, and no second one.
                copies = [row.merged.get(heading.at, (0, heading.at))[1] != heading.at for row in rows]
                own = ["" if copy else cell for copy, cell in zip(copies, seen[heading.at], strict=True)]
                seen[heading.at] = cells[heading.at] = own
                if use := self.plan.uses.get(heading.twin_of):
                    pairs = zip(cells[heading.twin_of], own, strict=True)
                    cells[heading.twin_of] = [_with_twin(use, first, second) for first, second in pairs]
        for at in self.plan.uses:
            cells[at] = self._without_dittos(at, cells[at])
        batch = Batch(self.plan, rows, cells, self.account, self._folder, unneeded)
        return Part(batch.layer(self._mark.after(batch.numbers())), [row.line for row in rows], seen, last)
