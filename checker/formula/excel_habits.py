"""What a spreadsheet user may write out of habit, and what to write here instead."""

import ast
from collections.abc import Iterator

from checker.text import msg

SYNTAX_FIX = msg("Check the brackets and commas, and write '*' for every product.")
FOR_SIGN = {
    "=": msg("Write '==' to compare. A formula has no name or '=' in front of it."),
    ";": msg("Separate arguments with commas, and write decimals with a point."),
    "%": msg("Write a percentage as a fraction: 0.05 for 5 %."),
    "&": msg("Write 'and'."),
    "|": msg("Write 'or', or abs(...)."),
    "²": msg("Write ^2."),
    "³": msg("Write ^3."),
    "√": msg("Write sqrt(...)."),
    "π": msg("Write pi."),
    "°": msg("Leave it out: angles are in degrees."),
    **dict.fromkeys("÷:", msg("Write '/' to divide.")),
    **dict.fromkeys("–—", msg("Write a plain minus sign.")),
    **dict.fromkeys("“”‘’", msg('Write plain quotes: "cargo".')),
    **dict.fromkeys("\"'", msg("Close the quotes.")),
}
FOR_WORD = {
    **{
        word: msg("Write it between the conditions: a > 1 {word} b > 2.", word=word)
        for word in ("and", "or")
    },
    "x": msg("Write '*' for a product."),
}
FOR_FUNCTION = {
    "pi": msg("Write pi, with no brackets."),
    "power": msg("Write x^y."),
    "log": msg("Write log10(x), or ln(x) for the natural logarithm."),
    "mod": msg("Write x - y * floor(x / y)."),
    "sum": msg("Write a + b, or over a list sum_of(list, row.x)."),
    "average": msg("Write (a + b) / 2, or over a list sum_of(list, row.x) / count_of(list)."),
    "year": msg("Compare the date itself: keel_laid >= date(2020, 1, 1)."),
    "ifs": msg("Write the alternatives as 'cases'."),
    **dict.fromkeys(
        ("roundup", "ceiling"), msg("Write ceil(x), or ceil(x / 0.5) * 0.5 for a step.")
    ),
    **dict.fromkeys(("rounddown", "int", "trunc"), msg("Write floor(x), or floor(x / 0.5) * 0.5.")),
    **dict.fromkeys(
        ("sumif", "sumifs", "sumproduct"), msg("Write sum_of(list, row.x, condition).")
    ),
    **dict.fromkeys(("count", "countif", "countifs"), msg("Write count_of(list, condition).")),
    **dict.fromkeys(("iferror", "isblank"), msg("Write 'first_known', or given(field).")),
    **{word: msg("Write {word}_of(list, condition).", word=word) for word in ("any", "all")},
    **dict.fromkeys(
        ("lookup", "vlookup", "hlookup", "xlookup"), msg("Define a table, and call it.")
    ),
}
FOR_NAME = {"yes": msg("Write true."), "no": msg("Write false.")}
DATE_FIX = msg("Write a date as date(2020, 1, 31).")
DEGREES_FIX = msg("Angles are in degrees here: write sin(30) and atan(x), with no radians() or pi.")


def gives_radians(angle: ast.expr) -> bool:
    """As in `radians(x)` and `x * pi / 180`, which a sine in degrees would take unseen."""
    match angle:
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return gives_radians(left) or gives_radians(right)
    above, below = _factors(angle)
    return not above.isdisjoint({"radians()", "pi"}) and "pi" not in below


def takes_radians(product: ast.expr) -> bool:
    """As in `atan(x) * 180 / pi`."""
    above, below = _factors(product)
    return not above.isdisjoint({"asin()", "acos()", "atan()"}) and "pi" in below - above


def _factors(product: ast.expr) -> tuple[set[str], set[str]]:
    """The names and functions that multiply, and those that divide."""
    found = list(_each_factor(product, divides=False))
    return {n for n, divides in found if not divides}, {n for n, divides in found if divides}


def _each_factor(node: ast.expr, *, divides: bool) -> Iterator[tuple[str, bool]]:
    match node:
        case ast.BinOp(left, ast.Mult() | ast.Div() as op, right):
            yield from _each_factor(left, divides=divides)
            yield from _each_factor(right, divides=divides != isinstance(op, ast.Div))
        case ast.UnaryOp(_, operand):
            yield from _each_factor(operand, divides=divides)
        case ast.Name(name):
            yield name, divides
        case ast.Call(ast.Name(name)):
            yield f"{name}()", divides
