"""Which figure each command has."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...analyses.fatigue.curves import POINTS
from ...analyses.fatigue.service import SHORTEST_LIFE
from ...analyses.fatigue.stepped import STEPPED_FAILURE_PASSES
from ...model.outcomes import Command
from ...model.text import Text
from ..files.stream import replacing
from ..views.page import Page
from . import agreement, deck, fatigue, impact, pier, ranking, sn
from .canvas import Panel, Picture, render
from .sn_data import sn_diagrams

MOST = 12
"""Of panels in a figure, or of curves in a panel."""
_PRINT_DPI = 300
_CUT = Text(
    "The figure shows only the first {:,} of {:,} cases.", "図は {1:,} ケースのうち、最初の {0:,} ケースだけです。"
)
_NOT_DRAWN = Text(
    "The figure leaves out {:,} of the ranked decks, which have no bending ratio.",
    "曲げの照査の比のない {:,} 件は、図に含めていません。",
)
_NONE = Text(
    "No figure was written: these cases have nothing to draw.{}", "図示できる値がないため、図は作成していません。{}"
)
_NEEDS_TESTS = Text(" It needs test.max_load_kn.", "test.max_load_kn が必要です。")


class _Plot(NamedTuple):
    """A command's figure, and how many of the page's cases it shows."""

    picture: Picture
    cases: int


def _for_a_paper(panels: list[Panel]) -> Picture:
    """Size panels so that one fills a column of a journal's page, and two its width, in letters of 8 points."""
    return Picture(panels, (3.45, 3.5), letter_size=8, lettered=True, one_legend=True)


def fatigue_panels(page: Page) -> list[Panel]:
    """Make a panel for each case, for the book."""
    stepped = page.having(STEPPED_FAILURE_PASSES)
    panels = [panel for case in stepped for panel in fatigue.stepped_panels(page, [case], with_lives=False)]
    return panels + [partial(fatigue.damage, page, case) for case in page.having(SHORTEST_LIFE)]


def _sn(page: Page) -> _Plot:
    return _Plot(_for_a_paper(sn.sn_panels(page)), len(page.cases))


def _fatigue(page: Page) -> _Plot:
    panels = fatigue.stepped_panels(page, page.having(STEPPED_FAILURE_PASSES), with_lives=True)
    served, room = page.having(SHORTEST_LIFE), MOST - len(panels)
    if panels or served:
        shown = page.cases.index(served[room]) if len(served) > room else len(page.cases)
        panels += [partial(fatigue.damage, page, case) for case in served[:room]]
        return _Plot(_for_a_paper(panels), shown)
    on_a_curve = page.having(*(point.s for point in POINTS.values())) or sn_diagrams(page)[0].tests
    return _sn(page) if on_a_curve else _Plot(Picture([]), 0)


def _punching(page: Page) -> _Plot:
    panels = agreement.punching_panels(page)
    picture = _for_a_paper(panels)
    three_across = picture._replace(size=(2.3, 2.6), columns=3)
    return _Plot(picture if len(panels) in (1, 2, 4) else three_across, len(page.cases))


def _impact(page: Page) -> _Plot:
    return _Plot(_for_a_paper(impact.panels(page)), len(page.cases))


def _pier(page: Page) -> _Plot:
    cases = page.cases[:MOST]
    return _Plot(_for_a_paper([partial(pier.moment_curvature, page, cases)])._replace(size=(5.2, 4)), len(cases))


def _design(page: Page) -> _Plot:
    return _Plot(*deck.picture_of(page, MOST))


def _rank(page: Page) -> _Plot:
    ranks = page.summary.ranking
    assert ranks is not None
    panels = [partial(ranking.wear_and_bending, ranks, page.lang)] if ranking.drawable(ranks).any() else []
    return _Plot(Picture(panels), len(page.cases))


_PLOTS: dict[Command, Callable[[Page], _Plot]] = {
    "punching": _punching,
    "design": _design,
    "impact": _impact,
    "fatigue": _fatigue,
    "sn": _sn,
    "pier": _pier,
    "rank": _rank,
}


def write_plot(command: Command, page: Page, target: Path, inputs: Iterable[Path]) -> list[Text]:
    """Write a command's figure, and return what the user should be told of it."""
    picture, shown = _PLOTS[command](page)
    if not picture.panels:
        return [_NONE.fill(_NEEDS_TESTS if command == "punching" else "")]
    data = render(picture, target.suffix[1:].lower(), _PRINT_DPI if picture.lettered else 150)
    with replacing(target, inputs) as stream:
        stream.write_bytes(data)
    if ranks := page.summary.ranking:
        left = ranks.ranked_count - ranking.drawable(ranks).sum()
        return [_NOT_DRAWN.fill(left)] if left else []
    # A fit has every test of the run, however many cases the page holds.
    return [_CUT.fill(shown, page.summary.computed)] if shown < page.summary.computed and not page.summary.fit else []
