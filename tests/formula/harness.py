"""Runs formulas with no ship and no rule file: the language needs neither."""

from checker.formula.call_types import type_of_call
from checker.formula.curve_functions import CURVE_FUNCTIONS
from checker.formula.evaluate import Evaluator
from checker.formula.functions import NUMBER_FUNCTIONS
from checker.formula.lazy_functions import LAZY_FUNCTIONS
from checker.formula.loops import LOOPS
from checker.formula.measure import in_unit
from checker.formula.parse import parse
from checker.formula.signature import Kind
from checker.formula.trace import Origin, Step
from checker.formula.typecheck import Checker
from checker.formula.types import Signature, Type
from checker.formula.values import Missing, Rows, Unknown
from checker.problems import Place, Problems

BUILTINS = NUMBER_FUNCTIONS | CURVE_FUNCTIONS
TYPES = {
    **dict.fromkeys(("a", "b", "c", "row.n", "row.x"), Type(Kind.NUMBER)),
    **dict.fromkeys(("p", "q"), Type(Kind.BOOLEAN)),
    **dict.fromkeys(("kind", "row.kind"), Type(Kind.TEXT, choices=frozenset(["raft", "boat"]))),
    **dict.fromkeys(("depth", "draught"), Type(Kind.NUMBER, in_unit("m"))),
    "plate": Type(Kind.NUMBER, in_unit("mm")),
    "mass": Type(Kind.NUMBER, in_unit("t")),
    "L": Type(Kind.NUMBER, in_unit("m", symbol=True)),
    "row.with": Type(Kind.CHOICES, choices=frozenset(["light", "line"])),
    "gear": Type(Kind.LIST, list="gear"),
}


class Names:
    def meant(self, name, rows, place):
        return name

    def type_of(self, name, rows):
        return TYPES.get(name) if rows or not name.startswith("row.") else None

    type_as_submitted = type_of

    def known(self, rows):
        return TYPES

    def signature_of(self, function):
        builtin = BUILTINS.get(function)
        return builtin and Signature(builtin.takes, builtin.gives, builtin.optional)

    def functions(self):
        return BUILTINS


class Scope:
    callables = ()

    def __init__(self, values):
        self.values = values

    def read(self, name):
        value = self.values.get(name, Unknown((Missing(name),)))
        if isinstance(value, list):
            value = Rows(tuple(value), Missing(name))
        return Step(name, Origin.INPUT, float(value) if type(value) is int else value)

    def read_row(self, row, name):
        return Scope(row).read(name.removeprefix("row."))._replace(name=name)

    def submitted(self, name, row):
        return self.read(name)

    def select(self, row):
        return "row"

    def choice_label(self, rows, choice):
        return choice


def parsed(text):
    return parse(text, Place("rules.yaml", 1, 1, len(text), text))


def checked(text, unit=None):
    with Problems() as problems:
        checker = Checker(parsed(text), Names(), problems, type_of_call)
        found = checker.expect(checker.formula.tree)
        return checker.formula if unit is None else checker.fitted(found, unit)


def outcome(text, unit=None, /, **values):
    return Evaluator(BUILTINS, LAZY_FUNCTIONS | LOOPS).evaluate(checked(text, unit), Scope(values))


def value(text, unit=None, /, **values):
    return outcome(text, unit, **values).value


def lacking(unknown):
    return [one.name for one in unknown.missing]
