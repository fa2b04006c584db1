"""The names and the warnings that the punching methods share."""

from ...engine.declare import Quantity, formula, remark
from ...formulas import section as strip
from ...formulas.number import mean
from ...model.text import Text
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS, Reinforcement
from ..slab.geometry import CANTILEVER, PRESTRESSED
from ..slab.section import DISTRIBUTION, MAIN

A, B = "wheel.width_mm", "wheel.length_mm"
DX, DY = MAIN.depth, DISTRIBUTION.depth
MAIN_FIGURES, DISTRIBUTION_FIGURES = MAIN.figures, DISTRIBUTION.figures

D = Quantity(
    id="mean_depth_mm", symbol="d", label=Text("Mean effective depth", "平均有効高さ"), rules=[formula(mean, DX, DY)]
)


def _steel_ratio(bars: Reinforcement, depth: Quantity) -> Quantity:
    return Quantity(
        id=f"{bars.name}_ratio",
        symbol=f"p_{bars.x}",
        label=bars.label("Steel ratio", "鉄筋比"),
        rules=[formula(strip.steel_ratio, bars.area, depth)],
    )


MAIN_RATIO = _steel_ratio(MAIN_BARS, DX)
DISTRIBUTION_RATIO = _steel_ratio(DISTRIBUTION_BARS, DY)

_NO_PRESTRESS = remark(
    "prestress_ignored",
    PRESTRESSED,
    "Only Takeda's formula and the beam shear count prestress. The JSCE, JRA, Abe and Matsui values leave it out.",
    "プレストレスを考慮するのは竹田式と棒部材式だけです。土木学会式・道示式・阿部式・松井式は考慮していません。",
)
FREE_EDGE = remark(
    "cantilever",
    CANTILEVER,
    "The punching and fatigue formulas come from slabs supported on both sides, and ignore a cantilever's free edge.",
    "押抜きせん断と疲労の式は両側を支持された床版のもので、片持版の自由縁を考慮していません。",
)
RC_BETWEEN_GIRDERS = (_NO_PRESTRESS, FREE_EDGE)
