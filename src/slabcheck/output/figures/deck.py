"""A whole deck's cross-section, to scale. x runs from the left edge and y up from the slab's top, in mm."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Polygon, Rectangle

from ...analyses.design.overhang import ROOT
from ...analyses.design.parts import DISTRIBUTION, LAYERED
from ...analyses.slab.geometry import END, THICKNESS
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..views.page import Page
from .canvas import COLOURS, Panel, caption
from .drafting import CONCRETE, LETTERS, Drawing, Point, bars_in_words, bars_of, dimension
from .sections import pier_section, slab_sections

_WHOLE = Text("Cross-section (mm)", "横断面図 (mm)")
_DETAIL = Text(
    "Overhang and first span, with the bars that are checked (mm). The parapet and the bars' lengths are schematic",
    "張出し部と端支間、照査する鉄筋 (mm)。高欄の形状と鉄筋の長さは模式図",
)
_WHEEL_FROM_KERB = 250
_NARROWEST = 3600
"""The detail is at least so wide, to leave room for its labels."""
_WEB = 220
"""How much of a girder is drawn."""


class _Outline(NamedTuple):
    girders: int
    spacing: float
    overhang: float
    flange: float
    haunch: float
    thickness: float
    pavement: float
    kerb_width: float
    kerb_height: float
    parapet_offset: float | None
    parapet_top: float
    end: bool
    """At a girder end the slab is thickened by the haunch throughout."""

    @property
    def width(self) -> float:
        return 2 * self.overhang + (self.girders - 1) * self.spacing

    @property
    def centres(self) -> list[float]:
        return [self.overhang + k * self.spacing for k in range(self.girders)]

    @property
    def foot(self) -> float:
        return -self.thickness - self.haunch - _WEB

    @property
    def limits(self) -> tuple[Point, Point]:
        gap = 0.03 * self.width
        return (-gap, self.width + gap), (self.foot - 1.4 * gap, self.parapet_top + 1.8 * gap)

    def _soffit(self) -> list[Point]:
        low = -self.thickness - self.haunch
        high, half = low if self.end else -self.thickness, self.flange / 2
        slope = min(3 * self.haunch, self.spacing / 2 - half)
        steps = ((-half - slope, high), (-half, low), (half, low), (half + slope, high))
        between = [(centre + x, y) for centre in self.centres for x, y in steps]
        return [(0, high), *between[1:-1], (self.width, high)]

    def body(self, axes: Axes) -> None:
        width, kerb, top = self.width, self.kerb_width, self.kerb_height * bool(self.kerb_width)
        left = [(0, top), (kerb, top), (kerb, 0)]
        upper = [*left, *((width - x, y) for x, y in reversed(left))]
        axes.add_patch(Rectangle((kerb, 0), width - 2 * kerb, self.pavement, color="#8c8c8c", linewidth=0))
        axes.add_patch(Polygon([*upper, *reversed(self._soffit())], facecolor=CONCRETE, edgecolor="black", lw=0.8))
        for centre in self.centres:
            under = self.foot + _WEB
            axes.add_patch(Rectangle((centre - self.flange / 2, under - 25), self.flange, 25, color="#444444", lw=0))
            axes.plot([centre] * 2, [under, self.foot], color="#444444", linewidth=1.8, solid_capstyle="butt")
        if self.parapet_offset is not None:
            half = min(self.parapet_offset, 125)
            for x in (self.parapet_offset, width - self.parapet_offset):
                box = Rectangle((x - half, top), 2 * half, self.parapet_top - top, fill=False, linestyle="--", lw=0.7)
                axes.add_patch(box)

    def draw(self, axes: Axes) -> None:
        self.body(axes)
        gap, marks = 0.03 * self.width, [0, *self.centres, self.width]
        for left, right in pairwise(marks):
            dimension(axes, (left, self.foot - gap), (right, self.foot - gap), f"{right - left:g}")
        above = self.parapet_top + 0.6 * gap
        dimension(axes, (0, above), (self.width, above), f"{self.width:g}")


class _Detail(NamedTuple):
    outline: _Outline
    lang: Lang
    root: float
    """From the edge."""
    wheel: tuple[float, float]
    """Its load and its width."""
    parapet: float
    collision: tuple[float, float]
    """Its load and its height."""
    bars: tuple[tuple[str, str, float], ...]
    """Each part's name, its bars in words, and their y."""
    dots: tuple[float, float] | None
    """The distribution bars' spacing and diameter."""

    @property
    def right(self) -> float:
        return max(self.outline.centres[1] + 0.12 * self.outline.spacing, _NARROWEST)

    @property
    def gap(self) -> float:
        return 0.035 * self.right

    @property
    def limits(self) -> tuple[Point, Point]:
        top = max(self.outline.parapet_top, self.outline.pavement + 3 * self.gap)
        return (-2.2 * self.gap, self.right), (self.outline.foot - 2.7 * self.gap, top + 2.2 * self.gap)

    def _arrow(self, axes: Axes, tail: Point, head: Point, text: str, **place: str) -> None:
        axes.annotate("", head, tail, arrowprops={"arrowstyle": "-|>", "color": COLOURS[1], "shrinkA": 0, "shrinkB": 0})
        axes.annotate(text, tail, (3, 0), textcoords="offset points", fontsize=LETTERS, color=COLOURS[1], **place)  # type: ignore[arg-type]

    def _loads(self, axes: Axes) -> None:
        deck, gap, (load, width) = self.outline, self.gap, self.wheel
        at, tread = deck.kerb_width + _WHEEL_FROM_KERB, deck.pavement + 0.4 * gap
        axes.add_patch(Rectangle((at - width / 2, deck.pavement), width, 0.4 * gap, color=COLOURS[1], alpha=0.5, lw=0))
        self._arrow(axes, (at, tread + 2.2 * gap), (at, tread), f"P = {load:g} kN", va="center")
        if deck.parapet_offset is not None:
            x, y = deck.parapet_offset, deck.parapet_top
            self._arrow(axes, (x, y + 1.6 * gap), (x, y), f"{self.parapet:g} kN/m", va="top")
        if self.collision[0]:
            x, y = 2 * (deck.parapet_offset or 0), deck.pavement + self.collision[1]
            words = Text("{:g} kN/m, {:g} above the pavement", "衝突 {:g} kN/m (路面から {:g})").fill(*self.collision)
            self._arrow(axes, (x + 2.5 * gap, y), (x, y), words(self.lang), va="center")

    def _bars(self, axes: Axes) -> None:
        deck, gap = self.outline, self.gap
        first, second, span = *deck.centres[:2], deck.spacing
        last = min(self.right, deck.width - 40)
        # Where each layer starts and ends, where its leader points, and how far across its label stands.
        reaches = {
            "overhang": (40, first + span / 4, first + span / 8, 0.48),
            "main": (first - span / 8, min(last, deck.centres[-1] + span / 8), first + 0.3 * span, 0.45),
            "support": (second - span / 4, min(last, second + span / 4), second - span / 8, 0.83),
            "distribution": (60, last, first + 0.7 * span, 0.76),
        }
        for name, words, y in self.bars:
            start, end, at, across = reaches[name]
            if name == "distribution" and self.dots:
                for x in np.arange(start, end, self.dots[0]):
                    axes.add_patch(Circle((x, y), self.dots[1] / 2, color="black", linewidth=0))
            else:
                axes.plot([start, end], [y, y], "--" if name == "distribution" else "-", color=COLOURS[0], lw=1.2)
            height = deck.pavement + 1.2 * gap if name in ("overhang", "support") else deck.foot - 0.7 * gap
            leader = {"arrowstyle": "-", "linewidth": 0.5, "shrinkA": 0, "shrinkB": 0}
            axes.annotate(
                words, (at, y), (across * self.right, height), arrowprops=leader, fontsize=LETTERS, ha="center"
            )

    def _dimensions(self, axes: Axes) -> None:
        deck, gap = self.outline, self.gap
        (first, second), wheel = deck.centres[:2], deck.kerb_width + _WHEEL_FROM_KERB
        near, far, edge = deck.foot - 1.5 * gap, deck.foot - 2.5 * gap, deck.thickness + deck.haunch * deck.end
        dimension(axes, (0, far), (first, far), f"{first:g}")
        dimension(axes, (first, far), (second, far), f"L = {deck.spacing:g}")
        dimension(axes, (0, near), (self.root, near), f"l = {self.root:g}")
        if wheel < self.root:
            dimension(axes, (wheel, near + gap), (self.root, near + gap), f"L′ = {self.root - wheel:.5g}")
        axes.plot([self.root] * 2, [deck.foot, 0], "-.", color="black", linewidth=0.5)
        dimension(axes, (-0.5 * gap, -edge), (-0.5 * gap, 0), f"{edge:g}")
        if deck.kerb_width:
            dimension(axes, (-0.5 * gap, 0), (-0.5 * gap, deck.kerb_height), f"{deck.kerb_height:g}")
            axes.text(deck.kerb_width / 2, deck.kerb_height / 2, f"{deck.kerb_width:g}", fontsize=LETTERS, ha="center")
            dimension(axes, (0, deck.kerb_height / 2 - 20), (deck.kerb_width, deck.kerb_height / 2 - 20), "")
        sizes = Text("pavement {:g}\nhaunch {:g}\nflange {:g}", "舗装厚 {:g}\nハンチ高 {:g}\n上フランジ幅 {:g}")
        words = sizes.fill(deck.pavement, deck.haunch, deck.flange)(self.lang)
        axes.text(self.right, self.limits[1][1], words, fontsize=LETTERS, ha="right", va="top", linespacing=1.4)

    def draw(self, axes: Axes) -> None:
        self.outline.body(axes)
        self._loads(axes)
        self._bars(axes)
        self._dimensions(axes)


