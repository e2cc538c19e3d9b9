"""An evaluator that, where a rule's condition is unknown, goes on to see what it would need."""

import ast
from contextlib import suppress
from functools import partial
from typing import Any

from checker.engine.namespace import Namespace
from checker.formula.evaluate import Evaluator, Outcome, Scope
from checker.formula.parse import Formula
from checker.formula.values import FormulaError, Missing, Unknown, Value, known_or
from checker.rulebook.builtins import BUILTINS, FORMS
from checker.rulebook.model import Case, RuleSet

# The loops whose rows are read further, each with the place of its filter among its arguments.
_FILTER_AT = {"sum_of": 2, "max_of": 2, "min_of": 2, "first_of": 2, "listed": 1, "rows": 1}


class Explorer(Evaluator):
    """Its values are good only for what they lack, never for a verdict.

    A field's own formula is evaluated as usual, since its conditions only choose a way to it.
    """

    def __init__(self) -> None:
        loops = {name: partial(self._loop, name) for name in _FILTER_AT}
        super().__init__(BUILTINS, {**FORMS, **loops, "if": self._either_way})
        self.lacking: list[Missing] = []  # to tell whether a loop takes a row
        self._cases_from: dict[int, tuple[Case, ...]] = {}  # by the id of the first one's `when`

    def learn(self, rule_set: RuleSet) -> None:
        for value in (one for section in rule_set.sections for one in section.values.values()):
            cases = value.derivation.cases
            self._cases_from |= {id(one.when): cases[n:] for n, one in enumerate(cases) if one.when}

    def evaluate(self, formula: Formula, scope: Scope, *, in_call: bool = False) -> Outcome:
        """An unknown `when` lacks all that its own case and the later ones do."""
        outcome = super().evaluate(formula, scope, in_call=in_call)
        if type(outcome.value) is not Unknown or id(formula) not in self._cases_from:
            return outcome
        values: list[Value] = []
        for case in self._cases_from[id(formula)]:
            values.append(holds := super().evaluate(case.when, scope).value if case.when else True)
            if case.then and holds is not False:
                values.append(super().evaluate(case.then, scope).value)
            if holds is True:
                break
        return outcome._replace(value=known_or(values, outcome.value))

    def _either_way(self, _: Evaluator, node: ast.Call) -> Value:
        values, (test, *branches) = [FORMS["if"](self, node)], node.args
        if self._is_in_a_rule() and type(self.value_of(test)) is Unknown:
            for branch in branches:
                with suppress(FormulaError):
                    values.append(self.value_of(branch))
        return known_or(values, values[0])

    def _loop(self, name: str, _: Evaluator, node: ast.Call) -> Value:
        """A row that may pass the filter is taken."""
        usual, filters = (
            self.value_of,
            node.args[_FILTER_AT[name] :] if self._is_in_a_rule() else [],
        )

        def value_of(part: ast.expr) -> Any:
            value = usual(part)
            if type(value) is not Unknown or part not in filters:
                return value
            self.lacking += value.missing
            return True

        self.value_of = value_of
        try:
            return FORMS[name](self, node)
        finally:
            self.value_of = usual

    def _is_in_a_rule(self) -> bool:
        return isinstance(self.context.scope, Namespace)
