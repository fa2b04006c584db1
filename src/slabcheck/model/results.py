"""What an analysis gives back. These are also the shapes of the JSON output."""

from typing import Literal

from pydantic import Field

from .outcomes import Command, DeckKind, RankList, Rows, Status, Verdict
from .series import Fit, Group, Notice, Record, Statistic
from .sources import TableAccount
from .version import FORMAT


class Check(Record):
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


class Error(Record):
    file: str
    key: str | None
    line: int | None
    message: str


class Working(Record):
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


class Result(Record):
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
    sections: dict[str, Verdict] = Field(default_factory=dict)
    """The verdict of each part that this analysis checks."""
    not_checked: list[str] = Field(default_factory=list)
    """The ids of what the verdict does not cover. The note `not_covered` has them in words."""


class Run(Record):
    """Everything that one command computed. `errors` are those of no single case."""

    format: int = FORMAT
    results: list[Result]
    groups: list[Group]
    statistics: dict[str, Statistic]
    fit: Fit | None
    errors: list[Error]
    exit_code: int
    sources: list[TableAccount] = Field(default_factory=list)
    """How each table of cases or of axles was read."""


RuleState = Literal["unchecked", "confirmed", "disputed", "changed"]


class Rule(Record):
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


class Agreement(Record):
    """Of `count` decks, Takeda's curve has `shared` of Matsui's `worst` among its own."""

    count: int
    spearman: float
    worst: int
    shared: int


class GradeAgreement(Record):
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
