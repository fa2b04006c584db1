"""`punching`: every capacity, against the design load or the test."""

from functools import partial

from ...engine.declare import Analysis, Criterion, Wanted, always, chose, formula, outside, quantity, remark
from ...formulas import punching as f
from ...formulas.number import mean, product
from ...model.text import Text
from ..materials import DESIGN_BASIS, FC, NOT_A_PIER, TEST, TESTED, over_test
from ..slab import loads, section
from ..slab.section import PRESTRESSED, T
from . import abe, beam
from .terms import DX, DY, FCD, GAMMA_B, RC_BETWEEN_GIRDERS, A, B, D

_SHARED = (
    quantity(
        "design_load_kn",
        "P_d",
        ("Design load", "設計荷重"),
        "Kida table 3",
        formula(product, "dynamic_load_kn", "span_factor"),
    )
    | quantity(D, "d", ("Mean effective depth", "平均有効高さ"), "", formula(mean, DX, DY))
    | quantity(
        "mean_ratio", "p", ("Mean steel ratio", "平均鉄筋比"), "", formula(mean, "main_ratio", "distribution_ratio")
    )
    | quantity(
        "loaded_perimeter_mm",
        "u",
        ("Perimeter of the wheel", "載荷面の周長"),
        "Kida 10",
        formula(f.loaded_perimeter, A, B),
    )
    | quantity(
        "critical_perimeter_mm",
        "u_p",
        ("Critical perimeter", "照査断面の周長"),
        "Kida 10",
        formula(f.critical_perimeter, "loaded_perimeter_mm", D),
    )
)

_JSCE_ARGS = (D, "mean_ratio", "loaded_perimeter_mm", "critical_perimeter_mm")
_CODES = (
    quantity(
        "jsce_kn",
        "V_pcd",
        ("Punching capacity by JSCE", "土木学会式の押抜きせん断耐力"),
        "Kida 10, JSCE†",
        formula(partial(f.jsce, capped=False), *_JSCE_ARGS, FC, GAMMA_B, when=chose("options.jsce", "kida")),
        formula(f.jsce, *_JSCE_ARGS, FCD, GAMMA_B),
        warn=RC_BETWEEN_GIRDERS,
    )
    | quantity(
        "jra_stress_mpa",
        "τ_a",
        ("Allowable punching stress", "許容押抜きせん断応力度"),
        "JRA†",
        formula(f.jra_stress, FC),
        warn=(
            remark(
                "jra_range",
                outside(FC, low=f.JRA_STRENGTHS[0]),
                "JRA's table begins at fc = 21 N/mm². Its stress is scaled by fc/21, which is slabcheck's own rule.",
                "道示の表は fc = 21 N/mm² からです。許容応力度を fc/21 倍しました (slabcheck 独自の扱い)。",
            ),
            remark(
                "jra_range",
                outside(FC, high=f.JRA_STRENGTHS[-1]),
                "JRA's table ends at fc = 60 N/mm², whose stress is used.",
                "道示の表は fc = 60 N/mm² までで、その値を使いました。",
            ),
        ),
    )
    | quantity(
        "jra_kn",
        "P_a",
        ("Allowable punching load by JRA", "道示式の許容押抜きせん断力"),
        "Kida 11",
        formula(f.jra, "jra_stress_mpa", "critical_perimeter_mm", D),
        warn=RC_BETWEEN_GIRDERS,
    )
)


CHECKED = {
    "jsce_kn": Text("Punching, JSCE", "押抜き・土木学会式"),
    "jra_kn": Text("Punching, JRA", "押抜き・道示式"),
    "abe_static_kn": Text("Punching, Abe static", "押抜き・阿部式 静"),
    "abe_running_kn": Text("Punching, Abe running", "押抜き・阿部式 走行"),
}
CAPACITIES = (*CHECKED, "abe_max_kn", "matsui_beam_kn", "takeda_shear_kn", "takeda_kn", "jsce_beam_shear_kn")

QUANTITIES = section.QUANTITIES | loads.QUANTITIES | TEST | _SHARED | _CODES | abe.QUANTITIES | beam.QUANTITIES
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
