"""A slab on each S-N curve. `fatigue` and `sn` share these."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...engine.conditions import ALWAYS, Condition, Values, above, has
from ...engine.declare import Quantity, ResultGroup
from ...engine.remarks import Remark, remark
from ...engine.rules import FormulaRule, Rule, formula
from ...engine.sources import Reference, Source
from ...formulas import fatigue as f
from ...formulas.number import ratio
from ...model.text import Text
from .. import sources, topics
from ..materials import TEST_STRENGTH, TESTED
from ..punching import abe, beam
from ..slab import section
from ..slab.geometry import HAS_SECTION, PRESTRESSED, WET
from ..slab.small_slab import FULL_SIZE_WHEEL
from ..specimens import FAILED_IN_STEPS, STEPPED
from ..unchecked import materials as unchecked
from . import passes
from .passes import PASSES_ON_CURVE, WHEEL

ON_A_SLAB = HAS_SECTION | has("traffic") | ~STEPPED
"""A record of steps alone gives equivalent passes. Anything else needs the section."""

_RC_ONLY = remark("", PRESTRESSED, "This curve is for RC slabs.", "RC 床版の S-N 曲線である。")
_DRY_ONLY = remark("", WET, "This curve is for dry slabs.", "乾燥状態の S-N 曲線である。")
_ABOVE_ONE = Text(
    "S is above 1 on the {} curve: a wheel is heavier than the strength.{}",
    "{}の曲線で S が 1 を超えている (輪荷重が耐力より大)。{}",
)


class Method(NamedTuple):
    """An S-N curve, with the strength that its S is taken over."""

    name: str
    author: Text
    strength: Quantity
    source: Source
    unless: tuple[Remark, ...]
    why_above_one: Text = Text("", "")
    wet_source: Source = ()
    """What the wet curve rests on, beyond `source`."""
    backwards: Sequence[Remark] = ()
    """Warnings for the cases in which a change that should help lowers its strength."""

    @property
    def x(self) -> str:
        """The subscript of its symbols."""
        return self.name[0].upper()

    @property
    def for_prestress(self) -> bool:
        return _RC_ONLY not in self.unless

    def label(self, en: str, ja: str) -> Text:
        return Text(f"{en}, {{}}", f"{ja}({{}})").fill(self.author)

    def rules(self, rule: Callable[[f.Curve, Condition], FormulaRule], *before: Reference) -> list[FormulaRule]:
        """Make a rule for each environment that the curve has constants for. `before` is cited before the curve."""
        rules = []
        for (name, environment), curve in f.CURVES.items():
            if name == self.name:
                when, more = (WET, self.wet_source) if environment == "wet" else (~WET, ())
                rules.append(rule(curve, when)._replace(source=[*before, *self.source, *more]))
        return rules

    def curve(self, values: Values, row: int) -> f.Curve:
        return f.CURVES[self.name, "wet" if WET(values)[row] else "dry"]

    def above_one(self, when: Condition) -> Remark:
        return Remark("s_above_one", when, _ABOVE_ONE.fill(self.author, self.why_above_one))


ABE = Method("abe", Text("Abe", "阿部"), abe.ABE_MAX, [sources.ABE.equation("5")], (_RC_ONLY, _DRY_ONLY))
MATSUI = Method(
    "matsui",
    Text("Matsui", "松井"),
    beam.MATSUI_BEAM,
    [sources.ABE.equation("2")],
    (_RC_ONLY,),
    Text(
        " This curve reaches there because Psx is not the static strength.",
        "Psx は静的耐力ではないため、曲線は 1 を超えて続く。",
    ),
    wet_source=[unchecked.MATSUI_WET],
)
PWRI = Method("pwri", Text("PWRI", "土研"), beam.MATSUI_BEAM, [sources.ABE.equation("4")], (_RC_ONLY, _DRY_ONLY))
TAKEDA = Method(
    "takeda", Text("Takeda", "竹田"), beam.TAKEDA, [sources.TAKEDA.equation("5")], (), backwards=beam.TAKEDA_BACKWARDS
)
METHODS = (ABE, MATSUI, PWRI, TAKEDA)


class Point(NamedTuple):
    """A place on a curve."""

    s: Quantity
    life: Quantity


def point_on(method: Method, rules: Sequence[Rule]) -> Point:
    """Declare a slab's S on a curve, which `rules` give, and its life there."""
    s = Quantity(
        id=f"{method.name}_s",
        symbol=f"S_{method.x}",
        label=method.label("Load over strength", "S値"),
        source=method.source,
        rules=rules,
        unless=method.unless,
    )
    life = Quantity(
        id=f"{method.name}_life_passes",
        symbol=f"N_{method.x}",
        label=method.label("Life", "破壊走行回数"),
        source=method.source,
        rules=method.rules(lambda curve, when: formula(curve.life_formula, s, *curve.constants, when=when)),
        unless=method.unless,
        warnings=[method.above_one(above(s, 1))],
        worse="less",
    )
    return Point(s, life)


POINTS = {method.name: point_on(method, [formula(ratio, WHEEL, method.strength)]) for method in METHODS}


MEASURED_S = Quantity(
    id="measured_s",
    symbol="S_m",
    label=Text("Load over the tested strength", "実験耐力によるS値"),
    source=[sources.ABE.table(6)],
    rules=[formula(ratio, WHEEL, TEST_STRENGTH)],
)
ABE_LIFE_TO_TEST = Quantity(
    id="abe_life_to_test",
    symbol="ρ",
    label=Text("Life by Abe over equivalent passes", "阿部式の寿命/等価走行回数"),
    source=[sources.ABE.section("6.3")],
    topic=topics.RATIO_TO_TEST,
    rules=[formula(ratio, POINTS[ABE.name].life, PASSES_ON_CURVE)],
)

RESULTS = (
    *passes.RESULTS,
    ResultGroup((MEASURED_S,), TESTED),
    ResultGroup([quantity for point in POINTS.values() for quantity in point], ON_A_SLAB),
    ResultGroup((ABE_LIFE_TO_TEST,), ON_A_SLAB & FAILED_IN_STEPS),
)
NEEDS = (ResultGroup(section.NEEDED, ON_A_SLAB),)
WARNINGS = (FULL_SIZE_WHEEL.only(HAS_SECTION), passes.TAKEN_AS_STEADY)
LABORATORY = remark(
    "laboratory_curves",
    ALWAYS,
    "These are laboratory curves, tested to about 3×10^8 equivalent passes. Longer lives are extrapolated.",
    "S-N 曲線は室内実験 (等価走行回数 約 3×10^8 回まで) によるもので、それより長い寿命は外挿である。",
)
