"""A table as rows of text under a header, from CSV, TSV or a workbook."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.text import Text
from .. import limits
from ..files.decoding import find_encoding, opening
from ..values.names import Spelling
from ..values.typed import unit_named

Recognise = Callable[[str], Spelling | None]


class Row(NamedTuple):
    line: int
    cells: list[str]
    fault: Text | None = None


class Source(NamedTuple):
    """One way to read a file: with a delimiter, or from a sheet."""

    name: str
    rows: Iterator[Row]
    length: int


class Grid(NamedTuple):
    header: Row
    rows: Iterator[Row]
    source: str
    """The delimiter, or the sheet's name in brackets."""
    length: int
    """About how many rows there are."""
    unread: list[str]
    """Other sheets that have a header too."""


def _csv_rows(path: Path, encoding: str, delimiter: str) -> Iterator[Row]:
    with opening(path, limits.TABLE_BYTES), path.open(encoding=encoding, newline="") as file:
        # Strict, or a quote left open would swallow the rows after it in silence.
        reader, line = csv.reader(file, delimiter=delimiter, strict=True, skipinitialspace=True), 1
        while True:
            try:
                for cells in reader:
                    if "".join(cells).strip("\x1a \t\u3000\u00a0"):
                        yield Row(line, cells)
                    line = reader.line_num + 1
                return
            except csv.Error as error:
                text = Text(
                    "The row from here to line {} cannot be read ({}). Check its quotes.",
                    "ここから {} 行目までが読めません ({})。引用符を確認してください。",
                )
                yield Row(line, [], text.fill(reader.line_num, str(error)))
                line = reader.line_num + 1


def _sources(path: Path) -> list[Source]:
    with opening(path, limits.TABLE_BYTES):
        with path.open("rb") as file:
            start = file.read(4)
        if start == b"\xd0\xcf\x11\xe0":
            raise BadValue(
                Text(
                    "This is an old (.xls) or a locked workbook. Save it as .xlsx without a password, or as CSV.",
                    "旧形式 (.xls) か保護されたブックです。パスワードなしの .xlsx か CSV で保存してください。",
                )
            )
        if start == b"PK\x03\x04":
            from .workbook import sheets

            return [Source(f"[{name}]", (Row(*row) for row in rows), length) for name, rows, length in sheets(path)]
        encoding = find_encoding(path)
    return [Source(delimiter, _csv_rows(path, encoding.name, delimiter), encoding.lines) for delimiter in ",;\t|"]


def _score(cells: Sequence[str], recognise: Recognise) -> int:
    found = set()
    for position, cell in enumerate(cells[: limits.COLUMNS]):
        try:
            if len(cell) < 200 and (spelling := recognise(cell)):
                found.add(spelling.key.path)
        except BadValue:
            found.add(str(position))
    return len(found)


def _with_units(header: Row, below: Row) -> Row | None:
    """The header joined with the row below it, where that holds only units."""
    units = [re.sub(r"[()\[\]（）\s]|^[-－]$", "", cell) for cell in below.cells]
    if not any(units) or len(units) > len(header.cells) or not all(unit_named(unit) for unit in units if unit):
        return None
    padded = zip(header.cells, chain(units, [""] * len(header.cells)), strict=False)
    return Row(header.line, [f"{name}({unit})" if unit else name for name, unit in padded])


def read_grid(path: Path, recognise: Recognise, example: str, most: int) -> Grid:
    """The header is the row near the top in which most is recognised. Title rows above it are passed over."""
    found = []
    for source in _sources(path):
        top = list(islice(source.rows, limits.HEADER_ROWS))
        scores = [_score(row.cells, recognise) for row in top]
        if any(scores):
            found.append((max(scores), source, top[scores.index(max(scores)) :]))
    if not found:
        text = Text("No header row was found. Name the columns like: {}", "見出し行がありません。列名の例: {}")
        raise BadValue(text.fill(example))
    _, source, (header, *rest) = max(found, key=lambda candidate: candidate[0])
    if source.length > most + limits.HEADER_ROWS or len(header.cells) > limits.COLUMNS:
        text = Text(
            "The table is over the limit of {:,} rows or {:,} columns. Split it.",
            "表が上限の {:,} 行または {:,} 列を超えています。分割してください。",
        )
        raise BadValue(text.fill(most, limits.COLUMNS))
    repeats = [header.cells]
    if rest and (joined := _with_units(header, rest[0])):
        header = joined
        repeats.append(rest.pop(0).cells)
    rows = (row for row in chain(rest, source.rows) if row.cells not in repeats)
    unread = [other.name for _, other, _ in found if other is not source and other.name.startswith("[")]
    return Grid(header, rows, source.name, source.length, unread)
