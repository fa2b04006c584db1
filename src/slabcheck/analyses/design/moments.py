"""The dead and live moments that a slab is designed for."""

import numpy as np

from ...engine.declare import Quantities, both, chose, formula, given, lacks, negated, quantity, remark, same
from ...formulas import bending as f
from ...formulas.number import added
from ...model.text import Text
from ..materials import of
from ..slab.loads import AT_JOINT, CANTILEVER, CONTINUOUS, MOMENTS
from ..slab.section import T

L, W = "slab.span_m", "dead_load_kn_m2"
BANDS = chose("options.moments", "bands")


def _live(direction: str) -> Quantities:
    (x, what), simple = MOMENTS[direction], f"{direction}_simple_knm"
    cantilever = {"main": f.cantilever_main, "distribution": f.cantilever_distribution}[direction]
    factor = ("span_factor",) if direction == "main" else ()
    return quantity(
        simple,
        f"M_{x}1",
        of(Text("Live moment of a simple slab", "単純版の活荷重モーメント"), what),
        "Kida 2",
        same(f"{direction}_code_knm", negated(AT_JOINT)),
        same(f"{direction}_band_knm", BANDS),
        formula(np.maximum, f"{direction}_code_knm", f"{direction}_dynamic_knm"),
        listed=False,
    ) | quantity(
        f"{direction}_live_knm",
        f"M_L{x}",
        of(Text("Live moment", "活荷重モーメント"), what),
        "Kida 2, JRA†",
        formula(cantilever, L, "wheel.load_kn", "dynamic_factor", "code_impact_factor", when=CANTILEVER),
        formula(f.live_moment, simple, f.CONTINUITY, *factor, when=CONTINUOUS),
        formula(f.live_moment, simple, 1, *factor),
    )


QUANTITIES = (
    quantity(
        W,
        "w",
        ("Dead load", "死荷重"),
        "JRA†",
        given("slab.dead_load_kn_m2"),
        formula(f.dead_load, T, "slab.pavement_mm"),
        warn=(
            remark(
                "light_dead_load",
                lambda v: v[W] < 0.9 * f.dead_load(v[T], 0),
                "The dead load, {:g} kN/m², is less than the slab's own weight, which it must include.",
                "死荷重 {:g} kN/m² が床版の自重を下回ります。自重を含めてください。",
                W,
            ),
        ),
    )
    | quantity(
        "dead_knm",
        "M_D",
        ("Dead moment", "死荷重モーメント"),
        "Kida 3, JRA†",
        formula(f.cantilever_dead, W, "slab.overhang_m", "slab.extra_dead_moment_knm", when=CANTILEVER),
        formula(f.dead_moment, W, L, 10, when=CONTINUOUS),
        formula(f.dead_moment, W, L, 8),
        unless=(
            remark(
                "slab.overhang_m",
                both(CANTILEVER, lacks("slab.overhang_m")),
                "A cantilever needs slab.overhang_m, its length to the free edge, for the dead moment.",
                "片持版の死荷重モーメントには、自由縁までの張出し長 slab.overhang_m が必要です。",
            ),
        ),
    )
    | quantity(
        "support_dead_knm",
        "M_Ds",
        ("Dead moment over the support", "支点上の死荷重モーメント"),
        "JRA†",
        formula(f.dead_moment, W, L, 8, when=lambda v: v["slab.spans"] == 2),
        formula(f.dead_moment, W, L, 10),
    )
    | _live("main")
    | _live("distribution")
    | quantity(
        "support_live_knm",
        "M_Ls",
        ("Live moment over the support", "支点上の活荷重モーメント"),
        "JRA†",
        same("main_live_knm"),
    )
    | quantity(
        "main_total_knm",
        "M_x",
        ("Design moment, main bars", "主鉄筋方向の設計モーメント"),
        "Kida table 1",
        formula(added, "dead_knm", "main_live_knm"),
    )
    | quantity(
        "support_total_knm",
        "M_s",
        ("Design moment over the support", "支点上の設計モーメント"),
        "JRA†",
        formula(added, "support_dead_knm", "support_live_knm"),
    )
)
