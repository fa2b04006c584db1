"""Which columns of a table of weighed axles are read, where their headers alone do not settle it."""

import re

from ...model.keys import AXLE_COUNT, AXLE_LOAD
from ...model.text import Text
from ..values.typed import fold
from . import words
from .axle_headers import A_DAY, PER_DAY_OR_VEHICLES, is_count
from .heading import Heading
from .meaning import Header
from .plan import Plan, Use, title

EXAMPLE = "load_kn, load_kg, 軸重(t)"
_MOST_AXLES = 12
"""Of one vehicle."""
_OF_A_RECORD = re.compile("車両|車番|軸番|軸位置|軸no|時刻|日時|time|truck|vehicle|axle(?:no|number|index|position)")
_NO_COUNT = re.compile(
    f"{_OF_A_RECORD.pattern}|番号|連番|^no|^#|id$|index|日付|年月日|^[年月日時分秒]$|車線|車種|方向|速度|軸距|間隔|総重量|温度"
    "|階級|ランク|区分|下限|上限|date|^day|hour|lane|class|type|speed|spacing|gross|gvw|temp|bin|lower|upper"
)
_MAP = Text(
    'If it is the number of axles in axle_file_days, call it count, or add --column "{0}=count". '
    'If not, add --column "{0}=carry".',
    '計測期間の軸数なら列名を 軸数 にするか --column "{0}=count" を、'
    'そうでなければ --column "{0}=carry" を加えてください。',
)


def _word(heading: Heading) -> str:
    return Header.of(heading.names[-1]).word if heading.names else ""


def _numbers(plan: Plan, at: int) -> list[str]:
    return [cell for cell in plan.sample(at) if words.is_value(cell)]


def _counts_a_vehicles_axles(plan: Plan, use: Use, by_vehicle: bool) -> bool:
    """軸数 is also how many axles the vehicle has, which is repeated beside each of them."""
    if not re.search("軸数|axle", _word(use.heading)):
        return False
    few = all(cell.strip().isdecimal() and 2 <= int(cell[:9]) <= _MOST_AXLES for cell in _numbers(plan, use.heading.at))
    return by_vehicle or (few and any(_OF_A_RECORD.search(_word(heading)) for heading in plan.unread()))


def _number(plan: Plan, uses: list[Use], path: str) -> None:
    """Columns that are mapped to one key each count: the axles of a vehicle, or the counts of two lanes."""
    if len(uses) > 1 and all(use.mapped for use in uses):
        for number, use in enumerate(uses, 1):
            key = use.meaning.key._replace(path=path.format(number))
            plan.change(use._replace(meaning=use.meaning._replace(key=key)))


def counts_in(plan: Plan) -> list[Use]:
    return [use for use in plan.uses.values() if is_count(use.path)]


def _may_be_histogram(plan: Plan, load: Use) -> bool:
    """It has no times or vehicles, and no load comes twice in one class."""
    if any(_OF_A_RECORD.search(_word(heading)) for heading in plan.unread()):
        return False
    classes = [h.at for h in plan.unread() if _NO_COUNT.search(_word(h)) or not _numbers(plan, h.at)]
    bins = [tuple(map(row.own().get, (load.heading.at, *classes))) for row in plan.grid.sample]
    return len(set(bins)) == len(bins)


def _loads(plan: Plan) -> list[Use]:
    """Beside the axles' loads, a weight is the whole vehicle's."""
    loads = [use for use in plan.uses.values() if use.path != AXLE_COUNT.path]
    numbered = any(use.path != AXLE_LOAD.path for use in loads)
    for use in plan.giving(AXLE_LOAD.path):
        gross = len(loads) > 1 and _word(use.heading).startswith("weight")
        if not use.mapped and (numbered or gross or any(other.mapped for other in loads)):
            plan.leave(use)
    loads = [use for _, use in sorted(plan.uses.items()) if use.path != AXLE_COUNT.path]
    _number(plan, loads, "axle{}_kn")
    return loads


def arrange_axles(plan: Plan) -> None:
    loads = _loads(plan)
    if not loads:
        if not plan.faults:
            plan.refuse(plan.grid.headings[0], Text("Name a column like: {}", "列名の例: {}").fill(EXAMPLE))
        return
    by_vehicle, counts = len(loads) > 1, plan.giving(AXLE_COUNT.path)
    for use in [use for use in counts if not use.mapped]:
        word = _word(use.heading)
        if any(other.mapped for other in counts):
            plan.leave(use)
        elif _counts_a_vehicles_axles(plan, use, by_vehicle):
            plan.leave(use, Text("It is taken for the axles of each vehicle.", "車両ごとの軸の数とみなしました。"))
        elif word == "number":
            del plan.uses[use.heading.at]
        elif A_DAY.search(fold(use.title)) or (PER_DAY_OR_VEHICLES.fullmatch(word) and not by_vehicle):
            del plan.uses[use.heading.at]
            plan.refuse(use.heading, _MAP.fill(use.title))
    _number(plan, plan.giving(AXLE_COUNT.path), "count{}")
    if not counts_in(plan) and not by_vehicle and _may_be_histogram(plan, loads[0]):
        # To count each of its bins once would give a life far too long.
        for heading in plan.unread():
            if heading.at not in plan.settled and not _NO_COUNT.search(_word(heading)) and _numbers(plan, heading.at):
                plan.refuse(heading, _MAP.fill(title(heading)))
