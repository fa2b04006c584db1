"""Reads tables of weighed axles, which have an axle, a bin of a histogram or a vehicle to a row."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...formulas.number import Floats
from ...model.cases import Cases, ColumnWarning
from ...model.columns import Index
from ...model.faults import Fault, InputError, Place
from ...model.text import Text
from ...model.traffic import AxleFile
from .. import limits
from ..values.ranges import implausible, why_implausible
from ..values.typed import escaped, fold
from .account import AccountKeeper, listed
from .cells.rows import SheetSource
from .layout import words
from .layout.sheet_choice import SheetLayout, layout_of
from .meaning.axle_columns import COUNT, LOAD, decide_axle_columns, match_axle_header, names_a_track
from .meaning.cell_values import read_cells
from .meaning.decision import Decision, giving
from .meaning.mapping import ColumnMapping
from .meaning.vocabulary import vocabulary_of
from .reader import RowBatch, TableKind, TableReader, faults_of, find_table

KEY = "traffic.axle_file"
AXLE_TABLE = TableKind("axles", match_axle_header, decide_axle_columns, "load_kn, load_kg, 軸重(t)", limits.AXLE_ROWS)
_MOST_FAULTS = 20
_DASH = re.compile("[-─]+")

SEVERAL_LANES = Text(
    "{0}: the axles of several lanes or directions ({1}: {2}) are added onto one track, which shortens the life. "
    'Keep one lane, or add --column "{1}=carry" to accept this.',
    "{0}: 複数の車線・方向 ({1}: {2}) の軸を同じ走行位置に合算したため、寿命は短くなります。"
    '1 車線分だけにするか、このままでよければ --column "{1}=carry" を加えてください。',
)
_STRUCK = Text(
    "{}: rows that are struck out were read like the others. Delete them if they no longer count.",
    "{}: 取り消し線のある行も読みました。不要なら削除してください。",
)
_GUESSED = Text("{}, column {}: {}", "{} の列 {}: {}")
_EMPTY = Text("The cell is empty. Fill it, or remove the row.", "空欄です。値を入れるか、行を除いてください。")
_SEVERAL_SHEETS = Text(
    "Several sheets hold axles: {}. Choose one with --sheet. To add them up, name them alike, as Day 1, Day 2.",
    "軸重のシートが複数あります: {}。--sheet で選ぶか、合算するなら 1日目、2日目 のように同じ形の名前にしてください。",
)
_ADDED_UP = Text("These sheets were added up: {}", "次のシートを合算しました: {}")
_SHEETS_LEFT = Text("Only {} was read, not {}.", "{} だけを読みました。{} は読んでいません。")
_NO_AXLE = Text("No axle has a load above zero.", "荷重が 0 を超える軸がありません。")


class WeighedFile(NamedTuple):
    """An axle file that has been read."""

    axles: AxleFile
    accounts: list[AccountKeeper]
    """One for each of its sheets."""
    warnings: list[tuple[str, Text]]
    """Each with its code."""


def _tally(loads: Sequence[Floats], counts: Sequence[Floats]) -> tuple[Floats, Floats]:
    """Add up the counts of each distinct load."""
    distinct, index = np.unique(np.concatenate([np.zeros(0), *loads]), return_inverse=True)
    return distinct, np.bincount(index, np.concatenate([np.zeros(0), *counts]), len(distinct)).astype(float)


def _numbers(reader: TableReader, batch: RowBatch, columns: Sequence[Decision], faults: list[Fault]) -> list[Floats]:
    """Read the loads, or the counts, of a batch. A row must fill one of these columns."""
    found, filled = [], np.array([bool(row.fault) for row in batch.rows])
    for column in columns:
        assert column.meaning is not None
        key, cells = column.meaning.key, batch.cells[column.header.at]
        values, bad = read_cells(column.meaning, cells, mark=batch.mark)
        # A dash stands where a vehicle has fewer axles than the table has columns.
        may_lack = key.path == LOAD and len(columns) > 1
        wrong = {row: why.text for row, why in bad.items() if not (may_lack and _DASH.fullmatch(fold(cells[row])))}
        for row in np.flatnonzero(implausible(key, values.data))[:_MOST_FAULTS].tolist():
            wrong[row] = why_implausible(key, values.value(row), column.meaning.unit)
        faults += [Fault(reader.place(column.header, batch.rows[row].line), text) for row, text in wrong.items()]
        filled |= values.known
        filled[list(wrong)] = True
        found.append(np.nan_to_num(values.data))
    for row in np.flatnonzero(~filled)[:_MOST_FAULTS].tolist() if columns else ():
        faults.append(Fault(reader.place(columns[0].header, batch.rows[row].line), _EMPTY))
    return found


def _how_read(
    account: AccountKeeper, loads: Sequence[Decision], counts: Sequence[Decision], filled: set[int]
) -> Text | None:
    """Say which columns were read, unless that is all of a plain table. `filled` are the other filled columns."""
    if not filled and len(loads) == 1:
        return None
    by = " + ".join(found.header.title for found in counts)
    how = (
        Text("counted by {}", "軸数は {} によりました").fill(by)
        if by
        else Text("each counted once", "各 1 軸と数えました")
    )
    text = Text("Loads read from {}, {}.", "軸重は {} から読み、{}。").fill(
        listed(found.header.title for found in loads), how
    )
    others = listed(account.decisions[at].header.title for at in sorted(filled))
    return Text("{} Not read: {}", "{}読んでいない列: {}").fill(text, others) if filled else text


def _sheet_pattern(source: SheetSource) -> str:
    """A sheet's name without its number, date or day of the week."""
    return re.sub(r"[0-9]+|[月火水木金土日]曜日?|\([月火水木金土日]\)", "#", fold(source.sheet or ""))


