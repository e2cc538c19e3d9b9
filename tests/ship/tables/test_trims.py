import openpyxl
import pytest

from checker.problems import InputError
from checker.ship.load import load_ship

TABLE = "hydrostatics: t.csv"
HEAD, LEVEL, TRIMMED = "Displacement;KM\n", "800;5,3\n1000;4,9\n", "800;5,6\n1000;5,2\n"
ROWS = [(0, 800, 5.3), (0, 1000, 4.9), (-0.5, 800, 5.6), (-0.5, 1000, 5.2)]


def rows_of(ship, names=("trim", "displacement", "km"), table="hydrostatics"):
    return [tuple(map(row.fields.get, names)) for row in ship.record.rows(table)]


def workbook(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, text in sheets.items():
        sheet = book.create_sheet(title)
        for line in text.splitlines():
            sheet.append(line.split(";"))
    book.save(path)
    return path


@pytest.mark.parametrize(
    "table",
    [
        f"Trim;{HEAD}0;800;5,3\n;1000;4,9\n-0,5;800;5,6\n;1000;5,2\n",
        f"Trim (+ve by head) cm;{HEAD}0;800;5,3\n0;1000;4,9\n50;800;5,6\n50;1000;5,2\n",
        f"Even keel\n{HEAD}{LEVEL}Trim 0,5 m by the head\n{HEAD}{TRIMMED}",
        f"KM Uji\n{HEAD}Trim = 0\n{LEVEL}Trim;-50 cm\n{TRIMMED}",
        f"Trim: 0\n{HEAD}{LEVEL}Trim: 0,5 m (haluan), SG 1,025\n{TRIMMED}",
        "Fixed Trim = 0 m (+ve by stern)\nDisplacement t;800;1000\nKMt m;5,3;4,9\n"
        "Fixed Trim = -0,5 m (+ve by stern)\nDisplacement t;800;1000\nKMt m;5,6;5,2\n",
    ],
    ids=range(6),
)
def test_several_trims_in_one_file(read, table):
    assert rows_of(read(TABLE, table)) == ROWS


@pytest.mark.parametrize("source", ["t.xlsx", "[t.xlsx#Trim 0, t.xlsx#B]"])
def test_a_sheet_for_each_trim(read, tmp_path, source):
    workbook(tmp_path / "t.xlsx", {"Trim 0": HEAD + LEVEL, "B": f"Trim -0,5\n{HEAD}{TRIMMED}"})
    assert rows_of(read(f"hydrostatics: {source}")) == ROWS


def test_sheets_for_each_trim_in_the_ships_workbook(tmp_path, vocabulary):
    sheets = {
        "Ship": "name;KM Uji",
        "Hydrostatics": f"Even keel\n{HEAD}{LEVEL}",
        "Hydrostatics trim -0.5": HEAD + TRIMMED,
    }
    assert rows_of(load_ship(workbook(tmp_path / "s.xlsx", sheets), vocabulary)) == ROWS


def test_cross_curves_for_two_trims(read):
    curves = "Displacement;10;20\n800;1;2\n1000;1;2\n"
    ship = read("cross_curves: t.csv", f"Trim 0\n{curves}Trim 1 m\n{curves}")
    assert rows_of(ship, ("trim",), "cross_curves") == [(0,), (0,), (1,), (1,)]


def test_the_usual_headings(read):
    table = (
        "T;Displ FW;Δ (t);KB m;LCB;;BMt;BML;KML;Moment to trim 1 cm\n2;800;820;1;0,2;A;4;90;91;7\n"
    )
    assert rows_of(read(TABLE, table), ("displacement", "kb", "bm", "trim")) == [(820, 1, 4, None)]


def test_a_repeated_row_is_read_once(read):
    ship = read(TABLE, f"{HEAD}800;5,3\n{LEVEL}")
    assert rows_of(ship, ("km",)) == [(5.3,), (4.9,)]
    assert "repeated rows" in str(ship.notes[0])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (HEAD + LEVEL + TRIMMED, "t.csv:4: This row and that at line 2 give different figures"),
        (f"{HEAD}850;5,6\n1050;5,2\n{LEVEL}", "starts again"),
        (f"{HEAD}{LEVEL}Trim 1\n{TRIMMED}", "no trim of their own"),
        (f"Trim 1 or so by the head\n{HEAD}{LEVEL}", "is not understood"),
        (f"Trim in service;{HEAD}1;800;5,3\n", "Did you mean 'trim'?"),
        ("Draught;Displ FW;KM\n2;800;5,3\n", "has no displacement"),
    ],
    ids=range(6),
)
def test_a_table_that_would_be_mixed_or_unused_is_refused(refused, table, words):
    assert words in refused(TABLE, table)


def test_each_of_several_sheets_must_state_its_trim(read, tmp_path):
    workbook(tmp_path / "t.xlsx", {"Trim 0": HEAD + LEVEL, "Other": HEAD + TRIMMED})
    with pytest.raises(InputError, match="states no trim"):
        read("hydrostatics: t.xlsx")


def test_a_unit_may_stand_before_its_value(tmp_path, vocabulary):
    sheets = {"Ship": "Name;Dimension;Figure\nShip name;-;KM Uji\nLBP;m;48,5\nDepth;cm;410"}
    ship = load_ship(workbook(tmp_path / "s.xlsx", sheets), vocabulary)
    assert (ship.name, *map(ship.record.fields.get, ("lpp", "depth"))) == ("KM Uji", 48.5, 4.1)
