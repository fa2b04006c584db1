"""Writes `xlsx` for `rank`. The first sheet has every bridge, so that it can be filled in and run again as it is."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ....analyses.design import BENDING_RATIO
from ....engine.outcome import BatchOutcome, exceeds
from ....model.columns import Index
from ....model.sources import FIRST_RESULT_COLUMN
from ....model.text import Text
from ....running import deck_kinds, rank_messages
from ....running.rank import OF_ANY_BRIDGE, RankedBatch
from ....running.rank_messages import WEAK_IN_BENDING
from ....running.rankable import CAUSES, MATSUI_WEAR
from ....running.ranking import BAD_INPUT, MAIN, OTHER, PC, SURVEY
from ....running.summary import Summary
from ...files.stream import Stream
from ...layout.numbers import utilisation
from ...views import rank as view
from ...views.page import CASE
from ...views.verdicts import LISTED
from ..base import Style
from ..columns import ColumnBatch, named
from ..xlsx.answer import FILE, PROBLEMS, AnswerColumns
from ..xlsx.cells import Cell, Styled, as_printed
from ..xlsx.sheets import StreamedSheet
from ..xlsx.writer import CaseRow, XlsxWriter
from .csv import scored_batch
from .survey_columns import columns_to_fill, typing_help

_LISTS = {
    MAIN: Text("ranked", "順位あり"),
    PC: Text("ranked", "順位あり"),
    SURVEY: Text("survey", "要調査"),
    OTHER: Text("other", "対象外"),
    BAD_INPUT: Text("bad input", "入力エラー"),
}
_PC_RANK, _SURVEY_ORDER = Text("Rank among PC slabs", "PC 床版の順位"), Text("Survey order", "調査順")
_WEAK, _DRY = Text("Weak in bending", "曲げに弱い"), Text("Assumed dry", "乾燥と仮定")
_DEFAULTS = Text("Defaults taken", "既定値とした項目")
_YES = Text("yes", "該当")
_FILL_IN = Text(
    "Fill in the yellow cells of the first sheet, and give this workbook to --cases, with the same files and options.",
    "最初のシートの黄色のセルに記入し、このブックを --cases に指定して、"
    "同じファイルとオプションで再度実行してください。",
)
_WIDE_LEDGER = 15
"""With more columns than this, a ledger's names, types and grades are out of sight of the results."""


