"""Every output gives the same verdict, for a case and for each of its sections."""

import random
import re
from xml.etree import ElementTree

import openpyxl
import pytest
from books import html_of

import slabcheck
from slabcheck.analyses.design.parts import CHECKED_PARTS

from calculator import having, parse, rows_of
from recalculated import ID, MARK, Seen, opened, written
from support import cli, cli_json, cli_rows, codes, deck, one, pc_deck, unlike_sides, whole_deck, write

VERDICTS = {"OK": "ok", "NG": "ng", "partial": "partial", "not checked": "not_checked"}
IDS = {part.title.en: part.id for part in CHECKED_PARTS}


def random_deck(draw):
    def bars():
        return f"{draw.choice(['D16', 'D19', 'D22', 'D22'])}@{draw.choice([90, 100, 100, 125, 125, 150])}"

    changes = {"standard": draw.choice(["2012", "2017"]), "slab.zone": draw.choice(["ordinary", "ordinary", "end"])}
    changes |= {f"rebar.{layer}.bars": bars() for layer in ("main", "distribution", "overhang")}
    changes |= {"rebar.distribution.compression": draw.choice([None, "none", bars(), bars()])}
    if draw.random() < 0.3:
        tendons = {
            "prestress.spacing_mm": draw.choice([250, 275, 400]),
            "prestress.tensile_mpa": draw.choice([None, 1830]),
        }
        return pc_deck(changes | tendons | {"options.checks": "standard"})
    changes["slab.thickness_mm"] = draw.choice([225, 230, 250, 270])
    return draw.choice([whole_deck, unlike_sides])(changes)


def in_terminal(path):
    """The verdict of each case, and those of its sections from left to right."""
    shown = cli("design", path).stdout
    titles = list(re.finditer(r"(?m)^case \d+, 20\d\d edition: (.*)$", shown))
    for title, end in zip(titles, [*(title.start() for title in titles[1:]), None], strict=True):
        rows = re.findall(r"(?m)^\W*Verdict(.*)$", shown[title.start() : end])
        yield VERDICTS[title[1]], [VERDICTS[word] for word in re.findall("|".join(VERDICTS), " ".join(rows))]


@pytest.mark.slow
def test_random_decks_have_one_verdict_in_every_output():
    draw = random.Random(19)
    # The first fails only by its thickness, which has no section in its id.
    decks = [
        whole_deck({"slab.thickness_mm": 225, "rebar.main.bars": "D19@125"}),
        whole_deck({"slab.zone": "end", "slab.thickness_mm": 250, "rebar.distribution.compression": "none"}),
        *(random_deck(draw) for _ in range(14)),
    ]
    path = write("decks.toml", {"case": [own | {"name": f"case {k}"} for k, own in enumerate(decks)]})
    results = [result for result in cli_json("check", path)["results"] if result["command"] == "design"]
    expected = [(result["verdict"], result["sections"]) for result in results]
    assert expected[0] == ("ng", {"main": "ng", "distribution": "ok", "support": "ok", "overhang": "ok", "tip": "ok"})
    assert {verdict for _, sections in expected for verdict in sections.values()} == set(VERDICTS.values())
    for result in results:
        failing = {check["part"] for check in result["checks"] if not check["ok"]} - {None}
        assert failing == {part for part, verdict in result["sections"].items() if verdict == "ng"}

    assert list(in_terminal(path)) == [(verdict, list(sections.values())) for verdict, sections in expected]
    assert [row["verdict"] for row in cli_rows("check", path)] == [verdict for verdict, _ in expected]

    page = parse(html_of(path))
    in_book = [(VERDICTS[row["Verdict"]], {}) for row in rows_of(having(page, "cases")[0])]
    for row in rows_of(having(page, "sections")[0]):
        in_book[int(row["Case"]) - 1][1][IDS[row["Section"]]] = VERDICTS[row["Verdict"]]
        assert bool(row["Fails on"]) == (row["Verdict"] == "NG")
    assert in_book == expected

    cli("check", path, "-o", "results.xlsx")
    header, *rows = openpyxl.load_workbook("results.xlsx").active.values
    for row, (verdict, sections) in zip((dict(zip(header, row, strict=True)) for row in rows), expected, strict=True):
        found = {id: VERDICTS[word] for title, id in IDS.items() if (word := row.get(f"{title}: verdict"))}
        assert (VERDICTS[row["Verdict"]], found) == (verdict, sections)

    for sheet, (verdict, sections) in zip(opened(written(path), values=True).worksheets[1:], expected, strict=False):
        seen = Seen(sheet)
        found = {row[ID]: VERDICTS[row[MARK]] for row in seen.section("Sections") if row[MARK] != "n/a"}
        assert (VERDICTS[seen.verdict], found) == (verdict, sections)


