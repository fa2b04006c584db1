"""The user's language."""

import locale
import os
import re
from collections.abc import Sequence

from ..model.text import Lang


def language(chosen: Lang | None) -> Lang:
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return chosen or ("ja" if (named or locale.setlocale(locale.LC_CTYPE)).lower().startswith("ja") else "en")


def asked_in(args: Sequence[str]) -> Lang | None:
    """`--lang`, found without parsing, which help or a mistake cuts short."""
    asked: list[Lang] = re.findall(r"\0--lang[\0=](en|ja)(?=\0)", "\0".join(["", *args, ""]))
    return asked[-1] if asked else None
