"""The checks of a run, in one table whatever the number of cases."""

from collections.abc import Iterator, Sequence

from ...analyses import topics
from ...analyses.slab.geometry import DECK
from ...engine.outcome import CheckResult
from ...model.text import Lang, Text, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Row, Table, Tone
from ..layout.widths import WORDS_GIVE_WAY_TO, wrapped
from .page import CASE, NONE, VERDICT, Page, alike
from .verdicts import GOVERNING, RATIO, UNIT, VALUE, WORDS, limit_heading, printed_check

_MOST_SIDE_BY_SIDE = 8
_CHECK, _CHECKS = Text("Check", "照査項目"), Text("Checks", "照査")


def _tone(case: CaseResult, check: CheckResult) -> Tone:
    return "bad" if check.failed[case.row] else "strong" if check is case.governing else ""


def _headings(case: CaseResult, lang: Lang) -> list[str]:
    headings = (_CHECK, VALUE, plain(""), limit_heading(case), UNIT, RATIO, Text("", VERDICT.ja))
    return [heading(lang) for heading in headings]


def _of_one_case(page: Page, case: CaseResult) -> Table:
    lang, governs = page.lang, Text("governs", "決定")(page.lang)
    rows = [
        Row([*printed_check(case, check, lang), governs * (check is case.governing)], _tone(case, check))
        for check in case.checks
    ]
    title = Text("Checks, {}: {}", "照査 {}: {}").fill(page.label(case), WORDS[case.verdict])
    return Table(title(lang), [*_headings(case, lang), ""], rows)


def _deciding_checks(page: Page, cases: Sequence[CaseResult]) -> Table:
    """Make a row for each check that governs or fails. A verdict that those do not imply stands beside the name."""
    lang, rows = page.lang, []
    for case in cases:
        implied = case.verdict == ("ng" if case.failed_checks else "ok")
        name = page.label(case) if implied else f"{page.label(case)}: {WORDS[case.verdict](lang)}"
        deciding = [check for check in case.checks if _tone(case, check)] or case.checks[:1]
        for number, check in enumerate(deciding):
            tone: Tone = "bad" if check.failed[case.row] else ""
            rows.append(Row(["" if number else name, *printed_check(case, check, lang)], tone))
    title = Text("The checks that govern or fail", "決定項目と NG の項目")
    return Table(title(lang), [CASE(lang), *_headings(cases[0], lang)], rows, labels=2)


class _SideBySide:
    """A few cases as the columns of one table, with a row for each check."""

    def __init__(self, page: Page, cases: Sequence[CaseResult]) -> None:
        self.page, self.cases, self.lang = page, cases, page.lang

    def _row(self, heading: str, cells: dict[CaseResult, str], unit: str = "", limit: str = "", tone: Tone = "") -> Row:
        return Row([heading, unit, limit, *(cells.get(case, NONE) for case in self.cases)], tone)

    def _check_rows(self, made: dict[CaseResult, CheckResult]) -> Iterator[Row]:
        """Yield a check's values. Its limit stands before them if all have the same, and else in a row of its own."""
        lines = {case: printed_check(case, check, self.lang) for case, check in made.items()}
        failed = [case for case, check in made.items() if check.failed[case.row]]
        values = {case: line.value + " NG" * (case in failed) for case, line in lines.items()}
        first, criterion = next(iter(lines.values())), next(iter(made.values())).criterion
        sign = "≥" if criterion.at_least else "≤"
        shared = len({case.number(criterion.printed_sides[1]) for case in made}) == 1
        yield self._row(first.label, values, first.unit, f"{sign} {first.bound}" * shared, "bad" if failed else "")
        if not shared:
            yield self._row("", {case: line.bound for case, line in lines.items()}, limit=sign)

    def _rows(self) -> Iterator[Row]:
        """Detailing rules that hold for every case share one row."""
        by_check: dict[str, dict[CaseResult, CheckResult]] = {}
        for case in sorted(self.cases, key=lambda case: -len(case.checks)):
            for check in case.checks:
                by_check.setdefault(check.criterion.id, {})[case] = check
        detailed: set[CaseResult] = set()
        any_detail_fails = False
        for made in by_check.values():
            is_detail = next(iter(made.values())).criterion.topic is topics.DETAILING
            if is_detail and not any(check.failed[case.row] for case, check in made.items()):
                detailed.update(made)
            else:
                any_detail_fails |= is_detail
                yield from self._check_rows(made)
        if detailed:
            heading = Text("Other detailing", "その他の構造細目") if any_detail_fails else topics.DETAILING.title
            yield self._row(heading(self.lang), dict.fromkeys(detailed, WORDS["ok"](self.lang)))
        ratios = {c: printed_check(c, c.governing, self.lang).utilisation for c in self.cases if c.governing}
        yield self._row(Text("Governing ratio", "決定項目の比")(self.lang), ratios)
        tone: Tone = "bad" if any(case.verdict == "ng" for case in self.cases) else "strong"
        yield self._row(VERDICT(self.lang), {case: WORDS[case.verdict](self.lang) for case in self.cases}, tone=tone)

    def blocks(self) -> Iterator[Block]:
        lang, label = self.lang, self.page.label
        names = ["\n".join(wrapped(label(case), WORDS_GIVE_WAY_TO)) for case in self.cases]
        headings = [_CHECK(lang), UNIT(lang), limit_heading(self.cases[0])(lang), *names]
        yield Table(_CHECKS(lang), headings, list(self._rows()), labels=3)
        for same in alike(self.cases, lambda case: case.governing and case.governing.criterion.id):
            if governing := same[0].governing:
                which = "" if len(same) == len(self.cases) else f"[{', '.join(map(label, same))}] "
                yield Paragraph(f"{which}{GOVERNING(lang)}: {governing.criterion.label(lang)}", lead="- ")


def checks(page: Page) -> Iterator[Block]:
    """Yield the checks that no view has printed. Many cases show only those that govern or fail.

    So do the whole decks that a view left out for their number.
    """
    cases = [case for case in page.cases if case.checks and case not in page.checks_shown]
    if len(cases) > _MOST_SIDE_BY_SIDE or (page.checks_shown and any(case.meets(DECK) for case in cases)):
        yield _deciding_checks(page, cases)
    elif len(cases) > 1:
        yield from _SideBySide(page, cases).blocks()
    elif cases:
        yield _of_one_case(page, cases[0])
