"""What the other words of a header do to its name: nothing, or pick a side, or give it to another member."""

import re
from collections.abc import Iterable
from functools import cache

from ....model.keys import KEYS
from ....model.text import Text
from ..layout.words import ASIDE
from . import words
from .column_meaning import Meaning
from .matching import NameMatch, OtherWord

_ANY_MEMBER = re.compile("|".join(member.pattern for member in words.MEMBERS))
_OF_GIRDERS_TOO = ("slab.span_m", "concrete.")
_TENSION_ON_TOP = {
    "rebar.main": False,
    "rebar.distribution": False,
    "rebar.support": True,
    "rebar.overhang": True,
    "rebar.right_overhang": True,
}
_IN_COMPRESSION = {"bars": "compression", "area_mm2": "compression_area_mm2"}


@cache
def _plain_words(path: str) -> re.Pattern[str]:
    """A pattern for each word that adds nothing to this key. An empty path stands for any key."""
    found = [
        word
        for start, listed in words.PLAIN_WORDS.items()
        if path.startswith(start) or not path
        for word in listed.split()
    ]
    found += [member.pattern for member, own in words.MEMBERS.items() if path.startswith(own)]
    found += [] if path.startswith(_OF_GIRDERS_TOO) else [words.WHOLE_BRIDGE.pattern]
    return words.header_words(" ".join(sorted(found, key=len, reverse=True)))


def is_plain(word: OtherWord, path: str, names_the_slab: bool = False) -> bool:
    """Whether a word says nothing that the key does not. A group that only may reach a column can be any key's."""
    rest = _plain_words(path if word.sure else "").sub("", word.text)
    return not rest or bool(ASIDE.fullmatch(rest)) or (names_the_slab and bool(words.WHOLE_BRIDGE.fullmatch(rest)))


def other_member(others: Iterable[OtherWord], path: str) -> OtherWord | None:
    """Find a word that gives the column to another member, or to past work."""
    for word in others:
        if any(member.search(word.text) and not path.startswith(own) for member, own in words.MEMBERS.items()):
            return word
    return None


def is_only_a_member(word: OtherWord) -> bool:
    """Whether a word names a member and nothing else that is not known, as A1橋台諸元 does."""
    rest = re.sub("[a-z][0-9]*(?![a-z])", "", _plain_words("").sub("", _ANY_MEMBER.sub("", word.text)))
    return not rest


def changed_meaning(match: NameMatch, path: str) -> Text | None:
    """Say why a header is another quantity than its key, as a two-way count is, and how to mend that."""
    if path in words.CHANGED_MEANINGS:
        pattern, mend = words.CHANGED_MEANINGS[path]
        texts = (*(word.text for word in match.others), *match.units, match.group_unit)
        if found := next(filter(None, map(pattern.search, texts)), None):
            return Text("With {}, this is not {}. {}", "「{}」の値は {} として使えません。{}").fill(
                found[0], path, mend
            )
    return None


def is_group(cell_word: str) -> bool:
    """Whether a word over some columns changes what they mean."""
    patterns = (*words.MEMBERS, *(pattern for pattern, _ in words.CHANGED_MEANINGS.values()))
    return any(pattern.search(cell_word) for pattern in patterns)


def at_position(meaning: Meaning, word: str) -> Meaning | None:
    """Apply 左側 or 右側 to a side's key, and 上側 or 下側 to bars. None if the word picks nothing for this key."""
    path = meaning.key.path
    table, _, leaf = path.rpartition(".")
    left = path.replace("deck.right.", "deck.").replace("rebar.right_", "rebar.")
    right = left.replace("deck.", "deck.right.").replace("rebar.overhang.", "rebar.right_overhang.")
    if right != left and right in KEYS:
        if words.RIGHT.fullmatch(word):
            return meaning._replace(key=KEYS[right])
        if words.LEFT.fullmatch(word) and path == left:
            return meaning
    if table in _TENSION_ON_TOP and (words.TOP.fullmatch(word) or words.BOTTOM.fullmatch(word)):
        in_tension, meaning = bool(words.TOP.fullmatch(word)) == _TENSION_ON_TOP[table], meaning._replace(by_face=True)
        if in_tension:
            return None if leaf.startswith("compression") else meaning
        if leaf.startswith("compression") or leaf in _IN_COMPRESSION:
            return meaning._replace(key=KEYS[f"{table}.{_IN_COMPRESSION.get(leaf, leaf)}"])
    return None
