"""What a formula computes with.

A formula is written once, with operators and NumPy's functions. Given floats or arrays it computes. Given `Symbolic`
numbers it records itself, which is where the printed working comes from.
"""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Num: TypeAlias = Any
"""A float, an array of floats or a `Symbolic`. NumPy's annotations cannot express the last."""

Floats: TypeAlias = NDArray[np.float64]

WIDTH = 1000
"""Slab sections are one metre wide."""

_BLOCK = 32_768


class Rounding(NamedTuple):
    """A value is `exact`, rounded half up to a multiple of `step`."""

    exact: Num
    step: float


class Bands(NamedTuple):
    """A value is read from a table by the band that `argument` lies in. There is one more value than edges."""

    argument: Num
    edges: Sequence[float]
    values: Sequence[float]
    upper_edge_included: bool


class Interpolation(NamedTuple):
    """A value is read from a table by `argument`, along a straight line between its entries."""

    argument: Num
    entries: Sequence[float]
    values: Sequence[float]


Reading: TypeAlias = Rounding | Bands | Interpolation
"""How an engineer would describe a result, where a formula would say it badly."""


class Symbolic(ABC):
    """A number that records the operations done on it."""

    @abstractmethod
    def named(self, symbol: str) -> "Symbolic": ...

    @abstractmethod
    def apply(self, function: str) -> "Symbolic": ...

    @abstractmethod
    def described(self, reading: Reading) -> "Symbolic": ...


def _described(value: Num, reading: Reading) -> Num:
    return value.described(reading) if isinstance(value, Symbolic) else value


def named(symbol: str, value: Num) -> Num:
    """Give a part of a formula its own line in the printed working."""
    return value.named(symbol) if isinstance(value, Symbolic) else value


def nearest(value: Num) -> Num:
    """Round half up. The allowance lifts a half that binary arithmetic left just short, as in 1.15 × 30."""
    return value.apply("round") if isinstance(value, Symbolic) else np.floor(value + 0.5 + 1e-9)


def rounded_to(step: float, value: Num) -> Num:
    return _described(step * nearest(value / step), Rounding(value, step))


def banded(argument: Num, edges: Sequence[float], values: Sequence[float], upper_edge_included: bool = False) -> Num:
    """The value of the band that the argument lies in."""
    result: Num = values[-1]
    for edge, value in reversed(list(zip(edges, values, strict=False))):
        result = np.where(argument <= edge if upper_edge_included else argument < edge, value, result)
    return _described(result, Bands(argument, edges, values, upper_edge_included))


def interpolated(argument: Num, entries: Sequence[float], values: Sequence[float]) -> Num:
    """Linear between the entries of a table, and held at its ends."""
    return _described(np.interp(argument, entries, values), Interpolation(argument, entries, values))


def total(term: Callable[..., Num], *args: Num) -> Num:
    """Sum `term(*args)` over the last axis, which is kept, in blocks that stay in the processor's cache."""
    if any(isinstance(arg, Symbolic) for arg in args):
        return term(*args).apply("sum")
    *cases, items = np.broadcast_shapes(*map(np.shape, args))
    result = np.zeros((*cases, 1))
    step = max(1, _BLOCK // result.size)
    long = [np.shape(arg)[-1:] == (items,) for arg in args]
    for start in range(0, items, step):
        block = [arg[..., start : start + step] if cut else arg for arg, cut in zip(args, long, strict=True)]
        result += term(*block).sum(axis=-1, keepdims=True)
    return result


def ratio(a: Num, b: Num) -> Num:
    return a / b


def product(*factors: Num) -> Num:
    return reduce(operator.mul, factors)


def negative(a: Num) -> Num:
    return -a


def difference(a: Num, b: Num) -> Num:
    return a - b


def added(*terms: Num) -> Num:
    return reduce(operator.add, terms)


def mean(a: Num, b: Num) -> Num:
    return (a + b) / 2


def least(*values: Num) -> Num:
    return reduce(np.minimum, values)


def greatest(*values: Num) -> Num:
    return reduce(np.maximum, values)
