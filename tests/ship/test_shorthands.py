"""Members and bulkheads as drawings give them."""

import pytest

import checker
from checker.problems import InputError
from tests.support import HEADER, find_check, find_value, reviewed, write


def ship_with(folder, text):
    return write(folder / "ship.yaml", "format: 1\nname: Trial\nrule_length: 50\n" + text)


def member(folder, fields):
    ship = checker.load_ship(ship_with(folder, f"members: [{{name: A, {fields}}}]"))
    return {k: v for k, v in ship.record.rows("members")[0].fields.items() if k != "name"}


ANGLE = {"profile": "angle", "height": 100, "flange_width": 75, "thickness": 7}


@pytest.mark.parametrize(
    ("written", "fields"),
    [
        ("L 100x75x7", ANGLE),
        ("l100 × 75 × 7", ANGLE),
        ("L.100X75X7", ANGLE),
        ("L 100x75x7x9", ANGLE | {"flange_thickness": 9}),
        ("FB 100x7,5", {"profile": "flat_bar", "height": 100, "thickness": 7.5}),
        ("F.B. 100*8", {"profile": "flat_bar", "height": 100, "thickness": 8}),
        ("HP 160x8", {"profile": "bulb_flat", "height": 160, "thickness": 8}),
        ("Ø114.3x6", {"profile": "tube", "diameter": 114.3, "thickness": 6}),
        ("L", {"profile": "angle"}),
    ],
)
def test_a_profile_states_its_dimensions(tmp_path, written, fields):
    assert member(tmp_path, f"profile: '{written}'") == fields


def test_the_web_of_a_built_tee_excludes_its_flange(tmp_path):
    # Three equal rectangles make an I: (100 * 120^3 - 90 * 100^3) / 12 / 60 mm3.
    frame = "part: frame, profile: T 100x10 + 100x10, plate_thickness: 10, plate_width: 100"
    ship = ship_with(tmp_path, f"members: [{{name: A, spacing: 0.5, {frame}}}]")
    assert find_value(reviewed(ship, "bki-steel"), "modulus", "A") == pytest.approx(115)


def test_a_dimension_may_be_repeated_but_not_contradicted(tmp_path):
    assert member(tmp_path, "thickness: 7.0, profile: L 100x75x7") == ANGLE
    with pytest.raises(InputError, match="'thickness' is 7 by 'L 100x75x7'"):
        member(tmp_path, "thickness: 8, profile: L 100x75x7")


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ("profile: L 75x7", "L HEIGHT x FLANGE_WIDTH x THICKNESS"),
        ("profile: FB 100x800", "'thickness' cannot be 800 mm"),
        ("x: Fr-25", "Fr. FRAME_NUMBER"),
        ("x: Fr. 10-20", "cannot be read as 'x'"),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_fix(tmp_path, fields, told):
    with pytest.raises(InputError) as refusal:
        member(tmp_path, fields)
    assert any(told in f"{one.message} {one.fix}" for one in refusal.value.problems)


ZONES = "frame_zones: [{from_frame: -4, to_frame: 10, spacing: 0.5}]"


@pytest.mark.parametrize(
    ("frames", "place", "x"),
    [
        ("", "Fr. 25", 15),
        ("", "Gd 25,5", 15.3),
        ("", "Fr. -2", -1.2),
        ("frame_zero: 1", "frame 25", 16),
        (ZONES, "Fr. 25", 10 * 0.5 + 15 * 0.6),
        (ZONES, "Fr. -6", -4 * 0.5 - 2 * 0.6),
    ],
)
def test_a_frame_gives_the_position(tmp_path, frames, place, x):
    item = f"{{name: A, x: '{place}'}}"
    text = f"frame_spacing: 600 mm\n{frames}\nmembers: [{item}]\nbulkheads: [{item}]"
    result = reviewed(ship_with(tmp_path, text), "bki-steel")
    assert find_value(result, "x_L", "A") == pytest.approx(x / 50)
    assert find_value(result, "at_L", "A") == pytest.approx(x / 50)


def test_a_frame_with_no_spacing_says_what_is_lacking(tmp_path):
    ship = ship_with(tmp_path, "bulkheads: [{name: A, kind: collision, x: Fr. 78}]")
    check = find_check(reviewed(ship, "bki-steel"), "collision-bulkhead-position", "A")
    assert check.verdict == "incomplete"
    assert "no standard frame spacing" in str(check.reasons[0])


def test_a_table_may_use_them(tmp_path):
    write(
        tmp_path / "members.csv",
        "Name;Part;x (m);Profile;Thickness (mm)\nA;frame;Fr. 25;FB 100x8;\nB;deck;Fr. 30;;7,5\n",
    )
    ship = checker.load_ship(ship_with(tmp_path, "members: members.csv"))
    rows = [row.fields for row in ship.record.rows("members")]
    assert [(row["frame_number"], row["thickness"]) for row in rows] == [(25, 8), (30, 7.5)]


def rules_with(folder, shorthand):
    inputs = f"inputs: {{members: {{fields: {{profile: {{shorthands: [{shorthand}]}}}}}}}}\n"
    body = "sections: [{title: T, checks: [{id: a, title: A, require: true}]}]"
    return checker.load_rules(write(folder / "own.yaml", HEADER + inputs + body))


def test_an_office_adds_its_own_shorthand(tmp_path):
    rules = rules_with(tmp_path, "{written: 'Strip {thickness} by {height}', means: flat_bar}")
    ship = checker.load_ship(ship_with(tmp_path, "members: [{profile: Strip 8 by 90}]"), rules)
    assert ship.record.rows("members")[0].fields["height"] == 90


@pytest.mark.parametrize(
    ("shorthand", "told"),
    [
        ("{written: 'C {hieght}'}", "not a number field"),
        ("{written: 'C {height} x {height}'}", "cannot be read"),
        ("{written: 'C {height}', means: channel}", "not a choice"),
    ],
)
def test_a_faulty_shorthand_is_refused(tmp_path, shorthand, told):
    with pytest.raises(InputError, match=told):
        rules_with(tmp_path, shorthand)
