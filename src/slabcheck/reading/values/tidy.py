"""Converts a value as it was typed into the type that the models declare, and then into what the analyses take."""

import datetime
from functools import cache
from pathlib import Path
from typing import Any

from ...model.faults import BadValue
from ...model.key import Key
from ...model.keys import key_of
from ...model.text import Text
from ...model.units import convert
from ...model.version import FORMAT
from .. import limits
from ..files.named import path_in
from ..toml.syntax import parse_toml
from .bars import parse_bars
from .names import Spelling
from .typed import DecimalMark, fold, narrow, parse_number, quoted
from .years import edition_year, parse_year

_NOT_A_NUMBER = Text(
    "{} is not a number. Write one such as 2.5.", "{} は数値ではありません。2.5 のように書いてください。"
)
_NOT_TEXT = Text("{} is not text. Put it in quotes.", "{} は文字列ではありません。引用符で囲んでください。")
_NO_CHOICE = Text("{} is not a choice. Use one of: {}.", "{} は選べません。次から選んでください: {}。")
_NEWER = Text(
    "The file has format {:g}, and this slabcheck reads up to {}. Install a newer slabcheck.",
    "書式 {:g} のファイルです。この slabcheck が読めるのは {} までです。新しい版を入れてください。",
)
_BETWEEN_WORDS = dict.fromkeys(map(ord, "():"), " ")


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e200


def _is_word(value: object) -> bool:
    """A whole number may stand for its digits, as in name = 12 or standard = 2017."""
    return isinstance(value, str) or (isinstance(value, int) and is_number(value))


def in_own_unit(spelling: Spelling, raw: object, mark: DecimalMark = ".") -> float:
    key, unit = spelling
    return parse_year(raw) if key.dated else float(convert(parse_number(raw, unit, mark), unit, key.unit))


def as_list(raw: object) -> list[Any]:
    """Take a list, or parse the text of one, as a cell or an option gives it."""
    if isinstance(raw, str) and narrow(raw).lstrip().startswith("["):
        try:
            raw = parse_toml(f"list = {raw}")[0]["list"]
        except BadValue as bad:
            raise BadValue(bad.text) from None
    if not isinstance(raw, list | tuple) or not 0 < len(raw) <= limits.LIST_ITEMS:
        text = Text("Give a list of 1 to {:,} items, in [ ].", "[ ] で囲んだ 1～{:,} 個のリストにしてください。")
        raise BadValue(text.fill(limits.LIST_ITEMS))
    return list(raw)


def _bare(word: str) -> str:
    return fold(word).replace("-", "").replace("_", "").replace("・", "").removesuffix("支持")


@cache
def _choices(path: str) -> dict[str, str]:
    return {_bare(word): choice for choice, others in key_of(path).choices.items() for word in (choice, *others)}


def tidy(spelling: Spelling, raw: object, mark: DecimalMark = ".") -> object:
    """Convert a number to the key's unit, or a choice to its own name. Any other type is left to be refused."""
    key = spelling.key
    if key.kind == "numbers":
        return [in_own_unit(spelling, item, mark) for item in as_list(raw if isinstance(raw, list) else [raw])]
    if key.kind == "number":
        if not (isinstance(raw, str) or is_number(raw) or key.dated):
            return raw
        number = in_own_unit(spelling, raw, mark)
        return int(number) if key.whole and number.is_integer() else number
    if not (_is_word(raw) or (key.dated and isinstance(raw, datetime.date))):
        return raw
    if not key.choices:
        return str(raw)
    word = edition_year(str(raw)) if all(map(str.isdigit, key.choices)) else str(raw)
    choices = _choices(key.path)
    # A choice may be said twice over, as in Ⅲ(早期措置段階).
    named = {choices.get(_bare(part)) for part in narrow(word).translate(_BETWEEN_WORDS).split()}
    return choices.get(_bare(word)) or (len(named) == 1 and named.pop()) or raw


def why_refused(key: Key, raw: object) -> Text:
    """Explain a value of the wrong type, or one that is no choice."""
    if key.kind == "number":
        return _NOT_A_NUMBER.fill(quoted(raw))
    if key.choices and _is_word(raw):
        return _NO_CHOICE.fill(quoted(str(raw)), ", ".join(key.choices))
    return _NOT_TEXT.fill(quoted(raw))


def for_analysis(key: Key, value: Any, folder: Path) -> Any:
    """Convert a value of the right type into what the analyses take."""
    if key.path == "format" and value > FORMAT:
        raise BadValue(_NEWER.fill(value, FORMAT))
    if key.kind == "number":
        return float(value)
    if key.kind == "numbers":
        return tuple(value)
    if key.kind in ("text", "choice"):
        return value
    if key.kind == "path":
        return key.file_type(path_in(folder, value))
    return parse_bars(value, key.kind)
