"""The chapters of a slab's design: its limits, its thickness, and each part from its loads to its checks."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal

from ...analyses.design.editions import FIGURES
from ...analyses.design.moments import DEAD_LOAD
from ...analyses.design.parts import COLLISION, DISTRIBUTION, MAIN, OVERHANG, SUPPORT, TIP, Part, Stresses
from ...analyses.materials import CONCRETE_MODULUS
from ...analyses.slab import loads
from ...analyses.slab.concrete import DESIGN_STRENGTH, MEMBER_FACTOR
from ...analyses.slab.geometry import CANTILEVER, END
from ...engine.outcome import CheckResult
from ...model.text import Text
from ..views.page import NONE
from .checks import check_table, made_by, worked_checks
from .document import Block, BookTable, Column, headed, row
from .equations import WorkedEquations
from .scope import SECTION, BookCase, BookCases, SectionOfCase, in_order, scopes, signed
from .uses import part_of

Topic = Literal["thickness", "stresses", "resistance", "detailing"]

_INNER, _OUTER = (MAIN, DISTRIBUTION, SUPPORT), (OVERHANG, TIP, COLLISION)
_BETWEEN, _OVERHANG = Text("Slab between the girders", "中間床版"), Text("Overhang", "張出し部")
_END = Text("Girder end", "桁端部")
_TOPICS: dict[Topic, Text] = {
    "stresses": Text("Stresses", "応力度の照査"),
    "resistance": Text("Resisting moments", "曲げ耐力の照査"),
    "detailing": Text("Detailing", "構造細目"),
}
_MOMENTS = Text(
    "Moments in kN·m/m. Hogging is negative here; the formulas take its size",
    "曲げモーメントの集計 (kN·m/m)。上側引張を負とし、式には絶対値を用いる",
)


def topic_of(check: CheckResult) -> Topic:
    if check.criterion.id.endswith("min_thickness"):
        return "thickness"
    return "detailing" if check.criterion.detailing else "stresses" if check.unit.en == "N/mm²" else "resistance"


def limits(working: WorkedEquations, cases: Sequence[BookCase]) -> Iterator[Block]:
    """The materials' figures, the edition's limits and factors, and the checks that belong to no section."""
    designs = made_by("design", cases)

    def names(case: BookCase) -> Iterator[str | float]:
        yield from (part.bars.fy for part in case.parts)
        yield from (part.bars.modulus for part in case.parts)
        # Where the bending design has no use for these, they stand with the punching checks.
        bending = case.results("design")
        yield from (name for name in (CONCRETE_MODULUS, DESIGN_STRENGTH, MEMBER_FACTOR) if name in bending)
        yield from (v.criterion.limit for v in case.result.checks if designs(v) and topic_of(v) == "stresses")
        yield from FIGURES

    yield from working.work(cases, names, True)
    yield from check_table(
        working.book_cases, cases, lambda v: designs(v) and not part_of(v.criterion.id) and topic_of(v) != "thickness"
    )


def thickness(working: WorkedEquations, cases: Sequence[BookCase]) -> Iterator[Block]:
    return worked_checks(working, cases, lambda check: topic_of(check) == "thickness")


def _chapter_of(case: BookCase, part: Stresses) -> Text:
    if case.result.meets(END):
        return _END
    return _OVERHANG if part in _OUTER or case.result.meets(CANTILEVER) else _BETWEEN


def _terms(part: Stresses) -> tuple[str | None, ...]:
    """Its moments: dead, live, both, of a collision, and factored."""
    if isinstance(part, Part):
        return part.dead, part.live, part.total, part.collision, part.factored
    return None, part.total, part.total, None, None


def _moments(book_cases: BookCases, places: Sequence[tuple[BookCase, Stresses]]) -> Iterator[Block]:
    lang, alike = book_cases.lang, dict[tuple[str, ...], list[SectionOfCase]]()
    for case, part in (place for place in places if place[1] is not COLLISION):
        values = (case.result.value(name) if name else None for name in _terms(part))
        cells = tuple(NONE if value is None else signed(case, part, value, 3) for value in values)
        alike.setdefault(cells, []).append(SectionOfCase(case.number, part))
    headings = (
        Text("Dead", "死荷重"),
        Text("Live", "活荷重\n(衝撃を含む)"),
        Text("Dead and live", "死荷重\n+ 活荷重"),
        Text("Collision", "衝突荷重"),
        Text("Factored", "荷重係数を\n乗じた値"),
    )
    kept = [k for k in range(len(headings)) if any(cells[k] != NONE for cells in alike)]
    found = in_order((scope, cells) for cells, same in alike.items() for scope in scopes(same))
    rows = [
        row(*book_cases.cell(scope.cases), scope.sections(lang), *(cells[k] for k in kept)) for scope, cells in found
    ]
    columns = [*book_cases.column, Column([SECTION(lang)], "label"), *(Column([headings[k](lang)]) for k in kept)]
    yield BookTable(columns, rows, [_MOMENTS(lang)], role="moments")


def _part(working: WorkedEquations, places: Sequence[tuple[BookCase, Stresses]]) -> Iterator[Block]:
    lang, parts = working.lang, dict[int, list[Stresses]]()
    for case, part in places:
        parts.setdefault(case.number, []).append(part)
    cases = [case for case in working.book_cases.computed if case.number in parts]
    names = {part.name for _, part in places}

    def loading(case: BookCase) -> Iterator[str]:
        if MAIN in parts[case.number]:
            yield from (DEAD_LOAD, loads.CODE_IMPACT, loads.DYNAMIC_FACTOR, loads.DYNAMIC_LOAD, loads.SPAN_FACTOR)

    def moments(family: Sequence[Stresses], case: BookCase) -> Iterator[str]:
        own = [part for part in parts[case.number] if part in family]
        by_kind = zip(*(_terms(part) for part in own if part is not COLLISION), strict=True)
        yield from (name for names in by_kind for name in names if name)
        yield from (part.total for part in own)

    def section(case: BookCase) -> Iterator[str]:
        own = parts[case.number]
        yield from (name for p in own for name in (p.bars.bar, p.bars.spacing, p.bars.diameter, p.bars.area))
        yield from (part.section.depth for part in own)
        yield from (name for part in own for name in part.section.figures[2:])

    yield from headed(2, Text("Loads", "荷重")(lang), working.work(cases, loading))
    worked = [block for family in (_INNER, _OUTER) for block in working.work(cases, partial(moments, family), True)]
    worked += _moments(working.book_cases, places)
    yield from headed(2, Text("Design moments", "設計曲げモーメント")(lang), worked)
    yield from headed(2, Text("Sections", "断面諸元")(lang), working.work(cases, section, True))
    for topic, title in _TOPICS.items():

        def picks(check: CheckResult, topic: Topic = topic) -> bool:
            part = part_of(check.criterion.id)
            return part is not None and part.name in names and topic_of(check) == topic

        yield from headed(2, title(lang), worked_checks(working, cases, picks, True))


def parts(working: WorkedEquations, cases: Sequence[BookCase]) -> Iterator[Block]:
    for title in (_BETWEEN, _OVERHANG, _END):
        if places := [(case, part) for case in cases for part in case.parts if _chapter_of(case, part) == title]:
            yield from headed(
                1, title(working.lang), working.book_cases.about([case for case, _ in places], _part(working, places))
            )
