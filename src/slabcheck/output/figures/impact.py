"""The moments over the span, and the measured impact factor over the amplitude."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from ...analyses import impact
from ...analyses.slab.loads import AMPLITUDE, DIRECTIONS, L, P
from ...engine.outcome import BatchOutcome
from ...formulas.number import Floats
from ...model.text import Text
from ...reading.inputs import Inputs
from ..cases.case_result import CaseResult
from ..views.page import Page
from .canvas import COLOURS, caption

_MOST_AMPLITUDES = 3


def _swept(settings: dict[str, object], path: str, values: Floats) -> dict[str, Floats]:
    """The lines of a figure come from the analysis itself."""
    (cases,) = Inputs(settings=settings, sweeps={path: values.tolist()}).batches()
    return BatchOutcome.of(cases, impact.ANALYSIS).values


def moments(page: Page, cases: Sequence[CaseResult], direction: str, axes: Axes) -> None:
    """The lines are for the first case's wheel load, and the cases with that load are marked."""
    lang, load = page.lang, cases[0].number(P)
    cases = [case for case in cases if case.number(P) == load]
    own = [case.number(L) for case in cases]
    spans = np.linspace(min(2, *own), max(6, *own), 81)
    settings: dict[str, object] = {"wheel.load_kn": load, "basis": "measured"}
    still = _swept(settings, "slab.span_m", spans)
    axes.plot(spans, still[f"{direction}_code_knm"], color="black", linewidth=3.5, label=Text("Code", "道示式")(lang))
    amplitudes = sorted({amplitude for case in cases if (amplitude := case.value(AMPLITUDE))})[-_MOST_AMPLITUDES:]
    for colour, amplitude in zip(COLOURS[1:], amplitudes, strict=False):
        lines = _swept(settings | {"impact.amplitude_percent": amplitude}, "slab.span_m", spans)
        for rule, style, name in (
            ("dynamic", "-", Text("Dynamic", "動的影響")),
            ("band", "--", Text("Band", "振幅区分")),
        ):
            if (id := f"{direction}_{rule}_knm") in lines:
                axes.plot(spans, lines[id], style, color=colour, label=f"{name(lang)}, Kv = {amplitude:g} %")
    for rule, style, name in (
        ("plate_worst", ":", Text("Plate theory, worst position", "版理論 (最不利載荷)")),
        ("plate", "-", Text("Plate theory, no impact", "版理論 (衝撃なし)")),
    ):
        axes.plot(spans, still[f"{direction}_{rule}_knm"], style, color=COLOURS[0], label=name(lang))
    marks = np.array([case.value(f"{direction}_dynamic_knm") for case in cases], float)
    axes.plot(own, marks, "o", mfc="white", mec="black", label=Text("Cases, dynamic", "各ケース (動的影響)")(lang))
    title = Text("Live moment, {} (Minakuchi et al., 図-2, 図-3)", "活荷重モーメント {} (水口ら 図-2、図-3)")
    axes.set(
        title=title.fill(DIRECTIONS[direction].what)(lang),
        xlabel=Text("Span L (m)", "支間 L (m)")(lang),
        ylim=(0, None),
    )
    axes.set_ylabel(Text("Moment (kN·m/m), P = {:g} kN", "モーメント (kN·m/m)、P = {:g} kN").fill(load)(lang))
    axes.legend(loc="lower right", ncols=2)


def measured(page: Page, cases: Sequence[CaseResult], axes: Axes) -> None:
    lang, span = page.lang, cases[0].number(L)
    groups: dict[str, list[tuple[float | None, float | None]]] = {}
    for case in cases:
        point = case.value("measured_amplitude_percent"), case.value("measured_impact_factor")
        groups.setdefault(str(case.given("group") or page.label(case)), []).append(point)
    widest = max(amplitude or 0 for points in groups.values() for amplitude, _ in points)
    amplitudes = np.linspace(1, min(100, max(45, widest + 5)), 200)
    lines = _swept({"slab.span_m": span}, "impact.amplitude_percent", amplitudes)
    axes.plot(
        amplitudes, lines["dynamic_factor"], color="black", label=Text("Dynamic factor α", "動的影響係数 α")(lang)
    )
    label = Text("Code's i, L = {:g} m", "道示の i (L = {:g} m)").fill(span)(lang)
    axes.plot(amplitudes, lines["code_impact_factor"], "--", color="#777777", label=label)
    for number, (name, points) in enumerate(groups.items()):
        axes.plot(
            *np.array(points, float).T, "os^D"[number % 4], alpha=0.8, label=caption(name) if number < 12 else None
        )
    axes.set_title(
        Text("Measured impact factor (Minakuchi et al., 図-7)", "実験衝撃係数と荷重振幅 (水口ら 図-7)")(lang)
    )
    axes.set(xlabel=Text("Load amplitude (%)", "荷重振幅 (%)")(lang), ylabel=Text("Impact factor", "衝撃係数")(lang))
    axes.set(xlim=(0, amplitudes[-1]), ylim=(min(0, axes.get_ylim()[0]), 1.1 * axes.get_ylim()[1]))
    axes.legend(loc="lower left", ncols=2)
