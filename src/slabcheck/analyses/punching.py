"""`punching`: every capacity, against the design load or the test."""

from functools import partial

from ..formulas import punching as f
from ..formulas import section as strip
from ..formulas.number import WIDTH, difference, mean, product, ratio
from ..model.keys import LAYERS, SUBSCRIPTS
from ..model.text import Text
from . import loads, section
from .engine.declare import (
    Analysis,
    Criterion,
    Quantities,
    Taken,
    Wanted,
    always,
    chose,
    constant,
    either,
    formula,
    lacks,
)
from .engine.declare import outside, quantity, remark
from .materials import DESIGN_BASIS, FC, NOT_A_PIER, TEST, TESTED, of, over_test
from .section import DIRECTIONS, PRESTRESSED, T, bars, steel

A, B = "wheel.width_mm", "wheel.length_mm"
D, DX, DY = "mean_depth_mm", "main_depth_mm", "distribution_depth_mm"
FCD, GAMMA_B = "design_strength_mpa", "member_factor"

_NO_PRESTRESS = remark(
    "prestress_ignored", PRESTRESSED,
    "Only Takeda's formula and the beam shear count prestress. The JSCE, JRA, Abe and Matsui values leave it out.",
    "プレストレスを考慮するのは竹田式と棒部材式だけです。土木学会式・道示式・阿部式・松井式は考慮していません。",
)  # fmt: skip
_ABE_RANGE = remark(
    "abe_range", either(outside(T, 100, 300), outside(FC, 20, f.ABE_STRENGTH_CAP)),
    "Abe's formulas come from deck slabs, and scatter widely outside t = 100 to 300 mm or fc = 20 to 80 N/mm².",
    "阿部式は道路橋床版の式で、床版厚 100～300 mm、fc = 20～80 N/mm² の外ではばらつきが大きくなります。",
)  # fmt: skip
_CANTILEVER = remark(
    "cantilever", loads.CANTILEVER,
    "The punching and fatigue formulas come from slabs supported on both sides, and ignore a cantilever's free edge.",
    "押抜きせん断と疲労の式は両側を支持された床版のもので、片持版の自由縁を考慮していません。",
)  # fmt: skip
_RC = (_NO_PRESTRESS, _CANTILEVER)
_ABE = (_ABE_RANGE, *_RC)

_SHARED = (
    quantity(
        "design_load_kn", "P_d", ("Design load", "設計荷重"), "Kida table 3",
        formula(product, "dynamic_load_kn", "span_factor"),
    )
    | quantity(D, "d", ("Mean effective depth", "平均有効高さ"), "", formula(mean, DX, DY))
    | quantity("mean_ratio", "p", ("Mean steel ratio", "平均鉄筋比"), "", formula(mean, "main_ratio", "distribution_ratio"))
    | quantity("loaded_perimeter_mm", "u", ("Perimeter of the wheel", "載荷面の周長"), "Kida 10", formula(f.loaded_perimeter, A, B))
    | quantity(
        "critical_perimeter_mm", "u_p", ("Critical perimeter", "照査断面の周長"), "Kida 10",
        formula(f.critical_perimeter, "loaded_perimeter_mm", D),
    )
)  # fmt: skip

