"""Functions that need their arguments as written, not only their values."""

import ast
import math
import re
from collections.abc import Callable
from functools import lru_cache

from checker.formula.curves import Curve
from checker.formula.evaluate import Evaluator, Form
from checker.formula.faults import fault, finite
from checker.formula.printing import printed
from checker.formula.roots import first_root
from checker.formula.trace import Assumption, Origin, Step
from checker.formula.values import FormulaError, Unknown, Value, unknown_among
from checker.text import Text, known_as, phrase
from checker.units import convert

_WIDEST_CURVE = 360  # degrees; a curve made from a formula has a point at each

_CODE = re.compile(r"[_(]|[a-z]\.[a-z]")


class _NoAnswerError(Exception):
    """Leaves a search early, because the formula is unknown."""


def _if(evaluator: Evaluator, node: ast.Call) -> Value:
    test, then, otherwise = node.args
    holds: Value = evaluator.value_of(test)
    return holds if type(holds) is Unknown else evaluator.value_of(then if holds else otherwise)


def _extreme(pick: Callable[[list[float]], float]) -> Form:
    def run(evaluator: Evaluator, node: ast.Call) -> Value:
        values = [evaluator.value_of(argument) for argument in node.args]
        if (unknown := unknown_among(values)) is not None:
            return unknown
        picked, context = pick(values), evaluator.context
        if node is context.formula.tree:
            number = values.index(picked)
            term = printed(node.args[number])
            label = context.uses[term].label if term in context.uses else None
            context.notes += (_governed_by(label or term, number + 1),)
        return picked

    return run


@lru_cache(maxsize=1024)
def _governed_by(term: Text | str, number: int) -> Text:
    if isinstance(term, str) and _CODE.search(term):  # the formula itself stands beside this note
        term = known_as(term, phrase("term {number} of the formula", number=str(number)))
    return phrase("Governed by: {term}", term=term)


def _convert(evaluator: Evaluator, node: ast.Call) -> Value:
    value, source, target = map(evaluator.value_of, node.args)
    if isinstance(value, Curve):
        evaluator.weigh(len(value.x))
    try:
        return finite(in_other_unit(value, source, target))
    except ArithmeticError as error:
        raise fault(node, error) from error


def in_other_unit(value: Value, source: str, target: str) -> Value:
    if isinstance(value, Curve) and source != target:
        return value * convert(1.0, source, target)
    return convert(value, source, target) if type(value) is float else value


def _as_submitted(evaluator: Evaluator, node: ast.Call) -> Step:
    context = evaluator.context
    return context.scope.submitted(printed(node.args[0]), context.row).named(printed(node))


def _submitted(evaluator: Evaluator, node: ast.Call) -> Value:
    return evaluator.use(_as_submitted(evaluator, node))


def _given(evaluator: Evaluator, node: ast.Call) -> Value:
    step = _as_submitted(evaluator, node)
    if type(step.value) is not Unknown:
        return evaluator.use(step._replace(value=True, unit=""))
    # Leaving a field out must never change a verdict unseen.
    name = printed(node.args[0]).rpartition(".")[2]
    marks = frozenset([Assumption(name, step.label, step.item, None, "", phrase("Not given"))])
    return evaluator.use(step._replace(value=False, unit="", origin=Origin.ASSUMED, marks=marks))


def _has_answer(evaluator: Evaluator, node: ast.Call) -> Value:
    return type(evaluator.value_of(node.args[0])) is not Unknown


def _over_range(search: Callable[[Callable[[float], float], float, float], Value]) -> Form:
    """A form that tries its formula at many values of a variable."""

    def run(evaluator: Evaluator, node: ast.Call) -> Value:
        variable, formula, *ends = node.args
        low, high = map(evaluator.value_of, ends)
        if (unknown := unknown_among((low, high))) is not None:
            return unknown
        context, name = evaluator.context, printed(variable)
        outer, before = context.unknowns, set(context.uses)

        def at(x: float) -> float:
            evaluator.repeat(formula)
            context.unknowns = {**(outer or {}), name: Step(name, Origin.COMPUTED, x)}
            value: float | Unknown = evaluator.value_of(formula)
            if isinstance(value, Unknown):
                raise _NoAnswerError(value)
            return value

        try:
            found = finite(search(at, low, high))
        except _NoAnswerError as error:
            found = error.args[0]
        except ArithmeticError as error:
            raise fault(node, error) from error
        finally:
            context.unknowns = outer
        if name not in before:
            context.uses.pop(name, None)
        return found

    return run


def _solve(formula: Callable[[float], float], low: float, high: float) -> Value:
    def tolerant(x: float) -> float:
        try:
            return formula(x)
        except FormulaError:  # such as a root of a negative number, far from the solution
            return math.nan

    root = first_root(tolerant, low, high)
    if root is None:
        reason = phrase("The equation has no solution from {low} to {high}", low=low, high=high)
        return Unknown(reasons=(reason,))
    formula(root)  # leaves the working as it stands at the solution
    return root


def _curve(formula: Callable[[float], float], low: float, high: float) -> Value:
    if not 0 < high - low <= _WIDEST_CURVE:
        raise FormulaError(phrase("A curve cannot run from {low} to {high}", low=low, high=high))
    steps = max(round(high - low), 4)
    angles = (*(low + (high - low) * step / steps for step in range(steps)), high)
    return Curve(angles, tuple(map(formula, angles)))


LAZY_FUNCTIONS: dict[str, Form] = {
    "if": _if,
    "min": _extreme(min),
    "max": _extreme(max),
    "convert": _convert,
    "submitted": _submitted,
    "given": _given,
    "has_answer": _has_answer,
    "solve": _over_range(_solve),
    "curve": _over_range(_curve),
}
