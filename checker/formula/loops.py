"""Functions over the rows of a list."""

import ast
import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

from checker.formula import compare
from checker.formula.evaluate import Evaluator, Form
from checker.formula.faults import fault, finite
from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.trace import NO_MARKS, Origin, Step
from checker.formula.values import (
    Columns,
    FormulaError,
    Rows,
    Unknown,
    Value,
    known_or,
    unknown_among,
)
from checker.text import phrase

_Keyed = list[tuple[Any, Any]]  # rows, or groups of rows, each after its key
_MOST_ROWS_SHOWN = 60  # in the working of `columns`. More are better seen in a graph


class _Walk:
    """One pass over a list. It keeps a step for each row that counted."""

    def __init__(self, evaluator: Evaluator, rows: Rows) -> None:
        self.evaluator, self.rows = evaluator, rows
        self.steps: list[Step] = []
        self.marks = NO_MARKS  # of rows left out too: an assumption may be what left them out

    def value(self, row: Any, node: ast.expr) -> tuple[Any, tuple[Step, ...]]:
        context = self.evaluator.context
        outer, outer_uses = context.row, context.uses
        context.row, context.uses = row, {}
        try:
            self.evaluator.repeat(node)
            value, uses = self.evaluator.value_of(node), tuple(context.uses.values())
        finally:
            context.row, context.uses = outer, outer_uses
        for step in uses:
            if step.marks:
                self.marks |= step.marks
        return value, uses

    def keep(self, row: Any, node: ast.expr) -> Any:
        value, uses = self.value(row, node)
        self.note(row, node, value, uses)
        return value

    def note(self, row: Any, node: ast.expr, value: Value, uses: tuple[Step, ...]) -> None:
        context = self.evaluator.context
        formula = Formula(printed(node), node, context.formula.place)
        name = context.scope.select(row)
        unit = uses[0].unit if uses and isinstance(node, ast.Name) else ""
        self.steps.append(Step(name, Origin.COMPUTED, value, unit, formula, uses))

    def matching(self, tests: list[ast.expr]) -> "_Matches":
        if not tests:
            return _Matches(list(self.rows.items), [])
        results = [self.value(row, tests[0])[0] for row in self.rows.items]
        rows = [row for row, holds in zip(self.rows.items, results, strict=True) if holds is True]
        return _Matches(rows, [holds for holds in results if type(holds) is Unknown])

    def none_found(self, tests: list[ast.expr]) -> Unknown:
        scope = self.evaluator.context.scope
        wanted = self._wanted(tests[0]) if tests else []
        labels = tuple(scope.choice_label(self.rows, choice) for choice in wanted)
        return Unknown((self.rows.origin._replace(wanted=", ".join(wanted), wanted_labels=labels),))

    def _wanted(self, test: ast.expr) -> list[str]:
        """The kind of row that a test asks for: its texts, or failing that the test itself."""
        scope = self.evaluator.context.scope
        sides = [side for node in ast.walk(test) if _is_equality(node) for side in _sides(node)]
        texts = [
            side.value if isinstance(side, ast.Constant) else scope.read(side.id).value
            for side in sorted(sides, key=lambda side: side.col_offset)
            if isinstance(side, ast.Constant | ast.Name) and not self._is_local(side)
        ]
        return [text for text in texts if isinstance(text, str)] or [
            printed(test).replace("row.", "")
        ]

    def _is_local(self, node: ast.expr) -> bool:
        local = ("pi", *(self.evaluator.context.unknowns or ()))
        return isinstance(node, ast.Name) and (node.id.startswith("row.") or node.id in local)


def _is_equality(node: ast.AST) -> bool:
    return isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.Eq | ast.In)


def _sides(node: Any) -> list[ast.expr]:
    right = node.comparators[0]
    return [node.left, *(right.elts if isinstance(right, ast.List) else [right])]


class _Matches(NamedTuple):
    rows: list[Any]
    undecided: list[Unknown]  # one for each row that may or may not match


def _loop(run: Callable[[_Walk, list[ast.expr]], Value]) -> Form:
    def form(evaluator: Evaluator, node: ast.Call) -> Value:
        rows: Rows | Unknown = evaluator.value_of(node.args[0])
        if isinstance(rows, Unknown):
            return rows
        walk = _Walk(evaluator, rows)
        try:
            value = finite(run(walk, node.args[1:]))
        except (ArithmeticError, ValueError) as error:
            raise fault(node, error) from error
        steps = tuple(walk.steps)
        unit = steps[-1].unit if steps and not isinstance(value, bool | Rows) else ""
        return evaluator.use(Step(printed(node), Origin.CALL, value, unit, None, steps, walk.marks))

    return form


def _total(combine: Callable[[list[float]], float], *, needs_rows: bool) -> Form:
    def run(walk: _Walk, arguments: list[ast.expr]) -> Value:
        term, *tests = arguments
        rows, undecided = walk.matching(tests)
        values = [walk.keep(row, term) for row in rows]
        if (unknown := unknown_among((*undecided, *values))) is not None:
            return unknown
        return combine(values) if values or not needs_rows else walk.none_found(tests)

    return _loop(run)


def _first(walk: _Walk, arguments: list[ast.expr]) -> Value:
    term, *tests = arguments
    for row in walk.rows.items:
        holds: Value = walk.value(row, tests[0])[0] if tests else True
        if holds is not False:
            first: Value = walk.keep(row, term) if holds is True else holds
            return first
    return walk.none_found(tests)


