"""What a change of rules does to a ship."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.engine.choice import Choice, named_choice, scoped_choice
from checker.engine.review import Review
from checker.engine.verdicts import set_verdict
from checker.formula.stack import deep_stack
from checker.problems import InputError
from checker.result import CheckResult, Verdict
from checker.revisions.diff import CheckChange
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.ship.load import load_ship
from checker.ship.model import Ship


class Side(NamedTuple):
    """A rule set, and the library in which it was loaded."""

    rule_set: RuleSet
    library: Library


class Effect(NamedTuple):
    ship: Ship
    old: Verdict  # under this set alone; not_applicable if the ship is outside its scope
    new: Verdict
    checks: tuple[CheckChange, ...]  # those whose verdict changes


def effect_on_file(path: Path, old: Side, new: Side) -> Effect:
    """A ship is read with each side's own fields, unless only the other side knows them all."""
    ships, refusals = [], []
    for side in (old, new):
        try:
            ships.append(load_ship(path, side.library.vocabulary))
        except InputError as error:
            refusals.append(error)
    if not ships:
        raise refusals[-1]
    return _effect(ships[0], ships[-1], old, new)


def _effect(as_before: Ship, ship: Ship, old: Side, new: Side) -> Effect:
    # Of two editions or two sets, the question is what the other would say, whatever the date.
    is_edit = old.rule_set.name == new.rule_set.name
    with deep_stack():
        before, after = _checks(as_before, old, is_edit), _checks(ship, new, is_edit)
    pairs = (CheckChange(before.get(key), after.get(key)) for key in after | before)
    changed = tuple(pair for pair in pairs if verdict_of(pair.old) is not verdict_of(pair.new))
    return Effect(ship, set_verdict(before.values()), set_verdict(after.values()), changed)


def verdict_of(check: CheckResult | None) -> Verdict:
    return check.verdict if check else Verdict.NOT_APPLICABLE


def _checks(
    ship: Ship, side: Side, is_edit: bool
) -> dict[tuple[str, str, str | None], CheckResult]:
    work = Review(ship.record, side.library)
    return {
        ("" if rule_set is side.rule_set else rule_set.id, check.id, check.item): check
        for rule_set in (side.rule_set, *(_users(side) if is_edit else ()))
        if _may_bind(rule_set, ship, work, by_date=is_edit)
        for section in work.result_of(Choice(rule_set, True, ())).sections
        for check in section.checks
    }


def _users(side: Side) -> Iterator[RuleSet]:
    """The sets that take values from this one."""
    names = {side.rule_set.id, side.rule_set.name}
    return (other for other in side.library.sets if names & set(other.uses.values()))


def _may_bind(rule_set: RuleSet, ship: Ship, work: Review, *, by_date: bool) -> bool:
    named = [one for one in ship.rules if one.name.partition("@")[0] == rule_set.id]
    if by_date and named:
        return named_choice(work.library.find(named[0]), True, work.run_of).rule_set is rule_set
    if by_date:
        return scoped_choice([rule_set], work.run_of).runs is not False
    scope = rule_set.applies and work.run_of(rule_set).namespace().evaluate(
        "applies", rule_set.applies
    )
    return bool(named) or not scope or scope.value is not False
