"""Tables that sum up a series of tests: the ratios to the tests, and the means of groups."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from ...engine.declare import Quantity
from ...model.series import Group
from ...model.text import Text
from ..layout.blocks import Table
from .page import Page
from .table_columns import Form, TableColumn, result_column, table_of

RATIOS_TITLE = Text("Calculated over tested", "計算値/実験値")


def ratio_table(page: Page, headings: Mapping[Quantity, Text]) -> Iterator[Table]:
    """Yield each case's ratios to its test, with the statistics of the whole run under them."""
    ratios = [ratio for ratio in headings if page.having(ratio)]
    cases = page.having(*ratios)
    for table in page.case_table(RATIOS_TITLE, [result_column(ratio, headings[ratio], 2) for ratio in ratios], cases):
        yield table._replace(rows=[*table.rows, *(page.statistics_rows(ratios) if len(cases) > 1 else ())])


def mean_column(quantity: Quantity, heading: Text, form: Form) -> TableColumn[Group]:
    return TableColumn(heading, lambda group: group.values.get(quantity), form, quantity.unit)


def baseline_column(
    quantity: Quantity, heading: Text, form: Form, of_ratio: Callable[[float], float] = float
) -> TableColumn[Group]:
    """Make the column of a group's mean over its baseline's, or of some function of that ratio."""
    return TableColumn(
        heading, lambda group: of_ratio(group.to_baseline[quantity]) if quantity in group.to_baseline else None, form
    )


def group_table(
    page: Page, title: Text, quantity: Quantity, heading: Text, form: Form, more: Sequence[TableColumn[Group]] = ()
) -> Iterator[Table]:
    """Yield a row for each group: its mean of `quantity`, the count of that mean, and the ratio to its baseline."""
    groups = {group.group: group for group in page.groups if quantity in group.values}
    columns: list[TableColumn[Group]] = [
        TableColumn(Text("Group", "グループ"), lambda group: group.group),
        TableColumn(Text("n", "個数"), lambda group: group.counts[quantity], 0),
        mean_column(quantity, heading, form),
        TableColumn(Text("Baseline", "基準"), lambda group: group.baseline),
        baseline_column(quantity, Text("Ratio", "比"), 2),
    ]
    return table_of(title, list(groups.values()), [*columns, *more], page.lang)
