"""What the commands do, for programs."""

import os
from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any, get_args

from .engine.sources import RULES_KEY
from .model.faults import InputError, usage
from .model.input.file import Model
from .model.outcomes import Command
from .model.results import Ranked, RankedRun, Result, Rule, Run
from .model.text import Lang, Text
from .output.cases.case_result import each
from .output.cases.records import result_records
from .output.writers.json import run_of
from .reading import inputs as reading
from .reading.inputs import Source
from .running.summary import Summary
from .running.task import Task, outcomes, read_number, read_sizes, read_spacings


class Inputs:
    """What `load` returns, to pass to the other functions any number of times. It has no public members."""

    def __init__(self, source: reading.Inputs) -> None:
        self._source = source


def load(
    *sources: Source | Model,
    cases: str | os.PathLike[str] | None = None,
    set: Mapping[str, Any] | None = None,
    vary: Mapping[str, str | Sequence[Any]] | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    rules: str | os.PathLike[str] | None = None,
) -> Inputs:
    """Read files, folders, patterns, models, or mappings shaped like a file. Each keyword is the option of its name.

    A bad `set` or `vary` raises `InputError`. A bad file or row becomes a result whose status is "error".
    """
    plain = [s.model_dump(exclude_unset=True, exclude_none=True) if isinstance(s, Model) else s for s in sources]
    settings = {**(set or {}), **({RULES_KEY: os.fspath(rules)} if rules else {})}
    return Inputs(reading.Inputs(plain, cases, settings, vary, sheet=sheet, columns=columns))


def _run(task: Task, inputs: Inputs, explain: bool = False) -> Run:
    summary = Summary()
    batches = outcomes(task, inputs._source, summary)
    records = (record for outcome in batches for record in result_records(outcome, task.lang, explain))
    return run_of(list(map(Result.model_validate, records)), summary, task.lang)


def _rank(task: Task, inputs: Inputs, explain: bool = False) -> RankedRun:
    from .output.writers.rank.json import deck_records, ranked_run, with_places

    summary = Summary()
    batches = outcomes(task, inputs._source, summary)
    found = [record for outcome in batches for record in deck_records(outcome, task.lang, explain)]
    assert summary.ranking is not None
    results = list(map(Ranked.model_validate, with_places(found, summary.ranking, task.lang)))
    return ranked_run([results[at] for at in summary.ranking.positions.tolist()], summary, task.lang)


def run(
    command: Command,
    inputs: Inputs,
    *,
    strict: bool = False,
    explain: bool = False,
    lang: Lang = "en",
    year: int | None = None,
) -> Run:
    """Run one command. The result is what `--format json` prints."""
    if command not in get_args(Command):
        raise usage(
            str(command), Text("Choose from: {}.", "次から選んでください: {}。").fill(", ".join(get_args(Command)))
        )
    task = Task(command, strict, lang, year=read_number("--year", year))
    return (_rank if command == "rank" else _run)(task, inputs, explain)


def rank(
    inputs: Inputs,
    *,
    by: str | None = None,
    reverse: bool = False,
    strict: bool = False,
    lang: Lang = "en",
    year: int | None = None,
) -> RankedRun:
    """Put decks in order, worst first, by wear or by the id `by`. A rank guides inspection, and is no forecast.

    The decks that lack something follow in the order in which to survey them, and then the bridges that have no deck.
    """
    return _rank(Task("rank", strict, lang, by=by, reverse=reverse, year=read_number("--year", year)), inputs)


def size(
    inputs: Inputs, *, bars: Sequence[str] = (), spacings: Sequence[float] = (), strict: bool = False, lang: Lang = "en"
) -> Run:
    """`design --size`, among `bars` and `spacings` if any. Each result's `tables["candidates"]` lists the bars."""
    return _run(Task("design", strict, lang, sizes=read_sizes(bars), spacings=read_spacings(spacings)), inputs)


def rules(inputs: Inputs | None = None, *, lang: Lang = "en") -> list[Rule]:
    """The rules marked †. With `inputs`, those behind their verdicts, each as their rules file has it.

    Bad input raises `InputError` here, as the list would otherwise be short in silence.
    """
    from .output.rules.listing import all_rules, rules_of

    if inputs is None:
        return all_rules(None, lang)
    batches = list(outcomes(Task("check", lang=lang), inputs._source, Summary()))
    if faults := [fault for batch in batches for case in each(batch) for fault in batch.faults(case.row)]:
        raise InputError(*dict.fromkeys(faults))
    return rules_of(batches, lang)


def sn(*, s: float | None = None, passes: float | None = None, wet: bool = False, lang: Lang = "en") -> Run:
    """The curves without a slab: the life at `s`, or the S allowed for `passes`."""
    if s is None and passes is None:
        raise usage("sn", Text("Give s or passes.", "s か passes を指定してください。"))
    task = Task("sn", lang=lang, s=read_number("--s", s), passes=read_number("--passes", passes))
    return _run(task, load(set={"slab.environment": "wet" if wet else "dry"}))


def fit(inputs: Inputs, *, slope: float | None = None, lang: Lang = "en") -> Run:
    """`sn --fit`, with the exponent m fixed at `slope` if given. The curve is in the result's `fit`."""
    return _run(Task("sn", lang=lang, fit=True, exponent=read_number("--slope", slope)), inputs)


def report(
    inputs: Inputs, *, strict: bool = False, lang: Lang = "en", year: int | None = None, full: bool = False
) -> str:
    """The calculation book, as HTML."""
    from .output.report.book import book

    summary, task = Summary(), Task("check", strict, lang, year=read_number("--year", year))
    source = copy(inputs._source)
    source.lang = lang
    return book(outcomes(task, source, summary), source, summary, lang, full)
