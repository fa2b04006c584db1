"""Cases back to an input file."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import tomli_w

from ...model.bars import Bars
from ...model.keys import KEYS, SIZES, position_of
from ...model.traffic import NamedFile
from ...model.version import FORMAT
from ..cases.case_result import CaseResult


def _plain(value: Any, folder: Path) -> Any:
    if isinstance(value, Bars):
        return str(value)
    if isinstance(value, NamedFile):
        try:
            return Path(os.path.relpath(value.path.resolve(), folder.resolve())).as_posix()
        except ValueError:  # On Windows, it is on another drive.
            return value.path.resolve().as_posix()
    if isinstance(value, tuple):
        return [_plain(item, folder) for item in value]
    if isinstance(value, dict):
        return {name: _plain(item, folder) for name, item in value.items()}
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _nested(flat: dict[str, Any]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for path in sorted(flat, key=position_of):
        *tables, name = path.split(".") if path in KEYS else (*SIZES.split("."), *path[len(SIZES) + 1 :].rsplit(".", 1))
        table = tree
        for part in tables:
            table = table.setdefault(part, {})
        table[name] = flat[path]
    return tree


def as_toml(cases: Sequence[CaseResult], folder: Path, columns: Mapping[str, str] = {}) -> str:
    """What all the cases share stands once, and the rest under each `[[case]]`. The file will be in `folder`."""
    flats = [
        {path: _plain(value, folder) for path, value in case.outcome.cases.given(case.row).items() if path[0] != "-"}
        | {"format": FORMAT, "name": case.name}
        for case in cases
    ]
    shared = {path: value for path, value in flats[0].items() if all(flat.get(path) == value for flat in flats)}
    mapping = {"columns": dict(columns)} if columns else {}
    bridge, *others = {case.bridge_name for case in cases}
    if len(flats) == 1 and bridge in (None, cases[0].name):
        return tomli_w.dumps(_nested(shared) | mapping)
    shared.pop("name", None)
    own = [_nested({path: value for path, value in flat.items() if path not in shared}) for flat in flats]
    named = {"name": bridge} if bridge and not others else {}
    return tomli_w.dumps(_nested(shared | named) | mapping | {"case": own})
