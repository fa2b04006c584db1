"""`design --size`: the lightest bars that pass `check`, and the thickness where none is given."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...analyses import design
from ...analyses.design.limits import MIN_THICKNESS
from ...analyses.design.parts import BAR_LAYERS
from ...analyses.design.remarks import USUAL_SIZES
from ...analyses.slab.geometry import DECK, PRESTRESSED
from ...engine.conditions import Condition, custom_test, known
from ...engine.declare import Criterion, Quantity, ResultGroup
from ...engine.outcome import BatchOutcome
from ...engine.remarks import Remark, remark
from ...engine.rules import lookup
from ...formulas.number import Floats
from ...model.bars import DEFORMED, Size
from ...model.cases import Cases, InputLayer
from ...model.columns import Index
from ...model.keys import KEYS
from ...model.outcomes import Rows
from ...model.text import Text, joined
from ...reading.values.validation import validate
from ..single import analyse
from .search import STEP, Sizing, least_haunch, lightest, thinnest
from .trials import DEPTHS, SPACINGS, THICKNESS, Trials

SIZES = (*USUAL_SIZES, DEFORMED["D25"])
_STAND_IN = 300.0
"""mm. Where the thickness is to be found, the rest of the input is first checked at this one."""
_CASES_AT_ONCE = 500
_WITHIN_A_BRIDGE = ("slab.zone", "impact.", "rebar.")
"""The keys in which the cases of one bridge may differ."""

_NO_BARS = Text(
    "No bars pass. The nearest are shown, and are stopped by: {}. {}",
    "照査を満足する配筋がない。最も近い配筋を示す。満足しない照査: {}。{}",
)
_THICKER = Text("The least thickness that would do is {:g} mm.", "床版厚を {:g} mm 以上にすれば配筋できる。")
_HOPELESS = Text("No greater thickness mends that.", "床版を厚くしても解消しない。")
_DEEPER = Text(
    "With a haunch of {:g} mm, a thickness of {:g} mm would do.",
    "ハンチ高を {:g} mm にすれば、床版厚 {:g} mm で配筋できる。",
)
_ONE_THICKNESS = Text(
    "This case alone would do with {:g} mm. It has the thickness that another case of the same bridge needs.",
    "このケースだけなら床版厚は {:g} mm で足りる。同じ橋の他のケースに必要な床版厚にそろえた。",
)
_NOT_PRESTRESSED = remark(
    "prestress.force_kn",
    PRESTRESSED,
    "--size is for RC slabs. To find the tendons of a PC slab, use --vary prestress.spacing_mm=200:500:25.",
    "--size は RC 床版用である。PC 鋼材の間隔は --vary prestress.spacing_mm=200:500:25 のようにして探す。",
)
_DESIGN = replace(design.ANALYSIS, refuses=(_NOT_PRESTRESSED, *design.ANALYSIS.refuses))


def _bridges(cases: Cases, rows: Index) -> list[Index]:
    """These cases, in groups that are one bridge: of one file, and alike but for their zone, joint and bars."""
    paths = [
        path
        for path in cases.columns
        if not path.startswith(_WITHIN_A_BRIDGE) and not (path in KEYS and KEYS[path].kind == "text")
    ]
    groups: dict[tuple[str, ...], list[int]] = {}
    for row in rows.tolist():
        groups.setdefault((cases.labels.files[row], *(repr(cases.value(path, row)) for path in paths)), []).append(row)
    return [np.array(group) for group in groups.values()]


class _Sized:
    """Each case's bars, the thickness that it is shown at, and the least one at which bars pass if that was sought."""

    def __init__(self, cases: Cases, sizes: Sequence[Size], spacings: Sequence[float]) -> None:
        self.trials = Trials(cases, sorted(sizes, key=lambda size: size.area), sorted(spacings))
        usual = np.flatnonzero([size in USUAL_SIZES for size in self.trials.sizes])
        self._tiers = [*([usual] if 0 < len(usual) < len(sizes) else []), np.arange(len(sizes))]
        # A depth or a dead load belongs to one thickness, so beside either the thickness is missing, not free.
        self._free = ~cases.has(THICKNESS, *DEPTHS, "slab.dead_load_kn_m2")
        self.thickness = np.where(self._free, _STAND_IN, self.trials.thickness)
        self.least = np.full(cases.size, np.nan)
        self.sizings = [Sizing(np.full(len(BAR_LAYERS), len(spacings) - 1), [])] * cases.size
        self.notes: dict[tuple[str, Text], list[int]] = {}
        """By their codes and words, with their cases."""
        self.sound = np.flatnonzero(BatchOutcome.of(self.cases(), _DESIGN).answers[0].good)
        free = self.sound[self._free[self.sound]]
        for some in _in_batches(free):
            self._find_thickness(some)
        bridges = _bridges(cases, free[~np.isnan(self.least[free])])
        for some in _in_batches(np.concatenate([self.sound[~self._free[self.sound]], self._share_thickness(bridges)])):
            self._find_bars(some)
        self._try_haunches(bridges)

    def _without_bars(self, rows: Index) -> Index:
        return rows[[not self.sizings[row].candidates for row in rows]]

    def _find_thickness(self, rows: Index) -> None:
        for sizes in self._tiers:
            for row, (thickness, sizing) in thinnest(self.trials, self._without_bars(rows), sizes).items():
                self.thickness[row] = self.least[row] = thickness
                self.sizings[row] = sizing
        left = self._without_bars(rows)
        for row, nearest in zip(left, lightest(self.trials, left, self.thickness[left], self._tiers[-1]), strict=True):
            self.sizings[row] = nearest

    def _share_thickness(self, bridges: list[Index]) -> Index:
        """Give each bridge the greatest thickness that a case of it needs. Returns the cases that so need new bars."""
        thickened = []
        for rows in bridges:
            for row in rows[self.least[rows] < self.least[rows].max()].tolist():
                self.notes.setdefault(("one_thickness", _ONE_THICKNESS.fill(self.least[row])), []).append(row)
                self.thickness[row], self.sizings[row] = (
                    self.least[rows].max(),
                    self.sizings[row]._replace(candidates=[]),
                )
                thickened.append(row)
        return np.array(thickened, np.intp)

    def _find_bars(self, rows: Index) -> None:
        for sizes in self._tiers:
            left = self._without_bars(rows)
            for row, sizing in zip(left, lightest(self.trials, left, self.thickness[left], sizes), strict=True):
                self.sizings[row] = sizing
        left = self._without_bars(rows[~self._free[rows]])
        for row, (thickness, _) in thinnest(self.trials, left, self._tiers[-1]).items():
            self.least[row] = thickness

    def _try_haunches(self, bridges: list[Index]) -> None:
        """Say where a greater haunch would keep a deck at its given thickness, or at the least that the rule allows."""
        if not (deck := DECK(self.trials.evaluator)).any():
            return
        thinner = np.where(self._free, np.ceil(self.trials.evaluator[MIN_THICKNESS] / STEP) * STEP, self.thickness)
        groups = [rows for rows in bridges if deck[rows[0]] and thinner[rows[0]] < self.thickness[rows[0]]]
        groups += [np.array([row]) for row in self._without_bars(self.sound) if deck[row] and not self._free[row]]
        haunches: dict[int, float] = {}
        for some in _in_batches(np.concatenate([np.zeros(0, np.intp), *groups])):
            haunches |= least_haunch(self.trials, some, thinner[some], self._tiers[0])
        for rows in (rows.tolist() for rows in groups):
            if all(row in haunches for row in rows):
                words = _DEEPER.fill(max(haunches[row] for row in rows), thinner[rows[0]])
                self.notes.setdefault(("greater_haunch", words), []).extend(rows)

    def _choices(self, rows: Index) -> Index:
        return np.array([self.sizings[row].choice for row in rows])

    def candidates(self, row: int) -> Rows:
        found = {"thickness_mm": float(self.thickness[row])} if self._free[row] else {}
        return [{**found, **candidate} for candidate in self.sizings[row].candidates]

    def cases(self) -> Cases:
        own, everyone = self.trials.cases, np.arange(self.trials.cases.size)
        files = {path: column for path, column in own.columns.items() if path in KEYS and KEYS[path].kind == "path"}
        bars = self.trials.layer(everyone, self._choices(everyone), self.thickness)
        return validate(own.take(everyone, (InputLayer(own.size, files, own.place), everyone), bars))

    def obstacles(self) -> dict[int, list[Criterion]]:
        """For each case without bars, the checks that its nearest bars fail."""
        rows, failed = self._without_bars(self.sound), list[list[Criterion]]()
        for outcome in self.trials.judged(rows, self._choices(rows), self.thickness[rows], whole=True):
            failed += [[c.criterion for c in outcome.checks if c.failed[at]] for at in range(outcome.cases.size)]
        return {row: criteria for row, criteria in zip(rows.tolist(), failed, strict=True) if criteria}


