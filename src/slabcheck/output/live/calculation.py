"""One case's quantities as cells, and the edits that they cannot follow.

Which quantities have a value is as it was saved. An edit that would take a value away, or give one, is guarded against.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ...engine.conditions import Condition, Values
from ...engine.declare import Quantity
from ...engine.evaluator import Evaluator
from ...engine.outcome import BatchOutcome
from ...engine.remarks import Remark
from ...engine.rules import FormulaRule, LookupRule, Rule, Series
from ...engine.sources import Source
from ...model.keys import key_of
from ...model.text import Text
from ..cases.case_result import CaseResult
from . import words
from .functions import moved
from .guards import Guards, LiveMessage
from .inputs import MOST_ITEMS, InputCells
from .terms import FALSE, NO_VALUE, TRUE, Cell, NamedPart, Term, alike, any_of, items, term, where
from .tracing import Tracer

_LONGEST_FORMULA = 1500
"""In operations and operands, which keeps it within Excel's 8,192 characters."""


class CalculationRow(NamedTuple):
    """A row of the calculation: a quantity, or a part that its formula names."""

    quantity: Quantity
    cell: Cell
    without: str = ""
    """The table that its case is taken without."""
    how: Text | None = None
    stale: Term = FALSE
    """For a value that is fixed: whether what it rests on has moved."""
    source: Source = ()


