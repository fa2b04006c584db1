"""The rows and sheets that every kind of file is read into."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits

NEVER_CALCULATED = "#NOT-CALCULATED"
"""The text of a cell whose formula has no saved result."""


class StruckText(str):
    """The text of a cell that is struck out, in a row that is not."""

    __slots__ = ()


class SheetRow(NamedTuple):
    """A row that has something in it."""

    line: int
    cells: list[str]
    fault: Text | None = None
    merged: Mapping[int, tuple[int, int]] = {}
    """For each cell that a merge covers, the line and position of the cell whose text it repeats."""
    hidden: bool = False
    trimmed: bool = False
    """Its last empty cells were left off, so a short length is no sign of damage."""
    struck: bool = False
    short: bool = False
    """It ends before its header does."""

    def filled(self) -> dict[int, str]:
        """The filled cells by position, without the copies that a merge made."""
        return {at: cell for at, cell in enumerate(self.cells) if cell.strip() and at not in self.merged}


class RowStream(NamedTuple):
    """The rows of a sheet, which can be read once."""

    rows: Iterator[SheetRow]
    count_rows: Callable[[], int]
    """Estimates how many there are."""


class SheetSource(NamedTuple):
    """One way to read a file: a sheet of a workbook, or text with one of the delimiters."""

    open: Callable[[], RowStream]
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
