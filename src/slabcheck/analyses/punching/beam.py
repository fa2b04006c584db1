"""The capacities of a slab that fatigue has cracked into beams: Matsui's, Takeda's and JSCE's."""

import numpy as np

from ...engine.conditions import above, chose, holds, lacks
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import constant, formula
from ...formulas import punching as f
from ...formulas import section as strip
from ...formulas.number import product, ratio
from ...model.text import Text
from .. import sources
from ..materials import FC
from ..slab.bars import MAIN_BARS
from ..slab.geometry import PRESTRESSED, THICKNESS, WET
from ..unchecked import materials as unchecked
from .terms import DISTRIBUTION_RATIO, DX, DY, FREE_EDGE, MAIN_FIGURES, RC_BETWEEN_GIRDERS, B

BEAM_WIDTH = Quantity(
    id="beam_width_mm",
    symbol="B_w",
    label=Text("Width of the cracked beam", "はり幅"),
    source=[sources.ABE.equation("3")],
    rules=[formula(f.beam_width, B, DY)],
    worse="less",
)
MATSUI_AXIS = Quantity(
    id="matsui_axis_mm",
    symbol="X_m",
    label=Text("Neutral axis, with n = 15", "中立軸 (n = 15)"),
    source=[sources.KIDA.equation("4")],
    rules=[formula(strip.cracked_axis, *MAIN_FIGURES, strip.MODULAR_RATIO)],
    worse="less",
)
MATSUI_BEAM = Quantity(
    id="matsui_beam_kn",
    symbol="P_sx",
    label=Text("Matsui's capacity of the cracked beam", "松井式の耐力(はり状化後)"),
    source=[sources.ABE.equation("3")],
    rules=[formula(f.matsui_beam, BEAM_WIDTH, FC, MATSUI_AXIS, THICKNESS, DX)],
    unless=[
        remark(
            FC,
            above(FC, 80),
            "Matsui's shear strength has no meaning above fc = 80 N/mm².",
            "松井式のせん断強度は fc = 80 N/mm² を超えると使えない。",
        )
    ],
    warnings=[
        remark(
            "matsui_range",
            above(FC, 50),
            "Matsui's shear strength peaks at fc = 50 N/mm², and falls for stronger concrete.",
            "松井式のせん断強度は fc = 50 N/mm² で最大となり、それより高強度では低下する。",
        ),
        *RC_BETWEEN_GIRDERS,
    ],
    worse="less",
)


_EDGES = {
    "two-simple-two-elastic": Text("two simple and two elastic edges", "2辺単純・2辺弾性支持"),
    "two-simple-two-free": Text("two simple and two free edges", "2辺単純・2辺自由"),
    "four-simple": Text("four simple edges", "4辺単純支持"),
}