class LiveCalculation:
    def __init__(
        self, case: CaseResult, entries: InputCells, whole: "LiveCalculation | None" = None, without: str = ""
    ) -> None:
        """One of a case `without` a table adds to the steps of the `whole` case, where it differs from them."""
        self.case, self.entries, self.tracer = case, entries, Tracer(case, entries, without)
        self.guards: Guards = whole.guards if whole else Guards()
        self.steps: list[CalculationRow] = whole.steps if whole else []
        self.solved: set[str] = whole.solved if whole else set()
        self.uses: dict[str, list[tuple[str, Term]]] = {}
        """Each quantity's arguments, with the condition on which it uses them. Arguments come before their users."""
        self._evaluator, self._whole, self._without = case.outcome.evaluator, whole, without
        self._terms: dict[str, Term] = {}
        self._others: dict[str, LiveCalculation] = {without: self}
        self.condition = cache(lambda when: self.tracer.condition(when, self.term))

    def lacks(self, name: str) -> bool:
        return bool(self._evaluator.lacking(name)[self.case.row])

    def term(self, name: str) -> Term:
        if name not in self._terms:
            lacking = self.lacks(name)
            if (quantity := self._evaluator.quantities.get(name)) is None:
                return self.tracer.number(name) if key_of(name).kind == "number" else NO_VALUE
            self._terms[name] = NO_VALUE if lacking else self._enter(quantity)
            self.guards.later(partial(self._keep_lacking if lacking else self._keep_valued, quantity))
        return self._terms[name]

    def holds(self, when: Condition, what: Text, term_of: Callable[[str], Term] | None = None) -> Term:
        """A condition on which `what` rests."""
        holds, stale = self.tracer.condition(when, term_of) if term_of else self.condition(when)
        self.guards.goes_stale(stale, words.CHOICE_MOVED.fill(what))
        return holds

    def message(self, remark: Remark, when: Term) -> LiveMessage:
        return LiveMessage(
            when, self._evaluator.template(remark, self.case.row), [self.term(name) for name in remark.names]
        )

    def refuse(self, refusal: Remark, what: Text) -> None:
        if not (when := self.holds(refusal.when, what)).never:
            self.guards.refuse((refusal, self._without), self.message(refusal, when))

    def _other(self, without: str) -> "LiveCalculation":
        if without not in self._others:
            evaluator = Evaluator(self._evaluator.cases.without(without), self._evaluator.quantities)
            self._others[without] = LiveCalculation(
                CaseResult(BatchOutcome(evaluator, ()), self.case.row), self.entries, self, without
            )
        return self._others[without]

    def _branches(self, quantity: Quantity) -> Iterator[tuple[Rule | None, Term, Term]]:
        """Each rule that an edit could select: with its own condition, and that of its being the first to hold.

        None stands for no rule.
        """
        open_ = TRUE
        for rule in quantity.rules:
            if not (own := self.holds(rule.when, quantity.label)).never:
                yield rule, own, term(open_ & own)
                if (open_ := term(open_ & ~own)).never:
                    return
        yield None, TRUE, open_

    def _lacking_args(self, rule: Rule) -> list[str]:
        return [arg for arg in rule.args if isinstance(arg, str) and self.lacks(arg)]

    def _by_rules(self, quantity: Quantity) -> tuple[Term, Term]:
        """Its value before any refusal, and the condition on which a solved one is stale."""
        usable, uses, stale = [], [], FALSE
        for rule, own, selected in self._branches(quantity):
            value, moves = (NO_VALUE, FALSE) if rule is None or self._lacking_args(rule) else self._by(quantity, rule)
            stale = term(stale | (selected & moves))
            if rule is None or value.lacking:
                if not selected.value:
                    self.guards.goes_stale(selected, words.OTHER_RULE.fill(quantity.label))
                    continue
            else:
                uses += [(arg, selected) for arg in rule.args if isinstance(arg, str)]
            usable.append((own, value))
        whole = usable[-1][1]
        for own, value in usable[-2::-1]:
            whole = where(own, value, whole)
        self.uses[quantity] = uses
        why = words.SOLVED_MOVED if quantity in self.solved else words.CHOICE_MOVED
        self.guards.goes_stale(stale, why.fill(quantity.label))
        return whole, stale

    def _by(self, quantity: Quantity, rule: Rule) -> tuple[Term, Term]:
        """The value by one rule, and the condition on which that is stale."""
        names = [self.term(arg) for arg in rule.args if isinstance(arg, str)]
        if isinstance(rule, LookupRule) and rule.without:
            return self._other(rule.without).term(rule.args[0]), FALSE
        value, stale = self.tracer.run(partial(_apply, rule), self.term)
        if value is not None:
            return value, stale
        if not any(other is rule and cases[self.case.row] for other, cases in self._evaluator.chosen(quantity)):
            return NO_VALUE, FALSE
        saved = term(self.case.number(quantity))
        stale = any_of([stale, *map(moved, names)])
        if not stale.never:
            self.solved.add(quantity)
        return saved, stale

    def _enter(self, quantity: Quantity) -> Term:
        (whole, stale), saved = self._by_rules(quantity), self.case.number(quantity)
        if not math.isclose(whole.value, saved, rel_tol=1e-9, abs_tol=1e-9):
            # The rule did something to its cells that left no trace, so only the saved value is sure.
            whole, stale = term(saved), self.entries.edited
            self.solved.add(quantity)
            self.guards.goes_stale(stale, words.SOLVED_MOVED.fill(quantity.label))
        twin = self._whole._terms.get(quantity) if self._whole else None
        if isinstance(twin, Cell) and twin.args and alike(twin.args[0], whole):
            return twin
        self._enter_parts(quantity, whole)
        if not quantity.symbol or (isinstance(whole, Cell) and not quantity.listed):
            return whole
        rule = self._evaluator.rule_of(quantity, self.case.row)
        how = None if isinstance(rule, FormulaRule) else rule.how
        self.steps.append(
            CalculationRow(
                quantity, Cell(saved, whole, quantity.symbol), self._without, how, stale, quantity.source_of(rule)
            )
        )
        return self.steps[-1].cell

    def _enter_parts(self, quantity: Quantity, whole: Term) -> None:
        for part in whole.walk():
            if isinstance(part, NamedPart) and not part.has_row:
                part.has_row = True
                self._enter_parts(quantity, part.args[0])
                self.steps.append(CalculationRow(quantity, part, self._without))

    def _keep_valued(self, quantity: Quantity) -> None:
        for refusal in quantity.unless:
            self.refuse(refusal, quantity.label)

    def _keep_lacking(self, quantity: Quantity) -> None:
        """The sheet has no row for it, so it must go on having no value."""
        unrefused: list[Term] = []

        def term_of(name: str) -> Term:
            if name == quantity and not unrefused:
                unrefused.append(self._by_rules(quantity)[0])
            return unrefused[0] if name == quantity else self.term(name)

        def reasons() -> Iterator[Term]:
            for rule, _, selected in self._branches(quantity):
                if rule is None or (lacking := self._lacking_args(rule)):
                    # A key stays lacking. A quantity is held to it in its turn.
                    if rule and all(name in self._evaluator.quantities for name in lacking):
                        self.term(lacking[0])
                    yield selected
            yield from (self.holds(refusal.when, quantity.label, term_of) for refusal in quantity.unless)

        if not (still := any_of(reasons())).value:
            still = TRUE if term_of(quantity).lacking else ~self.entries.edited
        self.guards.goes_stale(~still, words.MAY_HAVE_VALUE.fill(quantity.label))


def _apply(rule: Rule, values: Values) -> Term:
    if not isinstance(rule, FormulaRule):
        return term(rule.function(values))
    args = [
        _items(arg, values) if isinstance(arg, Series) else term(values[arg] if isinstance(arg, str) else arg)
        for arg in rule.args
    ]
    whole = term(rule.function(*args))
    if sum(1 for _ in whole.walk()) > _LONGEST_FORMULA:
        raise ValueError("The formula is too long for a cell.")
    return whole


def _items(series: Series, values: Values) -> Term:
    numbers = np.ravel(series.get(series.lists(values).value(0), values, np.array([0])))
    if len(numbers) > MOST_ITEMS:
        raise ValueError("The list is too long to write out.")
    return items(numbers)
