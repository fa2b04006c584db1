"""A case as the `Result`s that JSON and the API give."""

from collections.abc import Iterator

from ...engine.outcome import STATUSES, CheckResult
from ...model.faults import Fault
from ...model.results import Check, Error, Notice, Result
from ...model.text import Lang
from ..working.explain import workings
from .case_result import CaseResult


def error_of(fault: Fault, lang: Lang) -> Error:
    return Error(file=fault.place.file, key=fault.place.key, line=fault.place.line, message=fault.text(lang))


def _check(check: CheckResult, row: int) -> Check:
    demand, limit, used = (float(column[row]) for column in (check.demand, check.limit, check.utilisation))
    ok = not check.failed[row]
    return Check(id=check.criterion.id, demand=demand, limit=limit, unit=check.unit.en, utilisation=used, ok=ok)


def results_of(case: CaseResult, lang: Lang, explain: bool) -> Iterator[Result]:
    row, evaluator = case.row, case.outcome.evaluator
    for answer in case.answers:
        tables = {name: make(evaluator, row) for name, make in answer.analysis.tables.items() if answer.good[row]}
        governing = int(answer.governing[row])
        yield Result(
            file=case.file,
            case=case.name,
            command=answer.analysis.command,
            status=STATUSES[int(answer.status[row])],
            values={id: float(evaluator[id][row]) for id, cases in answer.listed.items() if cases[row]},
            checks=[_check(check, row) for check in answer.checks if check.made[row]],
            governing=answer.checks[governing].criterion.id if governing >= 0 else None,
            warnings=[Notice(code=code, message=text(lang)) for code, text in answer.warnings(row)],
            notes=[Notice(code=code, message=text(lang)) for code, text in answer.notes(row)],
            omitted={id: text(lang) for id, text in answer.omitted(row).items()},
            errors=[error_of(fault, lang) for fault in answer.faults(row)],
            tables={name: rows for name, rows in tables.items() if rows},
            carried={header: cells[row] for header, cells in case.outcome.cases.labels.carried.items()},
            working=workings(answer, row, lang) if explain else [],
        )
