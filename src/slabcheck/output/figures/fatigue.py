"""The figures of `fatigue`: the load steps with the falling strength, and the damage by axle load."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import StrMethodFormatter

from ...analyses.fatigue.curves import METHODS
from ...analyses.fatigue.passes import PROGRAMME_PASSES
from ...analyses.fatigue.stepped import STEPPED_FAILURE_LOAD, STEPPED_FAILURE_PASSES
from ...analyses.slab.geometry import WET
from ...analyses.specimens import RUN_OUT, WHEEL_TESTED
from ...formulas.stepped import KNEE, strength_kept
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..views.fatigue import axle_loads
from ..views.page import Page, alike
from ..views.wheel_tests import history_of, loads_of
from . import agreement, sn
from .canvas import COLOURS, Panel, caption, legend_below
from .markers import Markers
from .points import TestPoint
from .sn_data import fullest, sn_diagrams

_GREY = "#777777"
_WIDEST_LINEAR = 30
"""Tests whose lengths differ by more than this factor are drawn on a logarithmic scale."""


def sn_chart(page: Page, axes: Axes) -> None:
    """Draw one S-N diagram, for the book."""
    diagram = fullest(sn_diagrams(page))
    sn.draw_diagram(diagram, sn.markers_for([diagram], page.lang), page.lang, axes)


def _falling_strength(case: CaseResult) -> list[tuple[float, float]]:
    """List the corners of the line of strength over passes, up to the calculated failure."""
    corners: list[tuple[float, float]] = []
    for step in case.table("strength_loss"):
        start, count, V, S, life = (
            float(step[field] or 0) for field in ("start_passes", "passes", "strength_kn", "s", "life_passes")
        )
        corners += [(start + n, V * min(strength_kept(S, n, life), 1)) for n in (0, min(count, KNEE * life), count)]
    return corners


def _series_namer(page: Page, cases: Sequence[CaseResult]) -> Callable[[CaseResult], str | None]:
    """Name a case's series by its group. A few cases that have no groups go by their own names."""
    if len(cases) == 1:
        return lambda _: None
    named = len(cases) <= len(COLOURS) and not any(map(agreement.group_name, cases))
    return page.label if named else agreement.group_name


def _calculated_failures(page: Page, cases: Sequence[CaseResult], markers: Markers, axes: Axes) -> None:
    """Draw each distinct line of strength once, to the cross at which it meets the load."""
    lang, series_of = page.lang, _series_namer(page, cases)
    for same in alike(cases, history_of):
        case, names = same[0], {series_of(case) for case in same}
        colour = markers.colour(*names) if len(names) == 1 else "black"
        failure, load = case.number(STEPPED_FAILURE_PASSES), case.number(STEPPED_FAILURE_LOAD)
        axes.plot(*np.transpose(_falling_strength(case)), "--", color=colour, linewidth=1)
        axes.plot(failure, load, "x", color=colour, ms=7, mew=1.6, zorder=4)
        if failure > (end := case.number(PROGRAMME_PASSES)):
            axes.plot([end, failure], [load, load], ":", color=_GREY, linewidth=1)
    axes.plot([], [], "--", color="black", linewidth=1, label=Text("Strength, 2Vbc", "耐力 2Vbc")(lang))
    axes.plot([], [], "x", color="black", ms=7, mew=1.6, label=Text("Calculated failure", "計算破壊点")(lang))


def load_steps(page: Page, cases: Sequence[CaseResult], markers: Markers, axes: Axes) -> None:
    """Draw the steps with the tested and the calculated failures, as in Takeda's figures 2 and 3."""
    lang, series_of = page.lang, _series_namer(page, cases)
    tested = [case for case in cases if case.meets(WHEEL_TESTED)]
    ends = [
        TestPoint(
            case.number(PROGRAMME_PASSES), loads_of(case)[-1], series_of(case), case.meets(WET), case.meets(RUN_OUT)
        )
        for case in tested
    ]
    markers.draw(axes, ends)
    for name in dict.fromkeys(markers.label(series_of(case)) for case in cases if case not in tested):
        own = next(case for case in cases if markers.label(series_of(case)) == name)
        if len(markers.names) > 1 and name not in axes.get_legend_handles_labels()[1]:
            axes.plot([], [], "x--", color=markers.colour(series_of(own)), linewidth=1, label=name)
    programmes = {tuple((step["load_kn"], step["passes"]) for step in case.table("steps")): None for case in cases}
    for number, steps in enumerate(programmes):
        loads, passes = np.array(steps, float).T
        label = None if number else Text("Wheel load", "輪荷重")(lang)
        axes.stairs(loads, np.append(0, np.cumsum(passes)), baseline=None, color=_GREY, linewidth=1.2, label=label)
    _calculated_failures(page, cases, markers, axes)
    lengths = [case.number(passes) for case in cases for passes in (PROGRAMME_PASSES, STEPPED_FAILURE_PASSES)]
    if max(lengths) > _WIDEST_LINEAR * min(lengths):
        sn.powers_of_ten(axes)
        axes.set_xlim(min(lengths) / 10, max(lengths) * 10)
    else:
        axes.set_xlim(0, 1.12 * max(lengths))
        axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
        axes.locator_params(axis="x", nbins=4)
    axes.set_ylim(0, 1.1 * axes.dataLim.y1)
    title = (
        Text("Load steps and failure", "載荷段階と破壊点")(lang) if len(cases) > 1 else caption(page.label(cases[0]))
    )
    axes.set(title=title, xlabel=sn.PASSES(lang), ylabel=Text("Load (kN)", "荷重 (kN)")(lang))
    legend_below(axes)


def stepped_panels(page: Page, cases: Sequence[CaseResult], with_lives: bool) -> list[Panel]:
    """Make the panel of these cases' steps, and `with_lives` that of their tested against their calculated lives."""
    series_of = _series_namer(page, cases)
    markers, tested = Markers(map(series_of, cases), page.lang), [case for case in cases if case.meets(WHEEL_TESTED)]
    panels: list[Panel] = [partial(load_steps, page, cases, markers)] if cases else []
    return [*panels, partial(agreement.lives, tested, series_of, markers)] if tested and with_lives else panels


def damage(page: Page, case: CaseResult, axes: Axes) -> None:
    """Draw each axle load's share of the axles, and of the damage on each curve."""
    lang, rows = page.lang, case.table("damage")
    counts = np.array([row["per_day"] for row in rows], float)
    bars = [(100 * counts / counts.sum(), "#bbbbbb", Text("Axles", "軸数"))]
    for method, colour in zip(METHODS, COLOURS, strict=False):
        if (field := f"{method.name}_percent") in rows[0]:
            label = Text("Damage, {}", "損傷 ({})").fill(method.author)
            bars.append((np.array([row[field] for row in rows], float), colour, label))
    at, width = np.arange(len(rows)), 0.8 / len(bars)
    for number, (shares, colour, label) in enumerate(bars):
        axes.bar(at - 0.4 + (number + 0.5) * width, shares, width, color=colour, label=label(lang))
    axes.set_xticks(at, [axle_loads(row).replace(" - ", "-\n") for row in rows], fontsize="small")
    axes.set_title(Text("{}: damage by axle", "{}: 軸重別の損傷").fill(caption(page.label(case), 28))(lang))
    axes.set(
        xlabel=Text("Axle load (kN)", "軸重 (kN)")(lang), ylabel=Text("Share (%)", "割合 (%)")(lang), ylim=(0, 100)
    )
    axes.grid(False, axis="x")
    legend_below(axes)
