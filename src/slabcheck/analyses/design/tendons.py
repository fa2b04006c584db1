"""The tendons of a prestressed slab: their force, their moments, and the input that the bending design refuses."""

from collections.abc import Callable

import numpy as np

from ...engine.conditions import ALWAYS, Condition, below, has, holds
from ...engine.declare import Criterion, Quantity, alias
from ...engine.placement import Part
from ...engine.remarks import Remark, remark
from ...engine.rules import Rule, formula, given, same
from ...formulas import prestress as f
from ...formulas.number import Num, product
from ...formulas.section import area_per_metre
from ...model.text import Text
from .. import topics
from ..materials import FC
from ..slab import parts
from ..slab.geometry import (
    BENDING_THICKNESS,
    CANTILEVER,
    CONTINUOUS,
    DECK,
    OVERLAID,
    PRESTRESSED,
    THREE_SPANS,
    TWO_SPANS,
)
from ..slab.parts import quantity_of
from ..slab.section import CLEAR_COVER
from ..unchecked import prestress as unchecked
from .editions import TENDON_SHARE

SPAN_DEPTH, STRENGTH = "prestress.depth_mm", "prestress.tensile_mpa"
_SUPPORT_DEPTH = "prestress.support_depth_mm"
SUPPORT_DEPTH = alias("tendon_support_depth_mm", given(_SUPPORT_DEPTH), same(SPAN_DEPTH))
KEYS = ("prestress.spacing_mm", "prestress.force_kn")
"""Those that would mend a failing check."""
LEAST_STRENGTH, _LEAST_CLEARANCE = 30, 30

FORCE = Quantity(
    id="prestress_kn_m",
    symbol="F",
    label=Text("Effective prestress in a metre", "単位幅あたりの有効プレストレス力"),
    topic=topics.LOADS,
    rules=[formula(f.force_in_a_metre, "prestress.force_kn", "prestress.spacing_mm")],
    worse="less",
)
AREA = Quantity(
    id="tendon_area_mm2",
    symbol="A_pm",
    label=Text("Area of the tendons in a metre", "単位幅あたりの PC 鋼材断面積"),
    topic=topics.RESISTANCE,
    rules=[formula(area_per_metre, "prestress.area_mm2", "prestress.spacing_mm")],
    worse="less",
)
STRESS = Quantity(
    id="tendon_stress_mpa",
    symbol="σ_pe",
    label=Text("Effective stress of the tendon", "PC 鋼材の有効引張応力度"),
    topic=topics.MATERIALS,
    rules=[formula(f.tendon_stress, "prestress.force_kn", "prestress.area_mm2")],
)
STRESS_LIMIT = Quantity(
    id="tendon_limit_mpa",
    symbol="σ_pa",
    label=Text("Limit of the tendon's stress", "PC 鋼材の引張応力度の上限"),
    source=[TENDON_SHARE.source],
    topic=topics.MATERIALS,
    rules=[formula(product, TENDON_SHARE.value, STRENGTH)],
    worse="less",
)
HARDENING = Quantity(
    id="tendon_hardening_mpa",
    symbol="E_h",
    label=Text("Slope of the tendon's curve after yield", "PC 鋼材の降伏後の勾配"),
    source=[unchecked.ULTIMATE_MOMENT],
    topic=topics.RESISTANCE,
    rules=[formula(f.hardening_slope, STRENGTH)],
    listed=False,
)
STRESS_CHECK = Criterion(
    id="tendon_stress",
    label=Text("Tendon stress", "PC 鋼材の引張応力度"),
    demand=STRESS,
    limit=STRESS_LIMIT,
    keys=("prestress.force_kn",),
    source=STRESS_LIMIT.source,
    topic=topics.STRESSES,
    when=PRESTRESSED,
)


def eccentricity(part: Part, depth: str, thickness: Quantity) -> Quantity:
    return quantity_of(
        part,
        "eccentricity_mm",
        "e",
        Text("Eccentricity of the tendon, downward", "PC 鋼材の偏心量 (下向きが正)"),
        topic=topics.SECTION,
        rules=[formula(f.eccentricity, depth, thickness, symbols={depth: "d_p", thickness: "t"})],
    )


