import math

import pytest
from simpleeval import FeatureNotAvailable

from checker import InputError
from checker.formula.evaluate import Evaluator
from checker.formula.parse import parse
from checker.formula.values import Failed, Unknown
from checker.problems import Place
from tests.formula.harness import Scope, lacking, outcome, value

GEAR = [
    {"kind": "raft", "n": 2, "x": 10, "with": frozenset(["light"])},
    {"kind": "raft", "n": 3, "x": 20, "with": frozenset()},
]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.35 - 0.2 >= 0.15", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.3 - 0.1 - 0.2 >= 0", True),
        ("0.15 * (1 - 1e-8) >= 0.15", False),
        ("1 < 2 <= 2", True),
        ("floor(0.28 * 10000) + floor(2.3 * 100)", 3030),
        ("ceil(0.1 * 30) + ceil(0.07 * 100)", 10),
        ("round(2.5) - round(-0.5)", 4),
        ("round(1.005, 2)", 1.01),
        ("sin(30) + cos(90)", 0.5),
        ("atan(1)", 45),
        ("clamp(5, 1, 3)", 3),
        ("date(2020, 1, 1) < date(2020, 1, 2)", True),
        ("2 not in [1, 3]", True),
        ("solve(x, x^2 - 2, 0, 10)", math.sqrt(2)),
        ("solve(x, x - solve(y, y^3 - 8 * x, 0, 50), 1, 9)", math.sqrt(8)),
        ("solve(x, ln(x - 1), 0, 10)", 2),
        ("area(curve(phi, sin(phi), 0, 90), 0, 60)", 0.5),
        ("sum_of(gear, row.n * row.x)", 80),
        ('sum_of(gear, row.n, "light" in row.with)', 2),
        ('sum_of(gear, row.n, row.kind == "boat")', 0),
        ("count_of(rows(gear, row.n > 2))", 1),
        ("max_of(gear, row.n) - min_of(gear, row.n)", 1),
        ("first_of(gear, row.x, row.n == 3)", 20),
        ("any_of(gear, row.n > 2) and not all_of(gear, row.n > 2)", True),
        ("interpolate(gear, row.x, row.n, 12.5)", 2.25),
    ],
)
def test_value(text, expected):
    assert value(text, gear=GEAR) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("false and p", False),
        ("p and false", False),
        ("p or true", True),
        ("2 < 1 < a", False),
        ("1 in [a, 1]", True),
        ("if(true, 1, a)", 1),
    ],
)
def test_an_unknown_that_cannot_matter_does_not(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("0 * a + sqrt(b)", ["a", "b"]),
        ("max(1, a, -c)", ["a", "c"]),
        ("true and not p or q", ["p", "q"]),
        ("a != 1", ["a"]),
        ('kind not in ["raft"]', ["kind"]),
        ("if(p, 1, 1)", ["p"]),
        ("solve(x, x - a, 0, 1)", ["a"]),
        ("sum_of(gear, row.n)", ["gear"]),
    ],
)
def test_an_unknown_names_what_it_lacks(text, missing):
    assert lacking(value(text)) == missing


def test_a_row_that_may_match_leaves_the_sum_unknown():
    gear = [*GEAR, {"n": 1}]
    assert lacking(value('sum_of(gear, row.n, row.kind == "raft")', gear=gear)) == ["kind"]


def test_a_kind_that_is_not_listed_is_asked_for():
    (missing,) = value('listed(gear, row.kind == "boat")', gear=GEAR).missing
    assert (missing.name, missing.wanted) == ("gear", "boat")


@pytest.mark.parametrize(
    "text",
    [
        "all_of(rows(gear, false), true)",
        "max_of(gear, row.n, false)",
        "interpolate(gear, row.x, row.n, 21)",
        "solve(x, x^2 + 1, -5, 5)",
        "solve(x, if(x < 1.1, -1, 1), 0, 2)",
    ],
)
def test_nothing_to_go_on_is_unknown(text):
    assert isinstance(value(text, gear=GEAR), Unknown)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1 + 1 / (2 - 2)", "1 / (2 - 2) divides by zero"),
        ("tan(90)", "tan(90) divides by zero"),
        ("(-8)^0.5", "(-8)^0.5 has no real value for these figures"),
        ("log10(0)", "log10(0) has no real value for these figures"),
        ("1e308 * 10 > 0", "1e+308 * 10 is too large to work out"),
        ("exp(1000)", "exp(1000) is too large to work out"),
    ],
)
def test_a_fault_is_kept_as_its_reason(text, reason):
    failed = value(text)
    assert isinstance(failed, Failed)
    assert str(failed.reason) == reason


def test_the_working_holds_what_was_read_and_what_governs():
    _, uses, notes = outcome("max(a, 2 * b)", a=1, b=3, c=9)
    assert [(step.name, step.value) for step in uses] == [("a", 1), ("b", 3)]
    assert list(map(str, notes)) == ["Governed by: 2 * b"]


def test_loop_work_is_capped():
    with pytest.raises(InputError, match="repeats more than the limit"):
        value("sum_of(gear, sum_of(gear, sum_of(gear, row.n)))", gear=GEAR * 500)


@pytest.mark.parametrize("smuggled", [math, eval])
def test_simpleeval_refuses_a_name_that_holds_a_module_or_a_forbidden_function(smuggled):
    with pytest.raises(FeatureNotAvailable):
        Evaluator({}, {}).evaluate(parse("x", Place("")), Scope({"x": smuggled}))
