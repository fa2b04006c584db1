"""The cases and sections that a value belongs to. A case goes by its number in the summary."""

from collections.abc import Container, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from ...analyses.design.checked import CheckedPart
from ...analyses.design.parts import CHECKED_PARTS
from ...engine.declare import Criterion, Quantity
from ...engine.placement import LoadCase, Part, Topic, located
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..views.deck import signed
from ..views.page import CASE
from ..views.verdicts import LISTED
from .document import Block, BookColumn, BookParagraph

SECTION = Text("Section", "断面")
_UNBROKEN = 12
"""The characters of a list of cases that stays on one line."""

_Line = TypeVar("_Line")


class Location(NamedTuple):
    """A part, in the ordinary load case or in another."""

    part: Part
    load_case: LoadCase | None = None

    @property
    def title(self) -> Text:
        return located(*self)

    @property
    def order(self) -> tuple[int, str]:
        return list(CHECKED_PARTS).index(self.part), self.load_case.id if self.load_case else ""


def location_of(declared: object) -> Location | None:
    """Where a quantity or a check says that it belongs. A key belongs to no part."""
    if isinstance(declared, Quantity | Criterion) and declared.part:
        return Location(declared.part, declared.load_case)
    return None


class BookCase(NamedTuple):
    """A case, with its number and its name in the book."""

    number: int
    name: str
    result: CaseResult

    @property
    def designed(self) -> bool:
        return "design" in self.result.commands

    @property
    def is_pier(self) -> bool:
        return "pier" in self.result.commands

    def used(self, *commands: str) -> list[str]:
        """The keys and quantities that these analyses computed with, or else that any did."""
        answers = (answer for answer in self.result.answers if answer.analysis.command in commands or not commands)
        return [name for answer in answers for name, cases in answer.used.items() if cases[self.result.row]]

    def results(self, *commands: str) -> list[Quantity]:
        quantities = self.result.outcome.evaluator.quantities
        return [quantities[name] for name in self.used(*commands) if name in quantities]

    def about(self, topic: Topic, parts: Container[Part | None]) -> list[Quantity]:
        """The values of the bending design that have this topic, and belong to one of these parts."""
        return [own for own in self.results("design") if own.topic == topic and own.part in parts]

    @property
    def parts(self) -> list[CheckedPart]:
        """The parts that are checked in bending."""
        verdicts = self.result.part_verdicts
        return [checked for part, checked in CHECKED_PARTS.items() if part in verdicts]


def printed_moment(case: BookCase, part: Part, name: str, decimals: int) -> str:
    """Hogging is negative."""
    return f"{signed(case.result, part, case.result.number(name)):.{decimals}f}".replace("-", "−")


class SectionOfCase(NamedTuple):
    """A section of one case; or, with no location, the case as a whole."""

    case: int
    location: Location | None = None


class Scope(NamedTuple):
    """The cases and sections that a value belongs to."""

    cases: tuple[int, ...]
    locations: tuple[Location, ...]

    def sections(self, lang: Lang) -> str:
        return LISTED(lang).join(location.title(lang) for location in self.locations)


def scopes(places: Iterable[SectionOfCase]) -> list[Scope]:
    """Group the places, so that few words name them all."""
    cases_of: dict[Location | None, set[int]] = {}
    for case, location in places:
        cases_of.setdefault(location, set()).add(case)
    alike: dict[tuple[int, ...], list[Location]] = {}
    for location, cases in cases_of.items():
        alike.setdefault(tuple(sorted(cases)), []).extend([location] if location else [])
    return [Scope(cases, tuple(sorted(found, key=lambda own: own.order))) for cases, found in alike.items()]


def in_order(lines: Iterable[tuple[Scope, _Line]]) -> list[tuple[Scope, _Line]]:
    """Sort by case, and then by section."""
    return sorted(lines, key=lambda line: (line[0].cases[0], [location.order for location in line[0].locations]))


def ranges(numbers: Iterable[int]) -> str:
    """Such as 1, 3–5."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


class BookCases:
    """The cases of a book. With only one, nothing needs to say which."""

    def __init__(self, cases: Sequence[BookCase], lang: Lang) -> None:
        self.cases, self.lang, self.several = cases, lang, len(cases) > 1
        self.computed = [case for case in cases if case.result.status != "error"]

    @property
    def column(self) -> list[BookColumn]:
        return [BookColumn([CASE(self.lang)], "label")] if self.several else []

    def cell(self, numbers: Iterable[int]) -> list[str]:
        text = ranges(numbers)
        return [text.replace(" ", "\xa0") if len(text) <= _UNBROKEN else text] if self.several else []

    def named(self, numbers: Sequence[int], among: Sequence[BookCase]) -> str:
        """Nothing, where it is all of them."""
        if set(numbers) == {case.number for case in among}:
            return ""
        words = Text("cases {}", "ケース {}") if len(set(numbers)) > 1 else Text("case {}", "ケース {}")
        return words.fill(ranges(numbers))(self.lang)

    def about(self, cases: Sequence[BookCase], body: Iterable[Block]) -> list[Block]:
        """Working that is for only some of the book's cases, with a line before it that says which."""
        blocks, which = list(body), self.named([case.number for case in cases], self.computed)
        line = BookParagraph([Text("For {}.", "対象: {}").fill(which)(self.lang)], leads=True)
        return [line, *blocks] if which and blocks else blocks

    def tagged(self, text: str, numbers: Sequence[int], among: Sequence[BookCase]) -> str:
        which = self.named(numbers, among)
        return f"{text} [{which}]" if which else text
