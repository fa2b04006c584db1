"""Terms as a spreadsheet's formulas."""

import math
from collections.abc import Sequence
from itertools import groupby
from string import Formatter

from xlsxwriter.utility import xl_rowcol_to_cell

from ...engine.operations import COMPARISONS, OPERATIONS
from ...formulas.number import Num
from .functions import call
from .terms import Cell, NamedPart, Term, term

COMPARISON, JOIN, SUM, PRODUCT, POWER, ATOM = range(6)
_SPELLINGS = {op: operation.spreadsheet for op, operation in OPERATIONS.items()} | {
    op: op.upper() for op in ("&", "if", "and", "or", "not")
}
_BINDINGS = {"&": JOIN, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT} | dict.fromkeys(COMPARISONS, COMPARISON)
_CONSTANTS = {math.pi: ("PI()", ATOM), 1 / 3: ("1/3", PRODUCT), 2 / 3: ("2/3", PRODUCT), 1e6: ("10^6", POWER)}
_MOST_ARGUMENTS = 255
_LONGEST_TEXT = 250
"""Excel takes no more than 255 characters between two quotation marks."""


def address(cell: Cell, sheet: str, absolute: bool = False) -> str:
    """A cell's address, as a formula on `sheet` writes it."""
    assert cell.row >= 0, f"The cell {cell.symbol} was given no place."
    place: str = xl_rowcol_to_cell(cell.row, cell.column, absolute, absolute)
    return place if cell.sheet == sheet else f"{quoted_sheet(cell.sheet)}!{place}"


def quoted_sheet(name: str) -> str:
    return "'{}'".format(name.replace("'", "''"))


def _constant(value: float | bool | str) -> tuple[str, int]:
    if isinstance(value, str):
        pieces = [value[at : at + _LONGEST_TEXT] for at in range(0, len(value) or 1, _LONGEST_TEXT)]
        return "&".join('"{}"'.format(piece.replace('"', '""')) for piece in pieces), JOIN if pieces[1:] else ATOM
    if isinstance(value, bool):
        return str(value).upper(), ATOM
    if not math.isfinite(value):
        return ("NA()", ATOM) if math.isnan(value) else _constant(math.copysign(1e300, value))
    return _CONSTANTS.get(value) or (f"{value:.15G}", SUM if value < 0 else ATOM)


def _is_long(number: float) -> bool:
    return float(f"{number:.8g}") != float(f"{number:.15g}")


def _typed_over(cells: Sequence[Cell], sheet: str) -> str:
    """Counts the formulas in each unbroken run of these cells. Their places are known only by now."""
    ordered = sorted({id(cell): cell for cell in cells}.values(), key=lambda cell: (cell.sheet, cell.column, cell.row))
    counts = []
    for _, found in groupby(enumerate(ordered), lambda pair: (pair[1].sheet, pair[1].column, pair[1].row - pair[0])):
        run = [cell for _, cell in found]
        counts.append(f"SUMPRODUCT(--_xlfn.ISFORMULA({address(run[0], sheet)}:{address(run[-1], run[-1].sheet)}))")
    return f"{'+'.join(counts) or 0}<{len(ordered)}"


def _written(expr: Term, sheet: str) -> tuple[str, int]:
    def part(arg: Term, least: int = COMPARISON) -> str:
        text, binding = _written(arg, sheet)
        return text if binding >= least else f"({text})"

    op, args = expr.op, expr.args
    if isinstance(expr, NamedPart) and not expr.has_row:
        return _written(args[0], sheet)
    if isinstance(expr, Cell):
        return address(expr, sheet), ATOM
    match op:
        case "number":
            # 1/0.06417 can be looked up in its paper, and 15.5836060464391 cannot.
            if args and isinstance(expr.value, float) and math.isfinite(expr.value) and _is_long(expr.value):
                return _written(args[0], sheet)
            return _constant(expr.value)
        case "call":
            return expr.symbol.format(*map(part, args)), ATOM
        case "typed over":
            return _typed_over(
                [arg for arg in args if isinstance(arg, Cell) and arg.args and arg.row >= 0], sheet
            ), COMPARISON
        case "sum":
            return "+".join(part(arg, PRODUCT) for arg in args), SUM
        case "^":
            return f"{part(args[0], ATOM)}^{part(args[1], ATOM)}", POWER
        case "neg":
            # A spreadsheet takes −x^2 for (−x)^2.
            return f"-{part(args[0], ATOM)}", SUM
        case "round":
            # With the allowance of `nearest`.
            return f"ROUND({part(args[0], SUM)}+1E-9,0)", ATOM
        case _ if op in _BINDINGS:
            binding = _BINDINGS[op]
            return part(args[0], max(binding, JOIN)) + _SPELLINGS[op] + part(args[1], binding + 1), binding
        case "and" | "or" if len(args) > _MOST_ARGUMENTS:
            first = Term(op, None, args[:_MOST_ARGUMENTS])
            return _written(Term(op, None, [first, *args[_MOST_ARGUMENTS:]]), sheet)
        case _:
            flat = [inner for arg in args for inner in (arg.args if arg.op == op and op in ("min", "max") else [arg])]
            return f"{_SPELLINGS[op]}({','.join(map(part, flat))})", ATOM


def formula(expr: Term, sheet: str) -> str:
    return f"={_written(expr, sheet)[0]}"


def _figure(value: Term, form: str) -> Term:
    """A number among words. TEXT is avoided, as its formats change with the user's language."""
    if isinstance(value.value, str):
        return value
    if value.constant:
        return term(format(value.value, form))
    if form.endswith("%"):
        return Term.combine("&", _figure(100 * value, f"{form[:-1]}f"), "%")
    decimals = int(form[-2]) if form.endswith("f") else 4
    return call("ROUND({},{})", f"{round(value.value, decimals) + 0.0:.15g}", value, decimals)


def sentence(template: str, values: Sequence[Num] = ()) -> Term:
    """Fill a template as `str.format` does, but with values that follow the sheet."""
    whole, position = term(""), 0
    for words, field, form, _ in Formatter().parse(template) if values else [(template, None, None, None)]:
        pieces = [term(words)] if words else []
        if field is not None:
            pieces.append(_figure(term(values[int(field or position)]), form or ""))
            position += 1
        for piece in pieces:
            whole = Term.combine("&", whole, piece)
    return whole
