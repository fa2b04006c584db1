"""What drawings to scale share: dimensions, the frame, and the bars of a layer."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from matplotlib.axes import Axes

from ..cases.case_result import CaseResult
from .canvas import COLOURS, Picture

Point = tuple[float, float]

CONCRETE = "#ececec"
LETTERS = 8.5
PAGE_WIDTH = 6.6
"""Inches."""


class Shape(Protocol):
    """All that is drawn, as plain values, so that equal shapes are drawn once."""

    @property
    def limits(self) -> tuple[Point, Point]:
        """Of x and of y, in mm. Those of x are reversed in a mirrored drawing."""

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
        return Picture([self.draw], (PAGE_WIDTH, 0.15 + PAGE_WIDTH * min((high - low) / abs(right - left), 1)))


def dimension(axes: Axes, start: Point, end: Point, text: str) -> None:
    if start == end:
        return
    line = {"arrowstyle": "|-|", "shrinkA": 0, "shrinkB": 0, "linewidth": 0.6, "mutation_scale": 2}
    axes.annotate("", start, end, arrowprops=line)
    upright, middle = start[0] == end[0], ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    style = {"ha": "right", "va": "center", "rotation": 90} if upright else {"ha": "center", "va": "bottom"}
    axes.annotate(text, middle, (-1, 0) if upright else (0, 1), textcoords="offset points", fontsize=LETTERS, **style)


def arrow(axes: Axes, tail: Point, head: Point, text: str, beside: Point = (0, 2), **place: Any) -> None:
    """A load, with its words at the tail. `beside` is their offset, in points."""
    style = {"arrowstyle": "-|>", "color": COLOURS[1], "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", head, tail, arrowprops=style)
    place = {"ha": "center", "va": "bottom"} | place
    axes.annotate(text, tail, beside, textcoords="offset points", fontsize=LETTERS, color=COLOURS[1], **place)


def bars_in_words(case: CaseResult, keys: Sequence[str], area: str) -> str:
    """The bars under the first of these keys that a case gives; or their area, if only that is known."""
    return str(case.bars(keys) or f"{case.number(area):.0f} mm²/m")
