"""Texts, figures and units in the reader's language."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache

from checker.document.nodes import plain
from checker.document.yaml_reader import read_yaml
from checker.formula.curves import Curve
from checker.formula.values import Failed, Opaque, Rows, Unknown, Value
from checker.problems import Problem
from checker.resources import TEMPLATES
from checker.text import (
    LABEL,
    LABEL_AND_NAME,
    LANGUAGES,
    PLACEHOLDER,
    Argument,
    Message,
    Quantity,
    Text,
    Word,
    as_text,
    phrase,
)
from checker.writers.wording.digits import decimals_for, decimals_to_part, rounded
from checker.writers.wording.labels import NO_LABELS, Labels

TRANSLATIONS = TEMPLATES / "translations"
MESSAGES = "messages"  # a folder apart, so that it is read only when something is refused

_POWER = re.compile(r"(?<=[a-z])[234]")
_RAISED = {"2": "²", "3": "³", "4": "⁴"}
_POINT_OR_COMMA = re.compile(r'"[^"]*"|(?<=\d)\.(?=\d)|,(?= )')
_PERHAPS_QUOTED = re.compile(r"('?)\{(\w+)\}\1")
_GROUPED_FROM = 100_000


@cache
def catalogue(code: str, folder: str = "") -> dict[str, str]:
    """keelcheck's own wording, by its English: every file of that language's folder, merged."""
    merged: dict[str, str] = {}
    for path in sorted((TRANSLATIONS / code / folder).glob("*.yaml")):
        entries = plain(read_yaml(path))
        if isinstance(entries, dict):
            merged.update({english: str(words) for english, words in entries.items()})
    return merged


@dataclass(frozen=True)
class Language:
    """Gives plain strings, which each writer must still make safe for its own medium."""

    code: str = "en"
    typeset: bool = False  # −, ≥, ° and m² in place of what any console can print
    # For a page that is only read. Where a name may be typed or read back, it stays as it is.
    labels: Labels = field(default=NO_LABELS, compare=False)

    def __post_init__(self) -> None:
        if self.code not in LANGUAGES:
            raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}, not {self.code!r}")

    def say(self, text: Text) -> str:
        if isinstance(text.en, Message):
            return self.message(text.en)
        wording = text.en or text.id
        if self.code == "id" and wording:
            wording = text.id or self.wording(text.en)
        if not text.args:
            return wording
        args = dict(text.args)
        if type(term := args.get("term")) is str:  # part of a formula
            args["term"] = self.figures_in(term).replace(" * ", " · " if self.typeset else " * ")
        decimals = decimals_to_part(_figures_among(args.values()))
        return PLACEHOLDER.sub(lambda m: self._argument(args.get(m[1], m[0]), decimals), wording)

    def message(self, said: str | Text) -> str:
        """A message, or a part of one. A plain `str` is the user's own, and stays as it is."""
        if isinstance(said, Text | Word):
            return self.say(said if isinstance(said, Text) else as_text(said))
        if not isinstance(said, Message):
            return said
        if said.wording == LABEL:
            return self.message(said.args["label"])
        if said.wording == LABEL_AND_NAME:
            return self._label_and_name(said)

        def filled(found: re.Match[str]) -> str:
            quote, argument = found[1], said.args.get(found[2])
            if isinstance(argument, Message) and argument.wording == LABEL_AND_NAME:
                return self._label_and_name(argument, quote)
            return found[0] if argument is None else quote + self.message(argument) + quote

        known = catalogue(self.code, MESSAGES) if self.code == "id" else {}
        return _PERHAPS_QUOTED.sub(filled, known.get(said.wording, said.wording))

    def problem(self, problem: Problem) -> Problem:
        message, place, fix = problem
        if place:
            place = place._replace(file=self.message(place.file), cell=self.message(place.cell))
        return Problem(self.message(message), place, self.message(fix))

    def refusal(self, problems: Iterable[Problem]) -> str:
        """As a terminal shows it. Programs read the English, so that keeps the fields' names."""
        told = problems if self.code == "en" else map(self.problem, problems)
        return "\n\n".join(map(str, told))

    def item(self, name: str) -> str:
        """An item that has no name of its own goes by its kind, so its label is shown."""
        kind, mark, number = name.partition(" #")
        label = self.labels.kinds.get(kind)
        return self.say(label) + mark + number if label else name

    def table_key(self, key: str) -> str:
        label = self.labels.choices.get(key)
        return self.say(label) if label else self.figures_in(key)

    def wording(self, english: str) -> str:
        """One of keelcheck's own phrases."""
        return catalogue(self.code).get(english, english) if self.code == "id" else english

    def number(self, value: float | Decimal, decimals: int = 0) -> str:
        """A Decimal is printed as it is; a float gets its usual decimals, or more if asked."""
        if not isinstance(value, Decimal):
            value = rounded(value, max(decimals, decimals_for(value)))
        # Groups are set off by spaces, since 1.000 and 1,000 each mean two things to our readers.
        digits = f"{value:,f}".replace(",", " ") if abs(value) >= _GROUPED_FROM else f"{value:f}"
        if self.typeset:
            digits = digits.replace("-", "−").replace(" ", "\u202f")
        return digits.replace(".", ",") if self.code == "id" else digits

    def unit(self, name: str) -> str:
        if name == "deg" and self.typeset:
            return "°"
        if name in _UNIT_WORDS:
            return self.say(_UNIT_WORDS[name])
        return _with_raised_power(name) if self.typeset else name

    def quantity(self, value: float | Decimal, unit: str = "", decimals: int = 0) -> str:
        number, unit = self.number(value, decimals), self.unit(unit)
        if unit in ("", "°"):
            return number + unit
        return f"{number}\u00a0{unit}" if self.typeset else f"{number} {unit}"

    def value(self, value: Value, unit: str = "", decimals: int = 0) -> str:
        """Anything that a formula can hold."""
        if isinstance(value, bool):
            return self.say(phrase("yes") if value else phrase("no"))
        if isinstance(value, int | float):
            return self.quantity(value, unit, decimals)
        if isinstance(value, str | date):
            return str(value)
        if isinstance(value, frozenset):
            return ", ".join(sorted(value)) or self.say(phrase("none"))
        return self.say(_described(value))

    def figures_in(self, written: str) -> str:
        """A formula or a table's key, as a rule file has it, with this language's decimal sign."""
        if self.code != "id":
            return written
        return _POINT_OR_COMMA.sub(lambda m: {".": ",", ",": ";"}.get(m[0], m[0]), written)

    def _label_and_name(self, name: Message, quote: str = "") -> str:
        """Only the label is quoted, lest the two be typed as one."""
        label = self.message(name.args["label"])
        if label.lower() in ("", name.replace("_", " ")):
            return quote + name + quote
        return f"{quote}{label}{quote} ({name})"

    def _argument(self, argument: Argument, decimals: int) -> str:
        if isinstance(argument, Text | Message):
            return self.message(argument)
        if isinstance(argument, Quantity):
            return self.value(argument.value, argument.unit, decimals)
        return self.value(argument, "", decimals)


_UNIT_WORDS = {"deg": phrase("deg"), "h": phrase("h"), "day": phrase("days")}


@cache
def _with_raised_power(unit: str) -> str:
    return _POWER.sub(lambda m: _RAISED[m[0]], unit)


def _described(value: Curve | Rows | Unknown | Failed) -> Text:
    if isinstance(value, Curve):
        first, last = Quantity(value.x[0], "deg"), Quantity(value.x[-1], "deg")
        return phrase("curve from {first} to {last}", first=first, last=last)
    if isinstance(value, Opaque):
        return value.description
    if isinstance(value, Rows):
        count = len(value.items)
        return phrase("1 row") if count == 1 else phrase("{count} rows", count=count)
    return phrase("error") if isinstance(value, Failed) else phrase("not known")


def _figures_among(arguments: Iterable[Argument]) -> list[float]:
    figures = (each.value if isinstance(each, Quantity) else each for each in arguments)
    return [figure for figure in figures if isinstance(figure, float)]
