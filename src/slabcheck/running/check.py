"""`check`: every analysis that a case has data for. What it leaves out, it says."""

from ..analyses import design, fatigue, impact, pier, punching
from ..analyses.fatigue.curves import STEPPED
from ..analyses.fatigue.service import TRAFFIC
from ..analyses.materials import DESIGN_BASIS
from ..analyses.slab import section
from ..analyses.slab.loads import MODEL
from ..analyses.slab.section import HAS_SECTION, PRESTRESSED
from ..engine.answer import Answer, Outcome
from ..engine.declare import Analysis, Wanted, When, both, either, has, lacks, negated, remark
from ..model.cases import Cases

_SPAN = has("slab.span_m", "test.prototype_span_m", "impact", "test.vibration")
_SLAB = both(lacks("pier"), either(HAS_SECTION, PRESTRESSED))
_FATIGUE = either(_SLAB, either(STEPPED, either(TRAFFIC, has("traffic.design_life_years"))))

_PUNCHING = punching.ANALYSIS._replace(
    warnings=(
        remark(
            "bending_not_checked",
            both(DESIGN_BASIS, either(PRESTRESSED, MODEL)),
            "Bending is not checked: `design` is for full-size RC slabs.",
            "曲げは照査していません。`design` の対象は実寸の RC 床版です。",
        ),
    )
)
_IMPACT = impact.ANALYSIS._replace(
    warnings=(
        *impact.ANALYSIS.warnings,
        remark(
            "nothing_checked",
            both(DESIGN_BASIS, negated(_SLAB)),
            "No check was made: there is no concrete, steel or bars.",
            "コンクリート・鉄筋の入力がなく、照査は行っていません。",
        ),
    )
)

ANALYSES: tuple[tuple[Analysis, When], ...] = (
    (_IMPACT, both(lacks("pier"), _SPAN)),
    (design.ANALYSIS, both(_SLAB, both(DESIGN_BASIS, negated(either(PRESTRESSED, MODEL))))),
    (_PUNCHING, _SLAB),
    (fatigue.ANALYSIS, both(lacks("pier"), _FATIGUE)),
    (pier.ANALYSIS, has("pier")),
)

_INPUT = Analysis(
    "check",
    {id: quantity for analysis, _ in ANALYSES for id, quantity in analysis.quantities.items()},
    results=(),
    needs=(
        Wanted((*section.NEEDED, *section.STEEL_NEEDED), _SLAB),
        Wanted(("dynamic_load_kn",), both(_SLAB, DESIGN_BASIS)),
    ),
    refuses=(
        remark(
            "",
            lambda v: ~(v.cases.invalid | v.cases.has("pier") | _SPAN(v) | _FATIGUE(v)),
            "There is nothing to check: no span, section, test or pier. `slabcheck init` writes an example.",
            "照査できる入力 (支間、断面、試験、橋脚) がありません。`slabcheck init` で例を作れます。",
        ),
    ),
)


def check(cases: Cases, strict: bool) -> Outcome:
    """Bad input gives one result, named `check`, in place of the same faults from each analysis."""
    outcome = Outcome.of(cases, _INPUT)
    sheet = outcome.sheet
    sound = outcome.answers[0].good
    # A pier's missing keys are known only to its own analysis.
    own = has("pier")(sheet) & ~cases.unreadable
    answers = [Answer(sheet, _INPUT, ~sound & ~own, strict)]
    for analysis, when in ANALYSES:
        if (ran := when(sheet) & (sound | own)).any():
            answers.append(Answer(sheet, analysis, ran, strict))
    return Outcome(sheet, answers)
