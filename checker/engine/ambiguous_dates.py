"""A date that reads two ways matters only if the review comes out differently."""

from checker.engine.review import review
from checker.problems import InputError
from checker.result import Result
from checker.rulebook.library import Rules
from checker.ship.model import Ship


def review_either_way(ship: Ship, rules: Rules) -> Result:
    result = review(ship, rules)
    if (other := ship.other_reading) and _outcome(review(other.ship, rules)) != _outcome(result):
        raise InputError(*other.doubts)
    return result


def _outcome(result: Result) -> list[object]:
    outcome: list[object] = [result.verdict, result.discrepancies, result.subjects]
    for rule_set in result.rule_sets:
        outcome.append((rule_set.id, rule_set.edition))
        # Without their arguments, which may quote the date itself.
        outcome += (why.en for why in rule_set.why)
        for section in rule_set.sections:
            outcome += ((c.id, c.item, c.verdict, c.actual, c.limits) for c in section.checks)
            outcome += (v.value for v in section.values if isinstance(v.value, float | bool | str))
    return outcome
