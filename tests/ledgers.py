"""Tables as offices keep them, and the workbooks that hold them."""

import re
import struct
import zipfile
from itertools import chain
from typing import NamedTuple

import numpy as np
import xlsxwriter

import slabcheck
from slabcheck.reading.inputs import Inputs

from support import deck, write


class Shown(NamedTuple):
    """A cell with a number format."""

    value: object
    format: str


class Rich(tuple):
    """A cell of text in runs. Each is text, or a pair of text and "raised" or "struck"."""


class Struck(NamedTuple):
    """A cell that is struck out as a whole."""

    value: object


_EFFECTS = {"raised": {"font_script": 1}, "struck": {"font_strikeout": True}}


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
                    elif isinstance(cell, Struck):
                        sheet.write(line, at, cell.value, file.add_format(_EFFECTS["struck"]))
                    elif isinstance(cell, Rich):
                        runs = (
                            [run] if isinstance(run, str) else [file.add_format(_EFFECTS[run[1]]), run[0]]
                            for run in cell
                        )
                        sheet.write_rich_string(line, at, *chain.from_iterable(runs))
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


def _rich_string(cell):
    runs = [(run, None) if isinstance(run, str) else run for run in cell]
    starts = [sum(len(text) for text, _ in runs[:k]) for k in range(len(runs))]
    fonts = (
        struct.pack("<HH", start, [None, "struck", "raised"].index(run[1]))
        for start, run in zip(starts, runs, strict=True)
    )
    return b"\1" + _wide("".join(text for text, _ in runs)) + struct.pack("<I", len(runs)) + b"".join(fonts)


def _binary_value(value, strings):
    """A cell's record number, and what follows its position and style."""
    if isinstance(value, Rich):
        strings.append(_record(19, _rich_string(value)))
        return 7, struct.pack("<I", len(strings) - 1)
    if isinstance(value, bool):
        return 4, bytes([value])
    if isinstance(value, int):
        return 2, struct.pack("<i", value << 2 | 2)
    if isinstance(value, float):
        return 5, struct.pack("<d", value)
    return (3, b"\x2a") if value == "=NA()" else (6, _wide(value))


def xlsb(*rows, merges=(), hidden=(), short=False):
    """No free program writes the format, so this does, by [MS-XLSB]. Merges are (top, bottom, left, right) from 0.

    With `short`, a cell that follows another leaves out its position.
    """
    codes = [cell.format for row in rows for cell in row if isinstance(cell, Shown)]
    cells, strings = b"", []
    for line, row in enumerate(rows):
        cells += _record(0, struct.pack("<IIHBBBI", line, 0, 300, 0, 0x10 * (line in hidden), 0, 0))
        for at, cell in enumerate(row):
            style = codes.index(cell.format) + 2 if isinstance(cell, Shown) else int(isinstance(cell, Struck))
            if cell is not None:
                kind, body = _binary_value(cell.value if style else cell, strings)
                record = struct.pack("<II", at, style) + body
                cells += (
                    _record(kind + 11, record[4:])
                    if short and at and row[at - 1] is not None
                    else _record(kind, record)
                )
    merged = b"".join(_record(176, struct.pack("<4I", *area)) for area in merges)
    sheet = _record(129) + _record(148, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1))
    sheet += _record(145) + cells + _record(146)
    sheet += _record(177, struct.pack("<I", len(merges))) + merged + _record(178) + _record(130)
    styles = _record(278) + _record(615, struct.pack("<I", len(codes)))
    styles += b"".join(_record(44, struct.pack("<H", 164 + k) + _wide(code)) for k, code in enumerate(codes))
    fonts = (
        struct.pack("<HHHH13x", 220, flags, 400, script) + _wide("Arial") for flags, script in ((0, 0), (8, 0), (0, 1))
    )
    styles += _record(616) + _record(611, b"\3\0\0\0") + b"".join(_record(43, font) for font in fonts) + _record(612)
    styles += _record(626, b"\1\0\0\0") + _record(47, b"\xff\xff" + bytes(14)) + _record(627)
    styles += _record(617, struct.pack("<I", len(codes) + 2))
    kinds = [(0, 0), (0, 1), *((164 + k, 0) for k in range(len(codes)))]
    styles += b"".join(_record(47, struct.pack("<HHH10x", 0, *kind)) for kind in kinds)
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
        archive.writestr(
            "xl/_rels/workbook.bin.rels",
            links(worksheet="worksheets/sheet1.bin", styles="styles.bin", sharedStrings="sharedStrings.bin"),
        )
        count = struct.pack("<II", len(strings), len(strings))
        archive.writestr("xl/sharedStrings.bin", _record(159, count) + b"".join(strings) + _record(160))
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
    warnings: list
    """Each as its code and its words, whether or not a command would use its key."""


def read(table, *files, needed=True, **options):
    inputs, rows, faults, carried, warnings = Inputs(files, table, **options), [], [], {}, []
    for cases in inputs.batches(lambda cases, paths: dict.fromkeys(paths, np.full(cases.size, needed))):
        for row in range(cases.size):
            given = cases.given(row).items()
            rows.append(
                {path: str(value) if path.endswith((".bars", ".compression")) else value for path, value in given}
            )
            faults += [fault.describe("en") for fault in cases.faults(row)]
            warnings += [f"{w.code}: {w.words(row).en}" for w in cases.column_warnings if w.rows[row]]
            warnings += [f"{code}: {text.en}" for code, (flagged, text) in cases.warnings.items() if flagged[row]]
        for header, cells in cases.labels.carried.items():
            carried.setdefault(header, []).extend(map(str, cells))
    return Reading(rows, faults, "\n".join(remark.describe("en") for remark in inputs.remarks), carried, warnings)


def designed(table, **options):
    return slabcheck.run("design", slabcheck.load(deck(), cases=table, **options)).results
