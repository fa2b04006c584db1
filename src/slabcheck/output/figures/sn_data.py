"""What an S-N chart shows, whether in the terminal or in a file."""

from typing import NamedTuple

import numpy as np

from ...analyses.fatigue.curves import BROKEN, NAMES
from ...formulas.fatigue import CURVES, Curve, power_curve
from ...model.text import Text
from ..views.page import Page

STRENGTHS = {"abe": "Ps.max", "matsui": "Psx", "pwri": "Psx", "takeda": "2Vbc", "measured": "Pmax"}
TITLE = Text("S-N curves (Abe et al., 図-6)", "S-N 曲線 (阿部ら 図-6)")
BAND = Text("Abe's ±5 % band", "阿部式の ±5 %")


class Line(NamedTuple):
    name: str
    label: str
    curve: Curve
    wet: bool = False


class Marks(NamedTuple):
    """`kind` is `test`, or `slab` for a calculated life. `name` is the strength that S is over."""

    name: str
    kind: str
    label: str
    points: list[tuple[float, float]]


class SnData(NamedTuple):
    lines: list[Line]
    marks: list[Marks]
    band: bool


def _marks(page: Page) -> list[Marks]:
    fit, tested = page.summary.fit, Text("Tests, S = P/{}", "実験値 S = P/{}")
    if fit and fit.points:
        name = fit.s_id.removesuffix("_s")
        broke, stopped = (
            [(float(p["passes"] or 1), float(p["s"] or 1)) for p in fit.points if bool(p["runout"]) == runout]
            for runout in (False, True)
        )
        marks = (
            Marks(name, "test", tested.fill(STRENGTHS[name])(page.lang), broke),
            Marks("runout", "test", Text("Run-outs", "未破壊")(page.lang), stopped),
        )
        return [some for some in marks if some.points]
    tests = [case for case in page.cases if case.meets(BROKEN)]
    found = []
    for name in (
        ("abe", "measured") if any(case.value("abe_s") or case.value("measured_s") for case in tests) else ("takeda",)
    ):
        points = [(N, S) for case in tests if (N := case.value("equivalent_passes")) and (S := case.value(f"{name}_s"))]
        found.append(Marks(name, "test", tested.fill(STRENGTHS[name])(page.lang), points))
    others = [case for case in page.cases if case not in tests]
    points = [
        (N, S)
        for case in others
        for n in NAMES
        if (N := case.value(f"{n}_life_passes")) and (S := case.value(f"{n}_s"))
    ]
    found.append(Marks("", "slab", Text("Calculated life", "計算寿命")(page.lang), points))
    return [marks for marks in found if marks.points]


def sn_data(page: Page) -> SnData:
    """The curves that apply to any of the cases."""
    environments = {case.given("slab.environment") for case in page.cases} or {"dry"}
    only_pc = bool(page.cases) and all(case.given("prestress.force_kn") for case in page.cases)
    lines = []
    for (name, environment), curve in CURVES.items():
        if environment in environments and (name == "takeda" or not only_pc):
            wet = Text(", wet", "・湿潤")(page.lang) if environment == "wet" else ""
            lines.append(Line(name, f"{NAMES[name](page.lang)}{wet} (P/{STRENGTHS[name]})", curve, bool(wet)))
    if (fit := page.summary.fit) and fit.slope and fit.intercept:
        label = Text("Fit, m = {:.1f}", "回帰 m = {:.1f}").fill(fit.exponent)(page.lang)
        lines.append(Line("fit", label, power_curve(fit.slope, fit.intercept)))
    return SnData(lines, _marks(page), any(line.name == "abe" for line in lines))


def decades(data: SnData, margin: int) -> tuple[int, int]:
    """The range of log N: about the tests where there are any, else wide enough for every mark."""
    logs = np.log10([N for marks in data.marks for N, _ in marks.points] or [1e3, 1e9])
    low, high = max(int(np.floor(logs.min())) - margin, 0), int(np.ceil(logs.max())) + margin
    if not any(marks.kind == "test" for marks in data.marks):
        low, high = min(low, 2), max(high, 10)
    return low, max(min(high, 16), low + 2)
