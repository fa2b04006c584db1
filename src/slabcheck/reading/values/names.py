"""Finds a key however it is spelled: in any case or width, and with any unit of the right kind."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from ...model.faults import BadValue
from ...model.key import Key
from ...model.keys import KEYS, SIZES, key_of
from ...model.text import Text
from ...model.units import same_kind
from .bars import parse_size
from .typed import fold


class Spelling(NamedTuple):
    """A key, and the unit that the user wrote it in."""

    key: Key
    unit: str | None


def spellings(keys: Iterable[Key]) -> dict[str, Spelling]:
    """List each key under every unit of its kind."""
    found = {}
    for key in keys:
        found[key.path] = Spelling(key, key.unit)
        for unit in same_kind(key.unit) if key.unit else ():
            found[f"{key.stem}_{unit}"] = Spelling(key, unit)
    return found


@cache
def all_spellings() -> dict[str, Spelling]:
    return spellings(KEYS.values())


TABLES = {path.rsplit(".", 1)[0] for path in KEYS if "." in path} | {"rebar", SIZES}


@lru_cache(maxsize=4096)
def normal(path: str) -> str:
    """Write a key in lower case and narrow letters, with underscores for spaces and dashes."""
    return fold("_".join(path.split()).replace("_.", ".").replace("._", ".")).replace("-", "_")


def _split_size(path: str) -> tuple[str, str]:
    """Split a path under `steel.sizes` into its size and its key. The key is empty for the size's own table."""
    rest = path.removeprefix(f"{SIZES}.")
    size, _, name = rest.rpartition(".")
    return (rest, "") if not size or name.isdigit() else (size, name)


def is_table(path: str) -> bool:
    return path in TABLES or (path.startswith(f"{SIZES}.") and not _split_size(path)[1])


def find(path: str) -> Spelling | None:
    """Find the key that a normalised path names."""
    if not path.startswith(f"{SIZES}."):
        return all_spellings().get(path)
    size, name = _split_size(path)
    general = all_spellings().get(f"steel.{name}")
    if general is None:
        return None
    return Spelling(key_of(general.key.path.replace("steel", f"{SIZES}.{parse_size(size).name}")), general.unit)


@lru_cache(maxsize=1024)
def nearest(path: str, cutoff: float = 0.6) -> str | None:
    """Suggest the key or table that was meant by a misspelling, a missing unit, or a key in the wrong table."""
    if path.startswith(f"{SIZES}."):
        size, name = _split_size(path)
        general = nearest(f"steel.{name}", cutoff)
        return general and general.replace("steel", f"{SIZES}.{size.upper()}")
    table, _, leaf = path.rpartition(".")
    names = (*all_spellings(), *TABLES, "case", "columns")
    known = {key.stem: key.path for key in KEYS.values()} | {name: name for name in names}
    if path in known and known[path] != path:
        return known[path]
    misplaced = [known[name] for name in known if f".{name}".endswith(f".{leaf}") and name != path]
    if misplaced:
        return (get_close_matches(path, misplaced, 1, 0) or misplaced)[0]
    siblings = {name.rpartition(".")[2]: name for name in known if name.rpartition(".")[0] == table}
    leaves = {name.rpartition(".")[2]: name for name in reversed(known)}
    for word, candidates, least in ((leaf, siblings, cutoff), (path, known, 0.8), (leaf, leaves, 0.85)):
        if close := get_close_matches(word[:100], list(candidates), 1, max(least, cutoff)):
            return known[candidates[close[0]]]
    return None


def unknown(suggestion: str | None) -> BadValue:
    if suggestion:
        return BadValue(Text("Unknown key. Did you mean {}?", "不明なキーです。{} ではありませんか。").fill(suggestion))
    return BadValue(
        Text(
            "Unknown key. Remove it, or see `slabcheck schema`.",
            "不明なキーです。削除するか、`slabcheck schema` を見てください。",
        )
    )


def given_twice(other: str) -> Text:
    return Text(
        "This says the same as {}. Keep one of them.", "{} と重複しています。どちらか一方にしてください。"
    ).fill(other)
