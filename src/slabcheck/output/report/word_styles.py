"""The page, the styles and the fields of the Word book. An office changes the look in the styles, once."""

from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from ...model.text import Lang

TEXT_WIDTH = 175
"""mm."""
GREY = RGBColor(0x55, 0x55, 0x55)
_HEADINGS_LIST = 90


def xml(markup: str) -> Any:
    """An element, from markup that uses the prefixes w and m."""
    return parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>")[0]


def field_mark(paragraph: Paragraph, kind: str) -> None:
    paragraph._p.append(xml(f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'))


def open_field(paragraph: Paragraph, instruction: str) -> None:
    """What follows, up to the mark `end`, is the field's result."""
    field_mark(paragraph, "begin")
    paragraph._p.append(xml(f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'))
    field_mark(paragraph, "separate")


def add_field(paragraph: Paragraph, instruction: str) -> None:
    open_field(paragraph, instruction)
    paragraph.add_run("–")
    field_mark(paragraph, "end")


def _style(document: Document, name: str, size: float, before: float = 0, after: float = 0, bold: bool = False) -> Any:
    """The template's own fonts, colours and borders for it are taken away."""
    styles: Any = document.styles
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name.startswith("toc"))
    for own in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:contextualSpacing"):
        own.getparent().remove(own)
    style.base_style = None if name == "Normal" else styles["Normal"]
    style.font.size, style.font.bold = Pt(size), bold
    form = style.paragraph_format
    form.space_before, form.space_after, form.line_spacing = Pt(before), Pt(after), 1
    return style


def _fonts(document: Document, lang: Lang) -> None:
    (defaults,) = document.styles.element.xpath("w:docDefaults/w:rPrDefault")
    fonts = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial" w:eastAsia="MS Gothic"/>'
    defaults[:] = [xml(f'<w:rPr>{fonts}<w:lang w:val="en-GB" w:eastAsia="ja-JP"/></w:rPr>')]
    document.core_properties.language = lang


def _number_headings(document: Document) -> None:
    """Word numbers them, so that they follow on when the book is merged into a larger one."""
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{level + 1}"/>'
        f'<w:suff w:val="space"/><w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/></w:lvl>'
        for level, text in enumerate(("%1", "%1.%2"))
    )
    numbering, kind = document.part.numbering_part.element, '<w:multiLevelType w:val="multilevel"/>'
    numbering.insert(0, xml(f'<w:abstractNum w:abstractNumId="{_HEADINGS_LIST}">{kind}{levels}</w:abstractNum>'))
    numbers = numbering.add_num(_HEADINGS_LIST)
    for level in range(2):
        own = document.styles[f"Heading {level + 1}"].element.get_or_add_pPr().get_or_add_numPr()
        own.get_or_add_ilvl().val, own.get_or_add_numId().val = level, numbers.numId


def _table_style(document: Document) -> None:
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="{size}" w:space="0" w:color="{colour}"/>'
        for side, size, colour in (("top", 6, "000000"), ("bottom", 6, "000000"), ("insideH", 2, "BBBBBB"))
    )
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    document.styles.element.append(
        xml(
            '<w:style w:type="table" w:customStyle="1" w:styleId="BookTable"><w:name w:val="Book Table"/>'
            f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
            '<w:tblStylePr w:type="firstRow"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="F0F0F0"/></w:tcPr>'
            "</w:tblStylePr></w:style>"
        )
    )


def _paragraph_styles(document: Document) -> None:
    centre, right = WD_ALIGN_PARAGRAPH.CENTER, WD_TAB_ALIGNMENT.RIGHT
    _style(document, "Normal", 9.5, 2, 2)
    _style(document, "List Bullet", 9.5, 1, 1)
    _style(document, "Heading 1", 13, 14, 4, bold=True)
    _style(document, "Heading 2", 11, 10, 3, bold=True)
    _style(document, "Title", 22, 14, 24, bold=True).paragraph_format.alignment = centre
    _style(document, "Subtitle", 15, 12, 0).paragraph_format.alignment = centre
    _style(document, "Footer", 8.5).paragraph_format.alignment = centre
    _style(document, "Figure", 9.5, 4, 0).paragraph_format.alignment = centre
    _style(document, "TOC Heading", 13, 24, 4, bold=True)
    _style(document, "Caption", 9.5, 6, 2)
    # At a fixed spacing, Japanese and Latin cells share a baseline.
    _style(document, "Table Text", 9, 0.5, 0.5).paragraph_format.line_spacing = Pt(12)
    _style(document, "Small Table Text", 8, 0.5, 0.5).paragraph_format.line_spacing = Pt(11)
    _style(document, "Small", 8.5, 2, 2).font.color.rgb = GREY
    _style(document, "Equation", 9.5, 1, 1).paragraph_format.left_indent = Mm(6)
    _style(document, "Quantity", 9.5, 3, 0).paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), right)
    stops = _style(document, "Short Quantity", 9.5, 2, 0).paragraph_format.tab_stops
    stops.add_tab_stop(Mm(62))
    stops.add_tab_stop(Mm(TEXT_WIDTH), right)
    for level in (1, 2):
        form = _style(document, f"toc {level}", 9.5, 2 - level, 0, bold=level == 1).paragraph_format
        form.left_indent = Mm(5 * (level - 1))
        form.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), right, WD_TAB_LEADER.DOTS)


def blank(lang: Lang) -> Document:
    document = docx.Document()
    _fonts(document, lang)
    _paragraph_styles(document)
    _table_style(document)
    _number_headings(document)
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.top_margin, page.right_margin, page.bottom_margin, page.left_margin = Mm(16), Mm(15), Mm(18), Mm(20)
    page.footer_distance, page.different_first_page_header_footer = Mm(9), True
    add_field(page.footer.paragraphs[0], "PAGE")
    # Only a word processor knows on which page a heading falls, so it is asked to fill in the contents on opening.
    compatibility = document.settings.element.find(qn("w:compat"))
    compatibility.addprevious(xml('<w:updateFields w:val="true"/>'))
    for setting in compatibility.xpath("*[@w:name='compatibilityMode']", namespaces=compatibility.nsmap):
        setting.set(qn("w:val"), "15")
    return document
