"""Finds the bundled specimens."""

from pathlib import Path


def specimen_folder() -> Path:
    """They are in the installed package or, in an editable install, at the top of the checkout."""
    package = Path(__file__).parents[2]
    return next(folder for folder in (package / "specimens", package.parents[1] / "specimens") if folder.is_dir())
