"""Separates the data rows under a header from sections, repeated headers, totals and notes."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import Literal, NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ...values.typed import fold
from ..cells.rows import SheetRow
from . import words
from .column_header import ColumnHeader, is_unit_or_remark, unit_in
from .header_rows import Vocabulary
from .sheet_choice import SheetLayout

PassedRow = Literal["title", "section", "header", "total", "note"]
"""The kinds of row that are passed over."""

_MAY_BE_LABEL = re.compile("[計平最準央数※注例]|[TtSsAaMm](?i:otal|um|verage|ean|ax|in)").search
"""A quick test for the labels of totals, notes and examples. It may say yes too often."""
_NEW_HEADER = Text(
    "Another header begins here, unlike that of line {}. The rows from here on were not read. "
    "Give each table a sheet or a file of its own.",
    "ここから {} 行目とは別の見出しが始まるため、以降の行は読んでいません。表ごとにシートかファイルを分けてください。",
)


class DataColumns(NamedTuple):
    """What is read from a table, as far as telling its rows apart needs to know."""

    values: Mapping[int, Callable[[str], bool]]
    """The columns that give values, each with a test of whether a cell is one."""
    measures: Sequence[int]
    """Those of them in which a word is never a value."""
    names: Sequence[int]
    """The columns that name a row."""
    rows_are_cases: bool
    """A row is something even if it gives no value. That is so for a case, and not for an axle."""


def _folded(row: SheetRow) -> dict[int, str]:
    return {at: fold(cell) for at, cell in row.filled().items()}


class RowSorter:
    """A row that has a number under a key, and no odd label, is data. Only the others are looked at closely."""

    def __init__(self, layout: SheetLayout, columns: DataColumns, vocabulary: Vocabulary) -> None:
        self._layout, self._columns, self._vocabulary = layout, columns, vocabulary
        self._values = sorted(columns.values)
        self._values += [header.at for header in layout.headers if header.part_of in columns.values]
        self._first_value = min(self._values, default=0)
        self._header_rows = [_folded(row) for row in (*layout.titles, *layout.header_rows)]
        self._after_total = False
        data = [row.filled() for row in layout.sample if self._has_values(row) and not self._labels_a_sum(row)]
        data = data if len(data) > 1 else []
        leading = set(range(self._first_value)) - set(columns.names)
        self._always_filled = leading.intersection(*data) if data else set()
        """Rows of data are often numbered, and the title of a section or a mean is not."""
        self._all_bridges = bool(data) and all(any("橋" in row.get(at, "") for at in columns.names) for row in data)

    def rows(self, passed: Callable[[PassedRow, int], None]) -> Iterator[SheetRow]:
        """Yield the data rows, each as long as the header. `passed` is told the kind and line of every other row."""
        layout, values, width = self._layout, self._values or [0], len(self._layout.headers)
        last_named = max((header.at for header in layout.headers if header.names), default=0)
        # Given one position, itemgetter would return a cell in place of a tuple.
        labels = itemgetter(0, 0, *[*range(1, self._first_value), *self._columns.names])
        repeated = {"\0".join(labels([*row.cells, *[""] * width])) for row in layout.header_rows}
        for position, row in enumerate(layout.rows):
            cells, short = row.cells, False
            if len(cells) < width:
                short = not row.trimmed and len(cells) <= last_named and not row.fault
                cells += [""] * (width - len(cells))
            label = "\0".join(labels(cells))
            for at in values:
                if has_number := cells[at][:1].isdigit() or "@" in cells[at]:
                    break
            if (has_number and position and label not in repeated and not _MAY_BE_LABEL(label)) or row.fault:
                self._after_total = False
            elif kind := self._kind_of(row, is_first=not position):
                self._after_total = kind == "total"
                passed(kind, row.line)
                continue
            yield row._replace(short=True) if short else row

    def _kind_of(self, row: SheetRow, is_first: bool) -> PassedRow | None:
        """Say why a row is passed over. None means that it is data."""
        cells = _folded(row)
        if not cells:
            return "section"
        if self._repeats_header(cells) or (is_first and self._numbers_the_columns(cells)):
            return "header"
        if self._is_total(cells):
            return "total"
        at, label = next(iter(cells.items()))
        # A merge from above gives a row values, but one from the row's own label does not.
        given = [k for k in self._values if row.cells[k].strip() and row.merged.get(k) != (row.line, at) and k != at]
        if words.EXAMPLE_ROW.fullmatch(words.bare(label)):
            return "note"
        if words.NOTE.match(label) and not words.is_value(label) and not words.is_unknown(label):
            return None if any(self._is_value(k, row.cells[k]) for k in given) else "note"
        if not self._has_values(row) and self._is_new_header(row):
            raise BadValue(_NEW_HEADER.fill(self._layout.line), row.line)
        if given or len(cells) > 1 or (at in self._values and words.is_value(label)):
            return None
        return "section" if self._is_section(row, at, label) else None

    @staticmethod
    def _labels_a_sum(row: SheetRow) -> bool:
        labels = map(words.bare, row.cells[:4])
        return any(words.TOTAL.fullmatch(label) or words.STATISTIC.fullmatch(label) for label in labels)

    def _has_values(self, row: SheetRow) -> bool:
        return any(words.is_value(row.cells[at]) for at in self._values if at < len(row.cells))

    def _is_value(self, at: int, cell: str) -> bool:
        return words.is_value(cell) or (at in self._columns.values and self._columns.values[at](cell))

    def _repeats_header(self, cells: dict[int, str]) -> bool:
        return any(cells == row or (len(cells) > 1 and cells.items() <= row.items()) for row in self._header_rows)

    @staticmethod
    def _numbers_the_columns(cells: dict[int, str]) -> bool:
        return len(cells) > 3 and all(cell.strip("()") == str(n) for n, cell in enumerate(cells.values(), 1))

    def _is_total(self, cells: dict[int, str]) -> bool:
        name = next((words.bare(cells[at]) for at in self._columns.names if at in cells), "")
        if name and not words.is_value(name):
            labels = [name]
        else:
            labels = [words.bare(cell) for at, cell in cells.items() if at <= max(min(cells), self._first_value)]
        if any(map(words.TOTAL.fullmatch, labels)):
            return True
        if not any(map(words.STATISTIC.fullmatch, labels)):
            return False
        # A case may well be named "max", and then is filled in as the others are.
        unlike_a_case = (bool(self._columns.names) and not name) or bool(self._always_filled - set(cells))
        return not self._columns.rows_are_cases or self._after_total or unlike_a_case

    def _is_section(self, row: SheetRow, at: int, label: str) -> bool:
        """Whether a row with one filled cell is the title of a section. It may also be a case that has only a name."""
        in_brackets, headers = label != words.bare(label), self._layout.headers
        if words.RULED_LINE.fullmatch(label) and at not in self._values:
            return True
        if words.is_unknown(label):
            return False
        if any(row.merged.get(k) == (row.line, at) and headers[k].part_of != at for k in self._values):
            return True
        if not self._values:
            return in_brackets
        if at in self._values:
            # In a table of one column, such a word is a bad value.
            has_others = len(self._columns.values) + len(self._columns.names) > 1
            return in_brackets or (has_others and bool(words.SECTION.fullmatch(label)))
        if words.SECTION.fullmatch(label):
            return True
        if at in self._columns.names:
            among_bridges = self._all_bridges or ("橋" in headers[at].title and not label.isascii())
            return "橋" not in label and (among_bridges or bool(self._always_filled))
        return bool(self._columns.names)

    def _is_new_header(self, row: SheetRow) -> bool:
        """Whether a row has names or units where numbers belong. The rows under it would be misread."""
        cells = row.filled()
        only_units = all(map(is_unit_or_remark, cells.values()))
        return any(
            (only_units and unit_in(cells[at])) or self._vocabulary.recognise(ColumnHeader(at, row.line, (cells[at],)))
            for at in self._columns.measures
            if at in cells
        )
