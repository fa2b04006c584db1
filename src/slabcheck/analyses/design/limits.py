"""What the standard asks of a slab: its thickness, its stresses and its detailing."""

from ...engine.conditions import ALWAYS, Condition, above, has, lacks
from ...engine.declare import FormulaRule, Quantity, formula, given, remark, same
from ...formulas import bending as f
from ...formulas.number import least, product
from ...model.text import Text
from ..materials import FC
from ..slab.geometry import BENDING_THICKNESS, CANTILEVER, CONTINUOUS
from ..slab.loads import L
from . import overhang
from .editions import COLLISION_RISE, STEEL_LIMIT

CLOSEST, WIDEST = 100, 300
_TRUCKS, _GIRDER_FACTOR = "traffic.trucks_per_day", "slab.girder_factor"


def _on_cantilever(span: Quantity, when: Condition = ALWAYS) -> list[FormulaRule]:
    return [
        formula(f.base_thickness, span, 280, 160, when=when & ~above(span, 0.25)),
        formula(f.base_thickness, span, 80, 210, when=when),
    ]


BASE_THICKNESS = Quantity(
    id="base_thickness_mm",
    symbol="d_0",
    label=Text("Base thickness", "最小全厚の基準値"),
    source="JRA†",
    rules=[
        *_on_cantilever(L, CANTILEVER),
        formula(f.base_thickness, L, 30, 110, when=CONTINUOUS),
        formula(f.base_thickness, L, 40, 110),
    ],
)
OVERHANG_BASE_THICKNESS = Quantity(
    id="overhang_base_thickness_mm",
    symbol="d_0o",
    label=Text("Base thickness of the overhang", "張出し部の最小全厚の基準値"),
    source="JRA†",
    rules=_on_cantilever(overhang.SPAN),
)
TRAFFIC_FACTOR = Quantity(
    id="traffic_factor",
    symbol="k_1",
    label=Text("Factor for truck traffic", "大型車交通量による係数"),
    source="JRA†",
    rules=[formula(f.traffic_factor, _TRUCKS)],
)
_NO_TRUCK_COUNT = remark(
    "no_truck_count",
    lacks(_TRUCKS),
    "Without traffic.trucks_per_day the thickness is checked against d0 only; JRA asks 10 to 25 % more.",
    "traffic.trucks_per_day がないため、床版厚は d0 だけで照査しました。道示はさらに 10～25 % を求めます。",
)


def _least_thickness(id: str, symbol: str, label: Text, base: Quantity) -> Quantity:
    rules = (
        formula(f.least_thickness, base, TRAFFIC_FACTOR, _GIRDER_FACTOR, when=has(_TRUCKS)),
        formula(product, _GIRDER_FACTOR, base, when=has(_GIRDER_FACTOR)),
        same(base),
    )
    return Quantity(id=id, symbol=symbol, label=label, source="JRA†", rules=rules, warnings=[_NO_TRUCK_COUNT])


MIN_THICKNESS = _least_thickness("min_thickness_mm", "t_min", Text("Minimum thickness", "最小床版厚"), BASE_THICKNESS)
OVERHANG_MIN_THICKNESS = _least_thickness(
    "overhang_min_thickness_mm",
    "t_min,o",
    Text("Minimum thickness of the overhang", "張出し部の最小床版厚"),
    OVERHANG_BASE_THICKNESS,
)
CONCRETE_LIMIT = Quantity(
    id="concrete_limit_mpa",
    symbol="σ_ca",
    label=Text("Limit of the concrete stress", "コンクリートの曲げ圧縮応力度の上限"),
    source="JRA†",
    rules=[given("limits.concrete_mpa"), formula(f.concrete_limit, FC)],
)


def _in_collision(limit: Quantity) -> Quantity:
    return Quantity(
        id=f"collision_{limit}",
        symbol=f"{limit.symbol}c",
        label=Text("{}, in a collision", "{} (衝突時)").fill(limit.label),
        source=COLLISION_RISE.source,
        rules=[formula(product, COLLISION_RISE.value, limit)],
    )


COLLISION_STEEL_LIMIT = _in_collision(STEEL_LIMIT)
COLLISION_CONCRETE_LIMIT = _in_collision(CONCRETE_LIMIT)
WIDEST_SPACING = Quantity(
    id="widest_spacing_mm",
    symbol="s_max",
    label=Text("Widest spacing of main bars", "主鉄筋の最大間隔"),
    source="JRA†",
    rules=[formula(least, BENDING_THICKNESS, WIDEST)],
)
