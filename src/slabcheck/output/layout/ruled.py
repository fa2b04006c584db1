"""A table as a paper prints it: with rules, headers that span their columns, and merged cells.

Rich's own tables cannot merge cells, so the lines are put together here.
"""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeAlias

from .blocks import SAME_AS_ABOVE, SAME_AS_LEFT, STYLES, Line, Table
from .widths import WORDS_GIVE_WAY_TO, Measure, narrowed, wrapped

# Each is indexed by the arms of a junction: up 8, down 4, left 2, right 1.
BOX_RULES = " ───│┌┐┬│└┘┴│├┤┼"
ASCII_RULES = " ---|+++|+++|+++"


class _GridCell:
    """One cell, which may cover several rows or columns of the grid."""

    def __init__(self, text: str, align: str, style: str = "", wraps: bool = False) -> None:
        self.lines, self.align, self.style, self.wraps = text.split("\n"), align, style, wraps


_Grid: TypeAlias = list[list[_GridCell]]
"""Rows of columns. A merged cell stands in every place that it covers."""
_OUTSIDE = _GridCell("", "<")


def _header(table: Table) -> _Grid:
    """Make a row for each level of the spanning headers, and one for the headings. These rise into unused levels."""
    spans = table.spans or [()] * len(table.headings)
    grid: _Grid = [[] for _ in range(1 + max(map(len, spans)))]
    for column, (above, heading) in enumerate(zip(spans, table.headings, strict=True)):
        own = _GridCell(heading, "^")
        for level, row in enumerate(grid):
            if level >= len(above):
                row.append(own)
            elif column and spans[column - 1][: level + 1] == above[: level + 1]:
                row.append(row[-1])
            else:
                row.append(_GridCell(above[level], "^"))
    return grid


def _body(table: Table) -> _Grid:
    grid: _Grid = []
    for cells, tone in table.rows:
        row: list[_GridCell] = []
        for column, text in enumerate(cells):
            if text is SAME_AS_ABOVE:
                row.append(grid[-1][column])
            elif text is SAME_AS_LEFT:
                row[-1].align = "^"
                row.append(row[-1])
            else:
                words = table.holds_words(column)
                row.append(_GridCell(text, "<" if words else ">", STYLES[tone], wraps=words))
        grid.append(row)
    return grid


def _runs(row: Sequence[_GridCell]) -> Iterator[tuple[_GridCell, range]]:
    """Yield each cell of a row with the columns that it covers."""
    start = 0
    for cell, places in groupby(row):
        columns = range(start, start + len(list(places)))
        yield cell, columns
        start = columns.stop


class _Piece(NamedTuple):
    """Some columns of a table, which are drawn side by side. `padding` is the space on each side of a cell's text."""

    header: _Grid
    body: _Grid
    measure: Measure
    padding: int = 1

    def columns(self, chosen: Sequence[int]) -> "_Piece":
        header, body = ([[row[k] for k in chosen] for row in grid] for grid in (self.header, self.body))
        # A level that none of these columns uses is a repeat of the one above it.
        return self._replace(header=[row for row, _ in groupby(header)], body=body)

    def room_in(self, widths: Sequence[int], columns: range) -> int:
        """Return the width of the text in a cell that covers these columns."""
        return sum(widths[k] for k in columns) + (2 * self.padding + 1) * (len(columns) - 1)

    def widths(self, wrapping: bool = False) -> list[int]:
        """Find each column's width, with its words whole or else wrapped as far as they may be."""
        widths = [1] * len(self.header[0])
        placed = dict(run for row in (*self.header, *self.body) for run in _runs(row))
        for cell, columns in sorted(placed.items(), key=lambda run: len(run[1])):
            needed = max(map(self.measure, cell.lines))
            needed = min(needed, WORDS_GIVE_WAY_TO) if wrapping and cell.wraps else needed
            for extra in range(needed - self.room_in(widths, columns)):
                widths[columns[extra % len(columns)]] += 1
        return widths

    def total(self, widths: Sequence[int]) -> int:
        return sum(widths) + (2 * self.padding + 1) * len(widths) + 1

    def fits(self, room: int, wrapping: bool = True) -> bool:
        return self.total(self.widths(wrapping)) <= room

    def widths_within(self, room: int) -> list[int]:
        widths, least = self.widths(), self.widths(wrapping=True)
        widths = [max(pair) for pair in zip(widths, least, strict=True)]
        return narrowed(widths, least, self.total(widths) - room)


