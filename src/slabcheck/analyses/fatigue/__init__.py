"""`fatigue`: equivalent passes, life on each curve, failure in a stepped test, and service life."""

from dataclasses import replace

from ...engine.conditions import has, lacks
from ...engine.declare import Analysis, Criterion, Wanted, remark
from ...model.text import Text
from ..slab.geometry import REFUSED, SLAB
from . import curves, service, stepped
from .curves import BROKEN, ON_A_SLAB, STEPPED
from .service import TRAFFIC

_DESIGN_LIFE = "traffic.design_life_years"

ANALYSIS = Analysis(
    "fatigue",
    applies=lacks("pier") & (SLAB | STEPPED | TRAFFIC | has(_DESIGN_LIFE)),
    results=(
        *curves.RESULTS,
        Wanted((stepped.STEPPED_FAILURE_PASSES, stepped.STEPPED_FAILURE_LOAD), ON_A_SLAB & STEPPED),
        Wanted((stepped.OBSERVED_FAILURE_PASSES, stepped.OBSERVED_FAILURE_LOAD), BROKEN),
        Wanted((stepped.STEPPED_TO_TEST,), ON_A_SLAB & BROKEN),
        Wanted((*service.LIVES.values(), service.SHORTEST_LIFE, service.REMAINING_LIFE), TRAFFIC),
    ),
    needs=(*curves.NEEDS, Wanted((service.LIVES["takeda"],), TRAFFIC)),
    refuses=REFUSED,
    criteria=(
        Criterion(
            "service_life",
            Text("Fatigue life", "疲労寿命"),
            _DESIGN_LIFE,
            service.SHORTEST_LIFE,
            _DESIGN_LIFE,
            "Miner",
            TRAFFIC & has(_DESIGN_LIFE),
            minimum=True,
        ),
    ),
    warnings=(
        remark(
            "check_skipped",
            has(_DESIGN_LIFE) & ~TRAFFIC,
            "The design life is not checked: that needs traffic.axles or traffic.axle_file.",
            "設計供用期間は照査していません。traffic.axles か traffic.axle_file が必要です。",
        ),
    ),
    notes=(
        replace(curves.LABORATORY, when=ON_A_SLAB),
        service.BOUNDED,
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
