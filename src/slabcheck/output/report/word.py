"""The book as a Word document."""

import datetime
import io
from collections.abc import Sequence

from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt, RGBColor
from docx.table import _Cell
from docx.text.paragraph import Paragraph as WordParagraph

from ..figures.canvas import render
from ..files.stream import inert, one_line
from ..layout.blocks import Tone
from .document import (
    BESIDE,
    BETWEEN_WORDS,
    ROOM,
    Block,
    Book,
    BookColumn,
    BookHeading,
    BookTable,
    Calculation,
    Figure,
    Number,
    Span,
    Symbol,
    Words,
    width_of,
)
from .omml import lines_of, markup_width
from .word_styles import GREY, TEXT_WIDTH, add_field, blank, field_mark, open_field, xml

_COLOURS = {"bad": RGBColor(0xB0, 0, 0), "warning": RGBColor(0x7A, 0x4A, 0), "faint": GREY}
_SHORT = 42
"""That of the equation and its source."""
_TIGHT, _SMALL = 1.05 * ROOM, 1.15 * ROOM
"""The figures that a table can be pressed into at its usual size, and those that fit in small type."""
_UNSPLIT_LINES = 8
"""The lines of a row that is never split between pages."""
_KEPT_TOGETHER = 8
"""The rows of a table that is never split between pages."""


def _write(paragraph: WordParagraph, words: Words, tone: Tone = "", size: float | None = None) -> None:
    for span in words:
        level, beside = span.parts if isinstance(span, Symbol | Number) else (inert(span), "")
        runs = [paragraph.add_run(text) for text in (level, beside) if text]
        if isinstance(span, Symbol):
            runs[0].italic = True
        if beside:
            setattr(runs[1].font, "subscript" if isinstance(span, Symbol) else "superscript", True)
        for run in runs:
            if tone in ("bad", "strong"):
                run.bold = True
            if tone in _COLOURS:
                run.font.color.rgb = _COLOURS[tone]
            if size:
                run.font.size = Pt(size)


def _widths(table: BookTable, room: float) -> list[float]:
    """In figures. Where room is short, text gives way first, then labels; a number never does."""
    kinds, widths = [column.kind for column in table.columns], table.widths
    for k, kind in enumerate(kinds):
        # Latin letters need a margin, as their font may be replaced by a broader one and a failure is in bold.
        latin = all(span.isascii() for row in table.rows for span in row.cells[k].words if isinstance(span, str))
        widths[k] *= 1.05 if kind == "number" else 1.2 if latin else 1
    for giving, least in (("text", 30), ("label", 30), ("text", 14), ("label", 14)):
        loose = [k for k, kind in enumerate(kinds) if kind == giving]
        while sum(widths) > room and loose and widths[widest := max(loose, key=widths.__getitem__)] > least:
            widths[widest] = max(least, min(widths[widest], room) - 1)
    return widths


