import re

import pytest

import checker
from checker.decisions.record import add_finding, decide, with_round
from checker.findings import findings
from checker.resources import SHIPS
from checker.review_record import Decisions, Drawing, Job
from tests.browser.test_report import OVERFLOWING
from tests.support import write

A4_TEXT_WIDTH = 654  # CSS pixels: 173 mm
REASON = "Checked by hand against the drawing, with the owner's letter and the maker's data. " * 2


def busy_job(ship, rules):
    """A second round, with many drawings, comments, decisions and conditions."""
    drawings = (Drawing(f"D-{n}", "Arrangement of the engine room", "B") for n in range(12))
    job = Decisions(Job(number="J-1", owner="Owner A", drawings=tuple(drawings)))
    job = with_round(job, checker.check(checker.load_ship(SHIPS / "complete-ship.yaml"), rules))
    for number in range(60):
        job = add_finding(job, f"Please show the sill height of door {number}", "Reviewer A")
    result = checker.check(ship, rules, job)
    for position, finding in enumerate(findings(result)[-30:]):
        action = "condition" if position < 5 else "accept"
        job = decide(job, result, *finding.targets[0], action, REASON, "Reviewer A")
    return job


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize(("name", "is_busy"), [("complete-ship", False), ("hospital-ship", True)])
def test_the_letter_prints_whole_on_three_pages_at_most(page, tmp_path, name, is_busy, lang):
    rules = checker.load_rules(subjects=["all"])
    ship = checker.load_ship(SHIPS / f"{name}.yaml")
    result = checker.check(ship, rules, busy_job(ship, rules) if is_busy else None)
    page.goto(write(tmp_path / "letter.html", checker.render(result, "letter", lang)).as_uri())
    assert len(re.findall(rb"/MediaBox", page.pdf(prefer_css_page_size=True))) <= 2 + is_busy
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate(OVERFLOWING) == []
