"""The user's language, and what goes to standard error."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import numpy as np
import typer

from ..engine.outcome import ERROR, BatchOutcome
from ..model.faults import Fault, InputError
from ..model.text import Lang, Text
from ..output.files.stream import Stream, one_line
from ..reading import limits
from .language import language

if TYPE_CHECKING:
    from rich.progress import Progress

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


def _started_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task("")
    bar.start()
    return bar


@contextmanager
def progress(total: Callable[[], int]) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal's standard error, which appears once a run proves longer than one batch."""
    bar, done = None, 0

    def advance(cases: int) -> None:
        nonlocal bar, done
        done += cases
        if bar is None and total() > limits.BATCH and sys.stderr.isatty():
            bar = _started_bar()
        if bar is not None:
            bar.update(bar.task_ids[0], completed=done, total=total())

    try:
        yield advance
    finally:
        if bar is not None:
            bar.stop()
