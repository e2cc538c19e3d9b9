"""Damage stability through a whole review. The regulations' figures are tried by their examples."""

import random
import re
import shutil
from itertools import pairwise

import pytest

import checker
from checker.resources import SHIPS
from checker.writers.html import report
from tests.support import find_check, reviewed, run, write

FERRY, DECISIONS = SHIPS / "ro-ro-ferry.yaml", SHIPS / "ro-ro-ferry.decisions.yaml"
BARGE = """format: 1
name: Barge
type: supply
lpp: 60
load_line_length: 60
breadth: 12
depth: 4
draught: 2.4
hull: box.csv
openings: []
weathertight_openings: []
conditions: [{name: A, displacement: 1771.2, lcg: 30, kg: 4, free_surface_moment: 0}]
"""


def barge(folder, more):
    write(folder / "box.csv", "x,0,4\n0,6,6\n60,6,6\n")
    return write(folder / "ship.yaml", BARGE + more)


def holds(bulkheads):
    rows = (
        f"- {{name: H{aft}, x_aft: {aft}, x_fore: {fore}}}\n" for aft, fore in pairwise(bulkheads)
    )
    return "compartments:\n" + "".join(rows)


def values(result, name):
    sections = (section for one in result.rule_sets for section in one.sections)
    return [step.value for section in sections for step in section.values if step.name == name]


def test_the_ferry_waits_only_for_the_reviewers_choice_and_then_passes():
    result = reviewed(FERRY)
    counted = (check for check in result.checks if check.level != "advisory")
    assert {c.id for c in counted if c.verdict not in ("pass", "not_applicable")} == {"chosen"}
    assert (result.review, result.verdict) == ("full", "incomplete")
    decided = checker.check(checker.load_ship(FERRY), decisions=DECISIONS)
    assert decided.verdict == "pass"
    assert "solas-damage-90" in {one.id for one in decided.rule_sets}


def test_the_ferry_fails_with_a_bulkhead_taken_out(tmp_path):
    text = FERRY.read_text(encoding="utf-8")
    text = text.replace("  - {name: Store, kind: stores, x_aft: 30, x_fore: 37}\n", "")
    shutil.copy(SHIPS / "ro-ro-ferry-hull.csv", tmp_path)
    ship = write(tmp_path / "ship.yaml", text.replace("x_fore: 30, z_", "x_fore: 37, z_"))
    result = reviewed(ship, "solas-damage-90")
    failed = {check.id for check in result.checks if check.verdict == "fail"}
    assert result.verdict == "fail"
    assert {"permissible-length", "margin-line"} <= failed


def test_a_submission_cannot_choose_its_standard(tmp_path):
    assert run("check", barge(tmp_path, "damage_standard: other\n")).exit_code == 2


@pytest.mark.parametrize("seed", range(3))
def test_the_probabilities_sum_to_one_for_any_subdivision(tmp_path, seed):
    chance = random.Random(seed)
    aft, fore = sorted(chance.sample(range(1, 60), 2))
    wing, deck = round(chance.uniform(-5.5, 2), 2), round(chance.uniform(2.5, 3.9), 2)
    ship = barge(
        tmp_path,
        f"compartments:\n- {{name: Aft, x_fore: {aft}}}\n"
        f"- {{name: Wing, x_aft: {aft}, x_fore: {fore}, y_port: {wing}, z_top: {deck}}}\n"
        "subdivision_draughts: [{kind: deepest, least_gm: 2}]\n",
    )
    assert values(reviewed(ship, "solas-damage-2020"), "total_chance") == [pytest.approx(1)]


def test_the_designers_curves_are_declared_and_leave_the_cases_open(tmp_path):
    case = (
        "damage_cases:\n- name: Hold\n  results:\n  - {name: A, flooding_angle: none, "
        "least_freeboard: 1, openings_dry: true, gz: {heel: [0, 20, 40], lever: [0, 0.2, 0.4]}}\n"
    )
    ship = write(tmp_path / "ship.yaml", BARGE.replace("hull: box.csv\n", "") + case)
    result = reviewed(ship, "osv-damage")
    lever = find_check(result, "lever", "A: Hold")
    assert (lever.verdict, lever.basis) == ("pass", "declared")
    assert "declared-cases" in {check.id for check in result.open_points}


