import json

import pytest

import checker
from checker.resources import SHIPS
from tests.support import HEADER, run, write

COMPLETE = (SHIPS / "complete-ship.yaml").read_text(encoding="utf-8")
WARSHIP = "format: 1\nname: S\ntype: warship\nloa: 20\n"  # which no shipped set of equipment binds
LENGTH = "sections: [{title: T, checks: [{id: length, title: L, actual: loa, at_least: 15}]}]\n"


def checked(folder, ship, *options):
    done = run("check", write(folder / "ship.yaml", ship), "--json", "-", *options)
    data = json.loads(done.stdout)
    return data | {"exit": done.exit_code, "of": {one["id"]: one for one in data["subjects"]}}


def test_the_complete_ship_passes_in_full(tmp_path):
    data = checked(tmp_path, COMPLETE)
    statuses = [data["of"][name]["status"] for name in ("fire", "damage_stability", "rudder")]
    assert (data["review"], data["exit"]) == ("full", 0)
    assert statuses == ["pass", "not_needed", "not_reviewed"]


@pytest.mark.parametrize(
    ("options", "review", "structure"),
    [
        ((), "partial", "not_reviewed"),
        (("--also", "bki-steel"), "partial", "pass"),
        (("--subject", "tonnage"), "subjects", "not_reviewed"),
        (("--subject", "structure"), "subjects", "pass"),
        (("--subject", "all"), "full", "pass"),
    ],
)
def test_a_subject_sets_the_ships_own_list_aside(tmp_path, options, review, structure):
    data = checked(tmp_path, COMPLETE + "rules: [itc-1969]\n", *options)
    assert (data["review"], data["of"]["structure"]["status"]) == (review, structure)


@pytest.mark.parametrize(("name", "is_raised"), [("itc-1969", False), ("imo-is-2008", True)])
def test_a_partial_review_has_open_points_on_its_own_subjects_only(tmp_path, name, is_raised):
    points = checked(tmp_path, WARSHIP, "--rules", name)["open_points"]
    assert ("intact_stability" in {one["subject"] for one in points}) is is_raised


def test_adding_a_set_drops_no_other(tmp_path):
    plain, added = (checked(tmp_path, COMPLETE, *o) for o in ((), ("--also", "design-proportions")))
    before, after = ({one["id"] for one in data["rule_sets"]} for data in (plain, added))
    assert (added["review"], after) == ("full", before | {"design-proportions"})


@pytest.mark.parametrize(
    ("header", "status", "exit_status"),
    [
        ("covers: [fire]", "pass", 0),
        ("", "not_covered", 3),
        ("adds_to: [fire]", "not_covered", 3),
        ("covers: [fire]\napplies: loa > 50", "not_covered", 3),
        ("covers: [fire]\napplies: breadth > 5", "not_covered", 3),
        ("covers: [fire]\nlevel: advisory", "not_covered", 3),
        ("covers: [lifesaving, fire]", "not_covered", 3),
        ("covers: [fire]\nnot_covered: [{text: Foam, when: loa > 15}]", "incomplete", 3),
    ],
)
def test_what_closes_a_subject(tmp_path, header, status, exit_status):
    rules = write(tmp_path / "own.yaml", f"{HEADER}{header}\n{LENGTH}")
    data = checked(tmp_path, WARSHIP, "--subject", "fire", "--also", rules)
    assert (data["of"]["fire"]["status"], data["exit"]) == (status, exit_status)


@pytest.mark.parametrize("header", ["adds_to: [fire]", "covers: [fire]\napplies: loa > 50"])
def test_a_set_that_cannot_close_a_subject_can_fail_it(tmp_path, header):
    rules = write(tmp_path / "own.yaml", f"{HEADER}{header}\n{LENGTH}")
    data = checked(tmp_path, WARSHIP.replace("20", "10"), "--subject", "fire", "--also", rules)
    assert (data["of"]["fire"]["status"], data["exit"]) == ("fail", 1)


