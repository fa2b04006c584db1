"""Plane sections under axial load (Gao 3). Compression is positive, and y runs from the compressed face.

Concrete follows its law on the gross area, and is integrated exactly. Steel is elastic, then plastic. Moments are about
mid-length.
"""

from typing import NamedTuple

import numpy as np

from .number import Floats
from .stress_strain import Concrete, Confined

TOLERANCE = 1e-9
"""The largest error in the axial force of a returned point, as a share of the squash load."""

POINTS = 100
_ITERATIONS = 100
_SEARCH_STEP = 1.2
"""The ratio between the curvatures that are tried on softening concrete."""


class NoEquilibrium(ArithmeticError):
    """No plane of strain was found that balances the axial load."""


class Section(NamedTuple):
    """Rectangles between `edges`, and bars at `depths`."""

    edges: Floats
    widths: Floats
    concrete: Concrete
    depths: Floats
    areas: Floats
    fy: Floats
    Es: Floats
    lost: float = 0
    """The cover that has gone from the compressed face. Depths are from the face that is left."""

    @property
    def middle(self) -> float:
        return float(self.edges[-1] - self.lost) / 2

    def spalled(self, concrete: Confined) -> "Section":
        """The section without the concrete outside its outermost compression bars, and with the rest confined."""
        cover = float(self.depths.min())
        edges = np.maximum(self.edges - cover, 0)
        return self._replace(edges=edges, depths=self.depths - cover, concrete=concrete, lost=cover)

    def squash_load(self) -> float:
        steel = self.areas @ np.minimum(self.fy, self.Es * self.concrete.limit_strain)
        return float(self.concrete.peak_stress * (self.widths @ np.diff(self.edges)) + steel)

    def tension_capacity(self) -> float:
        return float(self.areas @ self.fy)

    def bar_strains(self, top: Floats, curvature: Floats) -> Floats:
        return top[:, None] - curvature[:, None] * self.depths

    def bar_stresses(self, strains: Floats) -> Floats:
        return np.minimum(np.maximum(strains * self.Es, -self.fy), self.fy)

    def tension_strain(self, points: "Points") -> Floats:
        """Of the farthest bar, with tension positive."""
        return points.curvature * float(self.depths.max()) - points.top


class Points(NamedTuple):
    """States in equilibrium: the strain at the compressed face, the curvature (1/mm) and the moment (N·mm)."""

    top: Floats
    curvature: Floats
    moment: Floats


def _edge_strains(section: Section, top: Floats, curvature: Floats) -> Floats:
    return top[:, None] - curvature[:, None] * section.edges


def _width_steps(section: Section) -> Floats:
    """The weight of the law's integrals at each edge."""
    return np.diff(section.widths, prepend=0, append=0)


def concrete_resultant(section: Section, top: Floats, curvature: Floats) -> tuple[Floats, Floats]:
    """The concrete's force, and its moment about mid-length."""
    strains, steps = _edge_strains(section, top, curvature), _width_steps(section)
    force = section.concrete.stress_and_integral(strains)[1] @ steps / curvature
    about_axis = section.concrete.moment_integral(strains) @ steps / curvature**2
    return force, force * (section.middle - top / curvature) + about_axis


def _balance(
    section: Section, N: float, top: Floats, curvature: Floats, d_top: Floats, d_curvature: Floats, guess: Floats
) -> Points:
    """Find t in 0 to 1 at which the plane (top + t·d_top, curvature + t·d_curvature) carries N.

    The force must be under N at 0 and over it at 1. Newton's steps are kept inside that bracket, which is halved when
    they leave it.
    """
    steps, stiffness = _width_steps(section), section.areas * section.Es
    allowed = TOLERANCE * section.squash_load()
    edge_rates = (d_top[:, None] - d_curvature[:, None] * section.edges) * steps
    bar_rates = (d_top[:, None] - d_curvature[:, None] * section.depths) * stiffness
    t, low, high = guess, np.zeros_like(guess), np.ones_like(guess)
    for iteration in range(_ITERATIONS):
        e, k = top + t * d_top, curvature + t * d_curvature
        stress, integral = section.concrete.stress_and_integral(_edge_strains(section, e, k))
        bars = section.bar_stresses(section.bar_strains(e, k))
        concrete = integral @ steps / k
        error = concrete + bars @ section.areas - N
        done = np.abs(error) <= allowed
        if done.all():
            steel = bars @ (section.areas * (section.middle - section.depths))
            return Points(e, k, concrete_resultant(section, e, k)[1] + steel)
        slope = ((stress * edge_rates).sum(axis=1) - concrete * d_curvature) / k
        slope += (bar_rates * (np.abs(bars) < section.fy)).sum(axis=1)
        low, high = np.where(error < 0, t, low), np.where(error > 0, t, high)
        newton = t - error / np.maximum(slope, allowed)
        # Newton's method can circle a corner of the steel's law, so a slow search halves every other step.
        trusted = (newton > low) & (newton < high) & (iteration < 12 or iteration % 2 == 1)
        t = np.where(done, t, np.where(trusted, newton, (low + high) / 2))
    raise NoEquilibrium


