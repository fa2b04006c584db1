"""`table` and `markdown` for the analysis commands."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pkgutil import resolve_name

from ...engine.outcome import ERROR, BatchOutcome
from ...model.text import Text, plain
from ...running.single import SPECIMEN_DEFAULTS_CODE
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.stream import Stream
from ..layout.blocks import Block, Paragraph
from ..views import common, verdicts
from ..views.page import Page
from ..views.paper_tables import asked_for, tables_named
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
    """Prints a command's own view, with the checks and the notes; or only the tables that `--table` names."""

    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._cases: list[CaseResult] = []
        self._asked = tables_named(style.tables, style.command)

    def add(self, outcome: BatchOutcome) -> None:
        keep(self._cases, outcome)

    def _whole_view(self, page: Page, summary: Summary) -> Iterator[Block]:
        yield from resolve_name(_VIEWS[self.style.command])(page)
        yield from explanations(page) if self.style.explain else ()
        if checked := any(case.checks for case in self._cases):
            from ..views.check_tables import checks

            yield from checks(page)
        yield from common.remarks(page)
        if summary.computed > MOST_SHOWN:
            yield Paragraph(_CUT.fill(MOST_SHOWN)(self.lang), "warning")
        if checked or summary.verdicts["ng"] or summary.exit_code == ERROR:
            yield verdicts.totals(summary, self.lang)

    def _named_tables(self, page: Page, summary: Summary) -> list[Block]:
        """What a reader of these tables must still be told goes to standard error, so that they can be pasted."""
        blocks = [*asked_for(self._asked, page, self.remarks), *(explanations(page) if self.style.explain else ())]
        defaults: dict[Text, list[str]] = {}
        for case in page.cases:
            for note in case.notes:
                if note.beside_verdict or note.code == SPECIMEN_DEFAULTS_CODE:
                    defaults.setdefault(note.text, []).append(page.label(case))
        for text, labels in defaults.items():
            self.remarks.append(plain(common.about(labels, len(page.cases), self.lang) + text(self.lang)))
        if summary.computed > MOST_SHOWN:
            self.remarks.append(_CUT.fill(MOST_SHOWN))
        if summary.verdicts["ng"] or summary.verdicts["partial"]:
            self.remarks.append(plain(verdicts.totals(summary, self.lang).text))
        return blocks

    def finish(self, summary: Summary) -> None:
        if self._cases:
            page = Page(self._cases, summary, self.lang, self.style.curve)
            page.showable = self.stream.showable
            blocks = self._named_tables(page, summary) if self._asked else self._whole_view(page, summary)
            draw(blocks, self.stream, self.style.format)
