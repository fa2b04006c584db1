"""Service life under real traffic, by Miner's sum. This goes beyond the papers."""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_

import numpy as np

from ...engine.conditions import Condition, Values, custom_test, has, holds, known, lacks
from ...engine.declare import Quantity, alias
from ...engine.remarks import remark
from ...engine.rules import FormulaRule, Series, constant, formula, reading, same
from ...formulas import fatigue as f
from ...formulas.number import Floats, least
from ...model.columns import Column, Mask
from ...model.outcomes import Rows
from ...model.text import Text
from .. import sources
from ..slab.geometry import PRESTRESSED, WET
from ..slab.loads import DYNAMIC_FACTOR
from .curves import ABE, METHODS, PWRI, Method

_TRUCKS, _COUNTED = "traffic.trucks_per_day", "traffic.counted_trucks_per_day"
TRAFFIC = has("traffic.axles", "traffic.axle_file") & ~(has(_COUNTED) & holds(lambda trucks: trucks <= 0, _TRUCKS))
"""A survey that is scaled to no trucks at all gives no life."""
_MOST_ROWS = 12


def _axles(values: Values) -> Column:
    """Each case's loads and counts. An axle that weighs nothing does no damage."""
    listed, weighed = values.cases.column("traffic.axles"), values.cases.column("traffic.axle_file")
    loaded = [
        [(axle["load_kn"], axle["per_day"]) for axle in found if axle["load_kn"]] for found in listed.values or ()
    ]
    histograms = listed._replace(values=[np.reshape(pairs, (-1, 2)).T for pairs in loaded])
    return histograms.under(weighed._replace(values=[(file.loads, file.counts) for file in weighed.values or ()]))


_AXLE_KEYS = reading("traffic.axles", "traffic.axle_file")
_LOADS = Series("W_j", _axles, lambda pair, *_: pair[0], _AXLE_KEYS)
_COUNTS = Series("n_j", _axles, lambda pair, *_: pair[1], _AXLE_KEYS)

_SURVEY_DAYS = Quantity(
    id="counted_days",
    symbol="T_w",
    label=Text("Days that the counts cover", "軸数の対象日数"),
    rules=[
        constant(1, Text("the counts are a day's", "1日あたりの軸数"), lacks("traffic.axle_file")),
        same("traffic.axle_file_days"),
    ],
    listed=False,
)
_SCALED_DAYS = Quantity(
    id="scaled_days",
    symbol="T′_w",
    label=Text("Days in which as many axles pass here", "この床版で同じ軸数になる日数"),
    rules=[formula(f.scaled_days, _SURVEY_DAYS, _COUNTED, _TRUCKS)],
    listed=False,
)
COUNTED_DAYS = alias("axle_days", same(_SCALED_DAYS, has(_COUNTED)), same(_SURVEY_DAYS))


def _miner(method: Method, curve: f.Curve, when: Condition) -> FormulaRule:
    return formula(
        curve.daily_damage, _LOADS, _COUNTS, COUNTED_DAYS, DYNAMIC_FACTOR, method.strength, *curve.constants, when=when
    )


def _damage(method: Method) -> Quantity:
    def overloaded(values: Values) -> Mask:
        heaviest = values.once(_axles).map(lambda pair: pair[0][pair[1] > 0].max(initial=0))
        beyond: Mask = heaviest * f.axle_scale(values[DYNAMIC_FACTOR], values[method.strength]) > 1
        return beyond

    return Quantity(
        id=f"{method.name}_damage_per_day",
        symbol=f"D_{method.x}",
        label=method.label("Damage in a day", "1日の損傷度"),
        source=[sources.MINER, *method.source],
        rules=method.rules(lambda curve, when: _miner(method, curve, when), sources.MINER),
        unless=method.unless,
        warnings=[method.above_one(custom_test(overloaded))],
    )


