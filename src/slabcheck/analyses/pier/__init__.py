"""`pier`: the shear and flexural capacity of a portal pier with a shear wall, and which comes first."""

import numpy as np

from ...engine.conditions import below, found, has, holds, known, lacks
from ...engine.declare import Analysis, Criterion, Quantity, Remark, Wanted, formula, remark
from ...formulas import pier as f
from ...formulas.number import least, ratio
from ...model.text import Text
from ..materials import DESIGN_BASIS, FC, TEST_STRENGTH, TESTED, over_test
from . import fibre
from .section import (
    AC,
    AREA,
    AW,
    BC,
    COLUMN_BAR_AREA,
    COLUMN_BAR_FORCE,
    EQUIVALENT_THICKNESS,
    HOOPS,
    HORIZONTAL,
    JE,
    LAYERS,
    ROWS,
    SPAN,
    TW,
    WALL,
    WALL_BAR_AREA,
    D,
    N,
)

_LEAST_MARGIN = 1.2


def _positive(id: str) -> tuple[Remark, ...]:
    text = f"Under an axial load of {{:g}} kN, {id} has no positive value: the formula does not hold there."
    return (
        remark(
            N,
            holds(lambda value: value <= 0, id),
            text,
            f"軸力 {{:g}} kN では {id} が正にならず、式が成り立ちません。",
            N,
        ),
    )


# Formula 4 assumes that the tension bars yield. Under a heavy axial load it can be many times too high.
_overrated = found(lambda v: v["flexure_1_kn"] > 1.15 * v[fibre.FLEXURE_FIBRE])
_AXIAL = remark(
    "axial_range",
    found(lambda v: (v[N] < 0) | (1000 * v[N] > 0.2 * v[AREA] * v[FC])),
    "The closed formulas assume a small compression. {:g} kN is tension, or over 0.2·A·fc (slabcheck's own bound): "
    "compare with the plane-section value.",
    "略算式は小さな軸圧縮力が前提です。{:g} kN は引張か、0.2·A·fc (slabcheck 独自の目安) を超えています。"
    "平面保持の値と比べてください。",
    N,
)
_FLEXURE = (COLUMN_BAR_FORCE, WALL_BAR_AREA, WALL.fy, N)
CONCRETE_SHEAR = Quantity(
    id="concrete_shear_mpa",
    symbol="τ_0",
    label=Text("Shear stress carried by concrete", "コンクリートが負担するせん断応力度"),
    source="Gao 1 (bounds†)",
    rules=[formula(f.concrete_shear, COLUMN_BAR_AREA, AREA, FC, SPAN, D, N)],
    unless=_positive("concrete_shear_mpa"),
    warnings=[
        _AXIAL,
        remark(
            "shear_span_held",
            found(lambda v: np.clip(v[SPAN] / v[D], *f.SHEAR_SPAN_RATIOS) != v[SPAN] / v[D]),
            "The shear span over the length, {:g}/{:g}, is outside 1 to 3, and is held there in the shear formulas.",
            "せん断スパン比 {:g}/{:g} は 1～3 の外です。せん断耐力式では端の値を使いました。",
            SPAN,
            D,
        ),
    ],
)
HOOP_STRESS = Quantity(
    id="hoop_stress_mpa",
    symbol="s_c",
    label=Text("Hoop ratio times strength", "帯鉄筋比×降伏強度"),
    source="Gao 1",
    rules=[formula(f.tie_stress, "pier.column.hoop_legs", HOOPS.bar, BC, HOOPS.spacing, HOOPS.fy)],
)
HORIZONTAL_STRESS = Quantity(
    id="horizontal_stress_mpa",
    symbol="s_w",
    label=Text("Wall's horizontal ratio times strength", "壁の横筋比×降伏強度"),
    source="Gao 1",
    rules=[formula(f.tie_stress, LAYERS, HORIZONTAL.bar, TW, HORIZONTAL.spacing, HORIZONTAL.fy)],
)
_SHEAR = (CONCRETE_SHEAR, EQUIVALENT_THICKNESS, JE, HOOP_STRESS, AC, HORIZONTAL_STRESS, AW)
SHEAR_1 = Quantity(
    id="shear_1_kn",
    symbol="Q_su1",
    label=Text("Shear capacity, formula 1", "せん断耐力 式(1)"),
    source="Gao 1",
    rules=[formula(f.shear_1, *_SHEAR)],
)
SHEAR_2 = Quantity(
    id="shear_2_kn",
    symbol="Q_su2",
    label=Text("Shear capacity, formula 2", "せん断耐力 式(2)"),
    source="Gao 2",
    rules=[formula(f.shear_2, *_SHEAR, AREA)],
)
FLEXURE_1 = Quantity(
    id="flexure_1_kn",
    symbol="Q_mu1",
    label=Text("Flexural capacity, formula 4", "曲げ耐力 式(4)"),
    source="Gao 4",
    rules=[formula(f.flexure_1, *_FLEXURE, BC, D, FC, SPAN)],
    unless=_positive("flexure_1_kn"),
    warnings=[
        remark(
            "closed_form_high",
            _overrated,
            "Formula 4 gives {:.0f} kN, over 15 % above the {:.0f} kN of plane sections. "
            "It may overrate this pier, so the lateral capacity is held to the latter.",
            "式(4)の {:.0f} kN は平面保持による {:.0f} kN を 15 % 以上上回り、過大評価のおそれがあります。"
            "水平耐力は後者までとしました。",
            "flexure_1_kn",
            fibre.FLEXURE_FIBRE,
        )
    ],
)
FLEXURE_2 = Quantity(
    id="flexure_2_kn",
    symbol="Q_mu2",
    label=Text("Flexural capacity, formula 5", "曲げ耐力 式(5)"),
    source="Gao 5",
    rules=[formula(f.flexure_2, *_FLEXURE, JE, SPAN)],
    unless=_positive("flexure_2_kn"),
)
SHEAR_MARGIN = Quantity(
    id="shear_margin",
    symbol="m_s",
    label=Text("Shear margin", "せん断余裕度"),
    source="Gao 5.2",
    rules=[formula(ratio, SHEAR_1, FLEXURE_1)],
    warnings=[
        remark(
            "low_shear_margin",
            below("shear_margin", _LEAST_MARGIN),
            "The shear margin, {:.3f}, is under 1.2. Gao's No.1, at 1.14, came close to failing in shear.",
            "せん断余裕度 {:.3f} は 1.2 未満です。高らの No.1 (1.14) はせん断破壊に近い性状でした。",
            "shear_margin",
        )
    ],
)
FLEXURE_FIRST = Quantity(
    id="flexure_first",
    symbol="mode",
    label=Text("Failure mode (1 is flexure, 0 shear)", "破壊モード (1 は曲げ、0 はせん断)"),
    source="Gao 5.2",
    rules=[formula(f.flexure_first, SHEAR_MARGIN)],
)
LATERAL_CAPACITY = Quantity(
    id="lateral_capacity_kn",
    symbol="Q_u",
    label=Text("Lateral capacity", "水平耐力"),
    source="Gao 5.2",
    rules=[formula(least, SHEAR_1, fibre.FLEXURE_FIBRE, when=_overrated), formula(least, SHEAR_1, FLEXURE_1)],
)

