"""The concrete, formwork and steel in a metre of bridge. Lengths without a unit in their name are in m."""

import numpy as np

from .number import Num, named
from .section import STEEL_DENSITY

BAR_REACH = 0.25
"""The share of a span, on each side of a girder, over which the bars of that girder's section are counted."""
HAUNCH_RUN = 3
"""Between girders, a haunch is taken to slope at 1 in 3."""


def deck_width(girders: Num, spacing: Num, left: Num, right: Num) -> Num:
    return (girders - 1) * spacing + left + right


def haunch_area(haunch_mm: Num, flange_mm: Num, girders: Num, spacing: Num, left: Num, right: Num) -> Num:
    """m²: over the flanges, the slopes beside them between girders, and the slopes to the two edges."""
    flange = flange_mm / 1000
    slope = named("l_i", np.minimum(HAUNCH_RUN * haunch_mm / 1000, (spacing - flange) / 2))
    return haunch_mm / 1000 * (girders * flange + (girders - 1) * slope + (left + right - flange) / 2)


def concrete(width: Num, t_mm: Num, haunches: Num, *kerbs_mm: Num) -> Num:
    """m³. `kerbs_mm` are the width and the height of the left kerb, and then of the right."""
    return width * t_mm / 1000 + haunches + (kerbs_mm[0] * kerbs_mm[1] + kerbs_mm[2] * kerbs_mm[3]) / 10**6


def formwork(width: Num, girders: Num, flange_mm: Num, t_mm: Num, left_kerb_mm: Num, right_kerb_mm: Num) -> Num:
    """m²: the soffit beside the flanges, on plan; the two edges; and both faces of each kerb's height."""
    return width - girders * flange_mm / 1000 + 2 * (t_mm + left_kerb_mm + right_kerb_mm) / 1000


def steel(length: Num, area_mm2: Num, compression_mm2: Num = 0) -> Num:
    """kg."""
    return STEEL_DENSITY * (area_mm2 + compression_mm2) * length / 10**6


def span_length(girders: Num, spacing: Num) -> Num:
    """Of the spans, between the reaches of their girders' bars."""
    return (girders - 1) * spacing * (1 - 2 * BAR_REACH)


def support_length(girders: Num, spacing: Num) -> Num:
    return (girders - 2) * spacing * (2 * BAR_REACH)


def overhang_length(overhang: Num, spacing: Num, sides: Num = 1) -> Num:
    return sides * (overhang + BAR_REACH * spacing)
