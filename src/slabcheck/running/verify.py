"""`verify`: the papers' tables, recomputed from the bundled specimens."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ..model.outcomes import Command
from ..reading.files.specimens import specimen_folder
from ..reading.inputs import Inputs
from .printed import CLAIMS, Claim
from .summary import Summary
from .task import Task, outcomes


class Recomputation(NamedTuple):
    """A printed value beside the one that this code computes."""

    claim: Claim
    computed: float | None

    @property
    def holds(self) -> bool:
        """A known departure is held to its recomputed value."""
        target = self.claim.printed if self.claim.recomputed is None else self.claim.recomputed
        return self.computed is not None and abs(self.computed - target) <= self.claim.tolerance


def _computed(command: Command, specimen: str) -> dict[tuple[str, str], float]:
    summary, found = Summary(), dict[tuple[str, str], float]()
    for outcome in outcomes(Task(command), Inputs([specimen_folder() / f"{specimen}.toml"]), summary):
        for id, values in outcome.values.items():
            pairs = zip(outcome.cases.labels.names, values.tolist(), strict=True)
            found |= {(name, id): value for name, value in pairs if value == value}
    for group in summary.groups():
        found |= {(f"mean {group.group}", id): value for id, value in group.values.items()}
        found |= {(f"ratio {group.group}", id): value for id, value in group.to_baseline.items()}
    return found | {("variance", id): statistic.variance for id, statistic in summary.statistics().items()}


def verify(claims: Sequence[Claim] = CLAIMS) -> list[Recomputation]:
    computed = cache(_computed)
    return [Recomputation(c, computed(c.command, c.specimen).get((c.case, c.id))) for c in claims]
