"""Combines all the input of one run into batches of validated cases."""

import math
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ..model.cases import Cases, InputLayer, Labels
from ..model.columns import Column, Index, Mask, Picked
from ..model.faults import BadValue, Fault, InputError, Place, usage
from ..model.text import Lang, Text
from ..model.traffic import NamedFile
from . import limits
from .files.paths import search
from .overrides import read_settings, read_sweeps
from .toml.document import TomlDocument, from_tree, read_document, unreadable
from .toml.entries import layer_of
from .values.typed import printable
from .values.validation import validate

if TYPE_CHECKING:
    from ..model.sources import TableAccount
    from .tables.cases import CaseBatch
    from .tables.preview import TablePreview
    from .tables.run_tables import RunTables

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]
KeyUse: TypeAlias = Callable[[Cases, Sequence[str]], Mapping[str, Mask]]
"""Says for each of some keys in which of the cases the command uses it."""

COMMAND_LINE = Text("command line", "コマンドライン")
NO_FILE = COMMAND_LINE.en
_ROW = Text("row {}", "{} 行目")
_LABELS = ("format", "name", "note")

_NOTHING = Text(
    "No slab or pier file was found here. Check the path.",
    "床版・橋脚のファイルが見つかりません。パスを確認してください。",
)
_SKIPPED = Text("Skipped, as the file of another tool.", "他のツールのファイルとみなし、読み飛ばしました。")


def _every_key(cases: Cases, paths: Sequence[str]) -> dict[str, Mask]:
    return dict.fromkeys(paths, np.ones(cases.size, bool))


def _named_files(layers: Iterable[InputLayer]) -> Iterator[Path]:
    """Yield the file of every key of kind "path", even where a later layer replaces it."""
    values = (value for layer in layers for column in layer.columns.values() for value in column.values or ())
    return (value.path for value in values if isinstance(value, NamedFile))


class _FileCases:
    """The cases of some files: each file's keys, and each `[[case]]` over them."""

    def __init__(self, documents: Sequence[TomlDocument]) -> None:
        self.bases = layer_of([d.base for d in documents], [row for row, d in enumerate(documents) if not d.readable])
        self.cases = layer_of([case for document in documents for case in document.cases])
        self.owners = np.repeat(np.arange(len(documents)), [len(document.cases) for document in documents])
        self.files = [document.base.file for document in documents for _ in document.cases]
        self.names = [name for document in documents for name in document.names]


