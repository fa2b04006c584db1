"""The order of a whole run under `rank`, which is known only when it ends."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.declare import Quantity
from ..formulas.number import Floats
from ..model.columns import Index
from ..model.results import Agreement

WEAR, TAKEDA_WEAR, BENDING = "matsui_wear_years", "takeda_wear_years", "bending_ratio"
MAIN, PC, UNRANKED, WRONG = range(4)
"""The lists, in the order in which they are shown."""
WORST = 10
_FEWEST_COMPARED = 6


class Order(NamedTuple):
    by: Quantity
    twin: Quantity | None
    """The same on Takeda's curve, where `by` is on Matsui's."""
    least_first: bool

    def id_of(self, place: int) -> Quantity | None:
        return {MAIN: self.by, PC: self.twin}.get(place)

    def sorted(self, lists: NDArray[np.int8], scores: Floats) -> Index:
        """By list, then worst first. Equals keep the order of the input."""
        return np.lexsort((np.nan_to_num(scores if self.least_first else -scores), lists))


class Scores(NamedTuple):
    """For each case: its list, what ranks it there, that on Takeda's curve, and its bending ratio."""

    lists: NDArray[np.int8]
    scores: Floats
    takeda: Floats
    bending: Floats


def _places(order: Index, lists: NDArray[np.int8]) -> Index:
    """Each case's place in its list, from 1; 0 for none."""
    places, in_order = np.zeros(len(order), np.intp), lists[order]
    places[order] = np.arange(1, len(order) + 1) - np.searchsorted(in_order, in_order)
    return np.where(lists <= PC, places, 0)


class Ranking:
    """A case is known by its position in the run. It costs a few numbers, so that an inventory fits in memory."""

    def __init__(self, order: Order) -> None:
        self.order, self.size = order, 0
        self.names: dict[int, str] = {}
        """Of the worst of each batch, and so of the run."""
        self._batches: list[Scores] = []

    def add(self, scores: Scores, names: Sequence[str]) -> None:
        worst = self.order.sorted(scores.lists, scores.scores)[:WORST].tolist()
        self.names |= {self.size + row: names[row] for row in worst}
        self._batches.append(scores)
        self.size += len(names)

    @cached_property
    def all(self) -> Scores:
        return Scores(*map(np.concatenate, zip(*self._batches, strict=True)))

    @cached_property
    def counts(self) -> list[int]:
        """Of each list."""
        counts: list[int] = np.bincount(self.all.lists, minlength=WRONG + 1).tolist()
        return counts

    @cached_property
    def positions(self) -> Index:
        """The cases in the order in which they are shown."""
        return self.order.sorted(self.all.lists, self.all.scores)

    @cached_property
    def ranks(self) -> Index:
        return _places(self.positions, self.all.lists)

    @cached_property
    def takeda_ranks(self) -> Index:
        """Within the same list."""
        lists = np.where(np.isnan(self.all.takeda), UNRANKED, self.all.lists).astype(np.int8)
        order = self.order if self.order.twin else self.order._replace(least_first=False)
        return _places(order.sorted(lists, self.all.takeda), lists)

    def agreement(self) -> Agreement | None:
        """Between the two curves, over the decks that have a rank on both."""
        both = (self.all.lists == MAIN) & (self.takeda_ranks > 0)
        count = int(both.sum())
        if not self.order.twin or count < _FEWEST_COMPARED:
            return None
        matsui, takeda = self.ranks[both].argsort().argsort(), self.takeda_ranks[both] - 1
        worst = min(WORST, count // 2)
        shared = int(((matsui < worst) & (takeda < worst)).sum())
        return Agreement(count=count, spearman=float(np.corrcoef(matsui, takeda)[0, 1]), worst=worst, shared=shared)
