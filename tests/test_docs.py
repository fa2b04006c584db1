"""The manual is run, and held to the code."""

import inspect
import re
import shlex

import pytest

import slabcheck
from slabcheck.model.results import Result, Run
from slabcheck.reading import limits

from reference import PAGES, remarks, result_ids
from support import ROOT, SPECIMENS, cli, deck, write

MANUAL = {path.name: path for path in (*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md"))}


def text(name):
    return MANUAL[name].read_text("utf-8")


def blocks(name):
    """Each fenced block's language, the name of its file if it is one, and its text."""
    return re.findall(r"(?ms)^```(\w+) ?(.*?)\n(.*?)^```", text(name))


@pytest.mark.parametrize("name", PAGES)
def test_the_reference_is_current(name):
    assert text(name) == PAGES[name](), "run python tests/reference.py"


def test_the_reference_has_every_id_that_the_specimens_give():
    runs = (slabcheck.run(command, slabcheck.load(*SPECIMENS)) for command in ("check", "sn"))
    assert {id for run in runs for result in run.results for id in result.values} <= set(result_ids())


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in MANUAL if "```console" in text(name)])
def test_each_command_prints_what_is_shown(name):
    for language, file, body in blocks(name):
        if file:
            write(file, body)
        for example in body.split("$ slabcheck ")[1:] if language == "console" else ():
            command, *shown = example.splitlines()
            done = cli(*shlex.split(command))
            assert (done.exit_code == 2) == ("error:" in example), done.stderr
            assert set(shown) - {"..."} <= {*done.stdout.splitlines(), *done.stderr.splitlines()}


def test_the_ci_examples_gate_a_folder():
    commands = re.findall(r"slabcheck (check designs [^`\n]*)", text("batch.md"))
    assert len(commands) == 2
    for bars, code in (("D16@110", 0), ("D16@150", 1)):
        write("designs/deck.toml", deck({"rebar.main.bars": bars}))
        assert [cli(*command.split()).exit_code for command in commands] == [code, code]


def test_the_api_example_runs(capsys):
    cli("specimens")
    exec(blocks("api.md")[0][2], {})
    assert "code ng 140.42" in capsys.readouterr().out


@pytest.mark.parametrize("name", slabcheck.__all__)
def test_the_api_page_has_each_name_with_its_arguments(name):
    if inspect.isfunction(found := getattr(slabcheck, name)):
        bare = [p.replace(annotation=p.empty) for p in inspect.signature(found).parameters.values()]
        name += str(inspect.Signature(bare))
    assert f"`{name}`" in text("api.md")


def test_the_output_page_has_every_field():
    assert [field for field in (*Run.model_fields, *Result.model_fields) if f"`{field}`" not in text("output.md")] == []


def test_the_methods_name_only_real_ids_and_warnings():
    named = set(re.findall(r"`([a-z]+_[a-z0-9_]+)`", text("methods.md") + text("assumptions.md")))
    assert named <= {*result_ids(), *remarks("warnings")}


def test_the_stated_limits():
    tables = "".join(text(name).partition("## Limits")[2] for name in ("input.md", "tables.md"))
    rows = re.findall(r"\| ([\d,]+)( MB)? \|", tables)
    stated = [int(number.replace(",", "")) * (10**6 if unit else 1) for number, unit in rows]
    assert sorted(stated) == sorted(v for name, v in vars(limits).items() if name.isupper() and name != "BATCH")


@pytest.mark.parametrize("name", MANUAL)
def test_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\((?!https:)([\w./]+\.(?:md|png))(?:#([\w-]+))?\)", text(name)):
        path = MANUAL[name].parent / target
        assert path.is_file()
        headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8")) if anchor else [""]
        assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
