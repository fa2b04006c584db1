"""Writes `json`. The results go out as they come, and what is known of the whole run follows them."""

import json
import re
from collections.abc import Iterable
from itertools import islice

import orjson

from ...engine.outcome import BatchOutcome
from ...model.results import Error, Result, Run
from ...model.text import Lang
from ...model.version import FORMAT
from ...running.summary import Summary
from ..cases.records import Record, error_record, result_records
from ..files.stream import Stream
from .base import Style, Writer

_RESULTS_AT_ONCE = 100
_OPEN, _CLOSE = len(b"[\n  [\n"), len(b"\n  ]\n]")
_CONTROL = re.compile(b"\xc2[\x80-\x9f]")
"""The control characters beyond ASCII, in UTF-8."""


def run_of(results: list[Result], summary: Summary, lang: Lang) -> Run:
    return Run(
        results=results,
        groups=summary.groups(),
        statistics=summary.statistics(),
        fit=summary.fit,
        errors=[Error(**error_record(fault, lang)) for fault in summary.faults()],
        exit_code=summary.exit_code,
        sources=summary.sources,
    )


def write_json(text: str | bytes, stream: Stream) -> None:
    """Write JSON with its control characters escaped. A console that is not UTF-8 gets escapes for all but ASCII."""
    data, is_utf8 = text.encode() if isinstance(text, str) else text, stream.encoding == "utf-8"
    if b"\x7f" in data or (_CONTROL.search(data) if is_utf8 else not data.isascii()):
        unsafe = "[\x7f-\x9f]+" if is_utf8 else "[^\x00-\x7e]+"
        escaped = re.sub(unsafe, lambda found: json.dumps(found[0])[1:-1].replace("\x7f", "\\u007f"), data.decode())
        data = escaped.encode()
    stream.write_utf8(data)


class JsonWriter(Writer):
    def __init__(self, stream: Stream, style: Style) -> None:
        super().__init__(stream, style)
        self._before = f'{{\n  "format": {FORMAT},\n  "results": [\n'.encode()

    def write_results(self, records: Iterable[Record]) -> None:
        waiting = iter(records)
        while some := list(islice(waiting, _RESULTS_AT_ONCE)):
            # In a list within a list, they are indented as they are in the whole.
            write_json(self._before + orjson.dumps([some], option=orjson.OPT_INDENT_2)[_OPEN:-_CLOSE], self.stream)
            self._before = b",\n"

    def write_rest(self, run: Run) -> None:
        rest = run.model_dump_json(indent=2, exclude={"format", "results"})
        write_json(f"\n  ],{rest[1:]}\n", self.stream)

    def add(self, outcome: BatchOutcome) -> None:
        self.write_results(result_records(outcome, self.lang, self.style.explain))

    def finish(self, summary: Summary) -> None:
        self.write_rest(run_of([], summary, self.lang))
