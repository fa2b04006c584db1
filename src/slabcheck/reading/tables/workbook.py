"""The visible sheets of an xlsx workbook as rows of text."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import repeat
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from ...model.faults import BadValue
from ...model.text import Text
from .. import limits
from ..values.typed import Exact

_NEVER_CALCULATED = "#NOT-CALCULATED"


@contextmanager
def _as_workbook() -> Iterator[None]:
    try:
        yield
    except BadValue:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        text = Text(
            "The workbook cannot be read ({}). Save it again as .xlsx.",
            "ブックが読めません ({})。.xlsx で保存し直してください。",
        )
        raise BadValue(text.fill(type(error).__name__)) from None


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        shown = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        if "%" in shown:
            return Exact(f"{100 * value:.15g}%")
        # A code such as 0012 is often a number that is shown with its zeros.
        return Exact(f"{value:.15g}".zfill(len(shown) if set(shown) == {"0"} else 0))
    return str(value)


def _rows(sheet: Any, formulas: Any, xml: bytes) -> Iterator[tuple[int, list[str]]]:
    """A cell that looks filled in Excel never reads as empty, which would give it the default in silence."""
    merged: dict[int, list[tuple[int, int]]] = {}
    for reference in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        column, first, _, last = (int(bound or 0) for bound in range_boundaries(reference.decode()))
        merged.setdefault(first, []).append((column - 1, last))
    carried: dict[int, tuple[str, int]] = {}
    with _as_workbook():
        for one in (sheet, formulas) if formulas else (sheet,):
            one.reset_dimensions()
        sources = formulas.iter_rows(values_only=True) if formulas else repeat(())
        for line, (row, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
            cells = [_text(cell) for cell in row]
            for column, formula in enumerate(source):
                if formula and row[column].value is None and row[column].data_type == "n":
                    cells[column] = _NEVER_CALCULATED
            if "".join(cells).strip():
                carried = {column: kept for column, kept in carried.items() if kept[1] >= line}
                cells += [""] * (max(carried, default=-1) + 1 - len(cells))
                for column, (value, _) in carried.items():
                    cells[column] = value
                carried |= {
                    column: (cells[column], last) for column, last in merged.get(line, ()) if column < len(cells)
                }
                while not cells[-1]:
                    cells.pop()
                yield line, cells


def sheets(path: Path) -> list[tuple[str, Iterator[tuple[int, list[str]]], int]]:
    """Each sheet's name, rows and length."""
    data = path.read_bytes()
    with _as_workbook(), warnings.catch_warnings(), zipfile.ZipFile(BytesIO(data)) as archive:
        warnings.simplefilter("ignore")
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            text = Text(
                "The workbook unpacks to over the limit of {} MB. Save it as CSV.",
                "展開後が上限の {} MB を超えます。CSV で保存してください。",
            )
            raise BadValue(text.fill(limits.WORKBOOK_BYTES // 1_000_000))
        found = []
        book: Any = openpyxl.load_workbook(BytesIO(data), read_only=True, data_only=True)
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                xml = archive.read(sheet._worksheet_path)
                calculated = re.search(rb"<(?:\w+:)?f[ >]", xml)
                formulas = openpyxl.load_workbook(BytesIO(data), read_only=True)[sheet.title] if calculated else None
                found.append((sheet.title, _rows(sheet, formulas, xml), xml.count(b"</row>")))
        return found
