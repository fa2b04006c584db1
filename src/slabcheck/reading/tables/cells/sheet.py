"""Turns the values of a workbook's sheet into rows of text, with their formats, merges and errors."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits
from ...values.typed import NumberText
from .formats import BUILT_IN, adds_to_number, iso_text, show_number, show_text
from .rich_text import FontEffects, TextRun, read_runs
from .rows import SheetRow, StruckText, too_wide

LAST_LINE = 1_048_576
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
"""By their codes in Excel's binary formats."""


class CellRange(NamedTuple):
    """A rectangle of cells. Lines count from 1 and positions from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class SheetDetails:
    """All that a sheet shows beyond its bare values. Cells are listed by line, then by position."""

    def __init__(self, from_1904: bool = False) -> None:
        self.formats: dict[int, dict[int, str]] = defaultdict(dict)
        self.errors: dict[int, dict[int, str]] = defaultdict(dict)
        """A cell that looks filled must never read as empty, which would give it the default in silence."""
        self.runs: dict[int, dict[int, Sequence[TextRun]]] = defaultdict(dict)
        """The cells with rich text."""
        self.struck: dict[int, set[int]] = defaultdict(set)
        """The cells whose own font is struck out."""
        self.merges: list[CellRange] = []
        self.hidden: set[int] = set()
        self.lines = self.width = 0
        """How far the filled cells reach."""
        self.epoch = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)

    def refuse_far_cells(self) -> None:
        """Refuse a sheet that is too large. Calamine holds its whole rectangle, and aborts the process if it cannot."""
        if self.lines > LAST_LINE or self.lines * self.width > limits.SHEET_CELLS:
            text = Text(
                "Filled cells reach row {:,} and column {:,}, over the limit of {:,} rows or {:,} cells. "
                "Clear the far cells, or save it as CSV.",
                "入力のあるセルが {:,} 行、{:,} 列に及び、上限の {:,} 行または {:,} セルを超えます。"
                "離れたセルを消すか、CSV で保存してください。",
            )
            raise BadValue(text.fill(self.lines, self.width, LAST_LINE, limits.SHEET_CELLS))


@contextmanager
def reading_workbook() -> Iterator[None]:
    """Turn any error of the zip, XML and Excel readers into a message. A panic in Rust is no `Exception`."""
    try:
        yield
    except (BadValue, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        text = Text(
            "The workbook cannot be read ({}). Save it as .xlsx without a password, or as CSV.",
            "ブックが読めません ({})。パスワードなしの .xlsx か CSV で保存してください。",
        )
        raise BadValue(text.fill(type(error).__name__)) from None


def _text(value: Any) -> str:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return iso_text(value)
    if isinstance(value, int) and not isinstance(value, bool):
        return NumberText(value)
    return value if isinstance(value, str) else str(value)


class _NumberTexts(dict[float, str]):
    """Numbers as text. Most come again, and to look one up is quicker than to write it."""

    def __missing__(self, number: float) -> str:
        if len(self) > 100_000:
            self.clear()
        text = self[number] = NumberText(f"{number:.15g}")
        return text


class CellStyles(NamedTuple):
    """The styles of a workbook that change what a cell says, by their numbers."""

    formats: dict[int, str]
    struck: set[int]

    @classmethod
    def of(
        cls, styles: Sequence[tuple[int, int]], custom: dict[int, str], fonts: Sequence[FontEffects]
    ) -> "CellStyles":
        """`styles` has each style's format number and font number, and `custom` the workbook's own formats."""
        codes = {number: code for number, code in (BUILT_IN | custom).items() if adds_to_number(code)}
        struck = {number for number, font in enumerate(fonts) if font.struck}
        return cls(
            {style: codes[number] for style, (number, _) in enumerate(styles) if number in codes},
            {style for style, (_, font) in enumerate(styles) if font in struck},
        )

    def record(self, style: int, line: int, at: int, details: SheetDetails) -> None:
        """Note a cell's style in the details of its sheet."""
        if style in self.formats:
            details.formats[line][at] = self.formats[style]
        if style in self.struck:
            details.struck[line].add(at)


def is_filled(values: Sequence[Any]) -> bool:
    return bool(values) and (values[0] != "" or values.count("") != len(values))


def _apply_details(cells: list[str], values: Sequence[Any], line: int, details: SheetDetails) -> bool:
    """Rewrite a row's cells as they are shown. Returns whether the row is struck out, as most of its cells are."""
    struck = set(details.struck.get(line, ()))
    for at, runs in details.runs.get(line, {}).items():
        if at < len(cells):
            cells[at], is_struck = read_runs(runs, at in struck)
            struck = struck | {at} if is_struck else struck - {at}
    for at, code in details.formats.get(line, {}).items():
        value: Any = values[at] if at < len(values) else ""
        if type(value) in (int, float):
            cells[at] = show_number(value, code, details.epoch)
        elif isinstance(value, str) and value:
            cells[at] = show_text(cells[at], code)
    for at, error in details.errors.get(line, {}).items():
        cells += [""] * (at + 1 - len(cells))
        cells[at] = error
    filled = {at for at, cell in enumerate(cells) if cell.strip()} if struck else set()
    if 2 * len(struck & filled) > len(filled):
        return True
    for at in struck & filled:
        cells[at] = StruckText(cells[at])
    return False


def sheet_rows(values: Iterable[tuple[int, Sequence[Any]]], details: SheetDetails) -> Iterator[SheetRow]:
    """Yield the filled rows. A merged cell counts for all that it covers. `values` pairs each line with its cells."""
    starts: dict[int, list[CellRange]] = defaultdict(list)
    for merge in details.merges:
        starts[merge.top].append(merge)
    reaching: dict[int, tuple[CellRange, str]] = {}
    numbers, detailed = _NumberTexts(), {*details.formats, *details.errors, *details.runs, *details.struck}
    with reading_workbook():
        for line, row in values:
            if not is_filled(row) and line not in details.errors:
                continue
            cells = [
                cell if type(cell) is str else numbers[cell] if type(cell) is float else _text(cell) for cell in row
            ]
            struck = line in detailed and _apply_details(cells, row, line, details)
            while cells and not cells[-1].strip():
                cells.pop()
            if not cells:
                continue
            if len(cells) > limits.COLUMNS:
                raise too_wide(line)
            if not reaching and line not in starts:
                yield SheetRow(line, cells, None, {}, line in details.hidden, True, struck)
                continue
            reaching = {at: kept for at, kept in reaching.items() if kept[0].bottom >= line}
            for merge in starts.get(line, ()):
                if merge.left < len(cells) and cells[merge.left].strip():
                    covered = range(merge.left, min(merge.right + 1, limits.COLUMNS))
                    reaching |= dict.fromkeys(covered, (merge, cells[merge.left]))
            cells += [""] * (max(reaching, default=-1) + 1 - len(cells))
            merged = {}
            for at, (merge, text) in reaching.items():
                if (line, at) != merge[:2]:
                    cells[at], merged[at] = text, merge[:2]
            yield SheetRow(line, cells, None, merged, line in details.hidden, True, struck)
