"""What `rank` says of a deck and of the whole run, in any format."""

from collections.abc import Iterator

from ...model.keys import key_of
from ...model.text import Lang, Text, joined
from ...running.rank import Lack, RankedBatch
from ...running.ranking import MAIN, PC, UNRANKED, WRONG, Ranking
from ..layout.numbers import significant
from .verdicts import LISTED, counted

RANK, TAKEDA_RANK = Text("Rank", "順位"), Text("Rank on Takeda's curve", "竹田式の順位")
DEFAULTS, LACKS = Text("Defaults taken", "既定値とした項目"), Text("Lacks", "不足している項目")


def figure(value: float) -> str:
    """Wear spans many powers of ten, and deserves no more than three figures."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if 1000 <= abs(rounded) < 1e6 else significant(value, 3)


def key_name(path: str) -> Text:
    return Text(path, key_of(path).label.ja)


def defaults_of(outcome: RankedBatch, row: int) -> list[str]:
    return [path for path, cases in outcome.defaults.items() if cases[row]]


def lacks_of(outcome: RankedBatch, row: int) -> list[Lack]:
    return [lack for lack, cases in outcome.lacks.items() if cases[row]]


def why_unranked(outcome: RankedBatch, row: int) -> Text:
    """Nothing, for a deck that has a rank."""
    if faults := outcome.faults(row):
        keys = dict.fromkeys(fault.place.key for fault in faults if fault.place.key and not fault.unknown)
        return Text("bad input{}", "入力エラー{}").fill(f" ({', '.join(keys)})" if keys else "")

    def words(lack: Lack) -> Text:
        if lack.reason:
            return outcome.evaluator.words(lack.reason, row)
        return Text("{} (unknown)", "{} (不明)").fill(key_name(lack.key)) if lack.unknown else key_name(lack.key)

    return joined(map(words, lacks_of(outcome, row)), LISTED)


def title_of(ranking: Ranking, place: int) -> Text:
    by = ranking.order.id_of(place)
    if by is None:
        return Text("Not ranked", "順位なし")
    first = Text("smallest", "小さい") if ranking.order.least_first else Text("largest", "大きい")
    kind = Text("PC slabs, ranked", "PC 床版の順位") if place == PC else Text("Ranked", "順位")
    return Text("{} by {}, {} first", "{}: {}の{}順").fill(kind, Text(by.id, by.label.ja), first)


def conclusions(ranking: Ranking, lang: Lang) -> Iterator[str]:
    """How far the curves agree, then the totals."""
    if found := ranking.agreement():
        yield Text(
            "Takeda's curve has {0} of these worst {1} among its own worst {1}. The rank correlation is {2:.2f}.",
            "上位 {1} 件のうち {0} 件は、竹田式でも上位 {1} 件に入ります。順位相関係数は {2:.2f} です。",
        ).fill(found.shared, found.worst, found.spearman)(lang)
    counts = ranking.counts
    yield Text(
        "{}: {:,} ranked, {:,} not ranked for what they lack, {:,} with bad input.",
        "{}: 順位あり {:,}、情報不足で順位なし {:,}、入力エラー {:,}。",
    ).fill(counted(ranking.size), counts[MAIN] + counts[PC], counts[UNRANKED], counts[WRONG])(lang)
