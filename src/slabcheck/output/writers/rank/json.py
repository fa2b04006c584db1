"""Writes `json` for `rank`, and makes the same records for the API."""

from collections.abc import Iterable, Iterator

import orjson

from ....engine.outcome import BatchOutcome
from ....model.results import Ranked, RankedRun
from ....model.text import Lang
from ....running.agreement import curve_agreement, grade_agreement
from ....running.deck_kinds import DECK_KINDS
from ....running.rank import RankedBatch
from ....running.rank_messages import WEAK_IN_BENDING
from ....running.ranking import LIST_NAMES, OTHER, SURVEY, Ranking
from ....running.summary import Summary
from ...cases.records import Record, notice_records, result_records
from ...files.spool import Spool, reordered
from ...files.stream import Stream
from ...views.rank import defaults_of, lacks_of, why_unranked
from ..base import Style
from ..json import JsonWriter, run_of


def deck_records(outcome: BatchOutcome, lang: Lang, explain: bool) -> Iterator[Record]:
    """Yield a record for each deck of a batch. What depends on the whole run is left for `with_places`."""
    assert isinstance(outcome, RankedBatch)
    lists, kinds = outcome.scores.lists.tolist(), outcome.kinds.tolist()
    for row, record in enumerate(result_records(outcome, lang, explain)):
        omitted = {id: why for id, why in record["omitted"].items() if why}
        if lists[row] in (SURVEY, OTHER):
            omitted["rank"] = why_unranked(outcome, row)(lang)
        by = outcome.order.id_of(lists[row])
        yield record | {
            "omitted": omitted,
            "rank": None,
            "takeda_rank": None,
            "ranked_by": by and by.id,
            "defaults": defaults_of(outcome, row),
            "lacks": [lack.key for lack in lacks_of(outcome, row) if lack.key],
            "deck_kind": DECK_KINDS[kinds[row]],
            "survey_order": None,
            "weak_in_bending": False,
            "list": LIST_NAMES[lists[row]],
        }


def with_places(records: Iterable[Record], ranking: Ranking, lang: Lang) -> Iterator[Record]:
    """Fill in each deck's place in its list. The records stay in the order of the input."""
    columns = (ranking.ranks, ranking.takeda_ranks, ranking.survey_orders, ranking.weak_in_bending)
    for record, rank, takeda, survey, weak in zip(records, *(column.tolist() for column in columns), strict=True):
        yield record | {
            "values": {"rank": float(rank), **record["values"]} if rank else record["values"],
            "notes": record["notes"] + notice_records([WEAK_IN_BENDING] * weak, lang),
            "rank": rank or None,
            "takeda_rank": takeda or None,
            "survey_order": survey or None,
            "weak_in_bending": weak,
        }


def ranked_run(results: list[Ranked], summary: Summary, lang: Lang) -> RankedRun:
    ranking = summary.ranking
    assert ranking is not None
    more = {"results": results, "agreement": curve_agreement(ranking), "grade_agreement": grade_agreement(ranking)}
    return RankedRun.model_validate(dict(run_of([], summary, lang)) | more)


class RankJsonWriter(JsonWriter):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._records = Spool[Record]()

    def add(self, outcome: BatchOutcome) -> None:
        for record in deck_records(outcome, self.lang, self.style.explain):
            self._records.add(record)

    def finish(self, summary: Summary) -> None:
        ranking = summary.ranking
        assert ranking is not None
        texts = map(orjson.dumps, with_places(self._records, ranking, self.lang))
        self.write_results(map(orjson.loads, reordered(texts, ranking.positions)))
        self.write_rest(ranked_run([], summary, self.lang))
