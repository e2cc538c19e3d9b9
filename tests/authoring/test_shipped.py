"""What every shipped set must live up to. The slower `rules test --mutate` is left to CI."""

from functools import cache
from pathlib import Path

import pytest

from checker.authoring.book import book_of
from checker.authoring.book_writers import book_html
from checker.authoring.changes import changes
from checker.authoring.compared_sets import predecessor
from checker.authoring.copies import save, whole_copy
from checker.authoring.coverage import coverage
from checker.authoring.effects import Side
from checker.authoring.lint import lint
from checker.authoring.overrides import override
from checker.authoring.parts import checks_of
from checker.authoring.reference import pages
from checker.authoring.traced_examples import traced_examples
from checker.formula.trace import walk
from checker.rulebook.load import load_library, shipped_library
from checker.rulebook.provisions import checks_in, provisions_of, provisions_under
from checker.rulebook.sources import Source

DOCS = Path(__file__).parents[2] / "docs" / "reference"
LIBRARY = shipped_library()

every_set = pytest.mark.parametrize("rule_set", LIBRARY.sets, ids=lambda one: one.name)


@cache
def weakly_marked():
    provisions = (one for rule_set in LIBRARY.sets for one in provisions_of(rule_set))
    weak = (one for one in provisions if one.evidence in ("secondary", "unconfirmed"))
    return {place for one in weak for place in one.places}


def marks_out_of_reach(rule_set, results):
    """The figures that weaken a check's evidence, and that confirming the check would miss."""
    listed = {
        name: {place for one in provisions_under(check, LIBRARY) for place in one.places}
        for name, check in checks_in(rule_set).items()
    }
    return {
        (check.id, step.name)
        for check in (c for result in results for s in result.sections for c in s.checks)
        if check.id in listed and check.verdict in ("pass", "fail") and check.evidence != "text"
        for step in walk(check.working)
        if step.place in weakly_marked() and step.place not in listed[check.id]
    }


@every_set
def test_its_examples_pass_and_reach_everything(rule_set):
    runs = traced_examples(rule_set, LIBRARY)
    assert [str(failure) for run in runs for failure in run.outcome.failures] == []
    assert list(map(str, coverage(rule_set, runs).gaps)) == []
    assert marks_out_of_reach(rule_set, [run.outcome.result for run in runs]) == set()


@every_set
def test_it_lints_clean(rule_set):
    errors, warnings, _ = lint(ids=[rule_set.name])
    assert list(map(str, errors + warnings)) == []


@every_set
def test_its_rule_book_has_every_check(rule_set):
    page = book_html(book_of(rule_set, LIBRARY), "id")
    assert page.count('<article class="check">') == len(checks_of(rule_set))


def test_a_copy_holds_every_file_that_the_set_and_its_examples_need(tmp_path):
    rule_set = LIBRARY.editions["icll-freeboard"][-1]
    path, *_ = save(whole_copy(rule_set, LIBRARY), rule_set, tmp_path)
    assert lint([Source.read(path, {path: path.read_bytes() + b"\n"})])[:2] == ((), ())


@pytest.mark.parametrize("name", ["bki-frp", "icll-freeboard"])
def test_an_override_of_every_check_changes_nothing_until_it_is_edited(name, tmp_path):
    rule_set = LIBRARY.editions[name][0]
    ids = [check.id for check in checks_of(rule_set) if not check.is_omission]
    ((path, data),) = override(rule_set, LIBRARY, ids).items()
    library = load_library([Source(tmp_path / path, data)])
    local = Side(next(one for one in library.sets if not one.shipped), library)
    found = changes(*predecessor(local), *local)
    assert [str(change.subject) for change in found] == ["Rule set"]  # its version


def test_the_generated_pages_are_current():
    stale = [n for n, text in pages(LIBRARY).items() if (DOCS / n).read_text("utf-8") != text]
    assert not stale, "Run: python -m checker.authoring.reference docs/reference"
