"""TOML files, as they are saved and as they go wrong."""

import pytest

import slabcheck
from slabcheck.reading import limits

from support import DECK_TOML, cli, deck, one, values, write

FULL_WIDTH = str.maketrans({code: code + 0xFEE0 for code in map(ord, "0123456789=[].@D")} | {32: 0x3000})


def retyped(*pairs):
    text = DECK_TOML
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def assert_as_clean(content, encoding="utf-8"):
    result = one("design", write("deck.toml", content, encoding))
    assert (result.case, result.errors, result.values) == ("橋A", [], values("design", deck()))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(encoding, end):
    assert_as_clean(f"# ①髙ﾊｼ表\n{DECK_TOML}".replace("\n", end), encoding)


@pytest.mark.parametrize(
    "text",
    [
        DECK_TOML.translate(FULL_WIDTH),
        retyped("[slab]", "[Slab]", "thickness_mm", "Thickness_MM", "SD295", "sd295a"),
        retyped("2.0", '"2.0"', "210", "'210 mm'", "= 30", '= "３０"'),
        retyped('"D16@110"', "“D16ctc110”"),
        retyped("span_m = 2.0", "span_mm = 2_000", "thickness_mm = 210", "thickness_cm = 21"),
        DECK_TOML.rstrip() + "  # no last line end",
    ],
)
def test_as_typed(text):
    assert_as_clean(text)


def test_a_name_is_kept_exactly():
    name = "　第１ﾊｼ 0012 "
    assert one("design", write("deck.toml", retyped("橋A", name).replace(" = 2.0", "＝２"))).case == name


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "mend"),
    [
        ("thickness_mm = 210", "thickness_mm = 21", 5, "slab.thickness_mm", "thickness_cm = 21"),
        ("span_m = 2.0", "span_m = 2000", 4, "slab.span_m", "span_mm = 2000"),
        ("strength_mpa = 30", "strength_mpa = 240", 8, "concrete.strength_mpa", "strength_kgf_cm2 = 240"),
        ("strength_mpa = 30", "strength_mpa = nan", 8, "concrete.strength_mpa", "not a number"),
        ("thickness_mm = 210", "thickness_mm = 210\ncovr_mm = 40", 6, "slab.covr_mm", "slab.cover_mm?"),
        ("thickness_mm = 210", "thickness_mm = 210\nthickness_cm = 21", 6, "slab.thickness_cm", "Keep one"),
        ("thickness_mm = 210", "", 3, "slab.thickness_mm", "is needed"),
        ('"D16@110"', '"D16@110"\ndepth_mm = 215', 15, "rebar.main.depth_mm", "compression face"),
        ('"D16@110"', "D16@110", 14, None, "text in quotes"),
        ('"SD295"', '"SD300"', 11, "steel.grade", "SD345"),
        ('"SD295"', '"SD295"\ntensile_mpa = 280', 12, "steel.tensile_mpa", "under the yield"),
        ("[traffic]", "[impact]\namplitude_percent = 0.3\n[traffic]", 20, "impact.amplitude_percent", "write 30"),
        ("= 400", "= 400\naxles = [\n{ load_kn = -5, per_day = 1 }]", 22, "traffic.axles[1].load_kn", "not plausible"),
        ("[slab]", "format = 2\nnovelty = 1\n[slab]", 3, "format", "newer slabcheck"),
    ],
)
def test_a_fault_has_its_file_line_key_and_mend(old, new, line, key, mend):
    (error,) = one("design", write("deck.toml", retyped(old, new))).errors
    assert (error.file, error.line, error.key) == ("deck.toml", line, key)
    assert mend in error.message


def test_all_faults_come_at_once():
    done = cli("design", write("deck.toml", retyped("210", "21", "= 30", "= 300", "D16@110", "D17@110")))
    assert (done.exit_code, done.stdout) == (2, "")
    assert [line.split(": ")[1] for line in done.stderr.splitlines()] == ["deck.toml:5", "deck.toml:8", "deck.toml:14"]


@pytest.mark.parametrize(
    ("content", "why"),
    [
        (b"", "is needed"),
        (b"name = '\x81'\n\xff\xfe\x81", "Save it as UTF-8"),
        (b"\x89PNG\r\n" + b"x" * 50 + b"\0", "not a text file"),
        (b"a = " + b"[" * 5000, "Nested deeper"),
        (b"a." * 5000 + b"a = 1", "Nested deeper"),
        (b"#" * (limits.TOML_BYTES + 1), "over the limit"),
        (b"[case]\nname = 'x'", "double brackets"),
        (b"slab = 3", "This is a table"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read(content, why):
    done = cli("punching", write("deck.toml", content))
    assert done.exit_code == 2
    assert why in done.stderr


def test_a_case_merges_tables_and_replaces_lists_and_alternatives():
    axle = {"load_kn": 100, "per_day": 5}
    base = {"rebar.main.depth_mm": 172, "rebar.distribution.depth_mm": 156, "impact.step_mm": 30}
    case = {
        "slab": {"thickness_cm": 22},
        "rebar.main.area_mm2": 2000,
        "impact.amplitude_percent": 25,
        "traffic.axles": [axle],
    }
    whole = {"slab.thickness_mm": 220, "rebar.main.bars": None, "impact.step_mm": None} | case | {"slab": None}
    merged = values("fatigue", deck(base | {"traffic.axles": [axle, axle], "case": [case]}))
    assert merged == values("fatigue", deck(base | whole))


def test_a_bad_case_does_not_stop_the_others():
    path = write("deck.toml", f"{DECK_TOML}[[case]]\nslab.span_m = 20\n[[case]]\nslab.span_m = 1.9\n")
    bad, good = slabcheck.run("design", slabcheck.load(path)).results
    assert (bad.errors[0].line, good.status, good.case) == (22, "ok", "橋A #2")


@pytest.mark.parametrize(
    ("added", "why"),
    [
        ('note = "' + '\\"' * 100_000, "Close the quotes"),
        ('note = """two\nlines', "Close the quotes"),
        ("note = " + "„" * 100_000, "not valid TOML"),
        ("あ" * 100_000, "not valid TOML"),
        ("note = 0x" + "f" * 5000, "digits or more"),
        ("note = " + "9" * 5000, "digits or more"),
        ('columns.版厚 = "slab.thickness_cm"', "header in quotes"),
        ('columns.No.1 = "name"', '"header" = "key"'),
    ],
    ids=lambda text: text[:12],
)
def test_a_line_that_cannot_be_read_is_named(added, why):
    (error,) = one("design", write("deck.toml", retyped("\n[slab]", f"{added}\n[slab]"))).errors
    assert (error.line, why in error.message) == (2, True)


def test_a_full_width_comment_may_hold_anything():
    assert_as_clean(f"＃ {'1.' * 40} {'[' * 40}\n{DECK_TOML}")


@pytest.mark.parametrize("line", ["k{} = 1", "[t{}]", "[[case]]\nk{} = 1"])
def test_a_flood_of_unknown_keys_is_cut_short(line):
    errors = one("design", write("deck.toml", DECK_TOML + "\n".join(map(line.format, range(5000))))).errors
    assert [error.message.split(".")[0] for error in errors].count("Unknown key") == len(errors) - 1 == 100
    assert any("the rest are not listed" in error.message for error in errors)


def test_too_many_sizes_of_bar():
    sizes = {f"steel.sizes.φ{diameter}.yield_mpa": 300 for diameter in range(2, 103)}
    (error,) = one("design", deck(sizes)).errors
    assert "over 100 sizes" in error.message
