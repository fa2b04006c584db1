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
from . import age, curves, service, stepped, wear
from .curves import BROKEN, ON_A_SLAB, STEPPED
from .remaining import REMAINING_LIFE, WHOLE_LIFE
from .service import TRAFFIC

_DESIGN_LIFE = "traffic.design_life_years"
_CHECKED = TRAFFIC & has(_DESIGN_LIFE)
_USUAL_LIFE = 100
_ON_PSX = service.LIVES["matsui"], service.LIVES["pwri"], service.DRY_LIVES["pwri"]


def _near(life: str) -> Condition:
    """A tenth more strength gives about four times the life."""
    return holds(lambda life, asked: life < 4 * asked, life, _DESIGN_LIFE)


ANALYSIS = Analysis(
    "fatigue",
    applies=lacks("pier") & (SLAB | STEPPED | TRAFFIC | has(_DESIGN_LIFE)),
    results=(
        *curves.RESULTS,
        ResultGroup((stepped.STEPPED_FAILURE_PASSES, stepped.STEPPED_FAILURE_LOAD), ON_A_SLAB & STEPPED),
        ResultGroup((stepped.OBSERVED_FAILURE_PASSES, stepped.OBSERVED_FAILURE_LOAD), BROKEN),
        ResultGroup((stepped.STEPPED_TO_TEST,), ON_A_SLAB & BROKEN),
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
        remark(
            "short_life",
            TRAFFIC & lacks(_DESIGN_LIFE) & below(WHOLE_LIFE, _USUAL_LIFE),
            f"The fatigue life is {{:.3g}} years, under {_USUAL_LIFE}. Give traffic.design_life_years to check it.",
            f"疲労寿命は {{:.3g}} 年で、{_USUAL_LIFE} 年未満です。"
            "照査するには traffic.design_life_years を与えてください。",
            WHOLE_LIFE,
        ),
        remark(
            "matsui_backwards",
            _CHECKED & any_of(map(_near, _ON_PSX)),
            "Matsui's strength is close to deciding, and it runs backwards: more compression steel lowers it.",
            "松井式の耐力が判定を左右します。この式は、圧縮鉄筋を増やすと低下します。",
        ),
        remark(
            "no_age",
            TRAFFIC & REPAIRED & ~age.HAS_AGE,
            "Without traffic.age_years the slab is repaired when new, and no damage so far is counted.",
            "traffic.age_years がないため、新設時に補修したものとし、これまでの損傷を見込んでいません。",
        ),
        BACKWARDS.only(_CHECKED & (_near(service.LIVES["abe"]) | _near(service.DRY_LIVES["abe"]))),
        *(warning.only(_CHECKED) for warning in easing.LARGE_WHEEL),
        remark(
            CHECK_SKIPPED,
            ~TRAFFIC & above(_DESIGN_LIFE, 0),
            "The design life is not checked: that needs traffic.axles or traffic.axle_file, and some trucks.",
            "設計供用期間は照査していません。traffic.axles か traffic.axle_file と、大型車の交通が必要です。",
            incomplete=True,
        ),
    ),
    notes=(
        OVERLAY,
        curves.LABORATORY.only(ON_A_SLAB),
        service.BOUNDED,
        age.AS_OF,
        *wear.NOTES,
        remark(
            "service_life_limits",
            TRAFFIC,
            "Service life puts every wheel on one track, and the curves differ by orders of magnitude. It ranks slabs; "
            "it forecasts nothing about corrosion or frost.",
            "疲労寿命は全車輪が同じ位置を走るとした値で、曲線により桁が異なります。"
            "床版の順位付けのための値で、塩害や凍害は予測しません。",
        ),
    ),
    omissions=(OVERHANG_LEFT_OUT,),
    aside=STRUCTURE & STANDARD_ONLY & ~TRAFFIC,
    tables={"steps": curves.step_table, "strength_loss": stepped.history_table, "damage": service.damage_table},
)
