"""Reads the notations of bars: D16@125, D16ctc125, D16-125, φ16@100, 16φ@100, D13D16@125 and 6-D16."""

import re
from functools import lru_cache

from ...formulas.number import Num
from ...model.bars import DEFORMED, NO_BARS, Bars, Size, round_bar
from ...model.faults import BadValue
from ...model.key import Kind
from ...model.text import Text
from ...model.units import convert
from .typed import fold, quoted

_NUMBER = r"[0-9]{1,6}(?:\.[0-9]+)?"
_SIZE = rf"[dφøϕ⌀∅ф]{_NUMBER}"
_AT = r"[-,]?(?:@|c\.?t\.?c\.?|c/c|ピッチ|間隔)"
_SPACED = re.compile(rf"({_SIZE})(?:[,/+・&]?({_SIZE}))?(?:{_AT}|-)({_NUMBER})(mm|cm)?(?:ピッチ|間隔)?")
# Old drawings put the sign of a round bar after its diameter.
_SIGN_AFTER = re.compile(rf"(?<![0-9.dφøϕ⌀∅ф])({_NUMBER})(?:mm)?[φøϕ⌀∅ф](?![0-9])")
_COUNTED = re.compile(rf"([0-9]{{1,5}})本?[-x×]?({_SIZE})|({_SIZE})[-x×]([0-9]{{1,5}})本")
_NONE = ("none", "なし", "無し", "無")
WIDEST = 1000


def parse_size(text: str) -> Size:
    word = fold(text)
    if re.fullmatch(_SIZE, word):
        diameter = float(word[1:])
        if word[0] != "d" and 2 <= diameter <= 200:
            return round_bar(diameter)
        if word.upper() in DEFORMED:
            return DEFORMED[word.upper()]
    message = Text(
        "{} is no JIS bar. Use {}, or φ16 for a round bar.", "{} は JIS の鉄筋にありません。{}、丸鋼は φ16 と書きます。"
    )
    raise BadValue(message.fill(quoted(text.upper()), ", ".join(DEFORMED)))


def fits(bars: Bars) -> Num:
    return (bars.diameter < bars.spacing) & (bars.spacing <= WIDEST)


def _word(text: str) -> str:
    return _SIGN_AFTER.sub(r"φ\1", fold(text))


def has_spacing(text: str) -> bool:
    return bool(_SPACED.fullmatch(_word(text)))


def _spaced(match: re.Match[str]) -> Bars:
    sizes = tuple(parse_size(name) for name in match.group(1, 2) if name)
    bars = Bars(sizes, spacing=float(convert(float(match[3]), match[4], "mm")))
    if not fits(bars):
        text = Text(
            "Bars of {0:g} mm cannot be {1:g} mm apart. Give the spacing in mm, up to {2}, as in D16@125.",
            "径 {0:g} mm の鉄筋は {1:g} mm 間隔に置けません。間隔は {2} までの mm で、D16@125 のように書きます。",
        )
        raise BadValue(text.fill(bars.diameter, bars.spacing, WIDEST))
    return bars


@lru_cache(maxsize=4096)
def parse_bars(text: str, kind: Kind) -> Bars:
    word = _word(text)
    if kind == "compression" and word in _NONE:
        return NO_BARS
    # Where bars may be counted too, D10-60 could be sixty of them.
    spaced = kind != "counted" and (kind != "bars" or re.search(_AT, word))
    if spaced and (match := _SPACED.fullmatch(word)):
        return _spaced(match)
    if kind in ("counted", "bars") and (match := _COUNTED.fullmatch(word)) and int(match[1] or match[4]):
        return Bars((parse_size(match[2] or match[3]),), number=float(match[1] or match[4]))
    forms = {"counted": "3-D16", "bars": "5-D10, D10@120", "compression": "D16@250, none"}
    message = Text("{} cannot be read as bars. Write them like: {}", "{} は配筋として読めません。書き方の例: {}")
    raise BadValue(message.fill(quoted(text), forms.get(kind, "D16@125, φ16@100, D13D16@125")))
