"""One case of a batch, picked out of the columns."""

from collections.abc import Iterator
from typing import NamedTuple

from ...engine.answer import STATUSES, Answer, Outcome, Verdicts
from ...engine.conditions import When
from ...model.results import Command, Rows, Status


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
