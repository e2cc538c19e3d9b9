"""Telling from their formulas alone that some conditions can never hold together."""

import ast
from collections.abc import Sequence

from checker.formula.parse import Formula


def exclude_one_another(
    conditions: Sequence[Formula], own_names: frozenset[str], *, same_item: bool
) -> bool:
    """True only if it is certain, as of `item.part == "deck"` and `item.part in ["keel"]`.

    `own_names` are the set's values and symbols, which may mean another thing in each section.
    """
    nodes = [node for condition in conditions for node in ast.walk(condition.tree)]
    texts = {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}
    compared = (node.left for node in nodes if isinstance(node, ast.Compare))
    names = {left.id for left in compared if isinstance(left, ast.Name)}
    return any(
        all(
            any(_truth(condition.tree, name, choice) is False for condition in conditions)
            for choice in (*texts, None)  # None stands for each choice that is not mentioned
        )
        for name in names
        if name.removeprefix("item.") not in own_names and (same_item or "." not in name)
    )


def _truth(node: ast.expr, name: str, choice: str | None) -> bool | None:
    """If `name` is `choice`; None where that does not settle it."""
    match node:
        case ast.BoolOp(op, values):
            truths, decisive = {_truth(one, name, choice) for one in values}, isinstance(op, ast.Or)
            return decisive if decisive in truths else None if None in truths else not decisive
        case ast.UnaryOp(ast.Not(), operand):
            return None if (truth := _truth(operand, name, choice)) is None else not truth
        case ast.Compare(ast.Name(compared), [op], [right]) if compared == name:
            listed = right.elts if isinstance(right, ast.List) else [right]
            texts = [one.value for one in listed if isinstance(one, ast.Constant)]
            if len(texts) == len(listed) and all(isinstance(text, str) for text in texts):
                return (choice in texts) == isinstance(op, ast.Eq | ast.In)
    return None
