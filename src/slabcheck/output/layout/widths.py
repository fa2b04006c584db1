"""Tables within a width, counted in cells of a terminal. Words give way first; a number is never cut."""

from collections.abc import Iterator

from rich.cells import cell_len

from .blocks import Row, Table

GAP = 2
_WRAPPED = 14
"""The width down to which a column of words gives way before a table is split."""


def _widths(table: Table) -> tuple[list[int], list[int]]:
    """Of each column, unwrapped and at the least."""
    full = [
        max(1, *map(cell_len, [*heading.split("\n"), *(row.cells[k] for row in table.rows)]))
        for k, heading in enumerate(table.headings)
    ]
    return full, [min(width, _WRAPPED) if table.holds_words(k) else width for k, width in enumerate(full)]


def split(table: Table, room: int) -> Iterator[Table]:
    """Only the first part has the title."""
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
    widths, least = _widths(table)
    for _ in range(sum(widths) + GAP * (len(widths) - 1) - room):
        if loose := [k for k, width in enumerate(widths) if width > least[k]]:
            widths[max(loose, key=widths.__getitem__)] -= 1
    return widths
