"""The tree that every reader produces.

A scalar keeps the text that was typed. What it means is decided by the field that receives it, so
`NO`, `1.10` and `010` are never guessed at.
"""

import re
from typing import NamedTuple

from checker.problems import Place

NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


class Scalar(NamedTuple):
    text: str
    place: Place
    quoted: bool = False  # in quotes or a block, so meant as text

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.text in ("", "~", "null")


class Sequence(NamedTuple):
    items: tuple["Node", ...]
    place: Place


class Mapping(NamedTuple):
    entries: dict[str, "Node"]
    place: Place
    key_places: dict[str, Place]


Node = Scalar | Sequence | Mapping


def mapping_of(place: Place, /, **entries: Node) -> Mapping:
    """A mapping that stands in no file, made of nodes that do."""
    return Mapping(entries, place, {key: node.place for key, node in entries.items()})


def is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_null


def plain(node: Node) -> object:
    """The tree as JSON data, typed as an editor would type it, for checking against a schema."""
    if isinstance(node, Mapping):
        return {key: plain(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [plain(item) for item in node.items]
    if node.quoted:
        return node.text
    if node.is_null:
        return None
    if node.text.lower() in ("true", "false"):
        return node.text.lower() == "true"
    return float(node.text) if NUMBER.fullmatch(node.text) else node.text
