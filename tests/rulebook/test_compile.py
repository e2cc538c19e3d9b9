import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import checker
from checker import InputError, load_rules
from tests.support import HEADER, find_value, run, tried, write


def problems_of(folder, text):
    with pytest.raises(InputError) as refused:
        load_rules(write(folder / "rules.yaml", HEADER + text))
    return refused.value.problems


def test_every_problem_is_found_in_one_run(tmp_path):
    problems = problems_of(
        tmp_path,
        """sections:
  - title: Deck
    for_each: conditoins
  - title: Hull
    values:
      a: {formula: b + 1}
      b: {formula: a + 1}
      c: {formula: dept, unit: mmm}
    checks:
      - {id: x, title: X, actual: loa, at_least: 1, level: mandatry}
      - {id: x, title: X, require: loa, clase: "1"}
""",
    )
    assert [(one.place.line, one.fix) for one in problems if one.place.line not in (12, 13)] == [
        (9, "Did you mean 'conditions'?"),
        (14, "Did you mean 'mm'?"),
        (14, "Did you mean 'depth'?"),
        (16, "Did you mean 'mandatory'?"),
        (17, "Did you mean 'clause'?"),
        (17, "Compare it with something."),
        (17, "Choose another."),
    ]
    assert "rests on itself" in problems[1].message


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("checks: [{id: a, title: A, actual: loa}]", "does not say what it requires"),
        ("checks: [{id: a, title: A, actual: loa, at_least: }]", "'at_least' is empty"),
        ("checks: [{id: a, title: A, require: true, at_most: 1}]", "does not say what it requires"),
        ("checks: [{id: a, title: A, actual: loa, at_least: 1, more_than: 1}]", "Keep one"),
        ("checks: [{id: scope, title: A, require: true}]", "by keelcheck itself"),
        ("checks: [{id: a, title: A, actual: loa, at_least: 3 t}]", "works in t"),
        ("checks: [{id: a, title: A, require: true, comment: '{lao}'}]", "'lao' is not known"),
        ("checks: [{id: a, title: A, require: item.gm > 0}]", "needs 'for_each'"),
        ("values: {a: {cases: [{otherwise: 1}, {when: true, then: 2}]}}", "hides those after it"),
        ("values: {a: {cases: [{when: true}]}}", "not complete"),
        ("values: {a: {unit: m}}", "has no formula"),
        ("values: {a: {formula: 1, tolerance: wide}}", "not a tolerance"),
        ("values: {a-b: {formula: 1}}", "cannot be used as a name"),
        ("symbols: {V: {field: speed, unit: m}}", "cannot be given in 'm'"),
        ("where: true", "'where' filters a list"),
        ("checks: none", "wrong form"),
    ],
)
def test_refuses(tmp_path, section, message):
    problems = problems_of(tmp_path, f"sections: [{{title: T, {section}}}]")
    assert message in "\n".join(map(str, problems))


def test_a_misspelt_list_is_one_problem_and_not_one_for_each_item_field(tmp_path):
    check = "{id: a, title: A, actual: item.gm, at_least: item.kg}"
    section = f"sections: [{{title: T, for_each: condition, checks: [{check}]}}]"
    assert [one.fix for one in problems_of(tmp_path, section)] == ["Did you mean 'conditions'?"]


def test_an_input_may_not_change_a_known_fields_unit(tmp_path):
    (problem,) = problems_of(tmp_path, "sections: []\ninputs: {loa: {type: number, unit: ft}}")
    assert "already a field of type number in m" in problem.message


def chain(length):
    values = "".join(f"      v{n}: {{formula: v{n + 1} + 1}}\n" for n in range(length))
    return f"sections:\n  - title: T\n    values:\n{values}      v{length}: {{formula: 0}}\n"


def test_a_long_chain_of_values_runs_and_a_longer_one_is_refused(tmp_path):
    assert find_value(tried(tmp_path, chain(190)), "v0") == 190
    assert "more than 200 values" in problems_of(tmp_path, chain(400))[0].message


def test_the_longest_chain_of_the_deepest_formulas_is_worked_out_and_reported(tmp_path):
    values = (f"      v{n}: {{formula: {'(' * 37}v{n + 1}{' + 1)' * 37}}}\n" for n in range(196))
    rules = f"sections:\n  - title: T\n    values:\n{''.join(values)}      v196: {{formula: 0}}\n"
    result = tried(tmp_path, rules + "    checks: [{id: c, title: C, actual: v0, at_least: 0}]")
    assert find_value(result, "v0") == 196 * 37
    assert "7252" in checker.render(result)


def test_the_printed_schema_accepts_a_rule_file_and_refuses_a_slip():
    schema = json.loads(run("schema", "rules").stdout)
    Draft202012Validator.check_schema(schema)
    document = yaml.safe_load(HEADER + "sections: [{title: T}]")
    assert Draft202012Validator(schema).is_valid(document)
    assert not Draft202012Validator(schema).is_valid({**document, "aplies": "true"})


@pytest.mark.parametrize(
    ("field", "message"),
    [
        ("{type: curve, x: {name: a}, y: {name: a}}", "A curve needs two names"),
        ("{type: counts, of: plys}", "Did you mean 'plies'"),
    ],
)
def test_an_input_that_no_ship_could_give_is_refused(tmp_path, field, message):
    with pytest.raises(InputError, match=message):
        tried(tmp_path, f"inputs: {{own: {field}}}\nsections: []")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "sections: [{title: A, one_of: g}, {title: B, one_of: g, for_each: members}]",
            "alternative",
        ),
        (
            "sections: []\ntables: {convert: {type: keyed, outside: 1, rows: {1: 1}}}",
            "has a meaning",
        ),
    ],
)
def test_what_would_be_misread_when_it_runs_is_refused(tmp_path, text, message):
    assert message in problems_of(tmp_path, text)[0].message
