"""Blocks on a terminal."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from rich import box, table
from rich.cells import cell_len
from rich.console import Console, JustifyMethod
from rich.text import Text

from ..files.stream import Stream, inert, one_line
from .blocks import Block, Paragraph, Row, Table, Tone, Verbatim
from .widths import GAP, column_widths, split

# ASCII, as Japanese consoles draw box characters two cells wide.
_RULED = box.Box("    \n    \n -- \n    \n -- \n    \n    \n    \n", ascii=True)
_STYLES = {"": "", "bad": "bold red", "strong": "bold", "faint": "dim", "warning": "yellow"}
# Wide dividers make the gaps, as Rich's own padding would double the time that a table takes to draw.
_RULED.head_vertical = _RULED.mid_vertical = _RULED.foot_vertical = " " * GAP
_RULED.head_row_cross = "-" * GAP


def _stacked(rows: Sequence[Row], widths: Sequence[int]) -> Iterator[Row]:
    """Rows that look alike and do not wrap, as one row of many lines. Rich's time goes by the cell."""

    def look(row: Row) -> tuple[Tone, bool]:
        return row.tone, any(cell_len(cell) > width for cell, width in zip(row.cells, widths, strict=True))

    for (tone, wraps), alike in groupby(rows, look):
        if wraps:
            yield from alike
        else:
            yield Row(["\n".join(column) for column in zip(*(row.cells for row in alike), strict=True)], tone)


def _tables(block: Table, room: int, show: Callable[[str], str]) -> Iterator[table.Table]:
    shown = block._replace(
        headings=[show(inert(heading)) for heading in block.headings],
        rows=[Row([show(one_line(cell)) for cell in row.cells], row.tone) for row in block.rows],
    )
    for part in split(shown, room):
        drawn = table.Table(box=_RULED, show_edge=False, pad_edge=False, padding=0, header_style="")
        widths = column_widths(part, room)
        for k, width in enumerate(widths):
            justify: JustifyMethod = "left" if part.holds_words(k) else "right"
            drawn.add_column(Text(part.headings[k]), justify=justify, width=width, overflow="fold")
        for cells, tone in _stacked(part.rows, widths):
            drawn.add_row(*map(Text, cells), style=_STYLES[tone])
        yield drawn


def wrapped(text: str, room: int) -> Iterator[str]:
    """Lines of at most `room` cells. Japanese breaks between any two characters, but not before a full stop."""
    for given in text.split("\n"):
        line = ""
        for word in re.findall(rf" *(?:[^\s\u2e80-\uffef]{{1,{room - 4}}}|\S)[、。）]?", given):
            if line and cell_len(line + word) > room:
                yield line
                line, word = "", word.lstrip()
            line += word
        yield line


def _console(stream: Stream) -> Console:
    """One like the stream's, which draws into memory."""
    real = Console(file=stream.file, width=None if stream.file.isatty() else 80)
    # FORCE_COLOR is meant for a pipe to a CI log. An old Windows console would print the codes as they are.
    coloured = bool(real.color_system) and not (stream.is_file or real.legacy_windows)
    return Console(
        file=io.StringIO(),
        width=min(max(real.width, 40), 160),
        color_system="standard" if coloured else None,
        legacy_windows=False,
        highlight=False,
    )


def draw(blocks: Iterable[Block], stream: Stream) -> None:
    console = _console(stream)
    room = console.width
    with console.capture() as captured:
        after_table = False
        for number, block in enumerate(blocks):
            if number and (after_table or not (isinstance(block, Paragraph) and block.lead)):
                console.line()
            after_table = not isinstance(block, Paragraph)
            if isinstance(block, Verbatim):
                console.print(Text(stream.showable(block.text)), soft_wrap=True)
                continue
            text, tone, lead = (block.title, "strong", "") if isinstance(block, Table) else block
            lead = stream.showable(lead)
            for line in wrapped(stream.showable(inert(text)), room - cell_len(lead)) if text else ():
                console.print(Text(lead + line, style=_STYLES[tone]), soft_wrap=True)
                lead = " " * cell_len(lead)
            for part, drawn in enumerate(_tables(block, room, stream.showable) if isinstance(block, Table) else ()):
                console.line(min(part, 1))
                console.print(drawn, crop=False)
    stream.write(re.sub(r" +(?=\n)", "", captured.get()))
