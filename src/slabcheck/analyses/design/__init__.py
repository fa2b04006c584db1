"""`design`: moments, stresses, limit states, thickness and detailing of an RC slab that spans across the traffic."""

import numpy as np

from ...engine.conditions import Values, above, below
from ...engine.declare import Analysis, Criterion, Quantity, ResultGroup, formula, lookup, remark
from ...formulas.number import Floats
from ...formulas.section import steel_weight
from ...model.text import Text
from ..materials import FC
from ..slab import loads, section
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS, OVERHANG_BARS
from ..slab.geometry import BENDING_THICKNESS, CANTILEVER, CONTINUOUS, DECK, HAS_SPAN, MODEL, PRESTRESSED, SLAB
from ..slab.loads import L
from ..slab.notes import OVERLAY
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS, thin_cover
from . import moments, overhang, remarks
from .editions import LEAST_STRENGTH, PARTIAL_FACTORS
from .limits import MIN_THICKNESS, OVERHANG_MIN_THICKNESS
from .parts import COLLISION, PARTS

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
_CHECKED = (*PARTS.values(), COLLISION)


def _minimum(id: str, label: Text, asked: str | float, provided: str) -> Criterion:
    return Criterion(id, label, asked, provided, "slab.thickness_mm", "JRA†", detailing=True, minimum=True)


ANALYSIS = Analysis(
    "design",
    applies=SLAB & HAS_SPAN & ~(PRESTRESSED | MODEL),
    results=(
        ResultGroup((loads.DYNAMIC_FACTOR, loads.SPAN_FACTOR, moments.DEAD, MIN_THICKNESS, STEEL_WEIGHT)),
        *(wanted for part in _CHECKED for wanted in part.results()),
    ),
    needs=(
        ResultGroup((moments.MAIN_TOTAL, moments.DISTRIBUTION_LIVE, *section.NEEDED, *section.STEEL_NEEDED)),
        ResultGroup((*section.SUPPORT.figures, section.SUPPORT.bars.fy), CONTINUOUS),
        ResultGroup(("deck.girders", overhang.TOTAL, *overhang.SECTION.figures, OVERHANG_BARS.fy), DECK),
    ),
    refuses=(
        *REFUSED,
        remark(
            OVERHANG_BARS.path,
            DECK & below("deck.girders", 3) & OVERHANG_BARS.borrowed,
            "Two girders have no support bars for the overhang to take. Give rebar.overhang.bars.",
            "2 主桁には支点部の鉄筋がありません。張出し部の rebar.overhang.bars を与えてください。",
        ),
        remark(
            "prestress.force_kn",
            PRESTRESSED,
            "This slab is prestressed, and the bending design is for RC only. Use `punching` and `fatigue` on it.",
            "PC 床版です。曲げ設計は RC 床版だけが対象です。`punching` と `fatigue` は使えます。",
        ),
        remark(
            "test.prototype_span_m",
            MODEL,
            "This is a scale model, and the moment formulas are for full-size slabs. Design the prototype.",
            "縮尺模型です。モーメント式は実橋用なので、実橋の寸法で設計してください。",
        ),
        remark(
            "slab.span_m",
            CANTILEVER & above(L, overhang.LONGEST_CANTILEVER),
            "A cantilever's formulas hold up to a span of 1.5 m, and this is {:g} m. "
            "The span runs from the support to the wheel.",
            "片持版の式は支間 1.5 m までです (入力 {:g} m)。支間は支点から輪荷重位置までの距離です。",
            L,
        ),
        remark(
            "slab.extra_dead_moment_knm",
            ~CANTILEVER & above("slab.extra_dead_moment_knm", 0),
            "Only a cantilever takes an extra dead moment. Between girders, put the load in slab.dead_load_kn_m2.",
            "付加死荷重モーメントは片持版だけに使えます。桁間では slab.dead_load_kn_m2 に含めてください。",
        ),
    ),
    criteria=(
        *(criterion for part in _CHECKED for criterion in part.criteria()),
        _minimum("min_thickness", Text("Minimum thickness", "最小床版厚"), MIN_THICKNESS, BENDING_THICKNESS),
        _minimum(
            "overhang_min_thickness",
            Text("Overhang: min. thickness", "張出し部 最小床版厚"),
            OVERHANG_MIN_THICKNESS,
            overhang.THICKNESS,
        )._replace(when=DECK),
        _minimum("min_strength", Text("Minimum strength", "コンクリートの最低強度"), LEAST_STRENGTH.value, FC)._replace(
            when=PARTIAL_FACTORS, key=FC
        ),
    ),
    warnings=(*SECTION_WARNINGS, thin_cover(overhang.SECTION, DECK), *remarks.WARNINGS),
    notes=(*remarks.NOTES, OVERLAY),
)


def _worst_ratio(values: Values) -> Floats:
    def side(name: str | float) -> Floats | float:
        return values[name] if isinstance(name, str) else name

    worst = np.zeros(values.cases.size)
    for criterion in ANALYSIS.criteria:
        if not criterion.detailing and (cases := criterion.when(values)).any():
            worst = np.maximum(worst, np.where(cases, side(criterion.demand) / side(criterion.limit), 0))
    return worst


BENDING_RATIO = Quantity(
    id="bending_ratio",
    symbol="ρ_b",
    label=Text("Worst ratio of the bending checks", "曲げの照査の最大の比"),
    rules=[
        lookup(
            _worst_ratio,
            PARTS["main"].steel_stress,
            how=Text("without thickness and detailing", "床版厚と構造細目を除く"),
        )
    ],
    unless=ANALYSIS.refuses,
)
"""For a ranking, which shows it beside the wear."""
