"""A slab's age, and what it was before a repair."""

from datetime import date

import numpy as np

from ...engine.conditions import Values, below, has, lacks
from ...engine.declare import Quantity, alias
from ...engine.evaluator import Evaluator
from ...engine.remarks import remark
from ...engine.rules import formula, given, lookup, same
from ...engine.usage import keys_behind
from ...formulas.number import difference
from ...model.cases import Cases
from ...model.text import Text
from ..slab.geometry import REPAIRED

_AGE, _OPENED = "traffic.age_years", "traffic.opened_year"
HAS_AGE = has(_AGE, _OPENED)

YEAR = Quantity(
    id="reference_year",
    symbol="Y",
    label=Text("Year to which the age is counted", "供用年数の基準年"),
    rules=[given("--year"), lookup(lambda _: date.today().year, how=Text("this year", "計算を行った年"))],
)
AGE = Quantity(
    id="age_years",
    symbol="T_a",
    label=Text("Age", "供用年数"),
    rules=[given(_AGE), formula(difference, YEAR, _OPENED)],
    unless=[
        remark(_AGE, ~HAS_AGE, f"{_AGE} or {_OPENED} is needed.", f"{_AGE} か {_OPENED} が必要である。"),
        remark(
            _OPENED,
            below("age_years", 0),
            "The slab opened in {:g}, after the year {:g} to which its age is counted. Check both, and --year.",
            "供用開始 ({:g} 年) が基準年 ({:g} 年) より後である。値と --year を確認すること。",
            _OPENED,
            YEAR,
        ),
    ],
)
AGE_OR_NEW = alias("assumed_age_years", same(AGE, HAS_AGE), same(_AGE))
AS_OF = remark(
    "age_as_of",
    has(_OPENED) & lacks(_AGE),
    "The age is counted to {:g}. --year sets another year.",
    "供用年数は {:g} 年時点である。--year で変更できる。",
    YEAR,
)


def _without_repair(cases: Cases) -> Evaluator:
    return Evaluator(cases.without("repair"), {})


def _unrepaired(values: Values) -> Evaluator:
    return _without_repair(values.cases)


def before_repair(now: Quantity, id: str, symbol: str, label: Text) -> Quantity:
    """Declare the same quantity of the same case, without its `[repair]`."""
    rule = lookup(
        lambda values: values.once(_unrepaired)[now],
        now,
        how=Text("the same calculation without the repair", "補修がない場合の同じ計算による"),
        reads=lambda cases: keys_behind(_without_repair(cases), [(now, np.ones(cases.size, bool))]),
    )
    label = Text("{}, before the repair", "補修前の{}").fill(label)
    return Quantity(id=id, symbol=symbol, label=label, rules=[rule._replace(without="repair")], worse=now.worse)


def as_it_was(now: Quantity, before: Quantity) -> Quantity:
    """Stand for the value before the repair, or for the present one where there is no repair."""
    return alias(f"old_{now}", same(before, REPAIRED), same(now))
