"""Columns that together give one key: a bar's size and spacing, and a test's load and passes."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...model.columns import Column
from ...model.faults import BadValue
from ...model.keys import KEYS
from ...model.text import Text
from ..values.bars import has_spacing
from ..values.ranges import implausible, why_implausible
from ..values.typed import Mark, fold, narrow, parse_number
from . import words
from .cells import Bad, Read, no_value, read_cells
from .meaning import Meaning

_AT = re.compile(r"^\s*(?:@|c\.?t\.?c\.?)\s*", re.IGNORECASE)
_SURVIVED = re.compile(rf"^\s*[>≧≥]=?|(?:以上|超|[+→↑]|\(?(?:{words.RAN_OUT.pattern})\)?)\s*$", re.IGNORECASE)
_HALF = Text(
    "Bars need both a size and a spacing. Fill both.", "配筋には径と間隔の両方が必要です。両方を入れてください。"
)
_HALF_STEP = Text("A test needs both a load and its passes. Fill both.", "荷重と走行回数の両方を入れてください。")


def is_bare_size(cell: str) -> bool:
    return fold(cell).isdecimal()


@lru_cache(maxsize=4096, typed=True)
def _bars(size: str, spacing: str, kind: str, unit: str | None, mark: Mark) -> str | Bad:
    if not size.strip():
        return (no_value(spacing) or Bad(_HALF)) if spacing.strip() else ""
    # It says all by itself, or says なし or 不明.
    if has_spacing(size) or not re.search("[0-9]", narrow(size)):
        return size
    if not spacing.strip():
        return Bad(_HALF)
    try:
        millimetres = parse_number(type(spacing)(_AT.sub("", narrow(spacing))), unit, mark)
    except BadValue as bad:
        return no_value(spacing) or Bad(bad.text)
    return f"{kind * is_bare_size(size)}{size.strip()}@{millimetres:.10g}{unit}"


def join_bars(
    meaning: Meaning, sizes: Sequence[str], spacings: Sequence[str], kind: str, unit: str | None, mark: Mark
) -> Read:
    """`kind` is the D or φ for a size that is a bare number."""
    joined = [_bars(size, spacing, kind, unit, mark) for size, spacing in zip(sizes, spacings, strict=True)]
    column, bad = read_cells(meaning, ["?" if isinstance(cell, Bad) else cell for cell in joined], Path(), mark)
    return Read(column, bad | {row: cell for row, cell in enumerate(joined) if isinstance(cell, Bad)})


def without_run_outs(passes: Sequence[str]) -> tuple[list[str], list[int]]:
    """The passes without the marks of a test that was stopped unbroken, as in >2000000; and the rows that had one."""
    marked = [row for row, cell in enumerate(passes) if _SURVIVED.search(narrow(cell)) and not no_value(cell)]
    cells = list(passes)
    for row in marked:
        cells[row] = type(cells[row])(_SURVIVED.sub("", narrow(cells[row])))
    return cells, marked


def says_run_out(cell: str) -> bool:
    return bool(words.RAN_OUT.search(fold(cell)))


def join_steps(loads: Column, passes: Column) -> Read:
    """A test at one load. A bad cell has been reported already, so it only spoils the step."""
    items = KEYS["test.steps"].items[:2]
    found: dict[int, object] = {}
    bad = {}
    for row in np.flatnonzero(loads.given | passes.given).tolist():
        values, found[row] = (loads.value(row), passes.value(row)), None
        if not (loads.given[row] and passes.given[row]):
            bad[row] = Bad(_HALF_STEP)
        elif None not in values:
            step = list(zip(items, values, strict=True))
            if wrong := [why_implausible(key, value, None) for key, value in step if implausible(key, value)]:
                bad[row] = Bad(wrong[0])
            else:
                found[row] = ({key.path: value for key, value in step},)
    return Read(Column.of(len(loads.given), found, numeric=False), bad)
