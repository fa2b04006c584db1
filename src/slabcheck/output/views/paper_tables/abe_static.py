"""Abe's tables of the running-load tests."""

from collections.abc import Sequence

from ....analyses.materials import TEST_STRENGTH
from ....analyses.punching import RATIOS_TO_TEST
from ....analyses.punching.abe import ABE_MAX
from ....model.text import Text
from ...cases.case_result import CaseResult
from ..page import Page
from ..table_columns import result_column
from . import FilledTable
from .parts import ABE, SPECIMEN, GroupMeans, filled, having, in_groups, tested_strength, title

_RATIO = Text("Ratio", "耐力比")


def table_3(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    cases = in_groups(having(cases, TEST_STRENGTH))
    means = GroupMeans(page, TEST_STRENGTH, cases)
    columns = (
        page.name_column(SPECIMEN),
        tested_strength(result_column(TEST_STRENGTH, Text("Strength", "最大耐力")), page),
        means.mean(Text("Mean", "平均耐力"), 1),
        means.ratio(_RATIO),
    )
    return filled(page, title(ABE, 3, Text("tested strength", "最大耐力")), cases, columns, list(means.baselines()))


def table_5(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    columns = (
        page.name_column(SPECIMEN),
        tested_strength(result_column(TEST_STRENGTH, Text("Strength\nPmax", "最大耐力\nPmax")), page),
        result_column(ABE_MAX, Text("Punching capacity\nPs.max", "押抜きせん断耐力\nPs.max")).merged(),
        result_column(RATIOS_TO_TEST[ABE_MAX], _RATIO, 2),
    )
    words = Text("test and punching capacity", "実験耐力および押抜きせん断耐力")
    return filled(page, title(ABE, 5, words), in_groups(having(cases, TEST_STRENGTH, ABE_MAX)), columns)
