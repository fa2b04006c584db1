"""The notes and warnings that only `rank` gives."""

from collections.abc import Iterator

import numpy as np

from ..analyses.fatigue import wear
from ..engine.conditions import ALWAYS
from ..engine.remarks import CaseMessage, Message, remark
from ..model.cases import Cases
from ..model.text import Text
from ..reading.tables.layout.words import is_unknown
from ..reading.values.typed import quoted
from .deck_kinds import STATED_DECK, UNKNOWN_DECK, DeckKinds

GRADE = "bridge.grade"

NO_FORECAST = remark(
    "rank_limits",
    ALWAYS,
    "A rank guides inspection. It is no forecast, life or verdict: it compares decks on a laboratory curve, and knows "
    "nothing of cracks, corrosion or frost.",
    "順位は点検の優先度の目安であり、予測・寿命・判定ではない。"
    "室内試験の曲線で床版どうしを比べたもので、ひび割れ・塩害・凍害は考慮していない。",
)
ASSUMED_DRY = Message(wear.ASSUMED_DRY.code, wear.ASSUMED_DRY.text)
PRESUMED_RC = Message(
    "presumed_rc",
    Text(
        "An RC deck is presumed from the type of bridge. Confirm it on the drawings.",
        "RC 床版かどうかは橋の形式から推定した。図面で確認すること。",
    ),
)
NO_STEEL = Message(
    "no_bending_ratio",
    Text(
        "Without steel.grade there is no bending ratio, and `check` cannot be run.",
        "鉄筋の種類 (steel.grade) がないため曲げの比は求めていない。`check` にも必要である。",
    ),
)
WEAK_IN_BENDING = Message(
    "weak_in_bending",
    Text(
        "The bending ratio is among the worst tenth, though the wear is not. Matsui's strength knows neither the span "
        "nor the distribution steel, so a weak deck can have a low wear.",
        "曲げの比は悪い方の 1 割に入るが、疲労度は入らない。"
        "松井式の耐力は支間と配力鉄筋量を考慮しないため、弱い床版でも疲労度が小さく出ることがある。",
    ),
)
UNCLEAR_DECK = Text(
    "{}: {} is not understood as RC, PC, steel or other, so the type of bridge decides.",
    "{}: {} は RC・PC・鋼・その他のどれとも読めないため、橋の形式で判断した。",
)
UNCLEAR_GRADE = Text(
    '{0}: {1} The bridge counts as ungraded. If the column has another scale, add --column "{0}=carry".',
    '{0}: {1}判定区分なしとして扱った。別の尺度の列なら --column "{0}=carry" を加えること。',
)


def ledger_warnings(cases: Cases, kinds: DeckKinds) -> Iterator[CaseMessage]:
    """Name the decks and the grades that are not understood. Neither is an error, as no number rests on them."""
    says_something = cases.column(STATED_DECK).map(lambda words: not is_unknown(words), 0) > 0

    def of_deck(row: int) -> list[Text]:
        return [UNCLEAR_DECK.fill(cases.place(STATED_DECK, row).key, quoted(cases.value(STATED_DECK, row)))]

    yield CaseMessage("unclear_deck", says_something & (kinds.stated == UNKNOWN_DECK), of_deck)
    for layer, rows in cases.stack:
        if bad := layer.bad_cells.get(GRADE):
            ungraded = np.isin(rows, list(bad)) & ~cases.column(GRADE).known
            faults = {row: bad[int(rows[row])] for row in np.flatnonzero(ungraded).tolist()}
            texts = {row: [UNCLEAR_GRADE.fill(fault.place.key, fault.text)] for row, fault in faults.items()}
            yield CaseMessage("unclear_grade", ungraded, texts.__getitem__)
