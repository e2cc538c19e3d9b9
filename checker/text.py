"""Words for people, kept apart from the language in which a writer will print them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

LANGUAGES = ("en", "id")

# Control and direction characters, and those that XML cannot hold. Tabs and line ends are not here.
_UNSAFE = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069"
    "\ud800-\udfff\ufffe\uffff]"
)
_USUAL = bytes(range(32, 127)) + b"\t\n\r"
_DIRECTION_MARKS = "\u061c\u200e\u200f"  # pasted text often has them, and loses nothing without
PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.]*'?)\}")
LABEL, LABEL_AND_NAME = "{label}", "{label} ({name})"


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
        if not self.args:
            return str(self.en or self.id)
        args = dict(self.args)
        return PLACEHOLDER.sub(lambda m: _plain(args.get(m[1], m[0])), self.en or self.id)


Argument = str | float | Quantity | Text
NO_TEXT = Text("")


class Word(str):
    """A name that programs know by its English, such as a clause that is cited by its subject."""

    indonesian = ""

    @classmethod
    def of(cls, english: str, indonesian: str) -> "Word":
        word = cls(english)
        word.indonesian = indonesian
        return word


def as_text(word: str) -> Text:
    """A name as people read it. A plain one is the same in both languages."""
    return Text(str(word), word.indonesian if isinstance(word, Word) else word)


def phrase(english: str, /, **args: Argument) -> Text:
    """One of keelcheck's own sentences. Writers translate it by its English wording."""
    return Text(english, "", tuple(args.items()))


class Message(str):
    """What is said of bad input. Programs get it as English, and `Language` words it for people.

    Any `str` operation gives plain English, so messages are put together with `msg` or `joined`.
    """

    wording: str
    args: dict[str, str | Text]


def msg(english: str, /, **args: object) -> str:
    """A `phrase` for a place that takes a `str`. Its figures are shown as `formatted` does."""
    shown = {name: _shown(value) for name, value in args.items()}
    filled = PLACEHOLDER.sub(lambda m: str(shown.get(m[1], m[0])), english) if args else english
    return _message(filled, english, shown)


def formatted(figure: float, spec: str = "g") -> Word:
    """A figure in a message, with each language's decimal sign."""
    english = format(figure, spec)
    return Word.of(english, english.replace(",", " ").replace(".", ","))


def known_as(name: str, label: str | Text) -> str:
    """To programs, a name. To people, its label."""
    return _message(name, LABEL, {"label": label})


def labelled(name: str, label: Text) -> str:
    """As `known_as`, but people are told the name too, since they may have to type it."""
    return _message(name, LABEL_AND_NAME, {"label": label, "name": name})


def joined(separator: str, parts: Iterable[str]) -> str:
    args: dict[str, str | Text] = {f"part{n}": part for n, part in enumerate(parts)}
    wording = separator.join(f"{{{name}}}" for name in args)
    return _message(separator.join(map(str, args.values())), wording, args)


def either(parts: Iterable[str]) -> str:
    return reduce(lambda a, b: msg("{one} or {other}", one=a, other=b) if a else b, parts, "")


def all_of(parts: Iterable[str]) -> str:
    return reduce(lambda a, b: msg("{one} and {other}", one=a, other=b) if a else b, parts, "")


def _message(english: str, wording: str, args: dict[str, str | Text]) -> Message:
    message = Message(english)
    message.wording, message.args = wording, args
    return message


def _shown(value: object) -> str | Text:
    if isinstance(value, Message | Word | Text):
        return value
    return formatted(value) if isinstance(value, float) else str(value)


def printable(line: str) -> str:
    """Users' text on one line, with nothing in it that could steer a terminal."""
    return line if line.isprintable() else without_controls(re.sub("[\t\r\n]", " ", line))


def without_controls(text: str) -> str:
    """Text of several lines, with nothing in it that could hide, reorder or spoil the rest."""
    rare = text.encode(errors="surrogatepass").translate(None, _USUAL)
    if not _UNSAFE.search(rare.decode(errors="surrogatepass")):  # a report is slow to search whole
        return text
    return _UNSAFE.sub(lambda found: "" if found[0] in _DIRECTION_MARKS else "\ufffd", text)


def _plain(argument: Argument) -> str:
    if isinstance(argument, Quantity):
        return f"{argument.value:.6g} {argument.unit}".rstrip()
    return f"{argument:.6g}" if isinstance(argument, float) else str(argument)
