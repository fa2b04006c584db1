"""The tables of `design`."""

from collections.abc import Iterator

from ...analyses.design.parts import BAR_LAYERS, CHECKED_PARTS, REINFORCED_SECTIONS
from ...analyses.design.reinforced import Reinforced
from ...analyses.slab.geometry import BENDING_THICKNESS
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Row
from ..layout.numbers import utilisation
from . import deck
from .page import KIDA, Col, Page, paper
from .verdicts import printed_check

MOST_IN_DETAIL = 24
"""Further decks show only the checks that govern or fail."""

_CANDIDATES = (
    Col("thickness_mm", "t", "床版厚", 0),
    *(Col(layer.id, *layer.heading) for layer in BAR_LAYERS),
    Col("steel_kg_m2", "Steel", "鉄筋質量", 2),
    Col("utilisation", "Ratio", "最大の比", utilisation),
)


def _stresses(page: Page, case: CaseResult) -> dict[str, str]:
    """Each steel stress against its limit, by the id of the stress."""
    steel = {own.stresses.steel for own in REINFORCED_SECTIONS.values()}
    checks = (check for check in case.checks if check.criterion.demand in steel)
    return {str(check.criterion.demand): printed_check(case, check, page.lang).comparison for check in checks}


def _thickness(case: CaseResult) -> dict[str, float]:
    return {BENDING_THICKNESS.id: case.number(BENDING_THICKNESS)}


def _limit_states(page: Page, own: Reinforced, cases: list[CaseResult]) -> Iterator[Block]:
    total, resists = own.moments.total, own.resistance

    def margins(case: CaseResult) -> dict[str, float]:
        moment = case.number(total) or 1
        return {"service": case.number(resists.service) / moment, "capacity": case.number(resists.capacity) / moment}

    columns = (
        Col(total, "ΣM", form=3),
        Col(resists.service, "Service\nMr", "使用限界\nMr", 2),
        Col("service", "Mr/ΣM", form=2),
        Col(resists.ultimate, "Ultimate\nKida", "終局限界\n木田式", 2),
        Col(resists.compatible, "Ultimate\nby strains", "終局限界\nひずみ適合", 2),
        Col("capacity", "Mu/ΣM", form=2),
    )
    title = paper(KIDA, 2, Text("moment capacities, {}", "曲げ耐力 ({})").fill(resists.section.bars.what))
    return page.grid(title, columns, [case for case in cases if case.value(total)], margins)


def blocks(page: Page) -> Iterator[Block]:
    for case in page.cases:
        title = Text("Lightest bars that pass, {}", "照査を満足する軽い配筋 {}").fill(page.label(case))
        for table in page.listing(title, case.table("candidates"), _CANDIDATES, Text("Rank", "順位")):
            yield table._replace(rows=[Row(table.rows[0].cells, "strong"), *table.rows[1:]])
    whole = [case for case in page.cases if deck.shows(case)]
    for case in whole[:MOST_IN_DETAIL]:
        yield from deck.blocks(page, case)
    yield from deck.edition_figures(page)
    if plain := [case for case in page.cases if not deck.shows(case)]:
        yield from _kidas_tables(page, plain)


def _kidas_tables(page: Page, cases: list[CaseResult]) -> Iterator[Block]:
    moments = (
        Col("slab.span_m", "L", form=3),
        Col("bending_thickness_mm", "t", form=0),
        Col("dead_knm", "Dead", "死荷重", 3),
        Col("main_live_knm", "Live", "活荷重", 3),
        Col("main_total_knm", "Main\nΣM", "主鉄筋\nΣM", 3),
        Col("distribution_live_knm", "Distr.", "配力鉄筋", 3),
        Col("support_total_knm", "Support\nΣM", "支点部\nΣM", 3),
    )
    yield from page.grid(paper(KIDA, 1, Text("design moments", "設計曲げモーメント")), moments, cases, _thickness)
    steel = [
        column
        for part, own in REINFORCED_SECTIONS.items()
        for column in (
            Col(part.id, f"{part.title.en}\nbars", own.resistance.section.bars.what.ja),
            Col(own.resistance.section.bars.area, "As", form=0),
            Col(own.stresses.steel, "σs"),
        )
    ]

    def more(case: CaseResult) -> dict[str, str]:
        bars = {part.id: case.bars(CHECKED_PARTS[part].bar_keys) for part in case.part_verdicts}
        return {id: str(found) for id, found in bars.items() if found} | _stresses(page, case)

    yield from page.grid(paper(KIDA, 1, Text("bars and their stresses", "鉄筋量と鉄筋応力度")), steel, cases, more)
    for own in REINFORCED_SECTIONS.values():
        yield from _limit_states(page, own, cases)
