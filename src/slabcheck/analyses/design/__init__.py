"""`design`: moments, stresses, limit states, thickness and detailing of a slab that spans across the traffic."""

import numpy as np

from ...engine.conditions import Values, above, below, lacks
from ...engine.declare import Analysis, Criterion, Quantity, ResultGroup
from ...engine.remarks import remark
from ...engine.rules import formula, lookup
from ...formulas.number import Floats
from ...formulas.section import steel_weight
from ...model.text import Text
from .. import topics
from ..materials import FC
from ..slab import loads, section
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS
from ..slab.geometry import CANTILEVER, CONTINUOUS, DECK, HAS_SPAN, MODEL, PRESTRESSED, SLAB
from ..slab.loads import L
from ..slab.notes import OVERLAY
from ..slab.parts import MAIN
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS, thin_cover
from . import moments, overhang, remarks, takeoff, tendons
from .editions import LEAST_STRENGTH, PARTIAL_FACTORS
from .limits import MIN_THICKNESS
from .overhang import LEFT, OVERHANGS
from .parts import CHECKED_PARTS, REINFORCED_SECTIONS

STEEL_WEIGHT = Quantity(
    id="steel_kg_m2",
    symbol="W_s",
    label=Text("Weight of the bars in the span", "支間部の鉄筋質量"),
    rules=[
        formula(
            steel_weight,
            MAIN_BARS.area,
            MAIN_BARS.compression_area,
            DISTRIBUTION_BARS.area,
            DISTRIBUTION_BARS.compression_area,
        )
    ],
)

ANALYSIS = Analysis(
    "design",
    applies=SLAB & HAS_SPAN & ~MODEL,
    results=(
        ResultGroup((loads.DYNAMIC_FACTOR, loads.SPAN_FACTOR, moments.DEAD, MIN_THICKNESS, STEEL_WEIGHT)),
        *takeoff.RESULTS,
        *(group for checked in CHECKED_PARTS.values() for group in checked.results),
        ResultGroup((tendons.STRESS,), PRESTRESSED),
    ),
    needs=(
        ResultGroup((moments.MAIN_TOTAL, moments.DISTRIBUTION_LIVE, *section.NEEDED, *section.STEEL_NEEDED)),
        ResultGroup((*section.SUPPORT.figures, section.SUPPORT.bars.fy), CONTINUOUS),
        *(ResultGroup(("deck.girders", o.total, *o.section.figures, o.section.bars.fy), o.when) for o in OVERHANGS),
    ),
    refuses=(
        *REFUSED,
        remark(
            LEFT.section.bars.path,
            DECK & below("deck.girders", 3) & LEFT.section.bars.borrowed,
            "Two girders have no support bars for the overhang to take. Give rebar.overhang.bars.",
            "2 主桁には支点部の鉄筋がない。張出し部の rebar.overhang.bars を与えること。",
        ),
        *tendons.BENDING_REFUSED,
        remark(
            "test.prototype_span_m",
            MODEL,
            "This is a scale model, and the moment formulas are for full-size slabs. Design the prototype.",
            "縮尺模型である。モーメント式は実橋用なので、実橋の寸法で設計すること。",
        ),
        remark(
            "slab.span_m",
            CANTILEVER & above(L, overhang.LONGEST_CANTILEVER),
            "A cantilever's formulas hold up to a span of 1.5 m, and this is {:g} m. "
            "The span runs from the support to the wheel.",
            "片持版の式は支間 1.5 m までである (入力 {:g} m)。支間は支点から輪荷重位置までの距離である。",
            L,
        ),
        remark(
            "slab.extra_dead_moment_knm",
            ~CANTILEVER & above("slab.extra_dead_moment_knm", 0),
            "Only a cantilever takes an extra dead moment. Between girders, put the load in slab.dead_load_kn_m2.",
            "付加死荷重モーメントは片持版だけに使える。桁間では slab.dead_load_kn_m2 に含めること。",
        ),
    ),
    criteria=(
        *(criterion for checked in CHECKED_PARTS.values() for criterion in checked.criteria),
        tendons.STRESS_CHECK,
        Criterion(
            id="min_strength",
            label=Text("Minimum strength", "コンクリートの最低強度"),
            demand=LEAST_STRENGTH.value,
            limit=FC,
            keys=(FC,),
            source=[LEAST_STRENGTH.source],
            topic=topics.MATERIALS,
            when=PARTIAL_FACTORS,
            detailing=True,
            minimum=True,
        ),
    ),
    warnings=(*SECTION_WARNINGS, *(thin_cover(o.section, o.when) for o in OVERHANGS), *remarks.WARNINGS),
    notes=(*remarks.NOTES, OVERLAY),
    omissions=remarks.OMISSIONS,
)
BENDING_CHECKS = [criterion for criterion in ANALYSIS.criteria if criterion.part and not criterion.detailing]
"""Those of the parts, without thickness and detailing."""


def _worst_ratio(values: Values) -> Floats:
    def side(name: str | float) -> Floats | float:
        return values[name] if isinstance(name, str) else name

    worst = np.zeros(values.cases.size)
    # Without the tendon's strength a PC slab has no ultimate moment, and its ratio is that of its stresses.
    stresses_only = (PRESTRESSED & lacks(tendons.STRENGTH))(values)
    for criterion in BENDING_CHECKS:
        if (cases := criterion.when(values)).any():
            ratio = np.where(cases, side(criterion.demand) / side(criterion.limit), 0)
            worst = np.where(stresses_only, np.fmax(worst, ratio), np.maximum(worst, ratio))
    return worst


_WITHOUT_DETAILING = Text("without thickness and detailing", "床版厚と構造細目を除く")
BENDING_RATIO = Quantity(
    id="bending_ratio",
    symbol="ρ_b",
    label=Text("Worst ratio of the bending checks", "曲げの照査の最大の比"),
    rules=[
        lookup(_worst_ratio, moments.MAIN_TOTAL, tendons.FORCE, how=_WITHOUT_DETAILING, when=PRESTRESSED),
        lookup(_worst_ratio, REINFORCED_SECTIONS[MAIN].stresses.steel, how=_WITHOUT_DETAILING),
    ],
    unless=ANALYSIS.refuses,
)
"""For a ranking, which shows it beside the wear."""
