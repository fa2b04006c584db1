"""The means of declaring a table and its keys. A key's name ends in its unit, and its type gives its kind."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from ..key import Key, Kind, Range
from ..text import Text


class Table(BaseModel):
    # A validator is built on first use, so that a run pays only for the tables that its files have.
    model_config = ConfigDict(extra="forbid", defer_build=True, validate_assignment=True)


class Declared:
    """What a field says of its key. The path, the default and the choices come from the field itself."""

    def __init__(self, key: Key) -> None:
        self.key = key


def _field(default: Any, kind: Kind, en: str, ja: str, **more: Any) -> Any:
    field = Field(default)
    field.metadata.append(Declared(Key("", kind, Text(en, ja), **more)))
    return field


def number(
    *,
    en: str,
    ja: str,
    plausible: Range,
    specimen: Range | None = None,
    zero: bool = False,
    symbol: str = "",
    help: str = "",
    headers: tuple[str, ...] = (),
    default: float | None = None,
    required: bool = False,
    instead_of: str = "",
    dated: bool = False,
) -> Any:
    """A `float`, an `int` that must be whole, or a list of floats. `Key` explains the arguments."""
    return _field(
        ... if required else default,
        "number",
        en,
        ja,
        plausible=plausible,
        specimen=specimen,
        zero=zero,
        symbol=symbol,
        help=help,
        headers=headers,
        instead_of=instead_of,
        dated=dated,
    )


def choice(
    *,
    en: str,
    ja: str,
    spellings: Mapping[str, tuple[str, ...]] = {},
    help: str = "",
    headers: tuple[str, ...] = (),
    default: str | None = None,
    instead_of: str = "",
) -> Any:
    """A `Literal`. `spellings` has the other words for its choices."""
    return _field(default, "choice", en, ja, choices=spellings, help=help, headers=headers, instead_of=instead_of)


def text(*, en: str, ja: str, help: str = "", headers: tuple[str, ...] = (), dated: bool = False) -> Any:
    return _field(None, "text", en, ja, help=help, headers=headers, dated=dated)


def path(*, en: str, ja: str, help: str = "", instead_of: str = "") -> Any:
    return _field(None, "path", en, ja, help=help, instead_of=instead_of)


def notation(
    kind: Literal["spaced", "counted", "bars", "compression"],
    *,
    en: str,
    ja: str,
    help: str = "",
    headers: tuple[str, ...] = (),
    required: bool = False,
) -> Any:
    """Bars as a drawing gives them: spaced (D16@125), counted (6-D16), either, or spaced or "none"."""
    return _field(... if required else None, kind, en, ja, help=help, headers=headers)


def items(*, en: str, ja: str, help: str = "") -> Any:
    """A list of tables."""
    return _field(None, "list", en, ja, help=help)
