"""The moments that put the other face of a PC slab in tension. The reversed ones are slabcheck's own rules."""

from ...engine.conditions import Condition
from ...engine.declare import Quantity, alias
from ...engine.placement import Part
from ...engine.rules import OnlyIf, Rule, formula, formulas, same
from ...engine.sources import Source
from ...formulas import bending
from ...formulas import prestress as f
from ...formulas.number import added, product
from ...formulas.overhang import lighter_span_load
from ...model.text import Text
from .. import sources, topics
from ..slab import parts
from ..slab.geometry import BENDING_THICKNESS, CONTINUOUS, DECK
from ..slab.loads import L
from . import moments
from .moments import FOOTWAY_IN_SPAN
from .overhang import LEFT, RIGHT
from .prestressed import FibreLoad


def _moment(part: Part, kind: str, symbol: str, label: Text, *rules: Rule, source: Source = ()) -> Quantity:
    return parts.quantity_of(part, kind, symbol, label, topic=topics.STRESSES, source=source, rules=rules)


def _where_lighter(lighter: Quantity, usual: Quantity) -> Quantity:
    """Under a footway the span has two surfacings, and here the lighter is the worse."""
    return alias(f"least_{usual}", same(lighter, FOOTWAY_IN_SPAN), same(usual))


def _over_both_sides(left: Quantity, right: Quantity, on_left: Condition, on_right: Condition) -> list[Rule]:
    """The rules of a sum over the two overhangs. Without a right side, the left stands for both."""
    return [
        *formulas(added, 0, OnlyIf(left, on_left), OnlyIf(right, on_right), when=RIGHT.when),
        *formulas(product, 2, OnlyIf(left, on_left)),
    ]


_LIGHTER_LOAD = Quantity(
    id="lighter_dead_load_kn_m2",
    symbol="w′",
    label=Text("Dead load with the lighter surfacing", "軽い方の舗装による死荷重"),
    source=moments.FOOTWAY_SOURCE,
    topic=topics.LOADS,
    rules=formulas(lighter_span_load, BENDING_THICKNESS, "slab.pavement_mm", *moments.FOOTWAY_DEPTHS),
)
_LOAD = _where_lighter(_LIGHTER_LOAD, moments.DEAD_LOAD)
_LIGHTER_DEAD = _moment(
    parts.MAIN,
    "lighter_dead_knm",
    "M′_D",
    Text("Dead moment with the lighter surfacing", "軽い方の舗装による死荷重曲げモーメント"),
    *moments.span_dead_moment(_LIGHTER_LOAD),
)
_DEAD = _where_lighter(_LIGHTER_DEAD, moments.DEAD)
_LIGHTER_TOTAL = _moment(
    parts.MAIN,
    "lighter_total_knm",
    "M′",
    Text("Design moment with the lighter surfacing", "軽い方の舗装による設計曲げモーメント"),
    formula(added, _LIGHTER_DEAD, moments.MAIN_LIVE),
)
_WHEELS = _moment(
    parts.MAIN,
    "overhang_wheels_knm",
    "M_ΣL",
    Text("Live moments of both overhangs", "両張出し部の活荷重曲げモーメントの和"),
    formula(added, LEFT.wheel, RIGHT.wheel, when=RIGHT.when),
    formula(product, 2, LEFT.wheel),
)
_FOOTWAYS = _moment(
    parts.MAIN,
    "overhang_footways_knm",
    "M_ΣF",
    Text("Footway moments of both overhangs", "両張出し部の歩道荷重による曲げモーメントの和"),
    *_over_both_sides(LEFT.footway, RIGHT.footway, LEFT.side.has_footway, RIGHT.side.has_footway),
)
_ANY_FOOTWAY = LEFT.side.has_footway | (RIGHT.when & RIGHT.side.has_footway)
_SPAN_REVERSED = _moment(
    parts.MAIN,
    "reversed_knm",
    "M_R",
    Text("Moment when loads elsewhere lift the span", "他の位置の荷重で持ち上げられるときの曲げモーメント"),
    formula(f.lifted_by_spans, _LOAD, L, moments.MAIN_LIVE, when=CONTINUOUS),
    *formulas(f.lifted_by_overhangs, _DEAD, L, _WHEELS, OnlyIf(_FOOTWAYS, _ANY_FOOTWAY)),
    source=[sources.OWN],
)
_SUPPORT_REVERSED = _moment(
    parts.SUPPORT,
    "reversed_knm",
    "M_R",
    Text("Least hogging moment", "負曲げモーメントの最小値"),
    formula(bending.dead_moment, _LOAD, L, 20),
    source=[sources.OWN],
)

IN_SPAN = (
    FibreLoad("top", "dead", _DEAD),
    FibreLoad("top", "total", _where_lighter(_LIGHTER_TOTAL, moments.MAIN_TOTAL)),
    FibreLoad("top", "reversed", _SPAN_REVERSED, CONTINUOUS | DECK),
)
OVER_SUPPORT = (FibreLoad("bottom", "reversed", _SUPPORT_REVERSED),)
