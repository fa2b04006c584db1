"""Splits one header cell into its name, a symbol, and what stands in brackets."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...values.names import normal
from ...values.typed import split_multiplier, unit_named
from ..layout.words import SYMBOL
from . import words

LONGEST = 200
"""No header is longer."""
_BRACKETS = re.compile(r"[(\[【〔<]([^()\[\]]*)[)\]】〕>]")
_TRAILING_LETTERS = re.compile(r"(.*[^\x00-\u03ff])([a-zα-ω_'′%/]{1,4}2?(?:/?[a-z]{1,2}2)?)")
_FOOTNOTE = re.compile(r"(?<=.)(?:[*※]|(?<=[)\]])注)[0-9]?(?=$|[(\[])")
_RAISED_MARK = re.compile(r"(?<![A-Za-z0-9ａ-ｚ⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]+(?:[)）⁾]$)?")
_LIKE_A_UNIT = re.compile(r"[a-zμ・·.]+[23]?|.*[/%].*|[尺寸]|ミリ|センチ|インチ")


def is_unit(text: str) -> bool:
    """Whether something in a header's brackets is meant as a unit, known or not. Otherwise it is a remark."""
    if unit_named(text) or words.NO_UNIT.fullmatch(text) or split_multiplier(text)[0] != 1:
        return True
    return bool(_LIKE_A_UNIT.fullmatch(text)) and not SYMBOL.fullmatch(text) and not words.POSITION.fullmatch(text)


class HeaderText(NamedTuple):
    """A header cell, in lower case and narrow characters."""

    path: str
    """The name as a dotted key would be written."""
    word: str
    """The name without spaces, dashes or its symbol."""
    symbol: str
    """Letters after a Japanese name, as in 床版厚t."""
    units: tuple[str, ...]
    remarks: tuple[str, ...]

    @property
    def is_in_letters(self) -> bool:
        """Whether it is written as a key is. The key of a round bar has a φ."""
        return self.path.isascii() or self.path.startswith("steel.sizes.")

    @staticmethod
    @lru_cache(maxsize=4096)
    def of(text: str) -> "HeaderText":
        plain = _FOOTNOTE.sub("", normal(_RAISED_MARK.sub("", text)))
        path = _BRACKETS.sub("", plain).strip("_")
        if not path:
            return HeaderText.of(plain[1:-1]) if plain else HeaderText("", "", "", (), ())
        units, remarks = _units_and_remarks(",".join(_BRACKETS.findall(plain)))
        name, _, last = path.rpartition("_")
        if not name.isascii() and "sizes." not in name and unit_named(last) and last.isascii() and len(last) > 1:
            path, units = name, (last, *units)
        word, symbol = path.replace("_", ""), ""
        if letters := _TRAILING_LETTERS.fullmatch(word):
            word, symbol = letters.groups()
            if unit_named(symbol) and symbol != "t":
                symbol, units = "", (symbol, *units)
        return HeaderText(path, word, symbol, units, remarks)

    @staticmethod
    def of_unit_row(text: str) -> "HeaderText":
        return HeaderText("", "", "", *_units_and_remarks(normal(text)))


def _units_and_remarks(text: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    parts = [part.strip("_").removeprefix("単位:") for part in re.split(",(?![0-9]{3})", text)]
    units = tuple(part for part in parts if part and is_unit(part))
    return units, tuple(part.replace("_", "") for part in parts if part and part not in units)
