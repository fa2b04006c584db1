"""What the tests share. Each test runs in an empty folder of its own."""

import csv
import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import tomli_w
from typer.testing import CliRunner

import slabcheck
from slabcheck.cli.app import build_app

ROOT = Path(__file__).parents[1]
SPECIMENS = sorted((ROOT / "specimens").glob("*.toml"))
SLABCHECK = [sys.executable, "-m", "slabcheck"]

DECK = {
    "slab.span_m": 2.0,
    "slab.thickness_mm": 210,
    "concrete.strength_mpa": 30,
    "steel.grade": "SD295",
    "rebar.main.bars": "D16@110",
    "rebar.distribution.bars": "D16@125",
    "traffic.trucks_per_day": 400,
}
"""Kida's slab with bars that pass. Its depths are 210 − 30 − 7.95 = 172.05 and 156.15 mm."""

DECK_TOML = """\
name = "橋A"

[slab]
span_m = 2.0
thickness_mm = 210

[concrete]
strength_mpa = 30

[steel]
grade = "SD295"

[rebar.main]
bars = "D16@110"

[rebar.distribution]
bars = "D16@125"

[traffic]
trucks_per_day = 400
"""

WHOLE_DECK = {
    "standard": "2017",
    "deck.girders": 4,
    "deck.spacing_m": 2.6,
    "deck.overhang_m": 1.2,
    "deck.flange_mm": 400,
    "deck.haunch_mm": 80,
    "deck.kerb_width_mm": 600,
    "deck.kerb_height_mm": 330,
    "deck.parapet_kn_m": 5.5,
    "deck.parapet_offset_mm": 125,
    "deck.collision_kn_m": 13,
    "deck.collision_height_m": 1.0,
    "slab.thickness_mm": 230,
    "slab.pavement_mm": 80,
    "concrete.strength_mpa": 24,
    "steel.grade": "SD345",
    "rebar.main.bars": "D19@150",
    "rebar.distribution.bars": "D16@125",
    "rebar.overhang.bars": "D22@150",
    "traffic.trucks_per_day": 1500,
}

PIER = {
    "pier.length_mm": 1000,
    "pier.shear_span_mm": 1900,
    "pier.axial_load_kn": 156,
    "pier.column.length_mm": 250,
    "pier.column.width_mm": 200,
    "pier.column.rows": [
        {"bars": "3-D16", "at_mm": 40},
        {"bars": "2-D10", "at_mm": 125},
        {"bars": "3-D16", "at_mm": 210},
    ],
    "pier.column.hoops": "D6@120",
    "pier.wall.thickness_mm": 100,
    "pier.wall.vertical": "5-D10",
    "pier.wall.horizontal": "D13@60",
    "concrete.strength_mpa": 35,
    "steel.grade": "SD345",
}


def specimen(name):
    return ROOT / "specimens" / f"{name}.toml"


def changed(base, changes):
    """None takes a key away."""
    return {key: value for key, value in (base | changes).items() if value is not None}


def deck(changes=None):
    return changed(DECK, changes or {})


def whole_deck(changes=None):
    return changed(WHOLE_DECK, changes or {})


def unlike_sides(changes=None):
    """A wall with a noise barrier on the left, and a footway on the right."""
    left = {"deck.collision_kn_m": None, "deck.collision_height_m": None, "deck.parapet_class": "SB"}
    left |= {"deck.noise_barrier_kn_m": 1.0, "deck.wind_height_m": 2.5}
    right = {"overhang_m": 1.7, "kerb_width_mm": 400, "footway_width_mm": 2500, "footway_depth_mm": 230}
    right |= {"parapet_kn_m": 0.6, "collision_kn_m": 0, "wind_height_m": 0}
    return changed(whole_deck(left | {f"deck.right.{name}": value for name, value in right.items()}), changes or {})


def pc_deck(changes=None):
    """Two girders, prestressed across the traffic."""
    slab = {"deck.girders": 2, "deck.spacing_m": 6.0, "deck.overhang_m": 2.5, "slab.thickness_mm": 320}
    slab |= {"concrete.strength_mpa": 40, "rebar.distribution.bars": "D22@100", "rebar.main.bars": "D13@125"}
    tendons = {"force_kn": 330, "area_mm2": 312.9, "tensile_mpa": 1830, "spacing_mm": 275, "depth_mm": 195}
    tendons |= {"support_depth_mm": 150}
    return changed(whole_deck(slab | {f"prestress.{name}": value for name, value in tendons.items()}), changes or {})


def pier(changes=None):
    return changed(PIER, changes or {})


def one(command, source, **options):
    (result,) = slabcheck.run(command, slabcheck.load(source), **options).results
    return result


def values(command, source):
    result = one(command, source)
    assert not result.errors
    return result.values


def by_case(command, name, **options):
    return {result.case: result for result in slabcheck.run(command, slabcheck.load(specimen(name), **options)).results}


def codes(result):
    return {warning.code for warning in result.warnings}


def failed(result):
    return {check.id for check in result.checks if not check.ok}


def _nested(flat):
    tree = {}
    for path, value in flat.items():
        *tables, key = path.split(".")
        table = tree
        for part in tables:
            table = table.setdefault(part, {})
        table[key] = [_nested(case) for case in value] if path == "case" else value
    return tree


def write(name, content, encoding="utf-8"):
    """Bytes, text, or dotted keys as TOML."""
    if isinstance(content, dict):
        content = tomli_w.dumps(_nested(content))
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def write_table(name, rows):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
    writer.writeheader()
    writer.writerows(rows)
    return write(name, text.getvalue())


def cli(*args):
    """In this process. An exception that would be a traceback fails the test."""
    words = [str(arg) for arg in args]
    return CliRunner().invoke(build_app("".join(words[:1])), words, catch_exceptions=False, prog_name="slabcheck")


def cli_json(*args):
    return json.loads(cli(*args, "--format", "json").stdout)


def ranked(*args):
    return {result["case"]: result for result in cli_json("rank", *args)["results"]}


def cli_rows(*args):
    return list(csv.DictReader(io.StringIO(cli(*args, "--format", "csv").stdout, newline="")))


def process(*args, **environment):
    return subprocess.run([*SLABCHECK, *map(str, args)], capture_output=True, env=os.environ | environment, check=False)


def copy_of_the_source():
    """The package, copied into this folder for a test to edit."""
    # The default function, copy2, needs a call that Wine lacks.
    skipped = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(ROOT / "src/slabcheck", Path("source/slabcheck"), ignore=skipped, copy_function=shutil.copy)


def run_the_copy(*args):
    """What the edited copy prints. An embedded Python ignores PYTHONPATH, so the path is set from within."""
    start = "import sys; sys.path.insert(0, 'source'); sys.stdout.reconfigure(encoding='utf-8'); import runpy; "
    command = [
        sys.executable,
        "-c",
        start + "runpy.run_module('slabcheck', run_name='__main__')",
        *args,
        "--lang",
        "en",
    ]
    return subprocess.run(command, capture_output=True, check=False).stdout.decode("utf-8")
