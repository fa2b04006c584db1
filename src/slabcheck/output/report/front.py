"""What a checker sees first: the cover, and the summary of verdicts."""

import datetime
from collections.abc import Iterator
from pathlib import PurePath

from ...analyses.design.parts import Stresses
from ...model.keys import KEYS
from ...model.text import Text
from ...running.summary import Summary
from ..figures.drafting import bars_in_words
from ..views import fatigue, impact, pier, punching
from ..views.common import TONES, WORDS, printed_check, totals, verdict_of
from ..views.page import NONE, VERDICT, Page
from ..writers.overview import HEADINGS, summary_cells
from .document import Block, BookTable, Column, Cover, Paragraph, Symbol, from_view, paragraph, row
from .remarks import beside_verdicts
from .scope import SECTION, BookCase, BookCases, signed
from .uses import part_of

_MOST_NAMES = 3
_ROLES = (Text("Calculated by", "計算者"), Text("Checked by", "照査者"), Text("Approved by", "承認者"))
_STRICT = Text(
    "A warning counts as NG in this book, even where every check holds.",
    "この計算書では、照査をすべて満足しても、警告があれば NG とします。",
)
_NOT_COMPUTED = Text("Bad input: these were not computed", "入力の誤り (計算していません)")


def _bridge(case: BookCase) -> str:
    """The name at the top of its file, which a case's own name replaces."""
    layer, rows = case.result.outcome.cases.stack[0]
    named = layer.columns["name"].value(int(rows[case.result.row])) if "name" in layer.columns else None
    return str(named or PurePath(case.result.file).stem)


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
        tone = TONES[verdict_of(case.result)]
        rows.append(row(*book_cases.cell([case.number]), case.name, verdict, governing, *others, tone=tone))
    name, verdict, governing, *others = (heading(book_cases.lang) for heading in HEADINGS)
    columns = [Column([verdict], "label"), Column([governing], "label"), *(Column([other]) for other in others)]
    name = KEYS["name"].label(book_cases.lang) if book_cases.several else name
    return BookTable([*book_cases.column, Column([name], "text"), *columns], rows, role="cases")


def _section(book_cases: BookCases, case: BookCase, part: Stresses) -> tuple[str, ...]:
    shown, lang = case.result, book_cases.lang
    own = {v.criterion.id: printed_check(v, shown.row, lang) for v in shown.checks if part_of(v.criterion.id) is part}
    stresses = (own.get(f"{part.name}_{material}_stress") for material in ("concrete", "steel"))
    return (
        part.title(lang),
        bars_in_words(shown, part.bars),
        signed(case, part, shown.number(part.total), 2),
        *(f"{line.demand} {line.sign} {line.limit}" if line else NONE for line in stresses),
        "NG" if any(line.verdict == "NG" for line in own.values()) else "OK" if own else WORDS["unchecked"](lang),
    )


def _sections(book_cases: BookCases) -> Iterator[Block]:
    lang, rows = book_cases.lang, []
    for case in book_cases.computed:
        for part in case.parts:
            cells = _section(book_cases, case, part)
            rows.append(row(*book_cases.cell([case.number]), *cells, tone="bad" if cells[-1] == "NG" else ""))
    columns = [
        *book_cases.column,
        Column([SECTION(lang)], "label"),
        Column([Text("Bars", "配筋")(lang)], "label"),
        Column([Symbol("M"), " kN·m/m"]),
        Column([Symbol("σ_c"), " N/mm²"]),
        Column([Symbol("σ_s"), " N/mm²"]),
        Column([VERDICT(lang)]),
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
    yield from from_view(fatigue.group_means(page))
    yield from from_view(impact.group_means(page))


def summary_of(book_cases: BookCases, summary: Summary) -> Iterator[Block]:
    lang = book_cases.lang
    yield _cases(book_cases)
    yield paragraph(*totals(summary, lang)[:2])
    if any(
        case.result.status == "ng" and not any(v.failed[case.result.row] for v in case.result.checks)
        for case in book_cases.cases
    ):
        yield paragraph(_STRICT(lang))
    yield from _sections(book_cases)
    yield from _against_tests(Page([case.result for case in book_cases.computed], summary, lang))
    faulty: dict[str, list[int]] = {}
    for case in book_cases.cases:
        for fault in case.result.outcome.faults(case.result.row):
            faulty.setdefault(fault.describe(lang), []).append(case.number)
    errors = [book_cases.tagged(text, numbers, book_cases.cases) for text, numbers in faulty.items()]
    if errors := errors + [fault.describe(lang) for fault in summary.faults()]:
        yield Paragraph([_NOT_COMPUTED(lang)], "strong", leads=True)
        yield from (paragraph(error, "bad")._replace(bullet=True) for error in errors)
    yield from beside_verdicts(book_cases)
