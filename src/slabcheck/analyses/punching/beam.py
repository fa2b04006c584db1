"""The capacities of a slab that fatigue has cracked into beams: Matsui's, Takeda's and JSCE's."""

from ...engine.declare import Taken, chose, constant, either, formula, lacks, outside, quantity, remark
from ...formulas import punching as f
from ...formulas import section as strip
from ...formulas.number import product, ratio
from ...model.text import Text
from ..materials import FC
from ..slab.section import PRESTRESSED, T, bars, steel
from .terms import DX, DY, FREE_EDGE, RC_BETWEEN_GIRDERS, B

_MATSUI = (
    quantity("beam_width_mm", "B_w", ("Width of the cracked beam", "はり幅"), "Abe 3", formula(f.beam_width, B, DY))
    | quantity(
        "matsui_axis_mm",
        "X_m",
        ("Neutral axis, with n = 15", "中立軸 (n = 15)"),
        "Kida 4",
        formula(strip.cracked_axis, *bars("main"), strip.MODULAR_RATIO),
    )
    | quantity(
        "matsui_beam_kn",
        "P_sx",
        ("Matsui's capacity of the cracked beam", "松井式の耐力(はり状化後)"),
        "Abe 3",
        formula(f.matsui_beam, "beam_width_mm", FC, "matsui_axis_mm", T, DX),
        unless=(
            remark(
                FC,
                outside(FC, high=80),
                "Matsui's shear strength has no meaning above fc = 80 N/mm².",
                "松井式のせん断強度は fc = 80 N/mm² を超えると使えません。",
            ),
        ),
        warn=(
            remark(
                "matsui_range",
                outside(FC, high=50),
                "Matsui's shear strength peaks at fc = 50 N/mm², and falls for stronger concrete.",
                "松井式のせん断強度は fc = 50 N/mm² で最大となり、それより高強度では低下します。",
            ),
            *RC_BETWEEN_GIRDERS,
        ),
    )
)


def _by_choice(path: str, factors: dict[str, float]) -> list[Taken]:
    return [constant(factor, Text(choice, choice), chose(path, choice)) for choice, factor in factors.items()]


_P1, _BETA_N, _TAKEDA_WIDTH = "takeda_main_ratio", "prestress_factor", "takeda_width_mm"
_TAKEDA = (
    quantity(
        "prestress_mpa",
        "σ_cg",
        ("Mean prestress", "平均プレストレス"),
        "Takeda 1",
        formula(f.mean_prestress, "prestress.force_kn", "prestress.spacing_mm", T),
    )
    | quantity(
        "unfactored_axis_mm",
        "x_0",
        ("Neutral axis at crushing, unfactored", "終局時の中立軸(安全係数なし)"),
        "JSCE†",
        formula(strip.compatible_axis, *bars("main"), *steel("main"), FC),
    )
    | quantity(
        "unfactored_moment_knm",
        "M_u",
        ("Moment capacity of the bars alone", "鉄筋だけの純曲げ耐力"),
        "Takeda section 2",
        formula(strip.compatible_moment, "unfactored_axis_mm", *bars("main"), *steel("main")),
    )
    | quantity(
        _BETA_N,
        "β_n",
        ("Prestress factor", "プレストレスの係数"),
        "Takeda 1",
        constant(1, Text("no prestress", "プレストレスなし"), lacks("prestress")),
        formula(
            f.prestress_factor_2007,
            "prestress_mpa",
            T,
            "unfactored_moment_knm",
            when=chose("options.prestress", "2007"),
        ),
        formula(f.prestress_factor, "prestress_mpa", FC),
    )
    | quantity(
        _P1,
        "p_1",
        ("Main steel ratio, with any tendons", "主鉄筋比(PC鋼材を含む)"),
        "Takeda section 2",
        formula(
            f.ratio_with_tendons,
            "main_area_mm2",
            DX,
            "prestress.area_mm2",
            "prestress.spacing_mm",
            "prestress.depth_mm",
            when=PRESTRESSED,
        ),
        formula(strip.steel_ratio, "main_area_mm2", DX),
    )
    | quantity(
        _TAKEDA_WIDTH,
        "b_w",
        ("Beam width in Takeda's formula", "竹田式のはり幅"),
        "Takeda 4",
        formula(f.beam_width, B, DY, 1, when=chose("options.beam_width", "printed")),
        formula(f.beam_width, B, DY),
    )
    | quantity(
        "water_factor",
        "α_e",
        ("Factor for the environment", "環境条件の係数"),
        "Takeda 1",
        *_by_choice("slab.environment", f.WATER_FACTORS),
    )
    | quantity(
        "edge_factor",
        "α_B",
        ("Factor for the edges", "支持条件の係数"),
        "Takeda 1",
        *_by_choice("slab.edges", f.EDGE_FACTORS),
    )
    | quantity(
        "takeda_shear_kn",
        "V_bc",
        ("Takeda's shear capacity, one side", "竹田式のせん断耐力(片側)"),
        "Takeda 1 to 4",
        formula(
            f.takeda_shear, "water_factor", "edge_factor", _P1, "distribution_ratio", _BETA_N, FC, _TAKEDA_WIDTH, DX
        ),
        warn=(
            remark(
                "takeda_range",
                either(outside(_P1, high=0.025), outside("distribution_ratio", high=0.02)),
                "Takeda's formula grows steeply with the steel ratios. Beyond 2.5 % (main) or 2 % (distribution), "
                "which are slabcheck's own bounds, it may be far too high.",
                "竹田式は鉄筋比とともに急増します。"
                "主鉄筋 2.5 %、配力筋 2 % (slabcheck 独自の目安) を超えると過大のおそれがあります。",
            ),
            FREE_EDGE,
        ),
    )
    | quantity(
        "takeda_without_prestress_kn",
        "V_bc0",
        ("Takeda's shear capacity without βn", "βnを考慮しない竹田式のせん断耐力"),
        "Takeda table 1",
        formula(ratio, "takeda_shear_kn", _BETA_N),
    )
    | quantity(
        "takeda_kn",
        "P_bc",
        ("Takeda's capacity as a wheel load", "竹田式の耐力(輪荷重)"),
        "Takeda 5",
        formula(product, 2, "takeda_shear_kn"),
    )
    | quantity(
        "jsce_beam_shear_kn",
        "V_c",
        ("JSCE's beam shear, one side", "土木学会の棒部材のせん断耐力(片側)"),
        "Takeda table 1, JSCE†",
        formula(f.jsce_beam_shear, _P1, _BETA_N, FC, _TAKEDA_WIDTH, DX),
    )
)

QUANTITIES = _MATSUI | _TAKEDA
