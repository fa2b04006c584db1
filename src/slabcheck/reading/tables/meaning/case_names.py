"""The names that a table of cases knows: dotted keys, their Japanese names, and the columns that join into a key."""

import re
from functools import cache, lru_cache

from ....model.faults import BadValue
from ....model.key import Key
from ....model.keys import KEYS
from ....model.text import Text
from ....model.units import convert, same_kind
from ...values.names import find, spellings
from ...values.typed import unit_named
from ..layout.column_header import ColumnHeader
from . import words
from .column_meaning import PART_KEYS, STEPS, KeyPart, Meaning
from .header_text import HeaderText
from .matching import NameMatch, leftovers, match_name, texts_of

ANY_BARS = Key("", "spaced", Text("Bars", "鉄筋"))
"""The key of a size or a spacing whose header does not say which bars it is of."""
_LOAD = re.compile(r"(?:p=?|荷重)?([0-9]+(?:\.[0-9]+)?)([a-z]*)")


@cache
def japanese_names() -> dict[str, Key]:
    """Every name that is not a dotted key, as `HeaderText.word` has it."""
    declared = {name: key for key in KEYS.values() for name in (key.label.ja, *key.headers) if "(" not in name}
    others = {name: KEYS[path] for path, names in words.SYNONYMS.items() for name in names.split()}
    texts = {HeaderText.of(name): key for name, key in (declared | others).items()}
    return {text.word + text.symbol: key for text, key in texts.items()}


@cache
def _dotted_names() -> dict[str, Meaning]:
    """The keys without their units, and the parts of keys in every unit."""
    parts: list[tuple[str, Key, KeyPart]] = [(t, STEPS, part) for t in ("test.", "") for part in ("load", "passes")]
    for key in (key for key in KEYS.values() if key.kind in ("spaced", "compression")):
        tables = (f"{key.path}.", f"{key.path.removesuffix('.bars')}.")
        parts += [(table, key, part) for table in tables for part in ("size", "spacing")]
    names = {key.stem: Meaning(key) for key in KEYS.values()}
    for table, key, part in parts:
        for name, spelling in spellings([PART_KEYS[part]]).items():
            names[table + name] = Meaning(key, spelling.unit, part=part)
    return names | {"test.load": Meaning(STEPS, part="load")}


def _key_named(word: str) -> Key | None:
    for pattern, usual in words.RESPELLINGS:
        word = word if word in japanese_names() else pattern.sub(usual, word)
    return japanese_names().get(word)


def _part_of_bars(word: str) -> Meaning | None:
    parts: dict[KeyPart, re.Pattern[str]] = {"size": words.SIZE, "spacing": words.SPACING}
    for part, pattern in parts.items():
        if match := pattern.fullmatch(word):
            whose = match[1] if _key_named(match[1]) else match[1].removesuffix("鉄筋")
            bars = _key_named(whose) if whose else ANY_BARS
            if bars and bars.kind in ("spaced", "compression"):
                return Meaning(bars, part=part)
    return None


_BY_PATTERN = {
    words.LEAK: Meaning(KEYS["slab.environment"], words=words.WET),
    words.FAILED: Meaning(KEYS["test.outcome"], words=words.YES_IF_FAILED),
    words.SURVIVED: Meaning(KEYS["test.outcome"], words=words.YES_IF_SURVIVED),
    words.TEST_PASSES: Meaning(STEPS, part="passes"),
    words.TEST_LOAD: Meaning(STEPS, part="load"),
    words.TEST_STEP: Meaning(STEPS, part="step"),
    **{
        pattern: Meaning(KEYS["bridge.grade"], words=dict.fromkeys(words.MARKS, grade))
        for grade, pattern in words.GRADE_MARKS.items()
    },
}


@lru_cache(maxsize=4096)
def case_name(name: str) -> Meaning | None:
    """Look up a name in a table of cases."""
    try:
        if spelling := find(name):
            return Meaning(spelling.key, spelling.unit)
    except BadValue:
        # It names a size of bar that does not exist, and is refused as a mistyped key.
        return None
    word = name.replace("_", "")
    if key := _key_named(word):
        return Meaning(key)
    by_pattern = (meaning for pattern, meaning in _BY_PATTERN.items() if pattern.fullmatch(word))
    return _dotted_names().get(name) or next(by_pattern, None) or _part_of_bars(word)


def _passes_under_a_load(header: ColumnHeader) -> NameMatch | None:
    """Match Abe's layout, in which a load such as 100kN heads each column of passes."""
    for at, text in enumerate(texts_of(header)):
        if load := _LOAD.fullmatch(text.word + text.symbol):
            match = leftovers(header, Meaning(STEPS, part="passes"), "load", [at])
            written = [unit for unit in (load[2], *match.units, match.group_unit) if unit]
            forces = [unit for unit in written if unit_named(unit) in same_kind("kn")]
            if forces:
                meaning = match.meaning._replace(load_kn=float(convert(float(load[1]), unit_named(forces[0]), "kn")))
                units = tuple(unit for unit in written if unit not in forces)
                return match._replace(meaning=meaning, units=units, group_unit="", loose=False)
    return None


@lru_cache(maxsize=4096)
def match_case_header(header: ColumnHeader) -> NameMatch | None:
    """Find the known name in a header of a table of cases."""
    match = _passes_under_a_load(header) or match_name(header, case_name)
    if match and (match.meaning.part == "load" or match.meaning.key is ANY_BARS):
        # 荷重 under 衝突荷重 is no test's, and 間隔 under 主桁間隔 is no bar's.
        whole = match_name(header, lambda name: found if (found := case_name(name)) and not found.part else None)
        match = whole if whole and whole.meaning.key.kind == "number" else match
    if match and match.meaning.key.kind == "text":
        # Text has no cells to bear it out, so 橋名(フリガナ) is simply another column.
        own = texts_of(header)[-1]
        remarks = [remark for remark in own.remarks if remark != "漢字" and not match.name.endswith(remark)]
        return None if match.loose or own.units or remarks else match
    return match
