"""A stepped wheel test by the loss of strength (Takeda section 3.1)."""

from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .fatigue import Curve
from .number import Floats, Num

KNEE = 0.95
"""The share of a step's life at which the strength begins to fall fast."""

PWRI_LOADS = (157, 177, 196, 216, 235, 255, 275, 294, 314, 333, 353, 373, 392)
PWRI_PASSES = 40_000
"""The Public Works Research Institute's programme, not checked against its text."""


class History(NamedTuple):
    """A test step by step. `strength`, `ratio` and `life` are at each step's start, shaped (step, slab)."""

    loads: Floats
    passes: Floats
    starts: Floats
    strength: Floats
    ratio: Floats
    life: Floats
    failing: NDArray[np.intp]


def strength_kept(S: Num, passes: Num, life: Num) -> Num:
    """Two straight lines, through (0, 1), (0.95 Nf, r) and (Nf, S)."""
    r = np.maximum(np.clip(1 - 0.05 * (S - 0.3) / 0.6, 0.95, 1), S)
    used = np.minimum(passes / life, 1)
    return np.where(used <= KNEE, 1 - (1 - r) * used / KNEE, r - (r - S) * (used - KNEE) / (1 - KNEE))


def run_steps(curve: Curve, capacity: Floats, loads: Floats, passes: Floats) -> History:
    """Run slabs of these capacities through one list of steps. The last step runs on until failure."""
    runs = groupby(zip(loads.tolist(), passes.tolist(), strict=True), key=lambda step: round(step[0], 6))
    loads, passes = np.array([(load, sum(n for _, n in steps)) for load, steps in runs]).T
    strength = np.empty((len(loads), len(capacity)))
    life = np.empty_like(strength)
    for step, (load, count) in enumerate(zip(loads, passes, strict=True)):
        strength[step] = capacity
        life[step] = curve.life(load / capacity)
        capacity = capacity * strength_kept(load / capacity, count, life[step])
    fails = passes[:, None] >= life
    fails[-1] = True
    starts = np.cumsum(passes) - passes
    return History(loads, passes, starts, strength, loads[:, None] / strength, life, fails.argmax(axis=0))
