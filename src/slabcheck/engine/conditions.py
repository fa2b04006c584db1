"""Conditions on cases, joined by `&`, `|` and `~`.

A condition knows the names that it reads and can say why it holds or not, which is how an unused key is explained.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from typing import Any, Protocol

import numpy as np

from ..formulas.number import Floats, Num
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.keys import KEYS, key_of, require_keys
from ..model.text import Text, joined, plain
from .names import require_choice


class Values(Protocol):
    """What a rule sees: the cases, and any name's values, with NaN for none."""

    cases: Cases

    def __getitem__(self, name: str) -> Floats: ...

    def once(self, compute: Callable[["Values"], Any]) -> Any: ...


class Condition(ABC):
    """Picks some of a batch's cases."""

    names: tuple[str, ...] = ()
    """The keys and quantities whose values it reads."""
    by_outcome = False
    """It asks whether a quantity came out with a value, which only computing that can tell."""

    @abstractmethod
    def __call__(self, values: Values) -> Mask: ...

    def __and__(self, other: "Condition") -> "Condition":
        return Both(self, other)

    def __or__(self, other: "Condition") -> "Condition":
        return Either(self, other)

    def __invert__(self) -> "Condition":
        return Not(self)

    def __bool__(self) -> bool:
        raise TypeError("Join conditions with &, | and ~, not with and, or and not.")

    def reads(self, values: Values, cases: Mask) -> Iterator[tuple[str, Mask]]:
        """Each name whose value is looked at, with the cases for which it is."""
        return ((name, cases) for name in self.names)

    def unread(self, values: Values, row: int) -> Iterator[tuple[str, list[Text]]]:
        """Each name, with what keeps it from being looked at for this case, if anything does."""
        return ((name, []) for name in self.names)

    def facts(self, values: Values, row: int) -> list[Text]:
        """What makes it hold for this case, or fail."""
        return []

    def simplest(self) -> Iterator["Condition"]:
        """The conditions that it is joined from."""
        yield self


class _Joined(Condition):
    decisive: bool
    """The answer of the first condition that settles the whole."""

    def __init__(self, first: Condition, second: Condition) -> None:
        self.first, self.second, self.names = first, second, (*first.names, *second.names)
        self.by_outcome = first.by_outcome or second.by_outcome

    def simplest(self) -> Iterator[Condition]:
        yield from self.first.simplest()
        yield from self.second.simplest()

    def reads(self, values: Values, cases: Mask) -> Iterator[tuple[str, Mask]]:
        yield from self.first.reads(values, cases)
        if self.second.names:
            yield from self.second.reads(values, cases & (self.first(values) != self.decisive))

    def unread(self, values: Values, row: int) -> Iterator[tuple[str, list[Text]]]:
        yield from self.first.unread(values, row)
        if self.second.names:
            settled = not self.by_outcome and self.first(values)[row] == self.decisive
            before = self.first.facts(values, row) if settled else []
            yield from ((name, before + facts) for name, facts in self.second.unread(values, row))

    def facts(self, values: Values, row: int) -> list[Text]:
        for part in (self.first, self.second):
            if part(values)[row] == self.decisive:
                return part.facts(values, row)
        return self.first.facts(values, row) + self.second.facts(values, row)


class Both(_Joined):
    decisive = False

    def __call__(self, values: Values) -> Mask:
        first = self.first(values)
        return first & self.second(values) if first.any() else first


class Either(_Joined):
    decisive = True

    def __call__(self, values: Values) -> Mask:
        first = self.first(values)
        return first if first.all() else first | self.second(values)


class Not(Condition):
    def __init__(self, inner: Condition) -> None:
        self.inner, self.names, self.by_outcome = inner, inner.names, inner.by_outcome

    def __call__(self, values: Values) -> Mask:
        return ~self.inner(values)

    def simplest(self) -> Iterator[Condition]:
        return self.inner.simplest()

    def reads(self, values: Values, cases: Mask) -> Iterator[tuple[str, Mask]]:
        return self.inner.reads(values, cases)

    def unread(self, values: Values, row: int) -> Iterator[tuple[str, list[Text]]]:
        return self.inner.unread(values, row)

    def facts(self, values: Values, row: int) -> list[Text]:
        return self.inner.facts(values, row)


