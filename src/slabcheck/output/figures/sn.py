"""The S-N diagram."""

from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, StrMethodFormatter

from ...analyses.fatigue.curves import METHODS
from ...formulas.fatigue import ABE_BAND
from ...model.text import Lang, Text
from ..views.page import Page
from .canvas import Panel, legend_below
from .markers import Markers
from .sn_data import BAND, CALCULATED, SnDiagram, sn_diagrams

PASSES = Text("Passes N", "走行回数 N")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_DASHES = dict(zip((method.name for method in METHODS), ("-", "--", "-.", ":"), strict=True))
"""Colour is kept for the tests, and the curves can be told apart in black and white."""


def powers_of_ten(axes: Axes) -> None:
    """Give the x axis a logarithmic scale."""
    axes.set_xscale("log")
    powers = FuncFormatter(lambda value, _: "10" + f"{np.log10(value):.0f}".translate(_RAISED))
    axes.xaxis.set(major_formatter=powers, minor_formatter=NullFormatter())
    axes.tick_params(axis="x", labelfontfamily="DejaVu Sans")


def draw_diagram(diagram: SnDiagram, markers: Markers, lang: Lang, axes: Axes) -> None:
    low, high, bottom, top = diagram.limits(decades_beyond=1)
    N, fitted = np.logspace(low, high, 200), any(own.method is None for own in diagram.curves)
    markers.draw(axes, diagram.tests)
    for own in diagram.curves:
        S = own.curve.ratio(N)
        if S.max() < bottom or S.min() > top:
            continue
        colour = "#56b4e9" if own.wet else "#777777" if fitted and own.method else "black"
        dashes, width = (_DASHES[own.method.name], 1.0) if own.method else ("-", 1.6)
        axes.plot(N, np.where(S > 0, S, np.nan), dashes, color=colour, linewidth=width, label=own.label(lang))
        if own.has_band:
            axes.fill_between(N, S * (1 - ABE_BAND), S * (1 + ABE_BAND), color="#00000018", lw=0, label=BAND(lang))
    if diagram.calculated:
        lives = np.transpose([life[1:] for life in diagram.calculated])
        axes.plot(*lives, "X", color="#d55e00", ms=7, label=CALCULATED(lang))
    powers_of_ten(axes)
    axes.set(yscale="log", xlim=(N[0], N[-1]), ylim=(bottom, top), xlabel=PASSES(lang))
    if diagram.strength:
        axes.set_ylabel(f"S = P/{diagram.strength.symbol}")
    else:
        axes.set_ylabel(Text("S = wheel load / strength", "S = 輪荷重/耐力")(lang))
    axes.yaxis.set(major_locator=LogLocator(subs=(1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8)))
    axes.yaxis.set(major_formatter=StrMethodFormatter("{x:g}"), minor_formatter=NullFormatter())
    legend_below(axes)


def markers_for(diagrams: list[SnDiagram], lang: Lang) -> Markers:
    return Markers((point.series for diagram in diagrams for point in diagram.tests), lang)


def sn_panels(page: Page) -> list[Panel]:
    diagrams = sn_diagrams(page)
    return [partial(draw_diagram, diagram, markers_for(diagrams, page.lang), page.lang) for diagram in diagrams]
