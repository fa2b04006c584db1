"""Reads the options `--set` and `--vary`."""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from ..model.cases import InputLayer
from ..model.columns import Column
from ..model.faults import BadValue, Fault, InputError, Place, usage
from ..model.keys import alternatives
from ..model.text import Text
from . import limits
from .toml.entries import GivenKeys, layer_of
from .values.names import find, given_twice, nearest, normal, unknown
from .values.parse import parse_value
from .values.typed import narrow, parse_number, printable, quoted

_TOO_MANY = Text(
    "That is over the limit of {:,} combinations. Use a larger step.",
    "上限の {:,} 通りを超えます。刻みを大きくしてください。",
).fill(limits.VARIED)


class VariedKey(NamedTuple):
    """One `--vary`: a row for each value, and that value as it was typed."""

    key: str
    layer: InputLayer
    labels: list[str]


def split_options(option: str, given: Sequence[str]) -> dict[str, str]:
    """Split KEY=VALUE options, and take the quotes off their values."""
    found = {}
    for text in map(printable, given):
        key, equals, value = (part.strip() for part in text.replace("＝", "=", 1 - ("=" in text)).partition("="))
        if not key or not equals or not value:
            form = Text(
                "{} is not KEY=VALUE. Write it like slab.span_m=2.5.",
                "{} は キー=値 ではありません。例: slab.span_m=2.5",
            )
            raise usage(option, form.fill(quoted(text)))
        if key in found:
            raise InputError(Fault(Place(option, key=key), given_twice(key)))
        found[key] = value[1:-1] if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'" else value
    return found


def read_settings(settings: Mapping[str, Any], option: str) -> InputLayer:
    entries = GivenKeys(settings, option, Path())
    if entries.faults:
        raise InputError(*entries.faults)
    return layer_of([entries])


def _range(text: str) -> list[str]:
    """Expand START:STOP:STEP in decimal arithmetic, so that the stop is met exactly."""
    parts = text.split(":")
    if len(parts) == 3:
        start, stop, step = (Decimal(repr(parse_number(part))) for part in parts)
        if step and (stop - start) / step >= limits.VARIED:
            raise BadValue(_TOO_MANY)
        if step and (stop - start) / step >= 0:
            return [f"{(start + k * step).normalize():f}" for k in range(int((stop - start) / step) + 1)]
    raise BadValue(
        Text(
            "Write START:STOP:STEP, with a step that leads to the stop.",
            "開始:終了:刻み と書き、刻みは終了に向かう値にします。",
        )
    )


def _listed(values: str | Sequence[Any]) -> list[Any]:
    if not isinstance(values, str):
        listed = list(values)
    elif ":" in narrow(values) and not any(letter.isalpha() for letter in narrow(values).lower().replace("e", "")):
        listed = _range(narrow(values))
    else:
        listed = [value.strip() for value in values.replace("，", ",").replace("、", ",").split(",")]
    if not listed or "" in listed:
        raise BadValue(Text("A value is empty. Write A,B,C.", "空の値があります。A,B,C と書きます。"))
    return listed


def _sweep(name: str, values: list[Any]) -> VariedKey:
    spelling = find(normal(name))
    if spelling is None:
        raise unknown(nearest(normal(name)))
    parsed = {row: parse_value(spelling, value, Path()) for row, value in enumerate(values)}
    columns = {spelling.key.path: Column.of(len(values), parsed, spelling.key.kind == "number")}
    layer = InputLayer(len(values), columns, lambda path, row: Place("--vary", None, name, spelling.unit))
    return VariedKey(name, layer, [str(value) for value in values])


def read_sweeps(sweeps: Mapping[str, str | Sequence[Any]], settings: InputLayer) -> list[VariedKey]:
    listed: dict[str, list[Any]] = {}
    found: list[VariedKey] = []
    taken = set(settings.columns)
    try:
        for name, values in sweeps.items():
            listed[name] = _listed(values)
            if math.prod(map(len, listed.values())) > limits.VARIED:
                raise BadValue(_TOO_MANY)
        for name in listed:
            found.append(_sweep(name, listed[name]))
            (path,) = found[-1].layer.columns
            if twins := taken & {path, *alternatives(path)}:
                raise BadValue(given_twice(twins.pop()))
            taken.add(path)
    except BadValue as bad:
        raise InputError(bad.at(Place("--vary", key=name))) from None
    return found
