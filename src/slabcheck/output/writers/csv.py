"""`csv`: a row a case.

The header needs every id of the run, so batches wait in a temporary file. The numbers are written by orjson, whose
shortest exact decimals come many times faster than `repr`'s.
"""

import codecs
import csv
import pickle
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from tempfile import SpooledTemporaryFile
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import orjson

from ...engine.answer import ERROR, STATUSES, Outcome
from ...formulas.number import Floats
from ...model.columns import Mask
from ...model.text import Text
from ...running.summary import Summary, checks_made
from ..cases.shown import each
from ..files.stream import Stream, inert
from .base import Style, Writer

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9](?:[eE][-+]?[0-9]+)?|-")
_RISKY = re.compile(r"\0\s*[=+\-@＝＋－＠]|\0[\t\r]|[\x01-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
_FIRST = ("file", "case", "status")
_LAST = ("analyses", "governing", "failed", "warnings", "errors", "checks_made")
_ROWS_AT_ONCE = 500
_IN_UTF8 = Text(
    "The CSV is in UTF-8, as {} lacks some of its characters. If the shell garbles it, use -o FILE.",
    "{} にない文字があるため、CSV は UTF-8 で出力しました。文字化けする場合は -o で保存してください。",
)


def _as_text(cells: Sequence[str]) -> Sequence[str]:
    """An apostrophe keeps a spreadsheet from taking a cell for a formula."""
    if not _RISKY.search("\0" + "\0".join(cells)):
        return cells
    return ["'" * bool(_FORMULA.match(cell) and not _NUMBER.fullmatch(cell)) + inert(cell) for cell in cells]


def _lines(columns: Iterable[Sequence[str]], end: str) -> list[bytes]:
    lines: list[str] = []
    csv.writer(SimpleNamespace(write=lines.append)).writerows(zip(*columns, strict=True))
    return [(line[:-2] + end).encode() for line in lines]


def _named(masks: Mapping[str, Mask], size: int) -> list[str]:
    """For each case, the names whose masks hold for it."""
    flags = np.packbits(np.array([np.ones(size, bool), *masks.values()]), axis=0).T.copy()
    _, first, index = np.unique(flags.view(f"V{flags.shape[1]}").ravel(), return_index=True, return_inverse=True)
    texts = [" ".join(name for name, cases in masks.items() if cases[row]) for row in first]
    return [texts[k] for k in index.tolist()]


class _Batch(NamedTuple):
    first: list[Sequence[str]]
    ids: list[str]
    values: Floats
    last: list[Sequence[str]]
    carried: Mapping[str, Sequence[str]]


class CsvWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._spool = SpooledTemporaryFile(max_size=1 << 25)  # noqa: SIM115 - closed in finish.
        self._batches = 0
        self._needs_utf8 = False
        self._ids: dict[str, None] = {}
        self._carried: dict[str, None] = {}

    def _by_case(self, outcome: Outcome) -> _Batch:
        size, labels = outcome.cases.size, outcome.cases.labels
        files, names, carried = labels.files, labels.names, labels.carried
        errors = [""] * size
        for row in np.flatnonzero(outcome.status == ERROR).tolist():
            errors[row] = " | ".join(fault.describe(self.lang) for fault in outcome.faults(row))
        checks = [*(verdicts.criterion.id for verdicts in outcome.verdicts), ""]
        last: list[Sequence[str]] = [
            _named({answer.analysis.command: answer.good for answer in outcome.answers}, size),
            [checks[position] for position in outcome.governing.tolist()],
            _named({verdicts.criterion.id: verdicts.failed for verdicts in outcome.verdicts}, size),
            _named(outcome.warning_codes, size),
            _as_text(errors),
            list(map(str, checks_made(outcome).tolist())),
        ]
        first = [_as_text(files), _as_text(names), [STATUSES[status] for status in outcome.status.tolist()]]
        values = np.array([*outcome.values.values(), outcome.utilisation])
        return _Batch(
            first, list(outcome.values), values, last, {header: _as_text(cells) for header, cells in carried.items()}
        )

    def _by_point(self, outcome: Outcome) -> _Batch:
        """A row for each point of a pier's curve; a case that has none keeps one row, for its errors."""
        batch, curves = self._by_case(outcome), [case.table("moment_curvature") or [{}] for case in each(outcome)]
        owners = [row for row, curve in enumerate(curves) for _ in curve]
        ids = list(dict.fromkeys(id for curve in curves for id in curve[0]))
        values = np.array(
            [[point.get(id) for point in chain(*curves)] for id in ids] + [batch.values[-1, owners]], float
        )

        def repeated(columns: Iterable[Sequence[str]]) -> list[Sequence[str]]:
            return [[cells[row] for row in owners] for cells in columns]

        carried = dict(zip(batch.carried, repeated(batch.carried.values()), strict=True))
        return _Batch(repeated(batch.first), ids, values, repeated(batch.last), carried)

    def add(self, outcome: Outcome) -> None:
        batch = self._by_point(outcome) if self.style.curve else self._by_case(outcome)
        self._ids |= dict.fromkeys(batch.ids)
        self._carried |= dict.fromkeys(batch.carried)
        self._batches += 1
        if self.stream.encoding != "utf-8" and not self._needs_utf8:
            typed = chain(*batch.first, batch.carried, *batch.carried.values())
            self._needs_utf8 = self.stream.loses("".join(typed))
        pickle.dump(batch, self._spool, pickle.HIGHEST_PROTOCOL)

    def _put(self, data: bytes) -> None:
        (self.stream.write_bytes if self._needs_utf8 else self.stream.write_utf8)(data)

    def _write(self, batch: _Batch) -> None:
        size, position = batch.values.shape[1], {id: k for k, id in enumerate(self._ids)}
        columns = [*(position[id] for id in batch.ids), len(position)]
        before = _lines(batch.first, ",")
        carried = (batch.carried.get(header, [""] * size) for header in self._carried)
        after = _lines([[""] * size, *batch.last, *carried], "\r\n")
        for start in range(0, size, _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            table = np.full((len(before[rows]), len(position) + 1), np.nan)
            table[:, columns] = batch.values[:, rows].T
            # NaN comes out as null, and no number has any of its letters.
            numbers = orjson.dumps(table, option=orjson.OPT_SERIALIZE_NUMPY).translate(None, b"nul[")[:-2].split(b"],")
            self._put(b"".join(chain.from_iterable(zip(before[rows], numbers, after[rows], strict=True))))

    def finish(self, summary: Summary) -> None:
        own = [*_FIRST, *self._ids, "utilisation", *_LAST]
        header = [*own, *_as_text([f"input_{name}" if name in own else name for name in self._carried])]
        # Without the mark, Japanese Excel reads the file as cp932.
        marked = self.stream.named or self._needs_utf8
        self._put(codecs.BOM_UTF8 * marked + _lines(([name] for name in header), "\r\n")[0])
        self.remarks += [_IN_UTF8.fill(self.stream.encoding)] * self._needs_utf8
        with self._spool:
            self._spool.seek(0)
            for _ in range(self._batches):
                self._write(pickle.load(self._spool))
