import zipfile
from datetime import date, datetime, timedelta

import openpyxl
import pytest
from openpyxl.styles import Font

from checker.problems import InputError
from checker.ship.load import load_ship

NAME = ["name", "KM Uji"]
GZ = [["Heel to Starboard deg", 0, 10, 20], ["GZ m", 0, 0.11, 1.245]]


@pytest.fixture
def save(tmp_path):
    def save(sheets, change=lambda book: None):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        change(book)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save


@pytest.fixture
def refusal(vocabulary):
    def refusal(path):
        with pytest.raises(InputError) as caught:
            load_ship(path, vocabulary)
        return str(caught.value)

    return refusal


def rewrite(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[part]
    parts[part] = parts[part].replace(old, new)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path


def test_a_workbook_made_without_the_form(save, vocabulary):
    particulars = [
        ["Data KM Uji"],
        [],
        ["Nama kapal", "KM Uji"],
        ["Lebar", 720, "cm"],
        ["Sarat", ":", "2,2", "m"],
        ["displacement", 21.787],
        ["keel_laid", datetime(2017, 7, 20)],
        ["ABK", 9, "orang"],
        ["declared.gt", 311],
        ["members", "tidak ada"],
    ]
    sheets = {"Sheet1": particulars, "Kondisi": [["name", "gz"], ["Full", "Kurva"]], "kurva": GZ}
    ship = load_ship(save(sheets | {"Catatan": [["a", 1], ["b", 2]]}), vocabulary)
    fields = ship.record.fields
    assert [fields[n] for n in ("breadth", "draught", "displacement")] == [7.2, 2.2, 21.787]
    assert (fields["keel_laid"], fields["crew"]) == (date(2017, 7, 20), 9)
    assert fields["conditions"].items[0].fields["gz"].y == (0, 0.11, 1.245)
    assert fields["members"].items == ()
    assert ship.record.declared["gt"].value == 311
    assert str(ship.notes[0]) == "These sheets were not read: Catatan."


def test_a_cells_format_can_show_its_unit(save, vocabulary):
    def change(book):
        book["Ship"]["B2"].number_format = '0.0 "ft"'
        book["plies"]["B2"].number_format = "0%"

    sheets = {"Ship": [NAME, ["loa", 100]], "plies": [["name", "glass_content"], ["A", 0.3]]}
    fields = load_ship(save(sheets, change), vocabulary).record.fields
    assert (fields["loa"], fields["plies"].items[0].fields["glass_content"]) == (30.48, 30)


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Ship": [NAME, ["breadth", -1]]}, "book.xlsx, Ship!B2: 'breadth' cannot be -1 m"),
        ({"Ship": [NAME, ["bredth", 7]]}, "Ship!A2: 'bredth' is not a field"),
        ({"Ship": [NAME, ["loa", 7], ["loa", 8]]}, "already given, at Ship!A2"),
        ({"Ship": [NAME, ["loa", None, 8]]}, "Ship!C2: This figure is not in the column"),
        ({"Ship": [NAME, ["loa", "=6*2"]]}, "Ship!B2: This formula has no stored value"),
        ({"Ship": [NAME, ["loa", datetime(2020, 5, 2)]]}, "is not a number"),
        ({"Ship": [NAME, ["displacement", "12.000"], ["loa", 7.5]]}, "could be 12 or 12000"),
        ({"Ship": [NAME], "memberz": [["name"], ["Keel"]]}, "Did you mean 'members'?"),
        ({"Ship": [NAME], "gz 1": GZ}, "No row names the sheet 'gz 1'"),
        ({"Ship": [NAME], "conditions": [["gz"], ["gz 9"]]}, "There is no sheet 'gz 9'"),
        ({"Ship": [NAME, ["members", "none"]], "members": [["name"], ["Keel"]]}, "already given"),
        ({"Ship": []}, "no sheet of particulars"),
    ],
)
def test_a_refusal_names_the_sheet_and_cell(save, refusal, sheets, message):
    assert message in refusal(save(sheets))


def test_a_formulas_stored_value_is_read_unless_it_is_a_placeholder(save, vocabulary, refusal):
    def stored(value):
        path = save({"Ship": [NAME, ["crew", "=6*2"]]})
        blank = b"<v></v>" if openpyxl.LXML else b"<v />"
        return rewrite(path, "xl/worksheets/sheet1.xml", blank, b"<v>%d</v>" % value)

    assert load_ship(stored(12), vocabulary).record.fields["crew"] == 12
    assert "no stored value" in refusal(stored(0))


def test_a_word_merged_down_holds_for_each_row_but_a_figure_is_refused(save, vocabulary, refusal):
    def merged(cells):
        sheets = {"Ship": [NAME], "members": [["name", "part", "span"], ["A", "deck", 2], ["B"]]}
        return save(sheets, lambda book: book["members"].merge_cells(cells))

    members = load_ship(merged("B2:B3"), vocabulary).record.fields["members"].items
    assert [member.fields["part"] for member in members] == ["deck", "deck"]
    assert "members!C3: 'merged with C2' is not a number" in refusal(merged("C2:C3"))


