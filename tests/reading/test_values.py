"""Numbers and bars as people type them."""

import math

import pytest
from pytest import approx

from slabcheck.model.faults import BadValue
from slabcheck.reading.values.bars import parse_bars
from slabcheck.reading.values.typed import parse_number


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        (" 210 ", 210),
        ("２１０．５", 210.5),
        ("−1.5", -1.5),
        ("ー３", -3),
        ("＋2", 2),
        (".5", 0.5),
        ("2.1e2", 210),
        ("1,655", 1655),
        ("１，６５５．５", 1655.5),
        ("1 655", 1655),
        ("1_655", 1655),
        ("1.655,5", 1655.5),
        ("2,5", 2.5),
        ("0,125", 0.125),
        ("210mm", 210),
        ("21 ㎝", 210),
        ('="210"', 210),
        ("'210", 210),
    ],
)
def test_a_number(typed, number):
    assert parse_number(typed, "mm") == number


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "-",
        "nan",
        "inf",
        "1e999",
        "2.1.0",
        "12,34,5",
        "2 10",
        "10²",
        "①",
        "200-210",
        "210 kN",
        "約210",
        True,
        math.nan,
    ],
)
def test_no_number(typed):
    with pytest.raises(BadValue, match="is not a number"):
        parse_number(typed, "mm")


@pytest.mark.parametrize(("typed", "point", "comma"), [("1,655", 1655, 1.655), ("1.655", 1.655, 1655)])
def test_an_ambiguous_number_is_never_guessed(typed, point, comma):
    assert (parse_number(typed, mark="."), parse_number(typed, mark=",")) == (point, comma)
    with pytest.raises(BadValue, match="ambiguous"):
        parse_number(typed, mark=None)


@pytest.mark.parametrize(
    ("typed", "area"),
    [
        *((typed, 198.6 * 8) for typed in ("D16@125", "D16ctc125", "d16 @125mm", "Ｄ１６＠１２５", "D16@12.5cm")),
        ("φ16@100", 640 * math.pi),
        ("D13D16@125", (126.7 + 198.6) * 4),
    ],
)
def test_spaced_bars(typed, area):
    bars = parse_bars(typed, "spaced")
    assert 1000 * bars.bar_area / bars.spacing == approx(area)
    assert parse_bars(str(bars), "spaced") == bars


@pytest.mark.parametrize("typed", ["6-D16", "６－Ｄ１６", "D16-6本"])
def test_counted_bars(typed):
    assert str(parse_bars(typed, "counted")) == "6-D16"


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("D17@125", "no JIS bar"),
        ("D16@0", "cannot be 0 mm apart"),
        ("D16", "like: D16@125"),
        ("6-D16", "like: D16@125"),
    ],
)
def test_no_bars(typed, why):
    with pytest.raises(BadValue, match=why):
        parse_bars(typed, "spaced")
