"""Bending design of RC slabs. L is in m, P in kN, moments in kN·m/m. † is not checked against its standard."""

import numpy as np

from .number import WIDTH, Num, named, nearest

CONTINUITY = 0.8
"""A continuous slab's share of the simple slab's live moment†."""
AT_END = 2
"""A girder end's main bars take twice the code's live moment (Minakuchi, section 4.1)."""
CONCRETE_WEIGHT, PAVEMENT_WEIGHT = 24.5, 22.5
"""kN/m³, by JRA†."""


def span_factor(L: Num) -> Num:
    """JRA†."""
    return np.where(L <= 2.5, 1.0, np.where(L <= 4, 1 + (L - 2.5) / 12, 1.125 + (L - 4) / 26))


def dead_load(t: Num, pavement: Num) -> Num:
    """kN/m², by JRA's unit weights†."""
    return (CONCRETE_WEIGHT * t + PAVEMENT_WEIGHT * pavement) / 1000


def overlaid_load(w: Num, gain: Num) -> Num:
    return w + dead_load(gain, 0)


def dead_moment(w: Num, L: Num, divisor: Num) -> Num:
    """Kida 3 with 8; 10 on a continuous slab†."""
    return w * L**2 / divisor


def cantilever_dead(w: Num, overhang: Num, extra: Num) -> Num:
    return w * overhang**2 / 2 + extra


def live_moment(M: Num, share: Num, K: Num = 1) -> Num:
    return share * M * K


def live_moment_at_end(M: Num, share: Num, K: Num) -> Num:
    return AT_END * live_moment(M, share, K)


def _cantilever_code(L: Num, P: Num) -> Num:
    return P * L / (1.30 * L + 0.25)


def cantilever_at_end(L: Num, P: Num) -> Num:
    """JRA†."""
    return AT_END * _cantilever_code(L, P)


def cantilever_main(L: Num, P: Num, alpha: Num, i: Num) -> Num:
    """JRA†, with the dynamic factor in place of the code's."""
    return _cantilever_code(L, P) * ((1 + alpha) / (1 + i))


def cantilever_distribution(L: Num, P: Num, alpha: Num, i: Num) -> Num:
    """JRA†, with the dynamic factor in place of the code's."""
    return (0.15 * L + 0.13) * P * ((1 + alpha) / (1 + i))


def base_thickness(L: Num, slope: Num, constant: Num) -> Num:
    """JRA†, to 1 mm."""
    return np.maximum(160, nearest(slope * L + constant))


def traffic_factor(trucks: Num) -> Num:
    """JRA† k1, by trucks a day in one direction."""
    return np.where(trucks < 500, 1.10, np.where(trucks < 1000, 1.15, np.where(trucks < 2000, 1.20, 1.25)))


def least_thickness(d0: Num, k1: Num, k2: Num) -> Num:
    """JRA†."""
    return np.maximum(d0, 10 * nearest(k1 * k2 * d0 / 10))


def concrete_limit(fc: Num) -> Num:
    """Kida 3.2; the cap is JRA's†."""
    return np.minimum(fc / 3, 10)


def steel_stress(M: Num, As: Num, d: Num, x: Num) -> Num:
    return M * 10**6 / (As * (d - x / 3))


def concrete_stress(M: Num, d: Num, x: Num) -> Num:
    return 2 * M * 10**6 / (WIDTH * x * (d - x / 3))


def factored_moment(gamma_D: Num, dead: Num, gamma_L: Num, live: Num, collision: Num) -> Num:
    """JRA 2017†."""
    return gamma_D * dead + gamma_L * live + collision


def yield_moment(As: Num, fy: Num, d: Num, x: Num) -> Num:
    """At which the cracked elastic section's steel reaches fy."""
    return As * fy * (d - x / 3) / 10**6


def service_moment(x: Num, d: Num, As_: Num, d_: Num, n: Num, sigma_ca: Num, sigma_sa: Num) -> Num:
    """Kida 5 and 6, which share W, the moment per unit stress at the compression face."""
    W = named("W", WIDTH * x / 2 * (d - x / 3) + n * As_ * ((x - d_) / x) * (d - d_))
    concrete = named("M_rc", sigma_ca * W / 10**6)
    steel = named("M_rs", sigma_sa * W * x / (n * (d - x) * 10**6))
    return np.minimum(concrete, steel)


def ultimate_moment(a: Num, As: Num, d: Num, As_: Num, d_: Num, fy: Num, gamma_b: Num) -> Num:
    """Kida 8, which takes the compression bars as yielded."""
    return ((As - As_) * fy * (d - a / 2) + As_ * fy * (d - d_)) / (gamma_b * 10**6)
