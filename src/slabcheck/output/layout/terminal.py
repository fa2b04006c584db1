"""Blocks on a terminal.

Rich measures the characters, tells what a terminal can do, and colours the lines. Its own tables are not used: they
cannot merge cells, and loading them would take a tenth of a short run.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from ..files.stream import Stream, inert, one_line
from . import screen
from .blocks import STYLES, Block, Line, Paragraph, Row, Table, Verbatim
from .ruled import ASCII_RULES, BOX_RULES, ruled_tables
from .unruled import unruled_tables
from .widths import wrapped

_WIDEST_TEXT = 160
"""Longer lines of prose are hard to read. A table may be as wide as the terminal."""


def _showable(block: Table, show: Callable[[str], str]) -> Table:
    """Make a user's text harmless, and replace what the encoding lacks. Blank cells stay, as some are merged."""
    return block._replace(
        headings=[show(inert(heading)) for heading in block.headings],
        spans=[tuple(show(inert(header)) for header in above) for above in block.spans],
        rows=[Row([cell and show(one_line(cell)) for cell in row.cells], row.tone) for row in block.rows],
    )


def _table(block: Table, width: int, stream: Stream) -> Iterator[Line]:
    shown, measure = _showable(block, stream.showable), screen.measure_for(stream)
    yield from _paragraph(Paragraph(block.title, "strong"), width, stream)
    if block.ruled:
        yield from ruled_tables(shown, width, BOX_RULES if screen.draws_boxes(stream) else ASCII_RULES, measure)
    else:
        yield from unruled_tables(shown, width, measure)


def _paragraph(block: Paragraph, width: int, stream: Stream) -> Iterator[Line]:
    lead, measure = stream.showable(block.lead), screen.measure_for(stream)
    room = min(width, _WIDEST_TEXT) - measure(lead)
    for text in wrapped(stream.showable(inert(block.text)), room, measure) if block.text else ():
        yield [(lead + text, STYLES[block.tone])]
        lead = " " * measure(lead)


def _verbatim(block: Verbatim, stream: Stream) -> Iterator[Line]:
    colours = {at: colour for colour, start, end in block.colours for at in range(start, end)}
    start = 0
    for text in block.text.split("\n"):
        end = start + len(text)
        edges = [start, *(at for at in range(start + 1, end) if colours.get(at) != colours.get(at - 1)), end]
        yield [(stream.showable(block.text[a:b]), colours.get(a, "")) for a, b in pairwise(edges)]
        start = end + 1


def _lines(blocks: Iterable[Block], stream: Stream) -> Iterator[Line]:
    width, needs_gap = screen.width_of(stream), False
    for number, block in enumerate(blocks):
        # The items of a list stand close together, and so does a footnote under a table's last rule.
        if number and (needs_gap or not (isinstance(block, Paragraph) and block.lead)):
            yield []
        needs_gap = isinstance(block, Verbatim) or (isinstance(block, Table) and not block.ruled)
        if isinstance(block, Verbatim):
            yield from _verbatim(block, stream)
        elif isinstance(block, Table):
            yield from _table(block, width, stream)
        else:
            yield from _paragraph(block, width, stream)


def _coloured(text: str, style: str) -> str:
    from rich.color import ColorSystem
    from rich.style import Style

    return Style.parse(style).render(text, color_system=ColorSystem.STANDARD)


def draw(blocks: Iterable[Block], stream: Stream) -> None:
    """Write blocks to a terminal, a pipe or a file, as text that fits its width."""
    in_colour = screen.has_colour(stream)
    lines = (
        "".join(_coloured(text, style) if style and in_colour else text for text, style in line).rstrip(" ")
        for line in _lines(blocks, stream)
    )
    stream.write("".join(f"{line}\n" for line in lines))
