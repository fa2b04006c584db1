"""The strength and stiffness of bars: by their size where the input says, else by the steel table."""

import numpy as np

from ..formulas.number import Floats
from .bars import GRADES, Bars
from .cases import Cases
from .columns import Mask
from .keys import SIZES


def _from_table(cases: Cases, table: str, name: str, fallback: Floats) -> Floats:
    column, grade = cases.column(f"{table}.{name}"), cases.column(f"{table}.grade")
    if name != "modulus_mpa":
        fallback = np.where(grade.given, grade.map(lambda chosen: GRADES[chosen][name]), fallback)
    return np.where(column.given, column.data, fallback)


def named_sizes(cases: Cases) -> list[str]:
    """The sizes that have their own table in any of these cases."""
    prefix = f"{SIZES}."
    return sorted({path.removeprefix(prefix).rsplit(".", 1)[0] for path in cases.columns if path.startswith(prefix)})


def of_size(cases: Cases, name: str, size: str | None = None) -> Floats:
    """`yield_mpa`, `tensile_mpa` or `modulus_mpa` of one size of bar, or of any other, in every case."""
    general = _from_table(cases, "steel", name, cases.numbers(f"steel.{name}"))
    return _from_table(cases, f"{SIZES}.{size}", name, general) if size in named_sizes(cases) else general


def of_bars(cases: Cases, name: str, path: str) -> Floats:
    """The same for the bars under a key. Alternating sizes count by their area."""
    column = cases.column(path)
    rest, result = np.ones(cases.size), np.zeros(cases.size)
    for size in named_sizes(cases):

        def share(bars: Bars, size: str = size) -> float:
            return sum(s.area for s in bars.sizes if s.name == size) / (sum(s.area for s in bars.sizes) or 1)

        shares = column.map(share, 0)
        result += np.where(shares > 0, shares * of_size(cases, name, size), 0)
        rest -= shares
    return result + np.where(rest > 1e-9, rest * of_size(cases, name), 0)


def keys_of_size(cases: Cases, name: str, size: str | None, having: Mask) -> dict[str, Mask]:
    """The key that `of_size` takes its value from, for each of the cases in `having`."""
    tables = [f"{SIZES}.{size}", "steel"] if size in named_sizes(cases) else ["steel"]
    paths = [f"{table}.{key}" for table in tables for key in (name, "grade")]
    if name == "modulus_mpa":
        # Every grade has the same modulus, so any that is given comes first.
        paths.sort(key=lambda path: path.endswith("grade"))
    found = {}
    for path in paths:
        found[path] = having & cases.has(path)
        having = having & ~found[path]
    return found


def keys_of_bars(cases: Cases, name: str, path: str) -> dict[str, Mask]:
    """The same for `of_bars`."""
    column, named = cases.column(path), named_sizes(cases)
    others = column.map(lambda bars: any(size.name not in named for size in bars.sizes), 1) > 0
    found = keys_of_size(cases, name, None, others)
    for size in named:
        having = column.map(lambda bars, size=size: any(s.name == size for s in bars.sizes), 0) > 0  # type: ignore[misc]
        found |= {key: found.get(key, False) | rows for key, rows in keys_of_size(cases, name, size, having).items()}
    return found
