"""The words in which an analysis is declared.

A name is an input key, such as `slab.span_m`, or a `Quantity`. A † in a source marks a rule that was not checked
against the text of its standard.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Self, TypeAlias

from ..formulas.number import Num
from ..model.cases import Cases
from ..model.columns import Column, Index, Mask
from ..model.results import Command, Rows
from ..model.text import Text
from .conditions import ALWAYS, Condition, Values, has

Reads: TypeAlias = Callable[[Cases], Mapping[str, Mask]]
"""The keys that a lookup reads beside its arguments, each with the cases for which it does."""


def reading(*paths: str) -> Reads:
    return lambda cases: {path: cases.has(path) for path in paths}


class Series(NamedTuple):
    """An argument with a number for each item of a list. `get` gives (item,), or (case, item) for the given rows."""

    symbol: str
    lists: Callable[[Values], Column]
    get: Callable[[Any, Values, Index], Num]
    reads: Reads


class FormulaRule(NamedTuple):
    function: Callable[..., Num]
    args: tuple[str | float | Series, ...]
    when: Condition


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
    source: str = ""
    """Where it is narrower than the quantity's."""


Rule: TypeAlias = FormulaRule | LookupRule


def formula(function: Callable[..., Num], *args: str | float | Series, when: Condition = ALWAYS) -> FormulaRule:
    return FormulaRule(function, args, when)


def lookup(
    function: Callable[[Values], Num], *args: str, how: Text, when: Condition = ALWAYS, reads: Reads | None = None
) -> LookupRule:
    return LookupRule(function, args, when, how, reads)


def same(name: str, when: Condition = ALWAYS) -> LookupRule:
    return LookupRule(lambda values: values[name], (name,), when, None)


def given(path: str) -> LookupRule:
    return same(path, has(path))


def constant(value: float, how: Text, when: Condition = ALWAYS, source: str = "") -> LookupRule:
    return LookupRule(lambda _: value, (), when, how, source=source)


def looked_up(path: str, get: Callable[[Any], float], how: Text, when: Condition = ALWAYS) -> LookupRule:
    return lookup(lambda values: values.cases.column(path).map(get), path, how=how, when=when)


@dataclass(frozen=True)
class Remark:
    """Words for the cases in which `when` holds, filled in with the values of `names`.

    For a warning or a note, `code` is its code. For a refusal, it is the key to mend. Remarks with the same words
    are equal, so that a case is told once.
    """

    code: str
    when: Condition = field(compare=False)
    text: Text
    names: tuple[str, ...] = ()


def remark(code: str, when: Condition, en: str, ja: str, *names: str) -> Remark:
    return Remark(code, when, Text(en, ja), names)


class Quantity(str):
    """A named value. The first rule that applies to a case gives it, and its warnings go wherever it is used.

    Like a member of a `StrEnum`, it is also its own id, so it serves wherever a key does. A quantity's own refusals
    and warnings, which are written before it exists, name it by that id.
    """

    id: str
    symbol: str
    label: Text
    source: str
    rules: Sequence[Rule]
    unless: Sequence[Remark]
    """Where one of these holds there is no value, and it says why."""
    warnings: Sequence[Remark]
    listed: bool
    """False for a step of the working that is no result id."""

    def __new__(
        cls,
        *,
        id: str,
        symbol: str,
        label: Text,
        source: str = "",
        rules: Sequence[Rule],
        unless: Sequence[Remark] = (),
        warnings: Sequence[Remark] = (),
        listed: bool = True,
    ) -> Self:
        self = super().__new__(cls, id)
        self.id, self.symbol, self.label, self.source = id, symbol, label, source
        self.rules, self.unless, self.warnings, self.listed = rules, unless, warnings, listed
        return self

    def rests_on(self) -> Iterator[str]:
        """The names in its rules and in their conditions."""
        for rule in self.rules:
            yield from (name for name in (*rule.when.names, *rule.args) if isinstance(name, str))


def alias(id: str, *rules: LookupRule) -> Quantity:
    """Stands for one of several names, by `same` rules. It has no symbol: the working shows the one that it chose."""
    return Quantity(id=id, symbol="", label=Text(id, id), rules=rules, listed=False)


Quantities: TypeAlias = dict[str, Quantity]


def gathered(names: Sequence[str | float]) -> Quantities:
    """These quantities and all that they refer to, each after those that it rests on."""
    found: Quantities = {}
    waiting = list(names)

    def visit(name: str | float) -> None:
        if isinstance(name, Quantity) and name not in found:
            for other in name.rests_on():
                visit(other)
            found[name.id] = name
            waiting.extend(other for said in (*name.unless, *name.warnings) for other in _named_in(said))

    for name in waiting:
        visit(name)
    return found


def _named_in(said: Remark) -> tuple[str, ...]:
    return (*said.when.names, *said.names)


class Criterion(NamedTuple):
    """A check: `demand` must not exceed `limit`. `key` is the input that would mend a failure."""

    id: str
    label: Text
    demand: str | float
    limit: str | float
    key: str
    source: str
    when: Condition = ALWAYS
    detailing: bool = False
    """A rule that is often met exactly, so that it governs only when it fails."""
    minimum: bool = False
    """`limit` is what the structure provides and `demand` the least that is asked, so it reads limit ≥ demand."""

    @property
    def sides(self) -> tuple[str | float, str | float]:
        return self.demand, self.limit


class ResultGroup(NamedTuple):
    ids: Sequence[str]
    when: Condition = ALWAYS


@dataclass(frozen=True, eq=False)
class Analysis:
    command: Command
    results: Sequence[ResultGroup]
    """Where one of these has no value, the output says why."""
    needs: Sequence[ResultGroup]
    """Where one of these has no value, the case is an error."""
    applies: Condition = ALWAYS
    """The cases that have data for it, on which `check` runs it."""
    refuses: Sequence[Remark] = ()
    criteria: Sequence[Criterion] = ()
    warnings: Sequence[Remark] = ()
    notes: Sequence[Remark] = ()
    tables: Mapping[str, Callable[[Values, int], Rows]] = field(default_factory=dict)
    """Rows that belong to one case. They are made only when asked for."""

    @cached_property
    def quantities(self) -> Quantities:
        wanted = [name for ids, when in (*self.results, *self.needs) for name in (*ids, *when.names)]
        checked = [name for criterion in self.criteria for name in (*criterion.sides, *criterion.when.names)]
        quoted = [name for said in (*self.refuses, *self.warnings, *self.notes) for name in _named_in(said)]
        return gathered([*wanted, *checked, *quoted])
