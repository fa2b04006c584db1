"""The section of a slab: each layer's area, depth and steel, and the concrete."""

import numpy as np

from ...engine.declare import (
    Formula,
    Quantities,
    Remark,
    Taken,
    Values,
    When,
    always,
    both,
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
from ...formulas import section as f
from ...formulas.number import difference, ratio
from ...model.columns import Mask
from ...model.keys import LAYERS, SUBSCRIPTS
from ...model.steel import of_bars
from ...model.text import Text
from ..materials import DESIGN_BASIS, FC, bar_figure, from_bars, of, steel_of

T = "slab.thickness_mm"
DIRECTIONS = ("main", "distribution")
PRESTRESSED = has("prestress")
HAS_SECTION = has("concrete", "steel", "rebar")
MIRRORED = lacks("rebar.support.bars", "rebar.support.area_mm2")
"""Without bars of its own, the support has the main bars."""


def bars(layer: str) -> tuple[str, str, str, str]:
    """As, d, As′ and d′."""
    return f"{layer}_area_mm2", f"{layer}_depth_mm", f"{layer}_compression_area_mm2", f"{layer}_compression_depth_mm"


def steel(layer: str, strength: str = "yield") -> tuple[str, str]:
    """f and Es."""
    return f"{layer}_{strength}_mpa", f"{layer}_modulus_mpa"


def _mirrored(layer: str, name: str, when: When = always) -> tuple[Taken, ...]:
    return (same(f"main_{name}", both(MIRRORED, when)),) if layer == "support" else ()


def _as_area(layer: str, en: str, ja: str) -> Remark:
    when = has(f"rebar.{layer}.area_mm2")
    return remark(
        f"rebar.{layer}.area_mm2",
        when,
        f"The {LAYERS[layer].en} are given as an area, {en}",
        f"{LAYERS[layer].ja}が断面積で与えられ、{ja}",
    )


def _tension(layer: str) -> Quantities:
    path, x, what = f"rebar.{layer}.bars", SUBSCRIPTS[layer], LAYERS[layer]
    q = bar_figure(f"{layer}_bar_mm2", f"a_{x}", of(Text("Area of one bar", "1本の断面積"), what), path, "bar_area")
    q |= quantity(
        f"{layer}_spacing_mm",
        f"s_{x}",
        of(Text("Spacing", "間隔"), what),
        "",
        *_mirrored(layer, "spacing_mm"),
        from_bars(path, lambda found: found.spacing),
        unless=(_as_area(layer, "so their spacing is not known.", "間隔が分かりません。"),),
    )
    q |= quantity(
        f"{layer}_diameter_mm",
        f"φ_{x}",
        of(Text("Diameter", "径"), what),
        "",
        *_mirrored(layer, "diameter_mm"),
        from_bars(path, lambda found: found.diameter),
        unless=(
            _as_area(
                layer,
                "so their size is not known. Give bars, or each layer's depth_mm.",
                "径が分かりません。bars か、各層の depth_mm を与えてください。",
            ),
        ),
        listed=False,
    )
    q |= quantity(
        f"{layer}_area_mm2",
        f"A_s{x}",
        of(Text("Area in a metre", "鉄筋量"), what),
        "",
        given(f"rebar.{layer}.area_mm2"),
        *_mirrored(layer, "area_mm2"),
        formula(f.area_per_metre, f"{layer}_bar_mm2", f"{layer}_spacing_mm"),
    )
    q |= quantity(
        f"{layer}_ratio",
        f"p_{x}",
        of(Text("Steel ratio", "鉄筋比"), what),
        "",
        formula(f.steel_ratio, *bars(layer)[:2]),
    )
    for name in ("yield", "tensile", "modulus"):
        q |= steel_of(name, layer, x, what, path, *_mirrored(layer, f"{name}_mpa"))
    return q


def _depth(layer: str) -> Quantities:
    id, path = f"{layer}_depth_mm", f"rebar.{layer}.depth_mm"
    derived = {
        "main": formula(f.less_cover, T, "slab.cover_mm", "main_diameter_mm"),
        "distribution": formula(f.inner_depth, "main_depth_mm", "main_diameter_mm", "distribution_diameter_mm"),
        "support": formula(f.mirrored_depth, "main_depth_mm", "main_diameter_mm", "support_diameter_mm"),
    }[layer]
    shallow = remark(
        "slab.cover_mm",
        lambda v: ~v.cases.has(path) & (v[id] <= v[T] / 2),
        f"The {LAYERS[layer].en} would lie {{:g}} mm deep, in the upper half of the slab. "
        "Check the cover and the thickness.",
        f"{LAYERS[layer].ja}の有効高さが {{:g}} mm で、床版厚の半分以下です。かぶりと床版厚を確認してください。",
        id,
    )
    protruding = remark(
        path,
        lambda v: v.cases.has(path) & (f.less_cover(v[T], v[id], v[f"{layer}_diameter_mm"]) <= 0),
        "At a depth of {:g} mm the bars stick out of the slab. Measure it to their centre.",
        "有効高さ {:g} mm では鉄筋が床版からはみ出します。鉄筋の中心まで測ってください。",
        id,
    )
    label = of(Text("Effective depth", "有効高さ"), LAYERS[layer])
    rules: tuple[Formula | Taken, ...] = (given(path), *_mirrored(layer, "depth_mm"), derived)
    return quantity(id, f"d_{SUBSCRIPTS[layer]}", label, "", *rules, unless=(shallow, protruding))


def _compression(layer: str) -> Quantities:
    path, x, what = f"rebar.{layer}.compression", SUBSCRIPTS[layer], LAYERS[layer]
    area, depth, area_, depth_ = bars(layer)

    def none(v: Values) -> Mask:
        return v.cases.column(path).map(lambda found: not found.sizes, 0) > 0

    def other_steel(v: Values) -> Mask:
        theirs = of_bars(v.cases, "yield_mpa", path)
        return v.cases.has(path) & ~none(v) & (np.abs(theirs / v[f"{layer}_yield_mpa"] - 1) > 0.01)

    q = bar_figure(
        f"{layer}_compression_bar_mm2",
        f"a′_{x}",
        of(Text("Area of one compression bar", "圧縮鉄筋1本の断面積"), what),
        path,
        "bar_area",
    )
    q |= bar_figure(
        f"{layer}_compression_spacing_mm",
        f"s′_{x}",
        of(Text("Spacing of compression bars", "圧縮鉄筋間隔"), what),
        path,
        "spacing",
    )
    rules: tuple[Formula | Taken, ...] = (
        given(f"{path}_area_mm2"),
        constant(0, Text("none", "なし"), none),
        formula(f.area_per_metre, f"{layer}_compression_bar_mm2", f"{layer}_compression_spacing_mm", when=has(path)),
        *_mirrored(layer, "compression_area_mm2"),
        formula(ratio, area, 2),
    )
    mixed = remark(
        "compression_steel",
        other_steel,
        f"The compression bars of the {what.en} are of another strength, but are taken at that of the tension bars.",
        f"{what.ja}の圧縮鉄筋は強度が異なりますが、引張鉄筋と同じ強度として計算しています。",
    )
    q |= quantity(area_, f"A′_s{x}", of(Text("Compression area", "圧縮鉄筋量"), what), "", *rules, warn=(mixed,))
    crossed = remark(
        f"rebar.{layer}.depth_mm",
        lambda v: (v[area_] > 0) & (v[depth_] >= v[depth]),
        'The compression bars would lie at or below the tension bars. For a single layer, set compression = "none".',
        '圧縮鉄筋が引張鉄筋と同じか、より深い位置になります。単鉄筋なら compression = "none" とします。',
    )
    return q | quantity(
        depth_,
        f"d′_{x}",
        of(Text("Depth of compression bars", "圧縮鉄筋位置"), what),
        "",
        given(f"{path}_depth_mm"),
        *_mirrored(layer, "compression_depth_mm", lacks("rebar.support.depth_mm")),
        formula(difference, T, depth),
        unless=(crossed,),
    )


def _block(layer: str) -> Quantities:
    id, what = f"{layer}_block_mm", LAYERS[layer]
    return quantity(
        id,
        f"a_b{SUBSCRIPTS[layer]}",
        of(Text("Stress block", "等価応力ブロック"), what),
        "Kida 7",
        formula(f.stress_block, *bars(layer), *steel(layer), "design_strength_mpa"),
        warn=(over_reinforced(id, layer),),
    )


def over_reinforced(block: str, layer: str) -> Remark:
    return remark(
        "over_reinforced",
        lambda v: v[block] > f.balanced_block(v[f"{layer}_depth_mm"], *(v[n] for n in steel(layer))),
        f"The {LAYERS[layer].en} would not yield before the concrete crushes, as the stress block assumes.",
        f"{LAYERS[layer].ja}はコンクリートの圧壊前に降伏せず、等価応力ブロックの仮定を外れます。",
    )


def _factor(name: str, symbol: str, en: str, ja: str) -> Quantities:
    return quantity(
        f"{name}_factor",
        symbol,
        (en, ja),
        "Kida 7, 8",
        given(f"factors.{name}"),
        constant(1.3, Text("for design", "設計用"), DESIGN_BASIS),
        constant(1, Text("for measured values", "実測値用")),
    )


QUANTITIES = _factor("concrete", "γ_c", "Material factor of concrete", "コンクリートの材料係数")
QUANTITIES |= _factor("member", "γ_b", "Member factor", "部材係数")
QUANTITIES |= quantity(
    "design_strength_mpa",
    "f_cd",
    ("Design strength of concrete", "コンクリートの設計圧縮強度"),
    "Kida 7",
    formula(ratio, FC, "concrete_factor"),
)
QUANTITIES |= quantity(
    "concrete_modulus_mpa",
    "E_c",
    ("Modulus of concrete", "コンクリートのヤング係数"),
    "JRA†",
    given("concrete.modulus_mpa"),
    formula(f.concrete_modulus, FC),
    warn=(
        remark(
            "modulus_held",
            both(lacks("concrete.modulus_mpa"), outside(FC, f.MODULUS_STRENGTHS[0], f.MODULUS_STRENGTHS[-1])),
            "fc = {:g} N/mm² is outside the table of Ec (21 to 60), whose end value is used. "
            "Give concrete.modulus_mpa.",
            "fc = {:g} N/mm² はヤング係数の表 (21～60) の外で、端の値を使いました。"
            "concrete.modulus_mpa を与えてください。",
            FC,
        ),
    ),
)
for _layer in LAYERS:
    QUANTITIES |= _tension(_layer) | _depth(_layer) | _compression(_layer) | _block(_layer)

NEEDED = (T, FC, *bars("main"), *bars("distribution"))
"""What every analysis of a section needs."""
STEEL_NEEDED = ("main_yield_mpa", "distribution_yield_mpa")
