"""The reviewer's journeys, in a browser, against `keelcheck serve` itself."""

import json
import re

from tests.browser.steps import download, expect, follow, press
from tests.support import run, write

RULES = """\
format: 1
id: yard
edition: "1"
version: 1.0.0
title: Yard standard
source: The tests
run: when_named
sections:
  - title: Ship
    checks:
      - {id: depth, title: Depth, actual: depth, at_least: 2, unit: m}
      - id: buoys
        title: Lifebuoys
        actual: sum_of(listed(lifesaving, row.kind == "lifebuoy"), row.count)
        at_least: 2
  - title: Stability
    for_each: conditions
    checks:
      - {id: area, title: Area, actual: "area(item.gz, 0, 30)", at_least: 0.055, unit: m.rad}
"""
SHIP = """\
format: 1
name: KM Contoh
rules: [yard]
lifesaving: [{kind: epirb, count: 1}]
conditions: loads.csv
"""


def test_upload_supply_what_is_missing_and_download(workbench, own_rules, tmp_path):
    page = workbench
    write(own_rules / "yard.yaml", RULES)
    files = [write(tmp_path / "ship.yaml", SHIP), write(tmp_path / "loads.csv", "name,kg\nOut,2\n")]
    page.get_by_label("Choose files").set_input_files(files)
    press(page, "Review these alone")
    expect(page.locator("#verdict")).to_contain_text("Incomplete")
    follow(page, "Report")
    expect(page.frame_locator("iframe").locator("h1")).to_have_text("KM Contoh")

    follow(page, "Missing data (3)")
    page.get_by_label("Depth", exact=True).fill("deep")
    page.get_by_label("Number, row 2").fill("4")
    page.get_by_label("GZ curve, Out", exact=True).fill(
        "Heel\tGZ\n0\t0\n10\t0,1\n20\t0,2\n30\t0,3\n"
    )
    press(page, "Save and check again")
    expect(page.get_by_role("alert")).to_contain_text("'deep' is not a number.")
    page.get_by_label("Depth", exact=True).fill("190 cm")
    press(page, "Save and check again")
    expect(page.locator("#verdict")).to_contain_text("Fail")

    follow(page, "Ship's data")
    expect(page.get_by_label("Depth", exact=True)).to_have_value("1.9")
    page.get_by_label("Depth", exact=True).fill("2,9")
    press(page, "Save and check again")
    expect(page.locator("#verdict")).to_contain_text("Pass")

    follow(page, re.compile("^Download$"))
    out = tmp_path / "out"
    result = json.loads(download(page, "Result (JSON)", out).read_bytes())
    checked = run("check", download(page, "Ship file (YAML)", out), "--json", "-")
    assert (checked.exit_code, json.loads(checked.stdout)["values"]) == (0, result["values"])
    assert "KM Contoh" in download(page, "Report (HTML)", out).read_text(encoding="utf-8")


def test_a_file_dropped_anywhere_on_the_page_is_opened(workbench):
    workbench.evaluate("""() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["format: 1\\nname: Dropped\\n"], "ship.yaml"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }""")
    expect(workbench.locator("h1")).to_have_text("Dropped")


def test_a_folder_is_sent_with_its_subfolders(workbench, tmp_path):
    write(tmp_path / "job" / "ship.yaml", "format: 1\nname: Whole\nconditions: tables/loads.csv\n")
    write(tmp_path / "job" / "tables" / "loads.csv", "name,kg\nOut,2\n")
    workbench.get_by_label("Choose a folder").set_input_files(tmp_path / "job")
    expect(workbench.locator("#verdict")).to_contain_text("Incomplete")


def test_forms_sent_back_as_shown_change_nothing_and_fit_a_phone(workbench):
    page = workbench
    page.set_viewport_size({"width": 375, "height": 700})
    press(page, "ambulance-catamaran")
    ship = page.url
    page.goto(f"{ship}?lang=id")
    for path in ("findings", "revisions", "letter", "files"):
        page.goto(ship + path)
        assert page.evaluate("document.documentElement.scrollWidth") == 375, path
    for path in ("missing", "data/", "data/?part=all", "data/conditions.0", "rules"):
        page.goto(ship + path)
        assert page.evaluate("document.documentElement.scrollWidth") == 375, path
        press(page, "Simpan dan periksa ulang")
        expect(page.get_by_role("alert")).to_have_count(0)
        expect(page.get_by_role("button", name="Batalkan perubahan")).to_have_count(0)
