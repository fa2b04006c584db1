"""A live workbook, edited as a checker would, recalculated by LibreOffice and held against the product."""

import io
import re
from typing import NamedTuple

import openpyxl
import pytest

from slabcheck.output.cases.case_result import each
from slabcheck.output.live.workbook import workbook
from slabcheck.output.views.verdicts import WORDS
from slabcheck.output.working.wording import without_keys
from slabcheck.reading.inputs import Inputs
from slabcheck.running.summary import Summary
from slabcheck.running.task import Task, outcomes

from office import converted

LABEL, SYMBOL, VALUE, UNIT, RATIO, MARK, SOURCE, ID = range(8)
_NUMBER = r"-?\d[\d,]*(?:\.\d+)?(?:[eE][-+]?\d+)?"


def written(*sources, lang="en", strict=False):
    inputs, summary = Inputs(sources), Summary()
    return workbook(outcomes(Task("check", strict, lang), inputs, summary), inputs, summary, lang, strict)


def opened(data, values=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=values)


def rows_of(sheet, id):
    return [row for row in sheet.iter_rows() if row[ID].value == id]


def editable(sheet):
    """The yellow cells, by key."""
    found = {}
    for row in sheet.iter_rows():
        if row[VALUE].fill.fgColor.rgb == "FFFFF7CC":
            found.setdefault(row[ID].value, []).append(row[VALUE])
    return found


def type_in(sheet, key, value):
    """Bars have a cell for each size and one for the spacing, and a list has one for each number."""
    if isinstance(value, list):
        typed = [number for item in value for number in item.values()]
    elif isinstance(value, str) and "@" in value:
        typed = [*re.findall(r"[Dφ]\d+", value), float(value.partition("@")[2])]
    else:
        typed = [value]
    cells = editable(sheet).get(key) or [row[VALUE] for row in rows_of(sheet, key)]
    for cell, one in zip(cells, typed, strict=True):
        cell.value = one


def recalculate(books):
    """openpyxl saves no values, so LibreOffice has to compute every one."""
    paths = [f"book-{number}.xlsx" for number in range(len(books))]
    for book, path in zip(books, paths, strict=True):
        book.save(path)
    return [opened(path.read_bytes(), values=True) for path in converted(paths, "xlsx")]


class Edit(NamedTuple):
    saved: dict
    changes: dict
    strict: bool = False


def after(edits, most=50):
    """Each edit's sheet, and its row of the summary, from one start of LibreOffice."""
    books, places = [], {}
    for strict in (False, True):
        alike = [k for k, edit in enumerate(edits) if edit.strict == strict]
        for start in range(0, len(alike), most):
            group = alike[start : start + most]
            books.append(opened(written(*(edits[k].saved | {"name": f"case {k}"} for k in group), strict=strict)))
            for number, k in enumerate(group, 1):
                places[k] = len(books) - 1, f"{number} case {k}", f"{number}. case {k}"
                for key, value in edits[k].changes.items():
                    type_in(books[-1][places[k][1]], key, value)
    books = recalculate(books)
    found = []
    for book, name, label in (places[k] for k in range(len(edits))):
        summary = next(row for row in books[book].worksheets[0].values if row[0] == label)
        found.append(Seen(books[book][name], summary))
    return found


class Seen:
    def __init__(self, sheet, summary=None):
        self.rows, self.summary = list(sheet.values), summary
        self.governing, self.ratio, self.verdict, self.warnings = (self.rows[2][k] for k in (0, RATIO, MARK, SOURCE))
        self.state = self.rows[3][0]
        self.stopped = self.state.startswith(("Out of range", "Stale"))

    def section(self, title):
        """The rows under each heading that begins so."""
        found, inside = [], False
        for before, row in zip(self.rows, self.rows[1:], strict=False):
            if not any(cell is not None for cell in before) and row[0] and row[ID] is None:
                inside = bool(re.match(title, str(row[0])))
            elif inside and row[0] is not None:
                found.append(row)
        return found

    def value(self, id):
        return next(row[VALUE] for row in self.section("Calculation") if row[ID] == id)


def product(edit):
    inputs = Inputs([edit.saved | edit.changes])
    (case,) = each(next(outcomes(Task("check", edit.strict), inputs, Summary())))
    return case


def assert_shows_no_verdict(seen):
    assert seen.stopped
    assert (seen.verdict, seen.summary[1], seen.summary[5]) == ("no verdict", "no verdict", seen.state)
    assert not {"OK", "NG"} & {cell for row in seen.rows for cell in row}


def assert_agrees(seen, case):
    """Every value, every check, the verdict and the warnings that follow an edit."""
    assert not seen.stopped, seen.state
    assert seen.verdict == seen.summary[1] == WORDS[case.verdict].en
    assert not [cell for row in seen.rows for cell in row if str(cell).startswith("#")]
    shown = {row[ID]: row[VALUE] for row in seen.section("Calculation") if row[ID]}
    assert shown == pytest.approx({id: case.number(id) for id in shown}, rel=1e-9, abs=1e-9)
    notes = " ".join(row[0] for row in seen.section("Notes"))
    for id in case.outcome.values.keys() - shown.keys():
        assert case.value(id) is None or case.outcome.evaluator.quantities[id].label.en in notes

    made = {row[ID]: row for row in seen.section("Checks") if row[MARK] in ("OK", "NG")}
    assert made.keys() == {check.criterion.id for check in case.checks}
    for check in case.checks:
        row = made[check.criterion.id]
        expected = [*map(case.number, check.criterion.printed_sides), check.utilisation[case.row]]
        assert [row[SYMBOL], row[VALUE], row[RATIO]] == pytest.approx(expected, rel=1e-8)
        assert row[MARK] == ("NG" if check.failed[case.row] else "OK")
    sections = {row[ID]: row[MARK] for row in seen.section("Sections") if row[MARK] != "n/a"}
    assert sections == {part.id: WORDS[verdict].en for part, verdict in case.part_verdicts.items()}
    if case.governing:
        assert seen.ratio == seen.summary[3] == pytest.approx(case.governing.utilisation[case.row])
        assert seen.ratio == pytest.approx(next(row[RATIO] for row in made.values() if row[0] == seen.governing))
    assert set(warnings_in(seen, "Warnings$")) <= set(warnings_of(case))


def _without_numbers(text):
    return re.sub(_NUMBER, "#", re.sub(r" \(and \d+ more\)", "", text))


def warnings_in(seen, title="Warnings"):
    return [_without_numbers(row[0]) for row in seen.section(title) if row[0] not in ("", "None.")]


def warnings_of(case):
    quantities = case.outcome.evaluator.quantities
    return [_without_numbers(without_keys(text.en, "en", quantities)) for _, text, *_ in case.warnings]
