"""The chapters that rest on the papers: punching, fatigue, other moments, and piers."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...analyses import topics
from ...analyses.design.parts import SECTIONS
from ...analyses.fatigue import stepped as stepped_test
from ...analyses.fatigue.remaining import REMAINING_LIFE
from ...analyses.fatigue.wear import WEARS
from ...analyses.materials import TEST_STRENGTH
from ...analyses.pier import capacity, closed, fibre
from ...analyses.slab.geometry import REPAIRED
from ...engine.declare import Criterion
from ...engine.placement import Topic
from ...engine.sources import reference_of
from ...model.text import Text
from ...running.summary import Summary
from ..figures import fatigue as fatigue_figures
from ..figures import pier as pier_figures
from ..figures.canvas import Panel, Picture
from ..figures.plots import fatigue_panels
from ..layout.numbers import significant, years
from ..views import fatigue as fatigue_view
from ..views import impact as impact_view
from ..views import pier as pier_view
from ..views import wheel_tests
from ..views.page import Page
from .checks import check_table, compared_by
from .document import Block, BookColumn, BookTable, Figure, Number, from_view, headed, paragraph, row
from .equations import WorkedEquations
from .scope import BookCase

_FIGURE = (6.0, 3.3)
_MOST_ON_A_CHART = 12
_STEPPED = Text(
    "In each step S = P/V, and Nf is from Takeda's curve. V then falls along two straight lines through (0, 1), "
    "(0.95 Nf, r) and (Nf, S), where r = 1 − 0.05(S − 0.3)/0.6, within 0.95 to 1 and at least S.",
    "各段階で S = P/V とし、Nf を竹田式から求める。"
    "V は (0, 1)、(0.95 Nf, r)、(Nf, S) を通る 2 直線に沿って低下する。"
    "r = 1 − 0.05(S − 0.3)/0.6 (0.95～1、かつ S 以上) である。",
)
_IN_FULL = Text(
    "A check by a paper's formula is worked here only if it fails or governs. The full book (--full) works them all.",
    "論文の式による照査は、NG か決定項目となる場合だけ計算過程を示す。詳細版 (--full) にはすべて載せる。",
)
_REPAIR = Text("Effect of the repair (worked in the full book)", "補修の効果 (計算過程は詳細版による)")
_ITEM, _VALUE = Text("Item", "項目"), Text("Value", "値")
_OUTCOME = (capacity.SHEAR_MARGIN, capacity.FLEXURE_FIRST, capacity.LATERAL_CAPACITY)


class Papers:
    """The chapters of these analyses. `whole` are the cases of which all is printed, and not only the checks."""

    def __init__(self, working: WorkedEquations, whole: Sequence[BookCase]) -> None:
        self.working, self.lang, self.whole = working, working.lang, whole
        self.slabs = [case for case in working.book_cases.computed if not case.is_pier]
        self.piers = [case for case in working.book_cases.computed if case.is_pier]
        self._told = False

    def _page(self, cases: Sequence[BookCase]) -> Page:
        return Page([case.result for case in cases], Summary(), self.lang)

    def _figure(self, panel: Panel, caption: Text) -> Figure:
        return Figure(Picture([panel], _FIGURE), caption(self.lang))

    def _is_worked(self, case: BookCase, criterion: Criterion) -> bool:
        """A check is worked if it decides, if it is a standard's, or if there is no bending design beside it."""
        result = case.result
        deciding = [check.criterion for check in (*result.failed_checks, result.governing) if check]
        by_a_standard = any(reference_of(item).is_standard for item in criterion.source)
        return any(criterion is other for other in deciding) or by_a_standard or case in self.whole or not case.designed

    def _behind_checks(self, topic: Topic, case: BookCase) -> list[str]:
        return compared_by(case, lambda criterion: criterion.topic == topic and self._is_worked(case, criterion))

    def _names(self, command: str, topic: Topic, case: BookCase) -> list[str]:
        return [*(case.results(command) if case in self.whole else ()), *self._behind_checks(topic, case)]

    def _checks(self, topic: Topic, cases: Sequence[BookCase]) -> Iterator[Block]:
        yield from check_table(self.working.book_cases, cases, lambda criterion: criterion.topic == topic)
        made = ((case, c.criterion) for case in cases for c in case.result.checks if c.criterion.topic == topic)
        if not self._told and not all(self._is_worked(*pair) for pair in made):
            self._told = True
            yield paragraph(_IN_FULL(self.lang), "faint")

    def sections(self) -> Iterator[Block]:
        """The section properties of the slabs that have no bending design to show them."""
        cases = [case for case in self.slabs if not case.designed]
        names = [name for own in SECTIONS.values() for name in (*own.figures, own.bars.fy, own.bars.modulus, own.block)]
        yield from self.working.book_cases.about(cases, self.working.work(cases, lambda _: names, True))

    def punching_checks(self, cases: Sequence[BookCase]) -> Iterator[Block]:
        yield from self.working.work(cases, partial(self._behind_checks, topics.PUNCHING))
        yield from self._checks(topics.PUNCHING, cases)

    def punching(self) -> Iterator[Block]:
        """The punching chapter, without the checks that stand with a bending design."""
        yield from self.working.work(self.slabs, partial(self._names, "punching", topics.PUNCHING))
        yield from self._checks(topics.PUNCHING, [case for case in self.slabs if not case.designed])

    def _repairs(self) -> Iterator[Block]:
        """What a repair gains is no check, but it is what the book of a repair is read for."""
        book_cases, lang, rows = self.working.book_cases, self.lang, []
        for case in (case for case in self.slabs if case not in self.whole and case.result.meets(REPAIRED)):
            for result in (*(wear.gain for wear in WEARS.values()), REMAINING_LIFE):
                if (value := case.result.value(result)) is not None:
                    shown = years(value, lang) if result is REMAINING_LIFE else Number(significant(value, 3))
                    rows.append(row(*book_cases.cell([case.number]), result.label(lang), [shown]))
        if rows:
            yield BookTable(
                [*book_cases.column, BookColumn([_ITEM(lang)], "label"), BookColumn([_VALUE(lang)])],
                rows,
                [_REPAIR(lang)],
            )

    def fatigue(self) -> Iterator[Block]:
        def before_steps(case: BookCase) -> list[str]:
            return [
                name for name in self._names("fatigue", topics.FATIGUE, case) if name not in stepped_test.CALCULATED
            ]

        page = self._page([case for case in self.slabs if case in self.whole])
        yield from from_view(wheel_tests.equivalent_passes(page))
        yield from self.working.work(self.slabs, before_steps)
        if stepped := page.having("stepped_failure_passes"):
            yield paragraph(_STEPPED(self.lang))
        for shown in stepped:
            yield from from_view(wheel_tests.strength_loss(page, shown))
        yield from self.working.work(self.slabs, partial(self._names, "fatigue", topics.FATIGUE))
        for shown in page.cases:
            yield from from_view(fatigue_view.damage(page, shown))
        yield from self._repairs()
        yield from self._checks(topics.FATIGUE, self.slabs)
        if page.having("takeda_s"):
            yield self._figure(partial(fatigue_figures.sn_chart, page), Text("S-N curves", "S-N 曲線"))
        yield from (self._figure(panel, Text("", "")) for panel in fatigue_panels(page))

    def dynamics(self) -> Iterator[Block]:
        cases = [case for case in self.slabs if case in self.whole]
        yield from from_view(impact_view.vibration(self._page(cases)))
        yield from self.working.book_cases.about(cases, self.working.work(cases, lambda case: case.results("impact")))

    def others(self) -> Iterator[Block]:
        return self.working.work(self.whole, BookCase.results)

    def _plane_sections(self) -> Iterator[Block]:
        def names(case: BookCase) -> Iterator[str]:
            yield fibre.FLEXURE_FIBRE
            yield from (
                name
                for name in case.results("pier")
                if name not in _OUTCOME and TEST_STRENGTH not in (name, *name.rests_on())
            )

        yield from self.working.work(self.piers, names)
        page = self._page(self.piers)
        curved = page.having("ultimate_moment_knm")
        for case in (case for case in self.piers if case.result in curved):
            for block in from_view(pier_view.forces(page, case.result)):
                if isinstance(block, BookTable) and block.title:
                    block = block._replace(
                        title=[*block.title, self.working.book_cases.tagged("", [case.number], self.piers)]
                    )
                yield block
        for start in range(0, len(curved), _MOST_ON_A_CHART):
            panel = partial(pier_figures.moment_curvature, page, curved[start : start + _MOST_ON_A_CHART])
            yield self._figure(panel, Text("Moment and curvature", "モーメントと曲率"))

    def pier(self) -> Iterator[Block]:
        work, lang = partial(self.working.work, self.piers), self.lang
        yield from headed(
            2, Text("Shear capacity", "せん断耐力")(lang), work(lambda _: (closed.SHEAR_1, closed.SHEAR_2))
        )
        yield from headed(
            2, Text("Flexural capacity", "曲げ耐力")(lang), work(lambda _: (closed.FLEXURE_1, closed.FLEXURE_2))
        )
        yield from headed(2, Text("Plane-section analysis", "平面保持による解析")(lang), self._plane_sections())
        outcome = work(lambda case: (*_OUTCOME, *case.results("pier")))
        yield from headed(2, Text("Failure mode and capacity", "破壊モードと耐力")(lang), outcome)
        yield from headed(2, Text("Checks", "照査")(lang), self._checks(topics.PIER, self.piers))
