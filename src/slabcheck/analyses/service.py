"""Service life under real traffic, by Miner's sum. This goes beyond the papers."""

from collections.abc import Callable

import numpy as np

from ..formulas import fatigue as f
from ..formulas.number import Floats, least
from ..model.columns import Column, Mask
from ..model.results import Rows
from ..model.text import Text
from .curves import INAPPLICABLE, NAMES, SOURCES, STRENGTHS, above_one, curve_of, named, on_curve
from .engine.declare import (
    Formula,
    Quantities,
    Series,
    Values,
    When,
    constant,
    formula,
    has,
    lacks,
    quantity,
    remark,
    same,
)

TRAFFIC = has("traffic.axles", "traffic.axle_file")
LIVES = tuple(f"{name}_life_years" for name in NAMES)
_DAYS, _ALPHA = "counted_days", "dynamic_factor"
_MOST_ROWS = 12


def _axles(values: Values) -> Column:
    """Each case's loads and counts. An axle that weighs nothing does no damage."""
    listed, weighed = values.cases.column("traffic.axles"), values.cases.column("traffic.axle_file")
    loaded = [
        [(axle["load_kn"], axle["per_day"]) for axle in found if axle["load_kn"]] for found in listed.values or ()
    ]
    histograms = listed._replace(values=[np.reshape(pairs, (-1, 2)).T for pairs in loaded])
    return histograms.under(weighed._replace(values=[(file.loads, file.counts) for file in weighed.values or ()]))


_LOADS, _COUNTS = Series("W_j", _axles, lambda pair, *_: pair[0]), Series("n_j", _axles, lambda pair, *_: pair[1])


def _on(name: str) -> Quantities:
    strength, x = STRENGTHS[name], name[0].upper()

    def rule(curve: f.Curve, when: When) -> Formula:
        return formula(curve.daily_damage, _LOADS, _COUNTS, _DAYS, _ALPHA, strength, *curve.constants, when=when)

    def overloaded(v: Values) -> Mask:
        heaviest = v.once(_axles).map(lambda pair: pair[0][pair[1] > 0].max(initial=0))
        above: Mask = heaviest * f.axle_scale(v[_ALPHA], v[strength]) > 1
        return above

    return quantity(
        f"{name}_damage_per_day",
        f"D_{x}",
        named(name, "Damage in a day", "1日の損傷度"),
        f"Miner, {SOURCES[name]}",
        *on_curve(name, rule),
        unless=INAPPLICABLE[name],
        warn=(above_one(name, overloaded),),
    ) | quantity(
        f"{name}_life_years",
        f"T_{x}",
        named(name, "Service life", "疲労寿命"),
        "Miner",
        formula(f.life_years, f"{name}_damage_per_day"),
    )


def _exactly(lives: tuple[str, ...]) -> Callable[[Values], Mask]:
    return lambda v: np.all([np.isnan(v[life]) != (life in lives) for life in LIVES], axis=0)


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
    if pair is None:
        return []
    lows, highs = _bands(pair[0])
    band = np.searchsorted(highs, pair[0])
    columns = {"from_kn": lows, "to_kn": highs, "per_day": np.bincount(band, pair[1]) / values[_DAYS][row]}
    for name in NAMES:
        if not np.isnan(values[f"{name}_life_years"][row]):
            scale = f.axle_scale(values[_ALPHA][row], values[STRENGTHS[name]][row])
            damage = np.bincount(band, curve_of(values, name, row).damage(*pair, scale))
            columns[f"{name}_percent"] = 100 * damage / damage.sum()
    return [{name: float(column[at]) for name, column in columns.items()} for at in range(len(highs))]


_SETS = (LIVES, LIVES[1:], LIVES[::3], LIVES[1::2], LIVES[3:])
"""The curves that can apply together: all; all but Abe's; Abe's and Takeda's; when wet; with prestress."""

QUANTITIES = (
    quantity(
        _DAYS,
        "T_w",
        ("Days that the counts cover", "軸数の対象日数"),
        "",
        constant(1, Text("the counts are a day's", "1日あたりの軸数"), lacks("traffic.axle_file")),
        same("traffic.axle_file_days"),
        listed=False,
    )
    | quantity(
        "shortest_life_years",
        "T",
        ("Shortest service life", "最短の疲労寿命"),
        "",
        *(formula(least, *lives, when=_exactly(lives)) for lives in _SETS),
        same(LIVES[-1]),
    )
    | quantity(
        "remaining_life_years",
        "T_r",
        ("Remaining life", "余寿命"),
        "",
        formula(f.remaining_years, "shortest_life_years", "traffic.age_years"),
        warn=(
            remark(
                "life_used_up",
                lambda v: v["shortest_life_years"] < v["traffic.age_years"],
                "The slab, at {:g} years, is older than its calculated life.",
                "供用年数 {:g} 年が計算寿命を超えています。",
                "traffic.age_years",
            ),
        ),
    )
)
for _name in NAMES:
    QUANTITIES |= _on(_name)
