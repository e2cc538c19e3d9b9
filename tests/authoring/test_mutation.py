import re

import pytest

from checker.authoring.mutants import neighbours
from checker.authoring.mutation import protection
from checker.authoring.traced_examples import traced_examples
from tests.support import HEADER, write


@pytest.fixture
def tried(loaded):
    def run(text, *beside, **options):
        rule_set, library = loaded(text, *beside, **options)
        trials = traced_examples(rule_set, library)
        assert not [failure for trial in trials for failure in trial.outcome.failures]
        return protection(rule_set, library, trials)

    return run


def slips(found):
    return [re.search(r"if (.*), in ", one.message)[1] for one in found.unprotected]


def value(formula, *examples, before=""):
    """A set with the one value `v`, and examples as (ship, its v)."""
    lines = [f"  - {{name: E, ship: {{{ship}}}, figures: {{v: {v}}}}}" for ship, v in examples]
    section = f"sections: [{{title: S, values: {{v: {{formula: '{formula}'}}}}}}]"
    return "\n".join([before, section, "examples:", *lines])


@pytest.mark.parametrize(
    ("number", "is_count", "expected"),
    [
        (0.15, False, (0.1485, 0.1515)),
        (-20.0, False, (-20.2, -19.8)),
        (0.0, False, (-1, 1)),
        (12.0, True, (11, 13)),
        (500.0, True, (495, 505)),
        (2.5, True, (2.475, 2.525)),
    ],
)
def test_neighbours(number, is_count, expected):
    assert neighbours(number, is_count=is_count) == expected


def test_a_coefficient_is_protected_only_by_enough_digits(tried, underlined):
    assert slips(tried(value("0.25 * crew^2", ("crew: 2", "1.000")))) == []
    weak = tried(value("0.25 * crew^2", ("crew: 2", "1.0")))
    assert slips(weak) == ["0.25 becomes 0.2475 or 0.2525", "2 becomes 1.98 or 2.02"]
    assert list(map(underlined, weak.unprotected)) == ["0.25", "2"]


def test_a_threshold_needs_a_ship_on_each_side(tried):
    above, below = ("loa: 24.5", "true"), ("loa: 24.4", "false")
    assert slips(tried(value("loa >= 24.5", above))) == ["24.5 becomes 24.255"]
    assert slips(tried(value("loa >= 24.5", above, below))) == []


def test_a_count_moves_by_one(tried):
    found = tried(value("passengers > 12", ("passengers: 12", "false"), ("passengers: 14", "true")))
    assert slips(found) == ["12 becomes 13"]
    assert slips(tried(value("ceil(crew / 2)", ("crew: 3", 2)))) == []


def test_a_date_moves_by_a_day(tried):
    found = tried(value("keel_laid < date(2009, 1, 1)", ("keel_laid: 2009-01-01", "false")))
    assert (found.numbers, slips(found)) == (1, ["2009-01-01 becomes 2008-12-31"])


def test_the_dates_in_force_and_the_scope_are_nudged(tried):
    text = """\
in_force: {by: keel_laid, from: 2020-01-01}
applies: crew < 9
sections: [{title: S}]
examples: [{name: A, ship: {keel_laid: 2020-01-01, crew: 8}, in_scope: true}]
"""
    assert slips(tried(text)) == ["2020-01-01 becomes 2019-12-31", "9 becomes 10"]


def test_zero_is_nudged_as_a_result_but_not_as_a_sign_test(tried):
    found = tried(value("if(crew > 0, max(crew, 0), 0)", ("crew: 2", 2)))
    assert (found.numbers, slips(found)) == (1, ["0 becomes -1 or 1"])


def test_the_range_of_a_search_is_not_nudged(tried):
    assert tried(value("solve(x, x - crew, 1, 50)", ("crew: 2", "2.00"))).numbers == 0


def test_a_default_is_nudged(tried):
    inputs = "inputs: {factor: {type: number, default: 1.5}}"
    assert slips(tried(value("factor", ("loa: 1", "1.50"), before=inputs))) == []
    found = tried(value("factor", ("factor: 2", 2), before=inputs))
    assert slips(found) == ["1.5 becomes 1.485 or 1.515"]


