"""The parts of a slab that are checked in bending: each one's stresses and checks."""

from ...engine.conditions import ALWAYS, When
from ...engine.declare import Criterion, Quantity, Wanted, formula
from ...formulas import bending as f
from ...model.text import Text
from ..slab import section
from ..slab.geometry import CONTINUOUS
from . import limits, moments
from .resistance import Resistance


class Part:
    """A section under its design moment, `total`, in the cases that have such a part."""

    def __init__(self, title: Text, resistance: Resistance, total: Quantity, when: When = ALWAYS) -> None:
        self.title, self.resistance, self.total, self.when = title, resistance, total, when
        self.section, self.bars = resistance.section, resistance.section.bars
        self.name, x, label = self.bars.name, self.bars.x, self.bars.label
        self.steel_stress = Quantity(
            id=f"{self.name}_steel_stress_mpa",
            symbol=f"σ_s{x}",
            label=label("Steel stress", "鉄筋応力度"),
            source="Kida table 1",
            rules=[formula(f.steel_stress, total, self.bars.area, self.section.depth, resistance.axis)],
        )
        self.concrete_stress = Quantity(
            id=f"{self.name}_concrete_stress_mpa",
            symbol=f"σ_c{x}",
            label=label("Concrete stress", "コンクリート応力度"),
            source="Kida 3.2",
            rules=[formula(f.concrete_stress, total, self.section.depth, resistance.axis)],
        )

    def results(self) -> Wanted:
        own = self.resistance
        return Wanted(
            (self.total, self.steel_stress, self.concrete_stress, own.service, own.ultimate, own.compatible), self.when
        )

    def _check(self, id: str, en: str, ja: str, demand: str | float, limit: str | float, source: str) -> Criterion:
        label = Text("{}: {}", "{}・{}").fill(self.title, Text(en, ja))
        return Criterion(f"{self.name}_{id}", label, demand, limit, self.bars.path, source, self.when)

    def criteria(self) -> list[Criterion]:
        check, own, spacing = self._check, self.resistance, self.bars.spacing
        widest = limits.WIDEST if self.section is section.DISTRIBUTION else limits.WIDEST_SPACING
        return [
            check("steel_stress", "steel stress", "鉄筋応力度", self.steel_stress, limits.STEEL_LIMIT, "Kida 3.2"),
            check(
                "concrete_stress",
                "concrete stress",
                "コンクリート応力度",
                self.concrete_stress,
                limits.CONCRETE_LIMIT,
                "Kida 3.2",
            ),
            check("service", "service moment", "使用限界", self.total, own.service, "Kida 5, 6"),
            check("ultimate", "ultimate moment", "終局限界", self.total, own.capacity, "Kida 8"),
            check("spacing_min", "min. spacing", "最小間隔", limits.CLOSEST, spacing, "JRA†")._replace(
                detailing=True, minimum=True
            ),
            check("spacing_max", "max. spacing", "最大間隔", spacing, widest, "JRA†")._replace(detailing=True),
            check("cover", "min. cover", "最小かぶり", limits.LEAST_COVER, own.cover, "JRA†")._replace(
                key="slab.cover_mm", detailing=True, minimum=True
            ),
        ]


MAIN = Part(Text("Main", "主鉄筋"), Resistance(section.MAIN), moments.MAIN_TOTAL)
DISTRIBUTION = Part(Text("Distribution", "配力筋"), Resistance(section.DISTRIBUTION), moments.DISTRIBUTION_LIVE)
SUPPORT = Part(Text("Support", "支点"), Resistance(section.SUPPORT), moments.SUPPORT_TOTAL, CONTINUOUS)
PARTS = {part.name: part for part in (MAIN, DISTRIBUTION, SUPPORT)}
