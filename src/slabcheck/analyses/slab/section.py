"""The section of a slab: where each layer's bars lie, and its stress block.

An overlay leaves the old bars where they are. So bars at the bottom gain its depth, and bars at the top gain none.
"""

from collections.abc import Sequence

from ...engine.conditions import ALWAYS, Condition, above, chose, has, holds, lacks
from ...engine.declare import Quantity, alias
from ...engine.remarks import Remark, remark
from ...engine.rules import Rule, constant, formula, given, same
from ...formulas import section as f
from ...formulas.number import added, difference
from ...model.text import Text
from .. import sources, topics
from ..materials import FC
from ..unchecked import materials as unchecked
from .bars import DISTRIBUTION_BARS, MAIN_BARS, SUPPORT_BARS, Reinforcement
from .concrete import DESIGN_STRENGTH
from .geometry import BENDING_THICKNESS, BUILT_THICKNESS, CANTILEVER, GAIN, OVERLAID, THICKNESS, before_overlay


class Section:
    """A metre's width of slab, with one layer of bars in tension: at the top in the cases that are `hogging`.

    The rules are those for depths that are not given. `built` is the thickness before any overlay.
    """

    def __init__(
        self,
        bars: Reinforcement,
        hogging: Condition,
        depth: Sequence[Rule],
        compression_depth: Sequence[Rule] = (),
        thickness: Quantity = BENDING_THICKNESS,
        built: Quantity = BUILT_THICKNESS,
    ) -> None:
        self.bars, self.name, self.hogging, self.thickness, self.built = bars, bars.name, hogging, thickness, built
        self.as_t: dict[str, str] = {thickness: "t"}
        """Within its own formulas, a section's thickness is t."""
        self._gains = OVERLAID & ~hogging
        self.depth = self._depth(depth)
        self.compression_depth = self._compression_depth(compression_depth)
        self.figures = bars.area, self.depth, bars.compression_area, self.compression_depth
        """As, d, As′ and d′."""
        self.block = bars.quantity(
            "block_mm",
            "a_b",
            Text("Stress block", "等価応力ブロック"),
            topics.RESISTANCE,
            source=[sources.KIDA.equation("7")],
            rules=[formula(f.stress_block, *self.figures, bars.fy, bars.modulus, DESIGN_STRENGTH)],
            warnings=[over_reinforced(f"{self.name}_block_mm", self.depth, bars)],
        )

    def _given(self, path: str) -> list[Rule]:
        return [formula(added, path, GAIN, when=has(path) & self._gains), given(path)]

    def _depth(self, rules: Sequence[Rule]) -> Quantity:
        bars, id, path = self.bars, f"{self.name}_depth_mm", f"{self.bars.table}.depth_mm"
        shallow = remark(
            "slab.cover_mm",
            lacks(path) & holds(lambda d, t: d <= t / 2, id, self.built),
            f"The {bars.what.en} would lie {{:g}} mm deep, in the upper half of the slab. "
            "Check the cover and the thickness.",
            f"{bars.what.ja}の有効高さが {{:g}} mm で、床版厚の半分以下である。かぶりと床版厚を確認すること。",
            id,
        )
        sticks_out = holds(lambda *sizes: f.less_cover(*sizes) <= 0, self.thickness, id, bars.diameter)
        protruding = remark(
            path,
            has(path) & sticks_out,
            "At a depth of {:g} mm the bars stick out of the slab. Measure it to their centre.",
            "有効高さ {:g} mm では鉄筋が床版からはみ出す。鉄筋の中心まで測ること。",
            id,
        )
        uncovered = remark(
            _CENTRE,
            has(_CENTRE) & sticks_out,
            "With {:g} mm to their centre the bars stick out of the slab. Check the cover and its unit.",
            "芯かぶり {:g} mm では鉄筋が床版からはみ出す。値と単位を確認すること。",
            _CENTRE,
        )
        return bars.quantity(
            "depth_mm",
            "d",
            Text("Effective depth", "有効高さ"),
            rules=[*self._given(path), *rules],
            unless=[shallow, protruding, uncovered],
            worse="less",
        )

    def _compression_depth(self, rules: Sequence[Rule]) -> Quantity:
        bars, id = self.bars, f"{self.name}_compression_depth_mm"
        crossed = remark(
            f"{bars.table}.depth_mm",
            above(bars.compression_area, 0) & holds(lambda d_, d: d_ >= d, id, self.depth),
            "The compression bars would lie at or below the tension bars. "
            'For a single layer, set compression = "none".',
            '圧縮鉄筋が引張鉄筋と同じか、より深い位置になる。単鉄筋なら compression = "none" とする。',
        )
        return bars.quantity(
            "compression_depth_mm",
            "d′",
            Text("Depth of compression bars", "圧縮鉄筋位置"),
            rules=[
                *self._given(f"{bars.table}.compression_depth_mm"),
                *rules,
                formula(f.buried_depth, self.thickness, self.depth, GAIN, when=self._gains, symbols=self.as_t),
                formula(difference, self.built, self.depth, when=OVERLAID),
                formula(difference, self.thickness, self.depth, symbols=self.as_t),
            ],
            unless=[crossed],
        )


