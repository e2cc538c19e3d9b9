"""Documents as side tables, and what each format hides or merges."""

import io

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from reportlab.pdfgen.canvas import Canvas

import checker
from checker.problems import InputError
from checker.tabular.documents import read_document
from tests.booklet.printing import WRITERS
from tests.support import write

GZ = [["Heel", "GZ"], ["0", "0"], ["10", "10,7"], ["20", "23"]]


def curve_in(folder, source):
    ship = write(folder / "ship.yaml", f"format: 1\nname: A\nconditions: [{{gz: '{source}'}}]")
    return checker.load_ship(ship, checker.load_rules()).record.rows("conditions")[0].fields["gz"]


def texts(data, name):
    (table,) = read_document(data, name).tables
    return [[cell.text for cell in row] for row in table.rows]


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_document_is_a_side_table_and_its_caption_counts(tmp_path, suffix):
    (tmp_path / f"gz.{suffix}").write_bytes(WRITERS[suffix](["Levers (cm)", GZ]))
    assert curve_in(tmp_path, f"gz.{suffix}").y == (0, 0.107, 0.23)


def test_one_of_several_tables_must_be_named(tmp_path):
    other = [*GZ[:2], ["10", "0,2"]]
    (tmp_path / "gz.html").write_bytes(WRITERS["html"](["A", GZ, "B", other]))
    with pytest.raises(InputError, match=r"as in 'gz.html#table 1'"):
        curve_in(tmp_path, "gz.html")
    assert curve_in(tmp_path, "gz.html#table 2").y == (0, 0.2)


def test_a_fault_is_placed_at_its_page_and_row(tmp_path):
    (tmp_path / "gz.pdf").write_bytes(WRITERS["pdf"]([[*GZ, ["30", "O,4"]]]))
    with pytest.raises(InputError, match=r"gz.pdf, page 1, table 1: 'O,4' .*\n  \| 30 \| O,4"):
        curve_in(tmp_path, "gz.pdf")


def test_word_is_read_as_it_prints():
    document, stream = docx.Document(), io.BytesIO()
    table = document.add_table(3, 4)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Wide"
    table.cell(0, 2).merge(table.cell(1, 2)).text = "5"
    changed = table.cell(2, 0).paragraphs[0]._p
    for tag, inner, text in (("del", "delText", "1"), ("ins", "t", "2")):
        run = f"<w:r><w:{inner}>{text}</w:{inner}></w:r>"
        changed.append(parse_xml(f"<w:{tag} {nsdecls('w')}>{run}</w:{tag}>"))
    for column, style in enumerate(("hidden", "strike", "superscript"), 1):
        paragraph = table.cell(2, column).paragraphs[0]
        paragraph.add_run("0.4")
        setattr(paragraph.add_run("7").font, style, True)
    document.save(stream)
    assert texts(stream.getvalue(), "a.docx") == [
        ["Wide", "", "5"],
        ["", "", "(merged) 5"],
        ["2", "0.4", "0.4(struck out) 7", "0.4^7"],
    ]


def test_rtf_is_read_as_it_prints():
    data = (
        rb"{\rtf1\ansi\ansicpg1252{\header Page\cell}{\*\generator 9;}"
        rb"\trowd\cellx2000\cellx3000\intbl Wide\cell 10\'b0\cell\row"
        rb"\trowd\cellx1000\cellx2000\cellx3000\intbl \u916? t\cell \_1{\v 7}{\deleted 8}\cell"
        rb"{\strike 3}\cell\row}"
    )
    assert texts(data, "a.rtf") == [["Wide", "", "10°"], ["Δ t", "-1", "(struck out) 3"]]


def test_a_web_page_is_read_as_it_shows():
    data = (
        b"<table><tr><td><script>1<2</script><table><tr><th rowspan=2>Tank<th colspan=2>Arm<th>x"
        b"<tr><td>&minus;1<del>9</del><td>2<span style='display: none'>7</span><td>m<sup>3</sup>"
        b"</table></td></tr></table>"
    )
    assert texts(data, "a.html") == [["Tank", "Arm", "", "x"], ["Tank", "−1", "2", "m^3"]]


def test_a_web_page_is_read_in_the_encoding_that_it_states():
    data = "<meta charset=gbk><table><tr><td>10°<td>20°</table>".encode("gbk")
    assert texts(data, "a.html") == [["10°", "20°"]]


def test_a_browsers_head_and_foot_do_not_cut_a_table():
    stream = io.BytesIO()
    canvas = Canvas(stream)
    for page, rows in enumerate((GZ[:3], [GZ[3], ["30", "37"]]), 1):
        lines = [(820, "1/2/26, 8:07", "Rev. 4"), (20, "about:blank", f"{page}/2")]
        for y, left, right in lines + [(750 - 15 * n, *row) for n, row in enumerate(rows)]:
            canvas.drawString(40, y, left)
            canvas.drawString(200, y, right)
        canvas.showPage()
    canvas.save()
    assert texts(stream.getvalue(), "a.pdf") == [*GZ, ["30", "37"]]
