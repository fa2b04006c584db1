"""Check concrete bridge-deck slabs and wall piers by Japanese practice.

The names in `__all__` are the public API. Every submodule is internal, and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .model.faults import InputError
from .model.version import __version__

__all__ = [
    "InputError",
    "Inputs",
    "Model",
    "Result",
    "Run",
    "__version__",
    "fit",
    "load",
    "rank",
    "report",
    "rules",
    "run",
    "size",
    "sn",
]

if TYPE_CHECKING:
    from .api import Inputs, fit, load, rank, report, rules, run, size, sn
    from .model.input.file import Model
    from .model.results import Result, Run
else:
    # Loaded on first use, so that the command line does not wait for them.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'slabcheck' has no attribute {name!r}")
        return getattr(import_module(".model.results" if name == "Result" else ".api", __name__), name)

    def __dir__() -> list[str]:
        return __all__
