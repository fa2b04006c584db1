import pytest
from pydantic import ValidationError

import slabcheck

from support import deck


def test_inputs_can_be_used_again_and_the_callers_mapping_is_left_alone():
    source = deck()
    inputs = slabcheck.load(source, vary={"slab.thickness_cm": [21, 22]})
    first = slabcheck.run("design", inputs)
    slabcheck.size(inputs)
    assert (slabcheck.run("design", inputs), len(first.results), source) == (first, 2, deck())


def test_a_bad_file_is_a_result_and_results_are_frozen():
    run = slabcheck.run("punching", slabcheck.load("missing.toml", deck()))
    assert ([result.status for result in run.results], run.exit_code) == (["error", "ok"], 2)
    assert isinstance(run, slabcheck.Run)
    assert isinstance(run.results[0], slabcheck.Result)
    with pytest.raises(ValidationError):
        run.results[0].status = "ok"


@pytest.mark.parametrize(
    ("call", "why"),
    [
        (lambda: slabcheck.load(set={"slab.spam_m": 2}), "slab.span_m"),
        (lambda: slabcheck.run("shear", slabcheck.load(deck())), "Choose from"),
        (lambda: slabcheck.size(slabcheck.load(deck()), bars=["D17"]), "no JIS bar"),
        (lambda: slabcheck.sn(), "Give s or passes"),
        (lambda: slabcheck.sn(s=-1), "not plausible"),
        (lambda: slabcheck.report(slabcheck.load(deck(), vary={"wheel.load_kn": "50:300:1"})), "at most 200"),
    ],
)
def test_a_bad_argument_raises(call, why):
    with pytest.raises(slabcheck.InputError, match=why):
        call()
