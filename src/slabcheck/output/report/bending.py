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
from ...engine.answer import Verdicts
from ...model.text import Text
from ..views.page import NONE
from .checks import check_table, made_by, worked_checks
from .document import Block, Column, Table, headed, row
from .ledger import Ledger
from .scope import SECTION, Case, Place, Roll, in_order, scopes, signed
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


def topic_of(verdicts: Verdicts) -> Topic:
    if verdicts.criterion.id.endswith("min_thickness"):
        return "thickness"
    return "detailing" if verdicts.criterion.detailing else "stresses" if verdicts.unit.en == "N/mm²" else "resistance"


def limits(ledger: Ledger, cases: Sequence[Case]) -> Iterator[Block]:
    """The materials' figures, the edition's limits and factors, and the checks that belong to no section."""
    designs = made_by("design", cases)

    def names(case: Case) -> Iterator[str | float]:
        yield from (part.bars.fy for part in case.parts)
        yield from (part.bars.modulus for part in case.parts)
        # Where the bending design has no use for these, they stand with the punching checks.
        bending = case.results("design")
        yield from (name for name in (CONCRETE_MODULUS, DESIGN_STRENGTH, MEMBER_FACTOR) if name in bending)
        yield from (v.criterion.limit for v in case.shown.verdicts if designs(v) and topic_of(v) == "stresses")
        yield from FIGURES

    yield from ledger.work(cases, names, True)
    yield from check_table(
        ledger.roll, cases, lambda v: designs(v) and not part_of(v.criterion.id) and topic_of(v) != "thickness"
    )


def thickness(ledger: Ledger, cases: Sequence[Case]) -> Iterator[Block]:
    return worked_checks(ledger, cases, lambda verdicts: topic_of(verdicts) == "thickness")


def _chapter_of(case: Case, part: Stresses) -> Text:
    if case.shown.meets(END):
        return _END
    return _OVERHANG if part in _OUTER or case.shown.meets(CANTILEVER) else _BETWEEN


def _terms(part: Stresses) -> tuple[str | None, ...]:
    """Its moments: dead, live, both, of a collision, and factored."""
    if isinstance(part, Part):
        return part.dead, part.live, part.total, part.collision, part.factored
    return None, part.total, part.total, None, None


def _moments(roll: Roll, places: Sequence[tuple[Case, Stresses]]) -> Iterator[Block]:
    lang, alike = roll.lang, dict[tuple[str, ...], list[Place]]()
    for case, part in (place for place in places if place[1] is not COLLISION):
        values = (case.shown.value(name) if name else None for name in _terms(part))
        cells = tuple(NONE if value is None else signed(case, part, value, 3) for value in values)
        alike.setdefault(cells, []).append(Place(case.number, part))
    headings = (
        Text("Dead", "死荷重"),
        Text("Live", "活荷重\n(衝撃を含む)"),
        Text("Dead and live", "死荷重\n+ 活荷重"),
        Text("Collision", "衝突荷重"),
        Text("Factored", "荷重係数を\n乗じた値"),
    )
    kept = [k for k in range(len(headings)) if any(cells[k] != NONE for cells in alike)]
    found = in_order((scope, cells) for cells, same in alike.items() for scope in scopes(same))
    rows = [row(*roll.cell(scope.cases), scope.sections(lang), *(cells[k] for k in kept)) for scope, cells in found]
    columns = [*roll.column, Column([SECTION(lang)], "label"), *(Column([headings[k](lang)]) for k in kept)]
    yield Table(columns, rows, [_MOMENTS(lang)], role="moments")


def _part(ledger: Ledger, places: Sequence[tuple[Case, Stresses]]) -> Iterator[Block]:
    lang, parts = ledger.lang, dict[int, list[Stresses]]()
    for case, part in places:
        parts.setdefault(case.number, []).append(part)
    cases = [case for case in ledger.roll.computed if case.number in parts]
    names = {part.name for _, part in places}

    def loading(case: Case) -> Iterator[str]:
        if MAIN in parts[case.number]:
            yield from (DEAD_LOAD, loads.CODE_IMPACT, loads.DYNAMIC_FACTOR, loads.DYNAMIC_LOAD, loads.SPAN_FACTOR)

    def moments(family: Sequence[Stresses], case: Case) -> Iterator[str]:
        own = [part for part in parts[case.number] if part in family]
        by_kind = zip(*(_terms(part) for part in own if part is not COLLISION), strict=True)
        yield from (name for names in by_kind for name in names if name)
        yield from (part.total for part in own)

    def section(case: Case) -> Iterator[str]:
        own = parts[case.number]
        yield from (name for p in own for name in (p.bars.bar, p.bars.spacing, p.bars.diameter, p.bars.area))
        yield from (part.section.depth for part in own)
        yield from (name for part in own for name in part.section.figures[2:])

    yield from headed(2, Text("Loads", "荷重")(lang), ledger.work(cases, loading))
    worked = [block for family in (_INNER, _OUTER) for block in ledger.work(cases, partial(moments, family), True)]
    worked += _moments(ledger.roll, places)
    yield from headed(2, Text("Design moments", "設計曲げモーメント")(lang), worked)
    yield from headed(2, Text("Sections", "断面諸元")(lang), ledger.work(cases, section, True))
    for topic, title in _TOPICS.items():

        def picks(verdicts: Verdicts, topic: Topic = topic) -> bool:
            part = part_of(verdicts.criterion.id)
            return part is not None and part.name in names and topic_of(verdicts) == topic

        yield from headed(2, title(lang), worked_checks(ledger, cases, picks, True))


def parts(ledger: Ledger, cases: Sequence[Case]) -> Iterator[Block]:
    for title in (_BETWEEN, _OVERHANG, _END):
        if places := [(case, part) for case in cases for part in case.parts if _chapter_of(case, part) == title]:
            yield from headed(
                1, title(ledger.lang), ledger.roll.about([case for case, _ in places], _part(ledger, places))
            )
