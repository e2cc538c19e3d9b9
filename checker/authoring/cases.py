"""Cases that no ship can reach, and gaps between cases that divide one range.

A condition is tried on each side of every figure in it. Its subjects are taken to be independent,
and whatever is not a plain comparison to be either true or false, so a finding is always sound.
"""

import ast
import math
from collections.abc import Callable, Container, Iterator
from itertools import pairwise, product
from typing import Any

from checker.authoring.parts import number_in
from checker.formula.evaluate import EXACT_COMPARISONS
from checker.formula.printing import number, printed
from checker.problems import Problem
from checker.rulebook.model import Definition
from checker.text import msg

_MOST_TRIALS = 5000

Point = dict[str, Any]  # a value for each subject, by its text
Condition = Callable[[Point], bool]
Marks = dict[str, set[Any]]  # the figures or texts with which each subject is compared


def case_problems(definition: Definition, measured: Container[str]) -> Iterator[Problem]:
    """`measured` holds the names that are known not to be counts."""
    cases = definition.derivation.cases
    if not any(case.when for case in cases):
        return
    marks: Marks = {}
    conditions = [_condition(c.when.tree, marks) if c.when else lambda _: True for c in cases]
    if any(len(set(map(type, found))) > 1 for found in marks.values()):
        return  # the compiler refuses this
    samples = [_samples(found) for found in marks.values()]
    if math.prod(map(len, samples)) > _MOST_TRIALS:
        return
    points = [dict(zip(marks, values, strict=True)) for values in product(*samples)]
    taken = [next((n for n, holds in enumerate(conditions) if holds(p)), None) for p in points]
    for position, case in enumerate(cases):
        if position not in taken:
            hidden = any(map(conditions[position], points))
            why = (
                msg("those before it take every such ship")
                if hidden
                else msg("its condition never holds")
            )
            fix = msg("Correct the conditions or their order, or delete it.")
            yield Problem(
                msg("No ship can reach this case: {why}.", why=why), (case.when or case).place, fix
            )
    if len(marks) == 1 and not any(case.when and _picks(case.when.tree) for case in cases):
        yield from _gaps(definition, next(iter(marks)), samples[0], taken, measured)


def _gaps(
    definition: Definition,
    subject: str,
    samples: list[Any],
    taken: list[int | None],
    measured: Container[str],
) -> Iterator[Problem]:
    covered = [position for position, case in enumerate(taken) if case is not None]
    for before, after in pairwise(covered):
        is_one_step = samples[before] % 1 == 0 and samples[after] - samples[before] == 1
        if after > before + 1 and (subject in measured or not is_one_step):
            case = definition.derivation.cases[taken[after] or 0]
            message = msg(
                "No case holds when {subject} is {samples}.",
                subject=subject,
                samples=number(float(samples[before + 1])),
            )
            fix = msg("Close the gap, or end with 'otherwise' or 'no_formula'.")
            yield Problem(message, (case.when or case).place, fix)


def _picks(tree: ast.expr) -> bool:
    return any(isinstance(node, ast.Eq | ast.NotEq | ast.In | ast.NotIn) for node in ast.walk(tree))


def _samples(marks: set[Any]) -> list[Any]:
    ordered = sorted(marks)
    if isinstance(ordered[0], bool):
        return [False, True]
    if isinstance(ordered[0], str):
        return [*ordered, "".join(ordered) + " and any other"]
    between = (low / 2 + high / 2 for low, high in pairwise(ordered))
    return sorted([-math.inf, *ordered, *between, math.inf])


def _condition(node: ast.expr, marks: Marks) -> Condition:
    match node:
        case ast.Constant(bool(truth)):
            return lambda _: truth
        case ast.UnaryOp(ast.Not(), operand):
            inner = _condition(operand, marks)
            return lambda point: not inner(point)
        case ast.BoolOp(op, values):
            terms = [_condition(value, marks) for value in values]
            combine = all if isinstance(op, ast.And) else any
            return lambda point: combine(term(point) for term in terms)
        case ast.Compare(left, ops, rights):
            pairs = zip(ops, pairwise([left, *rights]), strict=True)
            links = [_comparison(a, op, b, marks) for op, (a, b) in pairs]
            return lambda point: all(link(point) for link in links)
    return _either(printed(node), marks)


def _comparison(left: ast.expr, op: ast.cmpop, right: ast.expr, marks: Marks) -> Condition:
    test, first, second = EXACT_COMPARISONS[type(op)], _literal(left), _literal(right)
    is_membership = isinstance(op, ast.In | ast.NotIn)
    if first is None and second is not None and isinstance(second, list) == is_membership:
        subject = printed(left)
        marks.setdefault(subject, set()).update(second if is_membership else [second])
        return lambda point: test(point[subject], second)
    if isinstance(first, float | str) and second is None and not is_membership:
        subject = printed(right)
        marks.setdefault(subject, set()).add(first)
        return lambda point: test(first, point[subject])
    return _either(printed(ast.Compare(left, [op], [right])), marks)


def _either(subject: str, marks: Marks) -> Condition:
    marks.setdefault(subject, set()).add(True)
    return lambda point: bool(point[subject])


def _literal(node: ast.expr) -> Any:
    if isinstance(node, ast.List):
        items = [_literal(item) for item in node.elts]
        return items if items and all(isinstance(item, float | str) for item in items) else None
    return node.value if isinstance(node, ast.Constant) else number_in(node)
