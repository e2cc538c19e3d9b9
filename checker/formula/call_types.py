"""The types of function calls. Each special form has its twin in `lazy_functions` or `loops`."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import reduce

from checker.formula import excel_habits, measure
from checker.formula.measure import Measure, Measured, MismatchError
from checker.formula.signature import AREA_OF_FIRST, LIKE_FIRST, Kind, Slot
from checker.formula.typecheck import Checker
from checker.formula.types import ANYTHING, YES_OR_NO, Signature, Type
from checker.problems import nearest, suggest
from checker.text import msg
from checker.units import UnitError, find_unit

_COUNT = Type(Kind.NUMBER, measure.in_unit(""))
_NEARLY = 0.8


def type_of_call(checker: Checker, node: ast.Call) -> Type:
    name = _function_name(checker, node)
    if signature := checker.names.signature_of(name):
        most = len(signature.takes)
        if _has_arguments(checker, node, name, most - signature.optional, most):
            return _by_signature(checker, node, signature)
    elif name in SPECIAL_FORMS:
        type_of, least, most = SPECIAL_FORMS[name]
        if _has_arguments(checker, node, name, least, most):
            return type_of(checker, node)
    else:
        known = [*SPECIAL_FORMS, *checker.names.functions()]
        fix = excel_habits.FOR_FUNCTION.get(name.lower()) or suggest(
            name, known, msg("Write '*' for a product, or define it under 'functions'.")
        )
        checker.refuse(node.func, msg("'{name}' is not a function or a table.", name=name), fix)
    return ANYTHING


def _function_name(checker: Checker, call: ast.Call) -> str:
    """Built-in functions may be written in capitals, as in Excel."""
    assert isinstance(call.func, ast.Name)
    lower, signature_of = call.func.id.lower(), checker.names.signature_of
    if not signature_of(call.func.id) and (lower in SPECIAL_FORMS or signature_of(lower)):
        call.func.id = lower
    return call.func.id


def _has_arguments(checker: Checker, node: ast.Call, name: str, least: int, most: int) -> bool:
    if least <= len(node.args) <= most:
        return True
    wanted = least if least == most else msg("{least} to {most}", least=least, most=most)
    given = (
        msg("1 argument") if len(node.args) == 1 else msg("{count} arguments", count=len(node.args))
    )
    fix = msg("Check the commas; decimals are written with a point.")
    if f"{name}_of" in SPECIAL_FORMS:
        fix = msg("Over a list, write {name}_of(list, row.x).", name=name)
    checker.refuse(
        node,
        msg(
            "'{name}' is given {given}, but takes {wanted}.", name=name, given=given, wanted=wanted
        ),
        fix,
    )
    return False


def _by_signature(checker: Checker, node: ast.Call, signature: Signature) -> Type:
    first: Measured = None
    # Empirical formulas take roots of ratios such as kN/m2 over N/mm2.
    expect = checker.factor if signature.gives == Slot() else checker.expect
    for position, (argument, slot) in enumerate(zip(node.args, signature.takes, strict=False)):
        found = expect(argument, *(() if slot.kind is Kind.ANY else (slot.kind,)))
        if position == 0:
            first = found.measure
        if slot.unit == LIKE_FIRST:
            checker.combined(argument, measure.joined, first, found.measure)
        elif slot.unit == "deg" and excel_habits.gives_radians(argument):
            checker.refuse(argument, msg("This is in radians."), excel_habits.DEGREES_FIX)
        elif slot.unit is not None:
            _expect_unit(checker, argument, found, slot.unit)
        if signature.choices:
            checker.among(argument, signature.choices[position])
            _refuse_misspelt_keys(checker, argument, found, signature.choices[position])
        if slot.rows and found.kind is Kind.LIST and found.list != slot.rows:
            checker.refuse(
                argument, msg("This is another list."), msg("Use {rows}.", rows=slot.rows)
            )
    gives = signature.gives
    if isinstance(gives, Type):
        return gives
    return Type(gives.kind, _result_measure(gives, first), gives.choices, gives.rows)


def _refuse_misspelt_keys(
    checker: Checker, argument: ast.expr, found: Type, keys: frozenset[str] | None
) -> None:
    """A row that is nearly a choice would never be found, and `outside` would stand in unseen."""
    if keys and found.choices and isinstance(argument, ast.Name):
        for key in sorted(keys - found.choices):
            if meant := nearest(key, found.choices - keys, _NEARLY):
                message = msg(
                    "The table has '{key}', which '{argument}' can never be.",
                    key=key,
                    argument=argument.id,
                )
                checker.refuse(argument, message, msg("Did you mean '{meant}' there?", meant=meant))


def _result_measure(gives: Slot, first: Measured) -> Measured:
    if gives.unit == LIKE_FIRST:
        # round(x) in cm is not round(x) in m converted, so this is never converted unasked.
        return first._replace(convertible=False) if isinstance(first, Measure) else first
    if gives.unit == AREA_OF_FIRST:
        is_metres = isinstance(first, Measure) and measure.describe(first) == "m"
        return measure.in_unit("m.rad") if is_metres else None
    if gives.unit is None:  # sqrt(2) is as much a coefficient as 2 is
        return measure.Literal(None) if measure.is_plain(first) else None
    return measure.in_unit(gives.unit)


def _expect_unit(checker: Checker, node: ast.expr, found: Type, unit: str) -> None:
    try:
        if source := measure.conversion(found.measure, unit):
            fix = msg('Write convert(..., "{source}", "{unit}").', source=source, unit=unit)
            checker.refuse(
                node,
                msg("This is in {source}, where {unit} is needed.", source=source, unit=unit),
                fix,
            )
    except MismatchError as error:
        source, unit = error.args
        message = msg("This is in {source}, where {unit} is needed.", source=source, unit=unit)
        checker.refuse(node, message, msg("Convert it, or bind it as a symbol."))


def _if(checker: Checker, node: ast.Call) -> Type:
    test, then, otherwise = node.args
    checker.expect(test, Kind.BOOLEAN)
    return checker.either(node, checker.type_of(then), checker.type_of(otherwise))


def _extreme(checker: Checker, node: ast.Call) -> Type:
    types = [checker.expect(argument, Kind.NUMBER) for argument in node.args]
    return reduce(lambda a, b: checker.either(node, a, b), types)


def _convert(checker: Checker, node: ast.Call) -> Type:
    match node.args:
        case [value, ast.Constant(str()) as source, ast.Constant(str()) as target]:
            found = checker.expect(value, Kind.NUMBER, Kind.CURVE)
        case _:
            return checker.refuse(
                node, msg("The units are not given."), msg('Write convert(x, "m", "mm").')
            )
    try:
        source.value = given = find_unit(str(source.value)).name
        target.value = wanted = find_unit(str(target.value), like=given).name
    except UnitError as error:
        return checker.refuse(node, error.message, error.fix)
    _expect_unit(checker, value, found, given)
    return Type(found.kind, measure.in_unit(wanted))


def _submitted(checker: Checker, node: ast.Call) -> Type:
    (name,) = node.args
    if isinstance(name, ast.Name):
        if found := checker.names.type_as_submitted(checker.resolved(name), checker.rows):
            return found
        if checker.type_of(name) is ANYTHING:
            return ANYTHING
    return checker.refuse(name, msg("This is not a field of the submission."), msg("Name a field."))


def _given(checker: Checker, node: ast.Call) -> Type:
    _submitted(checker, node)
    return YES_OR_NO


def _has_answer(checker: Checker, node: ast.Call) -> Type:
    checker.type_of(node.args[0])
    return YES_OR_NO


def _with_unknown(checker: Checker, node: ast.Call, unknown: Type) -> Type:
    name, formula, *ends = node.args
    for end in ends:
        checker.expect(end, Kind.NUMBER)
    if not isinstance(name, ast.Name) or "." in name.id or name.id == "pi":
        return checker.refuse(
            name, msg("The first argument names the variable."), msg("Write a new name.")
        )
    outer, checker.unknowns = checker.unknowns, {**checker.unknowns, name.id: unknown}
    found = checker.expect(formula, Kind.NUMBER)
    checker.unknowns = outer
    return found


def _solve(checker: Checker, node: ast.Call) -> Type:
    _with_unknown(checker, node, Type(Kind.NUMBER))
    return Type(Kind.NUMBER)


def _curve(checker: Checker, node: ast.Call) -> Type:
    angle = Type(Kind.NUMBER, measure.in_unit("deg", symbol=True))
    return Type(Kind.CURVE, _with_unknown(checker, node, angle).measure)


@contextmanager
def _rows(checker: Checker, node: ast.Call) -> Iterator[Type]:
    rows = checker.expect(node.args[0], Kind.LIST)
    outer, checker.rows = checker.rows, rows.list
    yield rows
    checker.rows = outer


def _over_rows(*kinds: Kind) -> Callable[[Checker, ast.Call], Type]:
    def type_of(checker: Checker, node: ast.Call) -> Type:
        with _rows(checker, node):
            for test in node.args[2:]:
                checker.expect(test, Kind.BOOLEAN)
            return checker.expect(node.args[1], *kinds)

    return type_of


def _testing_rows(gives: Type | None) -> Callable[[Checker, ast.Call], Type]:
    def type_of(checker: Checker, node: ast.Call) -> Type:
        with _rows(checker, node) as rows:
            for test in node.args[1:]:
                checker.expect(test, Kind.BOOLEAN)
            return gives or rows

    return type_of


def _columns(checker: Checker, node: ast.Call) -> Type:
    with _rows(checker, node):
        for term in node.args[1:]:
            checker.expect(term, Kind.NUMBER, Kind.TEXT)
    return Type(Kind.COLUMNS)


def _paired(checker: Checker, node: ast.Call) -> Type:
    rows = checker.expect(node.args[0], Kind.LIST)
    if (pairs := checker.names.paired_with(rows.list)) is None:
        fix = msg("Use it in a section with 'for_each', on a list that is not of pairs already.")
        return checker.refuse(node, msg("There is no item to pair these rows with."), fix)
    return Type(Kind.LIST, list=pairs)


def _interpolate(checker: Checker, node: ast.Call) -> Type:
    _, x, y, at, *second = node.args
    if len(second) == 1:
        return checker.refuse(
            node, msg("The second key has no figure to look up."), msg("Add it last.")
        )
    with _rows(checker, node):
        keys = [checker.expect(key, Kind.NUMBER) for key in (x, *second[:1])]
        found = checker.expect(y, Kind.NUMBER, Kind.CURVE)
    for key, sought in zip(keys, (at, *second[1:]), strict=True):
        checker.either(sought, key, checker.expect(sought, Kind.NUMBER))
    return found


# Each form's type, and the least and the most arguments that it takes.
SPECIAL_FORMS: dict[str, tuple[Callable[[Checker, ast.Call], Type], int, int]] = {
    "if": (_if, 3, 3),
    "min": (_extreme, 2, 100),
    "max": (_extreme, 2, 100),
    "convert": (_convert, 3, 3),
    "submitted": (_submitted, 1, 1),
    "given": (_given, 1, 1),
    "has_answer": (_has_answer, 1, 1),
    "solve": (_solve, 4, 4),
    "curve": (_curve, 4, 4),
    "sum_of": (_over_rows(Kind.NUMBER), 2, 3),
    "max_of": (_over_rows(Kind.NUMBER), 2, 3),
    "min_of": (_over_rows(Kind.NUMBER), 2, 3),
    "first_of": (_over_rows(), 2, 3),
    "count_of": (_testing_rows(_COUNT), 1, 2),
    "any_of": (_testing_rows(YES_OR_NO), 2, 2),
    "all_of": (_testing_rows(YES_OR_NO), 2, 2),
    "rows": (_testing_rows(None), 2, 2),
    "listed": (_testing_rows(None), 2, 2),
    "interpolate": (_interpolate, 4, 6),
    "paired": (_paired, 1, 1),
    "columns": (_columns, 2, 12),
}
