"""A design as a designer reads it: one table, with a column for each part, from the moments down to the verdict.

The rows come from the declarations of the parts, so that a new part or load case needs nothing here.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from ...analyses import topics
from ...analyses.design import editions
from ...analyses.design.checked import CheckedPart, PartRow
from ...analyses.design.parts import CHECKED_PARTS
from ...analyses.design.remarks import NEW_DESIGN
from ...engine.declare import Quantity
from ...engine.outcome import CheckResult
from ...engine.placement import Part
from ...engine.sources import DAGGER
from ...model.text import Lang, Text, joined, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph, Row, Table, Tone
from ..layout.numbers import fixed, utilisation
from ..working.explain import DAGGER_LEGEND
from .page import NONE, VERDICT, Page
from .verdicts import GOVERNING, WORDS, failing_warning, printed_check

_Item = TypeVar("_Item")


def shows(case: CaseResult) -> bool:
    """A plain RC slab by allowable stress keeps the layouts of Kida's paper."""
    return case.meets(NEW_DESIGN)


def merged(lists: Iterable[Sequence[_Item]]) -> list[_Item]:
    """The items of all the lists, once each. One that is new goes after its neighbour in its own list."""
    whole: list[_Item] = []
    for items in lists:
        at = 0
        for item in items:
            if item not in whole:
                whole.insert(at, item)
            at = whole.index(item) + 1
    return whole


def signed(case: CaseResult, part: Part, moment: float) -> float:
    """A moment is a magnitude in its part's own sense. In a table, hogging is negative."""
    return -moment + 0.0 if case.meets(part.hogging) else moment


def by_heading(
    case: CaseResult, parts: Sequence[CheckedPart], rows: Callable[[CheckedPart], Sequence[PartRow]]
) -> dict[Text, dict[Part, PartRow]]:
    """The rows that these parts declare and this case has values for, matched by their headings."""
    found: dict[Text, dict[Part, PartRow]] = {
        h: {} for h in merged([row.heading for row in rows(own)] for own in parts)
    }
    for own in parts:
        for row in (row for row in rows(own) if case.value(row.quantity) is not None):
            found[row.heading][own.part] = row
    return {heading: cells for heading, cells in found.items() if cells}


class _PartsTable:
    def __init__(self, case: CaseResult, lang: Lang) -> None:
        self.case, self.lang, self.verdicts = case, lang, case.part_verdicts
        self.parts = [checked for part, checked in CHECKED_PARTS.items() if part in self.verdicts]
        self._checks = {own.part: [c for c in case.checks if c.criterion.part is own.part] for own in self.parts}

    def _row(self, heading: Text, unit: Text, cells: Mapping[Part, str], tone: Tone = "") -> Row:
        return Row([heading(self.lang), unit(self.lang), *(cells.get(own.part, NONE) for own in self.parts)], tone)

    def _values(self, rows: Callable[[CheckedPart], Sequence[PartRow]], are_moments: bool) -> Iterator[Row]:
        for heading, found in by_heading(self.case, self.parts, rows).items():
            cells = {}
            for part, row in found.items():
                value = self.case.number(row.quantity)
                cells[part] = fixed(signed(self.case, part, value) if are_moments else value, row.decimals)
            yield self._row(heading, row.quantity.unit, cells)

    def _check_rows(self, heading: Text, checks: Mapping[Part, CheckResult]) -> Iterator[Row]:
        """A check's own values, and their bounds: in the heading if they are all one, else in a row of their own.

        Where the value is a moment that stands above already, only its bound is given.
        """
        case, (part, first) = self.case, next(iter(checks.items()))
        lines = {part: printed_check(case, check, self.lang) for part, check in checks.items()}
        marks = {part: " NG" * bool(check.failed[case.row]) for part, check in checks.items()}
        criterion = first.criterion
        tone: Tone = "bad" if any(marks.values()) else ""
        bounds = {part: case.number(check.criterion.printed_sides[1]) for part, check in checks.items()}
        if any(criterion.demand == row.quantity for row in CHECKED_PARTS[part].moments):
            yield self._row(
                heading, criterion.unit, {p: fixed(bound, 2) + marks[p] for p, bound in bounds.items()}, tone
            )
            return
        values = {part: line.value + marks[part] for part, line in lines.items()}
        if len(set(bounds.values())) == 1:
            heading = Text("{} {} {:.4g}", "{} {} {:.4g}").fill(
                heading, "≥" if criterion.at_least else "≤", bounds[part] + 0.0
            )
        yield self._row(heading, criterion.unit, values, tone)
        if len(set(bounds.values())) > 1:
            under = Text("  minimum", "  最小値") if criterion.at_least else Text("  limit", "  制限値")
            yield self._row(under, criterion.unit, {part: line.bound for part, line in lines.items()})

    def _checks_of(self, of_thickness: bool) -> Iterator[Row]:
        headed = {
            part: {
                c.criterion.heading: c
                for c in checks
                if c.criterion.heading and (c.criterion.topic == topics.THICKNESS) == of_thickness
            }
            for part, checks in self._checks.items()
        }
        for heading in merged(list(own) for own in headed.values()):
            yield from self._check_rows(heading, {part: own[heading] for part, own in headed.items() if heading in own})

    def _worst_ratios(self) -> dict[Part, str]:
        row, cells = self.case.row, {}
        for part, checks in self._checks.items():
            if counted := [float(c.utilisation[row]) for c in checks if c.failed[row] or not c.criterion.detailing]:
                cells[part] = utilisation(max(counted))
        return cells

    def rows(self) -> Iterator[Row]:
        case, none = self.case, plain("")
        yield self._row(
            Text("Span", "床版支間"), plain("m"), {own.part: fixed(case.number(own.span), 3) for own in self.parts}
        )
        yield from self._values(lambda own: own.moments, are_moments=True)
        yield from self._checks_of(of_thickness=True)
        yield self._row(
            Text("Bars", "配筋"), none, {own.part: str(case.bars(own.bar_keys) or NONE) for own in self.parts}
        )
        yield from self._values(lambda own: own.figures, are_moments=False)
        yield from self._checks_of(of_thickness=False)
        yield self._row(Text("Worst ratio", "最大の比"), none, self._worst_ratios())
        words = {part: WORDS[verdict](self.lang) for part, verdict in self.verdicts.items()}
        yield self._row(VERDICT, none, words, "bad" if "ng" in self.verdicts.values() else "strong")


