"""The header of a table as a band of rows: names of groups, names of columns, symbols and units."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...model.faults import BadValue
from ..values.typed import fold, unit_named
from . import words
from .meaning import LONGEST, BadUnit, Header, Meaning, Recognise
from .sources.rows import Row

_MOST_ROWS = 5
_BRACKETS = re.compile(r"[()\[\]（）［］【】〔〕\s]")
_IN_BRACKETS = re.compile(r"[(\[（［【〔][^()（）]*[)\]）］】〕]")
_DASH = re.compile(r"[(\[]?[-─][)\]]?")
_WORD = re.compile("(?!ctc)[a-z]{3,4}")
_ASIDE = re.compile(r"[a-z]['′]?[a-z0-9]?|[α-ω][a-z0-9]{0,3}|f['′]?ck|(?:設計|数|入力|採用)?値")
"""A symbol or a word under a name, which adds nothing to it."""


def is_unit(cell: str) -> bool:
    return bool(unit_named(_BRACKETS.sub("", cell)) or _IN_BRACKETS.fullmatch(cell.strip()))


class Heading(NamedTuple):
    """All that stands over one column."""

    at: int
    line: int
    names: tuple[str, ...] = ()
    """From the top down."""
    unit: str = ""
    """From a row of units."""
    guessed: int = 0
    """How many of the names stand further left, and are only taken to reach over this column."""
    above: int = 0
    """How many of the names are over the header's main row."""
    twin_of: int | None = None
    """The column whose header is merged over this one too."""

    def _text(self, names: Sequence[str]) -> str:
        return " ".join(names) + (f"({self.unit})" if self.unit else "")

    @property
    def full(self) -> str:
        return self._text(self.names)

    @property
    def short(self) -> str:
        """Without the names of its groups."""
        return self._text(self.names[self.above :] or self.names)

    def _own_unit(self) -> str:
        return self.unit or Header.of(self.names[-1]).unit

    def meaning(self, recognise: Recognise) -> Meaning | None:
        """The names are tried together, as 床版 over 厚 or 主鉄筋 over 径, and then without their groups."""
        if not self.names or any(len(name) >= LONGEST for name in self.names):
            return None
        if len(self.names) == 1 and not self.unit:
            return recognise(self.names[0])
        headers = [Header.of(name) for name in self.names]
        inherited = next((header.unit for header in headers[self.guessed :][::-1] if header.unit), "")
        if self.unit == "t" and inherited:
            # It is the symbol of a thickness.
            return self._replace(unit="").meaning(recognise)
        stems = [header.word if not header.path.isascii() else header.path for header in headers]
        ends = [len(stems), *([len(stems) - 1] if _ASIDE.fullmatch(stems[-1]) else [])]
        for start, end in ((start, end) for end in ends for start in range(end)):
            if start < min(self.guessed, end - 1) and _WORD.fullmatch(stems[end - 1]) and not stems[start].isascii():
                # A word in letters would pass for the symbol of a group that may not even reach this far.
                continue
            # A group that only may reach this far gives its unit only where it is part of the name.
            run, unit = stems[start:end], self.unit or inherited or headers[start].unit
            for text in dict.fromkeys(("".join(run), ".".join(run) if "".join(run).isascii() else "".join(run))):
                if found := self._with_unit(text, unit, recognise):
                    return found
        return None

    def _with_unit(self, text: str, unit: str, recognise: Recognise) -> Meaning | None:
        """A unit that only its group names, or a remark in the row of units, is nothing to a key that has none."""
        loose = unit and (unit != self._own_unit() or (self.unit and not unit_named(unit)))
        try:
            return recognise(f"{text}({unit})" if unit else text) or (recognise(text) if loose else None)
        except BadUnit as bad:
            if loose and bad.key.unit is None and bad.key.kind != "number":
                return recognise(text)
            raise


def _spread(rows: Sequence[Row], width: int) -> list[dict[int, str]]:
    """Without merges, a group's name stands over its first column, and reaches to the next name in its row."""
    spread: list[dict[int, str]] = [{} for _ in rows]
    own = [row.own() for row in rows]
    for level, row in enumerate(rows):
        if any(origin[1] != at for at, origin in row.merged.items()):
            continue
        group = ""
        for at in range(width):
            named_below = any(at in lower and not is_unit(lower[at]) for lower in own[level + 1 :])
            if at in own[level]:
                group = own[level][at] if named_below else ""
            elif not named_below or at in row.merged or any(at in upper for upper in own[:level]):
                group = ""
            elif group:
                spread[level][at] = group
    return spread


