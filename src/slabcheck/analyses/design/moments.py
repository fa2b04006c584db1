"""The dead and live moments between the girders, and of a plain cantilever."""

from typing import Any

import numpy as np

from ...engine.conditions import above, any_of, chose, has, holds, lacks
from ...engine.declare import Quantity
from ...engine.placement import Part
from ...engine.remarks import remark
from ...engine.rules import OnlyIf, Rule, formula, formulas, given, same
from ...formulas import bending as f
from ...formulas import prestress
from ...formulas.number import added
from ...formulas.overhang import span_load_with_footway
from ...model.text import Text
from .. import sources, topics
from ..slab import parts
from ..slab.geometry import BENDING_THICKNESS, CANTILEVER, CONTINUOUS, DECK, END, GAIN, OVERLAID, PRESTRESSED, TWO_SPANS
from ..slab.loads import ACROSS, ALONG, AT_JOINT, IMPACT, SPAN_FACTOR, Direction, L
from ..unchecked import design as unchecked
from ..unchecked import prestress as unchecked_pc
from ..unchecked.materials import UNIT_WEIGHTS
from .overhang import DEAD_LABEL, LEFT, LIVE_LABEL, OVERHANGS, RIGHT, TOTAL_LABEL

BANDS = chose("options.moments", "bands")
FOOTWAY_IN_SPAN = any_of(overhang.footway_reaches_span for overhang in OVERHANGS)
FOOTWAY_DEPTHS = [OnlyIf(o.side.value("footway_depth_mm"), o.footway_reaches_span, None) for o in OVERHANGS]
"""Of the footways that reach past the outer girder."""
FOOTWAY_SOURCE = [UNIT_WEIGHTS, unchecked.FOOTWAY_WEIGHT]
_WHEEL = "wheel.load_kn"

DEAD_LOAD = Quantity(
    id="dead_load_kn_m2",
    symbol="w",
    label=Text("Dead load", "死荷重"),
    source=[UNIT_WEIGHTS],
    topic=topics.LOADS,
    rules=[
        formula(f.overlaid_load, "slab.dead_load_kn_m2", GAIN, when=has("slab.dead_load_kn_m2") & OVERLAID),
        given("slab.dead_load_kn_m2"),
        formula(f.dead_load, BENDING_THICKNESS, "slab.pavement_mm", when=~FOOTWAY_IN_SPAN),
        *formulas(
            span_load_with_footway,
            BENDING_THICKNESS,
            "slab.pavement_mm",
            *FOOTWAY_DEPTHS,
            source=FOOTWAY_SOURCE,
        ),
    ],
    warnings=[
        remark(
            "light_dead_load",
            holds(lambda w, t: w < 0.9 * f.dead_load(t, 0), "dead_load_kn_m2", BENDING_THICKNESS),
            "The dead load, {:g} kN/m², is less than the slab's own weight, which it must include.",
            "死荷重 {:g} kN/m² が床版の自重を下回る。自重を含めること。",
            "dead_load_kn_m2",
            beside_verdict=True,
        )
    ],
)


def _moment(part: Part, kind: str, symbol: str, label: Text, *rules: Rule, **declared: Any) -> Quantity:
    return parts.quantity_of(part, kind, symbol, label, topic=topics.MOMENTS, rules=rules, **declared)


def span_dead_moment(load: Quantity) -> list[Rule]:
    """The rules of the dead moment at mid-span. On two girders, a PC slab's overhangs relieve it."""
    overhangs = LEFT.dead, OnlyIf(RIGHT.dead, RIGHT.when, None)
    return [
        formula(f.dead_moment, load, L, 10, when=CONTINUOUS, source=[unchecked.DEAD_MOMENT]),
        *formulas(f.relieved_moment, load, L, *overhangs, when=PRESTRESSED & DECK, source=()),
        formula(f.dead_moment, load, L, 8, source=[sources.JRA, sources.KIDA.equation("3")]),
    ]