def _in_batches(rows: Index) -> list[Index]:
    return [rows[start : start + _CASES_AT_ONCE] for start in range(0, len(rows), _CASES_AT_ONCE)]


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
    bending = {criterion.id for criterion in design.ANALYSIS.criteria}
    stopped: dict[str, tuple[Criterion, list[int]]] = {}
    for row, criteria in obstacles.items():
        for criterion in (criterion for criterion in criteria if criterion.id not in bending):
            stopped.setdefault(criterion.id, (criterion, []))[1].append(row)
    return [criterion._replace(when=_among(rows)) for criterion, rows in stopped.values()]


def size(cases: Cases, sizes: Sequence[Size], strict: bool, spacings: Sequence[float] = SPACINGS) -> BatchOutcome:
    """The design of each case with the bars that were found for it."""
    sized = _Sized(cases, sizes, spacings)
    obstacles = sized.obstacles()
    least = Quantity(
        id="least_thickness_mm",
        symbol="t_req",
        label=Text("Least thickness at which bars pass", "配筋できる最小の床版厚"),
        rules=[lookup(lambda _: sized.least, how=Text("by search, in steps of 10 mm", "10 mm 刻みの探索による"))],
    )
    analysis = replace(
        _DESIGN,
        results=(*_DESIGN.results, ResultGroup((least,), known(least))),
        criteria=(*_DESIGN.criteria, *_beyond_bending(obstacles)),
        warnings=(*_no_bars(obstacles, sized.least), *_DESIGN.warnings),
        notes=(*(Remark(code, _among(rows), text) for (code, text), rows in sized.notes.items()), *_DESIGN.notes),
        tables={"candidates": lambda _, row: sized.candidates(row)},
    )
    return analyse(sized.cases(), analysis, strict)
