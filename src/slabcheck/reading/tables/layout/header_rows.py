"""Finds the header of a sheet: the row in which most names are known, and the rows around it that belong to it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...values.typed import fold
from ..cells.rows import SheetRow
from . import words
from .column_header import ColumnHeader, column_headers, is_unit_or_remark, unit_in

NAME = "name"
"""The key of the column that names each row."""
_MOST_ROWS = 5
_LONGEST_GROUP, _SHORT_NAME = 30, 6


class KnownName(NamedTuple):
    """What the layout needs to know about a header that is recognised."""

    key: str
    weight: float
    """How much it says for its row being the header."""
    has_unit: bool = False
    is_choice: Callable[[str], bool] = lambda _: False
    """Whether a word under it is one of its values."""


class Vocabulary(NamedTuple):
    """The names that one kind of table knows."""

    recognise: Callable[[ColumnHeader], KnownName | None]
    is_group: Callable[[str], bool]
    """Whether a word matters to the columns under it, as the name of a member does."""

    def known(self, rows: Sequence[SheetRow]) -> dict[int, KnownName]:
        """The columns that would be recognised, if these rows were the header."""
        return {h.at: known for h in column_headers(rows, rows[0]) if (known := self.recognise(h))}

    def keys(self, rows: Sequence[SheetRow]) -> dict[int, str]:
        return {at: known.key for at, known in self.known(rows).items()}

    def score(self, rows: Sequence[SheetRow]) -> float:
        weights = dict(sorted((known.key, known.weight) for known in self.known(rows).values()))
        return round(sum(weights.values()), 2)


class HeaderRows(NamedTuple):
    """The header is `top[start:end]`."""

    start: int
    end: int
    columns: list[ColumnHeader]
    score: float


def _names_groups(row: SheetRow, header: Sequence[SheetRow], vocabulary: Vocabulary) -> bool:
    """Whether the row over a header names groups of its columns. Otherwise it is a title."""
    cells, under = row.filled(), header[0].filled()
    if any(line <= row.line for line, _ in header[0].merged.values()):
        return True
    before = vocabulary.keys(header)
    gained = [at for at, key in vocabulary.keys([row, *header]).items() if key != before.get(at)]
    if row.fault or any(map(words.is_value, cells.values())):
        return any(at not in under for at in gained)
    if gained:
        return True
    # A title stands alone at the left, or is merged across the whole table.
    merged_to = max((at for at, (line, _) in row.merged.items() if line == row.line), default=0)
    starts_inside = min(cells, default=0) > min(under, default=0)
    in_parts = len(cells) > 1 or starts_inside or 0 < merged_to < len(header[0].cells) - 1
    groups = [cell for at, cell in cells.items() if at in under or at >= len(header[0].cells)]
    titles = [cell for cell in groups if len(cell) > _LONGEST_GROUP or words.TITLE.search(fold(cell).split("(")[0])]
    members = [at for at, cell in cells.items() if len(cell) <= _SHORT_NAME and vocabulary.is_group(cell)]
    if any(at > min(under, default=0) or before.get(at, NAME) != NAME for at in members):
        return True
    return in_parts and not titles and row.line + 1 == header[0].line


def _numbers_the_columns(row: SheetRow, header: Sequence[SheetRow], known: dict[int, KnownName]) -> bool:
    """Whether numbers divide one name into columns: a vehicle's axles, a stepped test's loads, or the grades."""
    cells = row.filled()
    numbered = [at for at, cell in cells.items() if words.is_value(cell) or words.ROMAN.fullmatch(fold(cell))]
    if len(numbered) < 2 or any(at in header[-1].filled() for at in numbered[1:]):
        return False
    has_no_name = any(name.key == NAME and at not in cells for at, name in known.items())
    return has_no_name or [fold(cells[at]) for at in numbered] == [str(n + 1) for n in range(len(numbered))]


def _holds_data(row: SheetRow, known: dict[int, KnownName]) -> bool:
    return any(
        words.is_value(cell) or (len(cell) > 2 if words.is_unknown(cell) else at in known and known[at].is_choice(cell))
        for at, cell in row.filled().items()
    )


def _adds_to_header(row: SheetRow, header: Sequence[SheetRow], vocabulary: Vocabulary) -> bool:
    """Whether a row of words adds names, units or symbols to a header. It may also be a case with no value."""
    cells, before = row.filled(), vocabulary.keys(header)
    after, alone = vocabulary.keys([*header, row]), vocabulary.known([row])
    under_blank = {at for at in cells if not any(at in upper.filled() for upper in header)}
    units = {at for at, cell in cells.items() if unit_in(cell) and before.get(at) != NAME}
    new = {at for at in cells.keys() & after.keys() if at not in before}
    # Under a known name, a word must repeat it or complete it, as a case may be named like a key: "baseline".
    repeating = {at for at in alone if alone[at].key == before.get(at) != NAME}
    completing = {at for at in cells.keys() & before.keys() & after.keys() if after[at] != before[at]}
    completing -= {at for at in alone if alone[at].key == after.get(at)}
    labels = [cell for at, cell in cells.items() if before.get(at) == NAME]
    if any(not is_unit_or_remark(label) and not words.UNIT_ROW.fullmatch(words.bare(label)) for label in labels):
        # The row has a name, as a case does. A lone remark that happens to be a key's name proves nothing.
        sure = {at for at in new if at in under_blank or (at in alone and alone[at].has_unit)}
        return bool(repeating or completing or sure or len(new) > 1 or units & before.keys())
    symbols = len(cells) > 1 and NAME in before.values() and all(words.ASIDE.fullmatch(fold(c)) for c in cells.values())
    remarks = 0 not in cells and all(map(is_unit_or_remark, cells.values()))
    with_units = any(name.has_unit for name in alone.values())
    return bool(units or with_units or new or repeating or completing or symbols or remarks or under_blank - {0})


def _end_of_header(top: Sequence[SheetRow], start: int, main: int, vocabulary: Vocabulary) -> int:
    end = main + 1
    for below, row in enumerate(top[end : main + _MOST_ROWS], end):
        header = top[start:end]
        known = vocabulary.known(header)
        merged_down = any(line <= header[-1].line and at in known for at, (line, _) in row.merged.items())
        if merged_down or _numbers_the_columns(row, header, known):
            end = below + 1
        elif row.fault or any(row.cells == other.cells for other in header) or _holds_data(row, known):
            break
        elif _adds_to_header(row, header, vocabulary):
            end = below + 1
    return end


def find_header(top: Sequence[SheetRow], vocabulary: Vocabulary) -> HeaderRows | None:
    """Find the header among the first rows of a sheet. There is none if no name is known."""
    scores = [vocabulary.score([row._replace(merged={})]) for row in top]
    if not any(scores):
        return None
    start = main = scores.index(max(scores))
    while start and main + 1 - start < _MOST_ROWS and _names_groups(top[start - 1], top[start : main + 1], vocabulary):
        start -= 1
    end = _end_of_header(top, start, main, vocabulary)
    score = max(vocabulary.score(top[start:end]), scores[main])
    return HeaderRows(start, end, column_headers(top[start:end], top[main]), score)
