"""What the formats say of a case, where more than its status matters."""

from xml.etree import ElementTree

import pytest

from support import cli, cli_json, cli_rows, deck, specimen, write, write_table


@pytest.mark.parametrize(("lang", "words"), [("en", "not checked"), ("ja", "未照査")])
@pytest.mark.parametrize("format", ["table", "markdown", "junit", "github"])
def test_a_specimen_is_not_checked_and_never_ok(format, lang, words):
    done = cli("check", specimen("abe-static"), "--format", format, "--lang", lang)
    assert (done.exit_code, words in done.stdout, "OK" in done.stdout) == (0, True, False)


def test_programs_keep_the_status_and_can_tell():
    files = write("deck.toml", deck()), write("span.toml", {"slab.span_m": 2})
    assert {result["status"] for result in cli_json("check", *files)["results"]} == {"ok"}
    assert [(row["status"], row["checks_made"] == "0") for row in cli_rows("check", *files)] == [
        ("ok", False),
        ("ok", True),
    ]
    suite = ElementTree.fromstring(cli("check", *files, "--format", "junit").stdout_bytes).find("testsuite")
    assert (suite.get("skipped"), [case.find("skipped") is not None for case in suite]) == ("1", [False, True])
    assert "2 cases: 1 OK, 0 NG, 1 not checked, 0 with bad input." in cli("check", *files).stdout


def test_junit_repeats_no_name():
    table = write_table("cases.csv", [deck({"name": name}) for name in ("a", "a (2)", "a", "a", "a (3)")])
    suite = ElementTree.fromstring(cli("check", "--cases", table, "--format", "junit").stdout_bytes).find("testsuite")
    assert [case.get("name") for case in suite] == ["a", "a (2)", "a (3)", "a (4)", "a (3) (2)"]


def test_rows_with_errors_do_not_split_the_table():
    table = write_table("cases.csv", [deck({"slab.span_m": span}) for span in (2, 2000, 2, 2000, 2)])
    assert cli("check", "--cases", table).stdout.count("Verdict") == 1