def _written(path: str) -> Text:
    return plain(path if path in KEYS else f"[{path}]")


class IsGiven(Condition):
    """Any of these keys, or any key in these tables, is given."""

    def __init__(self, *paths: str) -> None:
        require_keys(*paths)
        self.paths = paths

    def _test(self, values: Values) -> Mask:
        return values.cases.has(*self.paths)

    def __call__(self, values: Values) -> Mask:
        found: Mask = values.once(self._test)
        return found

    def _facts(self, values: Values) -> tuple[list[tuple[Mask, Text]], Text]:
        """The words for each path, with the cases that give it; and the words for a case that gives none."""
        given = Text("{} is given", "{} の入力がある")
        paths = joined(map(_written, self.paths), Text(" or ", "、"))
        each = [(values.cases.has(path), given.fill(_written(path))) for path in self.paths]
        return each, Text("there is no {}", "{} の入力がない").fill(paths)

    def facts(self, values: Values, row: int) -> list[Text]:
        each, none = values.once(self._facts)
        return [next((words for cases, words in each if cases[row]), none)]


class IsChosen(Condition):
    def __init__(self, path: str, choice: str) -> None:
        require_choice(path, choice)
        self.path, self.choice, self.names = path, choice, (path,)

    def _test(self, values: Values) -> Mask:
        return values.cases.chose(self.path, self.choice)

    def __call__(self, values: Values) -> Mask:
        found: Mask = values.once(self._test)
        return found

    def facts(self, values: Values, row: int) -> list[Text]:
        if self(values)[row]:
            return [Text('{} is "{}"', '{} が "{}" である').fill(self.path, self.choice)]
        return [Text('{} is not "{}"', '{} が "{}" でない').fill(self.path, self.choice)]


class Comparison(Condition):
    """A comparison of numbers. Like a formula, it runs on arrays and on symbolic numbers."""

    def __init__(self, function: Callable[..., Num], names: tuple[str, ...]) -> None:
        self.function, self.names = function, names

    def __call__(self, values: Values) -> Mask:
        found: Mask = self.function(*(values[name] for name in self.names))
        return found

    def facts(self, values: Values, row: int) -> list[Text]:
        keys = (name for name in self.names if "." in name and key_of(name).whole)
        return [Text("{} is {:g}", "{} が {:g} である").fill(key, values[key][row]) for key in keys]


class HasValue(Condition):
    """A quantity has a value."""

    by_outcome = True

    def __init__(self, name: str) -> None:
        self.names = (name,)

    def __call__(self, values: Values) -> Mask:
        return ~np.isnan(values[self.names[0]])


class CustomTest(Condition):
    """Any other test, such as one of a list or of bars."""

    def __init__(self, test: Callable[[Values], Mask], names: tuple[str, ...]) -> None:
        self.test, self.names = test, names

    def __call__(self, values: Values) -> Mask:
        return self.test(values)


def has(*paths: str) -> Condition:
    return IsGiven(*paths)


def lacks(*paths: str) -> Condition:
    return ~IsGiven(*paths)


def chose(path: str, choice: str) -> Condition:
    return IsChosen(path, choice)


def known(name: str) -> Condition:
    return HasValue(name)


def holds(function: Callable[..., Num], *names: str) -> Condition:
    return Comparison(function, names)


def custom_test(test: Callable[[Values], Mask], *names: str) -> Condition:
    return CustomTest(test, names)


def below(name: str, bound: float | str) -> Condition:
    return holds(lambda x, y: x < y, name, bound) if isinstance(bound, str) else holds(lambda x: x < bound, name)


def above(name: str, bound: float | str) -> Condition:
    return holds(lambda x, y: x > y, name, bound) if isinstance(bound, str) else holds(lambda x: x > bound, name)


def outside(name: str, low: float, high: float) -> Condition:
    return below(name, low) | above(name, high)


def any_of(conditions: Iterable[Condition]) -> Condition:
    return reduce(Condition.__or__, conditions)


ALWAYS = custom_test(lambda values: np.ones(values.cases.size, bool))
