import io
import re
import zipfile

import openpyxl
import pytest
import yaml

from checker.jobs.corrections import corrected_workbook
from checker.tabular.formats import open_book

ROWS = [("format", 1), ("name", "Trial"), ("bredth", 7.125, "m"), ("depth", "deep", "m")]


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def data(visitor):
    return yaml.safe_load(visitor.download("ship.yaml"))


def test_a_refused_workbook_is_put_right_and_stays_as_it_was_received(visitor):
    sent = workbook({"Ship": ROWS, "Conditons": [("name", "gm"), ("Out", 0.5)]})
    assert "Correct ship.xlsx here" in visitor.upload({"ship.xlsx": sent}).text
    address = f"{visitor.ship}/mend/ship.xlsx"
    marked = re.findall(r'name="cell:0:(\w+)"[^>]* aria-invalid', visitor.get(address).text)
    assert marked == ["A3", "B4"]
    response = visitor.post(
        address, {"cell:0:A3": "breadth", "cell:0:B3": "7.125", "cell:0:B4": "2,5"}
    )
    assert "is not a known list" in response.text
    visitor.post(address, {"title:1": "Conditions"})
    ship = data(visitor)
    assert (ship["breadth"], ship["depth"], ship["conditions"][0]["gm"]) == (7.125, 2.5, 0.5)
    assert (visitor.bench.current.folder / "revision-1/received/ship.xlsx").read_bytes() == sent
    letter = visitor.words(visitor.get(f"{visitor.ship}/letter/itself"))
    assert "Ship!B4: 2,5 (submitted: deep)" in letter
    assert "revision-1/received/ship.xlsx" in letter


def test_a_formula_that_was_never_calculated_is_typed_over_and_never_becomes_a_blank(visitor):
    rows = [*ROWS[:2], ("breadth", "=3+4"), ("depth", "=1+1")]
    visitor.upload({"ship.xlsx": workbook({"Ship": rows})})
    address = f"{visitor.ship}/mend/ship.xlsx"
    assert "no stored value" in visitor.post(address, {"cell:0:B3": "7"}).text
    visitor.post(address, {"cell:0:B4": "2"})
    assert (data(visitor)["breadth"], data(visitor)["depth"]) == (7, 2)


@pytest.mark.parametrize("stored", [0, 7.5])
def test_a_formula_keeps_its_stored_value_and_a_correction_stays_text(stored):
    written, content = zipfile.ZipFile(io.BytesIO(workbook({"S": [("=B1", 1)]}))), io.BytesIO()
    with zipfile.ZipFile(content, "w") as calculated:
        for name in written.namelist():
            xml = re.sub(rb"<v ?/>|<v></v>", b"<v>%g</v>" % stored, written.read(name))
            calculated.writestr(name, xml.replace(b' fullCalcOnLoad="1"', b""))
    copy, _ = corrected_workbook("a.xlsx", content.getvalue(), {("S", 1, 2): ("1", "=2*3")}, {})
    assert [c.text for c in open_book(copy, "a.xlsx").grid("S").rows[0]] == [f"{stored}", "=2*3"]


def test_a_refused_table_is_put_right_as_text(visitor):
    visitor.upload(
        {"a.yaml": "format: 1\nname: A\nconditions: c.csv\n", "c.csv": "name,gm\nOut,x\n"}
    )
    assert "Out,x" in visitor.get(f"{visitor.ship}/mend/c.csv").text
    visitor.post(f"{visitor.ship}/mend/c.csv", {"text": "name,gm\r\nOut,0.4\r\n"})
    assert data(visitor)["conditions"] == [{"name": "Out", "gm": 0.4}]
    assert visitor.get(f"{visitor.ship}/mend/../../job.yaml").status_code == 404


def test_a_refused_workbook_in_the_folder_can_be_put_right_too(visitor, folder):
    (folder / "ship.xlsx").write_bytes(workbook({"Ship": ROWS}))
    assert "Correct ship.xlsx here" in visitor.post("/open", {"file": "ship.xlsx"}).text


def test_another_format_is_put_right_in_a_copy_that_reads_the_same(visitor):
    def row(name, cell):
        label = f"<table:table-cell><text:p>{name}</text:p></table:table-cell>"
        return f"<table:table-row>{label}{cell}</table:table-row>"

    word = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
    figure = '<table:table-cell office:value-type="float" office:value="{}"/>'.format
    rows = {"format": figure(1), "name": word("A"), "lpp": figure(21.125), "depth": word("deep")}
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            f'<table:table table:name="Ship">{"".join(map(row, rows, rows.values()))}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    visitor.upload({"ship.ods": content.getvalue()})
    visitor.post(f"{visitor.ship}/mend/ship.ods", {"cell:0:B4": "2"})
    assert data(visitor) == {"format": 1, "name": "A", "lpp": 21.125, "depth": 2}
