"""Draws wear against the bending ratio, and names the worst decks."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, NullFormatter

from ...model.columns import Mask
from ...model.text import Lang, Text
from ...running.ranking import MAIN, WORST, Ranking
from ..views.rank import figure
from .canvas import COLOURS, caption

_MOST_AS_VECTORS = 2000
_TITLE = Text("A guide to inspection, and no forecast", "点検の優先度の目安 (予測ではない)")


def drawable(ranking: Ranking) -> Mask:
    cases: Mask = (ranking.all.lists == MAIN) & ~np.isnan(ranking.all.bending)
    return cases


def wear_and_bending(ranking: Ranking, lang: Lang, axes: Axes) -> None:
    drawn, by = drawable(ranking), ranking.order.by
    bending, scores = ranking.all.bending, ranking.all.scores
    many = bool(drawn.sum() > _MOST_AS_VECTORS)
    axes.plot(bending[drawn], scores[drawn], "o", markersize=2 if many else 5, alpha=0.6, rasterized=many)
    positive = scores[drawn & (scores > 0)]
    if len(positive) and positive.max() > 50 * positive.min() and not (scores[drawn] < 0).any():
        # A new deck has no wear, which a plain logarithmic scale would drop.
        linear_below = 10 ** np.floor(np.log10(positive.min()))
        axes.set_yscale("log") if len(positive) == drawn.sum() else axes.set_yscale("symlog", linthresh=linear_below)
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: figure(value)))
        axes.yaxis.set_minor_formatter(NullFormatter())
    axes.axvline(1, color="#555555", linestyle="--", linewidth=1)
    worst = [at for at in ranking.positions[:WORST].tolist() if drawn[at]]
    axes.plot(bending[worst], scores[worst], "o", color=COLOURS[1], markersize=6)
    # The names stand in a column beside the plot, where none can cover another.
    for row, at in enumerate(sorted(worst, key=lambda at: -scores[at])):
        axes.annotate(
            f"{ranking.ranks[at]}. {caption(ranking.names[at], 18)}",
            (bending[at], scores[at]),
            (1.04, 0.97 - 0.07 * row),
            textcoords="axes fraction",
            verticalalignment="center",
            arrowprops={"arrowstyle": "-", "color": "#aaaaaa", "linewidth": 0.6, "relpos": (0, 0.5)},
        )
    unit = by.unit(lang)
    axes.set_xlabel(Text("Worst bending ratio (over 1 is NG)", "曲げの照査の最大の比 (1 を超えると NG)")(lang))
    axes.set_ylabel(by.label(lang) + f" ({unit})" * bool(unit))
    axes.set_title(_TITLE(lang))
