"""The drawings of a case, and the panels of `design --plot`."""

from collections.abc import Iterator
from functools import partial

from matplotlib.axes import Axes

from ...analyses.design.overhang import LEFT, RIGHT
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..views.page import Page
from .canvas import Panel, caption
from .drafting import Drawing
from .fibre_stresses import fibre_stresses
from .outline import CrossSection, outline_of
from .overhang import overhang_loads
from .reinforcement import reinforcement
from .sections import pier_section, slab_sections


def _deck(case: CaseResult, lang: Lang) -> Iterator[Drawing]:
    outline = outline_of(case)
    # A bridge has one cross-section. A girder end shows in the other drawings.
    yield Drawing(Text("Cross-section (mm)", "横断面図 (mm)")(lang), CrossSection(outline._replace(end=False), lang))
    sides = [(LEFT, outline), *([(RIGHT, outline.mirrored())] if case.meets(RIGHT.when) else [])]
    yield from (overhang_loads(case, seen._replace(end=False), own, lang) for own, seen in sides)
    yield from (reinforcement(case, seen, own, lang) for own, seen in sides)


def drawings_of(case: CaseResult, lang: Lang) -> list[Drawing]:
    """A whole deck's cross-section, overhangs and bars; else a pier's section, or those of a slab's bars."""
    if "pier" in case.commands:
        return [pier_section(case, lang)]
    return [*(_deck(case, lang) if case.value(LEFT.root) else slab_sections(case, lang)), *fibre_stresses(case, lang)]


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
