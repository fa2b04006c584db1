"""What xlsx and xlsb share: a zip of parts that point to each other."""

import posixpath
from collections.abc import Callable
from functools import partial
from io import BytesIO
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from .rows import RowStream, SheetSource


class PartLink(NamedTuple):
    kind: str
    part: str


class SheetTab(NamedTuple):
    name: str
    link: str
    visible: bool


class ZipPackage:
    def __init__(self, data: bytes) -> None:
        self.data, self.archive = data, ZipFile(BytesIO(data))
        self._names = {name.replace("\\", "/").lower(): name for name in self.archive.namelist()}
        self.book = next(link.part for link in self.links("").values() if link.kind == "officeDocument")
        self.parts = self.links(self.book)

    def member(self, part: str) -> str:
        return self._names[part.lower()]

    def read(self, part: str) -> bytes:
        return self.archive.read(self.member(part))

    def links(self, part: str) -> dict[str, PartLink]:
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: PartLink(
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in ElementTree.fromstring(self.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        }

    def part(self, kind: str) -> bytes:
        """Read the workbook's styles or its shared strings. It may have none."""
        return next((self.read(link.part) for link in self.parts.values() if link.kind == kind), b"")

    def sources(self, tabs: list[SheetTab], active: int, open: Callable[[str, str], RowStream]) -> list[SheetSource]:
        """`open` takes the name of a sheet and that of its part."""
        return [
            SheetSource(partial(open, tab.name, self.parts[tab.link].part), None, tab.name, at == active, tab.visible)
            for at, tab in enumerate(tabs)
            if tab.link in self.parts and self.parts[tab.link].kind == "worksheet"
        ]
