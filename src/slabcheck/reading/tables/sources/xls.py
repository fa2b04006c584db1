"""The sheets of an xls workbook. xlrd reads it, as it also tells errors and number formats, which calamine hides."""

from functools import partial
from io import StringIO
from typing import Any

import xlrd  # type: ignore[import-untyped,unused-ignore]

from .package import formats_by_style
from .rows import Rows, Source
from .sheet import ERRORS, Merge, Survey, as_workbook, is_filled, sheet_rows


def _open(sheet: Any, formats: dict[int, str]) -> Rows:
    survey, values = Survey(from_1904=bool(sheet.book.datemode)), []
    with as_workbook():
        for line, cells in enumerate(sheet.get_rows(), 1):
            for at, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    survey.errors[line][at] = ERRORS.get(cell.value, "#VALUE!")
                elif cell.xf_index in formats and cell.value != "":
                    survey.formats[line][at] = formats[cell.xf_index]
            row = [bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value for cell in cells]
            if is_filled(row):
                values.append((line, row))
        survey.hidden = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
        survey.merges = [Merge(top + 1, left, end, right - 1) for top, end, left, right in sheet.merged_cells]
    return Rows(sheet_rows(values, survey), values.__len__)


def sheets(data: bytes) -> list[Source]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=StringIO())
    custom = {number: found.format_str for number, found in book.format_map.items() if found.format_str}
    formats = formats_by_style([style.format_key for style in book.xf_list], custom)
    # What xlrd calls visible is the sheet that is shown on opening.
    return [
        Source(partial(_open, sheet, formats), None, sheet.name, bool(sheet.sheet_visible), not sheet.visibility)
        for sheet in book.sheets()
    ]
