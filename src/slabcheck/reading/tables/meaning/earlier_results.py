"""Reads a workbook that `rank` wrote, so that it can be filled in and run again as it is."""

from collections.abc import Sequence

from ....model.sources import FIRST_RESULT_COLUMN, LAST_RESULT_COLUMN
from ....model.text import Text
from ..layout.column_header import ColumnHeader
from .case_names import match_case_header

EARLIER_RESULT = Text("A result of an earlier run.", "以前の計算結果です。")


def result_columns(headers: Sequence[ColumnHeader]) -> range:
    """Find the columns that hold the earlier results. An age among them must not pass for input."""
    first = next((header.at for header in headers if header.full in FIRST_RESULT_COLUMN), None)
    if first is None:
        return range(0)
    last = next((header.at for header in headers[first:] if header.full in LAST_RESULT_COLUMN), len(headers) - 1)
    return range(first, last + 1)


def with_its_groups(header: ColumnHeader) -> ColumnHeader:
    """Split a header into the rows that the ledger had. The workbook joins them with spaces, in one cell."""
    if len(header.names) != 1 or match_case_header(header):
        return header
    split = header._replace(names=tuple(header.names[0].split(" ")))
    return split if match_case_header(split) else header
