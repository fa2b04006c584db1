"""The drawings of a case, and the panels of `design --plot`."""

from collections.abc import Iterator
from functools import partial

from matplotlib.axes import Axes

from ...analyses.design.overhang import LEFT, RIGHT
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..layout.widths import wrapped
from ..views.page import Page
from .canvas import Picture, caption
from .drafting import PAGE_WIDTH, Drawing
from .fibre_stresses import fibre_stresses
from .outline import CrossSection, outline_of
from .overhang import overhang_loads
from .reinforcement import reinforcement
from .sections import pier_section, slab_sections

_TITLE_WIDTH = 64
"""The Latin letters that fit over a panel."""
_TITLE_HEIGHT = 0.9
"""Inches."""


def _deck(case: CaseResult, lang: Lang) -> Iterator[Drawing]:
    outline = outline_of(case)
    # A bridge has one cross-section. A girder end shows only in the drawing of the bars.
    yield Drawing(Text("Cross-section (mm)", "横断面図 (mm)")(lang), CrossSection(outline._replace(end=False), lang))
    sides = [(LEFT, outline), *([(RIGHT, outline.mirrored())] if case.meets(RIGHT.when) else [])]
    yield from (overhang_loads(case, seen._replace(end=False), own, lang) for own, seen in sides)
    yield from (reinforcement(case, seen, own, lang) for own, seen in sides)


def drawings_of(case: CaseResult, lang: Lang) -> list[Drawing]:
    """List a whole deck's cross-section, overhangs and bars; else a pier's section, or those of a slab's bars."""
    if "pier" in case.commands:
        return [pier_section(case, lang)]
    return [*(_deck(case, lang) if case.value(LEFT.root) else slab_sections(case, lang)), *fibre_stresses(case, lang)]


def picture_of(page: Page, most: int) -> tuple[Picture, int]:
    """Make the figure of `design --plot`, with at most `most` panels, and count the cases that it shows.

    A case is drawn whole or not at all. Cases that look alike share a drawing.
    """
    sharing: dict[Drawing, list[CaseResult]] = {}
    shown = 0
    for case in page.cases:
        drawings = drawings_of(case, page.lang) if case.commands else []
        if shown and len({*sharing, *drawings}) > most:
            break
        shown += 1
        for drawing in dict.fromkeys(drawings):
            sharing.setdefault(drawing, []).append(case)

    def titled(drawing: Drawing, cases: list[CaseResult], axes: Axes) -> None:
        drawing.draw(axes)
        names = [] if len(cases) == len(page.cases) else [caption(page.shared_label(cases), 2 * _TITLE_WIDTH - 8)]
        lines = (line for text in (*names, drawing.title) for line in wrapped(text, _TITLE_WIDTH))
        axes.set_title("\n".join(lines), fontsize=10, loc="left")

    panels = [partial(titled, drawing, cases) for drawing, cases in sharing.items()]
    tallest = max((drawing.picture.size[1] for drawing in sharing), default=0)
    return Picture(panels, (PAGE_WIDTH, tallest + _TITLE_HEIGHT)), shown
