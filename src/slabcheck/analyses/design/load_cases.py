"""The load cases of an overhang beyond dead and live load: a collision, and wind.

To add one, write a function that returns its `Loading`, and list it in `LOAD_CASES`.
"""

from functools import cache
from typing import NamedTuple

from ...engine.conditions import Condition, above, chose, lacks
from ...engine.declare import Quantity, alias
from ...engine.placement import LoadCase
from ...engine.remarks import Omission, Remark, remark
from ...engine.rules import Rule, constant, formula, same
from ...engine.sources import Source
from ...formulas import bending
from ...formulas import overhang as f
from ...formulas.number import added, product
from ...model.keys import KEYS
from ...model.text import Text
from .. import sources, topics
from ..slab.geometry import BENDING_THICKNESS
from ..slab.sides import Side
from ..unchecked import design as unchecked
from .editions import COLLISION_RISE, DEAD_FACTOR, LIVE_FACTOR, WIND_RISE, EditionValue
from .overhang import TOTAL_LABEL, Overhang

FACTORED_LABEL = Text("Factored moment", "荷重係数を考慮した曲げモーメント")


class Loading(NamedTuple):
    """One load case on one part, in the cases picked by `when`.

    `moment` is the load's own, with its `heading` in a table, and
    `total` is what the section then carries. By the 2012 edition its stresses are
    held to `rise` times their limits. By the 2017 edition, a load case with an `envelope` has a factored moment of its
    own, in which that takes the live moment's place. One with none is added, unfactored, to the ordinary one.
    """

    case: LoadCase
    heading: Text
    when: Condition
    moment: Quantity
    total: Quantity
    rise: EditionValue
    envelope: Quantity | None = None
    factored: Quantity | None = None
    warnings: tuple[Remark, ...] = ()
    notes: tuple[Remark, ...] = ()
    omissions: tuple[Omission, ...] = ()


@cache
def raised(limit: Quantity, case: LoadCase, rise: EditionValue) -> Quantity:
    """An allowable stress in a load case."""
    return Quantity(
        id=f"{case.id}_{limit}",
        symbol=limit.symbol + case.subscript,
        label=Text("{}, {}", "{} ({})").fill(limit.label, case.title),
        source=[rise.source],
        load_case=case,
        topic=topics.MATERIALS,
        rules=[formula(product, rise.value, limit)],
        worse="less",
    )


def _moment(
    overhang: Overhang, case: LoadCase, kind: str, symbol: str, label: Text, source: Source, *rules: Rule
) -> Quantity:
    return overhang.quantity(kind, symbol, label, topics.MOMENTS, *rules, load_case=case, source=source)


COLLISION = LoadCase("collision", Text("collision", "衝突時"), "c")


def _is_of_class(side: Side, name: str) -> Condition:
    path = side.path("parapet_class")
    own = chose(path, name)
    return own if side.left is None else own | (lacks(path) & side.has("parapet_class") & _is_of_class(side.left, name))


def _by_class(overhang: Overhang, name: str, position: int) -> Quantity:
    """The collision load or its height: by the parapet's class, or as given."""
    side, key = overhang.side, KEYS[f"deck.{name}"]
    rules = [
        constant(figures[position], Text("class {}", "{} 種").fill(grade), _is_of_class(side, grade))
        for grade, figures in f.PARAPET_CLASSES.items()
    ]
    given = same(side.value(name), source=())
    source = [unchecked.PARAPET_CLASSES]
    return overhang.quantity(name, key.symbol, key.label, topics.LOADS, *rules, given, source=source, listed=False)


@cache
def collision_figures(overhang: Overhang) -> tuple[Quantity, Quantity]:
    """The collision load, and its height."""
    return _by_class(overhang, "collision_kn_m", 0), _by_class(overhang, "collision_height_m", 1)


def collision(overhang: Overhang) -> Loading:
    side = overhang.side
    surfacing = alias(
        f"{overhang.part.id}_surfacing_mm",
        same(side.value("footway_depth_mm"), side.has_footway),
        same("slab.pavement_mm"),
    )
    load, height = collision_figures(overhang)
    moment = _moment(
        overhang,
        COLLISION,
        "knm",
        "M_H",
        Text("Moment of the collision load", "衝突荷重による曲げモーメント"),
        [unchecked.COLLISION_MOMENT],
        formula(f.collision_moment, load, height, surfacing, BENDING_THICKNESS, when=side.collides),
        constant(0, Text("none", "なし"), source=()),
    )
    total = _moment(overhang, COLLISION, "total_knm", "M_C", TOTAL_LABEL, (), formula(added, overhang.total, moment))
    note = remark(
        "collision",
        side.when & side.collides,
        "A collision's axial pull is left out. Adding the live load to it is slabcheck's own choice.",
        "衝突荷重による軸引張力は考慮していない。活荷重と同時に作用させるのは slabcheck 独自の扱いである。",
    )
    return Loading(
        COLLISION, Text("Collision", "衝突荷重 M"), side.collides, moment, total, COLLISION_RISE, notes=(note,)
    )


WIND = LoadCase("wind", Text("wind", "風荷重時"), "w")


def wind(overhang: Overhang) -> Loading:
    side, source = overhang.side, [unchecked.WIND_LOAD]
    label = Text("Moment of the wind", "風荷重による曲げモーメント")
    rule = formula(f.wind_moment, side.value("wind_height_m"), BENDING_THICKNESS)
    moment = _moment(overhang, WIND, "knm", "M_W", label, source, rule)
    label = Text("Wind, alone or halved with the live load", "風荷重 (単独、または活荷重と 1/2 の組合せ)")
    envelope = _moment(
        overhang, WIND, "envelope_knm", "M_V", label, source, formula(f.wind_envelope, moment, overhang.live)
    )
    total = _moment(overhang, WIND, "total_knm", "M_T", TOTAL_LABEL, (), formula(added, overhang.dead, envelope))
    rule = formula(bending.factored_moment, DEAD_FACTOR, overhang.dead, LIVE_FACTOR, envelope)
    factored = _moment(overhang, WIND, "factored_knm", "M_dV", FACTORED_LABEL, [sources.OWN], rule)
    title, key = overhang.part.title, side.path("wind_height_m")
    inward = remark(
        "inward_wind",
        side.when & side.has_wind & above(moment, overhang.dead),
        f"{title.en}: the wind's moment, {{:.1f}} kN·m/m, exceeds the dead moment, {{:.1f}}. "
        "An inward wind then needs bottom bars, which are not checked.",
        f"{title.ja}: 風荷重による曲げモーメント {{:.1f}} kN·m/m が死荷重の {{:.1f}} を超える。"
        "内向きの風には下側鉄筋が必要であるが、照査していない。",
        moment,
        overhang.dead,
        beside_verdict=True,
    )
    words = Text(f"wind (no {key})", f"風荷重 ({key} の入力がない)")
    # Without a height on the right there is none on the left either, so it is said once.
    omissions = () if side.left else (Omission("wind", words, side.when, checked=side.has("wind_height_m")),)
    return Loading(
        WIND,
        Text("Wind", "風荷重 M"),
        side.has_wind,
        moment,
        total,
        WIND_RISE,
        envelope,
        factored,
        (inward,),
        omissions=omissions,
    )


LOAD_CASES = (collision, wind)
