"""A table of the uses of a few formulas: a row for each section and case, with what a calculator needs."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...engine.declare import unit_of
from ...engine.expression import Expr
from ...engine.working import DIGITS, EXACT, recomputed, reproduces, rounded
from ...model.text import Text
from ..layout.numbers import significant
from ..views.page import NONE
from .document import BookCell, BookColumn, BookRow, BookTable, Number, Symbol, row
from .scope import SECTION, BookCases, SectionOfCase, in_order, location_of, ranges, scopes
from .uses import FormulaUse

Numbered = tuple[int | None, FormulaUse]
"""A use, with the number of its equation if it has one."""
_FEW = 4
"""A table of so few symbols has a column for each."""


def _values(uses: Sequence[Numbered]) -> dict[str, float] | None:
    """One row's numbers by symbol; None if two of its formulas mean different things by a symbol."""
    values: dict[str, float] = {}
    for _, use in uses:
        for symbol, value in (*use.inputs.items(), (use.symbol, use.value)):
            if not math.isclose(values.setdefault(symbol, value), value, rel_tol=1e-12):
                return None
    named = {line.symbol for _, use in uses for line in use.step.lines[:-1]}
    return None if named & values.keys() else values


def _too_coarse(use: FormulaUse, expression: Expr, digits: Mapping[str, int]) -> str | None:
    """The input whose rounding most keeps a calculator from the printed result, if it is missed."""
    printed = {symbol: rounded(value, digits[symbol]) for symbol, value in use.inputs.items()}
    coarse = [symbol for symbol, value in use.inputs.items() if printed[symbol] != value and digits[symbol] < EXACT]
    with np.errstate(all="ignore"):
        held = all(recomputed(node.args[1], printed) for node in expression.walk() if node.op == "when")
        if not coarse or (held and reproduces(recomputed(expression, printed), use.value)):
            return None
        return max(coarse, key=lambda s: abs(recomputed(expression, use.inputs | {s: printed[s]}) - use.value))


def _digits(uses: Sequence[FormulaUse], symbols: Sequence[str]) -> dict[str, int]:
    """The figures of each column: five, and more where a result would not follow from five."""
    digits, settled = dict.fromkeys(symbols, DIGITS), False
    while not settled:
        settled = True
        for use in uses:
            expression = use.step.lines[-1].expression
            while expression is not None and (symbol := _too_coarse(use, expression, digits)):
                digits[symbol] += 1
                settled = False
    return digits


def table_of(uses: Sequence[Numbered], book_cases: BookCases) -> BookTable | None:
    """One table for these uses of formulas, or None if their symbols clash."""
    lang, by_place = book_cases.lang, dict[SectionOfCase, list[Numbered]]()
    for pair in uses:
        by_place.setdefault(pair[1].place, []).append(pair)
    alike: dict[object, tuple[dict[str, float], list[SectionOfCase]]] = {}
    for place, own in by_place.items():
        if (values := _values(own)) is None:
            return None
        alike.setdefault((*(number for number, _ in own if number), frozenset(values.items())), (values, []))[1].append(
            place
        )

    results = {use.symbol: use.step.unit for _, use in uses}
    units = {s: unit_of(use.step.arguments[s]) for _, use in uses for s in use.inputs if s not in results} | results
    digits = _digits([use for _, places in alike.values() for _, use in by_place[places[0]]], list(units))
    shown = [{s: Number(significant(v, digits[s])) for s, v in values.items()} for values, _ in alike.values()]
    distinct = {s: {numbers[s] for numbers in shown if s in numbers} for s in units}
    # A section's own value stands above the table only if every row has it, lest it be read as another's.
    sectional = {s for _, use in uses for s in use.inputs if location_of(use.step.arguments[s])}
    constant = (s for s in units if s not in results and len(distinct[s]) == 1 and len(units) > _FEW)
    shared = [s for s in constant if s not in sectional or all(s in numbers for numbers in shown)]
    symbols = [s for s in units if s not in shared]

    sectioned, rows = any(place.location for place in by_place), []
    numbered = any(number for number, _ in uses)
    for numbers, (_, places) in zip(shown, alike.values(), strict=True):
        equations = ranges(number for number, _ in by_place[places[0]] if number)
        for scope in scopes(places):
            within = [
                use
                for p in places
                if p.case in scope.cases and p.location in (*scope.locations, None)
                for _, use in by_place[p]
            ]
            cells = [
                BookCell(
                    [numbers.get(s, NONE)],
                    [(use.place.case, use.quantity.id) for use in within if use.symbol == s and use.quantity.listed],
                )
                for s in symbols
            ]
            first = row(*book_cases.cell(scope.cases), *[scope.sections(lang)] * sectioned)
            last = row(*[f"({equations})" if equations else ""] * numbered)
            rows.append((scope, BookRow([*first.cells, *cells, *last.cells])))
    columns = [
        *book_cases.column,
        *[BookColumn([SECTION(lang)], "label")] * sectioned,
        *(BookColumn([Symbol(s), f"\n{units[s](lang)}"]) for s in symbols),
        *[BookColumn([Text("Eq.", "式")(lang)])] * numbered,
    ]
    return BookTable(
        columns,
        [line for _, line in in_order(rows)],
        shared=[(Symbol(s), *distinct[s], units[s](lang)) for s in shared],  # type: ignore[misc]
        role="uses",
    )
