"""JRA's flexural method: plane sections with the cover lost and the rest confined by the hoops. It is Gao's Qmu,0."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...engine.conditions import Values, above, below, holds, known
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import LookupRule, formula, looked_up
from ...engine.sources import Source
from ...formulas import fibre as f
from ...formulas import pier
from ...formulas import stress_strain as law
from ...formulas.number import Floats
from ...model.text import Text
from .. import sources
from ..materials import CONCRETE_MODULUS, FC
from ..unchecked import materials as unchecked
from . import fibre
from .keys import AXIAL_LOAD, COLUMN_WIDTH, HOOP_LEGS, ROWS, SHEAR_SPAN
from .section import HOOPS

_SOURCE: Source = [sources.GAO.equation("3"), unchecked.CONFINED_CONCRETE]

LOST_COVER = Quantity(
    id="lost_cover_mm",
    symbol="c",
    label=Text("Depth of the outermost bars", "端面から最外縁の軸方向鉄筋までの距離"),
    rules=[
        looked_up(ROWS, lambda rows: min(row["at_mm"] for row in rows), Text("from the rows of bars", "配筋による"))
    ],
    worse="less",
)
HOOP_SPAN = Quantity(
    id="hoop_span_mm",
    symbol="d_h",
    label=Text("Distance between a hoop's legs", "横拘束鉄筋の有効長"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.hoop_span, COLUMN_WIDTH, LOST_COVER, HOOP_LEGS)],
    unless=[
        remark(
            HOOP_LEGS,
            below(HOOP_LEGS, 2),
            "A hoop of one leg confines nothing.",
            "1 脚の帯鉄筋には横拘束効果がない。",
        ),
        remark(
            ROWS,
            holds(lambda width, c: width <= 2 * c, COLUMN_WIDTH, LOST_COVER),
            "With the outermost bars {:g} mm in, a column {:g} mm wide has no core to confine.",
            "最外縁の軸方向鉄筋が端面から {:g} mm にあり、幅 {:g} mm の柱にコアコンクリートが残らない。",
            LOST_COVER,
            COLUMN_WIDTH,
        ),
    ],
)
HOOP_VOLUME_RATIO = Quantity(
    id="hoop_volume_ratio",
    symbol="ρ_s",
    label=Text("Volume ratio of the hoops", "横拘束鉄筋の体積比"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.hoop_volume_ratio, HOOPS.bar, HOOPS.spacing, HOOP_SPAN)],
    worse="less",
)
CONFINING_STRESS = Quantity(
    id="confining_stress_mpa",
    symbol="s_ρ",
    label=Text("Volume ratio times strength", "横拘束鉄筋の体積比×降伏強度"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.confining_stress, HOOP_VOLUME_RATIO, HOOPS.fy)],
    worse="less",
)
STRENGTH = Quantity(
    id="confined_strength_mpa",
    symbol="σ_cc",
    label=Text("Strength of confined concrete", "横拘束されたコンクリートの最大圧縮応力度"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.confined_strength, FC, CONFINING_STRESS)],
    worse="less",
)
PEAK_STRAIN = Quantity(
    id="confined_peak_strain",
    symbol="ε_cc",
    label=Text("Strain at the confined strength", "最大圧縮応力度に達するときのひずみ"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.confined_peak_strain, FC, CONFINING_STRESS)],
    worse="less",
)
FALLING_SLOPE = Quantity(
    id="confined_slope_mpa",
    symbol="E_des",
    label=Text("Slope after the peak", "下降勾配"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.falling_slope, FC, CONFINING_STRESS)],
)
LIMIT_STRAIN = Quantity(
    id="confined_limit_strain",
    symbol="ε_ccl",
    label=Text("Limit strain of confined concrete", "横拘束されたコンクリートの限界圧縮ひずみ"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.confined_limit_strain, PEAK_STRAIN, STRENGTH, FALLING_SLOPE)],
    worse="less",
)
EXPONENT = Quantity(
    id="confined_exponent",
    symbol="n",
    label=Text("Exponent of the rising curve", "応力度－ひずみ曲線の指数"),
    source=[unchecked.CONFINED_CONCRETE],
    rules=[formula(law.rising_exponent, CONCRETE_MODULUS, PEAK_STRAIN, STRENGTH)],
    unless=[
        remark(
            "concrete.modulus_mpa",
            holds(lambda Ec, ecc, scc: Ec * ecc <= scc, CONCRETE_MODULUS, PEAK_STRAIN, STRENGTH),
            "With Ec = {:.0f} N/mm², JRA's curve cannot reach the confined strength of {:.1f} N/mm².",
            "Ec = {:.0f} N/mm² では、道示の応力度－ひずみ曲線が最大圧縮応力度 {:.1f} N/mm² に達しない。",
            CONCRETE_MODULUS,
            STRENGTH,
        )
    ],
)

_CONCRETE = (STRENGTH, LIMIT_STRAIN, PEAK_STRAIN, CONCRETE_MODULUS, EXPONENT, FALLING_SLOPE)


def section_of(values: Values, row: int) -> f.Section:
    return fibre.section_of(values, row).spalled(law.Confined(*fibre.numbers(values, _CONCRETE, row)))


class _Solution(NamedTuple):
    """What was solved for each case, in kN and m."""

    moment: Floats
    curvature: Floats
    steel_strain: Floats


def _solve(values: Values) -> _Solution:
    solved = _Solution(*np.full((len(_Solution._fields), values.cases.size), np.nan))
    for row in fibre.solvable(values, _CONCRETE):
        section = section_of(values, row)
        with suppress(f.NoEquilibrium):
            last = fibre.ultimate_point(section, fibre.axial_load(values, row))
            solved.moment[row], solved.curvature[row] = last.moment[0] / 1e6, last.curvature[0] * 1000
            solved.steel_strain[row] = section.tension_strain(last)[0]
    return solved


def _solved(part: Callable[[_Solution], Floats]) -> LookupRule:
    return fibre.by_plane_sections(lambda values: part(values.once(_solve)), _CONCRETE)


MOMENT = Quantity(
    id="confined_moment_knm",
    symbol="M_u0",
    label=Text("Moment at the confined limit", "限界圧縮ひずみ時の曲げモーメント"),
    unit=fibre.WHOLE_MOMENT,
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.moment)],
    unless=[
        remark(
            AXIAL_LOAD,
            known(EXPONENT) & ~above("confined_moment_knm", 0),
            "Under an axial load of {:g} kN, no state of equilibrium with a moment was found at the limit strain of "
            "confined concrete.",
            "軸力 {:g} kN では、限界圧縮ひずみ時に曲げに抵抗するつり合い状態が求まらない。",
            AXIAL_LOAD,
        )
    ],
    worse="less",
)
CURVATURE = Quantity(
    id="confined_curvature_per_m",
    symbol="φ_u0",
    label=Text("Curvature at the confined limit", "限界圧縮ひずみ時の曲率"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.curvature)],
    worse="less",
)
STEEL_STRAIN = Quantity(
    id="confined_steel_strain",
    symbol="ε_s0",
    label=Text("Largest steel strain at the confined limit", "限界圧縮ひずみ時の軸方向鉄筋の引張ひずみ"),
    source=_SOURCE,
    rules=[_solved(lambda solved: solved.steel_strain)],
    worse="less",
)
FLEXURE_JRA = Quantity(
    id="flexure_jra_kn",
    symbol="Q_mu0",
    label=Text("Flexural capacity with JRA's confined concrete", "道示の横拘束コンクリートによる曲げ耐力"),
    source=_SOURCE,
    rules=[formula(pier.lateral_load, MOMENT, SHEAR_SPAN)],
    worse="less",
)

STEEL_LIMIT_LEFT_OUT = remark(
    "steel_limit_left_out",
    known(MOMENT),
    "Qmu,0 is at the limit strain of confined concrete†. JRA's limit on the strain of the tension bars is left out, "
    "and would often come first: compare it with their strain there.",
    "Qmu,0 はコンクリートの限界圧縮ひずみ†に達するときの値である。道示の軸方向鉄筋の許容引張ひずみは考慮しておらず、"
    "そちらが先に達することも多いため、このときの鉄筋ひずみと比べること。",
    source=[unchecked.CONFINED_CONCRETE],
)
