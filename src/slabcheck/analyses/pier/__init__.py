"""`pier`: the shear and flexural capacity of a portal pier with a shear wall, and which comes first."""

from typing import Any

import numpy as np

from ...engine.declare import (
    Analysis,
    Criterion,
    Quantities,
    Remark,
    Series,
    Values,
    Wanted,
    both,
    formula,
    has,
    known,
    lacks,
    outside,
    quantity,
    remark,
)
from ...formulas import pier as f
from ...formulas.number import difference, least, product, ratio
from ...model.columns import Mask
from ...model.text import Text
from ..materials import DESIGN_BASIS, FC, TEST, TESTED, bar_figure, from_bars, no_steel, of, over_test, steel_of
from . import fibre
from .fibre import ROWS, N, column_rows, row_steel

D, SPAN, LC, BC = "pier.length_mm", "pier.shear_span_mm", "pier.column.length_mm", "pier.column.width_mm"
TW, LAYERS, VERTICAL = "pier.wall.thickness_mm", "pier.wall.layers", "pier.wall.vertical"
AC, AW, AREA, JE = "column_area_mm2", "wall_area_mm2", "gross_area_mm2", "lever_arm_mm"
CAPACITIES = ("shear_1_kn", "shear_2_kn", "flexure_fibre_kn", "flexure_1_kn", "flexure_2_kn")
_LEAST_MARGIN = 1.2


def _of_rows(symbol: str, name: str) -> Series:
    return Series(symbol, column_rows, lambda rows, *_: np.array([getattr(row["bars"], name) for row in rows]))


def _row_yields(rows: Any, values: Values, cases: Any) -> Any:
    return row_steel(values, "yield_mpa", rows, cases)


def _counted(values: Values) -> Mask:
    return values.cases.column(VERTICAL).map(lambda bars: bars.number) > 0


def _spaced(prefix: str, x: str, what: Text, path: str) -> Quantities:
    return (
        bar_figure(f"{prefix}_bar_mm2", f"a_{x}", of(Text("Area of one bar", "1本の断面積"), what), path, "bar_area")
        | bar_figure(f"{prefix}_spacing_mm", f"s_{x}", of(Text("Spacing", "間隔"), what), path, "spacing")
        | steel_of("yield", prefix, x, what, path)
    )


_NUMBERS, _AREAS = _of_rows("n_j", "number"), _of_rows("a_j", "bar_area")
_NO_COLUMN_STEEL = no_steel("yield", "column_bar_force_kn", has(ROWS))
_WALL_BARS = Text("vertical bars of the wall", "壁の縦筋")
SECTION = (
    quantity("wall_length_mm", "l_w", ("Length of the wall", "壁の長さ"), "", formula(f.wall_length, D, LC))
    | quantity(AC, "A_c", ("Area of one column", "単柱の断面積"), "Gao 1", formula(product, LC, BC))
    | quantity(AW, "A_w", ("Area of the wall", "壁の断面積"), "Gao 1", formula(product, "wall_length_mm", TW))
    | quantity(AREA, "A", ("Gross area", "全断面積"), "Gao 1", formula(f.gross_area, AC, AW))
    | quantity("equivalent_thickness_mm", "t_e", ("Equivalent thickness", "等価厚さ"), "Gao 1", formula(ratio, AREA, D))
    | quantity(
        JE, "j_e", ("Distance between the columns' centres", "柱の中心間距離"), "Gao 1", formula(difference, D, LC)
    )
    | quantity(
        "column_bar_area_mm2",
        "a_t",
        ("Bars of one column", "単柱の軸方向鉄筋量"),
        "Gao 1",
        formula(f.bar_area, _NUMBERS, _AREAS),
    )
    | quantity(
        "column_bar_force_kn",
        "T_c",
        ("Yield force of one column's bars", "単柱の軸方向鉄筋の降伏力"),
        "Gao 4",
        formula(f.bar_force, _NUMBERS, _AREAS, Series("f_yj", column_rows, _row_yields)),
        unless=(_NO_COLUMN_STEEL,),
    )
    | _spaced("hoop", "h", Text("hoops", "帯鉄筋"), "pier.column.hoops")
    | _spaced("horizontal", "H", Text("horizontal bars of the wall", "壁の横筋"), "pier.wall.horizontal")
    | _spaced("wall", "v", _WALL_BARS, VERTICAL)
    | steel_of("modulus", "wall", "v", _WALL_BARS, VERTICAL)
    | quantity(
        "wall_bar_count",
        "n_v",
        ("Vertical bars in a layer", "壁の縦筋の本数(1層)"),
        "",
        from_bars(VERTICAL, lambda bars: bars.number, _counted),
        formula(ratio, "wall_length_mm", "wall_spacing_mm"),
        listed=False,
    )
    | quantity(
        "wall_bar_area_mm2",
        "a_w",
        ("Vertical bars of the wall", "壁の縦筋量"),
        "Gao 4",
        formula(f.wall_bar_area, LAYERS, "wall_bar_count", "wall_bar_mm2"),
    )
)