def _life(method: Method, damage: Quantity) -> Quantity:
    return Quantity(
        id=f"{method.name}_life_years",
        symbol=f"T_{method.x}",
        label=method.label("Service life", "疲労寿命"),
        source=[sources.MINER],
        rules=[formula(f.life_years, damage)],
        warnings=method.backwards,
        worse="less",
    )


def _life_if_dry(method: Method) -> Quantity:
    """Water lengthens no life, so a curve that has no wet form still bounds a wet slab."""
    damage = Quantity(
        id=f"{method.name}_dry_damage_per_day",
        symbol=f"D_{method.x}0",
        label=method.label("Damage in a day if dry", "乾燥時の1日の損傷度"),
        source=[sources.MINER, *method.source],
        rules=[_miner(method, f.CURVES[method.name, "dry"], WET & ~PRESTRESSED)],
        listed=False,
    )
    return Quantity(
        id=f"{method.name}_dry_life_years",
        symbol=f"T_{method.x}0",
        label=method.label("Service life if dry", "乾燥時の疲労寿命"),
        source=[sources.MINER],
        rules=[formula(f.life_years, damage)],
        worse="less",
    )


DAMAGES = {method.name: _damage(method) for method in METHODS}
LIVES = {method.name: _life(method, DAMAGES[method.name]) for method in METHODS}
DRY_LIVES = {method.name: _life_if_dry(method) for method in (ABE, PWRI)}


def least_known(lives: Sequence[Quantity]) -> Iterator[FormulaRule]:
    """A rule for each set of the four curves that can have values together.

    Abe's needs the steel's tensile strength and a wide slab, and the two on Psx an fc of up to 80.
    """
    for some in (lives, lives[1:], lives[::3]):
        yield formula(least, *some, when=reduce(and_, map(known, some)))


def _bands(loads: Floats) -> tuple[Floats, Floats]:
    """The ends of the rows of a damage table: a load each where they are few, else round ranges."""
    distinct = np.unique(loads)
    if len(distinct) <= _MOST_ROWS:
        return distinct, distinct
    width = next(width for width in (1, 2, 5, 10, 20, 25, 50, 100) if distinct[-1] <= width * _MOST_ROWS)
    highs = np.unique(np.ceil(distinct / width)) * width
    return highs - width, highs


def damage_table(values: Values, row: int) -> Rows:
    """Which loads do the damage, as a share on each curve."""
    pair = values.once(_axles).value(row)
    if pair is None or not TRAFFIC(values)[row]:
        return []
    lows, highs = _bands(pair[0])
    band = np.searchsorted(highs, pair[0])
    columns = {"from_kn": lows, "to_kn": highs, "per_day": np.bincount(band, pair[1]) / values[COUNTED_DAYS][row]}
    for method in METHODS:
        if not np.isnan(values[LIVES[method.name]][row]):
            scale = f.axle_scale(values[DYNAMIC_FACTOR][row], values[method.strength][row])
            damage = np.bincount(band, method.curve(values, row).damage(*pair, scale))
            columns[f"{method.name}_percent"] = 100 * damage / damage.sum()
    return [{name: float(column[at]) for name, column in columns.items()} for at in range(len(highs))]


SHORTEST_LIFE = Quantity(
    id="shortest_life_years",
    symbol="T",
    label=Text("Shortest service life", "最短の疲労寿命"),
    rules=[*least_known([*LIVES.values()]), *least_known([*(LIVES | DRY_LIVES).values()]), same(LIVES["takeda"])],
    worse="less",
)
BOUNDED = remark(
    "dry_bound",
    TRAFFIC
    & custom_test(lambda values: values[SHORTEST_LIFE] < np.fmin.reduce([values[life] for life in LIVES.values()])),
    "The shortest life is that of the same slab dry, on a curve that has no wet form: water lengthens no life.",
    "最短の寿命は、湿潤時の式がない曲線による乾燥時の値である。水で寿命が延びることはないためである。",
)
