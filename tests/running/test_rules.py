"""The rules marked †: their list, the form, and what an office's file does to the results."""

import re
import tomllib
import zipfile
from pathlib import Path

import pytest
from books import html_of

import slabcheck
from slabcheck.running.rules.catalogue import definitions

from calculator import parse, visible
from support import (
    SPECIMENS,
    cli,
    cli_json,
    codes,
    copy_of_the_source,
    deck,
    one,
    pier,
    run_the_copy,
    specimen,
    whole_deck,
    write,
)

STEEL_LIMIT = "jra-2017.steel_limit"


def filled(form):
    """A form on which every rule is confirmed, with its own id as its clause."""
    form = (
        form.replace("# agrees", "agrees").replace('checked_by = ""', 'checked_by = "設計課"').replace("# date", "date")
    )
    return re.sub(r'(?s)(\.(\w+)\]\n.*?clause = ")', r"\1§\2", form)


def confirm(*sources, name="office.toml", lang="en"):
    assert cli("rules", *sources, "-o", name, "--lang", lang).exit_code == 0
    Path(name).write_text(filled(Path(name).read_text("utf-8")), "utf-8")
    return name


def office(id=STEEL_LIMIT, **fields):
    fingerprint = next(rule.fingerprint for rule in slabcheck.rules() if rule.id == id)
    entry = {"fingerprint": fingerprint, "agrees": True, "clause": "II 1.2", "checked_by": "設計課"} | fields
    group, name = id.split(".")
    write("office.toml", {"format": 1, group: {name: {key: own for key, own in entry.items() if own is not None}}})
    return "office.toml"


def words_in(path):
    if not zipfile.is_zipfile(path):
        return Path(path).read_text("utf-8")
    with zipfile.ZipFile(path) as package:
        return "".join(package.read(name).decode() for name in package.namelist() if name.endswith(".xml"))


def test_every_rule_is_cited_and_has_something_to_take_its_fingerprint_from():
    for rule, definition in definitions().items():
        assert definition.quantities or definition.criteria or definition.remarks, rule.id
    fingerprints = [definition.fingerprint for definition in definitions().values()]
    assert len(set(fingerprints)) == len(fingerprints)


def test_a_rule_is_listed_with_its_numbers_for_each_of_its_editions():
    listed = {rule.id: rule for rule in slabcheck.rules()}
    assert (
        listed["jra-2012.span_factor"].formulas
        == listed["jra-2017.span_factor"].formulas
        == [
            "K = 1  (L ≤ 2.5)",
            "K = 1 + (L − 2.5)/12  (L > 2.5; L ≤ 4)",
            "K = 1.125 + (L − 4)/26  (L > 4)",
        ]
    )
    assert (listed[STEEL_LIMIT].formulas, listed[STEEL_LIMIT].key) == (["σ_sa = 120"], "limits.steel_mpa")
    assert "jra-2012.steel_limit" not in listed
    assert [rule["id"] for rule in cli_json("rules")["rules"]] == list(listed)


def test_with_a_file_only_the_rules_behind_its_verdict_are_listed():
    ids = {rule.id for rule in slabcheck.rules(slabcheck.load(whole_deck({"slab.environment": "wet"})))}
    assert {STEEL_LIMIT, "jra-2017.overhang_root", "jis.bar_sizes", "jsce.punching_caps"} <= ids
    # The last two are behind values that no check of this deck uses.
    assert not [id for id in ids if re.search("2012|pc_|wind|confined|beam_shear|matsui", id)]


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_with_every_rule_confirmed_no_output_has_a_dagger(lang):
    cli("specimens")
    # Every warning and note that cites a rule.
    odd = {"concrete.strength_mpa": 21, "steel.grade": "SD295", "rebar.main.bars": "D25@150", "slab.salt_class": "S"}
    odd |= {"limits.steel_mpa": 130, "limits.concrete_mpa": 9, "factors.live": 1.1, "rebar.main.compression": "none"}
    files = [write("odd.toml", whole_deck(odd)), *(f"specimens/{name}.toml" for name in ("footway-deck", "pc-deck"))]
    files += [write("pier.toml", pier()), write("wet.toml", deck({"slab.environment": "wet"}))]
    runs = [("check", *SPECIMENS, "odd.toml", "--explain", "-o", f"out.{suffix}") for suffix in ("txt", "json")]
    runs += [(command, *files, "-o", "out.md") for command in ("design", "punching", "fatigue", "sn", "pier", "rank")]
    runs += [("check", *files, "-o", f"out.{suffix}") for suffix in ("xml", "xlsx")]
    runs += [("report", "odd.toml", "-o", "out.docx"), ("report", "odd.toml", "pier.toml", "-o", "out.xlsx")]
    cli("check", *files, "-o", "out.txt", "--lang", lang)
    assert "†" in words_in("out.txt")
    rules = confirm(lang=lang)
    for run in runs:
        Path(run[-1]).unlink(missing_ok=True)
        cli(*run, "--rules", rules, "--lang", lang)
        assert "†" not in words_in(run[-1]), run
    assert "†" not in html_of(*files, lang=lang, full=True, rules=rules)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["girder-deck", "footway-deck", "pc-deck", "gao-pier", "old-deck"])
