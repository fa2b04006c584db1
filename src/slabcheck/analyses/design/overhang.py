"""A deck's overhang: its section at the outer girder, and the moments there and at its tip."""

from ...engine.conditions import ALWAYS, above, below, has
from ...engine.declare import Quantity, Rule, constant, formula, given, remark, same
from ...formulas import bending
from ...formulas import overhang as f
from ...formulas.number import added
from ...formulas.section import less_cover
from ...model.keys import key_of
from ...model.text import Text
from ..slab.bars import OVERHANG_BARS
from ..slab.geometry import BENDING_THICKNESS, END, before_overlay
from ..slab.loads import Impact
from ..slab.section import CLEAR_COVER, Section

LONGEST_CANTILEVER = 1.5
TOLERANCE = 1e-9
_OVERHANG, _FLANGE, _HAUNCH = "deck.overhang_m", "deck.flange_mm", "deck.haunch_mm"
_PAVEMENT, _WHEEL = "slab.pavement_mm", "wheel.load_kn"
_NONE = Text("none", "なし")


def _or_none(path: str) -> Quantity:
    """A key that has no default. Where it is left out, a warning says so."""
    key = key_of(path)
    rules = [given(path), constant(0, _NONE)]
    return Quantity(id=path.replace("deck.", "given_"), symbol=key.symbol, label=key.label, rules=rules, listed=False)


_KERB_WIDTH, _KERB_HEIGHT = _or_none("deck.kerb_width_mm"), _or_none("deck.kerb_height_mm")
_PARAPET, _OFFSET = _or_none("deck.parapet_kn_m"), _or_none("deck.parapet_offset_mm")

ROOT = Quantity(
    id="overhang_root_m",
    symbol="l",
    label=Text("From the edge to the section checked", "張出し部の先端から設計断面まで"),
    source="JRA†",
    rules=[formula(f.root, _OVERHANG, _FLANGE)],
)
_HAUNCH_LENGTH = Quantity(
    id="overhang_haunch_length_m",
    symbol="l_h",
    label=Text("Sloping length of the haunch", "ハンチの水平長さ"),
    rules=[formula(f.haunch_length, _OVERHANG, _FLANGE)],
    listed=False,
)
SPAN = Quantity(
    id="overhang_span_m",
    symbol="L′",
    label=Text("Span of the overhang, to the wheel", "張出し部の床版支間 (輪荷重位置まで)"),
    source="JRA†",
    rules=[formula(f.wheel_span, ROOT, _KERB_WIDTH)],
    unless=[
        remark(
            _OVERHANG,
            above("overhang_span_m", LONGEST_CANTILEVER + TOLERANCE),
            "deck.overhang_m and deck.kerb_width_mm put the wheel {:.3f} m out, and a cantilever's formulas hold up to "
            f"{LONGEST_CANTILEVER} m. Check both.",
            "deck.overhang_m と deck.kerb_width_mm から輪荷重位置までが {:.3f} m になります。"
            f"片持版の式は {LONGEST_CANTILEVER} m までです。両方を確認してください。",
            "overhang_span_m",
        )
    ],
)
THICKNESS = Quantity(
    id="overhang_thickness_mm",
    symbol="t_o",
    label=Text("Thickness of the overhang at its root", "張出し部の設計断面の床版厚"),
    source="JRA†",
    rules=[same(BENDING_THICKNESS, END), formula(f.root_thickness, BENDING_THICKNESS, _HAUNCH, _HAUNCH_LENGTH)],
)
_BUILT = before_overlay(THICKNESS, "t_o0", THICKNESS.label)
SECTION = Section(
    OVERHANG_BARS,
    hogging=ALWAYS,
    depth=[formula(less_cover, _BUILT, CLEAR_COVER, OVERHANG_BARS.diameter)],
    thickness=THICKNESS,
    built=_BUILT,
)


def _dead(name: str, symbol: str, en: str, ja: str, *rules: Rule) -> Quantity:
    label = Text(f"Dead moment of the {en}", f"{ja}による曲げモーメント")
    return Quantity(id=f"overhang_{name}_knm", symbol=symbol, label=label, source="JRA†", rules=rules)


_SLAB_MOMENT = _dead("slab", "M_1", "slab", "床版", formula(f.slab_moment, BENDING_THICKNESS, ROOT))
_HAUNCH_MOMENT = _dead(
    "haunch",
    "M_2",
    "haunch",
    "ハンチ",
    constant(0, Text("part of the slab at a girder end", "桁端部では床版に含む"), END),
    formula(f.haunch_moment, _HAUNCH, _HAUNCH_LENGTH, _FLANGE),
)
_KERB_MOMENT = _dead("kerb", "M_3", "kerb", "地覆", formula(f.kerb_moment, _KERB_HEIGHT, _KERB_WIDTH, ROOT))
_PAVEMENT_MOMENT = _dead(
    "pavement", "M_4", "pavement", "舗装", formula(f.pavement_moment, _PAVEMENT, _KERB_WIDTH, ROOT)
)
_PARAPET_MOMENT = _dead("parapet", "M_5", "parapet", "高欄", formula(f.parapet_moment, _PARAPET, _OFFSET, ROOT))
DEAD = Quantity(
    id="overhang_dead_knm",
    symbol="M_Do",
    label=Text("Dead moment of the overhang", "張出し部の死荷重曲げモーメント"),
    rules=[formula(added, _SLAB_MOMENT, _HAUNCH_MOMENT, _KERB_MOMENT, _PAVEMENT_MOMENT, _PARAPET_MOMENT)],
)

_IMPACT = Impact(SPAN, "overhang_", "′", Text(", on the overhang", " (張出し部)"))
_NO_WHEEL = constant(0, Text("no wheel stands on the overhang", "張出し部に輪荷重が載らない"), below(SPAN, TOLERANCE))
LIVE = Quantity(
    id="overhang_live_knm",
    symbol="M_Lo",
    label=Text("Live moment of the overhang", "張出し部の活荷重曲げモーメント"),
    source="JRA†",
    rules=[
        _NO_WHEEL,
        formula(bending.cantilever_at_end, SPAN, _WHEEL, when=END),
        formula(bending.cantilever_main, SPAN, _WHEEL, _IMPACT.factor, _IMPACT.code),
    ],
)
TIP_LIVE = Quantity(
    id="tip_live_knm",
    symbol="M_Lt",
    label=Text("Live moment at the tip, along the traffic", "張出し先端部の活荷重曲げモーメント (配力鉄筋方向)"),
    source="JRA†",
    rules=[_NO_WHEEL, formula(bending.cantilever_distribution, SPAN, _WHEEL, _IMPACT.factor, _IMPACT.code)],
)
TOTAL = Quantity(
    id="overhang_total_knm",
    symbol="M_o",
    label=Text("Design moment of the overhang", "張出し部の設計曲げモーメント"),
    source="JRA†",
    rules=[formula(added, DEAD, LIVE)],
)

COLLIDES = has("deck.collision_kn_m") & above("deck.collision_kn_m", 0)
COLLISION = Quantity(
    id="overhang_collision_knm",
    symbol="M_CO",
    label=Text("Moment of a collision", "衝突荷重による曲げモーメント"),
    source="JRA†",
    rules=[
        formula(
            f.collision_moment,
            "deck.collision_kn_m",
            "deck.collision_height_m",
            _PAVEMENT,
            BENDING_THICKNESS,
            when=has("deck.collision_height_m") | COLLIDES,
        ),
        constant(0, _NONE),
    ],
)
