"""Writes `csv` for `rank`."""

from collections.abc import Iterator

from ....engine.outcome import BatchOutcome
from ....engine.remarks import Message
from ....model.columns import Index, Mask
from ....model.text import Lang
from ....running.deck_kinds import DECK_KINDS
from ....running.rank import RankedBatch
from ....running.rank_messages import WEAK_IN_BENDING
from ....running.ranking import LIST_NAMES, Ranking
from ....running.summary import Summary
from ...files.stream import Stream
from ...views.common import keep_first_notes
from ...views.rank import evidence
from ..base import Style
from ..columns import UTILISATION, ColumnBatch, Words, by_case, named
from ..csv import CsvWriter


def scored_batch(outcome: BatchOutcome, lang: Lang) -> ColumnBatch:
    """Make the columns of a batch. Those that depend on the whole run are left empty, to be filled in at its end."""
    assert isinstance(outcome, RankedBatch)
    batch, size = by_case(outcome, lang), outcome.cases.size
    ids = [str(outcome.order.id_of(place) or "") for place in range(len(LIST_NAMES))]
    places = outcome.scores.lists.tolist()
    lacks: dict[str, Mask] = {}
    for lack, cases in outcome.lacks.items():
        name = lack.key or "no_value"
        lacks[name] = lacks.get(name, False) | cases
    first: Words = {**batch.first, "rank": [], "takeda_rank": []}
    last: Words = {
        "ranked_by": [ids[place] for place in places],
        "defaults": named(outcome.defaults, size),
        "lacks": named(lacks, size),
        **{name: batch.last[name] for name in ("warnings", "errors", "verdict")},
        "list": [LIST_NAMES[place] or "" for place in places],
        "survey_order": [],
        "deck_kind": [DECK_KINDS[kind] for kind in outcome.kinds.tolist()],
        "weak_in_bending": [],
    }
    leading = {str(id): outcome.value(id) for id in outcome.ids}
    numbers = leading | {id: values for id, values in batch.numbers.items() if id != UTILISATION}
    return ColumnBatch(first, numbers, last, batch.carried)


def _texts(numbers: Index) -> list[str]:
    return [str(number or "") for number in numbers.tolist()]


class RankCsvWriter(CsvWriter):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._notes: dict[str, Message] = {}

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        keep_first_notes(outcome, self._notes)
        return scored_batch(outcome, self.lang)

    def _with_ranks(self, ranking: Ranking) -> Iterator[ColumnBatch]:
        start = 0
        last = {"survey_order": ranking.survey_orders, "weak_in_bending": ranking.weak_in_bending.astype(int)}
        for batch in self.batches:
            rows = slice(start, start + batch.size)
            start += batch.size
            batch.first.update(rank=_texts(ranking.ranks[rows]), takeda_rank=_texts(ranking.takeda_ranks[rows]))
            batch.last.update({name: _texts(column[rows]) for name, column in last.items() if name in batch.last})
            yield batch

    def finish(self, summary: Summary) -> None:
        ranking = summary.ranking
        assert ranking is not None
        self.write(self._with_ranks(ranking), ranking.positions)
        # A CSV file has no room for these.
        self.remarks += [note.text for note in self._notes.values()]
        self.remarks += [WEAK_IN_BENDING.text] * bool(ranking.weak_in_bending.any())
        self.remarks += evidence(ranking)
