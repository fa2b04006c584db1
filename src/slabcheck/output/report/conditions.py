"""A case's design conditions: what was given, and the defaults that its results rest on."""

from typing import Any, NamedTuple

from markupsafe import Markup

from ...model.key import Key
from ...model.keys import KEYS, key_of, position_of
from ...model.text import Lang, Text
from ...model.units import unit_label
from ..cases.shown import Shown
from . import mathml

_LEFT_OUT = ("format", "name", "note")
_CHOICES = {
    "basis": "member_factor",
    "slab.support": "dynamic_factor",
    "slab.spans": "support_dead_knm",
    "slab.edges": "edge_factor",
    "slab.environment": "water_factor",
    "test.outcome": "observed_failure_passes",
    "options.jsce": "jsce_kn",
    "options.moments": "main_simple_knm",
    "options.prestress": "prestress_mpa",
    "options.beam_width": "takeda_width_mm",
}
"""Keys that choose between formulas and so are no argument of one, each with a quantity that shows it to matter."""


class Condition(NamedTuple):
    label: str
    key: str
    symbol: Markup
    value: str
    unit: str
    default: bool


def _shown(key: Key, value: Any, lang: Lang) -> str:
    if key.kind == "list":
        parts = {part.path: part for part in key.items}
        return "\n".join(
            ", ".join(f"{name} = {_shown(parts[name], v, lang)}" for name, v in item.items()) for item in value
        )
    if key.kind == "numbers":
        return f"[{', '.join(f'{number:.10g}' for number in value)}]"
    if key.kind == "choice":
        return Text(value, next((word for word in key.choices[value] if not word.isascii()), value))(lang)
    return f"{value:.10g}" if key.kind == "number" else str(value)


def conditions(case: Shown, lang: Lang) -> list[Condition]:
    given = case.outcome.cases.given(case.row)
    used = {name for answer in case.answers for name, cases in answer.used.items() if cases[case.row]}
    used |= {path for path, id in _CHOICES.items() if id in used} | {"basis", "steel.modulus_mpa"}
    if not any(name.endswith("_modulus_mpa") and name.startswith(("main", "wall")) for name in used):
        used.remove("steel.modulus_mpa")
    paths = [path for path in KEYS if path in used and KEYS[path].default is not None] + list(given)
    keys = map(key_of, sorted(set(paths) - set(_LEFT_OUT), key=lambda path: (position_of(path), path)))
    return [
        Condition(
            key.label(lang),
            key.path,
            mathml.symbol(key.symbol),
            _shown(key, case.given(key.path), lang),
            unit_label(key.path)(lang),
            key.path not in given,
        )
        for key in keys
    ]
