"""All that stands over one column: the names of its groups, its own, a symbol and a unit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...model.faults import BadValue
from ..values.typed import fold, unit_named
from .meaning import LONGEST, BadUnit, Header, Meaning, Recognise
from .sources.rows import Row

BRACKETS = re.compile(r"[()\[\]（）［］【】〔〕\s]")
_IN_BRACKETS = re.compile(r"[(\[（［【〔][^()（）]*[)\]）］】〕]")
_DASH = re.compile(r"[(\[]?[-─][)\]]?")
_WORD = re.compile("(?!ctc)[a-z]{3,4}")
ASIDE = re.compile(
    r"[a-z]['′]?[a-z0-9]?|[α-ω][a-z0-9]{0,3}|f['′]?ck"
    r"|(?:設計|数|入力|採用)?値|設計|単位|記号|ふりがな|フリガナ"
)
"""A symbol or a word under a name, which adds nothing to it."""


def is_unit(cell: str) -> bool:
    return bool(unit_named(BRACKETS.sub("", cell)) or _IN_BRACKETS.fullmatch(cell.strip()))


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
        ends = [len(stems), *([len(stems) - 1] if ASIDE.fullmatch(stems[-1]) else [])]
        for start, end in [(first, last) for last in ends for first in range(last)]:
            if start < min(self.guessed, end - 1) and _WORD.fullmatch(stems[end - 1]) and not stems[start].isascii():
                # A word in letters would pass for the symbol of a group that may not even reach this far.
                continue
            # A group that only may reach this far gives its unit only where it is part of the name.
            run, unit = stems[start:end], self.unit or inherited or headers[start].unit
            # A group between may add nothing, as 寸法 between 床版 and 厚さ.
            for text in dict.fromkeys(("".join(run), ".".join(run), *[run[0] + run[-1]] * (len(run) > 2))):
                if "." in text and not text.isascii():
                    continue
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
            if names and is_unit(cell) and Header.of(names[-1]).unit and not unit_named(BRACKETS.sub("", cell)):
                # Under a name that has its unit, this is a remark, which may change the meaning.
                cell = BRACKETS.sub("", cell)
            elif names and is_unit(cell):
                unit = BRACKETS.sub("", cell)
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
