import pytest

from checker import InputError, load_rules
from tests.support import find_check, reviewed, write

OLD = """format: 1
id: yard
edition: "2010"
version: 1.0.0
title: Yard
source: The tests
in_force: {by: keel_laid, from: 2010-01-01, until: 2019-12-31}
applies: loa < 24
sections:
  - id: hull
    title: Hull
    checks:
      - {id: beam, clause: "1.10", title: Beam, actual: breadth, at_least: 3}
      - {id: old, title: Dropped later, require: true}
"""
NEW = """format: 1
id: yard
edition: "2020"
version: 1.0.0
extends: yard@2010
in_force: {by: keel_laid, from: 2020-01-01}
changes:
  checks:
    beam: {more_than: 4}
remove: {checks: [old]}
sections:
  - id: hull
    checks: [{id: new, title: Added, require: true}]
"""
OVERRIDE = """format: 1
id: imo-a749
edition: "1998"
version: 1.0.1
extends: imo-a749@1998
changes: {checks: {gm: {at_least: 0.2}}}
"""


@pytest.fixture
def own_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "rules"))
    write(tmp_path / "rules/old.yaml", OLD)
    write(tmp_path / "rules/new.yaml", NEW)
    return tmp_path / "rules"


def review(folder, fields, *names):
    ship = write(folder.parent / "ship.yaml", f"format: 1\nname: S\nbreadth: 4\n{fields}")
    return reviewed(ship, *names)


def yard(result):
    return next((one for one in result.rule_sets if one.id == "yard"), None)


def test_an_edition_states_only_what_differs(own_folder):
    result = review(own_folder, "loa: 10", "yard@2020")
    checks = [(c.id, c.clause, c.verdict) for c in result.checks if c.rule_set == "yard"]
    assert checks == [("beam", "1.10", "fail"), ("new", "", "pass")]
    assert [name for name, _ in yard(result).files] == ["new.yaml", "old.yaml"]


@pytest.mark.parametrize(("day", "edition"), [("2019-12-31", "2010"), ("2020-01-01", "2020")])
def test_the_ships_date_chooses_the_edition(own_folder, day, edition):
    assert yard(review(own_folder, f"loa: 10\nkeel_laid: {day}")).edition == edition


@pytest.mark.parametrize(
    ("fields", "reason"),
    [("loa: 24", "outside its scope"), ("loa: 10\nkeel_laid: 2009-12-31", "in force only from")],
)
def test_a_set_left_out_is_listed_with_the_reason_and_runs_if_named(own_folder, fields, reason):
    (left_out,) = (one for one in review(own_folder, fields).left_out if one.id == "yard")
    assert reason in str(left_out.reason)
    assert reason in " ".join(map(str, yard(review(own_folder, fields, "yard")).why))


def test_a_scope_that_cannot_be_told_is_incomplete(own_folder):
    check = find_check(review(own_folder, ""), "scope", rule_set="yard")
    assert (check.verdict, [m.name for m in check.missing]) == ("incomplete", ["keel_laid", "loa"])


def test_a_named_set_with_no_date_takes_its_newest_as_an_assumption(own_folder):
    result = review(own_folder, "rules: [yard]")
    assert yard(result).edition == "2020"
    assert ("yard edition", "2020") in [(one.name, one.value) for one in result.assumptions]


def test_rules_replace_the_ships_own_list(own_folder):
    assert yard(review(own_folder, "rules: [yard]", "itc-1969")) is None


def test_a_change_to_something_that_the_base_lacks_is_refused(own_folder):
    write(own_folder / "new.yaml", NEW.replace("beam:", "baem:"))
    with pytest.raises(InputError, match="Did you mean 'beam'"):
        load_rules()


def test_two_files_of_one_name_are_refused(own_folder):
    write(own_folder / "copy.yaml", OLD)
    with pytest.raises(InputError, match="'yard@2010' is also defined"):
        load_rules()


def test_a_local_change_replaces_the_shipped_set_and_says_so(own_folder):
    write(own_folder / "a749.yaml", OVERRIDE)
    result = reviewed("ambulance-catamaran.yaml", "imo-a749", "imo-is-2008")
    assert find_check(result, "gm", "Full load", "imo-a749").verdict == "fail"
    assert find_check(result, "gm", "Full load", "imo-is-2008").verdict == "pass"
    assert [one.changed_locally for one in result.rule_sets[:2]] == [True, False]
