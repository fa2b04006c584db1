"""What a reinforced section resists, whatever moment acts on it."""

from ...engine.conditions import holds, known
from ...engine.remarks import remark
from ...engine.rules import formula, same
from ...formulas import bending as f
from ...formulas import section as strip
from ...formulas.number import least, product, ratio
from ...model.text import Text
from .. import sources, topics
from ..materials import CONCRETE_MODULUS, FC
from ..slab.concrete import DESIGN_STRENGTH, MEMBER_FACTOR
from ..slab.section import Section
from ..unchecked import design as unchecked
from ..unchecked.materials import JSCE_BY_STRAINS
from .editions import PHI_U, PHI_Y, STEEL_LIMIT, XI_1, XI_2
from .limits import CONCRETE_LIMIT


class Resistance:
    def __init__(self, section: Section) -> None:
        self.section, bars = section, section.bars
        As, d, As_, d_ = section.figures
        self.axis = bars.quantity(
            "axis_mm",
            "x",
            Text("Neutral axis (n = 15)", "中立軸 (n = 15)"),
            topics.STRESSES,
            source=[sources.JRA, sources.KIDA.equation("4")],
            rules=[formula(strip.cracked_axis, As, d, 0, 0, strip.MODULAR_RATIO)],
        )
        self.cover = bars.quantity(
            "cover_mm",
            "c",
            Text("Clear cover", "純かぶり"),
            topics.DETAILING,
            rules=[formula(strip.less_cover, section.thickness, d, bars.diameter, symbols=section.as_t)],
            worse="less",
        )

        # Kida's limit states.
        modular_ratio = bars.quantity(
            "modular_ratio",
            "n",
            Text("Modular ratio", "ヤング係数比"),
            topics.RESISTANCE,
            source=[sources.KIDA.equation("4")],
            rules=[formula(ratio, bars.modulus, CONCRETE_MODULUS)],
        )
        service_axis = bars.quantity(
            "service_axis_mm",
            "x_R",
            Text("Neutral axis in service", "使用時の中立軸"),
            topics.RESISTANCE,
            source=[sources.KIDA.equation("4")],
            rules=[formula(strip.cracked_axis, *section.figures, modular_ratio)],
        )
        self.service = bars.quantity(
            "service_knm",
            "M_R",
            Text("Service moment", "使用限界の抵抗モーメント"),
            topics.RESISTANCE,
            source=[sources.KIDA.equation("5, 6")],
            rules=[formula(f.service_moment, service_axis, d, As_, d_, modular_ratio, CONCRETE_LIMIT, STEEL_LIMIT)],
            worse="less",
        )
        self.ultimate = bars.quantity(
            "ultimate_knm",
            "M_u",
            Text("Ultimate moment", "終局曲げ耐力"),
            topics.RESISTANCE,
            source=[sources.KIDA.equation("8")],
            rules=[formula(f.ultimate_moment, section.block, *section.figures, bars.fy, MEMBER_FACTOR)],
            unless=[
                remark(
                    "",
                    holds(lambda a, d: a > d, section.block, d) | holds(lambda M: M <= 0, f"{bars.name}_ultimate_knm"),
                    "Kida's ultimate moment does not hold for so much steel.",
                    "この鉄筋量では木田らの終局曲げ耐力式は成り立たない。",
                )
            ],
            worse="less",
        )
        ultimate_axis = bars.quantity(
            "ultimate_axis_mm",
            "x_u",
            Text("Neutral axis at crushing", "終局時の中立軸"),
            topics.RESISTANCE,
            source=[JSCE_BY_STRAINS],
            rules=[formula(strip.compatible_axis, *section.figures, bars.fy, bars.modulus, DESIGN_STRENGTH)],
        )
        self.compatible = bars.quantity(
            "ultimate_compatible_knm",
            "M_c",
            Text("Ultimate moment by strains", "ひずみ適合による終局曲げ耐力"),
            topics.RESISTANCE,
            source=[JSCE_BY_STRAINS],
            rules=[
                formula(strip.compatible_moment, ultimate_axis, *section.figures, bars.fy, bars.modulus, MEMBER_FACTOR)
            ],
            worse="less",
        )
        self.capacity = bars.quantity(
            "capacity_knm",
            "M_ud",
            Text("Ultimate moment checked", "照査に用いる終局曲げ耐力"),
            topics.RESISTANCE,
            rules=[formula(least, self.ultimate, self.compatible, when=known(self.ultimate)), same(self.compatible)],
            worse="less",
        )

        # The limit states of the 2017 edition.
        self.yield_moment = bars.quantity(
            "yield_knm",
            "M_yc",
            Text("Yield moment", "降伏曲げモーメント"),
            topics.RESISTANCE,
            source=[unchecked.LIMIT_STATE_1],
            rules=[formula(f.yield_moment, As, bars.fy, d, self.axis)],
            worse="less",
        )
        self.limit_1 = bars.quantity(
            "limit1_knm",
            "M_yd",
            Text("Moment of limit state 1", "限界状態1の制限値"),
            topics.RESISTANCE,
            source=[unchecked.LIMIT_STATE_1],
            rules=[formula(product, XI_1, PHI_Y, self.yield_moment)],
            worse="less",
        )
        failure_axis = bars.quantity(
            "failure_axis_mm",
            "x_c",
            Text("Neutral axis at failure", "破壊時の中立軸"),
            topics.RESISTANCE,
            source=[unchecked.LIMIT_STATE_3],
            rules=[formula(strip.compatible_axis, *section.figures, bars.fy, bars.modulus, FC)],
        )
        self.failure_moment = bars.quantity(
            "failure_knm",
            "M_uc",
            Text("Failure moment, by strains", "破壊抵抗曲げモーメント"),
            topics.RESISTANCE,
            source=[unchecked.LIMIT_STATE_3],
            rules=[formula(strip.compatible_moment, failure_axis, *section.figures, bars.fy, bars.modulus)],
            worse="less",
        )
        self.limit_3 = bars.quantity(
            "limit3_knm",
            "M_ud",
            Text("Moment of limit state 3", "限界状態3の制限値"),
            topics.RESISTANCE,
            source=[unchecked.LIMIT_STATE_3],
            rules=[formula(product, XI_1, XI_2, PHI_U, self.failure_moment)],
            worse="less",
        )
