"""The survey of an xlsb sheet. Record numbers and layouts are those of Microsoft's [MS-XLSB]."""

from collections.abc import Iterator
from functools import partial
from struct import unpack_from

from .package import Package, Tab, formats_by_style
from .rows import Source
from .sheet import ERRORS, Merge, Survey

_ROW, _MERGE, _FORMAT, _STYLE = 0, 176, 44, 47
_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)
_BOOK_SETTINGS, _TAB, _BOOK_VIEW = 153, 156, 158
_CELL_STYLES_BEGIN = 617
_HIDDEN = 0x10


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, lowest first; and where it ends."""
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


def _survey(package: Package, formats: dict[int, str], from_1904: bool, part: str) -> Survey:
    survey, line = Survey(from_1904), 1
    for kind, body in _records(package.read(part)):
        if kind == _ROW:
            line = unpack_from("<I", body)[0] + 1
            if body[11] & _HIDDEN:
                survey.hidden.add(line)
        elif kind in _CELLS:
            position, style = unpack_from("<II", body)
            survey.lines, survey.width = max(survey.lines, line), max(survey.width, position + 1)
            if kind in _ERROR_CELLS:
                survey.errors[line][position] = ERRORS.get(body[8], "#VALUE!")
            elif code := formats.get(style & 0xFFFFFF):
                survey.formats[line][position] = code
        elif kind == _MERGE:
            top, bottom, left, right = unpack_from("<4I", body)
            survey.merges.append(Merge(top + 1, left, bottom + 1, right))
    return survey


def _formats(styles: bytes | None) -> dict[int, str]:
    custom, numbers = {}, list[int]()
    for kind, body in _records(styles or b""):
        if kind == _FORMAT:
            custom[unpack_from("<H", body)[0]] = _string(body, 2)[0]
        elif kind == _CELL_STYLES_BEGIN:
            # Those before it are the named styles, which no cell points to.
            numbers.clear()
        elif kind == _STYLE:
            numbers.append(unpack_from("<H", body, 2)[0])
    return formats_by_style(numbers, custom)


def sheets(package: Package) -> list[Source]:
    tabs, active, from_1904 = [], [], False
    for kind, body in _records(package.read(package.book)):
        if kind == _TAB:
            link, end = _string(body, 8)
            tabs.append(Tab(_string(body, end)[0], link, visible=body[0] == 0))
        elif kind == _BOOK_VIEW:
            active.append(unpack_from("<I", body, 24)[0])
        elif kind == _BOOK_SETTINGS:
            from_1904 = bool(body[0] & 1)
    survey = partial(_survey, package, _formats(package.styles()), from_1904)
    return package.sources(tabs, active[0] if active else 0, survey)
