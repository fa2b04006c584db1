"""One case's chapter: its working in the order in which a checker follows it."""

from collections.abc import Callable, Container, Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...analyses import impact
from ...analyses.design import moments
from ...analyses.design.parts import PARTS
from ...analyses.pier import fibre
from ...analyses.pier import section as pier_section
from ...analyses.slab import loads
from ...engine.answer import Verdicts
from ...engine.declare import Quantity, gathered
from ...engine.working import DIGITS, Line, Step, steps_by_id
from ...model.keys import LAYERS
from ...model.text import Text
from ..cases.shown import Shown
from ..figures import fatigue as fatigue_figures
from ..figures import pier as pier_figures
from ..figures import sections
from ..figures.canvas import Panel, Picture, inline_svg
from ..figures.plots import fatigue_panels
from ..layout.blocks import Block, Paragraph
from ..layout.numbers import LONGEST_LIFE, significant
from ..views import fatigue as fatigue_view
from ..views import impact as impact_view
from ..views import pier as pier_view
from ..views.common import Judged, check_table, judged
from ..views.page import Page
from ..working.explain import LONG_SUM
from ..working.notation import Notation, conditions, long_sum
from . import mathml

_SHORT = 28
_FIGURE = (6.0, 3.5)
_STEPPED = Text(
    "In each step S = P/V, and Nf is from Takeda's curve. V then falls along two straight lines through (0, 1), "
    "(0.95 Nf, r) and (Nf, S), where r = 1 − 0.05(S − 0.3)/0.6, within 0.95 to 1 and at least S.",
    "各段階で S = P/V とし、Nf を竹田式から求めます。"
    "V は (0, 1)、(0.95 Nf, r)、(Nf, S) を通る 2 直線に沿って低下します。"
    "r = 1 − 0.05(S − 0.3)/0.6 (0.95～1、かつ S 以上) です。",
)


def _declared(module: object) -> set[str]:
    return {found.id for found in vars(module).values() if isinstance(found, Quantity)}


class Equation(NamedTuple):
    symbol: Markup
    formula: Markup | None
    substituted: Markup | None
    value: Markup
    unit: str
    conditions: list[Markup]
    note: str
    whole: bool
    """False where a long sum is not written out."""


class Calculation(NamedTuple):
    id: str
    label: str
    source: str
    equations: list[Equation]
    short: bool
    """It fits on a line beside its label."""


class Figure(NamedTuple):
    svg: Markup
    label: str


Item = Calculation | Judged | Figure | Block | str


class Part(NamedTuple):
    title: str
    items: list[Item]


