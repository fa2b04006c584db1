"""The checks of a prestressed section: the stresses at its two faces, and its ultimate moment.

In the stresses, compression and sagging are positive. The moments of a hogging part stay magnitudes.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

from ...engine.conditions import ALWAYS, Condition
from ...engine.declare import Criterion, Quantity, ResultGroup, alias
from ...engine.placement import Topic
from ...engine.rules import OnlyIf, Rule, formula, formulas, same
from ...engine.sources import Source
from ...formulas import prestress as f
from ...formulas.number import added, difference, negative, product, ratio
from ...model.text import Text, plain
from .. import sources, topics
from ..materials import FC
from ..slab.geometry import CONTINUOUS, PRESTRESSED
from ..slab.parts import quantity_of
from ..slab.section import Section
from ..unchecked import design as unchecked_design
from ..unchecked import prestress as unchecked
from . import editions, limits, tendons
from .checked import Checks, PartMoments, PartRow, check_of
from .editions import ALLOWABLE_STRESS, PARTIAL_FACTORS, TENSION_LIMIT

Face = Literal["top", "bottom"]
_FACES = {"top": Text("top", "上縁"), "bottom": Text("bottom", "下縁")}
_STATES = {
    "dead": Text("dead", "死荷重時"),
    "total": Text("dead and live", "活荷重時"),
    "reversed": Text("reversed", "逆向き載荷時"),
}
_SHORT_STATES = _STATES | {"total": Text("live", "活荷重時"), "reversed": Text("reversed", "逆向き")}
_SUBSCRIPTS = {"top": "u", "bottom": "l", "dead": "D", "total": "L", "reversed": "R"}

_LEAST_STRESS = Quantity(
    id="least_stress_mpa",
    symbol="σ_min",
    label=Text("Least stress under live load", "活荷重時の応力度の下限"),
    topic=topics.MATERIALS,
    rules=[formula(negative, TENSION_LIMIT)],
    listed=False,
)


class FibreLoad(NamedTuple):
    """The moment under which one face is checked: dead, total or reversed."""

    face: Face
    state: str
    moment: Quantity
    when: Condition = ALWAYS


class FibreStress(NamedTuple):
    load: FibreLoad
    stress: Quantity


class Tendon(NamedTuple):
    """The tendon in one section: its depth from the top, its eccentricity, and its two secondary moments."""

    depth: str
    eccentricity: Quantity
    secondary: tuple[Quantity, Quantity] | None = None


class Prestressed:
    """A prestressed section under the moments on its part. `loads` add to or replace the four ordinary ones."""

    def __init__(
        self, section: Section, moments: PartMoments, tendon: Tendon, hogging: bool, loads: Sequence[FibreLoad] = ()
    ) -> None:
        assert moments.dead
        self.section, self.part, self.tendon, self.hogging = section, section.bars.part, tendon, hogging
        self._moments, self._dead = moments, moments.dead
        thickness, as_t = section.thickness, section.as_t
        label = Text("Mean prestress", "平均プレストレス")
        self.axial = self._quantity(
            "axial_mpa",
            "σ_p",
            label,
            topics.SECTION,
            formula(ratio, tendons.FORCE, thickness, symbols=as_t),
            worse="less",
        )
        label, rule = Text("Section modulus", "断面係数"), formula(f.section_modulus, thickness, symbols=as_t)
        self._modulus = self._quantity(
            "section_modulus", "Z", label, topics.SECTION, rule, unit=plain("mm³"), listed=False
        )
        self._prestress = self._prestress_moments()
        faces: tuple[Face, Face] = ("top", "bottom")
        ordinary = [
            FibreLoad(face, *pair) for pair in (("dead", moments.dead), ("total", moments.total)) for face in faces
        ]
        by_kind = {(load.face, load.state): load for load in (*ordinary, *loads)}
        self.stresses = [FibreStress(load, self._stress(load)) for load in by_kind.values()]

    def _quantity(self, kind: str, symbol: str, label: Text, topic: Topic, *rules: Rule, **declared: Any) -> Quantity:
        return quantity_of(self.part, kind, symbol, label, topic=topic, rules=rules, **declared)

    def _prestress_moments(self) -> dict[Face, Quantity]:
        """The top takes the secondary moment that gives the smaller moment, and the bottom the larger."""
        label = Text("Moment of the prestress, sagging", "プレストレスによる曲げモーメント (下側引張が正)")
        e, secondary = self.tendon.eccentricity, self.tendon.secondary
        primary = self._quantity(
            "prestress_knm", "M_p", label, topics.STRESSES, formula(f.primary_moment, tendons.FORCE, e)
        )
        if secondary is None:
            return {"top": primary, "bottom": primary}

        def with_secondary(face: Face, moment: Quantity) -> Quantity:
            words = Text(
                "Moment of the prestress with the secondary, {}", "二次モーメントを含むプレストレスモーメント、{}"
            )
            whole = self._quantity(
                f"{face}_prestress_knm",
                f"M_p{_SUBSCRIPTS[face]}",
                words.fill(_FACES[face]),
                topics.STRESSES,
                formula(added, primary, moment),
            )
            return alias(f"{self.part.id}_{face}_any_prestress_knm", same(whole, CONTINUOUS), same(primary))

        return {"top": with_secondary("top", secondary[0]), "bottom": with_secondary("bottom", secondary[1])}

    def _stress(self, load: FibreLoad) -> Quantity:
        functions = (f.top_stress_hogging, f.bottom_stress_hogging) if self.hogging else (f.top_stress, f.bottom_stress)
        prestress = self._prestress[load.face]
        return self._quantity(
            f"{load.face}_{load.state}_mpa",
            f"σ_{_SUBSCRIPTS[load.face]}{_SUBSCRIPTS[load.state]}",
            Text("Stress at the {}, {}", "{1}の{0}応力度").fill(_FACES[load.face], _STATES[load.state]),
            topics.STRESSES,
            formula(functions[load.face == "bottom"], self.axial, load.moment, prestress, self._modulus),
            # Tension is negative.
            worse="less",
        )

    def _check(
        self,
        kind: str,
        label: Text,
        heading: Text,
        demand: Quantity,
        limit: Quantity,
        source: Source,
        topic: Topic,
        when: Condition = ALWAYS,
        **more: Any,
    ) -> Criterion:
        return check_of(
            self.part,
            kind,
            label,
            demand,
            limit,
            tendons.KEYS,
            source,
            topic,
            PRESTRESSED & when,
            heading=heading,
            **more,
        )

    def _tension_checks(self) -> Iterator[Criterion]:
        """Each compares the tension from bending with the prestress plus any tension allowed."""
        label = Text("Prestress and the tension allowed", "平均プレストレスと許す引張応力度の和")
        allowed = self._quantity(
            "tension_capacity_mpa",
            "σ_pt",
            label,
            topics.STRESSES,
            formula(added, self.axial, TENSION_LIMIT),
            listed=False,
        )
        for (face, state, _, when), stress in self.stresses:
            words = _FACES[face], _STATES[state]
            taken = self._quantity(
                f"{face}_{state}_bending_mpa",
                f"σ_b{_SUBSCRIPTS[face]}{_SUBSCRIPTS[state]}",
                Text("Tension from bending at the {}, {}", "{1}の{0}の曲げ引張応力度").fill(*words),
                topics.STRESSES,
                formula(f.bending_tension, self.axial, stress),
                listed=False,
            )
            limit, least = (self.axial, 0.0) if state == "dead" else (allowed, _LEAST_STRESS)
            yield self._check(
                f"{face}_{state}",
                Text("{} stress, {}", "{1}の{0}応力度").fill(*words),
                Text("σ {}, {}", "{1} {0}").fill(_FACES[face], _SHORT_STATES[state]),
                taken,
                limit,
                [unchecked.TENSION_LIMIT],
                topics.STRESSES,
                when,
                shown_as=(stress, least),
                summary_symbol="σ_min",
            )

    def _compression_check(self) -> Criterion:
        stresses = [
            stress if load.when is ALWAYS else OnlyIf(stress, load.when, None) for load, stress in self.stresses
        ]
        label, rules = (
            Text("Greatest compression", "最大の圧縮応力度"),
            formulas(f.greatest_compression, self.axial, *stresses),
        )
        compression = self._quantity("compression_mpa", "σ_cm", label, topics.STRESSES, *rules)
        label, limit = Text("compression", "曲げ圧縮応力度"), limits.COMPRESSION_LIMIT
        return self._check(
            "compression",
            label,
            Text("Compression", "最大圧縮"),
            compression,
            limit,
            limit.source,
            topics.STRESSES,
            summary_symbol="σ_c",
        )

    def _ultimate_moment(self) -> Quantity:
        bars, source = self.section.bars, [unchecked.ULTIMATE_MOMENT]
        steel = bars.area, self.section.depth, bars.fy, bars.modulus
        depth: str = self.tendon.depth
        if self.hogging:
            label = Text("Depth of the tendon from the soffit", "下縁から PC 鋼材までの高さ")
            rule = formula(difference, self.section.thickness, depth, symbols={**self.section.as_t, depth: "d_ps"})
            depth = self._quantity("tendon_depth_mm", "d_p", label, topics.RESISTANCE, rule, worse="less")
        curve = tendons.STRESS, tendons.STRENGTH, tendons.HARDENING

        def solved(kind: str, symbol: str, label: Text, rule: Rule, **declared: Any) -> Quantity:
            return self._quantity(kind, symbol, label, topics.RESISTANCE, rule, source=source, **declared)

        rule = formula(f.failure_axis, *steel, tendons.AREA, depth, *curve, FC)
        axis = solved("pc_axis_mm", "x_u", Text("Neutral axis at failure", "破壊時の中立軸"), rule)
        rule = formula(f.tendon_stress_at_failure, axis, depth, *curve)
        stress = solved(
            "tendon_failure_mpa", "σ_pf", Text("Tendon's stress at failure", "破壊時の PC 鋼材の応力度"), rule
        )
        rule = formula(f.failure_moment, axis, *steel, tendons.AREA, depth, stress)
        return solved("pc_ultimate_knm", "M_u", Text("Ultimate moment", "破壊抵抗曲げモーメント"), rule, worse="less")

    def _demand(self) -> Quantity:
        """Each moment in the part's own sense. A load case enters the checks of a PC section only here."""
        live, loadings, secondary = self._moments.live, self._moments.loadings, self.tendon.secondary

        def term(kind: str, symbol: str, label: Text, rule: Rule, **declared: Any) -> Quantity:
            return self._quantity(kind, symbol, label, topics.RESISTANCE, rule, listed=False, **declared)

        dead = self._dead
        if not self.hogging:
            dead = term(
                "adding_dead_knm",
                "M_Da",
                Text("Dead moment, where it adds", "加算する死荷重モーメント"),
                formula(f.adding, dead),
            )
        added_secondary: OnlyIf | float = 0
        if secondary:
            rule = formula(f.adding_to_hogging, secondary[0]) if self.hogging else formula(f.adding, secondary[1])
            label = Text("Secondary moment, where it adds", "加算する二次モーメント")
            added_secondary = OnlyIf(term("adding_secondary_knm", "M_sa", label, rule), CONTINUOUS)

        label = Text("Moment under ultimate loads", "終局荷重による曲げモーメント")
        ordinary = term(
            "ultimate_load_knm",
            "M_U",
            label,
            formula(f.ultimate_load_moment, dead, live),
            source=[unchecked.ULTIMATE_LOADS],
        )
        rare = []
        for loading in loadings:
            rule = formula(
                f.rare_load_moment, dead, *([loading.envelope] if loading.envelope else [live, loading.moment])
            )
            moment = term(
                "ultimate_load_knm",
                f"M_U{loading.case.subscript.upper()}",
                label,
                rule,
                load_case=loading.case,
                source=[sources.OWN],
            )
            rare.append(OnlyIf(moment, loading.when, None))
        by_2012 = formulas(f.worst_with_secondary, added_secondary, ordinary, *rare, when=ALLOWABLE_STRESS)

        unfactored = [loading.moment for loading in loadings if loading.envelope is None]
        envelopes = [OnlyIf(loading.envelope, loading.when, None) for loading in loadings if loading.envelope]
        by_2017 = formulas(
            partial(f.factored_demand, len(unfactored)),
            *(editions.DEAD_FACTOR, dead, added_secondary, editions.LIVE_FACTOR, live, *unfactored, *envelopes),
            source=[unchecked_design.LOAD_FACTORS],
        )
        label = Text("Moment for the ultimate check", "破壊の照査に用いる曲げモーメント")
        return self._quantity("pc_demand_knm", "M_d", label, topics.RESISTANCE, *by_2012, *by_2017)

    def checks(self) -> Checks:
        ultimate, demand = self._ultimate_moment(), self._demand()
        factored = self._quantity(
            "pc_limit3_knm",
            "M_ud",
            Text("Moment of limit state 3", "限界状態3の制限値"),
            topics.RESISTANCE,
            formula(product, editions.XI_1, editions.XI_2, editions.PHI_U, ultimate),
            source=[unchecked_design.LIMIT_STATE_3],
            worse="less",
        )
        limit = alias(f"{self.part.id}_pc_limit_knm", same(factored, PARTIAL_FACTORS), same(ultimate))
        label, heading = Text("ultimate moment", "破壊抵抗曲げモーメント"), Text("Ultimate limit, PC", "破壊抵抗 M")
        criteria = [
            *self._tension_checks(),
            self._compression_check(),
            self._check("pc_ultimate", label, heading, demand, limit, ultimate.source, topics.RESISTANCE),
        ]
        return Checks(
            [ResultGroup((self._moments.total, demand, ultimate), self.part.when & PRESTRESSED)],
            criteria,
            [PartRow(Text("Ultimate demand", "破壊照査 M"), demand)],
            [
                PartRow(Text("Eccentricity", "偏心量"), self.tendon.eccentricity, 1),
                PartRow(Text("Prestress", "プレストレス"), self.axial),
            ],
        )
