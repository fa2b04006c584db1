"""The records of a series of cases: means, statistics and a fit. A run to the terminal needs no others."""

from pydantic import BaseModel, ConfigDict

from .outcomes import Command, Rows


class Record(BaseModel):
    """A part of the JSON output."""

    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


class Notice(Record):
    """A warning, or a note on what a result means. The code does not change with the language."""

    code: str
    message: str


class Group(Record):
    """The means of a group's cases, and those over the means of its baseline. A run-out enters none."""

    group: str
    command: Command
    count: int
    baseline: str | None
    values: dict[str, float]
    to_baseline: dict[str, float]
    counts: dict[str, int] = {}
    """For each id, the number of cases that its mean is over."""


class Statistic(Record):
    count: int
    mean: float
    variance: float
    cov: float


class Fit(Record):
    """log S = −slope · log N + log intercept through `points`; or, in `omitted`, why there is no curve."""

    s_id: str
    points: Rows
    fixed: bool
    runouts: int = 0
    exponent: float | None = None
    exponent_margin: float | None = None
    slope: float | None = None
    intercept: float | None = None
    scatter_log_n: float | None = None
    omitted: str | None = None
    warnings: list[Notice] = []
    notes: list[Notice] = []
