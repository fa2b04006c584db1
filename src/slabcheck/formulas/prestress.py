"""A one-metre strip that is prestressed across the traffic. † is not checked against its standard.

F is the force in a metre, in kN/m. T is the thickness and e an eccentricity, in mm. Moments are in kN·m/m. In the
stresses, compression and sagging are positive.
"""

import numpy as np

from .bending import AT_END, joint_rise
from .number import WIDTH, Num, added, greatest, interpolated, least, named, rounded_to
from .section import ULTIMATE_STRAIN, bar_stress, block_term, layer_terms, root_of

TENDON_MODULUS = 200_000
SECONDARY_FACTORS = {
    ("span", 2): (0.75, 0.75),
    ("span", 3): (0.6, 1.2),
    ("span", 4): (0.63, 1.11),
    ("support", 2): (1.5, 1.5),
    ("support", 3): (1.2, 1.2),
    ("support", 4): (0.85, 1.29),
}
"""The least and the greatest k of a secondary moment k·F·ē, by the three-moment equation. 4 is four spans or more."""
_ELASTIC_TO, _LEVEL_AT, _LEVEL_STRAIN = 0.84, 0.93, 0.015
"""A tendon's curve†: the shares of its strength at its two corners, and the strain at the second."""


def force_in_a_metre(force_kn: Num, spacing_mm: Num) -> Num:
    return WIDTH * force_kn / spacing_mm


def tendon_stress(force_kn: Num, area_mm2: Num) -> Num:
    return 1000 * force_kn / area_mm2


def eccentricity(depth: Num, T: Num) -> Num:
    """Below the centroid."""
    return depth - T / 2


def mean_eccentricity(over_support: Num, in_span: Num) -> Num:
    """Of a parabola."""
    return (over_support + 2 * in_span) / 3


def secondary_moment(F: Num, mean_e: Num, k: Num) -> Num:
    return k * F * mean_e / 1000


def least_secondary(F: Num, mean_e: Num, k_1: Num, k_2: Num) -> Num:
    return np.minimum(secondary_moment(F, mean_e, k_1), secondary_moment(F, mean_e, k_2))


def greatest_secondary(F: Num, mean_e: Num, k_1: Num, k_2: Num) -> Num:
    return np.maximum(secondary_moment(F, mean_e, k_1), secondary_moment(F, mean_e, k_2))


def primary_moment(F: Num, e: Num) -> Num:
    return -(F * e / 1000)


def section_modulus(T: Num) -> Num:
    return WIDTH * T**2 / 6


def top_stress(axial: Num, M: Num, Mp: Num, Z: Num) -> Num:
    """Under a sagging M."""
    return axial + (M + Mp) * 10**6 / Z


def bottom_stress(axial: Num, M: Num, Mp: Num, Z: Num) -> Num:
    return axial - (M + Mp) * 10**6 / Z


def top_stress_hogging(axial: Num, M: Num, Mp: Num, Z: Num) -> Num:
    """M is the size of a hogging moment."""
    return top_stress(axial, -M, Mp, Z)


def bottom_stress_hogging(axial: Num, M: Num, Mp: Num, Z: Num) -> Num:
    return bottom_stress(axial, -M, Mp, Z)


def greatest_compression(axial: Num, *stresses: Num) -> Num:
    """At the fibre opposite the least of these stresses."""
    return 2 * axial - least(*stresses)


def bending_tension(axial: Num, stress: Num) -> Num:
    """What bending takes from the mean prestress at a fibre."""
    return np.maximum(0, axial - stress)


def lifted_by_overhangs(dead: Num, L: Num, live: Num, footway: Num) -> Num:
    """Our own rule for the span of two girders. `live` and `footway` are summed over both overhangs."""
    return dead - 0.7 / L * live - footway / 2


def lifted_by_spans(w: Num, L: Num, live: Num) -> Num:
    """Our own rule for a continuous slab whose other spans are loaded."""
    return w * L**2 / 40 - 0.3 * live


def support_moment(L: Num, P: Num, K: Num, alpha: Num = 0, i: Num = 0) -> Num:
    """JRA†, beyond a span of 4 m."""
    return _support_code(L, P, K) * joint_rise(alpha, i)


def support_moment_at_end(L: Num, P: Num, K: Num) -> Num:
    return AT_END * _support_code(L, P, K)


def _support_code(L: Num, P: Num, K: Num) -> Num:
    return (0.15 * L + 0.125) * P * K


def overhang_moment(L: Num, P: Num, alpha: Num = 0, i: Num = 0) -> Num:
    """JRA†, beyond a span of 1.5 m."""
    return _overhang_code(L, P) * joint_rise(alpha, i)


def overhang_moment_at_end(L: Num, P: Num) -> Num:
    return AT_END * _overhang_code(L, P)


