"""The mandatory checks of a ship in which one figure has changed.

Only what can rest on that figure is worked out again: the sets that read it, and of those, the
figure's own item, unless a formula reads across the items of its list.
"""

from collections.abc import Collection, Iterable, Iterator

from checker.engine.choice import choose
from checker.engine.review import Review, review
from checker.engine.sections import Focus
from checker.engine.subjects import scope_of
from checker.formula.stack import collector_paused, deep_stack
from checker.result import CheckResult, Level, Result
from checker.rulebook.graph import reached
from checker.rulebook.library import Library, Rules
from checker.rulebook.model import Key, RuleSet
from checker.ship.model import NamedSet, Record, Ship

CheckKey = tuple[str, str, str | None]
Checks = dict[CheckKey, CheckResult]


class Trials:
    """`changing` holds the paths of the fields that change, all of them in the record `varied`."""

    def __init__(
        self, ship: Ship, result: Result, rules: Rules, varied: Record, changing: Collection[str]
    ) -> None:
        self._rules, self._varied, self._changing = rules, varied, changing
        self._reads: dict[RuleSet, set[Key]] = {}
        self._basis, again = self._again(ship)
        self._unchanged = {k: c for k, c in _keyed(result.checks).items() if k not in again}

    def checks(self, ship: Ship) -> Checks:
        basis, again = self._again(ship)
        if basis == self._basis:
            return self._unchanged | again
        return _keyed(review(ship, self._rules).checks)

    def cannot_change(self, key: CheckKey) -> bool:
        """A figure of the ship's own may also change which sets apply."""
        return key in self._unchanged and bool(self._varied.path)

    def _again(self, ship: Ship) -> tuple[list[object], Checks]:
        """Which sets and subjects are taken up, and the checks that may have changed."""
        library = self._rules.library
        with deep_stack(), collector_paused():
            work = Review(ship.record, library)
            scope = scope_of(ship, self._rules, work.run_of)
            choices = choose(library, scope.named, work.run_of, scope.also, scope.takes_up)
            taken = [choice for choice in choices if choice.runs is not False]
            results = [
                work.result_of(choice, scope.wanted_of(choice), self._focus(choice.rule_set))
                for choice in taken
                if any(key.name in self._changing for key in self._read_by(choice.rule_set))
            ]
        checks = (check for one in results for section in one.sections for check in section.checks)
        return [scope.wanted, *((one.rule_set, one.runs is True) for one in taken)], _keyed(checks)

    def _focus(self, rule_set: RuleSet) -> Focus:
        path, name = self._varied.path, self._varied.name
        if rule_set.must_cover or Key("field", path) in self._read_by(rule_set):
            return lambda item: True
        return lambda item: all(one.path != path or one.name == name for one in item.holders)

    def _read_by(self, rule_set: RuleSet) -> set[Key]:
        if rule_set not in self._reads:
            self._reads[rule_set] = set(_fields_read(rule_set, self._rules.library))
        return self._reads[rule_set]


def _fields_read(rule_set: RuleSet, library: Library) -> Iterator[Key]:
    """By its scope and its mandatory checks. All of a set that it uses is taken to be read."""
    parts = [Key("scope")]
    for index, section in enumerate(rule_set.sections):
        checks = [c for c in section.checks if c.level is Level.MANDATORY or section.one_of]
        parts += [Key("section", "", index)] * bool(checks)
        parts += (Key("check", check.id, index) for check in checks)
    return _fields_under(parts, rule_set, library)


def _fields_under(parts: Iterable[Key], rule_set: RuleSet, library: Library) -> Iterator[Key]:
    keys = reached(parts, rule_set.graph, library.field_rules.graph)
    yield from (key for key in keys if key.kind in ("field", "submitted"))
    for alias in {key.name.partition(".")[0] for key in keys if key.kind == "used"}:
        for used in library.find(NamedSet(rule_set.uses[alias])):
            yield from _fields_under(used.graph, used, library)


def _keyed(checks: Iterable[CheckResult]) -> Checks:
    return {
        (check.rule_set, check.id, check.item): check._replace(working=())
        for check in checks
        if check.level is Level.MANDATORY
    }
