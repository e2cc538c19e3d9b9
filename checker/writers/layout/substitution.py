"""A formula in its symbols, and the same with its figures put in."""

import ast
from collections.abc import Mapping
from functools import lru_cache
from typing import Protocol

from checker.formula.curves import Curve
from checker.formula.printing import printed
from checker.formula.trace import Step
from checker.formula.values import Failed, Rows, Unknown, Value
from checker.writers.layout.formula_digits import decimals_to_agree, weighs_figures
from checker.writers.layout.steps import is_test, nodes_in
from checker.writers.wording.language import Language

# What to print for names and calls, each by the name of its step. The rest is printed as written.
Replacements = tuple[tuple[str, str], ...]
Known = Mapping[str, Step]
_NOT_PUT_IN = (Curve, Rows, Unknown, Failed)


class Notation(Protocol):
    """A way of writing mathematics: MathML, or plain text."""

    @property
    def language(self) -> Language: ...

    def name(self, step: Step) -> str: ...

    def literal(self, value: Value, unit: str = "", decimals: int = 0) -> str: ...

    def sign(self, sign: str) -> str:
        """What joins the links of an equation: "=", ":" or "⇒"."""

    def formula(self, tree: ast.expr, replacements: Replacements, *, in_numbers: bool) -> str: ...

    def finished(self, written: str) -> str: ...


def in_symbols(tree: ast.expr, known: Known, notation: Notation) -> str:
    symbols = [(name, notation.name(step)) for name, step in known.items() if "(" not in name]
    return notation.formula(tree, tuple(symbols), in_numbers=False)


def in_numbers(
    tree: ast.expr, known: Known, notation: Notation, opened: ast.expr | None = None
) -> str:
    """Empty if there is nothing to put in. The call `opened` shows its arguments' figures."""
    # In a test only figures are put in: "tug" = "pontoon" would tell nobody anything.
    kinds = float if is_test(tree) else object
    tree = _as_far_as_read(tree, known)
    if kinds is float and not weighs_figures(tree):
        return ""
    terms, kept = _terms(tree), opened and printed(opened)
    figures = {
        name: value
        for name, step in known.items()
        if name in terms and name != kept
        if isinstance(value := step.value, kinds) and not isinstance(value, _NOT_PUT_IN)
    }
    if not figures:
        return ""
    decimals = decimals_to_agree(tree, figures)
    put_in = [
        (
            name,
            notation.literal(step.value, "", decimals) if name in figures else notation.name(step),
        )
        for name, step in known.items()
        if name in figures or "(" not in name
    ]
    return notation.formula(tree, tuple(put_in), in_numbers=True)


def _as_far_as_read(tree: ast.expr, known: Known) -> ast.expr:
    """Without the last terms of an `and` or an `or` that was settled before they were reached."""
    if not isinstance(tree, ast.BoolOp):
        return tree
    read = [at for at, term in enumerate(tree.values) if _was_read(term, known)]
    terms = [_as_far_as_read(term, known) for term in tree.values[: max(read, default=0) + 1]]
    if terms == tree.values:
        return tree
    return ast.BoolOp(tree.op, terms) if len(terms) > 1 else terms[0]


def _was_read(tree: ast.expr, known: Known) -> bool:
    if isinstance(tree, ast.Call) and printed(tree.func).endswith("_of"):
        return printed(tree) in known
    return not _terms(tree).isdisjoint(known)


@lru_cache(maxsize=4096)
def _terms(tree: ast.expr) -> frozenset[str]:
    """The names and calls in it, as their steps are named."""
    return frozenset(printed(node) for node in nodes_in(tree) if type(node) in (ast.Name, ast.Call))
