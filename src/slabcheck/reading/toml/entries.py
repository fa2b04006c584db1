"""The keys that one TOML table, or one set of options, gives."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...model.cases import Layer
from ...model.columns import Column
from ...model.faults import BadValue, Fault, Place
from ...model.keys import ALTERNATIVES, key_of
from ...model.text import Text
from ..values.names import find, given_twice, is_table, nearest, normal, unknown
from ..values.parse import BadItems, parse_value
from .lines import Trail


class Entries:
    """A tree flattened to its keys' own paths and units, with every fault in it. A bad value is None."""

    def __init__(
        self, tree: Mapping[str, Any], file: str, folder: Path, line_of: Callable[[Trail], int | None] = lambda _: None
    ) -> None:
        self.file, self._folder, self._line_of = file, folder, line_of
        self.values: dict[str, Any] = {}
        self.faults: list[Fault] = []
        self.peers: set[str] | None = None
        """For a case, the keys that any of the file's cases gives. Another key is missing from the file itself."""
        self._written: dict[str, tuple[Trail, str | None]] = {}
        self._tables: dict[str, Trail] = {}
        self._read(tree, (), "")

    def at(self, trail: Trail, unit: str | None = None) -> Place:
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in trail)[1:]
        return Place(self.file, self._line_of(trail), key, unit)

    def place(self, path: str) -> Place:
        """For a key that is not given, the line is that of the table which should hold it."""
        if path in self._written:
            return self.at(*self._written[path])
        table = path
        while table and table not in self._tables:
            table = table.rpartition(".")[0]
        ours = table or not path or self.peers is None or path in self.peers
        return Place(self.file, self._line_of(self._tables.get(table, ())) if ours else None, path or None)

    def _read(self, tree: Mapping[str, Any], above: Trail, prefix: str) -> None:
        for name, raw in tree.items():
            trail, path = (*above, str(name)), prefix + normal(str(name))
            try:
                if not is_table(path):
                    self._read_value(trail, path, raw)
                elif isinstance(raw, Mapping):
                    self._tables[path] = trail
                    self._read(raw, trail, f"{path}.")
                else:
                    text = Text(
                        "This is a table. Write [{}], and its keys under it.",
                        "これは表です。[{}] の下にキーを書きます。",
                    )
                    raise BadValue(text.fill(path))
            except BadItems as bad:
                self.faults += [Fault(self.at((*trail, *inner)), text) for inner, text in bad.faults]
            except BadValue as bad:
                self.faults.append(bad.at(self.at(trail)))

    def _read_value(self, trail: Trail, path: str, raw: object) -> None:
        spelling = find(path)
        if spelling is None:
            raise unknown(nearest(path))
        own = spelling.key.path
        for twin in (own, ALTERNATIVES.get(own, "")):
            if twin in self.values:
                raise BadValue(given_twice(self.place(twin).key or twin))
        self.values[own], self._written[own] = None, (trail, spelling.unit)
        self.values[own] = parse_value(spelling, raw, self._folder)


def layer_of(rows: Sequence[Entries], unreadable: Sequence[int] = ()) -> Layer:
    found: dict[str, dict[int, Any]] = {}
    for row, entries in enumerate(rows):
        for path, value in entries.values.items():
            found.setdefault(path, {})[row] = value
    columns = {path: Column.of(len(rows), values, key_of(path).kind == "number") for path, values in found.items()}
    faults = {row: entries.faults for row, entries in enumerate(rows) if entries.faults}
    return Layer(len(rows), columns, lambda path, row: rows[row].place(path), faults, unreadable)