def _split(whole: _Piece, labels: int, room: int) -> list[_Piece]:
    """Keep a table whole if it can be, if need be without padding. Else split it between spanning headers."""
    tight = whole._replace(padding=0)
    for wrapping in (False, True):
        for piece in (whole, tight):
            if piece.fits(room, wrapping):
                return [piece]
    names = list(range(labels))
    parts = [names]
    for _, columns in _runs(whole.header[0]):
        spanned = [k for k in columns if k >= labels]
        # A header that is too wide by itself has to be split after all.
        for more in [spanned] if whole.columns(names + spanned).fits(room) else [[k] for k in spanned]:
            if parts[-1] == names or whole.columns(parts[-1] + more).fits(room):
                parts[-1] = parts[-1] + more
            else:
                parts.append(names + more)
    return [whole.columns(part) for part in parts]


class _PiecePrinter:
    """Draws one piece, from the top down. A cell's lines begin at its top, and may run on through a rule."""

    def __init__(self, piece: _Piece, widths: Sequence[int], rules: str) -> None:
        self.piece, self.widths, self.rules = piece, widths, rules
        self._unprinted: dict[_GridCell, deque[str]] = {}

    def _lines_left(self, cell: _GridCell, columns: range) -> deque[str]:
        if cell not in self._unprinted:
            room, measure = self.piece.room_in(self.widths, columns), self.piece.measure
            too_long = cell.wraps and max(map(measure, cell.lines)) > room
            self._unprinted[cell] = deque(wrapped(" ".join(cell.lines), room, measure) if too_long else cell.lines)
        return self._unprinted[cell]

    def _next_text(self, cell: _GridCell, columns: range) -> str:
        lines, padding = self._lines_left(cell, columns), self.piece.padding
        text = lines.popleft() if lines else ""
        spare = self.piece.room_in(self.widths, columns) - self.piece.measure(text)
        before = {"<": 0, "^": spare // 2, ">": spare}[cell.align]
        return " " * (padding + before) + text + " " * (spare - before + padding)

    def _line(self, above: Sequence[_GridCell], below: Sequence[_GridCell]) -> Line:
        """Draw the rule between two rows. Given one row twice, this draws a line of its text."""
        upper, lower = [_OUTSIDE, *above, _OUTSIDE], [_OUTSIDE, *below, _OUTSIDE]

        def junction(column: int) -> str:
            north_west, north_east, south_west, south_east = *upper[column : column + 2], *lower[column : column + 2]
            up, down = north_west is not north_east, south_west is not south_east
            left, right = north_west is not south_west, north_east is not south_east
            return self.rules[8 * up + 4 * down + 2 * left + right]

        line = [(junction(0), "")]
        for cell, columns in _runs(below):
            if above[columns.start] is cell:
                line += [(self._next_text(cell, columns), cell.style), (junction(columns.stop), "")]
            else:
                for k in columns:
                    line.append((self.rules[3] * (self.widths[k] + 2 * self.piece.padding) + junction(k + 1), ""))
        return line

    def lines(self) -> Iterator[Line]:
        """A rule crosses the body wherever a merged cell begins or ends."""
        header, edge = self.piece.header, [_OUTSIDE] * len(self.widths)
        grid = [*header, *self.piece.body, edge]
        places = Counter(cell for row in grid for cell in row)
        yield self._line(edge, grid[0])
        for number, (row, below) in enumerate(pairwise(grid)):
            ending = [(cell, columns) for cell, columns in _runs(row) if below[columns.start] is not cell]
            for _ in range(max([1, *(len(self._lines_left(*run)) for run in ending)])):
                yield self._line(row, row)
            meeting = (cell for pair in zip(row, below, strict=True) if pair[0] is not pair[1] for cell in pair)
            if number < len(header) or any(places[cell] > 1 for cell in meeting):
                yield self._line(row, below)


def ruled_tables(table: Table, room: int, rules: str, measure: Measure) -> Iterator[Line]:
    """Draw a table in `room` cells, in as few pieces as it can be. Each piece repeats the columns that name a row."""
    for piece in _split(_Piece(_header(table), _body(table), measure), table.labels, room):
        yield from _PiecePrinter(piece, piece.widths_within(room), rules).lines()
