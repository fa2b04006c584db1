"""`csv`: a row a case.

The header needs every id of the run, so batches wait in a temporary file. The numbers are written by orjson, whose
shortest exact decimals come many times faster than `repr`'s.
"""

import codecs
import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from types import SimpleNamespace

import numpy as np
import orjson

from ...engine.outcome import BatchOutcome
from ...model.columns import Index
from ...model.text import Text
from ...running.summary import Summary
from ..files.spool import Spool, reordered
from ..files.stream import Stream, inert
from .base import Style, Writer
from .columns import UTILISATION, ColumnBatch, by_case, by_point, trimmed

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9](?:[eE][-+]?[0-9]+)?|-")
_RISKY = re.compile(r"\0\s*[=+\-@＝＋－＠]|\0[\t\r]|[\x01-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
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


class CsvWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self.batches = Spool[ColumnBatch]()
        self._needs_utf8 = False
        self._ids: dict[str, None] = {}
        self._carried: dict[str, None] = {}

    def batch(self, outcome: BatchOutcome) -> ColumnBatch:
        return (by_point if self.style.curve else by_case)(outcome, self.lang)

    def add(self, outcome: BatchOutcome) -> None:
        batch = trimmed(self.batch(outcome), self.style.columns, outcome)
        self._ids |= dict.fromkeys(batch.numbers)
        self._carried |= dict.fromkeys(batch.carried)
        if self.stream.encoding != "utf-8" and not self._needs_utf8:
            typed = chain(*batch.first.values(), batch.carried, *batch.carried.values())
            self._needs_utf8 = self.stream.loses("".join(typed))
        self.batches.add(batch)

    def _rows(self, batch: ColumnBatch, ids: Sequence[str]) -> Iterator[bytes]:
        empty, none = [""] * batch.size, np.full(batch.size, np.nan)
        words = [*batch.last.values(), *(batch.carried.get(header, empty) for header in self._carried)]
        if not ids:
            yield from _lines(map(_as_text, [*batch.first.values(), *words]), "\r\n")
            return
        before = _lines(map(_as_text, batch.first.values()), ",")
        after = _lines([empty, *map(_as_text, words)], "\r\n") if words else [b"\r\n"] * batch.size
        table = np.array([batch.numbers.get(id, none) for id in ids]).T
        for start in range(0, batch.size, _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            text = orjson.dumps(np.ascontiguousarray(table[rows]), option=orjson.OPT_SERIALIZE_NUMPY)
            # NaN comes out as null, and no number has any of its letters.
            numbers = text.translate(None, b"nul[")[:-2].split(b"],")
            yield from map(b"".join, zip(before[rows], numbers, after[rows], strict=True))

    def finish(self, summary: Summary) -> None:
        self.write(iter(self.batches))

    def write(self, batches: Iterator[ColumnBatch], order: Index | None = None) -> None:
        first = next(batches)
        ids = list(self._ids) if self.style.columns else sorted(self._ids, key=UTILISATION.__eq__)
        own = [*first.first, *ids, *first.last]
        header = [*own, *_as_text([f"input_{name}" if name in own else name for name in self._carried])]
        put = self.stream.write_bytes if self._needs_utf8 else self.stream.write_utf8
        # Without the mark, Japanese Excel reads the file as cp932.
        put(codecs.BOM_UTF8 * (self.stream.named or self._needs_utf8) + _lines(([name] for name in header), "\r\n")[0])
        rows: Iterator[bytes] = chain.from_iterable(self._rows(batch, ids) for batch in chain([first], batches))
        rows = rows if order is None else reordered(rows, order)
        while data := b"".join(islice(rows, _ROWS_AT_ONCE)):
            put(data)
        self.remarks += [_IN_UTF8.fill(self.stream.encoding)] * self._needs_utf8
