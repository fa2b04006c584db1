"""`design`: moments, stresses, limit states, thickness and detailing of an RC slab that spans across the traffic."""

from ...engine.conditions import ALWAYS, above, has
from ...engine.declare import Analysis, Criterion, Quantity, Wanted, formula, remark
from ...formulas.section import steel_weight
from ...model.text import Text
from ..materials import DESIGN_BASIS
from ..slab import loads, section
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS
from ..slab.geometry import CANTILEVER, CONTINUOUS, MODEL, PRESTRESSED, REFUSED, SLAB, SPAN, THICKNESS
from ..slab.loads import AT_JOINT
from . import moments
from .limits import MIN_THICKNESS
from .moments import BANDS
from .parts import PARTS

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
    applies=SLAB & DESIGN_BASIS & ~(PRESTRESSED | MODEL),
    results=(
        Wanted((loads.DYNAMIC_FACTOR, loads.SPAN_FACTOR, moments.DEAD, MIN_THICKNESS, STEEL_WEIGHT)),
        *(part.results() for part in PARTS.values()),
    ),
    needs=(
        Wanted((moments.MAIN_TOTAL, moments.DISTRIBUTION_LIVE, *section.NEEDED, *section.STEEL_NEEDED)),
        Wanted((*section.SUPPORT.figures, section.SUPPORT.bars.fy), CONTINUOUS),
    ),
    refuses=(
        *REFUSED,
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
            SPAN,
            CANTILEVER & above(SPAN, 1.5),
            "A cantilever's formulas hold up to a span of 1.5 m, and this is {:g} m. "
            "The span runs from the support to the wheel.",
            "片持版の式は支間 1.5 m までです (入力 {:g} m)。支間は支点から輪荷重位置までの距離です。",
            SPAN,
        ),
        remark(
            "slab.extra_dead_moment_knm",
            ~CANTILEVER & above("slab.extra_dead_moment_knm", 0),
            "Only a cantilever takes an extra dead moment. Between girders, put the load in slab.dead_load_kn_m2.",
            "付加死荷重モーメントは片持版だけに使えます。桁間では slab.dead_load_kn_m2 に含めてください。",
        ),
    ),
    criteria=(
        *(criterion for part in PARTS.values() for criterion in part.criteria()),
        Criterion(
            "min_thickness",
            Text("Minimum thickness", "最小床版厚"),
            MIN_THICKNESS,
            THICKNESS,
            THICKNESS,
            "JRA†",
            detailing=True,
            minimum=True,
        ),
    ),
    warnings=(
        remark(
            "bands_not_used",
            CANTILEVER & BANDS & AT_JOINT,
            "There are no band moments for a cantilever. The dynamic factor is used.",
            "片持版に区分式はありません。動的影響係数を使いました。",
        ),
        remark(
            "support_bars_not_used",
            has("rebar.support") & ~CONTINUOUS,
            'rebar.support is checked only with slab.support = "continuous". A cantilever\'s top bars are rebar.main.',
            'rebar.support は slab.support = "continuous" のときだけ照査します。片持版の上側鉄筋は rebar.main です。',
        ),
    ),
    notes=(
        loads.NEAR_JOINT,
        remark(
            "no_load_factors",
            ALWAYS,
            "As in Kida's paper, the ultimate check uses no load factors. It takes the smaller of that paper's moment "
            "and the one by strains.",
            "木田らの論文と同じく、終局限界の照査に荷重係数は用いません。"
            "耐力は論文の式とひずみ適合による値の小さい方です。",
        ),
    ),
)
