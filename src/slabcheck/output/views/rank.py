"""What `rank` says of a deck and of the whole run, in any format."""

from collections.abc import Iterator

import numpy as np

from ...model.keys import key_of
from ...model.results import GradeAgreement
from ...model.text import Text, joined, plain
from ...running.agreement import curve_agreement, grade_agreement
from ...running.deck_kinds import DECK_KINDS, NO_DECK, PC_DECK, RC_DECK, UNKNOWN_DECK
from ...running.rank import Lack, RankedBatch
from ...running.ranking import BAD_INPUT, OTHER, PC, SURVEY, Ranking
from ..layout.numbers import significant
from .verdicts import LISTED, counted

RANK, TAKEDA_RANK = Text("Rank", "順位"), Text("Rank on Takeda's curve", "竹田式の順位")
LACKS, DECK = Text("Lacks", "不足している項目"), Text("Deck", "床版")
GRADE, TYPE = Text("Grade", "判定区分"), Text("Type", "形式")
_KINDS = {
    RC_DECK: plain("RC"),
    PC_DECK: plain("PC"),
    NO_DECK: Text("other", "その他"),
    UNKNOWN_DECK: Text("unknown", "不明"),
}
_NO_DECK = Text("It has no RC deck on girders.", "桁で支持された RC 床版がない。")

_ONE_SECTION = Text(
    "The ranked decks all have the same section, so the order is only that of age and traffic, and of any water or "
    "impact that the ledger gives.",
    "順位のある床版はすべて同じ断面なので、この順位は供用年数と交通量 (台帳にあれば漏水と衝撃も) の順にすぎない。",
)
_CURVES = Text(
    "Takeda's curve has {0} of these worst {1} among its own worst {1}. The rank correlation is {2:.2f}.",
    "上位 {1} 件のうち {0} 件は、竹田式でも上位 {1} 件に入る。順位相関係数は {2:.2f} である。",
)
_GRADES = Text(
    "Against this ledger's grades: {0:,} of {1:,} decks are graded III or IV. Pair one of those with one graded I or "
    "II, and {2}. Tossing a coin would give 50.{3}",
    "この台帳の判定区分との比較: {1:,} 件のうち {0:,} 件が III・IV である。"
    "III・IV の橋と I・II の橋を 1 件ずつ比べると、{2}。でたらめに並べれば 50 回である。{3}",
)
_BY_AGE = Text(
    "age alone picks the bad one {:.0f} times in 100", "古い方が III・IV であるのは 100 回中 {:.0f} 回である"
)
_BY_BOTH = Text(
    "wear picks the bad one {:.0f} times in 100, and age alone {:.0f} times",
    "III・IV の方を当てるのは、疲労度では 100 回中 {:.0f} 回、供用年数だけでは {:.0f} 回である",
)
_NO_BETTER = Text(" So here wear does no better than age.", "この台帳では、疲労度は供用年数に勝らない。")
_SET_ASIDE = Text(
    "Set aside, as having no RC deck on girders: {:,} (slab bridges, culverts, PC girders, steel decks and the like).",
    "桁で支持された RC 床版がない {:,} 件 (床版橋、溝橋、PC 桁橋、鋼床版など) は対象外とした。",
)


