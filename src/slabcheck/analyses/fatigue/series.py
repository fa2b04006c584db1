"""A series of wheel-running tests as points on an S-N diagram, and the curve that is fitted through them."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...engine.conditions import has
from ...engine.declare import Quantity
from ...engine.evaluator import Evaluator
from ...engine.outcome import BatchOutcome
from ...formulas import fatigue as f
from ...formulas.fit import LEAST_SPREAD, FittedLine, Obstacle, fit_line, fit_with_own_slope
from ...formulas.number import Floats
from ...model.outcomes import Rows
from ...model.series import Fit, Notice
from ...model.text import Lang, Text
from ..slab.geometry import WET
from ..specimens import RUN_OUT, TEST_AMPLITUDE, VIBRATED, WHEEL_TESTED
from .curves import ABE, MATSUI, MEASURED_S, POINTS, PWRI, TAKEDA, Method
from .passes import EXPONENT, WHEEL, steps


class StrengthKind(NamedTuple):
    """A strength that S can be taken over, with the published curves that are drawn over it."""

    symbol: str
    s: Quantity
    methods: Sequence[Method]


TESTED_STRENGTH = StrengthKind("Pmax", MEASURED_S, [ABE])
CALCULATED_STRENGTHS = (
    StrengthKind("Ps.max", POINTS[ABE.name].s, [ABE]),
    StrengthKind("Psx", POINTS[MATSUI.name].s, [MATSUI, PWRI]),
    StrengthKind("2Vbc", POINTS[TAKEDA.name].s, [TAKEDA]),
)
STRENGTH_KINDS = {kind.s.id: kind for kind in (TESTED_STRENGTH, *CALCULATED_STRENGTHS)}
"""By the id of their S, in the order in which a fit prefers them."""
_OWN_EXPONENT = has("test.exponent")


class WheelTest(NamedTuple):
    """One specimen's steps, and all that it takes to place them on an S-N diagram."""

    name: str
    group: str | None
    loads: Floats
    passes: Floats
    reference_load: float
    s_at_reference: dict[str, float]
    """By the id of each S that it has."""
    exponent: float
    has_own_exponent: bool
    amplitude: float
    """0 for a steady wheel."""
    wet: bool
    run_out: bool

    @property
    def usual_load(self) -> float:
        """A test at one load stands at that load, and a stepped one at the reference load, as in Abe's paper."""
        return float(self.loads[0]) if self.loads.min() == self.loads.max() else self.reference_load

    def s_at(self, load: float, kind: StrengthKind) -> float:
        return self.s_at_reference[kind.s] * load / self.reference_load

    def passes_at(self, load: float, slope: float | None = None) -> float:
        """Convert the steps to passes of this steady load. A `slope` is the exponent, unless the test has its own."""
        m = self.exponent if slope is None or self.has_own_exponent else slope
        vibration = f.vibration_factor(self.amplitude, m) if self.amplitude else 1
        return float(f.equivalent_step(self.loads, self.passes, load, m).sum() * vibration)


def wheel_test(evaluator: Evaluator, row: int, name: str) -> WheelTest:
    """Pick out the test of one case, which must be `WHEEL_TESTED`."""
    loads, passes = evaluator.once(steps).value(row)
    ratios = {id: float(evaluator[kind.s][row]) for id, kind in STRENGTH_KINDS.items()}
    return WheelTest(
        name=name,
        group=evaluator.cases.value("group", row),
        loads=loads,
        passes=passes,
        reference_load=float(evaluator[WHEEL][row]),
        s_at_reference={id: S for id, S in ratios.items() if not np.isnan(S)},
        exponent=float(evaluator[EXPONENT][row]),
        has_own_exponent=bool(_OWN_EXPONENT(evaluator)[row]),
        amplitude=float(evaluator[TEST_AMPLITUDE][row]) if VIBRATED(evaluator)[row] else 0,
        wet=bool(WET(evaluator)[row]),
        run_out=bool(RUN_OUT(evaluator)[row]),
    )


def having(kind: StrengthKind, tests: Sequence[WheelTest]) -> list[WheelTest]:
    """Return the tests that have this kind of strength."""
    return [test for test in tests if kind.s in test.s_at_reference]


def commonest(kinds: Sequence[StrengthKind], tests: Sequence[WheelTest]) -> StrengthKind:
    """Return the first of the strengths that the most tests have. One diagram never mixes strengths."""
    return max(kinds, key=lambda kind: len(having(kind, tests)))


