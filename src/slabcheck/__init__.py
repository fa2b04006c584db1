"""Check concrete bridge-deck slabs and wall piers by Japanese practice.

The names in `__all__` are the public API. Every submodule is internal, and may change in any release.
"""

from .api import Inputs, fit, load, report, run, size, sn
from .model.faults import InputError
from .model.results import Result, Run
from .model.version import __version__

__all__ = ["InputError", "Inputs", "Result", "Run", "__version__", "fit", "load", "report", "run", "size", "sn"]
