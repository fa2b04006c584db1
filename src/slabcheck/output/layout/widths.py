"""Text within a width, counted in cells of a terminal."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from rich.cells import cell_len, set_cell_size

WORDS_GIVE_WAY_TO = 14
"""The width down to which a table's column of words gives way, before the table is split."""

Measure: TypeAlias = Callable[[str], int]
"""Gives the width of a text in cells of the terminal."""

_FIRST_WIDE, _LAST_WIDE = "\u2e80", "\uffef"


def shortened(text: str, room: int) -> str:
    """Cut text to `room` cells, with three dots to show it."""
    return text if cell_len(text) <= room else set_cell_size(text, room - 3).rstrip() + "..."


def narrowed(widths: Sequence[int], least: Sequence[int], excess: int) -> list[int]:
    """Take up to `excess` cells from the widest columns, and leave each its least width."""
    found = list(widths)
    for _ in range(excess):
        if loose := [k for k, width in enumerate(found) if width > least[k]]:
            found[max(loose, key=found.__getitem__)] -= 1
    return found


def wrapped(text: str, room: int, measure: Measure = cell_len) -> Iterator[str]:
    """Break text into lines of `room` cells. Japanese breaks between any two characters, but not before a full stop."""
    for given in text.split("\n"):
        if measure(given) <= room:
            yield given.rstrip()
            continue
        # So long a range takes milliseconds to compile, and English does without it.
        wide = f"{_FIRST_WIDE}-{_LAST_WIDE}" if max(given, default="") >= _FIRST_WIDE else ""
        line, longest = "", max(1, room - 4)
        for word in re.findall(rf" *(?:[^\s{wide}]+|\S)[、。）]?", given):
            for piece in [word] if measure(word.lstrip()) <= room else re.findall(f".{{1,{longest}}}", word):
                if line and measure(line + piece) > room:
                    yield line
                    line, piece = "", piece.lstrip()
                line += piece
        yield line
