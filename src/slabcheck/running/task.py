"""Runs a command over some input, a batch at a time."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..engine.outcome import BatchOutcome
from ..engine.sources import RULES_KEY
from ..model.bars import Size
from ..model.cases import Cases, InputLayer
from ..model.columns import Column
from ..model.faults import BadValue, Place, usage
from ..model.keys import QUERIES
from ..model.outcomes import Command
from ..model.text import Lang, Text
from ..reading.inputs import COMMAND_LINE, NO_FILE, Inputs
from ..reading.values.bars import parse_size
from ..reading.values.names import Spelling
from ..reading.values.parse import plausible_number
from ..reading.values.typed import parse_number
from ..reading.values.validation import validate
from . import single
from .column_warnings import KeysInUse, add_column_warnings
from .ranking import Ranking
from .summary import Summary


class Task(NamedTuple):
    command: Command
    strict: bool = False
    lang: Lang = "en"
    sizes: Sequence[Size] | None = None
    """For `design`: find the bars, among these sizes. Empty for the usual ones."""
    spacings: Sequence[float] = ()
    """With `sizes`: the spacings to try. Empty for the usual ones."""
    fit: bool = False
    exponent: float | None = None
    s: float | None = None
    passes: float | None = None
    by: str | None = None
    reverse: bool = False
    year: float | None = None
    """As of which an age is counted. None for this year."""
    most_cases: int | None = None
    """The most that a workbook holds."""


_TOO_LONG = Text(
    "About {:,} cases are more than the {:,} that an Excel sheet holds. Write a .csv file, or split the run.",
    "約 {:,} ケースは、Excel のシートに入る {:,} ケースを超えます。.csv に保存するか、分割してください。",
)
_CLOSEST, _WIDEST = 100, 300
_NO_SPACING = Text(
    "Give spacings from {} to {} mm, such as 100,125,150. No others pass.",
    "100,125,150 のように {}～{} mm の間隔を指定してください。それ以外は照査を満足しません。",
)


def read_sizes(names: Sequence[str]) -> list[Size]:
    try:
        return list(dict.fromkeys(map(parse_size, names)))
    except BadValue as bad:
        raise usage("--bars", bad.text) from None


def read_spacings(given: Sequence[object]) -> list[float]:
    try:
        spacings = list(dict.fromkeys(parse_number(raw, "mm") for raw in given))
    except BadValue as bad:
        raise usage("--spacings", bad.text) from None
    if not all(_CLOSEST <= spacing <= _WIDEST for spacing in spacings):
        raise usage("--spacings", _NO_SPACING.fill(_CLOSEST, _WIDEST))
    return spacings


def read_number(option: str, raw: object) -> float | None:
    """The value of `--s`, `--passes`, `--slope` or `--year`."""
    try:
        return None if raw is None else plausible_number(Spelling(QUERIES[option], None), raw)
    except BadValue as bad:
        raise usage(option, bad.text) from None


def _lay(cases: Cases, option: str, value: float | None) -> None:
    """An option that rules read as they would a key. It was checked when it was read."""
    if value is not None:
        column, rows = Column.of(1, {0: value}, numeric=True), np.zeros(cases.size, np.intp)
        cases.stack = [*cases.stack, (InputLayer(1, {option: column}, lambda *_: Place(option)), rows)]
        cases.columns[option] = column.take(rows)


def _queried(cases: Cases, task: Task) -> BatchOutcome:
    from ..analyses.fatigue.sn import QUERY

    asked = [(path, value) for path, value in (("--s", task.s), ("--passes", task.passes)) if value is not None]
    columns = {path: Column.of(len(asked), {row: value}, numeric=True) for row, (path, value) in enumerate(asked)}
    layer = InputLayer(len(asked), columns, lambda path, _: Place(path))
    rows, which = np.divmod(np.arange(cases.size * len(asked)), len(asked))
    queried = cases.take(rows, (layer, which))
    titles = [f"{QUERIES[path].symbol} = {value:,.10g}" for path, value in asked]
    named = zip(which.tolist(), queried.labels.names, strict=True)
    queried.labels = replace(
        queried.labels,
        names=[titles[k] + name.removeprefix(COMMAND_LINE(task.lang)).removeprefix(NO_FILE) for k, name in named],
    )
    return BatchOutcome.of(validate(queried), QUERY, task.strict)


def _analyser(task: Task) -> Callable[[Cases], BatchOutcome]:
    if task.command == "check":
        from .check import check

        return lambda cases: check(cases, task.strict)
    if task.sizes is not None:
        from .sizing import SIZES, size
        from .sizing.trials import SPACINGS

        return lambda cases: size(cases, task.sizes or SIZES, task.strict, task.spacings or SPACINGS)
    if task.s is not None or task.passes is not None:
        return lambda cases: _queried(cases, task)
    return lambda cases: single.analyse(cases, single.analysis_of(task.command), task.strict)


def _ranker(task: Task, summary: Summary) -> Callable[[Cases], BatchOutcome]:
    from .rank import RankedBatch
    from .rankable import order_by

    ranking = summary.ranking = Ranking(order_by(task.by, task.reverse))

    def score(cases: Cases) -> BatchOutcome:
        outcome = RankedBatch(cases, ranking.order, task.strict)
        ranking.add(outcome.scores, cases.labels.names)
        return outcome

    return score


def _with_rules(analyse: Callable[[Cases], BatchOutcome]) -> Callable[[Cases], BatchOutcome]:
    """Apply the office's rules files, where cases name any. Only then is all that they need imported."""
    read: dict[Path, Any] = {}

    def analyse_with_rules(cases: Cases) -> BatchOutcome:
        if RULES_KEY not in cases.columns:
            return analyse(cases)
        from .rules.office import load_rules, warn_of_doubted_rules

        load_rules(cases, read)
        outcome = analyse(cases)
        warn_of_doubted_rules(outcome)
        return outcome

    return analyse_with_rules


def outcomes(task: Task, inputs: Inputs, summary: Summary) -> Iterator[BatchOutcome]:
    """`summary` is whole once these are used up."""
    analyse, series = _with_rules(_ranker(task, summary) if task.command == "rank" else _analyser(task)), None
    if task.fit:
        from ..analyses.fatigue.series import TestSeries

        series = TestSeries()
    uses = KeysInUse(task.command, sizing=task.sizes is not None, by=task.by)
    for cases in inputs.batches(uses.needed):
        if task.most_cases and inputs.count > task.most_cases:
            raise usage("-o", _TOO_LONG.fill(inputs.count, task.most_cases))
        _lay(cases, "--year", task.year)
        _lay(cases, "--slope", task.exponent)
        outcome = analyse(cases)
        add_column_warnings(outcome, uses)
        if "bridge.deck" in cases.columns and task.command != "rank":
            from .deck_kinds import warn_of_stated_decks

            warn_of_stated_decks(outcome)
        summary.add(outcome)
        if series:
            series.add(outcome)
        yield outcome
    summary.sources = inputs.sources_in(task.lang)
    if series:
        summary.add_fit(series.fit(task.exponent, task.lang), task.strict)
