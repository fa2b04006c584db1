"""What a section resists, whatever moment acts on it."""

from ...engine.conditions import holds, known
from ...engine.declare import Quantity, formula, remark, same
from ...formulas import bending as f
from ...formulas import section as strip
from ...formulas.number import least, product, ratio
from ..materials import CONCRETE_MODULUS, FC
from ..slab.concrete import DESIGN_STRENGTH, MEMBER_FACTOR
from ..slab.section import Section
from .editions import PHI_U, PHI_Y, STEEL_LIMIT, XI_1, XI_2
from .limits import CONCRETE_LIMIT


class Resistance:
    def __init__(self, section: Section) -> None:
        self.section, bars = section, section.bars
        name, x, label, (As, d, As_, d_) = bars.name, bars.x, bars.label, section.figures
        self.axis = Quantity(
            id=f"{name}_axis_mm",
            symbol=f"x_{x}",
            label=label("Neutral axis (n = 15)", "中立軸 (n = 15)"),
            source="JRA, Kida 4",
            rules=[formula(strip.cracked_axis, As, d, 0, 0, strip.MODULAR_RATIO)],
        )
        self.cover = Quantity(
            id=f"{name}_cover_mm",
            symbol=f"c_{x}",
            label=label("Clear cover", "純かぶり"),
            rules=[formula(strip.less_cover, section.thickness, d, bars.diameter)],
        )

        # Kida's limit states.
        modular_ratio = Quantity(
            id=f"{name}_modular_ratio",
            symbol=f"n_{x}",
            label=label("Modular ratio", "ヤング係数比"),
            source="Kida 4",
            rules=[formula(ratio, bars.modulus, CONCRETE_MODULUS)],
        )
        service_axis = Quantity(
            id=f"{name}_service_axis_mm",
            symbol=f"x_R{x}",
            label=label("Neutral axis in service", "使用時の中立軸"),
            source="Kida 4",
            rules=[formula(strip.cracked_axis, *section.figures, modular_ratio)],
        )
        self.service = Quantity(
            id=f"{name}_service_knm",
            symbol=f"M_R{x}",
            label=label("Service moment", "使用限界の抵抗モーメント"),
            source="Kida 5, 6",
            rules=[formula(f.service_moment, service_axis, d, As_, d_, modular_ratio, CONCRETE_LIMIT, STEEL_LIMIT)],
        )
        self.ultimate = Quantity(
            id=f"{name}_ultimate_knm",
            symbol=f"M_u{x}",
            label=label("Ultimate moment", "終局曲げ耐力"),
            source="Kida 8",
            rules=[formula(f.ultimate_moment, section.block, *section.figures, bars.fy, MEMBER_FACTOR)],
            unless=[
                remark(
                    "",
                    holds(lambda a, d: a > d, section.block, d) | holds(lambda M: M <= 0, f"{name}_ultimate_knm"),
                    "Kida's ultimate moment does not hold for so much steel.",
                    "この鉄筋量では木田らの終局曲げ耐力式は成り立ちません。",
                )
            ],
        )
        ultimate_axis = Quantity(
            id=f"{name}_ultimate_axis_mm",
            symbol=f"x_u{x}",
            label=label("Neutral axis at crushing", "終局時の中立軸"),
            source="JSCE†",
            rules=[formula(strip.compatible_axis, *section.figures, bars.fy, bars.modulus, DESIGN_STRENGTH)],
        )
        self.compatible = Quantity(
            id=f"{name}_ultimate_compatible_knm",
            symbol=f"M_c{x}",
            label=label("Ultimate moment by strains", "ひずみ適合による終局曲げ耐力"),
            source="JSCE†",
            rules=[
                formula(strip.compatible_moment, ultimate_axis, *section.figures, bars.fy, bars.modulus, MEMBER_FACTOR)
            ],
        )
        self.capacity = Quantity(
            id=f"{name}_capacity_knm",
            symbol=f"M_ud{x}",
            label=label("Ultimate moment checked", "照査に用いる終局曲げ耐力"),
            rules=[formula(least, self.ultimate, self.compatible, when=known(self.ultimate)), same(self.compatible)],
        )

        # The limit states of the 2017 edition.
        self.yield_moment = Quantity(
            id=f"{name}_yield_knm",
            symbol=f"M_yc,{x}",
            label=label("Yield moment", "降伏曲げモーメント"),
            source="JRA 2017†",
            rules=[formula(f.yield_moment, As, bars.fy, d, self.axis)],
        )
        self.limit_1 = Quantity(
            id=f"{name}_limit1_knm",
            symbol=f"M_yd,{x}",
            label=label("Moment of limit state 1", "限界状態1の制限値"),
            source="JRA 2017†",
            rules=[formula(product, XI_1, PHI_Y, self.yield_moment)],
        )
        failure_axis = Quantity(
            id=f"{name}_failure_axis_mm",
            symbol=f"x_c{x}",
            label=label("Neutral axis at failure", "破壊時の中立軸"),
            source="JRA 2017†",
            rules=[formula(strip.compatible_axis, *section.figures, bars.fy, bars.modulus, FC)],
        )
        self.failure_moment = Quantity(
            id=f"{name}_failure_knm",
            symbol=f"M_uc,{x}",
            label=label("Failure moment, by strains", "破壊抵抗曲げモーメント"),
            source="JRA 2017†",
            rules=[formula(strip.compatible_moment, failure_axis, *section.figures, bars.fy, bars.modulus)],
        )
        self.limit_3 = Quantity(
            id=f"{name}_limit3_knm",
            symbol=f"M_ud,{x}",
            label=label("Moment of limit state 3", "限界状態3の制限値"),
            source="JRA 2017†",
            rules=[formula(product, XI_1, XI_2, PHI_U, self.failure_moment)],
        )
