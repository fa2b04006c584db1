"""Reads one TOML file: a slab or a pier, and its cases."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ...model.faults import BadValue, Fault, Place
from ...model.keys import SIZES
from ...model.text import Text
from ...model.traffic import NamedFile
from .. import limits
from ..files.decoding import find_encoding, opening
from ..files.named import files_named_in_text
from ..values.lists import MOST_FAULTS
from ..values.names import normal
from ..values.typed import narrow, printable
from .entries import TOO_MANY, GivenKeys
from .lines import KeyTrail, key_lines
from .syntax import parse_toml

_OURS = ("slab", "pier", "concrete", "steel", "rebar", "prestress")
_MENTION = re.compile(rf"(?im)^\s*\[?\s*(?:{'|'.join(_OURS)})\s*[\].]")
_MOST_SIZES = 100
"""The most sizes under `steel.sizes`, where each is a column over all the cases."""
TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


class TomlDocument(NamedTuple):
    """One input file: its own keys, and those of each of its cases."""

    base: GivenKeys
    cases: list[GivenKeys]
    """A file without `[[case]]` has one, which changes nothing."""
    names: list[str]
    readable: bool = True
    ours: bool = True
    """False for what looks like another tool's file."""
    columns: dict[str, str] = {}  # noqa: RUF012
    """The `[columns]` table: headers of a table of cases, each with its key, both as they were written."""
    other_files: Collection[Path] = ()
    """The files that its text names, found without trusting its keys. Only a file with faults is searched so."""

    @property
    def named_files(self) -> list[Path]:
        """The files that its keys name."""
        values = (value for keys in (self.base, *self.cases) for value in keys.values.values())
        return [value.path for value in values if isinstance(value, NamedFile)]

    @property
    def only_maps_columns(self) -> bool:
        """Whether it holds `[columns]` and no slab, as the file that `slabcheck columns` writes does."""
        is_empty = all(not entries.faults and set(entries.values) <= {"format"} for entries in (self.base, *self.cases))
        return bool(self.columns) and is_empty


def _is_ours(trees: Sequence[Mapping[str, Any]]) -> bool:
    names = dict.fromkeys(str(name) for tree in trees for name, value in tree.items() if isinstance(value, dict))
    tables = [normal(name).split(".")[0] for name in names]
    return any(name in _OURS for name in tables) or any(
        get_close_matches(name[:100], _OURS, 1, 0.85) for name in tables[:MOST_FAULTS]
    )


def unreadable(file: str, faults: list[Fault], ours: bool = True) -> TomlDocument:
    """Make the one case that stands for a file which cannot be read."""
    base, case = GivenKeys({}, file, Path()), GivenKeys({}, file, Path())
    base.faults = faults
    return TomlDocument(base, [case], [Path(file).stem], readable=False, ours=ours)


def _columns(name: str, table: object, base: GivenKeys) -> dict[str, str]:
    """Read `[columns]`, whose headers are free text and no keys. Faults go to `base`."""
    text = Text(
        'Under [columns], write "header" = "key", both in quotes: "版厚(cm)" = "slab.thickness_cm".',
        '[columns] の下に "見出し" = "キー" と、どちらも引用符で囲んで書きます。例: "版厚(cm)" = "slab.thickness_cm"',
    )
    if not isinstance(table, Mapping):
        base.faults.append(Fault(base.at((name,)), text))
        return {}
    wrong = [str(header) for header, key in table.items() if not isinstance(key, str)]
    base.faults += [Fault(base.at((name, header)), text) for header in wrong[:MOST_FAULTS]]
    return {str(header): key for header, key in table.items() if isinstance(key, str)}


def from_tree(
    tree: Mapping[str, Any], file: str, folder: Path, line_of: Callable[[KeyTrail], int | None] = lambda _: None
) -> TomlDocument:
    name, mapped = (next((name for name in tree if normal(str(name)) == own), "") for own in ("case", "columns"))
    keys = {key: value for key, value in tree.items() if not key or key not in (name, mapped)}
    base = GivenKeys(keys, file, folder, line_of)
    columns = _columns(mapped, tree[mapped], base) if mapped else {}
    if "format" in base.values and base.values["format"] is None:
        # A newer format's keys would only bury the one fault that matters.
        return unreadable(
            file, [fault for fault in base.faults if fault.place == base.place("format")._replace(unit=None)]
        )
    trees = tree[name] if name else []
    if not isinstance(trees, list) or not all(isinstance(case, Mapping) for case in trees):
        text = Text("Begin each case with [[case]], in double brackets.", "各ケースは二重の括弧 [[case]] で始めます。")
        return unreadable(file, [*base.faults, Fault(Place(file, line_of((name,)), name), text)])

    ours = _is_ours([tree, *trees])

    def within(position: int) -> Callable[[KeyTrail], int | None]:
        return lambda trail: line_of((name, position, *trail))

    cases, unknown = list[GivenKeys](), set(base.unknown)
    for position, case_tree in enumerate(trees):
        cases.append(GivenKeys(case_tree, file, folder, within(position)))
        unknown |= cases[-1].unknown
        if base.cut_short or len(unknown) > MOST_FAULTS:
            faults = [fault for entries in (base, *cases) for fault in entries.faults][:MOST_FAULTS]
            return unreadable(file, [*faults, Fault(faults[-1].place._replace(key=None), TOO_MANY)], ours)
    peers = {path for case in cases for path in case.values}
    if len({path.rpartition(".")[0] for path in (*base.values, *peers) if path.startswith(SIZES)}) > _MOST_SIZES:
        text = Text(
            "There are over {} sizes of bar. Keep those in use.",
            "鉄筋径が {} 種類を超えています。使う径だけを残してください。",
        )
        return unreadable(file, [Fault(base.place(SIZES), text.fill(_MOST_SIZES))])
    for case in cases:
        case.peers = peers
    title = base.values.get("name") or Path(file).stem
    names = [case.values.get("name") or f"{title} #{number}" for number, case in enumerate(cases, 1)]
    return TomlDocument(base, cases or [GivenKeys({}, file, folder)], names or [title], ours=ours, columns=columns)


def read_document(path: Path) -> TomlDocument:
    """Read a TOML file. One that cannot be read becomes a document with that fault."""
    document = _parsed(path)
    entries = (document.base, *document.cases)
    # Between double quotes, the \t of a Windows path has become a tab, and names another file than was meant.
    if any(found.faults for found in entries) or any(not str(file).isprintable() for file in document.named_files):
        with suppress(BadValue), opening(path, limits.TOML_BYTES):
            texts = (path.read_bytes().decode(name, "ignore") for name in ("utf-8", "cp932", "utf-16", "utf-16-be"))
            return document._replace(
                other_files={file for text in texts for file in files_named_in_text(path.parent, text)}
            )
    return document


def _parsed(path: Path) -> TomlDocument:
    file, text = printable(path), ""
    try:
        if path.suffix.lower() in TABLE_SUFFIXES and path.suffix.lower() != ".txt":
            raise BadValue(Text("This is a table. Give it with --cases.", "これは表です。--cases で指定してください。"))
        with opening(path, limits.TOML_BYTES):
            text = path.read_bytes().decode(find_encoding(path).name)
        tree, text = parse_toml(text)
    except BadValue as bad:
        return unreadable(file, [bad.at(Place(file))], ours=not text or bool(_MENTION.search(narrow(text))))
    lines = cache(lambda: key_lines(text))
    return from_tree(tree, file, path.parent, lambda trail: lines().get(trail))
