"""A deck's concrete, formwork and steel, for a metre of bridge. Laps and anchorages are left out."""

from typing import Any, NamedTuple

from ...engine.conditions import Condition
from ...engine.declare import Quantity, ResultGroup
from ...engine.rules import OnlyIf, Rule, formula, formulas, same
from ...formulas import takeoff as f
from ...formulas.number import added
from ...model.keys import KEYS
from ...model.text import Text, plain
from .. import topics
from ..slab import parts
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS, SUPPORT_BARS, Reinforcement
from ..slab.geometry import BENDING_THICKNESS, DECK, END, PRESTRESSED
from . import tendons
from .overhang import LEFT, RIGHT

ASSUMPTIONS = Text(
    "Each section's bars, in tension and in compression, are counted to a quarter of a span from its girder, and the "
    "span's over the rest. Laps, anchorages, the kerb's bars and the parapet are left out. Formwork under the slab is "
    "measured on plan.",
    "各断面の引張鉄筋と圧縮鉄筋は主桁から床版支間の 1/4 までの範囲に、支間部の鉄筋は残りの範囲に計上する。"
    "重ね継手・定着長・地覆の鉄筋・高欄は含まない。床版下面の型枠は水平投影面積とする。",
)
_GIRDERS, _SPACING, _FLANGE = "deck.girders", "deck.spacing_m", "deck.flange_mm"
_KG = plain("kg/m")


def _quantity(id: str, symbol: str, label: Text, *rules: Rule, **declared: Any) -> Quantity:
    return Quantity(id=id, symbol=symbol, label=label, topic=topics.QUANTITIES, rules=rules, **declared)


def _on_the_right(name: str, symbol: str, or_none: bool = False) -> Quantity:
    """The right side's value, under a symbol of its own, as it stands in one formula with the left's."""
    value = RIGHT.side.value(name, or_none)
    return _quantity(f"right_{name}", symbol, KEYS[RIGHT.side.path(name)].label, same(value), listed=False)


_OVERHANGS = "deck.overhang_m", _on_the_right("overhang_m", "b_oR")
_KERB_WIDTHS = LEFT.side.value("kerb_width_mm", True), _on_the_right("kerb_width_mm", "b_kR", True)
_KERB_HEIGHTS = LEFT.side.value("kerb_height_mm", True), _on_the_right("kerb_height_mm", "h_kR", True)

WIDTH = _quantity(
    "deck_width_m", "B", Text("Width of the deck", "床版全幅"), formula(f.deck_width, _GIRDERS, _SPACING, *_OVERHANGS)
)
_HAUNCHES = _quantity(
    "haunch_area",
    "A_h",
    Text("Area of the haunches", "ハンチの断面積"),
    formula(f.haunch_area, "deck.haunch_mm", _FLANGE, _GIRDERS, _SPACING, *_OVERHANGS),
    unit=plain("m²"),
    listed=False,
)
_KERBS = (_KERB_WIDTHS[0], _KERB_HEIGHTS[0], _KERB_WIDTHS[1], _KERB_HEIGHTS[1])
CONCRETE = _quantity(
    "deck_concrete_m3",
    "V",
    Text("Concrete, with haunches and kerbs", "コンクリート (ハンチ・地覆を含む)"),
    *formulas(f.concrete, WIDTH, BENDING_THICKNESS, OnlyIf(_HAUNCHES, ~END), *_KERBS),
    unit=plain("m³/m"),
)
FORMWORK = _quantity(
    "deck_formwork_m2",
    "A_f",
    Text("Formwork", "型枠"),
    formula(f.formwork, WIDTH, _GIRDERS, _FLANGE, BENDING_THICKNESS, *_KERB_HEIGHTS),
    unit=plain("m²/m"),
)


class _Layer(NamedTuple):
    weight: Quantity
    when: Condition


def _layer(bars: Reinforcement, *length: Rule) -> _Layer:
    def of_part(kind: str, symbol: str, label: Text, *rules: Rule, **declared: Any) -> Quantity:
        return parts.quantity_of(
            bars.part, kind, symbol, label, topic=topics.QUANTITIES, rules=rules, listed=False, **declared
        )

    counted = of_part(
        "counted_length_m", "l_b", Text("Width over which the bars are counted", "鉄筋を計上する幅"), *length
    )
    rule = formula(f.steel, counted, bars.area, bars.compression_area)
    return _Layer(of_part("steel_kg", "G", Text("Weight of the bars", "鉄筋質量"), rule, unit=_KG), bars.part.when)


_LAYERS = (
    _layer(MAIN_BARS, formula(f.span_length, _GIRDERS, _SPACING)),
    _layer(DISTRIBUTION_BARS, same(WIDTH)),
    _layer(
        LEFT.section.bars,
        formula(f.overhang_length, _OVERHANGS[0], _SPACING, when=RIGHT.when),
        formula(f.overhang_length, _OVERHANGS[0], _SPACING, 2),
    ),
    _layer(SUPPORT_BARS, formula(f.support_length, _GIRDERS, _SPACING)),
    _layer(RIGHT.section.bars, formula(f.overhang_length, RIGHT.side.value("overhang_m"), _SPACING)),
)
STEEL = _quantity(
    "deck_steel_kg",
    "G",
    Text("Reinforcing bars", "鉄筋"),
    *formulas(added, *(layer.weight for layer in _LAYERS[:3]), *(OnlyIf(*layer, None) for layer in _LAYERS[3:])),
    unit=_KG,
)
TENDONS = _quantity(
    "deck_tendons_kg", "G_p", Text("Tendons", "PC 鋼材"), formula(f.steel, WIDTH, tendons.AREA), unit=_KG
)

TOTALS = (CONCRETE, FORMWORK, STEEL, TENDONS)
RESULTS = (ResultGroup(TOTALS[:3], DECK), ResultGroup((TENDONS,), DECK & PRESTRESSED))
