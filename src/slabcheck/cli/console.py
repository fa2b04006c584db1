"""The user's language, and what goes to standard error."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import numpy as np
import typer

from ..engine.outcome import ERROR, BatchOutcome
from ..model.faults import Fault, InputError
from ..model.text import Lang, Text
from ..output.files.stream import Stream, one_line
from ..reading import limits
from .language import language

_MOST_CASES = 200
_MORE = Text(
    "{:,} more cases have bad input. --format csv lists every one.",
    "ほかに {:,} ケースの入力に誤りがあります。全件は --format csv で出力します。",
)


class Messages:
    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self._told: set[Fault] = set()
        self._cases = self._untold = 0

    def say(self, text: Text) -> None:
        Stream(sys.stderr).write(one_line(text(self.lang)) + "\n")

    def tell(self, faults: Iterable[Fault], kind: Text = Text("error", "エラー")) -> None:
        """A fault that many cases inherit is told once."""
        for fault in faults:
            if fault not in self._told:
                self._told.add(fault)
                self.say(Text("{}: {}", "{}: {}").fill(kind, fault.describe(self.lang)))

    def note(self, remarks: Iterable[Fault]) -> None:
        self.tell(remarks, Text("note", "注記"))

    def tell_errors(self, outcome: BatchOutcome) -> None:
        for row in np.flatnonzero(outcome.status == ERROR).tolist():
            if self._cases < _MOST_CASES:
                before = len(self._told)
                self.tell(outcome.faults(row))
                self._cases += len(self._told) > before
            else:
                self._untold += 1

    def finish(self) -> None:
        if self._untold:
            self.say(_MORE.fill(self._untold))


@contextmanager
def speaking(lang: Lang | None) -> Iterator[Messages]:
    """Ends the command with exit code 2 on input that stops it."""
    messages = Messages(language(lang))
    try:
        yield messages
    except InputError as error:
        messages.tell(error.faults)
        raise typer.Exit(ERROR) from None


@contextmanager
def progress(total: Callable[[], int]) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal's standard error, which appears once a run proves longer than one batch."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task("")

    def advance(cases: int) -> None:
        bar.update(task, advance=cases, total=total())
        if total() > limits.BATCH:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
