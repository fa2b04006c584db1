"""What identifies an input in the record of a run."""

import hashlib
from pathlib import Path


def digest(path: Path) -> str:
    """The SHA-256; or nothing, for a file that cannot be read again."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""
