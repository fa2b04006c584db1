"""What a cell holds, and how its number is shown. The value itself is never rounded."""

import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ....engine.outcome import exceeds
from ....model.text import Lang, Text
from ....model.units import suffix_of
from ....running.ranking import BENDING
from ...layout.blocks import Tone
from ...layout.numbers import LONGEST_LIFE, utilisation


class Styled(NamedTuple):
    value: str | float
    digits: str = "General"
    tone: Tone = ""


Cell: TypeAlias = Styled | str | float | None

_DECIMALS = {None: 3, "m": 3, "knm": 2, "mm2": 0, "passes": 0, "per_m": 6, "kn_m2": 2, "per_day": 0}
_WHOLE = ("wet", "age_years", "reference_year")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,6})?")
_CODE = re.compile(r"0[0-9]+|[0-9]{10,}")


def _fixed(decimals: int) -> str:
    return f"0.{'0' * decimals}" if decimals else "0"


def number(id: str, value: float) -> Cell:
    """With the decimals that suit its unit, unless they would show it as zero or as a row of digits."""
    if value != value:
        return None
    decimals = 0 if id in _WHOLE and value.is_integer() else _DECIMALS.get(suffix_of(id), 1)
    if id.endswith("life_years") and value > LONGEST_LIFE:
        return long_life(value)
    if value and not 10.0**-decimals <= abs(value) < 1e9:
        return Styled(value, "0.00E+00")
    if id == BENDING:
        return as_printed(value, utilisation(value), "bad" if exceeds(value) else "")
    return Styled(value, "#,##0" if abs(value) >= 1000 else _fixed(decimals))


def long_life(years: float) -> Styled:
    return Styled(years, f'[>{LONGEST_LIFE}]"> {LONGEST_LIFE}";0.0')


def as_printed(value: float, printed: str, tone: Tone = "") -> Styled:
    """With the decimals of the terminal's table, where a failure never rounds to a pass."""
    return Styled(value, "0.00E+00" if "e" in printed else _fixed(len(printed.partition(".")[2])), tone)


def has_codes(cells: Sequence[str]) -> bool:
    """A column with 0012 in it holds codes, and its 1234 is one too."""
    return any(map(_CODE.fullmatch, cells))


def typed(text: str) -> Cell:
    """A user's cell. A plain number is one again, so that it sorts and filters, and looks as it did."""
    return as_printed(float(text), text) if _PLAIN_NUMBER.fullmatch(text) else text


def heading(label: Text, unit: Text, lang: Lang) -> str:
    return f"{label(lang)} ({unit(lang)})" if unit(lang) else label(lang)
