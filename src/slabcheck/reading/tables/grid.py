"""A table as rows of text under a header: with the delimiter, or from the sheet, in which most is recognised."""

from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.text import Text
from .. import limits
from ..values.typed import fold
from . import words
from .band import find_band
from .heading import Heading
from .meaning import Recognise
from .sources.rows import Row, Source, too_wide

_NO_HEADER = Text(
    "No header row was found. Name the columns like: {}. Or map your own names with --column HEADER=KEY.",
    "見出し行がありません。列名の例: {}。独自の列名は --column 見出し=キー で対応付けます。",
)


class Grid(NamedTuple):
    source: Source
    titles: list[Row]
    header: list[Row]
    headings: list[Heading]
    sample: list[Row]
    """The first rows under the header."""
    rows: Iterator[Row]
    length: Callable[[], int]
    """About how many filled rows there are."""
    score: float

    @property
    def line(self) -> int:
        return self.headings[0].line

    @property
    def rank(self) -> tuple[float, bool, bool, bool]:
        example = words.EXAMPLE_SHEET.search(fold(self.source.sheet or ""))
        return self.score, bool(self.sample), not example, self.source.active


class Found(NamedTuple):
    grid: Grid
    others: list[Source]
    """The other sheets that have a header and rows under it, or that cannot be read."""


def grid_of(source: Source, recognise: Recognise) -> Grid | None:
    rows, length = source.open()
    top = list(islice(rows, limits.HEADER_ROWS))
    band = find_band(top, recognise)
    if band is None:
        return None
    if any(row.fault for row in top[band.start : band.end]):
        raise too_wide(top[band.start].line)
    sample = [*top[band.end :], *islice(rows, band.end)]
    titles, header = top[: band.start], top[band.start : band.end]
    return Grid(source, titles, header, band.headings, sample, chain(sample, rows), length, band.score)


def _named(sources: list[Source], sheet: str) -> Source:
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


def find_grid(sources: list[Source], recognise: Recognise, example: str, sheet: str | None) -> Found:
    """Only the best so far is kept, so that a book of many sheets takes the memory of two."""
    best: Grid | None = None
    others, faults = list[Source](), list[BadValue]()
    for source in sources if sheet is None else [_named(sources, sheet)]:
        try:
            grid = grid_of(source, recognise)
        except BadValue as bad:
            if source.sheet is None or source.active:
                raise
            faults.append(BadValue(Text("[{}] {}", "[{}] {}").fill(source.sheet, bad.text), bad.line))
            others.append(source)
            continue
        if grid and grid.sample and source.sheet is not None:
            others.append(source)
        if grid and (source.visible or sheet is not None) and (best is None or grid.rank > best.rank):
            best = grid
        del grid
    if best is None:
        raise faults[0] if faults else BadValue(_NO_HEADER.fill(example))
    return Found(best, [source for source in others if source is not best.source])
