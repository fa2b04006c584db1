"""Joins a column of bar sizes and a column of spacings into one key of bars."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ....model.faults import BadValue
from ....model.text import Text
from ...values.bars import has_spacing
from ...values.typed import DecimalMark, fold, narrow, parse_number
from .case_names import ANY_BARS
from .cell_values import BadCell, CellValues, no_value, read_cells
from .column_meaning import Meaning
from .decision import NOT_KNOWN, Decision, giving

_AT = re.compile(r"^\s*(?:@|c\.?t\.?c\.?)\s*", re.IGNORECASE)
_HALF = Text(
    "Bars need both a size and a spacing. Fill both.", "配筋には径と間隔の両方が必要です。両方を入れてください。"
)
_HALF_COLUMNS = Text(
    "Bars need both a size and a spacing. Add the other column.",
    "配筋には径と間隔の両方の列が必要です。足りない列を加えてください。",
)
_TWICE = Text("Another column says the same.", "同じ内容の列がほかにあります。")
_WHOLE = Text("Another column gives these bars whole.", "この配筋は他の列から読みます。")


def _with_owner(spacing: Decision, decisions: Sequence[Decision]) -> Decision:
    """A bare 間隔 belongs to the bars on its left, if they have no other."""
    left = next((found for found in reversed(decisions[: spacing.header.at]) if found.header.names), None)
    if spacing.meaning and spacing.meaning.part == "spacing" and spacing.meaning.unit != "m" and left and left.path:
        bars = left.meaning.key if left.meaning else ANY_BARS
        if bars.kind in ("spaced", "compression") and not giving(decisions, bars.path, "spacing"):
            return spacing._replace(meaning=spacing.meaning._replace(key=bars))
    return Decision(spacing.header, "carried", NOT_KNOWN)


def pair_bar_columns(decisions: list[Decision]) -> None:
    """See that each size has one spacing. Changes the decisions on those that do not."""
    for found in [found for found in decisions if found.path == ANY_BARS.path]:
        decisions[found.header.at] = _with_owner(found, decisions)
    for found in list(decisions):
        if found.path and found.meaning and found.meaning.part in ("size", "spacing"):
            whole = giving(decisions, found.path)
            sizes, spacings = giving(decisions, found.path, "size"), giving(decisions, found.path, "spacing")
            alike = sizes if found.meaning.part == "size" else spacings
            first = max(alike, key=lambda other: (other.mapped, other.outcome == "read"))
            if found is not first:
                as_good = (found.mapped, found.outcome) == (first.mapped, first.outcome)
                decisions[found.header.at] = (
                    found.refused(_TWICE, offers_mapping=True) if as_good else found.carried(_TWICE)
                )
            elif not spacings and whole:
                decisions[found.header.at] = found.carried(_WHOLE)
            elif not (spacings and (sizes or whole)):
                decisions[found.header.at] = found.refused(_HALF_COLUMNS)


def is_bare_size(cell: str) -> bool:
    return fold(cell).isdecimal()


@lru_cache(maxsize=4096, typed=True)
def _bars(size: str, spacing: str, letter: str, unit: str | None, mark: DecimalMark) -> str | BadCell:
    if not size.strip():
        return (no_value(spacing) or BadCell(_HALF)) if spacing.strip() else ""
    # It says all by itself, or says なし or 不明.
    if has_spacing(size) or no_value(size) or not re.search("[0-9]", narrow(size)):
        return size
    if not spacing.strip():
        return BadCell(_HALF)
    try:
        millimetres = parse_number(type(spacing)(_AT.sub("", narrow(spacing))), unit, mark)
    except BadValue as bad:
        return no_value(spacing) or BadCell(bad.text)
    return f"{letter * is_bare_size(size)}{size.strip()}@{millimetres:.10g}{unit}"


def read_bars(
    spacing: Meaning, sizes: Sequence[str], spacings: Sequence[str], letter: str, mark: DecimalMark
) -> CellValues:
    """Read sizes with their spacings. `letter` is the D or φ for a size that is a bare number."""
    joined = [_bars(size, cell, letter, spacing.unit, mark) for size, cell in zip(sizes, spacings, strict=True)]
    column, bad = read_cells(Meaning(spacing.key), ["?" if isinstance(cell, BadCell) else cell for cell in joined])
    return CellValues(column, bad | {row: cell for row, cell in enumerate(joined) if isinstance(cell, BadCell)})
