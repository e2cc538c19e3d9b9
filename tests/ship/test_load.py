import hashlib
import json

import pytest

from checker.document.yaml_reader import parse_yaml
from checker.problems import InputError
from checker.ship.load import load_ship, ship_from_document

PLIES = "plies: [{name: CSM 450, thickness: 1.06}, {name: WR 800, thickness: 1.9}]\n"


@pytest.mark.parametrize(
    ("line", "name", "value"),
    [
        ("loa: 78 cm", "loa", 0.78),
        ("lpp:\u00a038.5", "lpp", 38.5),
        ("LBP: 38.5", "lpp", 38.5),
        ("Sarat: 2,2", "draught", 2.2),
        ("Length overall (ft): 100", "loa", 30.48),
        ("displacement: 15.875,02 ton", "displacement", 15875.02),
        ("displacement: 21.787", "displacement", 21.787),
        ("displacement: 21.787 t\nlpp: 12.5", "displacement", 21.787),
        ("draught: 1.200 m", "draught", 1.2),
        ("block_coefficient: 50%", "block_coefficient", 0.5),
        ("type: Kapal Penumpang", "type", "passenger"),
        ("type: RO-RO passenger", "type", "ro_ro_passenger"),
        ("imo_number: 0123456", "imo_number", "0123456"),
        ("steel_hatch_covers: Tidak", "steel_hatch_covers", False),
    ],
)
def test_a_field_under_any_of_its_names(read, line, name, value):
    assert read(line).record.fields[name] == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("bredth: 7", "Did you mean 'breadth'?"),
        ("conditions: [{floding_angle: 30}]", "Did you mean 'flooding_angle'?"),
        ("lpp: 38\nLBP: 39", "'lpp' is already given, at line 3"),
        ("breadth: -7", "'breadth' cannot be -7 m"),
        ("breadth: .nan", "is not a number"),
        ("breadth: 7 kg", "a unit of mass, not of length"),
        ("breadth: [7]", "takes one value"),
        ("crew: 2.5", "is a whole number"),
        ("type: tankr", "Did you mean 'tanker'?"),
        ("displacement: '12.000'", "could be 12 or 12000"),
        ("displacement: 12.000 t", "could be 12 or 12000"),
        ("displacement: 12.000\nbreadth: 7,2", "could be 12 or 12000"),
        ("displacement: 1,250\nbreadth: 7.2", "could be 1.25 or 1250"),
        ("declared: {gtt: 300}", "Did you mean 'gt'?"),
        ("conditions: [{declared: {area_0_30: 5 kg}}]", "m.rad"),
        ("conditions: {Departure: {gm: 1}}", "is a list"),
        ("conditions: [{gz: {heel: [0, 10], lever: [0]}}]", "2 figures for 'heel' and 1"),
        ("conditions: [{gz: {heel: [0], lever: [0]}}]", "from 2 to"),
        ("conditions: [{gz: {heel: [0, 10]}}]", "needs both"),
        ("conditions: [{gz: {heel: [0, 20, 10], lever: [0, 1, 2]}}]", "10 follows 20"),
        ("conditions: [{gz: ../gz.csv}]", "outside the folder"),
        ("conditions: [{gz: gz.xlsb}]", "Save it as .xlsx"),
        (PLIES + "members: [{layup: {CSM 45: 3}}]", "Did you mean 'CSM 450'?"),
        (PLIES + "members: [{layup: {CSM 450: 2.5}}]", "is a whole number"),
        (PLIES + "members:\n- layup: 'CSM 450: 2,5'", "is a whole number"),
    ],
)
def test_a_refusal_says_what_is_wrong(refused, text, message):
    assert message in refused(text)