_JSCE_ARGS = (D, "mean_ratio", "loaded_perimeter_mm", "critical_perimeter_mm")
_CODES = (
    quantity(
        "jsce_kn", "V_pcd", ("Punching capacity by JSCE", "土木学会式の押抜きせん断耐力"), "Kida 10, JSCE†",
        formula(partial(f.jsce, capped=False), *_JSCE_ARGS, FC, GAMMA_B, when=chose("options.jsce", "kida")),
        formula(f.jsce, *_JSCE_ARGS, FCD, GAMMA_B), warn=_RC,
    )
    | quantity(
        "jra_stress_mpa", "τ_a", ("Allowable punching stress", "許容押抜きせん断応力度"), "JRA†", formula(f.jra_stress, FC),
        warn=(
            remark("jra_range", outside(FC, low=f.JRA_STRENGTHS[0]),
                   "JRA's table begins at fc = 21 N/mm². Its stress is scaled by fc/21, which is slabcheck's own rule.",
                   "道示の表は fc = 21 N/mm² からです。許容応力度を fc/21 倍しました (slabcheck 独自の扱い)。"),
            remark("jra_range", outside(FC, high=f.JRA_STRENGTHS[-1]),
                   "JRA's table ends at fc = 60 N/mm², whose stress is used.", "道示の表は fc = 60 N/mm² までで、その値を使いました。"),
        ),
    )
    | quantity(
        "jra_kn", "P_a", ("Allowable punching load by JRA", "道示式の許容押抜きせん断力"), "Kida 11",
        formula(f.jra, "jra_stress_mpa", "critical_perimeter_mm", D), warn=_RC,
    )
)  # fmt: skip


def _failure_block(layer: str, length: str) -> Quantities:
    """Abe spreads a full metre's steel over the width that is left between the shear spans."""
    width, block, x = f"{layer}_abe_width_mm", f"{layer}_failure_block_mm", SUBSCRIPTS[layer]
    narrow = remark(
        length, outside(width, low=500),
        f"{length} less five depths leaves {{:.0f}} mm, under the 500 mm that Ps.max needs.",
        f"{length} から有効高さの 5 倍を引いた幅 {{:.0f}} mm が、Ps.max に必要な 500 mm 未満です。", width,
    )  # fmt: skip
    long = (constant(WIDTH, Text("a long slab", "十分に長い床版"), lacks(length)),) if layer == "main" else ()
    return quantity(
        width, f"b_{x}", of(Text("Effective width", "有効幅"), LAYERS[layer]), "Abe 7",
        *long, formula(f.bending_width, length, f"{layer}_depth_mm"), unless=(narrow,),
    ) | quantity(
        block, f"a_u{x}", of(Text("Stress block at failure", "破壊時の等価応力ブロック"), LAYERS[layer]), "Abe 7",
        formula(strip.stress_block, *bars(layer), *steel(layer, "tensile"), FC, width),
        warn=(section.over_reinforced(block, layer),),
    )  # fmt: skip


_AT_YIELD = (FCD, "mean_block_mm", "dowel_width_mm", D, A, B, GAMMA_B)
_ABE_FORMULAS = (
    quantity("mean_cover_mm", "C", ("Mean cover to the bars' centres", "平均かぶり(鉄筋中心)"), "Abe 6", formula(difference, T, D))
    | quantity(
        "dowel_width_mm", "c", ("Reach of dowel action", "ダウエル効果の影響範囲"), "Kida 12",
        formula(f.dowel_width, "mean_cover_mm", *(f"{layer}_{name}_mpa" for layer in DIRECTIONS for name in ("yield", "tensile"))),
    )
    | quantity(
        "mean_block_mm", "a", ("Mean stress block", "等価応力ブロックの平均"), "Kida 12",
        formula(mean, "main_block_mm", "distribution_block_mm"),
    )
    | quantity(
        "abe_static_kn", "V_cs", ("Abe's capacity under a static load", "阿部式の耐力(静荷重)"), "Kida 12",
        formula(f.abe_static, *_AT_YIELD), warn=_ABE,
    )
    | quantity(
        "abe_running_kn", "V_cr", ("Abe's capacity under a running load", "阿部式の耐力(走行荷重)"), "Kida 13",
        formula(f.abe_running, *_AT_YIELD), warn=_ABE,
    )
    | _failure_block("main", "slab.length_m")
    | _failure_block("distribution", "slab.span_m")
    | quantity(
        "mean_failure_block_mm", "a_u", ("Mean stress block at failure", "破壊時の等価応力ブロックの平均"), "Abe 6",
        formula(mean, "main_failure_block_mm", "distribution_failure_block_mm"),
    )
    | quantity(
        "abe_max_kn", "P_s.max", ("Abe's capacity at failure", "阿部式の耐力(破壊荷重付近)"), "Abe 6",
        formula(f.abe_running, FC, "mean_failure_block_mm", "mean_cover_mm", D, A, B), warn=_ABE,
    )
)  # fmt: skip

