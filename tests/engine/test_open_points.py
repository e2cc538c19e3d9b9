import pytest

import checker
from tests.support import HEADER, find_check, run, tried, write

RULES = """
covers: [structure]
not_covered:
  - Welding
  - {text: Cross-deck of a catamaran, when: 'hull_form == "catamaran"'}
inputs:
  sill: {type: number, unit: m, default: 9, none_means: 9, favours_ship: open_point}
  recess: {type: boolean, default: false, favours_ship: relied_on}
  least_depth: {type: number, unit: m, given_by: reviewer}
sections:
  - title: Hull
    checks:
      - {id: sill, title: Sill, applies: not recess, actual: sill, at_least: 1}
      - {id: depth, title: Depth, if_missing: open_point, actual: depth, at_least: 2}
      - {id: crew, title: Crew, level: open_point, actual: crew, at_least: 1}
"""


def open_checks(result):
    return {
        check.id for check in result.checks if check.is_open_point and check.rule_set == "trial"
    }


@pytest.mark.parametrize(
    ("ship", "verdict", "expected"),
    [
        ("depth: 3\ncrew: 2", "pass", set()),
        ("crew: 0", "pass", {"depth", "crew"}),
        ("depth: 1", "fail", {"crew"}),
        ("depth: 3\ncrew: 2\nhull_form: catamaran", "pass", {"left-out-cross-deck-of-a"}),
    ],
)
def test_an_open_point_leaves_a_partial_verdict_alone(tmp_path, ship, verdict, expected):
    result = tried(tmp_path, RULES, f"sill: 2\n{ship}")
    assert (result.verdict, open_checks(result)) == (verdict, expected)


def test_none_is_an_answer_and_no_assumption(tmp_path):
    check = find_check(tried(tmp_path, RULES, "sill: none"), "sill")
    assert (check.actual, [one.name for one in check.assumptions]) == (9, ["recess"])


def test_a_submission_cannot_give_what_is_the_reviewers(tmp_path):
    with pytest.raises(checker.InputError, match="'least_depth' is for the reviewer to give"):
        tried(tmp_path, RULES, "least_depth: 1")


@pytest.mark.parametrize(("listed", "status"), [("sill, depth", 0), ("sill", 1)])
def test_an_example_lists_all_its_open_points(tmp_path, listed, status):
    example = f"""
examples:
  - {{name: Bare, ship: {{crew: 1, least_depth: 1}}, open_points: [{listed}], relied_on: [recess]}}
"""
    rules = write(tmp_path / "trial.yaml", HEADER + RULES + example)
    assert run("rules", "test", rules).exit_code == status