class RankXlsxWriter(XlsxWriter):
    columns = AnswerColumns(
        (FIRST_RESULT_COLUMN, FILE, CASE, view.RANK, _PC_RANK, _SURVEY_ORDER, view.TAKEDA_RANK, view.GRADE, view.DECK),
        (_WEAK, _DRY, view.TYPE, view.LACKS, _DEFAULTS, PROBLEMS),
    )
    title = Text("Ranking", "順位")

    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._keys: Sequence[str] = ()
        self._lacked: set[str] = set()
        self._given: set[str] = set()
        """The keys and the results that some case has."""
        self._to_fill: dict[str, str] = {}
        """The header of each key that is to be filled in."""
        self._places: dict[Text, Index] = {}
        """Each case's place in each order of the run, or 0."""
        self._weak: set[int] = set()

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        return scored_batch(outcome, self.lang)

    def answers(self, outcome: BatchOutcome) -> Iterator[tuple[dict[Text, Cell], Sequence[str]]]:
        assert isinstance(outcome, RankedBatch)
        lang, cases = self.lang, outcome.cases
        self._given |= {*outcome.values, *(path for path, column in cases.columns.items() if column.given.any())}
        taken = {view.key_name(path)(lang): rows for path, rows in outcome.defaults.items()}
        defaults, is_wide = named(taken, cases.size, LISTED(lang)), len(cases.labels.own) > _WIDE_LEDGER
        has_kinds = cases.has(deck_kinds.TYPE, deck_kinds.STATED_DECK).any()
        for row, (place, dry) in enumerate(zip(outcome.scores.lists.tolist(), outcome.assumed_dry, strict=True)):
            cells: dict[Text, Cell] = {
                FIRST_RESULT_COLUMN: Styled(_LISTS[place](lang), tone="bad")
                if place == BAD_INPUT
                else _LISTS[place](lang)
            }
            if place <= PC:
                cells |= {_DRY: _YES(lang) if dry else None, _DEFAULTS: defaults[row]}
            else:
                cells[view.LACKS] = view.why_unranked(outcome, row)(lang)
            if has_kinds:
                cells[view.DECK] = view.deck_name(outcome, row)(lang)
            if is_wide:
                cells[view.GRADE] = cases.value(rank_messages.GRADE, row)
                cells[view.TYPE] = cases.value(deck_kinds.TYPE, row)
            lacks = [lack.key for lack in view.lacks_of(outcome, row) if lack.key] if place > PC else []
            lacks += ["steel.grade"] if outcome.lacks_steel[row] else []
            self._lacked.update(lacks)
            yield cells, lacks

    def key_values(self) -> Sequence[str]:
        return self._keys

    def input_headers(self) -> list[str]:
        """Put the empty columns after the user's own. In a wide ledger the names come first, to stay in sight."""
        names = [header for header in self.own_headers if header in self.name_headers]
        first = names[:1] if len(self.own_headers) > _WIDE_LEDGER else []
        return list(dict.fromkeys([*first, *self.own_headers, *self._to_fill.values()]))

    def marked_cells(self, row: CaseRow) -> dict[str, Cell]:
        headers = [self._to_fill[path] for path in row.lacks if path in self._to_fill]
        return {header: Styled(row.own.get(header, ""), tone="warning") for header in headers}

    def value_cell(self, id: str, value: float, digits: str) -> Cell:
        if id == BENDING_RATIO and not math.isnan(value):
            return as_printed(value, utilisation(value), "bad" if exceeds(value) else "")
        return Styled(value, digits)

    def finish_first_sheet(self, sheet: StreamedSheet) -> None:
        headers = self.input_headers()
        columns = {path: headers.index(header) for path, header in self._to_fill.items()}
        for path, column in columns.items():
            if help := typing_help(path, self.lang):
                sheet.help_typing(column, help)
        # A lacking year may be far to the left, among the ledger's own columns.
        last_ones = [column for column in columns.values() if column >= len(headers) - len(columns)]
        sheet.finish(opens_at=min(last_ones, default=None))

    def late_cells(self, position: int) -> dict[Text, Cell]:
        cells: dict[Text, Cell] = {_WEAK: Styled(_YES(self.lang), tone="bad")} if position in self._weak else {}
        for heading, places in self._places.items():
            if place := int(places[position]):
                cells[heading] = Styled(place, "0", "" if heading is view.TAKEDA_RANK else "strong")
        return cells

    def finish(self, summary: Summary) -> None:
        ranking, lang = summary.ranking, self.lang
        assert ranking is not None
        counts, is_main = ranking.counts, ranking.all.lists == MAIN
        places = {
            view.RANK: ranking.ranks * is_main,
            _PC_RANK: ranking.ranks * ~is_main,
            _SURVEY_ORDER: ranking.survey_orders,
            view.TAKEDA_RANK: ranking.takeda_ranks * (is_main & (not ranking.has_one_section)),
        }
        self._places = {heading: column for heading, column in places.items() if column.any()}
        self._weak = set(np.flatnonzero(ranking.weak_in_bending).tolist())
        self.filled |= {view.RANK, PROBLEMS, *self._places, *[_WEAK] * bool(self._weak)}
        ranked_by = [str(ranking.order.id_of(place)) for place in (MAIN, PC) if counts[place]]
        keys = [*ranked_by, MATSUI_WEAR, BENDING_RATIO, *CAUSES] if ranked_by else OF_ANY_BRIDGE
        self._keys = [id for id in dict.fromkeys(keys) if id in self._given]
        for table in (source for source in summary.sources if source.kind == "cases"):
            self._to_fill = columns_to_fill(self._lacked, self._given, table, list(self.own_headers), lang)
        self.remarks += [*view.evidence(ranking), view.totals(ranking), *[_FILL_IN] * bool(self._to_fill)]
        said = [view.title_of(ranking, place) for place in (MAIN, PC, SURVEY) if counts[place]]
        said += [*view.set_aside(ranking), *self.remarks]
        said += [Text("{}: {}", "{}: {}").fill(_WEAK, WEAK_IN_BENDING.text)] * bool(self._weak)
        self.write(summary, [text(lang) for text in said], ranking.positions)
