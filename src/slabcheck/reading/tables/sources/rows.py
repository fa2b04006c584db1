"""What every kind of file is read into."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits

NEVER_CALCULATED = "#NOT-CALCULATED"
"""Stands for a formula that has no saved result."""


class Row(NamedTuple):
    """A row with something in it."""

    line: int
    cells: list[str]
    fault: Text | None = None
    merged: Mapping[int, tuple[int, int]] = {}
    """For each cell that a merge covers, the line and position of the cell whose text it repeats."""
    hidden: bool = False
    whole: bool = False
    """Its last empty cells were left off, so its length tells nothing."""
    short: bool = False
    """It ends before its header does."""

    def own(self) -> dict[int, str]:
        """The filled cells that no merge put there, by position."""
        return {at: cell for at, cell in enumerate(self.cells) if cell.strip() and at not in self.merged}


class Rows(NamedTuple):
    rows: Iterator[Row]
    length: Callable[[], int]
    """About how many there are."""


class Source(NamedTuple):
    """One way to read a file: with a delimiter, or from a sheet."""

    open: Callable[[], Rows]
    delimiter: str | None = None
    sheet: str | None = None
    active: bool = False
    visible: bool = True


def too_wide(line: int) -> BadValue:
    text = Text(
        "The table is over the limit of {:,} columns. Remove some.",
        "表が上限の {:,} 列を超えています。列を減らしてください。",
    )
    return BadValue(text.fill(limits.COLUMNS), line)
