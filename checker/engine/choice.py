"""Which rule sets run, in which edition, and why."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple

from checker.engine.namespace import SetRun, conjunction
from checker.formula.trace import Assumption, Origin, Step, marks_of
from checker.formula.values import Value
from checker.problems import Problems
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.ship.model import NamedSet
from checker.text import Text, msg, phrase

RunOf = Callable[[RuleSet], SetRun]


class Choice(NamedTuple):
    rule_set: RuleSet
    runs: Value  # True or False; Unknown or Failed where that cannot be told
    why: tuple[Text, ...]
    working: tuple[Step, ...] = ()
    by_request: bool = False
    is_named: bool = False


def choose(
    library: Library,
    names: Sequence[NamedSet],
    run_of: RunOf,
    also: Sequence[NamedSet] = (),
    takes_up: Callable[[RuleSet], bool] | None = None,
) -> list[Choice]:
    """A choice for every id: those named first, in the order given.

    `takes_up` says which of the others bear on the review; by default, all unless some are named.
    """
    named = _editions_named(library, (*names, *also))
    pinned = {name.name.partition("@")[0] for name in (*names, *also) if "@" in name.name}
    basis = {name.name.partition("@")[0] for name in names}
    choices = [
        (named_choice if key in basis else _added_choice)(editions, key in pinned, run_of)
        for key, editions in named.items()
    ]
    for key, editions in library.editions.items():
        newest = editions[-1]
        if key in named:
            continue
        if newest.run == "when_named":
            choices.append(Choice(newest, False, (phrase("It runs only when named"),)))
        elif names and newest.run != "always":
            choices.append(Choice(newest, False, (phrase("Other rule sets were named"),)))
        elif takes_up and not takes_up(newest):
            choices.append(Choice(newest, False, (phrase("Its subject is not under review"),)))
        else:
            choices.append(scoped_choice(editions, run_of))
    return choices


def _added_choice(editions: Sequence[RuleSet], is_pinned: bool, run_of: RunOf) -> Choice:
    """Adding a set must not settle a doubt about its scope or its edition in the ship's favour."""
    choice = scoped_choice(editions, run_of)
    if choice.runs is not True:
        choice = named_choice(editions, is_pinned, run_of)._replace(by_request=True)
    why = choice.why[1:] if choice.by_request else choice.why
    return choice._replace(why=(phrase("Added to the review"), *why), is_named=True)


def _editions_named(library: Library, names: Sequence[NamedSet]) -> dict[str, tuple[RuleSet, ...]]:
    """By id. An edition that is pinned narrows the same id named alone, or by its folder."""
    named: dict[str, tuple[RuleSet, ...]] = {}
    with Problems() as problems:
        for name in names:
            with problems.gather():
                editions = library.find(name)
                key = editions[0].id
                if common := tuple(one for one in editions if one in named.get(key, editions)):
                    named[key] = common
                else:
                    message = msg("'{key}' is named in two editions.", key=key)
                    problems.add(message, name.place, msg("Check the ship against one at a time."))
    return named


def scoped_choice(editions: Sequence[RuleSet], run_of: RunOf) -> Choice:
    """The newest edition that is in scope and in force, or that may be."""
    dated = [(one, _in_force(one, run_of)) for one in reversed(editions)]
    outside = None
    for rule_set, dates in dated:
        if conjunction(dates) is False:
            continue
        scope = _in_scope(rule_set, run_of)
        runs = conjunction(dates + scope)
        if runs is True:
            why = (_within_scope(rule_set), *(_dates(rule_set, step) for step in dates))
            return Choice(rule_set, runs, why, dates + scope + _if_undated(rule_set, editions))
        if runs is not False:
            why = (phrase("Whether it applies, or in which edition, cannot be told"),)
            return Choice(rule_set, runs, (*why, *_scope_words(rule_set)), dates + scope)
        reason = phrase("The ship is outside its scope: {scope}", scope=_scope(rule_set))
        outside = Choice(rule_set, False, (reason,), scope)
    if outside:
        return outside
    rule_set, dates = _nearest(dated)
    return Choice(rule_set, False, (_dates(rule_set, dates[0]),), dates)


