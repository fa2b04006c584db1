"""What a checker sees first: the cover, and the summary of verdicts."""

import datetime
from collections.abc import Iterator
from pathlib import PurePath

from ...analyses.design.checked import CheckedPart, in_load_case
from ...model.keys import KEYS
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..figures.drafting import bars_in_words
from ..views import impact, pier, punching, wheel_tests
from ..views.page import NONE, VERDICT, Page
from ..views.verdicts import TONES, WORDS, totals
from ..writers.overview import HEADINGS, summary_cells
from .checks import book_check
from .document import Block, BookColumn, BookParagraph, BookTable, Cover, Symbol, from_view, paragraph, row
from .remarks import beside_verdicts
from .scope import SECTION, BookCase, BookCases, printed_moment

_MOST_NAMES = 3
_ROLES = (Text("Calculated by", "計算者"), Text("Checked by", "照査者"), Text("Approved by", "承認者"))
_STRICT = Text(
    "A warning counts as NG in this book, even where every check holds.",
    "この計算書では、照査をすべて満足しても、警告があれば NG とする。",
)
_NOT_COMPUTED = Text("Bad input: these were not computed", "入力の誤り (計算していない)")


def _bridge(case: BookCase) -> str:
    return case.result.bridge_name or PurePath(case.result.file).stem


def cover(book_cases: BookCases) -> Cover:
    lang, bridges = book_cases.lang, list(dict.fromkeys(map(_bridge, book_cases.cases)))

    def given(path: str) -> list[str]:
        return list(dict.fromkeys(str(text) for case in book_cases.cases if (text := case.result.given(path))))

    if len(bridges) > _MOST_NAMES:
        bridges = [Text("{} and {:,} more", "{} ほか {:,} 件").fill(bridges[0], len(bridges) - 1)(lang)]
    facts = {path: given(path) for path in ("project.client", "project.company", "project.date")}
    facts["project.date"] = facts["project.date"] or [datetime.date.today().isoformat()]
    return Cover(
        Text("Calculation book", "設計計算書")(lang),
        list(dict.fromkeys([*given("project.title")[:_MOST_NAMES], *bridges])),
        [(KEYS[path].label(lang), "\n".join(texts[:_MOST_NAMES])) for path, texts in facts.items() if texts],
        [role(lang) for role in _ROLES],
        Text("Contents", "目次")(lang),
    )


def _cases(book_cases: BookCases) -> BookTable:
    rows = []
    for case in book_cases.cases:
        verdict, governing, *others = summary_cells(case.result, book_cases.lang)
        governing = NONE if case.result.status == "error" else governing
        tone = TONES[case.result.verdict]
        rows.append(row(*book_cases.cell([case.number]), case.name, verdict, governing, *others, tone=tone))
    name, verdict, governing, *others = (heading(book_cases.lang) for heading in HEADINGS)
    columns = [
        BookColumn([verdict], "label"),
        BookColumn([governing], "label"),
        *(BookColumn([other]) for other in others),
    ]
    name = KEYS["name"].label(book_cases.lang) if book_cases.several else name
    return BookTable([*book_cases.column, BookColumn([name], "text"), *columns], rows, role="cases")


def _stresses(case: BookCase, checked: CheckedPart, lang: Lang) -> dict[str, str]:
    """By the symbol of each column of the summary, the part's check that has the highest ratio."""
    result = case.result
    own = [check for check in result.checks if check.criterion.part is checked.part and check.criterion.summary_symbol]
    own.sort(key=lambda check: check.utilisation[result.row])
    return {check.criterion.summary_symbol: book_check(result, check, lang).comparison for check in own}


def _failures(case: BookCase, checked: CheckedPart, lang: Lang) -> str:
    """The part's failing check with the highest ratio, and how many more fail."""
    result = case.result
    failed = [check for check in result.failed_checks if check.criterion.part is checked.part]
    if not failed:
        return ""
    worst = max(failed, key=lambda check: check.utilisation[result.row])
    label = in_load_case((worst.criterion.generic or worst.criterion).label, worst.criterion.load_case)
    more = Text(", and {} more", " ほか {} 項目").fill(len(failed) - 1)(lang) * (len(failed) > 1)
    # A stress has its figures in the same row already.
    figures = "" if worst.criterion.summary_symbol else f" {book_check(result, worst, lang).comparison}"
    return f"{label(lang)}{figures}{more}"


def _sections(book_cases: BookCases) -> Iterator[Block]:
    lang = book_cases.lang
    places = [(case, checked) for case in book_cases.computed for checked in case.parts]
    stresses, failures = [_stresses(*place, lang) for place in places], [_failures(*place, lang) for place in places]
    symbols, any_fail = sorted({symbol for own in stresses for symbol in own}), any(failures)
    rows = []
    for (case, checked), own, failure in zip(places, stresses, failures, strict=True):
        verdict = case.result.part_verdicts[checked.part]
        cells = (
            checked.part.title(lang),
            bars_in_words(case.result, checked.bar_keys, checked.area),
            printed_moment(case, checked.part, checked.total, 2),
            *(own.get(symbol, NONE) for symbol in symbols),
            WORDS[verdict](lang),
        )
        rows.append(row(*book_cases.cell([case.number]), *cells, *[failure] * any_fail, tone=TONES[verdict]))
    columns = [
        *book_cases.column,
        BookColumn([SECTION(lang)], "label"),
        BookColumn([Text("Bars", "配筋")(lang)], "label"),
        BookColumn([Symbol("M"), "\nkN·m/m"]),
        *(BookColumn([Symbol(symbol), "\nN/mm²"]) for symbol in symbols),
        BookColumn([VERDICT(lang)]),
        *[BookColumn([Text("Fails on", "NG の項目")(lang)], "label")] * any_fail,
    ]
    if rows:
        title = Text(
            "Sections; a verdict covers all of its section's checks", "断面別の結果 (判定は各断面の全照査項目による)"
        )
        yield BookTable(columns, rows, [title(lang)], role="sections")


def _against_tests(page: Page) -> Iterator[Block]:
    yield from from_view(pier.against_tests(page))
    if len(page.having("shear_1_kn")) < len(page.cases):
        yield from from_view(punching.against_tests(page))
    yield from from_view(wheel_tests.group_means(page))
    yield from from_view(impact.group_means(page))


def summary_of(book_cases: BookCases, summary: Summary) -> Iterator[Block]:
    lang = book_cases.lang
    yield _cases(book_cases)
    yield paragraph(*totals(summary, lang)[:2])
    if any(case.result.failing_warnings for case in book_cases.cases):
        yield paragraph(_STRICT(lang))
    yield from _sections(book_cases)
    yield from _against_tests(Page([case.result for case in book_cases.computed], summary, lang))
    faulty: dict[str, list[int]] = {}
    for case in book_cases.cases:
        for fault in case.result.outcome.faults(case.result.row):
            faulty.setdefault(fault.describe(lang), []).append(case.number)
    errors = [book_cases.tagged(text, numbers, book_cases.cases) for text, numbers in faulty.items()]
    if errors := errors + [fault.describe(lang) for fault in summary.faults()]:
        yield BookParagraph([_NOT_COMPUTED(lang)], "strong", leads=True)
        yield from (paragraph(error, "bad")._replace(bullet=True) for error in errors)
    yield from beside_verdicts(book_cases)
