"""The writer. The headers need every column of the run, so the rows wait in a temporary file."""

import pickle
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ....engine.outcome import BatchOutcome
from ....engine.remarks import Message
from ....model.columns import Index
from ....model.text import Text, plain
from ....model.units import unit_label
from ....running.summary import Summary
from ...cases.case_result import CaseResult, each
from ...files.spool import Spool, reordered
from ...files.stream import Stream
from ...layout.blocks import Tone
from ...views import common, verdicts
from ...views.page import CASE
from ..base import Style, Writer
from ..columns import UTILISATION, ColumnBatch, by_case, trimmed
from .answer import KEY_VALUES, PROBLEMS, VERDICT_COLUMNS, labels_of, verdict_cells
from .cells import Cell, Styled, has_codes, heading, number, typed
from .record import record
from .sheets import ResultsBook, StreamedSheet, write_list, writing

_FILE = Text("File", "ファイル")
_ERROR, _WARNING = Text("Error", "エラー"), Text("Warning", "警告")
_TONES: dict[Text, Tone] = {_ERROR: "bad", _WARNING: "warning"}
_MESSAGE_HEADINGS = (_FILE, CASE, Text("Kind", "種別"), Text("Code or key", "コード・キー"), Text("Message", "内容"))
_CURVE = {
    "curvature_per_m": Text("Curvature", "曲率"),
    "moment_knm": Text("Moment", "曲げモーメント"),
    "load_kn": Text("Load", "水平力"),
    "concrete_strain": Text("Concrete strain", "圧縮縁ひずみ"),
    "steel_strain": Text("Steel strain", "鉄筋ひずみ"),
}
_CURVE_UNITS = {"moment_knm": plain("kN·m")}


class CaseRow(NamedTuple):
    """All that the sheets say of one case."""

    file: str
    name: str
    own: dict[str, str]
    answer: dict[Text, Cell]
    batch: int
    numbers: list[float]
    """Those of its batch's ids."""
    messages: list[tuple[Text, str, str]]
    points: list[list[Cell]]


