"""The edits that a sheet cannot follow. Any of them stops it."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from ...formulas.number import Num
from ...model.text import Text
from .terms import FALSE, Term, any_of


class LiveMessage(NamedTuple):
    """Words to say where `when` holds, filled in with `values`."""

    when: Term
    text: Text
    values: Sequence[Num] = ()


class Guards:
    def __init__(self) -> None:
        self.refusals: dict[Hashable, LiveMessage] = {}
        """Where the product would give no value."""
        self.stale: dict[Text, Term] = {}
        """Where the product would go on, but the sheet cannot."""
        self._waiting: list[Callable[[], None]] = []

    def refuse(self, name: Hashable, message: LiveMessage) -> None:
        earlier = self.refusals[name].when if name in self.refusals else FALSE
        self.refusals[name] = message._replace(when=any_of([earlier, message.when]))

    def goes_stale(self, when: Term, text: Text) -> None:
        if not when.never:
            self.stale[text] = any_of([self.stale.get(text, FALSE), when])

    def later(self, guard: Callable[[], None]) -> None:
        """A quantity is guarded once it is entered, as a refusal may read the value that it refuses."""
        self._waiting.append(guard)

    def settle(self) -> None:
        while self._waiting:
            self._waiting.pop(0)()
