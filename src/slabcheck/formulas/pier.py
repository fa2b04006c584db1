"""Closed-form capacities of a wall pier (Gao). Forces are in kN. † is not checked against its standard.

D is the pier's length, which the paper calls l.
"""

import numpy as np

from .number import Num, least, named, total

SHEAR_SPAN_RATIOS = (1, 3)
"""The range of a/D in which the shear formulas are used in building practice†."""


def wall_length(D: Num, column: Num) -> Num:
    return D - 2 * column


def gross_area(Ac: Num, Aw: Num) -> Num:
    return 2 * Ac + Aw


def bar_area(counts: Num, areas: Num) -> Num:
    return total(lambda n, a: n * a, counts, areas)


def bar_force(counts: Num, areas: Num, fy: Num) -> Num:
    return total(lambda n, a, f: n * a * f, counts, areas, fy) / 1000


def wall_bar_area(layers: Num, count: Num, bar: Num) -> Num:
    return layers * count * bar


def tie_stress(legs: Num, bar: Num, width: Num, spacing: Num, fy: Num) -> Num:
    """The ratio of hoops or horizontal bars, times their strength."""
    return legs * bar / (width * spacing) * fy


def concrete_shear(at: Num, A: Num, fc: Num, a: Num, D: Num, N: Num) -> Num:
    """τ0 of Gao 1 and 2, with 0.12 inside the root.

    a/D is held from below only: to hold it from above would raise a tall pier's capacity.
    """
    pt = named("p_t", 100 * at / A)
    span_ratio = named("λ", np.maximum(a / D, SHEAR_SPAN_RATIOS[0]))
    return 0.068 * pt**0.23 * (fc + 18) / np.sqrt(span_ratio + 0.12) + 0.1 * (1000 * N / A)


def shear_1(tau: Num, te: Num, je: Num, sc: Num, Ac: Num, sw: Num, Aw: Num) -> Num:
    """Gao 1."""
    return (tau * te * je + 0.85 * (np.sqrt(sc) * Ac + np.sqrt(sw) * Aw)) / 1000


def shear_2(tau: Num, te: Num, je: Num, sc: Num, Ac: Num, sw: Num, Aw: Num, A: Num) -> Num:
    """Gao 2."""
    return (tau + 0.85 * np.sqrt((sc * Ac + sw * Aw) / A)) * te * je / 1000


def flexure_1(Tc: Num, aw: Num, fy: Num, N: Num, width: Num, D: Num, fc: Num, a: Num) -> Num:
    """Gao 4, over the shear span. Tc is the yield force of one column's bars."""
    return (0.9 * Tc + 0.4 * aw * fy / 1000 + 0.5 * N * (1 - 1000 * N / (width * D * fc))) * D / a


def flexure_2(Tc: Num, aw: Num, fy: Num, N: Num, je: Num, a: Num) -> Num:
    """Gao 5, over the shear span."""
    return (Tc + 0.5 * aw * fy / 1000 + 0.5 * N) * je / a


def lateral_load(M: Num, a: Num) -> Num:
    """The load at the shear span that gives M, in kN·m."""
    return 1000 * M / a


def flexure_first(margin: Num) -> Num:
    return np.where(margin > 1, 1.0, 0.0)


def factored_capacity(shear: Num, flexure: Num, plane_sections: Num, factor: Num) -> Num:
    return least(shear, flexure, plane_sections) / factor
