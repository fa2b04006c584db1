"""Many cases as columns. One slab is a batch of one, so every rule is written once."""

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..formulas.number import Floats
from .columns import Column, Index, Mask, Picked
from .faults import Fault, Place
from .keys import alternatives, key_of, require_keys
from .text import Text


class ReadingWarning(NamedTuple):
    """A warning that reading gives to some rows."""

    rows: Mask
    text: Text


class ColumnWarning(NamedTuple):
    """A warning about a table's column. It goes to those of its rows that rest on the key."""

    code: str
    path: str
    rows: Mask
    words: Callable[[int], Text]
    """The message for a row."""

    def take(self, rows: Index) -> "ColumnWarning":
        return self._replace(rows=self.rows[rows], words=lambda row: self.words(int(rows[row])))


class InputLayer(NamedTuple):
    """What one source says of its rows: files, their `[[case]]`s, a table, or an option."""

    size: int
    columns: Mapping[str, Column]
    place: Callable[[str, int], Place]
    """Where a row gives a key; or, if it does not, where it would."""
    faults: Mapping[int, Sequence[Fault]] = {}
    unreadable: Sequence[int] = ()
    """Rows of which nothing is known, so that nothing is to be called missing."""
    warnings: Mapping[str, ReadingWarning] = {}
    """By their codes."""
    column_warnings: Sequence[ColumnWarning] = ()
    bad_cells: Mapping[str, Mapping[int, Fault]] = {}
    """By key and row. Such a cell spoils its key, and refuses its case only where the command uses that key."""


@dataclass(frozen=True)
class Labels:
    """What the output calls each case, and the columns of a table that are carried through."""

    files: Sequence[str]
    names: Sequence[str]
    carried: Mapping[str, Sequence[str]] = field(default_factory=dict)
    own: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Every column of the user's table, read or not, in its order and as the user sees it."""

    def take(self, rows: Index) -> "Labels":
        order = rows.tolist()
        return Labels(
            [self.files[row] for row in order],
            [self.names[row] for row in order],
            {header: [cells[row] for row in order] for header, cells in self.carried.items()},
            {header: Picked(cells, order) for header, cells in self.own.items()},
        )


class Cases:
    """Layers laid over each other: a later layer's key replaces an earlier one's, and its alternative."""

    def __init__(self, stack: Sequence[tuple[InputLayer, Index]], labels: Labels) -> None:
        self.stack, self.labels, self.size = stack, labels, len(stack[0][1])
        self.columns: dict[str, Column] = {}
        self.invalid = np.zeros(self.size, bool)
        self.unreadable = np.zeros(self.size, bool)
        self._faults: dict[int, list[Fault]] = {}
        self.warnings: dict[str, ReadingWarning] = {}
        self.column_warnings = [warning.take(rows) for layer, rows in stack for warning in layer.column_warnings]
        for layer, rows in stack:
            self.warnings |= {
                code: ReadingWarning(doubt.rows[rows], doubt.text) for code, doubt in layer.warnings.items()
            }
            self._lay({path: column.take(rows) for path, column in layer.columns.items()})
            if layer.faults:
                self.invalid |= np.isin(rows, list(layer.faults))
                self.unreadable |= np.isin(rows, layer.unreadable)

    def _lay(self, columns: Mapping[str, Column]) -> None:
        for path, column in columns.items():
            for other in alternatives(path):
                if other in self.columns:
                    self.columns[other] = self.columns[other].without(column.given)
        for path, column in columns.items():
            self.columns[path] = self.columns[path].under(column) if path in self.columns else column

    def take(self, rows: Index, *layers: tuple[InputLayer, Index]) -> "Cases":
        """Some of these cases, not yet validated, with more layers over them."""
        return Cases([*((layer, own[rows]) for layer, own in self.stack), *layers], self.labels.take(rows))

    def without(self, table: str) -> "Cases":
        """The same cases, as if none had given this table."""
        rest = copy(self)
        rest.columns = {path: column for path, column in self.columns.items() if not path.startswith(f"{table}.")}
        return rest

    def supposing(self, path: str) -> "Cases":
        """The same cases, as if each gave this key, with a value that is not known where it gave none."""
        supposed, column = copy(self), self.column(path)
        supposed.columns = dict(self.columns)
        supposed._lay({path: column._replace(given=np.ones(self.size, bool))})
        return supposed

    def add_findings(self, faults: Mapping[int, Sequence[Fault]], warnings: Sequence[ColumnWarning] = ()) -> None:
        """Add faults and warnings by row. They become a layer, so that `take` keeps them."""
        layer = InputLayer(self.size, {}, lambda *_: Place(""), faults, column_warnings=warnings)
        self.stack = [*self.stack, (layer, np.arange(self.size))]
        self.invalid[list(faults)] = True
        self.column_warnings += warnings

    def column(self, path: str) -> Column:
        return self.columns.get(path) or Column.of(self.size, {}, key_of(path).kind == "number")

    def has(self, *paths: str) -> Mask:
        """Whether any of these keys, or of the keys in these tables, was given."""
        require_keys(*paths)
        found = np.zeros(self.size, bool)
        tables = tuple(f"{path}." for path in paths)
        for path, column in self.columns.items():
            if path in paths or path.startswith(tables):
                found |= column.given
        return found

    def numbers(self, path: str) -> Floats:
        column, default = self.column(path), key_of(path).default
        return column.data if default is None else np.where(column.given, column.data, default)

    def chose(self, path: str, choice: str) -> Mask:
        column = self.column(path)
        chosen = column.map(lambda value: value == choice, 0) > 0
        return chosen | ~column.given if choice == key_of(path).default else chosen

    def value(self, path: str, row: int) -> Any:
        """One case's value, or the default."""
        value = self.columns[path].value(row) if path in self.columns else None
        return key_of(path).default if value is None else value

    def given(self, row: int) -> dict[str, Any]:
        return {path: value for path, column in self.columns.items() if (value := column.value(row)) is not None}

    def place(self, path: str, row: int) -> Place:
        """Where a case got a key from; or, for a key that it lacks, the last place in a file that could give it."""
        for layer, rows in self.stack[::-1]:
            if path in layer.columns and layer.columns[path].given[rows[row]]:
                return layer.place(path, int(rows[row]))
        for layer, rows in self.stack[::-1]:
            if (place := layer.place(path, int(rows[row]))).line:
                return place
        return Place(self.labels.files[row], key=path or None)

    def refuse(self, row: int, fault: Fault) -> None:
        self.invalid[row] = True
        self._faults.setdefault(row, []).append(fault)

    def faults(self, row: int) -> list[Fault]:
        inherited = [fault for layer, rows in self.stack for fault in layer.faults.get(int(rows[row]), ())]
        # One cell may spoil two keys, and is told of once.
        return list(dict.fromkeys([*inherited, *self._faults.get(row, [])]))
