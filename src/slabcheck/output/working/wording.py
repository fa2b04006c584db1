"""Input as a reader of drawings knows it: by labels and words, not by the keys and choices that are typed."""

import re
from collections.abc import Mapping
from typing import Any

from ...engine.declare import Quantity
from ...model.key import Key
from ...model.keys import KEYS, LAYERS, SIZES, key_of
from ...model.text import Lang, Text
from ...model.units import suffix_of, unit_label

_CHOICES = {
    ("standard", "2012"): Text("2012 (allowable stress)", "平成24年版 道路橋示方書 (許容応力度法)"),
    ("standard", "2017"): Text("2017 (partial factors)", "平成29年版 道路橋示方書 (部分係数法)"),
    ("slab.zone", "end"): Text("girder end", "桁端部"),
    ("slab.edges", "two-simple-two-elastic"): Text("two simple, two elastic", "二辺単純二辺弾性"),
    ("slab.edges", "two-simple-two-free"): Text("two simple, two free", "二辺単純二辺自由"),
    ("slab.edges", "four-simple"): Text("four simple", "四辺単純"),
    ("test.programme", "pwri"): Text("PWRI's stepped loads", "土研の階段状載荷"),
    ("options.checks", "all"): Text("all", "すべて"),
    ("options.checks", "standard"): Text("the standard's only", "道示の照査のみ"),
    **{("slab.salt_class", name): Text(name, name) for name in ("III", "II", "I", "S")},
    ("options.jsce", "standard"): Text("as in the standard", "示方書の式"),
    ("options.jsce", "kida"): Text("as Kida prints it", "木田らの式"),
    ("options.moments", "dynamic"): Text("by the dynamic factor", "動的影響係数による"),
    ("options.moments", "bands"): Text("by bands of amplitude", "振幅区分による"),
    ("options.prestress", "2012"): Text("2012", "2012 年版"),
    ("options.prestress", "2007"): Text("2007", "2007 年版"),
    ("options.beam_width", "matsui"): Text("Matsui's", "松井の式"),
    ("options.beam_width", "printed"): Text("as printed", "論文の記載どおり"),
}
"""Any other choice reads well as it is typed, and in its first Japanese spelling."""

_TABLES = {
    "deck": Text("The deck's cross-section", "横断面"),
    "deck.right": Text("The right side", "右側の条件"),
    "slab": Text("The slab", "床版"),
    "concrete": Text("Concrete", "コンクリート"),
    "steel": Text("Steel", "鉄筋の材料"),
    "rebar": Text("Bars", "配筋"),
    "prestress": Text("Prestress", "プレストレス"),
    "wheel": Text("The wheel", "輪荷重"),
    "impact": Text("The joint's step or amplitude", "段差または荷重振幅"),
    "traffic": Text("Traffic", "交通量"),
    "repair": Text("The repair", "補修"),
    "test": Text("The test", "試験"),
    "pier": Text("The pier", "橋脚"),
    **{f"rebar.{layer}": Text(words.en.capitalize(), words.ja) for layer, words in LAYERS.items()},
}
_SHORTENED = {
    "depth_mm": Text("effective depth", "有効高さ"),
    "compression": Text("compression bars", "圧縮鉄筋"),
    "bars": Text("bars", "配筋"),
    "none": Text("none", "なし"),
}
"""Messages also name these without their table."""
_COMMANDS = {
    "design": Text("the bending design", "曲げ設計"),
    "punching": Text("the punching check", "押抜きせん断の照査"),
    "fatigue": Text("the fatigue check", "疲労の照査"),
    "impact": Text("the dynamic effect", "動的影響の計算"),
    "check": Text("the full check", "全項目の照査"),
}
_NAME = re.compile(
    r"(?a)`(?P<command>\w+)`|\[(?P<table>[a-z.]+)\]"
    r'|(?<![\w.=-])(?P<name>[a-z]\w*(?:\.\w+)*)(?P<said>(?: = | is | is not | が )"(?P<choice>[\w-]+)")?'
    r"(?P<number>(?: = | is | が )\d[\d.,]*(?<![.,]))?"
)
_SWEPT = re.compile(r"([\w.]+)=([^,\]]+)")
_TWICE = re.compile(r"(\w+)(「\1」)")
"""A message may give both the label and the key."""
_SPACED = re.compile(r"(?<=[^\x00-\x7f]) (?=「)|(?<=」) (?=[^\x00-\x7f])")


