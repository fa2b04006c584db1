"""Expands folders and patterns into files, as Windows shells do not."""

import glob
import os
from collections.abc import Iterator
from pathlib import Path

from ...model.faults import BadValue
from ...model.text import Text

_NOT_SEARCHED = ("node_modules", "site-packages", "__pycache__")


def _in_folder(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise BadValue(
            Text("{} cannot be searched ({}).", "{} を検索できません ({})。").fill(error.filename, error.strerror)
        )

    seen = set()
    for parent, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        seen.add(Path(parent).resolve())
        wanted = (name for name in folders if not name.startswith(".") and name not in _NOT_SEARCHED)
        folders[:] = sorted(name for name in wanted if Path(parent, name).resolve() not in seen)
        # ._name is the resource fork that macOS leaves beside a file on other disks.
        yield from (Path(parent, name) for name in sorted(files) if name.lower().endswith(".toml") and name[:2] != "._")


def search(text: str) -> list[Path] | None:
    """List the files in a folder, or those that match a pattern. Returns None for the name of one file."""
    path = Path(text)
    if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a name that is too long.
        found = list(_in_folder(path))
    elif not os.path.exists(path) and any(sign in text for sign in "*?["):  # noqa: PTH110
        matches = map(Path, sorted(glob.glob(text, recursive=True)))  # noqa: PTH207 - the pattern may be absolute.
        found = [file for match in matches for file in (_in_folder(match) if match.is_dir() else [match])]
        found = [file for file in found if file.suffix.lower() == ".toml"]
    else:
        return None
    return found
