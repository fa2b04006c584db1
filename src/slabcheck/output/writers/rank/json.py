"""`json` for `rank`, and the same for the API."""

from collections.abc import Iterable, Iterator

from ....engine.outcome import BatchOutcome
from ....model.results import Ranked, RankedRun
from ....model.text import Lang
from ....running.rank import RankedBatch
from ....running.ranking import UNRANKED, Ranking
from ....running.summary import Summary
from ...cases.case_result import each
from ...cases.records import results_of
from ...files.spool import Spool, reordered
from ...files.stream import Stream
from ...views.rank import defaults_of, lacks_of, why_unranked
from ..base import Style
from ..json import JsonWriter, run_of


def unplaced(outcome: BatchOutcome, lang: Lang, explain: bool) -> Iterator[Ranked]:
    """A batch's results, whose ranks are not yet known."""
    assert isinstance(outcome, RankedBatch)
    for case in each(outcome):
        (result,), row = results_of(case, lang, explain), case.row
        place = int(outcome.scores.lists[row])
        omitted = {id: why for id, why in result.omitted.items() if why}
        if place == UNRANKED:
            omitted["rank"] = why_unranked(outcome, row)(lang)
        more = {
            "omitted": omitted,
            "ranked_by": outcome.order.id_of(place),
            "defaults": defaults_of(outcome, row),
            "lacks": [lack.key for lack in lacks_of(outcome, row) if lack.key],
        }
        yield Ranked.model_validate(dict(result) | more)


def placed(results: Iterable[Ranked], ranking: Ranking) -> Iterator[Ranked]:
    """The run's results with their ranks, still in the order of the input."""
    for result, rank, takeda in zip(results, ranking.ranks.tolist(), ranking.takeda_ranks.tolist(), strict=True):
        values = {"rank": float(rank), **result.values} if rank else result.values
        yield result.model_copy(update={"rank": rank or None, "takeda_rank": takeda or None, "values": values})


def ranked_run(results: list[Ranked], summary: Summary, lang: Lang) -> RankedRun:
    assert summary.ranking is not None
    more = {"results": results, "agreement": summary.ranking.agreement()}
    return RankedRun.model_validate(dict(run_of([], summary, lang)) | more)


class RankJsonWriter(JsonWriter):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._results = Spool[Ranked]()

    def add(self, outcome: BatchOutcome) -> None:
        for result in unplaced(outcome, self.lang, self.style.explain):
            self._results.add(result)

    def finish(self, summary: Summary) -> None:
        assert summary.ranking is not None
        texts = (result.model_dump_json(indent=2).encode() for result in placed(self._results, summary.ranking))
        for text in reordered(texts, summary.ranking.positions):
            self.write_result(text.decode())
        self.write_rest(ranked_run([], summary, self.lang))
