"""Tells from a ledger's words whether a bridge has a concrete deck on girders.

Types come in a hundred spellings, so they are read by their parts: a material, a form, and sometimes a deck.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...model.key import PARTS
from ...model.outcomes import DeckKind
from .typed import fold

_Patterns = Mapping[str, re.Pattern[str]]


def _patterns(**words: str) -> _Patterns:
    """Compile a pattern for each list of words. They are matched against text that `_plain` has prepared."""
    return {name: re.compile("|".join(listed.replace("ー", "").split())) for name, listed in words.items()}


_RC = "(?<![aop])rc(?!h) 鉄筋コン(?:クリート)? reinforced(?:concrete)?"
_PC = "pr?c(?![a-z]{2}) ^pr?c プレテン ポステン ポストテン プレストレス(?:ト?コンクリート)? prestressed"

# In each of these tables, the first entry that matches counts.
_MATERIALS = _patterns(
    pc=_PC,
    steel="鋼 鉄(?!筋|道|骨) メタル steel metal ^(?:me|st)橋?$",
    rc=_RC,
    concrete="コンクリート concrete ^co(?![a-z])",
    other="木 石 れんが レンガ 煉瓦 timber wood stone masonry",
)
_FORMS = _patterns(
    culvert="カルバート 溝橋 [函管暗]渠 暗きょ コルゲート ヒューム (?:ボックス|box)(?!桁|ガーダー|girder|beam) culvert",
    slab="床[版板] スラブ ホロー 中空 slab",
    steel_girder="[鈑板]桁 プレートガーダー plategirder h[形型]?[鋼桁] hbb トラス truss ランガー ローゼ ニールセン",
    girder="桁 ガーダー girder beam コンポ (?:c|テン|単純|連続)[ti]橋?$",
    frame="ラーメン アーチ 門[型形] frame arch",
    cable="斜張 吊 cable suspension",
)
_DECKS = _patterns(
    pc=_PC,
    rc=_RC,
    other="鋼 合成 グレーチング デッキプレート 覆工 木 石 その他 steel orthotropic composite grating timber wood other",
)
_DECKS_IN_A_TYPE = _patterns(
    other="(?:鋼製?|合成|格子|グレーチング|木)床[版板] デッキプレート orthotropic steeldeck",
    rc="(?:(?<!p)rc|鉄筋コンクリート)(?:床[版板](?!橋)|deck)",
    pc="pr?c(?:床[版板](?!橋)|deck)",
)
_COMPOSITE = re.compile("(?<![非不])合成|コンポ|(?<!non)composite")
_BETWEEN_SPANS = re.compile("[+,/・&;]|及び|および")
_GIRDERS = ("steel_girder", "girder")


class _Span(NamedTuple):
    """What a type says of a bridge, or of one span of a mixed bridge. None stands for what it does not say."""

    material: str | None = None
    form: str | None = None
    deck: str | None = None
    composite: bool = False

    def completed_by(self, other: "_Span") -> "_Span":
        composite = self.composite or other.composite
        return _Span(self.material or other.material, self.form or other.form, self.deck or other.deck, composite)

    @property
    def kind(self) -> DeckKind:
        material = self.material or ("steel" if self.form == "steel_girder" else None)
        if self.deck:
            return _as_kind(self.deck)
        if self.form in ("slab", "culvert") or material == "other":
            return "other"
        if material == "steel":
            return "rc"
        if self.form in _GIRDERS and (material == "rc" or (material and self.composite)):
            return "rc"
        is_concrete_frame = material and self.form == "frame"
        return "other" if is_concrete_frame or (material == "pc" and self.form) else "unknown"


def _as_kind(name: str | None) -> DeckKind:
    kinds: dict[str | None, DeckKind] = {"rc": "rc", "pc": "pc", "other": "other"}
    return kinds.get(name, "unknown")


def _plain(words: str) -> str:
    """Fold some words, and settle the spellings that would hide a part."""
    return re.sub("[げけ]た|ゲタ", "桁", re.sub("鋼[・/]コンクリト", "鋼", fold(words).replace("-", "")))


def _first_found(patterns: _Patterns, words: str) -> str | None:
    return next((name for name, pattern in patterns.items() if pattern.search(words)), None)


def _read_span(words: str) -> _Span:
    """Read one span. RC床版 is a deck where girders are named beside it, and otherwise a slab bridge."""
    whole = _Span(_first_found(_MATERIALS, words), _first_found(_FORMS, words), None, bool(_COMPOSITE.search(words)))
    deck = _first_found(_DECKS_IN_A_TYPE, words)
    if deck is None:
        return whole
    rest = _DECKS_IN_A_TYPE[deck].sub("+", words).replace("+桁", "")
    form = _first_found(_FORMS, rest)
    is_a_deck = deck == "other" or form in _GIRDERS or _first_found(_MATERIALS, rest) == "steel"
    return whole._replace(form=form, deck=deck) if is_a_deck else whole


def _spans(words: str) -> Iterator[_Span]:
    """Split a mixed bridge into its spans. 鋼橋・箱桁 is one span, and both spans of RC床版＋T桁 are of RC."""
    span = _Span()
    for part in map(_read_span, _BETWEEN_SPANS.split(_plain(words))):
        if (span.form and part.form) or (span.material and part.material and span.material != part.material):
            yield span
            span = part.completed_by(_Span(None if part.form == "steel_girder" else span.material))
        else:
            span = span.completed_by(part)
    yield span


def _of_mixed(kinds: Iterable[DeckKind]) -> DeckKind:
    """One span with a deck is enough, and a bridge is set aside only if every span is known to have none."""
    return min(kinds, key=["rc", "pc", "unknown", "other"].index)


@lru_cache(maxsize=4096)
def kind_by_type(words: str) -> DeckKind:
    """Find the kind of deck that a type of bridge implies. A later column adds only what the earlier ones omit."""
    spans = [_Span()]
    for column in words.split(PARTS):
        spans = [span.completed_by(more) for span in spans for more in _spans(column)]
        spans = list(dict.fromkeys(spans))
    return _of_mixed(span.kind for span in spans)


@lru_cache(maxsize=4096)
def kind_by_deck(words: str) -> DeckKind:
    """Find the kind of deck that a ledger states."""
    parts = (_first_found(_DECKS, part) for part in _BETWEEN_SPANS.split(_plain(words)))
    return _of_mixed([_as_kind(found) for found in parts if found] or ["unknown"])
