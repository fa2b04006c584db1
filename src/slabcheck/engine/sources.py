"""Where a formula comes from: a place in a paper, or a rule of a standard."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias

from ..formulas.number import Num
from ..model.text import Text, joined, plain
from ..model.traffic import NamedFile

DAGGER = "†"
"""Marks a rule that was not checked against the text of its standard."""


RULES_KEY = "rules"
"""The key that names an office's rules file."""


class Reference(NamedTuple):
    """A paper or a standard, and the place in it if one is meant."""

    name: Text
    title: Text
    is_standard: bool = False
    place: Text = plain("")

    def equation(self, numbers: str, ja: str = "") -> "Reference":
        return self._replace(place=Text(f" {numbers}", f" {ja or numbers}"))

    def table(self, number: int) -> "Reference":
        return self._replace(place=Text(f" table {number}", f" 表-{number}"))

    def figure(self, number: int) -> "Reference":
        return self._replace(place=Text(f" figure {number}", f" 図-{number}"))

    def section(self, number: str) -> "Reference":
        return self._replace(place=Text(f" section {number}", f" {number} 節"))


class RuleGroup(NamedTuple):
    """One edition of one standard. An office confirms a rule for each group that it is in."""

    id: str
    name: Text
    edition: str = ""
    """The value of the key `standard` that picks this group, if any does."""


class Law(NamedTuple):
    """A formula that only a solver uses, so that no quantity declares it: `symbol` = `function(*symbols)`."""

    symbol: str
    function: Callable[..., Num]
    symbols: Sequence[str]


class UncheckedRule:
    """A rule that was not checked against the text of its standard. Whatever rests on it is marked †.

    The rule is the formulas, constants and conditions of the declarations that cite it, and its `laws`. If it is a
    table of values that many formulas only use, it gives them as `numbers`, and is those alone. `key` overrides it in
    an input.
    """

    def __init__(
        self,
        id: str,
        reference: Reference,
        groups: Sequence[RuleGroup],
        words: Text,
        evidence: Text | None = None,
        key: str = "",
        numbers: Mapping[str, float | Sequence[float]] = {},
        laws: Sequence[Law] = (),
    ) -> None:
        self.id, self.reference, self.groups, self.words = id, reference, groups, words
        self.evidence, self.key, self.numbers, self.laws = evidence, key, numbers, laws

    def group_in(self, edition: str) -> RuleGroup:
        """The group that a case of this edition takes the rule from."""
        return next((group for group in self.groups if group.edition == edition), self.groups[0])

    @property
    def name(self) -> Text:
        """The standard, with its edition if the rule has only one."""
        return self.groups[0].name if len(self.groups) == 1 else self.reference.name


Source: TypeAlias = Sequence[Reference | UncheckedRule]
Clauses: TypeAlias = Mapping[UncheckedRule, Text]
"""The rules that an office has confirmed, each with the citation of its clause."""
NO_CLAUSES: Clauses = {}


class ConfirmedRules(NamedFile):
    """A rules file, once it is read. It has the `clauses` of each edition."""

    def __init__(self, path: Path, clauses: Mapping[str, Clauses]) -> None:
        super().__init__(path)
        self.clauses = clauses


def unchecked_in(source: Source) -> list[UncheckedRule]:
    return [item for item in source if isinstance(item, UncheckedRule)]


def reference_of(item: Reference | UncheckedRule) -> Reference:
    return item.reference if isinstance(item, UncheckedRule) else item


def credited(source: Source) -> Source:
    """Where a source names a standard, the standard alone: the paper only quotes it."""
    standards = [item for item in source if reference_of(item).is_standard]
    return standards or source


def citations(source: Source, clauses: Clauses = NO_CLAUSES) -> list[Text]:
    """Each item of a source in words. A confirmed rule is cited by its clause, with no †."""

    def words(item: Reference | UncheckedRule) -> Text:
        if isinstance(item, Reference):
            return joined([item.name, item.place], plain(""))
        return clauses.get(item) or joined([item.name, plain(DAGGER)], plain(""))

    return list(dict.fromkeys(map(words, source)))


def cited(source: Source, clauses: Clauses = NO_CLAUSES) -> Text:
    """A whole source in words, such as "JRA†, Kida 11"."""
    return joined(citations(source, clauses), Text(", ", "、"))
