import io
import json
import os
import re
import shutil
import threading
import zipfile

import pytest
import yaml

from checker.jobs.review import reviewed
from checker.progress import tracked
from checker.web import reviews
from checker.web.pages import common
from tests.support import run, write

SHIP = """\
format: 1
name: KM Contoh
depth: 3
conditions: [{name: Out, gm: 0.5}, {name: Home, gm: 0.6}]
"""
BROWSER = {"Sec-Fetch-Dest": "document"}


@pytest.fixture
def opened(visitor):
    visitor.upload({"ship.yaml": SHIP})
    return visitor


@pytest.fixture
def colleague(opened, new_visitor):
    """Another workbench on the same folder of jobs."""
    other = new_visitor()
    other.get(f"{opened.ship}/")
    return other


def data(visitor):
    return yaml.safe_load(visitor.download("ship.yaml"))


def test_a_job_is_there_after_a_restart_and_its_change_can_still_be_undone(opened, new_visitor):
    opened.answer({"depth": "4"})
    later = new_visitor()
    assert re.search(r"KM Contoh.*Incomplete", later.words(later.get("/")), re.DOTALL)
    later.get(f"{opened.ship}/")
    assert data(later)["depth"] == 4
    later.post(f"{later.ship}/undo")
    assert data(later)["depth"] == 3


def test_each_revision_stays_as_it_was_received(opened):
    opened.answer({"depth": "4"})
    opened.upload({"note.csv": "a"}, f"{opened.ship}/files")
    opened.upload({"rev-b.yaml": SHIP + "loa: 20\n"}, f"{opened.ship}/revisions")
    received = opened.bench.current.folder.glob("*/received/*")
    assert {path.name: path.read_text(encoding="utf-8") for path in received} == {
        "ship.yaml": SHIP,
        "rev-b.yaml": SHIP + "loa: 20\n",
    }
    assert (data(opened)["depth"], data(opened)["loa"]) == (3, 20)


def test_the_command_line_reads_a_job_even_from_its_zip(opened, tmp_path):
    opened.answer({"depth": "4"})
    zipfile.ZipFile(io.BytesIO(opened.download("job.zip"))).extractall(tmp_path / "copy")
    checked = run("job", "check", tmp_path / "copy" / "km-contoh-1", "--json", "-")
    assert (checked.exit_code, json.loads(checked.stdout)) == (3, opened.result())
    listed = run("job", "list", "--jobs", tmp_path / "copy").stdout
    assert re.search(r"KM Contoh +1 +incomplete", listed)


def test_the_workbench_reads_a_job_that_the_command_line_made(visitor, tmp_path):
    made = run("job", "new", write(tmp_path / "a.yaml", SHIP), "--jobs", visitor.bench.jobs.root)
    run("job", "revise", made.stdout.strip(), write(tmp_path / "b.yaml", SHIP + "loa: 20\n"))
    visitor.get("/ships/km-contoh-1/")
    assert (visitor.bench.current.state.revision, data(visitor)["loa"]) == (2, 20)


def test_an_uploaded_job_is_only_a_submission(opened):
    opened.answer({"depth": "4"})
    response = opened.upload({"job.zip": opened.download("job.zip")})
    assert "Only its last submission was taken" in opened.words(response)
    assert (opened.bench.current.key, data(opened)["depth"]) == ("km-contoh-2", 3)


def test_a_closed_job_keeps_its_files_and_can_be_reopened(opened):
    address = opened.ship
    opened.answer({"depth": "4"})
    assert "Closed jobs (1)" in opened.words(opened.post(f"{address}/close"))
    assert opened.get(f"{address}/").status_code == 404
    opened.post(f"{address}/reopen")
    assert data(opened)["depth"] == 4


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2", "This job is in format 2"),
        ("kind: received", "kind: lost", "record is damaged"),
        ("files: revision-1/received", "files: ../..", "is outside the folder"),
    ],
)
def test_a_record_that_cannot_be_read_is_named_and_stops_no_other_job(opened, old, new, message):
    spoilt = shutil.copytree(opened.bench.current.folder, opened.bench.jobs.root / "spoilt")
    write(spoilt / "job.yaml", (spoilt / "job.yaml").read_text(encoding="utf-8").replace(old, new))
    first_page = opened.words(opened.get("/"))
    assert (message in first_page, "km-contoh-1" in first_page) == (True, True)
    assert message in run("job", "check", spoilt).stderr


@pytest.mark.parametrize(("side", "depth"), [("mine", 5), ("theirs", 4)])
def test_two_answers_to_one_entry_are_a_conflict_to_resolve(opened, colleague, side, depth):
    colleague.answer({"depth": "4", "loa": "20"})
    mine = {"@revision": 1, "depth": "5", "breadth": "7"}
    response = opened.answer(mine)
    assert response.status_code == 409
    assert re.search(r"Depth\s+4 m\s+5 m", opened.words(response))
    assert (data(opened)["depth"], "breadth" in data(opened)) == (4, False)
    opened.answer(mine | {"@seen": 2, "@keep:Depth": side})
    assert [data(opened)[name] for name in ("depth", "loa", "breadth")] == [depth, 20, 7]


