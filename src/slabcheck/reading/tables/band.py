"""Which rows are the header: the one in which most is recognised, and those over and under it that belong to it."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from ...model.faults import BadValue
from ..values.typed import fold, unit_named
from . import words
from .cells import can_read
from .heading import ASIDE, BRACKETS, Heading, headings, is_unit, score, weigh
from .meaning import Header, Recognise
from .sources.rows import Row

_MOST_ROWS = 5


def _paths(rows: Sequence[Row], recognise: Recognise) -> dict[int, str]:
    found = {heading.at: weigh(heading, recognise) for heading in headings(rows, rows[0])}
    return {at: weighed[0] for at, weighed in found.items() if weighed}


def _numbers_columns(band: Sequence[Row], row: Row) -> bool:
    """1, 2, 3 under one name, as for the axles of a vehicle."""
    own = row.own()
    numbered = [at for at, cell in own.items() if words.is_value(cell)]
    in_turn = [fold(own[at]) for at in numbered] == [str(number + 1) for number in range(len(numbered))]
    return len(numbered) > 1 and in_turn and not any(at in band[-1].own() for at in numbered[1:])


def _gives_a_choice(band: Sequence[Row], own: dict[int, str], recognise: Recognise) -> bool:
    for heading in headings(band, band[0]):
        with suppress(BadValue):
            meaning, cell = heading.meaning(recognise), own.get(heading.at, "-")
            if meaning and meaning.key.kind == "choice" and not words.is_unknown(cell) and can_read(meaning, [cell]):
                return True
    return False


def _continues(band: Sequence[Row], row: Row, recognise: Recognise) -> bool | None:
    """Whether a row under the header is more of it; None if only a later row can tell."""
    own, before = row.own(), _paths(band, recognise)
    merged_down = any(line <= band[-1].line and at in before for at, (line, _) in row.merged.items())
    if merged_down or _numbers_columns(band, row):
        return True
    if row.fault or any(row.cells == other.cells for other in band) or _gives_a_choice(band, own, recognise):
        return False
    if any(words.is_value(cell) or (words.is_unknown(cell) and len(cell) > 2) for cell in own.values()):
        return False
    after, alone = _paths([*band, row], recognise), _paths([row], recognise)
    named = {at for upper in band for at in upper.own()}
    units = [at for at, cell in own.items() if unit_named(BRACKETS.sub("", cell)) and before.get(at) != "name"]
    # A word counts only if it agrees with the one over it, as a case may be named like a key: "baseline".
    known = [
        at
        for at in own.keys() & after.keys()
        if at not in before or alone.get(at) == before[at] != "name" or after[at] not in (before[at], alone.get(at))
    ]
    names = [cell for at, cell in own.items() if before.get(at) == "name"]
    if any(not is_unit(name) and not words.UNIT_ROW.fullmatch(words.bare(name)) for name in names):
        # It may be a case that gives no number, with a remark that happens to be a key's name.
        sure = [at for at in known if at in before or at not in named or Header.of(own[at]).unit]
        return bool(sure or len(known) > 1 or set(units) & before.keys())
    symbols = len(own) > 1 and "name" in before.values() and all(ASIDE.fullmatch(fold(c)) for c in own.values())
    remarks = 0 not in own and all(map(is_unit, own.values()))
    return bool(units or known or symbols or remarks or any(at and at not in named for at in own)) or None


def _precedes(row: Row, band: Sequence[Row], recognise: Recognise) -> bool:
    """Whether a row over the header names its groups, and is no title."""
    own, under = row.own(), band[0].own()
    if any(line <= row.line for line, _ in band[0].merged.values()):
        return True
    before, after = _paths(band, recognise), _paths([row, *band], recognise)
    gained = [at for at, path in after.items() if path != before.get(at)]
    if row.fault or any(map(words.is_value, own.values())):
        return any(at not in under for at in gained)
    if gained or any(words.OTHER_MEMBER.fullmatch(fold(cell)) for cell in own.values()):
        return True
    reach = max((at for at, origin in row.merged.items() if origin[0] == row.line), default=0)
    in_parts = len(own) > 1 or min(own, default=0) > min(under, default=0) or 0 < reach < len(band[0].cells) - 1
    groups = [cell for at, cell in own.items() if at in under or at >= len(band[0].cells)]
    titled = any(len(cell) > 20 or words.HEADLINE.search(Header.of(cell).word) for cell in groups)
    return in_parts and not titled and row.line + 1 == band[0].line


class Band(NamedTuple):
    start: int
    end: int
    """Of its rows, among those at the top."""
    headings: list[Heading]
    score: float


def find_band(top: Sequence[Row], recognise: Recognise) -> Band | None:
    """The row near the top in which most is recognised, with the rows over and under it that belong to it."""
    scores = [
        score([Heading(at, row.line, (cell,)) for at, cell in enumerate(row.cells) if cell], recognise) for row in top
    ]
    if not any(scores):
        return None
    start = main = scores.index(max(scores))
    end = main + 1
    while start and end - start < _MOST_ROWS and _precedes(top[start - 1], top[start:end], recognise):
        start -= 1
    for below in range(end, min(main + _MOST_ROWS, len(top))):
        belongs = _continues(top[start:end], top[below], recognise)
        if belongs is False:
            break
        end = below + 1 if belongs else end
    found = headings(top[start:end], top[main])
    return Band(start, end, found, max(score(found, recognise), scores[main]))
