"""The names and the warnings that the punching methods share."""

from ...engine.declare import remark
from ..slab import loads
from ..slab.section import PRESTRESSED

A, B = "wheel.width_mm", "wheel.length_mm"
D, DX, DY = "mean_depth_mm", "main_depth_mm", "distribution_depth_mm"
FCD, GAMMA_B = "design_strength_mpa", "member_factor"

_NO_PRESTRESS = remark(
    "prestress_ignored",
    PRESTRESSED,
    "Only Takeda's formula and the beam shear count prestress. The JSCE, JRA, Abe and Matsui values leave it out.",
    "プレストレスを考慮するのは竹田式と棒部材式だけです。土木学会式・道示式・阿部式・松井式は考慮していません。",
)
FREE_EDGE = remark(
    "cantilever",
    loads.CANTILEVER,
    "The punching and fatigue formulas come from slabs supported on both sides, and ignore a cantilever's free edge.",
    "押抜きせん断と疲労の式は両側を支持された床版のもので、片持版の自由縁を考慮していません。",
)
RC_BETWEEN_GIRDERS = (_NO_PRESTRESS, FREE_EDGE)
