"""The steps of docs/guide/first-job.md, in either language. docs/pictures.py takes them too."""

import re

from checker.resources import DOCS
from checker.writers.wording.language import Language
from tests.browser.steps import download, expect, press, settle

TYPED = {
    "en": ("none", "The cargo must be lashed", "The lashing plan is to be approved first"),
    "id": ("tidak ada", "Muatan harus diikat", "Rencana pengikatan harus disetujui dahulu"),
}
WINDAGE = ((480, 5.2), (640, 4.2))


class Reader:
    """Finds each thing on a page by the English words for it."""

    def __init__(self, page, lang):
        self.page, self.language = page, Language(lang)
        self.say = self.language.wording

    def press(self, words, role="button"):
        press(self.page, self.say(words), role)

    def tab(self, words):
        name = re.compile(rf"^{self.say(words)}( \(\d+\))?$")
        press(self.page, name, "link", self.page.locator(".tabs"))

    def send(self, zone, path):
        form = self.page.get_by_role("form", name=self.say(zone))
        with self.page.expect_navigation():
            form.get_by_label(self.say("Choose files")).set_input_files(path)
        settle(self.page)

    def box(self, words):
        return self.page.get_by_label(self.say(words), exact=True).locator("visible=true")

    def field(self, address):
        return self.page.locator(f'[name="{address}"]')

    def type(self, address, figure):
        self.field(address).fill(self.language.figures_in(str(figure)))


def first_job(page, lang, folder):
    """Does the job, and yields the name of each picture when the page shows it."""
    reader = Reader(page, lang)
    none, finding, condition = TYPED[lang]
    booklets = [DOCS / "examples" / f"booklet-{letter}.html" for letter in "ab"]

    reader.send("Drop a submission here", booklets[0])
    reader.press("Next", "link")
    expect(page.locator(".read")).to_contain_text("6890")
    yield "source"

    reader.tab("Choose rule sets")
    page.get_by_role("radio", name=reader.say("By subject")).check()
    page.locator("[name=subject][value=intact_stability]").check()
    reader.press("Save and check again")

    reader.tab("Missing data")
    reader.field("type").select_option("pontoon")
    reader.field("keel_laid").fill("2023-06-01")
    reader.press("Save and check again")
    reader.type("block_coefficient", 0.9)
    for row, (area, lever) in enumerate(WINDAGE):
        reader.field(f"conditions.{row}.flooding_angle").fill(none)
        reader.type(f"conditions.{row}.windage_area", area)
        reader.type(f"conditions.{row}.windage_lever", lever)
    yield "missing"
    reader.press("Save and check again")

    reader.tab("Findings")
    expect(page.locator(".finding.fail")).to_have_count(2)
    page.get_by_text(reader.say("Add a finding of your own")).click()
    reader.box("What you found").fill(finding)
    reader.box("Your name").fill("Reviewer A")
    reader.press("Add the finding")
    yield "findings"
    reader.press("Show the working", "link")
    expect(page.frame_locator("iframe").locator(":target .working[open]")).to_be_in_viewport()

    reader.tab("Revisions")
    sheet = download(page, reader.say("Comment sheet (Excel)"), folder)
    reader.send("2. Read the replies", sheet)
    reader.tab("Revisions")
    reader.send("3. Take the next revision", booklets[1])
    expect(page.locator(".notice .differences")).to_contain_text(none)
    reader.press("Carry them over")
    expect(page.locator(".progress tr").first.get_by_role("link")).to_have_count(2)
    yield "revisions"

    reader.tab("Findings")
    page.get_by_text(reader.say("Decide"), exact=True).click()
    reader.box("Accept on a condition").check()
    reader.box("Reason, or the condition").fill(condition)
    reader.press("Record the decision")

    reader.tab("Letter")
    reader.box("Job number").fill("J-1")
    reader.box("Reviewer").fill("Reviewer A")
    reader.press("Save the particulars")
    expect(page.locator("#conclusion")).to_have_text(reader.say("Approved with conditions"))
    expect(page.frame_locator("iframe").locator("body")).to_contain_text(condition)
    yield "letter"
