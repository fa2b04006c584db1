"""Reads the cells of one column as its key's values. A filled cell is never taken for an empty one."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ....formulas.number import Floats
from ....model.columns import Column, Mask
from ....model.faults import BadValue
from ....model.text import Text
from ....model.units import convert
from ...values.names import Spelling
from ...values.parse import parse_value
from ...values.ranges import implausible, why_implausible
from ...values.typed import DecimalMark, fold, mark_shown, quoted, unit_written
from ...values.years import is_unset_year, year_shown_as_date
from ..cells.formats import FormattedNumber
from ..cells.rows import NEVER_CALCULATED, StruckText
from ..layout.words import DITTO, is_unknown
from . import words
from .column_meaning import Meaning
from .run_outs import outcome_in

_STRUCK_OUT = "#STRUCK-OUT"
_NOT_PLAIN = re.compile(r"[^0-9.-]")
_COUNTER = re.compile(rf"(?:{words.COUNTERS.pattern})\s*$")
_RAISED_FIGURE = re.compile(r"(?<=[0-9０-９])[⁰¹²³⁴-⁹₀-₉]|^[⁰¹²³⁴-⁹]")
_POWER_OF_TEN = re.compile(r"(?:[×x*] ?10|^10(?![⁰¹²](?![⁰¹²³⁴-⁹])))[⁰¹²³⁴-⁹]+")
_UNKNOWN = Text(
    "{} says that the value is unknown, and no default is taken for that. Give the value.",
    "{} は値が不明という意味のため、既定値では補いません。値を入れてください。",
)
_MARKED = {
    NEVER_CALCULATED: Text(
        "The formula was never calculated ({}). Open the workbook in Excel, and save it again.",
        "数式が計算されていません ({})。Excel で開いて保存し直してください。",
    ).fill(NEVER_CALCULATED),
    _STRUCK_OUT: Text(
        "The cell is struck out. Type the value that holds, or clear the cell.",
        "セルに取り消し線があります。有効な値を入れるか、空欄にしてください。",
    ),
}
_ERROR = Text("The cell shows the error {}. Mend its formula.", "セルがエラー {} です。数式を直してください。")
_NO_DITTO = Text("{} has no value above it to repeat.", "{} の上に、繰り返す値がありません。")
_NO_UNIT = Text(
    "{} has no unit, nor has its header. Add one.", "{} にも見出しにも単位がありません。単位を付けてください。"
)
_FOOTNOTE = Text(
    "{} has a raised or lowered figure, which may be a footnote mark. Move it to another column.",
    "{} には上付き・下付きの数字があり、注の番号かもしれません。別の列に移してください。",
)


class BadCell(NamedTuple):
    """Why a cell gives no value."""

    text: Text
    unknown: bool = False
    """It says that the value is not known."""


class CellValues(NamedTuple):
    column: Column
    bad: dict[int, BadCell]
    """By row."""


class DecimalMarkFinder:
    """Finds the decimal mark that a table's numbers so far prove. Semicolons alone prove nothing, but raise a doubt."""

    def __init__(self, delimiter: str | None) -> None:
        self._doubt = delimiter == ";"
        self._seen: set[str | None] = set()

    def after(self, numbers: Sequence[Sequence[str]]) -> DecimalMark:
        """Take in some more columns of numbers, and return the mark."""
        if self._doubt or "," in self._seen or any(re.search("[,，]", "".join(cells)) for cells in numbers):
            self._seen |= {mark_shown(cell) for cells in numbers for cell in set(cells)} - {None}
        if "," in self._seen:
            return None if "." in self._seen else ","
        return None if self._doubt and not self._seen else "."


def is_filled(cells: Sequence[str]) -> Mask:
    return np.fromiter(map(bool, map(str.strip, cells)), bool, len(cells))


def without_formats(cells: Sequence[str], numbers: bool = True) -> Sequence[str]:
    """Prepare a workbook's cells to be read: mark those that are struck out, and strip `numbers` of their formats."""
    if {FormattedNumber, StruckText}.isdisjoint(map(type, cells)):
        return cells
    cells = [_STRUCK_OUT if isinstance(cell, StruckText) else cell for cell in cells]
    return [cell.number if numbers and isinstance(cell, FormattedNumber) else cell for cell in cells]