def _is_survey(source: SheetSource) -> bool:
    name = _sheet_pattern(source)
    return source.visible and not words.EXAMPLE_SHEET.search(name) and not words.TOTAL_SHEET.search(name)


class _AxleFileReader:
    """Reads the sheets of one file, and adds them up."""

    def __init__(self, path: Path, mappings: Sequence[ColumnMapping], sheet: str | None) -> None:
        self._path, self._file, self._mappings, self._sheet = path, escaped(path), mappings, sheet
        self._tallies: list[tuple[Floats, Floats]] = []
        self._accounts: list[AccountKeeper] = []
        self._warnings: dict[tuple[str, Text], None] = {}
        self._tracks: dict[str, set[str]] = {}
        """The lanes or directions that each such column names."""
        self._sheet_notes: list[Text] = []
        self.matched: set[ColumnMapping] = set()

    def _layouts(self) -> Iterator[tuple[str, SheetLayout]]:
        """Sheets that are numbered alike are one survey. Of any others, only the user can tell."""
        best, others = find_table(self._path, AXLE_TABLE, self._mappings, self._sheet)
        sheets = [best.source, *others]
        read = sorted(filter(_is_survey, sheets), key=lambda source: source.sheet or "") or [best.source]
        names, patterns = listed(f"[{source.sheet}]" for source in read), set(map(_sheet_pattern, read))
        if len(read) > 1 and (len(patterns) > 1 or patterns == {"sheet#"}):
            raise InputError(Fault(Place(self._file), _SEVERAL_SHEETS.fill(names)))
        if len(read) > 1:
            self._sheet_notes.append(_ADDED_UP.fill(names))
        if left := listed(f"[{source.sheet}]" for source in sheets if source not in read):
            self._sheet_notes.append(_SHEETS_LEFT.fill(names, left))
        for source in read:
            name = f"{self._file} [{source.sheet}]" if len(read) > 1 else self._file
            with faults_of(name):
                layout = (
                    best
                    if source is best.source
                    else layout_of(source, vocabulary_of(match_axle_header, self._mappings))
                )
            if layout:
                yield name, layout

    def _add_batch(self, reader: TableReader, batch: RowBatch) -> None:
        faults = [Fault(Place(reader.file, row.line), row.fault) for row in batch.rows if row.fault]
        loads, counts = (_numbers(reader, batch, giving(reader.decisions, path), faults) for path in (LOAD, COUNT))
        if faults:
            raise InputError(*sorted(faults, key=lambda fault: fault.place.line or 0)[:_MOST_FAULTS])
        self._tallies.append(_tally(loads, [np.sum(counts or [np.ones(len(batch.rows))], axis=0)] * len(loads)))
        for row in (row for row in batch.rows if row.short or row.struck):
            reader.account.add_row("struck" if row.struck else "short", row.line)
            if row.struck:
                self._warnings["struck_row", _STRUCK.fill(reader.file)] = None
        for found in filter(names_a_track, reader.decisions):
            cells = {cell.strip() for cell in set(batch.shown[found.header.at])} - {"", *words.DITTO}
            self._tracks.setdefault(found.header.title, set()).update(cells)

    def _add_sheet(self, name: str, layout: SheetLayout) -> None:
        reader = TableReader(name, layout, AXLE_TABLE, self._mappings)
        self.matched |= reader.matched
        loads, counts = giving(reader.decisions, LOAD), giving(reader.decisions, COUNT)
        if faults := [reader.header_fault(found) for found in reader.decisions if found.bad_header]:
            raise InputError(*faults)
        if not loads:
            text = Text("Name a column like: {}", "列名の例: {}").fill(AXLE_TABLE.example)
            raise InputError(Fault(reader.place(layout.headers[0]), text))
        read, filled = {found.header.at for found in (*loads, *counts)}, set[int]()
        for batch in reader.batches(limits.BATCH):
            self._add_batch(reader, batch)
            filled |= {at for at, cells in enumerate(batch.shown) if at not in read and any(cells)}
        if how := _how_read(reader.account, loads, counts, filled):
            reader.account.remarks[how] = None
        for found in (found for found in reader.decisions if found.outcome == "guessed"):
            self._warnings["guessed_column", _GUESSED.fill(self._file, found.header.title, found.message)] = None
        self._accounts.append(reader.account)

    def read(self) -> WeighedFile:
        """Find each distinct load above zero, and how often it was weighed."""
        for name, layout in self._layouts():
            self._add_sheet(name, layout)
        loads, counts = _tally([loads for loads, _ in self._tallies], [counts for _, counts in self._tallies])
        kept = (loads > 0) & (counts > 0)
        if not kept.any():
            raise InputError(Fault(Place(self._file), _NO_AXLE))
        self._accounts[0].remarks = dict.fromkeys([*self._sheet_notes, *self._accounts[0].remarks])
        for title, tracks in self._tracks.items():
            if len(tracks) > 1:
                self._warnings["several_lanes", SEVERAL_LANES.fill(self._file, title, listed(sorted(tracks)[:6]))] = (
                    None
                )
        return WeighedFile(AxleFile(self._path, loads[kept], counts[kept]), self._accounts, list(self._warnings))


