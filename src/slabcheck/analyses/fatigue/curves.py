"""A slab on each S-N curve, and a stepped test as equivalent passes. `fatigue` and `sn` share these."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...engine.conditions import ALWAYS, Condition, Values, above, chose, has, lacks
from ...engine.declare import Quantity, ResultGroup, alias
from ...engine.remarks import Remark, remark
from ...engine.rules import FormulaRule, Rule, Series, formula, reading, same
from ...engine.sources import Reference, Source
from ...formulas import fatigue as f
from ...formulas.number import Floats, ratio
from ...formulas.stepped import PWRI_LOADS, PWRI_PASSES
from ...model.columns import Column
from ...model.results import Rows
from ...model.text import Text
from .. import sources
from ..materials import TEST_STRENGTH, TESTED
from ..punching import abe, beam
from ..slab import section
from ..slab.geometry import HAS_SECTION, PRESTRESSED, WET
from ..unchecked import materials as unchecked

WHEEL = "wheel.load_kn"
EXPONENT = alias("exponent", same("--slope", has("--slope") & lacks("test.exponent")), same("test.exponent"))
"""A slope that is fixed for a fit also converts the stepped tests, or they would not stand on that slope."""

STEPPED = has("test.steps", "test.programme")
BROKEN = has("test.steps") & chose("test.outcome", "failed")
RUN_OUT = has("test.steps") & chose("test.outcome", "unbroken")
ON_A_SLAB = HAS_SECTION | has("traffic") | ~STEPPED
"""A record of steps alone gives equivalent passes. Anything else needs the section."""

_RC_ONLY = remark("", PRESTRESSED, "This curve is for RC slabs.", "RC 床版の S-N 曲線です。")
_DRY_ONLY = remark("", WET, "This curve is for dry slabs.", "乾燥状態の S-N 曲線です。")
_ABOVE_ONE = Text(
    "S is above 1 on the {} curve: a wheel is heavier than the strength.{}",
    "{}の曲線で S が 1 を超えています (輪荷重が耐力より大)。{}",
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
    """Where its strength runs backwards."""

    @property
    def x(self) -> str:
        """The subscript of its symbols."""
        return self.name[0].upper()

    def label(self, en: str, ja: str) -> Text:
        return Text(f"{en}, {{}}", f"{ja}({{}})").fill(self.author)

    def rules(self, rule: Callable[[f.Curve, Condition], FormulaRule], *before: Reference) -> list[FormulaRule]:
        """A rule for each environment that the curve has constants for. `before` is cited before the curve."""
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
        "Psx は静的耐力ではないため、曲線は 1 を超えて続きます。",
    ),
    wet_source=[unchecked.MATSUI_WET],
)
PWRI = Method("pwri", Text("PWRI", "土研"), beam.MATSUI_BEAM, [sources.ABE.equation("4")], (_RC_ONLY, _DRY_ONLY))
TAKEDA = Method(
    "takeda", Text("Takeda", "竹田"), beam.TAKEDA, [sources.TAKEDA.equation("5")], (), backwards=beam.TAKEDA_BACKWARDS
)
METHODS = (ABE, MATSUI, PWRI, TAKEDA)
NAMES = {method.name: method.author for method in METHODS}


class Point(NamedTuple):
    """A place on a curve."""

    s: Quantity
    life: Quantity


def point_on(method: Method, rules: Sequence[Rule]) -> Point:
    """`rules` give its S."""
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
    )
    return Point(s, life)


POINTS = {method.name: point_on(method, [formula(ratio, WHEEL, method.strength)]) for method in METHODS}


def steps(values: Values) -> Column:
    """Each case's loads and passes, whether listed or by the name of a programme."""
    listed, programme = values.cases.column("test.steps"), values.cases.column("test.programme")
    pairs = [np.array([(step["load_kn"], step["passes"]) for step in found]).T for found in listed.values or ()]
    pwri = np.array([PWRI_LOADS, [PWRI_PASSES] * len(PWRI_LOADS)], float)
    return listed._replace(values=pairs).under(Column(programme.given, np.where(programme.known, 0, -1), [pwri]))


def of_steps(get: Callable[[Floats, Floats], float]) -> Callable[[Values], Floats]:
    return lambda values: values.once(steps).map(lambda pair: get(*pair))


def step_table(values: Values, row: int) -> Rows:
    pair = values.once(steps).value(row)
    reference = float(values[WHEEL][row]), float(values[EXPONENT][row])
    return [
        {"load_kn": load, "passes": passes, "equivalent_passes": f.equivalent_step(load, passes, *reference)}
        for load, passes in ([] if pair is None else pair.T.tolist())
    ]


STEP_KEYS = reading("test.steps", "test.programme")
_LOADS = Series("P_i", steps, lambda pair, *_: pair[0], STEP_KEYS)
_PASSES = Series("n_i", steps, lambda pair, *_: pair[1], STEP_KEYS)

PROGRAMME_PASSES = Quantity(
    id="programme_passes",
    symbol="Σn",
    label=Text("Passes of all the steps", "実験走行回数の合計"),
    source=[sources.ABE.table(4)],
    rules=[
        formula(f.all_passes, _PASSES, when=has("test.programme"), source=[unchecked.PWRI_PROGRAMME]),
        formula(f.all_passes, _PASSES),
    ],
)
EQUIVALENT_PASSES = Quantity(
    id="equivalent_passes",
    symbol="N_eq",
    label=Text("Equivalent passes", "等価走行回数"),
    source=[sources.ABE.equation("1")],
    rules=[formula(f.equivalent_passes, _LOADS, _PASSES, WHEEL, EXPONENT)],
)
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
    rules=[formula(ratio, POINTS["abe"].life, EQUIVALENT_PASSES)],
)

RESULTS = (
    ResultGroup((PROGRAMME_PASSES, EQUIVALENT_PASSES), STEPPED),
    ResultGroup((MEASURED_S,), TESTED),
    ResultGroup([quantity for point in POINTS.values() for quantity in point], ON_A_SLAB),
    ResultGroup((ABE_LIFE_TO_TEST,), ON_A_SLAB & BROKEN),
)
NEEDS = (ResultGroup(section.NEEDED, ON_A_SLAB),)
LABORATORY = remark(
    "laboratory_curves",
    ALWAYS,
    "These are laboratory curves, tested to about 3×10^8 equivalent passes. Longer lives are extrapolated.",
    "S-N 曲線は室内実験 (等価走行回数 約 3×10^8 回まで) によるもので、それより長い寿命は外挿です。",
)
