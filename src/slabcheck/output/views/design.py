"""The tables of `design`."""

from collections.abc import Iterator

from ...analyses.design.parts import LAYERED
from ...analyses.slab.geometry import BENDING_THICKNESS
from ...model.keys import LAYERS
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Row
from ..layout.numbers import utilisation
from . import deck
from .common import printed_check
from .page import KIDA, Col, Page, paper

MOST_IN_DETAIL = 24
"""Further decks show only the checks that govern or fail."""

_CANDIDATES = (
    Col("thickness_mm", "t", "床版厚", 0),
    Col("main", "Main", "主鉄筋"),
    Col("distribution", "Distribution", "配力鉄筋"),
    Col("support", "Support", "支点部"),
    Col("overhang", "Overhang", "張出し部"),
    Col("steel_kg_m2", "Steel", "鉄筋質量", 2),
    Col("utilisation", "Ratio", "最大の比", utilisation),
)


def _stresses(page: Page, case: CaseResult) -> dict[str, str]:
    lines = {
        v.criterion.id: printed_check(v, case.row, page.lang)
        for v in case.checks
        if v.criterion.id.endswith("steel_stress")
    }
    return {id: f"{line.demand} {line.sign} {line.limit}" for id, line in lines.items()}


def _thickness(case: CaseResult) -> dict[str, float]:
    return {BENDING_THICKNESS.id: case.number(BENDING_THICKNESS)}


def _limit_states(page: Page, layer: str, cases: list[CaseResult]) -> Iterator[Block]:
    def margins(case: CaseResult) -> dict[str, float]:
        moment = case.value(LAYERED[layer].total) or 1
        return {name: (case.value(f"{layer}_{name}_knm") or 0) / moment for name in ("service", "capacity")}

    columns = (
        Col(LAYERED[layer].total, "ΣM", form=3),
        Col(f"{layer}_service_knm", "Service\nMr", "使用限界\nMr", 2),
        Col("service", "Mr/ΣM", form=2),
        Col(f"{layer}_ultimate_knm", "Ultimate\nKida", "終局限界\n木田式", 2),
        Col(f"{layer}_ultimate_compatible_knm", "Ultimate\nby strains", "終局限界\nひずみ適合", 2),
        Col("capacity", "Mu/ΣM", form=2),
    )
    title = paper(KIDA, 2, Text("moment capacities, {}", "曲げ耐力 ({})").fill(LAYERS[layer]))
    return page.grid(title, columns, [case for case in cases if case.value(LAYERED[layer].total)], margins)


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
    names = {"main": ("Main", "主鉄筋"), "distribution": ("Distr.", "配力鉄筋"), "support": ("Support", "支点部")}
    steel = [
        column
        for layer, (en, ja) in names.items()
        for column in (
            Col(f"rebar_{layer}", f"{en}\nbars", ja),
            Col(f"{layer}_area_mm2", "As", form=0),
            Col(f"{layer}_steel_stress", "σs\nN/mm²"),
        )
    ]

    def more(case: CaseResult) -> dict[str, str]:
        bars = {layer: case.given(f"rebar.{layer}.bars") for layer in names if case.value(LAYERED[layer].total)}
        return {f"rebar_{layer}": str(found) for layer, found in bars.items() if found} | _stresses(page, case)

    yield from page.grid(paper(KIDA, 1, Text("bars and their stresses", "鉄筋量と鉄筋応力度")), steel, cases, more)
    for layer in LAYERED:
        yield from _limit_states(page, layer, cases)
