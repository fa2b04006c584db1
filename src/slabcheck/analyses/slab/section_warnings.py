"""Sections that cannot be built as given. They are still computed, since a paper's own specimen has such figures."""

import numpy as np

from ...engine.conditions import ALWAYS, Condition, Values, above, custom_test, has, holds
from ...engine.remarks import Remark, remark
from ...formulas.number import Floats
from ...formulas.section import less_cover
from ...model.columns import Mask
from ..materials import SPECIMEN
from .geometry import CONTINUOUS
from .section import DISTRIBUTION, LEAST_COVER, MAIN, SUPPORT, Section

_ROUNDING = 1.5
"""mm. Drawings round depths, and call a D16 bar 16 mm thick."""
_THINNEST, _THICKEST = 6, 51
"""The diameters between which bars of unknown size lie."""


def _diameter(values: Values, path: str, unknown: float) -> Floats:
    return values.cases.column(path).map(lambda bars: bars.diameter, unknown)


def _in_one_plane(first: str, second: str, key: str) -> Condition:
    def test(values: Values) -> Mask:
        sizes = (_diameter(values, f"rebar.{layer}.{key}", _THINNEST) for layer in ("main", "distribution"))
        close: Mask = np.abs(values[first] - values[second]) < sum(sizes, np.zeros(1)) / 2 - _ROUNDING
        return close

    return custom_test(test)


def _crossing(first: str, second: str, when: Condition) -> Remark:
    return remark(
        "bars_in_one_plane",
        when,
        "Main and distribution bars at depths of {:g} and {:g} mm would run through each other. Check both depths.",
        "主鉄筋と配力鉄筋の位置が {:g} mm と {:g} mm で、互いに重なる。両方の位置を確認すること。",
        first,
        second,
    )


def _contradicts_cover(values: Values) -> Mask:
    thinnest, thickest = (
        less_cover(values["slab.thickness_mm"], values["rebar.main.depth_mm"], _diameter(values, MAIN.bars.path, size))
        for size in (_THINNEST, _THICKEST)
    )
    cover = values["slab.cover_mm"]
    differs: Mask = (cover > thinnest + _ROUNDING) | (cover < thickest - _ROUNDING)
    return differs


def _cover_conflict(key: str, differs: Condition) -> Remark:
    return remark(
        "cover_conflict",
        has("rebar.main.depth_mm") & has(key) & differs,
        f"rebar.main.depth_mm, {{:g}}, contradicts {key}, {{:g}}. The depth is used.",
        f"rebar.main.depth_mm ({{:g}}) と {key} ({{:g}}) が矛盾する。有効高さの方を使った。",
        "rebar.main.depth_mm",
        key,
    )


def thin_cover(section: Section, when: Condition = ALWAYS) -> Remark:
    bars, path = section.bars, section.bars.compression_path

    def test(values: Values) -> Mask:
        cover = values[section.compression_depth] - _diameter(values, path, _THINNEST) / 2
        return cover < np.where(SPECIMEN(values), 0, values[LEAST_COVER] - _ROUNDING / 3)

    given = has(path, f"{path}_depth_mm", "repair.milled_mm") & above(bars.compression_area, 0)
    return remark(
        "compression_cover",
        when & given & custom_test(test),
        f"At {{:g}} mm from the face, the compression bars of the {bars.what.en} have under {{:g}} mm of cover.",
        f"{bars.what.ja}の圧縮鉄筋は圧縮縁から {{:g}} mm にあり、かぶりが {{:g}} mm に足りない。",
        section.compression_depth,
        LEAST_COVER,
    )


_TOP_DEPTHS = (MAIN.compression_depth, DISTRIBUTION.compression_depth)

SECTION_WARNINGS = (
    _crossing(
        MAIN.depth,
        DISTRIBUTION.depth,
        has("rebar.distribution.depth_mm") & _in_one_plane(MAIN.depth, DISTRIBUTION.depth, "bars"),
    ),
    _crossing(
        *_TOP_DEPTHS,
        has("rebar.main.compression_depth_mm", "rebar.distribution.compression_depth_mm")
        & above(MAIN.bars.compression_area, 0)
        & above(DISTRIBUTION.bars.compression_area, 0)
        & _in_one_plane(*_TOP_DEPTHS, "compression"),
    ),
    _cover_conflict("slab.cover_mm", custom_test(_contradicts_cover, "slab.cover_mm")),
    _cover_conflict(
        "slab.centre_cover_mm",
        holds(
            lambda t, d, c: (t - d - c) ** 2 > _ROUNDING**2,
            "slab.thickness_mm",
            "rebar.main.depth_mm",
            "slab.centre_cover_mm",
        ),
    ),
    thin_cover(MAIN),
    thin_cover(DISTRIBUTION),
    thin_cover(SUPPORT, CONTINUOUS),
)
