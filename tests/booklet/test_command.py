"""`keelcheck import`, and the review of what it writes."""

import pytest

import checker
from tests.booklet.invented import LOADS, booklet
from tests.booklet.printing import WRITERS, as_html, as_pdf
from tests.support import find_check, reviewed, run, write


@pytest.fixture
def draft(tmp_path):
    (tmp_path / "tug.pdf").write_bytes(as_pdf(booklet()))
    assert run("import", tmp_path / "tug.pdf", "--output", tmp_path / "tug.yaml").exit_code == 0
    return tmp_path / "tug.yaml"


def departure(path):
    return checker.load_ship(path, checker.load_rules()).record.rows("conditions")[0]


def test_each_figure_keeps_its_page(draft):
    read = departure(draft)
    first, *_, last = read.rows("items")
    places = (first.places["mass"], last.places["mass"], read.places["gz"])
    assert [place.cell.split(",")[0] for place in places] == ["page 1", "page 2", "page 2"]
    assert {place.file for place in places} == {"tug.pdf"}


def test_the_report_cites_the_pages_in_its_own_language(draft):
    result = reviewed(draft, "imo-is-2008")
    assert "tug.pdf, page 2, table 5" in checker.render(result, "html")
    assert "tug.pdf, halaman 2, tabel 5" in checker.render(result, "html", "id")


def test_a_figure_that_was_changed_is_no_longer_cited(draft):
    write(
        draft, draft.read_text(encoding="utf-8").replace("flooding_angle: 50", "flooding_angle: 9")
    )
    places = departure(draft).places
    assert places["flooding_angle"].file.endswith("tug.yaml")
    assert places["deck_edge_angle"].file == "tug.pdf"


def test_a_draft_is_not_replaced_unasked(draft):
    write(draft, "mine")
    assert "This file exists" in run("import", draft.with_suffix(".pdf"), "-o", draft).output
    assert draft.read_text(encoding="utf-8") == "mine"


def test_a_doubt_holds_the_review_open(tmp_path):
    page = as_html(booklet(loads=LOADS[1:])).replace(b"Pass", b"Fail", 1)
    (tmp_path / "tug.html").write_bytes(page)
    said = run("import", tmp_path / "tug.html", "-o", tmp_path / "tug.yaml").output
    assert "In doubt, and queried in the review (1)" in said
    result = reviewed(tmp_path / "tug.yaml", "submission")
    assert find_check(result, "read-without-doubt", "tug.html, table 6").verdict == "fail"
    assert result.verdict == "incomplete"


def test_several_documents_make_one_ship(tmp_path):
    blocks = booklet(loads=LOADS[1:])
    (tmp_path / "a.rtf").write_bytes(WRITERS["rtf"](blocks[:2]))
    (tmp_path / "b.docx").write_bytes(WRITERS["docx"](blocks[2:]))
    run("import", tmp_path / "a.rtf", tmp_path / "b.docx", "-o", tmp_path / "tug.yaml")
    ship = checker.load_ship(tmp_path / "tug.yaml", checker.load_rules()).record
    assert str(ship.places["lpp"]) == "a.rtf, table 1"
    assert str(ship.rows("conditions")[0].places["gz"]) == "b.docx, table 3"
