"""Collects the keys that one TOML table, or one set of options, gives."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...model.columns import Column
from ...model.faults import BadValue, Fault, Place
from ...model.keys import MODELS, SIZES, alternatives, key_of
from ...model.text import Text
from ..values.lists import MOST_FAULTS, BadItems, parse_items
from ..values.model_check import CheckedValue, ValidatedLayer, WrittenValue, check_with_model
from ..values.names import find, given_twice, is_table, nearest, normal, unknown
from .lines import KeyTrail

TOO_MANY = Text(
    "There are over {} faults, and the rest are not listed. Mend these, or check that this is the right file.",
    "誤りが {} 件を超えたため、残りは省略します。これらを直すか、ファイルが正しいか確認してください。",
).fill(MOST_FAULTS)


class GivenKeys:
    """The values of a TOML tree by their dotted keys, in the keys' own units, and its faults. A bad value is None.

    The keys are first found, however they are spelled. Then each table is validated by its model.
    """

    def __init__(
        self,
        tree: Mapping[str, Any],
        file: str,
        folder: Path,
        line_of: Callable[[KeyTrail], int | None] = lambda _: None,
    ) -> None:
        self.file, self._folder, self._line_of = file, folder, line_of
        self.values: dict[str, Any] = {}
        self.faults: list[Fault] = []
        self.outside: dict[str, CheckedValue] = {}
        """The numbers that are out of range."""
        self.unknown: set[str] = set()
        self.peers: set[str] | None = None
        """For a case, the keys that any of the file's cases gives. Another key is missing from the file itself."""
        self.cut_short = False
        """There were too many faults to read it all."""
        self._written: dict[str, tuple[KeyTrail, str | None]] = {}
        self._tables: dict[str, KeyTrail] = {}
        given: dict[str, dict[str, WrittenValue]] = {}
        self._read(tree, (), "", given)
        if len(self.faults) > MOST_FAULTS:
            self.cut_short = True
            self.faults[MOST_FAULTS:] = [Fault(self.faults[MOST_FAULTS].place._replace(key=None), TOO_MANY)]
        for table, keys in given.items():
            self._validate(table, keys)

    def at(self, trail: KeyTrail, unit: str | None = None) -> Place:
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in trail)[1:]
        return Place(self.file, self._line_of(trail), key if len(key) <= 200 else f"{key[:197]}...", unit)

    def place(self, path: str) -> Place:
        """Say where a key is given. For one that is not, the line is that of the table which should hold it."""
        if path in self._written:
            return self.at(*self._written[path])
        table = path
        while table and table not in self._tables:
            table = table.rpartition(".")[0]
        ours = table or not path or self.peers is None or path in self.peers
        return Place(self.file, self._line_of(self._tables.get(table, ())) if ours else None, path or None)

    def _read(
        self, tree: Mapping[str, Any], above: KeyTrail, prefix: str, given: dict[str, dict[str, WrittenValue]]
    ) -> None:
        for name, raw in tree.items():
            trail, path = (*above, str(name)), prefix + normal(str(name))
            if len(self.faults) > MOST_FAULTS:
                return
            try:
                if not is_table(path):
                    self._read_key(trail, path, raw, given)
                elif isinstance(raw, Mapping):
                    self._tables[path] = trail
                    self._read(raw, trail, f"{path}.", given)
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

    def _read_key(self, trail: KeyTrail, path: str, raw: object, given: dict[str, dict[str, WrittenValue]]) -> None:
        spelling = find(path)
        if spelling is None:
            self.unknown.add(path)
            raise unknown(nearest(path))
        own = spelling.key.path
        for twin in (own, *alternatives(own)):
            if twin in self.values:
                raise BadValue(given_twice(self.place(twin).key or twin))
        self.values[own], self._written[own] = None, (trail, spelling.unit)
        if spelling.key.kind == "list":
            self.values[own] = parse_items(spelling.key, raw, self._folder)
        else:
            table, _, name = own.rpartition(".")
            given.setdefault(table, {})[name] = WrittenValue(spelling, raw)

    def _validate(self, table: str, keys: Mapping[str, WrittenValue]) -> None:
        model = MODELS[SIZES if table.startswith(SIZES) else table]
        for name, result in check_with_model(model, keys, self._folder).items():
            path = keys[name].spelling.key.path
            self.values[path] = result.value
            if result.fault:
                self.faults.append(Fault(self.at(self._written[path][0]), result.fault))
            elif result.bad_for_design:
                self.outside[path] = result


def layer_of(rows: Sequence[GivenKeys], unreadable: Sequence[int] = ()) -> ValidatedLayer:
    """Turn the keys of several files or cases into columns, with a row for each."""
    found: dict[str, dict[int, Any]] = {}
    outside: dict[str, dict[int, CheckedValue]] = {}
    for row, entries in enumerate(rows):
        for path, value in entries.values.items():
            found.setdefault(path, {})[row] = value
        for path, result in entries.outside.items():
            outside.setdefault(path, {})[row] = result
    columns = {path: Column.of(len(rows), values, key_of(path).kind == "number") for path, values in found.items()}
    faults = {row: entries.faults for row, entries in enumerate(rows) if entries.faults}
    unread = [*unreadable, *(row for row, entries in enumerate(rows) if entries.cut_short)]
    layer = ValidatedLayer(len(rows), columns, lambda path, row: rows[row].place(path), faults, unread)
    layer.outside = outside
    return layer
