import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from checker.problems import InputError, Place
from checker.tabular.formats import check_is_text, is_book, open_book

FORMATS = [
    (12000, '#,##0,\\ "t"', "12 t"),
    (12500, '#,##0.0,"t"', "12.5 t"),
    (12000, '#,##0 "kg"', "12000 kg"),
    (12000, "#,##0,", "(shown as 12) 12000"),
    (0.3, "0%", "30%"),
    (2021, "dd/mm/yyyy", "2021"),
    (datetime(2017, 7, 20), "dd/mm/yyyy", "2017-07-20"),
]
ODS = """<document-content {spaces}>
<number:number-style style:name="N1"><number:number number:display-factor="1000"/>
  <number:text> t</number:text></number:number-style>
<style:style style:name="tonnes" style:data-style-name="N1"/>
<style:style style:name="struck"><style:text-properties style:text-line-through-style="solid"/>
</style:style>
<table:table table:name="GZ"><table:table-column table:number-columns-repeated="1024"/>
<table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>
<table:table-row table:visibility="collapse">
  <table:table-cell office:value-type="string"><text:p>Fuel<text:s/>oil</text:p></table:table-cell>
  <table:table-cell table:number-columns-repeated="2"
    office:value-type="float" office:value="1.25"/>
  <table:table-cell table:style-name="tonnes" office:value-type="float" office:value="12000"/>
  <table:table-cell table:style-name="struck" office:value-type="float" office:value="3"/>
  <table:table-cell office:value-type="percentage" office:value="0.3"/>
  <table:table-cell office:value-type="date" office:date-value="1905-07-13"/>
  <table:table-cell table:number-columns-repeated="1000"/></table:table-row>
{more}<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
</table:table></document-content>"""


def texts(book, title):
    return [[cell.text for cell in row] for row in book.grid(title).rows]


def saved(book, name):
    file = io.BytesIO()
    book.save(file)
    return open_book(file.getvalue(), name)


def ods(more=""):
    names = {"number": "datastyle"} | {n: n for n in ("office", "table", "text", "style")}
    spaces = (
        f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items()
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("content.xml", ODS.format(spaces=" ".join(spaces), more=more))
    return open_book(file.getvalue(), "book.ods")


@pytest.mark.parametrize("from_1904", [False, True])
def test_cells_are_read_as_their_format_shows_them(from_1904):
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    if from_1904:
        new.epoch, old.dates_1904 = CALENDAR_MAC_1904, True
    sheet = old.add_sheet("Sheet")
    for n, (value, number_format, _) in enumerate(FORMATS):
        new.active.cell(1, n + 1, value).number_format = number_format
        sheet.write(0, n, value, xlwt.easyxf(num_format_str=number_format))
    for book in (saved(new, "book.xlsx"), saved(old, "BOOK.XLS")):
        assert texts(book, "Sheet") == [[text for *_, text in FORMATS]]


def test_what_an_old_workbook_merges_strikes_out_or_hides():
    old = xlwt.Workbook()
    sheet = old.add_sheet("Weights")
    sheet.write_merge(0, 1, 0, 0, "Fuel")
    sheet.write_merge(0, 1, 1, 1, 5)
    sheet.write(1, 2, 7, xlwt.easyxf("font: struck_out on"))
    sheet.row(1).hidden = True
    book = saved(old, "book.xls")
    assert texts(book, "Weights") == [["Fuel", "5"], ["Fuel", "merged with B1", "(struck out) 7"]]
    assert "hidden rows were read: 2" in str(book.notes[0])


def test_an_open_document_sheet():
    book = ods()
    assert texts(book, "GZ") == [
        ["Fuel oil", "1.25", "1.25", "12 t", "(struck out) 3", "30%", "2021"]
    ]
    assert book.grid("GZ").rows[0][3].place.cell == "GZ!D4"
    assert "hidden rows were read: 4" in str(book.notes[0])


def test_a_figure_repeated_a_million_times_is_refused():
    cell = '<table:table-cell office:value-type="float" office:value="1"/>'
    with pytest.raises(InputError, match="larger than the limit"):
        ods(f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>').grid(
            "GZ"
        )


@pytest.mark.parametrize("name", ["book.xls", "book.ods"])
def test_a_damaged_workbook_is_refused(name):
    with pytest.raises(InputError, match="cannot be read"):
        open_book(b"heel,gz\n", name)


@pytest.mark.parametrize(
    ("suffix", "advice"), [(".MSD", "from Maxsurf"), (".jpg", "type it in"), (".zip", "Unpack")]
)
def test_a_type_that_is_not_read_is_named(suffix, advice):
    with pytest.raises(InputError, match=rf"(?s){suffix.lower()} are not read.*{advice}"):
        is_book(suffix, Place("ship.yaml"))


def test_a_file_under_a_wrong_name_is_known_by_its_start():
    with pytest.raises(InputError, match="a PDF file"):
        check_is_text(b"%PDF-1.4", Place("ship.yaml"))
