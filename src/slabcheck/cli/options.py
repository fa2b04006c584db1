"""The options that commands share."""

import inspect
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, get_type_hints

from typer import Argument, Option

from ..model.faults import usage
from ..model.text import Lang, Text
from ..reading.inputs import NO_FILE, Inputs
from ..reading.overrides import split_options

Language = Annotated[
    Lang | None, Option("--lang", help="Language of the output. Default: from the locale.", show_default=False)
]
Plot = Annotated[Path | None, Option(metavar="OUT.svg|png", help="Also write the figure.", show_default=False)]
Output = Annotated[
    Path | None, Option("-o", "--output", metavar="FILE", help="Write to a file, which is replaced only once whole.")
]
FORMAT_HELP = "Default: table, or by the suffix of -o."
Format = Annotated[Literal["table", "json", "csv", "markdown"] | None, Option(help=FORMAT_HELP, show_default=False)]
Explain = Annotated[bool, Option("--explain", help="Show each value's formula, numbers and source.")]


class Common(NamedTuple):
    """What to read, and how."""

    files: Annotated[
        list[str] | None, Argument(metavar="FILE", help="TOML files, folders or patterns.", show_default=False)
    ] = None
    cases: Annotated[
        Path | None, Option(metavar="TABLE", help="CSV, TSV or xlsx with a case a row. FILE gives the defaults.")
    ] = None
    set: Annotated[
        list[str] | None, Option(metavar="KEY=VALUE", help="Replace a key, as in slab.thickness_mm=220.")
    ] = None
    vary: Annotated[
        list[str] | None, Option(metavar="KEY=A,B|START:STOP:STEP", help="Run each value. Several multiply.")
    ] = None
    strict: Annotated[bool, Option("--strict", help="A warning fails.")] = False
    lang: Language = None
    output: Output = None

    def inputs(self, flags: Mapping[str, str] | None = None, optional: bool = False) -> Inputs:
        """`flags` are keys that a command's own options give."""
        if not (self.files or self.cases or self.set or self.vary or flags or optional):
            text = Text(
                "Name a file, or a table with --cases. `slabcheck init` writes one to start from.",
                "ファイルか、--cases で表を指定してください。`slabcheck init` でひな形を作れます。",
            )
            raise usage("FILE", text)
        typed = [*(f"{key}={value}" for key, value in (flags or {}).items()), *(self.set or ())]
        settings, sweeps = split_options("--set", typed), split_options("--vary", self.vary or ())
        return Inputs(self.files or (), self.cases, settings, sweeps, NO_FILE if flags else "--set")


def with_common(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options of `Common`, which it gets as its first argument."""
    hints = get_type_hints(Common, include_extras=True)
    kind = inspect.Parameter.KEYWORD_ONLY
    own = [parameter.replace(kind=kind) for parameter in list(inspect.signature(command).parameters.values())[1:]]
    shared = [
        inspect.Parameter(name, kind, default=Common._field_defaults[name], annotation=hints[name])
        for name in Common._fields
    ]

    def wrapper(**given: Any) -> None:
        command(Common(*(given.pop(name) for name in Common._fields)), **given)

    wrapper.__name__, wrapper.__doc__ = command.__name__, command.__doc__
    wrapper.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
    wrapper.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *shared)}
    return wrapper
