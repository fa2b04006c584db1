"""Weighed axles."""

from pathlib import Path
from typing import NamedTuple

from ..formulas.number import Floats


class AxleFile(NamedTuple):
    """A table of axle loads. It is read only for the analyses that use it, which fills in the rest."""

    path: Path
    loads: Floats | None = None
    counts: Floats | None = None

    def __str__(self) -> str:
        return self.path.name
