"""The options that commands share."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, get_type_hints

from typer import Argument, Context, Option

from ..engine.sources import RULES_KEY
from ..model.faults import InputError, usage
from ..model.outcomes import Command
from ..model.text import Lang, Text
from ..output.views.paper_tables import names_for
from ..reading.inputs import NO_FILE, Inputs
from ..reading.overrides import split_options
from ..reading.values.typed import printable, quoted
from ..running.task import Task, read_number
from .help import said


def option(metavar: str | None, en: str, ja: str, *names: str) -> Any:
    """A flag has no `metavar`."""
    return Option(*names, metavar=metavar, help=said(en, ja))


def format_option(names: str) -> Any:
    return option(
        names, "Default: table, or by the suffix of -o.", "出力形式。既定は table か、-o の拡張子によります。"
    )


Language = Annotated[
    Lang | None,
    option("en|ja", "Language of the output. Default: from the locale.", "出力の言語。既定はロケールによります。"),
]
Plot = Annotated[Path | None, option("OUT.svg|png|pdf", "Also write the figure.", "図も保存します。")]
Output = Annotated[
    Path | None,
    option(
        "FILE",
        "Write to a file, which is replaced only once whole.",
        "ファイルに保存します。既存のファイルは、書き終えてから置き換えます。",
        "-o",
        "--output",
    ),
]
Format = Annotated[
    Literal["table", "json", "csv", "markdown", "xlsx"] | None, format_option("table|json|csv|markdown|xlsx")
]
Columns = Annotated[
    str | None, option("ID,ID", "In CSV and xlsx, only these results.", "CSV と xlsx に出力する結果の ID。")
]


def table_option(command: Command) -> Any:
    names = ", ".join(names_for(command))
    return option(
        "NAME",
        f"Print only this table of a paper. May be repeated: {names}.",
        f"論文のこの表だけを示します。複数回指定できます: {names}",
        "--table",
    )


Explain = Annotated[
    bool,
    option(None, "Show each value's formula, numbers and source.", "各値の式、代入値、出典を示します。", "--explain"),
]

_FILES = said("TOML files, folders or patterns.", "TOML ファイル、フォルダー、またはワイルドカード。")
_CASES = option(
    "TABLE",
    "A table with a case a row: CSV, TSV, xlsx, xls, xlsb or ods. FILE gives the defaults.",
    "1 行 1 ケースの表 (CSV、TSV、xlsx、xls、xlsb、ods)。FILE は既定値になります。",
)
_SHEET = option(
    "NAME",
    "The sheet to read, of --cases or else of an axle file.",
    "読むシート。--cases の表か、なければ軸重ファイルのものです。",
)
_COLUMN = option(
    "HEADER=KEY",
    "Read a table's column as a key, as in t=slab.thickness_cm.",
    "表の列をキーとして読みます。例: 版厚=slab.thickness_cm",
)
Sheet = Annotated[str | None, _SHEET]
Mappings = Annotated[list[str] | None, _COLUMN]
_SET = option(
    "KEY=VALUE", "Replace a key, as in slab.thickness_mm=220.", "キーの値を置き換えます。例: slab.thickness_mm=220"
)
_VARY = option(
    "KEY=A,B|START:STOP:STEP",
    "Run each value. Several multiply.",
    "値の列挙か 開始:終了:刻み で、値ごとに計算します。複数あれば全組合せです。",
)


class Common(NamedTuple):
    """What to read, and how."""

    files: Annotated[list[str] | None, Argument(metavar="FILE", help=_FILES)] = None
    cases: Annotated[Path | None, _CASES] = None
    sheet: Sheet = None
    column: Mappings = None
    set: Annotated[list[str] | None, _SET] = None
    vary: Annotated[list[str] | None, _VARY] = None
    year: Annotated[
        str | None,
        option(
            "YEAR",
            "Count ages from traffic.opened_year to this year. Default: this year.",
            "架設年次から供用年数を数える評価年。既定は今年です。",
        ),
    ] = None
    rules: Annotated[
        Path | None,
        option(
            "FILE",
            "Your office's confirmed rules, from `slabcheck rules -o`.",
            "`slabcheck rules -o` で作り、記入した規定の確認票。",
        ),
    ] = None
    strict: Annotated[bool, option(None, "A warning fails.", "警告があれば NG とします。", "--strict")] = False
    lang: Language = None
    output: Output = None
    line: Sequence[str] = ()
    """No option, but the whole command as it was typed."""

    def task(self, command: Command, lang: Lang) -> Task:
        return Task(command, self.strict, lang, year=read_number("--year", self.year))

    def inputs(self, flags: Mapping[str, str] | None = None, optional: bool = False) -> Inputs:
        """`flags` are keys that a command's own options give."""
        if not (self.files or self.cases or self.set or self.vary or flags or optional):
            text = Text(
                "Name a file, or a table with --cases. `slabcheck init` writes one to start from.",
                "ファイルか、--cases で表を指定してください。`slabcheck init` でひな形を作れます。",
            )
            raise usage("FILE", text)
        typed = [*(f"{key}={value}" for key, value in (flags or {}).items()), *(self.set or ())]
        typed += [f"{RULES_KEY}={self.rules}"] if self.rules else []
        settings, sweeps = split_options("--set", typed), split_options("--vary", self.vary or ())
        origin, columns = NO_FILE if flags else "--set", split_mappings(self.column or ())
        return Inputs(self.files or (), self.cases, settings, sweeps, origin, sheet=self.sheet, columns=columns)


def goes_with(given: str, needed: str) -> InputError:
    return usage(given, Text("This goes with {}.", "{} と組み合わせてください。").fill(needed))


def cannot_go_with(given: str, other: str) -> InputError:
    return usage(given, Text("This cannot go with {}.", "{} とは併用できません。").fill(other))


def split_mappings(given: Sequence[str]) -> dict[str, str]:
    """Read the `--column` options. A header may hold an equals sign, and a key cannot."""
    found: dict[str, str] = {}
    for text in map(printable, given):
        header, _, key = (part.strip() for part in text.rpartition("=" if "=" in text else "＝"))
        if not (header and key):
            form = Text(
                "{} is not HEADER=KEY, such as t=slab.thickness_cm. To choose the output's columns, use --columns.",
                "{} は 見出し=キー ではありません。例: 版厚=slab.thickness_cm。出力する列は --columns で選びます。",
            )
            raise usage("--column", form.fill(quoted(text)))
        if found.setdefault(header, key) != key:
            raise usage("--column", Text("{} is given two keys.", "{} にキーが 2 つあります。").fill(quoted(header)))
    return found


def with_common(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options of `Common`, which it gets as its first argument."""
    hints = get_type_hints(Common, include_extras=True)
    kind, names = inspect.Parameter.KEYWORD_ONLY, [name for name in Common._fields if name != "line"]
    own = [parameter.replace(kind=kind) for parameter in list(inspect.signature(command).parameters.values())[1:]]
    shared = [
        inspect.Parameter(name, kind, default=Common._field_defaults[name], annotation=hints[name]) for name in names
    ]
    shared.append(inspect.Parameter("context", kind, annotation=Context))

    def wrapper(context: Context, **given: Any) -> None:
        command(Common(line=context.obj.line, **{name: given.pop(name) for name in names}), **given)

    wrapper.__name__, wrapper.__doc__ = command.__name__, command.__doc__
    wrapper.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
    wrapper.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *shared)}
    return wrapper
