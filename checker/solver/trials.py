"""The mandatory checks of a ship in which one figure has changed.

Only what can rest on that figure is worked out again: the checks that read it, and of those, the
figure's own item, unless a formula reads that figure across the items of its list.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from checker.engine.choice import choose
from checker.engine.review import Review, review
from checker.engine.sections import Focus
from checker.engine.subjects import scope_of
from checker.formula.stack import collector_paused, deep_stack
from checker.result import CheckResult, Level, Result
from checker.rulebook.graph import reached
from checker.rulebook.library import Rules
from checker.rulebook.model import COVERED_CHECK, Key, RuleSet
from checker.ship.model import NamedSet, Record, Ship
from checker.vocabulary.model import lists_in

CheckKey = tuple[str, str, str | None]
Checks = dict[CheckKey, CheckResult]


class Trials:
    """`changing` holds the paths of the fields that change, all of them in the record `varied`."""

    def __init__(
        self, ship: Ship, result: Result, rules: Rules, varied: Record, changing: Collection[str]
    ) -> None:
        self._rules, self._varied, self._changing = rules, varied, changing
        library, subjects = rules.library, rules.library.subject_rules
        assert subjects
        with deep_stack():
            work = Review(ship.record, library)
            self._scope = scope = scope_of(ship, rules, work.run_of)
            choices = choose(library, scope.named, work.run_of, scope.also, scope.takes_up)
        self._changes_scope = self._changes(subjects.formulas, subjects.formulas.graph) or any(
            self._changes(choice.rule_set, [Key("scope")]) for choice in choices
        )
        running = [] if self._changes_scope else [one for one in choices if one.runs is True]
        narrowed = (one._replace(rule_set=self._narrowed(one.rule_set)) for one in running)
        self._to_run = [
            (one, self._focus(one.rule_set)) for one in narrowed if any(_keys(one.rule_set))
        ]
        again = self._again(ship)
        self.unchanged: Checks = {
            key: check
            for key, check in _keyed(result.checks).items()
            if not (self._changes_scope or key in again)
        }

    def checks(self, ship: Ship) -> Checks:
        if self._changes_scope:
            return _keyed(review(ship, self._rules).checks)
        return self.unchanged | self._again(ship)

    def _again(self, ship: Ship) -> Checks:
        place = ship.record.place
        with deep_stack(), collector_paused():
            work, wanted = Review(ship.record, self._rules.library), self._scope.wanted_of
            return _keyed(
                check
                for choice, focus in self._to_run
                for section in work.result_of(choice, wanted(choice), focus).sections
                for check in section.checks
                # An item that was passed over would seem to be one that no formula covers.
                if check.id != COVERED_CHECK or focus(Record(section.list, check.item or "", place))
            )

    def _narrowed(self, rule_set: RuleSet) -> RuleSet:
        """With only the checks that can change. Some are weighed together, and stay together."""
        changing = {
            check.id
            for index, section in enumerate(rule_set.sections)
            for check in section.checks
            if check.level is Level.MANDATORY
            and self._changes(rule_set, [Key("section", "", index), Key("check", check.id, index)])
        }
        sections = tuple(
            section
            if changing and (rule_set.must_cover or section.one_of)
            else section._replace(checks=tuple(c for c in section.checks if c.id in changing))
            for section in rule_set.sections
        )
        return replace(rule_set, sections=sections)

    def _focus(self, rule_set: RuleSet) -> Focus:
        path, name = self._varied.path, self._varied.name
        graphs = (rule_set.graph, self._rules.library.field_rules.graph)
        across = [
            key
            for key in reached(_keys(rule_set, path), *graphs)
            if key.kind == "used" or any(Key("field", path) in one.get(key, ()) for one in graphs)
        ]
        if self._changes(rule_set, across):
            return lambda item: True
        return lambda item: all(one.path != path or one.name == name for one in item.holders)

    def _changes(self, rule_set: RuleSet, parts: Iterable[Key]) -> bool:
        """Whether they rest on a changing field. All of a set that is used is taken to be read."""
        library = self._rules.library
        keys = reached(parts, rule_set.graph, library.field_rules.graph)
        aliases = {key.name.partition(".")[0] for key in keys if key.kind == "used"}
        used = (one for alias in aliases for one in library.find(NamedSet(rule_set.uses[alias])))
        fields = {key.name for key in keys if key.kind in ("field", "submitted")}
        return not fields.isdisjoint(self._changing) or any(self._changes(s, s.graph) for s in used)


def _keys(rule_set: RuleSet, over: str = "") -> Iterator[Key]:
    """The set's checks and their sections' conditions; or only those over a list."""
    for index, section in enumerate(rule_set.sections):
        if section.checks and over in ("", *lists_in(section.for_each)):
            yield Key("section", "", index)
            yield from (Key("check", check.id, index) for check in section.checks)


def _keyed(checks: Iterable[CheckResult]) -> Checks:
    return {
        (check.rule_set, check.id, check.item): check._replace(working=())
        for check in checks
        if check.level is Level.MANDATORY
    }
