"""Files that a key names, such as a table of weighed axles."""

from pathlib import Path

from ..formulas.number import Floats


class NamedFile:
    """The value of a key of kind "path". No output may replace this file."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __str__(self) -> str:
        return self.path.name


class AxleFile(NamedFile):
    """A table of axle loads. The loads and their counts are filled in only for a command that uses them."""

    def __init__(self, path: Path, loads: Floats | None = None, counts: Floats | None = None) -> None:
        super().__init__(path)
        self.loads, self.counts = loads, counts
