"""Parses one value, from a cell or an option, into what its key holds."""

from pathlib import Path
from typing import Any

from ...model.faults import BadValue
from .lists import parse_items
from .names import Spelling
from .ranges import implausible, why_implausible
from .tidy import for_analysis, in_own_unit, tidy, why_refused
from .typed import DecimalMark


def parse_value(spelling: Spelling, raw: object, folder: Path, mark: DecimalMark = ".") -> Any:
    """Parse a cell, or a value of `--vary`. `folder` is where a path starts from.

    A number's range is checked later, on its whole column, once each case's basis is known.
    """
    key = spelling.key
    if key.kind == "number":
        return for_analysis(key, in_own_unit(spelling, raw, mark), folder)
    if key.kind == "list":
        return parse_items(key, raw, folder)
    value = tidy(spelling, raw, mark)
    if not isinstance(value, str) or (key.choices and value not in key.choices):
        raise BadValue(why_refused(key, raw))
    return for_analysis(key, value, folder)


def plausible_number(spelling: Spelling, raw: object, mark: DecimalMark = ".") -> float:
    key, unit = spelling
    number = in_own_unit(spelling, raw, mark)
    if implausible(key, number):
        raise BadValue(why_implausible(key, number, unit))
    return number
