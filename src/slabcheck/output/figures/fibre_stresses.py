"""The stresses across each section of a prestressed slab."""

from typing import NamedTuple

from matplotlib.axes import Axes

from ...analyses.design.parts import PRESTRESSED_SECTIONS
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from .canvas import COLOURS
from .drafting import LETTERS, Drawing, Point

_TITLE = Text(
    "Stresses across each section (N/mm²), with compression to the right. "
    "Shaded: dead and live load. Dashed, and in brackets: dead load",
    "各断面の応力度分布 (N/mm²、圧縮が正)。網掛けは活荷重時、破線と括弧内は死荷重時",
)
_WIDTH, _HEIGHT, _LONGEST = 4000, 400, 450


class _Section(NamedTuple):
    """Each state has the stress at the top, and that at the bottom."""

    title: str
    dead: Point
    total: Point


class _Stresses(NamedTuple):
    sections: tuple[_Section, ...]

    @property
    def limits(self) -> tuple[Point, Point]:
        return (0, _WIDTH), (-130, _HEIGHT + 260)

    def draw(self, axes: Axes) -> None:
        scale = _LONGEST / max(abs(stress) for own in self.sections for stress in (*own.dead, *own.total))
        for number, (title, dead, total) in enumerate(self.sections):
            zero = (number + 0.5) / len(self.sections) * _WIDTH - _LONGEST / 2
            live = [zero + scale * stress for stress in total]
            axes.fill([zero, *live, zero], [_HEIGHT, _HEIGHT, 0, 0], color=COLOURS[0], alpha=0.3, linewidth=0)
            axes.plot(live, [_HEIGHT, 0], color=COLOURS[0], linewidth=1)
            axes.plot([zero + scale * stress for stress in dead], [_HEIGHT, 0], "--", color="black", linewidth=0.8)
            axes.plot([zero, zero], [0, _HEIGHT], color="black", linewidth=0.8)
            middle = zero + _LONGEST / 2
            for y, va, face in ((_HEIGHT + 15, "bottom", 0), (-15, "top", 1)):
                axes.text(middle, y, f"{total[face]:.2f} ({dead[face]:.2f})", fontsize=LETTERS, ha="center", va=va)
            axes.text(middle, _HEIGHT + 140, title, fontsize=LETTERS, ha="center", va="bottom")


def fibre_stresses(case: CaseResult, lang: Lang) -> list[Drawing]:
    """Nothing, for a slab that was not checked as prestressed."""
    sections = []
    for part, own in PRESTRESSED_SECTIONS.items():
        found = {(load.state, load.face): case.value(stress) for load, stress in own.stresses}
        if found["dead", "top"] is not None:
            dead, total = ((found[state, "top"] or 0, found[state, "bottom"] or 0) for state in ("dead", "total"))
            sections.append(_Section(part.title(lang), dead, total))
    return [Drawing(_TITLE(lang), _Stresses(tuple(sections)))] if sections else []
