"""No change that should help a pier uses up more of a check. Read backwards, no change that should harm uses less.

A key is left out of a check where it has no one direction. More flexural strength helps the lateral load but brings
shear first. An axial load helps until the concrete governs. A longer column takes the place of wall, and shortens the
distance between the columns' centres.
"""

import random

import numpy as np
import pytest

import slabcheck
from slabcheck.model.keys import KEYS

LATERAL, MODE = "lateral_load", "flexure_before_shear"
PIERS = 20


def numbers(seed):
    """A full-size pier, from squat to tall and from axial tension to a heavy load."""
    pick = random.Random(seed)
    column, width, fc = pick.uniform(800, 2500), pick.uniform(800, 2000), pick.uniform(21, 60)
    length, wall = 2 * column + pick.uniform(1500, 8000), pick.uniform(0.2, 0.7) * width
    area = 2 * column * width + (length - 2 * column) * wall
    return {
        "pier.length_mm": length,
        "pier.shear_span_mm": length * pick.uniform(0.6, 4.5),
        "pier.axial_load_kn": pick.uniform(-0.01, 0.25) * area * fc / 1000,
        "pier.lateral_load_kn": pick.uniform(2000, 20_000),
        "pier.column.length_mm": column,
        "pier.column.width_mm": width,
        "pier.column.hoop_legs": pick.randint(1, 4),
        "pier.wall.thickness_mm": wall,
        "pier.wall.layers": pick.randint(1, 2),
        "concrete.strength_mpa": fc,
        "steel.yield_mpa": pick.uniform(295, 400),
        "steel.modulus_mpa": pick.uniform(180_000, 200_000),
        "steel.sizes.D16.yield_mpa": pick.uniform(295, 400),
        "factors.member": pick.uniform(1, 1.4),
        "column bars": pick.randint(6, 20),
        "cover": pick.uniform(100, 200),
        "hoop spacing": pick.uniform(100, 300),
        "vertical spacing": pick.uniform(150, 300),
        "horizontal spacing": pick.uniform(100, 300),
    }


def source(n):
    """D16 is the shear reinforcement, and no other bar."""
    bars = f"{n['column bars']}-D32"
    return {key: value for key, value in n.items() if "." in key} | {
        "pier.column.rows": [{"bars": bars, "at_mm": at} for at in (n["cover"], n["pier.column.length_mm"] - 150)],
        "pier.column.hoops": f"D16@{n['hoop spacing']:.0f}",
        "pier.wall.vertical": f"D22@{n['vertical spacing']:.0f}",
        "pier.wall.horizontal": f"D16@{n['horizontal spacing']:.0f}",
    }


def utilisations(cases):
    run = slabcheck.run("pier", slabcheck.load({"case": [source(case) for case in cases]}))
    found = [{check.id: check.utilisation for check in result.checks} for result in run.results]
    return {id: np.array([checks[id] for checks in found]) for id in (LATERAL, MODE)}


@pytest.fixture(scope="module")
def before():
    return utilisations(map(numbers, range(PIERS)))


HELPS, HARMS = -1, 1
RAISING = {
    "pier.length_mm": {LATERAL: HELPS},
    "pier.shear_span_mm": {LATERAL: HARMS, MODE: HELPS},
    "pier.lateral_load_kn": {LATERAL: HARMS},
    "pier.column.width_mm": {LATERAL: HELPS},
    "pier.column.hoop_legs": {LATERAL: HELPS, MODE: HELPS},
    "pier.wall.thickness_mm": {LATERAL: HELPS, MODE: HELPS},
    "pier.wall.layers": {LATERAL: HELPS},
    "concrete.strength_mpa": {LATERAL: HELPS},
    "steel.yield_mpa": {LATERAL: HELPS, MODE: HARMS},
    "steel.modulus_mpa": {LATERAL: HELPS},
    "steel.sizes.D16.yield_mpa": {LATERAL: HELPS, MODE: HELPS},
    "factors.member": {LATERAL: HARMS},
    "column bars": {LATERAL: HELPS},
    "cover": {LATERAL: HARMS},
    "hoop spacing": {LATERAL: HARMS, MODE: HARMS},
    "vertical spacing": {LATERAL: HARMS, MODE: HELPS},
    "horizontal spacing": {LATERAL: HARMS, MODE: HARMS},
}
NO_DIRECTION = {"pier.axial_load_kn", "pier.column.length_mm"}
SLACK = {("pier.wall.thickness_mm", LATERAL): 3e-4}
"""A wall that the neutral axis just enters takes compression from the column, at a shorter arm. See docs/pier.md."""


@pytest.mark.parametrize("name", RAISING)
def test_no_check_moves_the_wrong_way(name, before):
    pick, cases = random.Random(name), list(map(numbers, range(PIERS)))
    for case in cases:
        case[name] = case[name] + 1 if isinstance(case[name], int) else case[name] * pick.uniform(1.02, 1.25)
    after = utilisations(cases)
    for check, way in RAISING[name].items():
        moved = way * (after[check] / before[check] - 1)
        assert moved.min() > -SLACK.get((name, check), 1e-7), (check, int(moved.argmin()))
        assert moved.max() > 1e-6, f"{name} moved no pier's {check}"


def test_every_key_of_a_pier_is_moved():
    assert set(numbers(0)) == {*RAISING, *NO_DIRECTION}
    assert {key for key in KEYS if key.startswith("pier.")} <= set(source(numbers(0)))


def test_more_wall_steel_never_makes_the_capacity_jump():
    """Across this range, formula 4 goes from just over plane sections to more than 15 % over."""
    base = numbers(0) | {"pier.length_mm": 10_000, "pier.shear_span_mm": 30_000, "pier.axial_load_kn": 12_000}
    base |= {"pier.column.length_mm": 800, "pier.column.width_mm": 800, "pier.wall.thickness_mm": 400}
    base |= {"column bars": 4, "concrete.strength_mpa": 24, "pier.wall.layers": 2, "horizontal spacing": 75}
    cases = [source(base | {"vertical spacing": spacing}) for spacing in range(300, 50, -10)]
    found = [result.values for result in slabcheck.run("pier", slabcheck.load({"case": cases})).results]
    over = [values["flexure_1_kn"] / values["flexure_fibre_kn"] for values in found]
    assert over[0] < 1.15 < over[-1]
    assert (np.diff([values["lateral_capacity_kn"] for values in found]) > 0).all()
