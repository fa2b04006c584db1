"""`impact`: the dynamic factor, the moments by each rule, and impact factors measured in vibration runs."""

from typing import Any, NamedTuple

import numpy as np

from ...engine.conditions import ALWAYS, Values, has, lacks
from ...engine.declare import Analysis, Quantity, ResultGroup
from ...engine.remarks import remark
from ...engine.rules import Series, formula, looked_up, lookup, reading
from ...formulas import dynamic
from ...formulas.number import Floats, ratio
from ...formulas.plate import plate_moments
from ...model.columns import Column
from ...model.outcomes import Rows
from ...model.text import Text
from .. import sources
from ..materials import of
from ..slab import loads
from ..slab.geometry import CANTILEVER, HAS_SPAN, MODEL
from ..slab.loads import CODE_IMPACT, DYNAMIC_FACTOR, DYNAMIC_LOAD, THRESHOLD, L, P
from ..slab.refusals import REFUSED
from ..specimens import RUN_OUT_NOTE

_RUNS = "test.vibration"
_SERIES = Text(
    "sine series for an isotropic strip, ν = 1/6, t = 40L + 110, without impact",
    "等方性無限単純版の三角級数解 (ν = 1/6、t = 40L + 110、衝撃なし)",
)


def _plate(values: Values) -> Floats:
    """Solve the plate for every case: Mx and My with a wheel at mid-span, and then with the wheels at their worst."""
    spans = values[L]
    solvable = spans <= loads.LONGEST_SPAN
    moments: Floats = np.full((4, len(spans)), np.nan)
    if solvable.any():
        moments[:, solvable] = plate_moments(spans[solvable])
    return moments * values[P]


def _plate_moment(id: str, symbol: str, label: Text, position: int) -> Quantity:
    return Quantity(
        id=id,
        symbol=symbol,
        label=label,
        source=[sources.MINAKUCHI.equation("1, 2")],
        rules=[lookup(lambda values: values.once(_plate)[position], L, P, how=_SERIES)],
        unless=loads.NO_SIMPLE_MOMENT,
    )


class MomentsByRule(NamedTuple):
    """The live moment in one direction, by each rule."""

    code: Quantity
    dynamic: Quantity
    band: Quantity
    plate: Quantity
    plate_worst: Quantity


def _by_each_rule(direction: loads.Direction, position: int) -> MomentsByRule:
    name, x, what = direction.name, direction.x, direction.what
    centred = of(Text("Plate moment, wheel at mid-span", "版理論モーメント(中央載荷)"), what)
    worst = of(Text("Plate moment, worst wheel position", "版理論モーメント(最不利載荷)"), what)
    return MomentsByRule(
        direction.code,
        direction.dynamic,
        direction.band,
        _plate_moment(f"{name}_plate_knm", f"M_{x}p", centred, position),
        _plate_moment(f"{name}_plate_worst_knm", f"M_{x}w", worst, position + 2),
    )


MOMENTS = {loads.ACROSS: _by_each_rule(loads.ACROSS, 0), loads.ALONG: _by_each_rule(loads.ALONG, 1)}


def _runs(values: Values) -> Column:
    return values.cases.column(_RUNS)


def _factors(run: dict[str, Any]) -> list[float]:
    """Return the impact factor at each gauge of one run, as given or from its deflections."""
    deflections = zip(run.get("static_mm", ()), run.get("dynamic_mm", ()), strict=True)
    return list(run.get("impact_factors") or (dynamic.deflection_impact(*pair) for pair in deflections))


def _of_runs(symbol: str, name: str) -> Series:
    return Series(symbol, _runs, lambda runs, *_: np.array([run[name] for run in runs]), reading(_RUNS))


def gauge_field(number: int) -> str:
    """Name the field of the table of runs that holds one gauge's impact factor. Gauges count from 1."""
    return f"gauge_{number}"


def _run_table(values: Values, row: int) -> Rows:
    return [
        {
            "upper_kn": run["upper_kn"],
            "axle_kn": dynamic.axle_load(run["upper_kn"], run["lower_kn"]),
            "lower_kn": run["lower_kn"],
            "amplitude_percent": dynamic.run_amplitude(run["upper_kn"], run["lower_kn"]),
            **{gauge_field(number): factor for number, factor in enumerate(_factors(run), 1)},
        }
        for run in values.cases.value(_RUNS, row) or ()
    ]


_COUNTED = Text("counted", "記録の個数")
RUN_COUNT = Quantity(
    id="runs",
    symbol="n_r",
    label=Text("Runs", "走行数"),
    rules=[looked_up(_RUNS, len, _COUNTED)],
    listed=False,
)
READINGS = Quantity(
    id="readings",
    symbol="n",
    label=Text("Readings", "計測値の数"),
    rules=[looked_up(_RUNS, lambda runs: sum(len(_factors(run)) for run in runs), _COUNTED)],
    listed=False,
)
MEASURED_AMPLITUDE = Quantity(
    id="measured_amplitude_percent",
    symbol="K_m",
    label=Text("Measured amplitude", "実測の荷重振幅"),
    source=[sources.MINAKUCHI.table(3)],
    rules=[formula(dynamic.mean_amplitude, _of_runs("P_U", "upper_kn"), _of_runs("P_L", "lower_kn"), RUN_COUNT)],
)
MEASURED_IMPACT_FACTOR = Quantity(
    id="measured_impact_factor",
    symbol="I",
    label=Text("Measured impact factor", "実験衝撃係数"),
    source=[sources.MINAKUCHI.equation("9")],
    rules=[
        formula(
            dynamic.mean_impact,
            Series("I_j", _runs, lambda runs, *_: np.concatenate([*map(_factors, runs)]), reading(_RUNS)),
            READINGS,
        )
    ],
)
MEASURED_TO_CODE = Quantity(
    id="measured_to_code",
    symbol="ρ",
    label=Text("Measured factor over the code's", "実験衝撃係数/衝撃係数"),
    source=[sources.MINAKUCHI.section("5.2")],
    rules=[formula(ratio, MEASURED_IMPACT_FACTOR, CODE_IMPACT)],
)


ANALYSIS = Analysis(
    "impact",
    applies=lacks("pier") & (HAS_SPAN | has("impact", _RUNS)),
    results=(
        ResultGroup((CODE_IMPACT, THRESHOLD, DYNAMIC_FACTOR, DYNAMIC_LOAD)),
        ResultGroup([moment for by_rule in MOMENTS.values() for moment in by_rule]),
        ResultGroup((MEASURED_AMPLITUDE, MEASURED_IMPACT_FACTOR, MEASURED_TO_CODE), has(_RUNS)),
    ),
    needs=(ResultGroup((DYNAMIC_LOAD,)),),
    refuses=REFUSED,
    warnings=(loads.TOO_LONG.only(ALWAYS, code="long_span"),),
    notes=(
        loads.NEAR_JOINT,
        RUN_OUT_NOTE,
        remark(
            "simple_slab",
            ~CANTILEVER,
            "These moments are a simple slab's between girders, without the span factor; "
            "the papers fit them over 2 to 6 m. "
            "Plate theory leaves out impact.",
            "モーメントは桁間の単純版の値で、割増係数を含まない (論文の解析範囲は 2～6 m)。"
            "版理論の値は衝撃を含まない。",
        ),
        remark(
            "prototype",
            MODEL,
            "For this scale model, the factors and moments are the prototype's: L = {:g} m and P = 100 kN.",
            "縮尺模型のため、係数とモーメントは実橋 (L = {:g} m、P = 100 kN) の値である。",
            L,
        ),
    ),
    tables={"vibration": _run_table},
)
