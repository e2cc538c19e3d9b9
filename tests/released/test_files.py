"""Files that the first release wrote or accepted. Never rewrite those under files/."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import checker
from tests.support import find_check, find_value, reviewed, run, write

FILES = Path(__file__).parent / "files"
SHIPS, OWN = FILES / "ships", FILES / "own-names"
COMPLETE, YARD = SHIPS / "complete-ship.yaml", OWN / "rules" / "yard.yaml"


def figures(result):
    return {(c.rule_set, c.id, c.item): (c.verdict, c.actual) for c in result.checks}


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("complete-ship.yaml", 0),
        ("complete-ship.xlsx", 0),
        ("steel-midship.json", 0),
        ("fishing-vessel.yaml", 0),
        ("hospital-ship.yaml", 1),
        ("hospital-ship-id.xlsx", 1),
        ("boat-monohull.yaml", 3),
    ],
)
def test_a_ship_keeps_its_exit_status(name, status):
    assert run("check", SHIPS / name).exit_code == status


def test_a_workbook_opens_whole():
    assert figures(reviewed(SHIPS / "complete-ship.xlsx")) == figures(reviewed(COMPLETE))


def test_a_program_still_runs():
    command = [sys.executable, FILES / "program.py", SHIPS / "fishing-vessel.yaml"]
    assert subprocess.check_output(command, text=True).splitlines() == [
        "Palabuhanratu 20 GT pass",
        "3.1.2.4 mandatory text pass declared",
        "1.572 m 1.422",  # the study's GM, and that less 0.15 m
        "1",
        "True",
        "True True",
        "1",
    ]


def test_a_whole_copy_still_meets_its_own_examples():
    assert run("rules", "test", FILES / "whole-copy").exit_code == 0


def test_a_whole_copy_still_judges_a_ship(monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(FILES / "whole-copy"))
    result = reviewed(SHIPS / "hospital-ship.yaml")
    assert find_check(result, "freeboard", rule_set="ncvs-freeboard").actual == pytest.approx(80)
    assert [one.id for one in result.rule_sets if one.changed_locally] == ["ncvs-freeboard"]


def test_overrides_change_a_check_a_value_and_a_section_by_name(monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(FILES / "overrides"))
    result, arrival = reviewed(COMPLETE), "Full load, arrival"
    assert find_check(result, "bottom-thickness", "Bottom").margin == pytest.approx(10 - 10.5)
    assert find_check(result, "gm", arrival, "imo-is-2008").limits.low == 9
    assert find_check(result, "yard-gm", arrival).verdict == "pass"
    assert find_value(result, "code_pressure", arrival) == 600
    assert "Towing" in [str(s.title) for one in result.rule_sets for s in one.sections]


def test_a_yards_own_fields_win_over_later_shipped_ones():
    result = reviewed(OWN / "ship.yaml", YARD)
    assert {k[1:]: v for k, v in figures(result).items() if k[0] == "yard"} == {
        ("compartments", None): ("pass", 5),
        ("anchors", None): ("fail", 2),
        ("trade", None): ("pass", None),
        ("budget", None): ("pass", 30 + 12),
        ("price", "Radar"): ("pass", 30),
        ("price", "Compass"): ("pass", 12),
        ("zone", "Departure"): ("pass", pytest.approx(60)),
    }
    assert str(find_check(result, "anchors").comment) == "She has only 2"
    assert "Yard number 7" in checker.render(result, "html")


def test_an_own_field_keeps_its_name_in_the_json(tmp_path):
    ship = write(tmp_path / "ship.yaml", "format: 1\nname: Bare\n")
    printed = json.loads(checker.render(reviewed(ship, YARD), "json"))
    missing = {c["id"]: c["missing"] for c in printed["checks"] if c["rule_set"] == "yard"}
    assert missing["compartments"] == ["compartments"]
    assert ("anchors", 1) in [(one["name"], one["value"]) for one in printed["assumptions"]]


def test_shipped_sets_see_an_own_field_as_not_given():
    result = reviewed(OWN / "ship.yaml", YARD, "ncvs-lifesaving")
    assert "sailing_area" in [one.name for one in find_check(result, "rocket-flares").missing]


def test_own_fields_stand_beside_an_override_of_a_set_that_reads_the_shipped_ones(tmp_path):
    header = 'format: 1\nid: ncvs-freeboard\nedition: "2009"\nversion: 1.0.0+local.1\n'
    change = "extends: ncvs-freeboard@2009\nchanges: {checks: {trim: {at_most: 1}}}\n"
    override = write(tmp_path / "override.yaml", header + change)
    result = reviewed(OWN / "ship.yaml", YARD, override)
    assert find_check(result, "trade").verdict == "pass"
    assert find_check(result, "trim", "Departure", "ncvs-freeboard").limits.high == 1


def test_an_own_set_wins_over_a_later_shipped_one_of_its_id_and_covers_nothing(monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(OWN / "rules"))
    named = reviewed(OWN / "ship.yaml", "ncvs-lifesaving")
    assert [c.id for c in named.checks if c.rule_set == "ncvs-lifesaving"] == ["crew"]
    subjects = json.loads(checker.render(reviewed(OWN / "ship.yaml"), "json"))["subjects"]
    assert [one["status"] for one in subjects if one["id"] == "lifesaving"] == ["not_covered"]


def test_own_sheets_of_notes_are_passed_over():
    ship = checker.load_ship(OWN / "notes.xlsx")
    assert set(ship.record.fields) == {"name", "type", "breadth"}
    assert list(map(str, ship.notes)) == [
        "These sheets were not read: Compartments; Anchors; Anchor."
    ]
