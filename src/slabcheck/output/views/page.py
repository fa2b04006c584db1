"""The cases that a view shows, and tables of their values."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from ...engine.declare import unit_of
from ...model.results import Group, Rows
from ...model.text import Lang, Text
from ...running.summary import Summary
from ..cases.case_result import CaseResult
from ..layout.blocks import Row, Table
from ..layout.numbers import fixed

NONE = "-"
CASE = Text("Case", "ケース")
VERDICT = Text("Verdict", "判定")


class Col(NamedTuple):
    """`form` is a number of decimals, or a function. The unit, from the id, goes under the heading."""

    id: str
    en: str
    ja: str = ""
    form: int | Callable[[float], str] = 1
    unit: bool | Text = True

    def heading(self, lang: Lang) -> str:
        words = Text(self.en, self.ja or self.en)(lang)
        unit = (self.unit if isinstance(self.unit, Text) else unit_of(self.id))(lang)
        return f"{words}\n{unit}" if unit and self.unit else words

    def cell(self, value: float | str | None) -> str:
        if value is None or isinstance(value, str):
            return NONE if value is None else value
        return fixed(value, self.form) if isinstance(self.form, int) else self.form(value)


def paper(author: Text, number: int, title: Text) -> Text:
    return Text("{0}, Table {1} (表-{1}): {2}", "{0} 表-{1}  {2}").fill(author, number, title)


ABE, KIDA, GAO = Text("Abe et al.", "阿部ら"), Text("Kida et al.", "木田ら"), Text("Gao et al.", "高ら")
TAKEDA, MINAKUCHI = Text("Takeda and Sato", "竹田・佐藤"), Text("Minakuchi et al.", "水口ら")


class Page:
    def __init__(self, cases: Sequence[CaseResult], summary: Summary, lang: Lang, curve: bool = False) -> None:
        self.cases, self.summary, self.lang, self.curve = cases, summary, lang, curve
        self._several_files = len({case.file for case in cases}) > 1
        self.checks_shown: set[CaseResult] = set()
        """The cases whose checks a view has printed in its own way."""
        self.showable: Callable[[str], str] = str

    def label(self, case: CaseResult) -> str:
        stem = PurePath(case.file).stem
        return (f"{stem}: {case.name}" if self._several_files and stem != case.name else case.name) or NONE

    @cached_property
    def groups(self) -> list[Group]:
        return self.summary.groups()

    def having(self, *ids: str) -> list[CaseResult]:
        return [case for case in self.cases if any(case.value(id) is not None for id in ids)]

    def table(
        self,
        title: Text,
        first: Text,
        rows: Iterable[tuple[str, Mapping[str, float | str | None]]],
        columns: Sequence[Col],
    ) -> Iterator[Table]:
        """A table of the columns that have any value; or nothing."""
        listed = list(rows)
        kept = [column for column in columns if any(values.get(column.id) is not None for _, values in listed)]
        if kept:
            body = [
                Row([name, *(c.cell(values.get(c.id)) for c in kept)], "bad" if values.get("verdict") == "NG" else "")
                for name, values in listed
            ]
            yield Table(title(self.lang), [first(self.lang), *(column.heading(self.lang) for column in kept)], body)

    def grid(
        self,
        title: Text,
        columns: Sequence[Col],
        cases: Sequence[CaseResult] | None = None,
        more: Callable[[CaseResult], Mapping[str, float | str | None]] = lambda _: {},
    ) -> Iterator[Table]:
        """A row a case. `more` gives the cells that are no result id."""
        chosen = self.cases if cases is None else cases
        rows = ((self.label(case), {**{c.id: case.value(c.id) for c in columns}, **more(case)}) for case in chosen)
        return self.table(title, CASE, rows, columns)

    def listing(
        self, title: Text, rows: Rows, columns: Sequence[Col], first: Text = Text("No.", "No.")
    ) -> Iterator[Table]:
        return self.table(title, first, ((str(number), row) for number, row in enumerate(rows, 1)), columns)

    def means(self, title: Text, column: Col, *others: Col) -> Iterator[Table]:
        """A row a group: its mean of `column`, and that over its baseline's."""
        rows: dict[str, dict[str, float | str | None]] = {}
        for group in self.groups:
            if column.id in group.values:
                ratio = group.to_baseline.get(column.id)
                gain = None if ratio is None else 100 * (1 - ratio)
                rows[group.group] = {**group.values, "count": group.count, "baseline": group.baseline, "ratio": ratio}
                rows[group.group]["reduction_percent"] = gain
        compared = (Col("baseline", "Baseline", "基準"), Col("ratio", "Ratio", "比", 2))
        return self.table(
            title, Text("Group", "グループ"), rows.items(), (Col("count", "n", "数", 0), column, *compared, *others)
        )

    def ratios(self, title: Text, columns: Sequence[Col]) -> Iterator[Table]:
        """Calculated over tested, with the statistics of the whole run under it."""
        statistics = self.summary.statistics()
        figures = {
            "count": (Text("Count", "個数"), 0),
            "mean": (Text("Mean", "平均"), 3),
            "variance": (Text("Variance", "分散"), 4),
            "cov": (Text("CoV", "変動係数"), 3),
        }
        cases = self.having(*(column.id for column in columns))
        rows: list[tuple[str, Mapping[str, float | str | None]]]
        rows = [(self.label(case), {column.id: case.value(column.id) for column in columns}) for case in cases]
        for figure, (name, decimals) in figures.items() if len(cases) > 1 else ():
            rows.append(
                (name(self.lang), {id: f"{getattr(found, figure):.{decimals}f}" for id, found in statistics.items()})
            )
        for table in self.table(title, CASE, rows, columns):
            yield table._replace(
                rows=[*table.rows[: len(cases)], *(Row(row.cells, "strong") for row in table.rows[len(cases) :])]
            )
