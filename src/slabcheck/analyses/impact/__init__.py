"""`impact`: the dynamic factor, the moments by each rule, and impact factors measured in vibration runs."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.declare import (
    Analysis,
    Quantities,
    Series,
    Values,
    Wanted,
    formula,
    has,
    looked_up,
    negated,
    quantity,
    remark,
    taken,
)
from ...formulas import dynamic
from ...formulas.number import Floats, ratio
from ...formulas.plate import plate_moments
from ...model.columns import Column
from ...model.results import Rows
from ...model.text import Text
from ..materials import NOT_A_PIER, of
from ..slab import loads
from ..slab.loads import MOMENTS, L, P

_RUNS = "test.vibration"
_SERIES = Text(
    "sine series for an isotropic strip, ν = 1/6, t = 40L + 110, without impact",
    "等方性無限単純版の三角級数解 (ν = 1/6、t = 40L + 110、衝撃なし)",
)


def _plate(values: Values) -> Floats:
    spans = values[L]
    solvable = spans <= loads.LONGEST_SPAN
    moments: Floats = np.full((4, len(spans)), np.nan)
    if solvable.any():
        moments[:, solvable] = plate_moments(spans[solvable])
    return moments * values[P]


def _plate_moment(id: str, symbol: str, label: Text, position: int) -> Quantities:
    rule = taken(lambda v: v.once(_plate)[position], L, P, how=_SERIES)
    return quantity(id, symbol, label, "Minakuchi 1, 2", rule, unless=loads.NO_SIMPLE_MOMENT)


def _runs(values: Values) -> Column:
    return values.cases.column(_RUNS)


def _factors(run: dict[str, Any]) -> list[float]:
    deflections = zip(run.get("static_mm", ()), run.get("dynamic_mm", ()), strict=True)
    return list(run.get("impact_factors") or (dynamic.deflection_impact(*pair) for pair in deflections))


def _of_runs(symbol: str, name: str) -> Series:
    return Series(symbol, _runs, lambda runs, *_: np.array([run[name] for run in runs]))


def _run_table(values: Values, row: int) -> Rows:
    return [
        {
            "upper_kn": run["upper_kn"],
            "axle_kn": dynamic.axle_load(run["upper_kn"], run["lower_kn"]),
            "lower_kn": run["lower_kn"],
            "amplitude_percent": dynamic.run_amplitude(run["upper_kn"], run["lower_kn"]),
            **{f"gauge_{number}": factor for number, factor in enumerate(_factors(run), 1)},
        }
        for run in values.cases.value(_RUNS, row) or ()
    ]


_COUNTED = Text("counted", "記録の個数")
_MEASURED = (
    quantity("runs", "n_r", ("Runs", "走行数"), "", looked_up(_RUNS, len, _COUNTED), listed=False)
    | quantity(
        "readings",
        "n",
        ("Readings", "計測値の数"),
        "",
        looked_up(_RUNS, lambda runs: sum(len(_factors(run)) for run in runs), _COUNTED),
        listed=False,
    )
    | quantity(
        "measured_amplitude_percent",
        "K_m",
        ("Measured amplitude", "実測の荷重振幅"),
        "Minakuchi table 3",
        formula(dynamic.mean_amplitude, _of_runs("P_U", "upper_kn"), _of_runs("P_L", "lower_kn"), "runs"),
    )
    | quantity(
        "measured_impact_factor",
        "I",
        ("Measured impact factor", "実験衝撃係数"),
        "Minakuchi 9",
        formula(
            dynamic.mean_impact,
            Series("I_j", _runs, lambda runs, *_: np.concatenate([*map(_factors, runs)])),
            "readings",
        ),
    )
    | quantity(
        "measured_to_code",
        "ρ",
        ("Measured factor over the code's", "実験衝撃係数/衝撃係数"),
        "Minakuchi 5.2",
        formula(ratio, "measured_impact_factor", "code_impact_factor"),
    )
)

QUANTITIES = loads.QUANTITIES | _MEASURED
for _position, (_direction, (_x, _what)) in enumerate(MOMENTS.items()):
    _centred = of(Text("Plate moment, wheel at mid-span", "版理論モーメント(中央載荷)"), _what)
    _worst = of(Text("Plate moment, worst wheel position", "版理論モーメント(最不利載荷)"), _what)
    QUANTITIES |= _plate_moment(f"{_direction}_plate_knm", f"M_{_x}p", _centred, _position)
    QUANTITIES |= _plate_moment(f"{_direction}_plate_worst_knm", f"M_{_x}w", _worst, _position + 2)

RULES = ("code", "dynamic", "band", "plate", "plate_worst")

ANALYSIS = Analysis(
    "impact",
    QUANTITIES,
    results=(
        Wanted(("code_impact_factor", "threshold_amplitude_percent", "dynamic_factor", "dynamic_load_kn")),
        Wanted(tuple(f"{direction}_{rule}_knm" for direction in MOMENTS for rule in RULES)),
        Wanted(("measured_amplitude_percent", "measured_impact_factor", "measured_to_code"), has(_RUNS)),
    ),
    needs=(Wanted(("dynamic_load_kn",)),),
    refuses=(NOT_A_PIER,),
    warnings=(replace(loads.NO_SIMPLE_MOMENT[1], code="long_span"),),
    notes=(
        loads.NEAR_JOINT,
        remark(
            "simple_slab",
            negated(loads.CANTILEVER),
            "These moments are a simple slab's, without the span factor; the papers fit them over 2 to 6 m. "
            "Plate theory leaves out impact.",
            "モーメントは単純版の値で、割増係数を含みません (論文の解析範囲は 2～6 m)。版理論の値は衝撃を含みません。",
        ),
        remark(
            "prototype",
            loads.MODEL,
            "For this scale model, the factors and moments are the prototype's: L = {:g} m and P = 100 kN.",
            "縮尺模型のため、係数とモーメントは実橋 (L = {:g} m、P = 100 kN) の値です。",
            L,
        ),
    ),
    tables={"vibration": _run_table},
)
