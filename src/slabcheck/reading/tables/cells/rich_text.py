"""Text that is partly raised, lowered or struck out, turned into what a person would read."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

_RAISED = str.maketrans("0123456789０１２３４５６７８９", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2)
_LOWERED = str.maketrans("0123456789０１２３４５６７８９", "₀₁₂₃₄₅₆₇₈₉" * 2)


class FontEffects(NamedTuple):
    """The parts of a font that change what a text says."""

    struck: bool = False
    raised: bool = False
    lowered: bool = False


TextRun = tuple[str, FontEffects | None]
"""A stretch of a cell's text and its font. None stands for the cell's own font."""


def runs_from_offsets(text: str, changes: Sequence[tuple[int, FontEffects]]) -> list[TextRun]:
    """Split a text where its font changes, which is how Excel's binary formats record it."""
    starts = [0, *(start for start, _ in changes), len(text)]
    fonts = [None, *(font for _, font in changes)]
    return [(text[start:end], font) for start, end, font in zip(starts, starts[1:], fonts, strict=False)]


def read_runs(runs: Iterable[TextRun], cell_is_struck: bool) -> tuple[str, bool]:
    """Return a cell's text, and whether all of it is struck out.

    What is struck out is dropped if anything else is left. A raised digit becomes a superscript character, so that it
    can never join the number before it.
    """
    whole = kept = ""
    for text, own_font in runs:
        font = own_font or FontEffects(struck=cell_is_struck)
        if font.raised:
            text = text.translate(_RAISED)
        elif font.lowered and whole[-1:].isdigit():
            text = text.translate(_LOWERED)
        whole += text
        # A space keeps the digits on the two sides of a struck figure apart.
        kept += " " if font.struck and text else text
    return (kept.strip(), False) if kept.strip() else (whole, True)
