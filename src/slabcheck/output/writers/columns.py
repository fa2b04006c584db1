"""A batch as the columns of a CSV file or a workbook."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ...engine.outcome import ERROR, STATUSES, VERDICTS, BatchOutcome
from ...formulas.number import Floats
from ...model.columns import Mask
from ...model.text import Lang
from ...running.names import refuse_unknown
from ...running.summary import checks_made
from ..cases.case_result import each

Words = dict[str, Sequence[str]]
UTILISATION = "utilisation"


class ColumnBatch(NamedTuple):
    first: Words
    """What names a row. These are never trimmed."""
    numbers: dict[str, Floats]
    last: Words
    carried: Words

    @property
    def size(self) -> int:
        return len(self.first["case"])


def named(masks: Mapping[str, Mask], size: int, between: str = " ") -> list[str]:
    """For each case, the names whose masks hold for it."""
    flags = np.packbits(np.array([np.ones(size, bool), *masks.values()]), axis=0).T.copy()
    _, first, index = np.unique(flags.view(f"V{flags.shape[1]}").ravel(), return_index=True, return_inverse=True)
    texts = [between.join(name for name, cases in masks.items() if cases[row]) for row in first]
    return [texts[k] for k in index.tolist()]


def by_case(outcome: BatchOutcome, lang: Lang) -> ColumnBatch:
    size, labels = outcome.cases.size, outcome.cases.labels
    errors = [""] * size
    for row in np.flatnonzero(outcome.status == ERROR).tolist():
        errors[row] = " | ".join(fault.describe(lang) for fault in outcome.faults(row))
    checks = [*(check.criterion.id for check in outcome.checks), ""]
    last: Words = {
        "analyses": named({answer.analysis.command: answer.good for answer in outcome.answers}, size),
        "governing": [checks[position] for position in outcome.governing.tolist()],
        "failed": named({check.criterion.id: check.failed for check in outcome.checks}, size),
        "warnings": named(outcome.warning_codes, size),
        "errors": errors,
        "checks_made": list(map(str, checks_made(outcome).tolist())),
        "verdict": [VERDICTS[verdict] for verdict in outcome.verdict.tolist()],
    }
    statuses = [STATUSES[status] for status in outcome.status.tolist()]
    numbers = {str(id): values for id, values in outcome.values.items()} | {UTILISATION: outcome.utilisation}
    return ColumnBatch(
        {"file": labels.files, "case": labels.names, "status": statuses}, numbers, last, dict(labels.carried)
    )


def by_point(outcome: BatchOutcome, lang: Lang) -> ColumnBatch:
    """A row for each point of a pier's curve; a case that has none keeps one row, for its errors."""
    batch, curves = by_case(outcome, lang), [case.table("moment_curvature") or [{}] for case in each(outcome)]
    owners = [row for row, curve in enumerate(curves) for _ in curve]
    ids = dict.fromkeys(id for curve in curves for id in curve[0])
    numbers = {id: np.array([point.get(id) for point in chain(*curves)], float) for id in ids}

    def repeated(columns: Words) -> Words:
        return {name: [cells[row] for row in owners] for name, cells in columns.items()}

    numbers[UTILISATION] = outcome.utilisation[owners]
    return ColumnBatch(repeated(batch.first), numbers, repeated(batch.last), repeated(batch.carried))


def trimmed(batch: ColumnBatch, wanted: Sequence[str], outcome: BatchOutcome) -> ColumnBatch:
    """`--columns`. An id that no case has is an empty column, so that the header is always what was asked for.

    The verdict stays, as the status alone would pass a partial one for OK.
    """
    if not wanted:
        return batch
    ids = {id for id, quantity in outcome.evaluator.quantities.items() if quantity.listed} | set(batch.numbers)
    words = {*batch.first, *batch.last, *batch.carried}
    # Where nothing was computed, the faults of the input are what the user needs to hear of.
    for name in wanted if outcome.values else ():
        refuse_unknown("--columns", name, ids | words)
    none = np.full(batch.size, np.nan)
    numbers = {id: batch.numbers.get(id, none) for id in wanted if id in ids}
    return batch._replace(
        numbers=numbers, last={name: batch.last[name] for name in (*wanted, "verdict") if name in batch.last}
    )
