"""Finds the files that an input names, so that no output replaces them."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

_VALUE = r"""[=＝][ \t\u3000]*["'“”‘’＂＇]*([^=＝"'“”‘’＂＇\r\n]+)"""
"""What follows an equals sign, with any quotes, closed or not."""


def path_in(folder: Path, text: str) -> Path:
    """Join a path, as a user wrote it, to the folder of the file that gives it."""
    return folder / text.strip().replace("\\", "/").replace("\0", "")


def existing_files(folder: Path, texts: Iterable[str]) -> set[Path]:
    """Keep those texts that are the names of files."""
    paths = (path_in(folder, text) for text in set(texts) if text.strip())
    return {path for path in paths if os.path.isfile(path)}  # noqa: PTH113 - Path.is_file raises on a long name.


def files_named_in_text(folder: Path, text: str) -> set[Path]:
    """Find the files that any value in a text names. This serves TOML with faults, whose keys cannot be trusted."""
    values = re.findall(_VALUE, text)
    return existing_files(folder, [*values, *(re.split("[#＃,}]", value)[0] for value in values)])
