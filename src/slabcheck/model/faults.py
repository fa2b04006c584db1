"""What is wrong with some input, and where."""

from typing import NamedTuple

from .text import Lang, Text


class Place(NamedTuple):
    """Where a value was given: the key as the user spelled it, and the suffix of the unit that it was in."""

    file: str
    line: int | None = None
    key: str | None = None
    unit: str | None = None


class Fault(NamedTuple):
    place: Place
    text: Text
    unknown: bool = False
    """The cell says that its value is not known, as 不明 does. It is a lack, and no slip."""
    path: str | None = None
    """The key that is unknown. `place` has it only as the user spelled it."""

    def describe(self, lang: Lang) -> str:
        file, line, key, _ = self.place
        parts = (f"{file}:{line}" if line else file, key, self.text(lang))
        return ": ".join(part for part in parts if part)


class BadValue(Exception):
    """Raised by a parser, which knows the fault but not its place."""

    def __init__(self, text: Text, line: int | None = None) -> None:
        super().__init__(text.en)
        self.text, self.line = text, line

    def at(self, place: Place) -> Fault:
        return Fault(place._replace(line=self.line or place.line), self.text)


class InputError(ValueError):
    """Input or usage that stops a whole run. A fault of one file or case is in that case's result instead."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__("\n".join(fault.describe("en") for fault in faults))
        self.faults = faults


def usage(where: str, text: Text) -> InputError:
    """An error in an option or a path."""
    return InputError(Fault(Place(where), text))
