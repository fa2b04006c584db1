"""What the header of a table's column means."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.key import Key
from ...model.keys import AXLE_COUNT, AXLE_LOAD, KEYS
from ...model.text import Text
from ...model.units import UNITS, same_kind
from ..values.names import TABLES, Spelling, find, nearest, normal, spellings
from ..values.typed import fold, unit_named

_BRACKETED = re.compile(r"(.+?)[(\[【〔<]([^()\[\]]*)[)\]】〕>]\*?")
_SYMBOL = re.compile(r"(.*[^\x00-\u03ff])([a-zα-ω_'′%/]{1,4}2?(?:/?[a-z]{1,2}2)?)")


class Header(NamedTuple):
    """A header without its unit, as a key and as a Japanese name, and the unit in brackets after it."""

    path: str
    word: str
    unit: str

    @classmethod
    def of(cls, text: str) -> "Header":
        match = _BRACKETED.fullmatch(normal(text))
        path, unit = (match[1].strip("_"), match[2].strip("_")) if match else (normal(text), "")
        word = path.replace("_", "")
        if symbol := _SYMBOL.fullmatch(word):
            word = symbol[1]
            unit = unit or (symbol[2] if unit_named(symbol[2]) and symbol[2] != "t" else "")
        return cls(path, word, unit)


def _japanese(keys: Iterable[Key]) -> dict[str, Key]:
    return {Header.of(name).word: key for key in keys for name in (key.label.ja, *key.headers) if "(" not in name}


@cache
def _case_words() -> dict[str, Key]:
    return _japanese(KEYS.values())


def _in_unit(key: Key, written: str, suffix: str | None = None) -> Spelling:
    """The key in the unit that its header names, in brackets or as its suffix."""
    unit = unit_named(written) if written else suffix
    if key.unit is None:
        if written in ("", "_") or (unit == "mm" and key.kind != "number"):
            return Spelling(key, None)
        raise BadValue(
            Text("{} takes no unit. Remove ({}).", "{} に単位はありません。({}) を除いてください。").fill(
                key.path, written
            )
        )
    units = same_kind(key.unit)
    if unit is None and not written and len(units) == 1:
        unit = key.unit
    if unit is None or unit not in units or (suffix and UNITS[suffix].size != UNITS[unit].size):
        labels = ", ".join(dict.fromkeys(f"({UNITS[other].label.ja})" for other in units))
        raise BadValue(
            Text("End this header with one unit: {}.", "見出しの末尾に単位を一つ付けてください: {}。").fill(labels)
        )
    return Spelling(key, unit)


def case_column(text: str) -> Spelling | None:
    """The key of a column in a table of cases; None for any other column."""
    header = Header.of(text)
    spelling = find(header.path)
    key = spelling.key if spelling else _case_words().get(header.word)
    key = key or next((key for key in KEYS.values() if key.stem == header.path), None)
    if key is None or (key.kind == "text" and header.unit):
        return None
    return _in_unit(key, header.unit, spelling and spelling.unit)


def mistyped(text: str, present: Sequence[str]) -> str | None:
    """The key that another column's header seems to mean. Beside that key's own column, it means something else."""
    header = Header.of(text)
    table, dot, _ = header.path.partition(".")
    if dot and get_close_matches(table, TABLES, 1, 0.75):
        return nearest(header.path, 0.3) or "slab.span_m"
    if header.path.isascii():
        unit = unit_named(header.unit)
        guess = nearest(f"{header.path}_{unit}" if unit else header.path, 0.8)
        spelling = find(guess) if guess else None
        key = spelling and spelling.key
    else:
        close = get_close_matches(header.word, list(_case_words()), 1, 0.65 if unit_named(header.unit) else 0.75)
        key = _case_words()[close[0]] if close else None
        if key and key.unit and not _fits(key, header.unit):
            return None
        guess = key and f"{key.label.ja} ({key.path})"
    return guess if key and key.kind != "text" and key.path not in present else None


def _fits(key: Key, written: str) -> bool:
    return key.unit is not None and unit_named(written) in same_kind(key.unit)


_AXLE_STEMS = ("load", "axle_load", "axle", "weight", "axle_weight")


@cache
def _axle_spellings() -> dict[str, Spelling]:
    named = spellings(AXLE_LOAD._replace(path=f"{stem}_kn") for stem in _AXLE_STEMS)
    return {name: Spelling(AXLE_LOAD, unit) for name, (_, unit) in named.items()} | spellings([AXLE_COUNT])


def axle_column(text: str) -> Spelling | None:
    """The load or the count in a table of weighed axles."""
    header = Header.of(text)
    if header.path == "per_day" or header.word in ("台数", fold("日軸数")):
        raise BadValue(
            Text(
                "Call this column count if it is the number of axles in axle_file_days; otherwise remove it.",
                "計測期間の軸数なら列名を count か 軸数 にし、そうでなければ列を除いてください。",
            )
        )
    spelling = _axle_spellings().get(header.path)
    key = spelling.key if spelling else _japanese((AXLE_LOAD, AXLE_COUNT)).get(header.word)
    key = key or (AXLE_LOAD if header.path in _AXLE_STEMS else None)
    return key and _in_unit(key, header.unit, spelling and spelling.unit)
