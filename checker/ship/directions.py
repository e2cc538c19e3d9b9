"""The words and letters that give a figure its sign, and the datums of a lengthwise position."""

import re
from typing import NamedTuple

from checker.tabular.numbers import is_unit


def _signs(positive: str, negative: str) -> dict[str, int]:
    return dict.fromkeys(positive.split(), 1) | dict.fromkeys(negative.split(), -1)


_FORWARD, _AFT = "f fwd forward fore depan", "a aft abaft belakang"
_PORT, _STARBOARD = "p ps port kiri", "s sb stb stbd starb starboard kanan"
_SIGNS = {
    "x": _signs(_FORWARD, _AFT),
    "y": _signs(_PORT, _STARBOARD),
    "heel": _signs(_STARBOARD, _PORT),
    "trim": _signs(f"{_AFT} stern buritan", f"{_FORWARD} head bow haluan"),
}
# Each datum's distance forward of the aft perpendicular, as a share of Lpp.
_DATUMS = {"ap": 0.0, "fp": 1.0} | dict.fromkeys(
    ("midship", "midships", "amidship", "amidships", "ms", "tengah", "⊗"), 0.5
)
_PLUS_OR_MINUS = _signs("+ pos positive positif", "- − neg negative negatif")
_FILLERS = frozenset(
    [
        "ve",
        "by",
        "the",
        "to",
        "of",
        "from",
        "is",
        "in",
        "dari",
        "ke",
        "di",
        "thd",
        "terhadap",
        "kapal",
        "cl",
    ]
)
_TOKEN = re.compile(r"[^\W\d_]+|[-+−⊗°]|\d+")
_AFTER = re.compile(r"(.*?\d[^\d]*?)\s*(?:(?:by the|by|to|ke) )?\(?((?<![a-z])[a-z]+)\.?\)?", re.I)
_BEFORE = re.compile(r"([a-z]+)\.? ?([\d.,].*)", re.IGNORECASE)
_DATUM_IN_CAPTION = re.compile(
    rf"\b(?:datum|from|dari|zero point|origin)\b(?:[\s:=]|at|is|the)*({'|'.join(_DATUMS)})\b", re.I
)


class Direction(NamedTuple):
    """What a heading says after a field's name, as in "LCG from midships (+ve aft) m"."""

    sign: int | None
    datum: float | None
    unit: str


def sign_of(word: str, axis: str) -> int | None:
    return _SIGNS.get(axis, {}).get(word.strip(" .()").lower())


def without_side(text: str, axis: str) -> tuple[str, int | None]:
    """A figure such as "3.5 m S" or "12.88s" without its letter, and the sign that this gives."""
    if axis and len(text) < 60:
        if (found := _AFTER.fullmatch(text)) and (sign := sign_of(found[2], axis)):
            return found[1], sign
        if (found := _BEFORE.fullmatch(text)) and (sign := sign_of(found[1], axis)):
            return found[2], sign
    return text, None


def direction_in(words: str, axis: str) -> Direction | None:
    """None unless the words state a direction or a datum, and every one of them is understood."""
    if not axis:
        return None
    ways, marks, datums, units = [], [], set(), []
    for token in _TOKEN.findall(re.sub(r"\b([AF])\.P\b", r"\1P", words).lower()):
        if sign := sign_of(token, axis):
            ways.append(sign)
        elif token in _PLUS_OR_MINUS:
            marks.append(_PLUS_OR_MINUS[token])
        elif axis == "x" and token in _DATUMS:
            datums.add(_DATUMS[token])
        elif token not in _FILLERS:
            units.append(token)
    if len(datums) > 1 or len(units) > 1 or not all(map(is_unit, units)) or not (ways or datums):
        return None
    if marks and len(marks) != len(ways):
        return None
    # "+ port, - stbd" says one thing twice; "P/S" only says that the cells have letters.
    signs = {way * mark for way, mark in zip(ways, marks or [1] * len(ways), strict=True)}
    if marks and len(signs) > 1:
        return None
    return Direction(
        signs.pop() if len(signs) == 1 else None, min(datums, default=None), "".join(units)
    )


def other_datum_in(caption: str) -> str:
    """The datum that a line such as "Long. datum: MS" names, unless it is AP."""
    found = _DATUM_IN_CAPTION.search(caption)
    return found[1] if found and _DATUMS[found[1].lower()] else ""
