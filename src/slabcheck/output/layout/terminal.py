"""Blocks on a terminal."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from rich import box, table
from rich.cells import cell_len
from rich.console import Console, JustifyMethod
from rich.text import Span, Text

from ..files.stream import Stream, inert, one_line
from . import screen
from .blocks import STYLES, Block, Paragraph, Row, Table, Tone, Verbatim
from .ruled import ASCII_RULES, BOX_RULES, ruled_tables
from .widths import GAP, column_widths, split, wrapped

_WIDEST_TEXT = 160
"""Longer lines of prose are hard to read. A table may be as wide as the terminal."""
# ASCII, as Japanese consoles draw box characters two cells wide.
_UNDERLINED = box.Box("    \n    \n -- \n    \n -- \n    \n    \n    \n", ascii=True)
# Wide dividers make the gaps, as Rich's own padding would double the time that a table takes to draw.
_UNDERLINED.head_vertical = _UNDERLINED.mid_vertical = _UNDERLINED.foot_vertical = " " * GAP
_UNDERLINED.head_row_cross = "-" * GAP


def _stacked(rows: Sequence[Row], widths: Sequence[int]) -> Iterator[Row]:
    """Join rows that look alike and do not wrap into one row of many lines. Rich's time goes by the cell."""

    def look(row: Row) -> tuple[Tone, bool]:
        return row.tone, any(cell_len(cell) > width for cell, width in zip(row.cells, widths, strict=True))

    for (tone, wraps), alike in groupby(rows, look):
        if wraps:
            yield from alike
        else:
            yield Row(["\n".join(column) for column in zip(*(row.cells for row in alike), strict=True)], tone)


def _showable(block: Table, show: Callable[[str], str]) -> Table:
    """Make a user's text harmless, and replace what the encoding lacks. Blank cells stay, as some are merged."""
    return block._replace(
        headings=[show(inert(heading)) for heading in block.headings],
        spans=[tuple(show(inert(header)) for header in above) for above in block.spans],
        rows=[Row([cell and show(one_line(cell)) for cell in row.cells], row.tone) for row in block.rows],
    )


def _plain_tables(block: Table, room: int) -> Iterator[table.Table]:
    for part in split(block, room):
        drawn = table.Table(box=_UNDERLINED, show_edge=False, pad_edge=False, padding=0, header_style="")
        widths = column_widths(part, room)
        for k, width in enumerate(widths):
            justify: JustifyMethod = "left" if part.holds_words(k) else "right"
            drawn.add_column(Text(part.headings[k]), justify=justify, width=width, overflow="fold")
        for cells, tone in _stacked(part.rows, widths):
            drawn.add_row(*map(Text, cells), style=STYLES[tone])
        yield drawn


def _print_table(block: Table, console: Console, stream: Stream) -> None:
    shown = _showable(block, stream.showable)
    if block.ruled:
        rules = BOX_RULES if screen.draws_boxes(stream) else ASCII_RULES
        for piece in ruled_tables(shown, console.width, rules, screen.measure_for(stream)):
            console.print(piece, soft_wrap=True)
    else:
        for number, part in enumerate(_plain_tables(shown, console.width)):
            console.line(min(number, 1))
            console.print(part, crop=False)


def _print_paragraph(block: Paragraph, console: Console, stream: Stream) -> None:
    lead = stream.showable(block.lead)
    room = min(console.width, _WIDEST_TEXT) - cell_len(lead)
    for line in wrapped(stream.showable(inert(block.text)), room, screen.measure_for(stream)) if block.text else ():
        console.print(Text(lead + line, style=STYLES[block.tone]), soft_wrap=True)
        lead = " " * cell_len(lead)


def draw(blocks: Iterable[Block], stream: Stream) -> None:
    """Write blocks to a terminal, a pipe or a file, as text that fits its width."""
    console = Console(
        file=io.StringIO(),
        width=screen.width_of(stream),
        color_system="standard" if screen.has_colour(stream) else None,
        legacy_windows=False,
        highlight=False,
    )
    with console.capture() as captured:
        needs_gap = False
        for number, block in enumerate(blocks):
            # The items of a list stand close together, and so does a footnote under a table's last rule.
            if number and (needs_gap or not (isinstance(block, Paragraph) and block.lead)):
                console.line()
            needs_gap = isinstance(block, Verbatim) or (isinstance(block, Table) and not block.ruled)
            if isinstance(block, Verbatim):
                spans = [Span(start, end, colour) for colour, start, end in block.colours]
                console.print(Text(stream.showable(block.text), spans=spans), soft_wrap=True)
            elif isinstance(block, Table):
                _print_paragraph(Paragraph(block.title, "strong"), console, stream)
                _print_table(block, console, stream)
            else:
                _print_paragraph(block, console, stream)
    stream.write(re.sub(r" +(?=\n)", "", captured.get()))
