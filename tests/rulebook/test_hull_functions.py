"""The hull's figures in a review, from the ship file to the result."""

import math

import pytest

from checker.hull import stability
from tests.hull.shapes import box, box_gz, prism_gz, stl_text
from tests.hull.ships import GM, LOAD, barge_file
from tests.support import HEADER, find_check, find_value, reviewed, write

OF_LOAD = "hull, 1230, 1.025, 20, 0, 3.5"
VENT = "openings: [{name: Vent, x: 20, y: 4, z: 5}]\n"
FLOODS_AT = math.degrees(math.atan(2 / 4))


def value_of(folder, formula, unit, more="", **ship):
    values = f"values: {{answer: {{formula: '{formula}', unit: '{unit}'}}}}"
    checks = "checks: [{id: c, title: C, require: answer == answer}]"
    rules = write(folder / "r.yaml", f"{HEADER}sections: [{{title: S, {values}, {checks}}}]")
    return find_value(reviewed(barge_file(folder, more, **ship), rules), "answer")


def review(folder, condition, more=""):
    ship = barge_file(folder, f"{more}conditions: [{{name: Full, {condition}}}]")
    return reviewed(ship, "imo-a749")


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        (f"hull_km({OF_LOAD})", "m", GM + 3.5),
        (f"hull_kb({OF_LOAD})", "m", 1.5),
        (f"hull_draught({OF_LOAD}, 0)", "m", 3),
        (f"hull_waterline_length({OF_LOAD})", "m", 40),
        (f"hull_waterline_breadth({OF_LOAD})", "m", 10),
        (f"hull_block_coefficient({OF_LOAD})", "", 1),
        (f"hull_deck_edge_angle({OF_LOAD})", "deg", math.degrees(math.atan(3 / 5))),
        (f"hull_flooding_angle({OF_LOAD}, openings)", "deg", FLOODS_AT),
        (f"value_at(hull_gz({OF_LOAD}, 0.2), 30)", "m", box_gz(10, 6, 3, 3.7, 30)),
        (f"first_angle(hull_gz({OF_LOAD}, 0))", "deg", 0),
        (f"last_angle(hull_gz({OF_LOAD}, 0))", "deg", 180),
        (f"load_km(load_on({OF_LOAD}))", "m", GM + 3.5),
        (f"load_flooding_angle(load_on({OF_LOAD}), openings)", "deg", FLOODS_AT),
        (f"value_at(load_gz(load_on({OF_LOAD}), 0.2), 30)", "m", box_gz(10, 6, 3, 3.7, 30)),
        ("hull_volume(hull, 2, 0.5, lpp)", "m3", 800),
        ("hull_lcb(hull, 1230, 1.025)", "m", 20),
    ],
)
def test_each_function(tmp_path, formula, unit, expected):
    assert value_of(tmp_path, formula, unit, VENT) == pytest.approx(expected, abs=1e-4)


def test_a_listed_deck_edge_is_used(tmp_path):
    edge = "deck_edge: [{x: 20, y: 4, z: 5}]"
    angle = value_of(tmp_path, f"hull_deck_edge_angle({OF_LOAD})", "deg", edge)
    assert angle == pytest.approx(FLOODS_AT, abs=1e-4)


def test_an_asymmetric_hull_has_its_own_levers_to_windward(tmp_path):
    write(tmp_path / "float.stl", stl_text(box(40, 1, 1, at=(0, 8, 4))))
    parts = "[{file: hull.csv}, {file: float.stl}]"
    lever = value_of(tmp_path, f"value_at(hull_gz({OF_LOAD}, 0), -20)", "m", hull=parts)
    assert lever == pytest.approx(prism_gz([(-5, 5, 0, 6), (7.5, 8.5, 4, 5)], 30, 3.5, -20))


def test_the_hull_governs_and_each_claim_is_compared(tmp_path):
    claims = "gm: 1.0, flooding_angle: 45, gz: {heel: [0, 20, 40, 60], lever: [0, 0.6, 1.2, 1.0]}"
    result = review(tmp_path, f"{LOAD}, free_surface_moment: 123, {claims}", VENT)

    gm = find_check(result, "gm", "Full")
    assert (gm.actual, gm.basis) == (pytest.approx(GM - 0.1), "computed")
    # Wall-sided, with the area cut at the flooding angle.
    cos, bm = math.cos(math.radians(FLOODS_AT)), 10**2 / 36
    area = (GM - 0.1) * (1 - cos) + bm / 2 * (1 / cos + cos - 2)
    assert find_check(result, "area-0-40", "Full").actual == pytest.approx(area, abs=1e-6)
    assert {found.name for found in result.discrepancies} == {"gm", "flooding_angle", "gz"}

    plots = [p for one in result.rule_sets for section in one.sections for p in section.plots]
    assert plots[0].submitted.y == (0, 0.6, 1.2, 1.0)
    assert len(result.body_plan) == 21


def test_a_flattering_curve_cannot_pass_an_unstable_ship(tmp_path):
    claims = "gm: 1.0, gz: {heel: [0, 15, 30, 45, 60], lever: [0, 0.3, 0.6, 0.8, 0.7]}"
    result = review(tmp_path, f"displacement: 1230, lcg: 20, kg: 4.4, {claims}")
    assert result.verdict == find_check(result, "area-0-30", "Full").verdict == "fail"


@pytest.mark.parametrize(("stated", "differs"), [(1250, False), (1260, True)])
def test_displacement_is_held_against_the_stated_draught(tmp_path, stated, differs):
    result = review(tmp_path, f"displacement: {stated}, draught: 3, lcg: 20, kg: 3.5")
    assert [found.computed for found in result.discrepancies] == [pytest.approx(1230)] * differs


def test_a_load_that_cannot_float_is_an_error_whatever_is_claimed(tmp_path):
    result = review(tmp_path, "displacement: 3000, lcg: 20, kg: 3.5, gm: 1.0")
    gm = find_check(result, "gm", "Full")
    assert gm.verdict == "error"
    assert "cannot float 3000 t" in str(gm.reasons[0])
    assert not result.notes  # the check has told it


def test_a_draught_above_the_deck_is_named(tmp_path):
    (reason,) = find_check(review(tmp_path, "draught: 7, kg: 3.5"), "gm", "Full").reasons
    assert "At a draught of 7 m the water does not cut the hull" in str(reason)


def test_the_worse_side_is_named(tmp_path):
    (note,) = review(tmp_path, f"{LOAD}, tcg: 0.1").notes
    assert "to port" in str(note)


def test_each_load_is_solved_once_however_many_there_are(tmp_path, monkeypatch):
    solved, heeling = [], stability.Heeling
    monkeypatch.setattr(stability, "Heeling", lambda *given: solved.append(1) or heeling(*given))
    monkeypatch.setattr("checker.ship.hull._LOADS_KEPT", 2)
    loads = ", ".join(f"{{displacement: {1200 + n}, lcg: 20, kg: 3.5}}" for n in range(5))
    reviewed(barge_file(tmp_path, f"{VENT}conditions: [{loads}]"), "imo-a749")
    assert len(solved) == 5
