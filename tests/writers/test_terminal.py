import click
import pytest

from checker.writers.terminal import WIDTH, summary
from tests.support import tried
from tests.writers.trial import trial


def plain(result, lang="en"):
    return click.unstyle(summary(result, lang))


def test_the_verdict_comes_first_then_failures_then_what_is_missing(tmp_path):
    text = plain(trial(tmp_path))
    assert text.startswith("Trial: FAIL (partial)\n2 mandatory requirements are not met.\n")
    expected = [
        "Length factor: 1.2",
        "Rail [trial 1.1]: 1.0196 m, required at least 1.02 m: short by 0.0004 m.",
        "Arrival - GM [trial 2.1]: 0.25 m, required at least 0.3 m: short by 0.05 m.",
        "Only 1.0196 m? [trial/odd]",
        "Ladder width [ladder]",
        "Least GM: submitted 0.4 m, computed 0.3 m",
    ]
    places = [text.index(line) for line in expected]
    assert places == sorted(places)
    assert text.count("[ladder]") == 1


def test_indonesian(tmp_path):
    text = plain(trial(tmp_path), "id")
    assert text.startswith("Trial: TIDAK MEMENUHI (sebagian)\n")
    assert "0,25 m; disyaratkan paling sedikit 0,3 m: kurang 0,05 m." in text


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("ship", ["ambulance-catamaran", "hospital-ship", "complete-ship"])
def test_it_fits_a_screen(example, ship, lang):
    lines = plain(example(ship), lang).splitlines()
    assert len(lines) <= 40
    assert max(map(len, lines)) <= WIDTH


def test_of_many_failures_the_worst_are_shown_and_the_rest_counted(tmp_path):
    gms = {f"Case {n}": 0.2 - n / 1000 for n in range(100)}
    text = plain(trial(tmp_path, gms=gms))
    shown = text.count("short by")
    assert "Case 99 - GM" in text
    assert f"... and {101 - shown} more" in text
    assert "Ladder width" in text
    assert len(text.splitlines()) <= 40


def test_a_name_cannot_steer_the_terminal(tmp_path):
    text = summary(trial(tmp_path, name="A\x1b[2J\rB", gms={"C\x1b]0;x\x07": 0.1}))
    assert not {"\x1b", "\r", "\x07"} & set(click.unstyle(text))
    assert "\x1b[2J" not in text


def test_a_set_that_only_advises_is_not_called_inapplicable(tmp_path):
    check = "{id: a, title: Length, level: advisory, actual: loa, at_least: 20, unit: m}"
    text = plain(tried(tmp_path, f"sections: [{{title: S, checks: [{check}]}}]", "loa: 12"))
    assert "ADVICE ONLY" in text
    assert "12 m, advised at least 20 m" in text
    assert "No mandatory requirement was checked" in text


def test_a_failure_without_figures_does_not_read_as_met(tmp_path):
    check = "{id: a, title: The ship is long, require: loa > 20}"
    text = plain(tried(tmp_path, f"sections: [{{title: S, checks: [{check}]}}]", "loa: 12"))
    assert "The ship is long [trial]: Not met." in text


def test_a_pass_on_the_designer_s_own_figures_says_so_at_once(example):
    heading, grounds, *_ = plain(example("fishing-vessel")).splitlines()
    assert heading.endswith("PASS (partial)")
    assert "on declared figures" in grounds
