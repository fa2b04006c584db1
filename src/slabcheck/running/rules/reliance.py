"""Which † rules the results of a case rest on."""

from collections.abc import Iterator, Mapping

from ...analyses import design
from ...engine.outcome import AnalysisResult, BatchOutcome
from ...engine.sources import Source, UncheckedRule, unchecked_in
from ...model.columns import Mask, union_by_key


def _cited(answer: AnalysisResult, used: Mapping[str, Mask]) -> Iterator[tuple[Source, Mask]]:
    evaluator = answer.evaluator
    for name, cases in used.items():
        for rule, applied in evaluator.applied.get(name, ()):
            yield evaluator.quantities[name].source_of(rule), cases & applied
    yield from ((check.criterion.source, check.made) for check in answer.checks)
    yield from ((remark.source, cases) for remark, cases in answer.remarks().items())


def rules_behind(answer: AnalysisResult, used: Mapping[str, Mask] | None = None) -> dict[UncheckedRule, Mask]:
    """The rules behind an analysis's checks, messages and values, each with its cases. `used` narrows the values."""
    cited = _cited(answer, answer.used if used is None else used)
    return union_by_key((rule, cases) for source, cases in cited if cases.any() for rule in unchecked_in(source))


def rules_behind_verdicts(outcome: BatchOutcome) -> Iterator[tuple[UncheckedRule, Mask]]:
    """Those behind the checks and the bending design, as in a book. For a specimen, those behind any value."""
    unchecked = outcome.governing < 0
    for answer in outcome.answers:
        wanted = {name: cases & unchecked for name, cases in answer.used.items()}
        for check in answer.checks:
            wanted |= {name: wanted[name] | check.made for name in check.criterion.names if name in wanted}
        is_design = answer.analysis.command == design.ANALYSIS.command
        yield from rules_behind(answer, None if is_design else outcome.evaluator.used_by(wanted)).items()
