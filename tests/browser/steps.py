"""What a person does in the workbench."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)

_PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.focus();
    input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
}"""


def settle(page):
    """A review may take long enough to show its progress first."""
    expect(page.locator("main h1").first).to_be_visible()
    expect(page.locator(".working")).to_have_count(0)
    page.wait_for_load_state()


def press(page, name, role="button", within=None):
    with page.expect_navigation():
        (within or page).get_by_role(role, name=name).first.click()
    settle(page)


def follow(page, name):
    press(page, name, "link")


def send(page, zone, *paths):
    with page.expect_navigation():
        page.get_by_role("form", name=zone).get_by_label("Choose files").set_input_files(paths)
    settle(page)


def download(page, name, folder):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def paste(cell, rows):
    """As Excel puts cells on the clipboard."""
    cell.evaluate(_PASTE, "".join("\t".join(map(str, row)) + "\r\n" for row in rows))


def decide(page, finding, action, reason, item=None):
    finding.get_by_text("Decide", exact=True).click()
    form = finding.locator("details form")
    form.get_by_label(action, exact=True).check()
    if item:
        form.get_by_label("For which item").select_option(item)
    form.get_by_label("Reason, or the condition").fill(reason)
    form.get_by_label("Your name").fill("Reviewer A")
    press(page, "Record the decision", within=form)
