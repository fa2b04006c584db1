"""Symbolic numbers. Running a formula on them gives its expression, with the branches that its values took."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from ..formulas.number import Num, Reading, Symbolic
from .operations import BY_UFUNC, OPERATIONS


def binary(op: str, swapped: bool = False) -> Callable[["Expr", Num], Any]:
    return lambda a, b: a.combine(op, *((b, a) if swapped else (a, b)))


class Expr(Symbolic):
    """`op` is an operation, `number`, `symbol`, or `when` (a value and the condition that chose it).

    A symbol that was named inside a formula keeps its definition in `args`. A series' value is an array.
    """

    def __init__(self, op: str, value: Num, args: Sequence["Expr"] = (), symbol: str = "") -> None:
        self.op, self.value, self.args, self.symbol = op, value, tuple(args), symbol
        self.reading: Reading | None = None

    @classmethod
    def combine(cls, op: str, *operands: Num) -> "Expr":
        args = [lift(operand) for operand in operands]
        with np.errstate(all="ignore"):
            value = OPERATIONS[op].compute(*(arg.value for arg in args))
        if op == "+" and args[0].op == args[1].op == "number":
            return lift(round(value, 12))
        shorter = without_idle(op, args)
        return Expr(op, value, args) if shorter is None else lift(shorter)

    __add__, __radd__ = binary("+"), binary("+", True)
    __sub__, __rsub__ = binary("-"), binary("-", True)
    __mul__, __rmul__ = binary("*"), binary("*", True)
    __truediv__, __rtruediv__ = binary("/"), binary("/", True)
    __pow__, __rpow__ = binary("^"), binary("^", True)
    __lt__, __le__, __gt__, __ge__ = binary("<"), binary("≤"), binary(">"), binary("≥")

    def __neg__(self) -> "Expr":
        return self.combine("neg", self)

    def __abs__(self) -> "Expr":
        return self.combine("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("A formula branches with np.where, so that it also runs on arrays.")

    def named(self, symbol: str) -> "Expr":
        return Expr("symbol", self.value, [self], symbol)

    def apply(self, function: str) -> "Expr":
        return self.combine(function, self)

    def described(self, reading: Reading) -> "Expr":
        self.reading = reading
        return self

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Num) -> "Expr":
        return self.combine(BY_UFUNC[ufunc], *inputs)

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
        return values[0] if self.op == "when" else OPERATIONS[self.op].compute(*values)


def lift(value: Num) -> Expr:
    return value if isinstance(value, Expr) else Expr("number", float(value))


def _is(expr: Expr, number: float) -> bool:
    return expr.op == "number" and expr.value == number


def without_idle(op: str, args: Sequence[Expr]) -> Num | None:
    """Leaves out what a constant 0 or 1 makes idle, so that a general formula is written as its special case."""
    first, last = args[0], args[-1]
    if (op == "*" and _is(last, 0)) or (op in ("*", "/") and _is(first, 0)):
        return 0
    if (op in ("+", "-") and _is(last, 0)) or (op in ("*", "/") and _is(last, 1)):
        return first
    if (op == "+" and _is(first, 0)) or (op == "*" and _is(first, 1)):
        return last
    return first - last.args[0] if op == "+" and last.op == "neg" else None


def _where(condition: Expr, yes: Num, no: Num) -> Expr:
    chosen = lift(yes if condition.value else no)
    # A long condition would bury the formula that it picks.
    if any(arg.op not in ("symbol", "number") for arg in condition.args):
        return chosen
    held = condition if condition.value else Expr(OPERATIONS[condition.op].opposite, True, condition.args)
    return Expr("when", chosen.value, [chosen, held])


def _clip(value: Expr, low: Num, high: Num) -> Expr:
    return Expr.combine("min", Expr.combine("max", value, low), high)


def _interp(x: Expr, xs: Sequence[float], ys: Sequence[float]) -> Expr:
    if not xs[0] < x.value < xs[-1]:
        return _where(x <= xs[0], ys[0], ys[-1]) if x.value <= xs[0] else _where(x >= xs[-1], ys[-1], ys[0])
    k = int(np.searchsorted(xs, x.value))
    if xs[k] == x.value:
        return Expr("when", ys[k], [lift(ys[k]), Expr.combine("=", x, xs[k])])
    line: Expr = between(x, (lift(xs[k - 1]), lift(ys[k - 1])), (lift(xs[k]), lift(ys[k])))
    return line


def between(x: Num, low: tuple[Num, Num], high: tuple[Num, Num]) -> Num:
    """The value at x on the straight line through two points."""
    return low[1] + (high[1] - low[1]) * (x - low[0]) / (high[0] - low[0])