def no_value(cell: str) -> BadCell | None:
    """Say why a cell can be no key's value."""
    if cell in _MARKED:
        return BadCell(_MARKED[cell])
    if re.fullmatch(r"#[A-Z/0]+[!?]?|Err:[0-9]+", cell):
        return BadCell(_ERROR.fill(cell))
    if cell.strip() in DITTO:
        return BadCell(_NO_DITTO.fill(cell.strip()))
    if _RAISED_FIGURE.search(_POWER_OF_TEN.sub("", cell.strip().lstrip(">≧≥＞"))):
        return BadCell(_FOOTNOTE.fill(quoted(cell)))
    return BadCell(_UNKNOWN.fill(quoted(cell)), unknown=True) if is_unknown(cell) else None


def _plain_numbers(cells: Sequence[str]) -> Floats | None:
    """Convert at once a column of nothing but ASCII decimals and empty cells."""
    if _NOT_PLAIN.search("".join(cells)):
        return None
    try:
        numbers = np.fromiter(map(float, cells if all(cells) else [cell or "nan" for cell in cells]), float, len(cells))
    except ValueError:
        return None
    return None if (np.abs(numbers) >= 1e200).any() else numbers


def _number(meaning: Meaning, cell: str, mark: DecimalMark) -> float:
    key, unit = meaning.cell_key, meaning.unit
    if key.unit is None and (counter := _COUNTER.search(cell)):
        cell = type(cell)(cell[: counter.start()])
    value: float = parse_value(Spelling(key, unit or key.unit), cell, Path(), mark)
    if key.dated and implausible(key, value):
        raise BadValue(why_implausible(key, value, None))
    if key.unit and not unit and unit_written(cell) is None:
        raise BadValue(_NO_UNIT.fill(quoted(cell)))
    # A cell that has a unit or a multiplier of its own says all.
    is_bare = meaning.scale != 1 and fold(cell)[-1] in "0123456789" and not re.search("[×^⁰¹²³⁴-⁹]", cell)
    return value * meaning.scale if is_bare else value


def _value(meaning: Meaning, cell: str, folder: Path, mark: DecimalMark) -> Any:
    """Read one filled cell. Returns its value, or a `BadCell`."""
    key = meaning.cell_key
    if key.dated and is_unset_year(cell):
        return BadCell(_UNKNOWN.fill(quoted(cell)), unknown=True)
    # No number would be read from such a cell, so only other kinds are looked at first.
    if (key.kind != "number" or key.dated) and key.kind != "path" and not cell.isascii() and (bad := no_value(cell)):
        return bad
    try:
        if key.kind == "number":
            return (key.dated and year_shown_as_date(cell)) or _number(meaning, cell, mark)
        if key.kind == "path" and (bad := no_value(cell)) and not Path(cell).suffix:
            return bad
        if key.choices:
            cell = meaning.words.get(fold(cell)) or (key.path == "test.outcome" and outcome_in(cell)) or cell
        return parse_value(Spelling(key, meaning.unit), cell, folder, mark)
    except BadValue as error:
        return no_value(cell) or BadCell(error.text)


def read_cells(meaning: Meaning, cells: Sequence[str], folder: Path = Path(), mark: DecimalMark = ".") -> CellValues:
    """Read a column. `folder` is where a path starts from."""
    key = meaning.cell_key
    if key.kind == "text":
        given = is_filled(cells)
        return CellValues(Column(given, np.where(given, np.arange(len(cells)), -1), cells), {})
    is_plain = key.kind == "number" and not key.dated and key.path != "format" and mark == "."
    if is_plain and (meaning.unit or not key.unit) and (numbers := _plain_numbers(cells)) is not None:
        return CellValues(Column(~np.isnan(numbers), convert(numbers * meaning.scale, meaning.unit, key.unit)), {})
    positions = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    codes = np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells))
    not_applicable = words.NOT_APPLICABLE.get(key.path)
    found = {
        code: _value(meaning, cell, folder, mark)
        for cell, code in positions.items()
        if cell.strip() and not (not_applicable and not_applicable.fullmatch(fold(cell)))
    }
    bad = {code: value for code, value in found.items() if isinstance(value, BadCell)}
    column = Column.of(len(positions), found | dict.fromkeys(bad), key.kind == "number").take(codes)
    return CellValues(column, {row: bad[int(codes[row])] for row in np.flatnonzero(np.isin(codes, list(bad))).tolist()})


def can_read(meaning: Meaning, cells: Sequence[str]) -> bool:
    """False if some of these cells say something, and none of them is a value of the key."""
    key = meaning.cell_key
    column, bad = read_cells(meaning, without_formats(cells, key.kind == "number" and not key.dated))
    return bool(column.known.any()) or all(why.unknown or no_value(cells[row]) for row, why in bad.items())
