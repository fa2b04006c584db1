"""Sorts a batch into the lists of `rank`, and finds the defaults behind each rank and what each other deck lacks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..analyses import design
from ..analyses.design import BENDING_RATIO
from ..analyses.fatigue import age
from ..analyses.fatigue.curves import MATSUI
from ..analyses.slab.geometry import PRESTRESSED, SLAB
from ..analyses.slab.notes import OVERLAY
from ..analyses.slab.refusals import REFUSED
from ..analyses.slab.section_warnings import SECTION_WARNINGS
from ..engine.conditions import ALWAYS, custom_test, has
from ..engine.declare import Analysis, ResultGroup
from ..engine.evaluator import Evaluator
from ..engine.outcome import AnalysisResult, BatchOutcome
from ..engine.remarks import Remark
from ..engine.usage import keys_behind
from ..formulas.number import Floats
from ..model.cases import Cases
from ..model.columns import Mask, union
from ..model.keys import KEYS, alternatives, key_of, position_of
from ..model.text import Text
from .check import ANALYSES
from .deck_kinds import NO_DECK, PC_DECK, RC_DECK, UNKNOWN_DECK, DeckKinds, computed_against_the_ledger
from .rank_messages import ASSUMED_DRY, GRADE, NO_FORECAST, NO_STEEL, PRESUMED_RC, ledger_warnings
from .rankable import CAUSES, MATSUI_WEAR, QUANTITIES, TAKEDA_WEAR, TRUCKS, WEARS, WET
from .ranking import BAD_INPUT, MAIN, OTHER, PC, SURVEY, DeckScores, Order
from .single import with_case_remarks

_SECTION = ("slab.thickness_mm", "rebar.main.bars", "rebar.main.area_mm2")
_PRESTRESS = ("prestress.force_kn", "prestress.area_mm2", "prestress.spacing_mm", "prestress.depth_mm")
OF_ANY_BRIDGE = (TRUCKS, age.AGE)
"""The values that a bridge has even without a deck."""
_NO_VALUE = Remark("", ALWAYS, Text("This value does not apply to it.", "この値の対象外である。"))
_ANALYSIS = Analysis(
    "rank",
    results=(),
    needs=(),
    # Input that contradicts itself is bad here as anywhere. A pier only lacks what a slab has.
    refuses=[refusal for refusal in REFUSED if refusal.code != "pier"],
    notes=(NO_FORECAST, age.AS_OF, OVERLAY),
)


class Lack(NamedTuple):
    """A key that is missing or `unknown`; or, with no key, another reason for having no rank."""

    key: str
    unknown: bool = False
    reason: Remark | None = None


def _forgive_unknown(cases: Cases) -> dict[str, Mask]:
    """Take a cell that says 不明 for a lack, not for bad input. Returns the keys that are unknown, with their cases."""
    unknown: dict[str, Mask] = {}
    for row in np.flatnonzero(cases.invalid & ~cases.unreadable).tolist():
        faults = cases.faults(row)
        if faults and all(fault.unknown for fault in faults):
            cases.invalid[row] = False
            for path in filter(None, (fault.path for fault in faults)):
                if path not in unknown:
                    unknown[path] = np.zeros(cases.size, bool)
                unknown[path][row] = True
    return unknown


def _given_by_own_row(cases: Cases, paths: Sequence[str]) -> Mask:
    """Find the cases that give any of these keys themselves. Beside a table, files and options serve every row."""
    if not cases.labels.own:
        return cases.has(*paths)
    table, rows = cases.stack[2]
    return union([table.columns[path].known[rows] for path in paths if path in table.columns], cases.size)


class RankedBatch(BatchOutcome):
    """A batch under `rank`. It has no checks, and a lack is no error."""

    def __init__(self, cases: Cases, order: Order, strict: bool) -> None:
        self.order, self._unknown = order, _forgive_unknown(cases)
        self.evaluator, self.cases = Evaluator(cases, QUANTITIES), cases
        said, prestressed = DeckKinds.of(cases), PRESTRESSED(self.evaluator)
        self._set_aside = (said.found == NO_DECK) & ~_given_by_own_row(cases, _SECTION)
        """The bridges with no deck. The file's section is not theirs."""
        self._lacks_prestress = (said.found == PC_DECK) & ~prestressed
        self._computed = computed = ~self._set_aside & ~self._lacks_prestress
        self.kinds = np.where(prestressed & ~self._set_aside, PC_DECK, said.found)
        self.presumed: Mask = (self.kinds == RC_DECK) & (said.stated == UNKNOWN_DECK)
        """The decks that are taken to be of RC from the type of their bridge."""
        self.ids = list(dict.fromkeys(filter(None, (order.by, order.twin, *WEARS, BENDING_RATIO, *CAUSES))))
        """The values that are given for every deck that has them."""
        warnings = [warning.only(SLAB & custom_test(lambda _: computed)) for warning in SECTION_WARNINGS]
        analysis = replace(_ANALYSIS, results=[self._wanted(id) for id in self.ids], warnings=warnings)
        answer = AnalysisResult(self.evaluator, analysis, ALWAYS(self.evaluator), strict)
        super().__init__(self.evaluator, [answer])
        self._sound = answer.good
        ranked = self.scores.lists <= PC
        against = computed_against_the_ledger(self.evaluator, self.kinds, said.stated).among(ranked)
        with_case_remarks(self, [against, *ledger_warnings(cases, said)])
        # Of a deck with no rank nothing is used yet, which its list says already.
        answer.case_warnings = [w.among(ranked) if w.code == "unused_key" else w for w in answer.case_warnings]
        self.lacks_steel: Mask = (self.scores.lists <= SURVEY) & ~cases.has("steel", "pier")
        notes = [
            ASSUMED_DRY.among(self.assumed_dry),
            PRESUMED_RC.among(self.presumed),
            NO_STEEL.among(self.lacks_steel & ranked),
        ]
        answer.case_notes = lambda: notes

    def _wanted(self, id: str) -> ResultGroup:
        cases = self._may_have(id) & ~union(self._unknown_behind(id).values(), self.cases.size)
        cases = cases & (self._computed | (id in OF_ANY_BRIDGE))
        return ResultGroup((id,), custom_test(lambda _: cases))

    def _may_have(self, id: str) -> Mask:
        """Find the cases that a value applies to. Any but wear is taken only where its own command gives it."""
        evaluator = self.evaluator
        if id == WET:
            return (SLAB | has("slab.environment"))(evaluator)
        if id in (*WEARS, *CAUSES):
            return ~has("pier")(evaluator)
        if id == BENDING_RATIO:
            return design.ANALYSIS.applies(evaluator)
        owners = (analysis for analysis in ANALYSES if id in analysis.quantities)
        listed = (AnalysisResult(evaluator, owner, owner.applies(evaluator), strict=False).listed for owner in owners)
        return union([ids[id] for ids in listed if id in ids], self.cases.size)

    def _roots(self, id: str, cases: Mask) -> Iterator[tuple[str, Mask]]:
        """Yield the names from which to trace a value. The bending ratio rests on every bending check."""
        yield id, cases
        for check in design.BENDING_CHECKS if id == BENDING_RATIO else ():
            yield from check.when.reads(self.evaluator, cases)
            yield from ((name, cases & check.when(self.evaluator)) for name in check.names)

    def _unknown_behind(self, id: str) -> dict[str, Mask]:
        """Find the unknown keys behind a value. An unknown choice has no NaN, and would pass for the default."""
        doubtful = union(self._unknown.values(), self.cases.size)
        behind = keys_behind(self.evaluator, self._roots(id, doubtful)) if self._unknown else {}
        return {path: behind[path] & cases for path, cases in self._unknown.items() if path in behind}

    def value(self, id: str | None) -> Floats:
        return self.values.get(id or "", np.full(self.cases.size, np.nan))

    @cached_property
    def _aims(self) -> dict[str, Mask]:
        """The id that ranks each case. Matsui's curve is for RC, so a PC slab has Takeda's."""
        by, twin = self.order.by, self.order.twin
        sound, prestressed = self._sound, self.kinds == PC_DECK
        return {by: sound & ~prestressed, twin: sound & prestressed} if twin else {by: sound}

    @cached_property
    def scores(self) -> DeckScores:
        lists = np.where(self._sound, np.where(self.kinds == NO_DECK, OTHER, SURVEY), BAD_INPUT)
        scores, grades = self.value(None), list(KEYS[GRADE].choices)
        for place, (id, cases) in zip((MAIN, PC), self._aims.items(), strict=False):
            ranked = cases & self._computed & ~np.isnan(self.value(id))
            lists[ranked], scores[ranked] = place, self.value(id)[ranked]
        by_wear = np.where(lists == PC, self.value(TAKEDA_WEAR), self.value(MATSUI_WEAR))
        return DeckScores(
            lists=lists.astype(np.int8),
            scores=scores,
            takeda=self.value(self.order.twin or TAKEDA_WEAR),
            bending=self.value(BENDING_RATIO),
            wear=scores if self.order.is_wear else by_wear,
            strength=self.value(MATSUI.strength),
            ages=self.value(age.AGE),
            grades=self.cases.column(GRADE).map(lambda grade: grades.index(grade) + 1, 0).astype(np.int8),
            kinds=self.kinds.astype(np.int8),
        )

    @cached_property
    def defaults(self) -> dict[str, Mask]:
        """The keys behind a rank and its bending ratio that the deck does not give itself."""
        cases, ranked = self.cases, self.scores.lists <= PC
        wanted = [(id, aim & ranked) for id, aim in self._aims.items()]
        behind = keys_behind(
            self.evaluator, [*wanted, *self._roots(BENDING_RATIO, ranked & ~np.isnan(self.scores.bending))]
        )
        # Under a table, the first two layers, a file and its cases, are defaults too.
        own = Cases(cases.stack[2:], cases.labels) if cases.labels.own else cases
        taken = {}
        for path in sorted((path for path in behind if path in KEYS), key=position_of):
            built_in = path.startswith("slab.") and key_of(path).default is not None
            taken[path] = behind[path] & (cases.has(path) | built_in) & ~own.has(path, *alternatives(path))
        return {path: rows for path, rows in taken.items() if rows.any()}

    @cached_property
    def assumed_dry(self) -> Mask:
        return self.cases.chose("slab.environment", "dry") & self.defaults.get("slab.environment", False)

    def _lacks(self, id: str, unranked: Mask) -> Iterator[tuple[Lack, Mask]]:
        found = [(Lack(path, unknown=True), cases) for path, cases in self._unknown_behind(id).items()]
        found += [(Lack(path), self._lacks_prestress) for path in _PRESTRESS]
        for reason, cases in self.evaluator.reasons(id).items():
            missing = cases & ~self.cases.has(reason.code) & (reason.code in KEYS)
            found += [(Lack(reason.code), missing), (Lack("", reason=reason), cases & ~missing)]
        found.append((Lack("", reason=_NO_VALUE), ~union([cases for _, cases in found], self.cases.size)))
        return ((lack, cases & unranked) for lack, cases in found)

    @cached_property
    def lacks(self) -> dict[Lack, Mask]:
        """What keeps each deck of the survey list from a rank, and likewise any other bridge that gives a section."""
        lacks: dict[Lack, Mask] = {}
        for id, aim in self._aims.items():
            if (unranked := aim & (self.scores.lists > PC) & ~self._set_aside).any():
                for lack, cases in self._lacks(id, unranked):
                    lacks[lack] = lacks.get(lack, False) | cases
        left = [lack for lack, cases in lacks.items() if cases.any()]
        return {
            lack: lacks[lack] for lack in sorted(left, key=lambda lack: position_of(lack.key) if lack.key else np.inf)
        }
