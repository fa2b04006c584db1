"""`design --size`: the lightest bars that pass `check`, and the thickness where none is given."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...analyses import design
from ...analyses.design.parts import LAYERED
from ...analyses.design.remarks import USUAL_SIZES
from ...engine.conditions import Condition, custom_test, known
from ...engine.declare import Criterion, Quantity, Remark, ResultGroup, lookup
from ...engine.outcome import BatchOutcome
from ...formulas.number import Floats
from ...model.bars import DEFORMED, Size
from ...model.cases import Cases, InputLayer
from ...model.columns import Index
from ...model.text import Text, joined
from ...reading.values.validation import validate
from ..single import analyse
from .search import Sizing, lightest, thinnest
from .trials import DEPTHS, SPACINGS, THICKNESS, Trials

SIZES = (*USUAL_SIZES, DEFORMED["D25"])
_STAND_IN = 300.0
"""mm. Where the thickness is to be found, the rest of the input is first checked at this one."""
_CASES_AT_ONCE = 500

_NO_BARS = Text(
    "No bars pass. The nearest are shown, and are stopped by: {}. {}",
    "照査を満足する配筋がありません。最も近い配筋を示します。満足しない照査: {}。{}",
)
_THICKER = Text("The least thickness that would do is {:g} mm.", "床版厚を {:g} mm 以上にすれば配筋できます。")
_HOPELESS = Text("No greater thickness mends that.", "床版を厚くしても解消しません。")


class _Sized:
    """Each case's bars, the thickness that it is shown at, and the least one at which bars pass if that was sought."""

    def __init__(self, cases: Cases, sizes: Sequence[Size]) -> None:
        self.trials = Trials(cases, sorted(sizes, key=lambda size: size.area))
        usual = np.flatnonzero([size in USUAL_SIZES for size in self.trials.sizes])
        self._tiers = [*([usual] if 0 < len(usual) < len(sizes) else []), np.arange(len(sizes))]
        # A depth or a dead load belongs to one thickness, so beside either the thickness is missing, not free.
        self._free = ~cases.has(THICKNESS, *DEPTHS, "slab.dead_load_kn_m2")
        self.thickness = np.where(self._free, _STAND_IN, self.trials.thickness)
        self.least = np.full(cases.size, np.nan)
        self.sizings = [Sizing(np.full(len(LAYERED), len(SPACINGS) - 1), [])] * cases.size
        self.sound = np.flatnonzero(BatchOutcome.of(self.cases(), design.ANALYSIS).answers[0].good)
        for start in range(0, len(self.sound), _CASES_AT_ONCE):
            self._search(self.sound[start : start + _CASES_AT_ONCE])

    def _without_bars(self, rows: Index) -> Index:
        return rows[[not self.sizings[row].candidates for row in rows]]

    def _search(self, rows: Index) -> None:
        for sizes in self._tiers:
            left = self._without_bars(rows)
            for row, (thickness, sizing) in thinnest(self.trials, left[self._free[left]], sizes).items():
                self.thickness[row] = self.least[row] = thickness
                self.sizings[row] = sizing._replace(
                    candidates=[{"thickness_mm": thickness, **candidate} for candidate in sizing.candidates]
                )
            left = self._without_bars(left[~self._free[left]] if sizes is not self._tiers[-1] else left)
            for row, sizing in zip(left, lightest(self.trials, left, self.thickness[left], sizes), strict=True):
                self.sizings[row] = sizing
        left = self._without_bars(rows[~self._free[rows]])
        for row, (thickness, _) in thinnest(self.trials, left, self._tiers[-1]).items():
            self.least[row] = thickness

    def _choices(self, rows: Index) -> Index:
        return np.array([self.sizings[row].choice for row in rows])

    def cases(self) -> Cases:
        own, everyone = self.trials.cases, np.arange(self.trials.cases.size)
        weighed = {path: column for path, column in own.columns.items() if path == "traffic.axle_file"}
        bars = self.trials.layer(everyone, self._choices(everyone), self.thickness)
        return validate(own.take(everyone, (InputLayer(own.size, weighed, own.place), everyone), bars))

    def obstacles(self) -> dict[int, list[Criterion]]:
        """For each case without bars, the checks that its nearest bars fail."""
        rows, failed = self._without_bars(self.sound), list[list[Criterion]]()
        for outcome in self.trials.judged(rows, self._choices(rows), self.thickness[rows], whole=True):
            failed += [[v.criterion for v in outcome.checks if v.failed[at]] for at in range(outcome.cases.size)]
        return {row: criteria for row, criteria in zip(rows.tolist(), failed, strict=True) if criteria}


def _among(rows: Sequence[int]) -> Condition:
    return custom_test(lambda values: np.isin(np.arange(values.cases.size), rows))


def _no_bars(obstacles: dict[int, list[Criterion]], least: Floats) -> list[Remark]:
    told: dict[Text, list[int]] = {}
    for row, criteria in obstacles.items():
        mend = _HOPELESS if np.isnan(least[row]) else _THICKER.fill(least[row])
        labels = joined((criterion.label for criterion in criteria), Text("; ", "、"))
        told.setdefault(_NO_BARS.fill(labels, mend), []).append(row)
    return [Remark("no_bars_pass", _among(rows), text) for text, rows in told.items()]


def _beyond_bending(obstacles: dict[int, list[Criterion]]) -> list[Criterion]:
    """The checks of punching and fatigue that stop some case. They are shown with its design, which so is NG."""
    bending, stopped = {criterion.id for criterion in design.ANALYSIS.criteria}, dict[Criterion, list[int]]()
    for row, criteria in obstacles.items():
        for criterion in (criterion for criterion in criteria if criterion.id not in bending):
            stopped.setdefault(criterion, []).append(row)
    return [criterion._replace(when=_among(rows)) for criterion, rows in stopped.items()]


def size(cases: Cases, sizes: Sequence[Size], strict: bool) -> BatchOutcome:
    """The design of each case with the bars that were found for it."""
    sized = _Sized(cases, sizes)
    obstacles = sized.obstacles()
    least = Quantity(
        id="least_thickness_mm",
        symbol="t_req",
        label=Text("Least thickness at which bars pass", "配筋できる最小の床版厚"),
        rules=[lookup(lambda _: sized.least, how=Text("by search, in steps of 10 mm", "10 mm 刻みの探索による"))],
    )
    analysis = replace(
        design.ANALYSIS,
        results=(*design.ANALYSIS.results, ResultGroup((least,), known(least))),
        criteria=(*design.ANALYSIS.criteria, *_beyond_bending(obstacles)),
        warnings=(*_no_bars(obstacles, sized.least), *design.ANALYSIS.warnings),
        tables={"candidates": lambda _, row: sized.sizings[row].candidates},
    )
    return analyse(sized.cases(), analysis, strict)
