from functools import partial

import pytest

from checker.authoring.effects import effect_on
from checker.ship.load import load_ship
from tests.support import HEADER, write

RULES = """\
applies: loa < 24
in_force: {by: keel_laid, from: 2020-01-01}
sections: [{title: S, checks: [{id: deep, title: Deep, actual: depth, at_least: 1, unit: m}]}]
"""
STRICTER = RULES.replace("at_least: 1", "at_least: 2")
BOAT = "loa: 20\ndepth: 1.5\nkeel_laid: 2021-01-01\n"


@pytest.fixture
def verdicts(loaded, tmp_path):
    def judge(ship, new, header=HEADER):
        path = write(tmp_path / "ship.yaml", f"format: 1\nname: Boat\n{ship}")
        effect = effect_on(partial(load_ship, path), loaded(RULES), loaded(new, header=header))
        assert bool(effect.checks) == (effect.old != effect.new)
        return effect.old, effect.new

    return judge


def test_a_stricter_limit(verdicts):
    assert verdicts(BOAT, STRICTER) == ("pass", "fail")


def test_a_narrower_scope(verdicts):
    assert verdicts(BOAT, RULES.replace("< 24", "< 15")) == ("pass", "not_applicable")


def test_a_ship_outside_the_scope_is_judged_only_if_it_names_the_set(verdicts):
    large = BOAT.replace("loa: 20", "loa: 30")
    assert verdicts(large, STRICTER) == ("not_applicable", "not_applicable")
    assert verdicts(large + "rules: [trial]", STRICTER) == ("pass", "fail")


def test_dates_count_within_an_edition_but_not_between_editions(verdicts):
    later = STRICTER.replace("2020", "2030")
    assert verdicts(BOAT, later) == ("pass", "not_applicable")
    assert verdicts(BOAT, later, HEADER.replace("'1'", "'2'")) == ("pass", "fail")


def test_a_ship_with_a_field_that_only_the_new_rules_know(verdicts):
    new = RULES.replace("actual: depth", "actual: rail") + "inputs: {rail: {type: number, unit: m}}"
    assert verdicts(BOAT + "rail: 0.9", new) == ("pass", "fail")


def test_a_set_that_uses_the_changed_one(loaded, source, tmp_path):
    giver = "sections: [{title: S, values: {least: {formula: %s, unit: m}}}]"
    text = "uses: {t: trial}\n" + RULES.replace("at_least: 1", "at_least: t.least")
    user = source(text, "user.yaml", HEADER.replace("trial", "user"))
    ship = write(tmp_path / "ship.yaml", f"format: 1\nname: Boat\n{BOAT}")
    effect = effect_on(partial(load_ship, ship), loaded(giver % 1, user), loaded(giver % 2, user))
    assert (effect.old, effect.new, effect.checks[0].check.rule_set) == ("pass", "fail", "user")
