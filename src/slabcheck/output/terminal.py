"""Blocks on a terminal. No number is ever cut: a table that is too wide is split."""

import re
from collections.abc import Callable, Iterable, Iterator

from rich import box, table
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from .blocks import Block, Paragraph, Table, Verbatim
from .stream import Stream, inert, one_line

# ASCII, as Japanese consoles draw box characters two cells wide.
_RULED = box.Box("    \n    \n -- \n    \n -- \n    \n    \n    \n", ascii=True)
_STYLES = {"": "", "bad": "bold red", "strong": "bold", "faint": "dim", "warning": "yellow"}
_GAP = 2
# Wide dividers make the gaps, as Rich's own padding would double the time that a table takes to draw.
_RULED.head_vertical = _RULED.mid_vertical = _RULED.foot_vertical = " " * _GAP
_RULED.head_row_cross = "-" * _GAP
_WRAPPED = 14
"""The width down to which a column of words gives way before a table is split."""


def _parts(widths: list[int], least: list[int], labels: int, room: int) -> Iterator[list[int]]:
    part = list(range(labels))
    for column in range(labels, len(widths)):
        if len(part) > labels and sum(least[k] + _GAP for k in part) + least[column] > room:
            yield part
            part = list(range(labels))
        part.append(column)
    yield part


def _tables(block: Table, room: int, show: Callable[[str], str]) -> Iterator[table.Table]:
    headings = [show(inert(heading)) for heading in block.headings]
    rows = [[show(one_line(cell)) for cell in row.cells] for row in block.rows]
    words = {*range(block.labels), *block.words}
    widths = [
        max(map(cell_len, [*heading.split("\n"), *(row[k] for row in rows)])) for k, heading in enumerate(headings)
    ]
    least = [min(width, _WRAPPED) if k in words else width for k, width in enumerate(widths)]
    for part in _parts(widths, least, block.labels, room):
        fitted = {k: max(widths[k], 1) for k in part}
        while sum(fitted.values()) + _GAP * (len(part) - 1) > room and (
            loose := [k for k in part if fitted[k] > least[k] > 0]
        ):
            fitted[max(loose, key=lambda k: fitted[k])] -= 1
        drawn = table.Table(box=_RULED, show_edge=False, pad_edge=False, padding=0, header_style="")
        for k in part:
            drawn.add_column(
                Text(headings[k]), justify="left" if k in words else "right", width=fitted[k], overflow="fold"
            )
        for row, cells in zip(block.rows, rows, strict=True):
            drawn.add_row(*(Text(cells[k]) for k in part), style=_STYLES[row.tone])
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


def draw(blocks: Iterable[Block], stream: Stream) -> None:
    terminal = stream.file.isatty()
    console = Console(file=stream.file, width=None if terminal else 80, highlight=False)
    room = console.width = min(max(console.width, 40), 160)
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
