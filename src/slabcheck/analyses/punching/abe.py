"""Abe's three capacities."""

from ...engine.conditions import ALWAYS, below, lacks, outside
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import constant, formula
from ...formulas import punching as f
from ...formulas import section as strip
from ...formulas.number import WIDTH, difference, mean
from ...model.text import Text
from .. import sources
from ..materials import FC, STRUCTURE
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS, Reinforcement
from ..slab.concrete import DESIGN_STRENGTH, MEMBER_FACTOR
from ..slab.geometry import SPAN, THICKNESS
from ..slab.section import DISTRIBUTION, MAIN, over_reinforced
from .terms import DISTRIBUTION_FIGURES, MAIN_FIGURES, RC_BETWEEN_GIRDERS, A, B, D

_ABE_RANGE = remark(
    "abe_range",
    outside(THICKNESS, 100, 300) | outside(FC, 20, f.ABE_STRENGTH_CAP),
    "Abe's formulas come from deck slabs, and scatter widely outside t = 100 to 300 mm or fc = 20 to 80 N/mm².",
    "阿部式は道路橋床版の式で、床版厚 100～300 mm、fc = 20～80 N/mm² の外ではばらつきが大きくなる。",
)
BACKWARDS = remark(
    "abe_backwards",
    ALWAYS,
    "Abe's formula is close to deciding, and it can run backwards: more compression steel, a higher tensile "
    "strength or, rarely, stronger concrete lowers it.",
    "阿部式が判定を左右する。この式は、圧縮鉄筋を増やす、鉄筋の引張強度を上げる、"
    "まれにコンクリート強度を上げると、低下することがある。",
)
"""Each analysis says where the formula is close to deciding."""
_ABE = (_ABE_RANGE, *RC_BETWEEN_GIRDERS)


def _failure_block(bars: Reinforcement, figures: tuple[Quantity, ...], length: str) -> Quantity:
    """Declare the stress block of Ps.max. Abe spreads a metre's steel over the width between the shear spans."""
    width, block, depth = f"{bars.name}_abe_width_mm", f"{bars.name}_failure_block_mm", figures[1]
    narrow = remark(
        length,
        below(width, 500),
        f"{length} less five depths leaves {{:.0f}} mm, under the 500 mm that Ps.max needs.",
        f"{length} から有効高さの 5 倍を引いた幅 {{:.0f}} mm が、Ps.max に必要な 500 mm 未満である。",
        width,
    )
    # The narrowing makes a shorter slab stronger, so it is kept for comparing with Abe's own kind of test.
    whole = STRUCTURE | lacks(length) if bars is MAIN_BARS else STRUCTURE
    effective = Quantity(
        id=width,
        symbol=f"b_{bars.x}",
        label=bars.label("Effective width", "有効幅"),
        source=[sources.ABE.equation("7")],
        rules=[
            constant(WIDTH, Text("a full metre", "単位幅"), whole),
            formula(f.bending_width, length if bars is MAIN_BARS else SPAN, depth),
        ],
        unless=[narrow],
        worse="less",
    )
    return Quantity(
        id=block,
        symbol=f"a_u{bars.x}",
        label=bars.label("Stress block at failure", "破壊時の等価応力ブロック"),
        source=[sources.ABE.equation("7")],
        rules=[formula(strip.stress_block, *figures, bars.fu, bars.modulus, FC, effective)],
        warnings=[over_reinforced(block, depth, bars)],
    )


MAIN_FAILURE_BLOCK = _failure_block(MAIN_BARS, MAIN_FIGURES, "slab.length_m")
DISTRIBUTION_FAILURE_BLOCK = _failure_block(DISTRIBUTION_BARS, DISTRIBUTION_FIGURES, "slab.span_m")
MEAN_COVER = Quantity(
    id="mean_cover_mm",
    symbol="C",
    label=Text("Mean cover to the bars' centres", "平均かぶり(鉄筋中心)"),
    source=[sources.ABE.equation("6")],
    rules=[formula(difference, THICKNESS, D)],
    worse="less",
)
DOWEL_WIDTH = Quantity(
    id="dowel_width_mm",
    symbol="c",
    label=Text("Reach of dowel action", "ダウエル効果の影響範囲"),
    source=[sources.KIDA.equation("12")],
    rules=[
        formula(
            f.dowel_width,
            MEAN_COVER,
            MAIN_BARS.fy,
            MAIN_BARS.fu,
            DISTRIBUTION_BARS.fy,
            DISTRIBUTION_BARS.fu,
        )
    ],
    worse="less",
)
MEAN_BLOCK = Quantity(
    id="mean_block_mm",
    symbol="a",
    label=Text("Mean stress block", "等価応力ブロックの平均"),
    source=[sources.KIDA.equation("12")],
    rules=[formula(mean, MAIN.block, DISTRIBUTION.block)],
)
_AT_YIELD = (DESIGN_STRENGTH, MEAN_BLOCK, DOWEL_WIDTH, D, A, B, MEMBER_FACTOR)
ABE_STATIC = Quantity(
    id="abe_static_kn",
    symbol="V_cs",
    label=Text("Abe's capacity under a static load", "阿部式の耐力(静荷重)"),
    source=[sources.KIDA.equation("12")],
    rules=[formula(f.abe_static, *_AT_YIELD)],
    warnings=_ABE,
    worse="less",
)
ABE_RUNNING = Quantity(
    id="abe_running_kn",
    symbol="V_cr",
    label=Text("Abe's capacity under a running load", "阿部式の耐力(走行荷重)"),
    source=[sources.KIDA.equation("13")],
    rules=[formula(f.abe_running, *_AT_YIELD)],
    warnings=_ABE,
    worse="less",
)
MEAN_FAILURE_BLOCK = Quantity(
    id="mean_failure_block_mm",
    symbol="a_u",
    label=Text("Mean stress block at failure", "破壊時の等価応力ブロックの平均"),
    source=[sources.ABE.equation("6")],
    rules=[formula(mean, MAIN_FAILURE_BLOCK, DISTRIBUTION_FAILURE_BLOCK)],
)
ABE_MAX = Quantity(
    id="abe_max_kn",
    symbol="P_s.max",
    label=Text("Abe's capacity at failure", "阿部式の耐力(破壊荷重付近)"),
    source=[sources.ABE.equation("6")],
    rules=[formula(f.abe_running, FC, MEAN_FAILURE_BLOCK, MEAN_COVER, D, A, B)],
    warnings=_ABE,
    worse="less",
)
