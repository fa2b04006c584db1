"""A slab on each S-N curve, and a stepped test as equivalent passes. `fatigue` and `sn` share these."""

from collections.abc import Callable

import numpy as np

from ...engine.declare import (
    Formula,
    Quantities,
    Remark,
    Series,
    Taken,
    Values,
    Wanted,
    When,
    always,
    both,
    chose,
    either,
    formula,
    has,
    negated,
    outside,
    quantity,
    remark,
)
from ...formulas import fatigue as f
from ...formulas.number import Floats, ratio, total
from ...formulas.stepped import PWRI_LOADS, PWRI_PASSES
from ...model.columns import Column
from ...model.results import Rows
from ...model.text import Text
from .. import punching
from ..slab import section

WHEEL = "wheel.load_kn"
NAMES = {
    "abe": Text("Abe", "阿部"),
    "matsui": Text("Matsui", "松井"),
    "pwri": Text("PWRI", "土研"),
    "takeda": Text("Takeda", "竹田"),
}
STRENGTHS = {"abe": "abe_max_kn", "matsui": "matsui_beam_kn", "pwri": "matsui_beam_kn", "takeda": "takeda_kn"}
SOURCES = {"abe": "Abe 5", "matsui": "Abe 2 (wet†)", "pwri": "Abe 4", "takeda": "Takeda 5"}

STEPPED = has("test.steps", "test.programme")
BROKEN = both(has("test.steps"), chose("test.outcome", "failed"))
SLAB = either(either(section.HAS_SECTION, has("traffic")), negated(STEPPED))
"""A record of steps alone gives equivalent passes. Anything else needs the section."""

WET = chose("slab.environment", "wet")
_RC_ONLY = remark("", section.PRESTRESSED, "This curve is for RC slabs.", "RC 床版の S-N 曲線です。")
_DRY_ONLY = remark("", WET, "This curve is for dry slabs.", "乾燥状態の S-N 曲線です。")
INAPPLICABLE: dict[str, tuple[Remark, ...]] = {
    "abe": (_RC_ONLY, _DRY_ONLY),
    "matsui": (_RC_ONLY,),
    "pwri": (_RC_ONLY, _DRY_ONLY),
    "takeda": (),
}


def on_curve(name: str, rule: Callable[[f.Curve, When], Formula]) -> list[Formula]:
    """A rule for each environment that the curve has constants for."""
    return [rule(curve, chose("slab.environment", where)) for (own, where), curve in f.CURVES.items() if own == name]


def curve_of(values: Values, name: str, row: int) -> f.Curve:
    return f.CURVES[name, values.cases.value("slab.environment", row)]


def named(name: str, en: str, ja: str) -> Text:
    return Text(f"{en}, {{}}", f"{ja}({{}})").fill(NAMES[name])


def above_one(name: str, when: When) -> Remark:
    why = Text("", "")
    if name == "matsui":
        why = Text(
            " This curve reaches there because Psx is not the static strength.",
            "Psx は静的耐力ではないため、曲線は 1 を超えて続きます。",
        )
    text = Text(
        "S is above 1 on the {} curve: a wheel is heavier than the strength.{}",
        "{}の曲線で S が 1 を超えています (輪荷重が耐力より大)。{}",
    )
    return Remark("s_above_one", when, text.fill(NAMES[name], why))


def life_on(name: str) -> Quantities:
    rules = on_curve(name, lambda curve, when: formula(curve.life_formula, f"{name}_s", *curve.constants, when=when))
    return quantity(
        f"{name}_life_passes",
        f"N_{name[0].upper()}",
        named(name, "Life", "破壊走行回数"),
        SOURCES[name],
        *rules,
        unless=INAPPLICABLE[name],
        warn=(above_one(name, outside(f"{name}_s", high=1)),),
    )


def ratio_on(name: str, *rules: Formula | Taken) -> Quantities:
    label = named(name, "Load over strength", "S値")
    return quantity(f"{name}_s", f"S_{name[0].upper()}", label, SOURCES[name], *rules, unless=INAPPLICABLE[name])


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
    reference = float(values[WHEEL][row]), float(values["test.exponent"][row])
    return [
        {"load_kn": load, "passes": passes, "equivalent_passes": f.equivalent_step(load, passes, *reference)}
        for load, passes in ([] if pair is None else pair.T.tolist())
    ]


_LOADS, _PASSES = Series("P_i", steps, lambda pair, *_: pair[0]), Series("n_i", steps, lambda pair, *_: pair[1])

QUANTITIES = (
    punching.QUANTITIES
    | quantity(
        "programme_passes",
        "Σn",
        ("Passes of all the steps", "実験走行回数の合計"),
        "Abe table 4 (PWRI programme†)",
        formula(lambda passes: total(lambda n: n, passes), _PASSES),
    )
    | quantity(
        "equivalent_passes",
        "N_eq",
        ("Equivalent passes", "等価走行回数"),
        "Abe 1",
        formula(f.equivalent_passes, _LOADS, _PASSES, WHEEL, "test.exponent"),
    )
    | quantity(
        "measured_s",
        "S_m",
        ("Load over the tested strength", "実験耐力によるS値"),
        "Abe table 6",
        formula(ratio, WHEEL, "test_kn"),
    )
    | quantity(
        "abe_life_to_test",
        "ρ",
        ("Life by Abe over equivalent passes", "阿部式の寿命/等価走行回数"),
        "Abe 6.3",
        formula(ratio, "abe_life_passes", "equivalent_passes"),
    )
)
for _name in NAMES:
    QUANTITIES |= ratio_on(_name, formula(ratio, WHEEL, STRENGTHS[_name])) | life_on(_name)

ON_CURVES = tuple(f"{name}_{what}" for name in NAMES for what in ("s", "life_passes"))
RESULTS = (
    Wanted(("programme_passes", "equivalent_passes"), STEPPED),
    Wanted(("measured_s",), has("test.max_load_kn")),
    Wanted(ON_CURVES, SLAB),
    Wanted(("abe_life_to_test",), both(SLAB, BROKEN)),
)
NEEDS = (Wanted(section.NEEDED, SLAB),)
LABORATORY = remark(
    "laboratory_curves",
    always,
    "These are laboratory curves, tested to about 3×10^8 equivalent passes. Longer lives are extrapolated.",
    "S-N 曲線は室内実験 (等価走行回数 約 3×10^8 回まで) によるもので、それより長い寿命は外挿です。",
)
