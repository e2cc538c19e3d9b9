"""Typed access to a mapping in a rule file.

The schema reports what has the wrong shape. Here a wrong shape reads as absent, so that reading can
go on and one run finds the other problems too.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from checker.document.nodes import NUMBER, Mapping, Node, Scalar, Sequence
from checker.problems import Place
from checker.text import NO_TEXT, Text, Word


class Entry(NamedTuple):
    node: Node
    place: Place  # of its key, if it has one

    @classmethod
    def of(cls, node: Node) -> "Entry":
        return cls(node, node.place)

    def has(self, key: str) -> bool:
        return isinstance(self.node, Mapping) and key in self.node.entries

    def at(self, key: str) -> "Entry":
        """The entry under `key`; an empty one if there is none."""
        if isinstance(self.node, Mapping) and key in self.node.entries:
            return Entry(self.node.entries[key], self.node.key_places[key])
        return Entry(Scalar("", self.place), self.place)

    def entries(self) -> Iterator[tuple[str, "Entry"]]:
        if isinstance(self.node, Mapping):
            yield from ((key, self.at(key)) for key in self.node.entries)

    def items(self) -> list["Entry"]:
        items = self.node.items if isinstance(self.node, Sequence) else ()
        return [Entry.of(item) for item in items]

    @property
    def is_list(self) -> bool:
        return isinstance(self.node, Sequence)

    @property
    def scalar(self) -> Scalar | None:
        return self.node if isinstance(self.node, Scalar) and not self.node.is_null else None

    @property
    def word(self) -> str:
        if self.has("en"):
            english = self.at("en").word
            return Word.of(english, self.at("id").word or english)
        return self.scalar.text.strip() if self.scalar else ""

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(item.word for item in self.items())

    @property
    def flag(self) -> bool:
        return self.word.lower() == "true"

    @property
    def number(self) -> float | None:
        return finite_number(self.word)

    @property
    def text(self) -> Text:
        if isinstance(self.node, Mapping):
            english, indonesian = self.at("en").word, self.at("id").word
            return Text(english or indonesian, indonesian)
        return Text(self.word) if self.word else NO_TEXT


def finite_number(text: str) -> float | None:
    return float(text) if NUMBER.fullmatch(text) and math.isfinite(float(text)) else None
