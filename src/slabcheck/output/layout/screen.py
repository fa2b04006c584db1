"""What a terminal, a pipe or a file can show: its width, its colour, and how wide it draws a character."""

import locale
import os
from unicodedata import east_asian_width

from rich.cells import cell_len

from ..files.stream import Stream
from .widths import Measure

_NARROWEST, _USUAL = 40, 80
_EAST_ASIAN_LOCALES = ("ja", "zh", "ko", "chinese")
_COLOUR_FORCED_BY = ("FORCE_COLOR", "TTY_COMPATIBLE")
_DOUBLE_BYTE = ("cp932", "shift_jis", "euc_jp", "gbk", "cp950", "cp949")


def width_of(stream: Stream) -> int:
    """Return the terminal's width. `COLUMNS` overrides it, and also sets that of a pipe or a file."""
    asked = os.environ.get("COLUMNS", "")
    if asked.isdecimal():
        return max(int(asked), _NARROWEST)
    if not stream.file.isatty():
        return _USUAL
    from rich.console import Console

    return max(Console(file=stream.file).width, _NARROWEST)


def has_colour(stream: Stream) -> bool:
    """FORCE_COLOR is meant for a pipe to a CI log. An old Windows console would print the codes as they are."""
    if not (stream.file.isatty() or any(name in os.environ for name in _COLOUR_FORCED_BY)):
        return False
    from rich.console import Console

    console = Console(file=stream.file)
    return bool(console.color_system) and not (stream.is_file or console.legacy_windows)


def draws_boxes(stream: Stream) -> bool:
    """Tell whether box characters will be one cell wide. East Asian consoles and editors often give them two."""
    if stream.encoding != "utf-8":
        return False
    if stream.file.isatty() and (os.environ.get("WT_SESSION") or os.environ.get("TERM_PROGRAM") == "vscode"):
        return True
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), None)
    return not (named or locale.setlocale(locale.LC_CTYPE)).lower().startswith(_EAST_ASIAN_LOCALES)


def _double_byte_width(text: str) -> int:
    return cell_len(text) + sum(east_asian_width(sign) == "A" for sign in text)


def measure_for(stream: Stream) -> Measure:
    """Return the function that counts a text's cells. In a double-byte encoding, σ and its like take two."""
    return _double_byte_width if stream.encoding in _DOUBLE_BYTE else cell_len