def over_reinforced(block: str, depth: str, bars: Reinforcement) -> Remark:
    return remark(
        "over_reinforced",
        holds(lambda a, *rest: a > f.balanced_block(*rest), block, depth, bars.fy, bars.modulus),
        f"The {bars.what.en} would not yield before the concrete crushes, as the stress block assumes.",
        f"{bars.what.ja}はコンクリートの圧壊前に降伏せず、等価応力ブロックの仮定を外れる。",
    )


_CENTRE = "slab.centre_cover_mm"
_COVER_FROM_CENTRE = Quantity(
    id="cover_from_centre_mm",
    symbol="c_0",
    label=Text("Clear cover", "純かぶり"),
    rules=[formula(f.less_cover, _CENTRE, 0, MAIN_BARS.diameter)],
    listed=False,
)
CLEAR_COVER = alias("clear_cover_mm", same(_COVER_FROM_CENTRE, has(_CENTRE)), same("slab.cover_mm"))

_BY_SALT = {"III": 50, "II": 70, "I": 70, "S": 70}
LEAST_COVER = Quantity(
    id="least_cover_mm",
    symbol="c_min",
    label=Text("Least cover", "最小かぶり"),
    topic=topics.MATERIALS,
    rules=[
        constant(30, Text("away from salt", "塩害の影響がない場合"), lacks("slab.salt_class"), [unchecked.COVER]),
        *(
            constant(cover, Text("salt class {}", "塩害対策区分 {}").fill(name), chose("slab.salt_class", name))
            for name, cover in _BY_SALT.items()
        ),
    ],
    source=[unchecked.SALT_COVER],
)
_TO_FAR_FACE = alias("main_thickness_mm", same(BUILT_THICKNESS, OVERLAID & CANTILEVER), same(BENDING_THICKNESS))
MAIN = Section(
    MAIN_BARS,
    hogging=CANTILEVER,
    depth=[
        formula(difference, _TO_FAR_FACE, _CENTRE, when=has(_CENTRE)),
        formula(f.less_cover, _TO_FAR_FACE, "slab.cover_mm", MAIN_BARS.diameter),
    ],
)
DISTRIBUTION = Section(
    DISTRIBUTION_BARS,
    hogging=CANTILEVER,
    depth=[formula(f.inner_depth, MAIN.depth, MAIN_BARS.diameter, DISTRIBUTION_BARS.diameter)],
)

_OLD_DEPTH = before_overlay(MAIN.depth, "d_x0", MAIN.depth.label)
_OLD_TOP_DEPTH = before_overlay(MAIN.compression_depth, "d′_x0", MAIN.compression_depth.label)
SUPPORT = Section(
    SUPPORT_BARS,
    hogging=ALWAYS,
    depth=[
        same(_OLD_DEPTH, SUPPORT_BARS.borrowed),
        formula(f.mirrored_depth, _OLD_DEPTH, MAIN_BARS.diameter, SUPPORT_BARS.diameter),
    ],
    compression_depth=[same(_OLD_TOP_DEPTH, SUPPORT_BARS.borrowed & lacks("rebar.support.depth_mm"))],
)

NEEDED = (THICKNESS, FC, *MAIN.figures, *DISTRIBUTION.figures)
"""What every analysis of a section needs."""
STEEL_NEEDED = (MAIN_BARS.fy, DISTRIBUTION_BARS.fy)
