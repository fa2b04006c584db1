"""An overhang's dead loads, as a table of load, arm and moment."""

from collections.abc import Iterator, Mapping, Sequence

from ...analyses.design.overhang import DeadLoad, Overhang
from ...engine.working import DIGITS
from ...model.text import Text
from ..layout.numbers import significant
from .document import Block, BookCell, BookColumn, BookRow, BookTable, Number, Symbol
from .equations import WorkedEquations
from .scope import BookCase

_Figures = tuple[tuple[float, ...], ...]


def _loads(case: BookCase, overhang: Overhang) -> list[DeadLoad]:
    return [load for load in overhang.dead_loads if case.result.meets(load.when)]


def _table(
    working: WorkedEquations, overhang: Overhang, alike: Sequence[BookCase], among: Sequence[BookCase]
) -> BookTable:
    lang, case = working.lang, alike[0]

    def value(name: str, is_result: bool = False) -> BookCell:
        results = [(own.number, name) for own in alike] if is_result else []
        return BookCell([Number(significant(case.result.number(name), DIGITS))], results)

    rows = [
        BookRow(
            [BookCell([load.title(lang).capitalize()]), value(load.load), value(load.arm), value(load.moment, True)]
        )
        for load in _loads(case, overhang)
    ]
    total = BookCell([Text("Total ", "合計 ")(lang), Symbol(overhang.dead.generic.symbol)])
    rows.append(BookRow([total, BookCell([""]), BookCell([""]), value(overhang.dead, True)], "strong"))
    columns = [
        BookColumn([Text("Dead load", "死荷重")(lang)], "label"),
        BookColumn([Text("Load ", "重量 ")(lang), Symbol("W"), " kN/m"]),
        BookColumn([Text("Arm ", "アーム長 ")(lang), Symbol("a"), " m"]),
        BookColumn([Text("Moment ", "曲げモーメント ")(lang), Symbol("W"), "·", Symbol("a"), " kN·m/m"]),
    ]
    title = working.book_cases.tagged(overhang.dead.label(lang), [own.number for own in alike], among)
    return BookTable(columns, rows, [title], role="dead-loads")


def dead_loads(working: WorkedEquations, overhangs: Mapping[BookCase, Sequence[Overhang]]) -> Iterator[Block]:
    """The working of each load and arm, and then a table for each overhang. Cases with the same figures share one."""
    cases = [case for case, own in overhangs.items() if own]

    def names(case: BookCase) -> list[str]:
        return [name for own in overhangs[case] for load in _loads(case, own) for name in (load.load, load.arm)]

    yield from working.work(cases, names, True)
    alike: dict[tuple[Overhang, _Figures], list[BookCase]] = {}
    for case in cases:
        for overhang in overhangs[case]:
            loads = _loads(case, overhang)
            figures = tuple((case.result.number(load.load), case.result.number(load.arm)) for load in loads)
            alike.setdefault((overhang, figures), []).append(case)
            working.shown_elsewhere(case, [overhang.dead, *(load.moment for load in loads)])
    yield from (_table(working, overhang, same, cases) for (overhang, _), same in alike.items())
