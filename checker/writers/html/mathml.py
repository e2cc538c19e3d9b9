"""A formula's own tree as native MathML, in symbols or with its figures put in."""

import ast
import re
from collections.abc import Mapping
from datetime import date
from functools import cache, lru_cache
from typing import cast

from markupsafe import Markup

from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.trace import Step
from checker.formula.values import Value
from checker.text import Text, phrase, printable
from checker.writers.layout.substitution import Replacements
from checker.writers.wording.language import Language

# Browsers never wrap a <math> element, so a long formula is cut into several, at these marks.
_BREAK = "\n"
_LINK = "\r"
_SHORTEST_PIECE = 14  # characters on the page
_LONGEST_UNBROKEN = 36
_LONG = re.compile(rf"(?:(?:<[^>]*+>)*[^<]){{{_LONGEST_UNBROKEN + 1}}}")  # counted between tags
_AS_WRITTEN = 20  # decimals

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega nabla"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ∇", strict=True))
_BASE = "|".join(_GREEK) + r"|[^\W\d_]|[A-Z]{2,3}"
_SYMBOL = re.compile(rf"({_BASE}|[a-z]{{2}}(?=\d))(?:_?(\d+[a-zA-Z]?)|_(\S{{1,7}}))?")
_LETTER_AND_INDEX = re.compile(
    r"([A-Z](?=[a-z]$)|L(?=wl$|pp$|oa$)|[a-z](?=[A-Z]))([A-Za-z]{1,2}\d?)"
)

_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(10)
_RANKS: dict[type, int] = {
    ast.Or: _OR,
    ast.And: _AND,
    ast.Not: _NOT,
    ast.Add: _SUM,
    ast.Sub: _SUM,
    ast.Mult: _PRODUCT,
    ast.Div: _PRODUCT,
    ast.USub: _SIGN,
    ast.UAdd: _SIGN,
    ast.Pow: _POWER,
}
_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "−",
    ast.UAdd: "+",
    ast.USub: "−",
    ast.Eq: "=",
    ast.NotEq: "≠",
    ast.Lt: "&lt;",
    ast.LtE: "≤",
    ast.Gt: "&gt;",
    ast.GtE: "≥",
    ast.In: "∈",
    ast.NotIn: "∉",
}
_WORDS: dict[object, Text] = {
    ast.And: phrase("and"),
    ast.Or: phrase("or"),
    ast.Not: phrase("not"),
    "if": phrase("if"),
    "else": phrase("otherwise"),
}
_LEAVES = (ast.Name, ast.Constant)
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


def mathml(
    formula: Formula, language: Language, symbols: Mapping[str, str] | None = None
) -> Markup:
    """The formula in symbols. `symbols` says how to print a name, where not as it is spelt."""
    renamed = tuple((name, symbol(shown)) for name, shown in (symbols or {}).items())
    notation = MathML(language)
    return notation.finished(notation.formula(formula.tree, renamed, in_numbers=False))


