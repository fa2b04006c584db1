"""Tests the names in a declaration as it is made, so that a misspelt key fails at import and turns no check off."""

from collections.abc import Iterable

from ..model.keys import KEYS, QUERIES, require_keys


def require_names(names: Iterable[object], own: str = "") -> None:
    """Raise unless each plain string is a key, or the id of the quantity that is being declared."""
    for name in names:
        # A Quantity is a subclass of str, and needs no test: it exists.
        if type(name) is str and name not in KEYS and name not in QUERIES and name != own:
            raise LookupError(f"{name!r} is not a key of the input. Refer to a quantity by its declaration.")


def require_choice(path: str, choice: str) -> None:
    require_keys(path)
    if choice not in KEYS[path].choices:
        raise LookupError(f"{choice!r} is not a choice of {path}.")
