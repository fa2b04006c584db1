"""The means of declaring a table and its keys. A key's name ends in its unit, and its type gives its kind."""

from collections.abc import Mapping
from types import NoneType
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, PydanticCustomError, core_schema

from ..key import Key, Kind, Range
from ..text import Text
from ..traffic import NamedFile

DESIGN = {"basis": "design"}
"""The context of validation that holds numbers to the range of a real structure. Without it, a specimen's will do."""
SPECIMEN_ONLY = "specimen_only"
"""The type of the error for a number that only `basis = "measured"` allows."""


class InputTable(BaseModel):
    # A validator is built on first use, so that a run pays only for the tables that its files have.
    model_config = ConfigDict(extra="forbid", defer_build=True, validate_assignment=True)


def types_in(annotation: Any) -> tuple[Any, ...]:
    """The alternatives of a field's type. The first says what kind of field it is."""
    return (annotation,) if get_origin(annotation) in (None, Literal) else get_args(annotation)


class Declared:
    """What a field says of its key, and the range that Pydantic holds it to."""

    def __init__(self, key: Key) -> None:
        self.key = key

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if self.key.kind != "number":
            return handler(source)
        types, (low, high) = types_in(source), self.key.widest
        low = 0 if self.key.zero else low
        schema: CoreSchema
        if types[0] is int:
            schema = core_schema.int_schema(ge=int(low), le=int(high), strict=True)
        else:
            schema = core_schema.float_schema(ge=low, le=high, strict=True, allow_inf_nan=False)
        if self.key.zero or self.key.specimen:
            schema = core_schema.with_info_after_validator_function(self._narrowed, schema)
        if get_origin(types[0]) is list:
            schema = core_schema.union_schema([core_schema.list_schema(schema, min_length=1), schema])
        return core_schema.nullable_schema(schema) if NoneType in types else schema

    def _narrowed(self, value: float, info: ValidationInfo) -> float:
        """What two bounds cannot say: the gap above an allowed zero, and a range that depends on the basis."""
        if self.key.zero and value == 0:
            return value
        if value < self.key.widest[0]:
            raise PydanticCustomError("above_zero", "Input should be 0, or at least {low}", {"low": self.key.widest[0]})
        if info.context == DESIGN and not self.key.plausible[0] <= value <= self.key.plausible[1]:
            raise PydanticCustomError(SPECIMEN_ONLY, "Input is plausible only for a specimen")
        return value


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
    instead_of: tuple[str, ...] = (),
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
    instead_of: tuple[str, ...] = (),
    descriptive: bool = False,
) -> Any:
    """A `Literal`. `spellings` has the other words for its choices."""
    more = {"instead_of": instead_of, "descriptive": descriptive}
    return _field(default, "choice", en, ja, choices=spellings, help=help, headers=headers, **more)


def text(
    *, en: str, ja: str, help: str = "", headers: tuple[str, ...] = (), dated: bool = False, in_parts: bool = False
) -> Any:
    return _field(None, "text", en, ja, help=help, headers=headers, dated=dated, in_parts=in_parts, descriptive=True)


def path(
    *, en: str, ja: str, help: str = "", instead_of: tuple[str, ...] = (), file_type: type[NamedFile] = NamedFile
) -> Any:
    """The name of another file, relative to the one that gives it. That file then counts as an input of the run."""
    return _field(None, "path", en, ja, help=help, instead_of=instead_of, file_type=file_type)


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