class MathML:
    """The `Notation` of the report. It keeps what it has set, since a report repeats much."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._literal = lru_cache(maxsize=None, typed=True)(self._set_literal)
        self._formula = cache(self._set_formula)
        self._finished = cache(_finished)

    def name(self, step: Step) -> str:
        return symbol(step.symbol) if step.symbol else _field_symbol(step.name, step.label.en)

    def literal(self, value: Value, unit: str = "", decimals: int = 0) -> str:
        is_simple = type(value) in (float, bool, str)
        return (self._literal if is_simple else self._set_literal)(value, unit, decimals)

    def sign(self, sign: str) -> str:
        if sign == ":":
            return f'<mo lspace="0" rspace=".5em">:</mo>{_LINK}'
        return f'{_LINK}<mo form="infix">{sign}</mo>'

    def formula(self, tree: ast.expr, replacements: Replacements, *, in_numbers: bool) -> str:
        return self._formula(tree, replacements, "×" if in_numbers else "·")

    def finished(self, written: str) -> Markup:
        return self._finished(written)

    def _set_formula(self, tree: ast.expr, replacements: Replacements, times: str) -> str:
        return _Typesetter(self, dict(replacements), times).any(tree)

    def _set_literal(self, value: Value, unit: str, decimals: int) -> str:
        if type(value) is float:
            return f"<mn>{_text(self.language.quantity(value, unit, decimals))}</mn>"
        words = self.language.value(value)
        words = f"“{words}”" if isinstance(value, str) else words
        words = f"{{{words}}}" if isinstance(value, frozenset) else words
        return f"<mtext>{_text(words)}</mtext>"


def _finished(written: str) -> Markup:
    """As <math> elements. A line breaks between links if it can, and else within one."""
    if _is_short(written):
        return Markup(f"<math>{written.replace(_BREAK, '').replace(_LINK, '')}</math>")
    links = [_in_pieces(link) if _BREAK in link else link for link in written.split(_LINK)]
    return Markup("".join([f'<span class="link"><math>{link}</math></span>' for link in links]))


@lru_cache(maxsize=4096)
def symbol(name: str) -> str:
    """`theta_1` as θ₁, `c0` as c₀ and `Cb` with its b lowered; a name in words stays as it is."""
    name = name.removeprefix("item.").removeprefix("row.")
    match = _SYMBOL.fullmatch(name) or _LETTER_AND_INDEX.fullmatch(name)
    if not match:
        return f'<mi class="name">{_text(name)}</mi>'
    base = f"<mi>{_GREEK.get(match[1], match[1])}</mi>"
    index = "".join(filter(None, match.groups()[1:])).replace("_", ",")
    return f"<msub>{base}<mn>{_text(_GREEK.get(index, index))}</mn></msub>" if index else base


@lru_cache(maxsize=4096)
def _field_symbol(name: str, label: str) -> str:
    """A field such as `gm` takes the capitals of its label."""
    word = label.partition(" ")[0].rstrip(",")
    return symbol(word if word.isupper() and word.lower() == name.rpartition(".")[2] else name)


def _operator(sign: str) -> str:
    # Without `form`, a sign that begins a piece would be spaced as a prefix.
    return f'{_BREAK}<mo form="infix">{sign}</mo>'


class _Typesetter:
    def __init__(self, notation: MathML, replaced: Mapping[str, str], times: str) -> None:
        self.language, self.literal = notation.language, notation.literal
        self.replaced, self.times = replaced, times

    def any(self, node: ast.expr) -> str:
        if type(node) is ast.Name:
            return self.replaced.get(node.id) or symbol(node.id)
        if type(node) is ast.Constant:
            return self.literal(cast(Value, node.value), "", _AS_WRITTEN)
        match node:
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Call():
                return self.replaced.get(printed(node)) or self._call(printed(node.func), node.args)
            case ast.List():
                return _fenced(self._listed(node.elts), "{}")
            case ast.UnaryOp(op=ast.Not()):
                return self._word(ast.Not) + self._operand(node.operand, _SUM)
            case ast.UnaryOp():
                sign = f'<mo form="prefix">{_SIGNS[type(node.op)]}</mo>'
                return sign + self._operand(node.operand, _PRODUCT, after_sign=True)
            case ast.BoolOp():
                terms = (self._operand(term, _NOT) for term in node.values)
                return self._word(type(node.op)).join(terms)
            case ast.Compare():
                return self._comparison(node)
        raise TypeError(f"{type(node).__name__} is not part of the formula language")

    def _comparison(self, node: ast.Compare) -> str:
        markup = self._operand(node.left, _SUM)
        for sign, side in zip(node.ops, node.comparators, strict=True):
            markup += _operator(_SIGNS[type(sign)]) + self._operand(side, _SUM)
        return markup.replace(_BREAK, "") if _is_short(markup) else markup

    def _arithmetic(self, node: ast.BinOp) -> str:
        if isinstance(node.op, ast.Div):
            return f"<mfrac>{_row(self.any(node.left))}{_row(self.any(node.right))}</mfrac>"
        if isinstance(node.op, ast.Pow):
            base = self._operand(node.left, _ATOM, after_sign=True)
            return f"<msup>{_row(base)}{_row(self.any(node.right))}</msup>"
        rank = _RANKS[type(node.op)]
        sign = _operator(_SIGNS.get(type(node.op), self.times))
        right = self._operand(node.right, _PRODUCT, after_sign=True)
        return self._operand(node.left, rank) + sign + right

    def _operand(self, node: ast.expr, least: int, after_sign: bool = False) -> str:
        """In brackets if it binds less tightly than `least`, or would put two signs together."""
        markup = self.any(node)
        doubles_a_sign = after_sign and markup.startswith(("<mn>−", '<mo form="prefix">'))
        is_loose = type(node) not in _LEAVES and _rank(node) < least
        return _fenced(markup) if doubles_a_sign or is_loose else markup

    def _call(self, name: str, args: list[ast.expr]) -> str:
        match name, args:
            case "sqrt", [radicand]:
                return f"<msqrt>{_row(self.any(radicand))}</msqrt>"
            case "if", [test, then, otherwise]:
                taken = self._operand(then, _SUM) + self._word("if") + self._operand(test, _OR)
                return taken + self._word("else") + self.any(otherwise)
            case "abs" | "floor" | "ceil", [inside]:
                return _fenced(self.any(inside), _FENCES[name], whole=True)
            case "date", [
                ast.Constant(value=float(year)),
                ast.Constant(value=float(month)),
                ast.Constant(value=float(day)),
            ]:
                try:
                    return self.literal(date(int(year), int(month), int(day)))
                except (ValueError, OverflowError):
                    pass  # shown as written, beside the error that it caused
        return symbol(name) + _fenced(self._listed(args))

    def _listed(self, nodes: list[ast.expr]) -> str:
        comma = ";" if self.language.code == "id" else ","  # beside decimal commas
        return f'<mo form="infix">{comma}</mo>{_BREAK}'.join(self._operand(n, _OR) for n in nodes)

    def _word(self, kind: type[ast.AST] | str) -> str:
        return f'{_BREAK}<mtext class="word">{_text(self.language.say(_WORDS[kind]))}</mtext>'


def _rank(node: ast.expr) -> int:
    if operator := getattr(node, "op", None):
        return _RANKS[type(operator)]
    if type(node) is ast.Call and printed(node.func) == "if":
        return _IF
    return _COMPARE if type(node) is ast.Compare else _ATOM


def _fenced(markup: str, fences: str = "()", *, whole: bool = False) -> str:
    """Brackets grow round a fraction, unless there is so much inside that it must wrap."""
    if (whole or "<mfrac>" in markup) and _is_short(markup):
        return _row(f"<mo>{fences[0]}</mo>{markup}<mo>{fences[1]}</mo>")
    return f'<mo stretchy="false">{fences[0]}</mo>{markup}<mo stretchy="false">{fences[1]}</mo>'


@lru_cache(maxsize=4096)
def _in_pieces(link: str) -> str:
    """One link of an equation, as the pieces between which a line may break."""
    written, length = [], 0
    for piece, words in zip(link.split(_BREAK), _between_tags(link).split(_BREAK), strict=True):
        if length >= _SHORTEST_PIECE:
            written.append("</math><wbr><math>")
            length = 0
        written.append(piece)
        length += len(words)
    return "".join(written)


def _row(markup: str) -> str:
    return f"<mrow>{markup.replace(_BREAK, '')}</mrow>"


def _text(text: str) -> str:
    return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _is_short(markup: str) -> bool:
    return not _LONG.match(markup)


def _between_tags(markup: str) -> str:
    return "".join(markup.replace(">", "<").split("<")[::2])
