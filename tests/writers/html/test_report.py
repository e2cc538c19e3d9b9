import re
import subprocess
import sys
from dataclasses import replace
from datetime import date
from html import unescape

import pytest

from checker.resources import SHIPS, example_ships
from checker.writers.html import report
from checker.writers.html.environment import environment
from tests.support import tried, write
from tests.writers.trial import RULES, trial


def words(html):
    """What a reader sees, with all that is folded opened."""
    text = re.sub(r"<style>.*?</style>|</?m[a-z]+\b[^>]*>|<wbr>", "", html, flags=re.DOTALL)
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", text)).split())


def part(html, element_id, until):
    start = html.index(">", html.index(f'id="{element_id}"')) + 1
    return html[start : html.index(until, start)]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return trial(tmp_path_factory.mktemp("trial"))


@pytest.fixture(scope="module")
def html(result):
    return report(result)


def test_failures_are_given_with_their_shortfall(html):
    failures = words(part(html, "failures", "</section>"))
    assert "1 Rail trial 1.1 ≥ 1.02 m 1.0196 m −0.0004 m" in failures
    assert "≥ 0.3 m 0.25 m −0.05 m (−17 %)" in failures


def test_a_missing_field_is_named_once_with_the_checks_that_wait_for_it(html):
    missing = words(part(html, "missing", "</section>"))
    assert missing.endswith("4 Ladder width ladder Ladder (1.2) ; Room (1.3)")


def test_it_says_what_the_verdicts_rest_on_and_leave_out(html):
    # The rail, and four conditions' GM and KG. GM is the designer's; only the rail is confirmed.
    rests = "reached: 9. Of these, resting on declared values: 4 · assumptions: 0 · unconfirmed"
    assert f"{rests} clauses: 8" in words(html)
    assert "Damage stability" in part(html, "not-covered", "</section>")


def test_a_query_is_announced_by_its_comment_and_not_by_its_title(html):
    assert "Queries 1 Only 1.0196 m?" in words(html)


def test_each_rule_file_is_on_record(result, html):
    record = words(part(html, "record", "</section>"))
    assert f"trial : edition 1, version 1.0.0 {result.rule_sets[0].sha256}" in record


def test_the_matrix_marks_the_governing_item(html):
    matrix = words(re.search(r'<table class="matrix".*?</table>', html, re.DOTALL)[0])
    assert "Arrival ✗ Fail 0.25* ◆" in matrix
    assert matrix.count("◆") == 1  # every KG is the same, so none governs


def test_the_working_has_symbols_numbers_table_rows_and_sources(html):
    text = words(html)
    assert "L=loa=12 m ship.yaml:3" in text
    assert "k1=factor(L)=factor(12)=1.2 Rows used: 10 → 1 20 → 2" in text
    assert "<msqrt><mrow><mn>12</mn>" in html


def test_a_shared_figure_is_worked_out_once(html):
    assert html.count("Rows used") == 1
    assert words(html).count("least_gm=0.3 m see (2)") == 3


def test_size_grows_in_step_with_the_items_though_each_rests_on_them_all(tmp_path):
    rules = RULES.replace("at_most: 3", "at_most: mean_kg").replace(
        "    values:\n",
        "    values:\n"
        "      mean_kg: {unit: m, formula: 'sum_of(conditions, row.kg) / count_of(conditions)'}\n",
    )
    small, middle, large = (
        len(report(trial(tmp_path, gms={f"C{n:03}": 0.5 for n in range(count)}, rules=rules)))
        for count in (20, 40, 80)
    )
    assert large - middle == pytest.approx(2 * (middle - small), rel=0.05)


def test_users_text_stays_text(tmp_path):
    name = "</style></title><script>alert(1)</script>\"'><img src=x>"
    rules = RULES.replace("title: Rail,", "title: '<img src=y>',")
    html = report(trial(tmp_path, name=name, gms={name: 0.1, "B": 0.5}, rules=rules))
    assert not re.search("<script|<img", html)
    assert (html.count("</style>"), html.count("</title>")) == (1, 1)
    assert name in words(html)


def test_a_formula_that_breaks_is_shown_with_its_reason(tmp_path):
    check = "{id: a, title: Ratio, actual: loa / (crew - 2), at_least: 1}"
    html = report(
        tried(tmp_path, f"sections: [{{title: S, checks: [{check}]}}]", "loa: 9\ncrew: 2")
    )
    assert "divides by zero" in part(html, "unjudged", "</section>")
    assert "! Error" in words(html)


def test_the_date_is_all_that_changes_from_day_to_day(result, html):
    later = report(replace(result, date=date(2099, 1, 2)))
    assert later.replace("2099-01-02", str(result.date)) == html


def test_another_process_writes_the_same_bytes_even_with_no_usable_cache(
    example, tmp_path, monkeypatch
):
    monkeypatch.setenv("KEELCHECK_CACHE", str(write(tmp_path / "a-file", "") / "cache"))
    command = [sys.executable, "-c", "from checker.cli import main; main()", "check"]
    ship = SHIPS / "hospital-ship.yaml"
    subprocess.run([*command, ship, "--html", tmp_path / "r.html"], capture_output=True)
    assert (tmp_path / "r.html").read_bytes() == report(example("hospital-ship")).encode()


def test_a_damaged_template_cache_is_passed_over(result, html, tmp_path, monkeypatch):
    monkeypatch.setenv("KEELCHECK_CACHE", str(tmp_path))
    environment.cache_clear()
    report(result)
    cached = list((tmp_path / "templates").iterdir())
    for path in cached:
        path.write_bytes(path.read_bytes()[:20])
    environment.cache_clear()
    assert (bool(cached), report(result)) == (True, html)
    environment.cache_clear()


@pytest.mark.parametrize("ship", example_ships())
def test_every_link_in_an_example_s_report_has_one_target(example, ship):
    html = report(example(ship), "id")
    targets = re.findall(r' id="([^"]+)"', html)
    assert len(targets) == len(set(targets))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(targets)
    assert not re.search(r"\{\w+\}|None\b|\bnan\b", words(html))


def test_indonesian_has_the_trade_s_terms_and_decimal_commas(example):
    text = words(report(example("hospital-ship"), "id"))
    assert all(term in text for term in ("Lambung timbul", "Sarat 2,2 m", "311,795"))
    assert "311.795" not in text
