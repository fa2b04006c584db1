"""The sheets of an xlsx workbook, ordinary or Strict. Calamine reads the values, and this module finds the rest.

A sheet's XML is searched, not parsed: a parser takes longer over a large sheet than all the rest of a run.
"""

import re
from collections.abc import Iterator
from functools import cache
from io import BytesIO
from typing import IO, Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook

from ... import limits
from .package import SheetTab, ZipPackage
from .rich_text import FontEffects, TextRun
from .rows import NEVER_CALCULATED, RowStream, SheetSource
from .sheet import LAST_LINE, CellRange, CellStyles, SheetDetails, is_filled, reading_workbook, sheet_rows

_BLOCK = 1 << 22
_TRUE = ("1", "true")
_PREFIX = re.compile(rb"<(/?)[A-Za-z_][\w.-]*:")
_TAG = re.compile(rb"<(row|c)(?=[\s/>])([^<>]*?)(/?)>")
_ATTRIBUTE = re.compile(rb"""([\w:]+)\s*=\s*["']([^"']*)["']""")
_IRREGULAR = re.compile(rb'<c(?! r="[A-Z]+[0-9]+")[\s/>]|<row(?! r="[0-9]+")[\s/>]')
# Cells from A1 to Y999999 are within the limit, however they lie.
_NOT_NEAR = re.compile(rb'<c(?! r="[A-Y][0-9]{1,6}+")[\s/>]')
_ODD_ROW = re.compile(rb'<row(?! r="[0-9]{1,6}+")[\s/>]')
_CELL, _OPEN = rb'<c r="([A-Z]+)([0-9]+)"', rb"[^<>]*+(?<!/)>"
_FILLED = re.compile(_CELL + _OPEN + rb"(?!\s*</c>)")
_ERROR = re.compile(_CELL + rb'[^<>]*\st="e"' + _OPEN + rb"(?:(?!</c>).)*?(?:<v>([^<]*)</v>|</c>)", re.DOTALL)
_FORMULA = re.compile(_CELL + b"(" + _OPEN + rb")\s*<f\b([^<>]*?)(?:/>|>[^<]*+</f>)\s*(?:<v\b[^<>/]*>([^<]*)|(<is\b))?")
_SHARED_TEXT = re.compile(_CELL + rb'[^<>]*\st="s"' + _OPEN + rb"\s*<v>([0-9]+)")
_INLINE_TEXT = re.compile(_CELL + _OPEN + rb"\s*(<is>\s*<r>.*?</is>)", re.DOTALL)
_ROW = re.compile(rb'<row r="([0-9]+)"')
_HIDDEN = re.compile(_ROW.pattern + rb'[^<>]*\shidden="(?:1|true)"')
_AREA = rb"""ref\s*=\s*["']([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)"""
_MERGE = re.compile(rb"<mergeCell\s+" + _AREA)


@cache
def _position(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(letters[:-9:-1])) - 1


