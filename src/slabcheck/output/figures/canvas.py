"""Matplotlib, set up with a bundled Japanese font and without a window."""

import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..files.stream import one_line

with matplotlib.rc_context():
    import matplotlib_fontja  # noqa: F401 - importing it registers IPAexGothic.

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
"""Okabe and Ito's, which readers with any colour vision can tell apart."""

Panel = Callable[[Axes], None]


class Picture(NamedTuple):
    panels: Sequence[Panel]
    size: tuple[float, float] = (6.4, 4.2)
    """Of one panel, in inches."""


@contextmanager
def _styled() -> Iterator[None]:
    with matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcdefaults()
        matplotlib.rc("font", family=["IPAexGothic", "DejaVu Sans"], size=10)
        matplotlib.rc("axes", grid=True, axisbelow=True, titlesize=11, prop_cycle=f"cycler(color={COLOURS})")
        matplotlib.rc("grid", color="#dddddd", linewidth=0.6)
        matplotlib.rc("legend", fontsize=8.5, framealpha=0.9)
        # Letters as outlines need no font on the reader's machine, and a user's $ is no formula.
        matplotlib.rc("svg", fonttype="path", hashsalt="slabcheck")
        matplotlib.rc("text", parse_math=False)
        yield


def caption(text: str, most: int = 40) -> str:
    """A user's name, fit for a title or a legend, where Matplotlib would drop one that begins with an underscore."""
    text = one_line(text)
    return " " * text.startswith("_") + (text if len(text) <= most else f"{text[: most - 1]}…")


def render(picture: Picture, format: str, dpi: int = 150) -> bytes:
    columns = min(len(picture.panels), 2)
    rows = -(-len(picture.panels) // columns)
    with _styled():
        figure = Figure((picture.size[0] * columns, picture.size[1] * rows), layout="constrained")
        for number, panel in enumerate(picture.panels, 1):
            panel(figure.add_subplot(rows, columns, number))
        data = io.BytesIO()
        empty = dict.fromkeys(("Date", "Creator", "Format", "Type") if format == "svg" else ("Software",))
        figure.savefig(data, format=format, dpi=dpi, metadata=empty)
    return data.getvalue()


def inline_svg(picture: Picture, prefix: str) -> str:
    """For a page that holds several, so with ids of its own and no style that reaches outside it."""
    svg = render(picture, "svg").decode()
    svg = re.sub(r"(?s)<!--.*?-->|<style.*?</style>", "", svg[svg.index("<svg") :])
    return re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", svg)
