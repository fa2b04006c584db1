"""A deck's overhang. None of this is in the papers; † is not checked against its standard.

The overhang, its root l and its span are in m; the flange f, the haunch h, the thickness t, the pavement p and the
kerb are in mm. The haunch's soffit runs straight from the slab's edge to the flange's edge.
"""

import numpy as np

from .bending import CONCRETE_WEIGHT, PAVEMENT_WEIGHT
from .number import Num, named

WHEEL_FROM_KERB = 0.25
"""m, to the wheel's centre†."""


def root(overhang: Num, f: Num) -> Num:
    """From the slab's edge to the section that is checked, a quarter of the flange from the girder's centre†."""
    return overhang - f / 4000


def haunch_length(overhang: Num, f: Num) -> Num:
    return overhang - f / 2000


def wheel_span(root: Num, kerb: Num) -> Num:
    return np.maximum(0, root - kerb / 1000 - WHEEL_FROM_KERB)


def root_thickness(t: Num, h: Num, lh: Num) -> Num:
    """A haunch counts up to a slope of 1 in 3†."""
    return t + np.minimum(h, 1000 * lh / 3)


def slab_moment(t: Num, root: Num) -> Num:
    return CONCRETE_WEIGHT * (t / 1000) * root**2 / 2


def haunch_moment(h: Num, lh: Num, f: Num) -> Num:
    """A triangle over the sloping length, and a rectangle over the flange as far as the root."""
    e = named("e", f / 4000)
    return CONCRETE_WEIGHT * (h / 1000) * (lh / 2 * (e + lh / 3) + e**2 / 2)


def kerb_moment(height: Num, width: Num, root: Num) -> Num:
    w = named("w", np.minimum(width / 1000, root))
    return CONCRETE_WEIGHT * (height / 1000) * w * (root - w / 2)


def pavement_moment(p: Num, kerb: Num, root: Num) -> Num:
    return PAVEMENT_WEIGHT * (p / 1000) * np.maximum(0, root - kerb / 1000) ** 2 / 2


def parapet_moment(weight: Num, offset: Num, root: Num) -> Num:
    return weight * np.maximum(0, root - offset / 1000)


def collision_moment(load: Num, height: Num, p: Num, t: Num) -> Num:
    """About the slab's mid-depth†."""
    return load * (height + (p + t / 2) / 1000)
