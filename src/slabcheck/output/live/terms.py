"""Symbolic numbers that keep every branch, so that they stay true when a cell is edited.

The printed working records the way that one set of values went. A `Term` records all the ways, and carries the value
that a spreadsheet would give it, which is saved for viewers that do not calculate.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ...engine.expression import Expr, between, binary, without_idle
from ...engine.operations import BY_UFUNC, COMPARISONS, OPERATIONS
from ...formulas.number import Num

_assumed: ContextVar[list["Term"]] = ContextVar("assumed")


class Term(Expr):
    """Beside the operations, `op` is `number` (any constant), `symbol` (a cell), `items`, `&` (joins text),
    `if`, `and`, `or`, `not`, `typed over`, or `call`, whose `symbol` is a spreadsheet's own formula with `{}` for
    each argument.

    A constant that was computed keeps its working in `args`. The constant NaN stands for no value, and
    compares as it does in the engine.
    """

    args: tuple["Term", ...]

    @classmethod
    def combine(cls, op: str, *operands: Num) -> "Term":
        args = [term(operand) for operand in operands]
        if lists := [arg for arg in args if arg.op == "items"]:
            if op == "sum":
                return Term("sum", sum(item.value for item in args[0].args), args[0].args) if args[0].args else term(0)
            rows = zip(*(arg.args if arg.op == "items" else [arg] * len(lists[0].args) for arg in args), strict=True)
            return items(cls.combine(op, *row) for row in rows)
        if op in _LOGIC:
            return _LOGIC[op](*args)
        # Excel takes FALSE to be greater than any number.
        args = [_if(arg, term(1), term(0)) if isinstance(arg.value, bool) else arg for arg in args]
        with np.errstate(all="ignore"):
            compute = operator.add if op == "&" else OPERATIONS[op].compute
            value = np.asarray(compute(*(arg.value for arg in args))).item()
        if any(arg.lacking for arg in args):
            return term(value)
        if all(arg.constant for arg in args):
            return Term("number", value, [Term(op, value, args)])
        shorter = without_idle(op, args)
        return Term(op, value, args) if shorter is None else term(shorter)

    @property
    def constant(self) -> bool:
        return self.op == "number"

    @property
    def lacking(self) -> bool:
        return self.constant and self.value != self.value

    @property
    def always(self) -> bool:
        return self.constant and bool(self.value)

    @property
    def never(self) -> bool:
        return self.constant and not self.value

    __eq__, __ne__ = binary("="), binary("≠")
    __and__ = __rand__ = binary("and")
    __or__ = __ror__ = binary("or")

    def __invert__(self) -> "Term":
        return self._opposite

    @cached_property
    def _opposite(self) -> "Term":
        """Kept, so that a condition met many times is listed once."""
        return self.combine("not", self)

    def __bool__(self) -> bool:
        """Python's `if` goes one way only, which is noted as an assumption."""
        if not self.constant:
            if (assumed := _assumed.get(None)) is None or self.op == "items":
                return super().__bool__()
            truth = self if isinstance(self.value, bool) else self.combine("≠", self, 0)
            assumed.append(truth if self.value else ~truth)
        return bool(self.value)

    def any(self) -> "Term":
        """A term is of one case, so this is the term itself."""
        return self

    all = any

    def named(self, symbol: str) -> "Term":
        plain = self.op in ("number", "symbol", "items") or not math.isfinite(self.value)
        return self if plain else NamedPart(self, symbol)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Num, out: object = None) -> "Term":
        if method != "__call__":
            return NotImplemented  # type: ignore[no-any-return]
        if ufunc is np.isnan and (self.constant or self.value == self.value):
            return term(self.lacking)
        return self.combine(_UFUNCS[ufunc], *inputs)

    def __array_function__(self, function: Any, types: Any, args: Any, keywords: Any) -> "Term":
        return _FUNCTIONS[function](*args, **keywords)


