"""Tells the layout which headers one kind of table knows, so that it can find them."""

from collections.abc import Sequence

from ....model.sources import FIRST_RESULT_COLUMN
from ..layout.column_header import ColumnHeader
from ..layout.header_rows import KnownName, Vocabulary
from .cell_values import can_read
from .first_release import was_read
from .header_text import HeaderText
from .mapping import ColumnMapping, HeaderMatcher
from .matching import NameMatch
from .other_words import is_group

_WEAK = 0.45
"""The weight of a name that a title block, or a sheet of something else, may well have too."""
_SHEET_OF_A_RANKING = KnownName("results", 100)
"""In a workbook that `rank` wrote, the sheet to fill in wins over that of all values, whose labels are like keys'."""


def _known(match: NameMatch, weight: float) -> KnownName:
    meaning = match.meaning

    def is_choice(cell: str) -> bool:
        return meaning.key.kind == "choice" and can_read(meaning, [cell])

    return KnownName(meaning.name + meaning.axle, weight, bool(match.units), is_choice)


def vocabulary_of(matcher: HeaderMatcher, mappings: Sequence[ColumnMapping]) -> Vocabulary:
    """A header that the user has mapped counts as known."""

    def recognise(header: ColumnHeader) -> KnownName | None:
        if header.full in FIRST_RESULT_COLUMN:
            return _SHEET_OF_A_RANKING
        for mapping in mappings:
            if mapping.may_name(header) and (target := mapping.target(matcher)):
                return _known(target, 1)
        # Where the column stands makes no difference, so one search serves them all.
        match = matcher(header._replace(at=0, line=0))
        if match is None or match.loose:
            return None
        is_sure = match.is_dotted_key or was_read(match.name) or match.meaning.key.path in ("load_kn", "count")
        return _known(match, 1 if is_sure else _WEAK)

    def names_a_group(cell: str) -> bool:
        text = HeaderText.of(cell)
        return any(map(is_group, (text.word, *text.remarks)))

    return Vocabulary(recognise, names_a_group)
