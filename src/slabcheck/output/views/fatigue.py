"""The tables of `fatigue`: those of a test, and then those of a slab under traffic."""

from collections.abc import Iterator
from functools import partial

from ...analyses.fatigue.age import AGE
from ...analyses.fatigue.curves import METHODS
from ...analyses.fatigue.remaining import REMAINING_LIFE, UNREPAIRED_LIFE
from ...analyses.fatigue.service import LIVES, SHORTEST_LIFE
from ...analyses.fatigue.wear import TRUCKS, WEARS
from ...engine.declare import Quantity
from ...formulas.fatigue import remaining_years
from ...model.text import Text, joined
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Table
from ..layout.numbers import half_up, significant, years
from . import wheel_tests
from .page import Page, alike
from .table_columns import NO_UNIT, Record, TableColumn, Value, record_column, result_column, table_of

MOST_IN_DETAIL = 24
"""The most cases that get a table of their own."""
_WORN = [(method.author, WEARS[method.name]) for method in METHODS if method.name in WEARS]
_AGE = result_column(AGE, Text("Age", "供用年数"), 0)


def axle_loads(row: Record) -> str:
    """Name a row of the table of damage by its axle load, or its range of loads."""
    return f"{row['to_kn']:.4g}" if row["from_kn"] == row["to_kn"] else f"{row['from_kn']:g} - {row['to_kn']:g}"


def damage(page: Page, *cases: CaseResult) -> Iterator[Table]:
    """Yield the share of the damage by axle load, for one case or for several that have the same."""
    columns = (
        TableColumn(Text("Axle load\nkN", "軸重\nkN"), axle_loads),
        record_column("per_day", Text("Axles a day", "軸数/日")),
        *(record_column(f"{m.name}_percent", m.author, lambda share: f"{half_up(share):.1f}") for m in METHODS),
    )
    title = Text("Which axles do the damage, {}", "軸重別の損傷の割合 {}").fill(page.shared_label(cases))
    return table_of(title, list[Record](cases[0].table("damage")), columns, page.lang)


def _three_figures(value: float) -> str:
    """Wear spans many orders of magnitude, and deserves no more."""
    return f"{float(significant(value, 3)):,.10g}" if 0.001 <= value < 1e6 else significant(value, 3)


def _by_curve(quantity: Quantity, heading: Text, author: Text) -> TableColumn[CaseResult]:
    return result_column(quantity, joined([heading, author], Text("\n", "\n")), _three_figures)


def _life(page: Page, quantity: Quantity, heading: Text) -> TableColumn[CaseResult]:
    return result_column(quantity, heading, partial(years, lang=page.lang), NO_UNIT)


def _wear(page: Page) -> Iterator[Block]:
    columns = [result_column(TRUCKS, Text("Trucks\na day", "大型車\n台/日/方向"), 0, NO_UNIT), _AGE]
    for author, wear in _WORN:
        columns.append(_by_curve(wear.rate, Text("Rate", "進行速度"), author))
        columns.append(_by_curve(wear.years, Text("Wear", "累積疲労度"), author))
    title = Text("Wear, against a yardstick deck", "疲労度 (基準床版との比較)")
    return page.case_table(title, columns, page.having(*(wear.rate for _, wear in _WORN)))


def _repair_in_words(case: CaseResult) -> Text:
    overlay, milled, step = (case.given(f"repair.{key}_mm") for key in ("overlay", "milled", "step"))
    works = (
        (case.given("repair.environment"), Text("waterproofing", "防水")),
        (step is not None, Text("step {:g} mm", "段差 {:g} mm").fill(step or 0)),
        (milled, Text("milling {:g} mm", "切削 {:g} mm").fill(milled)),
        (overlay, Text("overlay {:g} mm", "増厚 {:g} mm").fill(overlay)),
    )
    return joined((text for done, text in works if done), Text(", ", "、"))


def _life_left_unrepaired(case: CaseResult) -> Value:
    before = case.value(UNREPAIRED_LIFE)
    return None if before is None else float(remaining_years(before, case.value(AGE) or 0))


def _repairs(page: Page) -> Iterator[Block]:
    """Yield each repair beside the same slab as it is, whether or not that is a case of its own."""
    columns = (
        TableColumn(Text("Repair", "補修内容"), _repair_in_words, words=True),
        *(_by_curve(wear.gain, Text("Gain", "延命倍率"), author) for author, wear in _WORN),
        _life(page, UNREPAIRED_LIFE, Text("Life left\nas it is", "余寿命\n現況"))._replace(
            value_of=_life_left_unrepaired
        ),
        _life(page, REMAINING_LIFE, Text("Life left\nrepaired", "余寿命\n補修後")),
    )
    title = Text("Repairs, beside the slab as it is", "補修の比較")
    return page.case_table(title, columns, page.having(*(wear.gain for _, wear in _WORN)))


def _service_life(page: Page) -> Iterator[Block]:
    cases = page.having(SHORTEST_LIFE)
    if len(cases) <= MOST_IN_DETAIL:
        # Compared as printed, since a power curve gives every slab the same shares but for the last binary digits.
        for same in alike(cases, lambda case: repr([table.rows for table in damage(page, case)])):
            yield from damage(page, *same)
    lives = [_life(page, LIVES[method.name], method.author) for method in METHODS]
    yield from page.case_table(Text("Service life on each curve", "各 S-N 曲線による疲労寿命"), lives, cases)
    left = (
        _life(page, SHORTEST_LIFE, Text("Shortest", "最短")),
        _AGE,
        _life(page, REMAINING_LIFE, Text("Remaining", "余寿命")),
    )
    yield from page.case_table(Text("Remaining life", "余寿命"), left, cases)


def blocks(page: Page) -> Iterator[Block]:
    yield from wheel_tests.blocks(page)
    yield from _service_life(page)
    yield from _wear(page)
    yield from _repairs(page)
