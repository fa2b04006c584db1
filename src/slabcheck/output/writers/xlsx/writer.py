"""Writes the workbook. The headers need every column of the run, so the rows wait in a temporary file."""

import pickle
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ....engine.outcome import ERROR, BatchOutcome
from ....engine.remarks import Message
from ....model.columns import Index
from ....model.text import Text, plain
from ....model.units import UNITS
from ....running.summary import Summary
from ...cases.case_result import CaseResult, each
from ...files.spool import Spool, reordered
from ...files.stream import Stream
from ...layout.blocks import Tone
from ...views import common, verdicts
from ...views.page import CASE
from ..base import Style, Writer
from ..columns import UTILISATION, ColumnBatch, by_case, trimmed
from .answer import FILE, KEY_VALUES, PROBLEMS, VERDICT_COLUMNS, labels_of, verdict_cells
from .cells import NUMBER_FORMATS, Cell, Styled, has_codes, heading, number_formats, typed
from .record import record
from .sheets import ResultsBook, StreamedSheet, write_list, writing

_ERROR, _WARNING = Text("Error", "エラー"), Text("Warning", "警告")
_TONES: dict[Text, Tone] = {_ERROR: "bad", _WARNING: "warning"}
_MESSAGE_HEADINGS = (FILE, CASE, Text("Kind", "種別"), Text("Code or key", "コード・キー"), Text("Message", "内容"))
_CURVE = {
    "curvature_per_m": (Text("Curvature", "曲率"), UNITS["per_m"].label),
    "moment_knm": (Text("Moment", "曲げモーメント"), plain("kN·m")),
    "load_kn": (Text("Load", "水平力"), UNITS["kn"].label),
    "concrete_strain": (Text("Concrete strain", "圧縮縁ひずみ"), plain("")),
    "steel_strain": (Text("Steel strain", "鉄筋ひずみ"), plain("")),
}
"""The label and the unit of each column."""


class CaseRow(NamedTuple):
    """All that the sheets say of one case. It is made of plain things, which go to a file and back quickly."""

    batch: int
    own: dict[str, str]
    """The cells of the user's table, by their headers."""
    answer: list[Cell]
    """A cell for each heading that the first sheet may have."""
    numbers: list[float]
    """The values of its batch's ids."""
    formats: bytes
    """The place of each one's format in `NUMBER_FORMATS`."""
    messages: list[tuple[Text, str, str]]
    points: list[Sequence[Cell]]
    lacks: Sequence[str]
    """The keys that are still to be filled in."""


def _curve_points(case: CaseResult) -> list[Sequence[Cell]]:
    curve, columns = case.table("moment_curvature"), []
    for id, (_, unit) in _CURVE.items():
        values = np.array([point[id] or 0 for point in curve], float)
        columns.append(map(Styled, values.tolist(), [NUMBER_FORMATS[at] for at in number_formats(values, unit)]))
    return list(zip(*columns, strict=True))