def test_cells_keys_and_the_figure_outside(tried, underlined):
    table = "tables: {t: {type: interpolated, outside: 9, rows: {1: 0.5, 2: 0.7, 3: 0.8}}}"
    found = tried(value("t(loa)", ("loa: 1.5", "0.6000"), before=table))
    assert list(map(underlined, found.unprotected)) == ["9", "3", "0.8"]


def test_a_band_edge_moves_in_both_bands(tried):
    rows = "[{less_than: 60, value: 8}, {at_least: 60, value: 12}]"
    table = f"tables: {{t: {{type: banded, outside: incomplete, rows: {rows}}}}}"
    found = tried(value("t(loa)", ("loa: 60", 12), ("loa: 30.5", 8), before=table))
    assert slips(found) == ["60 becomes 59.4"]


def test_a_csv_cell_is_shown_in_its_file_and_a_total_protects_it(tried, underlined, tmp_path):
    write(tmp_path / "t.csv", "kind;1;2\n1;0,5;0,25\n")
    table = "tables: {t: {type: keyed, outside: incomplete, file: t.csv%s}}"
    found = tried(value("t(crew, crew)", ("crew: 1", "0.500"), before=table % ""))
    (cell,) = (one for one in found.unprotected if one.place.file.endswith("t.csv"))
    assert (cell.place.line, underlined(cell)) == (2, "0,25")
    summed = table % ", total: 0.75"
    assert slips(tried(value("t(crew, crew)", ("crew: 1", "0.500"), before=summed))) == []


def test_a_formula_repeated_by_an_alias_is_one_number(tried):
    text = """\
sections: [{title: S, values: {v: {formula: &f 1.5 * crew}, w: {formula: *f}}}]
examples: [{name: A, ship: {crew: 2}, figures: {w: 3}}]
"""
    assert tried(text) == (1, (), 0)


def test_a_waived_number_is_counted_apart(tried):
    text = value("1.5 * crew", ("loa: 1", "unknown")).replace("}}}]\n", "}}}]  # untested: why\n")
    assert tried(text) == (1, (), 1)


def test_what_an_edition_inherits_is_left_to_its_base(tried, source):
    base = source(value("1.5 * crew", ("loa: 1", "unknown")), "base.yaml")
    text = "extends: trial@1\nsections: [{title: New, values: {w: {formula: 2.5}}}]\n"
    found = tried(text, base, header=HEADER.replace("'1'", "'2'"))
    assert slips(found) == ["2.5 becomes 2.475 or 2.525"]


def test_a_failing_example_protects_nothing(loaded):
    rule_set, library = loaded(value("1.5 * crew", ("crew: 2", 4)))
    assert len(protection(rule_set, library, traced_examples(rule_set, library)).unprotected) == 1


def test_it_agrees_with_editing_the_file_itself(tried, loaded, underlined):
    text = """\
functions: {f: {takes: {x: ""}, formula: "max(1.5, 0.25 * x)"}}
sections:
  - title: S
    for_each: conditions
    where: item.gm > 0.11
    values:
      v: {cases: [{when: item.gm < 0.31, then: f(crew)}, {otherwise: "min(f(2.5 * crew), 7.5)"}]}
    checks: [{id: c, title: C, applies: crew > 1.9, actual: v, at_most: 4.99}]
examples:
  - {name: A, ship: {crew: 2, conditions: [{gm: 0.309}]}, figures: {v: 1.50}}
  - {name: B, ship: {crew: 8, conditions: [{gm: 0.31}]}, expect: {c: fail}}
"""

    def is_noticed(old, new):
        edited = re.sub(rf"(?<![\d.]){re.escape(old)}(?!\d)", f"{new:.9g}", text, count=1)
        return any(trial.outcome.failures for trial in traced_examples(*loaded(edited)))

    numbers = ["1.5", "0.25", "0.11", "0.31", "2.5", "7.5", "1.9", "4.99"]
    weak = [n for n in numbers if not all(is_noticed(n, float(n) * k) for k in (0.99, 1.01))]
    assert 0 < len(weak) < len(numbers)
    assert list(map(underlined, tried(text).unprotected)) == weak
