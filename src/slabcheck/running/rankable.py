"""The values that `rank` gives and can order by."""

from ..analyses import design
from ..analyses.fatigue import age, wear
from ..analyses.fatigue.curves import MATSUI, POINTS, TAKEDA, Method
from ..analyses.fatigue.remaining import AROUND_REPAIR
from ..analyses.fatigue.service import DAMAGES, LIVES
from ..analyses.slab.geometry import PRESTRESSED, REPAIRED
from ..engine.conditions import chose
from ..engine.declare import Quantity, gathered
from ..engine.rules import constant, same
from ..model.text import Text
from . import check
from .names import refuse_unknown
from .ranking import Order

WEARS = [quantity for found in wear.WEARS.values() for quantity in (found.years, found.rate)]
MATSUI_WEAR, TAKEDA_WEAR = wear.WEARS[MATSUI.name].years, wear.WEARS[TAKEDA.name].years
_AS_IT_IS = Text("before any repair", "補修前の状態")

_S = Quantity(
    id="present_wear_s",
    symbol="S_n",
    label=Text("Load over strength", "S値"),
    listed=False,
    rules=[same(check.QUANTITIES["takeda_wear_s"], PRESTRESSED), same(check.QUANTITIES["matsui_wear_s"])],
)
_S_BEFORE = age.before_repair(_S, "unrepaired_wear_s", "S_b", _S.label)
LOAD_RATIO = Quantity(id="wear_s", symbol="S", label=_S.label, rules=[same(_S_BEFORE, REPAIRED), same(_S)])
WET = Quantity(
    id="wet",
    symbol="w",
    label=Text("Wet (1) or dry (0)", "湿潤 (1)・乾燥 (0)"),
    rules=[constant(1, _AS_IT_IS, chose("slab.environment", "wet")), constant(0, _AS_IT_IS)],
)
TRUCKS = Quantity(id="trucks_per_day", symbol="N_T", label=Text("Trucks", "大型車交通量"), rules=[same(wear.TRUCKS)])
CAUSES = (LOAD_RATIO, WET, TRUCKS, age.AGE)
"""What puts a deck where it is: its wear follows from these four."""

QUANTITIES = check.QUANTITIES | gathered([design.BENDING_RATIO, *CAUSES])


def _on_curve(method: Method) -> list[Quantity]:
    name = method.name
    return [*POINTS[name], DAMAGES[name], LIVES[name], *AROUND_REPAIR[name], *wear.WEARS[name].listed]


_ON_TAKEDAS_CURVE = dict(zip(_on_curve(MATSUI), _on_curve(TAKEDA), strict=True))
"""Matsui's curve is for RC, so a ranking by one of its values takes the same on Takeda's for PC slabs."""


def order_by(id: str | None, reverse: bool = False) -> Order:
    """Make the order that `--by` and `--reverse` ask for. Raises `InputError` for an id that is no result."""
    id = id or MATSUI_WEAR
    refuse_unknown("--by", id, (name for name, quantity in QUANTITIES.items() if quantity.listed))
    by = QUANTITIES[id]
    return Order(by, _ON_TAKEDAS_CURVE.get(by), (by.worse == "less") != reverse, by in (MATSUI_WEAR, TAKEDA_WEAR))
