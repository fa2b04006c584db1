"""Runs any rule of the product on cells.

A formula runs on symbolic numbers by design. A lookup or a condition often does too. One that does not, such as a
solver, is run on its real numbers to see what it reads: its result then holds for as long as those stay as they are.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ...engine.conditions import Both, Condition, Either, Not, Values
from ...model.cases import Cases
from ...model.columns import Column
from ...model.keys import key_of
from ..cases.case_result import CaseResult
from .functions import moved
from .inputs import InputCells
from .terms import Term, all_of, any_of, assumptions, term

T = TypeVar("T")
_NOT_SYMBOLIC = (TypeError, ValueError, AttributeError, LookupError)
"""What NumPy and Python raise when they are given a term where they need a number."""


class Traced(NamedTuple, Generic[T]):
    result: T | None
    """None where the rule does not run on cells."""
    stale: Term
    """Holds once an edit has made the result, or else the saved value, untrue."""


class TracedCondition(NamedTuple):
    holds: Term
    stale: Term


class _CellColumn(Column):
    def map(self, function: Callable[[Any], float], default: float = np.nan) -> Any:
        return term(default if self.value(0) is None else function(self.value(0)))

    def under(self, top: Column) -> Column:
        return _CellColumn(*super().under(top))


class _Columns(Mapping[str, Column]):
    def __init__(self, paths: list[str], column: Callable[[str], Column]) -> None:
        self._paths, self._column = paths, column

    def __getitem__(self, path: str) -> Column:
        if path not in self._paths:
            raise KeyError(path)
        return self._column(path)

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


class _OneCase(Cases):
    """A batch of one, all of whose values pass through `column`."""

    def __init__(self, case: CaseResult, entries: InputCells, without: str) -> None:
        self._all, self._row, self.size = case.outcome.cases, np.array([case.row]), 1
        self._entries, self._without = entries, without
        self.invalid, self.unreadable = np.zeros(1, bool), np.zeros(1, bool)
        self.columns = _Columns(list(self._all.given(case.row)), self.column)  # type: ignore[assignment]

    def _hides(self, path: str) -> bool:
        return path.partition(".")[0] == self._without

    def column(self, path: str) -> Column:
        return self._all.column(path).take(self._row)

    def has(self, *paths: str) -> Any:
        given = self._all.has(*paths)[self._row]
        shown = tuple(path for path in paths if not self._hides(path))
        return given if given[0] or (added := self._entries.added(shown)).never else added


class _SymbolicCase(_OneCase):
    def _value(self, path: str) -> Any:
        return None if self._hides(path) else self._entries[path]

    def column(self, path: str) -> Column:
        real, value, kind = super().column(path), self._value(path), key_of(path).kind
        if kind == "number":
            return real._replace(data=self.numbers(path)) if real.given[0] else real
        if kind == "choice" or not real.known[0]:
            return real
        return _CellColumn(real.given, np.zeros(1, int), [value])

    def numbers(self, path: str) -> Any:
        value = self._value(path)
        return value if isinstance(value, Term) else self._all.numbers(path)[self._row]


class _WatchedCase(_OneCase):
    def __init__(self, case: CaseResult, entries: InputCells, without: str, changes: list[Term]) -> None:
        self._changes = changes
        super().__init__(case, entries, without)

    def column(self, path: str) -> Column:
        if not self._hides(path):
            self._changes.append(self._entries.moved(path))
        return super().column(path)

    def has(self, *paths: str) -> Any:
        if isinstance(given := super().has(*paths), Term):
            self._changes.append(given)
        return self._all.has(*paths)[self._row]


class _TracedValues:
    """What a rule is given in place of the engine's evaluator."""

    def __init__(self, cases: Cases, get: Callable[[str], Any]) -> None:
        self.cases, self._get = cases, get

    def __getitem__(self, name: str) -> Any:
        return self._get(name)

    def once(self, compute: Callable[[Values], Any]) -> Any:
        """Computed each time, so that each rule is seen to read what it rests on."""
        return compute(self)


class Tracer:
    def __init__(self, case: CaseResult, entries: InputCells, without: str) -> None:
        """`without` is a table that `entries` has and `case` has not, if there is one."""
        self._case, self._entries, self._without = case, entries, without
        self._symbolic = _SymbolicCase(case, entries, without)

    def number(self, path: str) -> Term:
        return term(self._symbolic.numbers(path))

    def condition(self, when: Condition, term_of: Callable[[str], Term]) -> TracedCondition:
        """A part that does not run on cells is as it was saved."""
        if isinstance(when, Not):
            inner = self.condition(when.inner, term_of)
            return TracedCondition(~inner.holds, inner.stale)
        if isinstance(when, Both | Either):
            parts = []
            for part in (when.first, when.second):
                parts.append(self.condition(part, term_of))
                if parts[-1].holds.always if when.decisive else parts[-1].holds.never:
                    return parts[-1]
            holds = (any_of if when.decisive else all_of)(part.holds for part in parts)
            return TracedCondition(holds, any_of(part.stale for part in parts))
        traced, stale = self.run(lambda values: term(when(values)), term_of)
        return TracedCondition(term(self._case.meets(when)) if traced is None else traced, stale)

    def run(self, rule: Callable[[Values], T], term_of: Callable[[str], Term]) -> Traced[T]:
        with assumptions() as assumed, np.errstate(all="ignore"):
            try:
                result = rule(_TracedValues(self._symbolic, term_of))
            except _NOT_SYMBOLIC:
                return Traced(None, self._watch(rule, term_of))
        return Traced(result, any_of(~held for held in assumed))

    def _watch(self, rule: Callable[[Values], object], term_of: Callable[[str], Term]) -> Term:
        changes: list[Term] = []

        def read(name: str) -> Any:
            changes.append(moved(term_of(name)))
            return np.array([self._case.number(name)])

        try:
            rule(_TracedValues(_WatchedCase(self._case, self._entries, self._without, changes), read))
        except _NOT_SYMBOLIC:
            # It reaches past the columns, so it may rest on anything.
            return self._entries.edited
        return any_of(changes)
