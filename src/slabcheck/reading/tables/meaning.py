"""A header's text as a name and a unit, and what a column is read as."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.key import Key
from ...model.text import Text
from ...model.units import UNITS, same_kind
from ..values.names import normal
from ..values.typed import split_multiplier, unit_named
from . import words

LONGEST = 200
"""No header is longer."""
_BRACKETED = re.compile(r"(.+?)[(\[【〔<]([^()\[\]]*)[)\]】〕>](?:[*※][0-9]?)?")
_SYMBOL = re.compile(r"(.*[^\x00-\u03ff])([a-zα-ω_'′%/]{1,4}2?(?:/?[a-z]{1,2}2)?)")
_FOOTNOTE = re.compile(r"(?<=.)[*※][0-9]?(?=$|[(\[])")


class Header(NamedTuple):
    """A header without its unit, as a key and as a Japanese name, and the unit in brackets after it."""

    path: str
    word: str
    unit: str

    @staticmethod
    @lru_cache(maxsize=4096)
    def of(text: str) -> "Header":
        plain = _FOOTNOTE.sub("", normal(text))
        match = _BRACKETED.fullmatch(plain)
        path, unit = (match[1].strip("_"), match[2].strip("_")) if match else (plain, "")
        word = path.replace("_", "")
        if symbol := _SYMBOL.fullmatch(word):
            word = symbol[1]
            unit = unit or (symbol[2] if unit_named(symbol[2]) and symbol[2] != "t" else "")
        return Header(path, word, unit)


class Meaning(NamedTuple):
    key: Key
    unit: str | None = None
    """None, for a key that has one, where each cell must name its own."""
    scale: float = 1
    """Of a header in 万回 or 千台."""
    words: Mapping[str, str] = {}
    """The choices that this column's own words stand for."""
    established: bool = False
    """The header is a key, or a name that format 1 began with."""


Recognise = Callable[[str], Meaning | None]
"""Raises `BadValue` for a header that is a key's, but cannot be read as it stands."""


class BadUnit(BadValue):
    def __init__(self, text: Text, key: Key, missing: bool = False) -> None:
        super().__init__(text)
        self.key, self.missing = key, missing


def in_unit(key: Key, written: str, suffix: str | None = None) -> Meaning:
    """The key in the unit that its header names, in brackets or as its suffix."""
    scale, rest = split_multiplier(written) if key.kind == "number" else (1, written)
    unit = unit_named(rest) if rest else suffix
    if key.unit is None:
        if words.NO_UNIT.fullmatch(rest) or (unit == "mm" and key.kind != "number"):
            return Meaning(key, None, scale)
        text = Text("{} takes no unit. Remove ({}).", "{} に単位はありません。({}) を除いてください。")
        raise BadUnit(text.fill(key.path, written), key)
    units = same_kind(key.unit)
    if unit is None and not rest and len(units) == 1:
        unit = key.unit
    if unit is None or unit not in units or (suffix and UNITS[suffix].size != UNITS[unit].size):
        labels = ", ".join(dict.fromkeys(f"({UNITS[other].label.ja})" for other in units))
        text = Text("End this header with one unit: {}.", "見出しの末尾に単位を一つ付けてください: {}。")
        raise BadUnit(text.fill(labels), key, missing=not written)
    return Meaning(key, unit, scale)
