"""A table with only a line under its headings. Words give way to fit a width; a number is never cut."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len

from .blocks import NONE, STYLES, Line, Row, Table
from .widths import WORDS_GIVE_WAY_TO, Measure, narrowed, wrapped

_GAP = 2


def _widths(table: Table, measure: Measure) -> tuple[list[int], list[int]]:
    """Find each column's width with its words whole, and with them wrapped as far as they may be."""
    full = [
        max(1, *map(measure, [*heading.split("\n"), *(row.cells[k] for row in table.rows)]))
        for k, heading in enumerate(table.headings)
    ]
    return full, [min(width, WORDS_GIVE_WAY_TO) if table.holds_words(k) else width for k, width in enumerate(full)]


def _without_spans(table: Table) -> Table:
    """A table without rules cannot span columns, so a spanning header goes over the first of its own."""
    headings, before = list(table.headings), None
    for column, above in enumerate(table.spans):
        if above != before:
            lines = (line for header in above for line in wrapped(header, WORDS_GIVE_WAY_TO))
            headings[column] = "\n".join([*lines, headings[column]])
        before = above
    return table._replace(headings=headings, spans=())


def split(table: Table, room: int, measure: Measure = cell_len) -> Iterator[Table]:
    """Split a table into parts that fit. Only the first has the title. With `breaks`, each drops its empty rows."""
    table = _without_spans(table)
    least, names = _widths(table, measure)[1], list(range(table.labels))
    if sum(least) + _GAP * (len(least) - 1) <= room:
        yield table
        return
    parts = [list(names)]
    for column in range(table.labels, len(least)):
        is_full = sum(least[k] + _GAP for k in parts[-1]) + least[column] > room
        if parts[-1] != names and (is_full or column in table.breaks):
            parts.append(list(names))
        parts[-1].append(column)
    for part in parts:
        rows = [Row([row.cells[k] for k in part], row.tone) for row in table.rows]
        rows = [row for row in rows if not table.breaks or set(row.cells[table.labels :]) != {NONE}]
        words = [position for position, k in enumerate(part) if k in table.words]
        yield Table(table.title * (part is parts[0]), [table.headings[k] for k in part], rows, table.labels, words)


def _widths_within(table: Table, room: int, measure: Measure) -> list[int]:
    """Narrow the widest columns of words until the table fits."""
    widths, least = _widths(table, measure)
    return narrowed(widths, least, sum(widths) + _GAP * (len(widths) - 1) - room)


def _lines(table: Table, room: int, measure: Measure) -> Iterator[Line]:
    widths = _widths_within(table, room, measure)

    def in_lines(cells: Sequence[str]) -> list[list[str]]:
        pairs = zip(cells, widths, strict=True)
        return [cell.split("\n") if measure(cell) <= room else [*_fitted(cell, room, measure)] for cell, room in pairs]

    def padded(texts: Sequence[str]) -> str:
        spaces = (" " * (width - measure(text)) for text, width in zip(texts, widths, strict=True))
        pairs = enumerate(zip(texts, spaces, strict=True))
        return (" " * _GAP).join(text + space if table.holds_words(k) else space + text for k, (text, space) in pairs)

    # Headings stand on the line, and the cells of a row hang from their top.
    upward = zip_longest(*map(reversed, in_lines(table.headings)), fillvalue="")
    yield from ([(padded(texts), "")] for texts in reversed(list(upward)))
    yield [("-" * (sum(widths) + _GAP * (len(widths) - 1)), "")]
    for cells, tone in table.rows:
        yield from ([(padded(texts).rstrip(), STYLES[tone])] for texts in zip_longest(*in_lines(cells), fillvalue=""))


def _fitted(text: str, width: int, measure: Measure) -> Iterator[str]:
    """Wrap a cell at its spaces. Only a phrase that is too long by itself is broken elsewhere."""
    for given in text.split("\n"):
        line = ""
        for phrase in re.findall(r" *\S+", given):
            if line and measure(line + phrase) > width:
                yield line
                line, phrase = "", phrase.lstrip()
            *full, line = wrapped(line + phrase, width, measure)
            yield from full
        yield line


def unruled_tables(table: Table, room: int, measure: Measure) -> Iterator[Line]:
    """Draw a table in `room` cells, in parts if it must be. Each part repeats the columns that name a row."""
    for number, part in enumerate(split(table, room, measure)):
        yield from [[]] * min(number, 1)
        yield from _lines(part, room, measure)
