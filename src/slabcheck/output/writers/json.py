"""`json`."""

import json
import re

from ...engine.outcome import BatchOutcome
from ...model.results import Result, Run
from ...model.text import Lang
from ...model.version import FORMAT
from ...running.summary import Summary
from ..cases.case_result import each
from ..cases.records import error_of, results_of
from ..files.stream import Stream
from .base import Style, Writer


def run_of(results: list[Result], summary: Summary, lang: Lang) -> Run:
    return Run(
        results=results,
        groups=summary.groups(),
        statistics=summary.statistics(),
        fit=summary.fit,
        errors=[error_of(fault, lang) for fault in summary.faults()],
        exit_code=summary.exit_code,
        sources=summary.sources,
    )


def write_json(text: str, stream: Stream) -> None:
    """A console that is not UTF-8 gets ASCII escapes, which every reader turns back into the same text."""
    unsafe = "[\x7f-\x9f]+" if stream.encoding == "utf-8" else "[^\x00-\x7e]+"
    stream.write(re.sub(unsafe, lambda found: json.dumps(found[0])[1:-1].replace("\x7f", "\\u007f"), text))


class JsonWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._before = f'{{\n  "format": {FORMAT},\n  "results": [\n    '

    def write_result(self, text: str) -> None:
        write_json(self._before + text.replace("\n", "\n    "), self.stream)
        self._before = ",\n    "

    def write_rest(self, run: Run) -> None:
        rest = run.model_dump_json(indent=2, exclude={"format", "results"})
        write_json(f"\n  ],{rest[1:]}\n", self.stream)

    def add(self, outcome: BatchOutcome) -> None:
        for case in each(outcome):
            for result in results_of(case, self.lang, self.style.explain):
                self.write_result(result.model_dump_json(indent=2))

    def finish(self, summary: Summary) -> None:
        self.write_rest(run_of([], summary, self.lang))
