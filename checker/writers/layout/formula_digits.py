"""How many digits a formula's figures need, for a reader who works it out to agree with it."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise

from checker.formula import compare
from checker.formula.printing import printed
from checker.writers.layout.steps import nodes_in
from checker.writers.wording.digits import decimals_for, rounded

_MOST_DECIMALS = 14
_OPERATIONS: dict[object, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
}
_ROUNDINGS: dict[str, Callable[..., float]] = {
    "floor": compare.floor,
    "ceil": compare.ceil,
    "round": compare.round_half_away,
}


def decimals_to_agree(tree: ast.expr, values: Mapping[str, object]) -> int:
    """The least at which each comparison and rounding comes out as from the exact figures."""
    decisions = _decisions(tree)
    if not decisions:
        return 0
    figures = {name: value for name, value in values.items() if isinstance(value, float)}
    exact = [_decided(node, figures) for node in decisions]
    for decimals in range(_MOST_DECIMALS):
        shown = {n: float(rounded(x, max(decimals, decimals_for(x)))) for n, x in figures.items()}
        if shown == figures or [_decided(node, shown) for node in decisions] == exact:
            return decimals
    return _MOST_DECIMALS


def weighs_figures(tree: ast.expr) -> bool:
    """Whether it asks which of two figures is the greater."""
    signs = (s for node in _decisions(tree) if isinstance(node, ast.Compare) for s in node.ops)
    return any(isinstance(sign, ast.Lt | ast.LtE | ast.Gt | ast.GtE) for sign in signs)


@lru_cache(maxsize=4096)
def _decisions(tree: ast.expr) -> tuple[ast.expr, ...]:
    """The parts at which a last digit can change the outcome."""
    return tuple(
        node
        for node in nodes_in(tree)
        if isinstance(node, ast.Compare)
        or (isinstance(node, ast.Call) and printed(node.func) in _ROUNDINGS)
    )


def _decided(node: ast.expr, figures: Mapping[str, float]) -> object:
    """None where it is not plain arithmetic on the figures."""
    try:
        if not isinstance(node, ast.Compare):
            return _value(node, figures)
        sides = [_value(side, figures) for side in (node.left, *node.comparators)]
    except (LookupError, ArithmeticError, ValueError):
        return None
    return [(compare.more_than(a, b), compare.more_than(b, a)) for a, b in pairwise(sides)]


def _value(node: ast.expr, figures: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=float(number)):
            return number
        case ast.BinOp(left, sign, right):
            return _OPERATIONS[type(sign)](_value(left, figures), _value(right, figures))
        case ast.UnaryOp(sign, operand):
            return _OPERATIONS[type(sign)](_value(operand, figures))
        case ast.Call(ast.Name(name), arguments) if printed(node) not in figures:
            function = _ROUNDINGS.get(name) or _OPERATIONS[name]
            return function(*(_value(argument, figures) for argument in arguments))
    return figures[printed(node)]
