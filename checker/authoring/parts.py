"""The parts of a rule set that hold formulas, and which of them a file itself must answer for."""

import ast
import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.formula.parse import Formula
from checker.problems import Place
from checker.rulebook.model import Check, Definition, RuleSet
from checker.text import msg

_WAIVER = re.compile(r"(?:^|\s)#\s*untested:\s*\S")


class Part(NamedTuple):
    """A check, value, function, default or condition. Plots are drawings, not rules."""

    name: str  # in words, such as "the check 'gm'"
    place: Place
    formulas: tuple[Formula, ...]
    source: Check | Definition | None = None
    field: str = ""  # of a default, its field's path


def parts_of(rule_set: RuleSet) -> Iterator[Part]:
    if rule_set.applies:
        yield Part(msg("the scope"), rule_set.applies.place, (rule_set.applies,))
    for path, default in rule_set.defaults.items():
        if isinstance(value := default.value, Formula):
            yield Part(msg("the default of '{path}'", path=path), value.place, (value,), field=path)
    for function in rule_set.functions.values():
        yield _defined("function", function.definition)
    for section in rule_set.sections:
        if gates := tuple(filter(None, (section.applies, section.rows_from, section.where))):
            yield Part(msg("the section '{section}'", section=section.title), section.place, gates)
        yield from (_defined("value", value) for value in section.values.values())
        for check in section.checks:
            formulas = tuple(filter(None, (check.applies, *check.formulas.values())))
            yield Part(msg("the check '{check}'", check=check.id), check.place, formulas, check)


def checks_of(rule_set: RuleSet) -> list[Check]:
    return [check for section in rule_set.sections for check in section.checks]


def is_own(place: Place, rule_set: RuleSet) -> bool:
    """What an edition inherits unchanged keeps its place in the base's file."""
    return any(place.file == str(file.path) for file in rule_set.origin.files)


def own_place(part: Part, rule_set: RuleSet) -> Place | None:
    """Where the file itself defines the part, or changes one of its formulas."""
    places = (part.place, *(formula.place for formula in part.formulas))
    return next((place for place in places if is_own(place, rule_set)), None)


def waived_lines(rule_set: RuleSet) -> frozenset[tuple[str, int]]:
    """The lines of its own files that end in `# untested: REASON`."""
    return frozenset(
        (str(file.path), number)
        for file in rule_set.origin.files
        for number, line in enumerate(file.text.split("\n"), 1)
        if _WAIVER.search(line)
    )


def is_waived(lines: frozenset[tuple[str, int]], *places: Place) -> bool:
    return any((place.file, place.line) in lines for place in places)


def called(node: ast.AST) -> str:
    """The name of the function, if the node is a call."""
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


def number_in(node: ast.AST) -> float | None:
    """The figure, if the node is nothing but one."""
    match node:
        case ast.Constant(float(value)):
            return value
        case ast.UnaryOp(ast.USub(), ast.Constant(float(value))):
            return -value
    return None


def _defined(kind: str, definition: Definition) -> Part:
    formulas = [
        formula for case in definition.derivation.cases for formula in (case.when, case.then)
    ]
    found = tuple(filter(None, (*formulas, definition.assume)))
    return Part(
        msg("the {kind} '{definition}'", kind=kind, definition=definition.name),
        definition.place,
        found,
        definition,
    )