def _positive(id: str) -> tuple[Remark, ...]:
    text = f"Under an axial load of {{:g}} kN, {id} has no positive value: the formula does not hold there."
    return (remark(N, lambda v: v[id] <= 0, text, f"軸力 {{:g}} kN では {id} が正にならず、式が成り立ちません。", N),)


def _overrated(values: Values) -> Mask:
    """Formula 4 assumes that the tension bars yield. Under a heavy axial load it can be many times too high."""
    return values["flexure_1_kn"] > 1.15 * values["flexure_fibre_kn"]


_AXIAL = remark(
    "axial_range",
    lambda v: (v[N] < 0) | (1000 * v[N] > 0.2 * v[AREA] * v[FC]),
    "The closed formulas assume a small compression. {:g} kN is tension, or over 0.2·A·fc (slabcheck's own bound): "
    "compare with the plane-section value.",
    "略算式は小さな軸圧縮力が前提です。{:g} kN は引張か、0.2·A·fc (slabcheck 独自の目安) を超えています。"
    "平面保持の値と比べてください。",
    N,
)
_SHEAR = ("concrete_shear_mpa", "equivalent_thickness_mm", JE, "hoop_stress_mpa", AC, "horizontal_stress_mpa", AW)
_FLEXURE = ("column_bar_force_kn", "wall_bar_area_mm2", "wall_yield_mpa", N)
_CAPACITY = (
    quantity(
        "concrete_shear_mpa",
        "τ_0",
        ("Shear stress carried by concrete", "コンクリートが負担するせん断応力度"),
        "Gao 1 (bounds†)",
        formula(f.concrete_shear, "column_bar_area_mm2", AREA, FC, SPAN, D, N),
        unless=_positive("concrete_shear_mpa"),
        warn=(
            _AXIAL,
            remark(
                "shear_span_held",
                lambda v: np.clip(v[SPAN] / v[D], *f.SHEAR_SPAN_RATIOS) != v[SPAN] / v[D],
                "The shear span over the length, {:g}/{:g}, is outside 1 to 3, and is held there in the shear "
                "formulas.",
                "せん断スパン比 {:g}/{:g} は 1～3 の外です。せん断耐力式では端の値を使いました。",
                SPAN,
                D,
            ),
        ),
    )
    | quantity(
        "hoop_stress_mpa",
        "s_c",
        ("Hoop ratio times strength", "帯鉄筋比×降伏強度"),
        "Gao 1",
        formula(f.tie_stress, "pier.column.hoop_legs", "hoop_bar_mm2", BC, "hoop_spacing_mm", "hoop_yield_mpa"),
    )
    | quantity(
        "horizontal_stress_mpa",
        "s_w",
        ("Wall's horizontal ratio times strength", "壁の横筋比×降伏強度"),
        "Gao 1",
        formula(f.tie_stress, LAYERS, "horizontal_bar_mm2", TW, "horizontal_spacing_mm", "horizontal_yield_mpa"),
    )
    | quantity(
        "shear_1_kn", "Q_su1", ("Shear capacity, formula 1", "せん断耐力 式(1)"), "Gao 1", formula(f.shear_1, *_SHEAR)
    )
    | quantity(
        "shear_2_kn",
        "Q_su2",
        ("Shear capacity, formula 2", "せん断耐力 式(2)"),
        "Gao 2",
        formula(f.shear_2, *_SHEAR, AREA),
    )
    | quantity(
        "flexure_1_kn",
        "Q_mu1",
        ("Flexural capacity, formula 4", "曲げ耐力 式(4)"),
        "Gao 4",
        formula(f.flexure_1, *_FLEXURE, BC, D, FC, SPAN),
        unless=_positive("flexure_1_kn"),
        warn=(
            remark(
                "closed_form_high",
                _overrated,
                "Formula 4 gives {:.0f} kN, over 15 % above the {:.0f} kN of plane sections. "
                "It may overrate this pier, so the lateral capacity is held to the latter.",
                "式(4)の {:.0f} kN は平面保持による {:.0f} kN を 15 % 以上上回り、過大評価のおそれがあります。"
                "水平耐力は後者までとしました。",
                "flexure_1_kn",
                "flexure_fibre_kn",
            ),
        ),
    )
    | quantity(
        "flexure_2_kn",
        "Q_mu2",
        ("Flexural capacity, formula 5", "曲げ耐力 式(5)"),
        "Gao 5",
        formula(f.flexure_2, *_FLEXURE, JE, SPAN),
        unless=_positive("flexure_2_kn"),
    )
    | quantity(
        "shear_margin",
        "m_s",
        ("Shear margin", "せん断余裕度"),
        "Gao 5.2",
        formula(ratio, "shear_1_kn", "flexure_1_kn"),
        warn=(
            remark(
                "low_shear_margin",
                outside("shear_margin", low=_LEAST_MARGIN),
                "The shear margin, {:.3f}, is under 1.2. Gao's No.1, at 1.14, came close to failing in shear.",
                "せん断余裕度 {:.3f} は 1.2 未満です。高らの No.1 (1.14) はせん断破壊に近い性状でした。",
                "shear_margin",
            ),
        ),
    )
    | quantity(
        "flexure_first",
        "mode",
        ("Failure mode (1 is flexure, 0 shear)", "破壊モード (1 は曲げ、0 はせん断)"),
        "Gao 5.2",
        formula(f.flexure_first, "shear_margin"),
    )
    | quantity(
        "lateral_capacity_kn",
        "Q_u",
        ("Lateral capacity", "水平耐力"),
        "Gao 5.2",
        formula(least, "shear_1_kn", "flexure_fibre_kn", when=_overrated),
        formula(least, "shear_1_kn", "flexure_1_kn"),
    )
)

