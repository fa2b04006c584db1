"""What a column is read as: a key or a part of one, in some unit."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from ....model.faults import BadValue
from ....model.key import Key
from ....model.keys import KEYS
from ....model.text import Text
from ....model.units import UNITS, same_kind
from ...values.typed import split_multiplier, unit_named
from . import words

KeyPart = Literal["size", "spacing", "load", "passes", "step"]
"""Columns that give one key together: a bar's size and spacing, or a test's load, passes and the number of its step."""

STEPS = KEYS["test.steps"]
PART_KEYS: dict[KeyPart, Key] = {
    "size": Key("size", "spaced", Text("Size", "径")),
    "spacing": Key("spacing_mm", "number", Text("Spacing", "間隔"), plausible=(10, 1000)),
    "load": STEPS.items[0],
    "passes": STEPS.items[1],
    "step": Key("step", "text", Text("Step", "段階")),
}


class Meaning(NamedTuple):
    """How to read the cells of a column."""

    key: Key
    unit: str | None = None
    """None for a key that has no unit, and where each cell must name its own."""
    scale: float = 1
    """From a header in 万回 or 千台."""
    part: KeyPart | None = None
    words: Mapping[str, str] = {}
    """The choices that this column's own words stand for, as 有 for wet."""
    load_kn: float | None = None
    """The load that heads a column of passes."""
    axle: str = ""
    """Which axle of a vehicle the column weighs."""
    by_face: bool = False
    """The header says top or bottom, which was taken for compression or tension."""

    @property
    def cell_key(self) -> Key:
        """The key that says what each cell must hold."""
        return PART_KEYS[self.part] if self.part else self.key

    @property
    def name(self) -> str:
        """The dotted name that maps a column to this meaning."""
        if self.part:
            return f"{self.key.path.removesuffix('.bars').removesuffix('.steps')}.{self.cell_key.path}"
        return f"axle{self.axle}_kn" if self.axle.isdigit() else self.key.path


class BadUnit(BadValue):
    """A header has a wrong unit, or lacks one."""

    def __init__(self, text: Text, missing: bool = False) -> None:
        super().__init__(text)
        self.missing = missing


def in_unit(meaning: Meaning, written: str) -> Meaning:
    """Apply the unit that a header has in brackets. It must agree with one that the name ends in."""
    key, suffix = meaning.cell_key, meaning.unit
    scale, rest = split_multiplier(written) if key.kind == "number" else (1, written)
    unit = unit_named(rest) if rest else suffix
    if key.unit is None:
        if words.NO_UNIT.fullmatch(rest) or (key.kind != "number" and unit in ("mm", None)):
            return meaning._replace(unit=None, scale=scale)
        raise BadUnit(
            Text("{} takes no unit. Remove ({}).", "{} に単位はありません。({}) を除いてください。").fill(
                meaning.name, written
            )
        )
    units = same_kind(key.unit)
    # Drawings give bars in millimetres, and a spacing in another unit is too far out to pass for one.
    if unit is None and not rest and (len(units) == 1 or meaning.part == "spacing"):
        unit = key.unit
    if unit in units and (not suffix or UNITS[suffix].size == UNITS[unit].size):
        return meaning._replace(unit=unit, scale=scale)
    if key.path.endswith("trucks_per_day"):
        raise BadUnit(words.ONE_DIRECTION)
    labels = ", ".join(dict.fromkeys(f"({UNITS[other].label.ja})" for other in units))
    if written:
        text = Text(
            "{} needs values in one unit of these, and a header that ends in it: {}.",
            "{} は次のどれか一つの単位の値にし、見出しの末尾にその単位を付けてください: {}。",
        )
        raise BadUnit(text.fill(meaning.name, labels))
    text = Text("End this header with one unit: {}.", "見出しの末尾に単位を一つ付けてください: {}。")
    raise BadUnit(text.fill(labels), missing=True)
