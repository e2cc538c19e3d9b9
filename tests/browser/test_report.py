import re
from functools import cache

import pytest

from checker.resources import example_ships
from checker.writers.html import report
from tests.support import reviewed, write
from tests.writers.trial import trial

A4_TEXT_WIDTH = 684  # CSS pixels: 181 mm
example = cache(reviewed)

# Cells and working lines that hold more than they have room for.
OVERFLOWING = """() => [...document.querySelectorAll("td, th, .sheet > div > *, figure")]
    .filter(e => e.checkVisibility() && e.scrollWidth > e.clientWidth + 2 && e.clientWidth)
    .map(e => e.innerText.slice(0, 80))"""
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


@pytest.fixture
def show(page, tmp_path):
    def opened(result, lang="en"):
        page.goto(write(tmp_path / "report.html", report(result, lang)).as_uri())
        return page

    return opened


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("ship", [path.name for path in example_ships().values()])
def test_an_example_opens_with_no_request_and_no_error_and_fits_a_phone(page, show, ship, lang):
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.set_viewport_size({"width": 360, "height": 740})
    show(example(ship), lang)
    assert (requests, complaints) == ([page.url], [])
    assert page.inner_text("h1") == example(ship).ship
    assert page.evaluate(SIDEWAYS) == 0


def test_the_first_screen_has_the_verdict_the_subjects_and_the_findings(show):
    page = show(example("ambulance-catamaran.yaml"))
    assert page.inner_text(".verdict strong") == "✗ FAIL"
    for selector in (".subjects", ".digest"):
        box = page.locator(selector).bounding_box()
        assert box["y"] + box["height"] <= 800, selector


def test_a_finding_leads_to_its_check_which_opens_to_typeset_working(show, tmp_path):
    page = show(trial(tmp_path, gms={"A": 0.1, "B": 0.5, "C": 0.6, "D": 0.7}))
    page.locator("#failures").get_by_role("link", name="GM").click()
    check = page.locator("tbody:target")
    assert check.is_visible()
    assert not check.locator("mfrac").first.is_visible()
    check.get_by_text("Working").click()
    above, below = (part.bounding_box() for part in check.locator("mfrac > *").all()[:2])
    assert above["y"] + above["height"] <= below["y"]


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("ship", ["ambulance-catamaran.yaml", "hospital-ship.yaml"])
def test_in_print_all_the_working_is_shown_and_nothing_is_clipped(show, ship, lang):
    page = show(example(ship), lang)
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate("[...document.querySelectorAll('math')].every(e => e.checkVisibility())")
    assert page.evaluate(OVERFLOWING) == []
    assert page.evaluate(SIDEWAYS) == 0


def test_it_prints_on_a4_and_can_leave_the_working_out(show, tmp_path):
    def page_sizes():
        pdf = page.pdf(prefer_css_page_size=True)
        sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
        return [(round(float(width)), round(float(height))) for width, height in sizes]

    page = show(trial(tmp_path, gms={f"Case {n}": 0.5 + n for n in range(12)}))
    whole = page_sizes()
    page.check("#print-brief")
    assert set(whole) == {(595, 842)}
    assert len(page_sizes()) < len(whole)