class XlsxWriter(Writer):
    columns = VERDICT_COLUMNS
    title = Text("Results", "照査結果")

    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self.entries = Spool[CaseRow]()
        self.filled: set[Text] = set()
        """The headings of the first sheet that some case fills."""
        self._own: dict[str, bool] = {}
        """The user's columns, and whether each holds codes."""
        self._naming: set[str] | None = None
        """Those of them that are the name of every case."""
        self._files: set[str] = set()
        self._ids: list[list[str]] = []
        self._labels = {UTILISATION: (Text("Ratio of the governing check", "決定項目の比"), plain(""))}
        self._notes: dict[str, Message] = {}

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        return by_case(outcome, self.lang)

    def answer(self, case: CaseResult) -> dict[Text, Cell]:
        return verdict_cells(case, self.lang)

    def key_values(self) -> Sequence[str]:
        return KEY_VALUES[self.style.command]

    def _messages(self, case: CaseResult) -> list[tuple[Text, str, str]]:
        faults, warnings = case.outcome.faults(case.row), case.outcome.warnings(case.row)
        errors = [(_ERROR, fault.place.key or "", fault.describe(self.lang)) for fault in faults]
        return errors + [(_WARNING, warning.code, warning.text(self.lang)) for warning in warnings]

    def add(self, outcome: BatchOutcome) -> None:
        labels, batch = outcome.cases.labels, trimmed(self.batch(outcome), self.style.columns, outcome)
        own = {header: list(cells) for header, cells in {**labels.own, **labels.carried}.items()}
        self._own |= {header: self._own.get(header, False) or has_codes(cells) for header, cells in own.items()}
        naming = {header for header, cells in own.items() if cells == list(labels.names)}
        self._naming = naming if self._naming is None else naming & self._naming
        self._files.update(labels.files)
        self._ids.append(list(batch.numbers))
        self._labels |= labels_of(outcome)
        table = np.array(list(batch.numbers.values())).reshape(-1, batch.size).T
        for case in each(outcome):
            messages, answer = self._messages(case), self.answer(case)
            answer[PROBLEMS] = " | ".join(text for *_, text in messages)
            self.filled.update(heading for heading, cell in answer.items() if cell)
            curve = case.table("moment_curvature") if self.style.curve else []
            points = [[number(id, float(point[id] or 0)) for id in _CURVE] for point in curve]
            theirs = {header: cells[case.row] for header, cells in own.items()}
            numbers = len(self._ids) - 1, table[case.row].tolist()
            self.entries.add(CaseRow(case.file, case.name, theirs, answer, *numbers, messages, points))
        common.keep_first_notes(outcome, self._notes)

    def finish(self, summary: Summary) -> None:
        self.write(iter(self.entries), summary, [verdicts.totals(summary, self.lang).text])

    def write(self, entries: Iterator[CaseRow], summary: Summary, said: list[str], order: Index | None = None) -> None:
        """`said` sums up the run."""
        if order is not None:
            entries = map(pickle.loads, reordered(map(pickle.dumps, entries), order))
        with writing(self.stream, self.lang) as book:
            self._write_cases(book, entries, summary)
            self._write_record(book, said)

    def _write_cases(self, book: ResultsBook, entries: Iterator[CaseRow], summary: Summary) -> None:
        lang, own = self.lang, list(self._own)
        ids = [id for id in dict.fromkeys(chain(*self._ids)) if id != UTILISATION or self.style.columns]
        keys = ids if self.style.columns else [id for id in self.key_values() if id in ids]
        headings = {id: heading(*self._labels[id], lang) for id in ids}
        naming = [_FILE] * (len(self._files) > 1) + [CASE] * (not self._naming)
        before, after = ([text for text in texts if text in self.filled] for texts in self.columns)
        before = naming + before
        header = [*own, *(text(lang) for text in before), *(headings[id] for id in keys), *(t(lang) for t in after)]
        named_by = min(map(own.index, self._naming)) + 1 if self._naming else len(own) + len(naming)
        answers = StreamedSheet(book, self.title(lang), [header], len(own), named_by)
        two_rows = [[_FILE(lang), CASE(lang), *headings.values()], ["file", "case", *ids]]
        values = StreamedSheet(book, Text("All values", "全計算値")(lang), two_rows, frozen=2)
        messages = StreamedSheet(
            book, Text("Messages", "警告・エラー")(lang), [[text(lang) for text in _MESSAGE_HEADINGS]]
        )
        grids = [answers, values, messages]
        if self.style.curve:
            header = [
                CASE(lang),
                *(heading(label, _CURVE_UNITS.get(id) or unit_label(id), lang) for id, label in _CURVE.items()),
            ]
            grids.append(StreamedSheet(book, Text("Moment-curvature", "曲げモーメント－曲率")(lang), [header]))
        for entry in entries:
            numbers = {id: number(id, x) for id, x in zip(self._ids[entry.batch], entry.numbers, strict=True)}
            cells = {_FILE: entry.file, CASE: entry.name, **entry.answer}
            theirs = [self._theirs(header, entry.own.get(header, "")) for header in own]
            answers.add([*theirs, *map(cells.get, before), *map(numbers.get, keys), *map(cells.get, after)])
            values.add([entry.file, entry.name, *map(numbers.get, ids)])
            for kind, code, text in entry.messages:
                messages.add([entry.file, entry.name, Styled(kind(lang), tone=_TONES[kind]), code, text])
            for point in entry.points:
                grids[-1].add([entry.name, *point])
        for fault in summary.faults():
            messages.add(
                [fault.place.file, None, Styled(_ERROR(lang), tone="bad"), fault.place.key, fault.describe(lang)]
            )
        for grid in grids:
            grid.finish()

    def _theirs(self, header: str, text: str) -> Cell:
        return text if self._own[header] or header in (self._naming or ()) else typed(text)

    def _write_record(self, book: ResultsBook, said: list[str]) -> None:
        lang = self.lang
        rows = [(Text("Result", "結果"), text) for text in said]
        rows += record(self.style.line, self.style.inputs, lang)
        rows += [(Text("Note", "注記"), note.text(lang)) for note in self._notes.values() if not note.beside_verdict]
        write_list(book, Text("Record", "実行記録")(lang), [(label(lang), text) for label, text in rows])
