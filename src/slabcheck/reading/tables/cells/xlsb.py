"""The sheets of an xlsb workbook. Record numbers and layouts are those of Microsoft's [MS-XLSB].

The values are read here too, as calamine drops errors, and the short cell records that some programs write.
"""

from collections import defaultdict
from collections.abc import Iterator
from struct import pack, unpack, unpack_from
from typing import Any

from .package import SheetTab, ZipPackage
from .rich_text import FontEffects, TextRun, runs_from_offsets
from .rows import RowStream, SheetSource
from .sheet import ERRORS, CellRange, CellStyles, SheetDetails, reading_workbook, sheet_rows

_ROW, _SHARED_STRING, _FONT, _FORMAT, _STYLE, _MERGE = 0, 19, 43, 44, 47, 176
_BOOK_SETTINGS, _TAB, _BOOK_VIEW, _CELL_STYLES_BEGIN = 153, 156, 158, 617
_BLANK, _PACKED, _SHARED, _RICH = 1, 2, 7, 62
_ERROR, _BOOLEAN, _REAL, _TEXT = (3, 11), (4, 10), (5, 9), (6, 8)
"""Each as a constant, and as the result of a formula."""
_CELLS = {_BLANK, _PACKED, _SHARED, _RICH, *_ERROR, *_BOOLEAN, *_REAL, *_TEXT}
_SHORT_CELLS = {kind + 11: kind for kind in range(1, 8)}
"""These leave out their position, which is the next one."""
_HIDDEN, _STRUCK = 0x10, 0x08


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Read a number that has seven bits to a byte, lowest first. Returns it, and where it ends."""
    number = 0
    for shift in (0, 7, 14, 21):
        number, at = number | (data[at] & 0x7F) << shift, at + 1
        if data[at - 1] < 0x80:
            break
    return number, at


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, data[at : at + size]
        at += size


def _string(body: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(unpack_from("<i", body, at)[0], 0)
    return body[at + 4 : end].decode("utf-16-le", "replace"), end


def _packed_number(body: bytes) -> float:
    """Read an RkNumber: 30 bits of an integer or of a double, which may be in hundredths."""
    (bits,) = unpack_from("<i", body, 8)
    number: float = bits >> 2 if bits & 2 else unpack("<d", pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else float(number)


class _XlsbWorkbook:
    def __init__(self, package: ZipPackage) -> None:
        self._package, self._from_1904 = package, False
        self._fonts: list[FontEffects] = []
        custom, styles = {}, list[tuple[int, int]]()
        for kind, body in _records(package.part("styles")):
            if kind == _FORMAT:
                custom[unpack_from("<H", body)[0]] = _string(body, 2)[0]
            elif kind == _FONT:
                self._fonts.append(FontEffects(bool(body[2] & _STRUCK), body[6] == 1, body[6] == 2))
            elif kind == _CELL_STYLES_BEGIN:
                # Those before it are the named styles, which no cell points to.
                styles.clear()
            elif kind == _STYLE:
                styles.append(unpack_from("<HH", body, 2))
        self._styles = CellStyles.of(styles, custom, self._fonts)
        strings = _records(package.part("sharedStrings"))
        self._strings = [self._rich_string(body, 0) for kind, body in strings if kind == _SHARED_STRING]

    def _rich_string(self, body: bytes, at: int) -> tuple[str, list[TextRun]]:
        text, end = _string(body, at + 1)
        if not body[at] & 1:
            return text, []
        changes = (unpack_from("<HH", body, end + 4 + 4 * run) for run in range(unpack_from("<I", body, end)[0]))
        return text, runs_from_offsets(text, [(start, self._fonts[font]) for start, font in changes])

    def _value(self, kind: int, body: bytes, line: int, at: int, details: SheetDetails) -> Any:
        if kind == _PACKED:
            return _packed_number(body)
        if kind in _REAL:
            return unpack_from("<d", body, 8)[0]
        if kind in _TEXT:
            return _string(body, 8)[0]
        if kind in _BOOLEAN:
            return bool(body[8])
        if kind in _ERROR:
            details.errors[line][at] = ERRORS.get(body[8], "#VALUE!")
            return ""
        text, runs = self._strings[unpack_from("<I", body, 8)[0]] if kind == _SHARED else self._rich_string(body, 8)
        if runs:
            details.runs[line][at] = runs
        return text

    def _open(self, _: str, part: str) -> RowStream:
        details, line, at = SheetDetails(self._from_1904), 1, -1
        rows: dict[int, dict[int, Any]] = defaultdict(dict)
        with reading_workbook():
            for kind, body in _records(self._package.read(part)):
                if kind in _SHORT_CELLS:
                    kind, body = _SHORT_CELLS[kind], pack("<I", at + 1) + body
                if kind in _CELLS:
                    at, style = unpack_from("<II", body)
                    if kind != _BLANK:
                        details.lines, details.width = max(details.lines, line), max(details.width, at + 1)
                        rows[line][at] = self._value(kind, body, line, at, details)
                        self._styles.record(style & 0xFFFFFF, line, at, details)
                elif kind == _ROW:
                    line, at = unpack_from("<I", body)[0] + 1, -1
                    if body[11] & _HIDDEN:
                        details.hidden.add(line)
                elif kind == _MERGE:
                    top, bottom, left, right = unpack_from("<4I", body)
                    details.merges.append(CellRange(top + 1, left, bottom + 1, right))
        details.refuse_far_cells()
        values = ((line, [row.get(at, "") for at in range(max(row) + 1)]) for line, row in rows.items())
        return RowStream(sheet_rows(values, details), rows.__len__)

    def sheets(self) -> list[SheetSource]:
        tabs, active = [], []
        for kind, body in _records(self._package.read(self._package.book)):
            if kind == _TAB:
                link, end = _string(body, 8)
                tabs.append(SheetTab(_string(body, end)[0], link, visible=body[0] == 0))
            elif kind == _BOOK_VIEW:
                active.append(unpack_from("<I", body, 24)[0])
            elif kind == _BOOK_SETTINGS:
                self._from_1904 = bool(body[0] & 1)
        return self._package.sources(tabs, active[0] if active else 0, self._open)


def sheets(package: ZipPackage) -> list[SheetSource]:
    return _XlsbWorkbook(package).sheets()
