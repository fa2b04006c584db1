"""Tables within a width, counted in cells of a terminal. Words give way first; a number is never cut."""

import re
from collections.abc import Callable, Iterator

from rich.cells import cell_len

from .blocks import Row, Table

GAP = 2
WORDS_GIVE_WAY_TO = 14
"""The width down to which a column of words gives way before a table is split."""


def wrapped(text: str, room: int, measure: Callable[[str], int] = cell_len) -> Iterator[str]:
    """Break text into lines of `room` cells. Japanese breaks between any two characters, but not before a full stop."""
    for given in text.split("\n"):
        line = ""
        for word in re.findall(rf" *(?:[^\s\u2e80-\uffef]{{1,{room - 4}}}|\S)[、。）]?", given):
            if line and measure(line + word) > room:
                yield line
                line, word = "", word.lstrip()
            line += word
        yield line


def _widths(table: Table) -> tuple[list[int], list[int]]:
    """Find each column's width with its words whole, and with them wrapped as far as they may be."""
    full = [
        max(1, *map(cell_len, [*heading.split("\n"), *(row.cells[k] for row in table.rows)]))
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


def split(table: Table, room: int) -> Iterator[Table]:
    """Split a table that has no rules into parts that fit. Only the first has the title."""
    table = _without_spans(table)
    least, parts = _widths(table)[1], [list(range(table.labels))]
    for column in range(table.labels, len(least)):
        if len(parts[-1]) > table.labels and sum(least[k] + GAP for k in parts[-1]) + least[column] > room:
            parts.append(list(range(table.labels)))
        parts[-1].append(column)
    for part in parts:
        yield Table(
            table.title if part is parts[0] else "",
            [table.headings[k] for k in part],
            [Row([row.cells[k] for k in part], row.tone) for row in table.rows],
            table.labels,
            [position for position, k in enumerate(part) if k in table.words],
        )


def column_widths(table: Table, room: int) -> list[int]:
    """Narrow the widest columns of words until the table fits."""
    widths, least = _widths(table)
    for _ in range(sum(widths) + GAP * (len(widths) - 1) - room):
        if loose := [k for k, width in enumerate(widths) if width > least[k]]:
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths
