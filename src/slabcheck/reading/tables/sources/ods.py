"""The sheets of an OpenDocument workbook.

The file holds each cell's shown text beside its value, and counts repeated rows and cells in place of writing them.
It is read here, as calamine drops the text and the merges, and lays out every repeat before it can be asked the size.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from ... import limits
from .formats import Formatted
from .rows import NEVER_CALCULATED, Rows, Source, too_wide
from .sheet import Merge, Survey, sheet_rows

_TABLE, _OFFICE, _TEXT, _STYLE, _CONFIG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style", "config")
)
_PLAIN = re.compile(r"[-−▲△(]?\s*(?!0[0-9])[0-9.,\s]*(?:E[-+]?[0-9]+)?\)?")
_SHOWN = re.compile(r"([^0-9]*)([0-9][0-9,]*(?:\.([0-9]+))?)(.*)", re.DOTALL)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def _words(element: Element) -> str:
    if element.tag == f"{_TEXT}ruby-text":
        return ""
    own = _SPACES.get(element.tag, "") * min(int(element.get(f"{_TEXT}c", 1)), 100) + (element.text or "")
    return own + "".join(_words(child) + (child.tail or "") for child in element)


def _number(value: float, shown: str) -> float | str:
    parts = _SHOWN.fullmatch(shown)
    if _PLAIN.fullmatch(shown):
        return value
    if parts is None or re.search("[0-9]", parts[4].replace("2", "")) or re.match("0[0-9]", parts[2]):
        return Formatted.of(shown, f"{value:.15g}", "")
    before, digits, decimals, after = parts.groups()
    # A format may show per cent, or thousands under a larger unit.
    off = {scale: abs(abs(value) * scale - float(digits.replace(",", ""))) for scale in (1, 1e-3, 1e-6)}
    scale = 100 if "%" in after else next((s for s in off if off[s] <= 10.0 ** -len(decimals or "")), 1)
    exact = f"{value * scale:.15g}"
    return Formatted.of(f"{before.rstrip('-')}{exact}{after}", exact, after)


def _value(cell: Element) -> Any:
    kind, paragraphs = cell.get(f"{_OFFICE}value-type"), cell.findall(f"{_TEXT}p")
    shown = "\n".join(map(_words, paragraphs))
    if "error" in (value for name, value in cell.items() if name.endswith("}value-type")):
        return shown or "#VALUE!"
    if kind in ("float", "percentage", "currency"):
        value = float(cell.attrib[f"{_OFFICE}value"])
        if not value and not paragraphs and cell.get(f"{_TABLE}formula"):
            return NEVER_CALCULATED
        return _number(value, shown.strip() or ("0%" if kind == "percentage" else ""))
    if kind == "date":
        return cell.attrib[f"{_OFFICE}date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if kind is None and not paragraphs and cell.get(f"{_TABLE}formula"):
        return NEVER_CALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "")


class _Sheet:
    def __init__(self, table: Element) -> None:
        self.name, self.style = table.get(f"{_TABLE}name", ""), table.get(f"{_TABLE}style-name")
        self.survey, self.line = Survey(), 1
        self.rows: list[tuple[range, list[Any]]] = []
        self.hidden: list[range] = []
        self.too_wide: int | None = None

    def add(self, row: Element) -> None:
        lines = range(self.line, self.line + int(row.get(f"{_TABLE}number-rows-repeated", 1)))
        self.line, values, at = lines.stop, list[Any](), 0
        for cell in row:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if (value := _value(cell)) != "":
                if at + repeats > limits.COLUMNS:
                    self.too_wide = self.too_wide or lines.start
                    break
                values += [""] * (at - len(values)) + [value] * repeats
                down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * across > 1:
                    self.survey.merges.append(Merge(lines.start, at, lines.start + down - 1, at + across - 1))
            at += repeats
        if values:
            self.rows.append((lines, values))
            self.survey.lines, self.survey.width = lines.stop - 1, max(self.survey.width, len(values))
            if row.get(f"{_TABLE}visibility", "visible") != "visible":
                self.hidden.append(lines)

    def _values(self) -> Iterator[tuple[int, list[Any]]]:
        return ((line, values) for lines, values in self.rows for line in lines)

    def open(self) -> Rows:
        if self.too_wide:
            raise too_wide(self.too_wide)
        self.survey.refuse_far_cells()
        self.survey.hidden = {line for lines in self.hidden for line in lines}
        return Rows(sheet_rows(self._values(), self.survey), partial(sum, [len(lines) for lines, _ in self.rows]))


def _active(archive: ZipFile) -> str | None:
    if "settings.xml" not in archive.namelist():
        return None
    items = fromstring(archive.read("settings.xml")).iter(f"{_CONFIG}config-item")
    return next((item.text for item in items if item.get(f"{_CONFIG}name") == "ActiveTable"), None)


def sheets(archive: ZipFile) -> list[Source]:
    found: list[_Sheet] = []
    hidden = set()
    with archive.open("content.xml") as file:
        for event, element in iterparse(file, ("start", "end")):
            if event == "start":
                if element.tag == f"{_TABLE}table":
                    found.append(_Sheet(element))
            elif element.tag == f"{_TABLE}table-row":
                found[-1].add(element)
                element.clear()
            elif element.tag == f"{_STYLE}style" and any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden.add(element.get(f"{_STYLE}name"))
    active = _active(archive)
    return [Source(sheet.open, None, sheet.name, sheet.name == active, sheet.style not in hidden) for sheet in found]
