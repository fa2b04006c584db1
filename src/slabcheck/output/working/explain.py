"""`--explain`: every value with its formula, its numbers and its source."""

from collections.abc import Iterator

from ...engine.outcome import AnalysisResult
from ...engine.working import DIGITS, Step, WorkingLine, steps_by_id, working
from ...model.results import Working
from ...model.text import Lang, Text
from ..cases.case_result import CaseResult
from ..layout.blocks import Block, Paragraph
from ..layout.numbers import significant
from .notation import Notation, conditions, long_sum
from .symbols import symbols_for

DAGGER_LEGEND = Text(
    "† marks a rule that was not checked against the text of its standard.",
    "† は規準の原文と照合していない規定である。",
)
LONG_SUM = Text("summed over {:,} terms", "{:,} 項の和")


def _note(step: Step, line: WorkingLine, lang: Lang) -> str:
    if line.expression is None:
        return step.how(lang)
    notes = [Notation().text(condition) for condition in conditions(line.expression)]
    terms = long_sum(line.expression)
    return ", ".join([*notes, LONG_SUM.fill(terms)(lang)] if terms else notes)


def _working(step: Step, line: WorkingLine, source: Text, lang: Lang) -> Working:
    own, expression = line is step.lines[-1], line.expression
    return Working(
        id=step.quantity.id if own and step.quantity.listed else None,
        symbol=line.symbol,
        label=step.quantity.label(lang),
        formula=None if expression is None else Notation().text(expression),
        substituted=None if expression is None else Notation(line.digits).text(expression),
        value=line.value,
        unit=step.unit(lang) if own else "",
        source=source.en,
        note=_note(step, line, lang),
    )


def workings(case: CaseResult, answer: AnalysisResult, lang: Lang) -> list[Working]:
    steps = working(answer, case.row)
    return [_working(step, line, case.cited(step.source), lang) for step in steps for line in step.lines]


def explanation(case: CaseResult, title: str, lang: Lang) -> Iterator[Block]:
    steps = steps_by_id(case.answers, case.row, symbols_for(case.given("basis")))
    yield Paragraph(Text("Working: {}", "計算過程: {}").fill(title)(lang), "strong")
    for step in steps.values():
        quantity, source = step.quantity, case.cited(step.source)
        tags = [tag for tag in (quantity.id if quantity.listed else "", source(lang)) if tag]
        yield Paragraph(quantity.label(lang) + (f" [{'; '.join(tags)}]" if tags else ""), lead="- ")
        for line in (_working(step, line, source, lang) for line in step.lines):
            parts = dict.fromkeys(
                filter(None, (line.symbol, line.formula, line.substituted, significant(line.value, DIGITS)))
            )
            note = f"  ({line.note})" if line.note else ""
            yield Paragraph(f"{' = '.join(parts)} {line.unit}".rstrip() + note, lead="    ")
    if any(case.is_unconfirmed(step.source) for step in steps.values()):
        yield Paragraph(DAGGER_LEGEND(lang), "faint")
