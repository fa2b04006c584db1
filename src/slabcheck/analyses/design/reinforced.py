"""The checks of a reinforced section: its stresses, its limit states by either edition, and its detailing."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.conditions import ALWAYS, Condition
from ...engine.declare import Criterion, Quantity, ResultGroup
from ...engine.placement import LoadCase, Part
from ...engine.rules import formula
from ...engine.sources import Source
from ...formulas import bending as f
from ...model.text import Text, plain
from .. import sources, topics
from ..materials import STANDARD_ONLY
from ..slab.parts import quantity_of
from ..slab.section import LEAST_COVER
from ..unchecked import design as unchecked
from . import editions, limits
from .checked import Checks, PartMoments, PartRow, check_of, in_load_case
from .editions import ALLOWABLE_STRESS, PARTIAL_FACTORS
from .load_cases import FACTORED_LABEL, Loading, raised
from .resistance import Resistance

KIDA_CHECKED = ALLOWABLE_STRESS & ~STANDARD_ONLY
FACTORED_HEADING = Text("Factored moment", "係数考慮 Md")


class Cracked(NamedTuple):
    """A cracked section: its tension steel, their depth, its neutral axis, and the keys that give that steel."""

    area: Quantity
    depth: Quantity
    axis: Quantity
    keys: Sequence[str]


class Stresses:
    """The stresses of a cracked section under one moment, held to their limits."""

    def __init__(
        self, part: Part, section: Cracked, moment: Quantity, when: Condition, loading: Loading | None = None
    ) -> None:
        case = loading.case if loading else None
        symbols: dict[str, str] = {moment: "M", section.area: "A_s"}
        self.steel = quantity_of(
            part,
            "steel_stress_mpa",
            "σ_s",
            Text("Steel stress", "鉄筋の引張応力度"),
            load_case=case,
            topic=topics.STRESSES,
            source=[sources.JRA, sources.KIDA.table(1)],
            rules=[formula(f.steel_stress, moment, section.area, section.depth, section.axis, symbols=symbols)],
        )
        self.concrete = quantity_of(
            part,
            "concrete_stress_mpa",
            "σ_c",
            Text("Concrete stress", "コンクリートの曲げ圧縮応力度"),
            load_case=case,
            topic=topics.STRESSES,
            source=[sources.JRA, sources.KIDA.section("3.2")],
            rules=[formula(f.concrete_stress, moment, section.depth, section.axis, symbols=symbols)],
        )

        def check(kind: str, label: Text, heading: str, stress: Quantity, limit: Quantity) -> Criterion:
            limit = raised(limit, loading.case, loading.rise) if loading else limit
            row = in_load_case(plain(heading), case)
            return check_of(
                part,
                kind,
                label,
                stress,
                limit,
                section.keys,
                [sources.JRA],
                topics.STRESSES,
                when,
                case,
                heading=row,
                summary_symbol="" if loading else stress.generic.symbol,
            )

        self.results = [ResultGroup((moment, self.steel, self.concrete), part.when & when)]
        self.criteria = [
            check("steel_stress", Text("steel stress", "鉄筋の引張応力度"), "σs", self.steel, editions.STEEL_LIMIT),
            check(
                "concrete_stress",
                Text("concrete stress", "コンクリートの曲げ圧縮応力度"),
                "σc",
                self.concrete,
                limits.CONCRETE_LIMIT,
            ),
        ]


def cracked(resistance: Resistance) -> Cracked:
    section = resistance.section
    return Cracked(section.bars.area, section.depth, resistance.axis, section.bars.keys)


class Reinforced:
    """A layer of bars under the moments on its part, in the cases picked by `when`."""

    def __init__(self, resistance: Resistance, moments: PartMoments, when: Condition) -> None:
        self.resistance, self.moments, self.when = resistance, moments, when
        self.part, self._section = resistance.section.bars.part, cracked(resistance)
        self.stresses = Stresses(self.part, self._section, moments.total, when)
        dead_term = (editions.DEAD_FACTOR, moments.dead) if moments.dead else (0, 0)
        unfactored = [loading.moment for loading in moments.loadings if loading.envelope is None]
        self._factored = quantity_of(
            self.part,
            "factored_knm",
            "M_d",
            FACTORED_LABEL,
            topic=topics.MOMENTS,
            source=[unchecked.LOAD_FACTORS],
            rules=[formula(f.factored_moment, *dead_term, editions.LIVE_FACTOR, moments.live, *unfactored)],
        )

    def _limit_states(self, demand: Quantity, when: Condition, case: LoadCase | None = None) -> Iterator[Criterion]:
        states = (
            (
                "limit1",
                Text("limit state 1", "限界状態1"),
                Text("Limit state 1", "限界状態1 Myd"),
                self.resistance.limit_1,
            ),
            (
                "limit3",
                Text("limit state 3", "限界状態3"),
                Text("Limit state 3", "限界状態3 Mud"),
                self.resistance.limit_3,
            ),
        )
        when = self.when & PARTIAL_FACTORS & when
        for kind, label, heading, limit in states:
            keys = self._section.keys
            yield check_of(
                self.part,
                kind,
                label,
                demand,
                limit,
                keys,
                limit.source,
                topics.RESISTANCE,
                when,
                case,
                heading=heading,
            )

    def _kidas_moments(self) -> Iterator[Criterion]:
        own, total, when = self.resistance, self.moments.total, self.when & KIDA_CHECKED
        moments = (
            (
                "service",
                Text("service moment", "使用限界"),
                Text("Service limit", "使用限界 Mr"),
                own.service,
                own.service,
            ),
            (
                "ultimate",
                Text("ultimate moment", "終局限界"),
                Text("Ultimate limit", "終局限界 Mu"),
                own.capacity,
                own.ultimate,
            ),
        )
        for kind, label, heading, limit, cited in moments:
            keys = self._section.keys
            yield check_of(
                self.part, kind, label, total, limit, keys, cited.source, topics.RESISTANCE, when, heading=heading
            )

    def _dead_stress(self, dead: Quantity) -> Criterion:
        area, depth, axis, keys = self._section
        stress = quantity_of(
            self.part,
            "dead_stress_mpa",
            "σ_D",
            Text("Steel stress under dead load", "死荷重による鉄筋の引張応力度"),
            topic=topics.STRESSES,
            source=[sources.JRA],
            rules=[formula(f.steel_stress, dead, area, depth, axis)],
        )
        return check_of(
            self.part,
            "dead_stress",
            Text("dead-load stress", "死荷重による引張応力度"),
            stress,
            editions.DEAD_STEEL_LIMIT,
            keys,
            [unchecked.DEAD_STEEL_LIMIT],
            topics.STRESSES,
            self.when & PARTIAL_FACTORS,
            heading=Text("σs, dead", "死荷重 σs"),
        )

    def checks(self) -> Checks:
        own, here = self.resistance, self.part.when & self.when
        results = [
            *self.stresses.results,
            ResultGroup((own.service, own.ultimate, own.compatible), here & ALLOWABLE_STRESS),
            ResultGroup((self._factored, own.limit_1, own.limit_3), here & PARTIAL_FACTORS),
        ]
        criteria = [*self.stresses.criteria, *([self._dead_stress(self.moments.dead)] if self.moments.dead else [])]
        rows = [PartRow(FACTORED_HEADING, self._factored)]
        resisted = [*self._kidas_moments(), *self._limit_states(self._factored, ALWAYS)]
        for loading in self.moments.loadings:
            when = self.when & ALLOWABLE_STRESS & loading.when
            stresses = Stresses(self.part, self._section, loading.total, when, loading)
            results += stresses.results
            criteria += stresses.criteria
            if loading.factored:
                rows.append(PartRow(in_load_case(Text("Factored", "Md"), loading.case), loading.factored))
                resisted += self._limit_states(loading.factored, loading.when, loading.case)
        return Checks(results, [*criteria, *resisted], rows)


def detailing(resistance: Resistance, widest: str | float) -> list[Criterion]:
    """The spacing and the cover of a layer of bars, in a slab of either kind."""
    bars = resistance.section.bars
    cover_keys = ("slab.cover_mm", "slab.centre_cover_mm", f"{bars.table}.depth_mm", "rebar.main.depth_mm")

    def check(
        kind: str,
        label: Text,
        demand: str | float,
        limit: str | float,
        minimum: bool,
        keys: Sequence[str],
        source: Source,
    ) -> Criterion:
        return check_of(
            bars.part, kind, label, demand, limit, keys, source, topics.DETAILING, detailing=True, minimum=minimum
        )

    spacing = [unchecked.BAR_SPACING]
    return [
        check(
            "spacing_min",
            Text("min. spacing", "鉄筋の最小間隔"),
            limits.CLOSEST,
            bars.spacing,
            True,
            bars.keys,
            spacing,
        ),
        check("spacing_max", Text("max. spacing", "鉄筋の最大間隔"), bars.spacing, widest, False, bars.keys, spacing),
        check("cover", Text("min. cover", "かぶり"), LEAST_COVER, resistance.cover, True, cover_keys, [sources.JRA]),
    ]
