"""The checks and branches that a rule file's examples leave untried."""

import ast
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.authoring.parts import (
    Part,
    called,
    is_own,
    is_waived,
    own_place,
    parts_of,
    waived_lines,
)
from checker.authoring.traced_examples import Seen, TracedExample, answered, seen_in
from checker.formula.parse import Formula
from checker.problems import Place, Problem
from checker.result import Level, Verdict
from checker.rulebook.model import Check, Definition, RuleSet
from checker.text import either, msg

_REACH_IT = msg("Add an example whose ship comes this way.")


class Coverage(NamedTuple):
    gaps: tuple[Problem, ...]
    waived: int  # further gaps, on lines marked `# untested:`


def coverage(rule_set: RuleSet, runs: Sequence[TracedExample]) -> Coverage:
    seen, shown, lines = seen_in(runs), _verdicts_shown(runs), waived_lines(rule_set)
    gaps: dict[Place, Problem] = {}  # by place, since a YAML alias repeats a formula
    waived = set()
    for part in parts_of(rule_set):
        for place, message, fix in _gaps(part, rule_set, runs, seen, shown):
            if is_waived(lines, place, part.place):
                waived.add(place)
            else:
                gaps.setdefault(place, Problem(message, place, fix))
    return Coverage(tuple(gaps[place] for place in sorted(gaps)), len(waived))


def _gaps(
    part: Part,
    rule_set: RuleSet,
    runs: Sequence[TracedExample],
    seen: Seen,
    shown: set[tuple[str, Verdict]],
) -> Iterator[tuple[Place, str, str]]:
    if not (place := own_place(part, rule_set)):
        return
    if isinstance(part.source, Check):
        check = part.source
        lacking = [verdict for verdict in _possible(check) if (check.id, verdict) not in shown]
        if lacking:
            fix = msg(
                "Add an example with 'expect: {{check}: {lacking}}'.",
                check=check.id,
                lacking=lacking[0],
            )
            yield (
                place,
                msg("No example expects {names} of {part}.", names=either(lacking), part=part.name),
                fix,
            )
    elif isinstance(part.source, Definition):
        if part.formulas and not any(formula.tree in seen for formula in part.formulas):
            yield place, msg("No example reaches {part}.", part=part.name), _REACH_IT
            return
        for case in _cases_missed(part.source, runs, seen):
            if is_own(case, rule_set):
                yield (
                    case,
                    msg("No example reaches this case of {part}.", part=part.name),
                    _REACH_IT,
                )
    for formula in part.formulas:
        if is_own(formula.place, rule_set):
            for arm in _arms_missed(formula, seen):
                yield (
                    arm,
                    msg("No example reaches this arm of an if() in {part}.", part=part.name),
                    _REACH_IT,
                )


def _possible(check: Check) -> tuple[Verdict, ...]:
    if check.no_formula:
        return () if check.level is Level.QUERY else (Verdict.INCOMPLETE,)
    match check.formulas.get("require"):
        case Formula(tree=ast.Constant(holds)):
            return (Verdict.PASS if holds else Verdict.FAIL,)
        case Formula() if check.level is Level.OPEN_POINT:  # it may do no more than ask for data
            return (Verdict.PASS,)
    return Verdict.PASS, Verdict.FAIL


def _verdicts_shown(runs: Sequence[TracedExample]) -> set[tuple[str, Verdict]]:
    """Each check's verdicts that an example both states and gets."""
    shown = set()
    for example, _, result in (traced.outcome for traced in runs):
        all_pass = example.entry.at("verdict").word == Verdict.PASS
        for check in (c for section in (result.sections if result else ()) for c in section.checks):
            stated = example.entry.at("expect").at(check.id)
            is_implied = all_pass and check.level is Level.MANDATORY
            is_implied |= check.is_open_point and check.id in example.entry.at("open_points").words
            if is_implied or check.verdict in (stated.word, stated.at(check.item or "").word):
                shown.add((check.id, check.verdict))
    return shown


def _cases_missed(
    definition: Definition, runs: Sequence[TracedExample], seen: Seen
) -> Iterator[Place]:
    before: Formula | None = None
    for case in definition.derivation.cases:
        if definition.derivation.first_known and case.then:
            is_taken = any(answered(traced.visits.get(case.then, ())) for traced in runs)
        elif case.when:
            is_taken = True in seen.get(case.when.tree, ())
        else:
            is_taken = not before or False in seen.get(before.tree, ())
        if not is_taken:
            yield case.when.place if case.when else case.place
        before = case.when
    if definition.assume and definition.assume.tree not in seen:
        yield definition.assume.place


def _arms_missed(formula: Formula, seen: Seen) -> Iterator[Place]:
    for node in ast.walk(formula.tree):
        if isinstance(node, ast.Call) and called(node) == "if" and node in seen:
            yield from (formula.place_of(arm) for arm in node.args[1:] if arm not in seen)
