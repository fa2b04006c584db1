"""What is known only when a run ends: its totals, group means and statistics."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..engine.outcome import ERROR, NG, VERDICTS, AnalysisResult, BatchOutcome
from ..formulas.number import Floats
from ..model.columns import Index
from ..model.faults import Fault, Place
from ..model.results import Command, Fit, Group, Statistic, Verdict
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


class _Moments(NamedTuple):
    size: int = 0
    mean: float = 0.0
    squares: float = 0.0

    def plus(self, values: Floats) -> "_Moments":
        """Merges sums of squared deviations, which keep their digits where sums of squares would not."""
        size, shift = self.size + len(values), float(values.mean()) - self.mean
        squares = self.squares + float(values.var()) * len(values) + shift**2 * self.size * len(values) / size
        return _Moments(size, self.mean + shift * len(values) / size, squares)


class _Tally:
    def __init__(self) -> None:
        self.size = 0
        self.sums: dict[str, float] = {}

    def add(self, size: int, sums: dict[str, float]) -> None:
        """An id that some case lacks has no mean: one over fewer cases would pass for the group's."""
        self.sums = {id: total + sums[id] for id, total in self.sums.items() if id in sums} if self.size else sums
        self.size += size

    def means(self) -> dict[str, float]:
        return {id: total / self.size for id, total in self.sums.items()}


class Summary:
    def __init__(self, means: bool = True) -> None:
        """`means` can be off for an output that has no groups."""
        self.verdicts: Counter[Verdict] = Counter()
        self.commands: Counter[Command] = Counter()
        self.warnings: Counter[str] = Counter()
        self.fit: Fit | None = None
        self.sources: list[TableAccount] = []
        self.ranking: Ranking | None = None
        self._means = means
        self._ratios: dict[str, _Moments] = {}
        self._tallies: dict[tuple[str, Command], _Tally] = {}
        self._groups: set[str] = set()
        self._baselines: dict[str, tuple[str, Place]] = {}
        self._faults: list[Fault] = []

    def add(self, outcome: BatchOutcome) -> None:
        counts = np.bincount(outcome.verdict, minlength=len(VERDICTS)).tolist()
        self.verdicts.update(dict(zip(VERDICTS, counts, strict=True)))
        self.commands.update({a.analysis.command: int(a.good.sum()) for a in outcome.answers if a.good.any()})
        self.warnings.update({code: int(cases.sum()) for code, cases in outcome.warning_codes.items()})
        for id, values in outcome.values.items():
            if id.endswith("_to_test"):
                self._ratios[id] = self._ratios.get(id, _Moments()).plus(values[~np.isnan(values)])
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
                self._tally(answer, members)

    def _tally(self, answer: AnalysisResult, members: dict[str, list[int]]) -> None:
        table = np.array([np.where(cases, answer.evaluator[id], np.nan) for id, cases in answer.listed.items()])
        for group, rows in members.items():
            if good := [row for row in rows if answer.good[row]]:
                sums = zip(answer.listed, table[:, good].sum(axis=1).tolist(), strict=True)
                tally = self._tallies.setdefault((group, answer.analysis.command), _Tally())
                tally.add(len(good), {id: total for id, total in sums if not np.isnan(total)})

    def groups(self) -> list[Group]:
        found = []
        for (group, command), tally in self._tallies.items():
            baseline = self._baselines[group][0] if group in self._baselines else None
            means, theirs = tally.means(), self._tallies.get((baseline or "", command), _Tally()).means()
            ratios = {id: mean / theirs[id] for id, mean in means.items() if theirs.get(id)}
            found.append(
                Group(
                    group=group, command=command, count=tally.size, baseline=baseline, values=means, to_baseline=ratios
                )
            )
        return found

    def statistics(self) -> dict[str, Statistic]:
        return {
            id: Statistic(count=size, mean=mean, variance=squares / size, cov=(squares / size) ** 0.5 / mean)
            for id, (size, mean, squares) in self._ratios.items()
        }

    def faults(self) -> list[Fault]:
        """Those of no single case."""
        unknown = (pair for pair in self._baselines.values() if pair[0] not in self._groups)
        return list(dict.fromkeys([*self._faults, *(Fault(place, _NO_GROUP.fill(name)) for name, place in unknown)]))

    @property
    def exit_code(self) -> int:
        return ERROR if self.verdicts["error"] or self.faults() else NG * bool(self.verdicts["ng"])