def _lines(words: Words, width: float) -> int:
    """About how many lines a cell takes, in a column of so many figures."""
    text = "".join(span if isinstance(span, str) else "".join(span.parts) for span in words)
    return sum(1 + int(width_of([line]) // width) for line in text.split("\n"))


def _folded(label: Span, width: float) -> Span:
    """Word would break a Japanese label anywhere, so one that is too long is broken here, between words."""
    if not isinstance(label, str) or label.isascii():
        return label
    lines = [""]
    for word in BETWEEN_WORDS.split(label):
        if lines[-1] and width_of([lines[-1] + word]) > width:
            lines.append("")
        lines[-1] += word
    return "\n".join(lines)


class _Writer:
    def __init__(self, book: Book) -> None:
        self.book, self.document = book, blank(book.lang)
        self._ids = {style.name: style.style_id for style in self.document.styles}

    def _styled(self, paragraph: WordParagraph, style: str) -> WordParagraph:
        # By id, as python-docx would search all styles for a name each time.
        paragraph._p.style = self._ids[style]
        return paragraph

    def _paragraph(self, style: str, words: Words = (), tone: Tone = "", keep: bool = False) -> WordParagraph:
        paragraph = self._styled(self.document.add_paragraph(), style)
        if keep:
            paragraph.paragraph_format.keep_with_next = True
        _write(paragraph, words, tone)
        return paragraph

    def cover(self) -> None:
        cover = self.book.cover
        self._paragraph("Normal").paragraph_format.space_after = Mm(50)
        for name in cover.names:
            self._paragraph("Subtitle", [name])
        self._paragraph("Title", [cover.title])
        for label, text in cover.facts:
            self._paragraph("Normal", [f"{label}: {text}"]).alignment = WD_ALIGN_PARAGRAPH.CENTER
        self._paragraph("Normal")
        boxes = self.document.add_table(2, len(cover.signatures), "Table Grid")
        boxes.alignment, boxes.autofit, boxes.rows[1].height = WD_TABLE_ALIGNMENT.CENTER, False, Mm(18)
        for column, role in zip(boxes.columns, cover.signatures, strict=True):
            column.width = column.cells[0].width = column.cells[1].width = Mm(28)
            column.cells[0].text = role
            column.cells[0].paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER

    def contents(self) -> None:
        self._paragraph("TOC Heading", [self.book.cover.contents]).paragraph_format.page_break_before = True
        for k, (number, heading) in enumerate(self.book.contents):
            entry = self._paragraph(f"toc {heading.level}")
            if k == 0:
                open_field(entry, r'TOC \o "1-2" \h \z')
            entry.add_run(f"{number} {heading.text}\t")
            add_field(entry, rf"PAGEREF {_bookmark(number)} \h")
        field_mark(entry, "end")

    def _heading(self, number: str, heading: BookHeading) -> None:
        paragraph, id = self._paragraph(f"Heading {heading.level}"), _bookmark(number).removeprefix("_Toc")
        paragraph._p.append(xml(f'<w:bookmarkStart w:id="{id}" w:name="{_bookmark(number)}"/>'))
        paragraph.add_run(heading.text)
        paragraph._p.append(xml(f'<w:bookmarkEnd w:id="{id}"/>'))
        if number == "1":
            paragraph.paragraph_format.page_break_before = True

    def _cell(self, cell: _Cell, words: Words, tone: Tone, column: BookColumn, style: str, keep: bool) -> None:
        paragraph = self._styled(cell.paragraphs[0], style)
        if column.kind == "number":
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if keep:
            paragraph.paragraph_format.keep_with_next = True
        _write(paragraph, words, tone)

    def _table(self, table: BookTable) -> None:
        if table.title:
            self._paragraph("Caption", table.title, "" if table.role == "uses" else "strong", keep=True)
        if table.shared:
            line = self._paragraph("Small", keep=True)
            for symbol, number, unit in table.shared:
                _write(line, [symbol, "\xa0=\xa0", number, f"\xa0{unit}".rstrip() + "   "])
        style, room = ("Table Text", ROOM) if sum(_widths(table, ROOM)) <= _TIGHT else ("Small Table Text", _SMALL)
        widths = _widths(table, room)
        if table.role == "lookup":
            style, room, widths = "Small Table Text", _SMALL, [width + 4 for width in widths]
        else:
            widths = [width * room / sum(widths) for width in widths]
        head = any(column.heading for column in table.columns)
        lines: list[tuple[Sequence[Words], Tone]] = [([column.heading for column in table.columns], "")] * head
        lines += [([cell.words for cell in row.cells], row.tone) for row in table.rows]
        drawn = self.document.add_table(0, len(widths), "Book Table")
        drawn.autofit = False
        for own, width in zip(drawn.columns, widths, strict=True):
            own.width = Mm(TEXT_WIDTH * width / room)
        for k, (cells, tone) in enumerate(lines):
            row, is_head = drawn.add_row(), head and k == 0
            # Word cuts off a row that may not split and is taller than the page.
            whole = all(_lines(words, width) <= _UNSPLIT_LINES for words, width in zip(cells, widths, strict=True))
            row._tr.get_or_add_trPr().extend([*[xml("<w:cantSplit/>")] * whole, *[xml("<w:tblHeader/>")] * is_head])
            keep = k < len(lines) - 1 and (is_head or tone == "strong" or len(table.rows) <= _KEPT_TOGETHER)
            for cell, words, column, width in zip(row.cells, cells, table.columns, widths, strict=True):
                folded = [_folded(span, width) for span in words] if column.kind == "label" else words
                self._cell(cell, folded, tone, column, style, keep)
        if not head:
            (look,) = drawn._tbl.tblPr.xpath("w:tblLook")
            drawn._tbl.tblPr.replace(look, xml('<w:tblLook w:val="0000"/>'))
        # Word joins tables that touch.
        gap = self._paragraph("Table Text").paragraph_format
        gap.line_spacing = Pt(4)

    def _calculation(self, block: Calculation) -> None:
        equations = [lines_of(equation) for equation in block.equations]
        lines = [line for own in equations for line in own]
        scope = f" [{block.scope}]" * bool(block.scope)
        fits = markup_width(lines[0]) + 0.8 * width_of([block.source]) <= _SHORT
        beside = len(lines) == 1 and fits and width_of([block.label, scope]) <= BESIDE
        caption = self._paragraph(
            "Short Quantity" if beside else "Quantity", [block.label], keep=not beside or bool(block.lookup)
        )
        _write(caption, [scope], "faint", 8.5)
        if beside:
            caption.add_run("\t")
            caption._p.append(xml(f"<m:oMath>{equations.pop()[0]}</m:oMath>"))
        _write(caption, [f"\t{block.source}"], "faint", 8.5)
        _write(caption, [f" ({block.number})"] if block.number else [])
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        for own in equations:
            for number, line in enumerate(own, 1):
                paragraph = self._paragraph("Equation", keep=number < len(own) or bool(block.lookup))
                paragraph._p.append(xml(f"<m:oMathPara>{left}<m:oMath>{line}</m:oMath></m:oMathPara>"))

    def _figure(self, figure: Figure) -> None:
        image = io.BytesIO(render(figure.picture, "png", dpi=220))
        shape = self._paragraph("Figure", keep=bool(figure.caption)).add_run().add_picture(image)
        shape._inline.docPr.set("descr", figure.caption)
        if figure.caption:
            self._paragraph("Small", [figure.caption]).alignment = WD_ALIGN_PARAGRAPH.CENTER

    def block(self, number: str, block: Block) -> None:
        if isinstance(block, BookHeading):
            self._heading(number, block)
        elif isinstance(block, BookTable):
            self._table(block)
        elif isinstance(block, Calculation):
            self._calculation(block)
            if block.lookup:
                self._table(block.lookup)
        elif isinstance(block, Figure):
            self._figure(block)
        else:
            style = "List Bullet" if block.bullet else "Small" if block.tone == "faint" else "Normal"
            _write(
                self._paragraph(style, keep=block.leads),
                block.words,
                block.tone,
                8.5 if block.tone == "faint" else None,
            )


def _bookmark(number: str) -> str:
    chapter, _, section = number.partition(".")
    return f"_Toc{9000 + 100 * int(chapter) + int(section or 0)}"


def as_word(book: Book) -> bytes:
    writer = _Writer(book)
    writer.cover()
    writer.contents()
    for number, block in book.numbered():
        writer.block(number, block)
    about = writer.document.core_properties
    # Word takes at most 255 characters.
    about.title = one_line(": ".join([book.cover.title, *book.cover.names]))[:255]
    about.author = about.comments = ""
    about.created = about.modified = datetime.datetime.now(datetime.UTC)
    data = io.BytesIO()
    writer.document.save(data)
    return data.getvalue()
