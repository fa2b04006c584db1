"""The table of `--cases`: its rows as layers of keys, the columns that go on to the output, and the notes on it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...model.cases import Cases, InputLayer
from ...model.columns import Mask
from ...model.faults import Fault, InputError, Place
from ...model.keys import alternatives, key_of
from ...model.text import Lang, Text
from .. import limits
from ..files.named import existing_files, path_in
from ..values.names import normal
from ..values.typed import printable
from .account import listed
from .batch import OUTCOME, LayerBuilder
from .meaning.case_columns import decide_case_columns
from .meaning.case_names import match_case_header
from .meaning.cell_values import no_value
from .meaning.column_meaning import STEPS
from .meaning.decision import Decision, giving
from .meaning.first_release import was_read
from .meaning.mapping import ColumnMapping
from .meaning.step_columns import WHEEL_LOAD, step_pairs
from .reader import RowBatch, TableKind, TableReader, find_table, without_collection
from .series import SeriesFinder, joined_cells

_COLUMN = Text("column {}", "{} 列目")
_READ = Text("Columns read: {}", "読み込んだ列: {}")
_DEFAULTS = Text("Not in the table, so the same for every row: {}", "表になく、全行で共通としたキー: {}")
_CARRIED = Text(
    "Columns that are not keys, and are only carried through: {}{}", "キーではないため出力に引き継ぐだけの列: {}{}"
)
_MOST_CARRIED = 20
_MORE = Text(", and {:,} more, which `slabcheck columns` lists", " ほか {:,} 列 (`slabcheck columns` で表示)")
_STALE = Text(
    "The {} columns from {} to {} hold earlier results, and are neither read nor kept.",
    "「{1}」から「{2}」までの {0} 列は以前の計算結果のため、読み込まず、引き継ぎません。",
)
_UNNAMED = Text("Columns with no header, carried through: {}", "見出しがなく、出力に引き継ぐ列: {} 列目")
OTHER_SHEETS = Text(
    "Only the sheet {} was read, not {}. --sheet chooses.",
    "シート {} だけを読みました。{} は読んでいません (--sheet で選べます)。",
)
_NO_ROWS = Text("There is no row under the header.", "見出しの下に行がありません。")
_TOP_IN_TENSION = Text(
    "On a cantilever the top bars are in tension. Head the columns 引張側 and 圧縮側, not 上側 and 下側.",
    "片持版では上側が引張側です。見出しは 上側・下側 でなく、引張側・圧縮側 としてください。",
)


class CaseBatch(NamedTuple):
    """Some cases of a table."""

    layer: InputLayer
    lines: Sequence[int]
    carried: Mapping[str, Sequence[str]]
    """The columns that go on to every output."""
    own: Mapping[str, Sequence[str]]
    """Every column, under its whole header and without ditto marks."""
    is_last: bool


def case_table_kind(given: Collection[str]) -> TableKind:
    """`given` are the keys that the files and the options give."""
    decide = partial(decide_case_columns, given=given)
    return TableKind("cases", match_case_header, decide, "slab.span_m, 支間(m), 床版厚(cm)", limits.CASES)


def _stays_in_output(found: Decision) -> bool:
    """Whether a column is carried to the output. One that is read still is, if a release has carried it."""
    match = None if found.mapped or found.outcome != "read" else match_case_header(found.header)
    return not (match and was_read(match.name) and was_read(found.header.short))


class CaseTable:
    """An open table of cases. `paths` is given every file that its cells name."""

    def __init__(
        self, path: Path, mappings: Sequence[ColumnMapping], sheet: str | None, given: Collection[str], paths: set[Path]
    ) -> None:
        kind, self._folder, self._paths = case_table_kind(given), path.parent, paths
        layout, others = find_table(path, kind, mappings, sheet)
        self.reader = TableReader(printable(path), layout, kind, mappings)
        self.file, self.account, self._decisions = self.reader.file, self.reader.account, self.reader.decisions
        if faults := [
            self.reader.header_fault(found) for found in self._decisions if found.mapped and found.bad_header
        ]:
            raise InputError(*faults)
        if others:
            names = listed(f"[{other.sheet}]" for other in others)
            self.account.remarks[OTHER_SHEETS.fill(f"[{layout.source.sheet}]", names)] = None
        self.keys = {found.path for found in self._decisions if found.path}

    def batches(self, lang: Lang) -> Iterator[CaseBatch]:
        """Yield the cases. `lang` is that of the names made up for columns."""
        pairs = step_pairs(self._decisions)
        # A specimen's steps may lie anywhere, so a table of them is read at once.
        has_steps = len(pairs) == 1 and pairs[0][0] is not None
        rows = None
        for rows in self.reader.batches(limits.CASES + limits.HEADER_ROWS if has_steps else limits.BATCH):
            with without_collection():
                batch = self._cases(rows, has_steps, lang)
            yield batch
        if rows is None:
            raise InputError(Fault(Place(self.file, self.reader.layout.line), _NO_ROWS))

    def _cases(self, rows: RowBatch, has_steps: bool, lang: Lang) -> CaseBatch:
        self._protect_files(rows)
        layer = LayerBuilder(self.reader, rows, self._folder).layer()
        lines, shown, spelt_out = [row.line for row in rows.rows], rows.shown, rows.spelt_out
        if has_steps:
            numbers = [rows.cells[found.header.at] for found in giving(self._decisions, STEPS.path, "step")]
            load_is_wheel = any(load and load.path == WHEEL_LOAD for load, _ in step_pairs(self._decisions))
            layer, groups = SeriesFinder(layer, numbers[0] if numbers else None, load_is_wheel).joined()
            lines, shown = [lines[group.start] for group in groups], [joined_cells(cells, groups) for cells in shown]
            spelt_out = [joined_cells(cells, groups) for cells in spelt_out]
            stepped = [group for group in groups if len(group) > 1]
            self.account.specimens, self.account.joined_rows = len(stepped), sum(map(len, stepped))
        self._count_empty_cells(layer, lines)
        columns = [found for found in self.account.columns() if found.header.at < len(shown) and not found.is_stale]
        carried = _by_name(
            [(found.header.at, found.header.short) for found in columns if _stays_in_output(found)], shown, lang
        )
        own = _by_name([(found.header.at, found.header.full) for found in columns], spelt_out, lang)
        return CaseBatch(layer, lines, carried, own, rows.is_last)

    def _protect_files(self, rows: RowBatch) -> None:
        """Note the files that these rows name, even in a column or a row that cannot be read."""
        for found in self._decisions:
            if found.meaning and found.meaning.key.kind == "path":
                self._paths.update(
                    path_in(self._folder, cell)
                    for cell in set(rows.cells[found.header.at])
                    if cell.strip() and not no_value(cell)
                )
        self._paths.update(existing_files(self._folder, (cell for row in rows.rows if row.fault for cell in row.cells)))

    def _count_empty_cells(self, layer: InputLayer, lines: Sequence[int]) -> None:
        given: dict[str, Mask] = {}
        for found in self._decisions:
            path = found.path or ""
            if path in layer.columns and path not in (*given, OUTCOME) and key_of(path).kind != "text":
                twins = [layer.columns[twin].given for twin in (path, *alternatives(path)) if twin in layer.columns]
                given[path] = np.any(twins, axis=0)
                self.account.empty_cells[found.header.title] += int((~given[path]).sum())
        for row in np.flatnonzero(~np.any(list(given.values()), axis=0)).tolist() if given else ():
            if row not in layer.faults:
                self.account.add_row("empty", lines[row])

    def refuse_bad_cells(self, cases: Cases, used: Mapping[str, Mask]) -> None:
        """Refuse each case that has a bad cell under a key that it uses. The other bad cells are only counted."""
        faults = {row: [fault] for row, fault in self._cantilever_faults(cases).items()}
        for layer, rows in cases.stack:
            for path, bad in layer.bad_cells.items():
                # An option may have replaced the cell.
                spoilt = np.isin(rows, list(bad)) & cases.column(path).given & ~cases.column(path).known
                for row in np.flatnonzero(spoilt & used[path] & ~cases.unreadable).tolist():
                    faults.setdefault(row, []).append(bad[int(rows[row])])
                unused = set(rows[spoilt & ~used[path]].tolist())
                self.account.unused_bad_cells.update(bad[row].place.key or path for row in unused)
        if faults:
            cases.add_findings(faults)

    def _cantilever_faults(self, cases: Cases) -> dict[int, Fault]:
        """Find the cantilevers whose main bars were headed top and bottom, which was read as on a span."""
        faults: dict[int, Fault] = {}
        for found in self._decisions:
            if found.path and found.path.startswith("rebar.main.") and found.meaning and found.meaning.by_face:
                for row in np.flatnonzero(cases.chose("slab.support", "cantilever")).tolist():
                    if (place := cases.place(found.path, row)).file == self.file and cases.column(found.path).given[
                        row
                    ]:
                        faults.setdefault(row, Fault(place, _TOP_IN_TENSION))
        return faults

    def column_notes(self, defaults: Sequence[str]) -> Iterator[Text]:
        """Say what is read from where. `defaults` are the keys that the files give."""
        read: dict[str, list[str]] = {}
        for found in self._decisions:
            if found.path and found.meaning and not found.bad_header:
                title = found.header.title
                if found.mapped or found.meaning.part or not normal(title).startswith(found.meaning.key.stem):
                    read.setdefault(found.path, []).append(title)
        if read:
            yield _READ.fill(listed(f"{' + '.join(titles)} → {key}" for key, titles in read.items()))
        if common := [path for path in defaults if not self.keys & {path, *alternatives(path)}]:
            yield _DEFAULTS.fill(listed(common))
        left = [found for found in self._decisions if found.header.names and not found.path]
        if named := [found.header.title for found in left if not found.is_stale]:
            more = _MORE.fill(len(named) - _MOST_CARRIED) if len(named) > _MOST_CARRIED else ""
            yield _CARRIED.fill(listed(named[:_MOST_CARRIED]), more)
        if stale := [found.header.title for found in left if found.is_stale]:
            yield _STALE.fill(len(stale), stale[0], stale[-1])

    def row_notes(self) -> Iterator[Text]:
        """Say what only the last row could tell."""
        if unnamed := [
            found.header.at + 1 for found in self.account.columns() if not (found.header.names or found.path)
        ]:
            yield _UNNAMED.fill(listed(map(str, unnamed)))
        yield from self.account.row_notes()


def _by_name(
    headers: Sequence[tuple[int, str]], shown: Sequence[Sequence[str]], lang: Lang
) -> dict[str, Sequence[str]]:
    """Give each column a name of its own. `headers` pairs its position with its header."""
    columns: dict[str, Sequence[str]] = {}
    for at, header in headers:
        name = header or _COLUMN.fill(at + 1)(lang)
        columns[f"{name} ({at + 1})" if name in columns else name] = shown[at]
    return columns