def _overhang_code(L: Num, P: Num) -> Num:
    return (0.60 * L - 0.22) * P * (1 + (L - 1.5) / 25)


def least_thickness(d0: Num) -> Num:
    """JRA†, to 1 mm."""
    return rounded_to(1, np.maximum(160, 0.9 * d0))


def compression_limit(fc: Num) -> Num:
    """JRA†, held at the ends of its table."""
    return interpolated(fc, (30, 40, 50, 60), (12, 15, 17, 19))


def hardening_slope(strength: Num) -> Num:
    """Of the tendon's curve, between its corners."""
    return (_LEVEL_AT - _ELASTIC_TO) * strength / (_LEVEL_STRAIN - _ELASTIC_TO * strength / TENDON_MODULUS)


def _hardening_intercept(strength: Num, slope: Num) -> Num:
    return _LEVEL_AT * strength - slope * _LEVEL_STRAIN


def _on_curve(strain: Num, strength: Num, slope: Num) -> Num:
    hardened = _hardening_intercept(strength, slope) + slope * strain
    return least(TENDON_MODULUS * strain, hardened, _LEVEL_AT * strength)


def tendon_stress_at_failure(x: Num, dp: Num, effective: Num, strength: Num, slope: Num) -> Num:
    """Of a bonded tendon, when the concrete crushes with its neutral axis at x."""
    strain = named("ε_p", effective / TENDON_MODULUS + ULTIMATE_STRAIN * (dp - x) / x)
    return _on_curve(strain, strength, slope)


def failure_axis(
    As: Num, d: Num, fy: Num, Es: Num, Ap: Num, dp: Num, effective: Num, strength: Num, slope: Num, fc: Num
) -> Num:
    """The neutral axis at crushing, found as `compatible_axis` finds it, with a tendon in place of top bars."""
    K = block_term(fc)
    # The tendon's strain is offset + εcu·dp/x.
    offset = effective / TENDON_MODULUS - ULTIMATE_STRAIN
    intercept = _hardening_intercept(strength, slope)

    def force(x: Num) -> Num:
        tendon = _on_curve(offset + ULTIMATE_STRAIN * dp / x, strength, slope)
        return K * x - As * bar_stress(x, d, fy, Es) - Ap * tendon

    def reaches(strain: Num, share: float) -> Num:
        x = ULTIMATE_STRAIN * dp / (strain - offset)
        return K * x - As * bar_stress(x, d, fy, Es) >= Ap * share * strength

    level = reaches(_LEVEL_STRAIN, _LEVEL_AT)
    hardening = reaches(_ELASTIC_TO * strength / TENDON_MODULUS, _ELASTIC_TO)
    # On the branch that it is on, the tendon's stress is a + b·strain.
    a = named("a_p", np.where(level, _LEVEL_AT * strength, np.where(hardening, intercept, 0)))
    b = named("b_p", np.where(level, 0, np.where(hardening, slope, TENDON_MODULUS)))
    linear, constant = layer_terms(force, As, d, fy, Es)
    B = named("Q_1", linear - Ap * (a + b * offset))
    return root_of(K, B, named("Q_0", constant + Ap * b * ULTIMATE_STRAIN * dp))


def failure_moment(x: Num, As: Num, d: Num, fy: Num, Es: Num, Ap: Num, dp: Num, sigma_p: Num) -> Num:
    """About the centre of the stress block."""
    sigma_s = named("σ_s", bar_stress(x, d, fy, Es))
    return (As * sigma_s * (d - 0.4 * x) + Ap * sigma_p * (dp - 0.4 * x)) / 10**6


def adding(moment: Num) -> Num:
    """A moment where it adds to the others, else nothing."""
    return np.maximum(0, moment)


def adding_to_hogging(sagging: Num) -> Num:
    return adding(-sagging)


def ultimate_load_moment(D: Num, Q: Num) -> Num:
    """JRA 2012†."""
    return np.maximum(1.3 * D + 2.5 * Q, 1.7 * (D + Q))


def rare_load_moment(D: Num, *others: Num) -> Num:
    """Our own combination for a collision or wind, by the 2012 edition."""
    return 1.3 * added(D, *others)


def worst_with_secondary(S: Num, *combinations: Num) -> Num:
    return greatest(*combinations) + S


def factored_demand(unfactored: int, gamma_D: Num, D: Num, S: Num, gamma_L: Num, Q: Num, *others: Num) -> Num:
    """JRA 2017†. The first of the `others` are added `unfactored` to the live load, and the rest take its place."""
    variable = added(gamma_L * Q, *others[:unfactored]), *(gamma_L * other for other in others[unfactored:])
    return gamma_D * (D + S) + greatest(*variable)
