"""Gao's closed formulas for shear and for flexure, and the piers that they do not suit."""

from ...engine.conditions import below, holds
from ...engine.declare import Quantity
from ...engine.remarks import Remark, remark
from ...engine.rules import formula
from ...formulas import pier as f
from ...model.text import Text
from .. import sources
from ..materials import FC
from ..unchecked import materials as unchecked
from .keys import AXIAL_LOAD, COLUMN_WIDTH, HOOP_LEGS, LENGTH, SHEAR_SPAN, WALL_LAYERS, WALL_THICKNESS
from .section import (
    COLUMN_AREA,
    COLUMN_BAR_AREA,
    COLUMN_BAR_FORCE,
    EQUIVALENT_THICKNESS,
    GROSS_AREA,
    HOOPS,
    HORIZONTAL,
    LEVER_ARM,
    VERTICAL,
    WALL_AREA,
    WALL_BAR_AREA,
)


def _not_positive(id: str, what: Text) -> Remark:
    return remark(
        AXIAL_LOAD,
        holds(lambda value: value <= 0, id),
        f"Under an axial load of {{:g}} kN, {what.en} has no positive value: the formula does not hold there.",
        f"軸力 {{:g}} kN では{what.ja}が正にならず、式が成り立たない。",
        AXIAL_LOAD,
    )


_AXIAL_RANGE = remark(
    "axial_range",
    below(AXIAL_LOAD, 0) | holds(lambda load, area, fc: 1000 * load > 0.2 * area * fc, AXIAL_LOAD, GROSS_AREA, FC),
    "The closed formulas assume a small compression. {:g} kN is tension, or over 0.2·A·fc (slabcheck's own bound): "
    "compare with the plane-section value.",
    "略算式は小さな軸圧縮力が前提である。{:g} kN は引張か、0.2·A·fc (slabcheck 独自の目安) を超えている。"
    "平面保持の値と比べること。",
    AXIAL_LOAD,
)
_SQUAT = remark(
    "shear_span_held",
    holds(lambda a, D: a / D < f.SHEAR_SPAN_RATIOS[0], SHEAR_SPAN, LENGTH),
    "The shear span over the length, {:g}/{:g}, is under 1, and is held at 1 in the shear formulas.",
    "せん断スパン比 {:g}/{:g} は 1 未満である。せん断耐力式では 1 とした。",
    SHEAR_SPAN,
    LENGTH,
)
_TALL = remark(
    "shear_span_held",
    holds(lambda a, D: a / D > f.SHEAR_SPAN_RATIOS[1], SHEAR_SPAN, LENGTH),
    "The shear span over the length, {:g}/{:g}, is over 3, so the shear formulas are used beyond their range.",
    "せん断スパン比 {:g}/{:g} は 3 を超えており、せん断耐力式を適用範囲の外で用いている。",
    SHEAR_SPAN,
    LENGTH,
)
_THIN_WALL = remark(
    "thin_wall",
    holds(lambda te, tw: te > 2.5 * tw, EQUIVALENT_THICKNESS, WALL_THICKNESS),
    "The shear formulas take an equivalent thickness of {:.0f} mm, over 2.5 times the wall's {:g} mm; Gao's piers "
    "have 2.2. They may overrate so thin a wall.",
    "せん断耐力式の等価壁厚 {:.0f} mm は、壁厚 {:g} mm の 2.5 倍を超えている (高らの供試体は 2.2 倍)。"
    "せん断耐力を過大に評価するおそれがある。",
    EQUIVALENT_THICKNESS,
    WALL_THICKNESS,
)

CONCRETE_SHEAR = Quantity(
    id="concrete_shear_mpa",
    symbol="τ_0",
    label=Text("Shear stress carried by concrete", "コンクリートが負担するせん断応力度"),
    source=[unchecked.SHEAR_SPAN_RATIO],
    rules=[formula(f.concrete_shear, COLUMN_BAR_AREA, GROSS_AREA, FC, SHEAR_SPAN, LENGTH, AXIAL_LOAD)],
    unless=[_not_positive("concrete_shear_mpa", Text("the concrete's share of shear", "コンクリートの負担せん断力"))],
    warnings=[_AXIAL_RANGE, _SQUAT, _TALL, _THIN_WALL],
    worse="less",
)
HOOP_STRESS = Quantity(
    id="hoop_stress_mpa",
    symbol="s_c",
    label=Text("Hoop ratio times strength", "帯鉄筋比×降伏強度"),
    source=[sources.GAO.equation("1")],
    rules=[formula(f.tie_stress, HOOP_LEGS, HOOPS.bar, COLUMN_WIDTH, HOOPS.spacing, HOOPS.fy)],
    worse="less",
)
HORIZONTAL_STRESS = Quantity(
    id="horizontal_stress_mpa",
    symbol="s_w",
    label=Text("Wall's horizontal ratio times strength", "壁の横筋比×降伏強度"),
    source=[sources.GAO.equation("1")],
    rules=[formula(f.tie_stress, WALL_LAYERS, HORIZONTAL.bar, WALL_THICKNESS, HORIZONTAL.spacing, HORIZONTAL.fy)],
    worse="less",
)

_SHEAR_TERMS = (CONCRETE_SHEAR, EQUIVALENT_THICKNESS, LEVER_ARM, HOOP_STRESS, COLUMN_AREA, HORIZONTAL_STRESS, WALL_AREA)
SHEAR_1 = Quantity(
    id="shear_1_kn",
    symbol="Q_su1",
    label=Text("Shear capacity, formula 1", "せん断耐力 式(1)"),
    source=[sources.GAO.equation("1")],
    rules=[formula(f.shear_1, *_SHEAR_TERMS)],
    worse="less",
)
SHEAR_2 = Quantity(
    id="shear_2_kn",
    symbol="Q_su2",
    label=Text("Shear capacity, formula 2", "せん断耐力 式(2)"),
    source=[sources.GAO.equation("2")],
    rules=[formula(f.shear_2, *_SHEAR_TERMS, GROSS_AREA)],
    worse="less",
)

_FLEXURE_TERMS = (COLUMN_BAR_FORCE, WALL_BAR_AREA, VERTICAL.fy, AXIAL_LOAD)
FLEXURE_1 = Quantity(
    id="flexure_1_kn",
    symbol="Q_mu1",
    label=Text("Flexural capacity, formula 4", "曲げ耐力 式(4)"),
    source=[sources.GAO.equation("4")],
    rules=[formula(f.flexure_1, *_FLEXURE_TERMS, COLUMN_WIDTH, LENGTH, FC, SHEAR_SPAN)],
    unless=[_not_positive("flexure_1_kn", Text("formula 4", "式(4)の曲げ耐力"))],
    worse="less",
)
FLEXURE_2 = Quantity(
    id="flexure_2_kn",
    symbol="Q_mu2",
    label=Text("Flexural capacity, formula 5", "曲げ耐力 式(5)"),
    source=[sources.GAO.equation("5")],
    rules=[formula(f.flexure_2, *_FLEXURE_TERMS, LEVER_ARM, SHEAR_SPAN)],
    unless=[_not_positive("flexure_2_kn", Text("formula 5", "式(5)の曲げ耐力"))],
    worse="less",
)
