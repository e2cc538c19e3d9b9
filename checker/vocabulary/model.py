"""A field of a ship, as the vocabulary or a rule file defines it."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from checker.formula.compare import Bounds
from checker.problems import Place
from checker.text import NO_TEXT, Text, labelled, phrase

PAIRED = "+"  # between the paths of two lists, it makes the path of their pairs


def lists_in(path: str) -> list[str]:
    return path.split(PAIRED)


class FieldType(StrEnum):
    NUMBER = "number"  # held as a float, in the field's unit
    INTEGER = "integer"  # held as a float too
    BOOLEAN = "boolean"
    TEXT = "text"
    DATE = "date"
    CHOICE = "choice"  # the choice's own name
    CHOICES = "choices"  # a frozenset of them
    CURVE = "curve"
    LIST = "list"  # Rows
    COUNTS = "counts"  # Rows, each with `name`, `count` and a link to the item counted
    LOAD = "load"  # Opaque: a hull under a load. Always computed


class Choice(NamedTuple):
    label: Text
    spellings: tuple[str, ...] = ()


class Shorthand(NamedTuple):
    """A way to state several fields of an item in one cell."""

    written: str  # "FB {height} x {thickness}": each name in braces is a number field of the item
    means: str = ""  # the choice that the field itself then has


@dataclass(frozen=True)
class Field:
    name: str
    path: str  # "loa", "conditions.gm", "conditions.items.mass"; "" for the ship itself
    type: FieldType
    label: Text
    place: Place
    help: Text = NO_TEXT
    unit: str = ""  # of a curve, the unit of `y`
    bounds: Bounds = field(default_factory=Bounds)
    spellings: tuple[str, ...] = ()
    reversed_spellings: tuple[str, ...] = ()
    choices: dict[str, Choice] = field(default_factory=dict)
    fields: dict[str, "Field"] = field(default_factory=dict)  # of a curve: x, then y
    of: str = ""
    reference: bool = False
    total_rows: tuple[str, ...] = ()
    names_only: bool = False  # of counts: each item is named, with no number
    keys: tuple[str, ...] = ()  # of a look-up table: the fields that tell its rows apart
    axis: str = ""  # x, y, heel or trim: the words for a direction that may go with a figure
    computed_only: bool = False  # a step on the way to other fields, which no ship file gives
    came_later: bool = False  # shipped after the first release, so a user's names win over it
    optional: bool = False  # the vocabulary has a default or a formula for it
    none_means: float | None = None  # the figure for which the answer "none" stands
    shorthands: tuple[Shorthand, ...] = ()
    is_reviewers: bool = False  # only the reviewer may give it, never a submission

    @property
    def called(self) -> str:
        """What a message calls it."""
        return labelled(self.name, self.label)


@dataclass(frozen=True)
class Vocabulary:
    """All that a ship file may say."""

    ship: Field  # a list field whose one item is the ship
    # By list path ("" for the ship): each name allowed under `declared`, and its units in the sets.
    declarable: dict[str, dict[str, tuple[str, ...]]] = field(default_factory=dict)

    def at(self, path: str) -> Field:
        if PAIRED in path:
            first, second = (self.at(one) for one in lists_in(path))
            label = phrase("{first} × {second}", first=first.label, second=second.label)
            return Field(path, path, FieldType.LIST, label, first.place)
        found = self.ship
        for name in filter(None, path.split(".")):
            found = found.fields[name]
        return found