class Chapter:
    """Each value is worked where it is first needed, and only there."""

    def __init__(self, case: Shown, number: int, page: Page) -> None:
        self.case, self.page, self.lang, self._number, self._figures = case, page, page.lang, number, 0
        self.steps = steps_by_id(case.answers, case.row)
        self._left = dict(self.steps)

    def _equation(self, step: Step, line: Line) -> Equation:
        expr, own = line.expression, line is step.lines[-1]
        symbol, value = mathml.symbol(line.symbol), mathml.number(significant(line.value, DIGITS))
        unit = step.unit(self.lang) if own else ""
        if own and step.unit.en == "years" and line.value > LONGEST_LIFE:
            unit += f" (> {LONGEST_LIFE})"
        if expr is None:
            return Equation(symbol, None, None, value, unit, [], step.how(self.lang), True)
        formula, substituted = mathml.expression(expr), mathml.expression(expr, line.digits)
        terms, held = long_sum(expr), [mathml.expression(condition) for condition in conditions(expr)]
        note = LONG_SUM.fill(terms)(self.lang) if terms else ""
        shown = (
            None if part == value else part for part in (formula, substituted if substituted != formula else value)
        )
        return Equation(symbol, next(shown), next(shown), value, unit, held, note, not terms)

    def _work(self, ids: Container[str]) -> Iterator[Item]:
        for id in [id for id in self._left if id in ids]:
            step = self._left.pop(id)
            equations = [self._equation(step, line) for line in step.lines]
            expr, quantity = step.lines[0].expression, step.quantity
            short = len(equations) == 1 and (expr is None or len(Notation(DIGITS).text(expr)) <= _SHORT)
            yield Calculation(id if quantity.listed else "", quantity.label(self.lang), step.source, equations, short)

    def _behind(self, names: Iterable[str | float]) -> Iterator[Item]:
        """These values, and whatever they rest on that is not yet worked."""
        only = np.arange(self.case.outcome.cases.size) == self.case.row
        return self._work(self.case.outcome.sheet.used_by({name: only for name in names if isinstance(name, str)}))

    def _of(self, *commands: str) -> list[str]:
        answers = (answer for answer in self.case.answers if answer.analysis.command in commands)
        return [name for answer in answers for name, cases in answer.used.items() if cases[self.case.row]]

    def _figure(self, panel: Panel, label: Text, size: tuple[float, float] = _FIGURE) -> Figure:
        self._figures += 1
        return Figure(Markup(inline_svg(Picture([panel], size), f"f{self._number}-{self._figures}")), label(self.lang))

    def _section(self) -> Iterator[Item]:
        label = Text("Section", "断面図")
        if length := self.case.value("pier.length_mm"):
            height = 0.9 + 5.4 * min((self.case.value("pier.column.width_mm") or 0) / length + 0.1, 1)
            yield self._figure(partial(sections.pier_section, self.case, self.lang), label, (6.4, height))
        for layer in (layer for layer in LAYERS if f"{layer}_depth_mm" in self.steps):
            height = 0.7 + (self.case.value("slab.thickness_mm") or 0) / 255
            yield self._figure(partial(sections.slab_section, self.case, layer, self.lang), label, (6.4, height))
        ids = list(gathered([name for part in PARTS.values() for name in (*part.section.figures, part.bars.fy)]))
        for layer in LAYERS:
            yield from self._work([id for id in ids if id.startswith(layer)])
        yield from self._work([*ids, *_declared(pier_section), "steel_kg_m2"])

    def _forces(self) -> Iterator[Item]:
        designed = self._of("design", "punching") if self.case.verdicts else self._of("impact")
        yield from self._work({*gathered([*_declared(loads), *_declared(moments)]), "design_load_kn"} & set(designed))
        yield from self._work(() if self.case.verdicts else impact.ANALYSIS.quantities)
        yield from impact_view.vibration(self.page)

    def _check(self, verdicts: Verdicts) -> Iterator[Item]:
        if worked := list(self._behind(verdicts.criterion.sides)):
            yield verdicts.criterion.label(self.lang)
        yield from worked
        yield judged(verdicts, self.case.row, self.lang)

    def _checks(self, keep: Callable[[Verdicts], bool]) -> Iterator[Item]:
        for verdicts in filter(keep, self.case.verdicts):
            yield from self._check(verdicts)

    def _structural(self) -> Iterator[Item]:
        if self.case.verdicts:
            yield check_table(self.case, "", self.lang)
        yield from self._checks(lambda verdicts: verdicts.criterion.id != "service_life")

    def _capacities(self) -> Iterator[Item]:
        yield from self._work(
            set(self._of("design", "punching", "pier"))
            - (_declared(fibre) - _declared(pier_section))
            - {"flexure_fibre_to_test"}
        )

    def _plane_sections(self) -> Iterator[Item]:
        if self.case.value("ultimate_moment_knm"):
            yield from self._work(self._of("pier"))
            yield from pier_view.forces(self.page, self.case)
            panel = partial(pier_figures.moment_curvature, self.page, [self.case])
            yield self._figure(panel, Text("Moment and curvature", "モーメントと曲率"))

    def _fatigue(self) -> Iterator[Item]:
        ids = self._of("fatigue")
        yield from self._work({id for id in ids if not id.startswith("stepped")})
        yield from fatigue_view.equivalent_passes(self.page)
        if self.case.value("stepped_failure_passes"):
            yield Paragraph(_STEPPED(self.lang))
            yield from fatigue_view.strength_loss(self.page, self.case)
        yield from self._work(ids)
        yield from fatigue_view.damage(self.page, self.case)
        yield from self._checks(lambda verdicts: verdicts.criterion.id == "service_life")
        panels: list[Panel] = (
            [partial(fatigue_figures.sn_chart, self.page), *fatigue_panels(self.page)]
            if self.case.value("takeda_s")
            else []
        )
        yield from (self._figure(panel, Text("Fatigue", "疲労")) for panel in panels)

    def parts(self) -> list[Part]:
        others = Text("Other capacities", "その他の耐力") if self.case.verdicts else Text("Capacities", "耐力")
        outline = (
            (Text("Section", "断面"), self._section),
            (Text("Loads and section forces", "荷重と断面力"), self._forces),
            (Text("Checks", "照査"), self._structural),
            (others, self._capacities),
            (Text("Plane-section analysis", "平面保持による解析"), self._plane_sections),
            (Text("Fatigue", "疲労"), self._fatigue),
            (
                Text("Moments by other rules, for comparison", "参考: 他の算定法によるモーメント"),
                lambda: self._work(self.steps),
            ),
        )
        parts = [Part(title(self.lang), list(items())) for title, items in outline]
        return [part for part in parts if part.items]
