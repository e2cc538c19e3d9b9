"""Running examples while noting what each of them evaluates."""

import ast
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from checker.authoring.examples import Example, Outcome, examples_of, run_example
from checker.formula import evaluate
from checker.formula.evaluate import Evaluator, Scope
from checker.formula.parse import Formula
from checker.formula.values import Failed, Unknown
from checker.rulebook.builtins import BUILTINS, FORMS
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet

# The values that each node of a formula took. A node that was never reached is absent.
Seen = dict[ast.expr, set[float | bool | str | None]]


class Visit(NamedTuple):
    """One evaluation of a formula. Its scope still holds the figures that it read."""

    scope: Scope
    outcome: evaluate.Outcome


class TracedExample(NamedTuple):
    outcome: Outcome
    visits: dict[Formula, list[Visit]]
    seen: Seen


def traced_examples(rule_set: RuleSet, library: Library) -> list[TracedExample]:
    return [_traced(example, rule_set, library) for example in examples_of(rule_set, library)]


def seen_in(runs: Iterable[TracedExample]) -> Seen:
    seen: Seen = {}
    for traced in runs:
        for node, values in traced.seen.items():
            seen.setdefault(node, set()).update(values)
    return seen


def answered(visits: Iterable[Visit]) -> bool:
    return any(not isinstance(visit.outcome.value, Unknown | Failed) for visit in visits)


def _traced(example: Example, rule_set: RuleSet, library: Library) -> TracedExample:
    watcher = _Watcher()
    outcome = run_example(example, rule_set, library, watcher)
    traced = TracedExample(outcome, dict(watcher.visits), dict(watcher.seen))
    watcher.forget()  # its scopes are read again later, which is no part of this run
    return traced


class _Watcher(Evaluator):
    def __init__(self) -> None:
        super().__init__(BUILTINS, FORMS)
        self._unwatched, self.value_of = self.value_of, self._watched
        self.forget()

    def forget(self) -> None:
        self.visits: dict[Formula, list[Visit]] = defaultdict(list)
        self.seen: Seen = defaultdict(set)

    def evaluate(
        self, formula: Formula, scope: Scope, *, in_call: bool = False
    ) -> evaluate.Outcome:
        outcome = super().evaluate(formula, scope, in_call=in_call)
        self.visits[formula].append(Visit(scope, outcome))
        return outcome

    def _watched(self, node: ast.expr) -> Any:
        values = self.seen[node]
        value = self._unwatched(node)
        values.add(value if isinstance(value, float | bool | str) else None)
        return value
