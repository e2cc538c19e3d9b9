"""The working: each figure, with the formula and the figures that it came from."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from checker.formula.parse import Formula
from checker.formula.values import Missing, Value
from checker.problems import Place
from checker.text import NO_TEXT, Text


class Origin(StrEnum):
    INPUT = "input"  # read from the submission, at `place`
    MISSING = "missing"
    ASSUMED = "assumed"
    DECLARED = "declared"  # the designer's result, which could not be recomputed
    REVIEWER = "reviewer"  # only ever a mark: an input that the reviewer gave or changed
    COMPUTED = "computed"
    SYMBOL = "symbol"  # its one use, perhaps in another unit
    TABLE = "table"  # `table_rows` holds the rows used
    CALL = "call"  # a list or curve function; for a list, `uses` has a step for each row


class Evidence(StrEnum):
    """Strongest first."""

    TEXT = "text"
    SECONDARY = "secondary"
    UNCONFIRMED = "unconfirmed"


class Favour(StrEnum):
    """What becomes of an assumption that can favour the ship."""

    OPEN_POINT = "open_point"  # every ship has the thing, so it is asked for
    RELIED_ON = "relied_on"  # it says that a feature is absent, and the first page lists it


class Assumption(NamedTuple):
    name: str
    label: Text
    item: str | None
    value: Value | None  # None where the assumption is only that the field was not given
    unit: str
    text: Text
    value_label: Text = NO_TEXT  # of a choice
    favour: Favour | None = None
    asks: tuple[Missing, ...] = ()  # what would make it needless


# What a figure rests on. Marks pass from each step to every step that uses it.
Mark = Evidence | Assumption | Origin
NO_MARKS: frozenset[Mark] = frozenset()


class Step(NamedTuple):
    """One figure. Steps are shared, so tell them apart by identity, never by equality."""

    # As its user's formula spells it: "L", "item.gm", or for a call the text of `printing.printed`.
    name: str
    origin: Origin
    value: Value
    unit: str = ""
    formula: Formula | None = None
    uses: tuple["Step", ...] = ()
    marks: frozenset[Mark] = NO_MARKS
    label: Text = NO_TEXT
    symbol: str = ""  # how to print the name, if the rule file says
    clause: str = ""
    item: str | None = None
    when: Formula | None = None  # the case that was taken
    notes: tuple[Text, ...] = ()  # which term governs, what was assumed, ...
    place: Place | None = None
    table_rows: tuple[tuple[str, float], ...] = ()  # each row's key as written, and its value

    def named(self, name: str) -> "Step":
        """The same figure under the name that its user gives it."""
        return tuple.__new__(Step, (name, *self[1:]))  # `_replace` takes three times as long


def marks_of(steps: Iterable[Step]) -> frozenset[Mark]:
    marks = NO_MARKS
    for step in steps:
        more = step.marks
        if more and not more <= marks:
            marks = marks | more if marks else more
    return marks


def walk(steps: Iterable[Step]) -> Iterator[Step]:
    """These steps and all that they rest on, each once, inputs first."""
    seen: set[int] = set()

    def visit(step: Step) -> Iterator[Step]:
        if id(step.uses or step) not in seen:  # a step renamed for its user keeps its `uses`
            seen.add(id(step.uses or step))
            for used in step.uses:
                yield from visit(used)
            yield step

    for step in steps:
        yield from visit(step)
