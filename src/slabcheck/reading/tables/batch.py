"""Turns a batch of a table's rows into a layer of keys, with its bad cells and the warnings of its columns."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ...model.cases import ColumnWarning, InputLayer, ReadingWarning
from ...model.columns import Column, Mask
from ...model.faults import Fault, Place
from ...model.key import PARTS
from ...model.keys import alternatives, key_of
from ...model.text import Text
from ..values.names import given_twice
from ..values.typed import fold, quoted
from ..values.years import year_shown_as_date
from .cells.rows import StruckText
from .meaning.bar_columns import is_bare_size, read_bars
from .meaning.cell_values import CellValues, is_filled, read_cells
from .meaning.column_meaning import STEPS
from .meaning.decision import Decision, giving
from .meaning.run_outs import remark_on_failure
from .meaning.step_columns import WHEEL_LOAD, join_steps, step_pairs, without_run_out_marks
from .reader import RowBatch, TableReader

OUTCOME = "test.outcome"

SHORT_ROW = Text(
    "The row ends before the header does, so its last keys took the defaults. Is the file cut short?",
    "行が見出しより短いため、残りのキーは既定値になりました。ファイルが途中で切れていませんか。",
)
STRUCK_ROW = Text(
    "The row is struck out, and was read like the others. Delete it if it no longer counts.",
    "この行には取り消し線がありますが、他の行と同じく読みました。不要なら削除してください。",
)
YEAR_AS_DATE = Text(
    "{}: {} looks like the year {} in the format of a date, and was read so. Format the cell as a number.",
    "{}: {} は、年 {} が日付の書式になったものとして読みました。セルの書式を数値にしてください。",
)
UNCLEAR_OUTCOME = Text(
    "{}: {} may say whether the specimen failed, and was not understood. Give that in a column 破壊の有無.",
    "{}: {} は破壊の有無の記述かもしれませんが、読み取れません。破壊の有無 の列で示してください。",
)
_ABOUT_COLUMN = Text("Column {}: {}", "列 {}: {}")
_TWICE = Text(
    '{0} gives {1} too. Keep one of them, or add --column "{2}=carry".',
    '{0} も {1} を与えています。どちらか一方にするか、--column "{2}=carry" を加えてください。',
)
_DIFFERS = Text("It was not read, and differs from {}.", "{} と値が異なりますが、読んでいません。")
_BARE = Text("A bare size in {0}, such as 16, was read as {1}16.", "{0} の数字だけの径は、16 なら {1}16 と読みました。")


class LayerBuilder:
    """Reads the columns of one batch, each by its decision."""

    def __init__(self, reader: TableReader, batch: RowBatch, folder: Path) -> None:
        self._reader, self._batch, self._folder = reader, batch, folder
        self._decisions, self._size = reader.decisions, len(batch.rows)
        self._columns: dict[str, Column] = {}
        self._origins: dict[str, list[tuple[Decision, Mask]]] = defaultdict(list)
        """For each key, its columns, with the rows that each gives."""
        self._bad: dict[str, dict[int, Fault]] = defaultdict(dict)
        self._warnings: list[ColumnWarning] = []

    def _cells(self, found: Decision) -> Sequence[str]:
        return self._batch.cells[found.header.at]

    def _place(self, path: str, row: int) -> Place:
        line = self._batch.rows[row].line
        for found, given in self._origins.get(path, ()):
            if given[row]:
                return Place(self._reader.file, line, found.header.title, found.meaning and found.meaning.unit)
        return Place(self._reader.file, line, path or None)

    def _warn(self, code: str, path: str, rows: Mask, words: Callable[[int], Text]) -> None:
        if rows.any():
            self._warnings.append(ColumnWarning(code, path, rows, words))

    def _warn_of_column(self, code: str, found: Decision, rows: Mask, reason: Text) -> None:
        text = _ABOUT_COLUMN.fill(found.header.title, reason)
        self._warn(code, found.meaning.key.path if found.meaning else "", rows, lambda _: text)

    def _read(self, found: Decision, cells: Sequence[str] | None = None) -> CellValues:
        assert found.meaning is not None
        return read_cells(found.meaning, cells or self._cells(found), self._folder, self._batch.mark)

    def _yield_to_earlier(self, found: Decision, path: str, values: CellValues) -> CellValues:
        """Leave out the rows that an earlier column gives. Where the two disagree, refuse the row or warn."""
        column, bad = values
        for twin in (path, *alternatives(path)):
            for earlier, given in self._origins.get(twin, ()):
                both, key = given & column.given, found.meaning and found.meaning.key
                differs = both.copy() if key and key.kind != "text" and not key.dated else np.zeros_like(both)
                for row in np.flatnonzero(differs).tolist() if twin == path else ():
                    differs[row] = column.value(row) not in (None, self._columns[path].value(row))
                if found.precedence == earlier.precedence:
                    for row in np.flatnonzero(differs).tolist():
                        place = self._reader.place(found.header, self._batch.rows[row].line)
                        twice = _TWICE.fill(earlier.header.title, path, found.header.title)
                        self._bad[twin][row] = Fault(
                            place, twice if twin == path else given_twice(earlier.header.title)
                        )
                    self._columns[twin] = self._columns[twin].spoilt(differs)
                elif twin == path and found.outcome == "read" and not found.mapped:
                    self._warn_of_column("unread_column", found, differs, _DIFFERS.fill(earlier.header.title))
                column, bad = column.without(both), {row: why for row, why in bad.items() if not both[row]}
        return CellValues(column, bad)

    def _lay(self, sources: Sequence[Decision], path: str, values: CellValues) -> None:
        """Add a key's values, which these columns give together."""
        column, bad = self._yield_to_earlier(sources[0], path, values)
        for row, (text, unknown) in bad.items():
            place = self._reader.place(sources[0].header, self._batch.rows[row].line)
            self._bad[path][row] = Fault(place, text, unknown, path if unknown else None)
        for found in (found for found in sources if found.outcome == "guessed" and found.path == path):
            self._warn_of_column("guessed_column", found, column.given, found.message)
        self._columns[path] = self._columns[path].under(column) if path in self._columns else column
        self._origins[path].append((sources[0], column.given))

    def _lay_bad_header(self, found: Decision, path: str) -> None:
        """Spoil the key in every row that fills the column, so that none takes the file's value or the default."""
        assert found.meaning is not None
        rows = np.flatnonzero(is_filled(self._cells(found))).tolist()
        column = Column.of(self._size, dict.fromkeys(rows), key_of(path).kind == "number")
        if found.meaning.part and path in self._columns:
            self._columns[path] = self._columns[path].spoilt(column.given)
        else:
            self._lay([found], path, CellValues(column, {}))
            rows = np.flatnonzero(self._origins[path][-1][1]).tolist()
        self._bad[path].update(dict.fromkeys(rows, self._reader.header_fault(found)))

    def _joined_parts(self, path: str) -> list[str]:
        """Join the cells of all the columns that give a text in parts. A column that is only guessed is left out."""
        parts = giving(self._decisions, path)
        columns = [self._cells(found) for found in [found for found in parts if found.outcome == "read"] or parts]
        return [PARTS.join(filter(str.strip, cells)) for cells in zip(*columns, strict=True)]

    def _lay_column(self, found: Decision, path: str) -> None:
        """Lay a column that gives a whole key, or the sizes of bars."""
        assert found.meaning is not None
        cells, spacings = self._cells(found), [d for d in giving(self._decisions, path, "spacing") if not d.bad_header]
        if spacings and spacings[0].meaning and (found.meaning.part or not giving(self._decisions, path, "size")):
            title = found.header.title
            letter = "φ" if "φ" in fold(title) or "丸鋼" in title else "D"
            if any(map(is_bare_size, set(cells))):
                self._reader.account.remarks[_BARE.fill(title, letter)] = None
            values = read_bars(spacings[0].meaning, cells, self._cells(spacings[0]), letter, self._batch.mark)
            self._lay([found, spacings[0]], path, values)
        elif found.meaning.key.in_parts:
            self._lay([found], path, self._read(found, self._joined_parts(path)))
        else:
            self._lay([found], path, self._read(found))
        if found.meaning.key.dated and found.meaning.key.kind == "number":
            years = {cell: year_shown_as_date(cell) for cell in set(cells)}
            rows = np.array([bool(years[cell]) for cell in cells]) & self._origins[path][-1][1]
            self._warn(
                "year_as_date",
                path,
                rows,
                lambda row: YEAR_AS_DATE.fill(found.header.title, cells[row], years[cells[row]]),
            )

    def _lay_steps(self, pairs: Sequence[tuple[Decision | None, Decision]]) -> None:
        values, run_outs = [], list[int]()
        for load, passes in pairs:
            cells, marked = without_run_out_marks(self._cells(passes))
            run_outs += marked
            if len(pairs) > 1:
                # A dash stands for a step that was not reached.
                cells = ["" if fold(cell) in ("-", "─", "/") else cell for cell in cells]
            counts = self._read(passes, cells)
            heading = np.where(counts.column.given, (passes.meaning and passes.meaning.load_kn) or np.nan, np.nan)
            loads = self._read(load) if load else CellValues(Column(counts.column.given, heading), {})
            if len(pairs) > 1:
                loads = CellValues(loads.column.without(~counts.column.given & ~loads.column.known), loads.bad)
            values.append((loads, counts))
        sources = [found for pair in pairs for found in reversed(pair) if found]
        self._lay(sources, STEPS.path, join_steps(values))
        self._lay_run_outs(set(run_outs))

    def _lay_run_outs(self, run_outs: set[int]) -> None:
        """A test that was stopped unbroken may say so in any column of words, and must not count as failed."""
        stated = self._columns.get(OUTCOME) or Column.of(self._size, {}, numeric=False)
        unclear: dict[int, Text] = {}
        for found in self._reader.account.decisions:
            if found.path in (None, "note", "test.failure_mode") and found.header.at < len(self._batch.shown):
                for row, cell in enumerate(self._batch.shown[found.header.at]):
                    said = remark_on_failure(cell) if cell else None
                    if said == "unbroken" and not stated.given[row]:
                        run_outs.add(row)
                    elif (said == "unbroken" and stated.value(row) == "failed") or (
                        said == "unclear"
                        and not stated.given[row]
                        and found.path != "test.failure_mode"
                        and not found.mapped
                    ):
                        unclear[row] = UNCLEAR_OUTCOME.fill(found.header.title, quoted(cell))
        rows = np.isin(np.arange(self._size), list(unclear.keys() - run_outs))
        self._warn("unclear_outcome", STEPS.path, rows, unclear.__getitem__)
        if run_outs:
            self._columns[OUTCOME] = Column.of(self._size, dict.fromkeys(run_outs, "unbroken"), numeric=False).under(
                stated
            )

    def _row_warnings(self) -> dict[str, ReadingWarning]:
        rows = self._batch.rows
        warnings = {"short_row": ReadingWarning(np.array([row.short for row in rows]), SHORT_ROW)}
        if self._reader.layout.source.sheet is not None:
            struck = np.array([row.struck for row in rows])
            for found in giving(self._decisions, "name"):
                struck |= [type(cell) is StruckText for cell in self._cells(found)]
            for row in np.flatnonzero(struck).tolist():
                self._reader.account.add_row("struck", rows[row].line)
            warnings["struck_row"] = ReadingWarning(struck, STRUCK_ROW)
        return {code: warning for code, warning in warnings.items() if warning.rows.any()}

    def layer(self) -> InputLayer:
        read = sorted(
            (found for found in self._decisions if found.path), key=lambda found: found.precedence, reverse=True
        )
        for found in read:
            if found.path and found.meaning and found.meaning.part in (None, "size"):
                if not found.bad_header:
                    self._lay_column(found, found.path)
                elif not found.meaning.part:
                    self._lay_bad_header(found, found.path)
        pairs = [pair for pair in step_pairs(self._decisions) if not any(found and found.bad_header for found in pair)]
        if pairs:
            self._lay_steps(pairs)
        for load, _ in step_pairs(self._decisions):
            if load and load.bad_header and load.path == WHEEL_LOAD:
                self._lay_bad_header(load, STEPS.path)
        # A part that cannot be read spoils whatever its other parts give.
        for found in read:
            if found.path and found.meaning and found.meaning.part and found.bad_header:
                self._lay_bad_header(found, found.path)
        for found in (found for found in self._decisions if found.outcome == "unread"):
            self._warn_of_column("unread_column", found, is_filled(self._cells(found)), found.message)
        rows = enumerate(self._batch.rows)
        faults = {at: [Fault(Place(self._reader.file, row.line), row.fault)] for at, row in rows if row.fault}
        order = [found.path for found in self._decisions] + list(self._columns)
        columns = {path: self._columns[path] for path in sorted(self._columns, key=order.index)}
        bad = {path: cells for path, cells in self._bad.items() if cells}
        return InputLayer(
            self._size, columns, self._place, faults, list(faults), self._row_warnings(), self._warnings, bad
        )
