"""Matplotlib, set up with a bundled Japanese font and without a window."""

import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from string import ascii_lowercase
from typing import Any, NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation
from rich.cells import cell_len, set_cell_size

from ..files.stream import one_line

with matplotlib.rc_context():
    import matplotlib_fontja  # noqa: F401 - importing it registers IPAexGothic.

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
"""Okabe and Ito's, which readers with any colour vision can tell apart."""

Panel = Callable[[Axes], None]


class Picture(NamedTuple):
    """Panels side by side, in rows of `columns`."""

    panels: Sequence[Panel]
    size: tuple[float, float] = (6.4, 4.2)
    """Of one panel, in inches."""
    columns: int = 2
    letter_size: float = 10
    """In points."""
    lettered: bool = False
    """Several panels have (a), (b) and so on before their titles, for a caption to refer to."""
    one_legend: bool = False
    """The panels' legends are gathered under the whole figure."""


@contextmanager
def _styled(letter_size: float) -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcdefaults()
        matplotlib.rc("font", family=["IPAexGothic", "DejaVu Sans"], size=letter_size)
        matplotlib.rc("axes", grid=True, axisbelow=True, titlesize=1.1 * letter_size)
        matplotlib.rc("axes", prop_cycle=f"cycler(color={COLOURS})")
        matplotlib.rc("grid", color="#dddddd", linewidth=0.6)
        matplotlib.rc("legend", fontsize=0.85 * letter_size, framealpha=0.9)
        # Letters as outlines need no font on the reader's machine, and a user's $ is no formula.
        matplotlib.rc("svg", fonttype="path", hashsalt="slabcheck")
        matplotlib.rc("text", parse_math=False)
        # Publishers ask for embedded TrueType fonts, not Matplotlib's usual Type 3.
        matplotlib.rc("pdf", fonttype=42)
        yield


def caption(text: str, most: int = 40) -> str:
    """Fit a user's name for a title or a legend, in the width of `most` Latin letters. A Japanese one takes two."""
    text = one_line(text)
    # Matplotlib leaves a name that begins with an underscore out of a legend.
    return " " * text.startswith("_") + (
        text if cell_len(text) <= most else f"{set_cell_size(text, most - 1).rstrip()}…"
    )


def _legend_columns(labels: Sequence[str], inches: float) -> int:
    """Count the columns of a legend that fit in this width. A letter is at most about 0.6 of its size wide."""
    widest = (0.6 * max(map(cell_len, labels)) + 3.5) * matplotlib.rcParams["legend.fontsize"] / 72
    return max(1, min(len(labels), int(inches / widest)))


_LEGEND: dict[str, Any] = {"frameon": False, "columnspacing": 1, "handletextpad": 0.5, "labelspacing": 0.3}


def legend_below(axes: Axes) -> None:
    """Put a panel's legend under its axis label, where it can cover no line and no point."""
    if labels := axes.get_legend_handles_labels()[1]:
        figure = axes.get_figure(root=True)
        assert figure is not None
        drop = ScaledTranslation(0, -3.1 * matplotlib.rcParams["font.size"] / 72, figure.dpi_scale_trans)
        columns = _legend_columns(labels, figure.get_figwidth() * axes.get_position(original=True).width)
        place = {"bbox_to_anchor": (0.5, 0), "bbox_transform": axes.transAxes + drop}
        axes.legend(loc="upper center", ncols=columns, **place, **_LEGEND)


def _gather_legends(figure: Figure) -> None:
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
        if legend := axes.get_legend():
            legend.remove()
    if entries:
        columns = _legend_columns(list(entries), figure.get_figwidth())
        figure.legend(list(entries.values()), list(entries), loc="outside lower center", ncols=columns, **_LEGEND)


def _drawn(picture: Picture) -> Figure:
    count = len(picture.panels)
    columns = min(count, picture.columns)
    rows = -(-count // columns)
    figure = Figure((picture.size[0] * columns, picture.size[1] * rows), layout="constrained")
    # Each panel is two columns of the grid wide, so that a last row with fewer panels can stand in the middle.
    grid = figure.add_gridspec(rows, 2 * columns)
    for number, panel in enumerate(picture.panels):
        row, column = divmod(number, columns)
        start = 2 * column + (rows * columns - count if row == rows - 1 else 0)
        axes = figure.add_subplot(grid[row, start : start + 2])
        panel(axes)
        if picture.lettered and count > 1:
            axes.set_title(f"({ascii_lowercase[number]}) {axes.get_title()}")
    if picture.one_legend:
        _gather_legends(figure)
    return figure


_METADATA = {"svg": ("Date", "Creator", "Format", "Type"), "png": ("Software",), "pdf": ("Creator", "CreationDate")}
"""These are left out, so that the same input gives the same file."""


def render(picture: Picture, format: str, dpi: int = 150) -> bytes:
    """Draw a picture as the bytes of an SVG, PNG or PDF file."""
    data = io.BytesIO()
    with _styled(picture.letter_size):
        _drawn(picture).savefig(data, format=format, dpi=dpi, metadata=dict.fromkeys(_METADATA[format]))
    return data.getvalue()


def inline_svg(picture: Picture, prefix: str) -> str:
    """Draw an SVG for a page that holds several: with ids of its own, and no style that reaches outside it."""
    svg = render(picture, "svg").decode()
    svg = re.sub(r"(?s)<!--.*?-->|<style.*?</style>", "", svg[svg.index("<svg") :])
    return re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", svg)
