import io
import json

import openpyxl
import pytest

import checker
from checker.forms.data import read_pasted, ship_data, to_yaml
from checker.forms.outline import outlined_form
from checker.forms.workbook_form import workbook_form
from checker.problems import InputError
from checker.resources import SHIPS
from tests.support import write


def outcome(path):
    result = json.loads(checker.render(checker.check(checker.load_ship(path)), "json"))
    return {key: result[key] for key in ("verdict", "checks", "values", "discrepancies")}


@pytest.fixture(scope="module")
def rules():
    return checker.load_rules()


@pytest.mark.parametrize("name", ["ambulance-catamaran", "hospital-ship", "steel-midship"])
def test_one_ship_has_one_result_as_yaml_json_and_a_workbook(tmp_path, rules, name):
    original = SHIPS / f"{name}.yaml"
    ship = checker.load_ship(original)
    data = ship_data(ship, rules.library.vocabulary)
    (tmp_path / "s.xlsx").write_bytes(workbook_form(outlined_form(ship, rules, "id")))
    copies = [
        write(tmp_path / "s.yaml", to_yaml(data)),
        write(tmp_path / "s.json", json.dumps(data)),
        tmp_path / "s.xlsx",
    ]
    expected = outcome(original)
    assert expected["checks"]
    assert [outcome(copy) for copy in copies] == [expected] * 3


@pytest.mark.parametrize("name", ["=1+1", "NO", "null", "1.10", "a: b # c", "Ṁarsélla 🚢"])
def test_text_stays_text(tmp_path, rules, name):
    ship = checker.load_ship(write(tmp_path / "a.json", json.dumps({"format": 1, "name": name})))
    as_yaml = write(tmp_path / "b.yaml", to_yaml(ship_data(ship, rules.library.vocabulary)))
    (tmp_path / "b.xlsx").write_bytes(book := workbook_form(outlined_form(ship, rules)))
    assert checker.load_ship(as_yaml).name == checker.load_ship(tmp_path / "b.xlsx").name == name
    assert openpyxl.load_workbook(io.BytesIO(book))["Ship"]["B2"].data_type == "s"


def test_a_pasted_table_becomes_data(rules):
    text = "Heel to Starboard deg\t0\t10\t20\r\nGZ cm\t0\t11,5\tn/a\r\n"
    data, notes = read_pasted(text, "conditions.gz", rules.library.vocabulary)
    assert data == {"heel": [0, 10], "lever": [0, 0.115]}
    assert "no figure at 20" in str(notes[0])


def test_a_pasted_table_cannot_name_a_file(rules):
    with pytest.raises(InputError, match="cannot be named here"):
        read_pasted("name;gz\nFull;pyproject.toml", "conditions", rules.library.vocabulary)


def test_pasted_offsets_survive_a_workbook_and_the_way_back(tmp_path, rules):
    offsets = "\t0\t1\n0\t1,125\t1,125\n8,0\t1,125\t1,125\n"
    data = {"format": 1, "name": "Box", "hull": [{"file": offsets}]}
    ship = checker.load_ship(write(tmp_path / "a.json", json.dumps(data)))
    (tmp_path / "b.xlsx").write_bytes(workbook_form(outlined_form(ship, rules)))
    data = ship_data(checker.load_ship(tmp_path / "b.xlsx"), rules.library.vocabulary)
    back = checker.load_ship(write(tmp_path / "c.yaml", to_yaml(data)))
    (part,) = back.record.fields["hull"].items
    assert part.fields["file"] == "\t0\t1\n0\t1.1250\t1.1250\n8\t1.1250\t1.1250\n"


def test_cross_curves_go_into_a_workbook_as_one_grid(tmp_path, rules):
    curves = [
        {"displacement": 100, "kn": {"heel": [0, 10, 20], "lever": [0, 0.5, 1.125]}},
        {"displacement": 200, "kn": {"heel": [0, 12.5], "lever": [0, 0.4]}},
    ]
    data = {"format": 1, "name": "A", "cross_curves": curves}
    ship = checker.load_ship(write(tmp_path / "a.json", json.dumps(data)))
    (tmp_path / "b.xlsx").write_bytes(workbook_form(outlined_form(ship, rules)))
    assert "kn 1" not in openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert ship_data(checker.load_ship(tmp_path / "b.xlsx"), rules.library.vocabulary) == data