def headings(rows: Sequence[Row], main: Row) -> list[Heading]:
    width = max(len(row.cells) for row in rows)
    spread, found = _spread(rows, width), []
    for at in range(width):
        names: list[str] = []
        unit, guessed, above, origin = "", 0, 0, at
        for row, groups in zip(rows, spread, strict=True):
            cell = groups.get(at) or (row.cells[at] if at < len(row.cells) else "")
            if not cell.strip() or cell in names or (names and _DASH.fullmatch(fold(cell))):
                continue
            origin = row.merged.get(at, (0, at))[1]
            if names and is_unit(cell):
                unit = _BRACKETS.sub("", cell)
                continue
            names.append(cell)
            guessed = len(names) if at in groups else guessed
            above += row.line < main.line
        if origin != at:
            found.append(Heading(at, main.line, twin_of=origin))
        else:
            found.append(Heading(at, main.line, tuple(names), unit, guessed, above))
    return found


def weigh(heading: Heading, recognise: Recognise) -> tuple[str, float] | None:
    """The path that a heading names, and how much it says for its row being the header."""
    try:
        meaning = heading.meaning(recognise)
    except BadValue as bad:
        return bad.key.path if isinstance(bad, BadUnit) else str(heading.at), 0.9
    return meaning and (meaning.key.path, 1 if meaning.established else 0.45)


def score(found: Sequence[Heading], recognise: Recognise) -> float:
    return round(sum(dict(sorted(filter(None, (weigh(heading, recognise) for heading in found)))).values()), 2)


def _paths(rows: Sequence[Row], recognise: Recognise) -> dict[int, str]:
    found = {heading.at: weigh(heading, recognise) for heading in headings(rows, rows[0])}
    return {at: weighed[0] for at, weighed in found.items() if weighed}


def _numbers_columns(band: Sequence[Row], row: Row) -> bool:
    """1, 2, 3 under one name, as for the axles of a vehicle."""
    own = row.own()
    numbered = [at for at, cell in own.items() if words.is_value(cell)]
    in_turn = [fold(own[at]) for at in numbered] == [str(number + 1) for number in range(len(numbered))]
    return len(numbered) > 1 and in_turn and not any(at in band[-1].own() for at in numbered[1:])


def _continues(band: Sequence[Row], row: Row, recognise: Recognise) -> bool | None:
    """Whether a row under the header is more of it; None if only a later row can tell."""
    own, before = row.own(), _paths(band, recognise)
    if any(line <= band[-1].line and at in before for at, (line, _) in row.merged.items()):
        return True
    if _numbers_columns(band, row):
        return True
    if row.fault or any(row.cells == other.cells for other in band):
        return False
    if any(words.is_value(cell) or (words.is_unknown(cell) and len(cell) > 2) for cell in own.values()):
        return False
    units = [at for at, cell in own.items() if unit_named(_BRACKETS.sub("", cell))]
    if units and (len(own) > 1 or units != [0] or _IN_BRACKETS.fullmatch(own[0].strip()) or before.get(0) != "name"):
        return True
    after, alone = _paths([*band, row], recognise), _paths([row], recognise)
    # A case may be named as a key is, such as "baseline". So a word counts only if it agrees with the one over it.
    for at in own.keys() & after.keys():
        again = alone.get(at) == before.get(at) != "name"
        if at not in before or again or after[at] not in (before[at], alone.get(at)):
            return True
    if any(before.get(at) == "name" for at in own):
        return None
    named = {at for upper in band for at in upper.own()}
    symbols = len(own) > 1 and "name" in before.values() and all(_ASIDE.fullmatch(fold(c)) for c in own.values())
    return symbols or any(at and at not in named for at in own) or None


def _precedes(row: Row, band: Sequence[Row], recognise: Recognise) -> bool:
    """Whether a row over the header names its groups, and is no title."""
    own = row.own()
    if any(line <= row.line for line, _ in band[0].merged.values()):
        return True
    if row.fault or any(map(words.is_value, own.values())):
        return False
    before, after = _paths(band, recognise), _paths([row, *band], recognise)
    if any(path != before.get(at) for at, path in after.items()):
        return True
    first, reach = min(band[0].own(), default=0), [at for at, origin in row.merged.items() if origin[0] == row.line]
    in_parts = len(own) > 1 or min(own, default=0) > first or 0 < max(reach, default=0) < len(band[0].cells) - 1
    titled = any(len(cell) > 20 or words.HEADLINE.search(Header.of(cell).word) for cell in own.values())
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