def _choice(key: Key, choice: str) -> Text:
    spelled = next((word for word in key.choices.get(choice, ()) if not word.isascii()), choice)
    return _CHOICES.get((key.path, choice)) or Text(choice, spelled)


def shown_value(key: Key, value: Any, lang: Lang) -> str:
    """A key's value as text, without its unit. A list has a line for each item."""
    if key.kind == "list":
        parts = {part.path: part for part in key.items}
        return "\n".join(", ".join(_stated(parts[name], v, lang) for name, v in item.items()) for item in value)
    if key.kind == "numbers":
        return ", ".join(f"{number:.10g}" for number in value)
    if key.kind == "choice":
        return _choice(key, value)(lang)
    if key.kind == "compression" and not value.sizes:
        return _SHORTENED["none"](lang)
    return f"{value:.10g}" if key.kind == "number" else str(value)


def _stated(key: Key, value: Any, lang: Lang) -> str:
    return f"{key.label(lang)} {shown_value(key, value, lang)} {unit_label(key.path)(lang)}".rstrip()


def _key_named(name: str) -> Key | None:
    sized = name.startswith(f"{SIZES}.") and f"steel.{name.rpartition('.')[2]}" in KEYS
    return key_of(name) if sized or name in KEYS else None


def without_keys(text: str, lang: Lang, quantities: Mapping[str, Quantity] = {}) -> str:
    """A message of ours, with the keys, ids, choices and commands in it given by their labels."""

    def marked(label: Text) -> str:
        return Text("“{}”", "「{}」").fill(label)(lang)

    def replace(found: re.Match[str]) -> str:
        name, choice = found["name"] or found["table"], found["choice"]
        if found["command"]:
            return _COMMANDS[found["command"]](lang) if found["command"] in _COMMANDS else found[0]
        # In English a bare word is prose, even if it is also a key.
        if lang == "en" and name.isalpha() and not (choice or found["table"]):
            return found[0]
        key = _key_named(name) or next((key for path, key in KEYS.items() if path.endswith(f".{name}")), None)
        owner = quantities.get(name) or key
        label = _TABLES.get(name) or _SHORTENED.get(name) or (owner.label if owner else None)
        if label is None:
            return found[0]
        if choice is None:
            unit = unit_label(name)(lang) if found["number"] else ""
            return f"{marked(label)}{found['number'] or ''} {unit}".rstrip()
        words = _choice(key, choice) if key and key.choices else _SHORTENED.get(choice, Text(choice, choice))
        return marked(label) + found["said"].replace(f'"{choice}"', marked(words) if lang == "ja" else words.en)

    return _TWICE.sub(r"\2", _SPACED.sub("", _NAME.sub(replace, text)))


def without_swept_keys(name: str, lang: Lang) -> str:
    """A case's name, which `--vary` ends with keys and values in brackets. The rest of it is the user's."""

    def replace(found: re.Match[str]) -> str:
        path, typed = found.groups()
        stem, suffix = path.removesuffix(f"_{suffix_of(path)}"), suffix_of(path)
        key = _key_named(path) or next((key for key in KEYS.values() if suffix and key.stem == stem), None)
        if key is None:
            return found[0]
        unit = unit_label(path)(lang) if typed[-1].isdigit() else ""
        return f"{key.label(lang)} {_choice(key, typed)(lang) if typed in key.choices else typed} {unit}".rstrip()

    own, bracket, tail = name.rpartition(" [")
    return own + bracket + _SWEPT.sub(replace, tail) if bracket and tail.endswith("]") else name
