"""Takeda and Sato's table of prestressed slabs."""

from collections.abc import Sequence

from ....analyses.punching.beam import TAKEDA_WITHOUT_PRESTRESS
from ....analyses.punching.editions import BY_EDITION
from ....model.text import Text
from ...cases.case_result import CaseResult
from ..page import Page
from ..table_columns import result_column, spanned
from . import FilledTable
from .parts import KN, SPECIMEN, TAKEDA, filled, having, title


def table_1(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    editions = [(Text("{}", "{}年版").fill(year), capacities) for year, capacities in BY_EDITION.items()]
    columns = (
        page.name_column(SPECIMEN),
        *spanned(
            Text("Proposed Vbc", "提案式 Vbc"), *(result_column(own.takeda, year) for year, own in editions), unit=KN
        ),
        result_column(TAKEDA_WITHOUT_PRESTRESS, Text("Vbc\nwithout βn", "βnを考慮しない\n場合の Vbc")),
        *spanned(
            Text("JSCE's beam shear", "棒部材の式"),
            *(result_column(own.jsce_beam, year) for year, own in editions),
            unit=KN,
        ),
    )
    heading = title(TAKEDA, 1, Text("shear capacity of PC slabs", "PC床版のせん断耐力の算出値"))
    return filled(page, heading, having(cases, TAKEDA_WITHOUT_PRESTRESS), columns)
