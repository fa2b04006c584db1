"""`check`: every analysis that a case has data for. What it leaves out, it says."""

from dataclasses import replace

from ..analyses import design, fatigue, impact, pier, punching
from ..analyses.materials import DESIGN_BASIS, STRUCTURE
from ..analyses.slab import section
from ..analyses.slab.geometry import SLAB
from ..analyses.slab.loads import DYNAMIC_LOAD
from ..analyses.slab.refusals import REFUSED
from ..engine.conditions import ALWAYS, custom_test, has, lacks
from ..engine.declare import Analysis, Remark, ResultGroup, remark
from ..engine.evaluator import Evaluator
from ..engine.outcome import AnalysisResult, BatchOutcome
from ..model.cases import Cases
from .single import with_case_remarks

_NO_BENDING = remark(
    "bending_not_checked",
    STRUCTURE & ~design.ANALYSIS.applies,
    "Bending is not checked: `design` is for full-size RC slabs whose span is given.",
    "曲げは照査していません。`design` の対象は、支間が分かる実寸の RC 床版です。",
)
_NO_SECTION = remark(
    "nothing_checked",
    STRUCTURE & ~SLAB,
    "No check was made: there is no concrete, steel or bars.",
    "コンクリート・鉄筋の入力がなく、照査は行っていません。",
)


def _warning(analysis: Analysis, warning: Remark) -> Analysis:
    return replace(analysis, warnings=(*analysis.warnings, warning))


ANALYSES = (
    _warning(impact.ANALYSIS, _NO_SECTION),
    replace(design.ANALYSIS, applies=design.ANALYSIS.applies & STRUCTURE),
    _warning(punching.ANALYSIS, _NO_BENDING),
    fatigue.ANALYSIS,
    pier.ANALYSIS,
)
QUANTITIES = {id: quantity for analysis in ANALYSES for id, quantity in analysis.quantities.items()}

_INPUT = Analysis(
    "check",
    results=(),
    needs=(
        ResultGroup((*section.NEEDED, *section.STEEL_NEEDED), SLAB),
        ResultGroup((DYNAMIC_LOAD,), SLAB & DESIGN_BASIS),
    ),
    refuses=(
        *(replace(refusal, when=lacks("pier") & refusal.when) for refusal in REFUSED),
        remark(
            "",
            ~(
                custom_test(lambda values: values.cases.invalid)
                | impact.ANALYSIS.applies
                | fatigue.ANALYSIS.applies
                | pier.ANALYSIS.applies
            ),
            "There is nothing to check: no span, section, test or pier. `slabcheck init` writes an example.",
            "照査できる入力 (支間、断面、試験、橋脚) がありません。`slabcheck init` で例を作れます。",
        ),
    ),
)


def check(cases: Cases, strict: bool) -> BatchOutcome:
    """Bad input gives one result, named `check`, in place of the same faults from each analysis."""
    evaluator = Evaluator(cases, QUANTITIES)
    sound = AnalysisResult(evaluator, _INPUT, ALWAYS(evaluator), strict).good
    # A pier's missing keys are known only to its own analysis.
    own = has("pier")(evaluator) & ~cases.unreadable
    answers = [AnalysisResult(evaluator, _INPUT, ~sound & ~own, strict)]
    for analysis in ANALYSES:
        if (ran := analysis.applies(evaluator) & (sound | own)).any():
            answers.append(AnalysisResult(evaluator, analysis, ran, strict))
    return with_case_remarks(BatchOutcome(evaluator, answers))
