"""The parts of a slab that are checked in bending: each one's stresses and checks."""

from collections.abc import Iterator

from ...engine.conditions import ALWAYS, Condition
from ...engine.declare import Criterion, Quantity, ResultGroup, formula
from ...formulas import bending as f
from ...formulas.number import added
from ...model.text import Text
from ..slab import section
from ..slab.geometry import CONTINUOUS, DECK
from ..slab.section_warnings import LEAST_COVER
from . import editions, limits, moments, overhang
from .editions import ALLOWABLE_STRESS, PARTIAL_FACTORS
from .resistance import Resistance


class Stresses:
    """A section's stresses under one moment, held to their limits, in the cases that have such a part."""

    def __init__(
        self,
        name: str,
        x: str,
        title: Text,
        resistance: Resistance,
        total: Quantity,
        when: Condition = ALWAYS,
        steel_limit: Quantity = editions.STEEL_LIMIT,
        concrete_limit: Quantity = limits.CONCRETE_LIMIT,
    ) -> None:
        self.name, self.x, self.title, self.resistance, self.total, self.when = name, x, title, resistance, total, when
        self.section, self.bars = resistance.section, resistance.section.bars
        # A wheel sags even a cantilever along the traffic. Only the depth of those bars follows the top main bars.
        self.hogging = ~ALWAYS if self.section is section.DISTRIBUTION else self.section.hogging
        self._limits = steel_limit, concrete_limit
        self.steel_stress = Quantity(
            id=f"{name}_steel_stress_mpa",
            symbol=f"σ_s{x}",
            label=self._label("Steel stress", "鉄筋の引張応力度"),
            source="JRA, Kida table 1",
            rules=[formula(f.steel_stress, total, self.bars.area, self.section.depth, resistance.axis)],
        )
        self.concrete_stress = Quantity(
            id=f"{name}_concrete_stress_mpa",
            symbol=f"σ_c{x}",
            label=self._label("Concrete stress", "コンクリートの曲げ圧縮応力度"),
            source="JRA, Kida 3.2",
            rules=[formula(f.concrete_stress, total, self.section.depth, resistance.axis)],
        )

    def _label(self, en: str, ja: str) -> Text:
        return Text("{0}, {1}", "{0} ({1})").fill(Text(en, ja), Text(self.title.en.lower(), self.title.ja))

    def _check(
        self, id: str, label: Text, demand: str | float, limit: str | float, source: str, when: Condition = ALWAYS
    ) -> Criterion:
        label = Text("{}: {}", "{} {}").fill(self.title, label)
        return Criterion(f"{self.name}_{id}", label, demand, limit, self.bars.path, source, self.when & when)

    def results(self) -> Iterator[ResultGroup]:
        yield ResultGroup((self.total, self.steel_stress, self.concrete_stress), self.when)

    def criteria(self) -> Iterator[Criterion]:
        steel, concrete = self._limits
        yield self._check("steel_stress", Text("steel stress", "鉄筋の引張応力度"), self.steel_stress, steel, "JRA†")
        label = Text("concrete stress", "コンクリートの曲げ圧縮応力度")
        yield self._check("concrete_stress", label, self.concrete_stress, concrete, "JRA†")


