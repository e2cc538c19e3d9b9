from dataclasses import replace

import pytest

import checker
from checker.engine.review import review
from checker.resources import SHIPS
from checker.result import Level
from checker.ship.fillings import link_fillings
from checker.solver.redesign import Redesign, figures_in, path_of
from checker.solver.standing import Standing
from checker.solver.variation import rebuilt


def mandatory(result):
    return [check for check in result.checks if check.level is Level.MANDATORY]


def figures(result):
    return [(c.id, c.item, c.verdict, c.actual, c.limits) for c in mandatory(result)]


@pytest.mark.parametrize("name", ["tug", "complete-ship", "grain-carrier", "passenger-boat"])
def test_a_figure_that_is_not_found_in_the_working_changes_no_check(name):
    rules = checker.load_rules()
    ship = checker.load_ship(SHIPS / f"{name}.yaml", rules)
    result, standing = review(ship, rules), Standing(Redesign(ship, SHIPS, [], [], rules.library))
    standing.note(result, (step for check in mandatory(result) for step in check.working), ())
    changes = {}
    for record, field in figures_in(ship.record):
        if path_of(record, field) not in standing.read:
            changes.setdefault(record, {})[field] = 1.01 * record.fields[field]
    assert changes
    record = rebuilt(ship.record, changes, {})
    link_fillings(record)
    assert figures(review(replace(ship, record=record), rules)) == figures(result)