_MATSUI = (
    quantity("beam_width_mm", "B_w", ("Width of the cracked beam", "はり幅"), "Abe 3", formula(f.beam_width, B, DY))
    | quantity(
        "matsui_axis_mm", "X_m", ("Neutral axis, with n = 15", "中立軸 (n = 15)"), "Kida 4",
        formula(strip.cracked_axis, *bars("main"), strip.MODULAR_RATIO),
    )
    | quantity(
        "matsui_beam_kn", "P_sx", ("Matsui's capacity of the cracked beam", "松井式の耐力(はり状化後)"), "Abe 3",
        formula(f.matsui_beam, "beam_width_mm", FC, "matsui_axis_mm", T, DX),
        unless=(remark(FC, outside(FC, high=80), "Matsui's shear strength has no meaning above fc = 80 N/mm².",
                       "松井式のせん断強度は fc = 80 N/mm² を超えると使えません。"),),
        warn=(
            remark("matsui_range", outside(FC, high=50),
                   "Matsui's shear strength peaks at fc = 50 N/mm², and falls for stronger concrete.",
                   "松井式のせん断強度は fc = 50 N/mm² で最大となり、それより高強度では低下します。"),
            *_RC,
        ),
    )
)  # fmt: skip


def _by_choice(path: str, factors: dict[str, float]) -> list[Taken]:
    return [constant(factor, Text(choice, choice), chose(path, choice)) for choice, factor in factors.items()]


_P1, _BETA_N, _TAKEDA_WIDTH = "takeda_main_ratio", "prestress_factor", "takeda_width_mm"
_TAKEDA = (
    quantity(
        "prestress_mpa", "σ_cg", ("Mean prestress", "平均プレストレス"), "Takeda 1",
        formula(f.mean_prestress, "prestress.force_kn", "prestress.spacing_mm", T),
    )
    | quantity(
        "unfactored_axis_mm", "x_0", ("Neutral axis at crushing, unfactored", "終局時の中立軸(安全係数なし)"), "JSCE†",
        formula(strip.compatible_axis, *bars("main"), *steel("main"), FC),
    )
    | quantity(
        "unfactored_moment_knm", "M_u", ("Moment capacity of the bars alone", "鉄筋だけの純曲げ耐力"), "Takeda section 2",
        formula(strip.compatible_moment, "unfactored_axis_mm", *bars("main"), *steel("main")),
    )
    | quantity(
        _BETA_N, "β_n", ("Prestress factor", "プレストレスの係数"), "Takeda 1",
        constant(1, Text("no prestress", "プレストレスなし"), lacks("prestress")),
        formula(f.prestress_factor_2007, "prestress_mpa", T, "unfactored_moment_knm", when=chose("options.prestress", "2007")),
        formula(f.prestress_factor, "prestress_mpa", FC),
    )
    | quantity(
        _P1, "p_1", ("Main steel ratio, with any tendons", "主鉄筋比(PC鋼材を含む)"), "Takeda section 2",
        formula(f.ratio_with_tendons, "main_area_mm2", DX, "prestress.area_mm2", "prestress.spacing_mm", "prestress.depth_mm",
                when=PRESTRESSED),
        formula(strip.steel_ratio, "main_area_mm2", DX),
    )
    | quantity(
        _TAKEDA_WIDTH, "b_w", ("Beam width in Takeda's formula", "竹田式のはり幅"), "Takeda 4",
        formula(f.beam_width, B, DY, 1, when=chose("options.beam_width", "printed")), formula(f.beam_width, B, DY),
    )
    | quantity(
        "water_factor", "α_e", ("Factor for the environment", "環境条件の係数"), "Takeda 1",
        *_by_choice("slab.environment", f.WATER_FACTORS),
    )
    | quantity("edge_factor", "α_B", ("Factor for the edges", "支持条件の係数"), "Takeda 1", *_by_choice("slab.edges", f.EDGE_FACTORS))
    | quantity(
        "takeda_shear_kn", "V_bc", ("Takeda's shear capacity, one side", "竹田式のせん断耐力(片側)"), "Takeda 1 to 4",
        formula(f.takeda_shear, "water_factor", "edge_factor", _P1, "distribution_ratio", _BETA_N, FC, _TAKEDA_WIDTH, DX),
        warn=(
            remark("takeda_range", either(outside(_P1, high=0.025), outside("distribution_ratio", high=0.02)),
                   "Takeda's formula grows steeply with the steel ratios. Beyond 2.5 % (main) or 2 % (distribution), "
                   "which are slabcheck's own bounds, it may be far too high.",
                   "竹田式は鉄筋比とともに急増します。主鉄筋 2.5 %、配力筋 2 % (slabcheck 独自の目安) を超えると過大のおそれがあります。"),
            _CANTILEVER,
        ),
    )
    | quantity(
        "takeda_without_prestress_kn", "V_bc0", ("Takeda's shear capacity without βn", "βnを考慮しない竹田式のせん断耐力"),
        "Takeda table 1", formula(ratio, "takeda_shear_kn", _BETA_N),
    )
    | quantity(
        "takeda_kn", "P_bc", ("Takeda's capacity as a wheel load", "竹田式の耐力(輪荷重)"), "Takeda 5",
        formula(product, 2, "takeda_shear_kn"),
    )
    | quantity(
        "jsce_beam_shear_kn", "V_c", ("JSCE's beam shear, one side", "土木学会の棒部材のせん断耐力(片側)"), "Takeda table 1, JSCE†",
        formula(f.jsce_beam_shear, _P1, _BETA_N, FC, _TAKEDA_WIDTH, DX),
    )
)  # fmt: skip

