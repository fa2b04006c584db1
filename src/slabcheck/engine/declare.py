"""The building blocks of an analysis: quantities with their rules, checks, warnings and notes.

A name is an input key, such as `slab.span_m`, or a `Quantity`. A string that is neither fails as it is declared.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, Self, TypeAlias

from ..model.keys import require_keys
from ..model.outcomes import Command, Rows
from ..model.text import Text
from ..model.units import unit_label
from .conditions import ALWAYS, Condition, Values
from .names import require_names
from .placement import Generic, LoadCase, Part, Topic
from .remarks import Omission, Remark
from .rules import LookupRule, Rule
from .sources import Source

Worse: TypeAlias = Literal["more", "less"]


class Quantity(str):
    """A named value. The first rule that applies to a case gives it, and its warnings go wherever it is used.

    Like a member of a `StrEnum`, it is also its own id, so it serves wherever a key does. A quantity's own refusals
    and warnings, which are written before it exists, name it by that id.
    """

    id: str
    symbol: str
    label: Text
    unit: Text
    """By default, the one that its id ends in."""
    source: Source
    rules: Sequence[Rule]
    unless: Sequence[Remark]
    """Where one of these holds there is no value, and it says why."""
    warnings: Sequence[Remark]
    listed: bool
    """False for a step of the working that is no result id."""
    part: Part | None
    load_case: LoadCase | None
    topic: Topic | None
    generic: Generic
    """Its kind, label and symbol without its part and load case."""
    worse: Worse
    """Which way is bad. It is "less" for a capacity, a life, a limit, and whatever adds to one of those."""

    def __new__(
        cls,
        *,
        id: str,
        symbol: str,
        label: Text,
        unit: Text | None = None,
        source: Source = (),
        rules: Sequence[Rule],
        unless: Sequence[Remark] = (),
        warnings: Sequence[Remark] = (),
        listed: bool = True,
        part: Part | None = None,
        load_case: LoadCase | None = None,
        topic: Topic | None = None,
        generic: Generic | None = None,
        worse: Worse = "more",
    ) -> Self:
        self = super().__new__(cls, id)
        self.id, self.symbol, self.label, self.source = id, symbol, label, source
        self.rules, self.unless, self.warnings, self.listed = rules, unless, warnings, listed
        self.part, self.load_case, self.topic, self.worse = part, load_case, topic, worse
        self.unit, self.generic = unit or unit_label(id), generic or Generic(id, label, symbol)
        require_names(self.rests_on())
        require_names((name for remark in (*unless, *warnings) for name in remark.reads), own=id)
        require_keys(*(refusal.code for refusal in unless))
        return self

    def rests_on(self) -> Iterator[str]:
        """The names in its rules and in their conditions."""
        for rule in self.rules:
            yield from (name for name in (*rule.when.names, *rule.args) if isinstance(name, str))

    def source_of(self, rule: Rule) -> Source:
        return self.source if rule.source is None else rule.source


def alias(id: str, *rules: LookupRule) -> Quantity:
    """Stands for one of several names, by `same` rules. It has no symbol: the working shows the one that it chose."""
    first = rules[0].args[0]
    worse = first.worse if isinstance(first, Quantity) else "more"
    return Quantity(id=id, symbol="", label=Text(id, id), rules=rules, listed=False, worse=worse)


def unit_of(name: str) -> Text:
    """The unit of a quantity or a key."""
    return name.unit if isinstance(name, Quantity) else unit_label(name)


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
            waiting.extend(other for remark in (*name.unless, *name.warnings) for other in remark.reads)

    for name in waiting:
        visit(name)
    return found


class Criterion(NamedTuple):
    """A check: `demand` must not exceed `limit`."""

    id: str
    label: Text
    demand: str | float
    limit: str | float
    keys: tuple[str, ...]
    """The inputs that would mend a failure, the likeliest first."""
    source: Source
    topic: Topic
    when: Condition = ALWAYS
    part: Part | None = None
    load_case: LoadCase | None = None
    generic: Generic | None = None
    """Its kind and label without its part and load case."""
    heading: Text | None = None
    """Of its row in a table of parts. A check that has none is shown there only if it fails."""
    summary_symbol: str = ""
    """The column of the book's summary that it may stand in. Of several, the one with the highest ratio does."""
    detailing: bool = False
    """A rule that is often met exactly, so that it governs only when it fails."""
    minimum: bool = False
    """`limit` is what the structure provides and `demand` the least that is asked, so it reads limit ≥ demand."""
    shown_as: tuple[str, str | float] | None = None
    """A value and its least, printed in place of the two sides where an engineer would expect those."""

    @property
    def sides(self) -> tuple[str | float, str | float]:
        return self.demand, self.limit

    @property
    def printed_sides(self) -> tuple[str | float, str | float]:
        """The structure's own value, and then its bound."""
        return self.shown_as or ((self.limit, self.demand) if self.minimum else self.sides)

    @property
    def at_least(self) -> bool:
        """Whether the bound of `printed_sides` is a least value."""
        return self.minimum or self.shown_as is not None

    @property
    def names(self) -> list[str]:
        """The quantities and keys that it compares and prints."""
        return [side for side in (*self.sides, *(self.shown_as or ())) if isinstance(side, str)]

    @property
    def unit(self) -> Text:
        return unit_of(self.names[0])


class ResultGroup(NamedTuple):
    """Results that the cases picked by `when` have."""

    ids: Sequence[str]
    when: Condition = ALWAYS


@dataclass(frozen=True, eq=False)
class Analysis:
    """All that one command computes, checks and says."""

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
    omissions: Sequence[Omission] = ()
    """What its verdict does not cover."""
    aside: Condition = ~ALWAYS
    """The cases that leave it out of their verdict. There, the warnings of its quantities are only notes."""
    tables: Mapping[str, Callable[[Values, int], Rows]] = field(default_factory=dict)
    """Rows that belong to one case. They are made only when asked for."""

    def __post_init__(self) -> None:
        require_names(self._names())
        require_keys(*(refusal.code for refusal in self.refuses), *(key for c in self.criteria for key in c.keys))

    def _names(self) -> Iterator[str]:
        for ids, when in (*self.results, *self.needs):
            yield from (*ids, *when.names)
        for criterion in self.criteria:
            yield from (*criterion.names, *criterion.when.names)
        for remark in (*self.refuses, *self.warnings, *self.notes):
            yield from remark.reads
        for omission in self.omissions:
            yield from (*omission.scope.names, *omission.checked.names)
        yield from (*self.applies.names, *self.aside.names)

    @cached_property
    def quantities(self) -> Quantities:
        return gathered(list(self._names()))
