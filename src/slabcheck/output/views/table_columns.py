"""How a view declares a table: as columns that each read their value from a case, or from a row of numbers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from ...engine.declare import unit_of
from ...engine.names import require_names
from ...model.text import Lang, Text, plain
from ...model.units import unit_label
from ..cases.case_result import CaseResult
from ..layout.blocks import NONE, SAME_AS_ABOVE, Row, Table
from ..layout.numbers import fixed

NO_UNIT = plain("")

Item = TypeVar("Item")
Value: TypeAlias = float | str | Text | None
Form: TypeAlias = int | Callable[[float], str | Text]
"""A number of decimals, or a function that prints a number."""
Record: TypeAlias = Mapping[str, float | str | None]
"""A row of one of a case's own tables, such as a load step."""


class TableColumn(NamedTuple, Generic[Item]):
    """One column of a table whose rows are items, such as cases."""

    heading: Text
    value_of: Callable[[Item], Value]
    form: Form = 1
    unit: Text = NO_UNIT
    spanned_by: tuple[Text, ...] = ()
    merged_within: Callable[[Item], object] | None = None
    """Gives a key. Equal cells are merged down the rows that have the same key, unless it is None."""
    words: bool = False
    """It holds words, which stand to the left and may wrap."""

    def merged(self, within: Callable[[Item], object] = lambda _: True) -> "TableColumn[Item]":
        return self._replace(merged_within=within)

    def printed(self, value: Value, lang: Lang) -> str:
        if isinstance(value, float | int):
            value = fixed(value, self.form) if isinstance(self.form, int) else self.form(value)
        return NONE if value is None else value(lang) if isinstance(value, Text) else value


def result_column(name: str, heading: Text, form: Form = 1, unit: Text | None = None) -> TableColumn[CaseResult]:
    """Make the column of a quantity, or of a key of the input. Any other name fails here."""
    require_names([name])
    return TableColumn(heading, lambda case: case.value(name), form, unit or unit_of(name))


def record_column(field: str, heading: Text, form: Form = 1, unit: Text | None = None) -> TableColumn[Record]:
    """Make the column of one field of a case's own table. The field's name ends in its unit."""
    return TableColumn(heading, lambda record: record.get(field), form, unit or unit_label(field))


def spanned(header: Text, *columns: TableColumn[Item], unit: Text | None = None) -> list[TableColumn[Item]]:
    """Put columns under one header. A `unit` stands in that header, and no longer under each column."""
    if unit:
        header = Text("{} ({})", "{} ({})").fill(header, unit)
    return [c._replace(spanned_by=(header, *c.spanned_by), unit=NO_UNIT if unit else c.unit) for c in columns]


def _cells(column: TableColumn[Item], items: Sequence[Item], values: Sequence[Value], lang: Lang) -> Iterator[str]:
    before = None
    for item, value in zip(items, values, strict=True):
        key, text = column.merged_within(item) if column.merged_within else None, column.printed(value, lang)
        yield SAME_AS_ABOVE if key is not None and (key, text) == before else text
        before = key, text


def table_of(
    title: Text,
    items: Sequence[Item],
    columns: Sequence[TableColumn[Item]],
    lang: Lang,
    labels: int = 1,
    ruled: bool = False,
) -> Iterator[Table]:
    """Yield the table of the columns that have any value; or nothing, if only the `labels` that name a row do."""
    read = [(column, [column.value_of(item) for item in items]) for column in columns]
    kept = read[:labels] + [pair for pair in read[labels:] if any(value is not None for value in pair[1])]
    if len(kept) > labels:
        shown = [column for column, _ in kept]
        by_row = zip(*(_cells(column, items, values, lang) for column, values in kept), strict=True)
        yield Table(
            title(lang),
            ["\n".join(filter(None, (column.heading(lang), column.unit(lang)))) for column in shown],
            [Row(cells) for cells in by_row],
            labels,
            words=[k for k, column in enumerate(shown) if column.words],
            spans=[tuple(header(lang) for header in column.spanned_by) for column in shown],
            ruled=ruled,
        )
