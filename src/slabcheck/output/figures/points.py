"""Tests as points of a figure: which series each belongs to. This needs no Matplotlib."""

from collections.abc import Iterable
from typing import NamedTuple

MOST_SERIES = 10
"""More could not be told apart, and are drawn as one."""


class TestPoint(NamedTuple):
    """A specimen on a figure. Its marker is that of its `series`: open if it was wet, with an arrow for a run-out."""

    x: float
    y: float
    series: str | None
    wet: bool = False
    run_out: bool = False


def series_names(names: Iterable[str | None]) -> list[str | None]:
    """List the series that get a marker of their own, in order. None stands for all the other tests."""
    distinct = list(dict.fromkeys(names))
    return distinct if len(distinct) <= MOST_SERIES else [None]
