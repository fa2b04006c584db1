"""Whose a value is: which cases, by their numbers in the summary, and which sections."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple, TypeVar

from ...analyses.design.parts import COLLISION, PARTS, Stresses
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..views.common import LISTED
from ..views.page import CASE
from .document import Block, Column, Paragraph

SECTION = Text("Section", "断面")
_SECTIONS = (*PARTS.values(), COLLISION)
_UNBROKEN = 12
"""The characters of a list of cases that stays on one line."""

_Line = TypeVar("_Line")


class BookCase(NamedTuple):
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

    def results(self, *commands: str) -> list[str]:
        return [name for name in self.used(*commands) if name in self.result.outcome.evaluator.quantities]

    @property
    def parts(self) -> list[Stresses]:
        """The sections that are checked in bending."""
        return [part for part in _SECTIONS if self.designed and self.result.meets(part.when)]


def signed(case: BookCase, part: Stresses, moment: float, decimals: int) -> str:
    """Hogging is negative."""
    return "−" * (moment > 0 and case.result.meets(part.hogging)) + f"{moment:.{decimals}f}"


class SectionOfCase(NamedTuple):
    """A section of one case; or, with no part, the case as a whole."""

    case: int
    part: Stresses | None = None


class Scope(NamedTuple):
    """Each of these parts, in each of these cases."""

    cases: tuple[int, ...]
    parts: tuple[Stresses, ...]

    def sections(self, lang: Lang) -> str:
        return LISTED(lang).join(part.title(lang) for part in self.parts)


def scopes(places: Iterable[SectionOfCase]) -> list[Scope]:
    """The same places, in few words."""
    cases_of: dict[Stresses | None, set[int]] = {}
    for case, part in places:
        cases_of.setdefault(part, set()).add(case)
    parts_of: dict[tuple[int, ...], list[Stresses]] = {}
    for part, cases in cases_of.items():
        parts_of.setdefault(tuple(sorted(cases)), []).extend([part] if part else [])
    return [Scope(cases, tuple(sorted(parts, key=_SECTIONS.index))) for cases, parts in parts_of.items()]


def in_order(lines: Iterable[tuple[Scope, _Line]]) -> list[tuple[Scope, _Line]]:
    """By case, and then by section."""
    return sorted(lines, key=lambda line: (line[0].cases[0], [_SECTIONS.index(part) for part in line[0].parts]))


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
    def column(self) -> list[Column]:
        return [Column([CASE(self.lang)], "label")] if self.several else []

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
        line = Paragraph([Text("For {}.", "対象: {}").fill(which)(self.lang)], leads=True)
        return [line, *blocks] if which and blocks else blocks

    def tagged(self, text: str, numbers: Sequence[int], among: Sequence[BookCase]) -> str:
        which = self.named(numbers, among)
        return f"{text} [{which}]" if which else text