QUANTITIES = TEST | SECTION | fibre.QUANTITIES | _CAPACITY
_RATIOS = over_test(QUANTITIES, *CAPACITIES)
_LATERAL = "pier.lateral_load_kn"
_POINTS = (
    "yield_moment_knm",
    "yield_curvature_per_m",
    "yield_load_kn",
    "ultimate_curvature_per_m",
    "ultimate_steel_strain",
)

ANALYSIS = Analysis(
    "pier",
    QUANTITIES | _RATIOS,
    results=(
        Wanted(
            (*CAPACITIES, "flexure_first", "lateral_capacity_kn", "squash_load_kn", "tension_capacity_kn", *_POINTS)
        ),
        Wanted(("test_kn", *_RATIOS), TESTED),
    ),
    needs=(
        Wanted((ROWS, SPAN, "hoop_stress_mpa", "horizontal_stress_mpa", "ultimate_moment_knm")),
        Wanted(("shear_margin",), known("ultimate_moment_knm")),
    ),
    refuses=(
        remark(
            "slab",
            both(lacks("pier"), has("slab", "rebar")),
            "This file is a slab, and `pier` needs a [pier] table. Run `slabcheck check` on it.",
            "床版のファイルです。`pier` には [pier] の表が必要です。`slabcheck check` を使ってください。",
        ),
    ),
    criteria=(
        Criterion(
            "flexure_before_shear",
            Text("Flexure before shear", "曲げ破壊先行"),
            "flexure_1_kn",
            "shear_1_kn",
            "pier.wall.horizontal",
            "Gao 5.2",
            DESIGN_BASIS,
        ),
        Criterion(
            "lateral_load",
            Text("Lateral load", "水平力"),
            _LATERAL,
            "lateral_capacity_kn",
            _LATERAL,
            "Gao 1, 4",
            both(DESIGN_BASIS, has(_LATERAL)),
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
