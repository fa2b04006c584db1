"""`sn`: tests placed on the curves, the curves read both ways, and a curve fitted to tests."""

import numpy as np

from ...engine.conditions import Condition, known, lacks
from ...engine.declare import Analysis, Quantity, ResultGroup
from ...engine.outcome import BatchOutcome
from ...engine.rules import FormulaRule, formula, given
from ...formulas import fatigue as f
from ...formulas.fit import LEAST_SPREAD, Obstacle, fit_line
from ...formulas.number import ratio
from ...model.results import Fit, Rows
from ...model.text import Lang, Text
from .. import sources
from ..materials import TESTED
from ..slab.geometry import SLAB
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS
from . import curves
from .curves import ABE, BROKEN, EQUIVALENT_PASSES, MEASURED_S, METHODS, ON_A_SLAB, POINTS, RUN_OUT, WHEEL, Method


def _read_at(method: Method, passes: str) -> list[FormulaRule]:
    def rule(curve: f.Curve, when: Condition) -> FormulaRule:
        return formula(curve.ratio_formula, passes, *curve.constants, when=when & known(passes))

    return method.rules(rule)


ABE_CURVE_S = Quantity(
    id="abe_curve_s",
    symbol="S_c",
    label=Text("S of Abe's curve at the test's passes", "等価走行回数での阿部式のS値"),
    source=[sources.ABE.equation("5")],
    rules=_read_at(ABE, EQUIVALENT_PASSES),
    unless=ABE.unless,
)


def _band(kind: str, s: Quantity, by: Text) -> tuple[Quantity, Quantity]:
    over_curve = Quantity(
        id=f"{kind}_band_ratio",
        symbol="ρ",
        label=Text("S by {} over the curve's", "{}によるS値/曲線のS値").fill(by),
        source=[sources.ABE.figure(6)],
        rules=[formula(ratio, s, ABE_CURVE_S)],
    )
    within = Quantity(
        id=f"{kind}_in_band",
        symbol="in",
        label=Text("Within Abe's ±5 % band, by {} (1 is yes)", "{}で±5 %の範囲内 (1 が内)").fill(by),
        source=[sources.ABE.figure(6)],
        rules=[formula(f.within_band, over_curve)],
    )
    return over_curve, within


ANALYSIS = Analysis(
    "sn",
    results=(
        *curves.RESULTS,
        ResultGroup(_band("abe", POINTS["abe"].s, Text("Ps.max", "Ps.max")), ON_A_SLAB & BROKEN),
        ResultGroup(_band("measured", MEASURED_S, Text("the tested strength", "実験耐力")), TESTED & BROKEN),
    ),
    needs=curves.NEEDS,
    applies=lacks("pier") & (SLAB | curves.STEPPED),
    refuses=REFUSED,
    warnings=SECTION_WARNINGS,
    notes=(curves.LABORATORY,),
)

QUERY = Analysis(
    "sn",
    results=[ResultGroup(curves.point_on(method, [given("--s"), *_read_at(method, "--passes")])) for method in METHODS],
    needs=(),
    notes=(curves.LABORATORY,),
)
"""The curves alone, at one S or one number of passes."""

_OBSTACLES: dict[Obstacle, Text] = {
    "none": Text(
        "No test has both steps to failure and a strength of the same kind.",
        "破壊までの載荷段階と耐力がそろった試験がありません。",
    ),
    "few": Text(
        "A free slope needs three failed tests or more.", "傾きを求めるには、破壊した試験が 3 体以上必要です。"
    ),
    "unsolved": Text("The likelihood of these tests has no maximum.", "これらの試験では尤度の最大値が求まりません。"),
    "narrow": Text(
        f"The tests' S differ by less than {LEAST_SPREAD - 1:.0%}, too little to determine a slope.",
        f"S 値の幅が {LEAST_SPREAD - 1:.0%} 未満で、傾きを決められません。",
    ),
    "rising": Text(
        "The lives hardly fall as S rises, so they give no slope.",
        "S 値が上がっても寿命がほとんど下がらず、傾きを決められません。",
    ),
    "scattered": Text(
        "The tests scatter so much that the slope cannot be told from none at 95 %.",
        "ばらつきが大きく、傾きが 95 % の水準で有意ではありません。",
    ),
}
_FIX = Text(" Fix it with --slope, such as --slope 12.7.", "--slope 12.7 のように傾きを固定してください。")


class Points:
    """The tests of a run. One at a single load stands at that load; a stepped one at its equivalent passes."""

    def __init__(self) -> None:
        self._by: dict[str, Rows] = {"measured_s": [], "abe_s": [], "matsui_s": [], "takeda_s": []}

    def add(self, outcome: BatchOutcome) -> None:
        evaluator, names = outcome.evaluator, outcome.cases.labels.names
        stopped = RUN_OUT(evaluator)
        for row in np.flatnonzero(outcome.answers[0].good & (BROKEN(evaluator) | stopped)).tolist():
            loads, passes = evaluator.once(curves.steps).value(row)
            single = loads.min() == loads.max()
            scale = loads[0] / evaluator[WHEEL][row] if single else 1
            life = float(passes.sum() if single else evaluator[EQUIVALENT_PASSES][row])
            for id, points in self._by.items():
                if not np.isnan(S := float(evaluator[id][row] * scale)):
                    points.append({"case": names[row], "s": S, "passes": life, "runout": float(stopped[row])})

    def fit(self, exponent: float | None, lang: Lang) -> Fit:
        """S is never mixed from several strengths: the first that the most tests have is used."""
        id, points = max(self._by.items(), key=lambda pair: len(pair[1]))
        S, N, runout = (np.array([point[name] for point in points], float) for name in ("s", "passes", "runout"))
        line = fit_line(S, N, exponent, runout > 0)
        fit = Fit(s_id=id, points=points, fixed=exponent is not None).model_copy(update={"runouts": int(runout.sum())})
        if isinstance(line, str):
            mend = "" if line == "none" or fit.fixed else _FIX(lang)
            return fit.model_copy(update={"omitted": _OBSTACLES[line](lang) + mend})
        figures = {"exponent": line.m, "slope": 1 / line.m, "intercept": line.C}
        return fit.model_copy(update=figures | {"scatter_log_n": line.scatter, "exponent_margin": line.margin})
