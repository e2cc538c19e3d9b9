import os
import signal
import subprocess
import sys
import time
from functools import partial

import pytest

from checker.fleet.workers import on_workers
from tests.support import write


def square_unless(fatal, number):
    if number == fatal:
        os._exit(1)
    return number**2


def square_but_die_once(mark, number):
    if number == 20 and not mark.exists():
        mark.touch()
        os._exit(1)
    return number**2


@pytest.mark.parametrize("fatal", [0, 17, 59])
def test_a_thing_that_kills_its_worker_costs_no_other(fatal):
    found = on_workers(partial(square_unless, fatal), range(60), 2, lambda _: "lost")
    assert list(found) == ["lost" if n == fatal else n * n for n in range(60)]


def test_a_worker_that_is_killed_by_chance_costs_nothing(tmp_path):
    task = partial(square_but_die_once, tmp_path / "died")
    assert list(on_workers(task, range(60), 2, lambda _: "lost")) == [n * n for n in range(60)]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no signal to catch")
def test_sigterm_leaves_no_worker_and_no_draft(tmp_path):
    for number in range(400):
        write(tmp_path / f"ships/{number}.yaml", "format: 1\nname: A\n")
    command = [sys.executable, "-m", "checker", "check", tmp_path / "ships", "--jobs", "2"]
    run = subprocess.Popen([*command, "--html", tmp_path / "out"], start_new_session=True)
    while run.poll() is None and not any(tmp_path.glob("out/*.html")):
        time.sleep(0.02)
    run.send_signal(signal.SIGTERM)
    assert run.wait(60) == 128 + signal.SIGTERM
    assert {path.suffix for path in (tmp_path / "out").iterdir()} == {".html"}
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)
