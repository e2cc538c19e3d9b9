"""Checking a whole formula at load, so that a slip in a branch not taken is found too."""

import ast
import math
from collections.abc import Callable
from dataclasses import replace

from checker.formula import excel_habits, measure
from checker.formula.measure import Literal, Measured, MismatchError
from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.signature import Kind
from checker.formula.types import ANYTHING, YES_OR_NO, Names, Type
from checker.problems import Problems, suggest
from checker.text import formatted, msg

LARGEST_EXPONENT = 10_000

_CONVERT_FIX = msg('Convert one of them, as in convert(x, "m", "mm"), or bind it as a symbol.')
_NUMBER = (Kind.NUMBER,)
_FIGURES = (Kind.NUMBER, Kind.CURVE)


class Checker:
    """Works out the type of one formula, and notes all that is wrong with it."""

    def __init__(
        self,
        formula: Formula,
        names: Names,
        problems: Problems,
        type_of_call: Callable[["Checker", ast.Call], Type],
    ) -> None:
        self.formula, self.names, self.problems = formula, names, problems
        self.type_of_call = type_of_call
        self.rows: str | None = None
        self.unknowns: dict[str, Type] = {}  # bound by `solve` and `curve`

    def refuse(self, node: ast.expr, message: str, fix: str) -> Type:
        self.problems.add(message, self.formula.place_of(node), fix)
        return ANYTHING

    def expect(self, node: ast.expr, *kinds: Kind) -> Type:
        return self.of_kind(node, self.type_of(node), kinds)

    def factor(self, node: ast.expr, *kinds: Kind) -> Type:
        """As `expect`, for a part of a product: another part may hold its conversion."""
        found = self.arithmetic(node) if isinstance(node, ast.BinOp) else self.type_of(node)
        return self.of_kind(node, found, kinds)

    def of_kind(self, node: ast.expr, found: Type, kinds: tuple[Kind, ...]) -> Type:
        if not kinds or found.kind is Kind.ANY or found.kind in kinds:
            return found
        fix = msg("Compare it with something.") if Kind.BOOLEAN in kinds else msg("Check the name.")
        return self.refuse(
            node,
            msg(
                "'{node}' is {kind}, not {kinds}.",
                node=printed(node),
                kind=found.kind.words,
                kinds=kinds[0].words,
            ),
            fix,
        )

    def type_of(self, node: ast.expr) -> Type:
        match node:
            case ast.Constant():
                return _constant(node.value)
            case ast.Name():
                return self.name(node)
            case ast.BinOp():
                return self.unless_skewed(node, self.arithmetic(node))
            case ast.UnaryOp(ast.Not(), operand):
                self.expect(operand, Kind.BOOLEAN)
            case ast.UnaryOp(sign, operand):
                return _signed(self.expect(operand, *_FIGURES), sign)
            case ast.BoolOp(_, values):
                for value in values:
                    self.expect(value, Kind.BOOLEAN)
            case ast.Compare(left, ops, rights):
                for one, op, other in zip([left, *rights], ops, rights, strict=False):
                    self.comparison(one, op, other)
            case ast.Call():
                found = self.type_of_call(self, node)
                printed(node)  # now, so that the name of its step is cached with the rules
                return found
            case _:
                return self.refuse(
                    node, msg("A [list] can only follow 'in'."), msg("Use round brackets.")
                )
        return YES_OR_NO

    def name(self, node: ast.Name) -> Type:
        if node.id == "pi":
            return Type(Kind.NUMBER, Literal(math.pi))
        if found := self.unknowns.get(node.id) or self.names.type_of(
            self.resolved(node), self.rows
        ):
            return found
        known = [*self.unknowns, *self.names.known(self.rows)]
        if f"item.{node.id}" in known:
            fix = msg("Did you mean 'item.{node}'?", node=node.id)
        elif node.id.startswith("item.") and "item.name" not in known:
            fix = msg("'item' needs 'for_each' in its section. To pick among items, write 'where'.")
        elif node.id.lower() in excel_habits.FOR_NAME:
            fix = excel_habits.FOR_NAME[node.id.lower()]
        else:
            fix = suggest(node.id, known, msg("Define it under 'inputs', 'symbols' or 'values'."))
        return self.refuse(node, msg("'{node}' is not known here.", node=node.id), fix)

    def resolved(self, node: ast.Name) -> str:
        """Give the node the name under which its field is kept."""
        node.id = self.names.meant(node.id, self.rows, self.formula.place)
        return node.id

    def arithmetic(self, node: ast.BinOp) -> Type:
        is_sum = isinstance(node.op, ast.Add | ast.Sub)
        operand = self.expect if is_sum else self.factor
        left = operand(node.left, *(_NUMBER if isinstance(node.op, ast.Pow) else _FIGURES))
        takes_curve = is_sum or (isinstance(node.op, ast.Mult) and left.kind is not Kind.CURVE)
        right = operand(node.right, *(_FIGURES if takes_curve else _NUMBER))
        kinds = (left.kind, right.kind)
        kind = next((k for k in (Kind.CURVE, Kind.ANY) if k in kinds), Kind.NUMBER)
        a, b = left.measure, right.measure
        if is_sum:
            return Type(kind, self.combined(node, measure.added, a, b))
        if isinstance(node.op, ast.Pow):
            if isinstance(b, Literal) and abs(b.value or 0) > LARGEST_EXPONENT:
                message = msg(
                    "This power is beyond the limit of {largest_exponent}.",
                    largest_exponent=formatted(LARGEST_EXPONENT, ","),
                )
                return self.refuse(node.right, message, msg("Check the exponent and its brackets."))
            return Type(kind, measure.raised(a, b))
        if excel_habits.takes_radians(node):
            self.refuse(
                self.formula.tree,
                msg("This angle is in degrees already."),
                excel_habits.DEGREES_FIX,
            )
        divides = isinstance(node.op, ast.Div)
        return Type(kind, measure.product(a, measure.raised(b, Literal(-1)) if divides else b))

    def unless_skewed(self, node: ast.BinOp, found: Type) -> Type:
        if measure.is_skewed(found.measure):
            return self.refuse(node, msg("The units of this ratio do not cancel."), _CONVERT_FIX)
        return found

    def combined(
        self,
        node: ast.expr,
        how: Callable[[Measured, Measured], Measured],
        a: Measured,
        b: Measured,
    ) -> Measured:
        try:
            return how(a, b)
        except MismatchError as error:
            one, other = error.args
            self.refuse(
                node, msg("This mixes {one} with {other}.", one=one, other=other), _CONVERT_FIX
            )
            return None

    def either(self, node: ast.expr, a: Type, b: Type) -> Type:
        """The type of something that is one of the two."""
        if Kind.ANY in (a.kind, b.kind):
            return b if a.kind is Kind.ANY else a
        if a.kind is not b.kind or a.list != b.list:
            message = msg(
                "This mixes {kind} with {what}.",
                kind=a.kind.words,
                what=msg("another list") if a.kind is b.kind else b.kind.words,
            )
            is_date = Kind.DATE in (a.kind, b.kind)
            fix = excel_habits.DATE_FIX if is_date else msg("Make both the same kind of thing.")
            return self.refuse(node, message, fix)
        choices = a.choices | b.choices if a.choices and b.choices else None
        measured = self.combined(node, measure.joined, a.measure, b.measure)
        return Type(a.kind, measured, choices, a.list)

    def comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> None:
        is_membership = isinstance(op, ast.In | ast.NotIn)
        if is_membership and not isinstance(right, ast.List):
            self.expect(left, Kind.TEXT)
            self.among(left, self.expect(right, Kind.CHOICES).choices)
            return
        ordered = isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE)
        kinds = (Kind.NUMBER, Kind.DATE, *(() if ordered else (Kind.TEXT, Kind.BOOLEAN)))
        one = self.expect(left, *kinds)
        for node in right.elts if is_membership and isinstance(right, ast.List) else [right]:
            if self.lacks_quotes(node, one):
                self.refuse(
                    node, msg("A choice needs quotes."), msg('Write "{node}".', node=printed(node))
                )
                continue
            other = self.type_of(node) if one.kind is Kind.DATE else self.expect(node, *kinds)
            self.either(node, one, other)
            if not isinstance(left, ast.Constant):
                self.among(node, one.choices)
            if not isinstance(node, ast.Constant):
                self.among(left, other.choices)

    def lacks_quotes(self, node: ast.expr, compared: Type) -> bool:
        is_choice = isinstance(node, ast.Name) and node.id in (compared.choices or ())
        return is_choice and not self.names.type_of(printed(node), self.rows)

    def among(self, node: ast.expr, choices: frozenset[str] | None) -> None:
        """A misspelt choice would never match, and so would switch a check off unseen."""
        match node:
            case ast.Constant(str(text)) if choices and text not in choices:
                self.refuse(
                    node,
                    msg("'{text}' is not one of the choices.", text=text),
                    suggest(text, choices),
                )

    def fitted(self, found: Type, unit: str) -> Formula:
        """The formula, converted if that is needed and safe, with its result in `unit`."""
        tree = self.formula.tree
        try:
            source = measure.conversion(found.measure, unit)
        except MismatchError as error:
            found, given = error.args
            message = msg(
                "This formula works in {found}, but its unit is given as {given}.",
                found=found,
                given=given,
            )
            fix = msg(
                "Correct the unit, use convert(...), or write an empirical formula with symbols."
            )
            self.refuse(tree, message, fix)
            return self.formula
        return self.formula if source is None else converted(self.formula, source, unit)


def converted(formula: Formula, source: str, target: str) -> Formula:
    name, units = ast.Name("convert", ast.Load()), [ast.Constant(source), ast.Constant(target)]
    call = ast.Call(name, [formula.tree, *units], [])
    for node in (call, name, *units):
        ast.copy_location(node, formula.tree)
    return replace(formula, tree=call)


def _constant(value: object) -> Type:
    if isinstance(value, float):
        return Type(Kind.NUMBER, Literal(value))
    return Type(Kind.TEXT, choices=frozenset([value])) if isinstance(value, str) else YES_OR_NO


def _signed(found: Type, op: ast.unaryop) -> Type:
    if isinstance(found.measure, Literal) and found.measure.value and isinstance(op, ast.USub):
        return Type(found.kind, Literal(-found.measure.value))
    return found
