"""A deck's bars and tendon, from one edge to the second girder, to scale and with every layer named."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes

from ...analyses.design import tendons
from ...analyses.design.overhang import RIGHT, Overhang
from ...analyses.slab import section as sections
from ...analyses.slab.geometry import PRESTRESSED
from ...analyses.slab.section import Section
from ...formulas.takeoff import BAR_REACH, HAUNCH_RUN
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from .canvas import COLOURS
from .drafting import LETTERS, Drawing, Point, bars_in_words
from .outline import Outline
from .sections import compression_bars

_TITLE = Text("Bars, {}. Laps and anchorages are left out", "配筋図 ({})。重ね継手と定着は省略")
_TOP, _BOTTOM = Text("top", "上側"), Text("bottom", "下側")
_END_COVER, _DOTS_BY_AREA = 40, 150


class _Bars(NamedTuple):
    """A layer as a line through `points`. Bars along the traffic are dots on that line, `spacing` apart."""

    words: str
    on_top: bool
    points: tuple[Point, ...]
    pointed_at: float
    spacing: float = 0
    colour: str = COLOURS[0]

    def height(self, x: float) -> float:
        xs, ys = zip(*self.points, strict=True)
        return float(np.interp(x, xs, ys))

    def draw(self, axes: Axes) -> None:
        xs, ys = zip(*self.points, strict=True)
        if self.spacing:
            dots = np.arange(xs[0] + self.spacing / 2, xs[-1], self.spacing)
            axes.plot(dots, np.interp(dots, xs, ys), "o", color="black", markersize=1.6, markeredgewidth=0)
        else:
            axes.plot(xs, ys, color=self.colour, linewidth=1.0, solid_capstyle="butt")


class _Reinforcement(NamedTuple):
    outline: Outline
    mirrored: bool
    right: float
    layers: tuple[_Bars, ...]

    @property
    def _levels(self) -> tuple[float, float]:
        """Of the labels above the slab, and under it."""
        gap = 0.02 * self.right
        return max(self.outline.left.kerb_height, 2 * gap) + 0.5 * gap, self.outline.foot - 0.3 * gap

    @property
    def limits(self) -> tuple[Point, Point]:
        (above, under), margin, lines = self._levels, 0.01 * self.right, 0.055 * self.right
        across = (self.right, -margin) if self.mirrored else (-margin, self.right)
        return across, (under - lines, above + lines)

    def draw(self, axes: Axes) -> None:
        self.outline.slab(axes)
        leader = {"arrowstyle": "-", "linewidth": 0.4, "shrinkA": 1, "shrinkB": 0}
        for on_top, level in zip((True, False), self._levels, strict=True):
            layers = sorted((layer for layer in self.layers if layer.on_top == on_top), key=lambda own: own.pointed_at)
            for number, layer in enumerate(layers):
                layer.draw(axes)
                at, label = layer.pointed_at, ((number + 0.5) / len(layers) * self.right, level)
                place: dict[str, Any] = {"ha": "center", "va": "bottom" if on_top else "top", "fontsize": LETTERS - 0.5}
                axes.annotate(
                    layer.words,
                    (at, layer.height(at)),
                    label,
                    arrowprops=leader | {"relpos": (0.5, 0 if on_top else 1)},
                    **place,
                )


def _pair(case: CaseResult, section: Section, name: Text, reach: Point, at: float, lang: Lang) -> Iterator[_Bars]:
    """The tension and the compression bars of a section. `reach` is where they start and end."""
    bars, thickness, hogging = section.bars, case.number(section.thickness), case.meets(section.bars.part.hogging)
    along = section is sections.DISTRIBUTION
    tension = case.bars(bars.keys), bars_in_words(case, bars.keys, bars.area), section.depth, hogging
    own = compression_bars(case, bars)
    compression = (
        own,
        str(own or f"{case.number(bars.compression_area):.0f} mm²/m"),
        section.compression_depth,
        not hogging,
    )
    for listed, words, depth, on_top in [tension, *([compression] if case.number(bars.compression_area) else [])]:
        y = case.number(depth) - thickness if hogging else -case.number(depth)
        spacing = (listed.spacing if listed else _DOTS_BY_AREA) if along else 0
        label = Text("{}, {}\n{}", "{} {}\n{}").fill(name, _TOP if on_top else _BOTTOM, words)(lang)
        yield _Bars(label, on_top, ((reach[0], y), (reach[1], y)), at, spacing)


def _tendon(case: CaseResult, outline: Outline, right: float, lang: Lang) -> _Bars:
    """Level along the overhang, and a parabola in each span."""
    over_girder, in_span = case.number(tendons.SUPPORT_DEPTH), case.number(tendons.SPAN_DEPTH)
    first, last = outline.centres[0], outline.centres[-1]
    xs = np.linspace(first, min(right, last), 41)
    share = (xs - first) / outline.spacing % 1
    ys = -over_girder - (in_span - over_girder) * 4 * share * (1 - share)
    points = ((0, -over_girder), *zip(xs.tolist(), ys.tolist(), strict=True), (right, float(ys[-1])))
    size = case.number("prestress.area_mm2"), case.number("prestress.spacing_mm"), in_span, over_girder
    words = Text("Tendon {:g} mm² @{:g}\n{:g} and {:g} deep", "PC 鋼材 {:g} mm² @{:g}\n上縁から {:g}、桁上 {:g}").fill(
        *size
    )
    return _Bars(words(lang), False, points, first + 0.55 * outline.spacing, colour=COLOURS[1])


def reinforcement(case: CaseResult, outline: Outline, overhang: Overhang, lang: Lang) -> Drawing:
    """`outline` has this overhang on its left."""
    (first, second, *_), span = outline.centres, outline.spacing
    reach, continuous = BAR_REACH * span, outline.girders > 2
    right = second + reach if continuous else second - reach
    layers = []
    for layer in _pair(
        case, overhang.section, Text("Overhang", "張出し部"), (_END_COVER, first + reach), 0.75 * first, lang
    ):
        if not (layer.on_top or outline.end):
            # The bottom bars follow the haunch.
            y, half, rise = layer.points[0][1], outline.flange / 2, case.number(overhang.thickness) - outline.thickness
            inner = first + half + min(HAUNCH_RUN * outline.haunch, max(reach - half, 0))
            corners = (
                (_END_COVER, y + rise),
                (first - half, y),
                (first + half, y),
                (inner, y + rise),
                (max(inner, first + reach), y + rise),
            )
            layer = layer._replace(points=corners)
        layers.append(layer)
    layers += _pair(
        case, sections.MAIN, Text("Span", "支間部"), (first + reach, second - reach), first + 0.35 * span, lang
    )
    layers += _pair(
        case, sections.DISTRIBUTION, Text("Distribution", "配力鉄筋"), (0, right), first + 0.65 * span, lang
    )
    if continuous:
        layers += _pair(case, sections.SUPPORT, Text("Support", "支点部"), (second - reach, right), second, lang)
    if case.meets(PRESTRESSED):
        layers.append(_tendon(case, outline, right, lang))
    where = Text("from the right edge", "右側") if overhang is RIGHT else Text("from the left edge", "左側")
    bare = outline._replace(left=outline.left._replace(footway_width=0, footway_depth=0))
    return Drawing(_TITLE.fill(where)(lang), _Reinforcement(bare, overhang is RIGHT, right, tuple(layers)))
