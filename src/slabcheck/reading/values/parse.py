"""One value, from whatever source, as its key wants it."""

import datetime
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from ...model.faults import BadValue
from ...model.key import Key
from ...model.text import Text, joined
from ...model.traffic import AxleFile
from ...model.units import convert
from ...model.version import FORMAT
from .. import limits
from ..toml.lines import Trail
from ..toml.syntax import parse_toml
from .bars import parse_bars
from .names import Spelling, given_twice, normal, spellings, unknown
from .ranges import implausible, why_implausible
from .typed import Mark, fold, narrow, parse_number, quoted
from .years import parse_year

Item = dict[str, Any]


class BadItems(BadValue):
    """Every fault of a list, each with the way to it."""

    def __init__(self, faults: list[tuple[Trail, Text]]) -> None:
        super().__init__(
            joined(Text("Item {}: {}", "{} 番目: {}").fill(int(at[0]) + 1, text) for at, text in faults[:5])
        )
        self.faults = faults


def _in_own_unit(spelling: Spelling, raw: object, mark: Mark) -> float:
    key, unit = spelling
    if key.dated:
        return parse_year(raw)
    return float(convert(parse_number(raw, unit, mark), unit, key.unit))


def parse_value(spelling: Spelling, raw: object, folder: Path, mark: Mark = ".") -> Any:
    """A number's range is checked later, once the case's basis is known. `folder` is where a path starts from."""
    key = spelling.key
    if key.kind == "number":
        number = _in_own_unit(spelling, raw, mark)
        if key.path == "format" and number > FORMAT:
            text = Text(
                "The file has format {:g}, and this slabcheck reads up to {}. Install a newer slabcheck.",
                "書式 {:g} のファイルです。この slabcheck が読めるのは {} までです。新しい版を入れてください。",
            )
            raise BadValue(text.fill(number, FORMAT))
        return number
    if key.kind == "numbers":
        return tuple(
            plausible_number(spelling, item, mark) for item in _as_list(raw if isinstance(raw, list) else [raw])
        )
    if key.kind == "list":
        return _parse_items(key, _as_list(raw), folder)
    if key.dated and isinstance(raw, datetime.date):
        return str(raw)
    if isinstance(raw, bool) or not isinstance(raw, str | int):
        raise BadValue(
            Text("{} is not text. Put it in quotes.", "{} は文字列ではありません。引用符で囲んでください。").fill(
                quoted(raw)
            )
        )
    if key.kind == "text":
        return str(raw)
    if key.kind == "choice":
        return _parse_choice(key, str(raw))
    if key.kind == "path":
        return AxleFile(folder / str(raw).strip().replace("\\", "/").replace("\0", ""))
    return parse_bars(str(raw), key.kind)


def plausible_number(spelling: Spelling, raw: object, mark: Mark = ".") -> float:
    key, unit = spelling
    number = _in_own_unit(spelling, raw, mark)
    if implausible(key, number):
        raise BadValue(why_implausible(key, number, unit))
    return number


def _parse_choice(key: Key, raw: str) -> str:
    def bare(word: str) -> str:
        return fold(word).replace("-", "").replace("_", "").replace("・", "").removesuffix("支持")

    for choice, others in key.choices.items():
        if bare(raw) in map(bare, (choice, *others)):
            return choice
    text = Text("{} is not a choice. Use one of: {}.", "{} は選べません。次から選んでください: {}。")
    raise BadValue(text.fill(quoted(raw), ", ".join(key.choices)))


def _as_list(raw: object) -> list[Any]:
    if isinstance(raw, str) and narrow(raw).lstrip().startswith("["):
        try:
            raw = parse_toml(f"list = {raw}")[0]["list"]
        except BadValue as bad:
            raise BadValue(bad.text) from None
    if not isinstance(raw, list | tuple) or not 0 < len(raw) <= limits.LIST_ITEMS:
        text = Text("Give a list of 1 to {:,} items, in [ ].", "[ ] で囲んだ 1～{:,} 個のリストにしてください。")
        raise BadValue(text.fill(limits.LIST_ITEMS))
    return list(raw)


def _parse_items(key: Key, raws: list[Any], folder: Path) -> tuple[Item, ...]:
    known = spellings(key.items)
    items: list[Item] = [{} for _ in raws]
    faults = [
        ((position, *trail), text)
        for position, (raw, item) in enumerate(zip(raws, items, strict=True))
        for trail, text in _fill_item(item, raw, key, known, folder)
    ]
    if faults:
        raise BadItems(faults)
    return tuple(items)


def _fill_item(
    item: Item, raw: object, key: Key, known: dict[str, Spelling], folder: Path
) -> Iterator[tuple[Trail, Text]]:
    needed = [part.path for part in key.items if not part.optional]
    form = Text("Write each item as {{ {} }}.", "各項目は {{ {} }} と書きます。").fill(
        ", ".join(f"{n} = ..." for n in needed)
    )
    if not isinstance(raw, dict):
        yield (), form
        return
    for name, value in raw.items():
        try:
            spelling = known.get(normal(str(name)))
            if spelling is None:
                raise unknown(get_close_matches(normal(str(name))[:100], [part.path for part in key.items], 1, 0)[0])
            if spelling.key.path in item:
                raise BadValue(given_twice(spelling.key.path))
            item[spelling.key.path] = None
            number = spelling.key.kind == "number"
            item[spelling.key.path] = (
                plausible_number(spelling, value) if number else parse_value(spelling, value, folder)
            )
        except BadValue as bad:
            yield (name,), bad.text
    if missing := [name for name in needed if name not in item]:
        yield (), Text("{} is missing. {}", "{} がありません。{}").fill(", ".join(missing), form)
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
