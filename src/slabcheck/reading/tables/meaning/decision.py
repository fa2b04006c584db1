"""The decision on one column, and the reasons that every kind of table gives for it."""

from collections.abc import Sequence
from typing import NamedTuple

from ....model.sources import ColumnOutcome
from ....model.text import Text
from ....model.units import same_kind
from ...values.typed import unit_written
from ..layout.column_header import ColumnHeader
from .cell_values import without_formats
from .column_meaning import BadUnit, Meaning
from .first_release import was_read
from .matching import NameMatch

_TRUST = {"read": 2, "guessed": 1}
KNOWN = Text("A known name.", "既知の名前です。")
NOT_KNOWN = Text("Not a known name.", "既知の名前ではありません。")
NO_HEADER = Text("It has no header.", "見出しがありません。")
_GUESS = Text("It is read as {}, but {} is not a known word.", "{} として読みますが、「{}」の意味は分かりません。")
_SAY_WHICH = Text(
    '{0} Say what it is with --column "{1}={2}", or "{1}=carry" to carry it through.',
    '{0}--column "{1}={2}" で内容を指定するか、"{1}=carry" で出力に引き継いでください。',
)


class Decision(NamedTuple):
    """What becomes of a column, and why."""

    header: ColumnHeader
    outcome: ColumnOutcome
    reason: Text
    meaning: Meaning | None = None
    """For a column that is not read, what it may be meant as."""
    mapped: bool = False
    bad_header: bool = False
    """No cell of it can be read, for `reason`."""
    offers_mapping: bool = False
    """To map it as it stands would be a safe mend."""
    is_stale: bool = False
    """It holds the results of an earlier run, and does not go on to the output."""

    @property
    def path(self) -> str | None:
        """The key that it gives, even if only as a bad value."""
        return self.meaning.key.path if self.meaning and self.outcome not in ("unread", "carried") else None

    @property
    def precedence(self) -> tuple[bool, bool, int, bool, bool]:
        """Of two columns for one key, the higher counts, and the lower only where that is empty."""
        assert self.meaning is not None
        is_old = was_read(self.header.short)
        is_usual = is_old or not self.meaning.key.instead_of
        return self.meaning.part is None, self.mapped, _TRUST.get(self.outcome, 0), is_old, is_usual

    def carried(self, reason: Text) -> "Decision":
        return Decision(self.header, "carried", reason, self.meaning, self.mapped)

    def unread(self, reason: Text) -> "Decision":
        """Carry it, with a warning wherever its key is used."""
        return Decision(self.header, "unread", reason, self.meaning, offers_mapping=True)

    def refused(self, reason: Text, offers_mapping: bool = False) -> "Decision":
        """Make it an error wherever its key is used."""
        return self._replace(outcome="unreadable", reason=reason, bad_header=True, offers_mapping=offers_mapping)

    def guessed(self, unknown_words: Sequence[str]) -> "Decision":
        """Read it, with a warning wherever its key is used."""
        if not unknown_words or self.outcome != "read" or self.meaning is None:
            return self
        reason = _GUESS.fill(self.meaning.name, " / ".join(unknown_words))
        return self._replace(outcome="guessed", reason=reason, offers_mapping=True)

    @property
    def message(self) -> Text:
        """The warning or the error: the reason, and how the user can settle the matter."""
        if not (self.offers_mapping and self.meaning):
            return self.reason
        return _SAY_WHICH.fill(self.reason, self.header.title, self.meaning.name)


def read_in_its_unit(header: ColumnHeader, match: NameMatch, cells: Sequence[str]) -> Decision:
    """Decide to read a column, if its header or else its cells have a unit that suits the key."""
    decision = Decision(header, "read", KNOWN, match.meaning)
    try:
        return decision._replace(meaning=match.with_unit())
    except BadUnit as bad:
        suitable = same_kind(match.meaning.cell_key.unit or "") if bad.missing else []
        return (
            decision
            if any(unit_written(cell) in suitable for cell in without_formats(cells))
            else decision.refused(bad.text)
        )


def giving(decisions: Sequence[Decision], path: str, part: str | None = None) -> list[Decision]:
    """The columns that give a key, or one part of it."""
    return [found for found in decisions if found.path == path and found.meaning and found.meaning.part == part]
