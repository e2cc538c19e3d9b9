"""From a formula's text to a tree that holds nothing but the allowed syntax."""

import ast
import math
import re
from dataclasses import dataclass

from checker.formula.excel_habits import FOR_SIGN, FOR_WORD, SYNTAX_FIX
from checker.problems import InputError, Place, refusal
from checker.text import either, formatted, msg

LONGEST = 2000
DEEPEST = 40

_TOKEN = re.compile(
    r"""(?P<text>"[^"\\]*"|'[^'\\]*')
      | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?(?![\w.]))
      | (?P<name>[A-Za-z]\w*(?:\.[A-Za-z]\w*)?(?![\w.]))
      | (?P<sign>\*\*|[<>=!]=|<>|[-+*/^<>()\[\],−×·≤≥≠])
      | (?P<space>\s+)""",
    re.VERBOSE | re.ASCII,
)
_SIGNS = {"^": "**", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">=", "−": "-", "×": "*", "·": "*"}
_WORDS = ("and", "or", "not", "in")
_TRUTHS = {"true": "True", "false": "False"}
RESERVED = frozenset({*_WORDS, *_TRUTHS, "item", "row", "pi"})
_ALLOWED = (
    *(ast.Constant, ast.Name, ast.Call, ast.List, ast.Load),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
)


@dataclass(frozen=True, eq=False)
class Formula:
    """A parsed formula. Every number in its tree is a float, and `item.gm` is one Name."""

    text: str
    tree: ast.expr
    place: Place

    def place_of(self, node: ast.expr) -> Place:
        """Where in the file one part of the formula stands."""
        return _within(self.place, self.text, node.col_offset, node.end_col_offset or 0)


def parse(text: str, place: Place) -> Formula:
    text = text.strip()
    if len(text) > LONGEST:
        message = msg(
            "This formula is longer than {longest} characters.", longest=formatted(LONGEST, ",")
        )
        raise refusal(message, place, msg("Split it into named values."))
    source, offsets = _as_python(text, place)
    try:
        tree = ast.parse(source, mode="eval").body
    except SyntaxError as error:
        at = offsets[min(max((error.offset or 1) - 1, 0), len(source))]
        spot = _within(place, text, at, at + 1)
        raise refusal(msg("This formula cannot be read."), spot, _syntax_fix(text)) from error
    except (RecursionError, MemoryError) as error:
        raise _too_deep(place) from error
    formula = Formula(text, tree, place)
    _admit(tree, formula, offsets, 0)
    return formula


def _syntax_fix(text: str) -> str:
    habit = re.search(r"(?:^|[(,])\s*(and|or)\s*\(|[\w)] (x) [\w(]", text, re.IGNORECASE)
    if not text:
        return msg("Fill it in.")
    return FOR_WORD[(habit[1] or habit[2]).lower()] if habit else SYNTAX_FIX


def _as_python(text: str, place: Place) -> tuple[str, list[int]]:
    """The formula as Python's parser wants it, and each character's offset in the original.

    A name becomes a placeholder, so that `row.with` and `lambda` are names like any other and no
    attribute ever reaches the tree. Text does too, so that the source is ASCII on one line.
    """
    source, offsets, at, depth = "", [], 0, 0
    while at < len(text):
        token = _TOKEN.match(text, at)
        if not token:
            word = re.match(r"[\w.]+|.", text[at:], re.DOTALL)
            odd = word[0] if word else text[at]
            spot = _within(place, text, at, at + len(odd))
            raise refusal(
                msg("'{odd}' has no meaning here.", odd=odd), spot, FOR_SIGN.get(odd[0], SYNTAX_FIX)
            )
        depth += (token[0] in "([") - (token[0] in ")]")
        if depth > DEEPEST:
            raise _too_deep(place)
        _refuse_decimal_comma(token, text, place)
        if piece := _python_token(token):
            source += piece + " "
            offsets += [at] * len(piece) + [token.end()]
        at = token.end()
    return source, [*offsets, len(text)]


def _python_token(token: re.Match[str]) -> str:
    word = token[0]
    match token.lastgroup:
        case "name" if word.lower() in _WORDS:
            return word.lower()
        case "name":
            return _TRUTHS.get(word.lower(), "x")
        case "number":
            return "0.0"
        case "text":
            return "''"
        case "sign":
            return _SIGNS.get(word, word)
    return ""


def _refuse_decimal_comma(token: re.Match[str], text: str, place: Place) -> None:
    """`max(0,2, x)` would otherwise run as the greatest of 0, 2 and x."""
    if token.lastgroup != "number" or not token[0].isdigit():
        return
    fraction = re.match(r",([0-9]+)(?![0-9.])", text[token.end() :])
    if fraction and (", " in text or token[0] == "0" or text.count(",") == 1):
        one = f"{token[0]}.{fraction[1]}"
        if len(fraction[1]) == 3 and token[0] != "0":
            one = either((one, f"{token[0]}{fraction[1]}"))
        raise refusal(
            msg(
                "'{token}{fraction}' could be one number or two.",
                token=token[0],
                fraction=fraction[0],
            ),
            _within(place, text, token.start(), token.end() + fraction.end()),
            msg("Write {one} for one, or put a space after the comma.", one=one),
        )


def _admit(node: ast.AST, formula: Formula, offsets: list[int], depth: int) -> None:
    """Hold the whole tree against the allow-list, and put the real names and figures back."""
    if depth > DEEPEST:
        raise _too_deep(formula.place)
    place = formula.place
    if isinstance(node, ast.expr):
        node.col_offset = offsets[node.col_offset]
        node.end_col_offset = offsets[node.end_col_offset or 0]
        place = formula.place_of(node)
        _restore(node, formula.text[node.col_offset : node.end_col_offset], place)
    is_odd_call = isinstance(node, ast.Call) and not isinstance(node.func, ast.Name)
    if not isinstance(node, _ALLOWED) or is_odd_call:
        raise refusal(msg("This is not part of the formula language."), place, SYNTAX_FIX)
    for child in ast.iter_child_nodes(node):
        _admit(child, formula, offsets, depth + 1)


def _restore(node: ast.expr, written: str, place: Place) -> None:
    if isinstance(node, ast.Name):
        node.id = written
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        if not re.fullmatch(r""""[^"]*"|'[^']*'""", written):
            raise refusal(
                msg("Two texts stand side by side."), place, msg("Put a comma between them.")
            )
        node.value = written[1:-1]
    elif isinstance(node, ast.Constant) and isinstance(node.value, float):
        node.value = float(written)
        if not math.isfinite(node.value):
            raise refusal(msg("This number is too large."), place, msg("Check its exponent."))


def _within(place: Place, text: str, start: int, end: int) -> Place:
    begins = place.excerpt.find(text, max(place.column - 1, 0))
    if begins < 0:  # folded over several lines: show the formula itself
        return place._replace(column=start + 1, length=end - start, excerpt=text)
    return place._replace(column=begins + start + 1, length=end - start)


def _too_deep(place: Place) -> InputError:
    message = msg("This formula is nested more than {deepest} deep.", deepest=DEEPEST)
    return refusal(message, place, msg("Split it into named values."))