def figure(value: float) -> str:
    """Print a wear. It spans many powers of ten, and deserves no more than three figures."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if 1000 <= abs(rounded) < 1e6 else significant(value, 3)


def key_name(path: str) -> Text:
    return Text(path, key_of(path).label.ja)


def deck_name(outcome: RankedBatch, row: int) -> Text:
    return Text("RC, presumed", "RC (推定)") if outcome.presumed[row] else _KINDS[int(outcome.kinds[row])]


def defaults_of(outcome: RankedBatch, row: int) -> list[str]:
    return [path for path, cases in outcome.defaults.items() if cases[row]]


def lacks_of(outcome: RankedBatch, row: int) -> list[Lack]:
    return [lack for lack, cases in outcome.lacks.items() if cases[row]]


def reasons_for_no_rank(outcome: RankedBatch, row: int) -> list[Text]:
    """List what keeps a case from a rank: its bad input, its having no deck, or what it lacks."""
    place = outcome.scores.lists[row]
    if place <= PC:
        return []
    if place == BAD_INPUT:
        keys = dict.fromkeys(fault.place.key for fault in outcome.faults(row) if fault.place.key and not fault.unknown)
        return [Text("bad input{}", "入力エラー{}").fill(f" ({', '.join(keys)})" if keys else "")]

    def words(lack: Lack) -> Text:
        if lack.reason:
            return outcome.evaluator.words(lack.reason, row)
        return Text("{} (unknown)", "{} (不明)").fill(key_name(lack.key)) if lack.unknown else key_name(lack.key)

    return list(map(words, lacks_of(outcome, row))) or [_NO_DECK]


def why_unranked(outcome: RankedBatch, row: int) -> Text:
    return joined(reasons_for_no_rank(outcome, row), LISTED)


def title_of(ranking: Ranking, place: int) -> Text:
    """The title of one of the lists."""
    by = ranking.order.id_of(place)
    if by is None:
        return _survey_title(ranking) if place == SURVEY else Text("Not ranked, for bad input", "入力エラーで順位なし")
    first = Text("smallest", "小さい") if ranking.order.least_first else Text("largest", "大きい")
    kind = Text("PC slabs, ranked", "PC 床版の順位") if place == PC else Text("Ranked", "順位")
    return Text("{} by {}, {} first", "{}: {}の{}順").fill(kind, Text(by.id, by.label.ja), first)


def _survey_title(ranking: Ranking) -> Text:
    if ranking.all.grades[ranking.all.lists == SURVEY].any():
        return Text("To survey: worst grade first, then oldest", "調査する橋: 判定区分の悪い順、次に古い順")
    return Text("To survey: oldest first", "調査する橋: 古い順")


def _against_grades(found: GradeAgreement) -> Text:
    age = round(100 * found.age_auc)
    if found.wear_auc is None:
        return _GRADES.fill(found.bad, found.count, _BY_AGE.fill(age), "")
    wear = round(100 * found.wear_auc)
    return _GRADES.fill(found.bad, found.count, _BY_BOTH.fill(wear, age), _NO_BETTER if wear <= age else "")


def evidence(ranking: Ranking) -> Iterator[Text]:
    """Say how far the order can be trusted."""
    if ranking.has_one_section and ranking.order.is_wear:
        yield _ONE_SECTION
    if curves := curve_agreement(ranking):
        yield _CURVES.fill(curves.shared, curves.worst, curves.spearman)
    if grades := grade_agreement(ranking):
        yield _against_grades(grades)


def set_aside(ranking: Ranking) -> Iterator[Text]:
    if count := ranking.counts[OTHER]:
        yield _SET_ASIDE.fill(count)


def totals(ranking: Ranking) -> Text:
    """Count each list. Of the survey list, it says how many are there only because their type says too little."""
    counts = ranking.counts
    kinds = np.bincount(ranking.all.kinds[ranking.all.lists == SURVEY], minlength=len(DECK_KINDS))
    has_types = counts[OTHER] or kinds[RC_DECK]
    unknown = Text(" ({:,} of unknown kind)", " (うち種別不明 {:,})").fill(kinds[UNKNOWN_DECK])
    parts = [
        Text("{:,} ranked", "順位あり {:,}").fill(ranking.ranked_count),
        Text("{:,} to survey{}", "要調査 {:,}{}").fill(
            counts[SURVEY], unknown if has_types and kinds[UNKNOWN_DECK] else ""
        ),
        *([Text("{:,} set aside", "対象外 {:,}").fill(counts[OTHER])] if counts[OTHER] else []),
        Text("{:,} with bad input", "入力エラー {:,}").fill(counts[BAD_INPUT]),
    ]
    return Text("{}: {}.", "{}: {}。").fill(counted(ranking.size), joined(parts, LISTED))
