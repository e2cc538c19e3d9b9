import hashlib
import re

import pytest

from tests.support import run, write


def letter(desk, *options):
    return desk.written("--letter", "letter.html", *options).read_text(encoding="utf-8")


def conclusion(page):
    return re.search(r"</small><strong>(.*?)</strong>", page)[1]


@pytest.mark.parametrize(
    ("changes", "action", "expected"),
    [
        ({}, "remark", "Approved"),
        ({"mast": 4}, "accept", "Approved"),
        ({"mast": 4}, "condition", "Approved with conditions"),
        ({"mast": 4}, "remark", "Returned"),
        ({}, "reject", "Returned"),
        ({"mast": 4, "lamp_range": None}, "accept", "Returned"),
        ({"mast": 4, "hull_form": "catamaran"}, "accept", "Returned"),
    ],
)
def test_it_approves_only_when_nothing_is_open(desk, changes, action, expected):
    desk.submit(**changes)
    desk.decide("trial/mast", action, reason="As drawing <E-3>")
    page = letter(desk)
    assert conclusion(page) == expected
    assert ("approved" in page.lower()) == (expected != "Returned")
    assert "As drawing &lt;E-3&gt;" in page


@pytest.mark.parametrize(("lang", "word"), [("en", "approved"), ("id", "disetujui")])
def test_it_never_approves_on_a_partial_review(desk, lang, word):
    path = desk.folder / "letter.html"
    done = run("check", desk.submit(), "--rules", desk.rules(), "--letter", path, "--lang", lang)
    assert (done.exit_code, word in path.read_text(encoding="utf-8").lower()) == (0, False)


def test_it_names_the_job_and_what_was_reviewed(desk):
    job = "{number: J-7, owner: Owner A, yard: Yard B, drawings: [{number: GA-1, revision: C}]}"
    write(desk.file, f"format: 1\njob: {job}\n")
    page = letter(desk)
    digests = (hashlib.sha256(p.read_bytes()).hexdigest() for p in (desk.submit(), desk.rules()))
    for part in ("J-7", "Owner A", "Yard B", "GA-1", "revision C", "Approver", *digests):
        assert part in page


def test_an_office_gives_its_own_letterhead_and_wording(desk):
    write(desk.folder / "logo.svg", "<svg/>")
    text = (
        "format: 1\nname: Office <A>\nlogo: logo.svg\nopening: {en: 'On {ship}', id: 'Atas {ship}'}"
    )
    office = write(desk.folder / "office.yaml", text)
    page = letter(desk, "--office", office, "--lang", "id")
    for part in ("Office &lt;A&gt;", "Atas Trial", "data:image/svg+xml;base64,PHN2Zy8+"):
        assert part in page
    write(office, "format: 1\nopening: On {shipp}")
    refused = desk.run("check", "--letter", desk.folder / "other.html", "--office", office)
    assert (refused.exit_code, "Did you mean 'ship'?" in refused.stderr) == (2, True)


def test_many_comments_are_counted_and_left_to_the_annex(desk):
    desk.submit(lamps=[{"name": f"Lamp {n}", "power": 1} for n in range(300)])
    page = letter(desk)
    shown = page.count("Lamp power")
    assert 20 < shown < 70
    assert f"The annex lists {300 - shown} more" in page


def test_a_condition_that_has_lapsed_is_still_told(desk):
    desk.decide("trial/mast", "condition", reason="Measure it on board")
    desk.submit(mast=7)
    page = letter(desk)
    assert conclusion(page) == "Returned"
    assert "Lapsed, since the actual value went from 6" in page
    assert "Measure it on board" in page
