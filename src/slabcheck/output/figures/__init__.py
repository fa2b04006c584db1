"""Figures. Only `chart` is quick to import; the others bring in Matplotlib."""

import os
import sys
from contextlib import suppress


def _import_past_backend(name: str) -> None:
    """Matplotlib refuses to be imported if MPLBACKEND names a backend that is not installed, as a notebook's may.

    Our figures need no backend. The host program keeps its variable, and its backend where that exists.
    """
    del os.environ["MPLBACKEND"]
    try:
        import matplotlib
    finally:
        os.environ["MPLBACKEND"] = name
    with suppress(ValueError):
        matplotlib.rcParams["backend"] = name


# This stands here, as any of the modules may be the first to import Matplotlib.
if os.environ.get("MPLBACKEND") and "matplotlib" not in sys.modules:
    _import_past_backend(os.environ["MPLBACKEND"])
