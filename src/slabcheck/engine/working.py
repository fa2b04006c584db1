"""One case's calculation, step by step, from the very functions that computed it."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..formulas.number import Num
from ..model.keys import key_of
from ..model.text import Text, plain
from ..model.units import unit_label
from .answer import Answer
from .declare import Formula, Quantity, Series, Taken
from .expression import Expr, lift
from .sheet import Sheet

DIGITS = 5
"""The significant figures of a result."""

_GIVEN, _DEFAULT = Text("as given", "入力値"), Text("default", "既定値")


class Line(NamedTuple):
    """symbol = expression = value. The numbers put in need `digits` figures to give the value as it is printed."""

    symbol: str
    expression: Expr | None
    value: float
    digits: int


class Step(NamedTuple):
    """A quantity. Its last line is its own; those before are parts that its formula names."""

    quantity: Quantity
    lines: list[Line]
    unit: Text
    how: Text


def rounded(value: Num, digits: int) -> Num:
    return np.array([float(f"{item:.{digits}g}") for item in np.ravel(value)]).reshape(np.shape(value))


def _line(symbol: str, expression: Expr) -> Line:
    value = float(expression.value)
    printed = rounded(value, DIGITS)
    last_place = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - DIGITS) if value else 0.0
    for digits in range(DIGITS, 18):
        with np.errstate(all="ignore"):
            again = expression.evaluate(lambda number, digits=digits: rounded(number, digits))  # type: ignore[misc]
        if abs(again - printed) <= 0.99 * last_place:
            break
    return Line(symbol, expression, value, digits)


def _named_parts(expression: Expr) -> Iterator[Expr]:
    for node in expression.walk():
        if node.op == "symbol" and node.args:
            yield from _named_parts(node.args[0])
            yield node


def _argument(sheet: Sheet, arg: str | float | Series, row: int) -> Expr:
    if isinstance(arg, Series):
        items = sheet.once(arg.lists).value(row)
        return Expr("symbol", np.ravel(arg.get(items, sheet, np.array([row]))), symbol=arg.symbol)
    if isinstance(arg, str):
        arg = sheet.resolved(arg, row)
        return Expr("symbol", float(sheet[arg][row]), symbol=(sheet.quantities.get(arg) or key_of(arg)).symbol)
    return lift(arg)


def _step(sheet: Sheet, quantity: Quantity, rule: Formula | Taken, row: int) -> Step | None:
    unit, value = unit_label(quantity.id), float(sheet[quantity.id][row])
    if isinstance(rule, Formula):
        whole = lift(rule.function(*(_argument(sheet, arg, row) for arg in rule.args)))
        parts = {id(part): part for part in _named_parts(whole)}.values()
        lines = [*(_line(part.symbol, part.args[0]) for part in parts), _line(quantity.symbol, whole)]
        return Step(quantity, lines, unit, plain(""))
    if rule.how:
        return Step(quantity, [Line(quantity.symbol, None, value, DIGITS)], unit, rule.how)
    source = _argument(sheet, rule.args[0], row)
    name = sheet.resolved(rule.args[0], row)
    if name in sheet.quantities:
        return Step(quantity, [_line(quantity.symbol, source)], unit, plain(""))
    if source.symbol == quantity.symbol and not quantity.listed:
        return None
    lines = [Line(quantity.symbol, None, value, DIGITS)]
    if sheet.cases.has(name)[row]:
        unsourced = Quantity(
            id=quantity.id, symbol=quantity.symbol, label=quantity.label, rules=quantity.rules, listed=quantity.listed
        )
        return Step(unsourced, lines, unit, _GIVEN)
    return Step(quantity, lines, unit, _DEFAULT)


def working(answer: Answer, row: int) -> list[Step]:
    sheet = answer.sheet
    used = [sheet.quantities[name] for name, cases in answer.used.items() if cases[row] and name in sheet.quantities]
    steps = (_step(sheet, quantity, sheet.rule_of(quantity, row), row) for quantity in used if quantity.symbol)
    return [step for step in steps if step]


def steps_by_id(answers: Iterable[Answer], row: int) -> dict[str, Step]:
    """A value that several analyses share is one step."""
    return {step.quantity.id: step for answer in answers for step in working(answer, row)}
