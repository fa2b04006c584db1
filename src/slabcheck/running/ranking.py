"""The order of a whole run under `rank`, which is known only when it ends."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.declare import Quantity
from ..formulas.number import Floats
from ..model.columns import Index, Mask
from ..model.outcomes import RankList

MAIN, PC, SURVEY, OTHER, BAD_INPUT = range(5)
"""The lists, in the order in which they are shown. The first two are ranked."""
LIST_NAMES: tuple[RankList | None, ...] = ("ranked", "ranked", "survey", "other", None)
WORST = 10
"""How many decks are named as the worst."""

Codes = NDArray[np.int8]


class DeckScores(NamedTuple):
    """What the order of a run needs to know of each case. A number that a case does not have is NaN."""

    lists: Codes
    scores: Floats
    """The value that ranks it in its list."""
    takeda: Floats
    """The same on Takeda's curve."""
    bending: Floats
    wear: Floats
    strength: Floats
    """Matsui's, which tells one section from another."""
    ages: Floats
    grades: Codes
    """From 1 for I to 4 for IV, and 0 for none."""
    kinds: Codes
    """Positions in `DECK_KINDS`."""


class Order(NamedTuple):
    """What a run is ranked by."""

    by: Quantity
    twin: Quantity | None
    """The same on Takeda's curve, where `by` is on Matsui's."""
    least_first: bool
    is_wear: bool

    def id_of(self, place: int) -> Quantity | None:
        """The quantity that orders a list, if it is a ranked one."""
        return {MAIN: self.by, PC: self.twin}.get(place)

    def sorted(self, decks: DeckScores) -> Index:
        """Sort by list, then worst first; the survey list by grade and then by age. Equals keep the input's order."""
        surveyed = decks.lists == SURVEY
        first = np.where(surveyed, -decks.grades, np.nan_to_num(decks.scores if self.least_first else -decks.scores))
        return np.lexsort((np.where(surveyed, np.nan_to_num(-decks.ages, nan=np.inf), 0), first, decks.lists))

    def weak_in_bending(self, decks: DeckScores) -> Mask:
        """Find the decks whose bending ratio is among the worst tenth of these, while their wear is not."""
        marked, compared = np.zeros(len(decks.lists), bool), (decks.lists == MAIN) & ~np.isnan(decks.bending)
        if self.is_wear and compared.any():
            bending = decks.bending[compared]
            # Where most decks share one ratio, none of them stands out.
            stands_out = _among_worst_tenth(bending) & (bending > np.median(bending))
            marked[compared] = stands_out & ~_among_worst_tenth(decks.wear[compared])
        return marked


def _places(order: Index, lists: Codes) -> Index:
    """Number each case within its list, from 1."""
    places, in_order = np.zeros(len(order), np.intp), lists[order]
    places[order] = np.arange(1, len(order) + 1) - np.searchsorted(in_order, in_order)
    return places


def _among_worst_tenth(values: Floats) -> Mask:
    """Find the largest tenth of some values, with any that equal the last of them."""
    largest: Mask = values >= np.sort(values)[-math.ceil(len(values) / 10)]
    return largest


class Ranking:
    """A case is known by its position in the run. It costs a few numbers, so that an inventory fits in memory."""

    def __init__(self, order: Order) -> None:
        self.order, self.size = order, 0
        self.names: dict[int, str] = {}
        """The names of the worst of each batch, and so of the run."""
        self._batches: list[DeckScores] = []

    def add(self, scores: DeckScores, names: Sequence[str]) -> None:
        self.names |= {self.size + row: names[row] for row in self.order.sorted(scores)[:WORST].tolist()}
        self._batches.append(scores)
        self.size += len(names)

    @cached_property
    def all(self) -> DeckScores:
        return DeckScores(*map(np.concatenate, zip(*self._batches, strict=True)))

    @cached_property
    def counts(self) -> list[int]:
        """The length of each list."""
        counts: list[int] = np.bincount(self.all.lists, minlength=len(LIST_NAMES)).tolist()
        return counts

    @property
    def ranked_count(self) -> int:
        return self.counts[MAIN] + self.counts[PC]

    @cached_property
    def positions(self) -> Index:
        """The cases in the order in which they are shown."""
        return self.order.sorted(self.all)

    @cached_property
    def ranks(self) -> Index:
        """Each case's rank, or 0."""
        return np.where(self.all.lists <= PC, _places(self.positions, self.all.lists), 0)

    @cached_property
    def survey_orders(self) -> Index:
        """Each case's place in the survey list, or 0."""
        return np.where(self.all.lists == SURVEY, _places(self.positions, self.all.lists), 0)

    @cached_property
    def takeda_ranks(self) -> Index:
        """Each case's rank in the same list on Takeda's curve, or 0."""
        lists = np.where(np.isnan(self.all.takeda), OTHER, self.all.lists).astype(np.int8)
        order = self.order if self.order.twin else self.order._replace(least_first=False)
        places = _places(order.sorted(self.all._replace(lists=lists, scores=self.all.takeda)), lists)
        return np.where(lists <= PC, places, 0)

    @cached_property
    def has_one_section(self) -> bool:
        """Whether several decks are ranked, and all have the same section, as when only the file gives one."""
        strengths = self.all.strength[self.all.lists == MAIN]
        return len(strengths) > 1 and bool(strengths.min() == strengths.max())

    @cached_property
    def weak_in_bending(self) -> Mask:
        return self.order.weak_in_bending(self.all)
