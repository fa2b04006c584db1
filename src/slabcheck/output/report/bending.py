"""The chapters of a slab's design: its limits, its thickness, and each region from its loads to its checks.

What stands where follows from the part and the topic that each value and check declares.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from ...analyses import topics
from ...analyses.design.checked import CheckedPart
from ...analyses.design.overhang import OVERHANGS
from ...analyses.design.parts import CHECKED_PARTS
from ...analyses.slab import loads, parts
from ...analyses.slab.geometry import CANTILEVER, END
from ...engine.declare import Criterion, Quantity
from ...engine.placement import Part, Topic
from ...model.text import Text
from ..views.deck import merged
from ..views.page import NONE
from .checks import compared_by, editions_of, worked_checks
from .dead_loads import dead_loads
from .document import Block, BookColumn, BookTable, headed, row
from .equations import WorkedEquations
from .scope import SECTION, BookCase, BookCases, Location, SectionOfCase, in_order, printed_moment, scopes

_END = Text("Girder end", "桁端部")
_MOMENTS = Text(
    "Moments in kN·m/m, with impact. Hogging is negative here; the formulas take its size",
    "曲げモーメントの集計 (kN·m/m、活荷重は衝撃を含む)。上側引張を負とし、式には絶対値を用いる",
)
_WHEEL = (loads.CODE_IMPACT, loads.DYNAMIC_FACTOR, loads.DYNAMIC_LOAD, loads.SPAN_FACTOR)
_BY_PART = (topics.STRESSES, topics.RESISTANCE, topics.DETAILING)

Punching = Callable[[Sequence[BookCase]], Iterator[Block]]


def _is_of_design(criterion: Criterion) -> bool:
    return criterion.topic not in (topics.PUNCHING, topics.FATIGUE)


def _behind_checks(case: BookCase) -> set[str]:
    """All the values that its bending checks rest on."""
    outcome = case.result.outcome
    this = np.arange(outcome.cases.size) == case.result.row
    return set(outcome.evaluator.used_by(dict.fromkeys(compared_by(case, _is_of_design), this)))


def limits(working: WorkedEquations, cases: Sequence[BookCase]) -> Iterator[Block]:
    """The materials' figures, the edition's limits and factors, and the checks that belong to no section."""

    def names(case: BookCase) -> list[Quantity]:
        needed = _behind_checks(case)
        found = [own for own in case.results("design") if own.topic == topics.MATERIALS and own in needed]
        return sorted(found, key=lambda own: own.part is None)

    yield from working.work(cases, names, True)
    yield from worked_checks(working, cases, lambda criterion: _is_of_design(criterion) and criterion.part is None)


def thickness(working: WorkedEquations, cases: Sequence[BookCase]) -> Iterator[Block]:
    return worked_checks(working, cases, lambda criterion: criterion.topic == topics.THICKNESS, True)


def _chapter_of(case: BookCase, part: Part) -> Text:
    if case.result.meets(END):
        return _END
    return parts.OVERHANGS if case.result.meets(CANTILEVER) else part.region


def _moments(book_cases: BookCases, places: Sequence[tuple[BookCase, CheckedPart]]) -> Iterator[Block]:
    lang, alike = book_cases.lang, dict[tuple[str, ...], list[SectionOfCase]]()
    found = [
        {m.heading: m.quantity for m in own.moments if case.result.value(m.quantity) is not None}
        for case, own in places
    ]
    declared = merged([moment.heading for moment in own.moments] for _, own in places)
    headings = [heading for heading in declared if any(heading in own for own in found)]
    for (case, own), moments in zip(places, found, strict=True):
        cells = tuple(printed_moment(case, own.part, moments[h], 3) if h in moments else NONE for h in headings)
        alike.setdefault(cells, []).append(SectionOfCase(case.number, Location(own.part)))
    lines = in_order((scope, cells) for cells, same in alike.items() for scope in scopes(same))
    rows = [row(*book_cases.cell(scope.cases), scope.sections(lang), *cells) for scope, cells in lines]
    titles = (BookColumn([heading(lang).replace(" ", "\n", 1)]) for heading in headings)
    yield BookTable(
        [*book_cases.column, BookColumn([SECTION(lang)], "label"), *titles], rows, [_MOMENTS(lang)], role="moments"
    )


def _title(topic: Topic, cases: Sequence[BookCase]) -> Text:
    """The 2017 edition heads its checks by the performance that they show."""
    editions = editions_of(cases)
    if topic.performance is None or "2017" not in editions:
        return topic.title
    if len(editions) > 1:
        return Text("{} (2017: {})", "{} (平成29年版では{})").fill(topic.title, topic.performance)
    return Text("{}: {}", "{}: {}").fill(topic.performance, Text(topic.title.en.lower(), topic.title.ja))


def _region(
    working: WorkedEquations, own: Mapping[BookCase, Sequence[CheckedPart]], punching: Punching
) -> Iterator[Block]:
    lang, cases = working.lang, list(own)
    here = {case: [checked.part for checked in own[case]] for case in cases}
    with_span = [case for case in cases if parts.MAIN in here[case]]

    def section(topic: Topic, *body: Block) -> list[Block]:
        return headed(2, _title(topic, cases)(lang), body)

    def span_loads(case: BookCase) -> list[Quantity]:
        needed = _behind_checks(case)
        return [name for name in (*case.about(topics.LOADS, [None]), *_WHEEL) if name in needed]

    def moments(case: BookCase) -> Iterator[Quantity]:
        for heading in merged([moment.heading for moment in checked.moments] for checked in own[case]):
            yield from (m.quantity for checked in own[case] for m in checked.moments if m.heading == heading)

    def figures(case: BookCase) -> list[Quantity]:
        needed = _behind_checks(case)
        return [name for name in case.about(topics.SECTION, [*here[case], None]) if name in needed]

    overhangs = {case: [overhang for overhang in OVERHANGS if overhang.part in here[case]] for case in cases}
    yield from section(topics.LOADS, *working.work(with_span, span_loads), *dead_loads(working, overhangs))
    places = [(case, checked) for case in cases for checked in own[case]]
    yield from section(topics.MOMENTS, *working.work(cases, moments, True), *_moments(working.book_cases, places))
    yield from section(topics.SECTION, *working.work(cases, figures, True))
    named = {part for case in cases for part in here[case]}
    for topic in _BY_PART:

        def picks(criterion: Criterion, topic: Topic = topic) -> bool:
            return criterion.part in named and criterion.topic == topic

        yield from section(topic, *worked_checks(working, cases, picks, True))
    yield from section(topics.PUNCHING, *punching(with_span))


def regions(working: WorkedEquations, cases: Sequence[BookCase], punching: Punching) -> Iterator[Block]:
    """`punching` gives the punching checks of some cases, which stand with their slab between the girders."""
    for title in dict.fromkeys([*(part.region for part in CHECKED_PARTS), _END]):
        found = {case: [own for own in case.parts if _chapter_of(case, own.part) == title] for case in cases}
        if own := {case: checked for case, checked in found.items() if checked}:
            yield from headed(
                1, title(working.lang), working.book_cases.about(list(own), _region(working, own, punching))
            )
