"""Joins the columns of a fatigue test, its loads and their passes, into `test.steps`."""

import re
from collections.abc import Sequence

import numpy as np

from ....model.columns import Column
from ....model.text import Text
from ...values.ranges import implausible, why_implausible
from ...values.typed import fold, narrow
from .cell_values import BadCell, CellValues, no_value
from .column_meaning import STEPS
from .decision import Decision, giving
from .matching import NameMatch, texts_of
from .run_outs import RUN_OUT

WHEEL_LOAD = "wheel.load_kn"
_RUN_OUT_MARK = re.compile(rf"^\s*[>≧≥]=?|(?:以上|超|[+→↑]|\(?(?:{RUN_OUT.pattern})\)?)\s*$", re.IGNORECASE)
_HALF = Text("A test needs both a load and its passes. Fill both.", "荷重と走行回数の両方を入れてください。")
_HALF_COLUMNS = Text("A test needs both a load and its passes.", "試験には荷重と走行回数の両方の列が必要です。")
_UNPAIRED = Text("It is not clear which load goes with which passes.", "荷重と走行回数の対応が分かりません。")


def may_be_of_a_test(match: NameMatch, cells: Sequence[str]) -> bool:
    """Whether cells bear out a load or its passes. 荷重 is also the TL-20 of a bridge, and n a ratio of moduli."""
    said = [fold(cell) for cell in cells if not no_value(cell)]
    is_vague = (match.name in ("n", "回数") or bool(match.meaning.load_kn)) and not match.units
    number = "[>≧≥]?[0-9](?:..|.?万)" if is_vague else "[>≧≥]?[0-9]"
    return (not said and (not is_vague or bool(match.meaning.load_kn))) or any(re.match(number, cell) for cell in said)


def step_pairs(decisions: Sequence[Decision]) -> list[tuple[Decision | None, Decision]]:
    """Pair each column of passes with the column of its load. There is none where the header is the load."""
    passes = giving(decisions, STEPS.path, "passes")
    if all(found.meaning and found.meaning.load_kn for found in passes):
        return [(None, found) for found in passes]
    loads = giving(decisions, STEPS.path, "load") or giving(decisions, WHEEL_LOAD)[:1]
    return list(zip(loads, passes, strict=False))


def _are_pairs(loads: Sequence[Decision], passes: Sequence[Decision]) -> bool:
    """Whether several loads and passes stand in turn, under the same two names."""
    positions = [found.header.at for pair in zip(loads, passes, strict=False) for found in pair]
    names = {texts_of(found.header)[-1].word for found in (*loads, *passes) if not found.mapped}
    return len(loads) == len(passes) and positions == sorted(positions) and len(names) <= 2


def pair_step_columns(decisions: list[Decision]) -> None:
    """See that loads and passes make a test. Either alone is no test, and is carried."""
    loads, passes, numbers = (giving(decisions, STEPS.path, part) for part in ("load", "passes", "step"))
    across = [found for found in passes if found.meaning and found.meaning.load_kn]
    passes = [found for found in passes if found not in across]
    is_whole = giving(decisions, STEPS.path) or giving(decisions, "test.programme")
    if is_whole or across or not (passes and (loads or giving(decisions, WHEEL_LOAD))):
        for found in (*loads, *passes, *numbers, *(across if is_whole else ())):
            decisions[found.header.at] = found.refused(_HALF_COLUMNS) if found.mapped else found.carried(_HALF_COLUMNS)
    elif not _are_pairs(loads, passes):
        for found in (*loads[1:], *passes[1:]):
            decisions[found.header.at] = found.refused(_UNPAIRED, offers_mapping=True)


def without_run_out_marks(passes: Sequence[str]) -> tuple[list[str], list[int]]:
    """Strip the marks of a test that was stopped unbroken, as in >2000000. Returns the cells and the marked rows."""
    marked = [row for row, cell in enumerate(passes) if _RUN_OUT_MARK.search(narrow(cell)) and not no_value(cell)]
    cells = list(passes)
    for row in marked:
        cells[row] = type(cells[row])(_RUN_OUT_MARK.sub("", narrow(cells[row])))
    return cells, marked


def join_steps(pairs: Sequence[tuple[CellValues, CellValues]]) -> CellValues:
    """Make each row's steps from its loads and passes. A pair that is empty is a step that was not run."""
    items = STEPS.items[:2]
    steps: dict[int, list[dict[str, float]]] = {}
    bad: dict[int, BadCell] = {}
    for loads, passes in pairs:
        for row in np.flatnonzero(loads.column.given | passes.column.given).tolist():
            step = list(zip(items, (loads.column.value(row), passes.column.value(row)), strict=True))
            steps.setdefault(row, []).append({key.path: value for key, value in step})
            if why := loads.bad.get(row) or passes.bad.get(row):
                bad[row] = why
            elif any(value is None for _, value in step):
                bad[row] = BadCell(_HALF)
            elif wrong := [why_implausible(key, value, None) for key, value in step if implausible(key, value)]:
                bad[row] = BadCell(wrong[0])
    found = {row: None if row in bad else tuple(own) for row, own in steps.items()}
    return CellValues(Column.of(len(pairs[0][1].column.given), found, numeric=False), bad)
