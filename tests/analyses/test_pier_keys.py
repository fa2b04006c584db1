"""The steel keys that a pier declares are those that move a result, as the warning of unused keys rests on them."""

import pytest

from slabcheck.analyses.pier import ANALYSIS
from slabcheck.engine.declare import Series, Taken
from slabcheck.reading.inputs import Inputs

from support import pier, values, write

SIZES = {
    f"steel.sizes.D{size}.{name}": value
    for size in (6, 10, 13, 16, 19)
    for name, value in (("yield_mpa", 350), ("modulus_mpa", 190_000))
}
GENERAL = {"steel.yield_mpa": 330, "steel.modulus_mpa": 195_000}


def declared(source):
    (cases,) = Inputs([write("pier.toml", source)]).batches()
    parts = (part for q in ANALYSIS.quantities.values() for rule in q.rules for part in (rule, *rule.args))
    reads = (part.reads(cases) for part in parts if isinstance(part, Series | Taken) and part.reads)
    return {key for found in reads for key, rows in found.items() if rows[0] and key.startswith("steel.")}


@pytest.mark.parametrize("without", ["", ".D16.", ".D10.", ".D6."])
def test_the_declared_steel_keys_are_those_that_move_a_result(without):
    steel = GENERAL | {key: value for key, value in SIZES.items() if not (without and without in key)}
    before = values("pier", pier(steel))
    moving = {key for key in steel if values("pier", pier(steel | {key: 0.95 * steel[key]})) != before}
    assert declared(pier(steel)) == moving
