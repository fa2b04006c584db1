"""Joins the rows that are one specimen's load steps into one case."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...model.cases import ColumnWarning, InputLayer, ReadingWarning
from ...model.columns import Column, Index, Mask
from ...model.faults import Fault
from ...model.keys import key_of
from ...model.text import Text
from ..values.typed import fold
from .batch import OUTCOME
from .meaning.column_meaning import STEPS
from .meaning.step_columns import WHEEL_LOAD

UNCLEAR_STEPS = Text(
    "Neighbouring rows have one name, and were read as separate tests. If they are one specimen's load steps, number "
    "them in a column `step` (段階), and keep their other values alike. If not, give each its own name.",
    "同じ名前の行が続いていますが、別々の試験として読みました。1 体の載荷段階なら 段階 の列に番号を付け、"
    "他の値はそろえてください。別の供試体なら名前を変えてください。",
)
_CUMULATIVE = Text(
    "The passes rise at every step, and were read as those of each step alone. If they are totals, subtract.",
    "走行回数が段階ごとに増えていますが、各段階だけの回数として読みました。累計なら各段階の回数に直してください。",
)
_FEWEST_UNNUMBERED = 3


def _step_number(cell: str) -> int | None:
    digits = re.search("[0-9]{1,6}", fold(cell))
    return int(digits[0]) if digits else None


class SeriesFinder:
    """Finds which neighbouring rows of a layer are the steps of one specimen."""

    def __init__(self, layer: InputLayer, step_cells: Sequence[str] | None, load_is_wheel: bool) -> None:
        """`step_cells` number the steps, if any column does. `load_is_wheel` says that 輪荷重 gives the loads."""
        self._layer, self._steps = layer, layer.columns[STEPS.path]
        self._numbers = [_step_number(cell) for cell in step_cells or [""] * layer.size]
        names = layer.columns.get("name")
        self._names = [(names.value(row) or "").strip() for row in range(layer.size)] if names else None
        self._of_a_step = {STEPS.path, OUTCOME, *([WHEEL_LOAD] if load_is_wheel else [])}

    def _neighbours(self) -> Iterator[range]:
        """Yield the runs of rows with one name, repeated or left empty below. Without names, the numbers tell."""
        start, names = 0, self._names or [""] * self._layer.size
        for row in range(1, self._layer.size):
            same_name = names[row] in ("", names[start]) and bool(names[start] or self._numbers[row] is not None)
            if not (same_name and self._steps.given[row] and self._steps.given[start]):
                yield range(start, row)
                start = row
        yield range(start, self._layer.size)

    def _by_numbers(self, rows: range) -> Iterator[range]:
        """Split rows wherever the number of the step does not rise."""
        numbers = self._numbers
        starts = [
            b
            for a, b in pairwise(rows)
            if numbers[a] is None or numbers[b] is None or (numbers[b] or 0) <= (numbers[a] or 0)
        ]
        return (range(start, end) for start, end in pairwise([rows.start, *starts, rows.stop]))

    def _all_steps(self, rows: range) -> list[dict[str, float]]:
        return [step for row in rows for step in self._steps.value(row) or ()]

    def _look_like_steps(self, rows: range) -> bool:
        steps = self._all_steps(rows)
        rising = all(a["load_kn"] < b["load_kn"] for a, b in pairwise(steps))
        return len(steps) == len(rows) >= _FEWEST_UNNUMBERED and rising and len({s["passes"] for s in steps[:-1]}) == 1

    def _are_one_specimen(self, rows: range) -> bool:
        """Whether rows agree in all but their steps, and none but the last says that it failed."""
        columns = self._layer.columns
        if OUTCOME in columns and any(columns[OUTCOME].value(row) == "failed" for row in rows[:-1]):
            return False
        shared = [
            column for path, column in columns.items() if path not in self._of_a_step and key_of(path).kind != "text"
        ]
        return all(len({repr(column.value(row)) for row in rows if column.given[row]}) <= 1 for column in shared)

    def groups(self) -> tuple[list[range], dict[int, Text]]:
        """Return the rows of each case, and a warning for each row whose grouping is in doubt."""
        groups, doubts = list[range](), dict[int, Text]()
        for rows in self._neighbours():
            is_numbered = any(self._numbers[row] is not None for row in rows)
            for part in self._by_numbers(rows) if is_numbered else [rows]:
                if len(part) > 1 and (is_numbered or self._look_like_steps(part)) and self._are_one_specimen(part):
                    groups.append(part)
                    passes = [step["passes"] for step in self._all_steps(part)]
                    if len(passes) > 2 and all(a < b for a, b in pairwise(passes)):
                        doubts[part.start] = _CUMULATIVE
                    continue
                groups += [range(row, row + 1) for row in part]
                if len(part) > 1 or (len(rows) > 1 and self._names and self._numbers[part.start] != 1):
                    doubts |= dict.fromkeys(part, UNCLEAR_STEPS)
        return groups, doubts

    def joined(self) -> tuple[InputLayer, list[range]]:
        """Return the layer with a row for each case, and the rows that each was made from."""
        groups, doubts = self.groups()
        layer, starts = self._layer, np.array([rows.start for rows in groups])
        owners = np.repeat(np.arange(len(groups)), [len(rows) for rows in groups]).tolist()

        def last_with(rows: Mask) -> Index:
            """Pick for each case the last of its rows that is among these, or else its first."""
            last: Index = np.maximum.reduceat(np.where(rows, np.arange(layer.size), 0), starts)
            return np.where(last > starts, last, starts)

        sources = {path: last_with(column.given) for path, column in layer.columns.items()}
        if OUTCOME in sources:
            sources[OUTCOME] = last_with(np.ones(layer.size, bool))
        columns = {path: column.take(sources[path]) for path, column in layer.columns.items()}
        bad = {path: {owners[row]: fault for row, fault in cells.items()} for path, cells in layer.bad_cells.items()}
        steps = {
            at: tuple(self._all_steps(rows)) or None for at, rows in enumerate(groups) if self._steps.given[rows.start]
        }
        columns[STEPS.path] = Column.of(len(groups), steps, numeric=False)
        for path, cells in bad.items():
            columns[path] = columns[path].spoilt(np.isin(np.arange(len(groups)), list(cells)))
        if WHEEL_LOAD in self._of_a_step:
            # No one step's load is the specimen's reference load.
            columns[WHEEL_LOAD] = columns[WHEEL_LOAD].without(np.array([len(rows) > 1 for rows in groups]))
        faults: dict[int, list[Fault]] = {}
        for row, found in layer.faults.items():
            faults.setdefault(owners[row], []).extend(found)
        in_doubt = ColumnWarning(
            "unclear_steps", STEPS.path, np.isin(np.arange(layer.size), list(doubts)), doubts.__getitem__
        )
        joined = InputLayer(
            len(groups),
            columns,
            lambda path, row: layer.place(path, int(sources.get(path, starts)[row])),
            faults,
            [owners[row] for row in layer.unreadable],
            {code: ReadingWarning(rows[last_with(rows)], text) for code, (rows, text) in layer.warnings.items()},
            [warning.take(last_with(warning.rows)) for warning in (*layer.column_warnings, *[in_doubt] * bool(doubts))],
            bad,
        )
        return joined, groups


def joined_cells(cells: Sequence[str], groups: Sequence[range]) -> list[str]:
    """Give each case one cell for a column that is carried: what its rows say, without repeats."""
    return [
        cells[rows.start]
        if len(rows) == 1
        else "; ".join(dict.fromkeys(cells[row] for row in rows if cells[row].strip()))
        for rows in groups
    ]