def test_a_files_own_form_clears_its_book(name):
    assert "†" not in html_of(specimen(name), rules=confirm(specimen(name)))


def test_a_confirmed_rule_is_cited_by_its_clause_and_the_book_says_who_confirmed_it():
    path = write("bridge/deck.toml", whole_deck({"rules": "../" + office(date="令和8年12月")}))
    sources = {line["id"]: line["source"] for line in cli_json("design", path, "--explain")["results"][0]["working"]}
    assert (sources["steel_limit_mpa"], sources["dead_steel_limit_mpa"]) == ("JRA 2017 II 1.2", "JRA 2017†")
    words = " ".join(visible(parse(html_of(path))).split()).partition("The user states")[2]
    assert "Checked by 設計課, 令和8年12月 JRA 2017 II 1.2: Against fatigue" in words
    # Found beside the deck, the rules file is neither a case nor worth a word.
    for found in (".", "**/*.toml"):
        done = cli("check", found, "--strict")
        assert (done.exit_code, done.stderr) == (0, "")
    assert cli("check", path, "office.toml").exit_code == 0


def test_a_checks_clause_stands_once_under_its_table():
    words = visible(parse(html_of(whole_deck({"rules": office("jra-2017.bar_spacing")}))))
    # Once for the slab between the girders, and once for the overhang.
    assert words.count("JRA 2017 II 1.2: Min. spacing; Max. spacing") == 2


def test_a_rule_is_confirmed_for_one_edition():
    rules = office("jra-2012.cover")
    for edition, source in (("2012", "JRA 2012 II 1.2"), ("2017", "JRA†")):
        working = one("design", whole_deck({"standard": edition, "rules": rules}), explain=True).working
        assert [line.source for line in working if line.id == "least_cover_mm"] == [source]


@pytest.mark.parametrize(
    ("fields", "code", "words"),
    [
        ({"agrees": False, "clause": None}, "rule_disputed", "limits.steel_mpa overrides it"),
        ({"fingerprint": "000000"}, "rule_changed", "has changed"),
        ({"agrees": None}, "rule_undecided", "neither"),
    ],
)
def test_a_doubted_rule_warns_on_the_results_that_rest_on_it(fields, code, words):
    cases = [{}, {"standard": "2012"}, {"limits.steel_mpa": 118}]
    path = write("deck.toml", whole_deck({"rules": office(**fields)}) | {"case": cases})
    run = slabcheck.run("check", slabcheck.load(path), strict=True)
    (warned,) = (result for result in run.results if result.warnings)
    assert (warned.case, warned.command, codes(warned), run.exit_code) == ("deck #1", "design", {code}, 1)
    assert words in warned.warnings[0].message
    assert "σsa=120†" in cli("design", path).stdout
    assert STEEL_LIMIT in html_of(path).partition("Design conditions</h2>")[0]
    assert codes(slabcheck.size(slabcheck.load(path)).results[0]) == {code}


@pytest.mark.slow
def test_changing_a_number_brings_the_dagger_back_and_rewording_does_not():
    package = copy_of_the_source()
    path = write("deck.toml", whole_deck({"rules": confirm()}))
    for name, before, after in [
        ("formulas/overhang.py", "WHEEL_FROM_KERB = 0.25", "WHEEL_FROM_KERB = 0.26"),
        ("formulas/bending.py", "(L - 4) / 26", "(L - 4) / 27"),
        ("formulas/stress_strain.py", "PEAK_STRAIN = 0.002", "PEAK_STRAIN = 0.0021"),
        ("analyses/design/editions.py", "EditionValue(100,", "EditionValue(90,"),
        ("analyses/unchecked/design.py", "A haunch adds to the thickness", "A haunch counts"),
    ]:
        text = (package / name).read_text("utf-8")
        assert text.count(before) == 1
        (package / name).write_text(text.replace(before, after), "utf-8")

    changed = set(re.findall(r"\.(\w+): changed", run_the_copy("rules", "--rules", "office.toml")))
    assert changed == {"wheel_position", "span_factor", "concrete_curve", "confined_concrete", "dead_steel_limit"}
    shown = run_the_copy("design", path)
    assert ("σsa=120," in shown, "σsd=90†" in shown, shown.count("- The rule ")) == (True, True, 3)


