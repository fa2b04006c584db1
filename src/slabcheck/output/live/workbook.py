"""The whole workbook: a summary, a sheet for each case, and the table of bars."""

import datetime
import io
import re
from collections.abc import Iterable

from ...analyses.unchecked.materials import BAR_SIZES
from ...engine.outcome import BatchOutcome
from ...engine.remarks import not_checked
from ...model.faults import usage
from ...model.keys import KEYS
from ...model.text import Lang
from ...model.version import __version__
from ...reading.inputs import Inputs
from ...reading.values.typed import printable
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.digest import digest
from ..files.excel import ExcelBook
from ..views import columns
from ..views.common import RESTS_ON
from ..views.omissions import coverage_of, left_unchecked
from ..views.page import CASE, VERDICT, Page
from ..views.verdicts import GOVERNING, RATIO, WARNINGS, WORDS
from ..working.wording import without_keys
from . import words
from .case_sheet import THREE_DECIMALS, CaseSheet, mark_verdicts
from .functions import typed_over
from .grid import CENTRE, GREY, RIGHT, RULED, TITLE, WRAPPED, FormulaSheet
from .inputs import SizeTable
from .judging import LiveCase
from .notation import quoted_sheet
from .terms import Cell, where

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
    book, sizes = (
        ExcelBook(file, lang, {"in_memory": True}, {"font_size": 10, "valign": "vcenter"}),
        SizeTable(words.SIZES(lang)),
    )
    with book.workbook:
        first = FormulaSheet(book, words.SUMMARY(lang), (28, 12, 32, 9, 12, 50))
        sheets: list[CaseSheet | None] = []
        for number, case in enumerate(cases, 1):
            if case.status == "error":
                sheets.append(None)
            else:
                name, title = _sheet_name(number, case.name), f"{number}. {page.label(case)}"
                sheets.append(CaseSheet(book, name, title, LiveCase(case, sizes, strict), sizes))
        _summary(first, page, sheets)
        _record(first, inputs, strict, any(sheet.has_dagger for sheet in sheets if sheet))
        _sizes(book, sizes, cases)
    return file.getvalue()


def _sheet_name(number: int, name: str) -> str:
    """The number keeps it apart from every other."""
    return f"{number} {_NOT_IN_A_SHEET_NAME.sub(' ', name).strip()}"[:_LONGEST_SHEET_NAME].strip()


def _summary(grid: FormulaSheet, page: Page, sheets: list[CaseSheet | None]) -> None:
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
            tampered = typed_over([*own.headline, own.state])
            verdict = Cell.of(where(tampered, words.NO_VERDICT(lang), own.verdict))
            governing, ratio, warnings = map(Cell.of, (own.governing, own.ratio, own.warning_count))
            grid.put(1, verdict, RULED, CENTRE, {"bold": True})
            grid.put(2, governing, RULED, WRAPPED)
            grid.put(3, ratio, RULED, RIGHT, THREE_DECIMALS)
            grid.put(4, warnings, RULED, CENTRE)
            tampered = tampered | typed_over([verdict, governing, ratio, warnings])
            grid.put(5, where(tampered, words.TYPED_OVER(lang), own.state), RULED, WRAPPED, GREY)
            grid.make_room("\n\n", 5)
        grid.row += 1
    told = {fault for case in page.cases for fault in case.outcome.faults(case.row)}
    for fault in (fault for fault in page.summary.faults() if fault not in told):
        grid.paragraph(fault.describe(lang))
    _rests_on(grid, page)


def _rests_on(grid: FormulaSheet, page: Page) -> None:
    said = [(note.text, [at]) for at, case in enumerate(page.cases) for note in case.notes if note.beside_verdict]
    said += [(not_checked(own), at) for own, at in left_unchecked([coverage_of(case) for case in page.cases])]
    numbers: dict[str, list[str]] = {}
    for text, positions in said:
        words_of = without_keys(text(page.lang), page.lang, page.cases[positions[0]].outcome.evaluator.quantities)
        numbers.setdefault(words_of, []).extend(str(position + 1) for position in positions)
    if numbers:
        grid.heading(words.SAVED_RESTS_ON.fill(RESTS_ON))
    for line, cases in numbers.items():
        grid.paragraph(line if len(cases) == len(page.cases) else f"[{', '.join(cases)}] {line}")


def _record(grid: FormulaSheet, inputs: Inputs, strict: bool, has_dagger: bool) -> None:
    lang = grid.lang
    grid.heading(words.USE)
    for text in (*words.HOW_TO, *[words.DAGGER_LEGEND] * has_dagger, *([words.STRICT] if strict else [])):
        grid.paragraph(text)
    grid.heading(words.RECORD)
    lines = [(words.PROGRAM, f"slabcheck {__version__}"), (words.DATE, datetime.date.today().isoformat())]
    lines += [(words.FILE, f"{printable(path)}  (SHA-256 {digest(path) or '-'})") for path in sorted(inputs.paths)]
    lines += [(words.OPTIONS, option) for option in inputs.options]
    for label, value in lines:
        grid.paragraph(f"{label(lang)}: {value}", GREY)
    for source in inputs.sources_in(lang):
        for line in (columns.title(source, lang), *columns.brief_lines(source, lang)):
            grid.paragraph(line, GREY)
    grid.close()


def _sizes(book: ExcelBook, sizes: SizeTable, cases: list[CaseResult]) -> None:
    grid = FormulaSheet(book, sizes.sheet, (12, 16, 16, 20))
    computed = [case for case in cases if case.status != "error"] or cases
    source = max(computed, key=lambda case: case.is_unconfirmed([BAR_SIZES])).cited([BAR_SIZES])
    grid.row = -1
    grid.heading(*words.SIZE_HEADINGS, source, aligned=dict.fromkeys((1, 2, 3), RIGHT))
    for size in sizes.sizes.values():
        for column, value in enumerate(size):
            grid.put(column, value, RULED)  # type: ignore[arg-type]
        grid.row += 1
    grid.close()
