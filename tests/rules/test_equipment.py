"""The SOLAS sets: the published hospital ship, and arrangements tried against plain counting."""

import re

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from checker.resources import SHIPS
from tests.support import find_check, find_value, reviewed, write

SIDES = ("port", "starboard")
COASTER = {
    "type": "cargo",
    "voyage": "international",
    "load_line_length": 70,
    "breadth": 12,
    "depth": 6,
    "gross_tonnage": 1500,
    "crew": 12,
    "passengers": 0,
}
reusing_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


def review(folder, fields, *rule_names):
    text = yaml.safe_dump({"format": 1, "name": "Trial", **fields})
    return reviewed(write(folder / "ship.yaml", text), *rule_names)


@pytest.fixture(scope="module")
def hospital_ship():
    return reviewed("hospital-ship.yaml", "solas-lsa")


def test_the_hospital_ship_fails_on_rafts_and_lifejackets_alone(hospital_ship):
    failures = {
        check.id: (check.actual, check.limits.low)
        for check in hospital_ship.checks
        if (check.rule_set, check.verdict) == ("solas-lsa", "fail")
    }
    assert failures == {
        "rafts-each-side": (20, 37),
        "rafts-not-transferable": (20, 56),
        "rafts-one-lost": (0, 37),
        "lifejackets-adult": (35, 37),
        "lifejackets-spare": (35, 39),
        "lifejackets-child": (2, 3),
    }


def test_the_hospital_ships_failures_rest_on_the_text_not_on_the_rounding_of_gt(hospital_ship):
    failed = [c for c in hospital_ship.checks if (c.rule_set, c.verdict) == ("solas-lsa", "fail")]
    assert {check.evidence for check in failed} == {"text"}


def test_the_hospital_ship_has_enough_lifebuoys(hospital_ship):
    check = find_check(hospital_ship, "lifebuoys")
    assert (check.verdict, check.actual, check.limits.low) == ("pass", 12, 8)


@pytest.mark.parametrize(("check_id", "needed"), [("rescue-boats", 1), ("rocket-flares", 12)])
def test_what_the_hospital_ship_does_not_list_is_incomplete(hospital_ship, check_id, needed):
    check = find_check(hospital_ship, check_id)
    assert (check.verdict, check.actual, check.limits.low) == ("incomplete", None, needed)


@pytest.mark.parametrize("rule_set", ["solas-lsa", "solas-fire"])
@pytest.mark.parametrize(
    ("fields", "tonnage"),
    [
        # (0.2 + 0.02 log10 1000) x 1000 = 260
        ({"load_line_length": 24, "enclosed_volume": 1000}, 260),
        ({"load_line_length": 24, "enclosed_volume": 1000, "gross_tonnage": 261}, 261),
    ],
)
def test_the_certified_tonnage_is_taken_before_the_computed(tmp_path, rule_set, fields, tonnage):
    assert find_value(review(tmp_path, fields, rule_set), "GT") == tonnage


def test_solas_does_not_bind_a_domestic_ship_even_with_little_known_of_it(tmp_path):
    result = review(tmp_path, {"voyage": "domestic"})
    assert not [check for check in result.checks if check.rule_set.startswith("solas")]


@pytest.mark.parametrize(
    ("tonnage", "expected"),
    [
        (299, set()),
        (300, {"solas-radio"}),
        (499, {"solas-radio"}),
        (500, {"solas-lsa", "solas-fire"}),
    ],
)
def test_which_sets_bind_a_cargo_ship(tmp_path, tonnage, expected):
    result = review(tmp_path, COASTER | {"gross_tonnage": tonnage, "keel_laid": "2021-03-15"})
    assert {one.id for one in result.rule_sets if one.id.startswith("solas")} == expected


raft_rows = st.fixed_dictionaries(
    {
        "kind": st.just("liferaft"),
        "count": st.integers(0, 3),
        "capacity": st.sampled_from([6, 12, 20]),
        "side": st.sampled_from([*SIDES, "centre"]),
        "transferable": st.booleans(),
        "mass": st.sampled_from([90, 185]),
    }
)


@reusing_folder
@given(rows=st.lists(raft_rows, min_size=1, max_size=4))
def test_one_raft_lost_agrees_with_losing_each_in_turn(tmp_path, rows):
    rafts = [row for row in rows for _ in range(row["count"])]

    def usable(side, lost):
        return sum(
            raft["capacity"]
            for index, raft in enumerate(rafts)
            if index != lost
            and (raft["side"] == side or (raft["transferable"] and raft["mass"] < 185))
        )

    worst = min((usable(side, lost) for side in SIDES for lost in range(len(rafts))), default=0)
    lifesaving = [*rows, {"kind": "lifeboat", "count": 0}]
    result = review(tmp_path, {**COASTER, "lifesaving": lifesaving}, "solas-lsa")
    assert find_check(result, "rafts-one-lost").actual == worst


pump_rows = st.fixed_dictionaries(
    {
        "kind": st.just("fire_pump"),
        "count": st.integers(0, 2),
        "capacity": st.sampled_from([20, 30, 45, 60]),
        "independent": st.booleans(),
    }
)


@reusing_folder
@given(rows=st.lists(pump_rows, min_size=1, max_size=4), is_liner=st.booleans())
def test_pump_capacity_is_that_of_the_largest_independent_pumps(tmp_path, rows, is_liner):
    needed, size = (3, {"passengers": 300, "gross_tonnage": 4000}) if is_liner else (2, {})
    pumps = [row["capacity"] for row in rows if row["independent"] for _ in range(row["count"])]
    largest = sorted([*pumps, 0, 0, 0], reverse=True)[:needed]
    result = review(tmp_path, {**COASTER, **size, "fire_equipment": rows}, "solas-fire")
    assert find_check(result, "total-pump-capacity").actual == sum(largest)
    assert find_check(result, "each-pump-capacity").actual == largest[-1]


def test_the_lists_in_the_manual_can_be_checked(tmp_path):
    page = (SHIPS.parent / "docs" / "reference" / "equipment.md").read_text(encoding="utf-8")
    lists = yaml.safe_load("".join(re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)))
    result = review(tmp_path, COASTER | lists, "solas-lsa", "solas-fire")
    assert find_check(result, "rafts-each-side").actual == 0  # it lists the port side alone
    assert find_check(result, "fire-pumps").verdict == "pass"
    assert find_check(result, "lifebuoy-smoke-duration", "lifebuoy_smoke").verdict == "pass"


@pytest.mark.parametrize(
    ("change", "lifesaving", "fire"),
    [
        ({}, ["solas-lsa"], ["solas-fire"]),
        ({"voyage": "domestic"}, ["ncvs-lifesaving"], ["ncvs-fire"]),
        ({"gross_tonnage": 499}, ["ncvs-lifesaving", "solas-radio"], []),
        ({"keel_laid": "1998-06-30"}, [], []),
        ({"keel_laid": "2001-06-30"}, ["solas-lsa"], []),
    ],
)
def test_equipment_that_no_set_covers_is_never_a_pass(tmp_path, change, lifesaving, fire):
    result = review(tmp_path, COASTER | {"keel_laid": "2021-03-15"} | change)
    subjects = {one.id: one for one in result.subjects}
    for subject, sets in ((subjects["lifesaving"], lifesaving), (subjects["fire"], fire)):
        assert sorted(subject.rule_sets) == sets
        assert (subject.status == "not_covered") == (not sets)
