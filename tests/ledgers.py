"""Tables as offices keep them, and the workbooks that hold them."""

import re
import struct
import zipfile
from typing import NamedTuple

import xlsxwriter

import slabcheck
from slabcheck.reading.inputs import Inputs

from support import deck, write


class Shown(NamedTuple):
    """A cell with a number format."""

    value: object
    format: str


def csv_file(text, name="cases.csv"):
    """Rows are parted by ' / '."""
    return write(name, text.replace(" / ", "\r\n") + "\r\n")


def xlsx(*rows, name="cases.xlsx", merges=(), change=lambda sheet: None):
    return book({"台帳": rows}, name, merges=merges, change=change)


def book(sheets, name="cases.xlsx", active=0, hidden=(), merges=(), change=lambda sheet: None):
    """`merges` and `change` are of the last sheet."""
    with xlsxwriter.Workbook(name) as file:
        for position, (title, rows) in enumerate(sheets.items()):
            sheet = file.add_worksheet(title)
            for area in merges if position == len(sheets) - 1 else ():
                sheet.merge_range(*([area] if isinstance(area, str) else area), "")
            for line, row in enumerate(rows):
                for at, cell in enumerate(row):
                    if isinstance(cell, Shown):
                        sheet.write(line, at, cell.value, file.add_format({"num_format": cell.format}))
                    elif cell not in (None, ""):
                        sheet.write(line, at, cell)
            if position == active:
                sheet.activate()
            if title in hidden:
                sheet.hide()
        change(sheet)
    return name


def rewritten(name, change, part="xl/worksheets/sheet"):
    """The workbook with the XML of some parts changed, as another program would have written it."""
    with zipfile.ZipFile(name) as archive:
        parts = {member: archive.read(member) for member in archive.namelist()}
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, data in parts.items():
            archive.writestr(member, change(data.decode()) if re.match(part, member) else data)
    return name


def _record(kind, body=b""):
    def number(value):
        return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + number(value >> 7)

    return number(kind) + number(len(body)) + body


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(*rows, merges=(), hidden=()):
    """No free program writes the format, so this does, by [MS-XLSB]. Merges are (top, bottom, left, right) from 0."""
    codes = [cell.format for row in rows for cell in row if isinstance(cell, Shown)]
    cells = b""
    for line, row in enumerate(rows):
        cells += _record(0, struct.pack("<IIHBBBI", line, 0, 300, 0, 0x10 * (line in hidden), 0, 0))
        for at, cell in enumerate(row):
            style, value = (codes.index(cell.format) + 1, cell.value) if isinstance(cell, Shown) else (0, cell)
            where = struct.pack("<II", at, style)
            if value == "=NA()":
                cells += _record(3, where + b"\x2a")
            elif value is not None:
                text = isinstance(value, str)
                cells += _record(6, where + _wide(value)) if text else _record(5, where + struct.pack("<d", value))
    merged = b"".join(_record(176, struct.pack("<4I", *area)) for area in merges)
    sheet = _record(129) + _record(148, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1))
    sheet += _record(145) + cells + _record(146)
    sheet += _record(177, struct.pack("<I", len(merges))) + merged + _record(178) + _record(130)
    styles = _record(278) + _record(615, struct.pack("<I", len(codes)))
    styles += b"".join(_record(44, struct.pack("<H", 164 + k) + _wide(code)) for k, code in enumerate(codes))
    styles += _record(616) + _record(626, b"\1\0\0\0") + _record(47, b"\xff\xff" + bytes(14)) + _record(627)
    styles += _record(617, struct.pack("<I", len(codes) + 1))
    styles += b"".join(_record(47, struct.pack("<HH12x", 0, n)) for n in (0, *range(164, 164 + len(codes))))
    styles += _record(618) + _record(279)
    tabs = _record(143) + _record(156, struct.pack("<II", 0, 1) + _wide("rId1") + _wide("台帳")) + _record(144)

    def links(**targets):
        kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        each = (
            f'<Relationship Id="rId{k}" Type="{kinds}/{kind}" Target="{target}"/>'
            for k, (kind, target) in enumerate(targets.items(), 1)
        )
        space = "http://schemas.openxmlformats.org/package/2006/relationships"
        return f'<Relationships xmlns="{space}">{"".join(each)}</Relationships>'

    with zipfile.ZipFile("cases.xlsb", "w") as archive:
        archive.writestr(
            "[Content_Types].xml",
            '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
        )
        archive.writestr("_rels/.rels", links(officeDocument="xl/workbook.bin"))
        archive.writestr("xl/_rels/workbook.bin.rels", links(worksheet="worksheets/sheet1.bin", styles="styles.bin"))
        archive.writestr("xl/workbook.bin", _record(131) + tabs + _record(157, bytes(26)) + _record(132))
        archive.writestr("xl/styles.bin", styles)
        archive.writestr("xl/worksheets/sheet1.bin", sheet)
    return "cases.xlsb"


class Reading(NamedTuple):
    rows: list
    """The keys that each row gives, with bars as text."""
    faults: list
    notes: str
    carried: dict


def read(table, *files, needed=True, **options):
    inputs, rows, faults, carried = Inputs(files, table, **options), [], [], {}
    for cases in inputs.batches(wear=needed, water=needed):
        for row in range(cases.size):
            given = cases.given(row).items()
            rows.append({path: str(value) if path.endswith(".bars") else value for path, value in given})
            faults += [fault.describe("en") for fault in cases.faults(row)]
        for header, cells in cases.labels.carried.items():
            carried.setdefault(header, []).extend(map(str, cells))
    return Reading(rows, faults, "\n".join(remark.describe("en") for remark in inputs.remarks), carried)


def designed(table, **options):
    return slabcheck.run("design", slabcheck.load(deck(), cases=table, **options)).results
