"""The everyday domestic ships can finish a full review, and fail when they ought to."""

import shutil

import pytest

import checker
from checker.resources import SHIPS
from tests.support import find_check, reviewed, run, write

LEFT_TO_THE_REVIEWER = {
    "tug": {"sprinklers"},
    "deck-barge": {"freeboard", "sheer"},
    "passenger-boat": {"freeboard", "sheer"},
}


def decided(path, name):
    return checker.check(checker.load_ship(path), decisions=SHIPS / f"{name}.decisions.yaml")


def changed(folder, name, old, new):
    text = (SHIPS / f"{name}.yaml").read_text(encoding="utf-8")
    assert old in text
    shutil.copy(SHIPS / f"{name}-hull.csv", folder)
    return write(folder / "ship.yaml", text.replace(old, new))


@pytest.mark.parametrize(("name", "unread"), LEFT_TO_THE_REVIEWER.items())
def test_only_an_unread_text_holds_her_and_the_reviewer_closes_that(name, unread):
    result = reviewed(f"{name}.yaml")
    counted = (check for check in result.checks if check.level != "advisory")
    assert {c.id for c in counted if c.verdict not in ("pass", "not_applicable")} == unread
    assert (result.review, result.verdict) == ("full", "incomplete")
    assert decided(SHIPS / f"{name}.yaml", name).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "old", "new", "fails"),
    [
        ("tug", "capacity: 10, transferable", "capacity: 4, transferable", "liferafts"),
        ("tug", "bollard_pull: 196", "bollard_pull: 300", "towing-test-force"),
        ("deck-barge", "vcg: 8.0", "vcg: 16.0", "pontoon-area"),
        ("passenger-boat", "count: 30,", "count: 27,", "lifejackets"),
        ("passenger-boat", "maximum_speed: 18", "maximum_speed: 26", "speed"),
    ],
)
def test_her_decisions_do_not_pass_a_worse_ship(tmp_path, name, old, new, fails):
    result = decided(changed(tmp_path, name, old, new), name)
    assert result.verdict == "fail"
    assert fails in {check.id for check in result.checks if check.verdict == "fail"}


def test_a_submission_cannot_state_the_reviewers_freeboard(tmp_path):
    ship = changed(tmp_path, "deck-barge", "crew: 0", "crew: 0\nreviewers_required_freeboard: 10")
    assert run("check", ship).exit_code == 2


def test_trim_comes_from_the_hull_whatever_the_designer_states(tmp_path):
    # A box 40 x 10 m at 2 m: BML = 40^2 / (12 x 2), so 1.5 m of lever trims her 40 x 1.5 / 66.67 m.
    write(tmp_path / "box.csv", "x,0,4\n0,5,5\n40,5,5\n")
    ship = write(
        tmp_path / "ship.yaml",
        "format: 1\nname: Box\nlpp: 40\nhull: box.csv\n"
        "conditions: [{name: A, displacement: 820, lcg: 18.5, kg: 1, trim: 0.1}]\n",
    )
    trim = find_check(reviewed(ship, "ncvs-freeboard"), "trim", "A", "ncvs-freeboard")
    assert (trim.verdict, trim.actual) == ("fail", pytest.approx(0.9, abs=0.001))


def test_a_folder_of_ships_may_hold_their_decisions_files(tmp_path):
    for name in ("tug.yaml", "tug-hull.csv", "tug.decisions.yaml"):
        shutil.copy(SHIPS / name, tmp_path)
    assert run("check", tmp_path).exit_code == 3  # they are neither refused nor taken up
