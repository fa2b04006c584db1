"""Reads numbers and units as people type them."""

import math
import re
import unicodedata
from typing import Literal

from ...model.faults import BadValue
from ...model.text import Text
from ...model.units import UNITS, convert, same_kind

DecimalMark = Literal[".", ","] | None
"""The decimal mark that settles 1,234 and 1.234; None where nothing does."""

# Not NFKC, which would read 10³ as 103 and ① as 1.
_NARROW = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "\u3000\u00a0\u2009\u202f"), ord(" "))
    | dict.fromkeys(map(ord, "−‐‑–—―ーｰ"), ord("-"))
    | dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff\x1a"))
    | {ord("。"): ord("."), ord("、"): ord(","), ord("「"): ord("["), ord("」"): ord("]")}
)
_QUANTITY = re.compile(r"""(?:=?"|')?([-+]?[0-9.,][0-9.,_'’ ]*+(?:[eE][-+]?[0-9]+)?) *([^"]*)"?""")
_GRAMMARS = {
    mark: re.compile(
        rf"[-+]?(?=\{mark}?[0-9])(?:[0-9]*|[1-9][0-9]{{0,2}}([{other}_'’ ])[0-9]{{3}}(?:\1[0-9]{{3}})*)"
        rf"(?:\{mark}[0-9]*)?(?:[eE][-+]?[0-9]+)?"
    )
    for mark, other in (".,", ",.")
}
_UNIT_WORDS = {
    "%": "percent",
    "年": "years",
    "year": "years",
    "日": "days",
    "トン": "t",
    "ton": "t",
    "mm2_m": "mm2",
    "cm2_m": "cm2",
    "knm_m": "knm",
    "tfm_m": "tfm",
}
_TRUCKS_A_DAY = r"(?:台|(?:台|veh|vehicles|trucks)?_(?:1?日|day|24h|24時間))(?:_?(?:[1一片]?方向|片側))?"
_POWER_OF_TEN = r"10(?:\^[0-9]|[³⁴-⁹]|[¹²][⁰¹²³⁴-⁹])"
"""With a raised 1 or 2, it is more likely ten with a footnote mark."""
_TIMES = re.compile(r"[×x*] ?10(?:\^([0-9]{1,2})|([⁰¹²³⁴-⁹]{1,2}))|[×x]([1-9]0*)|百万|[百千万億]")
_KANJI_TIMES = {"百": 1e2, "千": 1e3, "万": 1e4, "百万": 1e6, "億": 1e8}


class NumberText(str):
    """A workbook's numeric cell as text, whose point is a decimal point whatever the cells beside it use."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NumberText) and str.__eq__(self, other)

    __hash__ = str.__hash__


def narrow(text: str) -> str:
    """Replace full-width letters, digits, signs and spaces with their ASCII forms."""
    return text if text.isascii() and "\x1a" not in text else text.translate(_NARROW)


def fold(text: str) -> str:
    """Prepare a word to be compared without regard to width, case or spaces."""
    return "".join(narrow(unicodedata.normalize("NFKC", text)).casefold().split())


def printable(name: object) -> str:
    """Write a path or an argument with a mark for each byte that the system could not decode."""
    return str(name).encode("utf-8", "replace").decode()


def escaped(name: object) -> str:
    """Write a path with its control characters as they were typed in a TOML string, such as \\t."""
    return re.sub(r"[\0-\x1f]", lambda sign: repr(sign[0])[1:-1], printable(name))


def quoted(value: object) -> str:
    """Quote a user's value, cut short enough for a message."""
    if isinstance(value, int) and abs(value) > 1e60:
        # Python refuses to write out an integer of thousands of digits.
        return f"{'-' * (value < 0)}1e{math.log10(abs(value)):.0f}"
    text = f'"{value}"' if isinstance(value, str) else str(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def unit_named(text: str) -> str | None:
    """Find the suffix for a unit as it is printed, such as N/mm² or ㎝."""
    word = re.sub(r"[·・･⋅.*^]", "", fold(text)).replace("/", "_").replace("∕", "_")
    word = "per_day" if re.fullmatch(_TRUCKS_A_DAY, word) else _UNIT_WORDS.get(word, word)
    return word if word in UNITS else None


def split_multiplier(unit: str) -> tuple[float, str]:
    """Split a unit from its multiplier: 万回 gives 10,000 and 回, and ×10^6 a million and no unit."""
    match = _TIMES.match(unit)
    if match is None:
        return 1, unit
    power = unicodedata.normalize("NFKC", match[1] or match[2] or "")
    times = 10.0 ** int(power) if power else float(match[3]) if match[3] else _KANJI_TIMES[match[0]]
    return times, unit[match.end() :].strip(" _")


def unit_written(text: str) -> str | None:
    """Find the unit after a number, as in 23cm."""
    match = _QUANTITY.fullmatch(narrow(text).strip())
    return unit_named(split_multiplier(match[2])[1]) if match else None


def _readings(digits: str) -> dict[str, float]:
    """Read digits under each decimal mark that makes sense of them."""
    found = {}
    for mark, grammar in _GRAMMARS.items():
        if match := grammar.fullmatch(digits):
            found[mark] = float((digits.replace(match[1], "") if match[1] else digits).replace(",", "."))
    return found


def mark_shown(text: str) -> str | None:
    """Find the decimal mark that this number proves its table to use, if any."""
    match = None if isinstance(text, NumberText) else _QUANTITY.fullmatch(narrow(text).strip())
    found = _readings(match[1].strip()) if match else {}
    return next(iter(found)) if len(found) == 1 else None


def _with_factor(text: str) -> str:
    """Write a bare power of ten, such as 10⁶, as 1×10⁶."""
    return f"1×{text}" if text.startswith("10") and re.match(_POWER_OF_TEN, text) else text


def parse_number(raw: object, unit: str | None = None, mark: DecimalMark = ".") -> float:
    """Read a finite number in `unit`. Text may name its own unit, of the same kind."""
    number, mark = math.nan, "." if isinstance(raw, NumberText) else mark
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        number = float(raw) if abs(raw) < 1e300 else math.nan
    elif isinstance(raw, str) and (match := _QUANTITY.fullmatch(_with_factor(narrow(raw).strip()))):
        # 16x125 is no number, so only a power of ten or a word multiplies here.
        times, after = (1, match[2]) if re.fullmatch("[×x][0-9]+", match[2]) else split_multiplier(match[2])
        found, written = _readings(match[1].strip()), unit_named(after) if after else unit
        if len(set(found.values())) > 1 and mark is None:
            text = Text(
                "{} is ambiguous: {:g} with a decimal point, {:g} with a decimal comma. "
                "Write it without a thousands separator, or with another number of decimals.",
                "{} は小数点がピリオドなら {:g}、カンマなら {:g} で、決められません。"
                "桁区切りを除くか、小数の桁数を変えてください。",
            )
            raise BadValue(text.fill(quoted(raw), found["."], found[","]))
        if found and (not after or (unit and written in same_kind(unit))):
            number = found.get(mark or ".", next(iter(found.values())))
            number = float(convert(number if times == 1 else float(f"{number * times:.15g}"), written, unit))
    if not abs(number) < 1e200:
        text = Text(
            "{} is not a number. Write one such as 2.5.", "{} は数値ではありません。2.5 のように書いてください。"
        )
        raise BadValue(text.fill(quoted(raw)))
    return number
