"""A job from its first upload to its approval letter."""

import re

import openpyxl

from checker.resources import SHIPS
from tests.browser.steps import decide, download, expect, follow, paste, press, send, settle
from tests.support import run, write

SOUND = (SHIPS / "complete-ship.yaml").read_text(encoding="utf-8")
BOTTOM = "spacing: 0.62, thickness: 10}\n  - {name: Bilge"
NARROW_KEEL = SOUND.replace("thickness: 12.5, width: 1300", "thickness: 12.5, width: 1100")
THIN_BOTTOM = NARROW_KEEL.replace(BOTTOM, BOTTOM.replace("10", "6"))


def finding(page, words):
    return page.get_by_role("article").filter(has_text=words).first


def reply_to_first(path, text):
    book = openpyxl.load_workbook(path)
    cells = (cell for row in book.active.iter_rows() for cell in row)
    heading = next(cell for cell in cells if cell.value == "Designer's reply")
    book.active.cell(heading.row + 1, heading.column, text)
    book.save(path)


def test_comments_a_resubmission_and_a_restart_lead_to_an_approval(workbench, server, tmp_path):
    page = workbench
    send(page, "Drop a submission", write(tmp_path / "a" / "ship.yaml", THIN_BOTTOM))
    expect(page.get_by_role("row", name="Structure")).to_contain_text("Fail")

    follow(page, re.compile(r"^Findings"))
    bottom = finding(page, "· Bottom").locator(".number").inner_text()
    decide(page, finding(page, "· Keel"), "Accept", "The garboard strake is as thick as the keel")
    page.get_by_text("Add a finding of your own").click()
    page.get_by_label("What you found").fill("The sea chest is not drawn")
    press(page, "Add the finding")
    own = finding(page, "sea chest").locator(".number").inner_text()

    follow(page, re.compile("^Letter$"))
    page.get_by_label("Job number").fill("J-17")
    paste(page.get_by_label("Number of the drawing, row 1"), [("S-01", "Midship section", "B")])
    expect(page.locator("#conclusion")).to_have_text("Returned")
    follow(page, "Revisions")  # leaving the page saves it
    sheet = download(page, "Comment sheet (Excel)", tmp_path / "out")
    reply_to_first(sheet, "Now 10 mm")
    send(page, "Read the replies", sheet)
    expect(page.locator(f"#finding-{bottom}")).to_contain_text("Now 10 mm")

    follow(page, "Revisions")
    send(page, "Take the next revision", write(tmp_path / "b" / "ship.yaml", NARROW_KEEL))
    expect(page.get_by_role("row", name="Closed").get_by_role("link").first).to_have_text(bottom)
    expect(page.get_by_role("row", name="Bottom › Thickness")).to_contain_text("6 mm")

    server.kill()
    server.start()
    page.goto(server.addresses[-1])
    expect(page.get_by_role("row", name="J-17")).to_contain_text("Incomplete")
    follow(page, "KM Contoh Bahari")
    follow(page, "Findings (1)")
    expect(finding(page, "· Keel")).to_contain_text("garboard")
    decide(page, page.locator(f"#finding-{own}"), "Accept on a condition", "Submit the drawing")

    follow(page, re.compile("^Letter$"))
    letter = page.frame_locator("iframe").locator("body")
    for words in ("Approved with conditions", "J-17", "Midship section", "garboard", "round 2"):
        expect(letter).to_contain_text(words)
    follow(page, "Indonesia")
    expect(letter).to_contain_text("Disetujui dengan syarat")
    assert run("job", "check", next((tmp_path / "jobs").iterdir())).exit_code == 0


def test_two_people_who_change_one_figure_get_a_conflict_to_resolve(workbench, tmp_path):
    page = workbench
    send(page, "Drop a submission", write(tmp_path / "ship.yaml", "format: 1\nname: A\ndepth: 3\n"))
    follow(page, "Ship's data")
    colleague = page.context.new_page()
    colleague.goto(page.url)
    settle(colleague)
    for person, depth in ((colleague, "4"), (page, "5")):
        person.get_by_label("Depth", exact=True).fill(depth)
        press(person, "Save and check again")
    page.get_by_label("5 m").check()
    press(page, "Save with these choices")
    expect(page.get_by_label("Depth", exact=True)).to_have_value("5")


def test_a_refused_workbook_is_put_right_in_the_browser(workbench, tmp_path):
    page, book = workbench, openpyxl.Workbook()
    book.active.title = "Ship"
    for row in (("format", 1), ("name", "KM Salah"), ("depth", "deep", "m")):
        book.active.append(row)
    book.save(tmp_path / "sent.xlsx")
    send(page, "Drop a submission", tmp_path / "sent.xlsx")
    follow(page, "Correct sent.xlsx here")
    expect(page.get_by_label("Ship!B3")).to_be_focused()
    page.keyboard.press("Control+A")
    page.keyboard.type("2,5")
    press(page, "Save and check again")
    expect(page.locator("h1")).to_have_text("KM Salah")
    expect(page.locator("#verdict")).to_contain_text("Incomplete")
