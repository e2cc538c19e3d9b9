"""Finding the numbers in a rule file that could be wrong without any example noticing."""

import ast
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import product
from typing import NamedTuple

from checker.authoring.examples import run_example
from checker.authoring.mutants import Mutant, Spot, date_spots, formula_spots
from checker.authoring.parts import called, is_own, is_waived, parts_of, waived_lines
from checker.authoring.table_mutants import table_spots
from checker.authoring.traced_examples import TracedExample, seen_in
from checker.formula.evaluate import Evaluator, Outcome, Scope
from checker.formula.parse import Formula
from checker.formula.printing import number
from checker.formula.stack import deep_stack
from checker.formula.tables import Table, look_up
from checker.problems import InputError, Place, Problem
from checker.rulebook.build import document_of
from checker.rulebook.builtins import BUILTINS, FORMS
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.text import msg
from checker.vocabulary.model import FieldType

_ALL = slice(None)


class Protection(NamedTuple):
    numbers: int  # how many were mutated
    unprotected: tuple[Problem, ...]
    waived: int  # further unprotected ones, on lines marked `# untested:`


def protection(
    rule_set: RuleSet, library: Library, runs: Sequence[TracedExample], share: slice = _ALL
) -> Protection:
    """A failing example proves nothing, so only those that pass take part."""
    mutator = _Mutator(
        rule_set, library, [traced for traced in runs if not traced.outcome.failures]
    )
    spots, lines = _merged(mutator.spots())[share], waived_lines(rule_set)
    problems, waived = [], 0
    for spot in spots:
        with deep_stack():
            problem = mutator.weakness(spot)
        if problem and is_waived(lines, spot.place, spot.owner_place):
            waived += 1
        elif problem:
            problems.append(problem)
    return Protection(len(spots), tuple(problems), waived)


