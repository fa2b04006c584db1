"""The names and the warnings that the punching methods share."""

from ...engine.declare import Quantity, alias
from ...engine.remarks import remark
from ...engine.rules import formula, same
from ...formulas import section as strip
from ...formulas.number import difference, mean
from ...model.text import Text
from ..slab.bars import DISTRIBUTION_BARS, MAIN_BARS, Reinforcement
from ..slab.geometry import CANTILEVER, END, HAUNCHED, PRESTRESSED
from ..slab.section import DISTRIBUTION, MAIN, Section

A, B = "wheel.width_mm", "wheel.length_mm"


def _without_haunch(section: Section) -> Quantity:
    """Punching and fatigue keep the slab's own thickness at a girder end."""
    own = section.bars.quantity(
        "punching_depth_mm",
        "d_p",
        Text("Effective depth without the haunch", "有効高さ (ハンチを除く)"),
        rules=[formula(difference, section.depth, "deck.haunch_mm")],
        worse="less",
    )
    return alias(f"{section.name}_slab_depth_mm", same(own, HAUNCHED), same(section.depth))


DX, DY = _without_haunch(MAIN), _without_haunch(DISTRIBUTION)
MAIN_FIGURES = MAIN_BARS.area, DX, MAIN_BARS.compression_area, MAIN.compression_depth
DISTRIBUTION_FIGURES = DISTRIBUTION_BARS.area, DY, DISTRIBUTION_BARS.compression_area, DISTRIBUTION.compression_depth

D = Quantity(
    id="mean_depth_mm",
    symbol="d",
    label=Text("Mean effective depth", "平均有効高さ"),
    rules=[formula(mean, DX, DY)],
    worse="less",
)


def _steel_ratio(bars: Reinforcement, depth: Quantity) -> Quantity:
    return Quantity(
        id=f"{bars.name}_ratio",
        symbol=f"p_{bars.x}",
        label=bars.label("Steel ratio", "鉄筋比"),
        rules=[formula(strip.steel_ratio, bars.area, depth)],
        worse="less",
    )


MAIN_RATIO = _steel_ratio(MAIN_BARS, DX)
DISTRIBUTION_RATIO = _steel_ratio(DISTRIBUTION_BARS, DY)

_NO_PRESTRESS = remark(
    "prestress_ignored",
    PRESTRESSED,
    "Only Takeda's formula and the beam shear count prestress. The JSCE, JRA, Abe and Matsui values leave it out.",
    "プレストレスを考慮するのは竹田式と棒部材式だけである。土木学会式・道示式・阿部式・松井式は考慮していない。",
)
FREE_EDGE = (
    remark(
        "cantilever",
        CANTILEVER,
        "The punching and fatigue formulas come from slabs supported on both sides, "
        "and ignore a cantilever's free edge.",
        "押抜きせん断と疲労の式は両側を支持された床版のもので、片持版の自由縁を考慮していない。",
    ),
    remark(
        "girder_end",
        END,
        "The punching and fatigue formulas know no free edge, such as a girder end's. They take no haunch.",
        "押抜きせん断と疲労の式は桁端部の自由縁を考慮していない。床版厚にハンチは含めていない。",
    ),
)
RC_BETWEEN_GIRDERS = (_NO_PRESTRESS, *FREE_EDGE)
