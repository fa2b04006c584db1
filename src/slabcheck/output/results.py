"""One case of a batch, picked out of the columns."""

from collections.abc import Iterator
from typing import NamedTuple

from ..analyses.engine.answer import STATUSES, Answer, Outcome, Verdicts
from ..analyses.engine.declare import When
from ..model.faults import Fault
from ..model.results import Check, Command, Error, Notice, Result, Rows, Status
from ..model.text import Lang


class Shown(NamedTuple):
    outcome: Outcome
    row: int

    @property
    def name(self) -> str:
        return self.outcome.cases.labels.names[self.row]

    @property
    def file(self) -> str:
        return self.outcome.cases.labels.files[self.row]

    @property
    def status(self) -> Status:
        return STATUSES[int(self.outcome.status[self.row])]

    @property
    def answers(self) -> list[Answer]:
        return [answer for answer in self.outcome.answers if answer.ran[self.row]]

    @property
    def commands(self) -> list[Command]:
        """The analyses that gave results."""
        return [answer.analysis.command for answer in self.outcome.answers if answer.good[self.row]]

    @property
    def verdicts(self) -> list[Verdicts]:
        return [verdicts for verdicts in self.outcome.verdicts if verdicts.made[self.row]]

    @property
    def governing(self) -> Verdicts | None:
        position = int(self.outcome.governing[self.row])
        return self.outcome.verdicts[position] if position >= 0 else None

    def given(self, path: str) -> object:
        return self.outcome.cases.value(path, self.row)

    def meets(self, when: When) -> bool:
        return bool(when(self.outcome.sheet)[self.row])

    def number(self, name: str) -> float:
        """Any quantity, also one that is no result of this case."""
        return float(self.outcome.sheet[name][self.row])

    def value(self, name: str) -> float | None:
        """A result, or a number of the input."""
        values = self.outcome.sheet[name] if "." in name else self.outcome.values.get(name)
        value = None if values is None else float(values[self.row])
        return value if value == value else None

    def table(self, name: str) -> Rows:
        makers = (a.analysis.tables[name] for a in self.answers if a.good[self.row] and name in a.analysis.tables)
        return next((make(self.outcome.sheet, self.row) for make in makers), [])


def each(outcome: Outcome) -> Iterator[Shown]:
    return (Shown(outcome, row) for row in range(outcome.cases.size))


def error_of(fault: Fault, lang: Lang) -> Error:
    return Error(file=fault.place.file, key=fault.place.key, line=fault.place.line, message=fault.text(lang))


def _check(verdicts: Verdicts, row: int) -> Check:
    demand, limit, used = (float(column[row]) for column in (verdicts.demand, verdicts.limit, verdicts.utilisation))
    ok = not verdicts.failed[row]
    return Check(id=verdicts.criterion.id, demand=demand, limit=limit, unit=verdicts.unit.en, utilisation=used, ok=ok)


def results_of(case: Shown, lang: Lang, explain: bool) -> Iterator[Result]:
    row, sheet = case.row, case.outcome.sheet
    for answer in case.answers:
        working = []
        if explain:
            from .explain import workings

            working = workings(answer, row, lang)
        tables = {name: make(sheet, row) for name, make in answer.analysis.tables.items() if answer.good[row]}
        governing = int(answer.governing[row])
        yield Result(
            file=case.file,
            case=case.name,
            command=answer.analysis.command,
            status=STATUSES[int(answer.status[row])],
            values={id: float(sheet[id][row]) for id, cases in answer.listed.items() if cases[row]},
            checks=[_check(verdicts, row) for verdicts in answer.verdicts if verdicts.made[row]],
            governing=answer.verdicts[governing].criterion.id if governing >= 0 else None,
            warnings=[Notice(code=code, message=text(lang)) for code, text in answer.warnings(row)],
            notes=[Notice(code=code, message=text(lang)) for code, text in answer.notes(row)],
            omitted={id: text(lang) for id, text in answer.omitted(row).items()},
            errors=[error_of(fault, lang) for fault in answer.faults(row)],
            tables={name: rows for name, rows in tables.items() if rows},
            carried={header: cells[row] for header, cells in case.outcome.cases.labels.carried.items()},
            working=working,
        )
