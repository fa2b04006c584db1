"""A workbook that is written a row at a time."""

import inspect
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rich.cells import cell_len
from xlsxwriter.worksheet import Worksheet

from ....model.text import Lang
from ...files.excel import A4, ExcelBook, cell_text
from ...files.stream import Stream
from .cells import NUMBER_FORMATS, Cell, Styled

ROWS = 1_048_576
"""The most that Excel holds in a sheet."""
_MEASURED_ROWS = 200
_NARROWEST, _WIDEST, _HEADING, _SCREEN, _PAGE = 6, 60, 14, 100, 220
"""Widths, in digits."""
_TONES: dict[str, dict[str, Any]] = {
    "": {},
    "bad": {"bold": True, "font_color": "#9C0006", "bg_color": "#FFC7CE"},
    "warning": {"font_color": "#7F6000", "bg_color": "#FFEB9C"},
    "strong": {"bold": True},
    "faint": {"font_color": "#595959"},
}
_RULED = {"border": 1, "border_color": "#BFBFBF"}
_HEAD = {"bold": True, "text_wrap": True, "valign": "top", **_RULED}
# XlsxWriter wraps these to take "A1" in place of a row and a column, which costs a tenth of its time.
_write_number, _write_string = inspect.unwrap(Worksheet.write_number), inspect.unwrap(Worksheet.write_string)


class ResultsBook(ExcelBook):
    """It keeps only the row that is being written in memory."""

    def __init__(self, path: Path, lang: Lang) -> None:
        options = {"constant_memory": True, "tmpdir": str(path.parent), "use_zip64": True}
        super().__init__(str(path), lang, options, {"font_size": 11})
        self._cell_formats: dict[tuple[str, str, bool], Any] = {}
        self.theirs, self.ours = (self.format(_HEAD, {"bg_color": colour}) for colour in ("#EDEDED", "#DDEBF7"))
        self.to_fill_in = self.format(_TONES["warning"], _RULED)
        self.text, self.number_formats = self.cell_format(""), list(map(self.cell_format, NUMBER_FORMATS))

    def cell_format(self, digits: str, tone: str = "", struck: bool = False) -> Any:
        """Find a cell's format. Text has no `digits`, and is indented to stand clear of a number on its left."""
        if (found := self._cell_formats.get((digits, tone, struck))) is None:
            look = {"num_format": digits} if digits else {"align": "left", "indent": 1}
            found = self._cell_formats[digits, tone, struck] = self.format(
                look, _TONES[tone], {"font_strikeout": struck}
            )
        return found


@contextmanager
def writing(stream: Stream, lang: Lang) -> Iterator[ResultsBook]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "results.xlsx")
        book = ResultsBook(path, lang)
        yield book
        book.workbook.close()
        with path.open("rb") as file:
            while data := file.read(1 << 20):
                stream.write_bytes(data)


def _width(cell: Styled) -> int:
    if isinstance(cell.value, str):
        return cell_len(cell.value[:_WIDEST]) + 1
    if math.isnan(cell.value):
        return 0
    return 9 if "E" in cell.digits else len(f"{cell.value:,.0f}") + len(cell.digits.partition(".")[2]) + 1


