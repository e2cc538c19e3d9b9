"""Evaluating a checked formula with simpleeval, with unknowns, and keeping its working."""

import ast
import math
import operator
from collections.abc import Callable, Container, Mapping
from typing import Any, NamedTuple, Protocol

from simpleeval import SimpleEval

from checker.formula import compare
from checker.formula.curves import Curve
from checker.formula.faults import fault, finite
from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.signature import AREA_OF_FIRST, LIKE_FIRST, Builtin
from checker.formula.trace import Origin, Step
from checker.formula.values import (
    Failed,
    FormulaError,
    Rows,
    Unknown,
    Value,
    known_or,
    unknown_among,
)
from checker.formula.work import Work
from checker.text import Text

_PLAIN = frozenset((float, bool, str, Unknown))
_ARITHMETIC: dict[type[ast.operator], Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,  # floats only, so no power can run long or turn complex
}
_ON_NUMBERS: dict[type[ast.cmpop], Callable[[float, float], bool]] = {
    ast.Eq: compare.close,
    ast.NotEq: lambda a, b: not compare.close(a, b),
    ast.GtE: compare.at_least,
    ast.Gt: compare.more_than,
    ast.LtE: lambda a, b: compare.at_least(b, a),
    ast.Lt: lambda a, b: compare.more_than(b, a),
}
EXACT_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], bool]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.GtE: operator.ge,
    ast.Gt: operator.gt,
    ast.LtE: operator.le,
    ast.Lt: operator.lt,
    ast.In: lambda a, b: a in b,
    ast.NotIn: lambda a, b: a not in b,
}


class Scope(Protocol):
    """Gives a formula its names. A row is whatever the scope's own lists hold."""

    @property
    def callables(self) -> Container[str]:
        """The tables and functions that `call` knows."""

    def read(self, name: str) -> Step: ...

    def read_row(self, row: Any, name: str) -> Step: ...

    def submitted(self, name: str, row: Any) -> Step: ...

    def call(self, name: str, arguments: list[Value]) -> Step: ...

    def select(self, row: Any) -> str:
        """Note that a formula picked this row, and give its name."""

    def paired(self, row: Any) -> Any:
        """The pair of the formula's own item and this row."""

    def choice_label(self, rows: Rows, choice: str) -> Text:
        """The words for a choice that the rows of this list can have."""


class Outcome(NamedTuple):
    value: Value
    uses: tuple[Step, ...]
    notes: tuple[Text, ...]


class Context:
    """The state of one formula's evaluation."""

    __slots__ = ("formula", "notes", "row", "scope", "unknowns", "uses")

    def __init__(self, formula: Formula, scope: Scope) -> None:
        self.formula, self.scope = formula, scope
        self.uses: dict[str, Step] = {}
        self.notes: tuple[Text, ...] = ()
        self.row: Any = None
        self.unknowns: dict[str, Step] | None = None


# A function that is given its arguments as written, and evaluates those that it needs.
Form = Callable[["Evaluator", ast.Call], Value]


