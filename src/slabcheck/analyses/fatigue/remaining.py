"""The life that is left. A repair keeps the damage done so far, and slows what follows."""

from ...engine.conditions import below
from ...engine.declare import Quantity, alias
from ...engine.remarks import remark
from ...engine.rules import formula, same
from ...formulas import fatigue as f
from ...model.text import Text
from .. import sources
from ..slab.geometry import PRESTRESSED, REPAIRED, WET
from .age import AGE_OR_NEW, as_it_was, before_repair
from .curves import METHODS, Method
from .service import DRY_LIVES, LIVES, SHORTEST_LIFE, least_known


def _around_repair(method: Method) -> tuple[Quantity, Quantity]:
    """Declare the life on one curve before the repair, and what remains after it."""
    name, after = method.name, LIVES[method.name]
    label = after.label
    if name in DRY_LIVES:
        after = alias(f"{name}_bounding_life_years", same(DRY_LIVES[name], WET & ~PRESTRESSED), same(after))
    before = before_repair(after, f"{name}_unrepaired_life_years", f"T_b{method.x}", label)
    return before, Quantity(
        id=f"{name}_remaining_life_years",
        symbol=f"T_r{method.x}",
        label=method.label("Remaining life", "余寿命"),
        source=[sources.MINER],
        rules=[formula(f.remaining_after_repair, AGE_OR_NEW, before, after)],
        worse="less",
    )


UNREPAIRED_LIFE = before_repair(SHORTEST_LIFE, "unrepaired_life_years", "T_b", SHORTEST_LIFE.label)
AROUND_REPAIR = {method.name: _around_repair(method) for method in METHODS}
_BY_CURVE = [remaining for _, remaining in AROUND_REPAIR.values()]

REMAINING_LIFE = Quantity(
    id="remaining_life_years",
    symbol="T_r",
    label=Text("Remaining life", "余寿命"),
    rules=[
        formula(f.remaining_years, SHORTEST_LIFE, AGE_OR_NEW, when=~REPAIRED),
        *least_known(_BY_CURVE),
        same(_BY_CURVE[-1]),
    ],
    warnings=[
        remark(
            "life_used_up",
            below(as_it_was(SHORTEST_LIFE, UNREPAIRED_LIFE), AGE_OR_NEW),
            "The slab, at {:g} years, is older than its calculated life.",
            "供用年数 {:g} 年が計算寿命を超えている。",
            AGE_OR_NEW,
        )
    ],
    worse="less",
)
_REPAIRED_LIFE = Quantity(
    id="repaired_life_years",
    symbol="T_t",
    label=Text("Whole life with the repair", "補修した場合の供用開始からの寿命"),
    rules=[formula(f.life_with_repair, AGE_OR_NEW, UNREPAIRED_LIFE, REMAINING_LIFE)],
    worse="less",
)
WHOLE_LIFE = alias("whole_life_years", same(_REPAIRED_LIFE, REPAIRED), same(SHORTEST_LIFE))
"""From the opening, which is what the design life is held against."""