def _warning(code: str, text: Text, rows: Index, size: int) -> ColumnWarning:
    return ColumnWarning(code, KEY, np.isin(np.arange(size), rows), lambda _: text)


class AxleFiles:
    """The axle files of a run. Each is read once."""

    def __init__(self, mappings: Sequence[ColumnMapping], sheet: str | None) -> None:
        self._mappings, self._sheet = [mapping for mapping in mappings if mapping.suits(match_axle_header)], sheet
        self.known: dict[Path, WeighedFile | InputError] = {}
        self.matched: set[ColumnMapping] = set()

    def _read(self, path: Path) -> WeighedFile | InputError:
        if path not in self.known:
            reader = _AxleFileReader(path, self._mappings, self._sheet)
            try:
                self.known[path] = reader.read()
            except InputError as error:
                self.known[path] = error
            self.matched |= reader.matched
        return self.known[path]

    def weigh(self, cases: Cases) -> list[AccountKeeper]:
        """Fill in the files that these cases name, and return their accounts. A bad file refuses its cases."""
        column, data = cases.column(KEY), np.full(cases.size, -1)
        files: dict[Path, WeighedFile] = {}
        faults, warnings = dict[int, list[Fault]](), list[ColumnWarning]()
        for named, rows in column.groups(~cases.unreadable):
            found = self._read(named.path)
            if isinstance(found, WeighedFile):
                files.setdefault(named.path, found)
                data[rows] = list(files).index(named.path)
                warnings += [_warning(code, text, rows, cases.size) for code, text in found.warnings]
                continue
            for row in rows.tolist():
                # A fault of the whole file is told where the file is named.
                faults[row] = [
                    fault
                    if fault.place.line
                    else Fault(cases.place(KEY, row), Text("{}: {}", "{}: {}").fill(fault.place.file, fault.text))
                    for fault in found.faults
                ]
        cases.columns[KEY] = column._replace(data=data, values=[found.axles for found in files.values()])
        cases.add_findings(faults, warnings)
        return [account for found in files.values() for account in found.accounts]
