"""A submission once it is read: every figure typed, in its field's unit, and traceable."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.formula.values import Rows, Value
from checker.problems import Place, Problem
from checker.review_record import Change
from checker.text import Text


class Declared(NamedTuple):
    """One of the designer's own results."""

    value: float
    unit: str | None  # a unit's name; None for a bare number, which is in the value's own unit
    place: Place


@dataclass(frozen=True, eq=False)
class Record:
    """The ship, or one item of a list. A field that was not given is absent from `fields`."""

    path: str  # its list: "conditions", "conditions.items"; "" for the ship
    name: str  # unique in its list
    place: Place
    fields: dict[str, Value] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    declared: dict[str, Declared] = field(default_factory=dict)
    link: "Record | None" = None  # for a row of counts, the item counted
    pinned: frozenset[str] = frozenset()  # fields on trial, which no computed figure overrules
    supplied: frozenset[str] = frozenset()  # the fields that the reviewer gave or changed
    pair: tuple["Record", ...] = ()  # for an item of two lists at once, its row in each
    is_computed: bool = False  # a function made this row, and no file holds it

    @property
    def holders(self) -> tuple["Record", ...]:
        """Where its fields and values are sought, in order."""
        if self.pair:
            return (self, *self.pair[0].holders, *self.pair[1].holders)
        return (self, self.link) if self.link else (self,)

    def rows(self, name: str) -> tuple["Record", ...]:
        """The items of one of its lists; none if that was not given."""
        rows = self.fields.get(name)
        return rows.items if isinstance(rows, Rows) else ()


def computed_row(
    path: str, name: str, fields: Mapping[str, Value], link: Record | None = None
) -> Record:
    return Record(path, name, Place(""), {"name": name, **fields}, link=link, is_computed=True)


class NamedSet(NamedTuple):
    name: str  # "id" or "id@edition"
    place: Place | None = None


class Citation(NamedTuple):
    """Figures of one record that were read at one place in a document."""

    place: Place
    record: Record
    names: tuple[str, ...]
    label: Text  # of the one field, or of the table that the record is a row of
    item: str  # the condition; "" for the ship itself
    is_row: bool = False
    is_declared: bool = False


class OtherReading(NamedTuple):
    """The same ship, with each date such as 03/04/2010 read month first."""

    ship: "Ship"
    doubts: tuple[Problem, ...]  # to raise if the choice matters


@dataclass(frozen=True, eq=False)
class Ship:
    name: str
    record: Record
    rules: tuple[NamedSet, ...] = ()  # the basis of the review, if the file states one
    files: tuple[tuple[str, str], ...] = ()  # the name and SHA-256 of each file read
    notes: tuple[Text, ...] = ()  # what reading did that the reviewer should know
    other_reading: OtherReading | None = None
    given: tuple["Given", ...] = ()  # the reviewer's figures among the fields
    revision: str = ""  # a job's own label for this submission; else its files tell it apart
    received: tuple[tuple[str, str], ...] = ()  # the designer's files, if `files` are a later form
    citations: tuple[Citation, ...] = ()  # of a ship that was imported


class Given(NamedTuple):
    """A figure that is the reviewer's, and not the designer's."""

    address: str  # such as conditions[Departure].kg
    label: Text
    item: str | None
    submitted: Value | None
    value: Value | None
    unit: str
    by: str
    reason: str = ""
    lapsed_by: tuple[Change, ...] = ()  # if so, the submission's own figure stands
