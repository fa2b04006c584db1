"""The survey of an xlsx sheet, ordinary or Strict.

Its XML is searched, not parsed: a parser takes longer over a large sheet than all the rest of a run.
"""

import re
from collections.abc import Iterator
from functools import cache, partial
from typing import IO
from xml.etree import ElementTree

from ... import limits
from .package import Package, Tab, formats_by_style
from .rows import NEVER_CALCULATED, Source
from .sheet import LAST_LINE, Merge, Survey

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
_ROW = re.compile(rb'<row r="([0-9]+)"')
_HIDDEN = re.compile(_ROW.pattern + rb'[^<>]*\shidden="(?:1|true)"')
_AREA = rb"""ref\s*=\s*["']([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)"""
_MERGE = re.compile(rb"<mergeCell\s+" + _AREA)


@cache
def _position(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(letters[:-9:-1])) - 1


def _letters(position: int) -> bytes:
    return (_letters(position // 26 - 1) if position >= 26 else b"") + bytes([65 + position % 26])


def _area(left: bytes, top: bytes, right: bytes, bottom: bytes) -> Merge:
    return Merge(int(top), _position(left), int(bottom), _position(right))


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    """The XML in pieces that end with a row, without the namespace prefixes that some programs write."""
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


class _Regular:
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


def _never_calculated(xml: bytes, stale: bool) -> Iterator[Merge]:
    """Programs that cannot calculate save no result, or save 0 and ask Excel to calculate all on opening."""
    for letters, line, cell, formula, value, inline in _FORMULA.findall(xml):
        if not inline and (stale and value == b"0" if value else b't="str"' not in cell):
            spill = re.search(_AREA, formula) if b"array" in formula else None
            yield _area(*spill.groups()) if spill else _area(letters, line, letters, line)


def _regular_blocks(package: Package, part: str) -> Iterator[tuple[bytes, bool]]:
    """Each piece of a sheet, and whether all its cells are near."""
    regular = _Regular()
    with package.archive.open(package.member(part)) as file:
        for xml in _blocks(file):
            near = not (_NOT_NEAR.search(xml) or _ODD_ROW.search(xml))
            if b"='" in xml or (not near and _IRREGULAR.search(xml)):
                xml = _TAG.sub(regular, xml)
            elif last := _ROW.match(xml, max(xml.rfind(b"<row "), 0)):
                regular.line = int(last[1])
            yield xml, near


def _measure(survey: Survey, package: Package, part: str) -> None:
    for xml, _ in _regular_blocks(package, part):
        letters, lines = set[bytes](), {line for line in _ROW.findall(xml) if int(line) > LAST_LINE}
        for letter, line in _FILLED.findall(xml):
            letters.add(letter)
            lines.add(line)
        survey.width = max([survey.width, *(_position(letter) + 1 for letter in letters)])
        survey.lines = max([survey.lines, *map(int, lines)])
    survey.refuse_far_cells()


def _survey(package: Package, formats: dict[int, str], stale: bool, from_1904: bool, part: str) -> Survey:
    survey, uncalculated, all_near = Survey(from_1904), list[Merge](), True
    styled = re.compile(_CELL + rb'[^<>]*?\ss="(%s)"' % b"|".join(b"%d" % style for style in formats) + _OPEN)
    for xml, near in _regular_blocks(package, part):
        all_near &= near
        for letter, line, style in styled.findall(xml) if formats else ():
            survey.formats[int(line)][_position(letter)] = formats[int(style)]
        for letter, line, error in _ERROR.findall(xml) if b't="e"' in xml else ():
            survey.errors[int(line)][_position(letter)] = error.decode() or "#VALUE!"
        uncalculated += _never_calculated(xml, stale) if b"<f" in xml else ()
        survey.hidden.update(map(int, _HIDDEN.findall(xml)) if b"hidden=" in xml else ())
        survey.merges += (_area(*found) for found in _MERGE.findall(xml))
    if uncalculated or not all_near:
        _measure(survey, package, part)
    left = limits.SHEET_CELLS
    for top, first, bottom, last in uncalculated:
        positions = range(first, min(last + 1, survey.width))
        for row in range(top, min(bottom, survey.lines) + 1):
            if (left := left - len(positions)) < 0:
                raise ValueError("Array formulas overlap.")
            survey.errors[row].update(dict.fromkeys(positions, NEVER_CALCULATED))
    return survey


def _formats(styles: bytes | None) -> dict[int, str]:
    root = ElementTree.fromstring(styles or b"<none/>")
    custom = {int(f.attrib["numFmtId"]): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/{*}numFmt")}
    return formats_by_style([int(xf.get("numFmtId", 0)) for xf in root.iterfind("{*}cellXfs/{*}xf")], custom)


def sheets(package: Package) -> list[Source]:
    book = ElementTree.fromstring(package.read(package.book))

    def setting(element: str, name: str) -> str:
        return next((found.get(name, "") for found in book.iterfind(f".//{{*}}{element}")), "")

    tabs = [
        Tab(
            sheet.attrib["name"],
            next((value for name, value in sheet.items() if name.endswith("}id")), ""),
            sheet.get("state", "visible") == "visible",
        )
        for sheet in book.iterfind("{*}sheets/{*}sheet")
    ]
    stale = setting("calcPr", "fullCalcOnLoad") in _TRUE or setting("calcPr", "calcCompleted") in ("0", "false")
    survey = partial(_survey, package, _formats(package.styles()), stale, setting("workbookPr", "date1904") in _TRUE)
    return package.sources(tabs, int(setting("workbookView", "activeTab") or 0), survey)
