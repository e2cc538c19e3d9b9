import pytest

from checker.authoring.coverage import coverage
from checker.authoring.traced_examples import traced_examples
from tests.support import HEADER

CHECK = """\
sections:
  - title: Deck
    checks: [{id: long, title: Long, actual: loa, at_least: 5, unit: m}]
"""


@pytest.fixture
def gaps(loaded):
    def find(text, *beside, **options):
        rule_set, library = loaded(text, *beside, **options)
        return coverage(rule_set, traced_examples(rule_set, library)).gaps

    return find


@pytest.mark.parametrize(
    ("example", "lacking"),
    [
        ("ship: {loa: 6}, expect: {long: pass}", "fail"),
        ("ship: {loa: 6}, verdict: pass", "fail"),
        ("ship: {loa: 4}, expect: {long: fail}", "pass"),
        ("ship: {loa: 4}, expect: {long: pass}", "pass or fail"),
        ("ship: {loa: 6}, figures: {long.actual: 6}", "pass or fail"),
    ],
)
def test_a_verdict_counts_only_if_it_is_both_expected_and_got(gaps, example, lacking):
    (gap,) = gaps(f"{CHECK}examples: [{{name: A, {example}}}]")
    assert gap.message == f"No example expects {lacking} of the check 'long'."


@pytest.mark.parametrize(
    ("body", "missed"),
    [
        ('formula: "if(loa < 20, 1, 2 * 3)"', ["2 * 3"]),
        ('formula: "if(loa > 20, if(loa > 30, 4, 5), 1)"', ["if(loa > 30, 4, 5)"]),
        ("cases: [{when: loa > 20, then: 2}, {otherwise: 1}]", ["loa > 20"]),
        ("cases: [{when: loa < 20, then: 1}, {when: loa < 30, no_formula: None}]", ["loa < 30"]),
        ("first_known: [lpp / lwl, loa / loa, depth / draught]", ["lpp / lwl", "depth / draught"]),
        ("formula: loa / loa, assume: 7", ["7"]),
    ],
)
def test_branches_that_a_10_m_boat_does_not_reach(gaps, underlined, body, missed):
    text = f"sections: [{{title: S, values: {{v: {{{body}}}}}}}]\n"
    found = gaps(text + "examples: [{name: A, ship: {loa: 10}, figures: {v: 1}}]")
    assert list(map(underlined, found)) == missed


def test_a_last_case_is_not_reached_through_an_unknown_condition(gaps):
    value = "{cases: [{when: depth < 2, then: 1}, {no_formula: None}]}"
    text = f"sections: [{{title: S, values: {{v: {value}}}}}]\n"
    assert len(gaps(text + "examples: [{name: A, ship: {loa: 1}, figures: {v: unknown}}]")) == 2


@pytest.mark.parametrize(("comment", "count"), [("# untested: why", 0), ("# untested:", 1)])
def test_a_waiver_needs_its_reason(gaps, comment, count):
    assert len(gaps(f"{CHECK.rstrip()}  {comment}\n")) == count


@pytest.mark.parametrize(("change", "count"), [("title: Length", 0), ("at_least: 6", 1)])
def test_an_edition_answers_only_for_the_formulas_that_it_changes(gaps, source, change, count):
    text = f"extends: trial@1\nchanges: {{checks: {{long: {{{change}}}}}}}\n"
    header = HEADER.replace("'1'", "'2'")
    assert len(gaps(text, source(CHECK, "base.yaml"), header=header)) == count
