"""An overhang with its loads and dimensions, to scale. The right one is the left one's drawing, mirrored."""

from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ...analyses.design.load_cases import collision_figures
from ...analyses.design.overhang import RIGHT, Overhang
from ...formulas.overhang import CROWD_LOAD, RAIL_THRUST, WHEEL_FROM_KERB, WIND_PRESSURE
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from .canvas import COLOURS
from .drafting import LETTERS, Drawing, Point, arrow, dimension
from .outline import Outline, millimetres

_TITLE = Text("{}: loads and dimensions (mm). The parapet is schematic", "{}の荷重と寸法 (mm)。高欄は模式図")
_NARROWEST = 5600
"""The drawing is at least so wide, to leave room for its labels."""
_BARRIER_DRAWN = 450
"""How much of a noise barrier is drawn above its parapet."""


class _Loads(NamedTuple):
    """`outline` has this side on its left. A load that the side does not have is 0."""

    outline: Outline
    mirrored: bool
    lang: Lang
    root: float
    wheel_load: float
    wheel_width: float
    parapet_weight: float
    collision_load: float
    collision_height: float
    wind_height: float

    @property
    def _right(self) -> float:
        edge = self.outline.left
        return max(edge.overhang + 0.5 * self.outline.spacing, edge.to_carriageway + 1200, _NARROWEST)

    @property
    def _gap(self) -> float:
        return 0.028 * self._right

    @property
    def limits(self) -> tuple[Point, Point]:
        left, top = (
            -3.2 * self._gap,
            max(self.outline.left.top + 2.2 * self._gap, self.outline.pavement + 4 * self._gap),
        )
        return (self._right, left) if self.mirrored else (left, self._right), (self.outline.foot - 2.6 * self._gap, top)

    def _inward(self, axes: Axes, start: float, y: float, words: Text) -> None:
        """A horizontal load towards the edge, with its words on the inner side."""
        ha, offset = ("right", -3) if self.mirrored else ("left", 3)
        arrow(axes, (start + 2 * self._gap, y), (start, y), words(self.lang), (offset, 0), ha=ha, va="center")

    def _loads(self, axes: Axes) -> None:
        deck, edge, gap = self.outline, self.outline.left, self._gap
        at, tread = edge.to_carriageway + 1000 * WHEEL_FROM_KERB, deck.pavement + 0.4 * gap
        corner = at - self.wheel_width / 2, deck.pavement
        axes.add_patch(Rectangle(corner, self.wheel_width, 0.4 * gap, color=COLOURS[1], alpha=0.5, lw=0))
        arrow(
            axes,
            (at, tread + 1.8 * gap),
            (at, tread),
            f"P = {self.wheel_load:g} kN",
            ha="right" if self.mirrored else "left",
        )
        if self.parapet_weight:
            x = edge.parapet_offset
            arrow(axes, (x, edge.top + 1.2 * gap), (x, edge.top), f"{self.parapet_weight:g} kN/m")
        face, surface = 2 * edge.parapet_offset, edge.footway_depth or deck.pavement
        thrusts = []
        if self.collision_load:
            words = Text("collision {:g} kN/m, {:g} up", "衝突 {:g} kN/m (高さ {:g})")
            thrusts.append((surface + self.collision_height, words.fill(self.collision_load, self.collision_height)))
        if edge.footway_width:
            x = edge.kerb_width + edge.footway_width / 2
            crowd = Text("crowd {:g} kN/m²", "群集 {:g} kN/m²").fill(CROWD_LOAD)(self.lang)
            arrow(axes, (x, surface + 1.4 * gap), (x, surface), crowd)
            thrusts.append((edge.parapet_top, Text("rail {:g} kN/m", "高欄推力 {:g} kN/m").fill(RAIL_THRUST)))
        if self.wind_height:
            words = Text("wind {:g} kN/m², to {:g} up", "風 {:g} kN/m² (高さ {:g} まで)")
            thrusts.append((edge.top - 0.5 * gap * bool(edge.barrier_top), words.fill(WIND_PRESSURE, self.wind_height)))
        last = 0.0
        for y, words in sorted(thrusts):
            last = max(y, last + 0.9 * gap)
            self._inward(axes, face, last, words)

    def _dimensions(self, axes: Axes) -> None:
        deck, edge, gap = self.outline, self.outline.left, self._gap
        wheel, thickness = edge.to_carriageway + 1000 * WHEEL_FROM_KERB, deck.thickness
        levels = [deck.foot - share * gap for share in (0.3, 1.3, 2.3)]
        if wheel < self.root:
            dimension(axes, (wheel, levels[0]), (self.root, levels[0]), f"L′ = {self.root - wheel:.5g}")
        dimension(axes, (0, levels[1]), (self.root, levels[1]), f"l = {self.root:g}")
        dimension(axes, (0, levels[2]), (edge.overhang, levels[2]), f"{edge.overhang:g}")
        axes.plot([self.root] * 2, [levels[1], 0], "-.", color="black", linewidth=0.5)
        x = -(1.2 if self.mirrored else 0.4) * gap
        dimension(axes, (x, -thickness), (x, 0), f"{thickness:g}")
        dimension(axes, (x, 0), (x, edge.kerb_height), f"{edge.kerb_height:g}")
        dimension(axes, (0, 0.1 * edge.kerb_height), (edge.kerb_width, 0.1 * edge.kerb_height), f"{edge.kerb_width:g}")
        sizes = Text("pavement {:g}, haunch {:g}, flange {:g}", "舗装厚 {:g}、ハンチ高 {:g}、上フランジ幅 {:g}")
        words = sizes.fill(deck.pavement, deck.haunch, deck.flange)(self.lang)
        if edge.footway_width:
            words += Text(", footway {:g} deep", "、歩道高 {:g}").fill(edge.footway_depth)(self.lang)
        axes.text(self._right, levels[2], words, fontsize=LETTERS, ha="left" if self.mirrored else "right")

    def draw(self, axes: Axes) -> None:
        self.outline.body(axes)
        self._loads(axes)
        self._dimensions(axes)


def overhang_loads(case: CaseResult, outline: Outline, overhang: Overhang, lang: Lang) -> Drawing:
    """`outline` has this overhang on its left."""
    side, edge, (load, height) = overhang.side, outline.left, collision_figures(overhang)
    collides, windy = case.meets(side.collides), case.meets(side.has_wind)
    barrier = case.number(side.value("noise_barrier_kn_m")) if edge.barrier_top else 0
    drawn = edge._replace(barrier_top=min(edge.barrier_top, edge.parapet_top + _BARRIER_DRAWN))
    shape = _Loads(
        outline=outline._replace(left=drawn),
        mirrored=overhang is RIGHT,
        lang=lang,
        root=millimetres(case, overhang.root, 1000),
        wheel_load=case.number("wheel.load_kn"),
        wheel_width=case.number("wheel.width_mm"),
        parapet_weight=case.number(side.value("parapet_kn_m", or_none=True)) + barrier,
        collision_load=case.number(load) if collides else 0,
        collision_height=millimetres(case, height, 1000) if collides else 0,
        wind_height=millimetres(case, side.value("wind_height_m"), 1000) if windy else 0,
    )
    return Drawing(_TITLE.fill(overhang.part.title)(lang), shape)
