"""A one-metre strip of slab: depths, neutral axes and stress blocks. † is not checked against its standard."""

from collections.abc import Callable

import numpy as np

from .number import WIDTH, Num, interpolated, named

ULTIMATE_STRAIN = 0.0035
MODULAR_RATIO = 15
STEEL_DENSITY = 7850
"""kg/m³."""
MODULUS_STRENGTHS = (21, 24, 27, 30, 40, 50, 60)


def concrete_modulus(fc: Num) -> Num:
    """JRA†, held at the ends of its table."""
    return interpolated(fc, MODULUS_STRENGTHS, (23_500, 25_000, 26_500, 28_000, 31_000, 33_000, 35_000))


def area_per_metre(bar: Num, spacing: Num) -> Num:
    return WIDTH * bar / spacing


def steel_ratio(As: Num, d: Num) -> Num:
    return As / (WIDTH * d)


def less_cover(t: Num, other: Num, diameter: Num) -> Num:
    """The depth of the outer bars from their clear cover, or the cover from the depth."""
    return t - other - diameter / 2


def inner_depth(dx: Num, main: Num, distribution: Num) -> Num:
    """Distribution bars lie against the main bars."""
    return dx - main / 2 - distribution / 2


def mirrored_depth(dx: Num, main: Num, support: Num) -> Num:
    """Bars over a support have the clear cover of the main bars."""
    return dx + main / 2 - support / 2


def buried_depth(t: Num, d: Num, gain: Num) -> Num:
    """Top bars that mirrored the bottom bars before an overlay."""
    return t - d + gain


def cracked_axis(As: Num, d: Num, As_: Num, d_: Num, n: Num) -> Num:
    """Kida 4."""
    r = named("r", n * (As + As_) / WIDTH)
    return np.sqrt(r**2 + 2 * n * (d * As + d_ * As_) / WIDTH) - r


def stress_block(As: Num, d: Num, As_: Num, d_: Num, f: Num, Es: Num, fc: Num, b: Num = WIDTH) -> Num:
    """Kida 7, Abe 7: the tension bars are at the stress f, the compression bars elastic."""
    p = named("p", As / (b * d))
    p_ = named("p′", As_ / (b * d))
    m = named("m", f / (0.85 * fc))
    k = named("k", ULTIMATE_STRAIN * Es / f)
    q = named("q", p - p_ * k)
    return d * (m / 2) * (q + np.sqrt(q**2 + p_ * 4 * 0.8 / m * (d_ / d) * k))


def balanced_block(d: Num, fy: Num, Es: Num) -> Num:
    """The deepest stress block at which the tension bars still yield."""
    return 0.8 * d * ULTIMATE_STRAIN / (ULTIMATE_STRAIN + fy / Es)


def bar_stress(x: Num, depth: Num, fy: Num, Es: Num) -> Num:
    """Tension is positive."""
    return np.clip(ULTIMATE_STRAIN * Es * (depth - x) / x, -fy, fy)


def compatible_axis(As: Num, d: Num, As_: Num, d_: Num, fy: Num, Es: Num, fc: Num) -> Num:
    """The neutral axis at crushing, with each layer's stress from its strain.

    The net force rises with x, so its sign where a layer would just yield tells that layer's state. Equilibrium is
    then the quadratic K·x² + B·x − C = 0.
    """
    K = block_term(fc)

    def force(x: Num) -> Num:
        return K * x - As * bar_stress(x, d, fy, Es) - As_ * bar_stress(x, d_, fy, Es)

    b_top, c_top = layer_terms(force, As_, d_, fy, Es)
    b_bottom, c_bottom = layer_terms(force, As, d, fy, Es)
    return root_of(K, named("Q_1", b_top + b_bottom), named("Q_0", c_top + c_bottom))


def block_term(fc: Num) -> Num:
    """The force of the concrete's stress block for each mm of depth to the neutral axis."""
    return named("Q_2", 0.85 * fc * 0.8 * WIDTH)


def layer_terms(force: Callable[[Num], Num], area: Num, depth: Num, fy: Num, Es: Num) -> tuple[Num, Num]:
    """What one layer of bars adds to B and to C. `force` is the section's net force at a neutral axis."""
    e = ULTIMATE_STRAIN * Es
    pulled = force(depth * e / (e + fy)) >= 0
    pushed = force(depth * e / np.maximum(e - fy, 1e-9)) <= 0
    linear = np.where(pulled, -(area * fy), np.where(pushed, area * fy, area * e))
    return linear, np.where(pulled, 0, np.where(pushed, 0, area * e * depth))


def root_of(K: Num, B: Num, C: Num) -> Num:
    """The positive root of K·x² + B·x − C = 0."""
    return (np.sqrt(B**2 + 4 * K * C) - B) / (2 * K)


def compatible_moment(x: Num, As: Num, d: Num, As_: Num, d_: Num, fy: Num, Es: Num, gamma_b: Num = 1) -> Num:
    """kN·m/m, about the centre of the stress block."""
    bottom = named("σ_s", bar_stress(x, d, fy, Es))
    top = named("σ′_s", bar_stress(x, d_, fy, Es))
    return (As * bottom * (d - 0.4 * x) + As_ * top * (d_ - 0.4 * x)) / (gamma_b * 10**6)


def steel_weight(Asx: Num, Asx_: Num, Asy: Num, Asy_: Num) -> Num:
    """kg/m² of the four layers in the span, without laps."""
    return STEEL_DENSITY * (Asx + Asx_ + Asy + Asy_) / 10**6
