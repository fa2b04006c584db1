"""A whole deck's cross-section, to scale. x runs from the left edge and y up from the slab's top, in mm."""

from itertools import pairwise
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle

from ...analyses.design.load_cases import collision_figures
from ...analyses.design.overhang import LEFT, RIGHT, Overhang
from ...analyses.slab.geometry import END, THICKNESS
from ...formulas.takeoff import HAUNCH_RUN
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from .drafting import CONCRETE, Point, dimension

_WEB = 220
"""How much of a girder is drawn."""
_PARAPET_HALF, _LEAST_PARAPET = 125, 500


class Edge(NamedTuple):
    """One side. Its lengths are from its own edge, and 0 for what it does not have."""

    overhang: float
    kerb_width: float
    kerb_height: float
    footway_width: float
    footway_depth: float
    parapet_offset: float
    parapet_top: float
    barrier_top: float

    @property
    def to_carriageway(self) -> float:
        return self.kerb_width + self.footway_width

    @property
    def top(self) -> float:
        return max(self.kerb_height, self.footway_depth, self.parapet_top, self.barrier_top)


class Outline(NamedTuple):
    girders: int
    spacing: float
    flange: float
    haunch: float
    thickness: float
    pavement: float
    left: Edge
    right: Edge
    end: bool
    """At a girder end the slab is thickened by the haunch throughout."""

    @property
    def width(self) -> float:
        return self.left.overhang + self.right.overhang + (self.girders - 1) * self.spacing

    @property
    def centres(self) -> list[float]:
        return [self.left.overhang + k * self.spacing for k in range(self.girders)]

    @property
    def foot(self) -> float:
        return -self.thickness - self.haunch - _WEB

    def mirrored(self) -> "Outline":
        return self._replace(left=self.right, right=self.left)

    def _soffit(self) -> list[Point]:
        low = -self.thickness - self.haunch
        high, half = low if self.end else -self.thickness, self.flange / 2
        slope = min(HAUNCH_RUN * self.haunch, self.spacing / 2 - half)
        steps = ((-half - slope, high), (-half, low), (half, low), (half + slope, high))
        between = [(centre + x, y) for centre in self.centres for x, y in steps]
        return [(0, high), *between[1:-1], (self.width, high)]

    def slab(self, axes: Axes) -> None:
        """The concrete and the girders."""

        def kerb(edge: Edge) -> list[Point]:
            top = edge.kerb_height * bool(edge.kerb_width)
            return [(0, top), (edge.kerb_width, top), (edge.kerb_width, 0)]

        upper = [*kerb(self.left), *((self.width - x, y) for x, y in reversed(kerb(self.right)))]
        axes.add_patch(Polygon([*upper, *reversed(self._soffit())], facecolor=CONCRETE, edgecolor="black", lw=0.8))
        for centre in self.centres:
            under = self.foot + _WEB
            axes.add_patch(Rectangle((centre - self.flange / 2, under - 25), self.flange, 25, color="#444444", lw=0))
            axes.plot([centre] * 2, [under, self.foot], color="#444444", linewidth=1.8, solid_capstyle="butt")

    def body(self, axes: Axes) -> None:
        """The slab, and what stands on it."""
        start, end = self.left.to_carriageway, self.width - self.right.to_carriageway
        axes.add_patch(Rectangle((start, 0), end - start, self.pavement, color="#8c8c8c", linewidth=0))
        for edge, origin, inward in ((self.left, 0, 1), (self.right, self.width, -1)):
            corner, parapet = (origin + inward * edge.kerb_width, 0), origin + inward * edge.parapet_offset
            if edge.footway_width:
                size = inward * edge.footway_width, edge.footway_depth
                axes.add_patch(Rectangle(corner, *size, facecolor="#c9c9c9", edgecolor="black", lw=0.5))
            if edge.parapet_top:
                half, base = min(edge.parapet_offset, _PARAPET_HALF), edge.kerb_height
                box = Rectangle((parapet - half, base), 2 * half, edge.parapet_top - base, fill=False, ls="--", lw=0.7)
                axes.add_patch(box)
            if edge.barrier_top:
                axes.plot([parapet] * 2, [edge.parapet_top, edge.barrier_top], "--", color="black", linewidth=0.9)
        self.slab(axes)


class CrossSection(NamedTuple):
    outline: Outline
    lang: Lang

    @property
    def limits(self) -> tuple[Point, Point]:
        deck = self.outline
        gap = 0.03 * deck.width
        return (-gap, deck.width + gap), (deck.foot - 2.6 * gap, self._above + gap)

    @property
    def _above(self) -> float:
        """The height of the dimensions over the deck."""
        return max(self.outline.left.top, self.outline.right.top) + 0.025 * self.outline.width

    def draw(self, axes: Axes) -> None:
        deck, gap = self.outline, 0.03 * self.outline.width
        deck.body(axes)
        for start, end in pairwise([0, *deck.centres, deck.width]):
            dimension(axes, (start, deck.foot - gap), (end, deck.foot - gap), f"{end - start:g}")
        dimension(axes, (0, deck.foot - 2.2 * gap), (deck.width, deck.foot - 2.2 * gap), f"{deck.width:g}")
        left, right = deck.left, deck.right
        marks = [
            0,
            left.kerb_width,
            left.to_carriageway,
            deck.width - right.to_carriageway,
            deck.width - right.kerb_width,
            deck.width,
        ]
        footway, carriageway = Text("footway ", "歩道 ")(self.lang), Text("carriageway ", "車道 ")(self.lang)
        for (start, end), name in zip(pairwise(marks), ("", footway, carriageway, footway, ""), strict=True):
            dimension(axes, (start, self._above), (end, self._above), f"{name}{end - start:g}")


def millimetres(case: CaseResult, name: str, scale: float = 1) -> float:
    return round(scale * case.number(name), 6)


def _edge(case: CaseResult, overhang: Overhang) -> Edge:
    side = overhang.side

    def given(name: str, scale: float = 1) -> float:
        return millimetres(case, side.value(name, or_none=True), scale)

    has_footway, has_barrier = case.meets(side.has_footway), case.meets(side.has_barrier)
    surfacing = given("footway_depth_mm") if has_footway else case.number("slab.pavement_mm")
    tops = [given("kerb_height_mm") + _LEAST_PARAPET] * bool(given("parapet_kn_m") or has_barrier)
    if case.meets(side.collides):
        tops.append(surfacing + millimetres(case, collision_figures(overhang)[1], 1000))
    if has_footway:
        tops.append(surfacing + millimetres(case, side.value("railing_height_m"), 1000))
    if case.meets(side.has_wind) and not has_barrier:
        tops.append(given("wind_height_m", 1000))
    return Edge(
        overhang=given("overhang_m", 1000),
        kerb_width=given("kerb_width_mm"),
        kerb_height=given("kerb_height_mm"),
        footway_width=given("footway_width_mm"),
        footway_depth=surfacing * has_footway,
        parapet_offset=given("parapet_offset_mm"),
        parapet_top=max(tops, default=0),
        barrier_top=given("wind_height_m", 1000) * has_barrier,
    )


def outline_of(case: CaseResult) -> Outline:
    return Outline(
        girders=int(case.number("deck.girders")),
        spacing=millimetres(case, "deck.spacing_m", 1000),
        flange=case.number("deck.flange_mm"),
        haunch=case.number("deck.haunch_mm"),
        thickness=case.number(THICKNESS),
        pavement=case.number("slab.pavement_mm"),
        left=_edge(case, LEFT),
        right=_edge(case, RIGHT),
        end=case.meets(END),
    )
