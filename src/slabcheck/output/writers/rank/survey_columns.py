"""Finds the columns of a ranking's workbook in which the user fills in what the survey list lacks."""

from collections.abc import Collection, Sequence

from ....model.key import Key
from ....model.keys import KEYS, alternatives, position_of
from ....model.sources import TableAccount
from ....model.text import Lang, Text
from ....model.units import unit_label

_AGE, _OPENED = "traffic.age_years", "traffic.opened_year"
_ON_THE_DRAWINGS = ("slab.thickness_mm", "rebar.main.bars")
_WORTH_NOTING = ("slab.support", "slab.pavement_mm", "slab.environment")
"""A rank can do without these, but they matter to it or to `check`, and whoever has the drawings out may note them."""
_BARS = Text("Such as D16@125", "例: D16@125")


def _new_header(key: Key, lang: Lang) -> str:
    unit = unit_label(key.path).ja
    return Text(key.path, f"{key.label.ja}({unit})" if unit else key.label.ja)(lang)


def columns_to_fill(
    lacked: Collection[str], given: Collection[str], table: TableAccount, own: Sequence[str], lang: Lang
) -> dict[str, str]:
    """Give each key its header: that of the table's `own` column, or a new one. `given` are the keys of any case."""
    by_title = {" ".join(header.split()): header for header in own}
    read = [column for column in table.columns if column.outcome in ("read", "guessed") and column.header in by_title]
    present = {column.key: by_title[column.header] for column in reversed(read)}
    needs_drawings = any(path in lacked for path in _ON_THE_DRAWINGS)
    optional = [path for path in _WORTH_NOTING if needs_drawings and (path in present or path not in given)]
    headers = {}
    for path in (*sorted(lacked, key=position_of), *optional):
        # A year stays true, and an age does not.
        ways = (_OPENED, _AGE) if path == _AGE else (path, *alternatives(path))
        headers[path] = next((present[way] for way in ways if way in present), _new_header(KEYS[ways[0]], lang))
    return headers


def typing_help(path: str, lang: Lang) -> dict[str, object] | None:
    """Describe a list of choices or a hint for a key's cells, as XlsxWriter's data validation. It refuses nothing."""
    key = KEYS[path]
    if key.choices:
        japanese = {name: [word for word in others if not word.isascii()] for name, others in key.choices.items()}
        words = [others[0] if others and lang == "ja" else name for name, others in japanese.items()]
        return {"validate": "list", "source": words, "show_error": False}
    return {"validate": "any", "input_message": _BARS(lang)} if key.kind == "spaced" else None
