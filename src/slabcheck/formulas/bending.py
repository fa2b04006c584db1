"""Bending design of RC slabs. L is in m, P in kN, moments in kN·m/m. † is not checked against its standard."""

import numpy as np

from .number import WIDTH, Num, added, banded, named, rounded_to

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


def relieved_moment(w: Num, L: Num, *overhangs: Num) -> Num:
    """On two girders, less the mean of the overhangs' dead moments. One overhang stands for two that are alike."""
    return dead_moment(w, L, 8) - added(*overhangs) / len(overhangs)


def live_moment(M: Num, share: Num, K: Num = 1) -> Num:
    return share * M * K


def live_moment_at_end(M: Num, share: Num, K: Num) -> Num:
    return AT_END * live_moment(M, share, K)


def _cantilever_code(L: Num, P: Num) -> Num:
    return P * L / (1.30 * L + 0.25)


def _cantilever_along(L: Num, P: Num) -> Num:
    return (0.15 * L + 0.13) * P


def cantilever_at_end(L: Num, P: Num) -> Num:
    """JRA†."""
    return AT_END * _cantilever_code(L, P)


def joint_rise(alpha: Num, i: Num) -> Num:
    """The factor that puts the dynamic factor α in place of the code's i, which its moments already hold."""
    return (1 + alpha) / (1 + i)


def cantilever_main(L: Num, P: Num, alpha: Num = 0, i: Num = 0) -> Num:
    """JRA†, with the dynamic factor in place of the code's."""
    return _cantilever_code(L, P) * joint_rise(alpha, i)


def cantilever_distribution(L: Num, P: Num, alpha: Num = 0, i: Num = 0) -> Num:
    """JRA†, with the dynamic factor in place of the code's."""
    return _cantilever_along(L, P) * joint_rise(alpha, i)


def top_bars_at_end(L: Num, P: Num) -> Num:
    """JRA†: along the traffic, on an overhang at a girder end."""
    return AT_END * _cantilever_along(L, P)


def base_thickness(L: Num, slope: Num, constant: Num) -> Num:
    """JRA†, to 1 mm."""
    return rounded_to(1, np.maximum(160, slope * L + constant))


def traffic_factor(trucks: Num) -> Num:
    """JRA† k1, by trucks a day in one direction."""
    return banded(trucks, (500, 1000, 2000), (1.10, 1.15, 1.20, 1.25))


def least_thickness(d0: Num, k1: Num, k2: Num) -> Num:
    """JRA†. It is never under d0, as k1 adds at least 16 mm and the rounding takes at most 5."""
    return rounded_to(10, k1 * k2 * d0)


def concrete_limit(fc: Num) -> Num:
    """Kida 3.2; the cap is JRA's†."""
    return np.minimum(fc / 3, 10)


def steel_stress(M: Num, As: Num, d: Num, x: Num) -> Num:
    return M * 10**6 / (As * (d - x / 3))


def concrete_stress(M: Num, d: Num, x: Num) -> Num:
    return 2 * M * 10**6 / (WIDTH * x * (d - x / 3))


def factored_moment(gamma_D: Num, dead: Num, gamma_L: Num, live: Num, *unfactored: Num) -> Num:
    """JRA 2017†."""
    return added(gamma_D * dead, gamma_L * live, *unfactored)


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
