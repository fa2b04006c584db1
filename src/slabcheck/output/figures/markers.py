"""How every figure draws tests: a marker for each group, open for a wet slab, and an arrow for a run-out."""

from collections.abc import Iterable, Sequence

from matplotlib.axes import Axes
from matplotlib.path import Path

from ...model.text import Lang, Text
from .canvas import COLOURS, caption
from .points import TestPoint, series_names

_SHAPES = "os^DvP<h>p"
_SIZE, _SIZE_IN_A_CROWD, _CROWD = 6, 3.5, 50
_GREY = "#555555"
_ARROW = Path(
    [(0.22, 0), (1, 0), (0.72, 0.16), (1, 0), (0.72, -0.16)],
    [Path.MOVETO, Path.LINETO, Path.MOVETO, Path.LINETO, Path.LINETO],
)
"""It begins at the edge of the marker and points to the right, the way in which the true value lies."""
TESTS = Text("Tests", "実験値")


class Markers:
    """Gives each series one shape and colour, which are the same in every panel of a figure."""

    def __init__(self, names: Iterable[str | None], lang: Lang) -> None:
        self.names, self.lang = series_names(names), lang

    def _position(self, name: str | None) -> int:
        return self.names.index(name) if name in self.names else 0

    def colour(self, name: str | None) -> str:
        return COLOURS[self._position(name) % len(COLOURS)]

    def label(self, name: str | None) -> str:
        unnamed = TESTS if len(self.names) == 1 else Text("Others", "その他")
        return caption(name, 30) if name in self.names and name is not None else unnamed(self.lang)

    def draw(self, axes: Axes, points: Sequence[TestPoint]) -> None:
        """Draw the points, with an entry in the legend for each series, for wet and for run-out."""
        size = _SIZE if len(points) < _CROWD else _SIZE_IN_A_CROWD
        for position, name in enumerate(self.names):
            own = [point for point in points if self._position(point.series) == position]
            colour, shape = self.colour(name), _SHAPES[position]
            kinds = [(wet, [point for point in own if point.wet == wet]) for wet in (False, True)]
            for number, (wet, some) in enumerate(kind for kind in kinds if kind[1]):
                # A white edge keeps filled markers apart where they overlap.
                fill, edge, width = ("white", colour, 1.0) if wet else (colour, "white", 0.4)
                label = None if number else self.label(name)
                axes.plot(*_coordinates(some), shape, ms=size, mfc=fill, mec=edge, mew=width, zorder=3, label=label)
            if stopped := [point for point in own if point.run_out]:
                axes.plot(*_coordinates(stopped), ls="", marker=_ARROW, ms=28, mfc="none", color=colour, clip_on=False)
        if any(point.wet for point in points):
            axes.plot(
                [], [], "o", ms=_SIZE, mfc="white", color=_GREY, label=Text("Wet (open)", "湿潤 (白抜き)")(self.lang)
            )
        if any(point.run_out for point in points):
            arrow = Path(_ARROW.vertices - (0.61, 0), _ARROW.codes)  # type: ignore[operator]
            label = Text("Run-out", "未破壊")(self.lang)
            axes.plot([], [], ls="", marker=arrow, ms=12, mfc="none", color=_GREY, label=label)


def _coordinates(points: Sequence[TestPoint]) -> tuple[list[float], list[float]]:
    return [point.x for point in points], [point.y for point in points]
