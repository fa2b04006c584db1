"""S-N curves and linear damage sums. S is a wheel load over a strength; logs are base 10."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from .number import Num, named, total

ABE_BAND = 0.05
DAYS_A_YEAR = 365
WEAR_WHEEL = 100
YARDSTICK_S, YARDSTICK_TRUCKS = 0.3, 1000
"""The deck that wears at a rate of 1. On Matsui's curve it is about Kida's slab, designed to the code."""
_SINES = [math.cos(math.pi * (k + 0.5) / 16) for k in range(16)]
"""Evenly spread over a wave. A mean over these is exact for a whole m up to 31, and close for any other."""


def _power_life(S: Num, k: Num, C: Num) -> Num:
    return np.maximum(1, (C / S) ** (1 / k))


def _power_ratio(N: Num, k: Num, C: Num) -> Num:
    return C / N**k


def _linear_life(S: Num, K: Num) -> Num:
    return np.maximum(1, 10 ** ((1 - S) / K))


def _linear_ratio(N: Num, K: Num) -> Num:
    return 1 - K * np.log10(N)


class Curve(NamedTuple):
    """An S-N curve, which answers both ways. The constants stay apart so that the working can print them."""

    life_formula: Callable[..., Num]
    ratio_formula: Callable[..., Num]
    constants: tuple[float, ...]

    def life(self, S: Num) -> Num:
        return self.life_formula(S, *self.constants)

    def ratio(self, N: Num) -> Num:
        return self.ratio_formula(N, *self.constants)

    def damage(self, axle: Num, count: Num, scale: Num, *constants: Num) -> Num:
        """Miner's term for `count` axles whose S is `axle` × `scale`."""
        return count / self.life_formula(axle * scale, *(constants or self.constants))

    def daily_damage(self, axles: Num, counts: Num, days: Num, alpha: Num, strength: Num, *constants: Num) -> Num:
        """Miner's sum over the axles of `days` days, with every wheel on one track."""
        return total(self.damage, axles, counts, axle_scale(alpha, strength), *constants) / days


def power_curve(k: float, C: float) -> Curve:
    """log S = −k log N + log C."""
    return Curve(_power_life, _power_ratio, (k, C))


CURVES = {
    ("abe", "dry"): power_curve(0.06417, 0.996),  # Abe 5
    ("matsui", "dry"): power_curve(0.07835, 1.52),  # Abe 2
    ("matsui", "wet"): power_curve(0.07835, 1.23),  # not checked against Matsui's text
    ("pwri", "dry"): power_curve(0.0545, 0.956),  # Abe 4
    ("takeda", "dry"): Curve(_linear_life, _linear_ratio, (0.057,)),  # Takeda 5
    ("takeda", "wet"): Curve(_linear_life, _linear_ratio, (0.061,)),
}


def axle_scale(alpha: Num, strength: Num) -> Num:
    """S per kN of axle load: half of it on a wheel, raised by the dynamic factor."""
    return named("s", (1 + alpha) / (2 * strength))


def equivalent_step(load: Num, passes: Num, P: Num, m: Num) -> Num:
    """A term of Abe 1."""
    return (load / P) ** m * passes


def equivalent_passes(loads: Num, passes: Num, P: Num, m: Num) -> Num:
    """Abe 1."""
    return total(equivalent_step, loads, passes, P, m)


def vibration_factor(Kv: Num, m: Num) -> Num:
    """The mean over θ of (1 + Kv/100·sin θ)^m: Abe 1 over a sine wave. This is slabcheck's own rule."""
    return sum((1 + Kv / 100 * sine) ** m for sine in _SINES) / len(_SINES)


def all_passes(passes: Num) -> Num:
    return total(lambda n: n, passes)


def life_years(daily_damage: Num) -> Num:
    return 1 / (DAYS_A_YEAR * daily_damage)


def remaining_years(life: Num, age: Num) -> Num:
    return np.maximum(0, life - age)


def remaining_after_repair(age: Num, before: Num, after: Num) -> Num:
    """The share of life that is not yet used, at the repaired slab's rate."""
    return np.maximum(0, 1 - age / before) * after


def life_with_repair(age: Num, before: Num, remaining: Num) -> Num:
    """A life that had run out before the repair ended then, not at the repair."""
    return np.minimum(age, before) + remaining


def scaled_days(days: Num, counted: Num, trucks: Num) -> Num:
    """The days in which this slab's trucks make as many axles as were counted."""
    return days * counted / trucks


def wear_rate(trucks: Num, N0: Num, N: Num) -> Num:
    return trucks / YARDSTICK_TRUCKS * (N0 / N)


def wear_years(trucks: Num, N0: Num, N: Num, age: Num) -> Num:
    return wear_rate(trucks, N0, N) * age


def within_band(ratio: Num) -> Num:
    """1 where a test's S is within Abe's band about the curve's, else 0."""
    return np.where(ratio < 1 - ABE_BAND, 0.0, np.where(ratio <= 1 + ABE_BAND, 1.0, 0.0))
