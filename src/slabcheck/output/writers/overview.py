"""`table` and `markdown` for `check`: a line a case, then the totals."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...engine.outcome import BESIDE_VERDICT, BatchOutcome
from ...model.results import Command
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..files.stream import Stream
from ..layout.blocks import Block, Paragraph, Row, Table
from ..views.common import (
    ANALYSES,
    GOVERNING,
    LISTED,
    RATIO,
    RESTS_ON,
    TONES,
    WARNINGS,
    WORDS,
    beside_verdict,
    case_label,
    grouped,
    keep_first_notes,
    printed_check,
    totals,
    verdict_of,
    warning_blocks,
)
from ..views.page import CASE, NONE, VERDICT, Page
from .base import Style, Writer
from .tables import draw, explanations, keep

LONG_RUN, WORST = 60, 20
HEADINGS = (CASE, VERDICT, GOVERNING, RATIO, WARNINGS)
_CUT = Text(
    "These are the {} worst. Add --all for every case, or --format csv -o FILE for every value.",
    "悪い順に {} 件です。全ケースは --all、すべての値は --format csv -o FILE で出力します。",
)
_UNLISTED = Text("[among the other cases] {}", "[表にないケース] {}")


class _Line(NamedTuple):
    badness: tuple[float, float]
    file: str
    ran: list[Command]
    row: Row
    warnings: list[tuple[str, Text]]
    notes: list[tuple[str, Text]]


def summary_cells(case: CaseResult, lang: Lang) -> list[str]:
    """The verdict, the governing check and its ratio, and the number of warnings."""
    governing = [
        (Text("detailing only", "構造細目のみ") if case.checks else Text("no check applies", "照査項目なし"))(lang),
        NONE,
    ]
    if case.status == "error":
        governing = [case.outcome.faults(case.row)[0].place.key or NONE, NONE]
    elif case.governing:
        line = printed_check(case.governing, case.row, lang)
        governing = [line.label, line.utilisation]
    return [WORDS[verdict_of(case)](lang), *governing, str(len(case.outcome.warnings(case.row)) or "")]


class OverviewWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._lines: list[_Line] = []
        self._count = 0
        self._warnings: dict[str, Text] = {}
        self._notes: dict[str, Text] = {}
        self._explained: list[CaseResult] = []

    @property
    def _cut(self) -> bool:
        return self._count > LONG_RUN and not self.style.everything

    def add(self, outcome: BatchOutcome) -> None:
        self._count += outcome.cases.size
        used = np.nan_to_num(outcome.utilisation)
        # Bad input is on standard error already, so failed checks come first.
        rank = np.array([0, 2, 1])[outcome.status]
        rows = np.lexsort((-used, -rank))[:WORST] if self._cut else np.arange(outcome.cases.size)
        for case in (CaseResult(outcome, row) for row in rows.tolist()):
            row = Row([case.name, *summary_cells(case, self.lang)], TONES[verdict_of(case)])
            said = outcome.warnings(case.row), beside_verdict(case)
            self._lines.append(_Line((rank[case.row], used[case.row]), case.file, case.commands, row, *said))
        if self._cut:
            self._lines = sorted(self._lines, key=lambda line: line.badness, reverse=True)[:WORST]
        outcome.keep_first_warnings(self._warnings)
        keep_first_notes(outcome, self._notes)
        if self.style.explain:
            keep(self._explained, outcome)

    def _said(self, summary: Summary) -> Iterator[Block]:
        """The notes and the warnings of the cases that are listed, and an example of each other kind."""
        lang, lines = self.lang, self._lines
        computed, several = sum(bool(line.ran) for line in lines), len({line.file for line in lines}) > 1
        labels = [case_label(line.file, line.row.cells[0], several) for line in lines]
        notes = [(label, *note) for label, line in zip(labels, lines, strict=True) for note in line.notes]
        unlisted = [code for code in BESIDE_VERDICT if code in self._notes and all(code != note[1] for note in notes)]
        if notes or unlisted:
            yield Paragraph(RESTS_ON(lang), "strong")
            yield from grouped(notes, computed, "", lang)
            yield from (Paragraph(_UNLISTED.fill(self._notes[code])(lang), lead="- ") for code in unlisted)
        if self._warnings:
            listed = [(label, *said) for label, line in zip(labels, lines, strict=True) for said in line.warnings]
            yield from warning_blocks(listed, computed, self._warnings if self._cut else {}, summary, lang)

    def _blocks(self, summary: Summary) -> Iterator[Block]:
        lang, headings = self.lang, [heading(self.lang) for heading in HEADINGS]
        yield from explanations(Page(self._explained, summary, lang))
        if self._cut:
            several = len({line.file for line in self._lines}) > 1
            rows = [
                line.row._replace(cells=[f"{line.file}: " * several + line.row.cells[0], *line.row.cells[1:]])
                for line in self._lines
            ]
            yield Table("" if several else self._lines[0].file, headings, rows, words=(1, 2))
            yield Paragraph(_CUT.fill(WORST)(lang))
        for file, group in groupby(() if self._cut else self._lines, key=lambda line: line.file):
            lines = list(group)
            ran = [name(lang) for command, name in ANALYSES.items() if any(command in line.ran for line in lines)]
            title = f"{file} ({LISTED(lang).join(ran) or Text('not run', '未計算')(lang)})"
            yield Table(title, headings, [line.row for line in lines], words=(1, 2))
        yield from self._said(summary)
        if summary.commands:
            counts = LISTED(lang).join(
                f"{ANALYSES[command](lang)} {count:,}" for command, count in summary.commands.items()
            )
            yield Paragraph(Text("Analyses run: {}.", "実行した解析: {}。").fill(counts)(lang))
        yield totals(summary, lang)

    def finish(self, summary: Summary) -> None:
        draw(self._blocks(summary), self.stream, self.style.format)