class Evaluator:
    """Gives simpleeval a handler for each allowed node. The handlers know about unknowns."""

    def __init__(self, builtins: Mapping[str, Builtin], forms: Mapping[str, Form]) -> None:
        self.builtins, self.forms = builtins, forms
        self.context: Context = None  # type: ignore[assignment]
        self.work = Work()
        interpreter = SimpleEval(operators={}, functions={}, names={})
        interpreter.nodes = {
            ast.Name: self._name,
            ast.BinOp: self._arithmetic,
            ast.UnaryOp: self._unary,
            ast.BoolOp: self._logic,
            ast.Compare: self._comparison,
            ast.Call: self._call,
        }
        self._interpreter = interpreter
        self.value_of: Callable[[ast.expr], Any] = self._value_of  # a subclass may watch it

    def evaluate(self, formula: Formula, scope: Scope, *, in_call: bool = False) -> Outcome:
        """The formula's value. A fault in it gives a `Failed` value, never an exception."""
        outer, work = self.context, self.work
        context = self.context = Context(formula, scope)
        on_outer_figure = work.on_figure
        in_call = in_call and outer is not None  # a call from outside is a figure of its own
        try:
            if in_call:
                self.repeat(formula.tree)
            else:
                work.figures += 1
                work.on_figure = 0
            value = self.value_of(formula.tree)
        except FormulaError as error:
            value = Failed(error.reason)
        finally:
            self.context = outer
            if not in_call:
                work.on_figure = on_outer_figure
        return Outcome(value, tuple(context.uses.values()), context.notes)

    def repeat(self, node: ast.expr) -> None:
        """Count one more pass over `node` against the limits on work."""
        self.work.spend(4 + len(printed(node)) // 3, self.context.formula.place)

    def weigh(self, terms: int) -> None:
        """Count a term that costs as much as many, in a figure that repeats anything."""
        if self.work.on_figure:
            self.work.spend(terms, self.context.formula.place)

    def use(self, step: Step) -> Value:
        """Add a call's step to the working, and give its value."""
        self.context.uses[step.name] = step
        if type(step.value) is Failed:
            raise FormulaError(step.value.reason)
        return step.value

    def _value_of(self, node: ast.expr) -> Any:
        """Most nodes are plain figures, in which simpleeval has nothing to walk or to refuse."""
        if type(node) is ast.Name:
            if type(value := self._name(node)) in _PLAIN:
                return value
        elif type(node) is ast.Constant:
            return node.value
        return self._interpreter.eval("", node)  # the tree is already parsed, so it needs no text

    def _name(self, node: ast.Name) -> Value:
        context, name = self.context, node.id
        if context.unknowns and name in context.unknowns:
            step = context.unknowns[name]
        elif context.row is not None and name.startswith("row."):
            step = context.scope.read_row(context.row, name)
        elif name == "pi":
            return math.pi
        else:
            step = context.scope.read(name)
        context.uses[name] = step
        value = step.value
        if type(value) is Failed:
            raise FormulaError(value.reason)
        return value

    def _arithmetic(self, node: ast.BinOp) -> Value:
        left, right = self.value_of(node.left), self.value_of(node.right)
        if type(left) is Unknown or type(right) is Unknown:
            return known_or((left, right), left)
        try:
            value: Value = _ARITHMETIC[type(node.op)](left, right)
            if type(value) is float and math.isfinite(value):
                return value
            self.weigh(_points(value))
            return finite(value)
        except (ArithmeticError, ValueError) as error:
            raise fault(node, error) from error

    def _unary(self, node: ast.UnaryOp) -> Any:
        value = self.value_of(node.operand)
        if type(value) is Unknown or type(node.op) is ast.UAdd:
            return value
        return not value if type(node.op) is ast.Not else 0.0 - value

    def _logic(self, node: ast.BoolOp) -> Value:
        decisive = type(node.op) is ast.Or
        unknowns = []
        for operand in node.values:
            holds = self.value_of(operand)
            if holds is decisive:
                return bool(holds)
            if type(holds) is Unknown:
                unknowns.append(holds)
        return known_or(unknowns, False) if unknowns else not decisive

    def _comparison(self, node: ast.Compare) -> Value:
        left = self.value_of(node.left)
        unknowns: list[Value] = []
        for position, operand in enumerate(node.comparators):
            op = type(node.ops[position])
            if type(operand) is ast.List:
                holds = self._among(left, operand)
                holds = holds if type(holds) is Unknown else holds is (op is ast.In)
            else:
                right = self.value_of(operand)
                holds, left = _compared(op, left, right), right
            if holds is False:
                return False
            if holds is not True:
                unknowns.append(holds)
        return known_or(unknowns, True) if unknowns else True

    def _among(self, value: Value, options: ast.List) -> Value:
        unknowns = []
        for option in options.elts:
            if type(value) is str and type(option) is ast.Constant and option.value != value:
                continue  # most lists are long, and of kinds
            if (holds := _compared(ast.Eq, value, self.value_of(option))) is True:
                return True
            if holds is not False:
                unknowns.append(holds)
        return known_or(unknowns, False) if unknowns else False

    def _call(self, node: ast.Call) -> Value:
        name: str = node.func.id  # type: ignore[attr-defined]
        scope = self.context.scope
        if name in scope.callables:
            return self._own(name, node)
        if builtin := self.builtins.get(name):
            return self._builtin(builtin, node)
        return self.forms[name](self, node)

    def _own(self, name: str, node: ast.Call) -> Value:
        arguments = [self.value_of(argument) for argument in node.args]
        return self.use(self.context.scope.call(name, arguments).named(printed(node)))

    def _builtin(self, builtin: Builtin, node: ast.Call) -> Value:
        arguments = [self.value_of(argument) for argument in node.args]
        if (unknown := unknown_among(arguments)) is not None:
            return unknown
        if builtin.traced:
            self.weigh(builtin.weight + _points(arguments[0]))
        try:
            value = finite(builtin.run(*arguments))
        except (ArithmeticError, ValueError) as error:
            raise fault(node, error) from error
        if builtin.traced:
            unit = "" if builtin.gives.unit in (LIKE_FIRST, AREA_OF_FIRST) else builtin.gives.unit
            self.use(Step(printed(node), Origin.CALL, value, unit or ""))
        return value


def _points(value: Value) -> int:
    return len(value.x) if type(value) is Curve else 0


def _compared(op: type[ast.cmpop], left: Any, right: Any) -> Value:
    if type(left) is float and type(right) is float:
        return _ON_NUMBERS[op](left, right)
    if type(left) is Unknown or type(right) is Unknown:
        return known_or((left, right), False)
    return EXACT_COMPARISONS[op](left, right)
