"""The dead and live moments that a slab is designed for."""

import numpy as np

from ...engine.conditions import chose, has, holds, lacks
from ...engine.declare import Quantity, formula, given, remark, same
from ...formulas import bending as f
from ...formulas.number import added
from ...model.text import Text
from ..materials import of
from ..slab.geometry import BENDING_THICKNESS, CANTILEVER, CONTINUOUS, END, GAIN, OVERLAID, TWO_SPANS
from ..slab.loads import ACROSS, ALONG, AT_JOINT, CODE_IMPACT, DYNAMIC_FACTOR, SPAN_FACTOR, Direction, L

BANDS = chose("options.moments", "bands")

DEAD_LOAD = Quantity(
    id="dead_load_kn_m2",
    symbol="w",
    label=Text("Dead load", "死荷重"),
    source="JRA†",
    rules=[
        formula(f.overlaid_load, "slab.dead_load_kn_m2", GAIN, when=has("slab.dead_load_kn_m2") & OVERLAID),
        given("slab.dead_load_kn_m2"),
        formula(f.dead_load, BENDING_THICKNESS, "slab.pavement_mm"),
    ],
    warnings=[
        remark(
            "light_dead_load",
            holds(lambda w, t: w < 0.9 * f.dead_load(t, 0), "dead_load_kn_m2", BENDING_THICKNESS),
            "The dead load, {:g} kN/m², is less than the slab's own weight, which it must include.",
            "死荷重 {:g} kN/m² が床版の自重を下回ります。自重を含めてください。",
            "dead_load_kn_m2",
        )
    ],
)
DEAD = Quantity(
    id="dead_knm",
    symbol="M_D",
    label=Text("Dead moment", "死荷重曲げモーメント"),
    source="JRA†",
    rules=[
        formula(f.cantilever_dead, DEAD_LOAD, "slab.overhang_m", "slab.extra_dead_moment_knm", when=CANTILEVER),
        formula(f.dead_moment, DEAD_LOAD, L, 10, when=CONTINUOUS),
        formula(f.dead_moment, DEAD_LOAD, L, 8),
    ],
    unless=[
        remark(
            "slab.overhang_m",
            CANTILEVER & lacks("slab.overhang_m"),
            "A cantilever needs slab.overhang_m, its length to the free edge, for the dead moment.",
            "片持版の死荷重モーメントには、自由縁までの張出し長 slab.overhang_m が必要です。",
        )
    ],
)
SUPPORT_DEAD = Quantity(
    id="support_dead_knm",
    symbol="M_Ds",
    label=Text("Dead moment over the support", "支点部の死荷重曲げモーメント"),
    source="JRA†",
    rules=[
        formula(f.dead_moment, DEAD_LOAD, L, 8, when=TWO_SPANS),
        formula(f.dead_moment, DEAD_LOAD, L, 10),
    ],
)


def _simple(direction: Direction) -> Quantity:
    return Quantity(
        id=f"{direction.name}_simple_knm",
        symbol=f"M_{direction.x}1",
        label=of(Text("Live moment of a simple slab", "単純版の活荷重曲げモーメント"), direction.what),
        source="Kida 2",
        rules=[
            same(direction.code, ~AT_JOINT),
            same(direction.band, BANDS),
            formula(np.maximum, direction.code, direction.dynamic),
        ],
        listed=False,
    )


_MAIN_SIMPLE, _DISTRIBUTION_SIMPLE = _simple(ACROSS), _simple(ALONG)
_ON_CANTILEVER = (L, "wheel.load_kn", DYNAMIC_FACTOR, CODE_IMPACT)

MAIN_LIVE = Quantity(
    id="main_live_knm",
    symbol="M_Lx",
    label=of(Text("Live moment", "活荷重曲げモーメント"), ACROSS.what),
    source="JRA†",
    rules=[
        formula(f.cantilever_at_end, L, "wheel.load_kn", when=CANTILEVER & END),
        formula(f.cantilever_main, *_ON_CANTILEVER, when=CANTILEVER),
        formula(f.live_moment_at_end, ACROSS.code, f.CONTINUITY, SPAN_FACTOR, when=CONTINUOUS & END),
        formula(f.live_moment_at_end, ACROSS.code, 1, SPAN_FACTOR, when=END),
        formula(f.live_moment, _MAIN_SIMPLE, f.CONTINUITY, SPAN_FACTOR, when=CONTINUOUS),
        formula(f.live_moment, _MAIN_SIMPLE, 1, SPAN_FACTOR),
    ],
)
DISTRIBUTION_LIVE = Quantity(
    id="distribution_live_knm",
    symbol="M_Ly",
    label=of(Text("Live moment", "活荷重曲げモーメント"), ALONG.what),
    source="JRA†",
    rules=[
        formula(f.cantilever_distribution, *_ON_CANTILEVER, when=CANTILEVER),
        formula(f.live_moment, _DISTRIBUTION_SIMPLE, f.CONTINUITY, when=CONTINUOUS),
        formula(f.live_moment, _DISTRIBUTION_SIMPLE, 1),
    ],
)
SUPPORT_LIVE = Quantity(
    id="support_live_knm",
    symbol="M_Ls",
    label=Text("Live moment over the support", "支点部の活荷重曲げモーメント"),
    source="JRA†",
    rules=[same(MAIN_LIVE)],
)
MAIN_TOTAL = Quantity(
    id="main_total_knm",
    symbol="M_x",
    label=Text("Design moment, main bars", "主鉄筋方向の設計曲げモーメント"),
    source="JRA",
    rules=[formula(added, DEAD, MAIN_LIVE)],
)
SUPPORT_TOTAL = Quantity(
    id="support_total_knm",
    symbol="M_s",
    label=Text("Design moment over the support", "支点部の設計曲げモーメント"),
    source="JRA†",
    rules=[formula(added, SUPPORT_DEAD, SUPPORT_LIVE)],
)
