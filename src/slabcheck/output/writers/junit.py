"""`junit`: a test case for each case."""

from collections import Counter
from tempfile import SpooledTemporaryFile
from xml.etree.ElementTree import Element, SubElement, tostring

from ...engine.outcome import BatchOutcome
from ...running.summary import Summary
from ..cases.case_result import CaseResult, each
from ..files.stream import Stream, inert, one_line
from ..views.common import analyses_of
from ..views.verdicts import NOTHING_CHECKED, WORDS, printed_check
from .base import Style, Writer


class JunitWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        # The counts stand before the cases, which therefore wait.
        self._spool = SpooledTemporaryFile(max_size=1 << 24)  # noqa: SIM115 - closed in finish.
        self._uses: Counter[tuple[str, str]] = Counter()

    def _unique(self, file: str, name: str) -> str:
        """GitLab keeps only the first test case of a name, and so would hide a failure."""
        unique = name
        while self._uses[file, unique]:
            self._uses[file, name] += 1
            unique = f"{name} ({self._uses[file, name]})"
        self._uses[file, unique] = 1
        return unique

    def _add(self, file: str, name: str, kind: str | None, problems: list[str], said: list[str]) -> None:
        file = one_line(file)
        element = Element("testcase", classname=file, name=self._unique(file, one_line(name)), file=file)
        if kind:
            SubElement(element, kind, message=one_line(problems[0])).text = inert("\n".join(problems))
        if said:
            SubElement(element, "system-out").text = inert("\n".join(said))
        text = tostring(element, "unicode")
        self._spool.write(
            text.encode("utf-8" if self.stream.encoding == "utf-8" else "ascii", "xmlcharrefreplace") + b"\n"
        )

    def _add_case(self, case: CaseResult) -> None:
        row, lang = case.row, self.lang
        warnings = [f"{warning.code}: {warning.text(lang)}" for warning in case.warnings]
        problems = [fault.describe(lang) for fault in case.outcome.faults(row)]
        failed = sorted(case.failed_checks, key=lambda check: -check.utilisation[row])
        problems += [str(printed_check(case, check, lang)) for check in failed]
        ran, verdict = analyses_of(case, lang), case.verdict
        if verdict == "not_checked":
            problems = [NOTHING_CHECKED(lang)]
        elif verdict == "partial":
            problems = [
                f"{WORDS[verdict](lang)}: {warning.text(lang)}" for warning in case.warnings if warning.incomplete
            ]
        kind = {"ok": None, "ng": "failure", "error": "error", "partial": "skipped", "not_checked": "skipped"}[verdict]
        self._add(case.file, case.name, kind, problems or warnings, [ran, *warnings] if ran else [])

    def add(self, outcome: BatchOutcome) -> None:
        for case in each(outcome):
            self._add_case(case)

    def finish(self, summary: Summary) -> None:
        faults = summary.faults()
        for fault in faults:
            self._add(fault.place.file, fault.place.key or "", "error", [fault.describe(self.lang)], [])
        tests, errors = summary.verdicts.total() + len(faults), summary.verdicts["error"] + len(faults)
        counts = f'name="slabcheck" tests="{tests}" failures="{summary.verdicts["ng"]}" errors="{errors}"'
        counts += f' skipped="{summary.verdicts["partial"] + summary.verdicts["not_checked"]}"'
        self.stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {counts}>\n<testsuite {counts}>\n')
        with self._spool:
            self._spool.seek(0)
            while lines := self._spool.readlines(1 << 20):
                self.stream.write_utf8(b"".join(lines))
        self.stream.write("</testsuite>\n</testsuites>\n")
