"""A sheet's values, with what the file says about them, as rows of text."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits
from ...values.typed import Exact
from .formats import moment, show_number, show_text
from .rows import Row, too_wide

LAST_LINE = 1_048_576
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
"""By their codes in Excel's binary formats."""


class Merge(NamedTuple):
    """Lines count from 1 and positions from 0; both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class Survey:
    """All that a sheet shows beyond its bare values. Cells are listed by line, then by position."""

    def __init__(self, from_1904: bool = False) -> None:
        self.formats: dict[int, dict[int, str]] = defaultdict(dict)
        self.errors: dict[int, dict[int, str]] = defaultdict(dict)
        """A cell that looks filled must never read as empty, which would give it the default in silence."""
        self.merges: list[Merge] = []
        self.hidden: set[int] = set()
        self.lines = self.width = 0
        """How far the filled cells reach."""
        self.epoch = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)

    def refuse_far_cells(self) -> None:
        """The library that reads the values holds the whole rectangle, and aborts the process if it cannot."""
        if self.lines > LAST_LINE or self.lines * self.width > limits.SHEET_CELLS:
            text = Text(
                "Filled cells reach row {:,} and column {:,}, over the limit of {:,} rows or {:,} cells. "
                "Clear the far cells, or save it as CSV.",
                "入力のあるセルが {:,} 行、{:,} 列に及び、上限の {:,} 行または {:,} セルを超えます。"
                "離れたセルを消すか、CSV で保存してください。",
            )
            raise BadValue(text.fill(self.lines, self.width, LAST_LINE, limits.SHEET_CELLS))


@contextmanager
def as_workbook() -> Iterator[None]:
    """The readers of zip, XML and Excel's records raise errors of every kind; a panic in Rust is no `Exception`."""
    try:
        yield
    except (BadValue, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        text = Text(
            "The workbook cannot be read ({}). Save it as .xlsx without a password, or as CSV.",
            "ブックが読めません ({})。パスワードなしの .xlsx か CSV で保存してください。",
        )
        raise BadValue(text.fill(type(error).__name__)) from None


def _text(value: Any) -> str:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return moment(value)
    if isinstance(value, int) and not isinstance(value, bool):
        return Exact(value)
    return value if isinstance(value, str) else str(value)


class _Numbers(dict[float, str]):
    """Numbers as text. Most come again, and to look one up is quicker than to write it."""

    def __missing__(self, number: float) -> str:
        if len(self) > 100_000:
            self.clear()
        text = self[number] = Exact(f"{number:.15g}")
        return text


def is_filled(values: Sequence[Any]) -> bool:
    return bool(values) and (values[0] != "" or values.count("") != len(values))


def _dress(cells: list[str], values: Sequence[Any], line: int, survey: Survey) -> None:
    for at, code in survey.formats.get(line, {}).items():
        value: Any = values[at] if at < len(values) else ""
        if type(value) in (int, float):
            cells[at] = show_number(value, code, survey.epoch)
        elif isinstance(value, str) and value:
            cells[at] = show_text(value, code)
    for at, error in survey.errors.get(line, {}).items():
        cells += [""] * (at + 1 - len(cells))
        cells[at] = error


def sheet_rows(values: Iterable[tuple[int, Sequence[Any]]], survey: Survey) -> Iterator[Row]:
    """`values` has a line for at least every row that is filled. A merged cell counts for all that it covers."""
    starts: dict[int, list[Merge]] = defaultdict(list)
    for merge in survey.merges:
        starts[merge.top].append(merge)
    reaching: dict[int, tuple[Merge, str]] = {}
    numbers, dressed = _Numbers(), survey.formats.keys() | survey.errors.keys()
    with as_workbook():
        for line, row in values:
            if not is_filled(row) and line not in survey.errors:
                continue
            cells = [
                cell if type(cell) is str else numbers[cell] if type(cell) is float else _text(cell) for cell in row
            ]
            if line in dressed:
                _dress(cells, row, line, survey)
            while cells and not cells[-1].strip():
                cells.pop()
            if not cells:
                continue
            if len(cells) > limits.COLUMNS:
                raise too_wide(line)
            if not reaching and line not in starts:
                yield Row(line, cells, None, {}, line in survey.hidden, True)
                continue
            reaching = {at: kept for at, kept in reaching.items() if kept[0].bottom >= line}
            for merge in starts.get(line, ()):
                if merge.left < len(cells) and cells[merge.left].strip():
                    covered = range(merge.left, min(merge.right + 1, limits.COLUMNS))
                    reaching |= dict.fromkeys(covered, (merge, cells[merge.left]))
            cells += [""] * (max(reaching, default=-1) + 1 - len(cells))
            merged = {}
            for at, (merge, text) in reaching.items():
                if (line, at) != merge[:2]:
                    cells[at], merged[at] = text, merge[:2]
            yield Row(line, cells, None, merged, line in survey.hidden, True)
