"""The cases that a view shows, and the kinds of table that every view has."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import PurePath

from ...analyses.specimens import RUN_OUT
from ...engine.declare import Quantity
from ...model.series import Group
from ...model.text import Lang, Text, plain
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import NONE as NONE
from ..layout.blocks import Row, Table
from ..layout.numbers import half_up
from .table_columns import Record, TableColumn, table_of

CASE = Text("Case", "ケース")
VERDICT = Text("Verdict", "判定")
RUN_OUT_WORD = Text("run-out", "未破壊")
_MOST_NAMED = 3


class Page:
    """The cases of a run that its tables and figures show, with the run's totals and its language."""

    def __init__(self, cases: Sequence[CaseResult], summary: Summary, lang: Lang, curve: bool = False) -> None:
        self.cases, self.summary, self.lang, self.curve = cases, summary, lang, curve
        self._several_files = len({case.file for case in cases}) > 1
        self.checks_shown: set[CaseResult] = set()
        """The cases whose checks a view has printed in its own way."""
        self.showable: Callable[[str], str] = str

    def label(self, case: CaseResult) -> str:
        """Name a case, with its file if there are several."""
        stem = PurePath(case.file).stem
        return (f"{stem}: {case.name}" if self._several_files and stem != case.name else case.name) or NONE

    def marked_label(self, case: CaseResult) -> str:
        """Name a case, and say so if it is a run-out."""
        return self.label(case) + f" ({RUN_OUT_WORD(self.lang)})" * case.meets(RUN_OUT)

    def shared_label(self, cases: Sequence[CaseResult]) -> str:
        """Name the cases that share a row or a table, as briefly as can be."""
        if len(cases) == 1:
            return self.label(cases[0])
        if len(cases) == len(self.cases):
            return Text("All cases", "全ケース")(self.lang)
        groups = list(dict.fromkeys(case.given("group") for case in cases))
        whole_groups = all(groups) and len(cases) == sum(len(self.members[group]) for group in groups)
        names = [str(group) for group in groups] if whole_groups else [self.label(case) for case in cases]
        if len(names) > _MOST_NAMED and len(cases) > 4 * _MOST_NAMED:
            return Text("{} and {:,} more", "{} ほか {:,} 件").fill(self.label(cases[0]), len(cases) - 1)(self.lang)
        return ", ".join(names)

    @cached_property
    def members(self) -> dict[object, list[CaseResult]]:
        """The cases by the name of their group, with None for those that have none."""
        found: dict[object, list[CaseResult]] = {}
        for case in self.cases:
            found.setdefault(case.given("group"), []).append(case)
        return found

    @cached_property
    def groups(self) -> list[Group]:
        return self.summary.groups()

    def having(self, *names: str) -> list[CaseResult]:
        """Return the cases that have a value for any of these quantities."""
        return [case for case in self.cases if any(case.value(name) is not None for name in names)]

    def name_column(self, heading: Text = CASE) -> TableColumn[CaseResult]:
        return TableColumn(heading, self.marked_label)

    def case_table(
        self, title: Text, columns: Sequence[TableColumn[CaseResult]], cases: Sequence[CaseResult] | None = None
    ) -> Iterator[Table]:
        """Yield a table with a row for each case."""
        return table_of(title, self.cases if cases is None else cases, [self.name_column(), *columns], self.lang)

    def condensed_table(self, title: Text, columns: Sequence[TableColumn[CaseResult]]) -> Iterator[Table]:
        """Yield a table in which cases with the same values share a row, and those with none have no row."""
        values = {case: tuple(column.value_of(case) for column in columns) for case in self.cases}
        valued = [case for case, own in values.items() if any(value is not None for value in own)]
        sharing = {cases[0]: cases for cases in alike(valued, values.__getitem__)}
        names = TableColumn[CaseResult](CASE, lambda first: self.shared_label(sharing[first]))
        return table_of(title, list(sharing), [names, *columns], self.lang)

    def numbered_table(
        self,
        title: Text,
        records: Sequence[Record],
        columns: Sequence[TableColumn[Record]],
        first: Text = plain("No."),
    ) -> Iterator[Table]:
        """Yield one case's own table, with its rows numbered from 1."""
        numbered: list[Record] = [{**record, "number": str(number)} for number, record in enumerate(records, 1)]
        numbers = TableColumn[Record](first, lambda record: record["number"])
        return table_of(title, numbered, [numbers, *columns], self.lang)

    def statistics_rows(self, ratios: Sequence[Quantity]) -> list[Row]:
        """Make the rows of the count, the mean and the scatter of these ratios, over the whole run."""
        statistics = self.summary.statistics()
        found = [statistics[ratio] for ratio in ratios]
        rows = (
            (Text("Count", "個数"), [f"{own.count}" for own in found]),
            (Text("Mean", "平均"), [f"{half_up(own.mean):.3f}" for own in found]),
            (Text("Variance", "分散"), [f"{half_up(own.variance):.4f}" for own in found]),
            (Text("CoV", "変動係数"), [f"{half_up(own.cov):.3f}" for own in found]),
        )
        return [Row([name(self.lang), *cells], "strong") for name, cells in rows]


def alike(cases: Iterable[CaseResult], key: Callable[[CaseResult], Hashable]) -> list[list[CaseResult]]:
    """Gather the cases that have the same key, in the order in which each key first comes."""
    found: dict[Hashable, list[CaseResult]] = {}
    for case in cases:
        found.setdefault(key(case), []).append(case)
    return list(found.values())
