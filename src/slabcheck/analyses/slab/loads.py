"""The wheel with its dynamic effect, and the live-load moments of a simple slab."""

from collections.abc import Callable

from ...engine.conditions import above, has, outside
from ...engine.declare import Quantity, constant, formula, given, remark, same
from ...formulas import bending, dynamic
from ...formulas.number import Num
from ...model.text import Text, joined, plain
from ..materials import of
from .geometry import CANTILEVER, MODEL, SPAN

LONGEST_SPAN = 8
"""slabcheck's own bound on the moment formulas, twice the longest RC slab that JRA allows."""

AT_JOINT = has("impact", "repair.step_mm")

L = Quantity(
    id="reference_span_m",
    symbol="L",
    label=Text("Span", "床版支間"),
    rules=[given("test.prototype_span_m"), same(SPAN)],
    listed=False,
)
P = Quantity(
    id="reference_load_kn",
    symbol="P",
    label=Text("Wheel load", "輪荷重"),
    rules=[constant(100, Text("of the prototype", "実橋の値"), MODEL), same("wheel.load_kn")],
    listed=False,
)
AMPLITUDE = Quantity(
    id="amplitude_percent",
    symbol="K_v",
    label=Text("Load amplitude", "荷重振幅"),
    source="Kida 1, Minakuchi 4.5",
    rules=[
        formula(dynamic.amplitude_of_step, "repair.step_mm", when=has("repair.step_mm")),
        formula(dynamic.amplitude_of_step, "impact.step_mm", when=has("impact.step_mm")),
        same("impact.amplitude_percent"),
    ],
)
LARGE_AMPLITUDE = remark(
    "large_amplitude",
    above(AMPLITUDE, dynamic.LARGEST_AMPLITUDE),
    "The amplitude, {:g} %, is above the 40 % that the papers cover.",
    "荷重振幅 {:g} % は論文の範囲 40 % を超えています。",
    AMPLITUDE,
)


class Impact:
    """The impact factors at one span. The other arguments tell an overhang's ids, symbols and labels apart."""

    def __init__(self, span: Quantity, prefix: str = "", prime: str = "", where: Text = Text("", "")) -> None:
        def label(en: str, ja: str) -> Text:
            return joined([Text(en, ja), where], plain(""))

        self.code = Quantity(
            id=f"{prefix}code_impact_factor",
            symbol=f"i{prime}",
            label=label("Impact factor of the code", "衝撃係数"),
            source="JRA",
            rules=[formula(dynamic.code_impact, span)],
        )
        self.threshold = Quantity(
            id=f"{prefix}threshold_amplitude_percent",
            symbol=f"K{prime}_i",
            label=label("Threshold amplitude", "基準荷重振幅"),
            source="Kida 1",
            rules=[formula(dynamic.threshold_amplitude, span)],
        )
        self.factor = Quantity(
            id=f"{prefix}dynamic_factor",
            symbol=f"α{prime}",
            label=label("Dynamic factor", "動的影響係数"),
            source="Kida 1",
            rules=[same(self.code, ~AT_JOINT), formula(dynamic.dynamic_factor, AMPLITUDE, self.threshold, self.code)],
            warnings=[LARGE_AMPLITUDE],
        )


_IMPACT = Impact(L)
CODE_IMPACT, THRESHOLD, DYNAMIC_FACTOR = _IMPACT.code, _IMPACT.threshold, _IMPACT.factor
DYNAMIC_LOAD = Quantity(
    id="dynamic_load_kn",
    symbol="P_α",
    label=Text("Wheel load with its dynamic effect", "動的影響を含む輪荷重"),
    source="Kida 1",
    rules=[formula(dynamic.dynamic_load, P, DYNAMIC_FACTOR)],
)
_LONG = remark(
    "long_span",
    above(L, 4),
    "The span, {:g} m, is beyond 4 m, where JRA stops allowing RC slabs.",
    "支間 {:g} m は、道示が RC 床版に認める 4 m を超えています。",
    L,
)
SPAN_FACTOR = Quantity(
    id="span_factor",
    symbol="K",
    label=Text("Span factor", "割増係数"),
    source="JRA†",
    rules=[formula(bending.span_factor, L)],
    warnings=[_LONG],
)
BAND_RISE = Quantity(
    id="band_rise",
    symbol="Δ",
    label=Text("Rise of the band", "振幅区分による増分"),
    source="Minakuchi 8",
    rules=[formula(dynamic.band_rise, AMPLITUDE)],
    listed=False,
)

