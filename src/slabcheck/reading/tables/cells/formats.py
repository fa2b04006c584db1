"""What a number format adds to a cell: a unit, a per cent sign, the zeros and dashes of a code, or a date.

A format's rounding is not applied: the number that is read is the one that the workbook holds.
"""

import datetime
import operator
import re
from functools import lru_cache
from typing import NamedTuple

from ...values.typed import NumberText, fold, unit_named

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|[\\!](?P<escaped>.)|(?P<unseen>[_*].|\[[^\]]*\])|(?P<general>general|G/標準)|(?P<sign>e[-+]|.)',
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) *(-?[0-9]+(?:\.[0-9]*)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
MINUS_SIGNS = "-−▲△() "
"""What a format may write around a negative number, in place of its sign."""
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {9: "0%", 10: "0.00%"} | dict.fromkeys(_DATES, "yyyy-mm-dd")
"""The formats that a workbook names by number alone, where they matter. 27 to 58 hold the Japanese dates."""


class FormattedNumber(NumberText):
    """A number as its format shows it. `number` is the part that a numeric key reads: the value and any unit."""

    number: NumberText

    @classmethod
    def of(cls, shown: str, digits: str, after: str) -> "FormattedNumber":
        cell, word = cls(shown), fold(after).strip("()[]")
        # A word that may change the size stays, to be converted or refused. Any other is a remark, as in 230(推定).
        sized = unit_named(word) or re.search("[a-z%百千万億]|キロ|メ-?トル|センチ|ミリ|インチ", word)
        cell.number = NumberText(digits + word if sized else digits)
        return cell


class _FormatSection(NamedTuple):
    """One part of a format, between semicolons. `digits` has a 0, # or ? for each place, and what stands between."""

    before: str
    digits: tuple[str, ...]
    after: str
    scale: float
    date: bool
    condition: tuple[str, float] | None
    """As in [>=1000]."""


def _section(tokens: list[re.Match[str]]) -> _FormatSection:
    parts = [
        (token["quoted"] or token["escaped"] or "", False) if not (token["sign"] or token["general"]) else
        ("#" if token["general"] else token["sign"], True)
        for token in tokens
    ]  # fmt: skip
    conditions = filter(None, (_CONDITION.fullmatch(token["unseen"] or "") for token in tokens))
    condition = next(((found[1], float(found[2])) for found in conditions), None)
    signs = "".join(text for text, live in parts if live)
    places = [at for at, (text, live) in enumerate(parts) if live and text in "0#?@"]
    if not places:
        is_date = bool(re.search("[ymdhseg]", signs, re.I))
        return _FormatSection("".join(text for text, _ in parts), (), "", 1, is_date, condition)
    first, last, thousands = places[0], places[-1] + 1, 0
    while parts[last + thousands : last + thousands + 1] in ([(",", True)], [(".", True)]):
        thousands += 1
    scale = 100.0 ** min(signs.count("%"), 1) / 1000.0 ** min(parts[last : last + thousands].count((",", True)), 9)
    before = "".join(text for text, live in parts[:first] if not (live and text == "."))
    after = "".join(text for text, _ in parts[last + thousands :])
    return _FormatSection(
        before, tuple(text for text, _ in parts[first:last]), after, scale, "ss" in signs.lower(), condition
    )


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_FormatSection]:
    groups: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code[:255]):
        if token["sign"] == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return [_section(group) for group in groups]


def _section_for(value: float, code: str) -> _FormatSection:
    """Pick the section that shows a value. Without conditions they are for positive, negative and zero, in turn."""
    sections = [section for section in _sections(code)[:3] if section.digits != ("@",)] or _sections("General")
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for at, section in enumerate(sections):
        if section.condition is None and at == len(sections) - 1:
            return section
        comparison, bound = section.condition or usual[at]
        if _COMPARISONS[comparison](value, bound):
            return section
    return _sections("General")[0]


def _is_code(digits: tuple[str, ...]) -> bool:
    """Whether the places pad or divide a whole number, as 0000 and 000-000 do."""
    pattern = "".join(digits)
    return not re.search(r"[./]|e[-+]", pattern, re.I) and bool(re.search("00|[^0#?,@]", pattern))


def adds_to_number(code: str) -> bool:
    """Whether a format shows more than a plain number."""
    return any(
        part.date
        or (part.before + part.after).strip(MINUS_SIGNS * bool(part.digits))
        or part.scale != 1
        or _is_code(part.digits)
        for part in _sections(code)
    )


def _as_code(number: int, places: tuple[str, ...]) -> str:
    left, shown = list(str(number)), []
    first = next(at for at, place in enumerate(places) if place in ("0", "#", "?", "@"))
    for at, place in reversed(list(enumerate(places))):
        if at == first and left:
            shown.append("".join(left))
        elif place in ("0", "#", "?"):
            shown.append(left.pop() if left else "0" * (place == "0"))
        elif place != ",":
            shown.append(place)
    return "".join(reversed(shown))


def iso_text(value: datetime.date | datetime.time | datetime.timedelta) -> str:
    """Write a date in ISO form, whatever calendar shows it."""
    return str(value).removesuffix(" 00:00:00")


def show_number(value: float, code: str, epoch: datetime.datetime) -> str:
    """The text of a numeric cell under a number format."""
    section = _section_for(value, code)
    if section.date and 0 <= value < 2_900_000:
        when = epoch + datetime.timedelta(seconds=round(value * 86400))
        return iso_text(when if value >= 1 else when.time())
    scaled = value * section.scale
    digits = shown = f"{scaled:.15g}"
    if _is_code(section.digits) and digits.isdigit():
        shown = _as_code(int(digits), section.digits)
    if not section.digits:
        # Words in place of the number, as in "有";;"無".
        return FormattedNumber.of(section.before.strip() or digits, digits, "")
    if value < 0:
        section = section._replace(before=section.before.strip(MINUS_SIGNS), after=section.after.rstrip(") "))
    # Thousands that are dropped with no unit after them only shorten the number.
    read = digits if section.after.strip() else f"{value:.15g}" if section.scale < 1 else digits
    return FormattedNumber.of(f"{section.before}{shown}{section.after}".strip(), read, section.after)


def show_text(text: str, code: str) -> str:
    """The text of a text cell under a number format, which may add a unit."""
    section = _sections(code)[-1]
    return f"{section.before}{text}{section.after}".strip() if section.digits == ("@",) else text
