"""An input key, as the readers, the analyses and the reference see the field that declares it."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .text import Text
from .traffic import NamedFile
from .units import suffix_of

Kind = Literal["number", "numbers", "text", "choice", "spaced", "counted", "bars", "compression", "list", "path"]
Range = tuple[float, float]
PARTS = " | "
"""Stands between the cells of a key that is given `in_parts`."""


class Key(NamedTuple):
    path: str
    kind: Kind
    label: Text
    help: str = ""
    symbol: str = ""
    default: float | str | None = None
    plausible: Range = (0, 0)
    """The values that a real structure can have."""
    specimen: Range | None = None
    """The wider range for `basis = "measured"`."""
    zero: bool = False
    """Zero is allowed, although it is under the range."""
    whole: bool = False
    choices: Mapping[str, tuple[str, ...]] = {}
    """Each choice, with its other spellings."""
    items: tuple["Key", ...] = ()
    """The keys of a list's items."""
    optional: bool = False
    """An item may leave this key out."""
    headers: tuple[str, ...] = ()
    """The names of its column in a table of cases, beside the Japanese label."""
    instead_of: tuple[str, ...] = ()
    """The keys of the same table that say the same thing another way."""
    dated: bool = False
    """A date will do: a number takes its year, in any era, and text takes it whole."""
    file_type: type[NamedFile] = NamedFile
    """What a path becomes, once it is joined to the folder of the file that gives it."""
    descriptive: bool = False
    """It describes a case, as a name does, and enters no formula. All text is so."""
    in_parts: bool = False
    """Each of several columns of a table may give a part of this text."""

    @property
    def unit(self) -> str | None:
        return suffix_of(self.path)

    @property
    def widest(self) -> Range:
        return self.specimen or self.plausible

    @property
    def stem(self) -> str:
        """The path without its unit."""
        return self.path.removesuffix(f"_{self.unit}")
