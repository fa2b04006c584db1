"""What xlsx and xlsb share: a zip of parts that point to each other, whose values python-calamine reads."""

import posixpath
from collections.abc import Callable, Iterator
from functools import cache, partial
from io import BytesIO
from itertools import chain
from typing import Any, NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from .formats import BUILT_IN, matters
from .rows import Rows, Source
from .sheet import Survey, as_workbook, is_filled, sheet_rows


class Link(NamedTuple):
    kind: str
    part: str


class Tab(NamedTuple):
    name: str
    link: str
    visible: bool


class Package:
    def __init__(self, data: bytes) -> None:
        self.archive = ZipFile(BytesIO(data))
        self._names = {name.replace("\\", "/").lower(): name for name in self.archive.namelist()}
        self.book = next(link.part for link in self.links("").values() if link.kind == "officeDocument")
        self.parts = self.links(self.book)
        self._values = cache(lambda: CalamineWorkbook.from_filelike(BytesIO(data)))

    def member(self, part: str) -> str:
        return self._names[part.lower()]

    def read(self, part: str) -> bytes:
        return self.archive.read(self.member(part))

    def links(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: Link(
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in ElementTree.fromstring(self.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        }

    def styles(self) -> bytes | None:
        return next((self.read(link.part) for link in self.parts.values() if link.kind == "styles"), None)

    def sources(self, tabs: list[Tab], active: int, survey: Callable[[str], Survey]) -> list[Source]:
        return [
            Source(partial(self._open, tab, survey), sheet=tab.name, active=at == active, visible=tab.visible)
            for at, tab in enumerate(tabs)
            if tab.link in self.parts and self.parts[tab.link].kind == "worksheet"
        ]

    def _open(self, tab: Tab, look: Callable[[str], Survey]) -> Rows:
        with as_workbook():
            survey = look(self.parts[tab.link].part)
            survey.refuse_far_cells()
            sheet = self._values().get_sheet_by_name(tab.name)

        def values() -> Iterator[tuple[int, list[Any]]]:
            # Its rows start at the first line, but at the first filled column; and it knows of no error cells.
            indent = [""] * sheet.start[1] if sheet.start else []
            rows = sheet.iter_rows() if sheet.start else iter(())
            after = sheet.end[0] + 1 if sheet.end else 0
            yield from enumerate((indent + row for row in rows) if indent else rows, 1)
            yield from ((line, []) for line in sorted(survey.errors) if line > after)

        def count() -> int:
            return sum(is_filled(row) for _, row in values())

        return Rows(sheet_rows(values(), survey), count)


def formats_by_style(numbers: list[int], custom: dict[int, str]) -> dict[int, str]:
    """The format of each cell style that has one that matters. `numbers` are the styles' format numbers."""
    codes = dict(chain(BUILT_IN.items(), custom.items()))
    return {style: codes[number] for style, number in enumerate(numbers) if number in codes and matters(codes[number])}
