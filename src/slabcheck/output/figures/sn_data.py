"""What an S-N diagram shows, whether in the terminal or in a file."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...analyses.fatigue import series
from ...analyses.fatigue.curves import ABE, MATSUI, METHODS, POINTS, PWRI, Method
from ...analyses.fatigue.series import CALCULATED_STRENGTHS, STRENGTH_KINDS, TESTED_STRENGTH, StrengthKind, WheelTest
from ...analyses.slab.geometry import PRESTRESSED, WET
from ...analyses.specimens import WHEEL_TESTED
from ...formulas.fatigue import CURVES, Curve, power_curve
from ...model.series import Fit
from ...model.text import Text
from ..views.page import Page
from .points import TestPoint

BAND = Text("Abe's ±5 % band", "阿部式の ±5 %")
CALCULATED = Text("Calculated life", "計算寿命")
_SYMBOLS = {method.name: kind.symbol for kind in CALCULATED_STRENGTHS for method in kind.methods}


class SnCurve(NamedTuple):
    """A published curve, or with no `method` the fitted one."""

    method: Method | None
    label: Text
    curve: Curve
    wet: bool = False

    @property
    def has_band(self) -> bool:
        return self.method is ABE


class SnDiagram(NamedTuple):
    """Curves with tests on them, whose S is over one `strength`; or with no tests, the slabs' calculated lives."""

    curves: Sequence[SnCurve]
    """The one that belongs to the tests comes first."""
    strength: StrengthKind | None
    tests: Sequence[TestPoint]
    calculated: Sequence[tuple[SnCurve, float, float]] = ()
    """Each life N and its S, with the curve that it was read from."""

    def limits(self, decades_beyond: int) -> tuple[int, int, float, float]:
        """Find the range of log N and that of S: about the tests if there are any, else wide enough for any slab."""
        N, S = np.reshape([point[:2] for point in self.tests] or [life[1:] for life in self.calculated], (-1, 2)).T
        logs = np.log10(N if len(N) else [1e3, 1e9])
        low, high = max(int(np.floor(logs.min())) - decades_beyond, 0), int(np.ceil(logs.max())) + decades_beyond
        if self.tests:
            return low, max(high, low + 2), S.min() / 1.35, S.max() * 1.35
        return min(low, 2), min(max(high, 10), 16), S.min(initial=0.18) / 1.15, S.max(initial=1) * 1.15


def _published(page: Page, methods: Sequence[Method]) -> list[SnCurve]:
    """List the curves of these methods that apply to any of the cases."""
    kinds = {(case.meets(WET), case.meets(PRESTRESSED)) for case in page.cases} or {(False, False)}
    found = []
    for method in methods:
        for wet in sorted({wet for wet, prestressed in kinds if method.for_prestress or not prestressed}):
            if curve := CURVES.get((method.name, "wet" if wet else "dry")):
                name = Text("{}, wet", "{}・湿潤").fill(method.author) if wet else method.author
                found.append(
                    SnCurve(method, Text("{} (P/{})", "{} (P/{})").fill(name, _SYMBOLS[method.name]), curve, wet)
                )
    return found


def _of_fit(page: Page, fit: Fit) -> SnDiagram:
    kind = STRENGTH_KINDS[fit.s_id]
    curves = _published(page, kind.methods)
    if fit.slope and fit.intercept:
        label = Text("Fit, m = {:.1f}", "回帰 m = {:.1f}").fill(fit.exponent)
        curves.insert(0, SnCurve(None, label, power_curve(fit.slope, fit.intercept)))
    tests = [
        TestPoint(
            float(p["passes"] or 1),
            float(p["s"] or 1),
            str(p["group"] or "") or None,
            bool(p["wet"]),
            bool(p["runout"]),
        )
        for p in fit.points
    ]
    return SnDiagram(curves, kind, tests)


def _of_tests(page: Page, kind: StrengthKind, tests: Sequence[WheelTest]) -> SnDiagram:
    """Over Pmax and Ps.max, the curves on Psx stand beside Abe's, as in that paper's figure 6."""
    own = _published(page, kind.methods)
    beside = _published(page, [MATSUI, PWRI]) if any(curve.method is ABE for curve in own) else []
    points = [
        TestPoint(test.passes_at(test.usual_load), test.s_at(test.usual_load, kind), test.group, test.wet, test.run_out)
        for test in series.having(kind, tests)
    ]
    return SnDiagram(own + beside, kind, points)


def _of_slabs(page: Page) -> SnDiagram:
    curves = _published(page, METHODS)
    lives = [
        (curve, N, S)
        for curve in curves
        for case in page.cases
        if curve.method and case.meets(WET) == curve.wet
        if (N := case.value(POINTS[curve.method.name].life)) and (S := case.value(POINTS[curve.method.name].s))
    ]
    return SnDiagram(curves, None, [], lives)


def sn_diagrams(page: Page) -> list[SnDiagram]:
    """Make the diagram of a fit; else one over the tested and one over a calculated strength; else the curves alone."""
    if (fit := page.summary.fit) and fit.points:
        return [_of_fit(page, fit)]
    tested = (case for case in page.cases if case.meets(WHEEL_TESTED))
    tests = [series.wheel_test(case.outcome.evaluator, case.row, case.name) for case in tested]
    kinds = (TESTED_STRENGTH, series.commonest(CALCULATED_STRENGTHS, tests))
    return [_of_tests(page, kind, tests) for kind in kinds if series.having(kind, tests)] or [_of_slabs(page)]


def fullest(diagrams: Sequence[SnDiagram]) -> SnDiagram:
    """Choose the first of the diagrams with the most tests and a curve, where there is room for only one."""
    return max(diagrams, key=lambda diagram: (len(diagram.tests), bool(diagram.curves)))
