"""Takes the manual's pictures anew: python -m docs.pictures

It needs Chromium, and the packages that the tests need.
"""

import io
import os
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

import checker
from checker.resources import DOCS, SHIPS
from checker.text import LANGUAGES
from tests.browser.conftest import NAMES, Server
from tests.browser.first_job import first_job

IMAGES = DOCS / "images"
WIDTH = 1180
HEIGHTS = {"source": 470, "missing": 630, "findings": 500, "revisions": 670, "letter": 640}


def save(page: Page, name: str, height: int) -> None:
    """With few colours, a picture takes a third of the room."""
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB").crop((0, 0, WIDTH, height))
    picture.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=1).save(
        IMAGES / f"{name}.png", optimize=True
    )


def new_page(browser: Browser) -> Page:
    return browser.new_page(viewport={"width": WIDTH, "height": 800})


def take_the_guide(browser: Browser, lang: str, folder: Path) -> None:
    server, page = Server(folder), new_page(browser)
    try:
        page.goto(f"{server.addresses[0]}?lang={lang}")
        for name in first_job(page, lang, folder):
            page.add_style_tag(content="small:has(code) { visibility: hidden }")  # a local path
            save(page, f"{name}-{lang}", HEIGHTS[name])
    finally:
        server.kill()


def take_the_report(browser: Browser) -> None:
    page = new_page(browser)
    page.set_content(checker.render(checker.check(checker.load_ship(SHIPS / "complete-ship.yaml"))))
    save(page, "report", 640)


def main() -> None:
    program = next(filter(None, map(shutil.which, NAMES)))
    with TemporaryDirectory() as scratch, sync_playwright() as driver:
        os.environ["KEELCHECK_RULES"] = str(Path(scratch, "rules"))
        os.environ["KEELCHECK_OFFICE"] = str(Path(scratch, "office.yaml"))
        browser = driver.chromium.launch(executable_path=program, args=["--disable-lcd-text"])
        take_the_report(browser)
        for lang in LANGUAGES:
            Path(scratch, lang).mkdir()
            take_the_guide(browser, lang, Path(scratch, lang))


if __name__ == "__main__":
    main()
