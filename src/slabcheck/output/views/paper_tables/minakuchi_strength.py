"""Minakuchi's table of the strengths under a vibrating wheel."""

from collections.abc import Sequence

from ....analyses.materials import TEST_STRENGTH
from ....analyses.punching.vibrating import LOWER_LOAD, MEAN_LOAD
from ....model.text import Text
from ...cases.case_result import CaseResult
from ..page import Page
from ..table_columns import TableColumn, result_column, spanned
from . import FilledTable
from .parts import KN, MINAKUCHI, SPECIMEN, GroupMeans, filled, group_of, having, in_groups, tested_strength, title


def failure_mode(case: CaseResult) -> str | None:
    return str(case.given("test.failure_mode") or "") or None


def table_2(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    cases = in_groups(having(cases, MEAN_LOAD))
    loads = (
        result_column(TEST_STRENGTH, Text("Upper\nPu", "上限荷重\nPu")),
        result_column(MEAN_LOAD, Text("Mean\nP", "軸重量\nP")),
        result_column(LOWER_LOAD, Text("Lower\nPl", "下限荷重\nPl")),
    )
    columns = (
        page.name_column(SPECIMEN),
        *spanned(Text("Greatest load", "最大耐荷力"), *(tested_strength(load, page) for load in loads), unit=KN),
        GroupMeans(page, TEST_STRENGTH, cases).mean(Text("Mean Pu", "最大耐力\nの平均"), 1),
        TableColumn(Text("Failure mode", "破壊モード"), failure_mode, words=True).merged(group_of),
    )
    heading = title(MINAKUCHI, 2, Text("tested strength and failure mode", "実験耐荷力および破壊モード"))
    return filled(page, heading, cases, columns)