class StreamedSheet:
    """A sheet with a frozen header and a filter. Rows past Excel's last go on in another sheet."""

    def __init__(
        self, book: ResultsBook, name: str, header: Sequence[Sequence[str]], theirs: int = 0, frozen: int = 0
    ) -> None:
        """`header` is one row or more. The first `theirs` columns are the user's, and `frozen` ones stay in sight."""
        self._book, self._name, self._header, self._theirs, self._frozen = book, name, header, theirs, frozen
        self._sheets = 0
        self._begin()

    def _begin(self) -> None:
        self._sheets += 1
        self.sheet = self._book.workbook.add_worksheet(self._name + f" ({self._sheets})" * (self._sheets > 1))
        self._row = len(self._header)
        self._widths = [max(_NARROWEST, min(cell_len(text) + 2, _HEADING)) for text in self._header[0]]
        for row, texts in enumerate(self._header):
            lines = max(
                math.ceil(cell_len(text) / (width - 2)) for text, width in zip(texts, self._widths, strict=True)
            )
            self.sheet.set_row(row, 16 * min(lines, 6) + 4)
            for column, text in enumerate(texts):
                style = self._book.theirs if column < self._theirs else self._book.ours
                self.sheet.write_string(row, column, cell_text(text), style)

    def _measure(self, cells: Iterable[tuple[int, Cell]]) -> None:
        for column, cell in cells:
            if cell is not None:
                width = _width(cell if isinstance(cell, Styled) else Styled(cell))
                self._widths[column] = max(self._widths[column], min(width + 1, _WIDEST))

    def add(self, cells: Sequence[Cell], numbers: Iterable[tuple[int, float, int]] = ()) -> None:
        """Add a row. `numbers` is the quick way for many: each has its column, and its place in `NUMBER_FORMATS`."""
        if self._row == ROWS:
            self.finish()
            self._begin()
        row, sheet, book = self._row, self.sheet, self._book
        if row < _MEASURED_ROWS:
            numbers = list(numbers)
            self._measure([*enumerate(cells), *((at, Styled(x, NUMBER_FORMATS[code])) for at, x, code in numbers)])
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                if cell:
                    _write_string(sheet, row, column, cell_text(cell), book.text)
            elif cell is not None:
                value, digits, tone, struck = cell if isinstance(cell, Styled) else Styled(cell)
                if value == "":
                    sheet.write_blank(row, column, None, book.to_fill_in)
                elif isinstance(value, str):
                    _write_string(sheet, row, column, cell_text(value), book.cell_format("", tone, struck))
                elif value == value:
                    _write_number(sheet, row, column, value, book.cell_format(digits, tone))
        formats = book.number_formats
        for column, number, code in numbers:
            if number == number:
                _write_number(sheet, row, column, number, formats[code])
        self._row += 1

    def help_typing(self, column: int, validation: Mapping[str, object]) -> None:
        """Give a column's cells a hint, or a list to choose from."""
        self.sheet.data_validation(len(self._header), column, self._row - 1, column, dict(validation))

    def finish(self, opens_at: int | None = None) -> None:
        """Lay out the sheet. Behind a wide ledger it opens at the column `opens_at`, or else at the results."""
        sheet, top, widths = self.sheet, len(self._header), self._widths
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width + 1)
        frozen = self._frozen if sum(widths[: self._frozen]) < _SCREEN / 2 else 0
        first = self._theirs if opens_at is None else opens_at
        sheet.freeze_panes(top, frozen, top, first if frozen and sum(widths[:first]) > _SCREEN else frozen)
        sheet.autofilter(top - 1, 0, self._row - 1, len(widths) - 1)
        sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{ROWS}"})
        sheet.set_landscape()
        sheet.set_paper(A4)
        sheet.repeat_rows(0, top - 1)
        if frozen:
            sheet.repeat_columns(0, frozen - 1)
        sheet.fit_to_pages(math.ceil(sum(widths) / _PAGE), 0)


def write_list(book: ResultsBook, name: str, rows: Sequence[tuple[str, str]]) -> None:
    """Write a sheet of labels, each with its text."""
    sheet, wrapped = book.workbook.add_worksheet(name), book.workbook.add_format({"text_wrap": True, "valign": "top"})
    sheet.set_column(0, 0, _HEADING)
    sheet.set_column(1, 1, _SCREEN)
    sheet.set_paper(A4)
    sheet.fit_to_pages(1, 0)
    for row, (label, text) in enumerate(rows):
        sheet.write_string(row, 0, label, book.ours)
        sheet.write_string(row, 1, cell_text(text), wrapped)
