"""The last sheet: what was run, on what, and what holds for the whole run."""

import datetime
from collections.abc import Iterator, Sequence

from ....model.text import Lang, Text
from ....model.version import __version__
from ....reading.inputs import Inputs
from ....reading.values.typed import printable
from ...files.digest import digest
from ...views.columns import brief_lines, title


def record(command: Sequence[str], inputs: Inputs, lang: Lang) -> Iterator[tuple[Text, str]]:
    yield Text("Program", "プログラム"), f"slabcheck {__version__}"
    yield Text("Date", "実行日"), datetime.date.today().isoformat()
    yield Text("Command", "コマンド"), " ".join(f'"{word}"' if " " in word else word for word in command)
    for path in sorted(inputs.paths):
        yield Text("Input", "入力ファイル"), printable(path)
        yield Text("SHA-256", "SHA-256"), digest(path)
    sources = inputs.sources_in(lang)
    for source in sources:
        yield from ((Text("Table", "表"), line) for line in (title(source, lang), *brief_lines(source, lang)))
    for remark in (remark for remark in inputs.remarks if all(remark.place.file != one.file for one in sources)):
        yield Text("On reading", "読込みの注記"), remark.describe(lang)