def _letters(position: int) -> bytes:
    return (_letters(position // 26 - 1) if position >= 26 else b"") + bytes([65 + position % 26])


def _area(left: bytes, top: bytes, right: bytes, bottom: bytes) -> CellRange:
    return CellRange(int(top), _position(left), int(bottom), _position(right))


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    """Yield the XML in pieces that end with a row, without the namespace prefixes that some programs write."""
    held: list[bytes] = []
    prefixed = None
    while block := file.read(_BLOCK):
        if prefixed is None:
            prefixed = bool(re.search(rb"<[\w.-]+:worksheet\b", block))
        end = block.rfind(b":row>" if prefixed else b"/row>") + 5
        if end >= 5:
            xml, held = b"".join([*held, block[:end]]), [block[end:]]
            yield _PREFIX.sub(rb"<\1", xml) if prefixed else xml
        else:
            held.append(block)
    yield _PREFIX.sub(rb"<\1", b"".join(held)) if prefixed else b"".join(held)


class _ReferenceWriter:
    """Rewrites rows and cells as Excel does, with the reference first. Others leave it out, or reorder it."""

    def __init__(self) -> None:
        self.line, self.position = 0, -1

    def __call__(self, tag: re.Match[bytes]) -> bytes:
        attributes = dict(_ATTRIBUTE.findall(tag[2]))
        reference = attributes.pop(b"r", b"").upper()
        letters = reference.rstrip(b"0123456789")
        if tag[1] == b"row":
            self.line, self.position = int(reference or self.line + 1), -1
            reference = b"%d" % self.line
        else:
            self.position = _position(letters) if letters else self.position + 1
            reference = reference or b"%s%d" % (_letters(self.position), self.line)
        rest = b"".join(b' %s="%s"' % pair for pair in attributes.items() if pair[0] in (b"s", b"t", b"hidden"))
        return b'<%s r="%s"%s%s>' % (tag[1], reference, rest, tag[3])


def _never_calculated(xml: bytes, stale: bool) -> Iterator[CellRange]:
    """Find the formulas with no result. A program that cannot calculate saves none, or saves 0 in a `stale` book."""
    for letters, line, cell, formula, value, inline in _FORMULA.findall(xml):
        if not inline and (stale and value == b"0" if value else b't="str"' not in cell):
            spill = re.search(_AREA, formula) if b"array" in formula else None
            yield _area(*spill.groups()) if spill else _area(letters, line, letters, line)


def _regular_blocks(package: ZipPackage, part: str) -> Iterator[tuple[bytes, bool]]:
    """Yield each piece of a sheet as Excel would write it, and whether its cells are surely within the size limit."""
    regular = _ReferenceWriter()
    with package.archive.open(package.member(part)) as file:
        for xml in _blocks(file):
            near = not (_NOT_NEAR.search(xml) or _ODD_ROW.search(xml))
            if b"='" in xml or (not near and _IRREGULAR.search(xml)):
                xml = _TAG.sub(regular, xml)
            elif last := _ROW.match(xml, max(xml.rfind(b"<row "), 0)):
                regular.line = int(last[1])
            yield xml, near


def _measure(details: SheetDetails, package: ZipPackage, part: str) -> None:
    for xml, _ in _regular_blocks(package, part):
        letters, lines = set[bytes](), {line for line in _ROW.findall(xml) if int(line) > LAST_LINE}
        for letter, line in _FILLED.findall(xml):
            letters.add(letter)
            lines.add(line)
        details.width = max([details.width, *(_position(letter) + 1 for letter in letters)])
        details.lines = max([details.lines, *map(int, lines)])
    details.refuse_far_cells()


def _font(properties: ElementTree.Element) -> FontEffects:
    struck = any(found.get("val", "1") in _TRUE for found in properties.iterfind("{*}strike"))
    position = next((found.get("val") for found in properties.iterfind("{*}vertAlign")), None)
    return FontEffects(struck, position == "superscript", position == "subscript")


def _runs(text: ElementTree.Element) -> list[TextRun]:
    runs: list[TextRun] = [(found.text or "", None) for found in text.iterfind("{*}t")]
    for run in text.iterfind("{*}r"):
        runs.append((run.findtext("{*}t") or "", next(map(_font, run.iterfind("{*}rPr")), None)))
    # A control character is written as _x000D_.
    return [(re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), words), font) for words, font in runs]


