"""Every number of a rule file, with the slightly wrong numbers that are tried in its place."""

import ast
import copy
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from checker.authoring.parts import Part, called, number_in
from checker.authoring.traced_examples import Seen
from checker.formula.parse import Formula
from checker.formula.tables import Table
from checker.problems import Place
from checker.rulebook.model import Check, InForce

SHARE = 0.01

_ROUNDINGS = ("floor", "ceil", "round")
_PICKS = ("min", "max", "clamp")


class Mutant(NamedTuple):
    """A wrong number, and the parts of the rule set that change with it."""

    to: float | date
    formulas: Mapping[Formula, Formula] = {}
    table: Table | None = None
    in_force: InForce | None = None


class Spot(NamedTuple):
    """One number, as it stands in the file."""

    value: float | date
    owner: str
    place: Place
    owner_place: Place
    mutants: tuple[Mutant, ...]
    either_way: bool = False  # it is enough that one of the mutants is noticed


def neighbours(value: float, *, is_count: bool = False) -> tuple[float, float]:
    """1 % either way. A count moves by whole steps, and so does zero, which has no scale."""
    step = abs(value) * SHARE
    if not value or (is_count and value.is_integer()):
        step = max(round(step), 1)
    return float(f"{value - step:.12g}"), float(f"{value + step:.12g}")


def are_whole(values: Iterable[object]) -> bool:
    numbers = [value for value in values if type(value) is float]
    return bool(numbers) and all(number.is_integer() for number in numbers)


def days_beside(day: date) -> list[date]:
    ordinals = (day.toordinal() - 1, day.toordinal() + 1)
    return [date.fromordinal(one) for one in ordinals if 0 < one <= date.max.toordinal()]


def formula_spots(formula: Formula, part: Part, seen: Seen, *, is_count: bool) -> Iterator[Spot]:
    """`is_count` says that the formula's result is one."""
    if isinstance(part.source, Check) and (actual := part.source.formulas.get("actual")):
        is_limit = formula is not actual and formula is not part.source.applies
        is_count = is_limit and are_whole(seen.get(actual.tree, ()))
    is_count = is_count and are_whole(seen.get(formula.tree, ()))
    for node, value, counts in _constants(formula.tree, seen, is_count):
        wrong: Iterable[float | date] = (
            days_beside(value) if isinstance(value, date) else neighbours(value, is_count=counts)
        )
        mutants = tuple(Mutant(to, {formula: _with(formula, node, to)}) for to in wrong)
        yield Spot(value, part.name, formula.place_of(node), part.place, mutants, value == 0)


def date_spots(in_force: InForce, places: Mapping[str, Place]) -> Iterator[Spot]:
    if in_force.first:
        mutants = (
            Mutant(d, in_force=in_force._replace(first=d)) for d in days_beside(in_force.first)
        )
        yield Spot(in_force.first, "'in_force'", places["from"], in_force.place, tuple(mutants))
    if in_force.last:
        mutants = (
            Mutant(d, in_force=in_force._replace(last=d)) for d in days_beside(in_force.last)
        )
        yield Spot(in_force.last, "'in_force'", places["until"], in_force.place, tuple(mutants))


def _constants(
    node: ast.expr, seen: Seen, is_count: bool
) -> Iterator[tuple[ast.expr, float | date, bool]]:
    if (value := _date_in(node) or number_in(node)) is not None:
        yield node, value, is_count
        return
    children = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
    if called(node) == "solve":
        children = children[:3]  # its range only guides the search
    if isinstance(node, ast.Compare) or called(node) in _PICKS:
        rivals = [child for child in children if number_in(child) is None]
        is_count = are_whole(value for rival in rivals for value in seen.get(rival, ()))
    elif called(node) not in ("", "if"):
        is_count = called(node) in _ROUNDINGS
    for child in children:
        # Within a formula, a zero that is not a result tests a sign or starts a range.
        if number_in(child) != 0 or called(node) in ("if", "convert"):
            yield from _constants(child, seen, is_count)


def _date_in(node: ast.expr) -> date | None:
    if not (isinstance(node, ast.Call) and called(node) == "date"):
        return None
    try:
        return date(*(int(number_in(part) or 0) for part in node.args))
    except (ValueError, OverflowError):
        return None


def _with(formula: Formula, node: ast.expr, value: float | date) -> Formula:
    new: ast.expr
    if isinstance(value, date):
        parts: list[ast.expr] = [ast.Constant(float(n)) for n in value.timetuple()[:3]]
        new = ast.Call(ast.Name("date", ast.Load()), parts, [])
    else:
        new = ast.Constant(value)
    # The tree is copied, since other threads may be evaluating it.
    tree = copy.deepcopy(formula.tree, {id(node): ast.copy_location(new, node)})
    return replace(formula, tree=tree)
