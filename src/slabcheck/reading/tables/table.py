"""A table whose columns are keys, read a batch of rows at a time."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...model.cases import Layer
from ...model.columns import Column
from ...model.faults import BadValue, Fault, InputError, Place
from ...model.keys import ALTERNATIVES
from ...model.text import Text
from ...model.units import convert
from .. import limits
from ..values.names import Spelling, given_twice
from ..values.parse import parse_value
from ..values.typed import Mark, mark_shown, printable
from .grid import Recognise, Row, read_grid

_NOT_PLAIN = re.compile(r"[^0-9.,-]")
_EXTRA_CELLS = Text(
    "The row has {} cells and the header {}. Put quotes around a cell that holds the separator.",
    "行のセルが {} 個、見出しが {} 個です。区切り文字を含むセルは引用符で囲んでください。",
)


class Part(NamedTuple):
    """Some rows of a table."""

    layer: Layer
    lines: Sequence[int]
    carried: dict[str, Sequence[str]]
    own: dict[str, Sequence[str]]


class Table:
    """Opening raises `InputError` with every fault of the header. A fault in a row stays with that row."""

    def __init__(self, path: Path, recognise: Recognise, example: str, most: int) -> None:
        self.path, self.file = path, printable(path)
        try:
            self.grid = read_grid(path, recognise, example, most)
        except BadValue as bad:
            raise InputError(bad.at(Place(self.file))) from None
        self.headers = self.grid.header.cells
        self.keys: dict[int, Spelling] = {}
        self.others: dict[str, int] = {}
        self.faults: list[Fault] = []
        self._marks: set[str | None] = set()
        for position, header in enumerate(self.headers):
            try:
                self._add_column(position, header, recognise(header) if len(header) < 200 else None)
            except BadValue as bad:
                self.faults.append(bad.at(self.header_place(header)))

    def header_place(self, header: str) -> Place:
        return Place(self.file, self.grid.header.line, " ".join(header.split()))

    def _add_column(self, position: int, header: str, spelling: Spelling | None) -> None:
        taken = spelling and spelling.key.kind == "text" and spelling in self.keys.values()
        if spelling and not taken:
            self.keys[position] = spelling
        else:
            name = header if header.strip() else f"column {position + 1}"
            self.others[f"{name} ({position + 1})" if name in self.others else name] = position

    def parts(self) -> Iterator[Part]:
        try:
            while rows := list(islice(self.grid.rows, limits.BATCH)):
                yield self._part(rows)
        except BadValue as bad:
            raise InputError(bad.at(Place(self.file))) from None

    def _part(self, rows: list[Row]) -> Part:
        width, lines = len(self.headers), [row.line for row in rows]
        faults: dict[int, list[Fault]] = {}
        for index, (line, cells, fault) in enumerate(rows):
            if len(cells) != width:
                if "".join(cells[width:]).strip():
                    fault = _EXTRA_CELLS.fill(len(cells), width)
                if fault:
                    faults[index] = [Fault(Place(self.file, line), fault)]
                cells[:] = (cells + [""] * width)[:width]
        unreadable = list(faults)
        cells_of = list(zip(*(row.cells for row in rows), strict=True))
        mark = self._mark([cells_of[at] for at, (key, _) in self.keys.items() if key.kind == "number"])
        read = {at: self._column(at, cells_of[at], mark, lines, faults) for at in self.keys}
        for index in unreadable:
            del faults[index][1:]

        def place(path: str, row: int) -> Place:
            for at, (key, unit) in self.keys.items():
                if key.path == path and read[at].given[row]:
                    return self.header_place(self.headers[at])._replace(line=lines[row], unit=unit)
            return Place(self.file, lines[row], path or None)

        columns: dict[str, Column] = {}
        for at, column in read.items():
            path = self.keys[at].key.path
            for twin in (path, ALTERNATIVES.get(path, "")):
                for row in np.flatnonzero(columns[twin].given & column.given).tolist() if twin in columns else ():
                    here = self.header_place(self.headers[at])._replace(line=lines[row])
                    faults.setdefault(row, []).append(Fault(here, given_twice(place(twin, row).key or twin)))
            columns[path] = columns[path].under(column) if path in columns else column
        carried: dict[str, Sequence[str]] = {name: cells_of[at] for name, at in self.others.items()}
        return Part(
            Layer(len(rows), columns, place, faults, unreadable),
            lines,
            carried,
            dict(zip(self.headers, cells_of, strict=True)),
        )

    def _mark(self, numbers: list[tuple[str, ...]]) -> Mark:
        """The decimal mark that the numbers so far prove. Semicolons alone prove nothing, but raise the doubt."""
        doubt = self.grid.source == ";"
        if doubt or "," in self._marks or any(re.search("[,，]", "".join(cells)) for cells in numbers):
            self._marks |= {mark_shown(cell) for cells in numbers for cell in set(cells)} - {None}
        if "," in self._marks:
            return None if "." in self._marks else ","
        return None if doubt and not self._marks else "."

    def _column(
        self, at: int, cells: Sequence[str], mark: Mark, lines: list[int], faults: dict[int, list[Fault]]
    ) -> Column:
        key, unit = spelling = self.keys[at]
        if key.kind == "text":
            given = np.array([bool(cell.strip()) for cell in cells])
            return Column(given, np.where(given, np.arange(len(cells)), -1), cells)
        if (
            key.kind == "number"
            and key.path != "format"
            and mark == "."
            and (plain := _plain_numbers(cells)) is not None
        ):
            return Column(~np.isnan(plain), convert(plain, unit, key.unit))
        positions: dict[str, int] = {}
        codes = np.array([positions.setdefault(cell, len(positions)) for cell in cells])
        found: dict[int, Any] = {}
        bad: dict[int, Text] = {}
        for code, cell in enumerate(positions):
            if cell.strip():
                try:
                    found[code] = parse_value(spelling, cell, self.path.parent, mark)
                except BadValue as error:
                    found[code], bad[code] = None, error.text
        place = self.header_place(self.headers[at])
        for row in np.flatnonzero(np.isin(codes, list(bad))).tolist():
            faults.setdefault(row, []).append(Fault(place._replace(line=lines[row]), bad[int(codes[row])]))
        return Column.of(len(positions), found, key.kind == "number").take(codes)


def _plain_numbers(cells: Sequence[str]) -> Any:
    """A column of nothing but ASCII decimals and empty cells, converted at once; else None."""
    if _NOT_PLAIN.search("".join(cells)):
        return None
    try:
        numbers = np.array([float(cell) if cell else np.nan for cell in cells])
    except ValueError:
        return None
    return None if (np.abs(numbers) >= 1e200).any() else numbers
