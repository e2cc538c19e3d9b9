"""Words for people, kept apart from the language in which a writer will print them."""

import re
from dataclasses import dataclass
from typing import NamedTuple

LANGUAGES = ("en", "id")

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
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


def phrase(english: str, /, **args: Argument) -> Text:
    """One of keelcheck's own sentences. Writers translate it by its English wording."""
    return Text(english, "", tuple(args.items()))


def printable(line: str) -> str:
    """Users' text with nothing in it that could steer a terminal."""
    if line.isprintable():
        return line
    return _CONTROL.sub("\ufffd", line.replace("\t", " ").replace("\n", " "))


def _plain(argument: Argument) -> str:
    if isinstance(argument, Quantity):
        return f"{argument.value:.6g} {argument.unit}".rstrip()
    return f"{argument:.6g}" if isinstance(argument, float) else str(argument)