def _selected(walk: _Walk, tests: list[ast.expr]) -> Rows | Unknown:
    rows, undecided = walk.matching(tests)
    if (unknown := unknown_among(undecided)) is not None:
        return unknown
    context = walk.evaluator.context
    walk.evaluator.work.spend(2 * len(rows), context.formula.place)
    select = context.scope.select
    walk.steps += [Step(select(row), Origin.COMPUTED, True) for row in rows]
    return Rows(tuple(rows), walk.rows.origin)


def _listed(walk: _Walk, tests: list[ast.expr]) -> Value:
    rows = _selected(walk, tests)
    return walk.none_found(tests) if isinstance(rows, Rows) and not rows.items else rows


def _paired(evaluator: Evaluator, node: ast.Call) -> Value:
    rows: Rows | Unknown = evaluator.value_of(node.args[0])
    if isinstance(rows, Unknown):
        return rows
    evaluator.work.spend(len(rows.items), evaluator.context.formula.place)
    return Rows(tuple(map(evaluator.context.scope.paired, rows.items)), rows.origin)


def _count(walk: _Walk, tests: list[ast.expr]) -> Value:
    rows = _selected(walk, tests)
    return float(len(rows.items)) if isinstance(rows, Rows) else rows


def _any(walk: _Walk, tests: list[ast.expr]) -> Value:
    rows, undecided = walk.matching(tests)
    for row in rows:
        walk.keep(row, tests[0])
    return bool(rows) or known_or(undecided, False)


def _all(walk: _Walk, tests: list[ast.expr]) -> Value:
    results = [walk.keep(row, tests[0]) for row in walk.rows.items]
    if any(result is False for result in results):
        return False
    return known_or(results, True) if results else walk.none_found([])


def _columns(walk: _Walk, terms: list[ast.expr]) -> Value:
    is_short = len(walk.rows.items) <= _MOST_ROWS_SHOWN
    together, rows = ast.List(terms, ast.Load()), []
    for row in walk.rows.items:
        values, uses = zip(*(walk.value(row, term) for term in terms), strict=True)
        rows.append(values)
        if is_short:
            walk.note(row, together, True, tuple({s.name: s for u in uses for s in u}.values()))
    return known_or((value for row in rows for value in row), Columns(tuple(rows)))


def _interpolate(walk: _Walk, arguments: list[ast.expr]) -> Value:
    x, y, wanted, *second = arguments
    at = walk.evaluator.value_of(wanted)
    keyed = [(walk.value(row, x)[0], row) for row in walk.rows.items]
    if (unknown := unknown_among((at, *(key for key, _ in keyed)))) is not None:
        return unknown
    if not keyed:
        return walk.none_found([])

    def in_table(rows: _Keyed) -> Any:
        return _between(walk, rows, at, lambda row: walk.keep(row, y))

    tables = _tables(walk, keyed, second[0]) if second else []
    if isinstance(tables, Unknown):
        return tables
    if not tables:
        value: Value = in_table(keyed)
        return value
    across = walk.evaluator.value_of(second[1])
    return across if isinstance(across, Unknown) else _between(walk, tables, across, in_table)


def _tables(walk: _Walk, keyed: _Keyed, second: ast.expr) -> _Keyed | Unknown:
    """The rows by their second key, as for several trims; none if they make one table.

    They do if no two groups cover the same range, as when each row has its own free trim.
    """
    keys = [walk.value(row, second)[0] for _, row in keyed]
    if all(isinstance(key, Unknown) for key in keys):
        return []
    if (unknown := unknown_among(keys)) is not None:
        return unknown
    groups: dict[float, _Keyed] = {}
    for key, pair in zip(keys, keyed, strict=True):
        groups.setdefault(key, []).append(pair)
    ranges = sorted((min(k for k, _ in rows), max(k for k, _ in rows)) for rows in groups.values())
    return list(groups.items()) if any(b[0] <= a[1] for a, b in pairwise(ranges)) else []


def _between(walk: _Walk, keyed: _Keyed, at: float, value_of: Callable[[Any], Any]) -> Value:
    keyed = sorted(keyed, key=lambda pair: pair[0])
    for (a, _), (b, _) in pairwise(keyed):
        if compare.close(a, b):
            raise FormulaError(phrase("The table has two rows at {key}", key=a))
    for key, row in keyed:
        if compare.close(key, at):
            exact: Value = value_of(row)
            return exact
    for (a, lower), (b, upper) in pairwise(keyed):
        if a < at < b:
            ends, share = (value_of(lower), value_of(upper)), (at - a) / (b - a)
            unknown = unknown_among(ends)
            return ends[0] * (1 - share) + ends[1] * share if unknown is None else unknown
    reason = phrase(
        "{key} is outside the range of '{table}', {low} to {high}",
        key=at,
        table=walk.rows.origin.label or walk.rows.origin.name,
        low=keyed[0][0],
        high=keyed[-1][0],
    )
    return Unknown(reasons=(reason,))


LOOPS: dict[str, Form] = {
    "sum_of": _total(math.fsum, needs_rows=False),
    "max_of": _total(max, needs_rows=True),
    "min_of": _total(min, needs_rows=True),
    "first_of": _loop(_first),
    "count_of": _loop(_count),
    "any_of": _loop(_any),
    "all_of": _loop(_all),
    "rows": _loop(_selected),
    "listed": _loop(_listed),
    "paired": _paired,
    "columns": _loop(_columns),
    "interpolate": _loop(_interpolate),
}
