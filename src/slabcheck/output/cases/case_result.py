"""One case of a batch, picked out of the columns."""

from collections.abc import Iterator
from typing import NamedTuple

from ...engine.conditions import Condition
from ...engine.outcome import STATUSES, AnalysisResult, BatchOutcome, CheckResult
from ...model.results import Command, Rows, Status


class CaseResult(NamedTuple):
    outcome: BatchOutcome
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
    def answers(self) -> list[AnalysisResult]:
        return [answer for answer in self.outcome.answers if answer.ran[self.row]]

    @property
    def commands(self) -> list[Command]:
        """The analyses that gave results."""
        return [answer.analysis.command for answer in self.outcome.answers if answer.good[self.row]]

    @property
    def checks(self) -> list[CheckResult]:
        return [check for check in self.outcome.checks if check.made[self.row]]

    @property
    def governing(self) -> CheckResult | None:
        position = int(self.outcome.governing[self.row])
        return self.outcome.checks[position] if position >= 0 else None

    def given(self, path: str) -> object:
        return self.outcome.cases.value(path, self.row)

    def meets(self, when: Condition) -> bool:
        return bool(when(self.outcome.evaluator)[self.row])

    def number(self, name: str) -> float:
        """Any quantity, also one that is no result of this case."""
        return float(self.outcome.evaluator[name][self.row])

    def value(self, name: str) -> float | None:
        """A result, or a number of the input."""
        values = self.outcome.evaluator[name] if "." in name else self.outcome.values.get(name)
        value = None if values is None else float(values[self.row])
        return value if value == value else None

    def table(self, name: str) -> Rows:
        makers = (a.analysis.tables[name] for a in self.answers if a.good[self.row] and name in a.analysis.tables)
        return next((make(self.outcome.evaluator, self.row) for make in makers), [])


def each(outcome: BatchOutcome) -> Iterator[CaseResult]:
    return (CaseResult(outcome, row) for row in range(outcome.cases.size))
