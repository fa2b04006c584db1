"""`csv` for `rank`."""

from collections.abc import Iterator

from ....engine.outcome import BatchOutcome
from ....engine.remarks import Message
from ....model.columns import Index, Mask
from ....model.text import Lang
from ....running.rank import RankedBatch
from ....running.ranking import MAIN, PC, UNRANKED, WRONG, Ranking
from ....running.summary import Summary
from ...files.stream import Stream
from ...views.common import keep_first_notes
from ..base import Style
from ..columns import UTILISATION, ColumnBatch, Words, by_case, named
from ..csv import CsvWriter


def scored_batch(outcome: BatchOutcome, lang: Lang) -> ColumnBatch:
    """The ranks are filled in once they are known."""
    assert isinstance(outcome, RankedBatch)
    batch, size = by_case(outcome, lang), outcome.cases.size
    ids = [str(outcome.order.id_of(place) or "") for place in (MAIN, PC, UNRANKED, WRONG)]
    lacks: dict[str, Mask] = {}
    for lack, cases in outcome.lacks.items():
        name = lack.key or "no_value"
        lacks[name] = lacks.get(name, False) | cases
    first: Words = {**batch.first, "rank": [], "takeda_rank": []}
    last: Words = {
        "ranked_by": [ids[place] for place in outcome.scores.lists.tolist()],
        "defaults": named(outcome.defaults, size),
        "lacks": named(lacks, size),
        **{name: batch.last[name] for name in ("warnings", "errors")},
    }
    leading = {str(id): outcome.value(id) for id in outcome.ids}
    numbers = leading | {id: values for id, values in batch.numbers.items() if id != UTILISATION}
    return ColumnBatch(first, numbers, last, batch.carried)


def _texts(ranks: Index) -> list[str]:
    return [str(rank or "") for rank in ranks.tolist()]


class RankCsvWriter(CsvWriter):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._notes: dict[str, Message] = {}

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        keep_first_notes(outcome, self._notes)
        return scored_batch(outcome, self.lang)

    def _with_ranks(self, ranking: Ranking) -> Iterator[ColumnBatch]:
        start = 0
        for batch in self.batches:
            rows = slice(start, start + batch.size)
            start += batch.size
            batch.first.update(rank=_texts(ranking.ranks[rows]), takeda_rank=_texts(ranking.takeda_ranks[rows]))
            yield batch

    def finish(self, summary: Summary) -> None:
        assert summary.ranking is not None
        self.write(self._with_ranks(summary.ranking), summary.ranking.positions)
        # A CSV file has no room for these.
        self.remarks += [note.text for note in self._notes.values()]
