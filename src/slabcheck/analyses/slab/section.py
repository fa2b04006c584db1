"""The section of a slab: where each layer's bars lie, and its stress block."""

from collections.abc import Sequence

from ...engine.conditions import above, has, holds, lacks
from ...engine.declare import Quantity, Remark, Rule, formula, given, remark, same
from ...formulas import section as f
from ...formulas.number import difference
from ..materials import FC
from .bars import DISTRIBUTION_BARS, MAIN_BARS, SUPPORT_BARS, Reinforcement
from .concrete import DESIGN_STRENGTH
from .geometry import THICKNESS


class Section:
    """A metre's width of slab, with one layer of bars in tension."""

    def __init__(self, bars: Reinforcement, depth: Sequence[Rule], compression_depth: Sequence[Rule] = ()) -> None:
        """The rules are those for depths that are not given."""
        self.bars, self.name, self.thickness = bars, bars.name, THICKNESS
        self.depth = self._depth(depth)
        self.compression_depth = self._compression_depth(compression_depth)
        self.figures = bars.area, self.depth, bars.compression_area, self.compression_depth
        """As, d, As′ and d′."""
        self.block = Quantity(
            id=f"{self.name}_block_mm",
            symbol=f"a_b{bars.x}",
            label=bars.label("Stress block", "等価応力ブロック"),
            source="Kida 7",
            rules=[formula(f.stress_block, *self.figures, bars.fy, bars.modulus, DESIGN_STRENGTH)],
            warnings=[over_reinforced(f"{self.name}_block_mm", self.depth, bars)],
        )

    def _depth(self, rules: Sequence[Rule]) -> Quantity:
        bars, id, path = self.bars, f"{self.name}_depth_mm", f"{self.bars.table}.depth_mm"
        shallow = remark(
            "slab.cover_mm",
            lacks(path) & holds(lambda d, t: d <= t / 2, id, self.thickness),
            f"The {bars.what.en} would lie {{:g}} mm deep, in the upper half of the slab. "
            "Check the cover and the thickness.",
            f"{bars.what.ja}の有効高さが {{:g}} mm で、床版厚の半分以下です。かぶりと床版厚を確認してください。",
            id,
        )
        protruding = remark(
            path,
            has(path) & holds(lambda *sizes: f.less_cover(*sizes) <= 0, self.thickness, id, bars.diameter),
            "At a depth of {:g} mm the bars stick out of the slab. Measure it to their centre.",
            "有効高さ {:g} mm では鉄筋が床版からはみ出します。鉄筋の中心まで測ってください。",
            id,
        )
        return Quantity(
            id=id,
            symbol=f"d_{bars.x}",
            label=bars.label("Effective depth", "有効高さ"),
            rules=[given(path), *rules],
            unless=[shallow, protruding],
        )

    def _compression_depth(self, rules: Sequence[Rule]) -> Quantity:
        bars, id = self.bars, f"{self.name}_compression_depth_mm"
        crossed = remark(
            f"{bars.table}.depth_mm",
            above(bars.compression_area, 0) & holds(lambda d_, d: d_ >= d, id, self.depth),
            "The compression bars would lie at or below the tension bars. "
            'For a single layer, set compression = "none".',
            '圧縮鉄筋が引張鉄筋と同じか、より深い位置になります。単鉄筋なら compression = "none" とします。',
        )
        return Quantity(
            id=id,
            symbol=f"d′_{bars.x}",
            label=bars.label("Depth of compression bars", "圧縮鉄筋位置"),
            rules=[
                given(f"{bars.table}.compression_depth_mm"),
                *rules,
                formula(difference, self.thickness, self.depth),
            ],
            unless=[crossed],
        )


def over_reinforced(block: str, depth: str, bars: Reinforcement) -> Remark:
    return remark(
        "over_reinforced",
        holds(lambda a, *rest: a > f.balanced_block(*rest), block, depth, bars.fy, bars.modulus),
        f"The {bars.what.en} would not yield before the concrete crushes, as the stress block assumes.",
        f"{bars.what.ja}はコンクリートの圧壊前に降伏せず、等価応力ブロックの仮定を外れます。",
    )


MAIN = Section(MAIN_BARS, depth=[formula(f.less_cover, THICKNESS, "slab.cover_mm", MAIN_BARS.diameter)])
DISTRIBUTION = Section(
    DISTRIBUTION_BARS, depth=[formula(f.inner_depth, MAIN.depth, MAIN_BARS.diameter, DISTRIBUTION_BARS.diameter)]
)
SUPPORT = Section(
    SUPPORT_BARS,
    depth=[
        same(MAIN.depth, SUPPORT_BARS.borrowed),
        formula(f.mirrored_depth, MAIN.depth, MAIN_BARS.diameter, SUPPORT_BARS.diameter),
    ],
    compression_depth=[same(MAIN.compression_depth, SUPPORT_BARS.borrowed & lacks("rebar.support.depth_mm"))],
)

NEEDED = (THICKNESS, FC, *MAIN.figures, *DISTRIBUTION.figures)
"""What every analysis of a section needs."""
STEEL_NEEDED = (MAIN_BARS.fy, DISTRIBUTION_BARS.fy)
