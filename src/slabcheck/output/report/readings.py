"""Values that an engineer reads from a table or rounds, where a formula would say it badly."""

from ...engine.expression import Expr
from ...formulas.number import Bands, Interpolation, Rounding
from ...model.text import Lang, Text
from ..layout.numbers import significant
from .document import BookColumn, BookTable, Span, Symbol, row

_MARK = "◀"


def rounding_of(expression: Expr) -> Rounding | None:
    return expression.reading if isinstance(expression.reading, Rounding) else None


def in_words(rounding: Rounding, unit: str, lang: Lang) -> str:
    return Text("rounded to {:g} {}", "{:g} {} 単位に四捨五入").fill(rounding.step, unit)(lang)


def table_read(expression: Expr) -> Bands | Interpolation | None:
    return next((node.reading for node in expression.walk() if isinstance(node.reading, Bands | Interpolation)), None)


def _band_rows(bands: Bands) -> list[tuple[list[Span], bool]]:
    x, symbol = float(bands.argument.value), Symbol(bands.argument.symbol)
    after_low, before_high = (" < ", " ≤ ") if bands.upper_edge_included else (" ≤ ", " < ")
    at = sum(x > edge if bands.upper_edge_included else x >= edge for edge in bands.edges)
    lows = ["", *(f"{edge:g}{after_low}" for edge in bands.edges)]
    highs = [*(f"{before_high}{edge:g}" for edge in bands.edges), ""]
    return [([low, symbol, high], k == at) for k, (low, high) in enumerate(zip(lows, highs, strict=True))]


def _entry_rows(table: Interpolation) -> list[tuple[list[Span], bool]]:
    """The entry that is used is marked, or the two that the value lies between."""
    x, entries = float(table.argument.value), table.entries
    below = max((entry for entry in entries if entry <= x), default=entries[0])
    above = min((entry for entry in entries if entry >= x), default=entries[-1])
    return [([f"{entry:g}"], entry in (below, above)) for entry in entries]


def lookup_table(table: Bands | Interpolation, symbol: str, unit: str) -> BookTable:
    """The whole table, with the rows that were used marked."""
    keys = _band_rows(table) if isinstance(table, Bands) else _entry_rows(table)
    here: list[Span] = [f"{_MARK} ", Symbol(table.argument.symbol), f" = {significant(float(table.argument.value), 5)}"]
    rows = [
        row(key, f"{value:g}", here if used else "", tone="strong" if used else "")
        for (key, used), value in zip(keys, table.values, strict=True)
    ]
    columns = [
        BookColumn([Symbol(table.argument.symbol)]),
        BookColumn([Symbol(symbol), f" {unit}"]),
        BookColumn([""], "label"),
    ]
    return BookTable(columns, rows, role="lookup")
