"""Finds the kind of deck that each bridge of a batch has, from the words of its ledger."""

from collections.abc import Callable
from typing import NamedTuple, get_args

import numpy as np

from ..analyses.materials import STRUCTURE
from ..analyses.slab.geometry import PRESTRESSED, SLAB
from ..engine.conditions import Values
from ..engine.outcome import BatchOutcome
from ..engine.remarks import CaseMessage
from ..model.cases import Cases
from ..model.columns import Index, Mask
from ..model.outcomes import DeckKind
from ..model.text import Text
from ..reading.values.bridge_types import kind_by_deck, kind_by_type
from ..reading.values.typed import quoted
from .single import add_case_warnings

DECK_KINDS: tuple[DeckKind, ...] = get_args(DeckKind)
RC_DECK, PC_DECK, NO_DECK, UNKNOWN_DECK = map(DECK_KINDS.index, ("rc", "pc", "other", "unknown"))
TYPE, STATED_DECK = "bridge.type", "bridge.deck"

OTHER_DECK = Text(
    "It is computed as a concrete deck on girders from its section, though {} is {}.",
    "{} は {} であるが、入力された断面により、桁で支持されたコンクリート床版として計算した。",
)
_NO_PRESTRESS = Text(
    "It is computed as an RC deck, as there is no [prestress], though {} is {}.",
    "{} は {} であるが、[prestress] の入力がないため RC 床版として計算した。",
)


class DeckKinds(NamedTuple):
    """Each case's kind of deck, as a position in `DECK_KINDS`."""

    stated: Index
    """By `bridge.deck` alone."""
    found: Index
    """By that, or else by `bridge.type`."""

    @classmethod
    def of(cls, cases: Cases) -> "DeckKinds":
        def read(path: str, kind_by: Callable[[str], DeckKind]) -> Index:
            return cases.column(path).map(lambda words: DECK_KINDS.index(kind_by(words)), UNKNOWN_DECK).astype(np.intp)

        stated = read(STATED_DECK, kind_by_deck)
        return cls(stated, np.where(stated == UNKNOWN_DECK, read(TYPE, kind_by_type), stated))


def computed_against_the_ledger(values: Values, kinds: Index, stated: Index) -> CaseMessage:
    """Warn of the cases that are computed as one kind of deck, while `kinds` has them as another.

    `stated` is as in `DeckKinds`, and tells which key to quote.
    """
    cases = values.cases
    differing: Mask = (kinds == NO_DECK) | ((kinds == PC_DECK) & ~PRESTRESSED(values))

    def words(row: int) -> list[Text]:
        path = TYPE if stated[row] == UNKNOWN_DECK else STATED_DECK
        text = OTHER_DECK if kinds[row] == NO_DECK else _NO_PRESTRESS
        return [text.fill(cases.place(path, row).key or path, quoted(cases.value(path, row)))]

    return CaseMessage("other_deck", differing & (STRUCTURE & SLAB)(values), words)


def warn_of_stated_decks(outcome: BatchOutcome) -> None:
    """Warn where a check is made of a deck that is stated to be of another kind. A type alone says too little."""
    stated = DeckKinds.of(outcome.cases).stated
    add_case_warnings(outcome, [computed_against_the_ledger(outcome.evaluator, stated, stated)])
