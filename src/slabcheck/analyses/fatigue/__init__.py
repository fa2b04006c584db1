"""`fatigue`: equivalent passes, life on each curve, failure in a stepped test, and service life."""

from ...engine.conditions import Condition, above, any_of, below, has, holds, lacks
from ...engine.declare import Analysis, Criterion, ResultGroup
from ...engine.outcome import CHECK_SKIPPED
from ...engine.remarks import remark
from ...model.text import Text
from .. import sources, topics
from ..materials import STANDARD_ONLY, STRUCTURE
from ..punching.abe import BACKWARDS
from ..slab import easing
from ..slab.geometry import REPAIRED, SLAB
from ..slab.notes import OVERHANG_LEFT_OUT, OVERLAY
from ..slab.refusals import REFUSED
from ..slab.section_warnings import SECTION_WARNINGS
from ..specimens import FAILED_IN_STEPS, RUN_OUT_NOTE, STEPPED
from . import age, curves, passes, service, stepped, wear
from .curves import ON_A_SLAB
from .remaining import REMAINING_LIFE, WHOLE_LIFE
from .service import TRAFFIC

_DESIGN_LIFE = "traffic.design_life_years"
_CHECKED = TRAFFIC & has(_DESIGN_LIFE)
_USUAL_LIFE = 100
_ON_PSX = service.LIVES["matsui"], service.LIVES["pwri"], service.DRY_LIVES["pwri"]


def _near(life: str) -> Condition:
    """Pick the lives that are close to deciding the check. A tenth more strength gives about four times the life."""
    return holds(lambda life, asked: life < 4 * asked, life, _DESIGN_LIFE)


ANALYSIS = Analysis(
    "fatigue",
    applies=lacks("pier") & (SLAB | STEPPED | TRAFFIC | has(_DESIGN_LIFE)),
    results=(
        *curves.RESULTS,
        ResultGroup((stepped.STEPPED_FAILURE_PASSES, stepped.STEPPED_FAILURE_LOAD), ON_A_SLAB & STEPPED),
        ResultGroup((stepped.OBSERVED_FAILURE_PASSES, stepped.OBSERVED_FAILURE_LOAD), FAILED_IN_STEPS),
        ResultGroup((stepped.STEPPED_TO_TEST,), ON_A_SLAB & FAILED_IN_STEPS),
        ResultGroup((*service.LIVES.values(), service.SHORTEST_LIFE, REMAINING_LIFE, WHOLE_LIFE), TRAFFIC),
        *wear.RESULTS,
    ),
    needs=(*curves.NEEDS, ResultGroup((service.LIVES["takeda"],), TRAFFIC), ResultGroup((age.AGE,), age.HAS_AGE)),
    refuses=REFUSED,
    criteria=(
        Criterion(
            id="service_life",
            label=Text("Fatigue life", "疲労寿命"),
            demand=_DESIGN_LIFE,
            limit=WHOLE_LIFE,
            keys=(_DESIGN_LIFE,),
            source=[sources.MINER],
            topic=topics.FATIGUE,
            when=_CHECKED,
            minimum=True,
        ),
    ),
    warnings=(
        *SECTION_WARNINGS,
        *curves.WARNINGS,
        remark(
            "short_life",
            TRAFFIC & lacks(_DESIGN_LIFE) & below(WHOLE_LIFE, _USUAL_LIFE),
            f"The fatigue life is {{:.3g}} years, under {_USUAL_LIFE}. Give traffic.design_life_years to check it.",
            f"疲労寿命は {{:.3g}} 年で、{_USUAL_LIFE} 年未満である。"
            "照査するには traffic.design_life_years の入力が必要である。",
            WHOLE_LIFE,
        ),
        remark(
            "matsui_backwards",
            _CHECKED & any_of(map(_near, _ON_PSX)),
            "Matsui's strength is close to deciding, and it runs backwards: more compression steel lowers it.",
            "松井式の耐力が判定を左右する。この式は、圧縮鉄筋を増やすと低下する。",
        ),
        remark(
            "no_age",
            TRAFFIC & REPAIRED & ~age.HAS_AGE,
            "Without traffic.age_years the slab is repaired when new, and no damage so far is counted.",
            "traffic.age_years がないため、新設時に補修したものとし、これまでの損傷を見込んでいない。",
        ),
        BACKWARDS.only(_CHECKED & (_near(service.LIVES["abe"]) | _near(service.DRY_LIVES["abe"]))),
        *(warning.only(_CHECKED) for warning in easing.LARGE_WHEEL),
        remark(
            CHECK_SKIPPED,
            ~TRAFFIC & above(_DESIGN_LIFE, 0),
            "The design life is not checked: that needs traffic.axles or traffic.axle_file, and some trucks.",
            "設計供用期間は照査していない。traffic.axles か traffic.axle_file と、大型車の交通が必要である。",
            incomplete=True,
        ),
    ),
    notes=(
        OVERLAY,
        RUN_OUT_NOTE,
        curves.LABORATORY.only(ON_A_SLAB),
        passes.VIBRATION_NOTE,
        service.BOUNDED,
        age.AS_OF,
        *wear.NOTES,
        remark(
            "service_life_limits",
            TRAFFIC,
            "Service life puts every wheel on one track, and the curves differ by orders of magnitude. It ranks slabs; "
            "it forecasts nothing about corrosion or frost.",
            "疲労寿命は全車輪が同じ位置を走るとした値で、曲線により桁が異なる。"
            "床版の順位付けのための値で、塩害や凍害は予測しない。",
        ),
    ),
    omissions=(OVERHANG_LEFT_OUT,),
    aside=STRUCTURE & STANDARD_ONLY & ~TRAFFIC,
    tables={"steps": passes.step_table, "strength_loss": stepped.history_table, "damage": service.damage_table},
)
