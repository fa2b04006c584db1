"""What every writer is given, and does."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from ...engine.outcome import BatchOutcome
from ...model.outcomes import Command
from ...model.text import Lang, Text
from ...reading.inputs import Inputs
from ...running.summary import Summary
from ..files.stream import Stream


class Style(NamedTuple):
    command: Command
    format: str
    lang: Lang
    inputs: Inputs
    line: Sequence[str] = ()
    """The command as it was typed."""
    explain: bool = False
    curve: bool = False
    everything: bool = False
    columns: Sequence[str] = ()
    """What `--columns` keeps."""
    tables: Sequence[str] = ()
    """The names given to `--table`."""


class Writer(ABC):
    def __init__(self, stream: Stream, style: Style) -> None:
        self.stream, self.style, self.lang = stream, style, style.lang
        self.remarks: list[Text] = []
        """What the user should be told of the output."""

    @abstractmethod
    def add(self, outcome: BatchOutcome) -> None: ...

    @abstractmethod
    def finish(self, summary: Summary) -> None: ...
