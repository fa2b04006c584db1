"""Looks at a header that has no known name: it may be a key's name misspelt, or hold one of a key's words."""

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import get_close_matches
from typing import Literal, NamedTuple

import numpy as np

from ....model.faults import BadValue
from ....model.key import Key
from ....model.keys import KEYS
from ....model.units import same_kind, suffix_of
from ...values.names import TABLES, find, nearest
from ...values.ranges import implausible
from ...values.typed import fold, unit_named
from ..layout.column_header import ColumnHeader
from . import words
from .case_names import japanese_names, match_case_header
from .cell_values import can_read, no_value, read_cells, without_formats
from .column_meaning import STEPS, BadUnit, Meaning
from .header_text import HeaderText
from .matching import NameMatch, leftovers, texts_of

_BAR_SIZE = re.compile("[dφ][0-9]{1,2}(?![0-9]).*")

Likeness = Literal["misspelt", "holds its name", "holds a hint"]


class Resemblance(NamedTuple):
    """The key that a header comes close to."""

    match: NameMatch
    likeness: Likeness


def cells_fit(match: NameMatch, cells: Sequence[str], in_range: bool = True) -> bool:
    """Whether a column's unit and cells bear out a key that its header only suggests. Without a unit, any will do."""
    key, said = match.meaning.cell_key, [cell for cell in without_formats(cells, False) if not no_value(cell)]
    try:
        meanings = [match.with_unit()]
    except BadUnit as bad:
        units = same_kind(key.unit or "") if bad.missing else []
        meanings = [match.meaning._replace(unit=unit) for unit in units]
    if key.kind in ("spaced", "compression"):
        return bool(meanings) and (not said or any(_BAR_SIZE.fullmatch(fold(cell)) for cell in said))
    if key.kind != "number" or not said or not in_range:
        return any(can_read(meaning, said) for meaning in meanings)
    said = list(without_formats(said, not key.dated))
    columns = (read_cells(meaning, said).column for meaning in meanings)
    # Nearly anything is plausible as a number of passes, but a test has hundreds at least.
    least = 100 if match.meaning.part == "passes" else 0
    return any(np.any((column.data > least) & ~np.asarray(implausible(key, column.data))) for column in columns)


def mistyped_key(text: HeaderText) -> tuple[Key, bool] | None:
    """For a dotted header in one of our tables, find the nearest key, and say whether it is close."""
    path = text.path
    table, dot, _ = path.partition(".")
    if not ((dot and path.isascii()) or path.startswith("steel.sizes.")) or not get_close_matches(
        table, TABLES, 1, 0.75
    ):
        return None
    close, far = _key_near(path, 0.8), _key_near(path, 0.3)
    return close or far or next(
        (key for key in KEYS.values() if key.path.startswith(table)), KEYS["slab.span_m"]
    ), bool(close)


def _key_near(path: str, cutoff: float) -> Key | None:
    try:
        spelling = find(nearest(path, cutoff) or "")
    except BadValue:
        return None
    return spelling and spelling.key


def _holds(word: str, name: str, has_unit: bool) -> bool:
    """Whether a word holds a name, whole or with other characters between its own, as 床版の有効厚 holds 床版厚."""
    characters = iter(word)
    if not (name in word or (len(name) > 2 and not name.isascii() and all(c in characters for c in name))):
        return False
    # The end of a Japanese word says what it is: 段差防止構造 is no step.
    return has_unit or word.rstrip("さ値量").endswith(name[-1]) or (len(name) > 2 and name in word)


def _misspelt_names(word: str, has_unit: bool) -> Iterator[Key]:
    names = japanese_names()
    close, very_close = (get_close_matches(word, names, 8, cutoff) for cutoff in (0.65, 0.75))
    for name in sorted(close, key=lambda name: (name not in very_close, list(names).index(name))):
        is_other_dimension = word[:-1] == name[:-1] and word[-1] in words.DIMENSIONS and name[-1] in words.DIMENSIONS
        has_telling_cells = names[name].kind != "number" and len(word) == len(name)
        if not is_other_dimension and (has_unit or name in very_close or has_telling_cells):
            yield names[name]


def _candidates(texts: Sequence[HeaderText], unit: str | None) -> Iterator[tuple[Key, Likeness]]:
    """Yield the keys that a header's cells may be meant for, the likeliest first."""
    last, whole, names = texts[-1], "".join(text.word + text.symbol for text in texts), japanese_names()
    held = [names[name] for name in sorted(names, key=len, reverse=True) if _holds(whole, name, bool(unit))]
    yield from ((key, "holds its name") for key in held)
    if last.path.isascii():
        slips = list(filter(None, [_key_near(f"{last.path}_{unit}" if unit else last.path, 0.8)]))
    else:
        spellings = dict.fromkeys(("".join(text.word for text in texts[-2:]), last.word))
        slips = [key for word in spellings for key in _misspelt_names(word, bool(unit))]
    # A word that holds a name is no slip of it. And any column of years looks like the year of opening.
    yield from ((key, "holds a hint" if key.dated else "misspelt") for key in slips if key not in held)
    # Half of a name of two characters is too little to call a slip.
    word = last.word.removeprefix("床版")
    yield from ((names[name], "holds a hint") for name in names if len(name) == len(word) == 2 and name[0] == word[0])
    yield from ((KEYS[path], "holds a hint") for path, hint in words.HINTS.items() if hint.search(whole))


def resembled_key(header: ColumnHeader, cells: Sequence[str], applies: Callable[[str], bool]) -> Resemblance | None:
    """Find the key that a header and its cells come closest to, among those for which `applies` holds."""
    texts = texts_of(header)[header.unsure :]
    if not texts or not texts[-1].word or words.NOT_THE_SLABS.search(texts[-1].word):
        return None
    said = leftovers(header, Meaning(STEPS), "", [len(header.names) - 1], [texts[-1].word])
    unit = next(filter(None, map(unit_named, said.units)), None)
    if not said.units and texts[-1].path.isascii() and (suffix := suffix_of(texts[-1].path)):
        said = said._replace(units=(suffix,))
    upper = match_case_header(header)
    if upper and upper.loose and upper.meaning.key.kind == "number":
        # A known name stands over it, though its cells do not bear that out.
        return (
            Resemblance(upper, "holds a hint") if applies(upper.meaning.key.path) and not upper.meaning.part else None
        )
    for key, likeness in _candidates(texts, unit):
        if key.kind == "text" or not applies(key.path) or (likeness == "holds a hint" and all(map(no_value, cells))):
            continue
        choices = {"slab.environment": words.WET, "test.outcome": words.YES_IF_FAILED}.get(key.path, {})
        if key.path == "test.outcome" and choices.keys().isdisjoint(map(fold, cells)):
            # Remarks on failure are read from any column.
            continue
        match = said._replace(meaning=Meaning(key, part="passes" if key is STEPS else None, words=choices))
        # A count of trucks over another time has a wrong unit, and is still meant for that key.
        counts_trucks = key.path == "traffic.trucks_per_day" and any("台" in unit for unit in match.units)
        if counts_trucks or cells_fit(match, cells, in_range=likeness != "misspelt" or not match.units):
            return Resemblance(match, likeness)
    return None