def _sharpest(section: Section, N: float, top: Floats) -> Floats:
    """A curvature at which the bars below the face have yielded in tension, and the concrete cannot make up N."""
    below = section.depths > 0
    bars = np.where(below, -section.fy, section.bar_stresses(top[:, None]))
    left = N - bars @ section.areas
    if not (left > 0).all():
        raise NoEquilibrium
    yielding = (np.abs(top)[:, None] + (section.fy / section.Es)[below]) / section.depths[below]
    shallow = top * section.concrete.peak_stress * section.widths.max() / left
    sharpest: Floats = np.maximum(shallow, yielding.max(axis=1))
    return sharpest


def _at_softening_strains(section: Section, N: float, top: Floats) -> Points:
    """The points at these strains of the face, for concrete whose stress falls after its peak.

    Several curvatures may then carry N. Loading reaches the sharpest, so the search comes down from above it.
    """
    steps, sharp = _width_steps(section), _sharpest(section, N, top)
    flattest = 1e-4 * section.concrete.peak_strain / section.edges[-1]
    # While the neutral axis is in the first rectangle, only one curvature can, so that range is one step.
    within_first = np.where(top > 0, top / section.edges[1], np.inf)
    while sharp.min() > flattest:
        flat = np.minimum(sharp / _SEARCH_STEP, within_first)
        concrete = section.concrete.stress_and_integral(_edge_strains(section, top, flat))[1] @ steps / flat
        short = concrete + section.bar_stresses(section.bar_strains(top, flat)) @ section.areas < N
        if not short.any():
            return _balance(section, N, top, sharp, np.zeros_like(top), flat - sharp, np.full_like(top, 0.5))
        sharp = np.where(short, flat, sharp)
    raise NoEquilibrium


def ultimate(section: Section, N: float) -> Points:
    """The point at which the compressed face reaches the concrete's limit."""
    if not -section.tension_capacity() < N < section.squash_load():
        raise NoEquilibrium
    top = np.array([section.concrete.limit_strain])
    if isinstance(section.concrete, Confined):
        return _at_softening_strains(section, N, top)
    sharpest = _sharpest(section, N, top)
    guess = np.maximum(1 - top / (0.15 * section.edges[-1]) / sharpest, 0.5)
    return _balance(section, N, top, sharpest, np.zeros(1), -sharpest, guess)


def first_yield(section: Section, N: float, last: Points) -> Points | None:
    """The first point at which a bar yields in tension; None if that is not between no bending and `last`."""
    limits = section.fy / section.Es
    yielded = -section.bar_strains(last.top, last.curvature)[0] > limits
    if not yielded.any() or limits.min() * (section.areas @ section.Es) <= -N:
        return None
    count = int(yielded.sum())
    reach = np.repeat(last.curvature, count)
    each = _balance(
        section, N, -limits[yielded], np.zeros(count), reach * section.depths[yielded], reach, np.full(count, 0.1)
    )
    first = [int(each.curvature.argmin())]
    return Points(each.top[first], each.curvature[first], each.moment[first])


def _at_curvatures(section: Section, N: float, curvatures: Floats) -> Points:
    """The points at these curvatures, which are above zero and at most the ultimate one."""
    lowest, limit = -float((section.fy / section.Es).max()), section.concrete.limit_strain
    reach = np.full_like(curvatures, 1.001 * limit - lowest)
    guess = (limit * (curvatures / curvatures.max()) ** 0.7 - lowest) / reach
    return _balance(section, N, np.full_like(curvatures, lowest), curvatures, reach, np.zeros_like(reach), guess)


def _unbent_strain(section: Section, N: float) -> float:
    """A strain just over that of the axial load alone."""
    strains = np.linspace(-(section.fy / section.Es).max(), section.concrete.peak_strain, 200)
    concrete = section.concrete.stress_and_integral(strains)[0] * (section.widths @ np.diff(section.edges))
    enough = concrete + section.bar_stresses(strains[:, None]) @ section.areas > N
    if not enough.any():
        raise NoEquilibrium
    return float(strains[enough.argmax()])


def curve_up_to(section: Section, N: float, last: Points) -> Points:
    """The points up to the ultimate one, `last`, closer together where the curve bends."""
    share = np.arange(1, POINTS + 1) / POINTS
    share *= 0.2 + 0.8 * share
    if isinstance(section.concrete, Confined):
        # As concrete softens the curvature can turn back, so the steps are of strain.
        start = _unbent_strain(section, N)
        return _at_softening_strains(section, N, start + (last.top[0] - start) * share)
    return _at_curvatures(section, N, last.curvature[0] * share)


def moment_curvature(section: Section, N: float) -> Points:
    return curve_up_to(section, N, ultimate(section, N))
