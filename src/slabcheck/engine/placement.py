"""Where a check or a quantity belongs: its part of the structure, its load case and its topic.

The outputs arrange their tables and chapters by these, and know none of them by name.
"""

from typing import NamedTuple

from ..model.text import Text
from .conditions import ALWAYS, Condition


class Part:
    """A section that is checked, and has a verdict of its own.

    `id` begins the ids of its values, and `subscript` ends their symbols. `heading` stands over its column in a narrow
    table. `region` is the chapter of the book that it is in. `when` picks the cases that have it, and `hogging` those
    in which its moments put the top in tension. A part with no bars of its own names the one that it takes
    its `bars_from`.
    """

    def __init__(
        self,
        id: str,
        title: Text,
        heading: Text,
        subscript: str,
        region: Text,
        when: Condition = ALWAYS,
        hogging: Condition = ~ALWAYS,
        bars_from: "Part | None" = None,
    ) -> None:
        self.id, self.title, self.heading, self.subscript, self.region = id, title, heading, subscript, region
        self.when, self.hogging, self.bars_from = when, hogging, bars_from


class LoadCase(NamedTuple):
    """A combination of loads beyond the ordinary one of dead and live load."""

    id: str
    title: Text
    subscript: str


class Topic(NamedTuple):
    """What a check or a quantity is about. `performance` is the 2017 edition's word for its checks, if it has one."""

    id: str
    title: Text
    performance: Text | None = None


class Generic(NamedTuple):
    """What a check or a quantity is called in any part and load case. Those with one `kind` share a row."""

    kind: str
    label: Text
    symbol: str = ""


def located(part: Part, load_case: LoadCase | None) -> Text:
    """A part's title, with the load case if there is one."""
    return Text("{} ({})", "{} {}").fill(part.title, load_case.title) if load_case else part.title


def located_id(part: Part, load_case: LoadCase | None, kind: str) -> str:
    """The id of a check or a quantity of a part, such as `overhang_wind_steel_stress`."""
    return "_".join([part.id, *([load_case.id] if load_case else []), kind])
