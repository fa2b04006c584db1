"""`fatigue`: equivalent passes, life on each curve, failure in a stepped test, and service life."""

from dataclasses import replace

from ...engine.declare import Analysis, Criterion, Wanted, both, has, negated, remark
from ...model.text import Text
from ..materials import NOT_A_PIER
from . import curves, service, stepped
from .curves import BROKEN, SLAB, STEPPED
from .service import TRAFFIC

_DESIGN_LIFE = "traffic.design_life_years"

ANALYSIS = Analysis(
    "fatigue",
    curves.QUANTITIES | stepped.QUANTITIES | service.QUANTITIES,
    results=(
        *curves.RESULTS,
        Wanted(("stepped_failure_passes", "stepped_failure_load_kn"), both(SLAB, STEPPED)),
        Wanted(("observed_failure_passes", "observed_failure_load_kn"), BROKEN),
        Wanted(("stepped_to_test",), both(SLAB, BROKEN)),
        Wanted((*service.LIVES, "shortest_life_years", "remaining_life_years"), TRAFFIC),
    ),
    needs=(*curves.NEEDS, Wanted(("takeda_life_years",), TRAFFIC)),
    refuses=(NOT_A_PIER,),
    criteria=(
        Criterion(
            "service_life",
            Text("Fatigue life", "疲労寿命"),
            _DESIGN_LIFE,
            "shortest_life_years",
            _DESIGN_LIFE,
            "Miner",
            both(TRAFFIC, has(_DESIGN_LIFE)),
        ),
    ),
    warnings=(
        remark(
            "check_skipped",
            both(has(_DESIGN_LIFE), negated(TRAFFIC)),
            "The design life is not checked: that needs traffic.axles or traffic.axle_file.",
            "設計供用期間は照査していません。traffic.axles か traffic.axle_file が必要です。",
        ),
    ),
    notes=(
        replace(curves.LABORATORY, when=SLAB),
        replace(service.BOUNDED, when=both(TRAFFIC, service.BOUNDED.when)),
        remark(
            "service_life_limits",
            TRAFFIC,
            "Service life puts every wheel on one track, and the curves differ by orders of magnitude. It ranks slabs; "
            "it forecasts nothing about corrosion or frost.",
            "疲労寿命は全車輪が同じ位置を走るとした値で、曲線により桁が異なります。"
            "床版の順位付けのための値で、塩害や凍害は予測しません。",
        ),
    ),
    tables={"steps": curves.step_table, "strength_loss": stepped.history_table, "damage": service.damage_table},
)
