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
from .formats import MINUS_SIGNS, FormattedNumber
from .rich_text import FontEffects, TextRun, read_runs
from .rows import NEVER_CALCULATED, RowStream, SheetSource, too_wide
from .sheet import CellRange, SheetDetails, sheet_rows

_TABLE, _OFFICE, _TEXT, _STYLE, _CONFIG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style", "config")
)
_PLAIN = re.compile(r"[-−▲△(]?\s*(?!0[0-9])[0-9.,\s]*(?:E[-+]?[0-9]+)?\)?")
_SHOWN = re.compile(r"([^0-9]*)((?!0[0-9])[0-9][0-9,]*(?:\.([0-9]+))?)((?:[^0-9]|(?<=[A-Za-z])[23])*)")
"""One number between words. The digit of a unit, as in mm2, is no second number."""
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}

Styles = dict[str | None, dict[str, bool]]
"""The fields of `FontEffects` that each style sets, by its name."""


def _add_style(style: Element, styles: Styles) -> None:
    effects = dict(styles.get(style.get(f"{_STYLE}parent-style-name"), {}))
    for font in style.iterfind(f"{_STYLE}text-properties"):
        if lines := {font.get(f"{_STYLE}text-line-through-{name}") for name in ("style", "type")} - {None}:
            effects["struck"] = "none" not in lines
        if position := font.get(f"{_STYLE}text-position"):
            effects["raised"] = bool(re.match("super|[1-9]", position))
            effects["lowered"] = position.startswith(("sub", "-"))
    if effects:
        styles[style.get(f"{_STYLE}name")] = effects


def _runs(element: Element, font: FontEffects, styles: Styles) -> Iterator[TextRun]:
    if element.tag == f"{_TEXT}ruby-text":
        return
    font = font._replace(**styles.get(element.get(f"{_TEXT}style-name"), {}))
    yield _SPACES.get(element.tag, "") * min(int(element.get(f"{_TEXT}c", 1)), 100) + (element.text or ""), font
    for child in element:
        yield from _runs(child, font, styles)
        yield child.tail or "", font


def _number(value: float, shown: str, is_percentage: bool) -> float | str:
    """Join a cell's exact value to the words of its shown text, which is rounded."""
    if not is_percentage and _PLAIN.fullmatch(shown):
        return value
    parts = _SHOWN.fullmatch(shown)
    if parts is None:
        return FormattedNumber.of(shown, f"{value:.15g}", "")
    before, digits, decimals, after = parts.groups()
    # A format may show thousands under a larger unit.
    off = {scale: abs(abs(value) * scale - float(digits.replace(",", ""))) for scale in (1, 1e-3, 1e-6)}
    scale = 100 if is_percentage else next((s for s in off if off[s] <= 10.0 ** -len(decimals or "")), 1)
    exact = f"{value * scale:.15g}"
    if value < 0:
        before, after = before.strip(MINUS_SIGNS), after.rstrip(") ")
    return FormattedNumber.of(f"{before}{exact}{after}", exact, after)


def _value(cell: Element, shown: str) -> Any:
    kind, is_blank = cell.get(f"{_OFFICE}value-type"), cell.find(f"{_TEXT}p") is None
    if "error" in (value for name, value in cell.items() if name.endswith("}value-type")):
        return shown or "#VALUE!"
    if kind == "float" and shown in ("TRUE", "FALSE"):
        return shown == "TRUE"
    if kind in ("float", "percentage", "currency"):
        value = float(cell.attrib[f"{_OFFICE}value"])
        if not value and is_blank and cell.get(f"{_TABLE}formula"):
            return NEVER_CALCULATED
        return _number(value, shown.strip() or ("0%" if kind == "percentage" else ""), kind == "percentage")
    if kind == "date":
        return cell.attrib[f"{_OFFICE}date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if kind == "time" and (time := re.fullmatch(r"PT(\d\d)H(\d\d)M(\d\d)S", cell.get(f"{_OFFICE}time-value", ""))):
        return ":".join(time.groups())
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind is None and is_blank and cell.get(f"{_TABLE}formula"):
        return NEVER_CALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "")


