"""`table` and `markdown` for `check`: a line a case, then the totals."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...engine.outcome import PARTIAL, BatchOutcome
from ...engine.remarks import Message, not_checked
from ...model.outcomes import Command
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..files.stream import Stream
from ..layout.blocks import Block, Paragraph, Row, Table
from ..views.common import (
    ANALYSES,
    RESTS_ON,
    about,
    beside_verdict,
    case_label,
    grouped,
    keep_first_notes,
    warning_blocks,
)
from ..views.omissions import Coverage, coverage_of, left_unchecked
from ..views.page import CASE, NONE, VERDICT, Page
from ..views.verdicts import GOVERNING, LISTED, RATIO, TONES, WARNINGS, WORDS, failing_warning, printed_check, totals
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
    warnings: list[Message]
    notes: list[Message]
    coverage: Coverage


def summary_cells(case: CaseResult, lang: Lang) -> list[str]:
    """The verdict, the governing check and its ratio, and the number of warnings."""
    governing = [
        (Text("detailing only", "構造細目のみ") if case.checks else Text("no check applies", "照査項目なし"))(lang),
        NONE,
    ]
    if case.status == "error":
        governing = [case.outcome.faults(case.row)[0].place.key or NONE, NONE]
    elif case.failing_warnings:
        governing = [failing_warning(case, lang), NONE]
    elif case.governing:
        line = printed_check(case, case.governing, lang)
        governing = [line.label, line.utilisation]
    return [WORDS[case.verdict](lang), *governing, str(len(case.outcome.warnings(case.row)) or "")]


class OverviewWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._lines: list[_Line] = []
        self._count = 0
        self._warnings: dict[str, Text] = {}
        self._notes: dict[str, Message] = {}
        self._explained: list[CaseResult] = []

    @property
    def _cut(self) -> bool:
        return self._count > LONG_RUN and not self.style.everything

    def add(self, outcome: BatchOutcome) -> None:
        self._count += outcome.cases.size
        used = np.nan_to_num(outcome.utilisation)
        # Bad input is on standard error already, so failed checks come first.
        rank = np.where(outcome.verdict == PARTIAL, 0.5, np.array([0, 2, 1])[outcome.status])
        rows = np.lexsort((-used, -rank))[:WORST] if self._cut else np.arange(outcome.cases.size)
        for case in (CaseResult(outcome, row) for row in rows.tolist()):
            row = Row([case.name, *summary_cells(case, self.lang)], TONES[case.verdict])
            said = case.warnings, beside_verdict(case), coverage_of(case)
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
        notes = [(label, n.code, n.text) for label, line in zip(labels, lines, strict=True) for n in line.notes]
        codes = {code for _, code, _ in notes}
        unlisted = [note for note in self._notes.values() if note.beside_verdict and note.code not in codes]
        omitted = left_unchecked([line.coverage for line in lines])
        if notes or unlisted or omitted:
            yield Paragraph(RESTS_ON(lang), "strong")
            yield from grouped(notes, computed, "", lang)
            yield from (Paragraph(_UNLISTED.fill(note.text)(lang), lead="- ") for note in unlisted)
            for omissions, positions in omitted:
                which = about([labels[position] for position in positions], computed, lang)
                yield Paragraph(which + not_checked(omissions)(lang), lead="- ")
        if self._warnings:
            listed = [(label, w.code, w.text) for label, line in zip(labels, lines, strict=True) for w in line.warnings]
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
