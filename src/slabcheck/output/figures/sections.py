"""A metre of slab and a pier, drawn to scale with their bars."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon, Rectangle

from ...analyses.design.parts import SECTIONS
from ...analyses.pier.fibre import section_of
from ...analyses.slab.bars import MAIN_BARS, Reinforcement
from ...analyses.slab.section import Section
from ...formulas.number import WIDTH
from ...model.bars import Bars
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from .canvas import COLOURS
from .drafting import CONCRETE, LETTERS, Drawing, Point, dimension

_ACROSS = Text("A metre of slab, across the {} (mm)", "{}に直角な断面 (幅 1 m、単位 mm)")
_PIER = Text("Section (mm); across the pier, bars are spread evenly", "断面 (mm)。幅方向の鉄筋位置は等間隔として図示")


class _DrawnLayer(NamedTuple):
    """Bars that are known only by their area have no diameters, and are drawn as a dashed line."""

    label: str
    height: float
    spacing: float
    diameters: tuple[float, ...]
    colour: str

    def draw(self, axes: Axes) -> None:
        count = max(1, int(WIDTH / self.spacing + 1e-9)) if self.diameters else 0
        for k in range(count):
            centre = WIDTH / 2 + (k - (count - 1) / 2) * self.spacing, self.height
            axes.add_patch(Circle(centre, self.diameters[k % len(self.diameters)] / 2, color=self.colour, linewidth=0))
        if not count:
            axes.plot([0, WIDTH], [self.height] * 2, "--", color=self.colour, linewidth=1.2)
        axes.text(WIDTH + 15, self.height, self.label, va="center", fontsize=LETTERS, color=self.colour)


class _Strip(NamedTuple):
    thickness: float
    depth: float
    hogging: bool
    layers: tuple[_DrawnLayer, ...]

    @property
    def limits(self) -> tuple[Point, Point]:
        return (-300, 1750), (-8, self.thickness + 8)

    def draw(self, axes: Axes) -> None:
        t, d = self.thickness, self.depth
        axes.add_patch(Rectangle((0, 0), WIDTH, t, facecolor=CONCRETE, edgecolor="black"))
        for layer in self.layers:
            layer.draw(axes)
        dimension(axes, (-100, 0), (-100, t), f"t = {t:g}")
        dimension(axes, (-25, 0 if self.hogging else t), (-25, d if self.hogging else t - d), f"d = {d:.5g}")


def _layer(name: str, bars: object, area: float, height: float, colour: str) -> _DrawnLayer:
    if not isinstance(bars, Bars):
        return _DrawnLayer(f"{name} {area:.0f} mm²/m", height, 0, (), colour)
    diameters = tuple(size.diameter for size in bars.sizes)
    return _DrawnLayer(f"{name} {bars} ({area:.0f} mm²/m)", height, bars.spacing, diameters, colour)


def compression_bars(case: CaseResult, bars: Reinforcement) -> Bars | None:
    """Return a layer's own compression bars, or those that it borrows. None where only their area is known."""
    if bars.like and case.meets(bars.borrowed) and not any(map(case.given, bars.compression_keys)):
        return compression_bars(case, bars.like)
    return case.bars(bars.compression_keys)


def _strip(case: CaseResult, section: Section) -> _Strip:
    """Make the strip that is cut across this section's bars, with the slab the right way up."""
    bars, t = section.bars, case.number(section.thickness)
    hogging = case.meets(bars.part.hogging)

    def height(depth: float) -> float:
        return depth if hogging else t - depth

    As, d, As_, d_ = map(case.number, section.figures)
    layers = [_layer("As", case.bars(bars.keys), As, height(d), "black")]
    if As_:
        layers.append(_layer("As′", compression_bars(case, bars), As_, height(d_), "#666666"))
    over_girder = case.value("prestress.support_depth_mm") if hogging else None
    if (bars is MAIN_BARS or hogging) and (dp := over_girder or case.value("prestress.depth_mm")):
        spacing, area = case.number("prestress.spacing_mm"), case.number("prestress.area_mm2")
        layers.append(
            _DrawnLayer(f"Ap {area:g} mm² @{spacing:g}", t - dp, spacing, (2 * (area / np.pi) ** 0.5,), COLOURS[1])
        )
    return _Strip(t, d, hogging, tuple(layers))


def slab_sections(case: CaseResult, lang: Lang) -> Iterator[Drawing]:
    for section in SECTIONS.values():
        if case.value(section.depth):
            yield Drawing(_ACROSS.fill(section.bars.what)(lang), _strip(case, section))


class _DrawnPier(NamedTuple):
    column: float
    length: float
    width: float
    wall: float
    bars: tuple[tuple[float, float, float], ...]
    """Each one's x, y and diameter."""
    label: str

    @property
    def limits(self) -> tuple[Point, Point]:
        gap = 0.035 * self.length
        return (-4 * gap, self.length + 3 * gap), (-self.width / 2 - 1.5 * gap, self.width / 2 + 3.5 * gap)

    def draw(self, axes: Axes) -> None:
        column, length, width, wall, gap = self.column, self.length, self.width, self.wall, 0.035 * self.length
        left = [(0, width / 2), (column, width / 2), (column, wall / 2)]
        upper = [*left, *((length - x, y) for x, y in reversed(left))]
        axes.add_patch(Polygon([*upper, *((x, -y) for x, y in reversed(upper))], facecolor=CONCRETE, edgecolor="black"))
        for x, y, diameter in self.bars:
            axes.add_patch(Circle((x, y), diameter / 2, color="black", linewidth=0))
        dimension(axes, (0, width / 2 + 2 * gap), (length, width / 2 + 2 * gap), f"{length:g}")
        dimension(axes, (0, width / 2 + gap / 2), (column, width / 2 + gap / 2), f"{column:g}")
        dimension(axes, (-gap / 2, -width / 2), (-gap / 2, width / 2), f"{width:g}")
        axes.text(length / 2, -wall / 2 - gap / 3, self.label, ha="center", va="top", fontsize=LETTERS)


def pier_section(case: CaseResult, lang: Lang) -> Drawing:
    section, cases = section_of(case.outcome.evaluator, case.row), case.outcome.cases
    (_, column, _, length), (width, wall, _) = section.edges, section.widths
    rows, vertical = (cases.value(path, case.row) for path in ("pier.column.rows", "pier.wall.vertical"))
    layers = int(case.value("pier.wall.layers") or 1)

    def spread(reach: float, count: int) -> list[float]:
        return list(np.linspace(-reach, reach, count)) if count > 1 else [0.0]

    # The input places bars along the pier only, so across it they are spread evenly.
    reach = width / 2 - min(min(row["at_mm"] for row in rows), 0.3 * width)
    bars = [
        (x, y, row["bars"].diameter)
        for row in rows
        for y in spread(reach, int(row["bars"].number))
        for x in (row["at_mm"], length - row["at_mm"])
    ]
    in_wall = section.depths[(section.depths > column) & (section.depths < length - column)]
    bars += [(x, y, vertical.diameter) for x in in_wall for y in spread(0.3 * wall, layers)]
    return Drawing(
        _PIER(lang), _DrawnPier(column, length, width, wall, tuple(bars), f"t = {wall:g}, {layers} × {vertical}")
    )
