"""The S-N chart, the load steps with the falling strength, and the damage by axle load."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, StrMethodFormatter

from ...analyses.fatigue.curves import NAMES
from ...formulas.fatigue import ABE_BAND
from ...formulas.stepped import KNEE, strength_kept
from ...model.text import Text
from ..cases.case_result import CaseResult
from ..views.fatigue import axle_loads
from ..views.page import Page
from .canvas import COLOURS, caption
from .sn_data import BAND, TITLE, decades, sn_data

_CURVE_COLOURS = dict(zip(NAMES, COLOURS, strict=False)) | {"fit": "black"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PASSES = Text("Passes N", "走行回数 N")


def sn_chart(page: Page, axes: Axes) -> None:
    data, lang = sn_data(page), page.lang
    low, high = decades(data, 2)
    N = np.logspace(low, high, 200)
    for line in data.lines:
        S = line.curve.ratio(N)
        axes.plot(
            N, np.where(S > 0, S, np.nan), "--" if line.wet else "-", color=_CURVE_COLOURS[line.name], label=line.label
        )
        if line.name == "abe":
            axes.fill_between(
                N, S * (1 - ABE_BAND), S * (1 + ABE_BAND), color=COLOURS[0], alpha=0.15, lw=0, label=BAND(lang)
            )
    for marks in data.marks:
        marker = "D" if marks.kind == "slab" else {"measured": "^", "runout": ">"}.get(marks.name, "o")
        axes.plot(*np.transpose(marks.points), marker, mfc="white", mec="black", ms=6, label=marks.label)
    ratios = [S for marks in data.marks for _, S in marks.points]
    tested = any(marks.kind == "test" for marks in data.marks)
    limits = (
        (min(ratios) / 1.6, max(ratios) * 1.9) if tested else (min([0.18, *ratios]) / 1.2, max([1.0, *ratios]) * 1.2)
    )
    axes.set(xscale="log", yscale="log", xlim=(N[0], N[-1]), ylim=limits, title=TITLE(lang), xlabel=_PASSES(lang))
    axes.set_ylabel(Text("S = wheel load / strength", "S = 輪荷重/耐力")(lang))
    powers = FuncFormatter(lambda value, _: "10" + f"{np.log10(value):.0f}".translate(_RAISED))
    axes.xaxis.set(major_formatter=powers, minor_formatter=NullFormatter())
    axes.tick_params(axis="x", labelfontfamily="DejaVu Sans")
    axes.yaxis.set(major_locator=LogLocator(subs=(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)), minor_formatter=NullFormatter())
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.legend(loc="lower left")


def load_steps(page: Page, case: CaseResult, axes: Axes) -> None:
    lang, steps = page.lang, case.table("steps")
    loads, passes = (np.array([step[id] for step in steps], float) for id in ("load_kn", "passes"))
    ends = np.concatenate([[0], np.cumsum(passes)])
    axes.stairs(loads, ends, baseline=None, color="#555555", lw=1.5, label=Text("Wheel load", "輪荷重")(lang))
    strength: list[tuple[float, float]] = []
    for step in case.table("strength_loss"):
        start, count, V, S, life = (
            float(step[id] or 0) for id in ("start_passes", "passes", "strength_kn", "s", "life_passes")
        )
        strength += [(start + n, V * min(strength_kept(S, n, life), 1)) for n in (0, min(count, KNEE * life), count)]
    axes.plot(*np.transpose(strength), color=COLOURS[0], label=Text("Strength, 2Vbc", "耐力 2Vbc")(lang))
    failure, load = case.value("stepped_failure_passes") or 0, case.value("stepped_failure_load_kn") or 0
    right, label = 1.05 * max(ends[-1], failure), Text("Calculated failure", "計算破壊点")
    if failure > ends[-1]:
        axes.plot(
            [ends[-1], failure],
            [load, load],
            ":",
            color="#555555",
            label=Text("Last step, run on", "最終段階の継続")(lang),
        )
    if failure > 5 * ends[-1]:
        right, label = (
            1.5 * ends[-1],
            Text("Calculated failure, at {:.3g} passes", "計算破壊点 ({:.3g} 回)").fill(failure),
        )
    axes.plot(failure, load, "X", color=COLOURS[1], ms=10, label=label(lang))
    if observed := case.value("observed_failure_passes"):
        axes.plot(
            observed, loads[-1], "o", mfc="white", mec="black", ms=8, label=Text("Observed failure", "実験破壊点")(lang)
        )
    title = Text("{} (Takeda and Sato, 図-2, 図-3)", "{} (竹田・佐藤 図-2、図-3)").fill(caption(page.label(case), 28))
    axes.set(title=title(lang), xlabel=_PASSES(lang), ylabel=Text("Load (kN)", "荷重 (kN)")(lang), xlim=(0, right))
    axes.set_ylim(0, 1.12 * max(strength[0][1], loads.max()))
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.locator_params(axis="x", nbins=6)
    axes.legend(loc="lower right")


def damage(page: Page, case: CaseResult, axes: Axes) -> None:
    lang, rows = page.lang, case.table("damage")
    counts = np.array([row["per_day"] for row in rows], float)
    names, at = [name for name in NAMES if f"{name}_percent" in rows[0]], np.arange(len(rows))
    width = 0.8 / (len(names) + 1)
    axes.bar(
        at - 0.4 + width / 2, 100 * counts / counts.sum(), width, color="#bbbbbb", label=Text("Axles", "軸数")(lang)
    )
    for k, name in enumerate(names, 1):
        shares, label = (
            np.array([row[f"{name}_percent"] for row in rows], float),
            Text("Damage, {}", "損傷 ({})").fill(NAMES[name]),
        )
        axes.bar(at - 0.4 + (k + 0.5) * width, shares, width, color=_CURVE_COLOURS[name], label=label(lang))
    axes.set_xticks(at, [axle_loads(row).replace(" - ", "-\n") for row in rows])
    axes.set_title(
        Text("{}: which axles do the damage", "{}: 軸重別の損傷の割合").fill(caption(page.label(case), 28))(lang)
    )
    axes.set(
        xlabel=Text("Axle load (kN)", "軸重 (kN)")(lang), ylabel=Text("Share (%)", "割合 (%)")(lang), ylim=(0, 118)
    )
    axes.grid(False, axis="x")
    axes.legend(loc="upper center", ncols=5, columnspacing=0.8, handlelength=1, handletextpad=0.4)