@pytest.mark.parametrize(
    ("ship", "subject", "needed"),
    [
        ("type: passenger, voyage: domestic, load_line_length: 23.9", "damage_stability", False),
        ("type: passenger, voyage: domestic, load_line_length: 24", "damage_stability", True),
        ("type: passenger, voyage: international, loa: 15", "damage_stability", True),
        ("type: workboat, voyage: domestic, lpp: 30, passengers: 13", "damage_stability", True),
        ("type: workboat, voyage: domestic, lpp: 30, passengers: 12", "damage_stability", False),
        ("type: cargo, voyage: international, load_line_length: 80", "damage_stability", True),
        ("type: cargo, voyage: international, load_line_length: 79.9", "damage_stability", False),
        ("type: cargo, voyage: international, loa: 85", "damage_stability", True),
        ("type: cargo, voyage: domestic, load_line_length: 120", "damage_stability", False),
        ("type: tanker, voyage: domestic, gross_tonnage: 150", "damage_stability", True),
        ("type: tanker, voyage: domestic, gross_tonnage: 149", "damage_stability", False),
        ("type: pontoon, crew: 0", "lifesaving", False),
        ("type: pontoon, crew: 0, passengers: 1", "lifesaving", True),
        ("type: pontoon, crew: 2", "fire", True),
        ("type: pontoon", "fire", True),
        ("type: tug, crew: 0", "fire", True),
        ("type: yacht", "freeboard", False),
        ("type: warship", "tonnage", False),
    ],
)
def test_which_ships_need_a_subject(tmp_path, ship, subject, needed):
    data = checked(tmp_path, f"{{format: 1, name: S, {ship}}}", "--rules", "submission")
    assert data["of"][subject]["needed"] is needed


def test_a_review_of_a_subject_that_is_not_needed_is_no_pass(tmp_path):
    assert checked(tmp_path, COMPLETE, "--subject", "damage_stability")["exit"] == 3


FRP = "format: 1\nid: bki-frp\nedition: '2021'\ntitle: T\nsource: S\n"
COPIED = "sections: [{title: T, checks: [{id: speed-stated, title: G, require: loa > 0}]}]"


@pytest.mark.parametrize(
    ("text", "status", "open_points"),
    [
        ("version: '0'\nextends: bki-frp@2021", "incomplete", []),
        (f"version: '99'\ncovers: [structure]\n{COPIED}", "pass", []),
        (f"version: '0.9'\ncovers: [structure]\n{COPIED}", "incomplete", ["bki-frp/older-copy"]),
        (f"version: '99'\n{COPIED}", "incomplete", ["bki-frp/older-copy"]),
        (f"version: '1'\n{LENGTH}", "not_covered", []),
    ],
)
def test_a_local_set_with_a_shipped_id(tmp_path, text, status, open_points):
    rules = write(tmp_path / "own.yaml", FRP + text)
    data = checked(tmp_path, WARSHIP + "material: frp", "--subject", "structure", "--also", rules)
    assert data["of"]["structure"]["status"] == status
    assert [p["id"] for p in data["open_points"] if "copy" in p["id"]] == open_points


def test_assumptions_are_asked_for_or_listed(tmp_path):
    text = """covers: [fire]
inputs:
  sill: {type: number, default: 9, favours_ship: open_point}
  recess: {type: boolean, default: false, favours_ship: relied_on, assumption: No recess}
sections: [{title: T, checks: [{id: a, title: A, require: sill > 1 and not recess}]}]
"""
    options = ("--subject", "fire", "--also", write(tmp_path / "own.yaml", HEADER + text))
    data = checked(tmp_path, WARSHIP, *options)
    assert (data["exit"], [one["id"] for one in data["open_points"]]) == (3, ["trial/assumed-sill"])
    data = checked(tmp_path, WARSHIP + "sill: 2", *options, "--html", tmp_path / "report.html")
    assert (data["exit"], [one["name"] for one in data["relied_on"]]) == (0, ["recess"])
    first_page = (tmp_path / "report.html").read_text(encoding="utf-8").partition("<main>")[0]
    assert "No recess." in first_page


@pytest.mark.parametrize(
    ("names", "options", "told"),
    [
        ((), {"subjects": ["fier"]}, "Did you mean 'fire'"),
        (("itc-1969",), {"subjects": ["fire"]}, "add the rule sets with --also"),
    ],
)
def test_a_choice_that_cannot_be_followed_is_refused(names, options, told):
    with pytest.raises(checker.InputError, match=told):
        checker.load_rules(*names, **options)


def test_a_misspelt_subject_in_a_rule_file_is_refused(tmp_path):
    with pytest.raises(checker.InputError, match="Did you mean 'fire'"):
        checker.load_rules(write(tmp_path / "own.yaml", f"{HEADER}covers: [fier]\n{LENGTH}"))
