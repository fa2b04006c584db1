"""Concrete's laws for plane sections. Compression is positive, and there is no tension.

Each law gives its stress σ with the exact integrals ∫σ dε and ∫σ·ε dε from zero, so that no strips are needed.
† is not checked against its standard.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from .number import Floats, Num

PEAK_STRAIN = 0.002
"""Of concrete that is not confined."""


class Parabola(NamedTuple):
    """JSCE†: a parabola to the peak, then flat."""

    peak_stress: float
    limit_strain: float
    peak_strain: float = PEAK_STRAIN

    def _parts(self, strain: Floats) -> tuple[Floats, Floats]:
        """The strain up to the peak and beyond it, each over the peak strain."""
        u = strain / self.peak_strain
        return np.minimum(np.maximum(u, 0), 1), np.maximum(u - 1, 0)

    def stress_and_integral(self, strain: Floats) -> tuple[Floats, Floats]:
        v, w = self._parts(strain)
        return self.peak_stress * v * (2 - v), self.peak_stress * self.peak_strain * (v * v * (1 - v / 3) + w)

    def moment_integral(self, strain: Floats) -> Floats:
        v, w = self._parts(strain)
        return self.peak_stress * self.peak_strain**2 * (v**3 * (2 / 3 - v / 4) + w * (1 + w / 2))


class Confined(NamedTuple):
    """JRA† part V, after Hoshikuma et al.: σ = Ec·ε·[1 − (ε/εcc)^(n − 1)/n] to the peak, then a line that falls."""

    peak_stress: float
    limit_strain: float
    peak_strain: float
    Ec: float
    n: float
    Edes: float

    def _parts(self, strain: Floats) -> tuple[Floats, Floats, Floats]:
        """The strain up to the peak, over the peak strain; the strain beyond it; and ∫σ dε beyond it."""
        w = np.maximum(strain - self.peak_strain, 0)
        return np.clip(strain / self.peak_strain, 0, 1), w, w * (self.peak_stress - self.Edes * w / 2)

    def stress_and_integral(self, strain: Floats) -> tuple[Floats, Floats]:
        (v, w, falling), n = self._parts(strain), self.n
        stress = self.Ec * self.peak_strain * (v - v**n / n) - self.Edes * w
        return stress, self.Ec * self.peak_strain**2 * (v * v / 2 - v ** (n + 1) / (n * (n + 1))) + falling

    def moment_integral(self, strain: Floats) -> Floats:
        (v, w, falling), n = self._parts(strain), self.n
        rising = self.Ec * self.peak_strain**3 * (v**3 / 3 - v ** (n + 2) / (n * (n + 2)))
        return rising + self.peak_strain * falling + w * w * (self.peak_stress / 2 - self.Edes * w / 3)


Concrete: TypeAlias = Parabola | Confined


def parabola_stress(strain: Num, peak_stress: Num) -> Num:
    """The law alone, for the list of rules."""
    return Parabola(peak_stress, np.inf).stress_and_integral(strain)[0]


def confined_stress(strain: Num, peak_strain: Num, Ec: Num, n: Num, Edes: Num) -> Num:
    """The law alone, for the list of rules. Its peak stress and its limit do not enter the stress."""
    return Confined(np.nan, np.inf, peak_strain, Ec, n, Edes).stress_and_integral(strain)[0]


def peak_stress(fc: Num) -> Num:
    """JSCE† k1·fc."""
    return np.minimum(0.85, 1 - 0.003 * fc) * fc


def crushing_strain(fc: Num) -> Num:
    """JSCE†."""
    return np.clip((155 - fc) / 30_000, 0.0025, 0.0035)


def hoop_span(width: Num, c: Num, legs: Num) -> Num:
    """JRA† d: the distance between a hoop's legs."""
    return (width - 2 * c) / (legs - 1)


def hoop_volume_ratio(Ah: Num, s: Num, d: Num) -> Num:
    """JRA† ρs."""
    return np.minimum(4 * Ah / (s * d), 0.018)


def confining_stress(rho: Num, fyh: Num) -> Num:
    """JRA† ρs·σsy, which counts no hoop as stronger than SD345."""
    return rho * np.minimum(fyh, 345)


def confined_strength(fc: Num, confining: Num) -> Num:
    """JRA† σcc, with the α = 0.2 of a rectangle."""
    return fc + 3.8 * 0.2 * confining


def confined_peak_strain(fc: Num, confining: Num) -> Num:
    """JRA† εcc, with the β = 0.4 of a rectangle."""
    return PEAK_STRAIN + 0.033 * 0.4 * confining / fc


def falling_slope(fc: Num, confining: Num) -> Num:
    """JRA† Edes."""
    return 11.2 * fc**2 / confining


def rising_exponent(Ec: Num, ecc: Num, scc: Num) -> Num:
    """JRA† n."""
    return Ec * ecc / (Ec * ecc - scc)


def confined_limit_strain(ecc: Num, scc: Num, Edes: Num) -> Num:
    """JRA† εccl: the stress has fallen to half."""
    return ecc + 0.5 * scc / Edes