SPAN_ECCENTRICITY = eccentricity(parts.MAIN, SPAN_DEPTH, BENDING_THICKNESS)
SUPPORT_ECCENTRICITY = eccentricity(parts.SUPPORT, SUPPORT_DEPTH, BENDING_THICKNESS)
_MEAN_ECCENTRICITY = Quantity(
    id="mean_eccentricity_mm",
    symbol="e_m",
    label=Text("Mean eccentricity of the parabola", "放物線配置の平均偏心量"),
    topic=topics.SECTION,
    rules=[formula(f.mean_eccentricity, SUPPORT_ECCENTRICITY, SPAN_ECCENTRICITY)],
)


def secondary_moments(part: Part, place: str) -> tuple[Quantity, Quantity]:
    """The least and the greatest on a continuous slab, sagging positive. `place` is "span" or "support"."""

    def rules(pick: Callable[..., Num]) -> list[Rule]:
        found: list[Rule] = []
        for spans, when in ((2, TWO_SPANS), (3, THREE_SPANS), (4, ALWAYS)):
            factors = dict.fromkeys(f.SECONDARY_FACTORS[place, spans])
            function = pick if len(factors) > 1 else f.secondary_moment
            found.append(formula(function, FORCE, _MEAN_ECCENTRICITY, *factors, when=when))
        return found

    least = Text("Least secondary moment, sagging", "二次モーメントの最小値 (下側引張が正)")
    greatest = Text("Greatest secondary moment, sagging", "二次モーメントの最大値 (下側引張が正)")
    return (
        quantity_of(part, "least_secondary_knm", "M_s1", least, topic=topics.STRESSES, rules=rules(f.least_secondary)),
        quantity_of(
            part, "greatest_secondary_knm", "M_s2", greatest, topic=topics.STRESSES, rules=rules(f.greatest_secondary)
        ),
    )


def _near_a_face(path: str, when: Condition) -> Remark:
    def too_near(depth: Num, t: Num, cover: Num) -> Num:
        return np.minimum(depth, t - depth) < cover + _LEAST_CLEARANCE - 1e-6

    return remark(
        path,
        PRESTRESSED & when & holds(too_near, path, "slab.thickness_mm", CLEAR_COVER),
        f"{path}, {{:g}}, puts the tendon's centre within the cover plus {_LEAST_CLEARANCE} mm of a face of "
        "slab.thickness_mm, {:g}. Move it inward.",
        f"{path} ({{:g}}) では、PC 鋼材の中心から slab.thickness_mm ({{:g}}) の縁までが、"
        f"かぶり + {_LEAST_CLEARANCE} mm 未満である。内側に移すこと。",
        path,
        "slab.thickness_mm",
    )


BENDING_REFUSED = (
    remark(
        FC,
        PRESTRESSED & below(FC, LEAST_STRENGTH),
        f"A PC slab is checked in bending from a concrete.strength_mpa of {LEAST_STRENGTH}, and this is {{:g}}.",
        f"PC 床版の曲げの照査は concrete.strength_mpa が {LEAST_STRENGTH} 以上の場合に限る (入力 {{:g}})。",
        FC,
    ),
    _near_a_face(SPAN_DEPTH, ALWAYS),
    _near_a_face(_SUPPORT_DEPTH, has(_SUPPORT_DEPTH) & (CONTINUOUS | DECK)),
    remark(
        "repair.overlay_mm",
        PRESTRESSED & OVERLAID,
        "A PC slab with repair.overlay_mm or repair.milled_mm is not checked in bending: new concrete has no "
        "prestress.",
        "repair.overlay_mm や repair.milled_mm のある PC 床版の曲げは照査できない。"
        "増厚部にプレストレスがないためである。",
    ),
    remark(
        "slab.support",
        PRESTRESSED & CANTILEVER,
        'A PC slab with slab.support = "cantilever" is not checked in bending. Give the whole [deck].',
        'slab.support = "cantilever" の PC 床版の曲げは照査できない。[deck] で床版全体を与えること。',
    ),
)
"""`check` goes on without the bending of these, to a partial verdict."""
