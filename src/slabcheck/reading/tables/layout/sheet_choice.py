"""Picks the sheet of a workbook, or the delimiter of a text file, under which most names are known."""

from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits
from ...values.typed import fold
from ..cells.rows import SheetRow, SheetSource
from . import words
from .column_header import ColumnHeader
from .header_rows import Vocabulary, find_header


class SheetLayout(NamedTuple):
    """A sheet whose header has been found. The rows under it are still to be read."""

    source: SheetSource
    titles: list[SheetRow]
    header_rows: list[SheetRow]
    headers: list[ColumnHeader]
    sample: list[SheetRow]
    """The first rows under the header."""
    rows: Iterator[SheetRow]
    count_rows: Callable[[], int]
    """Estimates how many filled rows there are."""
    score: float

    @property
    def line(self) -> int:
        return self.headers[0].line

    @property
    def rank(self) -> tuple[float, bool, bool, bool]:
        """The sheet with the highest rank is read."""
        example = words.EXAMPLE_SHEET.search(fold(self.source.sheet or ""))
        return self.score, bool(self.sample), not example, self.source.active

    def first_cells(self, at: int) -> list[str]:
        """The filled cells of a column in the sample."""
        return [row.cells[at] for row in self.sample if at < len(row.cells) and row.cells[at].strip()]


class ChosenSheet(NamedTuple):
    layout: SheetLayout
    others: list[SheetSource]
    """The other sheets that have a header and rows under it, or that cannot be read."""


def layout_of(source: SheetSource, vocabulary: Vocabulary) -> SheetLayout | None:
    """Open a sheet and find its header, if it has one."""
    rows, count_rows = source.open()
    top = list(islice(rows, limits.HEADER_ROWS))
    header = find_header(top, vocabulary)
    if header is None:
        return None
    titles, header_rows = top[: header.start], top[header.start : header.end]
    for row in header_rows:
        if row.fault:
            raise BadValue(row.fault, row.line)
    sample = [*top[header.end :], *islice(rows, header.end)]
    return SheetLayout(
        source, titles, header_rows, header.columns, sample, chain(sample, rows), count_rows, header.score
    )


def _sheet_named(sources: list[SheetSource], sheet: str) -> SheetSource:
    names = [source.sheet for source in sources if source.sheet is not None]
    if not names:
        text = Text(
            "This is no workbook, so it has no sheet {}. Remove --sheet.",
            "ブックではないため、シート {} はありません。--sheet を除いてください。",
        )
        raise BadValue(text.fill(sheet))
    for source in sorted(sources, key=lambda source: source.sheet != sheet):
        if fold(source.sheet or "") == fold(sheet):
            return source
    text = Text(
        "There is no sheet {}. Give --sheet one of: {}", "シート {} がありません。--sheet に指定できるシート: {}"
    )
    raise BadValue(text.fill(sheet, ", ".join(names)))


def choose_sheet(sources: list[SheetSource], vocabulary: Vocabulary, sheet: str | None) -> ChosenSheet | None:
    """Try each sheet, or the one named. Only the best so far is kept, so many sheets take the memory of two."""
    best: SheetLayout | None = None
    others, faults = list[SheetSource](), list[BadValue]()
    for source in sources if sheet is None else [_sheet_named(sources, sheet)]:
        try:
            layout = layout_of(source, vocabulary)
        except BadValue as bad:
            if source.sheet is None or source.active:
                raise
            faults.append(BadValue(Text("[{}] {}", "[{}] {}").fill(source.sheet, bad.text), bad.line))
            others.append(source)
            continue
        if layout and layout.sample and source.sheet is not None:
            others.append(source)
        if layout and (source.visible or sheet is not None) and (best is None or layout.rank > best.rank):
            best = layout
        del layout
    if best is None and faults:
        raise faults[0]
    return best and ChosenSheet(best, [source for source in others if source is not best.source])
