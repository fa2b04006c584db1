"""Tables of weighed axles."""

from pathlib import Path

import numpy as np

from ...model.cases import Cases
from ...model.faults import Fault, InputError, Place
from ...model.keys import AXLE_COUNT, AXLE_LOAD
from ...model.text import Text
from ...model.traffic import AxleFile
from .. import limits
from ..values.ranges import implausible, why_implausible
from .headers import axle_column
from .table import Part, Table

_KEY = "traffic.axle_file"
_MOST_FAULTS = 20


def _faults(part: Part) -> list[Fault]:
    layer = part.layer
    faults = [fault for found in layer.faults.values() for fault in found]
    for key in (key for key in (AXLE_LOAD, AXLE_COUNT) if key.path in layer.columns):
        column = layer.columns[key.path]
        for row in np.flatnonzero(implausible(key, column.data) | ~column.given)[:_MOST_FAULTS].tolist():
            place, value = layer.place(key.path, row), column.value(row)
            if value is not None:
                faults.append(Fault(place, why_implausible(key, value, place.unit)))
            elif row not in layer.faults:
                faults.append(
                    Fault(
                        place,
                        Text(
                            "The cell is empty. Fill it, or remove the row.",
                            "空欄です。値を入れるか、行を除いてください。",
                        ),
                    )
                )
    return sorted(faults, key=lambda fault: fault.place.line or 0)[:_MOST_FAULTS]


def read_axles(path: Path) -> AxleFile:
    """Each distinct load above zero, with how often it was weighed."""
    example = "load_kn, load_kg, 軸重(t)"
    table = Table(path, axle_column, example, limits.AXLE_ROWS)
    if not table.faults and AXLE_LOAD not in (key for key, _ in table.keys.values()):
        table.faults.append(Fault(Place(table.file), Text("Name a column like: {}", "列名の例: {}").fill(example)))
    if table.faults:
        raise InputError(*table.faults)
    loads, counts = [np.zeros(0)], [np.zeros(0)]
    for part in table.parts():
        if faults := _faults(part):
            raise InputError(*faults)
        columns = part.layer.columns
        loads.append(columns[AXLE_LOAD.path].data)
        counts.append(columns[AXLE_COUNT.path].data if AXLE_COUNT.path in columns else np.ones(part.layer.size))
    distinct, index = np.unique(np.concatenate(loads), return_inverse=True)
    weighed = np.bincount(index, np.concatenate(counts), len(distinct)).astype(float)
    kept = (distinct > 0) & (weighed > 0)
    if not kept.any():
        raise InputError(
            Fault(Place(table.file), Text("No axle has a load above zero.", "荷重が 0 を超える軸がありません。"))
        )
    return AxleFile(path, distinct[kept], weighed[kept])


def weigh(cases: Cases, known: dict[Path, AxleFile | InputError]) -> None:
    """Read the axle files that these cases name, each once in a run. A bad one refuses its cases."""
    column = cases.column(_KEY)
    if not column.values:
        return
    positions, data = dict[Path, int](), np.full(cases.size, -1)
    for named, rows in column.groups(~cases.unreadable):
        if named.path not in known:
            try:
                known[named.path] = read_axles(named.path)
            except InputError as error:
                known[named.path] = error
        found = known[named.path]
        if isinstance(found, AxleFile):
            data[rows] = positions.setdefault(named.path, len(positions))
            continue
        for row in rows.tolist():
            for fault in found.faults:
                whole = Fault(cases.place(_KEY, row), Text("{}: {}", "{}: {}").fill(fault.place.file, fault.text))
                cases.refuse(row, fault if fault.place.line else whole)
    cases.columns[_KEY] = column._replace(data=data, values=[known[path] for path in positions])
