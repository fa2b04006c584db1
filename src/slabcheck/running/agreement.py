"""Measures how far a ranking agrees with Takeda's curve, and with the inspectors' grades."""

import numpy as np

from ..formulas.number import Floats
from ..model.columns import Mask
from ..model.results import Agreement, GradeAgreement
from .ranking import MAIN, PC, SURVEY, WORST, Ranking

_FEWEST_COMPARED = 6
_FEWEST_GRADED, _FEWEST_ON_A_SIDE = 30, 5
_FIRST_BAD_GRADE = 3


def curve_agreement(ranking: Ranking) -> Agreement | None:
    """Compare the two curves. On one section both follow age and traffic, so the second is no second opinion."""
    both = (ranking.all.lists == MAIN) & (ranking.takeda_ranks > 0)
    count = int(both.sum())
    if not ranking.order.twin or count < _FEWEST_COMPARED or ranking.has_one_section:
        return None
    matsui, takeda = ranking.ranks[both].argsort().argsort(), ranking.takeda_ranks[both] - 1
    worst = min(WORST, count // 2)
    shared = int(((matsui < worst) & (takeda < worst)).sum())
    return Agreement(count=count, spearman=float(np.corrcoef(matsui, takeda)[0, 1]), worst=worst, shared=shared)


def chance_bad_is_first(values: Floats, bad: Mask) -> float:
    """Find the chance that a bad deck has a larger value than a good one, with ties as half: the ROC curve's area."""
    # Two wears that are equal on paper, such as of 10 years at 300 trucks and 30 at 100, may differ in the last bit.
    mantissas, exponents = np.frexp(values)
    values = np.ldexp(mantissas.round(12), exponents)
    good = np.sort(values[~bad])
    under, up_to = np.searchsorted(good, values[bad], "left"), np.searchsorted(good, values[bad], "right")
    return float((under + up_to).mean() / 2 / len(good))


def grade_agreement(ranking: Ranking) -> GradeAgreement | None:
    """Hold wear and age against the grades, in the first list that has any decks. Too few decks give nothing."""
    decks = ranking.all
    place = next((place for place in (MAIN, PC) if ranking.counts[place]), SURVEY)
    counted = (decks.lists == place) & (decks.grades > 0) & ~np.isnan(decks.ages)
    # Both figures must be of the same decks.
    if has_wear := place != SURVEY and not np.isnan(decks.wear[counted]).all():
        counted &= ~np.isnan(decks.wear)
    bad = decks.grades[counted] >= _FIRST_BAD_GRADE
    if len(bad) < _FEWEST_GRADED or min(bad.sum(), (~bad).sum()) < _FEWEST_ON_A_SIDE:
        return None
    return GradeAgreement(
        count=len(bad),
        bad=int(bad.sum()),
        wear_auc=chance_bad_is_first(decks.wear[counted], bad) if has_wear else None,
        age_auc=chance_bad_is_first(decks.ages[counted], bad),
    )