def _deck(case: CaseResult, lang: Lang) -> Iterator[Drawing]:
    def given(name: str, scale: float = 1) -> float:
        return round(scale * (case.value(f"deck.{name}") or 0), 6)

    pavement, end = case.number("slab.pavement_mm"), case.meets(END)
    collision = given("collision_kn_m"), given("collision_height_m", 1000)
    parapet = given("parapet_kn_m")
    outline = _Outline(
        girders=int(given("girders")),
        spacing=given("spacing_m", 1000),
        overhang=given("overhang_m", 1000),
        flange=given("flange_mm"),
        haunch=given("haunch_mm"),
        thickness=case.number(THICKNESS),
        pavement=pavement,
        kerb_width=given("kerb_width_mm"),
        kerb_height=given("kerb_height_mm"),
        parapet_offset=given("parapet_offset_mm") if parapet else None,
        parapet_top=max(given("kerb_height_mm") + 500 * bool(parapet), pavement + collision[1]),
        end=end,
    )
    bars = []
    for part in (part for part in LAYERED.values() if case.meets(part.when)):
        depth, thickness = case.number(part.section.depth), case.number(part.section.thickness)
        y = depth - thickness if case.meets(part.hogging) else -depth
        bars.append((part.name, f"{part.bars.what(lang)} {bars_in_words(case, part.bars)}", y))
    along = bars_of(case, DISTRIBUTION.bars)
    wheel = case.number("wheel.load_kn"), case.number("wheel.width_mm")
    root = round(1000 * case.number(ROOT), 6)
    dots = (along.spacing, along.diameter) if along else None
    yield Drawing(_WHOLE(lang), outline)
    yield Drawing(_DETAIL(lang), _Detail(outline, lang, root, wheel, parapet, collision, tuple(bars), dots))


def drawings_of(case: CaseResult, lang: Lang) -> list[Drawing]:
    """A whole deck's cross-section; else a pier's section, or those of a slab's bars."""
    if "pier" in case.commands:
        return [pier_section(case, lang)]
    return list(_deck(case, lang) if case.value(ROOT) else slab_sections(case, lang))


def panels(page: Page) -> list[Panel]:
    """For `design --plot`. Cases that look alike share a drawing."""

    def titled(drawing: Drawing, names: list[str], axes: Axes) -> None:
        drawing.draw(axes)
        which = "" if len(names) == len(page.cases) else caption(", ".join(names), 60) + "\n"
        axes.set_title(which + drawing.title.replace(". ", ".\n").replace("。", "。\n"), fontsize=10, loc="left")

    cases: dict[Drawing, list[str]] = {}
    for case in page.cases:
        for drawing in drawings_of(case, page.lang) if case.commands else ():
            cases.setdefault(drawing, []).append(page.label(case))
    return [partial(titled, drawing, names) for drawing, names in cases.items()]