def test_the_form_keeps_all_that_was_written_and_adds_what_is_new():
    mine = Path(office(fingerprint="000000")).read_text("utf-8").replace("\n", "  # 覚え書き\r\n")
    Path("office.toml").write_bytes(mine.encode("cp932"))
    for _ in range(2):
        assert cli("rules", "-o", "office.toml").exit_code == 0
    after = Path("office.toml").read_bytes().decode()
    lines = iter(after.split("\r\n"))
    assert all(line in lines for line in mine.split("\r\n")[:-1]), "Each of its lines, in their order."
    tree, listed = tomllib.loads(after), {rule.id: rule for rule in slabcheck.rules()}
    assert {f"{group}.{id}" for group in tree.keys() - {"format"} for id in tree[group]} == set(listed)
    assert tree["jra-2017"]["steel_limit"] == tomllib.loads(mine)["jra-2017"]["steel_limit"]
    assert (after.count("CHANGED"), f'"{listed[STEEL_LIMIT].fingerprint}"' in after) == (1, True)


@pytest.mark.parametrize(
    "text", ["[slab]\nspan_m = 2\n", "format = 1\n[slab]\nspan_m = 2\n", "format = 1\njis = {}\n", "format = 1\n["]
)
def test_the_form_replaces_no_other_file(text):
    write("mine.toml", text)
    assert cli("rules", "-o", "mine.toml").exit_code == 2
    assert Path("mine.toml").read_text("utf-8") == text


@pytest.mark.parametrize(
    ("before", "after", "message"),
    [
        (
            "steel_limit",
            "steel_limits",
            r":3: jra-2017.steel_limits: No rule has this id. Did you mean jra-2017.steel_limit\?",
        ),
        ("2017", "2012", "jra-2012.steel_limit: No rule has this id"),
        ('"II 1.2"', '" "', r":6: jra-2017.steel_limit.clause: With agrees = true, clause must be filled in"),
        ('"II 1.2"', "11.10", "clause: Write this as text in quotes"),
        ("checked_by", "# checked_by", "checked_by must be filled in"),
        ("checked_by", "checked", r"Did you mean checked_by\?"),
        ("fingerprint", "# fingerprint", "The fingerprint is missing"),
        ("true", '"maybe"', "Write true or false"),
        ("format = 1", "format = 2", "Upgrade slabcheck"),
        ("format = 1", "", "begins with format = 1"),
    ],
)
def test_a_bad_rules_file_is_refused_by_line_and_key_and_stops_no_other_case(before, after, message):
    write("bad.toml", Path(office()).read_text("utf-8").replace(before, after))
    done = cli("check", write("a.toml", whole_deck({"rules": "bad.toml"})), write("b.toml", whole_deck()))
    assert (done.exit_code, "1 OK, 0 NG, 1 with bad input" in done.stdout) == (2, True)
    assert re.search(f"bad.toml.*{message}", " ".join(done.stderr.split()))
    with pytest.raises(slabcheck.InputError, match=message):
        slabcheck.rules(slabcheck.load("a.toml"))


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("true", '"はい"'),
        ("true", "True"),
        ("= 1", '= "1"'),
        ("[jra-2017.steel_limit]", '["JRA-2017.steel_limit"]'),
        ('"II 1.2"', "“II 1.2”"),
    ],
)
def test_a_rules_file_as_people_type_it(before, after):
    write("typed.toml", Path(office()).read_text("utf-8").replace(before, after))
    (rule,) = (rule for rule in cli_json("rules", "--rules", "typed.toml")["rules"] if rule["state"] != "unchecked")
    assert (rule["id"], rule["state"], rule["clause"]) == (STEEL_LIMIT, "confirmed", "II 1.2")


def test_a_clause_stays_text():
    clause = "<b>{0}</b> =A1 \x1b[31m"
    source = whole_deck({"limits.steel_mpa": 130, "rules": office(clause=clause)})
    (warning,) = one("design", source).warnings
    assert ("<b>{0}</b> =A1" in warning.message, "\x1b" in cli("design", write("a.toml", source)).stdout) == (
        True,
        False,
    )
    assert "&lt;b&gt;{0}" in html_of(source)
    assert "<b>{0}" not in html_of(source)


def test_a_sized_file_keeps_its_rules_and_no_output_replaces_them():
    path = write("deck.toml", whole_deck({"rules": office()}))
    Path("out").mkdir()
    assert cli("design", path, "--size", "--write", "out/sized.toml").exit_code == 0
    assert "σsa=120," in cli("design", "out/sized.toml").stdout
    assert cli("design", path, "--size", "--write", "office.toml", "--force").exit_code == 2
