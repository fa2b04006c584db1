"""Checks, a line each."""

from collections.abc import Callable, Iterator, Sequence

from ...engine.declare import Criterion
from ...engine.outcome import CheckResult
from ...engine.sources import DAGGER, credited, unchecked_in
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..views.page import VERDICT
from ..views.verdicts import PrintedCheck, printed_check
from .document import Block, BookColumn, BookTable, paragraph, row
from .equations import WorkedEquations
from .scope import SECTION, BookCase, BookCases, SectionOfCase, in_order, location_of, scopes

Picks = Callable[[Criterion], bool]
_CHECK, _CALCULATED = Text("Check", "照査項目"), Text("Calculated", "計算値")
_ALLOWED, _LIMIT = Text("Limit", "許容値"), Text("Limit", "制限値")


def editions_of(cases: Sequence[BookCase]) -> set[object]:
    return {case.result.given("standard") for case in cases}


def _limit_heading(cases: Sequence[BookCase]) -> Text:
    """The 2017 edition has its own word."""
    editions = editions_of(cases)
    return _LIMIT if editions == {"2017"} else Text("Limit", "許容値\n制限値") if "2017" in editions else _ALLOWED


def book_check(case: CaseResult, check: CheckResult, lang: Lang) -> PrintedCheck:
    """A check as the book prints it, with a true minus sign: a line may break after a hyphen."""
    printed = printed_check(case, check, lang)
    return printed._replace(value=printed.value.replace("-", "−"), bound=printed.bound.replace("-", "−"))


def _label_in_section(case: CaseResult, criterion: Criterion, lang: Lang) -> str:
    """A check's label without its section, and with a † if it rests on a rule that is not confirmed."""
    return (criterion.generic or criterion).label(lang) + DAGGER * case.is_unconfirmed(criterion.source)


def _clauses(cases: Sequence[BookCase], picks: Picks, lang: Lang) -> Iterator[Block]:
    """The clauses of the checks whose rules are confirmed, each once."""
    labels: dict[str, dict[str, None]] = {}
    for result in (case.result for case in cases):
        for criterion in (check.criterion for check in result.checks if picks(check.criterion)):
            if (rules := unchecked_in(criterion.source)) and not result.is_unconfirmed(rules):
                labels.setdefault(result.cited(rules)(lang), {})[_label_in_section(result, criterion, lang)] = None
    between = Text("; ", "、")(lang)
    yield from (paragraph(f"{clause}: {between.join(own)}", "faint") for clause, own in labels.items())


def check_table(
    book_cases: BookCases, cases: Sequence[BookCase], picks: Picks, by_section: bool = False
) -> Iterator[Block]:
    """Cases with the same figures share a line; and with `by_section`, sections do too, and sources are left out."""
    lang, lines = book_cases.lang, dict[str, dict[tuple[bool, tuple[str, ...]], list[SectionOfCase]]]()
    for case in cases:
        result = case.result
        for check in (check for check in result.checks if picks(check.criterion)):
            criterion, (label, *figures) = check.criterion, book_check(result, check, lang)
            if by_section:
                cells = (_label_in_section(result, criterion, lang), *figures)
            else:
                cells = (label, *figures, result.cited(credited(criterion.source))(lang))
            place = SectionOfCase(case.number, location_of(criterion) if by_section else None)
            kind = criterion.generic.kind if by_section and criterion.generic else criterion.id
            lines.setdefault(kind, {}).setdefault((bool(check.failed[result.row]), cells), []).append(place)
    rows = [
        row(*book_cases.cell(scope.cases), *[scope.sections(lang)] * by_section, *cells, tone="bad" if failed else "")
        for alike in lines.values()
        for scope, (failed, cells) in in_order(
            (scope, line) for line, places in alike.items() for scope in scopes(places)
        )
    ]
    headings = (_CALCULATED, Text("", ""), _limit_heading(cases), Text("Unit", "単位"), Text("Ratio", "比"), VERDICT)
    columns = [
        *book_cases.column,
        *[BookColumn([SECTION(lang)], "label")] * by_section,
        BookColumn([_CHECK(lang)], "label"),
        *(BookColumn([heading(lang)]) for heading in headings),
        *[BookColumn([Text("Source", "出典")(lang)], "label")] * (not by_section),
    ]
    if rows:
        yield BookTable(columns, rows, role="checks")
    if by_section:
        yield from _clauses(cases, picks, lang)


def compared_by(case: BookCase, picks: Picks) -> list[str]:
    """The values that these checks of a case compare and print."""
    criteria = (check.criterion for check in case.result.checks if picks(check.criterion))
    return [
        name for criterion in criteria for name in (*criterion.printed_sides, *criterion.names) if isinstance(name, str)
    ]


def worked_checks(
    working: WorkedEquations, cases: Sequence[BookCase], picks: Picks, by_section: bool = False
) -> Iterator[Block]:
    """What the checks rest on, and then the checks."""
    yield from working.work(cases, lambda case: compared_by(case, picks), by_section)
    yield from check_table(working.book_cases, cases, picks, by_section)
