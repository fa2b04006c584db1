"""Plane sections under axial load (Gao 3). Compression is positive, and y runs from the compressed face.

Concrete is a parabola to its peak at 0.002, then flat, with no tension, on the gross area; it is integrated exactly.
Steel is elastic, then plastic. Moments are about mid-length.
"""

from typing import NamedTuple

import numpy as np

from .number import Floats

PEAK_STRAIN = 0.002
TOLERANCE = 1e-9
"""The largest error in the axial force of a returned point, as a share of the squash load."""

_ITERATIONS = 100


class NoEquilibrium(ArithmeticError):
    """No plane of strain was found that balances the axial load."""


class Section(NamedTuple):
    """Rectangles between `edges`, and bars at `depths`."""

    edges: Floats
    widths: Floats
    peak_stress: float
    crushing_strain: float
    depths: Floats
    areas: Floats
    fy: Floats
    Es: Floats

    def squash_load(self) -> float:
        steel = self.areas @ np.minimum(self.fy, self.Es * self.crushing_strain)
        return float(self.peak_stress * (self.widths @ np.diff(self.edges)) + steel)

    def tension_capacity(self) -> float:
        return float(self.areas @ self.fy)

    def bar_strains(self, top: Floats, curvature: Floats) -> Floats:
        return top[:, None] - curvature[:, None] * self.depths

    def bar_stresses(self, strains: Floats) -> Floats:
        return np.minimum(np.maximum(strains * self.Es, -self.fy), self.fy)


class Points(NamedTuple):
    """States in equilibrium: the strain at the compressed face, the curvature (1/mm) and the moment (N·mm)."""

    top: Floats
    curvature: Floats
    moment: Floats


def _concrete(section: Section, top: Floats, curvature: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """At each edge: its strain over the peak strain, that within 0 to 1, the stress and its integral over the strain.

    Each is weighted later by the step in width at that edge.
    """
    u = (top[:, None] - curvature[:, None] * section.edges) / PEAK_STRAIN
    v = np.minimum(np.maximum(u, 0), 1)
    return u, v, v * (2 - v), v * v * (1 - v / 3) + np.maximum(u - 1, 0)


def _width_steps(section: Section) -> Floats:
    return np.diff(section.widths, prepend=0, append=0) * section.peak_stress


def concrete_resultant(section: Section, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
    """The concrete's force, and its moment about mid-length."""
    u, v, _, integral = _concrete(section, top, curvature)
    steps, scale = _width_steps(section), PEAK_STRAIN / curvature
    second = v**3 * (2 / 3 - v / 4) + (np.maximum(u, 1) ** 2 - 1) / 2
    force = scale * (integral @ steps)
    return force, force * (section.edges[-1] / 2 - top / curvature) + scale**2 * (second @ steps)


def _balance(
    section: Section, N: float, top: Floats, curvature: Floats, d_top: Floats, d_curvature: float, guess: Floats
) -> Points:
    """Find t in 0 to 1 at which the plane (top + t·d_top, curvature + t·d_curvature) carries N.

    The force must rise with t. Newton's steps are kept inside a bracket, which is halved when they leave it.
    """
    steps, stiffness = _width_steps(section), section.areas * section.Es
    allowed = TOLERANCE * section.squash_load()
    edge_rates = (d_top[:, None] - d_curvature * section.edges) * steps
    bar_rates = (d_top[:, None] - d_curvature * section.depths) * stiffness
    t, low, high = guess, np.zeros_like(guess), np.ones_like(guess)
    for iteration in range(_ITERATIONS):
        e, k = top + t * d_top, curvature + t * d_curvature
        _, _, stress, integral = _concrete(section, e, k)
        bars = section.bar_stresses(section.bar_strains(e, k))
        concrete = PEAK_STRAIN * (integral @ steps) / k
        error = concrete + bars @ section.areas - N
        done = np.abs(error) <= allowed
        if done.all():
            steel = bars @ (section.areas * (section.edges[-1] / 2 - section.depths))
            return Points(e, k, concrete_resultant(section, e, k)[1] + steel)
        slope = ((stress * edge_rates).sum(axis=1) - concrete * d_curvature) / k
        slope += (bar_rates * (np.abs(bars) < section.fy)).sum(axis=1)
        low, high = np.where(error < 0, t, low), np.where(error > 0, t, high)
        newton = t - error / np.maximum(slope, allowed)
        # Newton's method can circle a corner of the steel's law, so a slow search halves every other step.
        trusted = (newton > low) & (newton < high) & (iteration < 12 or iteration % 2 == 1)
        t = np.where(done, t, np.where(trusted, newton, (low + high) / 2))
    raise NoEquilibrium


def ultimate(section: Section, N: float) -> Points:
    """The point at which the compressed face crushes."""
    if not -section.tension_capacity() < N < section.squash_load():
        raise NoEquilibrium
    strain, top = section.crushing_strain, np.array([section.crushing_strain])
    # At `sharpest` every bar has yielded in tension, and the concrete is too little to make up N.
    shallow = (N + section.tension_capacity()) / (section.peak_stress * section.widths.max())
    sharpest = max(strain / shallow, float(((strain + section.fy / section.Es) / section.depths).max()))
    guess = max(1 - strain / (0.15 * section.edges[-1]) / sharpest, 0.5)
    return _balance(section, N, top, np.array([sharpest]), np.zeros(1), -sharpest, np.array([guess]))


def first_yield(section: Section, N: float, last: Points) -> Points | None:
    """The first point at which a bar yields in tension; None if that is not between no bending and `last`."""
    limits = section.fy / section.Es
    yielded = -section.bar_strains(last.top, last.curvature)[0] > limits
    if not yielded.any() or limits.min() * (section.areas @ section.Es) <= -N:
        return None
    reach, count = float(last.curvature[0]), int(yielded.sum())
    each = _balance(
        section, N, -limits[yielded], np.zeros(count), reach * section.depths[yielded], reach, np.full(count, 0.1)
    )
    first = [int(each.curvature.argmin())]
    return Points(each.top[first], each.curvature[first], each.moment[first])


def at_curvatures(section: Section, N: float, curvatures: Floats) -> Points:
    """The points at these curvatures, which are above zero and at most the ultimate one."""
    lowest = -float((section.fy / section.Es).max())
    reach = np.full_like(curvatures, 1.001 * section.crushing_strain - lowest)
    guess = (section.crushing_strain * (curvatures / curvatures.max()) ** 0.7 - lowest) / reach
    return _balance(section, N, np.full_like(curvatures, lowest), curvatures, reach, 0.0, guess)


def curve_up_to(section: Section, N: float, last: Points, count: int = 100) -> Points:
    """`count` points up to the ultimate one, `last`, closer together where the curve bends."""
    share = np.arange(1, count + 1) / count
    return at_curvatures(section, N, last.curvature[0] * share * (0.2 + 0.8 * share))


def moment_curvature(section: Section, N: float) -> Points:
    return curve_up_to(section, N, ultimate(section, N))
