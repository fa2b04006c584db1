"""Every input key by its dotted path, drawn from the models in `input`."""

from collections.abc import Iterator
from functools import cache
from typing import get_args, get_origin

from pydantic.fields import FieldInfo

from .input.case import Case, Heading
from .input.deck import SideNaming
from .input.fields import Declared, InputTable, types_in
from .input.materials import BarSteel
from .input.outside import Queries, WeighedAxle
from .input.rebar import Naming, Rebar
from .key import Key
from .text import Text


def _key(path: str, field: FieldInfo, key: Key) -> Key:
    """A declaration, completed by its field's name, type and default."""
    first = types_in(field.annotation)[0]
    key = key._replace(path=path, default=None if field.is_required() else field.default, whole=first is int)
    if key.kind == "choice":
        return key._replace(choices={name: key.choices.get(name, ()) for name in get_args(first)})
    if key.kind == "list":
        (item,) = get_args(first)
        parts = (part._replace(optional=not item.model_fields[part.path].is_required()) for part in keys_of(item))
        return key._replace(items=tuple(parts))
    return key._replace(kind="numbers") if get_origin(first) is list else key


def of_layer(key: Key, layer: str, naming: Naming) -> Key:
    """A key of `Layer`, in the words of one layer."""
    words = {**naming._asdict(), "layer": layer}
    names = [name.format(ja=ja) for name in (key.label.ja, *key.headers) for ja in (naming.ja, *naming.other_ja)]
    return key._replace(
        label=Text(key.label.en.format_map(words).capitalize(), names[0]),
        headers=tuple(names[1:]),
        symbol=key.symbol.format_map(words),
        help=key.help.format_map(words),
    )


def _of_side(key: Key, naming: SideNaming) -> Key:
    """A key of `DeckSide`, for the side that gives only what differs from the other, and so has no defaults."""
    return key._replace(
        label=Text(f"{key.label.en}, {naming.en}", naming.ja + key.label.ja),
        headers=tuple(naming.ja + header for header in key.headers),
        help="Default: as on the left.",
        default=None,
    )


def keys_of(table: type[InputTable], prefix: str = "") -> Iterator[Key]:
    """The keys of a table and of the tables in it, in the order of their fields."""
    for name, field in table.model_fields.items():
        note, inner = next(iter(field.metadata), None), types_in(field.annotation)[0]
        if isinstance(note, Declared):
            yield _key(prefix + name, field, note.key)
        elif get_origin(inner) is None:
            for key in keys_of(inner, f"{prefix}{name}."):
                if isinstance(note, Naming):
                    yield of_layer(key, name, note)
                else:
                    yield _of_side(key, note) if isinstance(note, SideNaming) else key


def _models(table: type[InputTable], prefix: str = "") -> Iterator[tuple[str, type[InputTable]]]:
    for name, field in table.model_fields.items():
        first = types_in(field.annotation)[0]
        inner = get_args(first)[-1] if get_origin(first) in (list, dict) else first
        if isinstance(inner, type) and issubclass(inner, InputTable):
            yield prefix + name, inner
            yield from _models(inner, f"{prefix}{name}.")


MODELS: dict[str, type[InputTable]] = {"": Heading, **dict(_models(Case))}
"""The model of each table by its path. For a list or for `steel.sizes`, it is the model of one item."""
KEYS = {key.path: key for key in keys_of(Case)}
STEEL = tuple(keys_of(BarSteel, "steel."))
SIZES = "steel.sizes"
AXLE_LOAD, AXLE_COUNT = keys_of(WeighedAxle)
QUERIES = {key.path: key for key in keys_of(Queries, "--")}
"""What the command line asks. No file can give them."""

_NAMINGS: dict[str, Naming] = {layer: field.metadata[0] for layer, field in Rebar.model_fields.items()}
LAYERS = {layer: Text(naming.en, naming.ja) for layer, naming in _NAMINGS.items()}

_PAIRS = [(f"{path.rpartition('.')[0]}.{other}", path) for path, key in KEYS.items() for other in key.instead_of]
_ALTERNATIVES: dict[str, tuple[str, ...]] = {}
for _first, _second in (*_PAIRS, *(pair[::-1] for pair in _PAIRS)):
    _ALTERNATIVES[_first] = (*_ALTERNATIVES.get(_first, ()), _second)


def alternatives(path: str) -> tuple[str, ...]:
    """The keys that say the same thing another way. Giving this key replaces them."""
    return _ALTERNATIVES.get(path, ())


@cache
def key_of(path: str) -> Key:
    """The declaration of a path, which may be under `steel.sizes.<size>`."""
    if path.startswith(f"{SIZES}."):
        size, name = path.removeprefix(f"{SIZES}.").rsplit(".", 1)
        general = KEYS[f"steel.{name}"]
        return general._replace(path=path, default=None, label=Text("{} of {}", "{}({})").fill(general.label, size))
    return KEYS.get(path) or QUERIES[path]


@cache
def position_of(path: str) -> float:
    """Where a key is listed. Those of a bar size follow the steel's own."""
    return list(KEYS).index(path) if path in KEYS else position_of(STEEL[-1].path) + 0.5


def require_keys(*paths: str) -> None:
    """Raise unless each path is a key, a table of keys or an option, so that a misspelt one turns no check off."""
    for path in paths:
        if not (path in KEYS or path in MODELS or path in QUERIES or path.startswith(f"{SIZES}.")):
            raise LookupError(f"{path!r} is not a key or a table of the input.")
