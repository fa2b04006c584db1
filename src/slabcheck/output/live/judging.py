"""What a case's sheet says: its steps, its checks, its warnings, and the edits that stop it from saying so."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...analyses.materials import SPECIMEN
from ...engine.conditions import Values
from ...engine.declare import Criterion, Quantity
from ...engine.outcome import AnalysisResult
from ...engine.remarks import Remark
from ...model.keys import key_of
from ...model.text import Text
from ...reading.values.validation import rules
from ...running.check import ANALYSES as CHECKED
from ..cases.case_result import CaseResult
from ..views.common import ANALYSES
from . import words
from .calculation import CalculationRow, LiveCalculation
from .guards import LiveMessage
from .inputs import InputCells, SizeTable
from .terms import FALSE, TRUE, Term, all_of, any_of, term


class LiveCheck(NamedTuple):
    """`sides` are the demand and the limit, or None for a check that could not be made. `printed` are those shown."""

    criterion: Criterion
    applies: Term
    sides: tuple[Term, Term] | None
    printed: Sequence[Term] = ()


class LiveCase:
    """A case without bad input, as cells."""

    def __init__(self, case: CaseResult, sizes: SizeTable, strict: bool) -> None:
        self.case, self.strict, self._answers = case, strict, case.answers
        self.left_out = _left_out(case, sizes)
        self._calculation = calculation = LiveCalculation(case, InputCells(case, sizes))
        self.checks: list[LiveCheck] = []
        self._wanted: list[tuple[str, Term]] = []
        self._warned_of: list[tuple[str, Term]] = []
        """The wanted values of the analyses that count in the verdict. Only these pass on their warnings."""
        starts = []
        for answer in self._answers:
            starts.append(len(calculation.steps))
            self._enter(answer)
        for analysis in CHECKED:
            applies = calculation.holds(analysis.applies, ANALYSES[analysis.command])
            calculation.guards.goes_stale(_flips(applies), words.CHOICE_MOVED.fill(ANALYSES[analysis.command]))
        calculation.guards.settle()
        self.entries, self.edited = calculation.entries.close(), calculation.entries.edited

        for analysis in (answer.analysis for answer in self._answers):
            for refusal in analysis.refuses:
                calculation.refuse(refusal, ANALYSES[analysis.command])
        self.warnings, self.saved_warnings = self._warnings()
        breaches = list(self._breaches())
        calculation.guards.settle()
        self.refusals = [*breaches, *calculation.guards.refusals.values()]
        self.stale = [LiveMessage(when, text) for text, when in calculation.guards.stale.items()]
        ends = [*starts[1:], len(calculation.steps)]
        self.chapters: list[tuple[Text, Sequence[CalculationRow]]] = [
            (ANALYSES[answer.analysis.command], calculation.steps[start:end])
            for answer, start, end in zip(self._answers, starts, ends, strict=True)
            if end > start
        ]

    def _enter(self, answer: AnalysisResult) -> None:
        calculation, analysis = self._calculation, answer.analysis
        title, first = ANALYSES[analysis.command], len(self._wanted)
        for ids, when in analysis.results:
            if not (wanted := calculation.holds(when, title)).never:
                self._want([id for id in ids if id not in self.left_out], wanted)
        for criterion in analysis.criteria:
            if not (applies := calculation.holds(criterion.when, criterion.label)).never:
                demand, limit = map(self._side, criterion.sides)
                made = not (demand.lacking or limit.lacking)
                self._want(criterion.names, applies if made else FALSE)
                if made or applies.value:
                    printed = [self._side(side) for side in criterion.printed_sides]
                    self.checks.append(LiveCheck(criterion, applies, (demand, limit) if made else None, printed))
                else:
                    calculation.guards.goes_stale(applies, words.OTHER_RULE.fill(criterion.label))
        for ids, when in analysis.needs:
            if not (needed := calculation.holds(when, title)).never:
                self._want(ids, FALSE)
                for id in filter(calculation.lacks, ids):
                    label = id.label if isinstance(id, Quantity) else key_of(id).label
                    calculation.guards.goes_stale(needed, words.OTHER_RULE.fill(label))
        if not self.case.meets(analysis.aside):
            self._warned_of += self._wanted[first:]
        calculation.guards.settle()

    def _side(self, side: str | float) -> Term:
        return self._calculation.term(side) if isinstance(side, str) else term(side)

    def _want(self, names: Sequence[str], when: Term) -> None:
        for name in names:
            self._calculation.term(name)
            self._wanted.append((name, when))

    def _used(self) -> dict[str, Term]:
        """The condition on which each value is used, as only then do its warnings count."""
        used: dict[str, Term] = {}

        def use(name: str, when: Term) -> None:
            if not (when.never or self._calculation.lacks(name)):
                used[name] = any_of([used.get(name, FALSE), when])

        for name, when in self._warned_of:
            use(name, when)
        for name, args in reversed(self._calculation.uses.items()):
            for arg, selected in args if name in used else ():
                use(arg, term(used[name] & selected))
        return used

    def _warnings(self) -> tuple[list[LiveMessage], list[Text]]:
        """Split the warnings into those that follow an edit, and those that stay as saved."""
        calculation, evaluator, row = self._calculation, self.case.outcome.evaluator, self.case.row
        scopes = [(warning, TRUE) for answer in self._answers for warning in answer.analysis.warnings]
        used = [(evaluator.quantities.get(name), when) for name, when in self._used().items()]
        scopes += [(warning, when) for quantity, when in used if quantity for warning in quantity.warnings]
        live: dict[Remark, Term] = {}
        for warning, scope in scopes:
            holds, stale = calculation.condition(warning.when)
            if self.strict:
                calculation.guards.goes_stale(term(scope & stale), words.WARNING_MOVED)
            followed = self.strict or stale.never or not holds.constant
            if followed and not (when := all_of([scope, holds, ~stale])).never:
                live[warning] = any_of([live.get(warning, FALSE), when])
        if self.strict:
            # Under other rules, a key may fall out of use or into it, which is a warning too.
            for _, when in (*self._wanted, *(pair for args in calculation.uses.values() for pair in args)):
                calculation.guards.goes_stale(_flips(when), words.WARNING_MOVED)
        told = {evaluator.words(warning, row) for warning, when in live.items() if when.value}
        saved = [warning.text for warning in self.case.warnings if warning.text not in told]
        return [calculation.message(warning, when) for warning, when in live.items()], saved

    def _breaches(self) -> Iterator[LiveMessage]:
        """The rules between keys, by which input is refused as it is read."""
        calculation = self._calculation

        def of_rule(position: int, values: Values) -> list[LiveMessage]:
            breaches = ((term(b.cases), b) for b in rules(values.cases)[position])
            return [LiveMessage(when, b.text, [term(v) for v in b.values]) for when, b in breaches if not when.never]

        count, stale = calculation.tracer.run(lambda values: len(rules(values.cases)), calculation.term)
        calculation.guards.goes_stale(self.edited if count is None else stale, words.INPUT_UNTESTED)
        for position in range(count or 0):
            messages, stale = calculation.tracer.run(partial(of_rule, position), calculation.term)
            calculation.guards.goes_stale(stale, words.INPUT_UNTESTED)
            yield from messages or ()


def _flips(condition: Term) -> Term:
    return ~condition if condition.value else condition


def _left_out(case: CaseResult, sizes: SizeTable) -> list[Quantity]:
    """A structure's results that are solved for, where no check needs any such. They would only stop the sheet."""
    if case.meets(SPECIMEN):
        return []
    evaluator, this = case.outcome.evaluator, np.arange(case.outcome.cases.size) == case.row
    analyses = [answer.analysis for answer in case.answers]
    results = [id for analysis in analyses for ids, when in analysis.results if case.meets(when) for id in ids]
    needed = [id for analysis in analyses for ids, when in analysis.needs if case.meets(when) for id in ids]
    needed += [name for check in case.checks for name in check.criterion.names]
    trial = LiveCalculation(case, InputCells(case, sizes))
    for id in results:
        trial.term(id)

    def solved(*ids: str) -> bool:
        return not trial.solved.isdisjoint(evaluator.used_by(dict.fromkeys(ids, this)))

    return [] if solved(*needed) else [evaluator.quantities[id] for id in dict.fromkeys(results) if solved(id)]
