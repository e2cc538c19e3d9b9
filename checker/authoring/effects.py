"""What a change of rules does to ships and to examples. Every preview of a change is made here."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from checker.authoring.examples import Outcome, examples_of, run_example
from checker.engine.choice import Choice, named_choice, scoped_choice
from checker.engine.review import Review
from checker.engine.subjects import scope_of
from checker.engine.verdicts import set_verdict
from checker.formula.stack import deep_stack
from checker.problems import InputError
from checker.result import CheckResult, Verdict
from checker.revisions.diff import CheckChange
from checker.rulebook.library import Library, Rules
from checker.rulebook.model import RuleSet
from checker.ship.model import Ship
from checker.vocabulary.model import Vocabulary

Reader = Callable[[Vocabulary], Ship]  # reads one ship: a file, or a job


class Side(NamedTuple):
    """A rule set, and the library in which it was loaded."""

    rule_set: RuleSet
    library: Library


class Effect(NamedTuple):
    ship: Ship
    old: Verdict  # under this set alone; not_applicable if the ship is outside its scope
    new: Verdict
    checks: tuple[CheckChange, ...]  # those whose verdict changes
    moved: tuple[CheckChange, ...]  # those of which only the figures do

    @property
    def kind(self) -> Literal["verdict", "checks", "same", "outside"]:
        if self.old is not self.new:
            return "verdict"
        if self.checks:
            return "checks"
        return "outside" if self.new is Verdict.NOT_APPLICABLE else "same"


def effect_on(read: Reader, old: Side | None, new: Side) -> Effect:
    """A ship is read with each side's own fields, unless only the other side knows them all."""
    ships, refusals = [], []
    is_alike = old is None or old.library.vocabulary == new.library.vocabulary
    for side in filter(None, (None if is_alike else old, new)):
        try:
            ships.append(read(side.library.vocabulary))
        except InputError as error:
            refusals.append(error)
    if not ships:
        raise refusals[-1]
    # Of two editions or two sets, the question is what the other would say, whatever the date.
    is_edit = old is None or old.rule_set.name == new.rule_set.name
    with deep_stack():
        before = _checks(ships[0], old, is_edit) if old else {}
        after = _checks(ships[-1], new, is_edit)
    pairs = [CheckChange(before.get(key), after.get(key)) for key in after | before]
    changed = tuple(pair for pair in pairs if verdict_of(pair.old) is not verdict_of(pair.new))
    verdicts = (set_verdict(checks.values()) for checks in (before, after))
    return Effect(
        ships[-1], next(verdicts), next(verdicts), changed, tuple(filter(_has_moved, pairs))
    )


def upset_examples(old: Side, new: Side) -> list[Outcome]:
    """The old side's examples that hold for it, and not for the new side."""
    outcomes = (run_example(one, *new) for one in examples_of(*old))
    return [one for one in outcomes if one.failures and not run_example(one.example, *old).failures]


def verdict_of(check: CheckResult | None) -> Verdict:
    return check.verdict if check else Verdict.NOT_APPLICABLE


def _has_moved(pair: CheckChange) -> bool:
    old, new = pair
    if not (old and new) or old.verdict is not new.verdict:
        return False
    return (old.actual, old.limits) != (new.actual, new.limits)


def _checks(
    ship: Ship, side: Side, is_edit: bool
) -> dict[tuple[str, str, str | None], CheckResult]:
    work = Review(ship.record, side.library)
    # A subject that is optional counts only if its data is submitted, or its set is named.
    scope = scope_of(ship, Rules(side.library), work.run_of)
    named = {one.name.partition("@")[0] for one in ship.rules}
    return {
        ("" if rule_set is side.rule_set else rule_set.id, check.id, check.item): check
        for rule_set in (side.rule_set, *(_users(side) if is_edit else ()))
        if _may_bind(rule_set, ship, work, by_date=is_edit)
        for choice in [Choice(rule_set, True, (), is_named=rule_set.id in named)]
        for section in work.result_of(choice, scope.wanted_of(choice)).sections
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
