"""What an analysis gives back. These are also the shapes of the JSON output."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from .sources import TableAccount
from .version import FORMAT

Status = Literal["ok", "ng", "error"]
Verdict = Literal["ok", "ng", "error", "partial", "not_checked"]
Command = Literal["punching", "design", "impact", "fatigue", "sn", "pier", "check", "rank"]
DeckKind = Literal["rc", "pc", "other", "unknown"]
RankList = Literal["ranked", "survey", "other"]
Rows = list[dict[str, float | str | None]]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, allow_inf_nan=False)


class Check(_Frozen):
    """A check holds when `demand` does not exceed `limit`. For a minimum, the demand is what the rule asks."""

    id: str
    demand: float
    limit: float
    unit: str
    utilisation: float
    ok: bool
    part: str | None = None
    load_case: str | None = None
    topic: str | None = None


class Notice(_Frozen):
    """A warning, or a note on what a result means. The code does not change with the language."""

    code: str
    message: str


class Error(_Frozen):
    file: str
    key: str | None
    line: int | None
    message: str


class Working(_Frozen):
    """How one value came about. `formula` and `substituted` are None for one that is given, looked up or solved for."""

    id: str | None
    symbol: str
    label: str
    formula: str | None
    substituted: str | None
    value: float
    unit: str
    source: str
    note: str


class Result(_Frozen):
    """One analysis of one case."""

    file: str
    case: str
    command: Command
    status: Status
    values: dict[str, float]
    checks: list[Check]
    governing: str | None
    warnings: list[Notice]
    notes: list[Notice]
    omitted: dict[str, str]
    errors: list[Error]
    tables: dict[str, Rows]
    carried: dict[str, str]
    working: list[Working]
    verdict: Verdict = "not_checked"
    """Of the whole case. Unlike `status`, it tells a partial verdict and no verdict from OK."""
    sections: dict[str, Verdict] = {}
    """The verdict of each part that this analysis checks."""
    not_checked: list[str] = []
    """The ids of what the verdict does not cover. The note `not_covered` has them in words."""


class Group(_Frozen):
    """The means of a group's cases, and those over the means of its baseline. A run-out enters none."""

    group: str
    command: Command
    count: int
    baseline: str | None
    values: dict[str, float]
    to_baseline: dict[str, float]
    counts: dict[str, int] = {}
    """For each id, the number of cases that its mean is over."""


class Statistic(_Frozen):
    count: int
    mean: float
    variance: float
    cov: float


class Fit(_Frozen):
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


class Run(_Frozen):
    """Everything that one command computed. `errors` are those of no single case."""

    format: int = FORMAT
    results: list[Result]
    groups: list[Group]
    statistics: dict[str, Statistic]
    fit: Fit | None
    errors: list[Error]
    exit_code: int
    sources: list[TableAccount] = []
    """How each table of cases or of axles was read."""


RuleState = Literal["unchecked", "confirmed", "disputed", "changed"]


class Rule(_Frozen):
    """One † rule of one edition, and what an office's rules file says of it.

    `key` is the input that overrides it. `state` is "changed" where the file confirms another `fingerprint`.
    """

    id: str
    standard: str
    words: str
    formulas: list[str]
    symbols: dict[str, str]
    evidence: str | None
    key: str | None
    fingerprint: str
    state: RuleState
    clause: str | None
    checked_by: str | None
    date: str | None


class Ranked(Result):
    """One deck under `rank`. It has no `rank` where it `lacks` a key, or its input is bad."""

    rank: int | None = None
    takeda_rank: int | None = None
    ranked_by: str | None
    """PC slabs have a list of their own, with another id, whose ranks also begin at 1."""
    defaults: list[str]
    lacks: list[str]
    deck_kind: DeckKind = "unknown"
    survey_order: int | None = None
    weak_in_bending: bool = False
    """Its bending ratio is among the worst tenth, while its wear is not."""
    list: RankList | None = None
    """None where its input is bad."""


class Agreement(_Frozen):
    """Of `count` decks, Takeda's curve has `shared` of Matsui's `worst` among its own."""

    count: int
    spearman: float
    worst: int
    shared: int


class GradeAgreement(_Frozen):
    """Of `count` graded decks, `bad` are III or IV. An AUC is the chance that a bad deck stands before a good one."""

    count: int
    bad: int
    wear_auc: float | None
    age_auc: float


class RankedRun(Run):
    """The results are in the order of their lists, and of their places in them."""

    results: list[Ranked]  # type: ignore[assignment]
    agreement: Agreement | None
    grade_agreement: GradeAgreement | None = None
