"""The account of how each table was read. It travels with the results, as `sources`."""

from typing import Literal

from .series import Record
from .text import Text

FIRST_RESULT_COLUMN = Text("List (slabcheck)", "区分 (slabcheck)")
LAST_RESULT_COLUMN = Text("Errors and warnings", "エラー・警告")
"""In a workbook that `rank` wrote, the results run from the one to the other. They are never read as input."""

ColumnOutcome = Literal["read", "guessed", "unreadable", "unread", "carried"]
"""A column is read, or read as a guess; is a key's, but unreadable; is unread, though it may be a key's; or is
carried through to the output."""


class ColumnAccount(Record):
    """What became of one column. `number` counts from 1, and `key` is the one that it gives or may be meant for."""

    number: int
    header: str
    outcome: ColumnOutcome
    key: str | None
    unit: str | None
    mapped: bool
    reason: str


class TableAccount(Record):
    """What became of one table of cases or of axles. `notes` are about its sheets, rows and cells."""

    file: str
    sheet: str | None
    kind: Literal["cases", "axles"]
    header_line: int
    rows: int
    columns: list[ColumnAccount]
    notes: list[str]
