"""`github`: workflow commands, which GitHub Actions shows on the lines of the input."""

from collections.abc import Sequence

from ...engine.outcome import BatchOutcome
from ...model.faults import Fault, Place
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.stream import Stream, inert
from ..views.verdicts import NOTHING_CHECKED, printed_check, totals
from .base import Style, Writer


def _escaped(text: str, signs: str = "%\n") -> str:
    text = inert(text)
    for sign in signs:
        text = text.replace(sign, f"%{ord(sign):02X}")
    return text


def _place(case: CaseResult, keys: Sequence[str] = ()) -> Place:
    """The line that gave this case the first of these keys that it has; else the case's own line."""
    cases = case.outcome.cases
    given = (path for path in keys if path in cases.columns and cases.columns[path].value(case.row) is not None)
    places = [cases.place(path, case.row) for path in given]
    return next((place for place in places if place.line), None) or cases.place("", case.row)


class GithubWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._told: set[Fault] = set()

    def _line(self, text: str) -> None:
        """The runner reads UTF-8, whatever the code page."""
        self.stream.write_bytes(f"{text}\n".encode(errors="backslashreplace"))

    def _annotate(self, level: str, place: Place, title: str, message: str) -> None:
        properties = {"file": place.file.replace("\\", "/"), "line": str(place.line or 1), "title": title}
        listed = ",".join(name + "=" + _escaped(value, "%\n:,") for name, value in properties.items())
        self._line(f"::{level} {listed}::{_escaped(message)}")

    def _faults(self, faults: list[Fault], file: str = "") -> None:
        for fault in (fault for fault in faults if fault not in self._told):
            place = fault.place._replace(file=file) if fault.place.file.startswith("--") and file else fault.place
            self._annotate("error", place, fault.place.key or "slabcheck", fault.text(self.lang))
        self._told = set(faults)

    def add(self, outcome: BatchOutcome) -> None:
        for case in each(outcome):
            row = case.row
            self._faults(outcome.faults(row), case.file)
            for check in case.failed_checks:
                place = _place(case, check.criterion.keys)
                self._annotate("error", place, f"{case.name}: NG", str(printed_check(case, check, self.lang)))
            if case.verdict == "not_checked":
                self._annotate("notice", _place(case), case.name, NOTHING_CHECKED(self.lang))
            level = "error" if case.failing_warnings else "warning"
            for warning in case.warnings:
                self._annotate(level, _place(case), f"{case.name}: {warning.code}", warning.text(self.lang))

    def finish(self, summary: Summary) -> None:
        self._faults(summary.faults())
        self._line(totals(summary, self.lang).text)
