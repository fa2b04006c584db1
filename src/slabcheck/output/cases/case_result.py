"""One case of a batch, picked out of the columns."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.conditions import Condition
from ...engine.outcome import STATUSES, VERDICTS, AnalysisResult, BatchOutcome, CheckResult
from ...engine.placement import Part
from ...engine.remarks import Message
from ...engine.sources import Source, cited
from ...model.bars import Bars
from ...model.outcomes import Command, Rows, Status, Verdict
from ...model.text import Text


class CaseResult(NamedTuple):
    """The input, values, checks and messages of the case in one row of a batch."""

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
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.outcome.verdict[self.row])]

    @property
    def part_verdicts(self) -> dict[Part, Verdict]:
        """The parts that it has, each with its verdict."""
        codes = ((part, int(verdicts[self.row])) for part, verdicts in self.outcome.part_verdicts.items())
        return {part: VERDICTS[code] for part, code in codes if code >= 0}

    @property
    def bridge_name(self) -> str | None:
        """The name at the top of its file, which a case's own name replaces."""
        layer, rows = self.outcome.cases.stack[0]
        return layer.columns["name"].value(int(rows[self.row])) if "name" in layer.columns else None

    @property
    def warnings(self) -> list[Message]:
        return self.outcome.warnings(self.row)

    @property
    def notes(self) -> list[Message]:
        return list(dict.fromkeys(note for answer in self.answers for note in answer.notes(self.row)))

    @property
    def failed_checks(self) -> list[CheckResult]:
        return [check for check in self.outcome.checks if check.failed[self.row]]

    @property
    def failing_warnings(self) -> list[Message]:
        """Its warnings, if it is they that make it NG, as under --strict."""
        return self.warnings if self.status == "ng" and not self.failed_checks else []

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

    def bars(self, keys: Sequence[str]) -> Bars | None:
        """Those under the first of these keys that it gives. None if that is an area."""
        first = next((value for path in keys if (value := self.given(path)) is not None), None)
        return first if isinstance(first, Bars) else None

    def cited(self, source: Source) -> Text:
        """A source in words. A rule that the office has confirmed is cited by its clause, and any other with a †."""
        return cited(source, self.outcome.evaluator.clauses(self.row))

    def is_unconfirmed(self, source: Source) -> bool:
        """Whether a source has a rule that is marked † for this case."""
        return self.outcome.evaluator.is_unconfirmed(source, self.row)

    def meets(self, when: Condition) -> bool:
        return bool(when(self.outcome.evaluator)[self.row])

    def number(self, name: str | float) -> float:
        """Any quantity, also one that is no result of this case. A constant is itself, and −0 is 0."""
        return float(self.outcome.evaluator[name][self.row] if isinstance(name, str) else name) + 0.0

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
