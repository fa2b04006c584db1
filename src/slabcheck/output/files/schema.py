"""The JSON Schema of an input file, for editors. It describes the tidy spelling; the reader forgives more."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, create_model

from ...model.key import Key
from ...model.keys import KEYS, SIZES, STEEL
from ...model.units import UNITS, convert
from ...reading.values.names import spellings

_CLOSED = ConfigDict(extra="forbid")


def _in_unit(value: float, key: Key, unit: str | None) -> float:
    return int(value) if key.whole else float(convert(value, key.unit, unit))


def _type(key: Key, unit: str | None) -> Any:
    if key.kind in ("number", "numbers"):
        low, high = (_in_unit(end, key, unit) for end in key.specimen or key.plausible)
        number: Any = Annotated[int if key.whole else float, Field(ge=0 if key.zero else low, le=high)]
        return number if key.kind == "number" else number | list[number]
    if key.kind == "choice":
        others = [other for spelled in key.choices.values() for other in spelled]
        return Literal[(*key.choices, *others, *(int(choice) for choice in key.choices if choice.isdigit()))]
    if key.kind == "list":
        return list[_model(key.path, key.items)]  # type: ignore[misc]
    return str


def _field(key: Key, unit: str | None) -> tuple[Any, Any]:
    in_unit = f", in {UNITS[unit].label.en}" if unit else ""
    description = f"{key.label.en} ({key.label.ja}){in_unit}. {key.help}".strip()
    default = key.default if isinstance(key.default, str | None) else _in_unit(key.default, key, unit)
    return _type(key, unit), Field(default, description=description)


def _model(table: str, keys: Iterable[Key], more: dict[str, Any] | None = None) -> type[BaseModel]:
    """`keys` are named from this table down."""
    fields, inner = dict(more or {}), dict[str, list[Key]]()
    for key in keys:
        first, dot, rest = key.path.partition(".")
        if dot:
            inner.setdefault(first, []).append(key._replace(path=rest))
        else:
            fields |= {name: _field(key, spelling.unit) for name, spelling in spellings([key]).items()}
    for name, below in inner.items():
        own = None
        if name == "steel":
            size = _model(SIZES, [key._replace(path=key.path.removeprefix("steel."), default=None) for key in STEEL])
            own = {"sizes": (dict[str, size], Field(None, description="Other values for a size of bar, such as D16."))}  # type: ignore[valid-type]
        path = f"{table}.{name}".strip(".")
        fields[name] = _model(path, below, own), Field(None, description=f"The table [{path}].")
    return create_model(table.replace(".", "_") or "case", __config__=_CLOSED, **fields)


def _without_null_defaults(node: Any) -> Any:
    """TOML has no null, and an editor would offer it."""
    if not isinstance(node, dict):
        return node
    return {name: _without_null_defaults(value) for name, value in node.items() if (name, value) != ("default", None)}


def schema() -> dict[str, Any]:
    case = _model("", KEYS.values())
    cases = list[case], Field(None, description="Each [[case]] is the file with some keys replaced.")  # type: ignore[valid-type]
    columns = dict[str, str], Field(None, description="Headers of a table of cases, each with its key.")
    whole = create_model("slabcheck input", __base__=case, case=cases, columns=columns)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_without_null_defaults(whole.model_json_schema()),
    }
