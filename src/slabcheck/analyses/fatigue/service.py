"""Service life under real traffic, by Miner's sum. This goes beyond the papers."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from ...engine.declare import (
    Formula,
    Quantities,
    Series,
    Values,
    When,
    both,
    constant,
    formula,
    has,
    known,
    lacks,
    quantity,
    remark,
    same,
)
from ...formulas import fatigue as f
from ...formulas.number import Floats, least
from ...model.columns import Column, Mask
from ...model.results import Rows
from ...model.text import Text
from .curves import INAPPLICABLE, NAMES, SOURCES, STRENGTHS, WET, above_one, curve_of, named, on_curve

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


def _were_it_dry(name: str) -> Quantities:
    """Water lengthens no life, so a curve that has no wet form still bounds a wet slab."""
    curve, damage, x = f.CURVES[name, "dry"], f"{name}_dry_damage_per_day", f"{name[0].upper()}0"
    rule = formula(
        curve.daily_damage,
        _LOADS,
        _COUNTS,
        _DAYS,
        _ALPHA,
        STRENGTHS[name],
        *curve.constants,
        when=both(WET, lacks("prestress")),
    )
    label = named(name, "Damage in a day if dry", "乾燥時の1日の損傷度")
    return quantity(damage, f"D_{x}", label, f"Miner, {SOURCES[name]}", rule, listed=False) | quantity(
        f"{name}_dry_life_years",
        f"T_{x}",
        named(name, "Service life if dry", "乾燥時の疲労寿命"),
        "Miner",
        formula(f.life_years, damage),
    )


def _shortest() -> Iterator[Formula]:
    """A rule for each set of curves that can have values together. Abe's needs a wide slab, and Psx fc up to 80."""
    _, matsui, _, takeda = LIVES
    sets = [(f"abe{dry}_life_years", matsui, f"pwri{dry}_life_years", takeda) for dry in ("", "_dry")]
    for lives in (*sets, *(whole[1:] for whole in sets), *(whole[::3] for whole in sets)):
        yield formula(least, *lives, when=reduce(both, map(known, lives)))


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


BOUNDED = remark(
    "dry_bound",
    lambda v: v["shortest_life_years"] < np.fmin.reduce([v[life] for life in LIVES]),
    "The shortest life is that of the same slab dry, on a curve that has no wet form: water lengthens no life.",
    "最短の寿命は、湿潤時の式がない曲線による乾燥時の値です。水で寿命が延びることはないためです。",
)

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
        *_shortest(),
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
for _name in ("abe", "pwri"):
    QUANTITIES |= _were_it_dry(_name)