NEAR_JOINT = remark(
    "near_joint",
    above(DYNAMIC_FACTOR, CODE_IMPACT),
    "The raised moments apply from the joint to about 8 to 10 m along the bridge.",
    "割り増したモーメントは、伸縮装置から橋軸方向に約 8～10 m の範囲に適用します。",
)
TOO_LONG = remark(
    "slab.span_m",
    above(L, LONGEST_SPAN),
    f"The span, {{:g}} m, is beyond {LONGEST_SPAN} m, too far outside the range of the moment formulas.",
    f"支間 {{:g}} m は {LONGEST_SPAN} m を超え、モーメント式の適用範囲を大きく外れます。",
    L,
)
NO_SIMPLE_MOMENT = (
    remark(
        "slab.support",
        CANTILEVER,
        "These moments are for a slab between girders, not a cantilever.",
        "このモーメント式は桁間の床版用で、片持版には使えません。",
    ),
    TOO_LONG,
)
_UNFITTED = remark(
    "span_outside_fit",
    AT_JOINT & outside(L, 2, 6),
    "The span, {:g} m, is outside the 2 to 6 m over which the dynamic and band moments were fitted.",
    "支間 {:g} m は、動的影響を考慮したモーメント式の解析範囲 2～6 m の外です。",
    L,
)
_ABOVE_BANDS = remark(
    "options.moments",
    LARGE_AMPLITUDE.when,
    "Minakuchi's bands end at an amplitude of 40 %, and this is {:g} %.",
    "水口らの区分式は荷重振幅 40 % までです (入力 {:g} %)。",
    AMPLITUDE,
)


class Direction:
    """A simple slab's live moment in one direction, by each rule. `equation` is the papers' number for it."""

    def __init__(
        self, name: str, x: str, what: Text, equation: int, code: Callable[..., Num], raised: Callable[..., Num]
    ) -> None:
        self.name, self.x, self.what = name, x, what
        self.code = Quantity(
            id=f"{name}_code_knm",
            symbol=f"M_{x}0",
            label=of(Text("Moment by the code", "道示式のモーメント"), what),
            source="JRA",
            rules=[formula(code, L, P)],
            unless=NO_SIMPLE_MOMENT,
            warnings=[_LONG],
        )
        self.dynamic = Quantity(
            id=f"{name}_dynamic_knm",
            symbol=f"M_{x}α",
            label=of(Text("Dynamic moment", "動的影響を考慮したモーメント"), what),
            source=f"Kida 2.{equation}",
            rules=[formula(raised, L, DYNAMIC_LOAD)],
            unless=NO_SIMPLE_MOMENT,
            warnings=[_UNFITTED],
        )
        self.band = Quantity(
            id=f"{name}_band_knm",
            symbol=f"M_{x}b",
            label=of(Text("Moment by band", "振幅区分によるモーメント"), what),
            source=f"Minakuchi 8.{equation}",
            rules=[formula(code, L, P, BAND_RISE, when=AT_JOINT), formula(code, L, P)],
            unless=[*NO_SIMPLE_MOMENT, _ABOVE_BANDS],
            warnings=[_UNFITTED],
        )


ACROSS = Direction("main", "x", Text("main bars", "主鉄筋方向"), 1, dynamic.main_code, dynamic.main_dynamic)
ALONG = Direction(
    "distribution",
    "y",
    Text("distribution bars", "配力鉄筋方向"),
    2,
    dynamic.distribution_code,
    dynamic.distribution_dynamic,
)
DIRECTIONS = {direction.name: direction for direction in (ACROSS, ALONG)}