def _styles(xml: bytes) -> CellStyles:
    root = ElementTree.fromstring(xml or b"<none/>")
    custom = {int(f.attrib["numFmtId"]): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/{*}numFmt")}
    styles = [(int(xf.get("numFmtId", 0)), int(xf.get("fontId", 0))) for xf in root.iterfind("{*}cellXfs/{*}xf")]
    return CellStyles.of(styles, custom, list(map(_font, root.iterfind("{*}fonts/{*}font"))))


class _XlsxWorkbook:
    def __init__(self, package: ZipPackage) -> None:
        self._package, self._book = package, ElementTree.fromstring(package.read(package.book))
        self._styles = _styles(package.part("styles"))
        self._values = cache(lambda: CalamineWorkbook.from_filelike(BytesIO(package.data)))
        strings = package.part("sharedStrings")
        texts = ElementTree.fromstring(strings).iterfind("{*}si") if self._has_effects(strings) else ()
        self._rich_texts = {b"%d" % at: _runs(text) for at, text in enumerate(texts) if text.find("{*}r") is not None}

    def _has_effects(self, xml: bytes) -> bool:
        """Whether rich text in this XML may be raised or struck out, or may undo its cell's strike."""
        return b"vertAlign" in xml or b"strike" in xml or (bool(self._styles.struck) and b"rPr" in xml)

    def _setting(self, element: str, name: str) -> str:
        return next((found.get(name, "") for found in self._book.iterfind(f".//{{*}}{element}")), "")

    def _find_rich_text(self, xml: bytes, details: SheetDetails) -> None:
        for letter, line, index in _SHARED_TEXT.findall(xml) if self._rich_texts else ():
            if index in self._rich_texts:
                details.runs[int(line)][_position(letter)] = self._rich_texts[index]
        for letter, line, text in _INLINE_TEXT.findall(xml) if b"<r>" in xml and self._has_effects(xml) else ():
            details.runs[int(line)][_position(letter)] = _runs(ElementTree.fromstring(text))

    def _details(self, part: str) -> SheetDetails:
        details = SheetDetails(from_1904=self._setting("workbookPr", "date1904") in _TRUE)
        stale = self._setting("calcPr", "fullCalcOnLoad") in _TRUE
        stale = stale or self._setting("calcPr", "calcCompleted") in ("0", "false")
        styles = b"|".join(b"%d" % style for style in {*self._styles.formats, *self._styles.struck})
        styled = re.compile(_CELL + rb'[^<>]*?\ss="(%s)"' % styles + _OPEN)
        uncalculated, all_near = list[CellRange](), True
        for xml, near in _regular_blocks(self._package, part):
            all_near &= near
            for letter, line, style in styled.findall(xml) if styles else ():
                self._styles.record(int(style), int(line), _position(letter), details)
            for letter, line, error in _ERROR.findall(xml) if b't="e"' in xml else ():
                details.errors[int(line)][_position(letter)] = error.decode() or "#VALUE!"
            self._find_rich_text(xml, details)
            uncalculated += _never_calculated(xml, stale) if b"<f" in xml else ()
            details.hidden.update(map(int, _HIDDEN.findall(xml)) if b"hidden=" in xml else ())
            details.merges += (_area(*found) for found in _MERGE.findall(xml))
        if uncalculated or not all_near:
            _measure(details, self._package, part)
        left = limits.SHEET_CELLS
        for top, first, bottom, last in uncalculated:
            positions = range(first, min(last + 1, details.width))
            for row in range(top, min(bottom, details.lines) + 1):
                if (left := left - len(positions)) < 0:
                    raise ValueError("Array formulas overlap.")
                details.errors[row].update(dict.fromkeys(positions, NEVER_CALCULATED))
        return details

    def _open(self, name: str, part: str) -> RowStream:
        with reading_workbook():
            details = self._details(part)
            sheet = self._values().get_sheet_by_name(name)

        def values() -> Iterator[tuple[int, list[Any]]]:
            # Calamine's rows start at the first line, but at the first filled column. It knows of no error cells.
            indent = [""] * sheet.start[1] if sheet.start else []
            rows = sheet.iter_rows() if sheet.start else iter(())
            after = sheet.end[0] + 1 if sheet.end else 0
            yield from enumerate((indent + row for row in rows) if indent else rows, 1)
            yield from ((line, []) for line in sorted(details.errors) if line > after)

        return RowStream(sheet_rows(values(), details), lambda: sum(is_filled(row) for _, row in values()))

    def sheets(self) -> list[SheetSource]:
        tabs = [
            SheetTab(
                sheet.attrib["name"],
                next((value for name, value in sheet.items() if name.endswith("}id")), ""),
                sheet.get("state", "visible") == "visible",
            )
            for sheet in self._book.iterfind("{*}sheets/{*}sheet")
        ]
        return self._package.sources(tabs, int(self._setting("workbookView", "activeTab") or 0), self._open)


def sheets(package: ZipPackage) -> list[SheetSource]:
    return _XlsxWorkbook(package).sheets()
