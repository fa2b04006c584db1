"""When a stepped test breaks a slab, by the loss of strength."""

import numpy as np

from ...engine.declare import Formula, Quantities, Values, When, formula, quantity, remark, same, taken
from ...formulas.fatigue import CURVES, Curve
from ...formulas.number import Floats, Num, named, ratio
from ...formulas.stepped import run_steps, strength_kept
from ...model.results import Rows
from ...model.text import Text
from .curves import curve_of, of_steps, on_curve, steps

_STRENGTH, _LOAD, _START = "stepped_strength_kn", "stepped_failure_load_kn", "stepped_start_passes"
_BY_STEPS = Text("from the table of steps", "載荷段階の表による")


def _failing_step(values: Values) -> Floats:
    """Its load, the passes before it, and the strength at its start."""
    capacity, found = values["takeda_kn"], np.full((3, values.cases.size), np.nan)
    for environment in ("dry", "wet"):
        cases = values.cases.chose("slab.environment", environment) & ~np.isnan(capacity)
        for pair, rows in values.once(steps).groups(cases):
            history = run_steps(CURVES["takeda", environment], capacity[rows], *pair)
            at = history.failing
            found[:, rows] = history.loads[at], history.starts[at], history.strength[at, np.arange(len(rows))]
    return found


def _read(id: str, symbol: str, label: tuple[str, str], position: int) -> Quantities:
    rule = taken(lambda v: v.once(_failing_step)[position], "takeda_kn", how=_BY_STEPS)
    return quantity(id, symbol, label, "Takeda 3.1", rule)


def _failure(curve: Curve, when: When) -> Formula:
    def passes(start: Num, load: Num, strength: Num, *constants: Num) -> Num:
        return start + curve.life_formula(named("S", load / strength), *constants)

    return formula(passes, _START, _LOAD, _STRENGTH, *curve.constants, when=when)


def history_table(values: Values, row: int) -> Rows:
    """The steps up to failure. The last has the passes that the slab lasts in it."""
    pair, capacity = values.once(steps).value(row), values["takeda_kn"][row : row + 1]
    if pair is None or np.isnan(capacity[0]):
        return []
    history = run_steps(curve_of(values, "takeda", row), capacity, *pair)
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


QUANTITIES = (
    _read(_LOAD, "P_f", ("Load at the calculated failure", "計算破壊荷重"), 0)
    | _read(_START, "N_0", ("Passes before that step", "その段階までの走行回数"), 1)
    | _read(_STRENGTH, "V_f", ("Strength at the start of that step", "その段階の初期耐力"), 2)
    | quantity(
        "stepped_failure_passes",
        "N_f",
        ("Passes to the calculated failure", "計算破壊走行回数"),
        "Takeda 3.1",
        *on_curve("takeda", _failure),
        warn=(
            remark(
                "outlives_programme",
                lambda v: v["stepped_failure_passes"] > v["programme_passes"],
                "By calculation the slab outlives the {:,.0f} passes of the steps. "
                "The last step is run on until failure.",
                "計算上は載荷段階の全 {:,.0f} 回で破壊しません。最終段階を破壊まで続けた回数を示します。",
                "programme_passes",
            ),
        ),
    )
    | quantity(
        "observed_failure_passes",
        "N_t",
        ("Passes to the observed failure", "実験破壊走行回数"),
        "",
        same("programme_passes"),
    )
    | quantity(
        "observed_failure_load_kn",
        "P_t",
        ("Load at the observed failure", "実験破壊荷重"),
        "",
        taken(of_steps(lambda loads, _: loads[-1]), how=Text("the last step", "最終段階の荷重")),
    )
    | quantity(
        "stepped_to_test",
        "ρ",
        ("Calculated over observed passes", "計算/実験の破壊走行回数"),
        "Takeda 3.2",
        formula(ratio, "stepped_failure_passes", "observed_failure_passes"),
    )
)
