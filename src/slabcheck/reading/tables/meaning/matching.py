"""Finds a known name among the cells of a column's header, and collects the words that are left over."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ...values.typed import unit_named
from ..layout.column_header import ColumnHeader
from ..layout.words import ASIDE
from . import words
from .column_meaning import BadUnit, Meaning, in_unit
from .header_text import LONGEST, HeaderText

NameLookup = Callable[[str], Meaning | None]
"""Gives the meaning of a name in one kind of table."""


class OtherWord(NamedTuple):
    """A word of a header that is not its name: a group over it, a remark in brackets, or a word under it."""

    text: str
    sure: bool = True
    """False for a group that may not be meant to reach this column."""


class NameMatch(NamedTuple):
    """A known name in a header, with all else that the header says."""

    meaning: Meaning
    name: str
    units: tuple[str, ...]
    group_unit: str
    others: tuple[OtherWord, ...]
    loose: bool = False
    """The name is only a part of its cell, or has other words under it. Its cells must bear it out."""

    @property
    def is_dotted_key(self) -> bool:
        return "." in self.name

    def with_unit(self) -> Meaning:
        """Apply the header's unit, or else its group's. Raises `BadUnit`."""
        units = [unit for unit in self.units if not words.NO_UNIT.fullmatch(unit)] or self.units
        if len(units) > 1 or (self.group_unit and units == ["t"]):
            # Beside another unit, t is the symbol of a thickness.
            units = [unit for unit in units if unit != "t"]
        if len({unit_named(unit) or unit for unit in units}) > 1:
            return in_unit(self.meaning._replace(unit=None), ", ".join(units))
        try:
            return in_unit(self.meaning, units[0] if units else self.group_unit)
        except BadUnit:
            # A group's unit is nothing to a key that has none, or that names its own.
            if units or (self.meaning.cell_key.unit and not self.meaning.unit):
                raise
            return in_unit(self.meaning, "")


def texts_of(header: ColumnHeader) -> list[HeaderText]:
    """Parse the cells of a header, from the top down. A cell that is too long to be a name is cut."""
    return [HeaderText.of(name[:LONGEST]) for name in header.names]


def leftovers(
    header: ColumnHeader, meaning: Meaning, name: str, used: Sequence[int], more: Sequence[str] = ()
) -> NameMatch:
    """Collect what a header says beyond the cells in `used`, which hold its name and the words in `more`."""
    texts, unit_row = texts_of(header), HeaderText.of_unit_row(header.unit)
    others = [OtherWord(word) for word in (*more, *unit_row.remarks) if word]
    for at, text in enumerate(texts):
        own = [] if at in used else [text.path if "." in text.path else text.word + text.symbol]
        others += [OtherWord(word, at in used or at >= header.unsure) for word in (*own, *text.remarks)]
    last = max(used, default=len(texts) - 1)
    units = (*(unit for text in texts[last:] for unit in text.units), *unit_row.units)
    # A group that may not reach this far gives its unit only where it is part of the name.
    groups = [text for at, text in enumerate(texts[:last]) if at in used or at >= header.unsure]
    group_unit = next((text.units[-1] for text in reversed(groups) if text.units), "")
    loose = not all(ASIDE.fullmatch(text.word) or words.POSITION.fullmatch(text.word) for text in texts[last + 1 :])
    return NameMatch(meaning, name, units, group_unit, tuple(others), loose)


def _runs(count: int, unsure: int) -> Iterator[Sequence[int]]:
    """Yield the cells that may make a name together, as 床版 over 厚 do: the lowest first, and the longest first."""
    for end in range(count, unsure, -1):
        for start in range(end):
            yield range(start, end)
            if end - start > 2:
                # A group between may add nothing, as 寸法 between 床版 and 厚さ.
                yield start, end - 1


def _spellings(texts: Sequence[HeaderText]) -> Iterator[tuple[str, list[str]]]:
    """Yield each name that some cells may spell together, with the words that it leaves out."""
    stems, symbol = [text.path if text.is_in_letters else text.word for text in texts], texts[-1].symbol
    if len(stems) > 1 and all(map(str.isascii, stems)):
        yield ".".join(stems), []
    if symbol:
        yield "".join(stems) + symbol, []
    yield "".join(stems), [symbol]
    stems = [*(words.GROUP_ENDING.sub("", stem) for stem in stems[:-1]), stems[-1]]
    yield "".join(stems), [symbol]
    if positions := [word for stem in stems for word in words.POSITION.findall(stem)]:
        yield "".join(words.POSITION.sub("", stem) for stem in stems), [symbol, *positions]


def match_name(header: ColumnHeader, lookup: NameLookup) -> NameMatch | None:
    """Find a known name that fills whole cells of a header."""
    texts = texts_of(header)
    for used in _runs(len(texts), header.unsure):
        for name, left_out in _spellings([texts[at] for at in used]):
            if meaning := lookup(name):
                return leftovers(header, meaning, name, used, left_out)
    return _name_ending_in_brackets(header, lookup)


def _name_ending_in_brackets(header: ColumnHeader, lookup: NameLookup) -> NameMatch | None:
    """Find a name whose second half stands in brackets, as in 上部工(構造形式)."""
    for text in texts_of(header)[-1:]:
        if len(text.remarks) == 1 and (meaning := lookup(name := text.word + text.remarks[0])):
            match = leftovers(header, meaning, name, [len(header.names) - 1])
            return match._replace(others=tuple(word for word in match.others if word.text not in text.remarks))
    return None


def matches_inside(header: ColumnHeader, lookup: NameLookup) -> Iterator[tuple[NameMatch, list[str]]]:
    """Yield each known name inside the lowest cell of a header, the longest first, with the words around it."""
    text = texts_of(header)[-1]
    word = text.word + text.symbol
    for length in range(len(word) - 1, 1, -1) if len(word) < 30 and not word.isascii() else ():
        for start in range(len(word) - length + 1):
            name, around = word[start : start + length], [word[:start], word[start + length :]]
            if meaning := lookup(name):
                match = leftovers(header, meaning, name, [len(header.names) - 1], around)
                yield match._replace(loose=True), [word for word in around if word]
