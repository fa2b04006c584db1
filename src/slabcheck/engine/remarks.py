"""What an analysis says of a case: refusals, warnings, notes, and the things that it does not check."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..model.columns import Mask
from ..model.text import Text, joined
from .conditions import ALWAYS, Condition
from .sources import DAGGER, Source, unchecked_in


class Remark:
    """Words for the cases in which `when` holds, filled in with the values of `names`.

    For a warning or a note, `code` is its code. For a refusal, it is the key to mend. Words that have a † name its
    `source`. One that is `beside_verdict` says what the verdict rests on, and stands wherever that is shown. A warning
    that is `incomplete` says that a check which the structure needs was not made, so that the verdict is partial.
    Remarks with the same words are equal, so that a case is told once.
    """

    def __init__(
        self,
        code: str,
        when: Condition,
        text: Text,
        names: tuple[str, ...] = (),
        source: Source = (),
        beside_verdict: bool = False,
        incomplete: bool = False,
    ) -> None:
        if not (DAGGER in text.en) == (DAGGER in text.ja) == bool(unchecked_in(source)):
            raise ValueError(f"{text.en!r} must have a † in both languages exactly if it cites an unchecked rule.")
        self.code, self.when, self.text, self.names, self.source = code, when, text, names, source
        self.beside_verdict, self.incomplete = beside_verdict, incomplete
        self._hash = hash((code, text, names))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Remark):
            return NotImplemented
        return (self.code, self.text, self.names) == (other.code, other.text, other.names)

    @property
    def reads(self) -> tuple[str, ...]:
        """The names in its condition and in its words."""
        return (*self.when.names, *self.names)

    def only(self, when: Condition, code: str | None = None) -> "Remark":
        """The same words, for those of its cases in which `when` also holds."""
        flags = self.beside_verdict, self.incomplete
        return Remark(self.code if code is None else code, when & self.when, self.text, self.names, self.source, *flags)


def remark(
    code: str,
    when: Condition,
    en: str,
    ja: str,
    *names: str,
    source: Source = (),
    beside_verdict: bool = False,
    incomplete: bool = False,
) -> Remark:
    return Remark(code, when, Text(en, ja), names, source, beside_verdict, incomplete)


class Omission(NamedTuple):
    """Something that a verdict does not cover: in the cases of its `scope`, but for those where it is `checked`."""

    id: str
    text: Text
    scope: Condition = ALWAYS
    checked: Condition = ~ALWAYS


def not_checked(omissions: Iterable[Omission]) -> Text:
    texts = dict.fromkeys(omission.text for omission in omissions)
    return Text("Not checked: {}.", "照査していないもの: {}。").fill(joined(texts, Text("; ", "、")))


class Message(NamedTuple):
    """A warning or a note, as one case has it. The flags are those of a `Remark`."""

    code: str
    text: Text
    beside_verdict: bool = False
    incomplete: bool = False

    def among(self, cases: Mask) -> "CaseMessage":
        """These same words for each of some cases."""
        return CaseMessage(self.code, cases, lambda _: [self.text], self.beside_verdict, self.incomplete)


class CaseMessage(NamedTuple):
    """A warning or a note whose words are made for each case that has it."""

    code: str
    cases: Mask
    words: Callable[[int], list[Text]]
    beside_verdict: bool = False
    incomplete: bool = False

    def among(self, cases: Mask) -> "CaseMessage":
        return self._replace(cases=self.cases & cases)

    def of(self, row: int) -> list[Message]:
        texts = self.words(row) if self.cases[row] else []
        return [Message(self.code, text, self.beside_verdict, self.incomplete) for text in texts]
