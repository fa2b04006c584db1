"""What the standard asks of a slab: its thickness, its stresses and the spacing of its bars."""

from ...engine.conditions import ALWAYS, Condition, above, has, holds, lacks
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import FormulaRule, OnlyIf, Rule, constant, formula, formulas, same
from ...formulas import bending as f
from ...formulas import prestress
from ...formulas.number import least, product
from ...model.text import Text
from .. import topics
from ..materials import FC
from ..slab import parts
from ..slab.geometry import BENDING_THICKNESS, CANTILEVER, CONTINUOUS, PRESTRESSED, REINFORCED
from ..slab.loads import L
from ..unchecked import design as unchecked
from ..unchecked import prestress as unchecked_pc

CLOSEST, WIDEST = 100, 300
_TRUCKS, _GIRDER_FACTOR, _CONCRETE = "traffic.trucks_per_day", "slab.girder_factor", "limits.concrete_mpa"
BASE_LABEL, LEAST_LABEL = Text("Base thickness", "最小全厚の基準値"), Text("Minimum thickness", "最小床版厚")


def cantilever_thickness(span: Quantity, when: Condition = ALWAYS) -> list[FormulaRule]:
    return [
        formula(f.base_thickness, span, 280, 160, when=when & ~above(span, 0.25)),
        formula(f.base_thickness, span, 80, 210, when=when),
    ]


BASE_THICKNESS = Quantity(
    id="base_thickness_mm",
    symbol="d_0",
    label=BASE_LABEL,
    source=[unchecked.BASE_THICKNESS],
    part=parts.MAIN,
    topic=topics.THICKNESS,
    rules=[
        *cantilever_thickness(L, CANTILEVER),
        formula(f.base_thickness, L, 30, 110, when=CONTINUOUS),
        formula(f.base_thickness, L, 40, 110),
    ],
)
TRAFFIC_FACTOR = Quantity(
    id="traffic_factor",
    symbol="k_1",
    label=Text("Factor for truck traffic", "大型車交通量による係数"),
    source=[unchecked.MIN_THICKNESS],
    topic=topics.THICKNESS,
    rules=[formula(f.traffic_factor, _TRUCKS)],
)
NO_TRUCK_COUNT = remark(
    "no_truck_count",
    REINFORCED & lacks(_TRUCKS),
    "Without traffic.trucks_per_day the thickness is checked against d0 only; JRA asks 10 to 25 % more.",
    "traffic.trucks_per_day がないため、床版厚は d0 だけで照査した。道示はさらに 10～25 % を求める。",
    beside_verdict=True,
)


def least_thickness(base: Quantity) -> list[Rule]:
    """The rules of a minimum thickness, from its d0."""
    girder_factor = OnlyIf(_GIRDER_FACTOR, has(_GIRDER_FACTOR), 1)
    return [
        formula(prestress.least_thickness, base, when=PRESTRESSED, source=[unchecked_pc.THICKNESS]),
        *formulas(f.least_thickness, base, TRAFFIC_FACTOR, girder_factor, when=has(_TRUCKS)),
        formula(product, _GIRDER_FACTOR, base, when=has(_GIRDER_FACTOR)),
        same(base),
    ]


MIN_THICKNESS = Quantity(
    id="min_thickness_mm",
    symbol="t_min",
    label=LEAST_LABEL,
    source=[unchecked.MIN_THICKNESS],
    part=parts.MAIN,
    topic=topics.THICKNESS,
    rules=least_thickness(BASE_THICKNESS),
    warnings=[NO_TRUCK_COUNT],
)


def _concrete_limit(id: str, symbol: str, label: Text, kind: Condition, usual: FormulaRule) -> Quantity:
    """limits.concrete_mpa replaces the limit of this `kind` of slab."""
    replaced = kind & has(_CONCRETE)
    raised = remark(
        "limit_raised",
        replaced & holds(lambda limit, fc: limit > usual.function(fc) * (1 + 1e-9), _CONCRETE, FC),
        "limits.concrete_mpa, {:g}, is over the standard's limit† for concrete of {:g} N/mm², which eases the checks.",
        "limits.concrete_mpa ({:g}) が設計基準強度 {:g} N/mm² に対する規準の値†より大きく、照査が緩くなっている。",
        _CONCRETE,
        FC,
        source=usual.source or (),
        beside_verdict=True,
    )
    return Quantity(
        id=id,
        symbol=symbol,
        label=label,
        source=usual.source or (),
        topic=topics.MATERIALS,
        rules=[same(_CONCRETE, replaced, source=()), usual],
        warnings=[raised],
        worse="less",
    )


CONCRETE_LIMIT = _concrete_limit(
    "concrete_limit_mpa",
    "σ_ca",
    Text("Limit of the concrete stress", "コンクリートの曲げ圧縮応力度の上限"),
    REINFORCED,
    formula(f.concrete_limit, FC, source=[unchecked.CONCRETE_LIMIT]),
)
COMPRESSION_LIMIT = _concrete_limit(
    "compression_limit_mpa",
    "σ_pca",
    Text("Limit of the compression across the traffic", "プレストレス方向の曲げ圧縮応力度の上限"),
    PRESTRESSED,
    formula(prestress.compression_limit, FC, source=[unchecked_pc.COMPRESSION_LIMIT]),
)
WIDEST_SPACING = Quantity(
    id="widest_spacing_mm",
    symbol="s_max",
    label=Text("Widest spacing of main bars", "主鉄筋の最大間隔"),
    source=[unchecked.BAR_SPACING],
    topic=topics.DETAILING,
    rules=[constant(WIDEST, Text("in a PC slab", "PC 床版"), PRESTRESSED), formula(least, BENDING_THICKNESS, WIDEST)],
    worse="less",
)
