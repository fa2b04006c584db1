"""Checks, a line each."""

from collections.abc import Callable, Iterator, Sequence

from ...engine.answer import Verdicts
from ...model.text import Text
from ..views.common import judged
from ..views.page import VERDICT
from ..working.sources import credited, source_in
from .document import Block, Column, Table, row
from .ledger import Ledger
from .scope import SECTION, Case, Place, Roll, in_order, scopes
from .uses import part_of, plain_label

Picks = Callable[[Verdicts], bool]

_CHECK, _CALCULATED = Text("Check", "照査項目"), Text("Calculated", "計算値")
_ALLOWED, _LIMIT = Text("Limit", "許容値"), Text("Limit", "制限値")


def made_by(command: str, cases: Sequence[Case]) -> Picks:
    answers = (answer for case in cases for answer in case.shown.answers if answer.analysis.command == command)
    ids = {verdicts.criterion.id for answer in answers for verdicts in answer.verdicts}
    return lambda verdicts: verdicts.criterion.id in ids


def _limit_heading(cases: Sequence[Case]) -> Text:
    """The 2017 edition has its own word."""
    editions = {case.shown.given("standard") for case in cases}
    return _LIMIT if editions == {"2017"} else Text("Limit", "許容値\n制限値") if "2017" in editions else _ALLOWED


def check_table(roll: Roll, cases: Sequence[Case], picks: Picks, by_section: bool = False) -> Iterator[Block]:
    """Cases with the same figures share a line; and with `by_section`, sections do too, and sources are left out."""
    lang, lines = roll.lang, dict[str, dict[tuple[str, ...], list[Place]]]()
    for case in cases:
        for verdicts in filter(picks, case.shown.verdicts):
            criterion, (label, *figures) = verdicts.criterion, judged(verdicts, case.shown.row, lang)
            if by_section:
                label = plain_label(criterion.id, criterion.label, lang) + "†" * ("†" in criterion.source)
            cells = (label, *figures) if by_section else (label, *figures, source_in(credited(criterion.source), lang))
            place = Place(case.number, part_of(criterion.id) if by_section else None)
            lines.setdefault(label, {}).setdefault(cells, []).append(place)
    rows = [
        row(*roll.cell(scope.cases), *[scope.sections(lang)] * by_section, *cells, tone="bad" if "NG" in cells else "")
        for alike in lines.values()
        for scope, cells in in_order((scope, cells) for cells, places in alike.items() for scope in scopes(places))
    ]
    headings = (_CALCULATED, Text("", ""), _limit_heading(cases), Text("Unit", "単位"), Text("Ratio", "比"), VERDICT)
    columns = [
        *roll.column,
        *[Column([SECTION(lang)], "label")] * by_section,
        Column([_CHECK(lang)], "label"),
        *(Column([heading(lang)]) for heading in headings),
        *[Column([Text("Source", "出典")(lang)], "label")] * (not by_section),
    ]
    if rows:
        yield Table(columns, rows, role="checks")


def sides(case: Case, picks: Picks) -> list[str | float]:
    return [side for verdicts in filter(picks, case.shown.verdicts) for side in verdicts.criterion.sides]


def worked_checks(ledger: Ledger, cases: Sequence[Case], picks: Picks, by_section: bool = False) -> Iterator[Block]:
    """What the checks rest on, and then the checks."""
    yield from ledger.work(cases, lambda case: sides(case, picks), by_section)
    yield from check_table(ledger.roll, cases, picks, by_section)
