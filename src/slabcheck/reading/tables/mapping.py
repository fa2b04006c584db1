"""The user's own word on what a column is: `--column HEADER=KEY`, and a file's `[columns]`."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...model.faults import BadValue, Fault, InputError, Place
from ...model.text import Text
from ..values.names import nearest, normal, unknown
from ..values.typed import fold, split_multiplier, unit_named
from . import words
from .axle_headers import axle_column, is_count
from .headers import case_column
from .heading import Heading
from .meaning import BadUnit, Header, Meaning, Recognise, in_unit

CARRY = "carry"
"""In place of a key, for a column that is not to be read."""
OPTION = "--column"


class Mapped(NamedTuple):
    header: str
    key: str
    origin: str
    """The option, or the file."""

    @property
    def place(self) -> Place:
        return Place(self.origin, key=self.header)

    @property
    def carries(self) -> bool:
        return fold(self.key) == CARRY

    def meaning(self, unit: str, recognise: Recognise) -> Meaning | None:
        """The unit is the header's, if it has one and the key names no other than its own."""
        try:
            named = recognise(self.key)
        except BadUnit as bad:
            return in_unit(bad.key, unit)._replace(established=True)
        if named is None:
            return None
        if is_count(named.key.path):
            return named._replace(scale=split_multiplier(unit)[0])
        if unit and (unit_named(unit) or (named.key.kind == "number" and not words.NO_UNIT.fullmatch(unit))):
            own = None if named.unit == named.key.unit else named.unit
            named = in_unit(named.key, unit, own)._replace(words=named.words)
        either = {"slab.environment": words.WET}.get(named.key.path, named.words)
        return named._replace(established=True, words=either)

    def suits(self, recognise: Recognise) -> bool:
        """Whether its key is one of this kind of table."""
        try:
            return self.carries or recognise(self.key) is not None
        except BadUnit:
            return True


def checked(mappings: Iterable[Mapped]) -> list[Mapped]:
    """The last word on each header. Raises `InputError` for a key that no table has."""
    last = {fold(mapped.header): mapped for mapped in mappings}
    faults = []
    for mapped in last.values():
        try:
            if not (mapped.suits(case_column) or mapped.suits(axle_column)):
                raise unknown(nearest(normal(mapped.key)))
        except BadValue as bad:
            faults.append(bad.at(Place(mapped.origin, key=f"{mapped.header}={mapped.key}")))
    if faults:
        raise InputError(*faults)
    return list(last.values())


def with_mappings(recognise: Recognise, mappings: Sequence[Mapped]) -> Recognise:
    """For finding the header: a name that is mapped counts as known."""
    known = {Header.of(mapped.header).path: mapped for mapped in mappings if not mapped.carries}
    known |= {Header.of(mapped.header.split()[-1]).path: mapped for mapped in known.values() if mapped.header.strip()}

    def either(text: str) -> Meaning | None:
        mapped = known.get(Header.of(text).path)
        return mapped.meaning(Header.of(text).unit, recognise) if mapped else recognise(text)

    return either if known else recognise


def _names(heading: Heading) -> list[list[str]]:
    """What a column may be called, from the most exact."""
    last = heading.names[-1:]
    no_unit = [Header.of(text).path.replace("_", "") for text in (heading.full, *last)]
    return [[heading.full], [heading.short, *last], no_unit, [f"column {heading.at + 1}", f"{heading.at + 1} 列目"]]


def columns_of(mapped: Mapped, headings: Sequence[Heading]) -> list[Heading]:
    wanted = fold(mapped.header)
    for names in zip(*map(_names, headings), strict=True):
        if found := [heading for heading, own in zip(headings, names, strict=True) if wanted in map(fold, own)]:
            return found
    return []


def no_such_column(mapped: Mapped) -> Fault:
    text = Text(
        "No table that was read has this column, so it was not mapped to {}. Check its spelling.",
        "読み込んだ表にこの列がないため、{} には対応付けていません。表記を確認してください。",
    )
    return Fault(mapped.place, text.fill(mapped.key))
