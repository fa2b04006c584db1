"""An overhang of a deck: its section at the outer girder, and the ordinary moments there and at its tip.

It is declared once, and made for each side.
"""

from typing import Any, NamedTuple

from ...engine.conditions import ALWAYS, Condition, above, below, holds
from ...engine.declare import Quantity, alias
from ...engine.outcome import TOLERANCE
from ...engine.placement import Topic
from ...engine.remarks import Remark, remark
from ...engine.rules import OnlyIf, Rule, constant, formula, formulas, same
from ...formulas import bending, prestress
from ...formulas import overhang as f
from ...formulas.number import added, product, ratio
from ...formulas.section import less_cover
from ...model.text import Text
from .. import topics
from ..slab import sides
from ..slab.bars import SUPPORT_BARS, Reinforcement
from ..slab.geometry import BENDING_THICKNESS, END, PRESTRESSED, REINFORCED, before_overlay
from ..slab.loads import ImpactFactors
from ..slab.parts import quantity_of
from ..slab.section import CLEAR_COVER, Section
from ..slab.sides import Side
from ..unchecked import design as unchecked
from ..unchecked import prestress as unchecked_pc
from ..unchecked.materials import UNIT_WEIGHTS
from . import limits

LONGEST_CANTILEVER, LONGEST_PC_OVERHANG = 1.5, 3
DEAD_LABEL, LIVE_LABEL = Text("Dead moment", "死荷重曲げモーメント"), Text("Live moment", "活荷重曲げモーメント")
TOTAL_LABEL = Text("Design moment", "設計曲げモーメント")
_FLANGE, _HAUNCH, _PAVEMENT, _WHEEL = "deck.flange_mm", "deck.haunch_mm", "slab.pavement_mm", "wheel.load_kn"


class DeadLoad(NamedTuple):
    """One of an overhang's dead loads, in the cases that have it: its weight, its arm, and their product."""

    title: Text
    load: str
    arm: Quantity
    moment: Quantity
    when: Condition