DEAD = _moment(
    parts.MAIN,
    "dead_knm",
    "M_D",
    DEAD_LABEL,
    formula(f.cantilever_dead, DEAD_LOAD, "slab.overhang_m", "slab.extra_dead_moment_knm", when=CANTILEVER, source=()),
    *span_dead_moment(DEAD_LOAD),
    id="dead_knm",
    unless=[
        remark(
            "slab.overhang_m",
            CANTILEVER & lacks("slab.overhang_m"),
            "A cantilever needs slab.overhang_m, its length to the free edge, for the dead moment.",
            "片持版の死荷重モーメントには、自由縁までの張出し長 slab.overhang_m が必要である。",
        )
    ],
)
SUPPORT_DEAD = _moment(
    parts.SUPPORT,
    "dead_knm",
    "M_D",
    DEAD_LABEL,
    formula(f.dead_moment, DEAD_LOAD, L, 8, when=TWO_SPANS),
    formula(f.dead_moment, DEAD_LOAD, L, 10),
    source=[unchecked.DEAD_MOMENT],
)


def _simple(part: Part, direction: Direction) -> Quantity:
    return _moment(
        part,
        "simple_knm",
        "M_1",
        Text("Live moment of a simple slab", "単純版の活荷重曲げモーメント"),
        same(direction.code, ~AT_JOINT, source=[sources.JRA]),
        same(direction.band, BANDS, source=direction.band.source),
        formula(np.maximum, direction.code, direction.dynamic),
        source=[sources.KIDA.equation("2")],
        listed=False,
    )


_MAIN_SIMPLE, _DISTRIBUTION_SIMPLE = _simple(parts.MAIN, ACROSS), _simple(parts.DISTRIBUTION, ALONG)
_CANTILEVER, _CONTINUOUS, _END = (
    unchecked.CANTILEVER_MOMENT,
    unchecked.CONTINUOUS_MOMENT,
    sources.MINAKUCHI.section("4.1"),
)
MAIN_LIVE = _moment(
    parts.MAIN,
    "live_knm",
    "M_L",
    LIVE_LABEL,
    formula(f.cantilever_at_end, L, _WHEEL, when=CANTILEVER & END, source=[_CANTILEVER, unchecked.GIRDER_END]),
    *IMPACT.raising(f.cantilever_main, L, _WHEEL, when=CANTILEVER, source=[_CANTILEVER]),
    formula(
        f.live_moment_at_end, ACROSS.code, f.CONTINUITY, SPAN_FACTOR, when=CONTINUOUS & END, source=[_CONTINUOUS, _END]
    ),
    formula(f.live_moment_at_end, ACROSS.code, 1, SPAN_FACTOR, when=END, source=[sources.JRA, _END]),
    formula(f.live_moment, _MAIN_SIMPLE, f.CONTINUITY, SPAN_FACTOR, when=CONTINUOUS, source=[_CONTINUOUS]),
    formula(f.live_moment, _MAIN_SIMPLE, 1, SPAN_FACTOR),
    source=[sources.JRA],
)
DISTRIBUTION_LIVE = _moment(
    parts.DISTRIBUTION,
    "live_knm",
    "M_L",
    LIVE_LABEL,
    *IMPACT.raising(f.cantilever_distribution, L, _WHEEL, when=CANTILEVER, source=[_CANTILEVER]),
    formula(f.live_moment, _DISTRIBUTION_SIMPLE, f.CONTINUITY, when=CONTINUOUS, source=[_CONTINUOUS]),
    formula(f.live_moment, _DISTRIBUTION_SIMPLE, 1),
    source=[sources.JRA],
)
_LONG_PC, _BY_PC = PRESTRESSED & above(L, 4), [unchecked_pc.SUPPORT_MOMENT]
SUPPORT_LIVE = _moment(
    parts.SUPPORT,
    "live_knm",
    "M_L",
    LIVE_LABEL,
    formula(prestress.support_moment_at_end, L, _WHEEL, SPAN_FACTOR, when=_LONG_PC & END, source=_BY_PC),
    *IMPACT.raising(prestress.support_moment, L, _WHEEL, SPAN_FACTOR, when=_LONG_PC, source=_BY_PC),
    same(MAIN_LIVE),
    source=[_CONTINUOUS],
)
MAIN_TOTAL = _moment(parts.MAIN, "total_knm", "M", TOTAL_LABEL, formula(added, DEAD, MAIN_LIVE))
SUPPORT_TOTAL = _moment(parts.SUPPORT, "total_knm", "M", TOTAL_LABEL, formula(added, SUPPORT_DEAD, SUPPORT_LIVE))
