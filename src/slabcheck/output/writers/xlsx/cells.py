"""What a cell holds, and how its number is shown. The value itself is never rounded."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ....formulas.number import Floats
from ....model.text import Lang, Text
from ....model.units import UNITS
from ....reading.tables.cells.rows import StruckText
from ...layout.blocks import Tone
from ...layout.numbers import LONGEST_LIFE


class Styled(NamedTuple):
    """A value, with its number format and its colour. With empty text, it is a cell to be filled in."""

    value: str | float
    digits: str = "General"
    tone: Tone = ""
    struck: bool = False


Cell: TypeAlias = Styled | str | float | None

_BY_SUFFIX = {"m": 3, "knm": 2, "mm2": 0, "passes": 0, "per_m": 6, "kn_m2": 2, "per_day": 0}
_DECIMALS = {"": 3, "kN·m": 2} | {UNITS[suffix].label.en: decimals for suffix, decimals in _BY_SUFFIX.items()}
"""By the English name of a unit. Any other has one."""
_YEARS = UNITS["years"].label
_SCIENTIFIC, _LONG_LIFE = "0.00E+00", f'[>{LONGEST_LIFE}]"> {LONGEST_LIFE}";0.0'
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,6})?")
_CODE = re.compile(r"0[0-9]+|[0-9]{10,}")


def _fixed(decimals: int) -> str:
    return f"0.{'0' * decimals}" if decimals else "0"


NUMBER_FORMATS = (*map(_fixed, range(7)), "#,##0", _SCIENTIFIC, _LONG_LIFE)


def number_formats(values: Floats, unit: Text) -> NDArray[np.uint8]:
    """Pick from `NUMBER_FORMATS` the decimals that suit the unit, unless they would show zero or a row of digits."""
    decimals, sizes = _DECIMALS.get(unit.en, 1), np.abs(values)
    # Of the formats that apply to a value, the first counts.
    formats = {
        _LONG_LIFE: (values > LONGEST_LIFE) & (unit == _YEARS),
        _SCIENTIFIC: (sizes > 0) & ((sizes < 10.0**-decimals) | (sizes >= 1e9)),
        "0": (values == np.round(values)) & (unit == _YEARS or not unit.en),
        "#,##0": sizes >= 1000,
    }
    return np.select(list(formats.values()), list(map(NUMBER_FORMATS.index, formats)), decimals).astype(np.uint8)


def long_life(years: float) -> Styled:
    return Styled(years, _LONG_LIFE)


def as_printed(value: float, printed: str, tone: Tone = "") -> Styled:
    """Show a value with the decimals of the terminal's table, where a failure never rounds to a pass."""
    return Styled(value, _SCIENTIFIC if "e" in printed else _fixed(len(printed.partition(".")[2])), tone)


def has_codes(cells: Sequence[str]) -> bool:
    """Whether a column holds codes. If it has 0012 in it, its 1234 is a code too."""
    return any(map(_CODE.fullmatch, set(cells)))


@lru_cache(maxsize=4096, typed=True)
def typed(text: str) -> Cell:
    """Make a cell of a user's text. A plain number is a number again, so that it sorts, and looks as it did."""
    if isinstance(text, StruckText):
        return Styled(text, struck=True)
    return Styled(float(text), NUMBER_FORMATS[len(text.partition(".")[2])]) if _PLAIN_NUMBER.fullmatch(text) else text


def heading(label: Text, unit: Text, lang: Lang) -> str:
    return f"{label(lang)} ({unit(lang)})" if unit(lang) else label(lang)
