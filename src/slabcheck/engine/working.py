"""One case's calculation, step by step, from the very functions that computed it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..formulas.number import Num
from ..model.keys import key_of
from ..model.text import Text, plain
from .declare import Quantity
from .evaluator import Evaluator
from .expression import Expr, lift
from .operations import OPERATIONS
from .outcome import AnalysisResult
from .rules import FormulaRule, Series
from .sources import Source

DIGITS = 5
"""The significant figures of a result."""
EXACT = 17
"""With so many figures, a float is not rounded at all."""

Symbols = Callable[[str, str], str]
"""A notation: from the name of a key or a quantity and its declared symbol, the symbol to print."""

_GIVEN, _DEFAULT = Text("as given", "入力値"), Text("default", "標準値")


def as_declared(name: str, symbol: str) -> str:
    return symbol


def rounded(value: Num, digits: int) -> Num:
    if isinstance(value, float):
        return np.float64(f"{value:.{digits}g}")
    return np.array([float(f"{item:.{digits}g}") for item in np.ravel(value)]).reshape(np.shape(value))


def reproduces(again: float, value: float) -> bool:
    """Whether a calculator's answer is the printed value, to within its last figure."""
    last_place = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - DIGITS) if value else 0.0
    return bool(abs(again - rounded(value, DIGITS)) <= 0.99 * last_place)


def recomputed(expression: Expr, numbers: Mapping[str, Num]) -> Num:
    """The value with these numbers for its symbols. A named part that has none is worked out from its definition."""
    op, args = expression.op, expression.args
    if op == "symbol" and expression.symbol in numbers:
        return numbers[expression.symbol]
    if op in ("symbol", "when"):
        return recomputed(args[0], numbers)
    return expression.value if op == "number" else OPERATIONS[op].compute(*(recomputed(arg, numbers) for arg in args))


class WorkingLine(NamedTuple):
    """symbol = expression = value."""

    symbol: str
    expression: Expr | None
    value: float

    @property
    def digits(self) -> int:
        """The figures that the numbers put in need, to give the value as it is printed."""
        if self.expression is None:
            return DIGITS
        for digits in range(DIGITS, EXACT):
            with np.errstate(all="ignore"):
                again = self.expression.evaluate(lambda number, digits=digits: rounded(number, digits))  # type: ignore[misc]
            if reproduces(again, self.value):
                return digits
        return EXACT


class Step(NamedTuple):
    """A quantity. Its last line is its own; those before are parts that its formula names."""

    quantity: Quantity
    lines: list[WorkingLine]
    unit: Text
    how: Text
    source: Source
    """That of the rule that gave it."""
    arguments: Mapping[str, str]
    """The name of the key or quantity that each symbol stands for."""


def _named_parts(expression: Expr) -> Iterator[Expr]:
    for node in expression.walk():
        if node.op == "symbol" and node.args:
            yield from _named_parts(node.args[0])
            yield node


def step_of(
    evaluator: Evaluator, quantity: Quantity, row: int, symbols: Symbols = as_declared, in_section: bool = False
) -> Step | None:
    """Work one quantity for one case. An alias has no step, nor has an input under another name.

    With `in_section`, a formula's arguments take the symbols that it gives them for use within a section.
    """
    if not quantity.symbol:
        return None
    rule, own, arguments = evaluator.rule_of(quantity, row), symbols(quantity, quantity.symbol), dict[str, str]()
    value = float(evaluator[quantity.id][row])
    step = Step(
        quantity, [WorkingLine(own, None, value)], quantity.unit, plain(""), quantity.source_of(rule), arguments
    )

    def argument(arg: str | float | Series) -> Expr:
        if isinstance(arg, Series):
            items = evaluator.once(arg.lists).value(row)
            return Expr("symbol", np.ravel(arg.get(items, evaluator, np.array([row]))), symbol=arg.symbol)
        if not isinstance(arg, str):
            return lift(arg)
        name = evaluator.resolved(arg, row)
        symbol = symbols(name, (evaluator.quantities.get(name) or key_of(name)).symbol)
        if in_section and isinstance(rule, FormulaRule):
            symbol = rule.symbols.get(arg, symbol)
        arguments[symbol] = evaluator.quantities.get(name, name)
        return Expr("symbol", float(evaluator[name][row]), symbol=symbol)

    if isinstance(rule, FormulaRule):
        whole = lift(rule.function(*map(argument, rule.args)))
        parts = {id(part): part for part in _named_parts(whole)}.values()
        lines = [WorkingLine(part.symbol, part.args[0], float(part.value)) for part in parts]
        return step._replace(lines=[*lines, WorkingLine(own, whole, float(whole.value))])
    if rule.how:
        return step._replace(how=rule.how)
    source = argument(rule.args[0])
    name = arguments[source.symbol]
    if name in evaluator.quantities:
        return step._replace(lines=[WorkingLine(own, source, value)])
    if source.symbol == own and not quantity.listed:
        return None
    return step._replace(how=_GIVEN, source=()) if evaluator.cases.has(name)[row] else step._replace(how=_DEFAULT)


def working(answer: AnalysisResult, row: int, symbols: Symbols = as_declared) -> list[Step]:
    evaluator = answer.evaluator
    used = [
        evaluator.quantities[name] for name, cases in answer.used.items() if cases[row] and name in evaluator.quantities
    ]
    return [step for quantity in used if (step := step_of(evaluator, quantity, row, symbols))]


def steps_by_id(answers: Iterable[AnalysisResult], row: int, symbols: Symbols = as_declared) -> dict[str, Step]:
    """A value that several analyses share is one step."""
    return {step.quantity.id: step for answer in answers for step in working(answer, row, symbols)}
