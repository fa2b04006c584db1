"""What the standard asks of a slab: its thickness, its stresses and its detailing."""

from ...engine.conditions import above, has, lacks
from ...engine.declare import Quantity, formula, given, remark, same
from ...formulas import bending as f
from ...formulas.number import least
from ...model.text import Text
from ..materials import FC
from ..slab.geometry import CANTILEVER, CONTINUOUS, SPAN, THICKNESS

CLOSEST, WIDEST, LEAST_COVER = 100, 300, 30
_TRUCKS = "traffic.trucks_per_day"

BASE_THICKNESS = Quantity(
    id="base_thickness_mm",
    symbol="d_0",
    label=Text("Base thickness", "最小全厚の基準値"),
    source="JRA†",
    rules=[
        formula(f.base_thickness, SPAN, 280, 160, when=CANTILEVER & ~above(SPAN, 0.25)),
        formula(f.base_thickness, SPAN, 80, 210, when=CANTILEVER),
        formula(f.base_thickness, SPAN, 30, 110, when=CONTINUOUS),
        formula(f.base_thickness, SPAN, 40, 110),
    ],
)
TRAFFIC_FACTOR = Quantity(
    id="traffic_factor",
    symbol="k_1",
    label=Text("Factor for truck traffic", "大型車交通量による係数"),
    source="JRA†",
    rules=[formula(f.traffic_factor, _TRUCKS)],
)
MIN_THICKNESS = Quantity(
    id="min_thickness_mm",
    symbol="t_min",
    label=Text("Minimum thickness", "最小床版厚"),
    source="JRA†",
    rules=[formula(f.least_thickness, BASE_THICKNESS, TRAFFIC_FACTOR, when=has(_TRUCKS)), same(BASE_THICKNESS)],
    warnings=[
        remark(
            "no_truck_count",
            lacks(_TRUCKS),
            "Without traffic.trucks_per_day the thickness is checked against d0 only; JRA asks 10 to 25 % more.",
            "traffic.trucks_per_day がないため、床版厚は d0 だけで照査しました。道示はさらに 10～25 % を求めます。",
        )
    ],
)
CONCRETE_LIMIT = Quantity(
    id="concrete_limit_mpa",
    symbol="σ_ca",
    label=Text("Allowable stress of concrete", "コンクリートの許容応力度"),
    source="Kida 3.2, JRA†",
    rules=[given("limits.concrete_mpa"), formula(f.concrete_limit, FC)],
)
STEEL_LIMIT = Quantity(
    id="steel_limit_mpa",
    symbol="σ_sa",
    label=Text("Allowable stress of steel", "鉄筋の許容応力度"),
    source="Kida 3.2",
    rules=[same("limits.steel_mpa")],
)
WIDEST_SPACING = Quantity(
    id="widest_spacing_mm",
    symbol="s_max",
    label=Text("Widest spacing of main bars", "主鉄筋の最大間隔"),
    source="JRA†",
    rules=[formula(least, THICKNESS, WIDEST)],
)
