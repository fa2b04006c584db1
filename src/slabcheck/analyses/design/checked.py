"""What the bending design knows of one part: the moments on it, and its results and checks."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...engine.conditions import ALWAYS, Condition
from ...engine.declare import Criterion, Quantity, ResultGroup
from ...engine.placement import Generic, LoadCase, Part, Topic, located, located_id
from ...engine.sources import Source
from ...model.text import Text
from ..slab.bars import Reinforcement
from .load_cases import Loading


class PartMoments(NamedTuple):
    """The moments on a part. `live` has all the live load, and `total` is that with the dead."""

    span: Quantity
    total: Quantity
    live: Quantity
    dead: Quantity | None = None
    loadings: Sequence[Loading] = ()


class PartRow(NamedTuple):
    """A value that has a row in a table of parts. The rows of all parts are matched by their headings."""

    heading: Text
    quantity: Quantity
    decimals: int = 2


class Checks(NamedTuple):
    """What one kind of section adds to a part."""

    results: Sequence[ResultGroup]
    criteria: Sequence[Criterion]
    moments: Sequence[PartRow] = ()
    figures: Sequence[PartRow] = ()


class CheckedPart(NamedTuple):
    """All that an output needs to draw one part.

    `bar_keys` can give its tension bars, the first that a case has being the one. `bars` is None for a part that has
    those of another. `figures` describe its section. A moment or a figure is drawn where the case has it as a result.
    """

    part: Part
    span: Quantity
    total: Quantity
    bar_keys: Sequence[str]
    area: Quantity
    bars: Reinforcement | None
    moments: Sequence[PartRow]
    figures: Sequence[PartRow]
    results: Sequence[ResultGroup]
    criteria: Sequence[Criterion]


def check_of(
    part: Part,
    kind: str,
    label: Text,
    demand: str | float,
    limit: str | float,
    keys: Sequence[str],
    source: Source,
    topic: Topic,
    when: Condition = ALWAYS,
    load_case: LoadCase | None = None,
    id: str | None = None,
    **more: Any,
) -> Criterion:
    """A check of one part. Its id and label are the generic ones, with the part and the load case added."""
    return Criterion(
        id=id or located_id(part, load_case, kind),
        label=Text("{}: {}", "{} {}").fill(located(part, load_case), label),
        demand=demand,
        limit=limit,
        keys=tuple(keys),
        source=source,
        topic=topic,
        when=part.when & when,
        part=part,
        load_case=load_case,
        generic=Generic(kind, Text(label.en[0].upper() + label.en[1:], label.ja)),
        **more,
    )


def in_load_case(heading: Text, case: LoadCase | None) -> Text:
    """The heading of a row, with the load case if there is one."""
    return Text("{0}, {1}", "{1} {0}").fill(heading, case.title) if case else heading
