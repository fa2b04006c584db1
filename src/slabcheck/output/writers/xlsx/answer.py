"""The columns of the first sheet."""

from typing import NamedTuple

from ....analyses.design.parts import BAR_LAYERS, CHECKED_PARTS, REINFORCED_SECTIONS
from ....engine.outcome import BatchOutcome
from ....engine.remarks import not_checked
from ....model.outcomes import Command, Verdict
from ....model.sources import LAST_RESULT_COLUMN
from ....model.text import Lang, Text
from ...cases.case_result import CaseResult
from ...layout.blocks import Tone
from ...views import common, verdicts
from ...views.omissions import coverage_of
from ...views.page import CASE, VERDICT
from .cells import Cell, Styled, as_printed, long_life

_STRESSES = tuple(own.stresses.steel for own in REINFORCED_SECTIONS.values())
_CURVES = ("abe", "matsui", "pwri", "takeda")
KEY_VALUES: dict[Command, tuple[str, ...]] = {
    "punching": ("design_load_kn", "test_kn", "jsce_kn", "jra_kn", "abe_running_kn", "abe_max_kn", "matsui_beam_kn"),
    "design": ("main_total_knm", *_STRESSES, "min_thickness_mm", "least_thickness_mm", "steel_kg_m2"),
    "impact": ("code_impact_factor", "dynamic_factor", "dynamic_load_kn", "main_dynamic_knm", "measured_impact_factor"),
    "fatigue": (
        *("matsui_life_passes", "takeda_life_passes", "equivalent_passes", "stepped_failure_passes"),
        *("matsui_wear_years", "matsui_repair_gain", "shortest_life_years", "remaining_life_years"),
    ),
    "sn": (*(f"{curve}_{name}" for curve in _CURVES for name in ("s", "life_passes")), "equivalent_passes"),
    "pier": ("shear_1_kn", "flexure_1_kn", "flexure_fibre_kn", "shear_margin", "test_kn"),
    "check": (*_STRESSES, "matsui_wear_years", "shortest_life_years", "test_kn", "shear_margin"),
}
"""The few values that matter. Those that no case of a run has are left out."""

_LIMIT = Text("Limit", "許容値・制限値")
_SIZED = {
    "thickness_mm": Text("Thickness found (mm)", "求めた床版厚 (mm)"),
    **{layer.id: Text(f"{layer.heading.en} bars", layer.heading.ja) for layer in BAR_LAYERS},
}
_OF_PARTS = {part: Text("{}: verdict", "{} 判定").fill(part.title) for part in CHECKED_PARTS}
FILE, PROBLEMS = Text("File", "ファイル"), LAST_RESULT_COLUMN


class AnswerColumns(NamedTuple):
    """The headings that stand before the values, and after them. One that no case fills is left out."""

    before: tuple[Text, ...]
    after: tuple[Text, ...]


VERDICT_COLUMNS = AnswerColumns(
    (
        FILE,
        CASE,
        VERDICT,
        verdicts.GOVERNING,
        verdicts.VALUE,
        _LIMIT,
        verdicts.UNIT,
        verdicts.RATIO,
        *_OF_PARTS.values(),
        *_SIZED.values(),
    ),
    (PROBLEMS, common.RESTS_ON),
)


def _side(value: float, printed: str, unit: Text) -> Cell:
    return long_life(value) if verdicts.is_beyond_meaning(value, unit) else as_printed(value, printed)


def _verdict(verdict: Verdict, lang: Lang) -> Cell:
    return Styled(verdicts.WORDS[verdict](lang), tone=verdicts.TONES[verdict])


def verdict_cells(case: CaseResult, lang: Lang) -> dict[Text, Cell]:
    cells = {VERDICT: _verdict(case.verdict, lang)}
    cells |= {_OF_PARTS[part]: _verdict(verdict, lang) for part, verdict in case.part_verdicts.items()}
    if case.failing_warnings:
        cells[verdicts.GOVERNING] = verdicts.failing_warning(case, lang)
    elif check := case.governing:
        line, unit = verdicts.printed_check(case, check, lang), check.criterion.unit
        value, bound = map(case.number, check.criterion.printed_sides)
        tone: Tone = "bad" if check.failed[case.row] else ""
        cells |= {verdicts.GOVERNING: line.label, verdicts.UNIT: line.unit}
        cells |= {verdicts.VALUE: _side(value, line.value, unit), _LIMIT: _side(bound, line.bound, unit)}
        cells[verdicts.RATIO] = as_printed(float(check.utilisation[case.row]), line.utilisation, tone)
    for best in case.table("candidates")[:1]:
        cells |= {heading: best.get(name) for name, heading in _SIZED.items()}
    omissions = coverage_of(case).omissions
    rests_on = [*(note.text for note in common.beside_verdict(case)), *([not_checked(omissions)] if omissions else [])]
    cells[common.RESTS_ON] = " ".join(text(lang) for text in rests_on)
    return cells


def labels_of(outcome: BatchOutcome) -> dict[str, tuple[Text, Text]]:
    """Give the label and the unit of each id."""
    return {str(id): (quantity.label, quantity.unit) for id, quantity in outcome.evaluator.quantities.items()}
