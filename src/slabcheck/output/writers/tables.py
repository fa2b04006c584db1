"""`table` and `markdown` for the analysis commands."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pkgutil import resolve_name

from ...engine.outcome import BatchOutcome
from ...model.text import Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.stream import Stream
from ..layout.blocks import Block, Paragraph
from ..views import common, verdicts
from ..views.page import Page
from .base import Style, Writer

# These are imported when asked for, as each command starts faster without the others.
_DRAWERS = {"table": "slabcheck.output.layout.terminal:draw", "markdown": "slabcheck.output.layout.markdown:draw"}
_VIEWS = {
    "punching": "slabcheck.output.views.punching:blocks",
    "design": "slabcheck.output.views.design:blocks",
    "impact": "slabcheck.output.views.impact:blocks",
    "fatigue": "slabcheck.output.views.fatigue:blocks",
    "sn": "slabcheck.output.views.sn:blocks",
    "pier": "slabcheck.output.views.pier:blocks",
}

MOST_SHOWN = 500
_CUT = Text(
    "The tables show the first {:,} cases. Use --format csv for all of them.",
    "表は最初の {:,} ケースです。全件は --format csv で出力します。",
)


def draw(blocks: Iterable[Block], stream: Stream, format: str) -> None:
    resolve_name(_DRAWERS[format])(blocks, stream)


def keep(kept: list[CaseResult], outcome: BatchOutcome) -> None:
    """Add a batch's computed cases to those that tables and figures show."""
    kept += islice((case for case in each(outcome) if case.status != "error"), MOST_SHOWN - len(kept))


def explanations(page: Page) -> Iterator[Block]:
    from ..working.explain import explanation

    for case in page.cases:
        yield from explanation(case, page.label(case), page.lang)


class TableWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._cases: list[CaseResult] = []

    def add(self, outcome: BatchOutcome) -> None:
        keep(self._cases, outcome)

    def _blocks(self, summary: Summary) -> Iterator[Block]:
        page = Page(self._cases, summary, self.lang, self.style.curve)
        page.showable = self.stream.showable
        yield from resolve_name(_VIEWS[self.style.command])(page)
        yield from explanations(page) if self.style.explain else ()
        yield from common.checks(page)
        yield from common.remarks(page)
        if summary.verdicts.total() - summary.verdicts["error"] > MOST_SHOWN:
            yield Paragraph(_CUT.fill(MOST_SHOWN)(self.lang), "warning")
        if summary.exit_code or any(case.checks for case in self._cases):
            yield verdicts.totals(summary, self.lang)

    def finish(self, summary: Summary) -> None:
        if self._cases:
            draw(self._blocks(summary), self.stream, self.style.format)
