"""What kind of thing a step of the trace is, as far as showing it goes."""

import ast
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import PureWindowsPath
from typing import Any

from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.trace import Origin, Step
from checker.text import phrase
from checker.writers.wording.citations import cited_place
from checker.writers.wording.language import Language

_GIVEN = {
    Origin.INPUT: phrase("submitted"),
    Origin.MISSING: phrase("not given"),
    Origin.ASSUMED: phrase("assumed"),
    Origin.DECLARED: phrase("declared, not recomputed"),
}
_TESTS = (ast.Compare, ast.And, ast.Or, ast.Not)
_PARTS: dict[type[ast.expr], Callable[[Any], Iterable[ast.expr]]] = {
    ast.BinOp: lambda node: (node.left, node.right),
    ast.Call: lambda node: node.args,
    ast.Compare: lambda node: (node.left, *node.comparators),
    ast.BoolOp: lambda node: node.values,
    ast.UnaryOp: lambda node: (node.operand,),
    ast.List: lambda node: node.elts,
}


def is_given(step: Step) -> bool:
    """An input, with nothing to work out."""
    return step.origin in _GIVEN and step.formula is None


def is_argument(step: Step) -> bool:
    """It only hands a figure to one of a rule file's own functions."""
    return step.origin is Origin.COMPUTED and not (step.formula or step.label or step.place)


def is_over_list(step: Step) -> bool:
    return step.origin is Origin.CALL and step.formula is None


def is_test(tree: ast.expr) -> bool:
    return isinstance(getattr(tree, "op", tree), _TESTS)


def unaliased(step: Step) -> tuple[tuple[Step, ...], Step]:
    """The steps that only rename a figure, and the step that really gives it."""
    aliases: tuple[Step, ...] = ()
    while len(step.uses) == 1 and _only_renames(step):
        aliases, step = (*aliases, step), step.uses[0]
    return aliases, step


def whole_call(step: Step) -> Step | None:
    """The call that is this step's whole formula, and so needs no line of its own."""
    if step.formula and isinstance(step.formula.tree, ast.Call):
        name = printed(step.formula.tree)
        for used in step.uses:
            if used.name == name and not is_given(used):
                return (
                    None if used.formula and not _is_plain_arithmetic(used.formula.tree) else used
                )
    return None


def uses_of(step: Step) -> tuple[Step, ...]:
    """All but the calls that vary along a `curve(...)`, which have no one figure to show."""
    if step.formula is None or "curve(" not in step.formula.text:
        return step.uses
    calls = calls_in(step)
    variables = {printed(call.args[0]) for call in calls.values() if printed(call.func) == "curve"}
    varying = {
        name
        for name, call in calls.items()
        if any(isinstance(node, ast.Name) and node.id in variables for node in nodes_in(call))
    }
    return tuple(used for used in step.uses if used.name not in varying)


def calls_in(step: Step) -> dict[str, ast.Call]:
    """By the names that their steps have."""
    return {**_calls(step.when), **_calls(step.formula)}


@lru_cache(maxsize=4096)
def nodes_in(tree: ast.expr) -> tuple[ast.expr, ...]:
    """As `ast.walk`, but only as far as the terms, and several times as fast."""
    nodes = [tree]
    for node in nodes:  # which grows on the way
        if parts := _PARTS.get(type(node)):
            nodes += parts(node)
    return tuple(nodes)


def provenance(step: Step, language: Language) -> tuple[str, str]:
    """How an input was got, unless simply submitted; and its file and line."""
    if step.origin not in _GIVEN:
        return "", ""
    if Origin.REVIEWER in step.marks and step.origin in (Origin.INPUT, Origin.DECLARED):
        return language.say(phrase("reviewer's figure")), ""
    how = language.say(_GIVEN[step.origin])
    if step.place is None or step.origin in (Origin.MISSING, Origin.ASSUMED):
        return how, ""
    named = step.place._replace(file=_file_name(step.place.file))
    place = cited_place(named, language) if named.cell else str(named)
    return "" if step.origin is Origin.INPUT else how, place


def _is_plain_arithmetic(tree: ast.expr) -> bool:
    """Whether a function's formula can follow its call after an "=", and needs no more lines."""
    return not (is_test(tree) or isinstance(tree, ast.Call))


def _only_renames(step: Step) -> bool:
    if step.origin is Origin.SYMBOL:
        return True
    if step.origin is not Origin.COMPUTED or step.formula is None or step.when or "(" in step.name:
        return False
    tree, used = step.formula.tree, step.uses[0]
    may_name_it = type(tree) is ast.Name or (type(tree) is ast.Call and is_given(used))
    return may_name_it and printed(tree) == used.name


@lru_cache(maxsize=1024)
def _calls(formula: Formula | None) -> dict[str, ast.Call]:
    nodes = nodes_in(formula.tree) if formula else ()
    return {printed(node): node for node in nodes if isinstance(node, ast.Call)}


@lru_cache(maxsize=64)
def _file_name(path: str) -> str:
    """Without its folder, so that a report is the same wherever its files were kept."""
    return PureWindowsPath(path).name
