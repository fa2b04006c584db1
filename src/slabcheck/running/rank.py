"""`rank`: what each deck of a batch is ranked by, the defaults that this rests on, and what an unranked one lacks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..analyses import design
from ..analyses.fatigue import age, wear
from ..analyses.slab.geometry import PRESTRESSED, SLAB
from ..analyses.slab.notes import OVERLAY
from ..analyses.slab.refusals import REFUSED
from ..analyses.slab.section_warnings import SECTION_WARNINGS
from ..engine.conditions import ALWAYS, custom_test, has
from ..engine.declare import Analysis, ResultGroup
from ..engine.evaluator import Evaluator
from ..engine.outcome import AnalysisResult, BatchOutcome
from ..engine.remarks import CaseMessage, Remark, remark
from ..engine.usage import keys_behind
from ..formulas.number import Floats
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.keys import KEYS, alternatives, key_of, position_of
from ..model.text import Text
from .check import ANALYSES
from .rankable import CAUSES, QUANTITIES, WEARS
from .ranking import BENDING, MAIN, PC, TAKEDA_WEAR, UNRANKED, WRONG, Order, Scores
from .single import with_case_remarks

NO_FORECAST = remark(
    "rank_limits",
    ALWAYS,
    "A rank guides inspection. It is no forecast, life or verdict: it compares decks on a laboratory curve, and knows "
    "nothing of cracks, corrosion or frost.",
    "順位は点検の優先度の目安であり、予測・寿命・判定ではありません。"
    "室内試験の曲線で床版どうしを比べたもので、ひび割れ・塩害・凍害は考慮していません。",
)
ASSUMED_DRY = next(note.text for note in wear.NOTES if note.code == "assumed_dry")
_NO_VALUE = Remark("", ALWAYS, Text("This value does not apply to it.", "この値の対象外です。"))
_ANALYSIS = Analysis(
    "rank",
    results=(),
    needs=(),
    # Input that contradicts itself is bad here as anywhere. A pier only lacks what a slab has.
    refuses=[refusal for refusal in REFUSED if refusal.code != "pier"],
    warnings=[warning.only(SLAB) for warning in SECTION_WARNINGS],
    notes=(NO_FORECAST, age.AS_OF, OVERLAY),
)


class Lack(NamedTuple):
    """A key that is missing or `unknown`; or, with no key, another reason for having no rank."""

    key: str
    unknown: bool = False
    reason: Remark | None = None


def _forgive_unknown(cases: Cases) -> dict[str, Mask]:
    """A cell that says 不明 is no bad input here. Returns the keys of which that is said, with their cases."""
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


def _any(masks: Sequence[Mask], size: int) -> Mask:
    cases: Mask = np.any([np.zeros(size, bool), *masks], axis=0)
    return cases


class RankedBatch(BatchOutcome):
    """A batch under `rank`. It has no checks, and a lack is no error."""

    def __init__(self, cases: Cases, order: Order, strict: bool) -> None:
        self.order, self._unknown = order, _forgive_unknown(cases)
        self.evaluator, self.cases = Evaluator(cases, QUANTITIES), cases
        self.ids = list(dict.fromkeys(filter(None, (order.by, order.twin, *WEARS, design.BENDING_RATIO, *CAUSES))))
        """The values that are given for every deck that has them."""
        results = [self._wanted(id) for id in self.ids]
        answer = AnalysisResult(self.evaluator, replace(_ANALYSIS, results=results), ALWAYS(self.evaluator), strict)
        super().__init__(self.evaluator, [answer])
        self._sound = answer.good
        with_case_remarks(self)
        answer.case_notes = lambda: [CaseMessage("assumed_dry", self.assumed_dry, lambda _: [ASSUMED_DRY])]

    def _wanted(self, id: str) -> ResultGroup:
        cases = self._may_have(id) & ~_any(list(self._unknown_behind(id).values()), self.cases.size)
        return ResultGroup((id,), custom_test(lambda _: cases))

    def _may_have(self, id: str) -> Mask:
        """Wear needs only its own keys. Any other value is taken only where its own command gives it."""
        evaluator = self.evaluator
        if id in (*WEARS, *CAUSES):
            return ~has("pier")(evaluator)
        if id == BENDING:
            return design.ANALYSIS.applies(evaluator)
        owners = (analysis for analysis in ANALYSES if id in analysis.quantities)
        listed = (AnalysisResult(evaluator, owner, owner.applies(evaluator), strict=False).listed for owner in owners)
        return _any([ids[id] for ids in listed if id in ids], self.cases.size)

    def _roots(self, id: str, cases: Mask) -> Iterator[tuple[str, Mask]]:
        """The names from which to trace a value. The bending ratio rests on every bending check."""
        yield id, cases
        for check in design.BENDING_CHECKS if id == BENDING else ():
            yield from check.when.reads(self.evaluator, cases)
            yield from ((name, cases & check.when(self.evaluator)) for name in check.names)

    def _unknown_behind(self, id: str) -> dict[str, Mask]:
        """An unknown choice has no NaN to hand on, and would pass for the default."""
        doubtful = _any(list(self._unknown.values()), self.cases.size)
        behind = keys_behind(self.evaluator, self._roots(id, doubtful)) if self._unknown else {}
        return {path: behind[path] & cases for path, cases in self._unknown.items() if path in behind}

    def value(self, id: str | None) -> Floats:
        return self.values.get(id or "", np.full(self.cases.size, np.nan))

    @cached_property
    def _aims(self) -> dict[str, Mask]:
        """The id that ranks each case. Matsui's curve is for RC, so a PC slab has Takeda's."""
        by, twin, _ = self.order
        sound, prestressed = self._sound, PRESTRESSED(self.evaluator)
        return {by: sound & ~prestressed, twin: sound & prestressed} if twin else {by: sound}

    @cached_property
    def scores(self) -> Scores:
        lists, scores = np.where(self._sound, UNRANKED, WRONG), self.value(None)
        for place, (id, cases) in zip((MAIN, PC), self._aims.items(), strict=False):
            ranked = cases & ~np.isnan(self.value(id))
            lists[ranked], scores[ranked] = place, self.value(id)[ranked]
        return Scores(lists.astype(np.int8), scores, self.value(self.order.twin or TAKEDA_WEAR), self.value(BENDING))

    @cached_property
    def defaults(self) -> dict[str, Mask]:
        """The keys behind a rank and its bending ratio that the deck does not give itself."""
        cases, ranked = self.cases, self.scores.lists <= PC
        wanted = [(id, aim & ranked) for id, aim in self._aims.items()]
        behind = keys_behind(self.evaluator, [*wanted, *self._roots(BENDING, ranked & ~np.isnan(self.scores.bending))])
        # Under a table, the first two layers, a file and its cases, are defaults too.
        own = Cases(cases.stack[2:], cases.labels) if cases.labels.own else cases
        taken = {}
        for path in sorted((path for path in behind if path in KEYS), key=position_of):
            built_in = path.startswith("slab.") and key_of(path).default is not None
            taken[path] = behind[path] & (cases.has(path) | built_in) & ~own.has(path, *alternatives(path))
        return {path: rows for path, rows in taken.items() if rows.any()}

    @property
    def assumed_dry(self) -> Mask:
        return self.cases.chose("slab.environment", "dry") & self.defaults.get("slab.environment", False)

    def _lacks(self, id: str, unranked: Mask) -> Iterator[tuple[Lack, Mask]]:
        found = [(Lack(path, unknown=True), cases) for path, cases in self._unknown_behind(id).items()]
        for reason, cases in self.evaluator.reasons(id).items():
            missing = cases & ~self.cases.has(reason.code) & (reason.code in KEYS)
            found += [(Lack(reason.code), missing), (Lack("", reason=reason), cases & ~missing)]
        found.append((Lack("", reason=_NO_VALUE), ~_any([cases for _, cases in found], self.cases.size)))
        return ((lack, cases & unranked) for lack, cases in found)

    @cached_property
    def lacks(self) -> dict[Lack, Mask]:
        lacks: dict[Lack, Mask] = {}
        for id, aim in self._aims.items():
            if (unranked := aim & (self.scores.lists == UNRANKED)).any():
                for lack, cases in self._lacks(id, unranked):
                    lacks[lack] = lacks.get(lack, False) | cases
        left = [lack for lack, cases in lacks.items() if cases.any()]
        return {
            lack: lacks[lack] for lack in sorted(left, key=lambda lack: position_of(lack.key) if lack.key else np.inf)
        }