def test_a_choice_does_not_hold_against_a_value_that_was_never_shown(opened, colleague):
    colleague.answer({"depth": "4"})
    colleague.answer({"depth": "6"})
    response = opened.answer({"@revision": 1, "depth": "5", "@seen": 2, "@keep:Depth": "mine"})
    assert (response.status_code, data(opened)["depth"]) == (409, 6)


def test_an_old_form_reaches_its_own_row_and_overwrites_nothing(opened, colleague):
    colleague.answer({"depth": "4", "remove:conditions.0": "yes"})
    response = opened.answer({"@revision": 1, "depth": "3", "conditions.1.gm": "0.9"})
    assert "Both changes are kept" in opened.words(response)
    assert (data(opened)["depth"], data(opened)["conditions"]) == (4, [{"name": "Home", "gm": 0.9}])
    assert opened.answer({"@revision": 1, "conditions.0.gm": "0.1"}).status_code == 409


def test_a_form_sent_twice_adds_its_row_once(opened):
    for _ in range(2):
        opened.answer({"@revision": 1, "conditions.2.name": "Ballast"})
    assert [row["name"] for row in data(opened)["conditions"]] == ["Out", "Home", "Ballast"]


def test_undo_does_not_take_back_a_change_that_was_never_shown(opened, colleague):
    opened.answer({"depth": "4"})
    colleague.answer({"loa": "20"})
    response = opened.post(f"{opened.ship}/undo", {"@revision": 2})
    assert "after this page was opened" in opened.words(response)
    assert data(opened)["loa"] == 20


def test_answers_saved_at_one_moment_are_all_kept(opened, new_visitor):
    names = ("loa", "lpp", "lwl", "breadth", "speed")
    people = [
        threading.Thread(
            target=new_visitor().post, args=(f"{opened.ship}/data/", {"@revision": 1, name: "9"})
        )
        for name in names
    ]
    for act in (threading.Thread.start, threading.Thread.join):
        for one in people:
            act(one)
    assert [data(opened).get(name) for name in names] == [9] * 5


def test_a_long_review_shows_its_progress_and_holds_up_no_other_page(opened, monkeypatch):
    has_begun, may_end = threading.Event(), threading.Event()

    def slow(job, rules, earlier):
        for step in tracked(["First", "Second", "Third", "Fourth"], str):
            if step == "Second":
                has_begun.set()
                may_end.wait(60)
        return reviewed(job, rules, earlier)

    quick = opened.ship
    monkeypatch.setattr(common, "PATIENCE", 0)
    monkeypatch.setattr(reviews, "reviewed", slow)
    opened.post("/upload", {"files": (io.BytesIO(SHIP.encode()), "slow.yaml")}, follow=False)
    opened.get("/ships/km-contoh-2/", headers=BROWSER)
    has_begun.wait(60)
    waiting = opened.get("/ships/km-contoh-2/", headers=BROWSER)
    others = [opened.get(path, headers=BROWSER).status_code for path in ("/", f"{quick}/")]
    may_end.set()
    assert (waiting.status_code, others) == (202, [200, 200])
    assert 'value="0.25"' in waiting.text
    assert "Second (2/4)" in opened.words(waiting)
    assert opened.get("/ships/km-contoh-2/").status_code == 200


def test_a_name_that_is_not_utf_8_is_listed_and_opened(visitor, folder, own_rules):
    try:
        write(folder / os.fsdecode(b"caf\xe9") / os.fsdecode(b"kapal\xff.yaml"), SHIP)
        write(own_rules / os.fsdecode(b"\xff.yaml"), "format: 1\n")
    except (OSError, UnicodeError):
        pytest.skip("This file system takes no such names.")
    assert visitor.get("/rules/").status_code == 200
    shutil.rmtree(own_rules)
    assert "caf\ufffd/" in visitor.get("/").text
    assert "kapal\ufffd.yaml" in visitor.get("/?in=caf\ufffd").text
    assert visitor.post("/open", {"file": "caf\ufffd/kapal\ufffd.yaml"}).status_code == 200
    assert zipfile.is_zipfile(io.BytesIO(visitor.download("files.zip")))


@pytest.mark.parametrize("address", ["//other.example/", "/\\other.example", "http://x.example/"])
def test_a_form_leads_on_only_to_the_workbench_s_own_pages(opened, address):
    sent = {"@revision": 1, "@next": address}
    assert opened.post(f"{opened.ship}/missing", sent, follow=False).location.startswith("/ships/")


def test_an_uploaded_name_that_is_not_utf_8_is_refused_and_is_no_fault(visitor):
    heading = b'--x\r\nContent-Disposition: form-data; name="files"; filename="caf\xe9.yaml"'
    body = heading + b"\r\n\r\n" + SHIP.encode() + b"\r\n--x--\r\n"
    headers = {"Origin": "http://127.0.0.1:8350", "Content-Type": "multipart/form-data; boundary=x"}
    assert visitor.post("/upload", body, headers).status_code == 422
