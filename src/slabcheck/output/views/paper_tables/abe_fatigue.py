"""Abe's tables of the wheel-running fatigue tests."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....analyses.fatigue import curves
from ....analyses.fatigue.passes import (
    EQUIVALENT_PASSES,
    EXPONENT,
    PASSES_ON_CURVE,
    PROGRAMME_PASSES,
    VIBRATION_FACTOR,
    WHEEL,
)
from ....analyses.materials import TEST_STRENGTH
from ....analyses.specimens import RUN_OUT, WHEEL_TESTED
from ....engine.declare import Quantity
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import Block
from ...layout.numbers import counted_passes, significant
from ..page import Page, alike
from ..table_columns import NO_UNIT, TableColumn, Value, result_column, spanned, table_of
from . import FilledTable
from .parts import ABE, SPECIMEN, GroupMeans, filled, footnote, having, in_groups, lower_bound, once_a_specimen, title


class _PassesRow(NamedTuple):
    """A specimen has two of these: its passes as they were run, and as equivalent passes."""

    case: CaseResult
    label: Text
    by_load: dict[float, float]
    total: Quantity


_KINDS = (
    (Text("n", "実験走行回数"), "passes", PROGRAMME_PASSES),
    (Text("Neq", "等価走行回数"), "equivalent_passes", EQUIVALENT_PASSES),
)


def _rows_of(case: CaseResult) -> list[_PassesRow]:
    """Steps at the same load are added up."""
    rows = [_PassesRow(case, label, {}, total) for label, _, total in _KINDS]
    for step in case.table("steps"):
        load = round(float(step["load_kn"] or 0), 6)
        for row, (_, field, _) in zip(rows, _KINDS, strict=True):
            row.by_load[load] = row.by_load.get(load, 0) + float(step[field] or 0)
    return rows


def _load(value: float) -> str:
    return significant(value, 5)


def conversions(page: Page, cases: Sequence[CaseResult]) -> Iterator[Block]:
    """Yield the footnote that gives the reference load and the exponent of the equivalent passes."""
    kinds = alike(cases, lambda case: (case.number(WHEEL), case.number(EXPONENT)))
    for same in kinds:
        which = f"[{page.shared_label(same)}] " * (len(kinds) > 1)
        text = Text("{}Neq is at P = {:g} kN, with m = {:g}.", "{}Neq は基準荷重 P = {:g} kN、m = {:g} による。")
        yield footnote(text.fill(which, same[0].number(WHEEL), same[0].number(EXPONENT)), page)


def table_4(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    cases = in_groups(having(cases, EQUIVALENT_PASSES))
    rows = [row for case in cases for row in _rows_of(case)]
    means = GroupMeans(page, EQUIVALENT_PASSES, cases)

    def at_load(load: float) -> TableColumn[_PassesRow]:
        return TableColumn(plain(f"{_load(load)} kN"), lambda row: row.by_load.get(load), counted_passes)

    total = TableColumn[_PassesRow](Text("Total", "合計"), lambda row: row.case.value(row.total), counted_passes)
    columns: Sequence[TableColumn[_PassesRow]] = (
        once_a_specimen(page.name_column(SPECIMEN)),
        TableColumn[_PassesRow](plain(""), lambda row: row.label),
        *spanned(
            Text("Passes n and equivalent passes Neq", "実験走行回数および等価走行回数"),
            *map(at_load, sorted({load for row in rows for load in row.by_load})),
        ),
        total._replace(value_of=lambda row: lower_bound(total, row.case.meets(RUN_OUT), row, page)),
        once_a_specimen(means.mean(Text("Mean Neq", "平均等価\n走行回数"), counted_passes, NO_UNIT)),
        once_a_specimen(means.ratio(Text("Ratio", "比"))),
    )
    heading = title(ABE, 4, Text("passes and equivalent passes", "実験走行回数および等価走行回数"))
    tables = list(table_of(heading, rows, columns, page.lang, labels=2, ruled=True))
    return FilledTable([*tables, *conversions(page, cases), *means.baselines()] if tables else [], cases)


def _half_of_table_6(
    page: Page, cases: Sequence[CaseResult], words: Text, symbol: str, strength: Quantity, s: Quantity
) -> FilledTable:
    passes = TableColumn[CaseResult](
        plain("Neq"), lambda case: case.number(PASSES_ON_CURVE), counted_passes, EQUIVALENT_PASSES.unit
    )

    def marked(case: CaseResult) -> Value:
        return lower_bound(passes, case.meets(RUN_OUT), case, page)

    columns = (
        page.name_column(SPECIMEN),
        result_column(WHEEL, plain("P"), _load).merged(),
        result_column(strength, plain(symbol)).merged(),
        result_column(s, plain(f"S = P/{symbol}"), 3, NO_UNIT).merged(),
        passes._replace(value_of=marked),
    )
    return filled(page, title(ABE, 6, words), having(cases, s), columns)


def table_6(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    cases = in_groups([case for case in cases if case.meets(WHEEL_TESTED)])
    by_test = Text("(1) S by the tested strength", "(1) 実験耐力と等価走行回数")
    by_formula = Text("(2) S by the punching capacity", "(2) 押抜きせん断耐力と等価走行回数")
    abe = curves.ABE
    halves = (
        _half_of_table_6(page, cases, by_test, "Pmax", TEST_STRENGTH, curves.MEASURED_S),
        _half_of_table_6(page, cases, by_formula, "Ps.max", abe.strength, curves.POINTS[abe.name].s),
    )
    blocks: list[Block] = [block for half in halves for block in half.blocks]
    shown = [case for half in halves for case in half.cases]
    blocks += conversions(page, list(dict.fromkeys(shown)))
    if having(shown, VIBRATION_FACTOR):
        text = Text(
            "Under a vibrating wheel, Neq includes the vibration factor.", "振動荷重の Neq は損傷の倍率を含む。"
        )
        blocks.append(footnote(text, page))
    return FilledTable(blocks, shown)
