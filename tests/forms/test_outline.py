import openpyxl
import pytest

import checker
from checker.forms.data import ship_data
from checker.resources import SHIPS
from tests.support import run

TUG = ("--type", "tug", "--material", "steel", "--set", "name=TB Uji")


def made(folder, *options):
    assert run("init", folder / "s.xlsx", *options).exit_code == 0
    return openpyxl.load_workbook(folder / "s.xlsx")


def labels(book):
    """By field name; a group's title stands for itself."""
    return {row[3] or row[0]: row[0] for row in book.worksheets[0].values}


@pytest.fixture(scope="module")
def tug(tmp_path_factory):
    known = "--set", "voyage=domestic", "--set", "passengers=0"
    return made(tmp_path_factory.mktemp("tug"), *TUG, *known)


def test_a_tug_is_asked_only_for_what_she_needs(tug):
    assert {"conditions", "members", "towing_gear", "lifesaving"} <= set(tug.sheetnames)
    assert not {"plies", "compartments", "rudders", "items 1"} & set(tug.sheetnames)
    assert {"hull", "openings", "tow_point_z"} <= labels(tug).keys()
    assert not {"passengers_in_cabins", "pendulum_1", "astern_speed"} & labels(tug).keys()


def test_fields_stand_under_their_subjects_and_the_required_are_marked(tug):
    rows = list(labels(tug))
    order = ["breadth", "Intact stability", "conditions", "Structure", "members", "Freeboard"]
    assert sorted(order, key=rows.index) == order
    marked = [labels(tug)[name] for name in ("name", "breadth", "water_density")]
    assert marked == ["Name *", "Breadth *", "Water density"]
    members = dict(zip(*reversed(list(tug["members"].values)[:2]), strict=True))
    assert (members["part"][-2:], members["span"][-4:]) == (" *", " (*)")


def test_every_sheet_is_fitted_to_a4(tug):
    for sheet in (one for one in tug if one.sheet_state == "visible"):
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert sheet.page_setup.paperSize == int(sheet.PAPERSIZE_A4)


def test_all_brings_back_what_was_left_out(tmp_path):
    assert {"rudders", "compartments", "items 1"} <= set(made(tmp_path, *TUG, "--all").sheetnames)


def test_a_fibreglass_boat_has_a_sheet_for_the_plies_that_her_layups_count(tmp_path):
    assert "plies" in made(tmp_path, "--type", "patrol", "--material", "frp").sheetnames


def test_a_table_with_no_sheet_is_given_by_naming_a_file(tmp_path):
    book = made(tmp_path, *TUG)
    next(row for row in book["Ship"].rows if row[3].value == "hull")[1].value = "hull.csv"
    book.save(tmp_path / "s.xlsx")
    (tmp_path / "hull.csv").write_bytes((SHIPS / "tug-hull.csv").read_bytes())
    assert checker.load_ship(tmp_path / "s.xlsx").record.rows("hull")


@pytest.mark.parametrize("name", ["tug", "passenger-boat"])
def test_indonesian_sheets_read_back_as_the_same_ship(tmp_path, name):
    book = made(tmp_path, "--example", name, "--lang", "id")
    assert {"Kapal", "Kondisi pemuatan", "Daftar berat 1"} <= set(book.sheetnames)
    vocabulary = checker.load_rules().library.vocabulary
    original, copy = (checker.load_ship(p) for p in (SHIPS / f"{name}.yaml", tmp_path / "s.xlsx"))
    assert ship_data(copy, vocabulary) == ship_data(original, vocabulary)
    assert copy.notes == original.notes


def test_a_filled_curve_that_no_row_names_is_refused_under_its_indonesian_name(tmp_path):
    book = made(tmp_path, *TUG, "--lang", "id")
    book["Kurva GZ 1"].append((10, 0.2))
    book.save(tmp_path / "s.xlsx")
    with pytest.raises(checker.InputError, match="No row names the sheet 'Kurva GZ 1'"):
        checker.load_ship(tmp_path / "s.xlsx")
