"""The JSON Schema of an input file, for editors. It describes the tidy spelling; the reader forgives more."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from ...model.input.fields import InputTable
from ...model.input.file import Model
from ...model.input.rebar import Layer, Naming
from ...model.key import Key
from ...model.keys import keys_of, of_layer
from ...model.units import UNITS, convert
from ...reading.values.names import spellings

_ANY_LAYER = Naming(en="bars", ja="鉄筋", subscript="", default_depth="from the cover")


def _in_unit(node: Any, key: Key, unit: str | None) -> Any:
    """A field's schema, with its bounds and its default in another unit."""
    if isinstance(node, list):
        return [_in_unit(part, key, unit) for part in node]
    if isinstance(node, dict):
        return {name: part if name == "minItems" else _in_unit(part, key, unit) for name, part in node.items()}
    return float(convert(node, key.unit, unit)) if isinstance(node, int | float) and unit != key.unit else node


def _properties(key: Key, field: JsonSchemaValue) -> JsonSchemaValue:
    """A field under each name that it may have, with the other spellings of its choices."""
    if key.choices:
        others = [other for spelled in key.choices.values() for other in spelled]
        numbers = [int(choice) for choice in key.choices if choice.isdigit()]
        field = {"enum": [*key.choices, *others, *numbers], "default": key.default}
    if key.dated and key.kind == "number":
        field = {"anyOf": [field, {"type": "string"}]}
    found = {}
    for name, (_, unit) in spellings([key]).items():
        in_unit = f", in {UNITS[unit].label.en}" if unit else ""
        description = f"{key.label.en} ({key.label.ja}){in_unit}. {key.help}".strip()
        found[name] = _in_unit(field, key, unit) | {"description": description}
    return found


class _ForToml(GenerateJsonSchema):
    """TOML has no null, which an editor would offer; and a key may be in any unit of its kind."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        table, model = super().model_schema(schema), schema["cls"]
        assert issubclass(model, InputTable)
        properties = table["properties"]
        for key in (key for key in keys_of(model) if "." not in key.path):
            properties |= _properties(
                of_layer(key, "this layer", _ANY_LAYER) if model is Layer else key, properties[key.path]
            )
            if key.unit and key.path in table.get("required", ()):
                table["required"].remove(key.path)
                table.setdefault("allOf", []).append({"anyOf": [{"required": [name]} for name in spellings([key])]})
        for name, field in properties.items():
            field.setdefault("description", f"The table [{name}].")
            if field.get("default") is None:
                field.pop("default", None)
        return table

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema() -> dict[str, Any]:
    whole = Model.model_json_schema(schema_generator=_ForToml)
    return {"$schema": _ForToml.schema_dialect, **whole, "title": "slabcheck input"}
