"""A pier's moment-curvature curves."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from ...analyses.pier import confined, fibre
from ...formulas.number import Floats
from ...model.outcomes import Rows
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..views.page import Page
from ..views.pier import JRA_CONCRETE, JSCE_CONCRETE, curves
from .canvas import caption, legend_below

_MARKS = (
    (fibre.YIELD_CURVATURE, fibre.YIELD_MOMENT, "o", Text("First yield", "初降伏")),
    (fibre.ULTIMATE_CURVATURE, fibre.ULTIMATE_MOMENT, "s", Text("Ultimate", "終局")),
    (confined.CURVATURE, confined.MOMENT, "D", Text("Limit of confined concrete", "限界圧縮ひずみ時")),
)


def _points(rows: Rows) -> Floats:
    return np.array([(0, 0), *((row["curvature_per_m"], row["moment_knm"]) for row in rows)], float).T


def moment_curvature(page: Page, cases: Sequence[CaseResult], axes: Axes) -> None:
    """Draw each case in a colour: a full line for JSCE's concrete, and a dashed one for JRA's."""
    lang, any_confined = page.lang, False
    for case in cases:
        found = curves(case)
        (line,) = axes.plot(*_points(found.get(JSCE_CONCRETE, [])), label=caption(page.label(case)))
        if JRA_CONCRETE in found:
            axes.plot(*_points(found[JRA_CONCRETE]), "--", color=line.get_color())
            any_confined = True
    for concrete, style in ((JSCE_CONCRETE, "-"), (JRA_CONCRETE, "--")) if any_confined else ():
        axes.plot([], [], style, color="black", label=concrete(lang))
    for curvature, moment, marker, label in _MARKS:
        marks = np.array([(case.value(curvature), case.value(moment)) for case in cases], float)
        if not np.isnan(marks).all():
            axes.plot(*marks.T, marker, mfc="white", mec="black", label=label(lang))
    axes.set_title(Text("Moment and curvature, by plane sections", "曲げモーメントと曲率 (平面保持)")(lang))
    axes.set(
        xlabel=Text("Curvature (rad/m)", "曲率 (rad/m)")(lang),
        ylabel=Text("Moment (kN·m)", "曲げモーメント (kN·m)")(lang),
    )
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(axis="x", nbins=7)
    legend_below(axes)
