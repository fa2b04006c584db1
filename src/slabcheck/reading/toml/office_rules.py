"""Reads an office's rules file, in which it records which † rules it has checked against their standard."""

import datetime
from collections.abc import Collection, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from ...model.faults import BadValue, Fault, InputError, Place
from ...model.text import Text
from ...model.version import RULES_FORMAT
from .. import limits
from ..files.decoding import find_encoding, opening
from ..values.lists import MOST_FAULTS
from ..values.typed import fold, printable, quoted
from .lines import KeyTrail, key_lines
from .syntax import parse_toml

_FIELDS = ("fingerprint", "agrees", "clause", "checked_by", "date")
_LONGEST = 200
_ANSWERS = {"true": True, "yes": True, "はい": True, "false": False, "no": False, "いいえ": False}

_NO_FORMAT = Text(
    "A rules file begins with format = {}. `slabcheck rules -o FILE.toml` writes one.",
    "規定の確認票は format = {} で始めます。`slabcheck rules -o FILE.toml` で作れます。",
)
_NEWER = Text(
    "This rules file is of format {}, and this slabcheck reads up to {}. Upgrade slabcheck.",
    "この確認票は書式 {} で、この slabcheck が読めるのは {} までです。slabcheck を更新してください。",
)
_UNKNOWN_RULE = Text(
    "No rule has this id.{} `slabcheck rules` lists them.",
    "この ID の規定はありません。{}一覧は `slabcheck rules` です。",
)
_UNKNOWN_FIELD = Text("A rule has no such key.{} Its keys are: {}.", "規定にこのキーはありません。{}使えるキー: {}。")
_NEAREST = Text(" Did you mean {}?", "{} ではありませんか。")
_TWICE = Text("This is given twice. Keep one.", "重複しています。一つにしてください。")
_TRUE_OR_FALSE = Text("Write true or false, not {}.", "{} ではなく、true か false と書いてください。")
_IN_QUOTES = Text(
    'Write this as text in quotes, such as "11.10", of at most {} characters.',
    '"11.10" のように引用符で囲んだ {} 文字以内の文字列にしてください。',
)
_NEEDED = Text("With agrees = true, {} must be filled in.", "agrees = true の規定には、{} の記入が必要です。")
_NO_FINGERPRINT = Text(
    "The fingerprint is missing. Copy its line from a new form, which `slabcheck rules -o NEW.toml` writes.",
    "fingerprint がありません。`slabcheck rules -o NEW.toml` で作った新しい確認票から、その行を写してください。",
)


class Entry(NamedTuple):
    """What an office has written of one rule. `agrees` is None until someone has looked."""

    fingerprint: str = ""
    agrees: bool | None = None
    clause: str = ""
    checked_by: str = ""
    date: str = ""


class RulesDocument(NamedTuple):
    """`text` is the file as it was written, and `lines` has the line on which each entry begins."""

    text: str
    entries: dict[str, Entry]
    lines: dict[str, int]


def _nearest(name: str, known: Collection[str]) -> Text | str:
    close = get_close_matches(name[:100], known, 1)
    return _NEAREST.fill(close[0]) if close else ""


def _field(name: str, raw: object) -> str | bool | None:
    if name == "agrees":
        answer = fold(str(raw))
        if answer and answer not in _ANSWERS:
            raise BadValue(_TRUE_OR_FALSE.fill(quoted(raw)))
        return _ANSWERS.get(answer)
    if name == "date" and isinstance(raw, datetime.date):
        return raw.isoformat()
    # A clause is never taken from a number: 11.10 would become 11.1.
    if not isinstance(raw, str) or len(raw) > _LONGEST:
        raise BadValue(_IN_QUOTES.fill(_LONGEST))
    return printable(" ".join(raw.split()))


class _Reader:
    def __init__(self, file: str, text: str, ids: Collection[str]) -> None:
        self._file, self._lines, self._ids = file, key_lines(text), ids
        self.faults: list[Fault] = []
        self.entries: dict[str, Entry] = {}
        self.lines: dict[str, int] = {}

    def refuse(self, trail: KeyTrail, text: Text) -> None:
        line = self._lines.get(trail) or self._lines.get(trail[:-1])
        self.faults.append(Fault(Place(self._file, line, printable(".".join(map(str, trail)))[:100]), text))

    def read(self, tree: Mapping[str, Any]) -> None:
        for trail, table in _tables(tree):
            id = fold(".".join(map(str, trail)))
            if len(self.faults) >= MOST_FAULTS:
                return
            if id not in self._ids or not isinstance(table, Mapping):
                self.refuse(trail, _UNKNOWN_RULE.fill(_nearest(id, self._ids)))
            elif id in self.entries:
                self.refuse(trail, _TWICE)
            else:
                self.entries[id], self.lines[id] = self._entry(trail, table), self._lines[trail]

    def _entry(self, trail: KeyTrail, table: Mapping[str, Any]) -> Entry:
        fields, sound = dict[str, Any](), len(self.faults)
        for written, raw in table.items():
            try:
                if (name := fold(written)) not in _FIELDS:
                    raise BadValue(_UNKNOWN_FIELD.fill(_nearest(name, _FIELDS), ", ".join(_FIELDS)))
                if name in fields:
                    raise BadValue(_TWICE)
                fields[name] = _field(name, raw)
            except BadValue as bad:
                self.refuse((*trail, written), bad.text)
        entry = Entry(**fields)
        if entry.agrees and len(self.faults) == sound:
            for name in (name for name in ("fingerprint", "clause", "checked_by") if not fields.get(name)):
                self.refuse((*trail, name), _NO_FINGERPRINT if name == "fingerprint" else _NEEDED.fill(name))
        return entry._replace(fingerprint=fold(entry.fingerprint))


def _tables(tree: Mapping[str, Any]) -> Iterator[tuple[KeyTrail, object]]:
    """Each rule's table. An id that was put in quotes is one name, where it is otherwise two."""
    for group, rules in tree.items():
        if isinstance(rules, Mapping) and "." not in group:
            yield from (((group, name), table) for name, table in rules.items())
        elif group != "format":
            yield (group,), rules


def read_rules(path: Path, ids: Collection[str]) -> RulesDocument:
    """Read a rules file whose entries must be among `ids`. Raises `InputError` with all its faults."""
    file = printable(path)
    try:
        with opening(path, limits.TOML_BYTES):
            written = path.read_bytes().decode(find_encoding(path).name)
        tree, text = parse_toml(written)
    except BadValue as bad:
        raise InputError(bad.at(Place(file))) from None
    reader, stated = _Reader(file, text, ids), fold(str(tree.get("format")))
    if (version := int(stated) if stated.isdecimal() else 0) < 1:
        reader.refuse(("format",), _NO_FORMAT.fill(RULES_FORMAT))
    elif version > RULES_FORMAT:
        reader.refuse(("format",), _NEWER.fill(version, RULES_FORMAT))
    else:
        reader.read(tree)
    if reader.faults:
        raise InputError(*reader.faults[:MOST_FAULTS])
    return RulesDocument(written, reader.entries, reader.lines)
