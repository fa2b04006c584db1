"""The tables of `impact`."""

from collections.abc import Iterator, Sequence

from ...analyses.impact import MEASURED_IMPACT_FACTOR, MEASURED_TO_CODE, MOMENTS
from ...analyses.slab import loads
from ...model.text import Text, plain
from ..cases.case_result import CaseResult
from ..layout.blocks import Block
from .against_tests import baseline_column, group_table, mean_column
from .page import Page
from .paper_tables import MINAKUCHI_3
from .table_columns import TableColumn, result_column

_FACTORS = (
    TableColumn[CaseResult](Text("Span L", "支間 L"), lambda case: case.number(loads.L), 3, loads.L.unit),
    result_column(loads.CODE_IMPACT, Text("Code\ni", "衝撃係数\ni"), 3),
    result_column(loads.THRESHOLD, Text("Threshold\nKi", "基準振幅\nKi"), 2),
    result_column(loads.AMPLITUDE, Text("Amplitude\nKv", "荷重振幅\nKv")),
    result_column(loads.DYNAMIC_FACTOR, Text("Dynamic\nα", "動的影響\nα"), 3),
    result_column(loads.DYNAMIC_LOAD, plain("P(1+α)"), 2),
)
_MEAN, _OVER_CODE = Text("Mean I", "平均 I"), plain("I/i")


def vibration(page: Page) -> Iterator[Block]:
    """Yield the measured impact factors, and their ratio to the code's for the specimens that are in no group."""
    measured = page.having(MEASURED_IMPACT_FACTOR)
    yield from MINAKUCHI_3.blocks(page, measured)
    columns = (result_column(MEASURED_IMPACT_FACTOR, _MEAN, 3), result_column(MEASURED_TO_CODE, _OVER_CODE, 2))
    alone = [case for case in measured if not case.given("group")]
    yield from page.case_table(Text("Measured over the code's factor", "道示の衝撃係数との比"), columns, alone)


def group_means(page: Page) -> Iterator[Block]:
    improvement = Text("Improved by\n%", "改善率\n%")
    more = (
        baseline_column(MEASURED_IMPACT_FACTOR, improvement, 0, lambda ratio: 100 * (1 - ratio)),
        mean_column(MEASURED_TO_CODE, _OVER_CODE, 2),
    )
    return group_table(page, Text("The groups compared", "グループの比較"), MEASURED_IMPACT_FACTOR, _MEAN, 3, more)


def _moments(direction: loads.Direction) -> Sequence[TableColumn[CaseResult]]:
    by_rule = MOMENTS[direction]
    return (
        result_column(by_rule.code, Text("Code", "道示式"), 2),
        result_column(by_rule.dynamic, Text("Dynamic", "動的影響"), 2),
        result_column(by_rule.band, Text("Band", "振幅区分"), 2),
        result_column(by_rule.plate, Text("Plate,\nmid-span", "版理論\n中央載荷"), 2),
        result_column(by_rule.plate_worst, Text("Plate,\nworst", "版理論\n最不利"), 2),
    )


def blocks(page: Page) -> Iterator[Block]:
    yield from vibration(page)
    yield from group_means(page)
    yield from page.condensed_table(
        Text("Dynamic factor (Kida et al., equation 1)", "動的影響係数 (木田ら 式(1))"), _FACTORS
    )
    title = Text(
        "Live-load moments, {} (Minakuchi et al., 図-2 and 図-3)", "活荷重曲げモーメント {} (水口ら 図-2、図-3)"
    )
    for direction in MOMENTS:
        yield from page.condensed_table(title.fill(direction.what), _moments(direction))
