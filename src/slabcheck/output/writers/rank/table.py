"""`table` and `markdown` for `rank`."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ....engine.outcome import BatchOutcome
from ....engine.remarks import Message
from ....model.text import Text, joined, plain
from ....model.units import unit_label
from ....running.rank import ASSUMED_DRY, NO_FORECAST, RankedBatch
from ....running.rankable import CAUSES
from ....running.ranking import MAIN, PC, UNRANKED, WRONG, Ranking
from ....running.summary import Summary
from ...cases.case_result import CaseResult
from ...files.stream import Stream
from ...layout.blocks import Block, Paragraph, Row, Table
from ...layout.numbers import utilisation
from ...views.common import about, case_label, keep_first_notes, warning_blocks
from ...views.page import CASE, NONE, Page
from ...views.rank import DEFAULTS, LACKS, RANK, conclusions, defaults_of, figure, key_name, title_of, why_unranked
from ...views.verdicts import LISTED, counted
from ..base import Style, Writer
from ..tables import draw, explanations, keep

MOST = 60
"""Rows of each list."""
_CUT = Text(
    "{:,} more are not shown. Add --all, or -o FILE.xlsx.",
    "ほか {:,} 件は省略しました。--all か -o FILE.xlsx で出力します。",
)
_HEADINGS = (
    plain("S"),
    Text("", "状態"),
    Text("Trucks\na day", "大型車\n台/日"),
    Text("Age", "供用\n年数"),
    Text("Takeda\nrank", "竹田式\n順位"),
    Text("Bending\nratio", "曲げ\nの比"),
)
_LINE = Text("{} (line {})", "{} ({} 行目)")


class _Line(NamedTuple):
    file: str
    name: str
    line: int | None
    defaults: list[str]
    lacks: Text
    warnings: list[Message]
    dry: bool
    causes: list[float]


class RankTableWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._lines: dict[int, _Line] = {}
        """By position: the worst of each batch, and so of the run."""
        self._count = self._dry = 0
        self._warnings: dict[str, Text] = {}
        self._notes: dict[str, Message] = {}
        self._explained: list[CaseResult] = []
        self._most = None if style.everything else MOST

    def add(self, outcome: BatchOutcome) -> None:
        assert isinstance(outcome, RankedBatch)
        cases, lists, dry = outcome.cases, outcome.scores.lists, outcome.assumed_dry
        causes = np.array([outcome.value(id) for id in CAUSES]).T
        order = outcome.order.sorted(lists, outcome.scores.scores)
        for place in (MAIN, PC, UNRANKED, WRONG):
            for row in order[lists[order] == place][: self._most].tolist():
                named = cases.labels.files[row], cases.labels.names[row], cases.place("", row).line
                said = defaults_of(outcome, row), why_unranked(outcome, row), outcome.warnings(row)
                self._lines[self._count + row] = _Line(*named, *said, bool(dry[row]), causes[row].tolist())
        self._count += cases.size
        self._dry += int(dry.sum())
        outcome.keep_first_warnings(self._warnings)
        keep_first_notes(outcome, self._notes)
        if self.style.explain:
            keep(self._explained, outcome)

    def _labels(self, shown: list[int]) -> dict[int, str]:
        """Two bridges of one name are told apart by their lines."""
        lines = {at: self._lines[at] for at in shown}
        several = len({line.file for line in lines.values()}) > 1
        labels = {at: case_label(line.file, line.name, several) for at, line in lines.items()}
        uses = Counter(labels.values())
        twins = [at for at, label in labels.items() if uses[label] > 1 and lines[at].line]
        return labels | {at: _LINE.fill(labels[at], lines[at].line)(self.lang) for at in twins}

    def _cells(self, ranking: Ranking, at: int) -> list[str]:
        s, wet, trucks, age = self._lines[at].causes
        figures: list[tuple[float, Callable[[float], str]]] = [
            (float(ranking.all.scores[at]), figure),
            (s, "{:.2f}".format),
            (wet, lambda wet: (Text("wet", "湿潤") if wet else Text("dry", "乾燥"))(self.lang)),
            (trucks, "{:.0f}".format),
            (age, "{:.0f}".format),
            (ranking.takeda_ranks[at] or np.nan, str),
            (float(ranking.all.bending[at]), utilisation),
        ]
        return [NONE if np.isnan(value) else form(value) for value, form in figures]

    def _ranked(self, ranking: Ranking, place: int, labels: dict[int, str]) -> Iterator[Block]:
        """A mark stands for the defaults that a row takes beyond those of every row, as the keys would not fit."""
        lang, by = self.lang, ranking.order.id_of(place)
        assert by is not None
        taken = [self._lines[at].defaults for at in labels]
        shared = [path for path in taken[0] if all(path in paths for paths in taken)]
        own = [tuple(path for path in paths if path not in shared) for paths in taken]
        marks = {paths: f"*{number}" for number, paths in enumerate(dict.fromkeys(filter(None, own)), 1)}
        value = Text("Wear", "疲労度") if by.endswith("_wear_years") else Text("Value", "値")
        headings = [RANK, CASE, joined([value, unit_label(by)], plain("\n")), *_HEADINGS, *[plain("")] * bool(marks)]
        rows = [
            Row([str(ranking.ranks[at]), label, *self._cells(ranking, at), *[marks.get(paths, "")] * bool(marks)])
            for (at, label), paths in zip(labels.items(), own, strict=True)
        ]
        yield Table(title_of(ranking, place)(lang), [heading(lang).strip() for heading in headings], rows, labels=2)
        if shared or marks:
            yield Paragraph(DEFAULTS(lang), "strong")
        for paths, mark in ({tuple(shared): Text("All", "共通")(lang)} | marks).items():
            if paths:
                yield Paragraph(f"{mark}: {joined(map(key_name, paths), LISTED)(lang)}", lead="- ")

    def _blocks(self, summary: Summary) -> Iterator[Block]:
        lang, ranking = self.lang, summary.ranking
        assert ranking is not None
        yield from explanations(Page(self._explained, summary, lang))
        lists = np.minimum(ranking.all.lists, UNRANKED)[ranking.positions]
        whole = {place: ranking.positions[lists == place] for place in (MAIN, PC, UNRANKED)}
        shown = {place: positions[: self._most].tolist() for place, positions in whole.items() if len(positions)}
        labels = self._labels([at for positions in shown.values() for at in positions])
        for place, positions in shown.items():
            if place == UNRANKED:
                rows = [Row([labels[at], self._lines[at].lacks(lang)]) for at in positions]
                yield Table(title_of(ranking, place)(lang), [CASE(lang), LACKS(lang)], rows, words=(1,))
            else:
                yield from self._ranked(ranking, place, {at: labels[at] for at in positions})
            if hidden := len(whole[place]) - len(positions):
                yield Paragraph(_CUT.fill(hidden)(lang))
        yield from self._said(summary, labels)
        *agreement, totals = conclusions(ranking, lang)
        yield from map(Paragraph, agreement)
        yield Paragraph(totals, "bad" if summary.exit_code else "strong")

    def _said(self, summary: Summary, labels: dict[int, str]) -> Iterator[Block]:
        lang, cut = self.lang, len(labels) < self._count
        if self._warnings:
            listed = [(label, w.code, w.text) for at, label in labels.items() for w in self._lines[at].warnings]
            yield from warning_blocks(listed, self._count, self._warnings if cut else {}, summary, lang)
        yield Paragraph(Text("Notes", "注記")(lang), "strong")
        if self._dry:
            dry = about([label for at, label in labels.items() if self._lines[at].dry], self._count, lang)
            yield Paragraph((f"[{counted(self._dry)(lang)}] " if cut else dry) + ASSUMED_DRY(lang), "warning", "- ")
        for text in dict.fromkeys([*(note.text for note in self._notes.values()), NO_FORECAST.text]):
            if text != ASSUMED_DRY:
                yield Paragraph(text(lang), "", "- ")

    def finish(self, summary: Summary) -> None:
        draw(self._blocks(summary), self.stream, self.style.format)
