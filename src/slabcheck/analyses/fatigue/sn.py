"""`sn`: tests placed on the curves, and the curves read both ways."""

from typing import NamedTuple

from ...engine.conditions import Condition, known, lacks
from ...engine.declare import Analysis, Quantity, ResultGroup
from ...engine.rules import FormulaRule, formula, given
from ...formulas import fatigue as f
from ...formulas.number import ratio
from ...model.text import Text
from .. import sources
from ..materials import TESTED
from ..slab.geometry import SLAB, WET
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS
from ..specimens import FAILED_IN_STEPS, STEPPED, WHEEL_TESTED
from . import curves
from .curves import ABE, MEASURED_S, METHODS, ON_A_SLAB, POINTS, Method
from .passes import PASSES_ON_CURVE, VIBRATION_NOTE


def _read_at(method: Method, passes: str) -> list[FormulaRule]:
    """Make the rules that give a curve's S at some number of passes."""

    def rule(curve: f.Curve, when: Condition) -> FormulaRule:
        return formula(curve.ratio_formula, passes, *curve.constants, when=when & known(passes))

    return method.rules(rule)


ABE_CURVE_S = Quantity(
    id="abe_curve_s",
    symbol="S_c",
    label=Text("S of Abe's curve at the test's passes", "等価走行回数での阿部式のS値"),
    source=[sources.ABE.equation("5")],
    rules=_read_at(ABE, PASSES_ON_CURVE),
    unless=ABE.unless,
)


class BandPosition(NamedTuple):
    """Where a test stands against Abe's curve and its band."""

    over_curve: Quantity
    within: Quantity


def _band(kind: str, s: Quantity, by: Text) -> BandPosition:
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
    return BandPosition(over_curve, within)


BAND_BY_PS_MAX = _band("abe", POINTS[ABE.name].s, Text("Ps.max", "Ps.max"))
BAND_BY_TEST = _band("measured", MEASURED_S, Text("the tested strength", "実験耐力"))


ANALYSIS = Analysis(
    "sn",
    results=(
        *curves.RESULTS,
        ResultGroup(BAND_BY_PS_MAX, ON_A_SLAB & FAILED_IN_STEPS),
        ResultGroup(BAND_BY_TEST, TESTED & FAILED_IN_STEPS),
        # A fit and a figure tell wet tests from dry ones, so the key is in use even where no value rests on it.
        ResultGroup((), WHEEL_TESTED & WET),
    ),
    needs=curves.NEEDS,
    applies=lacks("pier") & (SLAB | STEPPED),
    refuses=REFUSED,
    warnings=(*SECTION_WARNINGS, *curves.WARNINGS),
    notes=(curves.LABORATORY, VIBRATION_NOTE),
)

QUERY = Analysis(
    "sn",
    results=[ResultGroup(curves.point_on(method, [given("--s"), *_read_at(method, "--passes")])) for method in METHODS],
    needs=(),
    notes=(curves.LABORATORY,),
)
"""The curves alone, at one S or one number of passes."""
