"""The ways in which a quantity gets its value: by a formula, or by being given, looked up or solved for."""

from collections.abc import Callable, Mapping
from itertools import product
from typing import Any, NamedTuple, TypeAlias

from ..formulas.number import Num
from ..model.cases import Cases
from ..model.columns import Column, Index, Mask
from ..model.keys import require_keys
from ..model.text import Text
from .conditions import ALWAYS, Condition, Values, has
from .sources import Source

Reads: TypeAlias = Callable[[Cases], Mapping[str, Mask]]
"""The keys that a lookup reads beside its arguments, each with the cases for which it does."""


def reading(*paths: str) -> Reads:
    require_keys(*paths)
    return lambda cases: {path: cases.has(path) for path in paths}


class Series(NamedTuple):
    """An argument with a number for each item of a list. `get` gives (item,), or (case, item) for the given rows."""

    symbol: str
    lists: Callable[[Values], Column]
    get: Callable[[Any, Values, Index], Num]
    reads: Reads


class FormulaRule(NamedTuple):
    """A function of numbers, which the working prints."""

    function: Callable[..., Num]
    args: tuple[str | float | Series, ...]
    when: Condition
    source: Source | None = None
    """In place of the quantity's."""
    symbols: Mapping[str, str] = {}
    """What the book calls some arguments within a section, so that every section has the same formula."""


class LookupRule(NamedTuple):
    """A value that no one formula gives: it is given, looked up or solved for, as `how` says."""

    function: Callable[[Values], Num]
    args: tuple[str, ...]
    when: Condition
    how: Text | None
    """None where the value is simply that of the one argument."""
    reads: Reads | None = None
    without: str = ""
    """A table. The value is that of the one argument, in the same case without that table."""
    source: Source | None = None
    """In place of the quantity's."""
    value: float | None = None
    """Of a constant."""


Rule: TypeAlias = FormulaRule | LookupRule


class OnlyIf(NamedTuple):
    """An argument that only some cases have. The others take `otherwise`, which the working leaves out.

    With None they have no argument in its place.
    """

    name: str
    when: Condition
    otherwise: float | None = 0


def formula(
    function: Callable[..., Num],
    *args: str | float | Series,
    when: Condition = ALWAYS,
    source: Source | None = None,
    symbols: Mapping[str, str] = {},
) -> FormulaRule:
    return FormulaRule(function, args, when, source, symbols)


def formulas(
    function: Callable[..., Num], *args: str | float | OnlyIf, when: Condition = ALWAYS, source: Source | None = None
) -> list[FormulaRule]:
    """One formula with `OnlyIf` arguments, as a rule for each choice of them. The rule with the most comes first."""
    rules = []
    choices = [(True, False) if isinstance(arg, OnlyIf) else (True,) for arg in args]
    for chosen in product(*choices):
        condition, own = when, list[str | float]()
        for arg, present in zip(args, chosen, strict=True):
            if not isinstance(arg, OnlyIf):
                own.append(arg)
            elif present:
                condition = condition & arg.when
                own.append(arg.name)
            elif arg.otherwise is not None:
                own.append(arg.otherwise)
        rules.append(formula(function, *own, when=condition, source=source))
    return rules


def lookup(
    function: Callable[[Values], Num],
    *args: str,
    how: Text,
    when: Condition = ALWAYS,
    reads: Reads | None = None,
    source: Source | None = None,
) -> LookupRule:
    return LookupRule(function, args, when, how, reads, source=source)


def same(name: str, when: Condition = ALWAYS, source: Source | None = None) -> LookupRule:
    return LookupRule(lambda values: values[name], (name,), when, None, source=source)


def given(path: str) -> LookupRule:
    """The value of a key, where the input has it. It rests on no source."""
    return same(path, has(path), source=())


def constant(value: float, how: Text, when: Condition = ALWAYS, source: Source | None = None) -> LookupRule:
    return LookupRule(lambda _: value, (), when, how, source=source, value=value)


def looked_up(
    path: str, get: Callable[[Any], float], how: Text, when: Condition = ALWAYS, source: Source | None = None
) -> LookupRule:
    """A number from a key that holds none itself, such as the area of its bars."""
    return lookup(lambda values: values.cases.column(path).map(get), path, how=how, when=when, source=source)