_OBSTACLES: dict[Obstacle, Text] = {
    "none": Text(
        "No test has both steps to failure and a strength of the same kind.",
        "破壊までの載荷段階と耐力がそろった試験がない。",
    ),
    "few": Text(
        "A free slope needs three failed tests or more.", "傾きを求めるには、破壊した試験が 3 体以上必要である。"
    ),
    "unsolved": Text("The likelihood of these tests has no maximum.", "これらの試験では尤度の最大値が求まらない。"),
    "unsettled": Text(
        "No slope agrees with the equivalent passes that it gives.", "等価走行回数の換算と整合する傾きが求まらない。"
    ),
    "narrow": Text(
        f"The tests' S differ by less than {LEAST_SPREAD - 1:.0%}, too little to determine a slope.",
        f"S 値の幅が {LEAST_SPREAD - 1:.0%} 未満で、傾きを決められない。",
    ),
    "rising": Text(
        "The lives hardly fall as S rises, so they give no slope.",
        "S 値が上がっても寿命がほとんど下がらず、傾きを決められない。",
    ),
    "scattered": Text(
        "The tests scatter so much that the slope cannot be told from none at 95 %.",
        "ばらつきが大きく、傾きが 95 % の水準で有意でない。",
    ),
}
_FIX_THE_SLOPE = Text(" Fix it with --slope, such as --slope 12.7.", "--slope 12.7 のように傾きを固定する必要がある。")
FIT_WARNINGS = {
    "fit_wet_and_dry": Text(
        "The fit pools wet tests ({}) with dry ones ({}). Water shortens life many times over, so fit each apart.",
        "湿潤の試験 {} 体と乾燥の試験 {} 体をまとめて回帰した。水は寿命を大きく縮めるため、別々の回帰が望ましい。",
    ),
    "fit_leaves_out": Text("The fit leaves out the tests that have no {}: {}.", "{} のない試験は回帰から除いた: {}。"),
}
FIT_NOTES = {
    "fit_strength": Text(
        "S is taken over {0} for every test, as only {2} of the {3} have {1}.",
        "{1} のある試験は {3} 体のうち {2} 体のため、S 値はすべて {0} に対する値とした。",
    ),
    "fit_stepped": Text(
        "A stepped test stands at its own last load. Its steps are converted with the fitted m, by iteration, "
        "unless it gives test.exponent.",
        "階段状載荷は各試験の最終荷重に換算した。換算の指数は、test.exponent がなければ、反復で求めた回帰の m である。",
    ),
}
_MOST_NAMED = 10


def _fitted(tests: Sequence[WheelTest], kind: StrengthKind, slope: float | None) -> tuple[FittedLine | Obstacle, Rows]:
    """Fit the line, and list the points that it went through."""
    # Far from its own loads, a converted test would only echo the exponent that converted it.
    loads = [float(test.loads[-1]) if slope is None else test.usual_load for test in tests]
    S = np.array([test.s_at(load, kind) for test, load in zip(tests, loads, strict=True)])
    run_outs = np.array([test.run_out for test in tests], bool)

    def lives(m: float | None) -> Floats:
        return np.array([test.passes_at(load, m) for test, load in zip(tests, loads, strict=True)])

    line = fit_with_own_slope(S, lives, run_outs) if slope is None else fit_line(S, lives(slope), slope, run_outs)
    N = lives(line.m if isinstance(line, FittedLine) else slope)
    points: Rows = [
        {
            "case": test.name,
            "s": ratio,
            "passes": life,
            "runout": float(test.run_out),
            "load_kn": load,
            "wet": float(test.wet),
            "group": test.group,
        }
        for test, load, ratio, life in zip(tests, loads, S.tolist(), N.tolist(), strict=True)
    ]
    return line, points


class TestSeries:
    """Collects the wheel-running tests of a run, and fits a curve through them."""

    def __init__(self) -> None:
        self._tests: list[WheelTest] = []

    def add(self, outcome: BatchOutcome) -> None:
        evaluator, names = outcome.evaluator, outcome.cases.labels.names
        rows = np.flatnonzero(outcome.answers[0].good & WHEEL_TESTED(evaluator)).tolist()
        self._tests += [wheel_test(evaluator, row, names[row]) for row in rows]

    def _warnings(self, kind: StrengthKind) -> Iterator[tuple[str, Sequence[object]]]:
        """Yield the code of each warning, with the values for its words."""
        used = having(kind, self._tests)
        if 0 < (wet := sum(test.wet for test in used)) < len(used):
            yield "fit_wet_and_dry", (wet, len(used) - wet)
        if used and (left_out := [test.name for test in self._tests if kind.s not in test.s_at_reference]):
            yield (
                "fit_leaves_out",
                (kind.symbol, ", ".join(left_out[:_MOST_NAMED]) + ", …" * (len(left_out) > _MOST_NAMED)),
            )

    def _notes(self, kind: StrengthKind, free: bool) -> Iterator[tuple[str, Sequence[object]]]:
        """Yield the code of each note, with the values for its words."""
        preferred = next((other for other in STRENGTH_KINDS.values() if having(other, self._tests)), kind)
        if preferred is not kind:
            yield "fit_strength", (kind.symbol, preferred.symbol, len(having(preferred, self._tests)), len(self._tests))
        if free and any(test.loads.min() < test.loads.max() for test in having(kind, self._tests)):
            yield "fit_stepped", ()

    def fit(self, slope: float | None, lang: Lang) -> Fit:
        """Fit with the exponent m fixed at `slope`, or else free."""
        kind = commonest(list(STRENGTH_KINDS.values()), self._tests)
        tests = having(kind, self._tests)
        line, points = _fitted(tests, kind, slope)
        warnings, notes = self._warnings(kind), self._notes(kind, free=slope is None and isinstance(line, FittedLine))
        fit = Fit(
            s_id=kind.s.id,
            points=points,
            fixed=slope is not None,
            runouts=sum(test.run_out for test in tests),
            warnings=[Notice(code=code, message=FIT_WARNINGS[code].fill(*values)(lang)) for code, values in warnings],
            notes=[Notice(code=code, message=FIT_NOTES[code].fill(*values)(lang)) for code, values in notes],
        )
        if isinstance(line, str):
            mend = "" if line == "none" or fit.fixed else _FIX_THE_SLOPE(lang)
            return fit.model_copy(update={"omitted": _OBSTACLES[line](lang) + mend})
        figures = {"exponent": line.m, "slope": 1 / line.m, "intercept": line.C}
        return fit.model_copy(update=figures | {"scatter_log_n": line.scatter, "exponent_margin": line.margin})