CHECKED = {
    "jsce_kn": Text("Punching, JSCE", "押抜き・土木学会式"),
    "jra_kn": Text("Punching, JRA", "押抜き・道示式"),
    "abe_static_kn": Text("Punching, Abe static", "押抜き・阿部式 静"),
    "abe_running_kn": Text("Punching, Abe running", "押抜き・阿部式 走行"),
}
CAPACITIES = (*CHECKED, "abe_max_kn", "matsui_beam_kn", "takeda_shear_kn", "takeda_kn", "jsce_beam_shear_kn")

QUANTITIES = section.QUANTITIES | loads.QUANTITIES | TEST | _SHARED | _CODES | _ABE_FORMULAS | _MATSUI | _TAKEDA
_RATIOS = over_test(QUANTITIES, *CAPACITIES)

ANALYSIS = Analysis(
    "punching",
    QUANTITIES | _RATIOS,
    results=(
        Wanted(("design_load_kn",), DESIGN_BASIS),
        Wanted(CAPACITIES),
        Wanted(("takeda_without_prestress_kn",), PRESTRESSED),
        Wanted(("test_kn", *_RATIOS), TESTED),
    ),
    needs=(Wanted(section.NEEDED), Wanted(("design_load_kn",), DESIGN_BASIS)),
    refuses=(NOT_A_PIER,),
    criteria=tuple(
        Criterion(
            f"punching_{id.removesuffix('_kn')}", label, "design_load_kn", id, T, QUANTITIES[id].source, DESIGN_BASIS
        )
        for id, label in CHECKED.items()
    ),
    notes=(
        remark(
            "kinds_of_capacity",
            always,
            "JRA's value is an allowable load, not a failure load. Ps.max, Matsui's and Takeda's are fits to tests, "
            "and take no partial factor.",
            "道示式は許容荷重で、破壊荷重ではありません。Ps.max・松井式・竹田式は実験式で、安全係数を含みません。",
        ),
    ),
)
