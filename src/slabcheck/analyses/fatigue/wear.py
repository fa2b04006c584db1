"""Wear from the truck count and the age alone, to rank slabs and compare repairs. This goes beyond the papers.

Matsui's curve is a power law, so the ratio of two slabs' damage is the same under any one mix of axles.
"""

from ...engine.conditions import above, has, lacks
from ...engine.declare import Quantity, ResultGroup
from ...engine.remarks import remark
from ...engine.rules import formula
from ...formulas import dynamic
from ...formulas import fatigue as f
from ...formulas.number import product, ratio
from ...model.text import Text
from ..slab.geometry import REPAIRED, SLAB
from ..slab.loads import DYNAMIC_FACTOR
from .age import AGE, HAS_AGE, before_repair
from .curves import MATSUI, TAKEDA, Method

TRUCKS = "traffic.trucks_per_day"
WORN = SLAB & has(TRUCKS)

_LOAD = Quantity(
    id="wear_load_kn",
    symbol="P_w",
    label=Text("Wheel load for wear", "疲労度に用いる輪荷重"),
    # Never the file's wheel: an old deck's 8 t design wheel would flatter it.
    rules=[formula(dynamic.dynamic_load, f.WEAR_WHEEL, DYNAMIC_FACTOR)],
)


INDEX = Text("index", "指数")
"""The unit of a wear. Its id ends in `_years`, but it is no life."""


class Wear:
    """A slab's wear on one curve."""

    def __init__(self, method: Method) -> None:
        name, x, dry = method.name, method.x, f.CURVES[method.name, "dry"]
        s = Quantity(
            id=f"{name}_wear_s",
            symbol=f"S_w{x}",
            label=method.label("Load over strength for wear", "疲労度に用いるS値"),
            rules=[formula(ratio, _LOAD, method.strength)],
            unless=method.unless,
            warnings=[method.above_one(above(f"{name}_wear_s", 1))],
            listed=False,
        )
        life = Quantity(
            id=f"{name}_wear_passes",
            symbol=f"N_w{x}",
            label=method.label("Life under that wheel", "その輪荷重での破壊走行回数"),
            source=method.source,
            rules=method.rules(lambda curve, when: formula(curve.life_formula, s, *curve.constants, when=when)),
            worse="less",
        )
        yardstick = Quantity(
            id=f"{name}_yardstick_passes",
            symbol=f"N_0{x}",
            label=method.label("Life of the yardstick deck", "基準床版の破壊走行回数"),
            source=method.source,
            rules=[formula(dry.life_formula, f.YARDSTICK_S, *dry.constants)],
            listed=False,
        )
        life_before = before_repair(life, f"{name}_unrepaired_wear_passes", f"N_b{x}", life.label)
        self.rate = Quantity(
            id=f"{name}_wear_rate",
            symbol=f"r_{x}",
            label=method.label("Rate of wear", "疲労の進行速度"),
            rules=[formula(f.wear_rate, TRUCKS, yardstick, life)],
        )
        self.years = Quantity(
            id=f"{name}_wear_years",
            symbol=f"W_{x}",
            label=method.label("Wear so far", "累積疲労度"),
            unit=INDEX,
            rules=[
                formula(f.wear_years, TRUCKS, yardstick, life_before, AGE, when=REPAIRED),
                formula(product, self.rate, AGE),
            ],
        )
        self.gain = Quantity(
            id=f"{name}_repair_gain",
            symbol=f"G_{x}",
            label=method.label("Gain of the repair", "補修による延命倍率"),
            rules=[formula(ratio, life, life_before)],
            worse="less",
        )
        self.listed = (life, life_before, self.rate, self.years, self.gain)


WEARS = {method.name: Wear(method) for method in (MATSUI, TAKEDA)}

RESULTS = (
    ResultGroup([wear.rate for wear in WEARS.values()], WORN),
    ResultGroup([wear.years for wear in WEARS.values()], WORN & HAS_AGE),
    ResultGroup([wear.gain for wear in WEARS.values()], SLAB & REPAIRED),
)
ASSUMED_DRY = remark(
    "assumed_dry",
    WORN & lacks("slab.environment"),
    "The slab is taken as dry. Water multiplies the wear on Matsui's curve by 15.",
    "床版は乾燥状態とした。湿潤なら松井式の疲労度は 15 倍になる。",
)
NOTES = (
    remark(
        "wear_is_no_life",
        WORN,
        f"Wear is an index that compares a slab with a yardstick deck (S = {f.YARDSTICK_S}, "
        f"{f.YARDSTICK_TRUCKS:,} trucks a day). It is neither a life nor a verdict.",
        f"疲労度は基準床版 (S = {f.YARDSTICK_S}、大型車 {f.YARDSTICK_TRUCKS:,} 台/日/方向) と比べた指数で、"
        "寿命でも判定でもない。",
    ),
    ASSUMED_DRY,
)
