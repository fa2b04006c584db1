"""A worksheet filled row by row. Cells get their places first and are written last, so a formula may look ahead."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from rich.cells import cell_len

from ...model.text import Text
from ..files.excel import A4, ExcelBook, Style, cell_text
from .notation import formula
from .terms import Cell, Term

GREY: Style = {"font_color": "#666666"}
TITLE: Style = {"bold": True, "font_size": 14}
HEADING: Style = {"bold": True, "bg_color": "#DDE4EC", "top": 1}
RULED: Style = {"bottom": 4, "bottom_color": "#BBBBBB"}
WRAPPED: Style = {"text_wrap": True}
LEFT: Style = {"align": "left"}
CENTRE: Style = {"align": "center"}
RIGHT: Style = {"align": "right"}
EDITABLE: Style = {
    "bg_color": "#FFF7CC",
    "font_color": "#0000CC",
    "border": 1,
    "border_color": "#999999",
    "locked": False,
}
BAD: Style = {"bold": True, "font_color": "#B00020", "bg_color": "#FDE3E3"}
NOTICE: Style = {"font_color": "#7A4B00", "bg_color": "#FFE9C7"}
STRUCK: Style = {"font_strikeout": True, "font_color": "#999999"}

_LINE = 14
"""In points."""
_TALLEST = 409


class FormulaSheet:
    """`widths` are those of the columns that are printed, in characters. Any further column is hidden."""

    def __init__(self, book: ExcelBook, name: str, widths: Sequence[int], hidden: int = 0) -> None:
        self.book, self.name, self.widths, self.lang = book, name, widths, book.lang
        self.sheet = book.workbook.add_worksheet(name)
        self.row = 0
        self._lines: dict[int, int] = {}
        self._writes: list[Callable[[], object]] = []
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        if hidden:
            self.sheet.set_column(len(widths), len(widths) + hidden - 1, 32, None, {"hidden": True})
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(A4)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_margins(0.6, 0.5, 0.6, 0.7)
        self.sheet.set_footer("&L&A&R&P / &N")

    def put(self, column: int, content: Text | str | float | Term, *styles: Style, across: int = 1) -> None:
        """Words are always written as words, whatever they begin with. A row grows to hold those that wrap."""
        if isinstance(content, Term) and not isinstance(content, Cell):
            content = Cell.of(content)
        if isinstance(content, Cell):
            content.sheet, content.row, content.column = self.name, self.row, column
        shown = content(self.lang) if isinstance(content, Text) else content
        style = self.book.format(*styles)
        if across > 1:
            self.sheet.merge_range(self.row, column, self.row, column + across - 1, "", style)
        if style.text_wrap and isinstance(words := shown.value if isinstance(shown, Cell) else shown, str):
            self.make_room(words, column, across)
        self._writes.append(partial(self._write, self.row, column, shown, style))

    def make_room(self, words: str, column: int, across: int = 1) -> None:
        room = 0.97 * sum(self.widths[column : column + across])
        lines = sum(max(1, math.ceil(cell_len(line) / room)) for line in words.split("\n"))
        self._lines[self.row] = max(lines, self._lines.get(self.row, 1))

    def paragraph(self, content: Text | str | Term, *styles: Style) -> None:
        self.put(0, content, WRAPPED, *styles, across=len(self.widths))
        self.row += 1

    def heading(self, *titles: Text | str, aligned: Mapping[int, Style] = {}) -> None:
        """Write a row of headings, after an empty row."""
        self.row += 1
        for column in range(len(self.widths)):
            self.put(column, titles[column] if column < len(titles) else "", HEADING, aligned.get(column, {}))
        self.row += 1

    def symbol(self, column: int, symbol: str, *styles: Style) -> None:
        """Write a symbol, with its subscript lowered."""
        base, _, subscript = symbol.partition("_")
        if base and subscript:
            lowered, style = self.book.format({"font_script": 2}), self.book.format(*styles)
            self.sheet.write_rich_string(self.row, column, base, lowered, subscript, style)
        else:
            self.put(column, symbol, *styles)

    def highlight(self, rows: tuple[int, int], columns: tuple[int, int], when: str, style: Style) -> None:
        """`when` is a formula, as it would stand in the first of these cells."""
        rule = {"type": "formula", "criteria": when, "format": self.book.workbook.add_format(dict(style))}
        self.sheet.conditional_format(rows[0], columns[0], rows[1], columns[1], rule)

    def _write(self, row: int, column: int, content: str | float | Cell, style: Any) -> None:
        if isinstance(content, Cell) and content.args:
            finite = isinstance(content.value, str) or math.isfinite(content.value)
            value = content.value if finite else "#NUM!"
            self.sheet.write_formula(row, column, formula(content.args[0], self.name), style, value)
        elif not isinstance(value := content.value if isinstance(content, Cell) else content, str):
            self.sheet.write_number(row, column, value, style)
        elif value:
            # Among its shared strings, XlsxWriter takes text between <r> and </r> for markup of its own.
            self.sheet.write_string(row, column, cell_text(value) + " " * value.endswith("</r>"), style)
        else:
            self.sheet.write_blank(row, column, None, style)

    def close(self) -> None:
        for write in self._writes:
            write()
        for row, lines in self._lines.items():
            self.sheet.set_row(row, min(_TALLEST, _LINE * lines + 2))
        # With no password: it keeps a slip of the hand from the formulas, and the guards find any other edit.
        self.sheet.protect(options={"format_columns": True, "format_rows": True})


def figures(value: float, form: str = "{}") -> Style:
    """Five significant figures for a value of this size. A format in sections would lose a minus sign."""
    size = math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 0
    digits = "0." + "0" * max(1, 4 - size) if -4 <= size < 6 else "0.0000E+00"
    return {"num_format": form.format(digits), "shrink": True}
