"""The last sheet: what was run, on what, and what holds for the whole run."""

import datetime
from collections.abc import Iterator, Sequence

from ....model.text import Lang, Text
from ....model.version import __version__
from ....reading.inputs import Inputs
from ....reading.values.typed import printable
from ...files.digest import digest


def record(command: Sequence[str], inputs: Inputs, lang: Lang) -> Iterator[tuple[Text, str]]:
    yield Text("Program", "プログラム"), f"slabcheck {__version__}"
    yield Text("Date", "実行日"), datetime.date.today().isoformat()
    yield Text("Command", "コマンド"), " ".join(f'"{word}"' if " " in word else word for word in command)
    for path in sorted(inputs.paths):
        yield Text("Input", "入力ファイル"), printable(path)
        yield Text("SHA-256", "SHA-256"), digest(path)
    for remark in inputs.remarks:
        yield Text("On reading", "読込みの注記"), remark.describe(lang)
