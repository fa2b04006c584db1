"""The words in which an analysis is declared.

A name is an input key, such as `slab.span_m`, or the id of a quantity. A † in a source marks a rule that was not
checked against the text of its standard.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeAlias

import numpy as np

from ..formulas.number import Floats, Num
from ..model.cases import Cases
from ..model.columns import Column, Index, Mask
from ..model.results import Command, Rows
from ..model.text import Text


class Values(Protocol):
    """What a rule sees: the cases, and any name's values, with NaN for none."""

    cases: Cases

    def __getitem__(self, name: str) -> Floats: ...

    def once(self, compute: Callable[["Values"], Any]) -> Any: ...


When: TypeAlias = Callable[[Values], Mask]


def always(values: Values) -> Mask:
    return np.ones(values.cases.size, bool)


def has(*paths: str) -> When:
    return lambda values: values.cases.has(*paths)


def lacks(*paths: str) -> When:
    return lambda values: ~values.cases.has(*paths)


def chose(path: str, choice: str) -> When:
    return lambda values: values.cases.chose(path, choice)


def known(name: str) -> When:
    return lambda values: ~np.isnan(values[name])


def outside(name: str, low: float = -np.inf, high: float = np.inf) -> When:
    return lambda values: (values[name] < low) | (values[name] > high)


def both(first: When, second: When) -> When:
    return lambda values: first(values) & second(values)


def either(first: When, second: When) -> When:
    return lambda values: first(values) | second(values)


def negated(when: When) -> When:
    return lambda values: ~when(values)


class Series(NamedTuple):
    """An argument with a number for each item of a list. `get` gives (item,), or (case, item) for the given rows."""

    symbol: str
    lists: Callable[[Values], Column]
    get: Callable[[Any, Values, Index], Num]


class Formula(NamedTuple):
    function: Callable[..., Num]
    args: tuple[str | float | Series, ...]
    when: When


class Taken(NamedTuple):
    """A value that no one formula gives: it is given, looked up or solved for, as `how` says."""

    function: Callable[[Values], Num]
    args: tuple[str, ...]
    when: When
    how: Text | None


def formula(function: Callable[..., Num], *args: str | float | Series, when: When = always) -> Formula:
    return Formula(function, args, when)


def taken(function: Callable[[Values], Num], *args: str, how: Text, when: When = always) -> Taken:
    return Taken(function, args, when, how)


def same(name: str, when: When = always) -> Taken:
    return Taken(lambda values: values[name], (name,), when, None)


def given(path: str) -> Taken:
    return same(path, has(path))


def constant(value: float, how: Text, when: When = always) -> Taken:
    return taken(lambda _: value, how=how, when=when)


def looked_up(path: str, get: Callable[[Any], float], how: Text, when: When = always) -> Taken:
    return taken(lambda values: values.cases.column(path).map(get), path, how=how, when=when)


@dataclass(frozen=True)
class Remark:
    """Words for the cases in which `when` holds, filled in with the values of `names`.

    For a warning or a note, `code` is its code. For a refusal, it is the key to mend. Remarks with the same words
    are equal, so that a case is told once.
    """

    code: str
    when: When = field(compare=False)
    text: Text
    names: tuple[str, ...] = ()


def remark(code: str, when: When, en: str, ja: str, *names: str) -> Remark:
    return Remark(code, when, Text(en, ja), names)


class Quantity(NamedTuple):
    """The first rule that applies to a case gives its value. Its warnings go wherever that value is used."""

    id: str
    symbol: str
    label: Text
    source: str
    rules: tuple[Formula | Taken, ...]
    unless: tuple[Remark, ...]
    warnings: tuple[Remark, ...]
    listed: bool
    """False for a step of the working that is no result id."""


def quantity(
    id: str,
    symbol: str,
    label: tuple[str, str],
    source: str,
    *rules: Formula | Taken,
    unless: tuple[Remark, ...] = (),
    warn: tuple[Remark, ...] = (),
    listed: bool = True,
) -> dict[str, Quantity]:
    """A table of one, to be joined to others with `|`."""
    return {id: Quantity(id, symbol, Text(*label), source, rules, unless, warn, listed)}


Quantities: TypeAlias = dict[str, Quantity]


class Criterion(NamedTuple):
    """A check: `demand` must not exceed `limit`. `key` is the input that would mend a failure."""

    id: str
    label: Text
    demand: str | float
    limit: str | float
    key: str
    source: str
    when: When = always
    detailing: bool = False
    """A rule that is often met exactly, so that it governs only when it fails."""

    @property
    def sides(self) -> tuple[str | float, str | float]:
        return self.demand, self.limit


class Wanted(NamedTuple):
    ids: tuple[str, ...]
    when: When = always


class Analysis(NamedTuple):
    command: Command
    quantities: Quantities
    results: tuple[Wanted, ...]
    """Where one of these has no value, the output says why."""
    needs: tuple[Wanted, ...]
    """Where one of these has no value, the case is an error."""
    refuses: tuple[Remark, ...] = ()
    criteria: tuple[Criterion, ...] = ()
    warnings: tuple[Remark, ...] = ()
    notes: tuple[Remark, ...] = ()
    tables: Mapping[str, Callable[[Values, int], Rows]] = {}
    """Rows that belong to one case. They are made only when asked for."""