class XlsxWriter(Writer):
    columns = VERDICT_COLUMNS
    title = Text("Results", "照査結果")

    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._rows = Spool[bytes]()
        self._headings = (*self.columns.before, *self.columns.after)
        self.filled: set[Text] = set()
        """The headings of the first sheet that some case fills."""
        self.own_headers: dict[str, bool] = {}
        """The user's columns, and whether each holds codes."""
        self.name_headers: set[str] = set()
        """Those of them that are the name of every case."""
        self._files: set[str] = set()
        self._ids: list[list[str]] = []
        self._labels = {UTILISATION: (Text("Ratio of the governing check", "決定項目の比"), plain(""))}
        self._notes: dict[str, Message] = {}

    # A ranking's workbook differs in these.

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        return by_case(outcome, self.lang)

    def answers(self, outcome: BatchOutcome) -> Iterator[tuple[dict[Text, Cell], Sequence[str]]]:
        """Yield each case's cells of the first sheet, and the keys that it lacks."""
        return ((verdict_cells(case, self.lang), ()) for case in each(outcome))

    def key_values(self) -> Sequence[str]:
        return KEY_VALUES[self.style.command]

    def input_headers(self) -> list[str]:
        """The headers of the first sheet that stand before the results."""
        return list(self.own_headers)

    def marked_cells(self, row: CaseRow) -> dict[str, Cell]:
        """Make those of a case's input cells that stand out, by their headers."""
        return {}

    def value_cell(self, id: str, value: float, digits: str) -> Cell:
        return Styled(value, digits)

    def late_cells(self, position: int) -> dict[Text, Cell]:
        """Make those of a case's cells that only the end of the run can tell."""
        return {}

    def finish_first_sheet(self, sheet: StreamedSheet) -> None:
        sheet.finish()

    def _messages(self, outcome: BatchOutcome) -> dict[int, list[tuple[Text, str, str]]]:
        """List the errors and warnings of each case that has any."""
        found = {}
        for row in np.flatnonzero(np.any([outcome.status == ERROR, *outcome.warning_codes.values()], axis=0)).tolist():
            errors = [(_ERROR, fault.place.key or "", fault.describe(self.lang)) for fault in outcome.faults(row)]
            found[row] = errors + [(_WARNING, said.code, said.text(self.lang)) for said in outcome.warnings(row)]
        return found

    def add(self, outcome: BatchOutcome) -> None:
        labels, batch = outcome.cases.labels, trimmed(self.batch(outcome), self.style.columns, outcome)
        own = {header: list(cells) for header, cells in (labels.own or labels.carried).items()}
        for header, cells in own.items():
            self.own_headers[header] = self.own_headers.get(header, False) or has_codes(cells)
        naming = {header for header, cells in own.items() if cells == list(labels.names)}
        self.name_headers = naming & self.name_headers if self._ids else naming
        self._files.update(labels.files)
        shown = {id: values for id, values in batch.numbers.items() if id != UTILISATION or self.style.columns}
        self._ids.append(list(shown))
        self._labels |= labels_of(outcome)
        codes = [number_formats(values, self._labels[id][1]) for id, values in shown.items()]
        numbers, formats = (np.reshape(columns, (-1, batch.size)).T for columns in (list(shown.values()), codes))
        all_messages = self._messages(outcome)
        for row, (answer, lacks) in enumerate(self.answers(outcome)):
            messages = all_messages.get(row, [])
            answer[PROBLEMS] = " | ".join(text for *_, text in messages)
            self.filled.update(heading for heading, cell in answer.items() if cell)
            answer |= {FILE: labels.files[row], CASE: labels.names[row]}
            found = CaseRow(
                batch=len(self._ids) - 1,
                own={header: cells[row] for header, cells in own.items()},
                answer=list(map(answer.get, self._headings)),
                numbers=numbers[row].tolist(),
                formats=formats[row].tobytes(),
                messages=messages,
                points=_curve_points(CaseResult(outcome, row)) if self.style.curve else [],
                lacks=lacks,
            )
            self._rows.add(pickle.dumps(found))
        common.keep_first_notes(outcome, self._notes)

    def finish(self, summary: Summary) -> None:
        self.write(summary, [verdicts.totals(summary, self.lang).text])

    def write(self, summary: Summary, said: list[str], order: Index | None = None) -> None:
        """Write every sheet. `said` sums up the run, and `order` has the positions of the cases, first to last."""
        saved = (
            enumerate(self._rows) if order is None else zip(order.tolist(), reordered(self._rows, order), strict=True)
        )
        rows = ((position, pickle.loads(row)) for position, row in saved)
        self.filled |= {FILE} if len(self._files) > 1 else set()
        self.filled |= set() if self.name_headers else {CASE}
        with writing(self.stream, self.lang) as book:
            self._write_cases(book, rows, summary)
            self._write_record(book, said)

    def _write_cases(self, book: ResultsBook, rows: Iterator[tuple[int, CaseRow]], summary: Summary) -> None:
        lang, inputs = self.lang, self.input_headers()
        ids = list(dict.fromkeys(chain(*self._ids)))
        keys = ids if self.style.columns else [id for id in self.key_values() if id in ids]
        headings = {id: heading(*self._labels[id], lang) for id in ids}
        before, after = ([text for text in texts if text in self.filled] for texts in self.columns)
        header = [*inputs, *(text(lang) for text in before), *(headings[id] for id in keys), *(t(lang) for t in after)]
        named_at = min(map(inputs.index, self.name_headers)) if self.name_headers else len(inputs) + before.index(CASE)
        answers = StreamedSheet(book, self.title(lang), [header], len(inputs), named_at + 1)
        two_rows = [[FILE(lang), CASE(lang), *headings.values()], ["file", "case", *ids]]
        values = StreamedSheet(book, Text("All values", "全計算値")(lang), two_rows, frozen=2)
        messages = StreamedSheet(book, Text("Messages", "警告・エラー")(lang), [[t(lang) for t in _MESSAGE_HEADINGS]])
        others = [values, messages]
        if self.style.curve:
            header = [CASE(lang), *(heading(label, unit, lang) for label, unit in _CURVE.values())]
            others.append(StreamedSheet(book, Text("Moment-curvature", "曲げモーメント－曲率")(lang), [header]))
        # Batches differ in their ids. For each, this is where its numbers go, and where the key values are among them.
        columns = [[2 + ids.index(id) for id in own] for own in self._ids]
        places = [[(id, own.index(id) if id in own else None) for id in keys] for own in self._ids]
        retyped = [
            header for header, codes in self.own_headers.items() if not codes and header not in self.name_headers
        ]
        for position, row in rows:
            cells = dict(zip(self._headings, row.answer, strict=True)) | self.late_cells(position)
            key_cells = [
                None if at is None else self.value_cell(id, row.numbers[at], NUMBER_FORMATS[row.formats[at]])
                for id, at in places[row.batch]
            ]
            theirs = row.own | {header: typed(row.own.get(header, "")) for header in retyped} | self.marked_cells(row)
            answers.add([*map(theirs.get, inputs), *map(cells.get, before), *key_cells, *map(cells.get, after)])
            names = [cells[FILE], cells[CASE]]
            values.add(names, zip(columns[row.batch], row.numbers, row.formats, strict=True))
            for kind, code, text in row.messages:
                messages.add([*names, Styled(kind(lang), tone=_TONES[kind]), code, text])
            for point in row.points:
                others[-1].add([cells[CASE], *point])
        for fault in summary.faults():
            kind_cell = Styled(_ERROR(lang), tone="bad")
            messages.add([fault.place.file, None, kind_cell, fault.place.key, fault.describe(lang)])
        self.finish_first_sheet(answers)
        for sheet in others:
            sheet.finish()

    def _write_record(self, book: ResultsBook, said: list[str]) -> None:
        lang = self.lang
        rows = [(Text("Result", "結果"), text) for text in said]
        rows += record(self.style.line, self.style.inputs, lang)
        rows += [(Text("Note", "注記"), note.text(lang)) for note in self._notes.values() if not note.beside_verdict]
        write_list(book, Text("Record", "実行記録")(lang), [(label(lang), text) for label, text in rows])
