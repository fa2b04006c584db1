"""What is known only when a run ends: its totals, group means and statistics."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..analyses import topics
from ..analyses.specimens import FAILED_IN_STEPS, RUN_OUT
from ..engine.outcome import ERROR, NG, VERDICTS, AnalysisResult, BatchOutcome
from ..formulas.number import Floats
from ..model.columns import Index
from ..model.faults import Fault, Place
from ..model.outcomes import Command, Verdict
from ..model.series import Fit, Group, Statistic
from ..model.sources import TableAccount
from ..model.text import Text
from .ranking import Ranking

_NO_GROUP = Text(
    "No case of this run is in the group {}. Check its name.",
    "グループ {} のケースがありません。名前を確認してください。",
)
_TWO_BASELINES = Text("The group {} already has the baseline {}.", "グループ {} の baseline は既に {} です。")


def checks_made(outcome: BatchOutcome) -> Index:
    made: Index = np.sum([np.zeros(outcome.cases.size, bool), *(v.made for v in outcome.checks)], axis=0)
    return made


class _Scatter(NamedTuple):
    """The count, the mean and the sum of squared deviations of the values so far."""

    size: int = 0
    mean: float = 0.0
    squares: float = 0.0

    def plus(self, values: Floats) -> "_Scatter":
        """Merges sums of squared deviations, which keep their digits where sums of squares would not."""
        size, shift = self.size + len(values), float(values.mean()) - self.mean
        squares = self.squares + float(values.var()) * len(values) + shift**2 * self.size * len(values) / size
        return _Scatter(size, self.mean + shift * len(values) / size, squares)


class _GroupTotals:
    """The sum of each id over those of a group's cases that have it."""

    def __init__(self) -> None:
        self.cases = 0
        self.counts: Counter[str] = Counter()
        self._sums: defaultdict[str, float] = defaultdict(float)

    def add(self, ids: Iterable[str], values: Floats) -> None:
        """`values` has a row for each id and a column for each case, with NaN for none."""
        self.cases += values.shape[1]
        counts, sums = (~np.isnan(values)).sum(axis=1).tolist(), np.nansum(values, axis=1).tolist()
        for id, count, total in zip(ids, counts, sums, strict=True):
            if count:
                self.counts[id] += count
                self._sums[id] += total

    def means(self) -> dict[str, float]:
        return {id: total / self.counts[id] for id, total in self._sums.items()}


def _values_for_means(answer: AnalysisResult) -> Floats:
    """Return a row for each listed id and a column for each case, with NaN where the case enters no mean."""
    evaluator = answer.evaluator
    finished, failed = ~RUN_OUT(evaluator), FAILED_IN_STEPS(evaluator)
    rows = []
    for id, cases in answer.listed.items():
        counted = failed if evaluator.quantities[id].topic is topics.TESTED_LIFE else finished
        rows.append(np.where(cases & counted, evaluator[id], np.nan))
    return np.array(rows)


class Summary:
    """Collects the totals, group means and statistics of a run, a batch at a time."""

    def __init__(self, means: bool = True) -> None:
        """`means` can be off for an output that has no groups."""
        self.verdicts: Counter[Verdict] = Counter()
        self.commands: Counter[Command] = Counter()
        self.warnings: Counter[str] = Counter()
        self.fit: Fit | None = None
        self.sources: list[TableAccount] = []
        self.ranking: Ranking | None = None
        self._means, self._fit_fails = means, False
        self._ratios: dict[str, _Scatter] = {}
        self._totals: dict[tuple[str, Command], _GroupTotals] = {}
        self._groups: set[str] = set()
        self._baselines: dict[str, tuple[str, Place]] = {}
        self._faults: list[Fault] = []

    def add(self, outcome: BatchOutcome) -> None:
        counts = np.bincount(outcome.verdict, minlength=len(VERDICTS)).tolist()
        self.verdicts.update(dict(zip(VERDICTS, counts, strict=True)))
        self.commands.update({a.analysis.command: int(a.good.sum()) for a in outcome.answers if a.good.any()})
        self.warnings.update({code: int(cases.sum()) for code, cases in outcome.warning_codes.items()})
        for id, values in outcome.values.items():
            if outcome.evaluator.quantities[id].topic is topics.RATIO_TO_TEST:
                self._ratios[id] = self._ratios.get(id, _Scatter()).plus(values[~np.isnan(values)])
        cases = outcome.cases
        if "group" not in cases.columns:
            return
        members: dict[str, list[int]] = {}
        for row in np.flatnonzero(cases.columns["group"].known).tolist():
            group, baseline = cases.value("group", row), cases.value("baseline", row)
            members.setdefault(group, []).append(row)
            if baseline is not None and group not in self._baselines:
                self._baselines[group] = baseline, cases.place("baseline", row)
            elif baseline is not None and baseline != (first := self._baselines[group][0]):
                self._faults.append(Fault(cases.place("baseline", row), _TWO_BASELINES.fill(group, first)))
        self._groups.update(members)
        for answer in outcome.answers if self._means else ():
            if answer.listed:
                self._add_to_groups(answer, members)

    def _add_to_groups(self, answer: AnalysisResult, members: dict[str, list[int]]) -> None:
        values = _values_for_means(answer)
        for group, rows in members.items():
            if good := [row for row in rows if answer.good[row]]:
                totals = self._totals.setdefault((group, answer.analysis.command), _GroupTotals())
                totals.add(answer.listed, values[:, good])

    def add_fit(self, fit: Fit, strict: bool) -> None:
        """Keep the run's curve. With `strict`, its warnings fail the run, as those of a case do."""
        self.fit, self._fit_fails = fit, strict and bool(fit.warnings)

    def groups(self) -> list[Group]:
        found = []
        for (group, command), totals in self._totals.items():
            baseline = self._baselines[group][0] if group in self._baselines else None
            means, theirs = totals.means(), self._totals.get((baseline or "", command), _GroupTotals()).means()
            found.append(
                Group(
                    group=group,
                    command=command,
                    count=totals.cases,
                    baseline=baseline,
                    values=means,
                    to_baseline={id: mean / theirs[id] for id, mean in means.items() if theirs.get(id)},
                    counts=totals.counts,
                )
            )
        return found

    def statistics(self) -> dict[str, Statistic]:
        return {
            id: Statistic(count=size, mean=mean, variance=squares / size, cov=(squares / size) ** 0.5 / mean)
            for id, (size, mean, squares) in self._ratios.items()
        }

    def faults(self) -> list[Fault]:
        """Return the faults that belong to no single case."""
        unknown = (pair for pair in self._baselines.values() if pair[0] not in self._groups)
        return list(dict.fromkeys([*self._faults, *(Fault(place, _NO_GROUP.fill(name)) for name, place in unknown)]))

    @property
    def computed(self) -> int:
        """The number of cases that had no bad input."""
        return self.verdicts.total() - self.verdicts["error"]

    @property
    def exit_code(self) -> int:
        return ERROR if self.verdicts["error"] or self.faults() else NG * bool(self.verdicts["ng"] or self._fit_fails)
