"""Output that must wait for the end of a run waits on disk, so that memory does not grow with the run."""

import pickle
from array import array
from collections.abc import Iterable, Iterator
from tempfile import SpooledTemporaryFile, TemporaryFile
from typing import Generic, TypeVar

from ...model.columns import Index

_Item = TypeVar("_Item")


class Spool(Generic[_Item]):
    """Items that are read once, in the order in which they came."""

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(max_size=1 << 25)  # noqa: SIM115 - closed once read.
        self._count = 0

    def add(self, item: _Item) -> None:
        pickle.dump(item, self._file, pickle.HIGHEST_PROTOCOL)
        self._count += 1

    def __iter__(self) -> Iterator[_Item]:
        with self._file:
            self._file.seek(0)
            for _ in range(self._count):
                yield pickle.load(self._file)


def reordered(records: Iterable[bytes], order: Index) -> Iterator[bytes]:
    """`order` has the positions of the records, first to last."""
    ends = array("q", [0])
    with TemporaryFile(buffering=0) as raw:
        with open(raw.fileno(), "wb", buffering=1 << 20, closefd=False) as file:
            for record in records:
                ends.append(ends[-1] + file.write(record))
        for position in array("q", order.astype("q").tobytes()):
            raw.seek(ends[position])
            yield raw.read(ends[position + 1] - ends[position])
