"""The papers' own tables, by the names that `--table` takes. Each is imported only when it is drawn."""

from collections.abc import Iterator, Sequence
from pkgutil import resolve_name
from typing import NamedTuple

from ....model.faults import usage
from ....model.outcomes import Command
from ....model.text import Text, plain
from ...cases.case_result import CaseResult
from ...layout.blocks import Block
from ..page import Page


class PaperTable(NamedTuple):
    """A table of a paper. `maker` is its function in this package, and `needs` says what a case must have for it."""

    name: str
    command: Command | None
    """None if any command prints it."""
    maker: str
    needs: Text

    def of(self, page: Page, cases: Sequence[CaseResult]) -> "FilledTable":
        """Fill the table with those of the cases that have the data for it."""
        filled: FilledTable = resolve_name(f"{__name__}.{self.maker}")(page, cases)
        return filled

    def blocks(self, page: Page, cases: Sequence[CaseResult]) -> Sequence[Block]:
        return self.of(page, cases).blocks if cases else ()


class FilledTable(NamedTuple):
    """A table and its footnotes, with the cases that it shows."""

    blocks: Sequence[Block]
    cases: Sequence[CaseResult]


_STRENGTH = plain("test.max_load_kn")
_STEPS = Text("test.steps or test.programme", "test.steps か test.programme")
_SLAB = Text("a slab's section", "床版の断面")
ABE_3 = PaperTable("abe-3", "punching", "abe_static:table_3", _STRENGTH)
ABE_4 = PaperTable("abe-4", "fatigue", "abe_fatigue:table_4", _STEPS)
ABE_5 = PaperTable(
    "abe-5",
    "punching",
    "abe_static:table_5",
    Text("test.max_load_kn, and a value of Ps.max", "test.max_load_kn と Ps.max の値"),
)
ABE_6 = PaperTable(
    "abe-6",
    "sn",
    "abe_fatigue:table_6",
    Text(
        "test.steps that were run, and test.max_load_kn or a dry RC section",
        "実施した test.steps と、test.max_load_kn または乾燥状態の RC 床版の断面",
    ),
)
KIDA_1 = PaperTable("kida-1", "design", "kida_design:table_1", Text("an RC slab", "RC 床版"))
KIDA_2 = PaperTable(
    "kida-2", "design", "kida_design:table_2", Text("an RC slab by the 2012 edition", "平成24年版による RC 床版")
)
KIDA_3 = PaperTable("kida-3", "punching", "kida_punching:table_3", _SLAB)
TAKEDA_1 = PaperTable("takeda-1", "punching", "takeda:table_1", plain("[prestress]"))
MINAKUCHI_2 = PaperTable(
    "minakuchi-2",
    "punching",
    "minakuchi_strength:table_2",
    Text(
        'basis = "measured", test.max_load_kn and impact.amplitude_percent',
        'basis = "measured"、test.max_load_kn、impact.amplitude_percent',
    ),
)
MINAKUCHI_3 = PaperTable("minakuchi-3", "impact", "minakuchi_impact:table_3", plain("test.vibration"))
GAO_4 = PaperTable("gao-4", "pier", "gao:table_4", plain("[pier]"))
MATERIALS = PaperTable("materials", None, "materials:tables", plain("concrete.strength_mpa"))
TABLES = {
    table.name: table
    for table in (
        ABE_3,
        ABE_4,
        ABE_5,
        ABE_6,
        KIDA_1,
        KIDA_2,
        KIDA_3,
        TAKEDA_1,
        MINAKUCHI_2,
        MINAKUCHI_3,
        GAO_4,
        MATERIALS,
    )
}

_UNKNOWN = Text("There is no table {!r}. `{}` has: {}.", "{!r} という表はありません。`{}` の表: {}。")
_OF_ANOTHER_COMMAND = Text(
    "{} is a table of `slabcheck {}`. `{}` has: {}.", "{} は `slabcheck {}` の表です。`{}` の表: {}。"
)
_CANNOT_FILL = Text("No case has the data for {}. It needs {}.", "{} に載せられるケースがありません。必要な入力: {}。")
_LEFT_OUT = Text("{} leaves out {}. It needs {}.", "{} には {} を載せていません。必要な入力: {}。")


def names_for(command: Command) -> list[str]:
    return [name for name, table in TABLES.items() if table.command in (command, None)]


def tables_named(typed: Sequence[str], command: Command) -> list[PaperTable]:
    """Look up the values of `--table`, and refuse any that this command does not have."""
    names = [name.strip().lower() for text in typed for name in text.split(",")]
    own = names_for(command)
    for name in (name for name in names if name not in own):
        if name in TABLES:
            raise usage("--table", _OF_ANOTHER_COMMAND.fill(name, TABLES[name].command, command, ", ".join(own)))
        raise usage("--table", _UNKNOWN.fill(name, command, ", ".join(own)))
    return [TABLES[name] for name in dict.fromkeys(names)]


def asked_for(tables: Sequence[PaperTable], page: Page, remarks: list[Text]) -> Iterator[Block]:
    """Yield these tables, or refuse one that no case can fill. The cases that one leaves out go into `remarks`."""
    for table in tables:
        blocks, shown = table.of(page, page.cases)
        if not blocks:
            raise usage("--table", _CANNOT_FILL.fill(table.name, table.needs))
        if left_out := [case for case in page.cases if case not in shown]:
            remarks.append(_LEFT_OUT.fill(table.name, page.shared_label(left_out), table.needs))
        yield from blocks
