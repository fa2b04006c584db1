"""The cells of one column as its key's values. None that is filled is ever taken for empty."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...formulas.number import Floats
from ...model.columns import Column
from ...model.faults import BadValue
from ...model.text import Text
from ...model.units import convert
from ..values.names import Spelling
from ..values.parse import parse_value
from ..values.typed import Mark, fold, mark_shown, quoted, unit_written
from . import words
from .meaning import Meaning
from .sources.formats import Formatted
from .sources.rows import NEVER_CALCULATED

_NOT_PLAIN = re.compile(r"[^0-9.-]")
_COUNTER = re.compile(rf"(?:{words.COUNTERS.pattern})\s*$")
_UNKNOWN = Text(
    "{} says that the value is unknown, and no default is taken for that. Give the value.",
    "{} は値が不明という意味のため、既定値では補いません。値を入れてください。",
)
_NOT_CALCULATED = Text(
    "The formula was never calculated ({}). Open the workbook in Excel, and save it again.",
    "数式が計算されていません ({})。Excel で開いて保存し直してください。",
).fill(NEVER_CALCULATED)
_ERROR = Text("The cell shows the error {}. Mend its formula.", "セルがエラー {} です。数式を直してください。")
_NO_DITTO = Text("{} has no value above it to repeat.", "{} の上に、繰り返す値がありません。")
_NO_UNIT = Text(
    "{} has no unit, nor has its header. Add one.", "{} にも見出しにも単位がありません。単位を付けてください。"
)


class Bad(NamedTuple):
    text: Text
    unknown: bool = False


class Read(NamedTuple):
    column: Column
    bad: dict[int, Bad]
    """By row."""


class DecimalMark:
    """The mark that a table's numbers so far prove. Semicolons alone prove nothing, but raise the doubt."""

    def __init__(self, delimiter: str | None) -> None:
        self._doubt = delimiter == ";"
        self._seen: set[str | None] = set()

    def after(self, numbers: Sequence[Sequence[str]]) -> Mark:
        if self._doubt or "," in self._seen or any(re.search("[,，]", "".join(cells)) for cells in numbers):
            self._seen |= {mark_shown(cell) for cells in numbers for cell in set(cells)} - {None}
        if "," in self._seen:
            return None if "." in self._seen else ","
        return None if self._doubt and not self._seen else "."


def as_numbers(cells: Sequence[str]) -> Sequence[str]:
    """Without what their number formats put before them."""
    if Formatted not in set(map(type, cells)):
        return cells
    return [cell.number if isinstance(cell, Formatted) else cell for cell in cells]


def no_value(cell: str) -> Bad | None:
    """Why a cell can be no key's value."""
    if cell == NEVER_CALCULATED:
        return Bad(_NOT_CALCULATED)
    if re.fullmatch(r"#[A-Z/0]+[!?]?|Err:[0-9]+", cell):
        return Bad(_ERROR.fill(cell))
    if cell.strip() in words.DITTO:
        return Bad(_NO_DITTO.fill(cell.strip()))
    return Bad(_UNKNOWN.fill(quoted(cell)), unknown=True) if words.is_unknown(cell) else None


def _plain_numbers(cells: Sequence[str]) -> Floats | None:
    """A column of nothing but ASCII decimals and empty cells, converted at once."""
    if _NOT_PLAIN.search("".join(cells)):
        return None
    try:
        numbers = np.fromiter(map(float, cells if all(cells) else [cell or "nan" for cell in cells]), float, len(cells))
    except ValueError:
        return None
    return None if (np.abs(numbers) >= 1e200).any() else numbers


def _value(meaning: Meaning, cell: str, folder: Path, mark: Mark) -> Any:
    key, unit = meaning.key, meaning.unit
    if key.kind != "number":
        return parse_value(
            Spelling(key, unit), meaning.words.get(fold(cell), cell) if meaning.words else cell, folder, mark
        )
    if key.unit is None and (counter := _COUNTER.search(cell)):
        cell = type(cell)(cell[: counter.start()])
    value = parse_value(Spelling(key, unit or key.unit), cell, folder, mark)
    if key.unit and not unit and unit_written(cell) is None:
        raise BadValue(_NO_UNIT.fill(quoted(cell)))
    # A cell that has a unit or a multiplier of its own says all.
    return value * meaning.scale if meaning.scale != 1 and fold(cell)[-1] in "0123456789" and "×" not in cell else value


def read_cells(meaning: Meaning, cells: Sequence[str], folder: Path, mark: Mark) -> Read:
    key = meaning.key
    if key.kind == "text":
        given = np.array(list(map(bool, map(str.strip, cells))), bool)
        return Read(Column(given, np.where(given, np.arange(len(cells)), -1), cells), {})
    plain = key.kind == "number" and key.path != "format" and mark == "." and bool(meaning.unit or not key.unit)
    if plain and (numbers := _plain_numbers(cells)) is not None:
        return Read(Column(~np.isnan(numbers), convert(numbers * meaning.scale, meaning.unit, key.unit)), {})
    positions = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    codes = np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells))
    found: dict[int, Any] = {}
    bad: dict[int, Bad] = {}
    for code, cell in enumerate(positions):
        if cell.strip():
            try:
                if key.kind == "path" and no_value(cell):
                    raise BadValue(_UNKNOWN)
                found[code] = _value(meaning, cell, folder, mark)
            except BadValue as error:
                found[code], bad[code] = None, no_value(cell) or Bad(error.text)
    rows = np.flatnonzero(np.isin(codes, list(bad))).tolist()
    column = Column.of(len(positions), found, key.kind == "number").take(codes)
    return Read(column, {row: bad[int(codes[row])] for row in rows})


def can_read(meaning: Meaning, cells: Sequence[str]) -> bool:
    """False if some of these cells say something, and none of them is a value of the key."""
    said = [cell for cell in cells if not no_value(cell)]
    return not said or bool(read_cells(meaning, said, Path(), ".").column.known.any())
