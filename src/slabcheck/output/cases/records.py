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
    criterion = check.criterion
    return Check(
        id=criterion.id,
        demand=demand,
        limit=limit,
        unit=criterion.unit.en,
        utilisation=used,
        ok=not check.failed[row],
        part=criterion.part.id if criterion.part else None,
        load_case=criterion.load_case.id if criterion.load_case else None,
        topic=criterion.topic.id,
    )


def results_of(case: CaseResult, lang: Lang, explain: bool) -> Iterator[Result]:
    row, evaluator = case.row, case.outcome.evaluator
    for answer in case.answers:
        tables = {name: make(evaluator, row) for name, make in answer.analysis.tables.items() if answer.good[row]}
        governing = int(answer.governing[row])
        own_parts = {check.criterion.part for check in answer.checks}
        yield Result(
            file=case.file,
            case=case.name,
            command=answer.analysis.command,
            status=STATUSES[int(answer.status[row])],
            values={id: float(evaluator[id][row]) for id, cases in answer.listed.items() if cases[row]},
            checks=[_check(check, row) for check in answer.checks if check.made[row]],
            governing=answer.checks[governing].criterion.id if governing >= 0 else None,
            warnings=[Notice(code=w.code, message=w.text(lang)) for w in answer.warnings(row)],
            notes=[Notice(code=n.code, message=n.text(lang)) for n in answer.notes_with_omissions(row)],
            omitted={id: text(lang) for id, text in answer.omitted(row).items()},
            errors=[error_of(fault, lang) for fault in answer.faults(row)],
            tables={name: rows for name, rows in tables.items() if rows},
            carried={header: cells[row] for header, cells in case.outcome.cases.labels.carried.items()},
            working=workings(case, answer, lang) if explain else [],
            verdict=case.verdict,
            sections={part.id: verdict for part, verdict in case.part_verdicts.items() if part in own_parts},
            not_checked=list(dict.fromkeys(omission.id for omission in answer.omissions(row))),
        )
