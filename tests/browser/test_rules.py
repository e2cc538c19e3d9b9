"""A reviewer with the regulation on the desk, in a browser."""

import json
import re

import pytest

from checker.resources import SHIPS
from tests.browser.steps import expect, follow, press
from tests.support import run

VESSEL = SHIPS / "fishing-vessel.yaml"


@pytest.fixture
def opened(workbench):
    press(workbench, "fishing-vessel")
    return workbench


def open_check(page, rule_set, words, title):
    follow(page, re.compile("^Rules$"))
    follow(page, rule_set)
    page.get_by_label("Find a check").fill(words)
    follow(page, title)


def sign(page):
    page.get_by_label("Your name").fill("Reviewer A")
    page.get_by_label("Document and edition").fill("Circular 5")
    page.get_by_label("Page").fill("2")


def checks(ship, check_id):
    result = json.loads(run("check", ship, "--json", "-").stdout)
    return [check for check in result["checks"] if check["id"] == check_id]


def test_the_queue_is_worked_through_with_the_book(workbench):
    page = workbench
    press(page, "complete-ship")
    follow(page, "Figures to confirm")
    press(page, "BKI Rules for Hull", "link", page.locator(".books"))
    first = page.locator(".waiting").first
    address = first.locator("h2 a").get_attribute("href")
    for box in first.get_by_label("The regulation says this").all():
        box.check()
    page.get_by_label("Your name").fill("Reviewer A")
    page.get_by_label("The edition that you are reading").fill("Volume II, 2022")
    press(page, "Confirm what is ticked")
    expect(page.get_by_role("alert")).to_contain_text("needs a source")

    page.get_by_label("Page, where none is given above").fill("5-3")
    press(page, "Confirm what is ticked")
    expect(page.locator(f".waiting h2 a[href='{address}']")).to_have_count(0)
    expect(page.get_by_label("The edition that you are reading")).to_have_value("Volume II, 2022")
    found = checks(SHIPS / "complete-ship.yaml", address.split("/")[3])
    assert {(one["evidence"], one["confirmed_by"]) for one in found} == {("text", "Reviewer A")}


def test_a_figure_is_corrected_in_its_box_and_its_effect_comes_first(opened):
    page = opened
    open_check(page, "A.749", "area 30", re.compile("Area.* to 30"))
    follow(page, "Correct it")
    expect(page.get_by_label("Required: at least: figure 1")).to_have_value("0.055")
    page.get_by_label("Required: at least: figure 1").fill("0,55")
    sign(page)
    page.get_by_label("I have read all of it there").check()
    press(page, "Show the effect")
    expect(page.locator("#effect summary")).to_contain_text(re.compile(r"→\s+✗ Fail"))
    expect(page.locator("#examples")).to_contain_text("no longer come out as expected")
    assert {check["verdict"] for check in checks(VESSEL, "area-0-30")} == {"pass"}

    press(page, "Save, and use it in every review")
    expect(page.locator("article.check")).to_contain_text("Confirmed by Reviewer A")
    assert {(c["at_least"], c["verdict"]) for c in checks(VESSEL, "area-0-30")} == {(0.55, "fail")}
    page.locator(".top .ship").click()
    expect(page.locator("#verdict")).to_contain_text("Fail")


def test_a_check_is_added_by_picking_its_fields_by_their_labels(workbench):
    page = workbench
    press(page, "complete-ship")
    follow(page, re.compile("^Rules$"))
    follow(page, "Add a check")
    page.get_by_label("Title").fill("Not too narrow")
    page.locator("[name=field]").select_option(label="Breadth (m)")
    page.get_by_label("Limit, in the field's unit").fill("100")
    sign(page)
    press(page, "Show the effect")
    expect(page.locator("#effect")).to_contain_text("Not too narrow")
    press(page, "Save, and use it in every review")
    page.locator(".top .ship").click()
    expect(page.locator("#verdict")).to_contain_text("Fail")


def test_a_limit_is_changed_as_text_with_a_name_from_the_list_of_fields(opened):
    page = opened
    open_check(page, "A.749", "area 30", re.compile("Area.* to 30"))
    press(page, "Change this check in the text editor")
    editor = page.get_by_label("Text of the rule file")
    text = editor.input_value()

    editor.fill(text.replace("at_least: 0.055", "at_least: half"))
    press(page, "Save")
    page.locator("#lint .fail").get_by_role("button", name="Go to line").click()
    selected = editor.evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)")
    assert selected.strip() == "at_least: half"
    page.get_by_text("Fields that a formula can read").click()
    page.get_by_label("Find a field").fill("length overall")
    page.get_by_role("button", name="loa", exact=True).click()
    assert "\nloa\n" in editor.input_value()

    editor.fill(text.replace("at_least: 0.055", "at_least: 5"))
    press(page, "Try it")
    expect(page.locator("#effect summary")).to_contain_text(re.compile(r"→\s+✗ Fail"))
    press(page, "Save")
    expect(page.get_by_role("status")).to_contain_text("Saved as")
    assert run("check", VESSEL).exit_code == 1


def test_the_pages_fit_a_phone(opened, server):
    opened.set_viewport_size({"width": 375, "height": 700})
    for path in ("set/imo-a749@1998", "check/gm/imo-a749@1998", "add/"):
        opened.goto(f"{server.addresses[0].rstrip('/')}/rules/{path}?lang=id")
        assert opened.evaluate("document.documentElement.scrollWidth") == 375, path
