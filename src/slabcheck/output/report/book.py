"""The calculation book: what `check` computes, in the order in which a checking engineer reads it."""

from collections.abc import Iterable, Iterator

from ...analyses import topics
from ...engine.outcome import BatchOutcome
from ...model.faults import usage
from ...model.text import Lang, Text, joined
from ...reading.inputs import Inputs
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..views.page import Page
from ..working.wording import without_swept_keys
from . import bending, closing, front
from .conditions import conditions
from .document import Block, Book, headed, paragraph
from .drawings import drawings
from .equations import WorkedEquations
from .html import as_html
from .papers import Papers
from .remarks import remarks
from .scope import BookCase, BookCases
from .takeoff import quantities

MOST_CASES = 200

_TOO_MANY = Text(
    "A book holds at most {} cases. Use `slabcheck check` for more, or split them.",
    "計算書は {} ケースまでです。分割するか、`slabcheck check` を使ってください。",
)
_READING = Text(
    "Formulas are in N and mm, with spans in m, loads in kN and moments in kN·m; a slab's section is 1000 mm wide. "
    "Values are computed unrounded and printed to five figures, or more where five would not reproduce a result. "
    "A formula has its numbers put in once. Its other uses are rows of a table, which name it by its number.",
    "式の単位は N と mm (支間は m、荷重は kN、モーメントは kN·m) で、床版は幅 1000 mm あたりである。"
    "計算は丸めずに行い、有効数字 5 桁 (5 桁で結果を再現できない値はそれ以上) で表示する。"
    "各式への代入は初出で示し、他の断面とケースは式番号とともに表にまとめる。",
)
_SUBSCRIPTS = Text(
    "A section's own symbols carry no subscript. Elsewhere x marks the main bars, and y the distribution bars.",
    "各断面の計算では断面の添字を省く。それ以外では x で主鉄筋、y で配力鉄筋を表す。",
)


def _book_cases(outcomes: Iterable[BatchOutcome], summary: Summary, lang: Lang) -> BookCases:
    cases: list[CaseResult] = []
    for outcome in outcomes:
        cases += each(outcome)
        if len(cases) > MOST_CASES:
            raise usage("report", _TOO_MANY.fill(MOST_CASES))
    page = Page(cases, summary, lang)
    return BookCases(
        [BookCase(number, without_swept_keys(page.label(shown), lang), shown) for number, shown in enumerate(cases, 1)],
        lang,
    )


def _chapters(book_cases: BookCases, inputs: Inputs, summary: Summary, full: bool) -> Iterator[Block]:
    """A chapter with nothing in it is left out."""
    lang, working = book_cases.lang, WorkedEquations(book_cases)
    designed = [case for case in book_cases.computed if case.designed]
    whole = [case for case in book_cases.computed if full or case.is_pier or not case.result.checks]
    papers = Papers(working, whole)
    reading = joined([_READING, _SUBSCRIPTS]) if papers.slabs else _READING

    def chapter(title: Text, *body: Block) -> list[Block]:
        return headed(1, title(lang), body)

    def section(title: Text, *body: Block) -> list[Block]:
        return headed(2, title(lang), body)

    yield from chapter(Text("Summary", "照査結果の一覧"), *front.summary_of(book_cases, summary))
    yield from chapter(
        Text("Design conditions", "設計条件"),
        *conditions(book_cases, whole),
        *section(
            Text("How to read the working", "計算過程の表記"), *[paragraph(reading(lang))] * bool(book_cases.computed)
        ),
        *section(topics.MATERIALS.title, *book_cases.about(designed, bending.limits(working, designed))),
    )
    yield from chapter(Text("Cross-section and bars", "断面図・配筋図"), *drawings(book_cases, full))
    yield from chapter(topics.THICKNESS.title, *book_cases.about(designed, bending.thickness(working, designed)))
    yield from bending.regions(working, designed, papers.punching_checks)
    yield from chapter(topics.QUANTITIES.title, *quantities(working, designed, full))
    yield from chapter(Text("Section properties", "断面諸元"), *papers.sections())
    yield from chapter(topics.PUNCHING.title, *papers.punching())
    yield from chapter(topics.FATIGUE.title, *papers.fatigue())
    yield from chapter(
        Text("Dynamic effect and other moments", "動的影響と他の算定法によるモーメント"), *papers.dynamics()
    )
    yield from chapter(topics.PIER.title, *book_cases.about(papers.piers, papers.pier()))
    yield from chapter(Text("Other values", "その他の値"), *book_cases.about(whole, papers.others()))
    yield from chapter(Text("Warnings and notes", "警告と注記"), *remarks(book_cases, whole))
    yield from chapter(Text("Sources and record", "出典と計算の記録"), *closing.references(working, inputs))


def document(
    outcomes: Iterable[BatchOutcome], inputs: Inputs, summary: Summary, lang: Lang, full: bool = False
) -> Book:
    book_cases = _book_cases(outcomes, summary, lang)
    return Book(lang, front.cover(book_cases), list(_chapters(book_cases, inputs, summary, full)))


def book(outcomes: Iterable[BatchOutcome], inputs: Inputs, summary: Summary, lang: Lang, full: bool = False) -> str:
    """The calculation book, as HTML."""
    return as_html(document(outcomes, inputs, summary, lang, full))
