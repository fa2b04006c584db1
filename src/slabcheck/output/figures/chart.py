"""The S-N chart in the terminal."""

from collections.abc import Iterator

import numpy as np
from plotille import Canvas

from ...formulas.fatigue import ABE_BAND
from ..layout.blocks import Block, Paragraph, Verbatim
from ..views.page import Page
from .sn_data import BAND, TITLE, SnData, decades

_WIDTH, _HEIGHT = 70, 18
_MARKERS = {"measured": "x", "runout": ">", "": "*"}


def _ranges(data: SnData) -> tuple[int, int, float, float]:
    low, high = decades(data, 1)
    tests = [S for marks in data.marks if marks.kind == "test" for _, S in marks.points]
    others = [S for marks in data.marks for _, S in marks.points]
    bottom, top = (
        (min(others) / 1.35, max(others) * 1.35) if tests else (min([0.18, *others]) / 1.1, max([1.0, *others]) * 1.1)
    )
    return low, high, float(np.log10(bottom)), float(np.log10(top))


def chart(data: SnData, page: Page) -> Iterator[Block]:
    """Both scales are logarithmic. A console without Braille dots gets each curve in its letter."""
    low, high, bottom, top = _ranges(data)
    canvas, dots = Canvas(_WIDTH, _HEIGHT, low, bottom, high, top), page.showable("⣿") == "⣿"
    x = np.linspace(low, high, 4 * _WIDTH, endpoint=False)

    def plot(logs: list[float], ratios: list[float], marker: str | None) -> None:
        for at, S in zip(logs, ratios, strict=True):
            if 10**bottom < S < 10**top:
                canvas.point(at, float(np.log10(S)), marker=marker)

    legend = []
    for line in data.lines:
        if line.name == "abe":
            for side in (-ABE_BAND, ABE_BAND):
                plot(x[::12].tolist(), (line.curve.ratio(10 ** x[::12]) * (1 + side)).tolist(), None if dots else ".")
    for number, line in enumerate(data.lines):
        letter, S = line.name[0] if line.wet else line.name[0].upper(), line.curve.ratio(10**x)
        plot(x.tolist(), S.tolist(), None if dots else letter)
        plot(x[8 + 16 * number :: 120].tolist(), S[8 + 16 * number :: 120].tolist(), letter)
        if S.max() > 10**bottom and S.min() < 10**top:
            legend.append(f"{letter} {line.label}")
    legend += [f". {BAND(page.lang)}"] if data.band else []
    for marks in data.marks:
        marker = _MARKERS.get(marks.name, "o")
        plot([float(np.log10(N)) for N, _ in marks.points], [S for _, S in marks.points], marker)
        legend.append(f"{marker} {marks.label}")
    rows = canvas.plot("\n").replace("\u2800", " ").split("\n")
    levels = 10 ** (top - (top - bottom) * (np.arange(_HEIGHT) + 0.5) / _HEIGHT)
    lines = [
        f"{f'{S:.3f}' if k % 3 == 1 else 'S' * (k == 0):>6} |{row}".rstrip()
        for k, (S, row) in enumerate(zip(levels, rows, strict=True))
    ]
    axis, names = ["-"] * _WIDTH, ""
    for power in range(low, high, 1 + (high - low) // 12):
        at = round((power - low) * _WIDTH / (high - low))
        axis[at], names = "+", f"{names:<{at + 7}}1e{power}"
    yield Paragraph(TITLE(page.lang), "strong")
    yield Verbatim("\n".join([*lines, f"{'':>7}+{''.join(axis)}", f"{names:<77}N"]))
    yield from (Paragraph(entry[2:], lead=f"  {entry[:2]}") for entry in legend)
