"""`xlsx` for `rank`."""

from collections.abc import Iterator, Sequence

from ....engine.outcome import BatchOutcome
from ....model.text import Text, joined
from ....running.rank import RankedBatch
from ....running.rankable import CAUSES
from ....running.ranking import BENDING, MAIN, PC, WEAR, Ranking
from ....running.summary import Summary
from ...cases.case_result import CaseResult
from ...views.rank import DEFAULTS, LACKS, RANK, TAKEDA_RANK, conclusions, defaults_of, key_name, title_of, why_unranked
from ...views.verdicts import LISTED
from ..columns import ColumnBatch
from ..xlsx.answer import PROBLEMS, Columns
from ..xlsx.cells import Cell, Styled
from ..xlsx.writer import CaseRow, XlsxWriter
from .csv import scored_batch

_PC_RANK = Text("Rank among PC slabs", "PC 床版の順位")
_DRY = Text("Assumed dry", "乾燥と仮定")


class RankXlsxWriter(XlsxWriter):
    columns = Columns((RANK, _PC_RANK, TAKEDA_RANK, LACKS), (_DRY, DEFAULTS, PROBLEMS))
    title = Text("Ranking", "順位")
    _keys: Sequence[str] = ()

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        return scored_batch(outcome, self.lang)

    def key_values(self) -> Sequence[str]:
        return self._keys

    def answer(self, case: CaseResult) -> dict[Text, Cell]:
        outcome, row, lang = case.outcome, case.row, self.lang
        assert isinstance(outcome, RankedBatch)
        lacks = why_unranked(outcome, row)(lang)
        return {
            LACKS: Styled(lacks, tone="bad" if case.status == "error" else "warning") if lacks else None,
            _DRY: Text("yes", "該当")(lang) if outcome.assumed_dry[row] else None,
            DEFAULTS: joined(map(key_name, defaults_of(outcome, row)), LISTED)(lang),
        }

    def _with_ranks(self, ranking: Ranking) -> Iterator[CaseRow]:
        places = zip(ranking.all.lists.tolist(), ranking.ranks.tolist(), ranking.takeda_ranks.tolist(), strict=True)
        for entry, (place, rank, takeda) in zip(self.entries, places, strict=True):
            if rank:
                entry.answer[RANK if place == MAIN else _PC_RANK] = Styled(rank, "0", "strong")
            if takeda and place == MAIN:
                entry.answer[TAKEDA_RANK] = Styled(takeda, "0")
            yield entry

    def finish(self, summary: Summary) -> None:
        ranking = summary.ranking
        assert ranking is not None
        lists = [place for place in (MAIN, PC) if ranking.counts[place]]
        self.filled |= {RANK, TAKEDA_RANK, *([_PC_RANK] if PC in lists else [])}
        ranked_by = [str(ranking.order.id_of(place)) for place in lists]
        self._keys = list(dict.fromkeys([*ranked_by, WEAR, BENDING, *CAUSES]))
        said = [*(title_of(ranking, place)(self.lang) for place in lists), *conclusions(ranking, self.lang)]
        self.write(self._with_ranks(ranking), summary, said, ranking.positions)
