"""What a spreadsheet user may write out of habit, and what to write here instead."""

import ast
from collections.abc import Iterator

SYNTAX_FIX = "Check the brackets and commas, and write '*' for every product."
FOR_SIGN = {
    "=": "Write '==' to compare. A formula has no name or '=' in front of it.",
    ";": "Separate arguments with commas, and write decimals with a point.",
    "%": "Write a percentage as a fraction: 0.05 for 5 %.",
    "&": "Write 'and'.",
    "|": "Write 'or', or abs(...).",
    "²": "Write ^2.",
    "³": "Write ^3.",
    "√": "Write sqrt(...).",
    "π": "Write pi.",
    "°": "Leave it out: angles are in degrees.",
    **dict.fromkeys("÷:", "Write '/' to divide."),
    **dict.fromkeys("–—", "Write a plain minus sign."),
    **dict.fromkeys("“”‘’", 'Write plain quotes: "cargo".'),
    **dict.fromkeys("\"'", "Close the quotes."),
}
FOR_WORD = {
    **{word: f"Write it between the conditions: a > 1 {word} b > 2." for word in ("and", "or")},
    "x": "Write '*' for a product.",
}
FOR_FUNCTION = {
    "pi": "Write pi, with no brackets.",
    "power": "Write x^y.",
    "log": "Write log10(x), or ln(x) for the natural logarithm.",
    "mod": "Write x - y * floor(x / y).",
    "sum": "Write a + b, or over a list sum_of(list, row.x).",
    "average": "Write (a + b) / 2, or over a list sum_of(list, row.x) / count_of(list).",
    "year": "Compare the date itself: keel_laid >= date(2020, 1, 1).",
    "ifs": "Write the alternatives as 'cases'.",
    **dict.fromkeys(("roundup", "ceiling"), "Write ceil(x), or ceil(x / 0.5) * 0.5 for a step."),
    **dict.fromkeys(("rounddown", "int", "trunc"), "Write floor(x), or floor(x / 0.5) * 0.5."),
    **dict.fromkeys(("sumif", "sumifs", "sumproduct"), "Write sum_of(list, row.x, condition)."),
    **dict.fromkeys(("count", "countif", "countifs"), "Write count_of(list, condition)."),
    **dict.fromkeys(("iferror", "isblank"), "Write 'first_known', or given(field)."),
    **{word: f"Write {word}_of(list, condition)." for word in ("any", "all")},
    **dict.fromkeys(("lookup", "vlookup", "hlookup", "xlookup"), "Define a table, and call it."),
}
FOR_NAME = {"yes": "Write true.", "no": "Write false."}
DATE_FIX = "Write a date as date(2020, 1, 31)."
DEGREES_FIX = "Angles are in degrees here: write sin(30) and atan(x), with no radians() or pi."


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
