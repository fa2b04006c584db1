"""A pier's key is named as unused if, and only if, it moves no result."""

import re

import pytest

from support import ROOT, cli_json, pier, specimen, values, write

STEEL = {"steel.yield_mpa": 330, "steel.modulus_mpa": 195_000, "steel.tensile_mpa": 600}
STEEL |= {f"steel.sizes.D{size}.yield_mpa": 350 for size in (6, 10, 13, 16, 19)}
STEEL |= {f"steel.sizes.D{size}.modulus_mpa": 190_000 for size in (6, 10, 13, 16, 19)}
OTHERS = {"concrete.modulus_mpa": 30_000, "factors.member": 1.3, "factors.concrete": 1.3}


def unused(path):
    warnings = (warning for result in cli_json("check", path)["results"] for warning in result["warnings"])
    said = " ".join(warning["message"] for warning in warnings if warning["code"] == "unused_key")
    return set(re.findall(r"\w+(?:\.\w+)+", said))


@pytest.mark.slow
@pytest.mark.parametrize("without", ["D19", "D16", "D10", "D6"])
def test_the_keys_named_as_unused_are_those_that_move_no_result(without):
    given = {key: value for key, value in (STEEL | OTHERS).items() if without not in key}
    source = pier(given | {"steel.grade": None})
    before = values("pier", source)
    idle = {key for key in given if values("pier", source | {key: 0.95 * given[key]}) == before}
    assert unused(write("pier.toml", source)) == idle


@pytest.mark.parametrize(
    "path", [specimen("gao-pier"), specimen("peer-section"), *(ROOT / "src/slabcheck/cli/starters").glob("pier.*.toml")]
)
def test_the_bundled_piers_use_every_key(path):
    assert unused(path) == set()
