"""What only a spreadsheet computes, each with the value that it will give."""

from collections.abc import Sequence
from typing import Any

from ...formulas.number import Num
from .terms import FALSE, Cell, Term, term

_SAME = 1e-9
"""A value that differs by less than this share has not moved."""


def call(template: str, value: Any, *args: Num) -> Term:
    return Term("call", value, [term(arg) for arg in args], template)


def span(cells: Sequence[Cell]) -> Term:
    """The range from the first of these to the last."""
    return call("{}:{}", None, cells[0], cells[-1])


def typed_over(cells: Sequence[Cell]) -> Term:
    """Whether any of these cells, which were saved with formulas, no longer has one."""
    return Term("typed over", False, cells) if cells else FALSE


def true_on_error(condition: Term) -> Term:
    return condition if condition.constant else call("IFERROR({},TRUE)", condition.value, condition)


def moved(value: Term) -> Term:
    """Whether it differs from what was saved."""
    if value.constant:
        return FALSE
    if isinstance(value, Cell) and value.moved is not None:
        return value.moved
    if isinstance(value.value, str):
        differs = Term.combine("≠", value, value.value)
    else:
        differs = abs(value - value.value) > float(f"{_SAME * abs(value.value):.1g}")
    if isinstance(value, Cell):
        value.moved = differs
    return differs


def position_of(cells: Sequence[Cell], value: Term | float) -> Term:
    """The position, from 1, of the first of these that has the value; or 0."""
    position = next((k for k, cell in enumerate(cells, 1) if cell.value == term(value).value), 0)
    return call("IFERROR(MATCH({},{},0),0)", position, value, span(cells))


def pick(cells: Sequence[Cell], position: Term) -> Term:
    return call("INDEX({},{})", cells[int(position.value) - 1].value, span(cells), position)
