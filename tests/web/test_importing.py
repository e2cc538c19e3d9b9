"""A booklet that is dropped on the workbench."""

import io
import threading

import yaml

from checker.web.pages import importing
from tests.booklet.invented import LOADS, booklet
from tests.booklet.printing import as_docx, as_html, as_pdf

BLOCKS = booklet(loads=LOADS[1:])


def test_a_pdf_becomes_a_job_and_its_page_is_shown_beside_what_was_read(visitor):
    response = visitor.upload({"tug.pdf": as_pdf(BLOCKS)})
    assert visitor.bench.current.title == "TB Karang Satu"
    assert 'src="data:image/png;base64,iVBOR' in response.text
    words = visitor.words(response)
    assert "Length overall32.4 m" in words.replace("\xa0", " ")
    assert "A damage case of 'Arrival' was left out" in words


def test_a_word_table_is_shown_as_a_table(visitor):
    visitor.upload({"tug.docx": as_docx(BLOCKS)})
    words = visitor.words(visitor.get(f"{visitor.ship}/source?at=2"))
    assert "Loadcase - Arrival" in words
    assert "Lightship310.00014.200" in words
    assert "Lightship31014.2" in words


def test_the_citations_outlast_the_reviewers_answers(visitor):
    visitor.upload({"tug.docx": as_docx(BLOCKS)})
    visitor.answer({"type": "tug"})
    assert visitor.bench.current.state.answers
    assert "tug.docx, table 4" in visitor.get(f"{visitor.ship}/report").text


def test_a_documents_text_stays_text(visitor):
    page = as_html(BLOCKS).replace(b"Arrival", b"&lt;b&gt;Arrival")
    visitor.upload({"tug.html": page})
    shown = visitor.get(f"{visitor.ship}/source?at=2").text
    assert "&lt;b&gt;Arrival" in shown
    assert "<b>Arrival" not in shown


def test_a_refusal_is_shown_and_no_job_is_begun(visitor):
    response = visitor.upload({"letter.html": "<p>Dear sirs"})
    assert (response.status_code, visitor.bench.jobs.all()) == (422, [])
    assert "No figure of a ship" in visitor.words(response)


def test_a_browser_is_shown_the_progress(visitor, monkeypatch):
    go_on, read = threading.Event(), importing.from_files
    monkeypatch.setattr(importing, "PATIENCE", 0)
    monkeypatch.setattr(importing, "from_files", lambda *a, **k: go_on.wait() and read(*a, **k))
    sent = {"files": [(io.BytesIO(as_html(BLOCKS)), "tug.html")]}
    address = visitor.post("/upload", sent, follow=False).location
    waiting = visitor.get(address, headers={"Sec-Fetch-Dest": "document"})
    go_on.set()
    assert (waiting.status_code, "<progress" in waiting.text) == (202, True)
    assert "What was read" in visitor.get(address).text


def test_a_booklet_may_be_a_revision(visitor):
    visitor.upload({"tug.html": as_html(BLOCKS)})
    visitor.upload({"rev-b.docx": as_docx(booklet())}, f"{visitor.ship}/revisions")
    assert visitor.bench.current.state.revision == 2
    ship = yaml.safe_load(visitor.download("ship.yaml"))
    assert len(ship["conditions"]) == len(LOADS)
    assert "rev-b.docx" in visitor.get(f"{visitor.ship}/source").text
