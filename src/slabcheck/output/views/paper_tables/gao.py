"""Gao's table of the calculated and tested capacities of piers."""

from collections.abc import Iterator, Sequence

from ....analyses.materials import TEST_STRENGTH
from ....analyses.pier import RATIOS_TO_TEST, closed, confined
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import NONE, SAME_AS_LEFT, Row
from ...layout.numbers import fixed
from ..against_tests import RATIOS_TITLE
from ..page import Page
from ..table_columns import result_column, spanned, table_of
from . import FilledTable
from .parts import GAO, SPECIMEN, having, tested_strength, title

SHEAR = {closed.SHEAR_1: plain("Qsu,1"), closed.SHEAR_2: plain("Qsu,2")}
FLEXURE = {confined.FLEXURE_JRA: plain("Qmu,0"), closed.FLEXURE_1: plain("Qmu,1"), closed.FLEXURE_2: plain("Qmu,2")}


def _ratio_rows(page: Page, cases: Sequence[CaseResult]) -> Iterator[Row]:
    """Yield the lower half, which has a header of its own and a ratio under each capacity that the upper half has."""
    ratios = [RATIOS_TO_TEST[capacity] for capacity in SHEAR | FLEXURE if having(cases, capacity)]
    if tested := having(cases, RATIOS_TO_TEST[closed.SHEAR_1]):
        yield Row([SPECIMEN(page.lang), RATIOS_TITLE(page.lang), *[SAME_AS_LEFT] * (len(ratios) - 1), ""])
    for case in tested:
        values = map(case.value, ratios)
        yield Row([page.label(case), *(NONE if value is None else fixed(value, 2) for value in values), ""])


def table_4(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    columns = (
        page.name_column(SPECIMEN),
        *spanned(Text("Shear", "せん断耐力"), *(result_column(*pair, 2) for pair in SHEAR.items())),
        *spanned(Text("Flexure", "曲げ耐力"), *(result_column(*pair, 2) for pair in FLEXURE.items())),
        tested_strength(result_column(TEST_STRENGTH, Text("Test", "実験値"), 2), page),
    )
    heading = title(GAO, 4, Text("calculated and tested", "計算値と実験値の比較"))
    upper = table_of(heading, cases, columns, page.lang, ruled=True)
    return FilledTable([table._replace(rows=[*table.rows, *_ratio_rows(page, cases)]) for table in upper], cases)
