"""Opens a table file of any kind. The first bytes tell the kind, as the name is often wrong."""

from io import BytesIO
from pathlib import Path

from ....model.faults import BadValue
from ....model.text import Text
from ... import limits
from ...files.decoding import opening
from .delimited import delimited
from .rows import SheetSource

_COMPOUND, _ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
_TOO_LARGE = Text(
    "The workbook unpacks to over the limit of {} MB. Save it as CSV.",
    "展開後が上限の {} MB を超えます。CSV で保存してください。",
).fill(limits.WORKBOOK_BYTES // 1_000_000)


def _sheets(data: bytes) -> list[SheetSource]:
    # Imported here, so that a run without a workbook starts sooner.
    from zipfile import ZipFile

    from . import ods, xlsb, xlsx
    from .package import ZipPackage
    from .sheet import reading_workbook

    with reading_workbook():
        if data.startswith(_COMPOUND):
            from . import xls

            return xls.sheets(data)
        archive = ZipFile(BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise BadValue(_TOO_LARGE)
        if "content.xml" in archive.namelist():
            return ods.sheets(archive)
        package = ZipPackage(data)
        return xlsb.sheets(package) if package.book.endswith(".bin") else xlsx.sheets(package)


def is_workbook(path: Path) -> bool:
    try:
        with opening(path, limits.TABLE_BYTES), path.open("rb") as file:
            return file.read(4) in (_COMPOUND, _ZIP)
    except BadValue:
        return False


def open_sheets(path: Path) -> list[SheetSource]:
    """List the ways in which a file can be read."""
    with opening(path, limits.TABLE_BYTES):
        if not is_workbook(path):
            return delimited(path)
        if path.stat().st_size > limits.WORKBOOK_BYTES:
            raise BadValue(_TOO_LARGE)
        return _sheets(path.read_bytes())
