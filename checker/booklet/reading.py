"""What has been read from the documents so far, and what has not."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from checker.formula.values import Value
from checker.problems import Place, Problem, Problems, once_each
from checker.ship.files import SideFiles
from checker.ship.model import Record
from checker.ship.records import Reader
from checker.tabular.numbers import Notation
from checker.text import known_as
from checker.vocabulary.model import Field, Vocabulary

CONDITIONS, WEIGHTS, GZ = "conditions", "items", "gz"


class Kind(Enum):
    """A condition's tables. Where two give the same figure, the earlier kind is taken."""

    EQUILIBRIUM = auto()
    KEY_POINTS = auto()
    STATED = auto()  # in lines of text
    CURVE = auto()
    WEIGHTS = auto()
    CRITERIA = auto()


class Part(NamedTuple):
    """One table, as the fields of a condition that it gives."""

    kind: Kind
    record: Record


class Condition(NamedTuple):
    name: str
    place: Place
    parts: dict[Kind, Record]


@dataclass
class Reading:
    vocabulary: Vocabulary
    ship: Record
    conditions: list[Condition] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)  # each becomes a query in the review
    unread: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Of what was passed over, that which may hold an intact condition. Each list is one query.
    unread_results: list[Place] = field(default_factory=list)
    presumed_damaged: list[Place] = field(default_factory=list)

    def condition_field(self, name: str = "") -> Field:
        return self.vocabulary.at(f"{CONDITIONS}.{name}")

    @contextmanager
    def reader(self, notation: Notation) -> Iterator[Reader]:
        """The reader of ship files, so that a booklet's table means what it would in one."""
        lpp = self.ship.fields.get("lpp")
        lengths = {"lpp": lpp} if isinstance(lpp, float) else {}
        with once_each(), Problems() as problems:
            reader = Reader(self.vocabulary, SideFiles(None), notation, problems, lengths=lengths)
            yield reader
        self.notes += (known_as(str(note), note) for note in reader.notes)

    def doubt(self, message: str, place: Place, fix: str = "") -> None:
        self.doubts.append(Problem(message, place._replace(excerpt=""), fix))

    def pass_over(self, message: str, place: Place) -> None:
        self.unread.append(Problem(message, place._replace(excerpt="")))


def put(record: Record, name: str, value: Value, place: Place) -> None:
    record.fields[name], record.places[name] = value, place


def figure(record: Record | None, name: str) -> float | None:
    value = record.fields.get(name) if record else None
    return value if isinstance(value, float) else None