def named_choice(editions: Sequence[RuleSet], is_pinned: bool, run_of: RunOf) -> Choice:
    dated = [(one, _in_force(one, run_of)) for one in reversed(editions)]
    in_force = (edition for edition in dated if conjunction(edition[1]) is not False)
    rule_set, dates = next(in_force, None) or _nearest(dated)
    why = [phrase("Named as the basis of the review")]
    in_scope, in_date = conjunction(_in_scope(rule_set, run_of)), conjunction(dates)
    if in_scope is False:
        why.append(phrase("Applied by request, outside its scope: {scope}", scope=_scope(rule_set)))
    elif in_scope is not True:
        why.append(
            phrase("Applied by request, perhaps outside its scope: {scope}", scope=_scope(rule_set))
        )
    if type(in_date) is bool:
        why += [_dates(rule_set, step) for step in dates]
    elif not is_pinned:
        dates = (
            _assumed(rule_set, phrase("The ship has no date, so the newest edition is taken")),
        )
    working = dates + _if_undated(rule_set, editions)
    by_request = in_scope is not True or in_date is False
    return Choice(rule_set, True, tuple(why), working, by_request, is_named=True)


def _if_undated(rule_set: RuleSet, editions: Sequence[RuleSet]) -> tuple[Step, ...]:
    if rule_set.in_force or len(editions) == 1:
        return ()
    return (_assumed(rule_set, phrase("This edition states no dates, so it is taken to hold")),)


def _assumed(rule_set: RuleSet, text: Text) -> Step:
    edition = Assumption(f"{rule_set.id} edition", rule_set.title, None, rule_set.edition, "", text)
    return Step("in_force", Origin.ASSUMED, True, marks=frozenset([edition]))


def _nearest(dated: list[tuple[RuleSet, tuple[Step, ...]]]) -> tuple[RuleSet, tuple[Step, ...]]:
    """No edition is in force: the last one that had begun, or else the first."""
    for rule_set, (step,) in dated:
        day, first = step.uses[0].value, rule_set.in_force and rule_set.in_force.first
        if isinstance(day, date) and (first or day) <= day:
            return rule_set, (step,)
    return dated[-1]


def _in_scope(rule_set: RuleSet, run_of: RunOf) -> tuple[Step, ...]:
    applies = rule_set.applies
    return (run_of(rule_set).namespace().evaluate("applies", applies),) if applies else ()


def _in_force(rule_set: RuleSet, run_of: RunOf) -> tuple[Step, ...]:
    if not rule_set.in_force:
        return ()
    fields = run_of(rule_set).fields
    day = fields.step(fields.ship, rule_set.in_force.by)
    holds = rule_set.in_force.holds(day.value) if isinstance(day.value, date) else day.value
    return (Step("in_force", Origin.COMPUTED, holds, uses=(day,), marks=marks_of([day])),)


def _scope(rule_set: RuleSet) -> Text:
    return rule_set.scope or Text(rule_set.applies.text if rule_set.applies else "")


def _scope_words(rule_set: RuleSet) -> tuple[Text, ...]:
    return (phrase("Its scope: {scope}", scope=_scope(rule_set)),) if rule_set.applies else ()


def _within_scope(rule_set: RuleSet) -> Text:
    if not rule_set.applies:
        return phrase("It applies to every ship")
    return phrase("The ship is within its scope: {scope}", scope=_scope(rule_set))


def _dates(rule_set: RuleSet, step: Step) -> Text:
    assert rule_set.in_force
    first, last = rule_set.in_force.first, rule_set.in_force.last
    if first and last:
        span = phrase("from {first} until {last}", first=str(first), last=str(last))
    elif first:
        span = phrase("from {first}", first=str(first))
    else:
        span = phrase("until {last}", last=str(last))
    label, day = step.uses[0].label, str(step.uses[0].value)
    if step.value is True:
        return phrase(
            "{label} {day}: this edition is in force {span}", label=label, day=day, span=span
        )
    return phrase("{label} {day}: it is in force only {span}", label=label, day=day, span=span)
