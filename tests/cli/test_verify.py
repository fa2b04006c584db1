import pytest

from slabcheck.formulas import fatigue, pier
from slabcheck.formulas import punching as formulas

from support import cli, cli_json


def test_the_papers_tables_hold_and_a_departure_shows_its_reason():
    done = cli("verify")
    assert done.exit_code == 0
    assert "misses 140 N/mm² by 0.3 %" in " ".join(done.stdout.split())


@pytest.mark.parametrize(
    ("module", "name", "value", "id", "departs"),
    [
        (pier, "SHEAR_SPAN_RATIOS", (2, 3), "shear_1_kn", False),
        (formulas, "ABE_STRENGTH_CAP", 56, "abe_max_kn", True),
        (fatigue, "equivalent_step", lambda *step: step[1] * float("nan"), "equivalent_passes", False),
    ],
)
def test_a_wrong_formula_exits_1(monkeypatch, module, name, value, id, departs):
    monkeypatch.setattr(module, name, value)
    assert cli("verify").exit_code == 1
    wrong = [row for row in cli_json("verify")["comparisons"] if not row["ok"]]
    assert (id, departs) in {(row["id"], row["reason"] is not None) for row in wrong}
