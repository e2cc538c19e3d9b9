"""The BKI scantling rules, on published submissions and on an invented midship section."""

import pytest

from checker.resources import SHIPS
from checker.writers.wording.language import Language
from tests.support import find_check, find_value, reviewed, run, write


@pytest.fixture(scope="module")
def ambulance():
    return reviewed("ambulance-catamaran.yaml", "bki-frp")


@pytest.fixture(scope="module")
def cargo_ship():
    return reviewed("general-cargo.yaml")


@pytest.fixture(scope="module")
def midship():
    return reviewed("steel-midship.yaml")


def with_verdict(result, rule_set, verdict):
    return {
        (check.id, check.item)
        for check in result.checks
        if (check.rule_set, check.verdict) == (rule_set, verdict)
    }


@pytest.mark.parametrize(
    ("check_id", "member", "required", "verdict"),
    [
        ("keel-thickness", "Keel", 14.2, "pass"),
        ("side-thickness", "Side shell amidships", 9.30, "pass"),
        ("side-thickness", "Side shell aft", 7.91, "pass"),
        ("bottom-thickness", "Bottom amidships", 9.80, "pass"),
        ("bottom-thickness", "Bottom aft", 8.33, "pass"),
        ("deck-thickness", "Deck amidships", 8.26, "pass"),
        ("deck-thickness", "Deck forward", 7.00, "pass"),
        ("girder-thickness", "Centre girder", 10.2, "pass"),
        ("girder-thickness", "Side girder", 7.4, "pass"),
        ("girder-flange-width", "Centre girder", 82, "incomplete"),
        ("floor-thickness", "Floor", 5.2, "pass"),
        ("inner-bottom-thickness", "Inner bottom", 6.30, "fail"),
        ("stiffener-modulus", "Bottom longitudinal", 10.69, "fail"),
        ("stiffener-modulus", "Side longitudinal", 6.125, "pass"),
    ],
)
def test_ambulance_boat_scantlings(ambulance, check_id, member, required, verdict):
    check = find_check(ambulance, check_id, member)
    assert check.limits.low == pytest.approx(required, abs=0.005)
    assert check.verdict == verdict


def test_ambulance_boat_fails_on_two_members_and_its_roving_is_queried(ambulance):
    assert ambulance.verdict == "fail"
    assert with_verdict(ambulance, "bki-frp", "fail") == {
        ("inner-bottom-thickness", "Inner bottom"),
        ("stiffener-modulus", "Bottom longitudinal"),
        ("glass-content", "WR 1000"),
    }
    roving = find_check(ambulance, "glass-content", "WR 1000")
    assert (roving.level, round(roving.actual)) == ("query", 30)


def test_a_thin_laminate_is_told_how_many_plies_would_do(ambulance):
    # 6.30 - 4.47 = 1.83 mm, and a mat is 1.06 mm thick.
    comment = find_check(ambulance, "inner-bottom-thickness", "Inner bottom").comment
    assert Language("en").say(comment) == "Plies to add: 2 of CSM 450."


def test_a_frame_without_its_height_is_incomplete(ambulance):
    assert find_check(ambulance, "stiffener-modulus", "Frame aft").verdict == "incomplete"


@pytest.mark.parametrize(
    ("part", "loads"),
    [
        ("Deck", [31.95, 29.05, 47.65]),
        ("Bottom", [125.93, 110.51, 143.13]),
        ("Side", [109.44, 88.88, 132.37]),
    ],
)
def test_cargo_ship_design_loads(cargo_ship, part, loads):
    members = [f"{part} {place}" for place in ("aft", "amidships", "forward")]
    computed = [find_value(cargo_ship, "design_load", member) for member in members]
    assert computed == pytest.approx(loads, abs=0.01)


def test_cargo_ship_is_incomplete_with_five_discrepancies(cargo_ship):
    assert cargo_ship.verdict == "incomplete"
    assert sorted(one.item for one in cargo_ship.discrepancies) == [
        "Deck aft",
        "Deck amidships",
        "Deck forward",
        "Side aft",
        "Side forward",
    ]


def test_the_invented_midship_section_passes(midship):
    assert midship.verdict == "pass"
    assert not midship.discrepancies


@pytest.mark.parametrize("rule_set", ["bki-frp", "bki-steel"])
@pytest.mark.parametrize(
    ("section", "modulus"),
    [
        # Three equal rectangles make an I: (100 * 120^3 - 90 * 100^3) / 12 / 60 mm3.
        ("profile: tee, height: 110, flange_width: 100, thickness: 10", 115.0),
        # Two webs make a box: (100 * 120^3 - 80 * 100^3) / 12 / 60 mm3.
        ("profile: top_hat, height: 110, flange_width: 100, thickness: 10", 128.889),
    ],
)
def test_both_sets_give_the_closed_form_section_modulus(tmp_path, rule_set, section, modulus):
    frame = f"name: A, part: frame, spacing: 0.5, plate_width: 100, plate_thickness: 10, {section}"
    ship = write(tmp_path / "ship.yaml", f"format: 1\nname: Trial\nmembers: [{{{frame}}}]\n")
    assert find_value(reviewed(ship, rule_set), "modulus", "A") == pytest.approx(modulus, abs=0.001)


@pytest.mark.parametrize(
    ("lang", "shown", "hidden"),
    [("en", "Bottom construction", "Konstruksi alas"), ("id", "Konstruksi alas", "Bottom constr")],
)
def test_a_clause_cited_by_subject_is_in_the_readers_language(tmp_path, lang, shown, hidden):
    report, data = tmp_path / "report.html", tmp_path / "result.json"
    ship = SHIPS / "ambulance-catamaran.yaml"
    told = run("check", ship, "--lang", lang, "--html", report, "--json", data).output
    for text in (" ".join(told.split()), report.read_text(encoding="utf-8")):
        assert shown in text
        assert hidden not in text
    assert '"Bottom construction"' in data.read_text(encoding="utf-8")