class Cell(Term):
    """A value with a place of its own. One that is no input has a formula."""

    def __init__(self, value: Any, formula: Term | None = None, symbol: str = "") -> None:
        super().__init__("symbol", value, () if formula is None else [formula], symbol)
        self.sheet, self.row, self.column = "", -1, -1
        self.moved: Term | None = None

    @classmethod
    def of(cls, formula: Num) -> "Cell":
        return cls(term(formula).value, term(formula))


class NamedPart(Cell):
    """A part that a formula names. Without a row of its own, as in a condition, it is written in place."""

    def __init__(self, formula: Term, symbol: str) -> None:
        super().__init__(formula.value, formula, symbol)
        self.has_row = False


def term(value: Any) -> Term:
    """A constant may come as the column of a single case."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.item()
    if isinstance(value, Term):
        return value
    return Term("number", value if isinstance(value, bool | str) else float(value))


TRUE, FALSE, NO_VALUE = term(True), term(False), term(math.nan)


def items(terms: Iterable[Num]) -> Term:
    """A number for each item of a list. An operation is done on each, until they are summed."""
    return Term("items", None, [term(item) for item in terms])


def _joined(op: str, decisive: bool, parts: Iterable[Num]) -> Term:
    """Draws no further on `parts` once one of them settles the whole."""
    open_: dict[int, Term] = {}
    for part in map(term, parts):
        if part.constant and bool(part.value) == decisive:
            return term(decisive)
        if not part.constant:
            open_ |= {id(inner): inner for inner in (part.args if part.op == op else [part])}
    if len(open_) < 2:
        return next(iter(open_.values()), term(not decisive))
    return Term(op, (any if decisive else all)(bool(part.value) for part in open_.values()), list(open_.values()))


def any_of(parts: Iterable[Num]) -> Term:
    return _joined("or", True, parts)


def all_of(parts: Iterable[Num]) -> Term:
    return _joined("and", False, parts)


def _not(inner: Term) -> Term:
    if inner.constant:
        return term(not inner.value)
    if inner.op in COMPARISONS:
        return Term(OPERATIONS[inner.op].opposite, not inner.value, inner.args)
    return inner.args[0] if inner.op == "not" else Term("not", not inner.value, [inner])


def _if(condition: Term, yes: Term, no: Term) -> Term:
    chosen = yes if condition.value else no
    return chosen if condition.constant or alike(yes, no) else Term("if", chosen.value, [condition, yes, no])


def where(condition: Num, yes: Num, no: Num) -> Term:
    return Term.combine("if", condition, yes, no)


def _interp(x: Term, xs: Sequence[float], ys: Sequence[float]) -> Term:
    line = term(ys[-1])
    for low, high in reversed(list(pairwise(zip(map(term, xs), map(term, ys), strict=True)))):
        line = where(x < high[0], between(x, low, high), line)
    return where(x <= xs[0], ys[0], line)


def alike(first: Term, second: Term) -> bool:
    """Whether they are the same formula on the same cells."""
    if first is second or (first.constant and second.constant):
        return bool(first.value == second.value)
    if type(first) is Cell or (first.op, first.symbol, len(first.args)) != (second.op, second.symbol, len(second.args)):
        return False
    return all(map(alike, first.args, second.args))


@contextmanager
def assumptions() -> Iterator[list[Term]]:
    """Collects the conditions on which Python's own branches were taken."""
    token = _assumed.set([])
    try:
        yield _assumed.get()
    finally:
        _assumed.reset(token)


_LOGIC: dict[str, Callable[..., Term]] = {
    "if": _if,
    "not": _not,
    "and": lambda *parts: all_of(parts),
    "or": lambda *parts: any_of(parts),
}
_UFUNCS: dict[Any, str] = {
    **BY_UFUNC,
    **{np.bitwise_and: "and", np.bitwise_or: "or", np.logical_and: "and", np.logical_or: "or", np.logical_not: "not"},
}
_FUNCTIONS: dict[Any, Callable[..., Term]] = {
    np.where: where,
    np.clip: lambda value, low, high: Term.combine("min", Term.combine("max", value, low), high),
    np.interp: _interp,
    np.round: lambda value: Term.combine("round", value),
}