class _Mutator:
    """Tries mutants on the examples that they can affect, until one notices."""

    def __init__(self, rule_set: RuleSet, library: Library, runs: list[TracedExample]) -> None:
        self.rule_set, self.library, self.runs = rule_set, library, runs
        self.parts = list(parts_of(rule_set))
        self.calls: dict[str, list[ast.Call]] = {}
        for formula in (formula for part in self.parts for formula in part.formulas):
            for node in ast.walk(formula.tree):
                if isinstance(node, ast.Call):
                    self.calls.setdefault(called(node), []).append(node)

    def spots(self) -> Iterator[Spot]:
        rule_set, seen = self.rule_set, seen_in(self.runs)
        root = document_of(rule_set, self.library, brief=True).root
        if rule_set.in_force and is_own(rule_set.in_force.place, rule_set):
            places = {key: entry.node.place for key, entry in root.at("in_force").entries()}
            yield from date_spots(rule_set.in_force, places)
        for part in self.parts:
            is_count = self.library.vocabulary.at(part.field).type is FieldType.INTEGER
            for formula in part.formulas:
                if is_own(formula.place, rule_set):
                    yield from formula_spots(formula, part, seen, is_count=is_count)
        for name, table in rule_set.tables.items():
            entry = root.at("tables").at(name)
            sought = [key for traced in self.runs for key, *_ in self._look_ups(name, traced)]
            has_own_file = entry.has("file") and is_own(entry.at("file").place, rule_set)
            for spot in table_spots(table, entry, sought):
                if has_own_file or is_own(spot.place, rule_set):
                    yield spot

    def weakness(self, spot: Spot) -> Problem | None:
        if spot.either_way and any(map(self._is_noticed, spot.mutants)):
            return None
        missed = [n for n in spot.mutants if spot.either_way or not self._is_noticed(n)]
        if not missed:
            return None
        wrong = " or ".join(_shown(mutant.to) for mutant in missed)
        message = msg(
            "No example notices if {value} becomes {wrong}, in {owner}.",
            value=_shown(spot.value),
            wrong=wrong,
            owner=spot.owner,
        )
        return Problem(message, spot.place, self._fix(missed))

    def _fix(self, missed: list[Mutant]) -> str:
        if missed[0].in_force:
            return msg("Add examples with 'in_scope', dated on that day and on the day beyond it.")
        for mutant, traced in product(missed, self.runs):
            if self._affects(mutant, traced):
                name = traced.outcome.example.name
                return msg(
                    "It changes the working of '{name}': state more figures or digits there.",
                    name=name,
                )
        return msg(
            "Add an example in which it decides something; for an edge, one close on each side."
        )

    def _is_noticed(self, mutant: Mutant) -> bool:
        rule_set = replace(self.rule_set, in_force=mutant.in_force or self.rule_set.in_force)
        if mutant.table:
            rule_set = replace(rule_set, tables=rule_set.tables | {mutant.table.name: mutant.table})
        for position, traced in enumerate(self.runs):
            example, evaluator = traced.outcome.example, _Swapping(mutant.formulas)
            if (
                self._affects(mutant, traced)
                and run_example(example, rule_set, self.library, evaluator).failures
            ):
                self.runs.insert(0, self.runs.pop(position))  # it may notice the next one too
                return True
        return False

    def _affects(self, mutant: Mutant, traced: TracedExample) -> bool:
        """Whether anything changes on the spot itself. This is far quicker than a whole run."""
        if mutant.table:
            old, new = self.rule_set.tables[mutant.table.name], mutant.table
            return any(_differs(old, new, keys) for keys in self._look_ups(old.name, traced))
        is_scope = mutant.in_force or self.rule_set.applies in mutant.formulas
        if is_scope and not traced.outcome.example.entry.has("in_scope"):
            return False
        return bool(mutant.in_force) or any(
            _changes(new, *visit)
            for old, new in mutant.formulas.items()
            for visit in traced.visits.get(old, ())
        )

    def _look_ups(self, table: str, traced: TracedExample) -> Iterator[tuple[float | str, ...]]:
        for call in self.calls.get(table, ()):
            arguments = (traced.seen.get(node, ()) for node in call.args)
            yield from product(*([v for v in seen if v is not None] for seen in arguments))


class _Swapping(Evaluator):
    def __init__(self, swaps: Mapping[Formula, Formula]) -> None:
        super().__init__(BUILTINS, FORMS)
        self.swaps = swaps

    def evaluate(self, formula: Formula, scope: Scope, *, in_call: bool = False) -> Outcome:
        return super().evaluate(self.swaps.get(formula, formula), scope, in_call=in_call)


def _changes(formula: Formula, scope: Scope, before: Outcome) -> bool:
    try:
        after = Evaluator(BUILTINS, FORMS).evaluate(formula, scope)
    except InputError:
        return True
    names = [[step.name for step in outcome.uses] for outcome in (before, after)]
    return bool(after.value != before.value) or names[0] != names[1]


def _differs(old: Table, new: Table, keys: tuple[float | str, ...]) -> bool:
    return look_up(old, *keys).value != look_up(new, *keys).value


def _merged(spots: Iterator[Spot]) -> list[Spot]:
    """In the file's order. A formula that a YAML alias repeats is mutated in all its uses."""
    merged: dict[tuple[Place, float | date, str], Spot] = {}
    for spot in spots:
        key = (spot.place, spot.value, "" if spot.mutants[0].formulas else spot.owner)
        if (twin := merged.get(key)) and twin.mutants[0].formulas:
            pairs = zip(twin.mutants, spot.mutants, strict=True)
            mutants = tuple(a._replace(formulas={**a.formulas, **b.formulas}) for a, b in pairs)
            spot = twin._replace(mutants=mutants)
        merged[key] = spot
    return sorted(merged.values(), key=lambda spot: spot.place)


def _shown(value: float | date) -> str:
    return str(value) if isinstance(value, date) else number(value)
