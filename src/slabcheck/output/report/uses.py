"""The uses of formulas. Steps that are written alike are one formula, whatever their section, case and numbers."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ...analyses.design import overhang
from ...analyses.design.moments import DEAD
from ...analyses.design.parts import COLLISION, PARTS, Stresses
from ...engine.declare import LookupRule, Quantity
from ...engine.expression import Expr
from ...engine.working import Step, step_of
from ...model.text import Lang, Text
from ..working.notation import Notation, conditions
from ..working.symbols import symbols_for
from .scope import BookCase, SectionOfCase

_RATIO = "ρ"
_NAMING = (", on the {}", ", {}", "{}: ", " of the {}", " over the {}", " ({})", "{}方向の", "{}の", "{} ")
"""The ways in which a label names its section."""


def part_of(name: str) -> Stresses | None:
    """The part that a quantity or a check belongs to, by the start of its id. The span's dead moment has none."""
    if name == DEAD:
        return PARTS["main"]
    if name.startswith(COLLISION.name) and name != overhang.COLLISION:
        return COLLISION
    return PARTS.get(name.partition("_")[0])


def _kind(name: str) -> str:
    part = part_of(name)
    return name.removeprefix(f"{part.name}_") if part else name


def plain_label(name: str, label: Text, lang: Lang) -> str:
    """The label of a quantity or a check, without its section."""
    words, part = label(lang), part_of(name)
    for section in (part.bars.what(lang), part.title(lang), part.title(lang).lower()) if part else ():
        for form in _NAMING:
            words = words.replace(form.format(section), "")
    return words[0].upper() + words[1:] if lang == "en" else words


def _plain_symbol(name: str, symbol: str, part: Stresses) -> str:
    """Within a section's own formulas its subscript is left off, so that every section has the same ones."""
    owner = part_of(name)
    if owner and (owner is part or (owner.bars is part.bars and name != owner.total)):
        return symbol.removesuffix(owner.x).rstrip("_,")
    return symbol


class FormulaUse:
    """One quantity of one case."""

    def __init__(self, case: BookCase, quantity: Quantity, step: Step, part: Stresses | None) -> None:
        self.quantity, self.step, self.place = quantity, step, SectionOfCase(case.number, part)
        self.kind = _kind(quantity) if part else quantity.id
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
        if other and _kind(other) == _kind(quantity):
            return _lender(case, other)
    return quantity


def _ratio_symbol(case: BookCase, ratio: Quantity) -> str:
    """Every ratio to a test is declared as ρ. To share a table, each takes the subscript of what it compares."""
    evaluator = case.result.outcome.evaluator
    compared = evaluator.rule_of(ratio, case.result.row).args[0]
    below = compared.symbol.partition("_")[2] if isinstance(compared, Quantity) else ""
    return f"{_RATIO}_{below}" if below else _RATIO


def use_of(case: BookCase, quantity: Quantity, by_section: bool) -> FormulaUse | None:
    """With `by_section`, in the plain symbols of its section."""
    shown, notation = case.result, symbols_for(case.result.given("basis"))
    worked = _lender(case, quantity) if by_section and quantity.symbol else quantity
    part = part_of(worked) if by_section else None

    def symbols(name: str, symbol: str) -> str:
        if name == worked and symbol == _RATIO:
            return _ratio_symbol(case, worked)
        if part is None:
            return notation(name, symbol)
        if name == part.total != worked:
            return "M"
        if name == shown.outcome.evaluator.resolved(part.section.thickness, shown.row) != worked:
            return "t"
        return _plain_symbol(name, notation(name, symbol), part)

    step = step_of(shown.outcome.evaluator, worked, shown.row, symbols)
    return FormulaUse(case, quantity, step, part_of(quantity) if by_section else None) if step else None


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
