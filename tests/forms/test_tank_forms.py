"""Tanks, weights with extents, grain and the inclining test, entered in a workbook."""

import shutil

import openpyxl
import pytest

import checker
from checker.forms.data import ship_data
from checker.resources import SHIPS
from tests.support import run

EXAMPLE = SHIPS / "grain-carrier.yaml"


def data_of(path):
    rules = checker.load_rules()
    return ship_data(checker.load_ship(path, rules), rules.library.vocabulary)


@pytest.mark.parametrize("lang", ["en", "id"])
def test_the_example_comes_back_whole_from_a_workbook_with_its_nested_lists(tmp_path, lang):
    assert run("init", tmp_path / "s.xlsx", "--from", EXAMPLE, "--lang", lang).exit_code == 0
    data = data_of(tmp_path / "s.xlsx")
    assert data == data_of(EXAMPLE)
    assert data["compartments"][1]["parts"][0]["y_port"] == 4
    assert data["conditions"][2]["fillings"][-1] == {"compartment": "Fore peak", "fill": 70}


def test_a_blank_workbook_has_a_place_for_all_of_it_and_none_for_what_is_only_computed(tmp_path):
    run("init", tmp_path / "s.xlsx")
    book = openpyxl.load_workbook(tmp_path / "s.xlsx")
    wanted = {
        "compartments": {"x_aft", "z_top", "parts", "mesh", "soundings", "density"},
        "parts 1": {"x_aft", "z_top"},
        "fillings 1": {"compartment", "fill", "sounding"},
        "items 1": {"x_aft", "x_fore"},
        "conditions": {"fillings", "grain_heeling_moment"},
        "strength_limits": {"x", "hogging"},
        "inclining_readings": {"moment", "deflection_2"},
    }
    for sheet, columns in wanted.items():
        offered = {cell.value for cell in book[sheet][2]}
        assert columns <= offered
        assert not offered & {"stations", "has_shape", "pair_moment"}


def test_sheets_typed_in_indonesian_with_a_percentage_as_excel_keeps_it(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Kapal"
    sheets = {
        "Kapal": [["format", 1], ["Nama", "Contoh"], ["Lambung", "grain-carrier-hull.csv"]],
        "Kompartemen": [
            ["Tangki", "Peruntukan", "Ujung depan, dari AP", "Berat jenis"],
            ["Ceruk", "Air tawar", 4, 1],
        ],
        "Kondisi": [["Nama", "Isi tangki"], ["Tiba", "isi tiba"]],
        "isi tiba": [["Tangki", "Isi"], ["Ceruk", 0.3]],
    }
    for title, rows in sheets.items():
        sheet = book[title] if title in book else book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book["isi tiba"]["B2"].number_format = "0%"
    book.save(tmp_path / "s.xlsx")
    shutil.copy(SHIPS / "grain-carrier-hull.csv", tmp_path)
    data = data_of(tmp_path / "s.xlsx")
    assert data["compartments"] == [
        {"name": "Ceruk", "kind": "fresh_water", "x_fore": 4, "density": 1}
    ]
    assert data["conditions"][0]["fillings"] == [{"compartment": "Ceruk", "fill": 30}]
