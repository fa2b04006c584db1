"""The wheel with its dynamic effect, and the live-load moments of a simple slab."""

from collections.abc import Callable
from typing import Any

from ...engine.conditions import ALWAYS, Condition, above, has, outside
from ...engine.declare import Quantity
from ...engine.placement import Part
from ...engine.remarks import remark
from ...engine.rules import FormulaRule, constant, formula, given, same
from ...engine.sources import Source
from ...formulas import bending, dynamic
from ...formulas.number import Num
from ...model.text import Text
from .. import sources, topics
from ..materials import of
from ..unchecked import materials as unchecked
from .geometry import CANTILEVER, MODEL, PRESTRESSED, SPAN
from .parts import quantity_of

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
    source=[sources.KIDA.equation("1"), sources.MINAKUCHI.equation("4.5")],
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
    "荷重振幅 {:g} % は論文の範囲 40 % を超えている。",
    AMPLITUDE,
)


class ImpactFactors:
    """The impact factors at one span: that of the slab, or that of the overhang `part`."""

    def __init__(self, span: Quantity, part: Part | None = None) -> None:
        def declare(id: str, symbol: str, label: Text, **more: Any) -> Quantity:
            if part:
                return quantity_of(part, id, symbol, label, topic=topics.LOADS, **more)
            return Quantity(id=id, symbol=symbol, label=label, topic=topics.LOADS, **more)

        self.code = declare(
            "code_impact_factor",
            "i",
            Text("Impact factor of the code", "衝撃係数"),
            source=[sources.JRA],
            rules=[formula(dynamic.code_impact, span)],
        )
        self.threshold = declare(
            "threshold_amplitude_percent",
            "K_i",
            Text("Threshold amplitude", "基準荷重振幅"),
            source=[sources.KIDA.equation("1")],
            rules=[formula(dynamic.threshold_amplitude, span)],
        )
        self.factor = declare(
            "dynamic_factor",
            "α",
            Text("Dynamic factor", "動的影響係数"),
            source=[sources.KIDA.equation("1")],
            rules=[same(self.code, ~AT_JOINT), formula(dynamic.dynamic_factor, AMPLITUDE, self.threshold, self.code)],
            warnings=[LARGE_AMPLITUDE],
        )

    def raising(
        self, function: Callable[..., Num], *args: str, when: Condition = ALWAYS, source: Source | None = None
    ) -> list[FormulaRule]:
        """The rules of a code moment that a joint raises by (1 + α)/(1 + i). Away from one, that is left out."""
        return [
            formula(function, *args, self.factor, self.code, when=when & AT_JOINT, source=source),
            formula(function, *args, when=when, source=source),
        ]


IMPACT = ImpactFactors(L)
CODE_IMPACT, THRESHOLD, DYNAMIC_FACTOR = IMPACT.code, IMPACT.threshold, IMPACT.factor
DYNAMIC_LOAD = Quantity(
    id="dynamic_load_kn",
    symbol="P_α",
    label=Text("Wheel load with its dynamic effect", "動的影響を含む輪荷重"),
    source=[sources.KIDA.equation("1")],
    rules=[formula(dynamic.dynamic_load, P, DYNAMIC_FACTOR)],
)
_LONG = (
    remark(
        "long_span",
        ~PRESTRESSED & above(L, 4),
        "The span, {:g} m, is beyond 4 m, where JRA stops allowing RC slabs.",
        "支間 {:g} m は、道示が RC 床版に認める 4 m を超えている。",
        L,
    ),
    remark(
        "long_span",
        PRESTRESSED & above(L, 6),
        "The span, {:g} m, is beyond the 6 m that JRA allows a PC slab†.",
        "支間 {:g} m は、道示が PC 床版に認める 6 m† を超えている。",
        L,
        source=[unchecked.PC_SPAN],
    ),
)
SPAN_FACTOR = Quantity(
    id="span_factor",
    symbol="K",
    label=Text("Span factor", "割増係数"),
    source=[unchecked.SPAN_FACTOR],
    rules=[formula(bending.span_factor, L)],
    warnings=_LONG,
)
BAND_RISE = Quantity(
    id="band_rise",
    symbol="Δ",
    label=Text("Rise of the band", "振幅区分による増分"),
    source=[sources.MINAKUCHI.equation("8")],
    rules=[formula(dynamic.band_rise, AMPLITUDE)],
    listed=False,
)

NEAR_JOINT = remark(
    "near_joint",
    above(DYNAMIC_FACTOR, CODE_IMPACT),
    "The raised moments apply from the joint to about 8 to 10 m along the bridge.",
    "割り増したモーメントは、伸縮装置から橋軸方向に約 8～10 m の範囲に適用する。",
)
TOO_LONG = remark(
    "slab.span_m",
    above(L, LONGEST_SPAN),
    f"The span, {{:g}} m, is beyond {LONGEST_SPAN} m, too far outside the range of the moment formulas.",
    f"支間 {{:g}} m は {LONGEST_SPAN} m を超え、モーメント式の適用範囲を大きく外れる。",
    L,
)
NO_SIMPLE_MOMENT = (
    remark(
        "slab.support",
        CANTILEVER,
        "These moments are for a slab between girders, not a cantilever.",
        "このモーメント式は桁間の床版用で、片持版には使えない。",
    ),
    TOO_LONG,
)
_UNFITTED = remark(
    "span_outside_fit",
    AT_JOINT & outside(L, 2, 6),
    "The span, {:g} m, is outside the 2 to 6 m over which the dynamic and band moments were fitted.",
    "支間 {:g} m は、動的影響を考慮したモーメント式の解析範囲 2～6 m の外である。",
    L,
)
_ABOVE_BANDS = remark(
    "options.moments",
    LARGE_AMPLITUDE.when,
    "Minakuchi's bands end at an amplitude of 40 %, and this is {:g} %.",
    "水口らの区分式は荷重振幅 40 % までである (入力 {:g} %)。",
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
            source=[sources.JRA],
            rules=[formula(code, L, P)],
            unless=NO_SIMPLE_MOMENT,
            warnings=_LONG,
        )
        self.dynamic = Quantity(
            id=f"{name}_dynamic_knm",
            symbol=f"M_{x}α",
            label=of(Text("Dynamic moment", "動的影響を考慮したモーメント"), what),
            source=[sources.KIDA.equation(f"2.{equation}")],
            rules=[formula(raised, L, DYNAMIC_LOAD)],
            unless=NO_SIMPLE_MOMENT,
            warnings=[_UNFITTED],
        )
        self.band = Quantity(
            id=f"{name}_band_knm",
            symbol=f"M_{x}b",
            label=of(Text("Moment by band", "振幅区分によるモーメント"), what),
            source=[sources.MINAKUCHI.equation(f"8.{equation}")],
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
