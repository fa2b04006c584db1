"""Punching and beam-shear capacities, in kN. † is not checked against its standard.

A and B are the wheel's width and length, x the main bars and y the distribution bars.
"""

import numpy as np

from .number import WIDTH, Num, interpolated, named

JRA_STRENGTHS = (21, 24, 27, 30, 40, 50, 60)
ABE_STRENGTH_CAP = 80
EDGE_FACTORS = {"two-simple-two-elastic": 1.0, "two-simple-two-free": 0.64, "four-simple": 1.5}
WATER_FACTORS = {"dry": 1.0, "wet": 0.69}


def loaded_perimeter(A: Num, B: Num) -> Num:
    return 2 * (A + B)


def critical_perimeter(u: Num, d: Num) -> Num:
    """At d/2 from the wheel."""
    return u + np.pi * d


def _depth_factor(d: Num, capped: bool = True) -> Num:
    beta = (1000 / d) ** (1 / 4)
    return named("β_d", np.minimum(beta, 1.5) if capped else beta)


def _steel_factor(p: Num, capped: bool = True) -> Num:
    beta = (100 * p) ** (1 / 3)
    return named("β_p", np.minimum(beta, 1.5) if capped else beta)


def jsce(d: Num, p: Num, u: Num, up: Num, f: Num, gamma_b: Num, capped: bool = True) -> Num:
    """Kida 10. The caps are JSCE's†, and Kida left them out."""
    beta_d, beta_p = _depth_factor(d, capped), _steel_factor(p, capped)
    beta_r = named("β_r", 1 + 1 / (1 + 0.25 * u / d))
    fp = named("f_p", np.minimum(0.20 * np.sqrt(f), 1.2) if capped else 0.20 * np.sqrt(f))
    return beta_d * beta_p * beta_r * fp * up * d / (gamma_b * 1000)


def jra_stress(fc: Num) -> Num:
    """JRA†, held above 60. Below 21, where its table ends, the scaling is slabcheck's own."""
    table = interpolated(fc, JRA_STRENGTHS, (0.85, 0.90, 0.95, 1.00, 1.20, 1.40, 1.50))
    return np.where(fc < JRA_STRENGTHS[0], table * fc / JRA_STRENGTHS[0], table)


def jra(tau: Num, up: Num, d: Num) -> Num:
    """Kida 11: an allowable load."""
    return tau * up * d / 1000


def shear_strength(f: Num) -> Num:
    """Kida 12, Abe 6."""
    return 0.688 * np.minimum(f, ABE_STRENGTH_CAP) ** 0.61


def tensile_strength(f: Num) -> Num:
    """Kida 12, Abe 3 and 6."""
    return 0.269 * np.minimum(f, ABE_STRENGTH_CAP) ** (2 / 3)


def dowel_width(C: Num, fyx: Num, fux: Num, fyy: Num, fuy: Num) -> Num:
    """Kida 12, with the mean fy/fu of the two directions."""
    return C * (fyx / fux + fyy / fuy) / 2


def _abe(f: Num, a: Num, A: Num, B: Num, dowel_area: Num, gamma_b: Num) -> Num:
    """Shear over a ring as deep as the stress block, and tension where the bars push the cover off."""
    fv, ft = named("f_v", shear_strength(f)), named("f_t", tensile_strength(f))
    ring = named("A_v", 2 * (B + 2 * a) * a + 2 * A * a)
    return (fv * ring + ft * named("A_t", dowel_area)) / (gamma_b * 1000)


def abe_static(f: Num, a: Num, c: Num, d: Num, A: Num, B: Num, gamma_b: Num) -> Num:
    """Kida 12."""
    return _abe(f, a, A, B, 2 * (4 * c + 2 * d + B) * c + 2 * (A + 2 * d) * c, gamma_b)


def abe_running(f: Num, a: Num, c: Num, d: Num, A: Num, B: Num, gamma_b: Num = 1) -> Num:
    """Kida 13. With a from fu, the whole cover for c and no factor, it is Ps.max of Abe 6."""
    return _abe(f, a, A, B, 4 * c * (2 * d + B), gamma_b)


def bending_width(length: Num, d: Num) -> Num:
    """Abe 7: the slab's length in m, less a shear span of 2.5d at each end."""
    return np.minimum(WIDTH, 1000 * length - 5 * d)


def beam_width(B: Num, dy: Num, sides: Num = 2) -> Num:
    """Abe 3. Takeda 4 prints it with one side."""
    return B + sides * dy


def matsui_beam(width: Num, fc: Num, x: Num, t: Num, dx: Num) -> Num:
    """Abe 3."""
    tau = named("τ", 0.252 * fc - 0.00251 * fc**2)
    return 2 * width * (tau * x + named("f_t", tensile_strength(fc)) * (t - dx)) / 1000


def mean_prestress(force: Num, spacing: Num, t: Num) -> Num:
    return 1000 * force / (spacing * t)


def ratio_with_tendons(As: Num, dx: Num, Ap: Num, spacing: Num, dp: Num) -> Num:
    """Takeda section 2: tendons count in proportion to their depth."""
    return (As + WIDTH * Ap / spacing * (dp / dx)) / (WIDTH * dx)


def cracking_stress(fc: Num) -> Num:
    """The concrete's tensile strength in Takeda 1."""
    return 0.23 * fc ** (2 / 3)


def prestress_factor(sigma: Num, fc: Num) -> Num:
    """Takeda 1, from JSCE 2012."""
    return np.minimum(np.sqrt(1 + sigma / cracking_stress(fc)), 2)


def prestress_factor_2007(sigma: Num, t: Num, Mu: Num) -> Num:
    """Takeda section 2, from JSCE 2007."""
    M0 = named("M_0", sigma * WIDTH * t**2 / (6 * 10**6))
    return np.minimum(np.sqrt(1 + 2 * M0 / Mu), 2)


def takeda_shear(alpha_e: Num, alpha_B: Num, p1: Num, p2: Num, beta_n: Num, fc: Num, width: Num, dx: Num) -> Num:
    """Takeda 1 to 3."""
    beta_p1 = named("β_p1", (100 * p1) ** (0.5 * (100 * p2) + 1 / 3))
    beta_p2 = named("β_p2", 1 + 0.125 * p2 / p1)
    beta_d = _depth_factor(dx)
    fv = named("f_vmc", 0.32 * fc ** (1 / 3))
    return alpha_e * alpha_B * beta_p1 * beta_p2 * beta_n * beta_d * fv * width * dx / 1000


def takeda_by_distribution(p1: Num, p2: Num) -> Num:
    """The slope of ln Vbc against p2, in per cent. Below p1 = 1 %, more distribution steel lowers βp1."""
    return 0.5 * np.log10(100 * p1) / np.log10(np.e) + 0.125 / (100 * p1 + 0.125 * (100 * p2))


def takeda_by_depth(p1: Num, p2: Num, B: Num, width: Num) -> Num:
    """The slope of ln Vbc against ln d, with the same bars. A deeper slab has lower ratios, and so a lower βp1."""
    return 0.75 + (width - B) / width - 1 / 3 - 0.5 * (100 * p2) * (1 + np.log10(100 * p1) / np.log10(np.e))


def jsce_beam_shear(p1: Num, beta_n: Num, fc: Num, width: Num, dx: Num) -> Num:
    """Takeda table 1. The caps are JSCE's†."""
    fvc = named("f_vc", np.minimum(0.20 * fc ** (1 / 3), 0.72))
    return _depth_factor(dx) * _steel_factor(p1) * beta_n * fvc * width * dx / 1000
