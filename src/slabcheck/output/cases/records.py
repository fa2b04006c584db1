"""Turns a batch into the records that JSON prints and the API validates as `Result`s.

The numbers leave NumPy a block of rows at a time, which is many times faster than one by one.
"""

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Any, TypeAlias

import numpy as np

from ...engine.outcome import STATUSES, VERDICTS, AnalysisResult, BatchOutcome, CheckResult
from ...engine.remarks import Message
from ...model.columns import Index
from ...model.faults import Fault
from ...model.outcomes import Rows
from ...model.text import Lang
from ..working.explain import workings
from .case_result import CaseResult

Record: TypeAlias = dict[str, Any]
"""The fields of one of the models in `model/results.py`, as plain data."""

_ROWS_AT_ONCE = 200


def error_record(fault: Fault, lang: Lang) -> Record:
    return {"file": fault.place.file, "key": fault.place.key, "line": fault.place.line, "message": fault.text(lang)}


def notice_records(messages: Sequence[Message], lang: Lang) -> list[Record]:
    return [{"code": message.code, "message": message.text(lang)} for message in messages]


def _by_row(columns: Sequence[Any], rows: Index) -> list[list[Any]]:
    """Give each of these rows a list of its items in the columns."""
    table: list[list[Any]] = np.array([column[rows] for column in columns]).reshape(-1, len(rows)).T.tolist()
    return table


def _values(answer: AnalysisResult, rows: Index) -> list[dict[str, float]]:
    ids = list(map(str, answer.listed))
    numbers = _by_row([answer.evaluator[id] for id in ids], rows)
    present = _by_row(list(answer.listed.values()), rows)
    return [dict(compress(zip(ids, own, strict=True), has)) for own, has in zip(numbers, present, strict=True)]


def _checks(checks: Sequence[CheckResult], rows: Index) -> list[list[Record]]:
    records: list[list[Record]] = [[] for _ in rows]
    for check in checks:
        criterion, made = check.criterion, np.flatnonzero(check.made[rows])
        part, load_case = (place.id if place else None for place in (criterion.part, criterion.load_case))
        id, unit, topic = criterion.id, criterion.unit.en, criterion.topic.id
        columns = (check.demand, check.limit, check.utilisation, check.failed)
        for at, demand, limit, used, failed in zip(
            made.tolist(), *(column[rows[made]].tolist() for column in columns), strict=True
        ):
            records[at].append(
                {
                    "id": id,
                    "demand": demand,
                    "limit": limit,
                    "unit": unit,
                    "utilisation": used,
                    "ok": not failed,
                    "part": part,
                    "load_case": load_case,
                    "topic": topic,
                }
            )
    return records


def _tables(answer: AnalysisResult, row: int) -> dict[str, Rows]:
    def plain(cell: float | str | None) -> float | str | None:
        return cell if cell is None or isinstance(cell, str) else float(cell)

    tables = {name: make(answer.evaluator, row) for name, make in answer.analysis.tables.items() if answer.good[row]}
    return {
        name: [{str(column): plain(cell) for column, cell in line.items()} for line in lines]
        for name, lines in tables.items()
        if lines
    }


def _results(outcome: BatchOutcome, answer: AnalysisResult, rows: Index, lang: Lang, explain: bool) -> Iterator[Record]:
    """Yield one analysis's record for each of these rows."""
    labels, governing = outcome.cases.labels, [*(check.criterion.id for check in answer.checks), None]
    own_parts = {check.criterion.part for check in answer.checks}
    parts = {part.id: verdicts for part, verdicts in outcome.part_verdicts.items() if part in own_parts}
    codes = _by_row([answer.status, outcome.verdict, answer.governing, *parts.values()], rows)
    for row, values, checks, (status, verdict, governs, *of_parts) in zip(
        rows.tolist(), _values(answer, rows), _checks(answer.checks, rows), codes, strict=True
    ):
        steps = workings(CaseResult(outcome, row), answer, lang) if explain else []
        yield {
            "file": labels.files[row],
            "case": labels.names[row],
            "command": answer.analysis.command,
            "status": STATUSES[status],
            "values": values,
            "checks": checks,
            "governing": governing[governs],
            "warnings": notice_records(answer.warnings(row), lang),
            "notes": notice_records(answer.notes_with_omissions(row), lang),
            "omitted": {id: text(lang) for id, text in answer.omitted(row).items()},
            "errors": [error_record(fault, lang) for fault in answer.faults(row)],
            "tables": _tables(answer, row),
            "carried": {str(header): cells[row] for header, cells in labels.carried.items()},
            "working": [step.model_dump() for step in steps],
            "verdict": VERDICTS[verdict],
            "sections": {part: VERDICTS[code] for part, code in zip(parts, of_parts, strict=True) if code >= 0},
            "not_checked": list(dict.fromkeys(omission.id for omission in answer.omissions(row))),
        }


def result_records(outcome: BatchOutcome, lang: Lang, explain: bool) -> Iterator[Record]:
    """Yield a record for each analysis of each case, case by case."""
    for start in range(0, outcome.cases.size, _ROWS_AT_ONCE):
        found: list[tuple[int, Record]] = []
        for answer in outcome.answers:
            rows = start + np.flatnonzero(answer.ran[start : start + _ROWS_AT_ONCE])
            if len(rows):
                found += zip(rows.tolist(), _results(outcome, answer, rows, lang, explain), strict=True)
        yield from (record for _, record in sorted(found, key=lambda pair: pair[0]))