def test_a_wrong_stated_size_does_not_cut_a_sheet_short(save, vocabulary):
    path = save({"Ship": [NAME, ["loa", 12]]})
    rewrite(path, "xl/worksheets/sheet1.xml", b'ref="A1:B2"', b'ref="A1:B1"')
    assert load_ship(path, vocabulary).record.fields["loa"] == 12


def test_a_sheet_of_a_side_workbook(save, read, refused):
    save({"Full": GZ, "Light": [["heel", "GZ"], [0, 0], [10, 0.5]]})
    condition = read("conditions: [{gz: book.xlsx#Light}]").record.fields["conditions"].items[0]
    assert condition.fields["gz"].y == (0, 0.5)
    assert "Name one, as in 'book.xlsx#Full'" in refused("conditions: [{gz: book.xlsx}]")


def test_a_sheet_of_notes_need_not_be_ruled_out(save, read):
    save({"Read me": [["From the stability booklet"]], "Full": GZ})
    condition = read("conditions: [{gz: book.xlsx}]").record.fields["conditions"].items[0]
    assert condition.fields["gz"].y == (0, 0.11, 1.245)


@pytest.mark.parametrize(
    ("padding", "times", "message"),
    [
        (b" ", 41_000_000, "40 MB, once unpacked"),
        (b"<row><c><v>1</v></c></row>", 20_001, "20,000 rows"),
        (b"<c><v>1</v></c>", 300_001, "300,000 cells"),
        (b"<row", 1, "cannot be read"),
    ],
)
def test_limits_and_damage(save, refusal, padding, times, message):
    end = b"</sheetData>"
    path = rewrite(save({"Ship": [NAME]}), "xl/worksheets/sheet1.xml", end, padding * times + end)
    assert message in refusal(path)


@pytest.mark.parametrize(
    "rows",
    [
        [NAME, ["Sarat", 78, None, "cm"]],
        [["Uraian", "Nilai"], NAME, ["Sarat", 78, "cm"]],
        [NAME, ["Sarat", "T", "=", 78, "cm"]],
        [NAME, ["Sarat : 0,78 m"]],
        [[1, *NAME], [2, "Sarat", 0.78]],
    ],
)
def test_particulars_as_people_lay_them_out(save, vocabulary, rows):
    assert load_ship(save({"Kapal": rows}), vocabulary).record.fields["draught"] == 0.78


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["Sarat", 2.2, "m", None, "Lebar", 7.2], "E2: 'Lebar' is a second field"),
        (["Sarat", None, None, 2.2], "D2: This figure is not in the column of values"),
        (["keel_laid", datetime(1905, 7, 9)], "'2017' is not a date"),  # Excel's day 2017
    ],
)
def test_no_particular_is_lost_or_misread(save, refusal, row, message):
    assert message in refusal(save({"Kapal": [NAME, row]}))


def test_a_duration(save, vocabulary):
    path = save({"Ship": [NAME, ["voyage_duration", timedelta(hours=36)]]})
    assert load_ship(path, vocabulary).record.fields["voyage_duration"] == 36


def test_a_paste_that_lost_its_decimal_marks_is_refused(save, refusal):
    items = [
        ["Item Name", "Total Mass", "Vert. Arm"],
        ["Hull", 310378, "0.900"],
        ["FO", "0.538", "0.322"],
    ]
    path = save({"Ship": [NAME], "conditions": [["name", "items"], ["A", "w"]], "w": items})
    assert "w!B2: 310378 may be 310.378" in refusal(path)


def test_hidden_rows_are_reported_and_struck_figures_refused(save, vocabulary, refusal):
    sheets = {"Ship": [NAME], "lifesaving": [["kind", "count"], ["sart", 1], ["epirb", 2]]}

    def hide(book):
        book["lifesaving"].row_dimensions[3].hidden = True

    def strike(book):
        book["lifesaving"]["B3"].font = Font(strike=True)

    (note,) = load_ship(save(sheets, hide), vocabulary).notes
    assert str(note) == "lifesaving: these hidden rows were read: 3."
    assert "B3: '(struck out) 2'" in refusal(save(sheets, strike))


def test_a_unit_merged_across_holds_for_each_column(save, vocabulary):
    members = [["name", "height", "thickness"], [None, "cm"], ["Frame", 10, 1]]
    path = save({"Ship": [NAME], "members": members}, lambda b: b["members"].merge_cells("B2:C2"))
    (frame,) = load_ship(path, vocabulary).record.fields["members"].items
    assert (frame.fields["height"], frame.fields["thickness"]) == (100, 10)


@pytest.mark.parametrize(("xml", "times"), [(b'<row ht="9"/>', 100_001), (b'<c s="0"/>', 400_001)])
def test_formatting_alone_has_limits(save, refusal, xml, times):
    path = save({"Ship": [NAME]})
    rewrite(path, "xl/worksheets/sheet1.xml", b"</sheetData>", xml * times + b"</sheetData>")
    assert "only formatted" in refusal(path)
