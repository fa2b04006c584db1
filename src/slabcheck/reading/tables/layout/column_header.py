"""Collects what stands over each column: the names of its groups, its own name, a symbol and a unit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...values.typed import fold, unit_named
from ..cells.rows import SheetRow
from .words import ROW_LABEL

_BRACKETS = re.compile(r"[()\[\]（）［］【】〔〕\s]")
_IN_BRACKETS = re.compile(r"[(\[（［【〔][^()（）]*[)\]）］】〕]")
_LAST_BRACKETS = re.compile(r"[(\[]([^()]*)[)\]]$")
_DASH = re.compile(r"[(\[]?[-─][)\]]?")


def unit_in(cell: str) -> str | None:
    """The unit that a cell of a row of units names, with or without brackets."""
    return unit_named(_BRACKETS.sub("", cell))


def is_unit_or_remark(cell: str) -> bool:
    return bool(unit_in(cell) or _IN_BRACKETS.fullmatch(cell.strip()))


class ColumnHeader(NamedTuple):
    """All the header cells of one column."""

    at: int
    line: int
    names: tuple[str, ...] = ()
    """From the top down."""
    unit: str = ""
    """From a row of units."""
    unsure: int = 0
    """How many of the first names stand further left, and may not be meant to reach this column."""
    above: int = 0
    """How many of the names are over the header's main row."""
    part_of: int | None = None
    """The column whose header is merged over this one too."""

    def _text(self, names: Sequence[str]) -> str:
        return " ".join(names) + (f"({self.unit})" if self.unit else "")

    @property
    def full(self) -> str:
        return self._text(self.names)

    @property
    def short(self) -> str:
        """The header without the names of its groups."""
        return self._text(self.names[self.above :] or self.names)

    @property
    def title(self) -> str:
        """What messages call the column."""
        return " ".join(self.full.split()) or f"column {self.at + 1}"


def _unmerged_groups(rows: Sequence[SheetRow], level: int, width: int) -> tuple[dict[int, str], bool]:
    """Without merges, a group's name stands over its first column, and reaches to the next name in its row.

    Returns the group over each of the other columns, and whether that reach is sure. A blank may also mean that a
    column has no group. It does not where such columns have their names in this row, or where even the names of the
    rows have a group.
    """
    row, groups, group = rows[level], dict[int, str](), ""
    if any(origin != at for at, (_, origin) in row.merged.items()):
        return groups, True
    filled = [other.filled() for other in rows]
    first = min(filled[level], default=0)
    sure = level > 0 or any(ROW_LABEL.search(fold(lower.get(first, ""))) for lower in filled[level + 1 :])
    has_ungrouped = False
    for at in range(width):
        named_below = any(at in lower and not is_unit_or_remark(lower[at]) for lower in filled[level + 1 :])
        if at in filled[level]:
            group = filled[level][at] if named_below else ""
            sure = sure or not named_below
        elif not named_below or at in row.merged or any(at in upper for upper in filled[:level]):
            group = ""
        elif group:
            groups[at] = group
        else:
            has_ungrouped = True
    return groups, sure and not has_ungrouped


def column_headers(rows: Sequence[SheetRow], main: SheetRow) -> list[ColumnHeader]:
    """Read the header's rows down each column. `main` is the row in which most names are known."""
    width = max(len(row.cells) for row in rows)
    reaches, found = [_unmerged_groups(rows, level, width) for level in range(len(rows))], []
    for at in range(width):
        names: list[str] = []
        unit, unsure, above, origin = "", 0, 0, at
        for row, (groups, sure) in zip(rows, reaches, strict=True):
            cell = groups.get(at) or (row.cells[at] if at < len(row.cells) else "")
            if not cell.strip() or cell in names or (names and _DASH.fullmatch(fold(cell))):
                continue
            origin = row.merged.get(at, (0, at))[1]
            if names and is_unit_or_remark(cell):
                cell, own_unit = _BRACKETS.sub("", cell), _LAST_BRACKETS.search(fold(names[-1]))
                if own_unit and own_unit[1] == fold(cell):
                    continue
                # Under a name that has its unit, anything but another unit is a remark, and counts as a name.
                if unit_in(cell) or not own_unit:
                    unit = f"{unit},{cell}".lstrip(",")
                    continue
            names.append(cell)
            unsure = len(names) if at in groups and not sure else unsure
            above += row.line < main.line
        if origin != at:
            found.append(ColumnHeader(at, main.line, part_of=origin))
        else:
            found.append(ColumnHeader(at, main.line, tuple(names), unit, unsure, above))
    return found
