"""Units, which are the suffixes of keys and of result ids."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..formulas.number import Num
from .text import Text, plain

_G = 9.80665


class Unit(NamedTuple):
    kind: str
    size: float
    label: Text


def _kind(kind: str, **units: tuple[float, str]) -> dict[str, Unit]:
    return {suffix: Unit(kind, size, plain(label)) for suffix, (size, label) in units.items()}


UNITS = {
    **_kind("length", mm=(1, "mm"), cm=(10, "cm"), m=(1000, "m")),
    **_kind("area", mm2=(1, "mm²"), cm2=(100, "cm²")),
    **_kind("force", kn=(1000, "kN"), tf=(1000 * _G, "tf"), t=(1000 * _G, "t"), kg=(_G, "kg"), kgf=(_G, "kgf")),
    **_kind("force", n=(1, "N")),
    **_kind("stress", mpa=(1, "N/mm²"), n_mm2=(1, "N/mm²"), kgf_cm2=(_G / 100, "kgf/cm²")),
    **_kind("stress", kg_cm2=(_G / 100, "kg/cm²"), kgf_mm2=(_G, "kgf/mm²")),
    **_kind("stress", gpa=(1000, "kN/mm²"), kn_mm2=(1000, "kN/mm²")),
    **_kind("pressure", kn_m2=(1000, "kN/m²"), kpa=(1000, "kPa"), tf_m2=(1000 * _G, "tf/m²"), kgf_m2=(_G, "kgf/m²")),
    **_kind("line load", kn_m=(1000, "kN/m"), tf_m=(1000 * _G, "tf/m"), kgf_m=(_G, "kgf/m")),
    **_kind("moment", knm=(1, "kN·m/m"), tfm=(_G, "tf·m/m")),
    **_kind("share", percent=(1, "%")),
    **_kind("weight", kg_m2=(1, "kg/m²")),
    **_kind("curvature", per_m=(1, "rad/m")),
    "years": Unit("years", 1, Text("years", "年")),
    "days": Unit("days", 1, Text("days", "日")),
    "passes": Unit("passes", 1, Text("passes", "回")),
    "per_day": Unit("rate", 1, Text("a day", "/日")),
}


@cache
def suffix_of(name: str) -> str | None:
    """The unit that a key or an id ends in."""
    return max((suffix for suffix in UNITS if name.endswith(f"_{suffix}")), key=len, default=None)


def unit_label(name: str) -> Text:
    if name.endswith("trucks_per_day"):
        return Text("a day", "台/日/方向")
    suffix = suffix_of(name)
    return UNITS[suffix].label if suffix else plain("")


def same_kind(suffix: str) -> list[str]:
    return [other for other, unit in UNITS.items() if unit.kind == UNITS[suffix].kind]


def convert(value: Num, source: str | None, target: str | None) -> Num:
    """Rounding removes the binary dust of the conversion, so that 0.235 m is 235 mm exactly."""
    if source is None or target is None or source == target:
        return value
    with np.errstate(over="ignore"):
        return np.round(value * UNITS[source].size / UNITS[target].size, 10)
