"""The dynamic effect at joints, and a simple slab's live-load moments. L is in m, P in kN, moments in kN·m/m."""

import numpy as np

from .number import Num, banded, total

LARGEST_AMPLITUDE = 40


def code_impact(L: Num) -> Num:
    """Kida 1, from JRA."""
    return 20 / (50 + L)


def threshold_amplitude(L: Num) -> Num:
    """Kida 1."""
    return 20.8 - 0.2 * L


def amplitude_of_step(h: Num) -> Num:
    """A line through Kida's 30 % at 20 mm and 40 % at 30 mm, and Minakuchi's 20 % at 10 mm."""
    return np.maximum(20, 10 + h)


def dynamic_factor(Kv: Num, Ki: Num, i: Num) -> Num:
    """Kida 1, never below the code's factor."""
    return np.where(Kv <= Ki, i, np.maximum(i, 0.05 * Kv**0.675))


def dynamic_load(P: Num, alpha: Num) -> Num:
    """Kida 1."""
    return P * (1 + alpha)


def main_code(L: Num, P: Num, rise: Num = 0) -> Num:
    """Minakuchi 5.1, and 8.1 with the rise of a band."""
    return ((0.12 + rise) * L + 0.07) * P


def distribution_code(L: Num, P: Num, rise: Num = 0) -> Num:
    """Minakuchi 5.2, and 8.2 with the rise of a band."""
    return ((0.10 + rise) * L + 0.04) * P


def band_rise(Kv: Num) -> Num:
    """Minakuchi 8, up to Kv = 40."""
    return banded(Kv, (20, 30), (0.0, 0.01, 0.02), upper_edge_included=True)


def main_dynamic(L: Num, load: Num) -> Num:
    """Kida 2.1."""
    return (0.088 * L + 0.048) * load


def distribution_dynamic(L: Num, load: Num) -> Num:
    """Kida 2.2."""
    return (0.075 * L + 0.024) * load


def deflection_impact(static: Num, dynamic: Num) -> Num:
    """Minakuchi 9: I = DAF − 1."""
    return (dynamic - static) / static


def axle_load(upper: Num, lower: Num) -> Num:
    return (upper + lower) / 2


def mean_load(upper: Num, Kv: Num) -> Num:
    """Minakuchi table 2: the load about which a wheel swings, from its upper load."""
    return upper / (1 + Kv / 100)


def lower_load(P: Num, Kv: Num) -> Num:
    """Minakuchi table 2."""
    return P * (1 - Kv / 100)


def run_amplitude(upper: Num, lower: Num) -> Num:
    """Minakuchi table 3, in per cent."""
    return 100 * (upper / axle_load(upper, lower) - 1)


def mean_impact(factors: Num, count: Num) -> Num:
    return total(lambda factor: factor, factors) / count


def mean_amplitude(upper: Num, lower: Num, count: Num) -> Num:
    return total(run_amplitude, upper, lower) / count
