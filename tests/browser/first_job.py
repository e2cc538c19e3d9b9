"""The steps of docs/guide/first-job.md, by the words that the guide names, in either language."""

import re
import shutil

from checker.resources import DOCS
from checker.writers.wording.language import Language
from tests.browser.steps import expect, press, settle


def first_job(page, lang, folder):
    """Yields a name at each place where the guide shows a picture, or might."""
    say = Language(lang).wording

    def tab(name):
        tabs = page.locator(".tabs")
        press(page, re.compile(rf"^{say(name)}( \(\d+\))?$"), "link", tabs)

    def send(zone, booklet):
        form = page.get_by_role("form", name=say(zone))
        with page.expect_navigation():
            form.get_by_label(say("Choose files")).set_input_files(booklet)
        settle(page)

    def answer(address, text):
        control = page.locator(f'[name="{address}"]')
        is_choice = control.evaluate("control => control.tagName") == "SELECT"
        control.select_option(text) if is_choice else control.fill(text)

    yield "start"
    send("Drop a submission here", DOCS / "examples" / "booklet-a.html")
    press(page, say("Next"), "link")
    yield "source"

    tab("Choose rule sets")
    page.locator("[name=review][value=subjects]").check()
    page.locator("[name=subject][value=intact_stability]").check()
    yield "basis"
    press(page, say("Save and check again"))
    yield "basis2"
    tab("Missing data")
    yield "missing0"
    for address, text in {"type": "pontoon", "keel_laid": "2023-06-01"}.items():
        answer(address, text)
    press(page, say("Save and check again"))
    yield "missing1"
    for row, (area, lever) in enumerate((("480", "5.2"), ("640", "4.2"))):
        answer(f"conditions.{row}.windage_area", area)
        answer(f"conditions.{row}.windage_lever", lever)
        answer(f"conditions.{row}.flooding_angle", {"en": "none", "id": "tidak ada"}[lang])
    yield "missing"
    press(page, say("Save and check again"))
    yield "missing2"
    tab("Overview")
    yield "overview"
    tab("Findings")
    yield "findings"
    press(page, say("Show the working"), "link")
    yield "working"
    tab("Figures to confirm")
    yield "queue"
    tab("Revisions")
    yield "rev0"
    send("3. Take the next revision", DOCS / "examples" / "booklet-b.html")
    yield "revisions"
    press(page, say("Carry them over"))
    yield "rev2"
    tab("Findings")
    yield "findings2"
    tab("Letter")
    yield "letter"