def test_a_wet_opening_fails_a_ship_that_is_all_but_upright(tmp_path):
    opening = "weathertight_openings: [{x: 30, y: 0, z: 1}]"
    text = BARGE.replace("weathertight_openings: []", opening).replace("kg:", "tcg: 0.00002, kg:")
    ship = write(barge(tmp_path, ""), text + holds([0, 24, 36, 60]))
    assert find_check(reviewed(ship, "osv-damage"), "openings", "A: H24").verdict == "fail"


def test_solve_counts_damage(tmp_path):
    ship = barge(tmp_path, holds([0, 4, 12, 24, 36, 48, 56, 60]))
    said = run("solve", ship, "--vary", "kg", "--rules", "osv-damage", "--json", "-").stdout
    # Her intact KM is 6.2 m. With the middle hold flooded it is 5.53 m.
    (limit,) = re.findall(r'"highest":\s*{\s*"value":\s*([\d.]+)', said)
    assert 2 < float(limit) < 5.53


def test_the_report_puts_the_worst_first_and_draws_only_what_governs(tmp_path):
    result = reviewed(barge(tmp_path, holds([0, 5, 11, 17, 23, 29, 35, 60])), "osv-damage")
    section = next(one for one in result.rule_sets[0].sections if one.pairs)
    assert section.ranking.order[0] == "A: H35"
    assert {drawing.item for drawing in section.drawings} == set(section.ranking.governing)
    assert len(section.ranking.governing) < len(section.pairs)
    page = report(result)
    assert "The ship sinks" in page
    assert "Waterline at rest" in page
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


def test_a_deck_edge_of_one_station_does_not_hide_the_ends(tmp_path):
    more = "compartments: [{name: Bow, x_aft: 55, permeability: 1}]\n"
    ship = barge(tmp_path, more + "deck_edge: [{x: 30, y: 6, z: 3.9}]\n")
    # She draws 3.486 m forward.
    margin = find_check(reviewed(ship, "solas-damage-90"), "margin-line", "A: Bow")
    assert margin.actual == pytest.approx(3.9 - 3.486, abs=1e-3)


@pytest.mark.parametrize("tcg", [-0.01, 0, 0.01])
def test_a_slight_list_does_not_hide_an_opening_on_the_other_side(tmp_path, tcg):
    text = BARGE.replace("\nopenings: []", "\nopenings: [{x: 30, y: 6, z: 3.6}]")
    text = text.replace("kg:", f"tcg: {tcg}, kg:") + holds([0, 24, 36, 60])
    result = reviewed(write(barge(tmp_path, ""), text), "osv-damage")
    # It is 0.637 m above the water and 6 m out, which is 6.06 deg. The list is 0.01 / 1.5315 rad.
    expected = 6.06 - (0.374 if tcg else 0)
    assert find_check(result, "range", "A: H24").actual == pytest.approx(expected, abs=0.01)


def test_a_declared_index_is_an_open_point_and_one_from_the_hull_is_not(tmp_path):
    def open_points(text):
        result = reviewed(write(barge(tmp_path, ""), text), "solas-damage-2020")
        return {check.id for check in result.open_points}

    tonnage = "spaces: [{name: Hull, volume: 2880}]\n"
    assert "declared-index" in open_points(BARGE.replace("hull: box.csv\n", tonnage))
    assert "declared-index" not in open_points(BARGE + holds([0, 30, 60]))


def test_accepting_a_declared_index_does_not_accept_a_later_one(tmp_path):
    row = "subdivision_draughts: [{kind: deepest, least_gm: 2, declared: {partial_index: 0.7}}]\n"
    text = BARGE.replace("hull: box.csv\n", row + "rules: [solas-damage-2020]\n")
    ship, record = write(tmp_path / "ship.yaml", text), tmp_path / "ship.decisions.yaml"
    options = "--reason", "Recomputed", "--by", "Reviewer A", "--decisions", record
    assert (
        run("decide", ship, "solas-damage-2020/declared-index", "accept", *options).exit_code == 0
    )

    def decision():
        result = checker.check(checker.load_ship(ship), decisions=record)
        return find_check(result, "declared-index").decision

    assert decision()
    write(ship, text.replace("0.7}", "0.9}"))
    assert not decision()
