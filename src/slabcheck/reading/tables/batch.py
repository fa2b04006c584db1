"""Some rows of a table as a layer of keys."""

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from ...model.cases import InputLayer, ReadingWarning
from ...model.columns import Column, Mask
from ...model.faults import Fault, Place
from ...model.keys import KEYS, alternatives
from ...model.text import Text
from ..values.names import given_twice
from ..values.ranges import implausible
from ..values.typed import Mark, fold
from .account import Account
from .cells import Read, as_numbers, read_cells
from .headers import SIZE, SPACING, TEST_LOAD, TEST_PASSES, is_part
from .joining import is_bare_size, join_bars, join_steps, says_run_out, without_run_outs
from .meaning import Meaning
from .plan import Plan, Use
from .sources.rows import Row

_SHORT = Text(
    "The row ends before the header does, so its last keys took the defaults. Is the file cut short?",
    "行が見出しより短いため、残りのキーは既定値になりました。ファイルが途中で切れていませんか。",
)
_BARE = Text("A bare size in {0}, such as 16, was read as {1}16.", "{0} の数字だけの径は、16 なら {1}16 と読みました。")


class Batch:
    """`cells` are the table's columns, with ditto marks resolved. `unneeded` are keys that this run does not use."""

    def __init__(
        self,
        plan: Plan,
        rows: list[Row],
        cells: list[Sequence[str]],
        account: Account,
        folder: Path,
        unneeded: Collection[str],
    ) -> None:
        self._plan, self._cells, self._account, self._folder, self._unneeded = plan, cells, account, folder, unneeded
        for at, use in plan.uses.items() if plan.grid.source.sheet is not None else ():
            if use.meaning.key.kind == "number" and not use.meaning.key.dated:
                cells[at] = as_numbers(cells[at])
        self._lines = [row.line for row in rows]
        self._faults = {at: [Fault(Place(plan.file, row.line), row.fault)] for at, row in enumerate(rows) if row.fault}
        self._unreadable = list(self._faults)
        self._short = np.array([row.short for row in rows], bool)
        self._columns: dict[str, Column] = {}
        self._origins: dict[str, list[tuple[Use, Mask]]] = {}

    def _of(self, use: Use) -> Sequence[str]:
        return self._cells[use.heading.at]

    def numbers(self) -> list[Sequence[str]]:
        return [self._of(use) for use in self._plan.uses.values() if use.meaning.key.kind == "number"]

    def _place(self, path: str, row: int) -> Place:
        for use, given in self._origins.get(path, ()):
            if given[row]:
                return Place(self._plan.file, self._lines[row], use.title, use.meaning.unit)
        return Place(self._plan.file, self._lines[row], path or None)

    def _refuse(self, use: Use, row: int, text: Text, unknown: str | None = None) -> None:
        fault = Fault(Place(self._plan.file, self._lines[row], use.title), text, bool(unknown), unknown)
        self._faults.setdefault(row, []).append(fault)

    def _lay(self, use: Use, path: str, read: Read) -> None:
        column, bad = read
        for twin in (twin for twin in (path, *alternatives(path)) if twin in self._columns):
            both = self._columns[twin].given & column.given
            if use.spare:
                column, bad = column.without(both), {row: why for row, why in bad.items() if not both[row]}
                continue
            for row in np.flatnonzero(both).tolist():
                self._refuse(use, row, given_twice(self._place(twin, row).key or twin))
        if use.lenient and path in self._unneeded:
            if column.values is None:
                column = column.spoilt(np.asarray(implausible(use.meaning.key, column.data)))
            self._account.bad_cells[use.title] += int((column.given & ~column.known).sum())
            bad = {}
        for row, (text, unknown) in bad.items():
            self._refuse(use, row, text, path if unknown else None)
        self._columns[path] = self._columns[path].under(column) if path in self._columns else column
        self._origins.setdefault(path, []).append((use, column.given))

    def _read(self, use: Use, mark: Mark) -> None:
        bars = use.path.removesuffix(SIZE)
        spacing = self._plan.giving(bars + SPACING) if use.meaning.key.kind != "number" else []
        if not spacing or (use.path == bars and self._plan.giving(bars + SIZE)):
            self._lay(use, use.path, read_cells(use.meaning, self._of(use), self._folder, mark))
            return
        sizes, kind = self._of(use), "φ" if "φ" in fold(use.title) or "丸鋼" in use.title else "D"
        if any(map(is_bare_size, set(sizes))):
            self._account.notes[_BARE.fill(use.title, kind)] = None
        read = join_bars(Meaning(KEYS[bars]), sizes, self._of(spacing[0]), kind, spacing[0].meaning.unit, mark)
        self._lay(use._replace(spare=use.path != bars), bars, read)

    def _read_test(self, passes: Use, mark: Mark) -> None:
        """A test that was stopped unbroken says so by its passes, or in any column, as it must not count as failed."""
        load = (self._plan.giving(TEST_LOAD) or self._plan.giving("wheel.load_kn"))[0]
        counts, stopped = without_run_outs(self._of(passes))
        if load.path == TEST_LOAD:
            self._lay(load, TEST_LOAD, read_cells(load.meaning, self._of(load), self._folder, mark))
        self._lay(passes, TEST_PASSES, read_cells(passes.meaning, counts, self._folder, mark))
        steps = join_steps(self._columns[load.path], self._columns.pop(TEST_PASSES))
        self._columns.pop(TEST_LOAD, None)
        self._lay(passes, "test.steps", steps)
        remarks = [*self._plan.unread(), *(use.heading for use in self._plan.giving("note"))]
        stopped += [
            row for heading in remarks for row, cell in enumerate(self._cells[heading.at]) if says_run_out(cell)
        ]
        if stopped:
            outcomes = Column.of(len(counts), dict.fromkeys(stopped, "unbroken"), numeric=False)
            self._lay(passes._replace(spare=True), "test.outcome", Read(outcomes, {}))

    def layer(self, mark: Mark) -> InputLayer:
        uses = [use for _, use in sorted(self._plan.uses.items())]
        for use in sorted(uses, key=lambda use: use.spare or use.path.endswith(SIZE)):
            if use.path.endswith(SIZE) or not is_part(use.meaning.key):
                self._read(use, mark)
        for passes in self._plan.giving(TEST_PASSES):
            self._read_test(passes, mark)
        for path, ((use, _), *_) in self._origins.items():
            if path in self._columns and use.meaning.key.kind != "text" and not use.spare and path != "test.outcome":
                other = next(
                    (self._columns[twin] for twin in alternatives(path) if twin in self._columns), self._columns[path]
                )
                self._account.empty_cells[use.title] += int((~self._columns[path].given & ~other.given).sum())
        for row in self._unreadable:
            del self._faults[row][1:]
        warnings = {"short_row": ReadingWarning(self._short, _SHORT)} if self._short.any() else {}
        return InputLayer(len(self._lines), self._columns, self._place, self._faults, self._unreadable, warnings)
