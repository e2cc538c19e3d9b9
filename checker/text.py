"""Words for people, kept apart from the language in which a writer will print them."""

import re
from dataclasses import dataclass
from typing import NamedTuple

LANGUAGES = ("en", "id")

# Control and direction characters, and those that XML cannot hold. Tabs and line ends are not here.
_UNSAFE = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069"
    "\ud800-\udfff\ufffe\uffff]"
)
_DIRECTION_MARKS = "\u061c\u200e\u200f"  # pasted text often has them, and loses nothing without
PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.]*'?)\}")


class Quantity(NamedTuple):
    value: float
    unit: str = ""


@dataclass(frozen=True)
class Text:
    """A text in English and perhaps Indonesian. `args` fills its `{name}` placeholders."""

    en: str
    id: str = ""
    args: tuple[tuple[str, "Argument"], ...] = ()

    def __bool__(self) -> bool:
        return bool(self.en or self.id)

    def __str__(self) -> str:
        args = dict(self.args)
        return PLACEHOLDER.sub(lambda m: _plain(args.get(m[1], m[0])), self.en or self.id)


Argument = str | float | Quantity | Text
NO_TEXT = Text("")


class Word(str):
    """A name that programs know by its English, such as a clause that is cited by its subject."""

    indonesian = ""


def as_text(word: str) -> Text:
    """A name as people read it. A plain one is the same in both languages."""
    return Text(str(word), word.indonesian if isinstance(word, Word) else word)


def phrase(english: str, /, **args: Argument) -> Text:
    """One of keelcheck's own sentences. Writers translate it by its English wording."""
    return Text(english, "", tuple(args.items()))


def printable(line: str) -> str:
    """Users' text on one line, with nothing in it that could steer a terminal."""
    return line if line.isprintable() else without_controls(re.sub("[\t\r\n]", " ", line))


def without_controls(text: str) -> str:
    """Text of several lines, with nothing in it that could hide, reorder or spoil the rest."""
    return _UNSAFE.sub(lambda found: "" if found[0] in _DIRECTION_MARKS else "\ufffd", text)


def _plain(argument: Argument) -> str:
    if isinstance(argument, Quantity):
        return f"{argument.value:.6g} {argument.unit}".rstrip()
    return f"{argument:.6g}" if isinstance(argument, float) else str(argument)