class Overhang:
    def __init__(self, side: Side, like: Reinforcement) -> None:
        """Where its bars are not given, it has those that it is `like`."""
        self.side, self.part, self.when = side, side.parts.overhang, side.when
        self._kerb = side.value("kerb_width_mm", or_none=True)
        self._footway = OnlyIf(side.value("footway_width_mm"), side.has_footway)
        self._geometry(Reinforcement(self.part, like))
        self._dead_loads()
        self._live_loads()

    def quantity(self, kind: str, symbol: str, label: Text, topic: Topic, *rules: Rule, **declared: Any) -> Quantity:
        return quantity_of(self.part, kind, symbol, label, topic=topic, rules=rules, **declared)

    def _too_long(self, kind: Condition, longest: float) -> Remark:
        overhang, kerb, span = self.side.path("overhang_m"), self.side.path("kerb_width_mm"), f"{self.part.id}_span_m"
        return remark(
            overhang,
            kind & above(span, longest + TOLERANCE),
            f"{overhang} and {kerb} put the wheel {{:.3f}} m out, and the formulas of such an overhang hold up to "
            f"{longest} m. Check both.",
            f"{overhang} と {kerb} から輪荷重位置までが {{:.3f}} m になる。"
            f"この張出し部の式は {longest} m までである。両方を確認すること。",
            span,
        )

    def _geometry(self, bars: Reinforcement) -> None:
        length = self.side.value("overhang_m")
        self.root = self.quantity(
            "root_m",
            "l",
            Text("From the edge to the section checked", "先端から設計断面までの長さ"),
            topics.LOADS,
            formula(f.root, length, _FLANGE),
            source=[unchecked.OVERHANG_ROOT],
        )
        self._haunch_length = self.quantity(
            "haunch_length_m",
            "l_h",
            Text("Sloping length of the haunch", "ハンチの水平長さ"),
            topics.LOADS,
            formula(f.haunch_length, length, _FLANGE),
            listed=False,
        )
        self.span = self.quantity(
            "span_m",
            "L′",
            Text("Span, to the wheel", "輪荷重位置までの床版支間"),
            topics.LOADS,
            *formulas(f.wheel_span, self.root, self._kerb, self._footway),
            source=[unchecked.WHEEL_POSITION],
            unless=[self._too_long(REINFORCED, LONGEST_CANTILEVER), self._too_long(PRESTRESSED, LONGEST_PC_OVERHANG)],
        )
        self.has_wheel = ~below(self.span, TOLERANCE)
        self.thickness = self.quantity(
            "thickness_mm",
            "t_h",
            Text("Thickness at the root", "設計断面の床版厚"),
            topics.THICKNESS,
            same(BENDING_THICKNESS, END, source=[unchecked.GIRDER_END]),
            formula(f.root_thickness, BENDING_THICKNESS, _HAUNCH, self._haunch_length),
            source=[unchecked.HAUNCH_SLOPE],
            worse="less",
        )
        base = self.quantity(
            "base_thickness_mm",
            "d_0",
            limits.BASE_LABEL,
            topics.THICKNESS,
            *limits.cantilever_thickness(self.span),
            source=[unchecked.BASE_THICKNESS],
        )
        self.min_thickness = self.quantity(
            "min_thickness_mm",
            "t_min",
            limits.LEAST_LABEL,
            topics.THICKNESS,
            *limits.least_thickness(base),
            source=[unchecked.MIN_THICKNESS],
            warnings=[limits.NO_TRUCK_COUNT],
        )
        built = before_overlay(self.thickness, f"t_0{self.part.subscript}", self.thickness.label)
        depth = formula(less_cover, built, CLEAR_COVER, bars.diameter, symbols={built: "t"})
        self.section = Section(bars, hogging=ALWAYS, depth=[depth], thickness=self.thickness, built=built)

    def _weight(self, name: str, number: int, title: Text, *rules: Rule, **declared: Any) -> Quantity:
        label = Text("Weight of the {}", "{}の重量").fill(title)
        declared = {"source": [UNIT_WEIGHTS], "listed": False, **declared}
        return self.quantity(f"{name}_load_kn_m", f"W_{number}", label, topics.LOADS, *rules, **declared)

    def _arm(self, name: str, number: int, title: Text, *rules: Rule) -> Quantity:
        label = Text("Arm of the {}", "{}のアーム長").fill(title)
        return self.quantity(f"{name}_arm_m", f"a_{number}", label, topics.LOADS, *rules, listed=False)

    def _dead_load(
        self,
        name: str,
        title: Text,
        load: str | list[Rule],
        arm: Quantity | list[Rule],
        when: Condition = ALWAYS,
        **of_load: Any,
    ) -> DeadLoad:
        """`load` and `arm` are their rules, or what is declared already."""
        number = len(self.dead_loads) + 1
        load = load if isinstance(load, str) else self._weight(name, number, title, *load, **of_load)
        arm = arm if isinstance(arm, Quantity) else self._arm(name, number, title, *arm)
        label = Text("Dead moment of the {}", "{}による曲げモーメント").fill(title)
        none = constant(0, Text("none", "なし"), ~when)
        moment = self.quantity(f"{name}_knm", f"M_{number}", label, topics.LOADS, none, formula(product, load, arm))
        self.dead_loads.append(DeadLoad(title, load, arm, moment, when))
        return self.dead_loads[-1]

    def _dead_loads(self) -> None:
        side, root, kerb, add = self.side, self.root, self._kerb, self._dead_load
        self.dead_loads: list[DeadLoad] = []
        slab = add(
            "slab", Text("slab", "床版"), [formula(f.slab_load, BENDING_THICKNESS, root)], [formula(ratio, root, 2)]
        )
        # At a girder end the haunch is part of the slab.
        haunch = add(
            "haunch",
            Text("haunch", "ハンチ"),
            [formula(f.haunch_load, _HAUNCH, self._haunch_length, _FLANGE)],
            [formula(f.haunch_arm, self._haunch_length, _FLANGE)],
            ~END,
        )
        kerb_load = add(
            "kerb",
            Text("kerb", "地覆"),
            [formula(f.kerb_load, side.value("kerb_height_mm", or_none=True), kerb, root)],
            [formula(f.kerb_arm, kerb, root)],
        )
        pavement = add(
            "pavement",
            Text("pavement", "舗装"),
            [*formulas(f.pavement_load, _PAVEMENT, root, kerb, self._footway)],
            [*formulas(f.pavement_arm, root, kerb, self._footway)],
        )
        parapet = add(
            "parapet",
            Text("parapet", "高欄"),
            side.value("parapet_kn_m", or_none=True),
            [formula(f.parapet_arm, side.value("parapet_offset_mm", or_none=True), root)],
        )
        title = Text("noise barrier", "遮音壁")
        barrier = add("barrier", title, side.value("noise_barrier_kn_m"), parapet.arm, side.has_barrier)
        self._footway_outside = self.quantity(
            "footway_outside_m",
            "c_s",
            Text("Footway outside the root", "設計断面より外側の歩道幅"),
            topics.LOADS,
            formula(f.footway_outside, root, kerb, side.value("footway_width_mm")),
            listed=False,
        )
        self._fill = add(
            "footway_dead",
            Text("footway", "歩道"),
            [formula(f.footway_load, side.value("footway_depth_mm"), self._footway_outside)],
            [formula(f.footway_arm, root, kerb, self._footway_outside)],
            side.has_footway,
            source=[unchecked.FOOTWAY_WEIGHT],
        )
        always = [load.moment for load in (slab, haunch, kerb_load, pavement, parapet)]
        some = [OnlyIf(load.moment, load.when, None) for load in (barrier, self._fill)]
        self.dead = self.quantity("dead_knm", "M_D", DEAD_LABEL, topics.MOMENTS, *formulas(added, *always, *some))
        self.footway_reaches_span = (
            side.when
            & side.has_footway
            & holds(
                lambda kerb, footway, overhang: kerb + footway > 1000 * overhang,
                kerb,
                side.value("footway_width_mm"),
                side.value("overhang_m"),
            )
        )

    def _live_loads(self) -> None:
        side, span, impact = self.side, self.span, ImpactFactors(self.span, self.part)
        no_wheel = constant(
            0, Text("no wheel stands on the overhang", "張出し部に輪荷重が載らない"), ~self.has_wheel, ()
        )
        self.impact = impact
        long, by_pc = PRESTRESSED & above(span, LONGEST_CANTILEVER), [unchecked_pc.OVERHANG_MOMENT]
        doubled = [unchecked.GIRDER_END]
        self.wheel = self.quantity(
            "live_knm",
            "M_L",
            LIVE_LABEL,
            topics.MOMENTS,
            no_wheel,
            formula(prestress.overhang_moment_at_end, span, _WHEEL, when=long & END, source=by_pc + doubled),
            *impact.raising(prestress.overhang_moment, span, _WHEEL, when=long, source=by_pc),
            formula(bending.cantilever_at_end, span, _WHEEL, when=END, source=[unchecked.CANTILEVER_MOMENT, *doubled]),
            *impact.raising(bending.cantilever_main, span, _WHEEL),
            source=[unchecked.CANTILEVER_MOMENT],
        )
        self.footway = self.quantity(
            "footway_knm",
            "M_F",
            Text("Moment of the crowd and the railing", "群集荷重と高欄推力による曲げモーメント"),
            topics.MOMENTS,
            formula(
                f.footway_moment,
                self._footway_outside,
                self._fill.arm,
                side.value("railing_height_m"),
                side.value("footway_depth_mm"),
                BENDING_THICKNESS,
            ),
            source=[unchecked.FOOTWAY_LOAD],
        )
        with_footway = self.quantity(
            "live_and_footway_knm",
            "M_Q",
            Text("Live moment, with the footway's", "歩道の荷重を含む活荷重曲げモーメント"),
            topics.MOMENTS,
            formula(added, self.wheel, self.footway),
        )
        self.live = alias(f"{self.part.id}_all_live_knm", same(with_footway, side.has_footway), same(self.wheel))
        self.total = self.quantity("total_knm", "M", TOTAL_LABEL, topics.MOMENTS, formula(added, self.dead, self.live))
        self.tip_live = quantity_of(
            side.parts.tip,
            "live_knm",
            "M_L",
            LIVE_LABEL,
            topic=topics.MOMENTS,
            source=[unchecked.CANTILEVER_MOMENT],
            rules=[no_wheel, *impact.raising(bending.cantilever_distribution, span, _WHEEL)],
        )
        self.tip_top_live = quantity_of(
            side.parts.tip_top,
            "live_knm",
            "M_L",
            LIVE_LABEL,
            topic=topics.MOMENTS,
            source=[unchecked.GIRDER_END_TOP_BARS],
            rules=[formula(bending.top_bars_at_end, span, _WHEEL)],
        )


LEFT = Overhang(sides.LEFT, like=SUPPORT_BARS)
RIGHT = Overhang(sides.RIGHT, like=LEFT.section.bars)
OVERHANGS = (LEFT, RIGHT)
