"""A case's input as cells. A key can be edited if a formula reads it; the others are fixed."""

from dataclasses import dataclass, field
from typing import Any

from ...model.bars import DEFORMED, Bars, Size, round_bar
from ...model.key import Key
from ...model.keys import key_of, position_of
from ...model.text import Text, plain
from ...model.units import unit_label
from ...reading.values.bars import WIDEST, fits
from ...reading.values.ranges import implausible
from ..cases.case_result import CaseResult
from . import words
from .functions import call, moved, true_on_error
from .terms import FALSE, Cell, Term, any_of, term

MOST_ITEMS = 60
"""A longer list is not given cells, and a sum over it is fixed."""

_ROUND_BARS = (9, 13, 16, 19, 22, 25, 28, 32)


class SizeTable:
    """The bars that a size cell may name. It is a sheet of its own: name, diameter and area, under a heading."""

    def __init__(self, sheet: str) -> None:
        self.sheet = sheet
        self.sizes = {size.name: size for size in (*DEFORMED.values(), *map(round_bar, _ROUND_BARS))}

    def columns(self, last: str) -> str:
        return f"'{self.sheet}'!$A$2:${last}${len(self.sizes) + 1}"

    def size(self, name: Cell, saved: Size) -> Size:
        """It stands for whichever size the cell names."""
        self.sizes.setdefault(saved.name, saved)
        table = self.columns("C")
        figures = [call(f"VLOOKUP({{}},{table},{k + 1},FALSE)", saved[k], name) for k in (1, 2)]
        return Size(name, *figures)  # type: ignore[arg-type]

    def lacks(self, name: Cell) -> Term:
        return term(call(f"SUMPRODUCT(--EXACT({self.columns('A')},{{}}))", 1, name) < 1)


@dataclass(eq=False)
class InputRow:
    """A row of the input. `wrong` holds where its cell has what the product would refuse, and `hint` is the mend."""

    path: str
    label: Text
    cell: Cell
    key: Key
    unit: Text = plain("")
    default: bool = False
    fixed: bool = False
    wrong: Term = field(default_factory=lambda: FALSE)
    hint: Text = plain("")
    is_size: bool = False


def _not_a_number(cell: Cell) -> Term:
    return ~call("ISNUMBER({})", True, cell)


class InputCells:
    def __init__(self, case: CaseResult, sizes: SizeTable) -> None:
        self._case, self._sizes = case, sizes
        self._given = case.outcome.cases.given(case.row)
        self._measured = case.given("basis") == "measured"
        self._values: dict[str, Any] = {}
        self._entries: dict[str, list[InputRow]] = {}
        self._absent: set[str] = set()
        self._closed = False
        self.edited = Cell(False, symbol="edited")
        """Whether any input differs from what was saved."""

    def __getitem__(self, path: str) -> Any:
        """A key's value, with cells in place of what can be edited; None if it has none."""
        if path not in self._values:
            value = self._case.given(path)
            if self._closed or value is None or key_of(path).kind == "text":
                return value
            self._entries[path] = []
            self._values[path] = self._enter(key_of(path), value)
        return self._values[path]

    def moved(self, path: str) -> Term:
        self[path]  # Reading it makes its cells.
        return any_of(moved(entry.cell) for entry in self._entries.get(path, ()) if not entry.fixed)

    def added(self, paths: tuple[str, ...]) -> Term:
        """Whether an edit has given one of these keys or tables, which the case lacks, by changing a default.

        Where that would change which formulas apply, the default is fixed instead.
        """
        if not self._closed:
            self._absent.update(paths)
            return FALSE
        return any_of(self.moved(path) for path in self._entries if _among(path, paths))

    def close(self) -> list[InputRow]:
        """From here on, no more keys become cells."""
        for path, entries in self._entries.items():
            for entry in entries:
                entry.fixed |= entry.default and _among(path, tuple(self._absent))
        for path, value in self._given.items():
            if path not in self._entries and path != "format" and key_of(path).kind != "text":
                self._entries[path] = []
                self._fix(path, key_of(path), key_of(path).label, value)
        self._closed = True
        entries = [entry for path in sorted(self._entries, key=position_of) for entry in self._entries[path]]
        self.edited.args = (any_of(entry.cell.moved for entry in entries if entry.cell.moved is not None),)
        return entries

    def _add(self, path: str, label: Text, key: Key, value: Any, **more: Any) -> InputRow:
        default = path not in self._given
        entry = InputRow(path, label, Cell(value, symbol=key.symbol), key, unit_label(key.path), default, **more)
        self._entries[path].append(entry)
        if not entry.fixed or key.kind == "number":
            entry.cell.moved = Cell.of(true_on_error(moved(entry.cell)))
        return entry

    def _fix(self, path: str, key: Key, label: Text, value: Any) -> Any:
        self._add(path, label, key, float(value) if key.kind == "number" else value, fixed=True)
        return value

    def _enter(self, key: Key, value: Any) -> Any:
        if key.kind == "number":
            return self._number(key.path, key, key.label, value)
        if isinstance(value, Bars) and value.spacing > 0:
            return self._bars(key, value)
        if key.kind == "list" and len(value) <= MOST_ITEMS:
            return [self._item(key, number, item) for number, item in enumerate(value, 1)]
        return self._fix(key.path, key, key.label, value)

    def _number(self, path: str, key: Key, label: Text, value: float) -> Cell:
        entry = self._add(path, label, key, float(value))
        entry.wrong = _not_a_number(entry.cell) | implausible(key, entry.cell, self._measured)
        low, high = key.widest if self._measured else key.plausible
        entry.hint = (words.WHOLE_RANGE if key.whole else words.RANGE).fill(
            low, high, words.OR_ZERO if key.zero and low else ""
        )
        return entry.cell

    def _item(self, key: Key, number: int, item: dict[str, Any]) -> dict[str, Any]:
        found = dict(item)
        for part in (part for part in key.items if item.get(part.path) is not None):
            label = words.ITEM.fill(key.label, number, part.label)
            enter = self._number if part.kind == "number" else self._fix
            found[part.path] = enter(key.path, part, label, item[part.path])
        return found

    def _bars(self, key: Key, saved: Bars) -> Bars:
        sizes = []
        for size, label in zip(saved.sizes, (words.SIZE, words.OTHER_SIZE), strict=False):
            entry = self._add(key.path, label.fill(key.label), key, size.name, hint=words.SIZE_HINT, is_size=True)
            sizes.append(self._sizes.size(entry.cell, size))
            entry.wrong = self._sizes.lacks(entry.cell)
        entry = self._add(key.path, words.SPACING.fill(key.label), key, saved.spacing)
        entry.unit, entry.hint = plain("mm"), words.SPACING_HINT.fill(WIDEST)
        spacing: Any = entry.cell
        entry.wrong = _not_a_number(spacing) | any_of(~term(fits(Bars((size,), spacing))) for size in sizes)
        return Bars(tuple(sizes), spacing)


def _among(path: str, paths: tuple[str, ...]) -> bool:
    return any(path == other or path.startswith(f"{other}.") for other in paths)
