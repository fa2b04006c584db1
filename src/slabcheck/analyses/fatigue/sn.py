"""`sn`: tests placed on the curves, the curves read both ways, and a curve fitted to tests."""

import numpy as np

from ...engine.answer import Outcome
from ...engine.declare import Analysis, Formula, Quantities, Wanted, When, both, formula, has, known, quantity, same
from ...formulas import fatigue as f
from ...formulas.fit import LEAST_SPREAD, Obstacle, fit_line
from ...formulas.number import ratio
from ...model.results import Fit, Rows
from ...model.text import Lang, Text
from ..materials import NOT_A_PIER, TESTED
from . import curves
from .curves import BROKEN, NAMES, SLAB, WHEEL


def _band(kind: str, by: Text) -> Quantities:
    return quantity(
        f"{kind}_band_ratio",
        "ρ",
        Text("S by {} over the curve's", "{}によるS値/曲線のS値").fill(by),
        "Abe figure 6",
        formula(ratio, f"{kind}_s", "abe_curve_s"),
    ) | quantity(
        f"{kind}_in_band",
        "in",
        Text("Within Abe's ±5 % band, by {} (1 is yes)", "{}で±5 %の範囲内 (1 が内)").fill(by),
        "Abe figure 6",
        formula(f.within_band, f"{kind}_band_ratio"),
    )


def _read_at(name: str, passes: str) -> list[Formula]:
    def rule(curve: f.Curve, when: When) -> Formula:
        return formula(curve.ratio_formula, passes, *curve.constants, when=both(when, known(passes)))

    return curves.on_curve(name, rule)


ANALYSIS = Analysis(
    "sn",
    curves.QUANTITIES
    | quantity(
        "abe_curve_s",
        "S_c",
        ("S of Abe's curve at the test's passes", "等価走行回数での阿部式のS値"),
        "Abe 5",
        *_read_at("abe", "equivalent_passes"),
        unless=curves.INAPPLICABLE["abe"],
    )
    | _band("abe", Text("Ps.max", "Ps.max"))
    | _band("measured", Text("the tested strength", "実験耐力")),
    results=(
        *curves.RESULTS,
        Wanted(("abe_band_ratio", "abe_in_band"), both(SLAB, BROKEN)),
        Wanted(("measured_band_ratio", "measured_in_band"), both(TESTED, BROKEN)),
    ),
    needs=curves.NEEDS,
    refuses=(NOT_A_PIER,),
    notes=(curves.LABORATORY,),
)

_QUERIED: Quantities = {}
for _name in NAMES:
    _QUERIED |= curves.ratio_on(_name, same("--s", has("--s")), *_read_at(_name, "--passes")) | curves.life_on(_name)

QUERY = Analysis("sn", _QUERIED, (Wanted(curves.ON_CURVES),), needs=(), notes=(curves.LABORATORY,))
"""The curves alone, at one S or one number of passes."""

_OBSTACLES: dict[Obstacle, Text] = {
    "none": Text(
        "No test has both steps to failure and a strength of the same kind.",
        "破壊までの載荷段階と耐力がそろった試験がありません。",
    ),
    "few": Text("A free slope needs three tests or more.", "傾きを求めるには 3 体以上が必要です。"),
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
    """The failed tests of a run. One at a single load stands at that load; a stepped one at its equivalent passes."""

    def __init__(self) -> None:
        self._by: dict[str, Rows] = {"measured_s": [], "abe_s": [], "matsui_s": [], "takeda_s": []}

    def add(self, outcome: Outcome) -> None:
        sheet = outcome.sheet
        for row in np.flatnonzero(outcome.answers[0].good & BROKEN(sheet)).tolist():
            loads, passes = sheet.once(curves.steps).value(row)
            single = loads.min() == loads.max()
            scale = loads[0] / sheet[WHEEL][row] if single else 1
            life = passes.sum() if single else sheet["equivalent_passes"][row]
            for id, points in self._by.items():
                if not np.isnan(S := sheet[id][row]):
                    points.append(
                        {"case": outcome.cases.labels.names[row], "s": float(S * scale), "passes": float(life)}
                    )

    def fit(self, exponent: float | None, lang: Lang) -> Fit:
        """S is never mixed from several strengths: the first that the most tests have is used."""
        id, points = max(self._by.items(), key=lambda pair: len(pair[1]))
        S, N = (np.array([point[name] for point in points], float) for name in ("s", "passes"))
        line = fit_line(S, N, exponent)
        fit = Fit(s_id=id, points=points, fixed=exponent is not None)
        if isinstance(line, str):
            return fit.model_copy(update={"omitted": _OBSTACLES[line](lang) + ("" if line == "none" else _FIX(lang))})
        figures = {"exponent": line.m, "slope": 1 / line.m, "intercept": line.C}
        return fit.model_copy(update=figures | {"scatter_log_n": line.scatter, "exponent_margin": line.margin})
