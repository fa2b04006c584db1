"""A pier's moment-curvature curve."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from ...model.text import Text
from ..cases.shown import Shown
from ..views.page import Page
from .canvas import caption


def moment_curvature(page: Page, cases: Sequence[Shown], axes: Axes) -> None:
    lang = page.lang
    for case in cases:
        points = [
            (0, 0),
            *((point["curvature_per_m"], point["moment_knm"]) for point in case.table("moment_curvature")),
        ]
        axes.plot(*np.array(points, float).T, label=caption(page.label(case)))
    for name, marker, label in (
        ("yield", "o", Text("First yield", "初降伏")),
        ("ultimate", "s", Text("Ultimate", "終局")),
    ):
        marks = np.array(
            [(case.value(f"{name}_curvature_per_m"), case.value(f"{name}_moment_knm")) for case in cases], float
        )
        if not np.isnan(marks).all():
            axes.plot(*marks.T, marker, mfc="white", mec="black", label=label(lang))
    axes.set_title(Text("Moment and curvature, by plane sections", "モーメントと曲率 (平面保持)")(lang))
    axes.set(
        xlabel=Text("Curvature (rad/m)", "曲率 (rad/m)")(lang),
        ylabel=Text("Moment (kN·m)", "曲げモーメント (kN·m)")(lang),
    )
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(axis="x", nbins=7)
    axes.legend(loc="lower right")
