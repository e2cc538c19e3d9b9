import json
import math

import pytest

from checker.resources import SHIPS
from tests.hull.shapes import box_gz
from tests.hull.ships import GM, LOAD, barge_file
from tests.support import run

MONOHULL = {"volume": 9.75, "waterplane_area": 19.5, "kb": 0.25, "bmt": 1.3269, "bml": 7.4167}


def tables(ship, *options, status=0):
    done = run("hydro", ship, "--json", "-", *options)
    assert done.exit_code == status, done.output
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    ("boat", "expected"),
    [
        ("monohull", MONOHULL | {"tpc": 0.1999, "mtc": 0.0927}),
        ("catamaran", MONOHULL | {"bmt": 10.4567}),
        ("outrigger", {"volume": 9.958, "waterplane_area": 21.58, "bmt": 2.3573}),
    ],
)
def test_the_published_boats(boat, expected):
    (row,) = tables(SHIPS / f"boat-{boat}.yaml")["hydrostatics"]
    assert row["draught"] == 0.5
    assert {name: row[name] for name in expected} == pytest.approx(expected, abs=5e-5)


def test_a_condition(tmp_path):
    more = "openings: [{x: 20, y: -4, z: 5}]\n"
    more += f"conditions: [{{name: Full, {LOAD}, free_surface_moment: 123}}]"
    (found,) = tables(barge_file(tmp_path, more))["conditions"]
    assert (found["name"], found["heel"]) == ("Full", list(range(0, 91, 5)))
    assert (found["gm"], found["draught"]) == pytest.approx((GM - 0.1, 3))
    assert found["flooding_angle"] == pytest.approx(math.degrees(math.atan(0.5)), abs=1e-4)
    assert found["gz"] == pytest.approx([box_gz(10, 6, 3, 3.6, h) for h in found["heel"]], abs=1e-6)


def test_a_weight_list_is_summed_and_a_bare_condition_is_named(tmp_path):
    items = "[{mass: 1000, lcg: 20, vcg: 3.5}, {mass: 230, lcg: 20, vcg: 3.5}]"
    more = f"conditions: [{{name: Full, items: {items}}}, {{name: Bare, displacement: 900}}]"
    found = tables(barge_file(tmp_path, more))
    assert [(c["gm"], c["flooding_angle"]) for c in found["conditions"]] == [
        (pytest.approx(GM), None)
    ]
    assert found["notes"] == ["Bare: Left out, for want of this figure: KG, solid."]


def test_draughts_heels_and_cross_curves(tmp_path):
    options = "--draught 1:2:0.4 --draught 3 --heel 12.5 --heel 170:180:10 --cross-curves"
    found = tables(barge_file(tmp_path), *options.split())
    assert [row["volume"] for row in found["hydrostatics"]] == [400, 560, 720, 800, 1200]
    last = found["cross_curves"][-1]
    assert last["kn"] == pytest.approx([box_gz(10, 6, 3, 0, h) for h in (12.5, 170, 180)], abs=1e-6)


def test_trim_and_fresh_water(tmp_path):
    ship = barge_file(tmp_path, "draught: 2\nwater_density: 1.0")
    (row,) = tables(ship, "--trim", 1.2)["hydrostatics"]
    assert (row["displacement"], row["lcb"]) == pytest.approx((800, 20 - 40 * 1.2 / (12 * 2)))


def test_with_no_draught_the_hull_is_tabled_in_tenths(tmp_path):
    rows = tables(barge_file(tmp_path))["hydrostatics"]
    assert [row["draught"] for row in rows] == pytest.approx([0.6 * n for n in range(1, 10)])


def test_an_equilibrium_not_found_is_null_and_incomplete(tmp_path, monkeypatch):
    monkeypatch.setattr("checker.hull.equilibrium.MOST_TRIM", math.radians(2))
    ship = barge_file(tmp_path, "conditions: [{name: A, displacement: 1230, lcg: 18.7, kg: 3.5}]")
    found = tables(ship, status=3)
    levers = found["conditions"][0]["gz"]
    assert (levers[0], levers[-1]) == (0, None)
    assert "No equilibrium was found at" in " ".join(found["notes"])
    assert "not found" in run("hydro", ship).stdout


@pytest.mark.parametrize(
    ("lang", "line"), [("en", "GM, corrected m 0.778"), ("id", "GM terkoreksi m 0,778")]
)
def test_the_tables_as_text(tmp_path, lang, line):
    ship = barge_file(tmp_path, f"conditions: [{{name: Full, {LOAD}}}]")
    done = run("hydro", ship, "--lang", lang, "--cross-curves")
    assert line in [" ".join(printed.split()) for printed in done.stdout.splitlines()]
    assert done.stderr == ""


@pytest.mark.parametrize(
    ("more", "options", "words"),
    [
        ("", "--draught 7", "does not cut the hull"),
        ("", "--draught nan", "must lie between"),
        ("", "--trim inf", "give a figure"),
        ("", "--heel 10,20", "FROM:TO:STEP"),
        ("", "--heel 0:200:5", "between -180 and 180"),
        ("", "--heel 0:90:0", "must rise"),
        ("conditions: [{displacement: 3000, kg: 3}]", "", "ship.yaml:8: The hull cannot float"),
        ("conditions: [{displacement: 3000, kg: 3, lcg: 20}]", "", "The hull cannot float"),
    ],
)
def test_what_cannot_be_done_is_refused(tmp_path, more, options, words):
    done = run("hydro", barge_file(tmp_path, more), *options.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert words in done.stderr


def test_a_ship_with_no_hull_is_refused():
    done = run("hydro", SHIPS / "fishing-vessel.yaml")
    assert done.exit_code == 2
    assert "has no 'hull'" in done.stderr
