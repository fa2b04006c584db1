"""A wheel-running test as equivalent passes of one steady load. `fatigue` and `sn` share these."""

from collections.abc import Callable

import numpy as np

from ...engine.conditions import Values, has, lacks
from ...engine.declare import Quantity, ResultGroup, alias
from ...engine.remarks import remark
from ...engine.rules import Series, formula, lookup, reading, same
from ...formulas import fatigue as f
from ...formulas.number import Floats, product
from ...formulas.stepped import PWRI_LOADS, PWRI_PASSES
from ...model.columns import Column
from ...model.outcomes import Rows
from ...model.text import Text
from .. import sources, topics
from ..specimens import STEPPED, TEST_AMPLITUDE, VIBRATED, WHEEL_TESTED
from ..unchecked import materials as unchecked

WHEEL = "wheel.load_kn"
EXPONENT = alias("exponent", same("--slope", has("--slope") & lacks("test.exponent")), same("test.exponent"))
"""A slope that is fixed for a fit also converts the stepped tests, or they would not stand on that slope."""


def steps(values: Values) -> Column:
    """Return each case's loads and passes, whether they are listed or given by the name of a programme."""
    listed, programme = values.cases.column("test.steps"), values.cases.column("test.programme")
    pairs = [np.array([(step["load_kn"], step["passes"]) for step in found]).T for found in listed.values or ()]
    pwri = np.array([PWRI_LOADS, [PWRI_PASSES] * len(PWRI_LOADS)], float)
    return listed._replace(values=pairs).under(Column(programme.given, np.where(programme.known, 0, -1), [pwri]))


def of_steps(get: Callable[[Floats, Floats], float]) -> Callable[[Values], Floats]:
    """Turn a function of one test's loads and passes into a lookup over all cases."""
    return lambda values: values.once(steps).map(lambda pair: get(*pair))


def step_table(values: Values, row: int) -> Rows:
    """List one case's steps, each with its equivalent passes."""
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
    topic=topics.TESTED_LIFE,
    rules=[
        formula(f.all_passes, _PASSES, when=has("test.programme"), source=[unchecked.PWRI_PROGRAMME]),
        formula(f.all_passes, _PASSES),
    ],
    worse="less",
)
EQUIVALENT_PASSES = Quantity(
    id="equivalent_passes",
    symbol="N_eq",
    label=Text("Equivalent passes", "等価走行回数"),
    source=[sources.ABE.equation("1")],
    topic=topics.TESTED_LIFE,
    rules=[formula(f.equivalent_passes, _LOADS, _PASSES, WHEEL, EXPONENT)],
    worse="less",
)
VIBRATION_FACTOR = Quantity(
    id="vibration_factor",
    symbol="k_v",
    label=Text("Damage of the vibrating wheel over a steady one's", "振動荷重による損傷の倍率"),
    source=[sources.OWN, sources.ABE.equation("1")],
    rules=[
        lookup(
            lambda values: f.vibration_factor(values[TEST_AMPLITUDE], values[EXPONENT]),
            TEST_AMPLITUDE,
            EXPONENT,
            how=Text("the mean over θ of (1 + Kv/100·sin θ)^m", "(1 + Kv/100·sin θ)^m の 1 周期の平均"),
        )
    ],
)
STEADY_PASSES = Quantity(
    id="steady_equivalent_passes",
    symbol="N_s",
    label=Text("Equivalent passes of a steady wheel", "一定荷重に換算した等価走行回数"),
    source=[sources.OWN],
    topic=topics.TESTED_LIFE,
    rules=[formula(product, VIBRATION_FACTOR, EQUIVALENT_PASSES)],
    worse="less",
)
PASSES_ON_CURVE = alias("passes_on_curve", same(STEADY_PASSES, VIBRATED), same(EQUIVALENT_PASSES))
"""What a test is compared with an S-N curve by, as the curves are for a steady wheel."""

RESULTS = (
    ResultGroup((PROGRAMME_PASSES, EQUIVALENT_PASSES), STEPPED),
    ResultGroup((VIBRATION_FACTOR, STEADY_PASSES), STEPPED & VIBRATED),
)
TAKEN_AS_STEADY = remark(
    "vibration_ignored",
    WHEEL_TESTED & has("impact") & ~VIBRATED,
    'The steps are taken as steady loads. A vibrating wheel counts only with basis = "measured" and '
    "impact.amplitude_percent.",
    '載荷段階は一定荷重として扱った。振動荷重を考慮するには basis = "measured" と '
    "impact.amplitude_percent が必要である。",
)
VIBRATION_NOTE = remark(
    "vibrating_wheel",
    STEPPED & VIBRATED,
    "The loads of the steps are the vibrating wheel's means. Against a curve, the equivalent passes count "
    "vibration_factor times, which is slabcheck's own rule.",
    "載荷段階の荷重は振動荷重の平均値とした。S-N 曲線との比較では、等価走行回数に vibration_factor を乗じる "
    "(本プログラム独自の扱い)。",
)
