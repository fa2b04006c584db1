"""Checks, a line each."""

from collections.abc import Callable, Iterator, Sequence

from ...engine.outcome import CheckResult
from ...model.text import Text
from ..views.common import printed_check
from ..views.page import VERDICT
from ..working.sources import credited, source_in
from .document import Block, BookTable, Column, row
from .equations import WorkedEquations
from .scope import SECTION, BookCase, BookCases, SectionOfCase, in_order, scopes
from .uses import part_of, plain_label

Picks = Callable[[CheckResult], bool]

_CHECK, _CALCULATED = Text("Check", "照査項目"), Text("Calculated", "計算値")
_ALLOWED, _LIMIT = Text("Limit", "許容値"), Text("Limit", "制限値")


def made_by(command: str, cases: Sequence[BookCase]) -> Picks:
    answers = (answer for case in cases for answer in case.result.answers if answer.analysis.command == command)
    ids = {check.criterion.id for answer in answers for check in answer.checks}
    return lambda check: check.criterion.id in ids


def _limit_heading(cases: Sequence[BookCase]) -> Text:
    """The 2017 edition has its own word."""
    editions = {case.result.given("standard") for case in cases}
    return _LIMIT if editions == {"2017"} else Text("Limit", "許容値\n制限値") if "2017" in editions else _ALLOWED


def check_table(
    book_cases: BookCases, cases: Sequence[BookCase], picks: Picks, by_section: bool = False
) -> Iterator[Block]:
    """Cases with the same figures share a line; and with `by_section`, sections do too, and sources are left out."""
    lang, lines = book_cases.lang, dict[str, dict[tuple[str, ...], list[SectionOfCase]]]()
    for case in cases:
        for check in filter(picks, case.result.checks):
            criterion, (label, *figures) = check.criterion, printed_check(check, case.result.row, lang)
            if by_section:
                label = plain_label(criterion.id, criterion.label, lang) + "†" * ("†" in criterion.source)
            cells = (label, *figures) if by_section else (label, *figures, source_in(credited(criterion.source), lang))
            place = SectionOfCase(case.number, part_of(criterion.id) if by_section else None)
            lines.setdefault(label, {}).setdefault(cells, []).append(place)
    rows = [
        row(
            *book_cases.cell(scope.cases),
            *[scope.sections(lang)] * by_section,
            *cells,
            tone="bad" if "NG" in cells else "",
        )
        for alike in lines.values()
        for scope, cells in in_order((scope, cells) for cells, places in alike.items() for scope in scopes(places))
    ]
    headings = (_CALCULATED, Text("", ""), _limit_heading(cases), Text("Unit", "単位"), Text("Ratio", "比"), VERDICT)
    columns = [
        *book_cases.column,
        *[Column([SECTION(lang)], "label")] * by_section,
        Column([_CHECK(lang)], "label"),
        *(Column([heading(lang)]) for heading in headings),
        *[Column([Text("Source", "出典")(lang)], "label")] * (not by_section),
    ]
    if rows:
        yield BookTable(columns, rows, role="checks")


def sides(case: BookCase, picks: Picks) -> list[str | float]:
    return [side for check in filter(picks, case.result.checks) for side in check.criterion.sides]


def worked_checks(
    working: WorkedEquations, cases: Sequence[BookCase], picks: Picks, by_section: bool = False
) -> Iterator[Block]:
    """What the checks rest on, and then the checks."""
    yield from working.work(cases, lambda case: sides(case, picks), by_section)
    yield from check_table(working.book_cases, cases, picks, by_section)
