import re
import shutil
import subprocess
import sys

import pytest

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")


@pytest.fixture(scope="session")
def browser():
    program = next(filter(None, map(shutil.which, NAMES)), None)
    if program is None:
        pytest.skip("no Chromium on PATH, so the browser tests cannot run")
    playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    with playwright.sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=program)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A page in a browser profile of its own."""
    context = browser.new_context(viewport={"width": 1280, "height": 800}, accept_downloads=True)
    yield context.new_page()
    context.close()


class Server:
    """`keelcheck serve` itself, on a folder of jobs that outlasts it."""

    def __init__(self, folder):
        self.command = [sys.executable, "-m", "checker", "serve", folder, "--lang", "en"]
        self.command += ["--port", "0", "--jobs", folder / "jobs"]
        self.addresses = []
        self.start()

    def start(self):
        self.process = subprocess.Popen(self.command, stdout=subprocess.PIPE, text=True)
        self.addresses.append(re.search(r"http://\S+", self.process.stdout.readline())[0])

    def kill(self):
        with self.process:
            self.process.kill()


@pytest.fixture
def own_rules(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "rules"))
    return tmp_path / "rules"


@pytest.fixture
def server(own_rules, tmp_path):
    server = Server(tmp_path)
    yield server
    server.kill()


@pytest.fixture
def workbench(page, server):
    """The first page. Nothing may be asked of another address, and no script may break."""
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.set_default_timeout(60_000)
    page.goto(server.addresses[0])
    yield page
    assert [url for url in requests if not url.startswith(tuple(server.addresses))] == []
    assert errors == []
