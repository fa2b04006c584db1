"""What was released keeps working. Add to tests/released, and never change what is there."""

import inspect
import tomllib
from pathlib import Path

import pytest
from typer.main import get_command

import slabcheck
from slabcheck.cli.app import build_app
from slabcheck.model import results, sources
from slabcheck.model.keys import KEYS
from slabcheck.model.units import UNITS
from slabcheck.output.views.paper_tables import TABLES as PAPER_TABLES
from slabcheck.running.rules.catalogue import entries

from reference import ANALYSES, remarks, result_ids
from support import cli_json

RELEASED = Path(__file__).parent / "released"


def surface():
    """Each owner, with its public names."""
    found = {"slabcheck": slabcheck.__all__, "units": UNITS, "keys": KEYS, "ids": result_ids()}
    found |= {"checks": [criterion.id for analysis in ANALYSES for criterion in analysis.criteria]}
    found |= {kind: remarks(kind) for kind in ("warnings", "notes")}
    found |= {key.path: [*key.choices, *(item.path for item in key.items)] for key in KEYS.values()}
    for name, command in get_command(build_app()).commands.items():
        found[f"command {name}"] = [option for param in command.params for option in param.opts if option[0] == "-"]
    for name in slabcheck.__all__:
        if inspect.isfunction(function := getattr(slabcheck, name)):
            found[f"function {name}"] = inspect.signature(function).parameters
    for name in ("Run", "Result", "Check", "Notice", "Error", "Working", "Group", "Statistic", "Fit", "Rule"):
        found[f"fields {name}"] = getattr(results, name).model_fields
    for ranking in (results.Ranked, results.RankedRun, results.Agreement, results.GradeAgreement):
        found[f"fields {ranking.__name__}"] = ranking.model_fields
    for account in (sources.TableAccount, sources.ColumnAccount):
        found[f"fields {account.__name__}"] = account.model_fields
    found["tables"] = PAPER_TABLES
    found["not checked"] = [omission.id for analysis in ANALYSES for omission in analysis.omissions]
    found["rules"] = entries()
    found["Model"] = [name for name in vars(slabcheck.Model) if name[0].isupper()]
    return found


@pytest.mark.parametrize("path", sorted(RELEASED.glob("names*.txt")), ids=lambda path: path.stem)
def test_no_released_name_has_gone(path):
    today = surface()
    lines = (line.partition(":") for line in path.read_text("utf-8").splitlines())
    assert [(owner, name) for owner, _, names in lines for name in set(names.split()) - set(today[owner])] == []


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.toml")), ids=lambda path: path.stem)
def test_a_released_file_opens_whole(path):
    run = cli_json("check", path)
    assert run["exit_code"] == 0
    cases = tomllib.loads(path.read_text("utf-8-sig")).get("case", [])
    assert len({result["case"] for result in run["results"]}) == max(1, len(cases))


CHANGED_SINCE = {"format-1.toml": set()}
"""The rules that were changed on purpose since each sample was released. Offices must confirm those again."""


@pytest.mark.parametrize("name", CHANGED_SINCE)
def test_a_released_rules_file_opens_whole_and_still_confirms(name):
    path = RELEASED / "rules" / name
    written = tomllib.loads(path.read_text("utf-8"))
    written = {f"{group}.{id}": own for group in written.keys() - {"format"} for id, own in written[group].items()}
    listed = {rule["id"]: rule for rule in cli_json("rules", "--rules", path)["rules"]}
    assert {id for id in written if listed[id]["state"] == "changed"} == CHANGED_SINCE[name]
    for id in written.keys() - CHANGED_SINCE[name]:
        state = {True: "confirmed", False: "disputed", None: "unchecked"}[written[id].get("agrees")]
        found = [listed[id][field] or "" for field in ("state", "clause", "checked_by", "date")]
        assert found == [state, *(str(written[id].get(field, "")) for field in ("clause", "checked_by", "date"))]


def test_a_released_survey_workbook_and_map_of_columns_open_whole():
    run = cli_json("rank", "--cases", RELEASED / "tables/survey-0.3.xlsx", "--year", 2026, "--strict")
    listed = [(result["case"], result["list"]) for result in run["results"]]
    assert (listed, run["exit_code"]) == ([("梅橋", "ranked"), ("桜橋", "survey"), ("松橋", "other")], 0)
    run = cli_json("impact", RELEASED / "tables/map-0.3.toml", "--cases", RELEASED / "tables/mapped-0.3.csv")
    # i = 20/(50 + 2.5).
    assert [result["values"]["code_impact_factor"] for result in run["results"]] == [pytest.approx(0.38095, abs=1e-5)]
