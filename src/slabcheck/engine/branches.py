"""A formula as a whole, with all of its branches and no case's numbers."""

import hashlib
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..formulas.number import Num
from .expression import Expr, lift


class WholeFormula(Expr):
    """Beside the operations, `op` is `if` (a condition and two values) or `table` (an argument, then its entries)."""

    @classmethod
    def combine(cls, op: str, *operands: Num) -> Expr:
        found = Expr.combine(op, *operands)
        return found if isinstance(found, cls) else cls(found.op, found.value, found.args, found.symbol)

    def named(self, symbol: str) -> "WholeFormula":
        return WholeFormula("symbol", self.value, [self], symbol)

    def __array_function__(self, function: Any, types: Any, args: Any, keywords: Any) -> Expr:
        if function is np.clip:
            return self.combine("min", self.combine("max", args[0], args[1]), args[2])
        if function is np.interp:
            return WholeFormula("table", math.nan, [args[0], *map(lift, (*args[1], *args[2]))])
        return WholeFormula({np.where: "if"}[function], math.nan, list(map(lift, args)))


def whole_formula(function: Callable[..., Num], args: Sequence[str | float]) -> Expr:
    """Run a formula on symbols. A string among `args` is a symbol, and a number is itself."""
    return lift(function(*(WholeFormula("symbol", math.nan, symbol=a) if isinstance(a, str) else a for a in args)))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def digest_of(formula: Expr) -> str:
    """The same for the same operations, numbers and arguments, whatever its parts are called."""
    known: dict[int, str] = {}

    def of(node: Expr) -> str:
        if id(node) not in known:
            if node.op == "number":
                known[id(node)] = f"{node.value:.12g}"
            elif node.op == "symbol":
                known[id(node)] = of(node.args[0]) if node.args else node.symbol
            else:
                known[id(node)] = digest(f"{node.op}({','.join(map(of, node.args))})")
        return known[id(node)]

    return of(formula)
