"""The figures of `impact`: the moments over the span, and the measured impact factor over the amplitude."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes

from ...analyses import impact
from ...analyses.impact import MEASURED_AMPLITUDE, MEASURED_IMPACT_FACTOR, MOMENTS
from ...analyses.slab.geometry import WET
from ...analyses.slab.loads import ACROSS, AMPLITUDE, CODE_IMPACT, DYNAMIC_FACTOR, Direction, L, P
from ...engine.declare import Quantity
from ...engine.outcome import BatchOutcome
from ...formulas.number import Floats
from ...model.text import Text
from ...reading.inputs import Inputs
from ..cases.case_result import CaseResult
from ..views.page import Page
from .agreement import group_name
from .canvas import COLOURS, Panel, legend_below
from .markers import Markers
from .points import TestPoint

_MOST_AMPLITUDES = 3
_CODE = Text("Code", "道示式")


def _swept(settings: dict[str, object], path: str, values: Floats) -> dict[str, Floats]:
    """Run the analysis over a range of one key, so that a figure's lines come from the analysis itself."""
    (cases,) = Inputs(settings=settings, sweeps={path: values.tolist()}).batches()
    return BatchOutcome.of(cases, impact.ANALYSIS).values


class _MomentPanels:
    """The moments over the span, for the first case's wheel load. The cases with that load are marked."""

    def __init__(self, page: Page, cases: Sequence[CaseResult]) -> None:
        self.lang, self.load = page.lang, cases[0].number(P)
        self.cases = [case for case in cases if case.number(P) == self.load]
        own = [case.number(L) for case in self.cases]
        self.spans = np.linspace(min(2, *own), max(6, *own), 81)
        amplitudes = sorted({amplitude for case in self.cases if (amplitude := case.value(AMPLITUDE))})
        self.steady = self._lines({})
        self.vibrating = {Kv: self._lines({"impact.amplitude_percent": Kv}) for Kv in amplitudes[-_MOST_AMPLITUDES:]}

    def _lines(self, more: dict[str, object]) -> dict[str, Floats]:
        return _swept({"wheel.load_kn": self.load, "basis": "measured", **more}, "slab.span_m", self.spans)

    def _finish(self, axes: Axes, title: Text, direction: Direction, marked: Quantity) -> None:
        lang = self.lang
        marks = np.array([(case.number(L), case.value(marked)) for case in self.cases], float)
        axes.plot(*marks.T, "o", color="black", ms=4, label=Text("Cases", "各ケース")(lang))
        axes.set(title=title.fill(direction.what)(lang), xlabel=Text("Span L (m)", "支間 L (m)")(lang), ylim=(0, None))
        axes.set_ylabel(Text("Moment (kN·m/m), P = {:g} kN", "モーメント (kN·m/m)、P = {:g} kN").fill(self.load)(lang))
        legend_below(axes)

    def beside_plate_theory(self, direction: Direction, axes: Axes) -> None:
        """Draw the code's moment beside plate theory, with and without impact, as in Minakuchi's figure 2."""
        by_rule, lines, raised = MOMENTS[direction], self.steady, 1 + self.steady[CODE_IMPACT]
        axes.plot(self.spans, lines[by_rule.code], color="black", label=_CODE(self.lang))
        for moments, dashes, name in (
            (lines[by_rule.plate] * raised, "-", Text("Plate × (1 + i)", "版理論 × (1 + i)")),
            (
                lines[by_rule.plate_worst] * raised,
                ":",
                Text("Plate × (1 + i), worst position", "版理論 × (1 + i)、最不利載荷"),
            ),
            (lines[by_rule.plate], "--", Text("Plate, no impact", "版理論 (衝撃なし)")),
        ):
            axes.plot(self.spans, moments, dashes, color=COLOURS[0], linewidth=1.2, label=name(self.lang))
        self._finish(axes, Text("Plate theory, {}", "版理論との比較 ({})"), direction, by_rule.code)

    def near_a_joint(self, direction: Direction, axes: Axes) -> None:
        """Draw the code's moment beside those that each amplitude raises, as in Minakuchi's figure 3."""
        by_rule = MOMENTS[direction]
        axes.plot(self.spans, self.steady[by_rule.code], color="black", label=_CODE(self.lang))
        rules = ((by_rule.dynamic, "-", Text("Dynamic", "動的影響")), (by_rule.band, "--", Text("Band", "振幅区分")))
        for colour, (amplitude, lines) in zip(COLOURS[1:], self.vibrating.items(), strict=False):
            for moment, dashes, name in (rule for rule in rules if rule[0] in lines):
                label = f"{name(self.lang)}, Kv = {amplitude:g} %"
                axes.plot(self.spans, lines[moment], dashes, color=colour, linewidth=1.2, label=label)
        self._finish(axes, Text("Near a joint, {}", "動的影響 ({})"), direction, by_rule.dynamic)

    def panels(self) -> list[Panel]:
        kinds = [self.beside_plate_theory, *([self.near_a_joint] if self.vibrating else [])]
        return [partial(draw, direction) for draw in kinds for direction in MOMENTS]


def _measured(page: Page, cases: Sequence[CaseResult], axes: Axes) -> None:
    """Draw the measured factors beside the code's and the dynamic one, as in Minakuchi's figure 7."""
    lang, span = page.lang, cases[0].number(L)
    points = [
        TestPoint(
            case.number(MEASURED_AMPLITUDE), case.number(MEASURED_IMPACT_FACTOR), group_name(case), case.meets(WET)
        )
        for case in cases
    ]
    Markers(map(group_name, cases), lang).draw(axes, points)
    amplitudes = np.linspace(1, min(100, max(45, *(point.x + 5 for point in points))), 200)
    lines = _swept({"slab.span_m": span}, "impact.amplitude_percent", amplitudes)
    label = Text("Dynamic factor α", "動的影響係数 α")(lang)
    axes.plot(amplitudes, lines[DYNAMIC_FACTOR], color="black", linewidth=1.2, label=label)
    label = Text("Code's i, L = {:g} m", "道示の i (L = {:g} m)").fill(span)(lang)
    axes.plot(amplitudes, lines[CODE_IMPACT], "--", color="#777777", linewidth=1.2, label=label)
    axes.set_title(Text("Measured impact factor", "実験衝撃係数と荷重振幅")(lang))
    axes.set(xlabel=Text("Load amplitude (%)", "荷重振幅 (%)")(lang), ylabel=Text("Impact factor", "衝撃係数")(lang))
    axes.set(xlim=(0, amplitudes[-1]), ylim=(min(0, axes.get_ylim()[0]), 1.1 * axes.get_ylim()[1]))
    legend_below(axes)


def panels(page: Page) -> list[Panel]:
    """Make the panels of the moments for slabs between girders, and one for the specimens that were measured."""
    measured = page.having(MEASURED_IMPACT_FACTOR)
    slabs = [case for case in page.having(ACROSS.code) if case not in measured]
    moments = _MomentPanels(page, slabs).panels() if slabs else []
    return [*moments, partial(_measured, page, measured)] if measured else moments
