"""CSV and TSV."""

import csv
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ....model.text import Text
from ... import limits
from ...files.decoding import Encoding, find_encoding, opening
from .rows import Row, Rows, Source, too_wide

_BLANK = "\x1a \t\u3000\u00a0"
_QUOTES = Text(
    "The row from here to line {} cannot be read ({}). Check its quotes.",
    "ここから {} 行目までが読めません ({})。引用符を確認してください。",
)


def _trimmed(line: int, cells: list[str]) -> Row:
    """Excel writes a separator for every formatted cell, however far out and empty."""
    if "".join(cells[limits.COLUMNS :]).strip(_BLANK):
        return Row(line, cells[: limits.COLUMNS], too_wide(line).text)
    del cells[limits.COLUMNS :]
    while not cells[-1].strip(_BLANK):
        cells.pop()
    return Row(line, cells, whole=True)


def _rows(path: Path, encoding: str, delimiter: str) -> Iterator[Row]:
    with opening(path, limits.TABLE_BYTES), path.open(encoding=encoding, newline="") as file:
        # Strict, or a quote left open would swallow the rows after it in silence.
        reader, line = csv.reader(file, delimiter=delimiter, strict=True, skipinitialspace=True), 1
        while True:
            try:
                for cells in reader:
                    if "".join(cells).strip(_BLANK):
                        yield Row(line, cells) if len(cells) <= limits.COLUMNS else _trimmed(line, cells)
                    line = reader.line_num + 1
                return
            except csv.Error as error:
                yield Row(line, [], _QUOTES.fill(reader.line_num, str(error)))
                line = reader.line_num + 1


def _open(path: Path, encoding: Encoding, delimiter: str) -> Rows:
    return Rows(_rows(path, encoding.name, delimiter), lambda: encoding.lines)


def delimited(path: Path) -> list[Source]:
    encoding = find_encoding(path, limits.LINE_CHARACTERS)
    return [Source(partial(_open, path, encoding, delimiter), delimiter) for delimiter in ",;\t|"]
