"""Damage in a review and in `hydro`, on a 60 x 12 x 4 m barge that floats at 2.4 m."""

import json
import random
from itertools import pairwise
from pathlib import Path

import pytest

from checker import InputError, load_ship, render
from tests.support import HEADER, find_check, find_value, reviewed, run, write

RULES = Path(__file__).with_name("damage_rules.yaml")
WING = {"y_port": -3.6}
INNER = {"y_starboard": -3.6}


def space(name, aft, fore, **more):
    return {"name": name, "x_aft": aft, "x_fore": fore, "permeability": 0.95, **more}


def zones(*ends):
    return [space(f"Z{n}", *both) for n, both in enumerate(pairwise(ends), 1)]


def barge(folder, compartments, kg=4.0, **more):
    ship = {
        "format": 1,
        "name": "Barge",
        "lpp": 60,
        "breadth": 12,
        "depth": 4,
        "draught": 2.4,
        "hull": [{"file": "x,0,4\n0,6,6\n60,6,6\n"}],
        "compartments": compartments,
        "conditions": [{"name": "Full", "displacement": 1771.2, "lcg": 30, "kg": kg}],
    }
    return write(folder / "ship.json", json.dumps(ship | more))


def test_a_rule_judges_each_case_that_its_extent_gives(tmp_path):
    wings = [space("Mid wing", 24, 36, **WING), space("Bow wing", 40, 60, **WING)]
    inner = [space("Mid", 24, 36, **INNER), space("Bow", 40, 60, **INNER), space("Z", 36, 40)]
    listed = [{"name": "D3", "flooded": ["Mid wing"]}]
    result = reviewed(barge(tmp_path, wings + inner, damage_cases=listed), RULES)

    assert find_check(result, "area", "Full: Mid wing").actual == pytest.approx(0.0749, abs=1e-4)
    assert find_value(result, "range", "Full: Mid wing") == pytest.approx(34.46, abs=0.01)
    assert find_value(result, "s", "Full: Bow wing") == pytest.approx(0.592, abs=1e-3)
    assert find_check(result, "margin-line", "Full: Bow wing").actual == pytest.approx(
        -0.4814 - 0.076, abs=1e-4
    )
    assert find_check(result, "listed", "Mid wing").verdict == "pass"
    assert find_check(result, "listed", "Bow wing").verdict == "fail"
    assert find_check(result, "length", "Full: 2").limits.high == pytest.approx(24.529, abs=1e-3)
    # The 24 m aft are in no compartment. They flood, and that is a failure, not an error.
    assert find_check(result, "assigned").verdict == "fail"
    assert find_check(result, "floats", "Full: Unassigned 1").verdict == "fail"
    assert "error" not in {check.verdict for check in result.checks}
    assert "open to the sea: Bow wing" in render(result, "html")


def test_loll(tmp_path):
    result = reviewed(barge(tmp_path, zones(0, 24, 36, 60), kg=5.55), RULES)
    assert find_value(result, "range", "Full: Z2") == pytest.approx(5.90, abs=0.02)
    assert find_value(result, "s", "Full: Z2") == pytest.approx(0.390, abs=2e-3)


def test_the_probabilities_of_six_zones_with_a_wing(tmp_path):
    spaces = zones(*range(0, 61, 10))
    spaces[2:4] = [
        space(f"{name}{x}", x, x + 10, **part)
        for x in (20, 30)
        for name, part in (("W", WING), ("I", INNER))
    ]
    result = reviewed(barge(tmp_path, spaces), RULES)
    expected = {
        "1 S, b 6": 0.134531,
        "2 S, b 6": 0.102395,
        "1-2 S, b 6": 0.062738,
        "2-3 P, b 6": 0.061204,
        "2-4 P, b 6": 0.003068,
        "3 S, b 2.4": 0.065986,
        "3-4 S, b 2.4": 0.033717,
    }
    found = {name: find_value(result, "p", f"{name}, H 4") for name in expected}
    assert found == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_the_probabilities_sum_to_one_for_any_subdivision(tmp_path, seed):
    chance, spaces = random.Random(seed), []
    for zone in zones(0, *sorted(chance.sample(range(1, 60), 3)), 60)[seed % 2 :]:
        y, z = chance.uniform(-5, 5), chance.uniform(1, 3.5)
        parts = [{"z_bottom": z}, {"z_top": z, "y_port": y}, {"z_top": z, "y_starboard": y}]
        spaces += (zone | part | {"name": f"{zone['name']}.{n}"} for n, part in enumerate(parts))
    curved = [{"file": "x,0,4\n0,4,5\n30,6,6\n60,5,6\n"}]
    result = reviewed(barge(tmp_path, spaces, kg=3, hull=curved), RULES)
    assert find_value(result, "total_weight", "Full") == pytest.approx(1, abs=1e-9)
    assert 0 < find_value(result, "index", "Full") < 1


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("damage_draught(D, 60)", 2.4 * 60 / 48.6),
        ("damage_draught(damage_stage(D, 0.5), 0)", 2.4 * (1 + 60 / 48.6) / 2),
        ("damage_displacement(D)", 1771.2),
        ('if(damage_side(D) == "both", 1, 0)', 1),
        ("highest(damage_waterline(D))", 2.4 * 60 / 48.6),
        ("damage_clearance(D, deck_line(hull, 0.1, 3.5))", 3.4 - 2.4 * 60 / 48.6),
        ("damage_clearance(D, deck_line(hull, 0, 9))", 4 - 2.4 * 60 / 48.6),
        ("damage_angle(D, deck_line(hull, 0))", 9.806),
        ("damage_angle(D, columns(rows(compartments, false), 0, 0, 0))", 180),
        ("max_of(damage_cases, row.x_fore - row.x_aft)", 12),
        ("count_of(cases_of(damage_cases, bottom_damages(S, 5, 2, 1, 0, 30)))", 3),
        ("sum_of(even_zones(0, 60, 3), row.x)", 90),
    ],
)
def test_each_function(tmp_path, formula, expected):
    values = {
        "S": "hull_spaces(hull, compartments)",
        "D": "flooded(load_on(hull, 1771.2, 1.025, 30, 0, 4), S, "
        "columns(first_of(damage_cases, row.flooded), row.name, row.permeability), 0)",
        "answer": formula,
    }
    values = {name: {"formula": text} for name, text in values.items()}
    checks = [{"id": "c", "title": "C", "require": "answer == answer"}]
    sections = json.dumps([{"title": "S", "values": values, "checks": checks}])
    ship = barge(tmp_path, zones(0, 24, 36, 60), damage_cases=[{"flooded": "Z2"}])
    result = reviewed(ship, write(tmp_path / "r.yaml", f"{HEADER}sections: {sections}"))
    assert find_value(result, "answer") == pytest.approx(expected, abs=2e-3)


