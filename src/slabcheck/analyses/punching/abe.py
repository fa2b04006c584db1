"""Abe's three capacities."""

from ...engine.declare import Quantities, constant, either, formula, lacks, outside, quantity, remark
from ...formulas import punching as f
from ...formulas import section as strip
from ...formulas.number import WIDTH, difference, mean
from ...model.keys import LAYERS, SUBSCRIPTS
from ...model.text import Text
from ..materials import FC, of
from ..slab import section
from ..slab.section import DIRECTIONS, T, bars, steel
from .terms import FCD, GAMMA_B, RC_BETWEEN_GIRDERS, A, B, D

_ABE_RANGE = remark(
    "abe_range",
    either(outside(T, 100, 300), outside(FC, 20, f.ABE_STRENGTH_CAP)),
    "Abe's formulas come from deck slabs, and scatter widely outside t = 100 to 300 mm or fc = 20 to 80 N/mm².",
    "阿部式は道路橋床版の式で、床版厚 100～300 mm、fc = 20～80 N/mm² の外ではばらつきが大きくなります。",
)
_ABE = (_ABE_RANGE, *RC_BETWEEN_GIRDERS)


def _failure_block(layer: str, length: str) -> Quantities:
    """Abe spreads a full metre's steel over the width that is left between the shear spans."""
    width, block, x = f"{layer}_abe_width_mm", f"{layer}_failure_block_mm", SUBSCRIPTS[layer]
    narrow = remark(
        length,
        outside(width, low=500),
        f"{length} less five depths leaves {{:.0f}} mm, under the 500 mm that Ps.max needs.",
        f"{length} から有効高さの 5 倍を引いた幅 {{:.0f}} mm が、Ps.max に必要な 500 mm 未満です。",
        width,
    )
    long = (constant(WIDTH, Text("a long slab", "十分に長い床版"), lacks(length)),) if layer == "main" else ()
    return quantity(
        width,
        f"b_{x}",
        of(Text("Effective width", "有効幅"), LAYERS[layer]),
        "Abe 7",
        *long,
        formula(f.bending_width, length, f"{layer}_depth_mm"),
        unless=(narrow,),
    ) | quantity(
        block,
        f"a_u{x}",
        of(Text("Stress block at failure", "破壊時の等価応力ブロック"), LAYERS[layer]),
        "Abe 7",
        formula(strip.stress_block, *bars(layer), *steel(layer, "tensile"), FC, width),
        warn=(section.over_reinforced(block, layer),),
    )


_AT_YIELD = (FCD, "mean_block_mm", "dowel_width_mm", D, A, B, GAMMA_B)
QUANTITIES = (
    quantity(
        "mean_cover_mm",
        "C",
        ("Mean cover to the bars' centres", "平均かぶり(鉄筋中心)"),
        "Abe 6",
        formula(difference, T, D),
    )
    | quantity(
        "dowel_width_mm",
        "c",
        ("Reach of dowel action", "ダウエル効果の影響範囲"),
        "Kida 12",
        formula(
            f.dowel_width,
            "mean_cover_mm",
            *(f"{layer}_{name}_mpa" for layer in DIRECTIONS for name in ("yield", "tensile")),
        ),
    )
    | quantity(
        "mean_block_mm",
        "a",
        ("Mean stress block", "等価応力ブロックの平均"),
        "Kida 12",
        formula(mean, "main_block_mm", "distribution_block_mm"),
    )
    | quantity(
        "abe_static_kn",
        "V_cs",
        ("Abe's capacity under a static load", "阿部式の耐力(静荷重)"),
        "Kida 12",
        formula(f.abe_static, *_AT_YIELD),
        warn=_ABE,
    )
    | quantity(
        "abe_running_kn",
        "V_cr",
        ("Abe's capacity under a running load", "阿部式の耐力(走行荷重)"),
        "Kida 13",
        formula(f.abe_running, *_AT_YIELD),
        warn=_ABE,
    )
    | _failure_block("main", "slab.length_m")
    | _failure_block("distribution", "slab.span_m")
    | quantity(
        "mean_failure_block_mm",
        "a_u",
        ("Mean stress block at failure", "破壊時の等価応力ブロックの平均"),
        "Abe 6",
        formula(mean, "main_failure_block_mm", "distribution_failure_block_mm"),
    )
    | quantity(
        "abe_max_kn",
        "P_s.max",
        ("Abe's capacity at failure", "阿部式の耐力(破壊荷重付近)"),
        "Abe 6",
        formula(f.abe_running, FC, "mean_failure_block_mm", "mean_cover_mm", D, A, B),
        warn=_ABE,
    )
)