def test_a_partial_verdict_warns_and_is_never_counted_as_ok():
    passing = {"prestress.depth_mm": 185, "prestress.spacing_mm": 250, "options.checks": "standard"}
    path = write("pc.toml", pc_deck(passing | {"prestress.tensile_mpa": None}))
    done = cli("check", path)
    assert (done.exit_code, cli("check", path, "--strict").exit_code) == (0, 1)
    assert "1 case: 0 NG, 1 partial, 0 with bad input." in done.stdout
    assert [(row["status"], row["verdict"]) for row in cli_rows("check", path, "--columns", "dead_knm")] == [
        ("ok", "partial")
    ]
    suite = ElementTree.fromstring(cli("check", path, "--format", "junit").stdout)
    assert (suite.get("skipped"), suite.find(".//skipped").get("message")[:8]) == ("1", "partial:")


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"wheel.load_kn": 80}, "light_wheel"),
        ({"wheel.width_mm": 600}, "check_eased"),
        ({"options.jsce": "kida"}, "check_eased"),
        ({"limits.steel_mpa": 130}, "limit_raised"),
        ({"standard": "2012", "limits.steel_mpa": 180}, "limit_raised"),
        ({"limits.concrete_mpa": 9}, "limit_raised"),
        ({"limits.dead_steel_mpa": 110}, "limit_raised"),
        *(({f"factors.{name}": 1.0}, "factor_eased") for name in ("dead", "live", "concrete", "member")),
        *(({f"factors.{name}": 0.95}, "factor_eased") for name in ("xi1", "xi2", "phi_y", "phi_u")),
        ({"wheel.load_kn": 110, "limits.steel_mpa": 110, "limits.concrete_mpa": 8, "factors.live": 1.3}, None),
    ],
)
def test_whatever_eases_a_check_warns_beside_the_verdict(changes, code):
    source = whole_deck({"slab.thickness_mm": 250} | changes)
    warnings = {w.code for result in slabcheck.run("check", slabcheck.load(source)).results for w in result.warnings}
    assert warnings == ({code} if code else set())
    summary = html_of(source).partition("Design conditions</h2>")[0]
    assert ("eases" in summary) == bool(code)


def test_a_specimens_light_wheel_eases_nothing():
    assert not codes(one("punching", deck({"basis": "measured", "test.max_load_kn": 400, "wheel.load_kn": 60})))


def test_a_row_that_fails_by_a_warning_names_it():
    path = write("deck.toml", whole_deck({"wheel.load_kn": 80}))
    assert re.search(r"NG +warning: light_wheel", cli("check", path, "--strict").stdout)
    assert "NG: warning: light_wheel" in cli("design", path, "--strict").stdout
    assert "warning: light_wheel" in html_of(path, strict=True)
    cli("check", path, "--strict", "-o", "results.xlsx")
    assert "warning: light_wheel" in list(openpyxl.load_workbook("results.xlsx").active.values)[1]


def test_the_standards_checks_alone():
    end = {"standard": "2012", "slab.zone": "end", "slab.thickness_mm": 250, "options.checks": "standard"}
    end |= {f"rebar.{layer}.bars": "D22@100" for layer in ("main", "overhang")}
    run = slabcheck.run("check", slabcheck.load(whole_deck(end)), strict=True)
    assert {
        check.id
        for result in run.results
        for check in result.checks
        if re.search("service|ultimate|punching", check.id)
    } == set()
    assert {"punching", "kidas_moments"} <= {id for result in run.results for id in result.not_checked}
    # The range of a formula that is left out is a note, and fails nothing.
    assert (run.exit_code, "girder_end" in {note.code for result in run.results for note in result.notes}) == (0, True)
    assert not re.search("Punching shear|Service moment", html_of(whole_deck(end)))
    life = {"traffic.axles": [{"load_kn": 200, "per_day": 100}], "traffic.design_life_years": 100}
    assert [check.id for check in one("fatigue", whole_deck(end | life)).checks] == ["service_life"]


def test_what_another_case_of_the_bridge_checks_is_not_listed():
    alone, both = (
        write(f"{name}.toml", whole_deck() | {"case": cases})
        for name, cases in (("a", [{}]), ("b", [{}, {"slab.zone": "end"}]))
    )
    for command in ("check", "design"):
        assert "girder ends" in cli(command, alone).stdout
        assert "girder ends" not in cli(command, both).stdout
        assert " ".join(cli(command, alone, both).stdout.split()).count("the 2025 edition") == 1
        assert "girder ends" in cli(command, alone, both).stdout
