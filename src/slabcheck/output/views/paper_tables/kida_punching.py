"""Kida's table of the design load and the punching capacities."""

from collections.abc import Sequence

from ....analyses import punching
from ....analyses.slab.bars import DISTRIBUTION_BARS, MAIN_BARS
from ....model.text import Text
from ...cases.case_result import CaseResult
from ..page import CASE, Page
from ..table_columns import result_column, spanned
from . import FilledTable
from .parts import KIDA, KN, filled, having, kidas_conditions, title


def table_3(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    columns = (
        page.name_column(CASE),
        *kidas_conditions(),
        result_column(punching.DESIGN_LOAD, Text("Design\nload", "設計\n荷重"), 2),
        *spanned(
            Text("Steel", "鉄筋量"),
            result_column(MAIN_BARS.area, Text("Main", "主鉄筋"), 0),
            result_column(DISTRIBUTION_BARS.area, Text("Distr.", "配力筋"), 0),
            unit=MAIN_BARS.area.unit,
        ),
        *spanned(
            Text("Punching capacity", "押抜きせん断耐荷力式"),
            result_column(punching.JSCE, Text("JSCE", "土木\n学会式")),
            result_column(punching.JRA, Text("JRA", "道示Ⅲ")).merged(),
            result_column(punching.abe.ABE_STATIC, Text("Static", "静荷重")),
            result_column(punching.abe.ABE_RUNNING, Text("Running", "走行\n荷重")),
            unit=KN,
        ),
    )
    heading = title(KIDA, 3, Text("design load and punching capacities", "設計荷重と押抜きせん断耐荷力"))
    return filled(page, heading, having(cases, punching.JRA), columns)
