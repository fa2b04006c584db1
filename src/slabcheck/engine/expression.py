"""Symbolic numbers. Running a formula on them gives its expression, with the branches that its values took."""

import operator
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from ..formulas.number import Num, Symbolic, nearest

OPERATIONS: dict[str, Callable[..., Num]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "^": np.float_power,
    "neg": operator.neg,
    "sqrt": np.sqrt,
    "log": np.log10,
    "min": np.minimum,
    "max": np.maximum,
    "round": nearest,
    "sum": np.sum,
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
}
_UFUNCS = {"sqrt": "sqrt", "log10": "log", "minimum": "min", "maximum": "max"}
_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}


def _binary(op: str, swapped: bool = False) -> Callable[["Expr", Num], "Expr"]:
    return lambda a, b: _combine(op, *((b, a) if swapped else (a, b)))


class Expr(Symbolic):
    """`op` is an operation, `number`, `symbol`, or `when` (a value and the condition that chose it).

    A symbol that was named inside a formula keeps its definition in `args`. A series' value is an array.
    """

    def __init__(self, op: str, value: Num, args: Sequence["Expr"] = (), symbol: str = "") -> None:
        self.op, self.value, self.args, self.symbol = op, value, tuple(args), symbol

    __add__, __radd__ = _binary("+"), _binary("+", True)
    __sub__, __rsub__ = _binary("-"), _binary("-", True)
    __mul__, __rmul__ = _binary("*"), _binary("*", True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", True)
    __pow__, __rpow__ = _binary("^"), _binary("^", True)
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("≤"), _binary(">"), _binary("≥")

    def __neg__(self) -> "Expr":
        return _combine("neg", self)

    def __bool__(self) -> bool:
        raise TypeError("A formula branches with np.where, so that it also runs on arrays.")

    def named(self, symbol: str) -> "Expr":
        return Expr("symbol", self.value, [self], symbol)

    def apply(self, function: str) -> "Expr":
        return _combine(function, self)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Num) -> "Expr":
        return _combine(_UFUNCS[ufunc.__name__], *inputs)

    def __array_function__(self, function: Any, types: Any, args: Any, keywords: Any) -> "Expr":
        forms: dict[Any, Callable[..., Expr]] = {np.where: _where, np.clip: _clip, np.interp: _interp}
        return forms[function](*args)

    def walk(self) -> Iterator["Expr"]:
        """Children before parents, not entering the definitions of symbols."""
        for arg in () if self.op == "symbol" else self.args:
            yield from arg.walk()
        yield self

    def evaluate(self, shown: Callable[[Num], Num]) -> Num:
        """The value with each symbol's number as `shown` gives it."""
        if self.op in ("symbol", "number"):
            return shown(self.value) if self.op == "symbol" else self.value
        values = [arg.evaluate(shown) for arg in self.args]
        return values[0] if self.op == "when" else OPERATIONS[self.op](*values)


def lift(value: Num) -> Expr:
    return value if isinstance(value, Expr) else Expr("number", float(value))


def _is(expr: Expr, number: float) -> bool:
    return expr.op == "number" and expr.value == number


def _combine(op: str, *operands: Num) -> Expr:
    """Leaves out what a constant 0 or 1 makes idle, so that a general formula prints as its special case."""
    args = [lift(operand) for operand in operands]
    with np.errstate(all="ignore"):
        value = OPERATIONS[op](*(arg.value for arg in args))
    first, last = args[0], args[-1]
    if (op == "+" and first.op == last.op == "number") or (op == "*" and (_is(first, 0) or _is(last, 0))):
        return lift(round(value, 12))
    if (op in ("+", "-") and _is(last, 0)) or (op in ("*", "/") and _is(last, 1)):
        return first
    if (op == "+" and _is(first, 0)) or (op == "*" and _is(first, 1)):
        return last
    if op == "+" and last.op == "neg":
        return Expr("-", value, [first, last.args[0]])
    return Expr(op, value, args)


def _where(condition: Expr, yes: Num, no: Num) -> Expr:
    chosen = lift(yes if condition.value else no)
    # A long condition would bury the formula that it picks.
    if any(arg.op not in ("symbol", "number") for arg in condition.args):
        return chosen
    held = condition if condition.value else Expr(_OPPOSITES[condition.op], True, condition.args)
    return Expr("when", chosen.value, [chosen, held])


def _clip(value: Expr, low: Num, high: Num) -> Expr:
    return _combine("min", _combine("max", value, low), high)


def _interp(x: Expr, xs: Sequence[float], ys: Sequence[float]) -> Expr:
    if not xs[0] < x.value < xs[-1]:
        return _where(x <= xs[0], ys[0], ys[-1]) if x.value <= xs[0] else _where(x >= xs[-1], ys[-1], ys[0])
    k = int(np.searchsorted(xs, x.value))
    if xs[k] == x.value:
        return Expr("when", ys[k], [lift(ys[k]), _combine("=", x, xs[k])])
    line: Expr = ys[k - 1] + (lift(ys[k]) - ys[k - 1]) * (x - xs[k - 1]) / (lift(xs[k]) - xs[k - 1])
    return line
