"""`check`: every analysis that a case has data for. What it leaves out, it says."""

from dataclasses import replace

from ..analyses import design, fatigue, impact, pier, punching
from ..analyses.design.tendons import BENDING_REFUSED
from ..analyses.materials import DESIGN_BASIS, STRUCTURE
from ..analyses.slab import section
from ..analyses.slab.geometry import DECK, PRESTRESSED, SLAB
from ..analyses.slab.loads import DYNAMIC_LOAD
from ..analyses.slab.refusals import REFUSED
from ..engine.conditions import ALWAYS, any_of, custom_test, has, lacks
from ..engine.declare import Analysis, ResultGroup
from ..engine.evaluator import Evaluator
from ..engine.outcome import AnalysisResult, BatchOutcome
from ..engine.remarks import CaseMessage, Remark, remark
from ..model.cases import Cases
from ..model.columns import Mask
from ..model.text import Text, joined
from .single import with_case_remarks

_NO_BENDING = remark(
    "bending_not_checked",
    STRUCTURE & ~design.ANALYSIS.applies,
    "Bending is not checked: `design` is for full-size slabs whose span is given.",
    "曲げは照査していない。`design` の対象は、支間が分かる実寸の床版である。",
    incomplete=True,
)
_BENDING_REFUSED = Text("Bending is not checked. {}", "曲げは照査していない。{}")
_GOES_ON = PRESTRESSED & (~DECK | any_of(refusal.when for refusal in BENDING_REFUSED))
"""The PC slabs whose other checks are made even where their bending cannot be."""
_NO_SECTION = remark(
    "nothing_checked",
    STRUCTURE & ~SLAB,
    "No check was made: there is no concrete, steel or bars.",
    "コンクリート・鉄筋の入力がなく、照査は行っていない。",
    incomplete=True,
)


def _warning(analysis: Analysis, warning: Remark) -> Analysis:
    return replace(analysis, warnings=(*analysis.warnings, warning))


_DESIGN = replace(design.ANALYSIS, applies=design.ANALYSIS.applies & STRUCTURE)
ANALYSES = (
    _warning(impact.ANALYSIS, _NO_SECTION),
    _DESIGN,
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
        *(refusal.only(lacks("pier")) for refusal in REFUSED),
        remark(
            "",
            ~(
                custom_test(lambda values: values.cases.invalid)
                | impact.ANALYSIS.applies
                | fatigue.ANALYSIS.applies
                | pier.ANALYSIS.applies
            ),
            "There is nothing to check: no span, section, test or pier. `slabcheck init` writes an example.",
            "照査できる入力 (支間、断面、試験、橋脚) がない。`slabcheck init` で例を作れる。",
        ),
    ),
)


def _design(evaluator: Evaluator, ran: Mask, strict: bool) -> tuple[AnalysisResult, list[CaseMessage]]:
    """The bending design, without the PC slabs that it refuses; and the warning that gives those the reason."""
    tried = AnalysisResult(evaluator, _DESIGN, ran, strict)
    refused = ran & ~tried.good & _GOES_ON(evaluator)
    if not refused.any():
        return tried, []

    def words(row: int) -> list[Text]:
        return [_BENDING_REFUSED.fill(joined(fault.text for fault in tried.faults(row)))]

    made = AnalysisResult(evaluator, _DESIGN, ran & ~refused, strict)
    return made, [CaseMessage(_NO_BENDING.code, refused, words, incomplete=True)]


def check(cases: Cases, strict: bool) -> BatchOutcome:
    """Bad input gives one result, named `check`, in place of the same faults from each analysis."""
    evaluator = Evaluator(cases, QUANTITIES)
    sound = AnalysisResult(evaluator, _INPUT, ALWAYS(evaluator), strict).good
    # A pier's missing keys are known only to its own analysis.
    own = has("pier")(evaluator) & ~cases.unreadable
    answers, warnings = [AnalysisResult(evaluator, _INPUT, ~sound & ~own, strict)], []
    for analysis in ANALYSES:
        ran = analysis.applies(evaluator) & (sound | own)
        if analysis is _DESIGN and ran.any():
            answer, no_bending = _design(evaluator, ran, strict)
            answers.append(answer)
            warnings += no_bending
        elif ran.any():
            answers.append(AnalysisResult(evaluator, analysis, ran, strict))
    return with_case_remarks(BatchOutcome(evaluator, answers), warnings)
