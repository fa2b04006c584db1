"""Minakuchi's table of the measured impact factors."""

from collections.abc import Iterator, Sequence
from itertools import count, takewhile
from typing import NamedTuple

from ....analyses.impact import MEASURED_IMPACT_FACTOR, gauge_field
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ..page import Page
from ..table_columns import Record, TableColumn, record_column, result_column, spanned, table_of
from . import FilledTable
from .parts import KN, MINAKUCHI, SPECIMEN, GroupMeans, having, in_groups, once_a_specimen, title


class _WheelRun(NamedTuple):
    """One run of the vibrating wheel over a specimen."""

    case: CaseResult
    readings: Record


def _reading(field: str, heading: Text, decimals: int = 1) -> TableColumn[_WheelRun]:
    column = record_column(field, heading, decimals)
    return TableColumn(heading, lambda run: column.value_of(run.readings), decimals, column.unit)


def _gauges(runs: Sequence[_WheelRun]) -> Iterator[TableColumn[_WheelRun]]:
    for number in takewhile(lambda k: any(gauge_field(k) in run.readings for run in runs), count(1)):
        yield _reading(gauge_field(number), plain(str(number)), 3)


def table_3(page: Page, cases: Sequence[CaseResult]) -> FilledTable:
    cases = in_groups(having(cases, MEASURED_IMPACT_FACTOR))
    runs = [_WheelRun(case, readings) for case in cases for readings in case.table("vibration")]
    loads = _reading("upper_kn", plain("PU")), _reading("axle_kn", plain("P")), _reading("lower_kn", plain("PL"))
    columns: Sequence[TableColumn[_WheelRun]] = (
        once_a_specimen(page.name_column(SPECIMEN)),
        *spanned(Text("Load", "計測荷重"), *loads, unit=KN),
        _reading("amplitude_percent", Text("Kv", "振幅")),
        *spanned(Text("Measured impact factor I", "実験衝撃係数 I"), *_gauges(runs)),
        once_a_specimen(result_column(MEASURED_IMPACT_FACTOR, Text("Mean", "平均"), 3)),
        once_a_specimen(GroupMeans(page, MEASURED_IMPACT_FACTOR, cases).mean(Text("Group\nmean", "群の\n平均"), 3)),
    )
    heading = title(MINAKUCHI, 3, Text("measured impact factors", "RC床版の実験衝撃係数"))
    return FilledTable(list(table_of(heading, runs, columns, page.lang, ruled=True)), cases)
