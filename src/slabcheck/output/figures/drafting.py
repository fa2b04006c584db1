"""What drawings to scale share: dimensions, the frame, and the bars of a layer."""

from typing import NamedTuple, Protocol

from matplotlib.axes import Axes

from ...analyses.slab.bars import Reinforcement
from ...model.bars import Bars
from ..cases.case_result import CaseResult
from .canvas import Picture

Point = tuple[float, float]

CONCRETE = "#ececec"
LETTERS = 8.5
PAGE_WIDTH = 6.6
"""Inches."""


class Shape(Protocol):
    """All that is drawn, as plain values, so that equal shapes are drawn once."""

    @property
    def limits(self) -> tuple[Point, Point]:
        """Of x and of y, in mm."""

    def draw(self, axes: Axes) -> None: ...


class Drawing(NamedTuple):
    title: str
    shape: Shape

    def draw(self, axes: Axes) -> None:
        self.shape.draw(axes)
        axes.set(aspect="equal", xlim=self.shape.limits[0], ylim=self.shape.limits[1])
        axes.set_axis_off()

    @property
    def picture(self) -> Picture:
        (left, right), (low, high) = self.shape.limits
        return Picture([self.draw], (PAGE_WIDTH, 0.15 + PAGE_WIDTH * min((high - low) / (right - left), 1)))


def dimension(axes: Axes, start: Point, end: Point, text: str) -> None:
    if start == end:
        return
    line = {"arrowstyle": "|-|", "shrinkA": 0, "shrinkB": 0, "linewidth": 0.6, "mutation_scale": 2}
    axes.annotate("", start, end, arrowprops=line)
    upright, middle = start[0] == end[0], ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    style = {"ha": "right", "va": "center", "rotation": 90} if upright else {"ha": "center", "va": "bottom"}
    axes.annotate(text, middle, (-1, 0) if upright else (0, 1), textcoords="offset points", fontsize=LETTERS, **style)


def bars_of(case: CaseResult, layer: Reinforcement) -> Bars | None:
    """A layer's own bars, or those that it takes from another. None if only their area is known."""
    if layer.like and case.meets(layer.borrowed):
        return bars_of(case, layer.like)
    bars = case.given(layer.path)
    return bars if isinstance(bars, Bars) else None


def bars_in_words(case: CaseResult, layer: Reinforcement) -> str:
    return str(bars_of(case, layer) or f"{case.number(layer.area):.0f} mm²/m")
