"""All the input of one run, as batches of validated cases."""

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ..model.cases import Cases, InputLayer, Labels
from ..model.columns import Column, Index, Picked
from ..model.faults import BadValue, Fault, InputError, Place, usage
from ..model.text import Lang, Text
from . import limits
from .files.paths import search
from .overrides import read_settings, read_sweeps
from .toml.document import Document, from_tree, read_document, unreadable
from .toml.entries import layer_of
from .values.typed import printable
from .values.validation import validate

if TYPE_CHECKING:
    from .tables.cases import CaseTable
    from .tables.options import Tables
    from .tables.table import Part

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]

COMMAND_LINE = Text("command line", "コマンドライン")
NO_FILE = COMMAND_LINE.en
_ROW = Text("row {}", "{} 行目")
_LABELS = ("format", "name", "note")

_NOTHING = Text(
    "No slab or pier file was found here. Check the path.",
    "床版・橋脚のファイルが見つかりません。パスを確認してください。",
)
_SKIPPED = Text("Skipped, as the file of another tool.", "他のツールのファイルとみなし、読み飛ばしました。")


class _Files:
    """The cases of some files: each file's keys, and each `[[case]]` over them."""

    def __init__(self, documents: Sequence[Document]) -> None:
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
        """Of the names that are made up, such as "row 35". Set it before reading."""
        self._settings = read_settings(settings or {}, origin)
        self._sweeps = read_sweeps(sweeps or {}, self._settings)
        self.options = [f"{key}={value}" for key, value in (*(settings or {}).items(), *(sweeps or {}).items())]
        self._table = Path(table) if table is not None else None
        self.paths: set[Path] = {self._table} if self._table else set()
        """Every file that is input, for no output to replace."""
        self.remarks: list[Fault] = []
        self._seen: set[str] = set()
        self._documents = [document for source in sources for document in self._read(source)]
        if not sources:
            self._documents = [from_tree({}, printable(table or NO_FILE), Path())]
        self._files = _Files(self._documents)
        self._defaults = [p for p in {**self._files.bases.columns, **self._files.cases.columns} if p not in _LABELS]
        self.columns = {header: key for document in self._documents for header, key in document.columns.items()}
        """The `[columns]` of the files."""
        self._tables = self._open_tables(sheet, columns or {})
        self._variations = math.prod(sweep.layer.size for sweep in self._sweeps)
        self.count = self._within_limit(1)
        """The number of cases; with a table, an estimate that is known once reading has begun."""

    def _open_tables(self, sheet: str | None, columns: Mapping[str, str]) -> "Tables | None":
        """Their reader is imported only for a run that has any, so that the others start sooner."""
        options = [path for layer in (self._settings, *(s.layer for s in self._sweeps)) for path in layer.columns]
        given, mappings = [*self._defaults, *options], {d.base.file: d.columns for d in self._documents if d.columns}
        if not (self._table or sheet is not None or columns or mappings or "traffic.axle_file" in given):
            return None
        from .tables.mapping import OPTION
        from .tables.options import Tables

        return Tables(self._table, sheet, {**mappings, OPTION: columns}, given, self.remarks)

    def _read(self, source: Source) -> list[Document]:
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
                self.paths.add(path)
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

    def _combine(self, part: "Part | None" = None, table: "CaseTable | None" = None) -> Iterator[Cases]:
        files = self._files
        shape = (part.layer.size if part else 1, len(files.names), *(sweep.layer.size for sweep in self._sweeps))
        for start in range(0, math.prod(shape), limits.BATCH):
            flat = np.arange(start, min(start + limits.BATCH, math.prod(shape)))
            rows, own, *varied = np.unravel_index(flat, shape)
            stack: list[tuple[InputLayer, Index]] = [(files.bases, files.owners[own]), (files.cases, own)]
            stack += [(part.layer, rows)] if part else []
            stack += [(self._settings, np.zeros_like(flat))]
            stack += [(sweep.layer, index) for sweep, index in zip(self._sweeps, varied, strict=True)]
            yield self._swept(Cases(stack, self._labels(part, table, rows.tolist(), own.tolist())), varied)

    def _labels(self, part: "Part | None", table: "CaseTable | None", rows: list[int], own: list[int]) -> Labels:
        files, names = [self._files.files[case] for case in own], [self._files.names[case] for case in own]
        carried: dict[str, Sequence[str]] = {}
        theirs: dict[str, Sequence[str]] = {}
        if part and table:
            column = part.layer.columns.get("name")
            typed = column.values if column and column.values else [""] * part.layer.size
            titles = [typed[row] if typed[row].strip() else _ROW(self.lang).format(part.lines[row]) for row in rows]
            names = (
                titles if len(self._files.names) == 1 else [f"{a} / {b}" for a, b in zip(names, titles, strict=True)]
            )
            files = [printable(self._table)] * len(rows)
            carried = {header: [cells[row] for row in rows] for header, cells in table.carried(part).items()}
            theirs = {header: Picked(cells, rows) for header, cells in table.own(part).items()}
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
        cases.labels = replace(cases.labels, names=names, carried={**cases.labels.carried, **typed})
        renamed: dict[str, Column] = {}
        for path in (path for path in ("group", "baseline") if path in cases.columns):
            known = np.flatnonzero(cases.columns[path].known).tolist()
            found = {row: cases.value(path, row) + tails[row] for row in known}
            renamed[path] = Column.of(cases.size, found, numeric=False)
        if not renamed:
            return cases
        layer = InputLayer(cases.size, renamed, cases.place)
        return Cases([*cases.stack, (layer, np.arange(cases.size))], cases.labels)

    def _unvalidated(self, axles: bool, wear: bool, water: bool) -> Iterator[Cases]:
        if self._table is None or self._tables is None:
            yield from self._combine()
            return
        try:
            table = self._tables.open(self._table, self.lang)
            self.count = self._within_limit(table.length)
            for part in self._tables.parts(table, self._defaults, axles, wear, water):
                yield from self._combine(part, table)
        except InputError as error:
            broken = _Files([unreadable(printable(self._table), list(error.faults))])
            yield Cases([(broken.bases, broken.owners)], Labels(broken.files, broken.names))

    def batches(self, axles: bool = False, wear: bool = True, water: bool = True) -> Iterator[Cases]:
        """`axles` reads the tables of weighed axles, which only fatigue needs.

        A bad cell under a ledger's 架設年次 refuses its row only with `wear` or axles, and under 漏水 with `water`.
        """
        sound = True
        for cases in self._unvalidated(axles, wear, water):
            self.paths.update(named.path for named in cases.column("traffic.axle_file").values or ())
            if axles and self._tables:
                self._tables.weigh(cases)
            sound = not cases.unreadable.all()
            yield validate(cases)
        if sound and self._tables:
            self._tables.finish()
