"""Expressions as text: in symbols, or with the numbers put in."""

import math
from typing import NamedTuple

import numpy as np

from ...engine.expression import Expr
from ...engine.operations import OPERATIONS
from ..layout.numbers import significant

MOST_TERMS = 20
"""A longer sum is not written out."""

SUM, PRODUCT, POWER, ATOM = range(4)
_FLIPPED = {">": "<", "≥": "≤"}
_CONSTANTS = {math.pi: "π", 1 / 3: "1/3", 2 / 3: "2/3"}


class Written(NamedTuple):
    """`pieces` may stand on separate lines. `width` is about the number of characters."""

    pieces: list[str]
    binding: int
    width: int


class Notation:
    """Plain text. With `digits`, each symbol gives way to its number. A subclass changes only the marks."""

    def __init__(self, digits: int | None = None) -> None:
        self.digits = digits
        self._term: int | None = None

    def symbol(self, name: str) -> str:
        return name

    def number(self, text: str) -> Written:
        return Written([text], SUM if text[0] == "-" else POWER if "e" in text else ATOM, len(text))

    def sign(self, mark: str) -> str:
        return {"+": " + ", "−": " − ", "×": " × ", ",": ", "}.get(mark, f" {mark} " if mark in "<≤=≠>≥" else mark)

    def bracketed(self, inner: Written, name: str = "") -> Written:
        return Written([f"{name}({''.join(inner.pieces)})"], ATOM, inner.width + len(name) + 2)

    def root(self, inner: Written) -> Written:
        return self.bracketed(inner, "√")

    def power(self, base: Written, exponent: Expr) -> Written:
        return self.chain("^", POWER, base, self.write(exponent, ATOM))

    def fraction(self, above: Written, below: Written) -> Written:
        return self.chain("/", PRODUCT, self._bound(above, PRODUCT), self._bound(below, POWER))

    def chain(self, mark: str, binding: int, first: Written, *others: Written) -> Written:
        pieces = list(first.pieces)
        for other in others:
            pieces += [self.sign(mark) + other.pieces[0], *other.pieces[1:]]
        return Written(pieces, binding, first.width + sum(other.width + 2 for other in others))

    def _bound(self, written: Written, least: int) -> Written:
        return written if written.binding >= least else self.bracketed(written)

    def write(self, expr: Expr, least: int = SUM) -> Written:
        return self._bound(self._write(expr), least)

    def _name(self, name: str) -> Written:
        return Written([self.symbol(name)], ATOM, len(name))

    def _leaf(self, expr: Expr) -> Written:
        if expr.op == "number":
            text = _CONSTANTS.get(expr.value) or significant(expr.value, 12)
            if text == "1e6":
                return self.power(self.number("10"), Expr("number", 6.0))
            if "/" in text:
                return self.fraction(*map(self.number, text.split("/")))
            return self._name(text) if text == "π" else self.number(text)
        if self.digits is None or (np.ndim(expr.value) and self._term is None):
            return self._name(expr.symbol)
        return self.number(
            significant(float(expr.value[self._term] if np.ndim(expr.value) else expr.value), self.digits)
        )

    def _sum(self, term: Expr) -> Written:
        if self.digits is None or np.size(term.value) > MOST_TERMS:
            return self.bracketed(self.write(term), "Σ")
        terms = []
        for self._term in range(np.size(term.value)):
            terms.append(self.write(term, PRODUCT))
        self._term = None
        return self.chain("+", SUM, *terms)

    def _write(self, expr: Expr) -> Written:
        op, args = expr.op, expr.args
        match op:
            case "number" | "symbol":
                return self._leaf(expr)
            case "when":
                return self._write(args[0])
            case "sum":
                return self._sum(args[0])
            case "+" | "-":
                last = self.write(args[1])
                signed = args[1].op in ("neg", "symbol", "number")
                last = self._bound(last, PRODUCT) if op == "-" or signed else last
                return self.chain("−" if op == "-" else op, SUM, self.write(args[0]), last)
            case "*":
                mark = "·" if self.digits is None and not _begins_with_number(args[1]) else "×"
                return self.chain(mark, PRODUCT, self.write(args[0], PRODUCT), self.write(args[1], PRODUCT))
            case "/":
                return self.fraction(self.write(args[0]), self.write(args[1]))
            case "^":
                return self.power(self.write(args[0], ATOM), args[1])
            case "neg":
                return self.chain("−", SUM, Written([], ATOM, 0), self.write(args[0], PRODUCT))
            case "sqrt":
                return self.root(self.write(args[0]))
            case _ if OPERATIONS[op].form == "function":
                return self.bracketed(self.chain(",", SUM, *map(self.write, _compared(expr))), op)
            case _ if OPERATIONS[op].form == "comparison":
                return self.chain(op, SUM, *map(self.write, args))
        raise NotImplementedError(f"The operation {op} has no notation.")

    def text(self, expr: Expr) -> str:
        return "".join(self.write(expr).pieces).strip().replace(",  − ", ", −")


def _begins_with_number(factor: Expr) -> bool:
    """A dot before a number would read as its decimal point."""
    return _begins_with_number(factor.args[0]) if factor.op == "*" else factor.op == "number"


def _compared(call: Expr) -> list[Expr]:
    """A function's arguments, where min(min(a, b), c) is min(a, b, c)."""
    nests = call.op in ("min", "max")
    return [part for arg in call.args for part in (_compared(arg) if nests and arg.op == call.op else [arg])]


def conditions(expr: Expr) -> list[Expr]:
    """Those that chose the branches of an expression. Two that bound one symbol are one, as in 2.5 < L ≤ 4."""
    found = list({id(node): node.args[1] for node in expr.walk() if node.op == "when"}.values())[::-1]
    if len(found) == 2 and found[0].op in _FLIPPED and found[1].op in _FLIPPED.values():
        (symbol, low), (other, _) = found[0].args, found[1].args
        if symbol.op == "symbol" and symbol.symbol == other.symbol:
            return [Expr(_FLIPPED[found[0].op], True, [low, found[1]])]
    return found


def long_sum(expr: Expr) -> int:
    """The number of terms of a sum that is not written out; else 0."""
    sizes = (int(np.size(node.args[0].value)) for node in expr.walk() if node.op == "sum")
    return next((size for size in sizes if size > MOST_TERMS), 0)
