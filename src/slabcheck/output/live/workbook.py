"""The whole workbook: a summary, a sheet for each case, and the table of bars."""

import datetime
import io
import re
from collections.abc import Iterable

from xlsxwriter import Workbook

from ...engine.outcome import BESIDE_VERDICT, BatchOutcome
from ...model.faults import usage
from ...model.keys import KEYS
from ...model.text import Lang
from ...model.version import __version__
from ...reading.inputs import Inputs
from ...reading.values.typed import printable
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.digest import digest
from ..views.common import GOVERNING, RATIO, RESTS_ON, WARNINGS, WORDS
from ..views.page import CASE, VERDICT, Page
from ..working.wording import without_keys
from . import words
from .case_sheet import THREE_DECIMALS, CaseSheet, mark_verdicts
from .grid import CENTRE, GREY, RIGHT, RULED, TITLE, WRAPPED, Book, Grid
from .inputs import SizeTable
from .judging import LiveCase
from .notation import quoted_sheet
from .terms import Cell

MOST_CASES = 50
_NOT_IN_A_SHEET_NAME = re.compile(r"(?:[^\w.・-]|[_\U00010000-\U0010ffff])+")
"""All but words, as the name stands in formulas. Excel counts a character beyond U+FFFF as two."""
_LONGEST_SHEET_NAME = 31


def workbook(
    outcomes: Iterable[BatchOutcome], inputs: Inputs, summary: Summary, lang: Lang, strict: bool = False
) -> bytes:
    """`outcomes` are those of `check`, which was run with the same `strict`."""
    cases: list[CaseResult] = []
    for outcome in outcomes:
        if len(cases) + outcome.cases.size > MOST_CASES:
            raise usage("report", words.TOO_MANY.fill(MOST_CASES))
        cases += each(outcome)
    page, file = Page(cases, summary, lang), io.BytesIO()
    font = {"font_name": "Yu Gothic" if lang == "ja" else "Calibri", "font_size": 10, "valign": "vcenter"}
    with Workbook(file, {"in_memory": True, "default_format_properties": font}) as opened:
        book, sizes = Book(opened, lang), SizeTable(words.SIZES(lang))
        first = Grid(book, words.SUMMARY(lang), (28, 12, 32, 9, 12, 50))
        sheets: list[CaseSheet | None] = []
        for number, case in enumerate(cases, 1):
            if case.status == "error":
                sheets.append(None)
            else:
                name, title = _sheet_name(number, case.name), f"{number}. {page.label(case)}"
                sheets.append(CaseSheet(book, name, title, LiveCase(case, sizes, strict), sizes))
        _summary(first, page, sheets)
        _record(first, inputs, strict)
        _sizes(book, sizes)
    return file.getvalue()


def _sheet_name(number: int, name: str) -> str:
    """The number keeps it apart from every other."""
    return f"{number} {_NOT_IN_A_SHEET_NAME.sub(' ', name).strip()}"[:_LONGEST_SHEET_NAME].strip()


def _summary(grid: Grid, page: Page, sheets: list[CaseSheet | None]) -> None:
    lang = page.lang
    grid.put(0, words.TITLE, TITLE)
    grid.sheet.set_row(0, 22)
    grid.row += 1
    for path in (path for path in KEYS if path.startswith("project.")):
        for value in dict.fromkeys(filter(None, (case.given(path) for case in page.cases))):
            grid.paragraph(f"{KEYS[path].label(lang)}: {value}")
    grid.heading(CASE, VERDICT, GOVERNING, RATIO, WARNINGS, words.STATE, aligned={1: CENTRE, 3: RIGHT, 4: CENTRE})
    mark_verdicts(grid, grid.row, grid.row + len(sheets), 1)
    for number, (case, sheet) in enumerate(zip(page.cases, sheets, strict=True), 1):
        if sheet is None:
            grid.put(0, f"{number}. {page.label(case)}", RULED, WRAPPED)
            grid.put(1, WORDS["error"], RULED, CENTRE)
            faults = "\n".join(fault.describe(lang) for fault in case.outcome.faults(case.row))
            grid.put(2, faults, RULED, WRAPPED, across=4)
        else:
            grid.sheet.write_url(grid.row, 0, f"internal:{quoted_sheet(sheet.grid.name)}!A1")
            grid.put(0, f"{number}. {page.label(case)}", RULED, WRAPPED, {"font_color": "#0000CC", "underline": 1})
            own = sheet.verdicts
            grid.put(1, Cell.of(own.verdict), RULED, CENTRE, {"bold": True})
            grid.put(2, Cell.of(own.governing), RULED, WRAPPED)
            grid.put(3, Cell.of(own.ratio), RULED, RIGHT, THREE_DECIMALS)
            grid.put(4, Cell.of(own.warning_count), RULED, CENTRE)
            grid.put(5, Cell.of(own.state), RULED, WRAPPED, GREY)
            grid.make_room("\n\n", 5)
        grid.row += 1
    told = {fault for case in page.cases for fault in case.outcome.faults(case.row)}
    for fault in (fault for fault in page.summary.faults() if fault not in told):
        grid.paragraph(fault.describe(lang))
    _rests_on(grid, page)


def _rests_on(grid: Grid, page: Page) -> None:
    numbers: dict[str, dict[str, None]] = {}
    for number, case in enumerate(page.cases, 1):
        for code, text in (note for answer in case.answers for note in answer.notes(case.row)):
            if code in BESIDE_VERDICT and case.status != "error":
                said = without_keys(text(page.lang), page.lang, case.outcome.evaluator.quantities)
                numbers.setdefault(said, {})[str(number)] = None
    if numbers:
        grid.heading(words.SAVED_RESTS_ON.fill(RESTS_ON))
    for said, cases in numbers.items():
        grid.paragraph(said if len(cases) == len(page.cases) else f"[{', '.join(cases)}] {said}")


def _record(grid: Grid, inputs: Inputs, strict: bool) -> None:
    lang = grid.lang
    grid.heading(words.USE)
    for text in (*words.HOW_TO, *([words.STRICT] if strict else [])):
        grid.paragraph(text)
    grid.heading(words.RECORD)
    lines = [(words.PROGRAM, f"slabcheck {__version__}"), (words.DATE, datetime.date.today().isoformat())]
    lines += [(words.FILE, f"{printable(path)}  (SHA-256 {digest(path) or '-'})") for path in sorted(inputs.paths)]
    lines += [(words.OPTIONS, option) for option in inputs.options]
    for label, value in lines:
        grid.paragraph(f"{label(lang)}: {value}", GREY)
    grid.close()


def _sizes(book: Book, sizes: SizeTable) -> None:
    grid = Grid(book, sizes.sheet, (12, 16, 16, 20))
    grid.row = -1
    grid.heading(*words.SIZE_HEADINGS, "JIS G 3112†", aligned=dict.fromkeys((1, 2, 3), RIGHT))
    for size in sizes.sizes.values():
        for column, value in enumerate(size):
            grid.put(column, value, RULED)  # type: ignore[arg-type]
        grid.row += 1
    grid.close()
    # An edit here would change every case, and no sheet would tell.
    grid.sheet.protect()