@pytest.mark.parametrize("written", [["A, fore", "B+C"], "A, fore; B+C", "b+c\nA, fore\nB+C"])
def test_flooded_compartments_are_named_as_people_write_them(tmp_path, written):
    spaces = [space("A, fore", 0, 9), space("B+C", 9, 20)]
    ship = load_ship(barge(tmp_path, spaces, damage_cases=[{"flooded": written}]))
    (case,) = ship.record.rows("damage_cases")
    assert sorted(row.name for row in case.rows("flooded")) == ["A, fore", "B+C"]


def test_a_misspelt_compartment_is_refused(tmp_path):
    with pytest.raises(InputError, match="'Holt' is not among the 'compartments'"):
        load_ship(barge(tmp_path, [space("Hold", 0, 9)], damage_cases=[{"flooded": ["Holt"]}]))


def test_hydro_gives_each_condition_in_each_case(tmp_path):
    spaces = [space("Wing", 40, 60, y_starboard=3.6), {"name": "Aft", "x_fore": 40}]
    cases = [{"name": name, "flooded": [name]} for name in ("Wing", "Aft")]
    command = ["hydro", str(barge(tmp_path, spaces, damage_cases=cases)), "--heel", "0:20:10"]
    done = run(*command, "--json", "-")
    tables = json.loads(done.stdout)
    wing, aft = tables["damaged"]

    assert (done.exit_code, wing["condition"], wing["case"], wing["side"]) == (
        0,
        "Full",
        "Wing",
        "port",
    )
    at_rest = [wing[key] for key in ("heel_at_rest", "draught_aft", "draught_forward")]
    assert at_rest == pytest.approx([12.194, 2.1286, 3.1849], abs=1e-3)
    assert wing["gz"] == pytest.approx([-0.3578, -0.0697, 0.1559], abs=1e-4)
    assert (aft["outcome"], aft["heel_at_rest"], aft["gz"]) == ("sinks", None, [None] * 3)
    assert "the whole of each was flooded: Aft" in tables["notes"][0]
    assert "768 m3 of the hull, from 40 m to 60 m, is in no compartment" in tables["notes"][1]
    assert "Kapal tenggelam" in run(*command, "--lang", "id").stdout


def test_solve_gives_the_highest_kg_with_damage_counted(tmp_path):
    rules = f"""{HEADER}sections:
  - title: Damage
    for_each: [conditions, damage_cases]
    values:
      damage:
        formula: flooded(item.load, hull_spaces(hull, compartments),
                   columns(item.flooded, row.name, row.permeability), 0)
    checks: [{{id: gm, title: GM, actual: "slope_at(damage_gz(damage), 0)", at_least: 0.05}}]
"""
    ship = barge(tmp_path, zones(0, 24, 36, 60), damage_cases=[{"flooded": "Z2"}])
    done = run(
        "solve", ship, "--rules", write(tmp_path / "r.yaml", rules), "--vary", "kg", "--json", "-"
    )
    draught = 2.4 * 60 / 48.6
    km = draught / 2 + 12**2 / (12 * draught)
    assert json.loads(done.stdout)["solutions"][0]["highest"]["value"] == pytest.approx(
        km - 0.05, abs=1e-3
    )


@pytest.mark.parametrize("suffix", [".xlsx", ".yaml"])
def test_damage_cases_are_written_out_and_read_back(tmp_path, suffix):
    cases = [{"name": "Two", "flooded": ["Z1", "Z2"]}, {"name": "One", "flooded": "Z2"}]
    ship, copy = barge(tmp_path, zones(0, 24, 36), damage_cases=cases), tmp_path / f"copy{suffix}"
    assert run("init", copy, "--from", ship).exit_code == 0
    read = load_ship(copy).record.rows("damage_cases")
    assert [[row.name for row in case.rows("flooded")] for case in read] == [["Z1", "Z2"], ["Z2"]]
