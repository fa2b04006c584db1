"""The whole book, as one HTML page."""

import datetime
import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from ...engine.answer import Outcome
from ...model.faults import usage
from ...model.text import Lang, Text
from ...model.version import __version__
from ...reading.inputs import Inputs
from ...reading.values.typed import printable
from ...running.summary import Summary
from ..cases.shown import Shown, each
from ..files.stream import inert
from ..layout.blocks import Block, Row, Table
from ..layout.widths import split
from ..views import fatigue, impact, pier, punching
from ..views.common import remarks_of, totals
from ..views.page import Page
from ..writers.overview import HEADINGS, summary_cells
from .chapter import Chapter
from .conditions import conditions
from .words import SOURCES, WORDS

MOST_CASES = 200
_ROOM = 100
"""The cells of a terminal that make about the width of the page."""


def _summary(page: Page, computed: Page) -> Iterator[Block]:
    rows = [
        Row([f"{number}. {page.label(case)}", *summary_cells(case, page.lang)], "" if case.status == "ok" else "bad")
        for number, case in enumerate(page.cases, 1)
    ]
    yield Table("", [heading(page.lang) for heading in HEADINGS], rows, words=(1, 2))
    yield totals(page.summary, page.lang)
    piers = computed.having("shear_1_kn")
    yield from pier.against_tests(computed)
    yield from punching.against_tests(computed) if len(piers) < len(computed.cases) else ()
    yield from fatigue.group_means(computed)
    yield from impact.group_means(computed)


def _digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return "-"


def _chapter(case: Shown, number: int, page: Page) -> dict[str, Any]:
    lang, alone = page.lang, Page([case], Summary(), page.lang)
    chapter = Chapter(case, number, alone)
    broken = case.status == "error"
    steps = () if broken else chapter.steps.values()
    unchecked = [step.quantity.label(lang) for step in steps if "†" in step.quantity.source + step.how.en]
    return {
        "name": page.label(case),
        "file": case.file,
        "commands": case.commands,
        "errors": [fault.describe(lang) for fault in case.outcome.faults(case.row)],
        "conditions": [] if broken else conditions(case, lang),
        "parts": [] if broken else chapter.parts(),
        "remarks": [(heading(lang), tone, text) for heading, tone, text in remarks_of(case, lang)],
        "unchecked": unchecked + [v.criterion.label(lang) for v in case.verdicts if "†" in v.criterion.source],
    }


def _finished(value: object) -> object:
    """Markup is left alone. The template escapes the rest."""
    return inert(value) if type(value) is str else value


def book(outcomes: Iterable[Outcome], inputs: Inputs, summary: Summary, lang: Lang) -> str:
    cases: list[Shown] = []
    for outcome in outcomes:
        cases += each(outcome)
        if len(cases) > MOST_CASES:
            text = Text(
                "A book holds at most {} cases. Use `slabcheck check` for more, or split them.",
                "計算書は {} ケースまでです。分割するか、`slabcheck check` を使ってください。",
            )
            raise usage("report", text.fill(MOST_CASES))
    page = Page(cases, summary, lang)
    chapters = [_chapter(case, number, page) for number, case in enumerate(cases, 1)]
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finished,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["kind"] = lambda item: type(item).__name__
    environment.filters["split"] = lambda table: split(table, _ROOM)
    return environment.get_template("book.html").render(
        lang=lang,
        words={name: text(lang) for name, text in WORDS.items()},
        version=__version__,
        date=datetime.date.today().isoformat(),
        files=[(printable(path), _digest(path)) for path in sorted(inputs.paths)],
        options=inputs.options,
        summary=list(_summary(page, Page([case for case in cases if case.status != "error"], summary, lang))),
        errors=[fault.describe(lang) for fault in summary.faults()],
        chapters=chapters,
        sources=[(name, text(lang)) for name, text in SOURCES.items()],
        unchecked=list(dict.fromkeys(label for chapter in chapters for label in chapter["unchecked"])),
    )
