"""Kida's tables of the bending design."""

from collections.abc import Iterator, Sequence

from ....analyses.design import moments
from ....analyses.design.parts import REINFORCED_SECTIONS
from ....analyses.materials import FC
from ....analyses.slab import parts
from ....engine.declare import Quantity
from ....engine.placement import Part
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import Block
from ...layout.numbers import fixed
from ..page import CASE, Page
from ..table_columns import NO_UNIT, TableColumn, Value, result_column, spanned
from ..verdicts import printed_check
from . import FilledTable
from .parts import KIDA, filled, footnote, having, kidas_conditions, title

_MAIN = REINFORCED_SECTIONS[parts.MAIN]
_LAYERS = {
    parts.MAIN: Text("Main", "主鉄筋"),
    parts.DISTRIBUTION: Text("Distr.", "配力筋"),
    parts.SUPPORT: Text("Support", "支点部"),
}
"""The paper's slab is simply supported. A continuous one has a third column."""
_STEEL = Text("Steel", "鉄筋量")
_MOMENT_UNIT, _AREA_UNIT = moments.MAIN_TOTAL.unit, _MAIN.resistance.section.bars.area.unit


def _area(part: Part) -> TableColumn[CaseResult]:
    return result_column(REINFORCED_SECTIONS[part].resistance.section.bars.area, _LAYERS[part], 0)


def _stress_against_limit(part: Part, page: Page) -> TableColumn[CaseResult]:
    stress = REINFORCED_SECTIONS[part].stresses.steel

    def value_of(case: CaseResult) -> Value:
        check = next((check for check in case.checks if check.criterion.demand is stress), None)
        if check is None:
            return None
        line = printed_check(case, check, page.lang)
        return f"{line.value} {line.sign} {case.number(check.criterion.limit):g}"

    return TableColumn(_LAYERS[part], value_of)


def table_1(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    of_main_bars = spanned(
        _LAYERS[parts.MAIN],
        result_column(moments.DEAD, plain("MD"), 3),
        result_column(moments.MAIN_LIVE, plain("ML"), 3),
        result_column(moments.MAIN_TOTAL, plain("ΣM"), 3),
    )
    columns = (
        page.name_column(CASE),
        *kidas_conditions(),
        *spanned(
            Text("Moment", "曲げモーメント"),
            *of_main_bars,
            *spanned(_LAYERS[parts.DISTRIBUTION], result_column(moments.DISTRIBUTION_LIVE, plain("ML"), 3)),
            *spanned(_LAYERS[parts.SUPPORT], result_column(moments.SUPPORT_TOTAL, plain("ΣM"), 3)),
            unit=_MOMENT_UNIT,
        ),
        *spanned(_STEEL, *map(_area, _LAYERS), unit=_AREA_UNIT),
        *spanned(
            Text("Stress ≤ allowable\n(N/mm²)", "鉄筋応力度≦許容応力度\n(N/mm²)"),
            *(_stress_against_limit(part, page) for part in _LAYERS),
        ),
    )
    heading = title(KIDA, 1, Text("design values", "RC床版の設計値"))
    return filled(page, heading, having(cases, _MAIN.stresses.steel), columns)


def _limit_state(header: Text, resisted: Quantity) -> list[TableColumn[CaseResult]]:
    def margin(case: CaseResult) -> Value:
        moment, total = case.value(resisted), case.value(moments.MAIN_TOTAL)
        return moment / total if moment and total else None

    columns = result_column(resisted, plain("M"), 2, NO_UNIT), TableColumn(plain("M/ΣM"), margin, 2)
    return spanned(Text("{}\n({})", "{}\n({})").fill(header, resisted.unit), *columns)


def _smaller_by_strains(page: Page, cases: Sequence[CaseResult]) -> Iterator[Block]:
    """The check takes the smaller of two ultimate moments, and the table has only the paper's."""
    resists = _MAIN.resistance
    smaller = [case for case in cases if case.value(resists.capacity) != case.value(resists.ultimate)]
    if values := ", ".join(f"{page.label(case)}: {fixed(case.number(resists.capacity), 2)}" for case in smaller):
        text = Text(
            "The check takes the ultimate moment by strains ({}).",
            "照査にはひずみ適合による終局曲げ耐力を用いた ({})。",
        )
        yield footnote(text.fill(values), page)


def table_2(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    resists, bars = _MAIN.resistance, _MAIN.resistance.section.bars
    cases = having(cases, resists.service)
    columns = (
        page.name_column(CASE),
        *kidas_conditions(result_column(FC, plain("fc"), "{:.4g}".format).merged()),
        result_column(moments.MAIN_TOTAL, plain("ΣM"), 3),
        *spanned(
            _STEEL,
            result_column(bars.area, plain("As"), 0),
            result_column(bars.compression_area, plain("As′"), 0),
            unit=_AREA_UNIT,
        ),
        *_limit_state(Text("Service", "使用限界状態"), resists.service),
        *_limit_state(Text("Ultimate", "終局限界状態"), resists.ultimate),
    )
    words = Text("moment capacities at the limit states", "使用限界状態および終局限界状態における曲げ耐力")
    return filled(page, title(KIDA, 2, words), cases, columns, list(_smaller_by_strains(page, cases)))
