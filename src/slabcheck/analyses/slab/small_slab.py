"""The warning that a laboratory's small slab has been given a real truck's wheel."""

from ...engine.conditions import below, lacks
from ...engine.remarks import remark
from ..materials import DESIGN_BASIS
from .geometry import SPAN

_THINNEST_DECK_MM, _SHORTEST_DECK_M = 160, 2

FULL_SIZE_WHEEL = remark(
    "full_size_wheel",
    ~DESIGN_BASIS
    & (lacks("wheel.width_mm") | lacks("wheel.length_mm"))
    & (below("slab.thickness_mm", _THINNEST_DECK_MM) | below(SPAN, _SHORTEST_DECK_M)),
    "This slab is small, but its wheel is taken as {:g} × {:g} mm, from the full-size one. A test's smaller wheel "
    "gives much less strength. Give both wheel.width_mm and wheel.length_mm.",
    "小型の床版であるが、載荷面は実物大の標準値により {:g} × {:g} mm とした。"
    "実験の載荷面が小さければ耐力は大きく下がる。wheel.width_mm と wheel.length_mm の入力が必要である。",
    "wheel.width_mm",
    "wheel.length_mm",
)
