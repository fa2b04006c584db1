"""What each column of a table is read as, before the rules of its kind of table are applied."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...model.faults import BadValue, Fault, Place
from ...model.text import Text
from ...model.units import same_kind
from ..values.typed import unit_written
from . import words
from .grid import Grid
from .heading import Heading
from .mapping import Mapped, columns_of
from .meaning import BadUnit, Header, Meaning, Recognise
from .sources.formats import Formatted


class Use(NamedTuple):
    """A column that is read."""

    heading: Heading
    meaning: Meaning
    fault: Text | None = None
    """Of its header. It refuses the table, unless the column turns out not to be needed."""
    mapped: bool = False
    spare: bool = False
    """It counts only in the rows where no other column gives its key."""
    lenient: bool = False
    """A bad cell in it refuses its row only where the key is needed."""

    @property
    def path(self) -> str:
        return self.meaning.key.path

    @property
    def title(self) -> str:
        return title(self.heading)


def title(heading: Heading) -> str:
    return words.one_line(heading.full) or f"column {heading.at + 1}"


class Plan:
    def __init__(self, file: str, grid: Grid, recognise: Recognise, mappings: Sequence[Mapped]) -> None:
        self.file, self.grid, self.recognise = file, grid, recognise
        self.uses: dict[int, Use] = {}
        self.faults: list[Fault] = []
        self.notes: list[Text] = []
        self.settled: set[int] = set()
        """Columns that are known not to be read, and so are no mistyped keys."""
        self.matched: set[Mapped] = set()
        for mapped in mappings:
            self._map(mapped)
        for heading in grid.headings:
            if heading.at not in self.uses and heading.at not in self.settled:
                self._add(heading, heading.meaning)

    def _map(self, mapped: Mapped) -> None:
        found = columns_of(mapped, self.grid.headings)
        if found:
            self.matched.add(mapped)
        if mapped.carries:
            self.settled.update(heading.at for heading in found)
        elif len(found) > 1:
            text = Text(
                "Several columns have this name. Map one of: {}",
                "同じ名前の列が複数あります。次のどれかを指定してください: {}",
            )
            distinct = len({heading.full for heading in found}) == len(found)
            names = (title(heading) if distinct else f"column {heading.at + 1}" for heading in found)
            self.faults.append(Fault(mapped.place, text.fill(", ".join(names))))
        elif found:
            (heading,) = found
            units = [heading.unit, *(Header.of(name).unit for name in heading.names[heading.guessed :][::-1])]
            self._add(heading, lambda recognise: mapped.meaning(next(filter(None, units), ""), recognise), mapped=True)

    def _add(self, heading: Heading, meaning: Callable[[Recognise], Meaning | None], mapped: bool = False) -> None:
        try:
            if found := meaning(self.recognise):
                self.uses[heading.at] = Use(heading, found, mapped=mapped)
        except BadUnit as bad:
            own_units = bad.missing and bad.key.unit and self._cells_name_units(heading.at, bad.key.unit)
            self.uses[heading.at] = Use(heading, Meaning(bad.key), None if own_units else bad.text, mapped)
        except BadValue as bad:
            self.refuse(heading, bad.text)

    def _cells_name_units(self, at: int, unit: str) -> bool:
        cells = (cell.number if isinstance(cell, Formatted) else cell for cell in self.sample(at))
        return any(unit_written(cell) in same_kind(unit) for cell in cells)

    def sample(self, at: int) -> list[str]:
        """A column's first filled cells."""
        return [own[at] for row in self.grid.sample if at < len(row.cells) and at in (own := row.own())]

    def place(self, heading: Heading) -> Place:
        return Place(self.file, heading.line, title(heading))

    def refuse(self, heading: Heading, text: Text) -> None:
        self.settled.add(heading.at)
        self.faults.append(Fault(self.place(heading), text))

    def leave(self, use: Use, why: Text | None = None) -> None:
        """Do not read a column after all."""
        del self.uses[use.heading.at]
        self.settled.add(use.heading.at)
        if why:
            self.notes.append(Text("{} was not read. {}", "{} は読んでいません。{}").fill(use.title, why))

    def change(self, use: Use) -> None:
        self.uses[use.heading.at] = use

    def giving(self, *paths: str) -> list[Use]:
        return [use for _, use in sorted(self.uses.items()) if use.path in paths]

    def unread(self) -> list[Heading]:
        return [heading for heading in self.grid.headings if heading.at not in self.uses]

    def all_faults(self) -> list[Fault]:
        return self.faults + [Fault(self.place(use.heading), use.fault) for use in self.uses.values() if use.fault]
