"""The sheets of an xls workbook. xlrd reads it, as it also tells errors and number formats, which calamine hides."""

from functools import partial
from io import StringIO
from typing import Any

import xlrd  # type: ignore[import-untyped,unused-ignore]

from .rich_text import FontEffects, runs_from_offsets
from .rows import RowStream, SheetSource
from .sheet import ERRORS, CellRange, CellStyles, SheetDetails, is_filled, reading_workbook, sheet_rows


def _open(sheet: Any, styles: CellStyles, fonts: list[FontEffects]) -> RowStream:
    details, values = SheetDetails(from_1904=bool(sheet.book.datemode)), []
    with reading_workbook():
        for line, cells in enumerate(sheet.get_rows(), 1):
            for at, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    details.errors[line][at] = ERRORS.get(cell.value, "#VALUE!")
                elif cell.value != "":
                    styles.record(cell.xf_index, line, at, details)
                if changes := sheet.rich_text_runlist_map.get((line - 1, at)):
                    details.runs[line][at] = runs_from_offsets(cell.value, [(k, fonts[font]) for k, font in changes])
            row = [bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value for cell in cells]
            if is_filled(row):
                values.append((line, row))
        details.hidden = {row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden}
        details.merges = [CellRange(top + 1, left, end, right - 1) for top, end, left, right in sheet.merged_cells]
    return RowStream(sheet_rows(values, details), values.__len__)


def sheets(data: bytes) -> list[SheetSource]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=StringIO())
    custom = {number: found.format_str for number, found in book.format_map.items() if found.format_str}
    fonts = [FontEffects(bool(font.struck_out), font.escapement == 1, font.escapement == 2) for font in book.font_list]
    styles = CellStyles.of([(style.format_key, style.font_index) for style in book.xf_list], custom, fonts)
    # What xlrd calls visible is the sheet that is shown on opening.
    return [
        SheetSource(
            partial(_open, sheet, styles, fonts), None, sheet.name, bool(sheet.sheet_visible), not sheet.visibility
        )
        for sheet in book.sheets()
    ]
