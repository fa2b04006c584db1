"""Validates one table of a file with its Pydantic model, and puts the errors in our own words."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from ...model.cases import InputLayer
from ...model.columns import Index, Mask
from ...model.faults import BadValue
from ...model.input.fields import DESIGN, SPECIMEN_ONLY, InputTable
from ...model.text import Text
from .names import Spelling
from .ranges import why_implausible
from .tidy import for_analysis, is_number, tidy, why_refused


class WrittenValue(NamedTuple):
    """A key and its value, both as the user wrote them."""

    spelling: Spelling
    raw: object


class CheckedValue(NamedTuple):
    """A value, or its fault.

    A number that is out of range is not yet a fault: a later layer may replace it, or change the basis.
    """

    value: Any = None
    fault: Text | None = None
    bad_for_design: bool = False
    bad_for_specimen: bool = False


class ValidatedLayer(InputLayer):
    """A layer whose numbers the models have already checked."""

    outside: Mapping[str, Mapping[int, CheckedValue]]
    """The numbers that are out of range, by key and row."""

    def refuses(self, path: str, rows: Index, measured: Mask) -> Mask:
        found = self.outside.get(path)
        if not found:
            return np.zeros(len(rows), bool)
        always = [row for row, result in found.items() if result.bad_for_specimen]
        return np.where(measured, np.isin(rows, always), np.isin(rows, list(found)))


def _errors(model: type[InputTable], values: Mapping[str, object]) -> dict[str, Any]:
    """Validate the values, and return the first error of each field."""
    try:
        model.model_validate(values, strict=True, context=DESIGN)
    except ValidationError as refusal:
        return {str(error["loc"][0]): error for error in reversed(refusal.errors(include_url=False))}
    return {}


def _checked(given: WrittenValue, value: object, error: Any, folder: Path) -> CheckedValue:
    key, unit = given.spelling
    # A model takes None for a key that is left out. In a mapping it is more likely a value that went missing.
    if error is None and value is not None:
        return CheckedValue(for_analysis(key, value, folder))
    if key.kind == "numbers":
        return CheckedValue(fault=why_implausible(key, error["input"], unit))
    if key.kind == "number" and is_number(value):
        return CheckedValue(for_analysis(key, value, folder), None, True, error["type"] != SPECIMEN_ONLY)
    return CheckedValue(fault=why_refused(key, given.raw))


def check_with_model(
    model: type[InputTable], given: Mapping[str, WrittenValue], folder: Path
) -> dict[str, CheckedValue]:
    """Check each key that is given. The results are by the name of its field."""
    values, checked = {}, {}
    for name, (spelling, raw) in given.items():
        try:
            values[name] = tidy(spelling, raw)
        except BadValue as bad:
            checked[name] = CheckedValue(fault=bad.text)
    errors = _errors(model, values)
    for name, value in values.items():
        try:
            checked[name] = _checked(given[name], value, errors.get(name), folder)
        except BadValue as bad:
            checked[name] = CheckedValue(fault=bad.text)
    return checked
