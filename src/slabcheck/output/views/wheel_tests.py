"""The tables of `fatigue` for wheel-running tests, and for a slab's place on the S-N curves."""

from collections.abc import Iterator

from ...analyses.fatigue import stepped
from ...analyses.fatigue.curves import ABE_LIFE_TO_TEST, MEASURED_S, METHODS, POINTS
from ...analyses.fatigue.passes import EQUIVALENT_PASSES, PROGRAMME_PASSES, STEADY_PASSES, VIBRATION_FACTOR, WHEEL
from ...analyses.specimens import RUN_OUT, TEST_AMPLITUDE, WHEEL_TESTED
from ...model.text import Text, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block
from ..layout.numbers import counted_passes, passes
from .against_tests import group_table
from .page import Page, alike
from .paper_tables import ABE_4
from .paper_tables.abe_fatigue import conversions
from .table_columns import NO_UNIT, TableColumn, Value, record_column, result_column

_MOST_LOADS_ACROSS = 16
"""Of more loads than this, Abe's table would be mostly empty cells."""
_MOST_HISTORIES, _MOST_COMPARED = 3, 60
"""The tables of the loss of strength are for a few distinct slabs. JSON and the book have them for any number."""
_NEQ = plain("Neq")
_HISTORY = (
    record_column("load_kn", Text("Load", "荷重"), 0),
    record_column("passes", Text("Passes", "走行回数"), passes),
    record_column("strength_kn", Text("Strength\nat start", "初期耐力")),
    record_column("s", plain("S"), 3),
    record_column("life_passes", Text("Life\nNf", "寿命\nNf"), passes),
    record_column("remaining_strength_kn", Text("Strength\nleft", "残存耐力")),
)


def loads_of(case: CaseResult) -> list[float]:
    return [float(step["load_kn"] or 0) for step in case.table("steps")]


def equivalent_passes(page: Page) -> Iterator[Block]:
    """Yield every step of every test, in Abe's table."""
    yield from ABE_4.blocks(page, page.having(EQUIVALENT_PASSES))


def group_means(page: Page) -> Iterator[Block]:
    return group_table(
        page, Text("Mean equivalent passes", "平均等価走行回数"), EQUIVALENT_PASSES, _NEQ, counted_passes
    )


def _tests(page: Page) -> Iterator[Block]:
    """Stepped tests get Abe's table. Tests at one load each, and steps that are only planned, get a row each."""
    cases = page.having(EQUIVALENT_PASSES)
    loads = [set(loads_of(case)) for case in cases if case.meets(WHEEL_TESTED)]
    if any(len(own) > 1 for own in loads) and len(set().union(*loads)) <= _MOST_LOADS_ACROSS:
        yield from equivalent_passes(page)
        return
    columns = (
        TableColumn[CaseResult](Text("Steps", "段階数"), lambda case: len(loads_of(case)), 0),
        TableColumn[CaseResult](Text("Last load", "最終荷重"), lambda case: loads_of(case)[-1], 1, plain("kN")),
        result_column(PROGRAMME_PASSES, Text("Passes", "走行回数"), counted_passes, NO_UNIT),
        result_column(EQUIVALENT_PASSES, _NEQ, counted_passes, NO_UNIT),
    )
    yield from page.case_table(Text("Passes and equivalent passes", "走行回数と等価走行回数"), columns, cases)
    yield from conversions(page, cases)
    yield from group_means(page)


def vibration(page: Page) -> Iterator[Block]:
    columns = (
        result_column(TEST_AMPLITUDE, plain("Kv")),
        result_column(EQUIVALENT_PASSES, _NEQ, counted_passes),
        result_column(VIBRATION_FACTOR, Text("Vibration\nfactor", "損傷の倍率"), 3),
        result_column(STEADY_PASSES, Text("Neq of a\nsteady wheel", "一定荷重に\n換算した Neq"), counted_passes),
    )
    return page.case_table(Text("A vibrating wheel", "振動荷重の換算"), columns, page.having(VIBRATION_FACTOR))


def on_curves(page: Page) -> Iterator[Block]:
    """Yield S and the life on each curve. Cases of the same slab and wheel share a row."""
    ratios = [result_column(POINTS[method.name].s, method.author, 3) for method in METHODS]
    ratios.append(result_column(MEASURED_S, Text("By the test", "実験耐力"), 3))
    if page.having(MEASURED_S, *(method.strength for method in METHODS)):
        ratios.insert(0, result_column(WHEEL, Text("Wheel", "輪荷重")))
    title = Text("S, the wheel load over the strength of each curve", "各 S-N 曲線の S 値 (輪荷重/耐力)")
    yield from page.condensed_table(title, ratios)
    lives = [result_column(POINTS[method.name].life, method.author, passes) for method in METHODS]
    yield from page.condensed_table(Text("Life at that S on each curve", "各 S-N 曲線による破壊走行回数"), lives)


def strength_loss(page: Page, *cases: CaseResult) -> Iterator[Block]:
    """Yield the steps up to the calculated failure, for one case or for several that have the same."""
    title = Text("Loss of strength by Takeda's method: {}", "竹田式による耐力の低下 {}").fill(page.shared_label(cases))
    return page.numbered_table(title, cases[0].table("strength_loss"), _HISTORY, Text("Step", "段階"))


def history_of(case: CaseResult) -> tuple[tuple[object, ...], ...]:
    """Give a key that is equal for cases whose strength falls in the same way."""
    return tuple(tuple(step.values()) for step in case.table("strength_loss"))


def _observed_passes(case: CaseResult) -> Value:
    if case.meets(WHEEL_TESTED & RUN_OUT):
        return f"> {passes(case.number(PROGRAMME_PASSES))}"
    return case.value(stepped.OBSERVED_FAILURE_PASSES)


def _failures(page: Page) -> Iterator[Block]:
    cases = page.having(stepped.STEPPED_FAILURE_PASSES)
    if len(cases) <= _MOST_COMPARED and len(histories := alike(cases, history_of)) <= _MOST_HISTORIES:
        for same in histories:
            yield from strength_loss(page, *same)
    columns = (
        result_column(stepped.STEPPED_FAILURE_LOAD, Text("Takeda\nload", "竹田式\n荷重"), 0),
        result_column(stepped.STEPPED_FAILURE_PASSES, Text("Takeda\nfailure", "竹田式\n破壊回数"), passes),
        result_column(stepped.OBSERVED_FAILURE_LOAD, Text("Test\nload", "実験\n荷重"), 0),
        TableColumn(Text("Test\nfailure", "実験\n破壊回数"), _observed_passes, passes, PROGRAMME_PASSES.unit),
        result_column(stepped.STEPPED_TO_TEST, Text("Takeda\nover test", "竹田式\n/実験"), 2),
        result_column(ABE_LIFE_TO_TEST, Text("Abe's life\nover Neq", "阿部式\n/Neq"), 2),
    )
    yield from page.case_table(Text("Calculated and tested failure", "計算破壊点と実験破壊点"), columns, cases)


def blocks(page: Page) -> Iterator[Block]:
    yield from _tests(page)
    yield from vibration(page)
    yield from on_curves(page)
    yield from _failures(page)