class Inputs:
    """Files and their cases, times the rows of a table, with settings and sweeps over them.

    Bad options raise `InputError`. A bad file or row becomes a case with faults, and the others go on.
    """

    def __init__(
        self,
        sources: Sequence[Source] = (),
        table: str | os.PathLike[str] | None = None,
        settings: Mapping[str, Any] | None = None,
        sweeps: Mapping[str, str | Sequence[Any]] | None = None,
        origin: str = "--set",
        *,
        sheet: str | None = None,
        columns: Mapping[str, str] | None = None,
    ) -> None:
        self.lang: Lang = "en"
        """The language of the names that are made up, such as "row 35". Set it before reading."""
        self._settings = read_settings(settings or {}, origin)
        self._sweeps = read_sweeps(sweeps or {}, self._settings)
        self.options = [f"{key}={value}" for key, value in (*(settings or {}).items(), *(sweeps or {}).items())]
        self._table = Path(table) if table is not None else None
        self.paths: set[Path] = {self._table} if self._table else set()
        """The inputs and every file that they name, for no output to replace. A table adds its own as it is read."""
        self.remarks: list[Fault] = []
        self._seen: set[str] = set()
        self._documents = [document for source in sources for document in self._read(source)]
        self._pass_over_named_files()
        with_cases = [document for document in self._documents if not document.only_maps_columns]
        self._files = _FileCases(with_cases or self._documents or [from_tree({}, printable(table or NO_FILE), Path())])
        self._option_layers = [self._settings, *(sweep.layer for sweep in self._sweeps)]
        self.paths.update(_named_files([self._files.bases, self._files.cases, *self._option_layers]))
        self._defaults = [p for p in {**self._files.bases.columns, **self._files.cases.columns} if p not in _LABELS]
        self.columns = {header: key for document in self._documents for header, key in document.columns.items()}
        """The `[columns]` of the files."""
        self._tables = self._open_tables(sheet, columns or {})
        self._variations = math.prod(sweep.layer.size for sweep in self._sweeps)
        self.count = self._within_limit(1)
        """The number of cases; with a table, an estimate that is known once reading has begun."""

    def _pass_over_named_files(self) -> None:
        """A folder or a pattern may also find a file that an input names, such as the rules file. That is no case."""
        files = [
            *(path for document in self._documents for path in document.named_files),
            *_named_files([self._settings]),
        ]
        if named := {os.path.realpath(path) for path in set(files)}:
            kept = [d for d in self._documents if d.ours or os.path.realpath(d.base.file) not in named]
            self._documents = kept or self._documents
            self.remarks[:] = [own for own in self.remarks if os.path.realpath(own.place.file) not in named]

    def _open_tables(self, sheet: str | None, columns: Mapping[str, str]) -> "RunTables | None":
        """Prepare the run's tables. Their reader is imported only if there are any, so that other runs start sooner."""
        options = [path for layer in self._option_layers for path in layer.columns]
        given, mappings = [*self._defaults, *options], {d.base.file: d.columns for d in self._documents if d.columns}
        if not (self._table or sheet is not None or columns or mappings or "traffic.axle_file" in given):
            return None
        from .tables.meaning.mapping import OPTION
        from .tables.run_tables import RunTables

        return RunTables(self._table, sheet, {**mappings, OPTION: columns}, given, self.remarks)

    def _read(self, source: Source) -> list[TomlDocument]:
        if isinstance(source, Mapping):
            return [from_tree(source, "input", Path())]
        name = printable(os.fspath(source))
        try:
            found = search(os.fspath(source))
        except BadValue as bad:
            return [unreadable(name, [bad.at(Place(name))])]
        documents, repeated = [], False
        for path in [Path(source)] if found is None else found:
            if (real := os.path.realpath(path)) in self._seen:
                repeated = True
                continue
            document = read_document(path)
            if document.ours or found is None:
                self.paths.update((path, *document.other_files))
                self._seen.add(real)
                documents.append(document)
            else:
                self.remarks.append(Fault(Place(printable(path)), _SKIPPED))
        return documents if documents or repeated else [unreadable(name, [Fault(Place(name), _NOTHING)])]

    def _within_limit(self, rows: int) -> int:
        count = rows * len(self._files.names) * self._variations
        if count > limits.CASES + limits.HEADER_ROWS:
            text = Text(
                "About {:,} cases are over the limit of {:,} in one run. Split it.",
                "約 {:,} ケースは、1 回の上限 {:,} を超えます。分割してください。",
            )
            raise usage("--vary" if self._sweeps else "--cases", text.fill(count, limits.CASES))
        return count

    def _combine(self, part: "CaseBatch | None" = None) -> Iterator[Cases]:
        files = self._files
        shape = (part.layer.size if part else 1, len(files.names), *(sweep.layer.size for sweep in self._sweeps))
        for start in range(0, math.prod(shape), limits.BATCH):
            flat = np.arange(start, min(start + limits.BATCH, math.prod(shape)))
            rows, own, *varied = np.unravel_index(flat, shape)
            stack: list[tuple[InputLayer, Index]] = [(files.bases, files.owners[own]), (files.cases, own)]
            stack += [(part.layer, rows)] if part else []
            stack += [(self._settings, np.zeros_like(flat))]
            stack += [(sweep.layer, index) for sweep, index in zip(self._sweeps, varied, strict=True)]
            yield self._swept(Cases(stack, self._labels(part, rows.tolist(), own.tolist())), varied)

    def _labels(self, part: "CaseBatch | None", rows: list[int], own: list[int]) -> Labels:
        files, names = [self._files.files[case] for case in own], [self._files.names[case] for case in own]
        carried: dict[str, Sequence[str]] = {}
        theirs: dict[str, Sequence[str]] = {}
        if part:
            column = part.layer.columns.get("name") or Column.of(part.layer.size, {}, numeric=False)
            typed, codes = column.values or (), zip(rows, column.data[rows].tolist(), strict=True)
            titles = [typed[code] if code >= 0 else _ROW(self.lang).format(part.lines[row]) for row, code in codes]
            names = (
                titles if len(self._files.names) == 1 else [f"{a} / {b}" for a, b in zip(names, titles, strict=True)]
            )
            files = [printable(self._table)] * len(rows)
            carried = {header: [cells[row] for row in rows] for header, cells in part.carried.items()}
            theirs = {header: Picked(cells, rows) for header, cells in part.own.items()}
        elif names[0] == NO_FILE:
            files = names = [COMMAND_LINE(self.lang)] * len(rows)
        if "name" in self._settings.columns:
            names = [self._settings.columns["name"].value(0)] * len(rows)
        return Labels(files, names, carried, theirs)

    def _swept(self, cases: Cases, varied: list[Index]) -> Cases:
        """Name each case, and its group, by the values that it was given: a mean over a sweep would mean nothing."""
        if not self._sweeps:
            return cases
        typed = {s.key: [s.labels[k] for k in index.tolist()] for s, index in zip(self._sweeps, varied, strict=True)}
        pairs = zip(*([f"{key}={value}" for value in values] for key, values in typed.items()), strict=True)
        tails = [f" [{', '.join(parts)}]" for parts in pairs]
        names = [name + tail for name, tail in zip(cases.labels.names, tails, strict=True)]
        theirs = {**cases.labels.own, **typed} if cases.labels.own else {}
        cases.labels = replace(cases.labels, names=names, carried={**cases.labels.carried, **typed}, own=theirs)
        renamed: dict[str, Column] = {}
        for path in (path for path in ("group", "baseline") if path in cases.columns):
            known = np.flatnonzero(cases.columns[path].known).tolist()
            found = {row: cases.value(path, row) + tails[row] for row in known}
            renamed[path] = Column.of(cases.size, found, numeric=False)
        if not renamed:
            return cases
        layer = InputLayer(cases.size, renamed, cases.place)
        return Cases([*cases.stack, (layer, np.arange(cases.size))], cases.labels)

    def _unvalidated(self) -> Iterator[Cases]:
        if self._table is None or self._tables is None:
            yield from self._combine()
            return
        try:
            self.count = self._within_limit(self._tables.open(self._table, self.paths))
            for batch in self._tables.batches(self._defaults, self.lang):
                yield from self._combine(batch)
        except InputError as error:
            from .tables.run_tables import files_named_in

            self.paths.update(files_named_in(self._table))
            broken = _FileCases([unreadable(printable(self._table), list(error.faults))])
            yield Cases([(broken.bases, broken.owners)], Labels(broken.files, broken.names))

    def batches(self, uses: KeyUse = _every_key) -> Iterator[Cases]:
        """Yield the validated cases. A table's bad cell refuses its case, and an axle file is read, only by `uses`."""
        sound = True
        if self._tables:
            self._tables.accounts = {}
        for cases in self._unvalidated():
            validate(cases)
            if self._tables:
                paths = self._tables.keys_in_question(cases)
                self._tables.settle(cases, uses(cases, paths) if paths else {})
            sound = not cases.unreadable.all()
            yield cases
        if sound and self._tables:
            self._tables.finish()

    def preview(self, lang: Lang) -> "TablePreview":
        """Look at the table without running anything. Raises `InputError`, also for a fault of the files."""
        from .tables.preview import preview

        assert self._table is not None and self._tables is not None
        if faults := [fault for document in self._documents for fault in document.base.faults]:
            raise InputError(*faults)
        return preview(self._table, self._tables, lang)

    def sources_in(self, lang: Lang) -> "list[TableAccount]":
        """Give the account of each table that was read, in one language. It is whole once the batches are used up."""
        return [keeper.account(lang) for keeper in self._tables.accounts] if self._tables else []

    @property
    def sources(self) -> "list[TableAccount]":
        """The account of each table, in `lang`."""
        return self.sources_in(self.lang)
