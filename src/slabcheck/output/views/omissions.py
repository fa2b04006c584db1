"""What a run did not check. Each thing is said once, and not at all if another case of the same bridge checks it."""

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.remarks import Omission
from ..cases.case_result import CaseResult


class Coverage(NamedTuple):
    """What one case leaves out, and the ids of what it checks. A row of a table has no `bridge` but itself."""

    bridge: str | None
    omissions: list[Omission]
    covered: set[str]


def coverage_of(case: CaseResult) -> Coverage:
    omissions = {own.id: own for answer in case.answers for own in answer.omissions(case.row)}
    covered = {own.id for answer in case.answers for own in answer.covered(case.row)}
    return Coverage(None if case.outcome.cases.labels.own else case.file, list(omissions.values()), covered)


def left_unchecked(cases: Sequence[Coverage]) -> list[tuple[list[Omission], list[int]]]:
    """The omissions in groups, each with the positions of the cases that have them. The widest group comes first."""
    covered = {(case.bridge, id) for case in cases if case.bridge is not None for id in case.covered}
    having: dict[Omission, list[int]] = {}
    for position, case in enumerate(cases):
        for omission in case.omissions:
            if (case.bridge, omission.id) not in covered:
                having.setdefault(omission, []).append(position)
    groups: dict[tuple[int, ...], list[Omission]] = {}
    for omission, positions in having.items():
        groups.setdefault(tuple(positions), []).append(omission)
    return [(groups[positions], list(positions)) for positions in sorted(groups, key=len, reverse=True)]
