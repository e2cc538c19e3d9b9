"""Killing the server at any moment loses nothing that it acknowledged."""

import random
import re
import shutil
import subprocess
import sys
import threading
from contextlib import suppress
from http.client import HTTPConnection, HTTPException
from itertools import count
from pathlib import Path
from urllib.parse import urlencode

import pytest

from checker import load_rules
from checker.jobs import changes
from checker.jobs.delivery import Delivery
from checker.jobs.folder import JobsFolder
from checker.jobs.record import locked, read_job
from checker.jobs.ships import data_of, ship_of

FILES = {"ship.yaml": b"format: 1\nname: A\nconditions: a.csv\n", "a.csv": b"name,gm\nOut,1\n"}
DELIVERY = Delivery(FILES, "ship.yaml", "A")


def data(folder):
    vocabulary = load_rules().library.vocabulary
    return data_of(ship_of(read_job(folder), vocabulary), vocabulary)


def acknowledged(port, key, first):
    """Adds one numbered row after another, until the server is gone."""
    headers = {
        "Origin": f"http://127.0.0.1:{port}",
        "Content-Type": "application/x-www-form-urlencoded",
    }
    with suppress(OSError, HTTPException):
        for number in count(first):
            connection = HTTPConnection("127.0.0.1", port, timeout=60)
            form = urlencode({"@revision": 1, "conditions.1.name": f"Load {number}"})
            try:
                connection.request("POST", f"/ships/{key}/data/", form, headers)
                assert connection.getresponse().status == 303
            finally:
                connection.close()
            yield number


def test_a_server_that_is_killed_while_it_saves_has_kept_every_answer(tmp_path):
    job, moments, saved = JobsFolder(tmp_path).begin(DELIVERY, "A"), random.Random(1), []
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--jobs", tmp_path]
    for life in range(4):
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
                answers = acknowledged(port, job.key, 1000 * life)
                saved.append(next(answers))
                threading.Timer(moments.uniform(0, 0.3), server.kill).start()
                saved += answers
            finally:
                server.kill()
        kept = {row["name"] for row in data(job.folder)["conditions"]}
        assert kept >= {f"Load {number}" for number in saved}


CHANGES = {
    "answer": lambda job, words: changes.answer(job, {"format": 1, "name": "B"}, words, "A"),
    "add_files": lambda job, words: changes.add_files(job, {"a.csv": b"name,gm\nIn,2"}, words, "A"),
    "receive": lambda job, words: changes.receive(
        job, DELIVERY._replace(files=FILES | {"a.csv": b"name,gm\nNew,3\n"}), "A"
    ),
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_before_each_write_the_folder_holds_the_old_job_and_takes_the_change_again(
    tmp_path, monkeypatch, change
):
    job, vocabulary = JobsFolder(tmp_path).begin(DELIVERY, "A"), load_rules().library.vocabulary
    before, replace, moments = data(job.folder), Path.replace, []

    def copying(draft, target):
        moments.append(shutil.copytree(job.folder, tmp_path / f"moment-{len(moments)}"))
        return replace(draft, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", copying)
        change(job, vocabulary)
    after = data(job.folder)
    assert (after != before, len(moments) > 1) == (True, True)
    for moment in moments:
        assert data(moment) == before
        with locked(moment) as left:
            change(left, vocabulary)
        assert data(moment) == after
