"""When a stepped test breaks a slab, by the loss of strength."""

import numpy as np

from ...engine.conditions import Condition, Values, above
from ...engine.declare import Quantity
from ...engine.remarks import remark
from ...engine.rules import FormulaRule, LookupRule, formula, lookup, same
from ...formulas.fatigue import CURVES, Curve
from ...formulas.number import Floats, Num, named, ratio
from ...formulas.stepped import run_steps, strength_kept
from ...model.outcomes import Rows
from ...model.text import Text
from .. import sources, topics
from ..slab.geometry import WET
from ..specimens import RUN_OUT, TEST_AMPLITUDE, VIBRATED
from .curves import TAKEDA
from .passes import PROGRAMME_PASSES, STEP_KEYS, of_steps, steps

_BY_STEPS = Text("from the table of steps", "載荷段階の表による")


def _failing_step(values: Values) -> Floats:
    """Find the step in which each slab fails: its load, the passes before it, and the strength at its start."""
    capacity, found = values[TAKEDA.strength], np.full((3, values.cases.size), np.nan)
    for environment, when in (("dry", ~WET), ("wet", WET)):
        cases = when(values) & ~np.isnan(capacity)
        for pair, rows in values.once(steps).groups(cases):
            history = run_steps(CURVES["takeda", environment], capacity[rows], *pair)
            at = history.failing
            found[:, rows] = history.loads[at], history.starts[at], history.strength[at, np.arange(len(rows))]
    return found


def _of_failing_step(position: int) -> LookupRule:
    return lookup(lambda values: values.once(_failing_step)[position], TAKEDA.strength, how=_BY_STEPS, reads=STEP_KEYS)


def _failure(curve: Curve, when: Condition) -> FormulaRule:
    def passes(start: Num, load: Num, strength: Num, *constants: Num) -> Num:
        return start + curve.life_formula(named("S", load / strength), *constants)

    return formula(passes, STEPPED_START_PASSES, STEPPED_FAILURE_LOAD, STEPPED_STRENGTH, *curve.constants, when=when)


def history_table(values: Values, row: int) -> Rows:
    """List one case's steps up to failure. The last has the passes that the slab lasts in it."""
    pair, capacity = values.once(steps).value(row), values[TAKEDA.strength][row : row + 1]
    if pair is None or np.isnan(capacity[0]):
        return []
    history = run_steps(TAKEDA.curve(values, row), capacity, *pair)
    rows: Rows = []
    for step in range(history.failing[0] + 1):
        strength, S, life = (float(column[step, 0]) for column in (history.strength, history.ratio, history.life))
        passes = life if step == history.failing[0] else float(history.passes[step])
        left = strength * min(float(strength_kept(S, passes, life)), 1)
        rows.append(
            {
                "load_kn": float(history.loads[step]),
                "start_passes": float(history.starts[step]),
                "passes": passes,
                "strength_kn": strength,
                "s": S,
                "life_passes": life,
                "remaining_strength_kn": left,
            }
        )
    return rows


STEPPED_FAILURE_LOAD = Quantity(
    id="stepped_failure_load_kn",
    symbol="P_f",
    label=Text("Load at the calculated failure", "計算破壊荷重"),
    source=[sources.TAKEDA.section("3.1")],
    rules=[_of_failing_step(0)],
    worse="less",
)
STEPPED_START_PASSES = Quantity(
    id="stepped_start_passes",
    symbol="N_0",
    label=Text("Passes before that step", "その段階までの走行回数"),
    source=[sources.TAKEDA.section("3.1")],
    rules=[_of_failing_step(1)],
    worse="less",
)
STEPPED_STRENGTH = Quantity(
    id="stepped_strength_kn",
    symbol="V_f",
    label=Text("Strength at the start of that step", "その段階の初期耐力"),
    source=[sources.TAKEDA.section("3.1")],
    rules=[_of_failing_step(2)],
    worse="less",
)
STEPPED_FAILURE_PASSES = Quantity(
    id="stepped_failure_passes",
    symbol="N_f",
    label=Text("Passes to the calculated failure", "計算破壊走行回数"),
    source=[sources.TAKEDA.section("3.1")],
    rules=[rule._replace(source=None) for rule in TAKEDA.rules(_failure)],
    warnings=[
        remark(
            "outlives_programme",
            ~RUN_OUT & above("stepped_failure_passes", PROGRAMME_PASSES),
            "By calculation the slab outlives the {:,.0f} passes of the steps. The last step is run on until failure.",
            "計算上は載荷段階の全 {:,.0f} 回で破壊しない。最終段階を破壊まで続けた回数を示す。",
            PROGRAMME_PASSES,
        ),
        remark(
            "vibration_ignored",
            VIBRATED & above(TEST_AMPLITUDE, 0),
            "Takeda's loss of strength is for a steady wheel. Under a vibrating one, its failure comes too late.",
            "竹田式の耐力低下は一定荷重に対するもので、振動荷重では計算破壊回数が過大となる。",
        ),
    ],
    worse="less",
)
OBSERVED_FAILURE_PASSES = Quantity(
    id="observed_failure_passes",
    symbol="N_t",
    label=Text("Passes to the observed failure", "実験破壊走行回数"),
    rules=[same(PROGRAMME_PASSES)],
    worse="less",
)
OBSERVED_FAILURE_LOAD = Quantity(
    id="observed_failure_load_kn",
    symbol="P_t",
    label=Text("Load at the observed failure", "実験破壊荷重"),
    rules=[lookup(of_steps(lambda loads, _: loads[-1]), how=Text("the last step", "最終段階の荷重"), reads=STEP_KEYS)],
    worse="less",
)
STEPPED_TO_TEST = Quantity(
    id="stepped_to_test",
    symbol="ρ",
    label=Text("Calculated over observed passes", "計算/実験の破壊走行回数"),
    source=[sources.TAKEDA.section("3.2")],
    topic=topics.RATIO_TO_TEST,
    rules=[formula(ratio, STEPPED_FAILURE_PASSES, OBSERVED_FAILURE_PASSES)],
)
CALCULATED = (STEPPED_FAILURE_LOAD, STEPPED_START_PASSES, STEPPED_STRENGTH, STEPPED_FAILURE_PASSES, STEPPED_TO_TEST)
"""The values that rest on the table of steps."""
