"""Reads a list of tables, such as a histogram of axles or the steps of a test."""

from collections.abc import Iterator
from difflib import get_close_matches
from itertools import islice
from pathlib import Path
from typing import Any

from ...model.faults import BadValue
from ...model.key import Key
from ...model.keys import MODELS
from ...model.text import Text, joined
from ..toml.lines import KeyTrail
from .model_check import WrittenValue, check_with_model
from .names import Spelling, given_twice, normal, spellings, unknown
from .ranges import why_implausible
from .tidy import as_list

Item = dict[str, Any]

MOST_FAULTS = 100
"""The most faults that are listed for one file, case or list. Each suggestion takes a search."""


class BadItems(BadValue):
    """Every fault of a list, each with its position and key."""

    def __init__(self, faults: list[tuple[KeyTrail, Text]]) -> None:
        super().__init__(
            joined(Text("Item {}: {}", "{} 番目: {}").fill(int(at[0]) + 1, text) for at, text in faults[:5])
        )
        self.faults = faults


def parse_items(key: Key, raw: object, folder: Path) -> tuple[Item, ...]:
    known, raws = spellings(key.items), as_list(raw)
    items: list[Item] = [{} for _ in raws]
    faults = (
        ((position, *trail), text)
        for position, (written, item) in enumerate(zip(raws, items, strict=True))
        for trail, text in _fill_item(item, written, key, known, folder)
    )
    if first := list(islice(faults, MOST_FAULTS + 1)):
        raise BadItems(first)
    return tuple(items)


def _form(key: Key) -> Text:
    needed = ", ".join(f"{part.path} = ..." for part in key.items if not part.optional)
    return Text("Write each item as {{ {} }}.", "各項目は {{ {} }} と書きます。").fill(needed)


def _fill_item(
    item: Item, raw: object, key: Key, known: dict[str, Spelling], folder: Path
) -> Iterator[tuple[KeyTrail, Text]]:
    if not isinstance(raw, dict):
        yield (), _form(key)
        return
    given, written = dict[str, WrittenValue](), {}
    for name, value in raw.items():
        spelling = known.get(normal(str(name)))
        if spelling is None:
            nearest = get_close_matches(normal(str(name))[:100], [part.path for part in key.items], 1, 0)[0]
            yield (name,), unknown(nearest).text
        elif spelling.key.path in given:
            yield (name,), given_twice(spelling.key.path)
        else:
            given[spelling.key.path], written[spelling.key.path] = WrittenValue(spelling, value), name
    checked = check_with_model(MODELS[key.path], given, folder)
    for name, ((part, unit), _) in given.items():
        value, fault, outside, _ = checked[name]
        # A list is replaced whole, and its ranges are the same on either basis, so this check is final.
        fault = why_implausible(part, value, unit) if outside else fault
        item[name] = None if fault else value
        if fault:
            yield (written[name],), fault
    if missing := [part.path for part in key.items if not part.optional and part.path not in item]:
        yield (), Text("{} is missing. {}", "{} がありません。{}").fill(", ".join(missing), _form(key))
    elif key.path == "test.vibration" and None not in item.values() and (text := _vibration_fault(item)):
        yield (), text


def _vibration_fault(run: Item) -> Text | None:
    if run["upper_kn"] < run["lower_kn"]:
        return Text(
            "upper_kn is under lower_kn. Swap them.", "upper_kn が lower_kn より小さい値です。入れ替えてください。"
        )
    static, dynamic = run.get("static_mm", ()), run.get("dynamic_mm", ())
    if ("impact_factors" in run) == bool(static or dynamic) or len(static) != len(dynamic):
        return Text(
            "Give either impact_factors, or static_mm and dynamic_mm with as many values each.",
            "impact_factors か、同じ個数の static_mm と dynamic_mm のどちらかを与えてください。",
        )
    if any(not 0.5 <= moving / still <= 4 for still, moving in zip(static, dynamic, strict=True)):
        return Text(
            "A dynamic deflection is not 0.5 to 4 times its static one. Check their units.",
            "動的たわみが静的たわみの 0.5～4 倍にありません。単位を確認してください。",
        )
    return None
