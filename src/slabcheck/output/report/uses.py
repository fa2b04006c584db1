"""The uses of formulas. Steps that are written alike are one formula, whatever their section, case and numbers."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ...analyses import topics
from ...engine.declare import Quantity
from ...engine.expression import Expr
from ...engine.rules import LookupRule
from ...engine.working import Step, step_of
from ..working.notation import Notation, conditions
from ..working.symbols import symbols_for
from .scope import BookCase, Location, SectionOfCase, location_of

_RATIO = "ρ"


def _plain_symbol(declared: str, symbol: str, location: Location) -> str:
    """Within a section's own formulas its subscript is left off, so that every section has the same ones."""
    if not isinstance(declared, Quantity) or declared.part is None:
        return symbol
    its_bars = declared.part is location.part.bars_from and declared.topic != topics.MOMENTS
    return declared.generic.symbol if declared.part is location.part or its_bars else symbol


class FormulaUse:
    """One quantity of one case."""

    def __init__(self, case: BookCase, quantity: Quantity, step: Step, location: Location | None) -> None:
        self.case, self.quantity, self.step = case, quantity, step
        self.place = SectionOfCase(case.number, location)
        self.kind = quantity.generic.kind if location else quantity.id
        self.symbol, self.value = step.lines[-1].symbol, step.lines[-1].value

    @cached_property
    def _leaves(self) -> list[Expr]:
        expressions = (line.expression for line in self.step.lines if line.expression is not None)
        return [node for whole in expressions for node in whole.walk() if node.op == "symbol" and not node.args]

    @cached_property
    def inputs(self) -> dict[str, float]:
        """What a calculator needs, by symbol."""
        return {leaf.symbol: float(leaf.value) for leaf in self._leaves if not np.ndim(leaf.value)}

    @cached_property
    def numbers(self) -> Hashable:
        """Uses of a formula with the same numbers are printed once."""
        return self.value, *(np.asarray(leaf.value).tobytes() for leaf in self._leaves)

    @cached_property
    def fits_a_row(self) -> bool:
        """A row has one number for each symbol: no list, and no symbol with two meanings."""
        own = [line.symbol for line in self.step.lines]
        clear = len({*own, *self.inputs}) == len(own) + len(self.inputs)
        return clear and all(
            not np.ndim(leaf.value) and leaf.value == self.inputs[leaf.symbol] for leaf in self._leaves
        )

    @cached_property
    def form(self) -> Hashable:
        written = [
            (line.symbol, *(Notation().text(e) for e in (line.expression, *conditions(line.expression))))
            for line in self.step.lines
            if line.expression is not None
        ]
        return self.kind, self.symbol, self.step.how, *written


def _lender(case: BookCase, quantity: Quantity) -> Quantity:
    """A section that takes a value from another, as the support may from the span, shares that one's working."""
    evaluator, row = case.result.outcome.evaluator, case.result.row
    rule = evaluator.rule_of(quantity, row)
    if isinstance(rule, LookupRule) and rule.how is None:
        other = evaluator.quantities.get(evaluator.resolved(rule.args[0], row))
        if other and other.generic.kind == quantity.generic.kind:
            return _lender(case, other)
    return quantity


def _ratio_symbol(case: BookCase, ratio: Quantity) -> str:
    """Every ratio to a test is declared as ρ. To share a table, each takes the subscript of what it compares."""
    evaluator = case.result.outcome.evaluator
    compared = evaluator.rule_of(ratio, case.result.row).args[0]
    below = compared.symbol.partition("_")[2] if isinstance(compared, Quantity) else ""
    return f"{_RATIO}_{below}" if below else _RATIO


def use_of(case: BookCase, quantity: Quantity, by_section: bool) -> FormulaUse | None:
    """Record one use of a formula. With `by_section`, its symbols lose their section's subscript."""
    evaluator, notation = case.result.outcome.evaluator, symbols_for(case.result.given("basis"))
    worked = _lender(case, quantity) if by_section and quantity.symbol else quantity
    location = location_of(worked) if by_section else None

    def symbols(name: str, symbol: str) -> str:
        if name == worked and symbol == _RATIO:
            return _ratio_symbol(case, worked)
        declared = evaluator.quantities.get(name, name)
        return notation(name, _plain_symbol(declared, symbol, location) if location else symbol)

    step = step_of(evaluator, worked, case.result.row, symbols, in_section=location is not None)
    return FormulaUse(case, quantity, step, location_of(quantity) if by_section else None) if step else None


def behind(case: BookCase, name: object, left: set[str]) -> Iterator[Quantity]:
    """A value and all that it rests on, each after its own arguments, as far as they are `left`. It takes them out."""
    evaluator = case.result.outcome.evaluator
    if isinstance(name, str) and name in left:
        left.remove(name)
        for argument in evaluator.rule_of(name, case.result.row).args:
            yield from behind(case, argument, left)
        yield evaluator.quantities[name]


def by_formula(uses: Sequence[FormulaUse]) -> list[list[FormulaUse]]:
    """The uses of each formula: those for one quantity together, and each after those that it rests on."""
    left: dict[Hashable, list[FormulaUse]] = {}
    for use in uses:
        left.setdefault(use.form, []).append(use)
    named = {(use.place.case, use.quantity.id): use for use in uses}
    ordered: list[list[FormulaUse]] = []

    def place(form: Hashable) -> None:
        if group := left.pop(form, None):
            for argument in ((use.place.case, name) for use in group for name in use.step.arguments.values()):
                if argument in named:
                    place(named[argument].form)
            ordered.append(group)

    kinds = list(dict.fromkeys(use.kind for use in uses))
    for form in sorted(left, key=lambda form: kinds.index(left[form][0].kind)):
        place(form)
    return ordered
