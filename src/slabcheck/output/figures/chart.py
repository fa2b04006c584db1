"""The S-N chart in the terminal: one curve, and its points."""

import re
from collections.abc import Iterator

import numpy as np
from plotille import Canvas

from ...formulas.fatigue import ABE_BAND
from ...model.text import Text
from ..layout.blocks import Block, Paragraph, Verbatim
from ..views.page import RUN_OUT_WORD, Page
from .points import TestPoint
from .sn_data import BAND, CALCULATED, SnDiagram, fullest, sn_diagrams

_WIDTH, _HEIGHT, _MARGIN = 70, 15, 8
_MARKERS = {
    "*": ("red", Text("Failed", "破壊")),
    "o": ("magenta", Text("Failed, wet", "破壊 (湿潤)")),
    ">": ("green", Text(RUN_OUT_WORD.en.capitalize(), RUN_OUT_WORD.ja)),
    "x": ("red", CALCULATED),
}
"""Each with its colour and its meaning."""
_CURVE_COLOUR = "cyan"


def _marker(point: TestPoint) -> str:
    return ">" if point.run_out else "o" if point.wet else "*"


def _plotted(diagram: SnDiagram, limits: tuple[int, int, float, float], dots: bool) -> list[str]:
    """Draw the rows inside the axes. A console without Braille dots gets the curve in dashes."""
    low, high, bottom, top = limits
    canvas = Canvas(_WIDTH, _HEIGHT, low, np.log10(bottom), high, np.log10(top))

    def plot(N: float, S: float, marker: str | None) -> None:
        if bottom < S < top and 10.0**low <= N < 10.0**high:
            canvas.point(float(np.log10(N)), float(np.log10(S)), marker=marker)

    for own in diagram.curves[:1]:
        passes = np.logspace(low, high, 4 * _WIDTH, endpoint=False)
        for N in passes[::12] if own.has_band else ():
            for side in (-ABE_BAND, ABE_BAND):
                plot(N, own.curve.ratio(N) * (1 + side), None if dots else ".")
        for N in passes:
            plot(N, own.curve.ratio(N), None if dots else "-")
        for N, S in (life[1:] for life in diagram.calculated if life[0] is own):
            plot(N, S, "x")
    for point in diagram.tests:
        plot(point.x, point.y, _marker(point))
    rows: list[str] = canvas.plot("\n").replace("\u2800", " ").split("\n")
    return rows


def _with_axes(rows: list[str], limits: tuple[int, int, float, float]) -> Verbatim:
    low, high, bottom, top = limits
    levels = top * (bottom / top) ** ((np.arange(_HEIGHT) + 0.5) / _HEIGHT)
    text, colours = "", []
    for number, (S, row) in enumerate(zip(levels, rows, strict=True)):
        text += f"{f'{S:.3f}' if number % 3 == 1 else 'S' * (number == 0):>{_MARGIN - 2}} |"
        for sign in re.finditer(r"\S", row):
            colour = _MARKERS[sign[0]][0] if sign[0] in _MARKERS else _CURVE_COLOUR
            colours.append((colour, len(text) + sign.start(), len(text) + sign.end()))
        text += row.rstrip() + "\n"
    axis, names = ["-"] * _WIDTH, ""
    for power in range(low, high, 1 + (high - low) // 12):
        at = round((power - low) * _WIDTH / (high - low))
        axis[at], names = "+", f"{names:<{at + _MARGIN - 1}}1e{power}"
    return Verbatim(f"{text}{'+':>{_MARGIN}}{''.join(axis)}\n{names:<{_WIDTH + _MARGIN - 1}}N", colours)


def chart(page: Page) -> Iterator[Block]:
    """Yield the chart, on two logarithmic scales. `--plot` draws the other curves too."""
    diagram, lang = fullest(sn_diagrams(page)), page.lang
    limits = diagram.limits(decades_beyond=1)
    rows = _plotted(diagram, limits, dots=page.showable("⣿") == "⣿")
    title = [Text("S-N curve: {}", "S-N 曲線: {}").fill(own.label)(lang) for own in diagram.curves[:1]]
    if diagram.strength:
        title.append(Text("Tests: S = P/{}", "実験値: S = P/{}").fill(diagram.strength.symbol)(lang))
    yield Paragraph(Text(". ", "、")(lang).join(title), "strong")
    yield _with_axes(rows, limits)
    legend = [f"{sign} {meaning(lang)}" for sign, (_, meaning) in _MARKERS.items() if any(sign in row for row in rows)]
    legend += [f". {BAND(lang)}" for own in diagram.curves[:1] if own.has_band]
    if legend:
        yield Paragraph("   ".join(legend), lead=" " * _MARGIN)
