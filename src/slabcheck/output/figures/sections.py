"""Sections, drawn to scale with their bars."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon, Rectangle

from ...analyses.design.parts import PARTS
from ...analyses.pier.fibre import section_of
from ...formulas.number import WIDTH
from ...model.bars import Bars
from ...model.keys import LAYERS
from ...model.text import Lang, Text
from ..cases.shown import Shown
from .canvas import COLOURS

_CONCRETE = {"facecolor": "#ececec", "edgecolor": "black", "linewidth": 1}


def _dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float], text: str) -> None:
    axes.annotate("", start, end, arrowprops={"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0, "linewidth": 0.7})
    upright, middle = start[0] == end[0], ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    style = {"ha": "right", "va": "center", "rotation": 90} if upright else {"ha": "center", "va": "bottom"}
    axes.annotate(text, middle, (-1, 0) if upright else (0, 1), textcoords="offset points", fontsize=8.5, **style)


def _frame(axes: Axes, title: str, xlim: tuple[float, float], ylim: tuple[float, float]) -> None:
    axes.set(aspect="equal", xlim=xlim, ylim=ylim)
    axes.set_title(title, fontsize=10, loc="left")
    axes.set_axis_off()


def _layer(axes: Axes, bars: object, area: float, y: float, label: str, colour: str = "black") -> None:
    """Bars that are known only by their area are drawn as a dashed line."""
    if isinstance(bars, Bars):
        count = int(WIDTH / bars.spacing + 1e-9)
        for k in range(count):
            x = WIDTH / 2 + (k - (count - 1) / 2) * bars.spacing
            axes.add_patch(Circle((x, y), bars.sizes[k % len(bars.sizes)].diameter / 2, color=colour, linewidth=0))
    else:
        axes.plot([0, WIDTH], [y, y], "--", color=colour, linewidth=1.2)
    axes.text(
        WIDTH + 15,
        y,
        f"{label} {bars or ''} ({area:.0f} mm²/m)".replace("  ", " "),
        va="center",
        fontsize=8.5,
        color=colour,
    )


def slab_section(case: Shown, layer: str, lang: Lang, axes: Axes) -> None:
    """Cut across this layer's bars, with the slab the right way up."""
    t = case.number("slab.thickness_mm")
    hogging = layer == "support" or (layer == "main" and case.given("slab.support") == "cantilever")
    source = "rebar.main" if layer == "support" and case.meets(PARTS[layer].bars.borrowed) else f"rebar.{layer}"

    def height(depth: float) -> float:
        return depth if hogging else t - depth

    As, d, As_, d_ = map(case.number, PARTS[layer].section.figures)
    axes.add_patch(Rectangle((0, 0), WIDTH, t, **_CONCRETE))  # type: ignore[arg-type]
    _layer(axes, case.given(f"{source}.bars"), As, height(d), "As")
    if As_:
        listed = case.given(f"rebar.{layer}.compression") or case.given(f"{source}.compression")
        _layer(
            axes,
            None if case.given(f"rebar.{layer}.compression_area_mm2") else listed,
            As_,
            height(d_),
            "As′",
            "#666666",
        )
    if layer == "main" and (dp := case.value("prestress.depth_mm")):
        spacing, area = case.value("prestress.spacing_mm") or WIDTH, case.value("prestress.area_mm2") or 0
        count = max(1, int(WIDTH / spacing))
        for x in WIDTH / 2 + (np.arange(count) - (count - 1) / 2) * spacing:
            axes.add_patch(Circle((x, height(dp)), (area / np.pi) ** 0.5, color=COLOURS[1], linewidth=0))
        axes.text(WIDTH + 15, height(dp), f"Ap {area:g} mm² @{spacing:g}", va="center", fontsize=8.5, color=COLOURS[1])
    _dimension(axes, (-90, 0), (-90, t), f"t = {t:g}")
    _dimension(axes, (-25, height(0)), (-25, height(d)), f"d = {d:.5g}")
    _dimension(axes, (0, t + 22), (WIDTH, t + 22), str(WIDTH))
    _frame(
        axes, Text("Across the {} (mm)", "{}に直角な断面 (mm)").fill(LAYERS[layer])(lang), (-140, 1480), (-10, t + 65)
    )


def pier_section(case: Shown, lang: Lang, axes: Axes) -> None:
    sheet = case.outcome.sheet
    section = section_of(sheet, case.row)
    (_, column, _, length), (width, wall, _) = section.edges, section.widths
    upper = [(x, w / 2) for k, w in enumerate(section.widths) for x in section.edges[k : k + 2]]
    axes.add_patch(Polygon([*upper, *((x, -y) for x, y in reversed(upper))], **_CONCRETE))  # type: ignore[arg-type]
    rows = case.outcome.cases.value("pier.column.rows", case.row)
    # The input places bars along the pier only, so across it they are spread evenly.
    edge = min(min(row["at_mm"] for row in rows), 0.3 * width)
    for row in rows:
        count = int(row["bars"].number)
        for y in np.linspace(edge - width / 2, width / 2 - edge, count) if count > 1 else [0.0]:
            for x in (row["at_mm"], length - row["at_mm"]):
                axes.add_patch(Circle((x, y), row["bars"].diameter / 2, color="black", linewidth=0))
    vertical, layers = (
        case.outcome.cases.value("pier.wall.vertical", case.row),
        int(case.value("pier.wall.layers") or 1),
    )
    for x in section.depths[(section.depths > column) & (section.depths < length - column)]:
        for y in np.linspace(-0.3 * wall, 0.3 * wall, layers) if layers > 1 else [0.0]:
            axes.add_patch(Circle((x, y), vertical.diameter / 2, color="black", linewidth=0))
    gap = 0.035 * length
    _dimension(axes, (0, width / 2 + 2 * gap), (length, width / 2 + 2 * gap), f"{length:g}")
    _dimension(axes, (0, width / 2 + gap / 2), (column, width / 2 + gap / 2), f"{column:g}")
    _dimension(axes, (-gap / 2, -width / 2), (-gap / 2, width / 2), f"{width:g}")
    axes.text(
        length / 2, -wall / 2 - gap / 3, f"t = {wall:g}, {layers} × {vertical}", ha="center", va="top", fontsize=8.5
    )
    title = Text(
        "Section (mm); across the pier, bars are spread evenly", "断面 (mm)。幅方向の鉄筋位置は等間隔として図示"
    )
    _frame(axes, title(lang), (-2 * gap, length + gap), (-width / 2 - 1.5 * gap, width / 2 + 3.5 * gap))
