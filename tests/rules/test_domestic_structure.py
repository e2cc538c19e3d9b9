"""Everyday ships can finish a structure review, and no requirement drops as a ship grows."""

import shutil

import pytest

import checker
from checker.resources import SHIPS
from tests.support import find_check, find_value, write

FILES = {
    "tug": SHIPS / "tug.yaml",
    "barge": SHIPS / "deck-barge.yaml",
    "boat": SHIPS / "passenger-boat.yaml",
    "ferry": SHIPS / "ro-ro-ferry.yaml",
}


def review(path, *subjects):
    rules = checker.load_rules(subjects=subjects or ("structure",))
    return checker.check(checker.load_ship(path, rules), rules)


def changed(folder, ship, old, new):
    text = FILES[ship].read_text(encoding="utf-8")
    assert old in text
    shutil.copytree(SHIPS, folder, dirs_exist_ok=True)  # for her hull
    return write(folder / "ship.yaml", text.replace(old, new))


def unmet(result):
    return {c.id for c in result.checks if c.verdict not in ("pass", "not_applicable")}


@pytest.mark.parametrize("ship", ["tug", "barge", "ferry", "boat"])
def test_honest_scantlings_finish_the_review(ship):
    result = review(FILES[ship])
    assert (result.verdict, unmet(result)) == ("pass", set())


@pytest.mark.parametrize(
    ("ship", "old", "new", "held_by"),
    [
        ("boat", "speed: 16\nmaximum_speed: 18", "speed: 30", "planing"),
        ("boat", "monohull", "catamaran", "cross-deck"),
        ("boat", "bending_strength: 160", "", "assumed-bending_strength"),
        ("ferry", " axle_load: 10,", "", "vehicle-deck"),
        ("ferry", "overflow_height: 3.96,", "", "tank-boundary"),
        ("barge", " cargo_load: 70,", "", "deck-cargo-stated"),
        ("tug", "test_force: 500,", "", "towing-test-force"),
    ],
)
def test_what_is_decisive_and_unjudged_holds_it_open(tmp_path, ship, old, new, held_by):
    result = review(changed(tmp_path, ship, old, new))
    assert result.verdict == "incomplete"
    assert held_by in unmet(result)


def test_the_tug_passes_on_her_anchors_and_rudders():
    assert review(SHIPS / "tug.yaml", "anchoring", "rudder").verdict == "pass"


ANCHORS = """anchors:
  - {count: 2, mass: 480, chain_length: 137.5, chain_diameter: 19, chain_grade: grade_2}
"""


def test_with_no_anchors_listed_the_review_says_what_is_required(tmp_path):
    # 381^(2/3) + 2 x 5.4 x 8.2 + 6.2 = 147.3, in the row from 130 to 150.
    result = review(changed(tmp_path, "tug", ANCHORS, ""), "anchoring")
    assert result.verdict == "incomplete"
    assert find_value(result, "anchor_mass") == 420
    assert find_value(result, "chain_length") == 275
    assert find_check(result, "anchor-count").verdict == "incomplete"


PARTS = {
    "bki-steel": "keel bottom_shell bilge side_shell sheer_strake deck inner_bottom centre_girder "
    "side_girder floor frame tween_deck_frame web_frame bottom_longitudinal side_longitudinal "
    "deck_longitudinal deck_beam deck_girder bulkhead bulkhead_stiffener deckhouse_wall "
    "deckhouse_stiffener",
    "bki-frp": "keel bottom_shell side_shell deck centre_girder side_girder floor frame "
    "side_longitudinal bottom_longitudinal deck_beam bulkhead",
}
# From 90 m, BKI sizes the shell by a formula that counts the hull girder's stress and asks less.
THE_RULES_OWN = {
    (90, f"{plate}-thickness") for plate in ("keel", "bottom", "bilge", "side", "sheer-strake")
}


def requirements(folder, rules, rule_set, length, depth):
    """Of a ship in which nothing but the length changes, with each member aft and amidships."""
    members = "".join(
        f"\n- {{name: {part} {region}, part: {part}, region: {region}, z: {depth / 2}, "
        "spacing: 0.6, span: 2.4, width: 1500, height: 1000, cargo_load: 20, tank_pressure: 30}"
        for part in PARTS[rule_set].split()
        for region in ("aft", "midship")
    )
    ship = write(
        folder / "ship.yaml",
        f"format: 1\nname: Trial\ntype: cargo\nrule_length: {length}\nbreadth: 12\n"
        f"depth: {depth}\ndraught: {0.7 * depth:.2f}\nblock_coefficient: 0.7\nspeed: 1\n"
        f"engine_position: aft\ndeck_modulus: 9\nbottom_modulus: 9\nmembers:{members}",
    )
    checks = checker.check(checker.load_ship(ship, rules), rules).checks
    return {
        (c.id, c.item): c.limits.low
        for c in checks
        if c.rule_set == rule_set and c.level == "mandatory" and c.limits.low is not None
    }


# The lengths at which a formula changes; in the shallow hull, 12 H is one.
@pytest.mark.parametrize(
    ("rule_set", "depth", "lengths"),
    [
        ("bki-steel", 3, (36, 50)),
        ("bki-steel", 12, (50, 90, 100, 150, 200, 300)),
        ("bki-frp", 2, (10, 24)),
    ],
)
def test_no_requirement_drops_in_a_step_as_a_ship_grows(tmp_path, rule_set, depth, lengths):
    rules = checker.load_rules(rule_set)
    drops = set()
    for length in lengths:
        before = requirements(tmp_path, rules, rule_set, length - 0.01, depth)
        after = requirements(tmp_path, rules, rule_set, length + 0.01, depth)
        assert len(before) > len(PARTS[rule_set].split())
        both = before.keys() & after.keys()
        drops |= {(length, key[0]) for key in both if after[key] < 0.999 * before[key]}
    assert drops <= THE_RULES_OWN
