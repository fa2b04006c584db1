"""Which figures each command has."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from ...analyses.slab.loads import DIRECTIONS
from ...model.results import Command
from ...model.text import Text
from ...running.ranking import UNRANKED
from ..files.stream import replacing
from ..views.page import Page
from . import deck, fatigue, impact, pier, ranking
from .canvas import Panel, Picture, render

MOST = 12
_CUT = Text("The figure shows only the first {} cases.", "図は最初の {} ケースだけです。").fill(MOST)
_NOT_DRAWN = Text(
    "The figure leaves out {:,} of the ranked decks, which have no bending ratio.",
    "曲げの照査の比のない {:,} 件は、図に含めていません。",
)
_NONE = Text(
    "No figure was written: these cases have nothing to draw.", "図示できる値がないため、図は作成していません。"
)


def fatigue_panels(page: Page) -> list[Panel]:
    panels: list[Panel] = [partial(fatigue.load_steps, page, case) for case in page.having("stepped_failure_passes")]
    return panels + [partial(fatigue.damage, page, case) for case in page.having("shortest_life_years")]


def _panels(command: Command, page: Page) -> list[Panel]:
    if ranks := page.summary.ranking:
        return [partial(ranking.wear_and_bending, ranks, page.lang)] if ranking.drawable(ranks).any() else []
    if command == "design":
        return deck.panels(page)
    if command == "pier":
        return [partial(pier.moment_curvature, page, page.cases[:MOST])]
    if command == "impact":
        simple, tested = page.having("main_code_knm"), page.having("measured_impact_factor")
        panels: list[Panel] = [partial(impact.moments, page, simple, direction) for direction in DIRECTIONS if simple]
        return panels + ([partial(impact.measured, page, tested)] if tested else [])
    return (fatigue_panels(page) if command == "fatigue" else []) or [partial(fatigue.sn_chart, page)]


def write_plot(command: Command, page: Page, target: Path, inputs: Iterable[Path]) -> list[Text]:
    """Returns what the user should be told."""
    panels = _panels(command, page)
    if not panels:
        return [_NONE]
    data = render(Picture(panels[:MOST]), target.suffix[1:].lower())
    with replacing(target, inputs) as stream:
        stream.write_bytes(data)
    if (ranks := page.summary.ranking) and (left := sum(ranks.counts[:UNRANKED]) - ranking.drawable(ranks).sum()):
        return [_NOT_DRAWN.fill(left)]
    return [_CUT] if len(page.cases if command == "pier" else panels) > MOST else []