PRESTRESS = Quantity(
    id="prestress_mpa",
    symbol="σ_cg",
    label=Text("Mean prestress", "平均プレストレス"),
    source=[sources.TAKEDA.equation("1")],
    rules=[formula(f.mean_prestress, "prestress.force_kn", "prestress.spacing_mm", THICKNESS)],
    worse="less",
)
UNFACTORED_AXIS = Quantity(
    id="unfactored_axis_mm",
    symbol="x_0",
    label=Text("Neutral axis at crushing, unfactored", "終局時の中立軸(安全係数なし)"),
    source=[unchecked.JSCE_BY_STRAINS],
    rules=[formula(strip.compatible_axis, *MAIN_FIGURES, MAIN_BARS.fy, MAIN_BARS.modulus, FC)],
)
UNFACTORED_MOMENT = Quantity(
    id="unfactored_moment_knm",
    symbol="M_u",
    label=Text("Moment capacity of the bars alone", "鉄筋だけの純曲げ耐力"),
    source=[sources.TAKEDA.section("2")],
    rules=[formula(strip.compatible_moment, UNFACTORED_AXIS, *MAIN_FIGURES, MAIN_BARS.fy, MAIN_BARS.modulus)],
    worse="less",
)
PRESTRESS_RULES = {
    "2012": formula(f.prestress_factor, PRESTRESS, FC),
    "2007": formula(f.prestress_factor_2007, PRESTRESS, THICKNESS, UNFACTORED_MOMENT),
}
"""βn by each edition of JSCE's specifications."""
PRESTRESS_FACTOR = Quantity(
    id="prestress_factor",
    symbol="β_n",
    label=Text("Prestress factor", "プレストレスの係数"),
    source=[sources.TAKEDA.equation("1")],
    rules=[
        constant(1, Text("no prestress", "プレストレスなし"), lacks("prestress")),
        PRESTRESS_RULES["2007"]._replace(when=chose("options.prestress", "2007")),
        PRESTRESS_RULES["2012"],
    ],
    worse="less",
)
P1 = Quantity(
    id="takeda_main_ratio",
    symbol="p_1",
    label=Text("Main steel ratio, with any tendons", "主鉄筋比(PC鋼材を含む)"),
    source=[sources.TAKEDA.section("2")],
    rules=[
        formula(
            f.ratio_with_tendons,
            MAIN_BARS.area,
            DX,
            "prestress.area_mm2",
            "prestress.spacing_mm",
            "prestress.depth_mm",
            when=PRESTRESSED,
        ),
        formula(strip.steel_ratio, MAIN_BARS.area, DX),
    ],
    worse="less",
)
TAKEDA_WIDTH = Quantity(
    id="takeda_width_mm",
    symbol="b_w",
    label=Text("Beam width in Takeda's formula", "竹田式のはり幅"),
    source=[sources.TAKEDA.equation("4")],
    rules=[formula(f.beam_width, B, DY, 1, when=chose("options.beam_width", "printed")), formula(f.beam_width, B, DY)],
    worse="less",
)
WATER_FACTOR = Quantity(
    id="water_factor",
    symbol="α_e",
    label=Text("Factor for the environment", "環境条件の係数"),
    source=[sources.TAKEDA.equation("1")],
    rules=[
        constant(f.WATER_FACTORS["wet"], Text("wet", "湿潤"), WET),
        constant(f.WATER_FACTORS["dry"], Text("dry", "乾燥")),
    ],
    worse="less",
)
EDGE_FACTOR = Quantity(
    id="edge_factor",
    symbol="α_B",
    label=Text("Factor for the edges", "支持条件の係数"),
    source=[sources.TAKEDA.equation("1")],
    rules=[constant(f.EDGE_FACTORS[edges], words, chose("slab.edges", edges)) for edges, words in _EDGES.items()],
    worse="less",
)
TAKEDA_SHEAR = Quantity(
    id="takeda_shear_kn",
    symbol="V_bc",
    label=Text("Takeda's shear capacity, one side", "竹田式のせん断耐力(片側)"),
    source=[sources.TAKEDA.equation("1 to 4", "1～4")],
    rules=[
        formula(
            f.takeda_shear, WATER_FACTOR, EDGE_FACTOR, P1, DISTRIBUTION_RATIO, PRESTRESS_FACTOR, FC, TAKEDA_WIDTH, DX
        )
    ],
    warnings=[
        remark(
            "takeda_range",
            above(P1, 0.025) | above(DISTRIBUTION_RATIO, 0.02),
            "Takeda's formula grows steeply with the steel ratios. Beyond 2.5 % (main) or 2 % (distribution), "
            "which are slabcheck's own bounds, it may be far too high.",
            "竹田式は鉄筋比とともに急増する。"
            "主鉄筋 2.5 %、配力鉄筋 2 % (本プログラム独自の目安) を超えると過大のおそれがある。",
        ),
        *FREE_EDGE,
    ],
    worse="less",
)
TAKEDA_BACKWARDS = (
    remark(
        "takeda_backwards",
        holds(lambda p1, p2: f.takeda_by_distribution(p1, np.maximum(p2, 0.02)) < 0, P1, DISTRIBUTION_RATIO),
        "At a main steel ratio of {:.2%}, Takeda's formula runs backwards: more distribution steel can lower it.",
        "主鉄筋比 {:.2%} では、竹田式は配力鉄筋を増やすと低下することがある。",
        P1,
    ),
    remark(
        "takeda_backwards",
        holds(lambda *section: f.takeda_by_depth(*section) < 0, P1, DISTRIBUTION_RATIO, B, TAKEDA_WIDTH),
        "With so much steel, Takeda's formula runs backwards: a thicker slab lowers it.",
        "この鉄筋量では、竹田式は床版を厚くすると低下する。",
    ),
)
"""No check rests on the strength itself, so these warn with the life in years that does."""
TAKEDA_WITHOUT_PRESTRESS = Quantity(
    id="takeda_without_prestress_kn",
    symbol="V_bc0",
    label=Text("Takeda's shear capacity without βn", "βnを考慮しない竹田式のせん断耐力"),
    source=[sources.TAKEDA.table(1)],
    rules=[formula(ratio, TAKEDA_SHEAR, PRESTRESS_FACTOR)],
    worse="less",
)
TAKEDA = Quantity(
    id="takeda_kn",
    symbol="P_bc",
    label=Text("Takeda's capacity as a wheel load", "竹田式の耐力(輪荷重)"),
    source=[sources.TAKEDA.equation("5")],
    rules=[formula(product, 2, TAKEDA_SHEAR)],
    worse="less",
)
JSCE_BEAM_SHEAR = Quantity(
    id="jsce_beam_shear_kn",
    symbol="V_c",
    label=Text("JSCE's beam shear, one side", "土木学会の棒部材のせん断耐力(片側)"),
    source=[sources.TAKEDA.table(1), unchecked.JSCE_BEAM_SHEAR],
    rules=[formula(f.jsce_beam_shear, P1, PRESTRESS_FACTOR, FC, TAKEDA_WIDTH, DX)],
    worse="less",
)
