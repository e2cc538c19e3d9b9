import io
import time

from checker.cli import progress_bar
from checker.progress import tracked


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_long_work_shows_a_line_that_is_then_wiped(monkeypatch):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    monkeypatch.setattr(progress_bar, "_QUIET_FOR", 0)
    monkeypatch.setattr(progress_bar, "_REDRAWN_EVERY", 0.001)
    with progress_bar.progress_shown():
        for name in tracked(["Departure", "Arrival"], str):
            while name not in terminal.getvalue():
                time.sleep(0.001)
    *shown, wiped, last = terminal.getvalue().split("\r")
    assert "[############------------]  50%  2/2  Arrival" in map(str.strip, shown)
    assert wiped.strip() == last == ""


def test_short_work_and_a_pipe_show_nothing(monkeypatch):
    for stream in (Terminal(), io.StringIO()):
        monkeypatch.setattr("sys.stderr", stream)
        with progress_bar.progress_shown():
            assert list(tracked([1, 2], str)) == [1, 2]
        assert stream.getvalue() == ""
