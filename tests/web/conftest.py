import html
import io
import re

import pytest

from checker.web.app import create_app
from checker.web.state import Workbench

HOME = "http://127.0.0.1:8350"


class Visitor:
    """Sends what a browser on the workbench's own pages would, with no server between."""

    def __init__(self, bench):
        self.bench = bench
        self.client = create_app(bench, 8350).test_client()

    def get(self, path, **options):
        return self.client.get(path, base_url=HOME, follow_redirects=True, **options)

    def post(self, path, data=None, headers=None, follow=True):
        headers = {"Origin": HOME} if headers is None else headers
        return self.client.post(
            path, base_url=HOME, data=data, headers=headers, follow_redirects=follow
        )

    def upload(self, files, to="/upload"):
        contents = {name: c.encode() if isinstance(c, str) else c for name, c in files.items()}
        return self.post(to, {"files": [(io.BytesIO(c), name) for name, c in contents.items()]})

    @property
    def ship(self):
        """The address of the ship that was opened last."""
        return f"/ships/{self.bench.current.key}"

    def answer(self, answers, page="missing"):
        revision = {"@revision": self.bench.current.last.number}
        return self.post(f"{self.ship}/{page}", revision | answers)

    def accept_request(self):
        """Review the ship against the rule sets that she names, and no others."""
        return self.post(f"{self.ship}/rules/request", {"review": "partial"})

    def download(self, name):
        response = self.get(f"{self.ship}/download/{name}")
        assert response.status_code == 200, self.words(response)
        return response.data

    def result(self):
        return self.get(f"{self.ship}/download/result.json").get_json()

    def verdicts(self):
        return {(c["id"], c["item"]): c["verdict"] for c in self.result()["checks"]}

    @staticmethod
    def words(response):
        return html.unescape(re.sub(r"(?s)<style>.*?</style>|<[^>]+>", "", response.text))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "ships").mkdir()
    return tmp_path / "ships"


@pytest.fixture
def own_rules(tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_RULES", str(tmp_path / "rules"))
    return tmp_path / "rules"


@pytest.fixture
def new_visitor(folder, own_rules, tmp_path):
    return lambda: Visitor(Workbench(folder, tmp_path / "jobs"))


@pytest.fixture
def visitor(new_visitor):
    return new_visitor()
