"""A deck's overhang. None of this is in the papers; † is not checked against its standard.

Moments are in kN·m/m, and loads in kN for a metre of bridge. The haunch's soffit runs straight from the slab's edge to
the flange's edge. What lies inside the root adds nothing.
"""

import numpy as np

from .bending import CONCRETE_WEIGHT, PAVEMENT_WEIGHT
from .number import Num, greatest, least, named

WHEEL_FROM_KERB = 0.25
"""m, to the wheel's centre†."""
FOOTWAY_WEIGHT = 23
"""kN/m³†."""
CROWD_LOAD, WIND_PRESSURE = 5.0, 3.0
"""kN/m²†."""
RAIL_THRUST = 2.5
"""kN/m†."""
PARAPET_CLASSES = {"SC": (13, 0.8), "SB": (22, 0.9), "SA": (32, 1.0), "SS": (45, 1.1)}
"""The collision load in kN/m, and its height in m†."""


def root(overhang_m: Num, flange_mm: Num) -> Num:
    """From the slab's edge to the section that is checked, a quarter of the flange from the girder's centre†."""
    return overhang_m - flange_mm / 4000


def haunch_length(overhang_m: Num, flange_mm: Num) -> Num:
    return overhang_m - flange_mm / 2000


def _left_after(root_m: Num, *widths_mm: Num) -> Num:
    """The length that is left of the overhang inside these widths, which may be negative."""
    for width in widths_mm:
        root_m = root_m - width / 1000
    return root_m


def wheel_span(root_m: Num, kerb_mm: Num, footway_mm: Num) -> Num:
    return np.maximum(0, _left_after(root_m, kerb_mm, footway_mm) - WHEEL_FROM_KERB)


def root_thickness(t_mm: Num, haunch_mm: Num, haunch_length_m: Num) -> Num:
    """A haunch counts up to a slope of 1 in 3†."""
    return t_mm + np.minimum(haunch_mm, 1000 * haunch_length_m / 3)


def carriageway(
    girders: Num,
    spacing_m: Num,
    left_m: Num,
    left_kerb_mm: Num,
    left_footway_mm: Num,
    right_m: Num,
    right_kerb_mm: Num,
    right_footway_mm: Num,
) -> Num:
    """Its width in m, between the kerbs or the footways."""
    left = _left_after(left_m, left_kerb_mm, left_footway_mm)
    return (girders - 1) * spacing_m + left + _left_after(right_m, right_kerb_mm, right_footway_mm)


# Each dead load, and its arm about the root in m.


def slab_load(t_mm: Num, root_m: Num) -> Num:
    return CONCRETE_WEIGHT * (t_mm / 1000) * root_m


def haunch_load(haunch_mm: Num, length_m: Num, flange_mm: Num) -> Num:
    """A triangle over the sloping length, and a rectangle over the flange as far as the root."""
    return CONCRETE_WEIGHT * (haunch_mm / 1000) * (length_m / 2 + flange_mm / 4000)


def haunch_arm(length_m: Num, flange_mm: Num) -> Num:
    b = named("b", flange_mm / 4000)
    return (length_m / 2 * (b + length_m / 3) + b**2 / 2) / (length_m / 2 + b)


def kerb_load(height_mm: Num, width_mm: Num, root_m: Num) -> Num:
    return CONCRETE_WEIGHT * (height_mm / 1000) * np.minimum(width_mm / 1000, root_m)


def kerb_arm(width_mm: Num, root_m: Num) -> Num:
    return root_m - np.minimum(width_mm / 1000, root_m) / 2


def pavement_load(pavement_mm: Num, root_m: Num, kerb_mm: Num, footway_mm: Num) -> Num:
    return PAVEMENT_WEIGHT * (pavement_mm / 1000) * np.maximum(0, _left_after(root_m, kerb_mm, footway_mm))


def pavement_arm(root_m: Num, kerb_mm: Num, footway_mm: Num) -> Num:
    return np.maximum(0, _left_after(root_m, kerb_mm, footway_mm)) / 2


def footway_outside(root_m: Num, kerb_mm: Num, footway_mm: Num) -> Num:
    """The footway's width outside the root, in m."""
    return np.minimum(np.maximum(0, _left_after(root_m, kerb_mm)), footway_mm / 1000)


def footway_load(depth_mm: Num, outside_m: Num) -> Num:
    return FOOTWAY_WEIGHT * (depth_mm / 1000) * outside_m


def footway_arm(root_m: Num, kerb_mm: Num, outside_m: Num) -> Num:
    return np.maximum(0, _left_after(root_m, kerb_mm) - outside_m / 2)


def parapet_arm(offset_mm: Num, root_m: Num) -> Num:
    return np.maximum(0, _left_after(root_m, offset_mm))


# Other loads.


def footway_moment(outside_m: Num, arm_m: Num, railing_m: Num, depth_mm: Num, t_mm: Num) -> Num:
    """The crowd, and the thrust on the railing about the slab's mid-depth†."""
    return CROWD_LOAD * outside_m * arm_m + RAIL_THRUST * (railing_m + (depth_mm + t_mm / 2) / 1000)


def collision_moment(load: Num, height_m: Num, surfacing_mm: Num, t_mm: Num) -> Num:
    """About the slab's mid-depth†."""
    return load * (height_m + (surfacing_mm + t_mm / 2) / 1000)


def wind_moment(height_m: Num, t_mm: Num) -> Num:
    """Outward, about the slab's mid-depth†."""
    return WIND_PRESSURE * height_m * (height_m / 2 + t_mm / 2000)


def wind_envelope(wind: Num, live: Num) -> Num:
    """Full wind alone, or half of it with the live load†."""
    return np.maximum(wind, live + wind / 2)


def span_load_with_footway(t_mm: Num, pavement_mm: Num, *depths_mm: Num) -> Num:
    """kN/m² between the girders, under the heaviest of the pavement and the footways that reach there."""
    return (CONCRETE_WEIGHT * t_mm + greatest(*_surfacings(pavement_mm, depths_mm))) / 1000


def lighter_span_load(t_mm: Num, pavement_mm: Num, *depths_mm: Num) -> Num:
    """The same, under the lightest."""
    return (CONCRETE_WEIGHT * t_mm + least(*_surfacings(pavement_mm, depths_mm))) / 1000


def _surfacings(pavement_mm: Num, depths_mm: tuple[Num, ...]) -> list[Num]:
    return [PAVEMENT_WEIGHT * pavement_mm, *(FOOTWAY_WEIGHT * depth for depth in depths_mm)]
