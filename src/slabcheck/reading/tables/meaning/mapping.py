"""What the user says a column is: `--column HEADER=KEY`, or an entry of a file's `[columns]`."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ....model.faults import Fault, InputError, Place
from ....model.text import Text
from ...values.names import nearest, normal, unknown
from ...values.typed import fold, split_multiplier
from ..layout.column_header import ColumnHeader
from ..layout.sheet_choice import SheetLayout
from . import words
from .decision import Decision, read_in_its_unit
from .header_text import HeaderText
from .matching import NameMatch, leftovers

CARRY = "carry"
"""In place of a key, for a column that is not to be read."""
UNDECIDED = "?"
"""In place of a key, for a column that is to be treated as if it were not mapped."""
OPTION = "--column"

HeaderMatcher = Callable[[ColumnHeader], NameMatch | None]
"""Finds the known name in a header of one kind of table."""

_MAPPED = Text("Mapped by {}.", "{} で指定されています。")
_SEVERAL = Text(
    "Several columns have this name. Map one of: {}", "同じ名前の列が複数あります。次のどれかを指定してください: {}"
)


class ColumnMapping(NamedTuple):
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

    def target(self, matcher: HeaderMatcher) -> NameMatch | None:
        """Look up its key, which may be written as any header that this kind of table knows."""
        match = matcher(ColumnHeader(0, 0, (self.key,)))
        return match if match and match.meaning.key.path else None

    def suits(self, matcher: HeaderMatcher) -> bool:
        return self.carries or self.target(matcher) is not None

    def columns(self, headers: Sequence[ColumnHeader]) -> list[ColumnHeader]:
        """Find the columns that it names, by the most exact of their names that any of them matches."""
        for names in zip(*map(_ways_to_name, headers), strict=True):
            if found := [header for header, own in zip(headers, names, strict=True) if fold(self.header) in own]:
                return found
        return []

    def may_name(self, header: ColumnHeader) -> bool:
        """Whether it may be meant for a header of which some rows are still to be found."""
        if not header.names or self.carries:
            return False
        names = (self.header, *self.header.split()[-1:])
        return HeaderText.of(header.names[-1]).word in (HeaderText.of(name).word for name in names)


def _ways_to_name(header: ColumnHeader) -> list[list[str]]:
    last, number = header.names[-1:], header.at + 1
    no_unit = [HeaderText.of(text).path.replace("_", "") for text in (header.full, *last)]
    ways = [[header.full], [header.short, *last], no_unit, [f"column {number}", f"{number} 列目"]]
    return [list(map(fold, names)) for names in ways]


def checked_mappings(mappings: Iterable[ColumnMapping], matchers: Sequence[HeaderMatcher]) -> list[ColumnMapping]:
    """Keep the last mapping of each header. Raises `InputError` for a key that no kind of table has."""
    last = {fold(mapping.header): mapping for mapping in mappings}
    kept = [mapping for mapping in last.values() if fold(mapping.key) != UNDECIDED]
    if wrong := [mapping for mapping in kept if not any(map(mapping.suits, matchers))]:
        raise InputError(
            *(unknown(nearest(normal(m.key))).at(Place(m.origin, key=f"{m.header}={m.key}")) for m in wrong)
        )
    return kept


def _decide(mapping: ColumnMapping, header: ColumnHeader, matcher: HeaderMatcher, cells: Sequence[str]) -> Decision:
    """The unit is the header's, if it has one and the key names no other than its own."""
    reason, target = _MAPPED.fill(mapping.origin), mapping.target(matcher)
    if mapping.carries or target is None:
        return Decision(header, "carried", reason, mapped=True)
    meaning, own = target.meaning, matcher(header)
    if own and own.meaning.name == meaning.name:
        # The header knows what 有 means under it, or which load it stands for.
        meaning = own.meaning._replace(unit=meaning.unit)
    else:
        own = leftovers(header, meaning, "", [len(header.names) - 1])
    if meaning.key.path == "slab.environment":
        meaning = meaning._replace(words=words.WET)
    if meaning.key.path == "count":
        scale = split_multiplier(own.units[0] if own.units else own.group_unit)[0]
        return Decision(header, "read", reason, meaning._replace(scale=scale), mapped=True)
    if (own.units or own.group_unit) and meaning.key.kind != "text":
        meaning = meaning._replace(unit=None) if meaning.unit == meaning.cell_key.unit else meaning
        target = own._replace(units=(*own.units, *target.units))
    decision = read_in_its_unit(header, target._replace(meaning=meaning), cells)._replace(mapped=True)
    return decision if decision.bad_header else decision._replace(reason=reason)


def mapped_decisions(
    layout: SheetLayout, mappings: Sequence[ColumnMapping], matcher: HeaderMatcher
) -> dict[int, Decision]:
    """Decide on the columns that the user has mapped. Raises `InputError` for a name that fits several."""
    decisions, faults = dict[int, Decision](), []
    for mapping in mappings:
        found = mapping.columns(layout.headers)
        if len(found) > 1 and not mapping.carries:
            distinct = len({header.full for header in found}) == len(found)
            names = (header.title if distinct else f"column {header.at + 1}" for header in found)
            faults.append(Fault(mapping.place, _SEVERAL.fill(", ".join(names))))
        decisions |= {h.at: _decide(mapping, h, matcher, layout.first_cells(h.at)) for h in found}
    if faults:
        raise InputError(*faults)
    return decisions


def no_such_column(mapping: ColumnMapping) -> Fault:
    text = Text(
        "No table that was read has this column, so it was not mapped to {}. Check its spelling.",
        "読み込んだ表にこの列がないため、{} には対応付けていません。表記を確認してください。",
    )
    return Fault(mapping.place, text.fill(mapping.key))