CAPACITIES = (SHEAR_1, SHEAR_2, fibre.FLEXURE_FIBRE, FLEXURE_1, FLEXURE_2)
_LATERAL = "pier.lateral_load_kn"
_POINTS = (
    fibre.YIELD_MOMENT,
    fibre.YIELD_CURVATURE,
    fibre.YIELD_LOAD,
    fibre.ULTIMATE_CURVATURE,
    fibre.ULTIMATE_STEEL_STRAIN,
)

ANALYSIS = Analysis(
    "pier",
    applies=has("pier"),
    results=(
        Wanted((*CAPACITIES, FLEXURE_FIRST, LATERAL_CAPACITY, fibre.SQUASH_LOAD, fibre.TENSION_CAPACITY, *_POINTS)),
        Wanted((TEST_STRENGTH, *map(over_test, CAPACITIES)), TESTED),
    ),
    needs=(
        Wanted((ROWS, SPAN, HOOP_STRESS, HORIZONTAL_STRESS, fibre.ULTIMATE_MOMENT)),
        Wanted((SHEAR_MARGIN,), known(fibre.ULTIMATE_MOMENT)),
    ),
    refuses=(
        remark(
            "slab",
            lacks("pier") & has("slab", "rebar"),
            "This file is a slab, and `pier` needs a [pier] table. Run `slabcheck check` on it.",
            "床版のファイルです。`pier` には [pier] の表が必要です。`slabcheck check` を使ってください。",
        ),
    ),
    criteria=(
        Criterion(
            "flexure_before_shear",
            Text("Flexure before shear", "曲げ破壊先行"),
            FLEXURE_1,
            SHEAR_1,
            "pier.wall.horizontal",
            "Gao 5.2",
            DESIGN_BASIS,
        ),
        Criterion(
            "lateral_load",
            Text("Lateral load", "水平力"),
            _LATERAL,
            LATERAL_CAPACITY,
            _LATERAL,
            "Gao 1, 4",
            DESIGN_BASIS & has(_LATERAL),
        ),
    ),
    warnings=(fibre.NO_YIELD,),
    notes=(
        remark(
            "no_partial_factors",
            has("pier"),
            "No partial factors apply. The mode compares formulas 1 and 4, as Gao recommends.",
            "安全係数は含みません。破壊モードは、高らが推奨する式(1)と式(4)で判定します。",
        ),
    ),
    tables={"forces": fibre.force_table, "moment_curvature": fibre.curve_table},
)
