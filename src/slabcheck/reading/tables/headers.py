"""What the header of a column means in a table of cases."""

from collections.abc import Collection
from difflib import get_close_matches
from functools import cache, lru_cache

from ...model.key import Key
from ...model.keys import KEYS
from ...model.text import Text
from ...model.units import same_kind
from ..values.names import Spelling, find, nearest, spellings
from ..values.typed import unit_named
from . import format_one, words
from .meaning import Header, Meaning, in_unit

SIZE, SPACING = ".size", ".spacing_mm"
"""After a key of bars, the paths of the two columns that may stand for it. With nothing before, any bars' spacing."""
TEST_LOAD, TEST_PASSES = "test.load_kn", "test.passes"
"""The two columns that stand for one step of `test.steps`."""


@cache
def _named() -> dict[str, Key]:
    names = {name: key for key in KEYS.values() for name in (key.label.ja, *key.headers) if "(" not in name}
    others = {name: KEYS[path] for path, names in words.SYNONYMS.items() for name in names.split()}
    return {Header.of(name).word: key for name, key in (others | names).items()}


@cache
def _stems() -> dict[str, Key]:
    return {key.stem: key for key in KEYS.values()}


@cache
def _parts() -> dict[str, Key]:
    """Keys that only a table has, as their columns are joined into a real one."""
    load, passes = KEYS["test.steps"].items[:2]
    found = [load._replace(path=TEST_LOAD), passes._replace(path=TEST_PASSES)]
    for path in ("", *(key.path for key in KEYS.values() if key.kind in ("spaced", "compression"))):
        found.append(Key(path + SIZE, "spaced", Text("Size", "径")))
        found.append(Key(path + SPACING, "number", Text("Spacing", "間隔")))
    return {key.path: key for key in found}


@cache
def _part_spellings() -> dict[str, Spelling]:
    found = spellings(_parts().values())
    return found | {name.replace(".bars.", "."): spelling for name, spelling in found.items()}


def _by_word(word: str) -> Key | None:
    for pattern, usual in words.RESPELLINGS:
        word = word if word in _named() else pattern.sub(usual, word)
    return _named().get(word)


def _part_of_bars(header: Header) -> Meaning | None:
    for pattern, part in ((words.SIZE, SIZE), (words.SPACING, SPACING)):
        if match := pattern.fullmatch(header.path.replace("_", "")) or pattern.fullmatch(header.word):
            whose = match[1] if _by_word(match[1]) else match[1].removesuffix("鉄筋")
            bars = _by_word(whose)
            if not whose or (bars and bars.path + part in _parts()):
                key = _parts()[(bars.path if bars else "") + part]
                # Drawings give bars in millimetres, and a spacing in another unit is too far out to pass for one.
                return Meaning(key) if part == SIZE else in_unit(key, header.unit or "mm")
    return None


def _of_ledgers(header: Header) -> Meaning | None:
    if words.LEAK.fullmatch(header.word):
        return Meaning(KEYS["slab.environment"], words=words.WET)
    if words.BROKE.fullmatch(header.word):
        return Meaning(KEYS["test.outcome"], words=words.FAILED)
    if words.RAN_OUT.fullmatch(header.word):
        return Meaning(KEYS["test.outcome"], words=words.UNBROKEN)
    if words.TEST_PASSES.fullmatch(header.word):
        return in_unit(_parts()[TEST_PASSES], header.unit)
    if words.TEST_LOAD.fullmatch(header.word):
        return in_unit(_parts()[TEST_LOAD], header.unit)
    if spelling := _part_spellings().get(header.path) or _part_spellings().get(f"test.{header.path}"):
        return in_unit(spelling.key, header.unit, spelling.unit)
    return _part_of_bars(header)


def is_part(key: Key) -> bool:
    return key.path in _parts()


def was_read(text: str) -> bool:
    """Whether this header was a key's when format 1 began."""
    header = Header.of(text)
    return format_one.had_path(header.path) or header.word in format_one.WORDS


@lru_cache(maxsize=4096)
def case_column(text: str) -> Meaning | None:
    """The key of a column in a table of cases; None for any other column."""
    header = Header.of(text)
    spelling = find(header.path)
    key = spelling.key if spelling else _by_word(header.word) or _stems().get(header.path)
    if key is None or (key.kind == "spaced" and header.path.endswith("ctc")):
        meaning = _of_ledgers(header)
    elif key.kind == "text" and header.unit:
        return None
    else:
        meaning = in_unit(key, header.unit, spelling and spelling.unit)
    return meaning and meaning._replace(established=was_read(text) or "." in header.path)


def mistyped(text: str, present: Collection[str]) -> str | None:
    """The key that another column's header seems to mean. Beside that key's own column, it means something else.

    Only the keys and names that format 1 began with are offered, so that no new one refuses an old table.
    """
    header = Header.of(text)
    table, dot, _ = header.path.partition(".")
    if dot and get_close_matches(table, format_one.TABLES, 1, 0.75):
        return nearest(header.path, 0.3) or "slab.span_m"
    if words.NOT_THE_SLABS.search(header.path):
        return None
    unit = unit_named(header.unit)
    if header.path.isascii():
        guess = nearest(f"{header.path}_{unit}" if unit else header.path, 0.8)
        spelling = find(guess) if guess else None
        key = spelling.key if spelling and format_one.had_path(spelling.key.path) else None
    else:
        close = get_close_matches(
            {"厚さ": "床版厚"}.get(header.word, header.word), format_one.WORDS, 1, 0.65 if unit else 0.75
        )
        key = _named().get(close[0]) if close else None
        if key and key.unit and unit not in same_kind(key.unit):
            return None
        guess = key and f"{key.label.ja} ({key.path})"
    if key is None or key.kind == "text" or key.path in present:
        return None
    # A ledger of slabs has many words that are near a pier's.
    return None if key.path.startswith("pier.") and any(path.startswith("slab.") for path in present) else guess
