"""The wheel with its dynamic effect, and the live-load moments of a simple slab."""

from ...engine.declare import (
    Quantities,
    both,
    chose,
    constant,
    formula,
    given,
    has,
    lacks,
    outside,
    quantity,
    remark,
    same,
)
from ...formulas import bending, dynamic
from ...model.text import Text
from ..materials import of

L, P = "reference_span_m", "reference_load_kn"
KV = "amplitude_percent"
LONGEST_SPAN = 8
"""slabcheck's own bound on the moment formulas, twice the longest RC slab that JRA allows."""

AT_JOINT = has("impact")
MODEL = has("test.prototype_span_m")
CANTILEVER = chose("slab.support", "cantilever")
CONTINUOUS = chose("slab.support", "continuous")
MOMENTS = {
    "main": ("x", Text("main bars", "主鉄筋方向")),
    "distribution": ("y", Text("distribution bars", "配力筋方向")),
}

NEAR_JOINT = remark(
    "near_joint",
    lambda v: v["dynamic_factor"] > v["code_impact_factor"],
    "The raised moments apply from the joint to about 8 to 10 m along the bridge.",
    "割り増したモーメントは、伸縮継手から橋軸方向に約 8～10 m の範囲に適用します。",
)
_LONG = remark(
    "long_span",
    outside(L, high=4),
    "The span, {:g} m, is beyond 4 m, where JRA stops allowing RC slabs.",
    "支間 {:g} m は、道示が RC 床版に認める 4 m を超えています。",
    L,
)
_UNFITTED = remark(
    "span_outside_fit",
    both(AT_JOINT, outside(L, 2, 6)),
    "The span, {:g} m, is outside the 2 to 6 m over which the dynamic and band moments were fitted.",
    "支間 {:g} m は、動的影響を考慮したモーメント式の解析範囲 2～6 m の外です。",
    L,
)
NO_SIMPLE_MOMENT = (
    remark(
        "slab.support",
        CANTILEVER,
        "These moments are for a slab between girders, not a cantilever.",
        "このモーメント式は桁間の床版用で、片持版には使えません。",
    ),
    remark(
        "slab.span_m",
        outside(L, high=LONGEST_SPAN),
        f"The span, {{:g}} m, is beyond {LONGEST_SPAN} m, too far outside the range of the moment formulas.",
        f"支間 {{:g}} m は {LONGEST_SPAN} m を超え、モーメント式の適用範囲を大きく外れます。",
        L,
    ),
)
_ABOVE_BANDS = remark(
    "options.moments",
    outside(KV, high=dynamic.LARGEST_AMPLITUDE),
    "Minakuchi's bands end at an amplitude of 40 %, and this is {:g} %.",
    "水口らの区分式は荷重振幅 40 % までです (入力 {:g} %)。",
    KV,
)


def _moments(direction: str) -> Quantities:
    x, what = MOMENTS[direction]
    number = 1 if direction == "main" else 2
    code = {"main": dynamic.main_code, "distribution": dynamic.distribution_code}[direction]
    raised = {"main": dynamic.main_dynamic, "distribution": dynamic.distribution_dynamic}[direction]
    q = quantity(
        f"{direction}_code_knm",
        f"M_{x}0",
        of(Text("Moment by the code", "道示式のモーメント"), what),
        f"Minakuchi 5.{number}",
        formula(code, L, P),
        unless=NO_SIMPLE_MOMENT,
        warn=(_LONG,),
    )
    q |= quantity(
        f"{direction}_dynamic_knm",
        f"M_{x}α",
        of(Text("Dynamic moment", "動的影響を考慮したモーメント"), what),
        f"Kida 2.{number}",
        formula(raised, L, "dynamic_load_kn"),
        unless=NO_SIMPLE_MOMENT,
        warn=(_UNFITTED,),
    )
    return q | quantity(
        f"{direction}_band_knm",
        f"M_{x}b",
        of(Text("Moment by band", "振幅区分によるモーメント"), what),
        f"Minakuchi 8.{number}",
        formula(code, L, P, "band_rise", when=AT_JOINT),
        formula(code, L, P),
        unless=(*NO_SIMPLE_MOMENT, _ABOVE_BANDS),
        warn=(_UNFITTED,),
    )


QUANTITIES = (
    quantity(L, "L", ("Span", "支間"), "", given("test.prototype_span_m"), same("slab.span_m"), listed=False)
    | quantity(
        P,
        "P",
        ("Wheel load", "輪荷重"),
        "",
        constant(100, Text("of the prototype", "実橋の値"), MODEL),
        same("wheel.load_kn"),
        listed=False,
    )
    | quantity(
        "code_impact_factor", "i", ("Impact factor of the code", "衝撃係数"), "Kida 1", formula(dynamic.code_impact, L)
    )
    | quantity(
        "threshold_amplitude_percent",
        "K_i",
        ("Threshold amplitude", "基準荷重振幅"),
        "Kida 1",
        formula(dynamic.threshold_amplitude, L),
    )
    | quantity(
        KV,
        "K_v",
        ("Load amplitude", "荷重振幅"),
        "Kida 1, Minakuchi 4.5",
        formula(dynamic.amplitude_of_step, "impact.step_mm", when=has("impact.step_mm")),
        same("impact.amplitude_percent"),
    )
    | quantity(
        "dynamic_factor",
        "α",
        ("Dynamic factor", "動的影響係数"),
        "Kida 1",
        same("code_impact_factor", lacks("impact")),
        formula(dynamic.dynamic_factor, KV, "threshold_amplitude_percent", "code_impact_factor"),
        warn=(
            remark(
                "large_amplitude",
                outside(KV, high=dynamic.LARGEST_AMPLITUDE),
                "The amplitude, {:g} %, is above the 40 % that the papers cover.",
                "荷重振幅 {:g} % は論文の範囲 40 % を超えています。",
                KV,
            ),
        ),
    )
    | quantity(
        "dynamic_load_kn",
        "P_α",
        ("Wheel load with its dynamic effect", "動的影響を含む輪荷重"),
        "Kida 1",
        formula(dynamic.dynamic_load, P, "dynamic_factor"),
    )
    | quantity("span_factor", "K", ("Span factor", "割増係数"), "JRA†", formula(bending.span_factor, L), warn=(_LONG,))
    | quantity(
        "band_rise",
        "Δ",
        ("Rise of the band", "振幅区分による増分"),
        "Minakuchi 8",
        formula(dynamic.band_rise, KV),
        listed=False,
    )
    | _moments("main")
    | _moments("distribution")
)
