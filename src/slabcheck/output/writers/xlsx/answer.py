"""The columns of the first sheet."""

from typing import NamedTuple

from ....engine.outcome import BatchOutcome
from ....model.results import Command
from ....model.text import Lang, Text
from ...cases.case_result import CaseResult
from ...layout.blocks import Tone
from ...views import common
from ...views.page import VERDICT
from .cells import Cell, Styled, as_printed, number

_STRESSES = tuple(f"{part}_steel_stress_mpa" for part in ("main", "distribution", "support", "overhang"))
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
    "main": Text("Main bars", "主鉄筋"),
    "distribution": Text("Distribution bars", "配力鉄筋"),
    "support": Text("Support bars", "支点部鉄筋"),
    "overhang": Text("Overhang bars", "張出し部鉄筋"),
}
PROBLEMS = Text("Errors and warnings", "エラー・警告")


class Columns(NamedTuple):
    """The headings that stand before the values, and after them. One that no case fills is left out."""

    before: tuple[Text, ...]
    after: tuple[Text, ...]


VERDICT_COLUMNS = Columns(
    (VERDICT, common.GOVERNING, common.VALUE, _LIMIT, common.UNIT, common.RATIO, *_SIZED.values()),
    (PROBLEMS, common.RESTS_ON),
)


def _side(value: float, printed: str) -> Cell:
    return number("life_years", value) if printed.startswith("(") else as_printed(value, printed)


def verdict_cells(case: CaseResult, lang: Lang) -> dict[Text, Cell]:
    verdict, row = common.verdict_of(case), case.row
    cells: dict[Text, Cell] = {VERDICT: Styled(common.WORDS[verdict](lang), tone=common.TONES[verdict])}
    if check := case.governing:
        line, sides = common.printed_check(check, row, lang), (float(check.demand[row]), float(check.limit[row]))
        value, limit = sides[::-1] if check.criterion.minimum else sides
        tone: Tone = "bad" if check.failed[row] else ""
        cells |= {common.GOVERNING: line.label, common.UNIT: line.unit}
        cells |= {common.VALUE: _side(value, line.demand), _LIMIT: _side(limit, line.limit)}
        cells[common.RATIO] = as_printed(float(check.utilisation[row]), line.utilisation, tone)
    for best in case.table("candidates")[:1]:
        cells |= {heading: best.get(name) for name, heading in _SIZED.items()}
    cells[common.RESTS_ON] = " ".join(text(lang) for _, text in common.beside_verdict(case))
    return cells


def labels_of(outcome: BatchOutcome) -> dict[str, Text]:
    return {str(id): quantity.label for id, quantity in outcome.evaluator.quantities.items()}