def _edition_figures(case: CaseResult) -> tuple[Text, bool]:
    """The edition's numbers as they were used, and whether any is marked †."""
    marks = []

    def shown(figure: Quantity) -> Text:
        source = figure.source_of(case.outcome.evaluator.rule_of(figure, case.row))
        marks.append(case.is_unconfirmed(source))
        mark = plain(DAGGER * marks[-1]) if source else Text(" (given)", " (入力値)")
        return Text("{}={:g}{}", "{}={:g}{}").fill(figure.symbol.replace("_", ""), case.number(figure), mark)

    used = [figure for figure in editions.FIGURES if case.value(figure) is not None]
    text = Text("2017 edition: {}.", "平成29年版の係数と制限値: {}。").fill(joined(map(shown, used), Text(", ", "、")))
    return text, any(marks)


def blocks(page: Page, case: CaseResult) -> Iterator[Block]:
    lang, table = page.lang, _PartsTable(case, page.lang)
    edition = editions.TITLES[str(case.given("standard"))]
    title = Text("{}, {}: {}", "{} ({}): {}").fill(page.label(case), edition, WORDS[case.verdict])
    headings = ["", "", *(own.part.heading(lang) for own in table.parts)]
    regions = [own.part.region for own in table.parts]
    breaks = [2 + k for k, region in enumerate(regions) if k and region != regions[k - 1]]
    yield Table(title(lang), headings, list(table.rows()), labels=2, breaks=breaks)
    page.checks_shown.add(case)
    if case.governing:
        yield Paragraph(f"{GOVERNING(lang)}: {printed_check(case, case.governing, lang)}", lead="- ")
    for check in case.checks:
        if check is not case.governing and check.failed[case.row]:
            yield Paragraph(f"NG: {printed_check(case, check, lang)}", "bad", "- ")
        elif check is not case.governing and not (check.criterion.part or check.criterion.detailing):
            yield Paragraph(str(printed_check(case, check, lang)), lead="- ")
    if case.failing_warnings:
        yield Paragraph(f"NG: {failing_warning(case, lang)}", "bad", "- ")


def edition_figures(page: Page) -> Iterator[Block]:
    used = dict(_edition_figures(case) for case in page.cases if case.meets(editions.PARTIAL_FACTORS))
    yield from (Paragraph(text(page.lang)) for text in used)
    if any(used.values()):
        yield Paragraph(DAGGER_LEGEND(page.lang), "faint")
