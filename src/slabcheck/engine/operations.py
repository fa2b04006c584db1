"""The one table of the operations that a formula may use, and how each is computed and written."""

import operator
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from ..formulas.number import Num, nearest


class Operation(NamedTuple):
    """`form` tells a notation how to print it. `spreadsheet` is its sign or its function in a workbook."""

    compute: Callable[..., Num]
    ufunc: np.ufunc | None
    form: Literal["arithmetic", "comparison", "function"]
    spreadsheet: str
    opposite: str = ""
    """Of a comparison."""


OPERATIONS = {
    "+": Operation(operator.add, np.add, "arithmetic", "+"),
    "-": Operation(operator.sub, np.subtract, "arithmetic", "-"),
    "*": Operation(operator.mul, np.multiply, "arithmetic", "*"),
    "/": Operation(np.divide, np.divide, "arithmetic", "/"),
    "^": Operation(np.float_power, np.power, "arithmetic", "^"),
    "neg": Operation(operator.neg, np.negative, "arithmetic", "-"),
    "sum": Operation(np.sum, None, "arithmetic", "+"),
    "sqrt": Operation(np.sqrt, np.sqrt, "function", "SQRT"),
    "log": Operation(np.log10, np.log10, "function", "LOG10"),
    "min": Operation(np.minimum, np.minimum, "function", "MIN"),
    "max": Operation(np.maximum, np.maximum, "function", "MAX"),
    "abs": Operation(abs, np.abs, "function", "ABS"),
    "floor": Operation(np.floor, np.floor, "function", "INT"),
    "round": Operation(nearest, None, "function", "ROUND"),
    "<": Operation(operator.lt, np.less, "comparison", "<", opposite="≥"),
    "≤": Operation(operator.le, np.less_equal, "comparison", "<=", opposite=">"),
    ">": Operation(operator.gt, np.greater, "comparison", ">", opposite="≤"),
    "≥": Operation(operator.ge, np.greater_equal, "comparison", ">=", opposite="<"),
    "=": Operation(operator.eq, np.equal, "comparison", "=", opposite="≠"),
    "≠": Operation(operator.ne, np.not_equal, "comparison", "<>", opposite="="),
}
BY_UFUNC = {operation.ufunc: name for name, operation in OPERATIONS.items() if operation.ufunc}
COMPARISONS = tuple(name for name, operation in OPERATIONS.items() if operation.form == "comparison")
