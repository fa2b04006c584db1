"""Tested against calculated values, about the line on which they would agree: for punching, and for stepped tests."""

from collections.abc import Callable, Sequence
from functools import partial
from math import log10

from matplotlib.axes import Axes

from ...analyses import punching
from ...analyses.fatigue.passes import PROGRAMME_PASSES
from ...analyses.fatigue.stepped import STEPPED_FAILURE_PASSES
from ...analyses.materials import TEST_STRENGTH
from ...analyses.punching import abe, beam
from ...analyses.slab.geometry import WET
from ...analyses.specimens import RUN_OUT, STEPPED
from ...engine.declare import Quantity
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..layout.numbers import fixed
from ..views.page import Page
from .canvas import Panel, legend_below
from .markers import Markers
from .points import TestPoint

_FORMULAS = {
    abe.ABE_MAX: Text("Abe, Ps.max", "阿部式 Ps.max"),
    abe.ABE_STATIC: Text("Abe, static", "阿部式 (静荷重)"),
    abe.ABE_RUNNING: Text("Abe, running", "阿部式 (走行荷重)"),
    punching.JSCE: Text("JSCE", "土木学会式"),
    beam.MATSUI_BEAM: Text("Matsui, Psx", "松井式 Psx"),
    beam.TAKEDA: Text("Takeda, 2Vbc", "竹田式 2Vbc"),
}
"""JRA's value is an allowable load, and so is not compared with a strength."""


def group_name(case: CaseResult) -> str | None:
    return str(case.given("group") or "") or None


def _against_line(axes: Axes, points: Sequence[TestPoint], markers: Markers, low: float, high: float) -> None:
    label = Text("Calculated = tested", "計算値 = 実験値")(markers.lang)
    markers.draw(axes, points)
    axes.plot([low, high], [low, high], color="black", linewidth=0.8, label=label)
    axes.set(xlim=(low, high), ylim=(low, high))
    axes.locator_params(nbins=5)
    legend_below(axes)


def _strengths(page: Page, cases: Sequence[CaseResult], capacity: Quantity, markers: Markers, axes: Axes) -> None:
    lang = page.lang
    points = [
        TestPoint(case.number(TEST_STRENGTH), calculated, group_name(case), case.meets(WET), case.meets(RUN_OUT))
        for case in cases
        if (calculated := case.value(capacity))
    ]
    _against_line(axes, points, markers, 0, 1.2 * max(max(point.x, point.y) for point in points))
    title = _FORMULAS[capacity](lang)
    ratios = page.summary.statistics().get(punching.RATIOS_TO_TEST[capacity])
    if ratios and ratios.count > 1:
        scatter = Text("Calc./test {}, CoV {}", "計算/実験 {}、変動係数 {}")
        title += "\n" + scatter.fill(fixed(ratios.mean, 2), f"{ratios.cov:.2f}")(lang)
    axes.set_title(title, fontsize="medium")
    axes.set(xlabel=Text("Tested (kN)", "実験値 (kN)")(lang), ylabel=Text("Calculated (kN)", "計算値 (kN)")(lang))


def punching_panels(page: Page) -> list[Panel]:
    """Make a panel for each formula that has a value for some tested specimen."""
    # A fatigue test that was survived says nothing of a static strength.
    cases = [case for case in page.having(TEST_STRENGTH) if not case.meets(RUN_OUT & STEPPED)]
    markers = Markers(map(group_name, cases), page.lang)
    answered = [capacity for capacity in _FORMULAS if any(case.value(capacity) for case in cases)]
    return [partial(_strengths, page, cases, capacity, markers) for capacity in answered]


def lives(
    cases: Sequence[CaseResult], series_of: Callable[[CaseResult], str | None], markers: Markers, axes: Axes
) -> None:
    """Draw the tested against the calculated log N of stepped tests, as in Takeda's figure 4."""
    lang = markers.lang
    points = [
        TestPoint(
            log10(case.number(PROGRAMME_PASSES)),
            log10(case.number(STEPPED_FAILURE_PASSES)),
            series_of(case),
            case.meets(WET),
            case.meets(RUN_OUT),
        )
        for case in cases
    ]
    logs = [value for point in points for value in (point.x, point.y)]
    margin = max(0.5, 0.15 * (max(logs) - min(logs)))
    _against_line(axes, points, markers, min(logs) - margin, max(logs) + margin)
    axes.set(
        title=Text("Tested and calculated life", "疲労寿命の実験値と計算値")(lang),
        xlabel=Text("log N, tested", "log N (実験値)")(lang),
        ylabel=Text("log N, calculated", "log N (計算値)")(lang),
    )
