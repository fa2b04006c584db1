"""What the papers' tables share: their titles, the specimen's name, and the values that a group has once."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Protocol, TypeVar

from ....analyses.slab.geometry import SPAN, THICKNESS
from ....analyses.specimens import RUN_OUT, STEPPED
from ....engine.declare import Quantity
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import Block, Paragraph
from ..page import Page, alike
from ..table_columns import Form, Item, TableColumn, Value, result_column, spanned, table_of
from . import FilledTable

ABE, KIDA, GAO = Text("Abe et al.", "阿部ら"), Text("Kida et al.", "木田ら"), Text("Gao et al.", "高ら")
TAKEDA, MINAKUCHI = Text("Takeda and Sato", "竹田・佐藤"), Text("Minakuchi et al.", "水口ら")
SPECIMEN = Text("Specimen", "供試体")
KN = plain("kN")


def title(authors: Text, number: int, words: Text) -> Text:
    return Text("{0}, Table {1} (表-{1}): {2}", "{0} 表-{1}  {2}").fill(authors, number, words)


def filled(
    page: Page,
    heading: Text,
    cases: Sequence[CaseResult],
    columns: Sequence[TableColumn[CaseResult]],
    footnotes: Sequence[Block] = (),
) -> FilledTable:
    """Make a ruled table with a row for each case. The first column names it."""
    tables = list(table_of(heading, cases, columns, page.lang, ruled=True))
    return FilledTable([*tables, *footnotes] if tables else [], cases)


def footnote(text: Text, page: Page) -> Paragraph:
    return Paragraph(text(page.lang), lead="- ")


def having(cases: Sequence[CaseResult], *names: str) -> list[CaseResult]:
    """Return the cases that have all of these."""
    return [case for case in cases if all(case.value(name) is not None for name in names)]


def group_of(case: CaseResult) -> object:
    return case.given("group")


def in_groups(cases: Sequence[CaseResult]) -> list[CaseResult]:
    """Bring the members of each group together, so that its mean can stand beside them."""
    return [case for members in alike(cases, lambda case: group_of(case) or case) for case in members]


def lower_bound(column: TableColumn[Item], is_bound: bool, item: Item, page: Page) -> Value:
    """Give a column's value, with > before it if the test was stopped short of it."""
    value = column.value_of(item)
    return f"> {column.printed(value, page.lang)}" if is_bound and value is not None else value


def tested_strength(column: TableColumn[CaseResult], page: Page) -> TableColumn[CaseResult]:
    """Mark the strength of a static test that did not break its specimen. A fatigue test's is from its companions."""
    return column._replace(value_of=lambda case: lower_bound(column, case.meets(RUN_OUT & ~STEPPED), case, page))


class _RowOfSpecimen(Protocol):
    @property
    def case(self) -> CaseResult: ...


_AnyRow = TypeVar("_AnyRow", bound=_RowOfSpecimen)


def once_a_specimen(column: TableColumn[CaseResult]) -> TableColumn[_AnyRow]:
    """In a table with several rows for each case, merge a column down them, or further if it is merged already."""
    within = column.merged_within or (lambda _: None)
    return TableColumn(
        column.heading,
        lambda row: column.value_of(row.case),
        column.form,
        column.unit,
        merged_within=lambda row: within(row.case) or row.case,
    )


class GroupMeans:
    """The groups' means of one quantity, as columns beside the `cases` that a table lists."""

    def __init__(self, page: Page, quantity: Quantity, cases: Sequence[CaseResult]) -> None:
        self._page, self._quantity, self._listed = page, quantity, Counter(map(group_of, cases))
        self._groups = {g.group: g for g in page.groups if quantity in g.values and g.group in self._listed}

    def mean(self, heading: Text, form: Form, unit: Text | None = None) -> TableColumn[CaseResult]:
        """A mean that is not over just the rows beside it has its count."""
        column = result_column(self._quantity, heading, form, unit)

        def value_of(case: CaseResult) -> Value:
            if (group := self._groups.get(str(group_of(case)))) is None:
                return None
            count, mean = group.counts[self._quantity], column.printed(group.values[self._quantity], self._page.lang)
            return mean if count == self._listed[group.group] else f"{mean} (n={count})"

        return column._replace(value_of=value_of).merged(group_of)

    def ratio(self, heading: Text) -> TableColumn[CaseResult]:
        def value_of(case: CaseResult) -> Value:
            group = self._groups.get(str(group_of(case)))
            return group.to_baseline.get(self._quantity) if group else None

        return TableColumn(heading, value_of, 2).merged(group_of)

    def baselines(self) -> Iterator[Block]:
        """Yield the footnote that says what the ratios are to."""
        names = dict.fromkeys(g.baseline for g in self._groups.values() if self._quantity in g.to_baseline)
        if len(names) == 1:
            yield footnote(
                Text("The ratio is to the mean of {}.", "比は {} の平均に対する値。").fill(*names), self._page
            )
        elif names:
            pairs = ", ".join(f"{g.group}/{g.baseline}" for g in self._groups.values() if g.baseline in names)
            yield footnote(Text("The ratios are of the means: {}.", "比は平均の比: {}。").fill(pairs), self._page)


def _centimetres(value: float) -> str:
    return f"{value:.5g}"


def kidas_conditions(*more: TableColumn[CaseResult]) -> list[TableColumn[CaseResult]]:
    """Make the 条件 of Kida's tables, which are in cm."""

    def span(case: CaseResult) -> Value:
        metres = case.number(SPAN)
        return 100 * metres if metres == metres else None

    return spanned(
        Text("Slab", "条件"),
        TableColumn(plain("L"), span, _centimetres, plain("cm")),
        TableColumn(plain("t"), lambda case: case.number(THICKNESS) / 10, _centimetres, plain("cm")),
        *more,
    )