def test_one_run_reports_every_problem_in_file_order(read):
    with pytest.raises(InputError) as caught:
        read("lao: 1\nbreadth: x\nconditions:\n  - gm: y\n  - kg: z\ncrew: -1")
    assert [problem.place.line for problem in caught.value.problems] == [3, 4, 6, 7, 8]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name: A", "'format' is missing"),
        ("format: 1", "has no name"),
        ("format: 2\nname: A", "Upgrade keelcheck"),
        ("- 1", "This is not a ship"),
    ],
)
def test_the_head_of_the_file(tmp_path, vocabulary, text, message):
    with pytest.raises(InputError, match=message):
        ship_from_document(parse_yaml(text, "ship.yaml"), vocabulary, tmp_path)


def test_a_fragment_needs_no_format_or_name(tmp_path, vocabulary):
    ship = ship_from_document(parse_yaml("loa: 12", "r.yaml"), vocabulary, tmp_path, fragment=True)
    assert ship.record.fields == {"loa": 12}


def test_a_blank_is_absent_and_an_empty_list_is_an_answer(read):
    fields = read("loa:\nlpp: null\nconditions:\n  - name:\n    gm:\nmembers: []").record.fields
    assert fields.keys() == {"name", "members"}
    assert fields["members"].items == ()


def test_json_indented_with_tabs(tmp_path, vocabulary):
    data = {"format": 1, "name": "Ka\U0001f6a2", "rules": ["imo-a749@1998"], "loa": "78 cm"}
    (tmp_path / "s.json").write_text(json.dumps(data, indent="\t"), encoding="utf-16")
    ship = load_ship(tmp_path / "s.json", vocabulary)
    assert (ship.name, ship.rules[0].name) == ("Ka\U0001f6a2", "imo-a749@1998")
    assert ship.record.fields["loa"] == 0.78


def test_every_item_has_a_name_of_its_own(read):
    ship = read("lifesaving: [{kind: sart}, {kind: sart}, {name: 'sart #2'}, {count: 1}]")
    names = [item.name for item in ship.record.fields["lifesaving"].items]
    assert names == ["sart", "sart #3", "sart #2", "Row 4"]


def test_a_list_knows_whose_it_is(read):
    condition = read("conditions: [{name: Full, items: []}]").record.fields["conditions"].items[0]
    origin = condition.fields["items"].origin
    assert (origin.name, origin.list, origin.item) == ("items", "conditions", "Full")


def test_declared_figures_keep_their_unit(read):
    ship = read("conditions: [{declared: {area_0_30: 5.3 m·deg, Roll period: 8}}]")
    declared = ship.record.fields["conditions"].items[0].declared
    assert {name: d[:2] for name, d in declared.items()} == {
        "area_0_30": (5.3, "m.deg"),
        "roll_period": (8, None),
    }


@pytest.mark.parametrize(
    "layup",
    [
        "{CSM 450: 3, WR 800: 2}",
        "'CSM 450: 3, WR 800: 2'",
        "3 x csm450 + 2 × WR 800",
        "CSM 450 x 2; WR 800 x 2; CSM 450 x 1",
    ],
)
def test_counts_link_to_a_list_that_comes_later(read, layup):
    member = read(f"members:\n  - layup: {layup}\n{PLIES}").record.fields["members"].items[0]
    rows = member.fields["layup"].items
    assert [(r.fields["count"], r.link.fields["thickness"]) for r in rows] == [(3, 1.06), (2, 1.9)]


def test_each_file_read_is_fingerprinted(read):
    table = b"heel,GZ\n0,0\n10,0.1\n"
    ship = read("conditions: [{gz: t.csv}, {gz: t.csv}]", table)
    assert [name for name, _ in ship.files] == ["ship.yaml", "t.csv"]
    assert ship.files[1][1] == hashlib.sha256(table).hexdigest()


@pytest.mark.parametrize(
    ("line", "message"),
    [("passengers: 1.000", "1 or 1000"), ("displacement: 1.250 ton", "1.25 or 1250")],
)
def test_a_point_that_may_part_thousands_is_asked_about(refused, line, message):
    assert f"could be {message}" in refused(line)


def test_a_name_with_its_symbol(read):
    fields = read("Sarat (T): 2.2\nLebar (B): 7.2").record.fields
    assert (fields["draught"], fields["breadth"]) == (2.2, 7.2)
