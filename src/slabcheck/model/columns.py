"""A key's values over many cases."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from ..formulas.number import Floats

Mask: TypeAlias = NDArray[np.bool_]
Index: TypeAlias = NDArray[np.intp]
_Key = TypeVar("_Key")


def union(masks: Iterable[Mask], size: int) -> Mask:
    """The cases that are in any of these masks, of which there may be none."""
    cases: Mask = np.any([np.zeros(size, bool), *masks], axis=0)
    return cases


def union_by_key(pairs: Iterable[tuple[_Key, Mask]]) -> dict[_Key, Mask]:
    """Each key, with the cases of all of its masks."""
    merged: dict[_Key, Mask] = {}
    for key, cases in pairs:
        merged[key] = merged[key] | cases if key in merged else cases
    return merged


class Picked(Sequence[str]):
    """Some cells of a column, which cost nothing until they are looked at."""

    def __init__(self, cells: Sequence[str], rows: Sequence[int]) -> None:
        self._cells, self._rows = cells, rows

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[str]:
        return map(self._cells.__getitem__, self._rows)

    @overload
    def __getitem__(self, at: int) -> str: ...
    @overload
    def __getitem__(self, at: slice) -> "Picked": ...
    def __getitem__(self, at: int | slice) -> "str | Picked":
        return Picked(self._cells, self._rows[at]) if isinstance(at, slice) else self._cells[self._rows[at]]


class Column(NamedTuple):
    """Numbers, with NaN for none; or, with `values`, positions in that list, with −1 for none.

    A case that is `given` and has no value gave a bad one.
    """

    given: Mask
    data: NDArray[Any]
    values: Sequence[Any] | None = None

    @classmethod
    def of(cls, size: int, found: Mapping[int, Any], numeric: bool) -> "Column":
        """From values by row, with None for a bad one."""
        given, rows = np.zeros(size, bool), list(found)
        given[rows] = True
        if numeric:
            numbers = np.full(size, np.nan)
            numbers[rows] = [np.nan if value is None else value for value in found.values()]
            return cls(given, numbers)
        # Cases that share a list share its position, and are computed together.
        positions: dict[int, int] = {id(None): -1}
        values: list[Any] = []
        for value in found.values():
            if id(value) not in positions:
                positions[id(value)] = len(values)
                values.append(value)
        codes = np.full(size, -1)
        codes[rows] = [positions[id(value)] for value in found.values()]
        return cls(given, codes, values)

    @property
    def _none(self) -> float:
        return np.nan if self.values is None else -1

    @property
    def known(self) -> Mask:
        return ~np.isnan(self.data) if self.values is None else self.data >= 0

    def take(self, rows: Index) -> "Column":
        return Column(self.given[rows], self.data[rows], self.values)

    def without(self, cases: Mask) -> "Column":
        """As if these cases had not given the key."""
        return Column(self.given & ~cases, np.where(cases, self._none, self.data), self.values)

    def spoilt(self, cases: Mask) -> "Column":
        """As if these cases had given a bad value."""
        return self._replace(data=np.where(cases, self._none, self.data))

    def under(self, top: "Column") -> "Column":
        """These values, replaced where `top` gives any."""
        data, values = top.data, None
        if self.values is not None and top.values is not None:
            data, values = np.where(data < 0, -1, data + len(self.values)), [*self.values, *top.values]
        return Column(self.given | top.given, np.where(top.given, data, self.data), values)

    def map(self, function: Callable[[Any], float], default: float = np.nan) -> Floats:
        mapped: Floats = np.array([*map(function, self.values or ()), default], float)[self.data]
        return mapped

    def value(self, row: int) -> Any:
        item = self.data[row].item()
        if self.values is None:
            return None if item != item else item
        return None if item < 0 else self.values[item]

    def groups(self, cases: Mask) -> list[tuple[Any, Index]]:
        """Each value, with those of the cases that have it."""
        rows = np.flatnonzero(cases & self.known)
        rows = rows[np.argsort(self.data[rows], kind="stable")]
        parts = np.split(rows, np.flatnonzero(np.diff(self.data[rows])) + 1)
        return [(self.value(part[0]), part) for part in parts if len(part)]
