import pytest

from tests.support import find_check, tried

CURVE = "{heel: [0, 10, 20, 30, 40], lever: [0, 0.1, 0.2, 0.3, 0.4]}"
SHIP = f"conditions: [{{name: A, trim: 0, gm: 0.05, gz: {CURVE}}}, {{name: B, trim: 0}}]"
TRIM = (
    "{title: S, for_each: conditions, checks: [{id: a, title: A, actual: item.trim, at_most: 1}]}"
)


@pytest.mark.parametrize(
    ("check", "for_each", "unjudged"),
    [
        ("require: 'true'", "", 2),
        ("require: item.gm > 0, level: query", "for_each: conditions,", 2),
        ("require: item.gm > 0", "for_each: conditions,", 1),
        ("require: 'all_of(conditions, row.gm > peak(row.gz, 0, 9))'", "", 0),
    ],
)
def test_a_result_that_no_check_reads_is_noted(tmp_path, check, for_each, unjudged):
    section = f"{{title: T, {for_each} checks: [{{id: b, title: B, {check}}}]}}"
    notes = [str(note) for note in tried(tmp_path, f"sections: [{TRIM}, {section}]", SHIP).notes]
    assert [note.endswith("of A. Add a rule set that does.") for note in notes] == [True] * unjudged


def test_an_item_that_is_listed_as_uncovered_gets_no_note_besides(tmp_path):
    result = tried(tmp_path, "sections: []", SHIP)
    assert (result.uncovered[0].items, result.notes) == (("A", "B"), ())


@pytest.mark.parametrize(
    ("key", "verdict"), [("", "incomplete"), ("reference: true,", "pass"), ("default: [],", "pass")]
)
def test_a_total_of_an_empty_list_passes_only_if_the_list_may_be_empty(tmp_path, key, verdict):
    rules = f"""inputs: {{drums: {{type: list, {key} fields: {{x: {{type: number}}}}}}}}
sections:
  - {{title: S, checks: [{{id: a, title: A, actual: "sum_of(drums, row.x)", at_most: 5}}]}}"""
    assert find_check(tried(tmp_path, rules, "drums: []"), "a").verdict == verdict