class Part(Stresses):
    """A layer of bars, with its limit states by either edition and its detailing."""

    def __init__(
        self,
        title: Text,
        own: section.Section,
        total: Quantity,
        live: Quantity,
        dead: Quantity | None = None,
        collision: Quantity | None = None,
        when: Condition = ALWAYS,
    ) -> None:
        super().__init__(own.name, own.bars.x, title, Resistance(own), total, when)
        self.dead, self.live, self.collision = dead, live, collision
        dead_term = (editions.DEAD_FACTOR, dead) if dead else (0, 0)
        self.factored = Quantity(
            id=f"{self.name}_factored_knm",
            symbol=f"M_d{self.x}",
            label=self._label("Factored moment", "荷重係数を考慮した曲げモーメント"),
            source="JRA 2017†",
            rules=[formula(f.factored_moment, *dead_term, editions.LIVE_FACTOR, live, collision or 0)],
        )
        self.dead_stress = (
            None
            if dead is None
            else Quantity(
                id=f"{self.name}_dead_stress_mpa",
                symbol=f"σ_D{self.x}",
                label=self._label("Steel stress under dead load", "死荷重による鉄筋の引張応力度"),
                source="JRA 2017†",
                rules=[formula(f.steel_stress, dead, self.bars.area, own.depth, self.resistance.axis)],
            )
        )

    def results(self) -> Iterator[ResultGroup]:
        own = self.resistance
        yield from super().results()
        yield ResultGroup((own.service, own.ultimate, own.compatible), self.when & ALLOWABLE_STRESS)
        yield ResultGroup((self.factored, own.limit_1, own.limit_3), self.when & PARTIAL_FACTORS)
        yield ResultGroup([self.collision] if self.collision else [], self.when)

    def _limit_states(self) -> Iterator[Criterion]:
        check, own, old, new = self._check, self.resistance, ALLOWABLE_STRESS, PARTIAL_FACTORS
        yield check("service", Text("service moment", "使用限界"), self.total, own.service, "Kida 5, 6", old)
        yield check("ultimate", Text("ultimate moment", "終局限界"), self.total, own.capacity, "Kida 8", old)
        if self.dead_stress:
            label = Text("dead-load stress", "死荷重による引張応力度")
            yield check("dead_stress", label, self.dead_stress, editions.DEAD_STEEL_LIMIT, "JRA 2017†", new)
        yield check("limit1", Text("limit state 1", "限界状態1"), self.factored, own.limit_1, "JRA 2017†", new)
        yield check("limit3", Text("limit state 3", "限界状態3"), self.factored, own.limit_3, "JRA 2017†", new)

    def _detailing(self) -> Iterator[Criterion]:
        check, spacing = self._check, self.bars.spacing
        widest = limits.WIDEST if self.section is section.DISTRIBUTION else limits.WIDEST_SPACING
        closest = check("spacing_min", Text("min. spacing", "鉄筋の最小間隔"), limits.CLOSEST, spacing, "JRA†")
        cover = check("cover", Text("min. cover", "かぶり"), LEAST_COVER, self.resistance.cover, "JRA†")
        yield closest._replace(minimum=True)
        yield check("spacing_max", Text("max. spacing", "鉄筋の最大間隔"), spacing, widest, "JRA†")
        yield cover._replace(key="slab.cover_mm", minimum=True)

    def criteria(self) -> Iterator[Criterion]:
        yield from super().criteria()
        yield from self._limit_states()
        yield from (criterion._replace(detailing=True) for criterion in self._detailing())


MAIN = Part(Text("Main", "主鉄筋方向"), section.MAIN, moments.MAIN_TOTAL, moments.MAIN_LIVE, moments.DEAD)
DISTRIBUTION = Part(
    Text("Distribution", "配力鉄筋方向"), section.DISTRIBUTION, moments.DISTRIBUTION_LIVE, moments.DISTRIBUTION_LIVE
)
SUPPORT = Part(
    Text("Support", "支点部"),
    section.SUPPORT,
    moments.SUPPORT_TOTAL,
    moments.SUPPORT_LIVE,
    moments.SUPPORT_DEAD,
    when=CONTINUOUS,
)
OVERHANG = Part(
    Text("Overhang", "張出し部"),
    overhang.SECTION,
    overhang.TOTAL,
    overhang.LIVE,
    overhang.DEAD,
    overhang.COLLISION,
    DECK,
)
TIP = Stresses("tip", "t", Text("Tip", "張出し先端部"), DISTRIBUTION.resistance, overhang.TIP_LIVE, DECK)

_WITH_COLLISION = Quantity(
    id="overhang_collision_total_knm",
    symbol="M_oc",
    label=Text("Design moment of the overhang in a collision", "張出し部の設計曲げモーメント (衝突時)"),
    source="JRA 2012†",
    rules=[formula(added, overhang.TOTAL, overhang.COLLISION)],
)
COLLISION = Stresses(
    "overhang_collision",
    "oc",
    Text("Collision", "張出し部 衝突時"),
    OVERHANG.resistance,
    _WITH_COLLISION,
    DECK & ALLOWABLE_STRESS & overhang.COLLIDES,
    limits.COLLISION_STEEL_LIMIT,
    limits.COLLISION_CONCRETE_LIMIT,
)

LAYERED = {part.name: part for part in (MAIN, DISTRIBUTION, SUPPORT, OVERHANG)}
"""The parts that have bars of their own."""
PARTS: dict[str, Stresses] = {**LAYERED, "tip": TIP}
"""The sections of a deck, as a designer lists them. `COLLISION` is a second load case of the overhang."""
