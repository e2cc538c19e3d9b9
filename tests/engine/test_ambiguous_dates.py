import pytest

from checker.problems import InputError
from tests.support import find_check, tried

RULES = """
sections:
  - title: Age
    checks: [{id: new, title: New, require: "keel_laid >= date(2010, 4, 1)"}]
"""
PLAIN = "sections: [{title: Size, checks: [{id: size, title: Size, require: loa > 1}]}]\n"


def test_a_two_way_date_is_read_and_noted_where_it_changes_nothing(tmp_path):
    result = tried(tmp_path, RULES, "keel_laid: 03/04/2015")
    assert find_check(result, "new").verdict == "pass"
    assert "03/04/2015 was read as 2015-04-03" in str(result.notes[0])


@pytest.mark.parametrize("rules", [RULES, PLAIN + "in_force: {by: keel_laid, from: 2010-04-01}"])
def test_it_is_refused_where_it_changes_a_check_or_what_is_in_force(tmp_path, rules):
    with pytest.raises(InputError, match="Write 2010-04-03 or 2010-03-04"):
        tried(tmp_path, rules, "loa: 12\nkeel_laid: 03/04/2010")