class _OdsSheet:
    def __init__(self, table: Element, styles: Styles) -> None:
        self.name, self.style = table.get(f"{_TABLE}name", ""), table.get(f"{_TABLE}style-name")
        self._styles, self._details, self._line = styles, SheetDetails(), 1
        self._column_styles: list[str | None] = []
        self._rows: list[tuple[range, list[Any], set[int], bool]] = []
        """Each row's lines, values and struck cells, and whether it is hidden."""
        self._too_wide: int | None = None

    def add_column(self, column: Element) -> None:
        repeats = min(int(column.get(f"{_TABLE}number-columns-repeated", 1)), limits.COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(f"{_TABLE}default-cell-style-name")] * repeats

    def _shown(self, cell: Element, row: Element, at: int) -> tuple[str, bool]:
        """A cell's text, and whether it is struck out."""
        paragraphs = cell.findall(f"{_TEXT}p")
        if not paragraphs:
            return "", False
        style = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
        effects = self._styles.get(style or next(iter(self._column_styles[at : at + 1]), None), {})
        font = FontEffects(struck=effects.get("struck", False))
        runs = [run for paragraph in paragraphs for run in (("\n", font), *_runs(paragraph, font, self._styles))][1:]
        if all(font == FontEffects() for _, font in runs):
            return "".join(text for text, _ in runs), False
        return read_runs(runs, font.struck)

    def add_row(self, row: Element) -> None:
        lines = range(self._line, self._line + int(row.get(f"{_TABLE}number-rows-repeated", 1)))
        self._line, values, struck, at = lines.stop, list[Any](), set[int](), 0
        for cell in row:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            shown, is_struck = self._shown(cell, row, at)
            if (value := _value(cell, shown)) != "":
                if at + repeats > limits.COLUMNS:
                    self._too_wide = self._too_wide or lines.start
                    break
                values += [""] * (at - len(values)) + [value] * repeats
                if is_struck:
                    struck.add(at)
                # A repeated cell takes its style from each of its columns.
                struck.update(k for k in range(at + 1, at + repeats) if self._styles and self._shown(cell, row, k)[1])
                down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
                if down * across > 1:
                    self._details.merges.append(CellRange(lines.start, at, lines.start + down - 1, at + across - 1))
            at += repeats
        if values:
            self._rows.append((lines, values, struck, row.get(f"{_TABLE}visibility", "visible") != "visible"))
            self._details.lines, self._details.width = lines.stop - 1, max(self._details.width, len(values))

    def open(self) -> RowStream:
        if self._too_wide:
            raise too_wide(self._too_wide)
        self._details.refuse_far_cells()
        self._details.hidden = {line for lines, _, _, hidden in self._rows if hidden for line in lines}
        self._details.struck = {line: struck for lines, _, struck, _ in self._rows if struck for line in lines}
        values = ((line, values) for lines, values, _, _ in self._rows for line in lines)
        return RowStream(sheet_rows(values, self._details), partial(sum, [len(lines) for lines, *_ in self._rows]))


def _active(archive: ZipFile) -> str | None:
    if "settings.xml" not in archive.namelist():
        return None
    items = fromstring(archive.read("settings.xml")).iter(f"{_CONFIG}config-item")
    return next((item.text for item in items if item.get(f"{_CONFIG}name") == "ActiveTable"), None)


def sheets(archive: ZipFile) -> list[SheetSource]:
    found: list[_OdsSheet] = []
    styles: Styles = {}
    hidden = set()
    if "styles.xml" in archive.namelist():
        for style in fromstring(archive.read("styles.xml")).iterfind(f"{_OFFICE}styles/{_STYLE}style"):
            _add_style(style, styles)
    with archive.open("content.xml") as file:
        for event, element in iterparse(file, ("start", "end")):
            if event == "start":
                if element.tag == f"{_TABLE}table":
                    found.append(_OdsSheet(element, styles))
            elif element.tag == f"{_TABLE}table-row":
                found[-1].add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                found[-1].add_column(element)
            elif element.tag == f"{_STYLE}style":
                _add_style(element, styles)
                if any(part.get(f"{_TABLE}display") == "false" for part in element):
                    hidden.add(element.get(f"{_STYLE}name"))
    active = _active(archive)
    return [
        SheetSource(sheet.open, None, sheet.name, sheet.name == active, sheet.style not in hidden) for sheet in found
    ]
