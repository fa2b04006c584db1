"""The rows of a CSV or TSV file."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits
from ...files.decoding import Encoding, find_encoding, opening
from .rows import RowStream, SheetRow, SheetSource, too_wide

_BLANK = "\x1a \t\u3000\u00a0"
_QUOTES = Text(
    "The row from here to line {} cannot be read ({}). Check its quotes.",
    "ここから {} 行目までが読めません ({})。引用符を確認してください。",
)
_DITTO_QUOTES = Text(
    'A quote mark (") standing alone joins the cells from here to line {} into one. For a ditto mark, write 〃.',
    '単独の引用符 (") のため、ここから {} 行目までが一つのセルになっています。「同上」の意味なら 〃 と書いてください。',
)
_MARKUP = re.compile(
    r"\s*(?:<(?:\?xml|!doctype|!--|html|head|meta|body|table|style|div)\b|MIME-Version:)", re.IGNORECASE
)
_NOT_A_WORKBOOK = Text(
    "This is {}, whatever its name says. Open it in Excel, and save it as .xlsx.",
    "このファイルの中身は {} です。Excel で開き、.xlsx として保存してください。",
)


def _holds_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a cell swallowed rows: it begins or ends where a cell does, and has a row's worth of delimiters."""
    ends = (delimiter, "\r", "\n")
    return any(
        cell.count(delimiter) >= max(len(cells) - 1, 1) and (cell.startswith(ends) or cell.endswith(ends))
        for cell in cells
        if "\n" in cell or "\r" in cell
    )


def _trimmed(line: int, cells: list[str]) -> SheetRow:
    """Drop the empty cells at the end of a very long row. Excel writes one for every formatted cell."""
    if "".join(cells[limits.COLUMNS :]).strip(_BLANK):
        return SheetRow(line, cells[: limits.COLUMNS], too_wide(line).text)
    del cells[limits.COLUMNS :]
    while not cells[-1].strip(_BLANK):
        cells.pop()
    return SheetRow(line, cells, trimmed=True)


def _rows(path: Path, encoding: str, delimiter: str) -> Iterator[SheetRow]:
    with opening(path, limits.TABLE_BYTES), path.open(encoding=encoding, newline="") as file:
        # Strict, or a quote left open would swallow the rows after it in silence.
        reader, line = csv.reader(file, delimiter=delimiter, strict=True, skipinitialspace=True), 1
        while True:
            try:
                for cells in reader:
                    if (reader.line_num > line and _holds_rows(cells, delimiter)) or delimiter in cells:
                        yield SheetRow(line, cells[: limits.COLUMNS], _DITTO_QUOTES.fill(reader.line_num))
                    elif "".join(cells).strip(_BLANK):
                        yield SheetRow(line, cells) if len(cells) <= limits.COLUMNS else _trimmed(line, cells)
                    line = reader.line_num + 1
                return
            except csv.Error as error:
                yield SheetRow(line, [], _QUOTES.fill(reader.line_num, str(error)))
                line = reader.line_num + 1


def _open(path: Path, encoding: Encoding, delimiter: str) -> RowStream:
    return RowStream(_rows(path, encoding.name, delimiter), lambda: encoding.lines)


def _refuse_markup(path: Path) -> None:
    """Refuse the HTML or XML that many web systems hand out under the name of a workbook."""
    with path.open("rb") as file:
        start = file.read(400).replace(b"\0", b"").decode("ascii", "ignore")
    if _MARKUP.match(start):
        is_xml = "<?xml" in start and "html" not in start.lower()
        raise BadValue(_NOT_A_WORKBOOK.fill("XML" if is_xml else Text("a web page (HTML)", "Web ページ (HTML)")))


def delimited(path: Path) -> list[SheetSource]:
    """Offer the file once for each delimiter. The header decides among them."""
    _refuse_markup(path)
    encoding = find_encoding(path, limits.LINE_CHARACTERS)
    return [SheetSource(partial(_open, path, encoding, delimiter), delimiter) for delimiter in ",;\t|"]
