"""Sections over two lists, and over rows that a formula gives."""

import pytest

from checker import InputError, load_rules
from tests.support import HEADER, find_check, find_value, tried, write

INPUTS = """
inputs:
  cranes: {type: list, fields: {reach: {type: number}}}
  lifts: {type: list, fields: {weight: {type: number}, reach: {type: number}}}
sections:
  - {title: Lifts, for_each: lifts, values: {doubled: {formula: 2 * item.weight}}}
"""
MOMENTS = """
  - title: Moments
    for_each: [cranes, lifts]
    values: {moment: {formula: item.reach * doubled}}
    checks: [{id: moment, title: Moment, actual: moment, at_most: 100}]
"""
TOTALS = """
  - title: Totals
    for_each: cranes
    values: {total: {formula: "sum_of(paired(lifts), row.moment + row.weight)"}}
"""
CRANES = "cranes: [{name: Aft, reach: 2}, {name: Fore, reach: 10}]"
LIFTS = "lifts: [{name: Boat, weight: 3, reach: 99}, {name: Car, weight: 7, reach: 99}]"


def review(folder, sections, *lists):
    return tried(folder, INPUTS + sections, "\n".join(lists))


def moments(result):
    return {c.item: (c.actual, c.verdict) for c in result.checks if c.id == "moment"}


def test_each_pair_is_judged_and_the_first_list_is_read_first(tmp_path):
    result = review(tmp_path, MOMENTS + TOTALS, CRANES, LIFTS)
    assert moments(result) == {
        "Aft: Boat": (12, "pass"),
        "Aft: Car": (28, "pass"),
        "Fore: Boat": (60, "pass"),
        "Fore: Car": (140, "fail"),
    }
    assert find_value(result, "total", "Fore") == 60 + 140 + 3 + 7
    assert not result.uncovered


@pytest.mark.parametrize(("given", "lacking"), [(CRANES, "lifts"), (LIFTS, "cranes")])
def test_either_list_is_asked_for(tmp_path, given, lacking):
    check = find_check(review(tmp_path, MOMENTS, given), "moment")
    assert (check.verdict, [one.name for one in check.missing]) == ("incomplete", [lacking])


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        ("row.weight < 5", {"Aft: Boat": (12, "pass"), "Fore: Boat": (60, "pass")}),
        ("row.weight < 1", {None: (None, "not_applicable")}),
        ("row.weight < lpp / breadth", {None: (None, "incomplete")}),
        ("1 / (row.weight - 3) > 0", {None: (None, "error")}),
    ],
)
def test_rows_may_come_from_a_formula(tmp_path, test, expected):
    section = f"{MOMENTS}    from: rows(lifts, {test})"
    assert moments(review(tmp_path, section, CRANES, LIFTS)) == expected


@pytest.mark.parametrize(
    ("section", "words"),
    [
        (f"{MOMENTS}    from: cranes", "not rows of 'lifts'"),
        ("  - {title: T, from: cranes}", "Add 'for_each'"),
        ("  - {title: T, for_each: [cranes, lifs]}", "'lifs' is not a list"),
        ("  - {title: T, values: {n: {formula: count_of(paired(lifts))}}}", "no item to pair"),
    ],
)
def test_what_cannot_be_paired_is_refused(tmp_path, section, words):
    with pytest.raises(InputError, match=words):
        load_rules(write(tmp_path / "rules.yaml", HEADER + INPUTS + section))
