"""What a formula can hold, and the ways in which it can have no answer."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from checker.formula.curves import Curve
from checker.text import NO_TEXT, Text


class Missing(NamedTuple):
    """An input that is not there."""

    name: str
    label: Text = NO_TEXT
    list: str = ""  # the path of the list whose item lacks it
    item: str | None = None
    wanted: str = ""  # of a list: the kind of row that it lacks
    wanted_labels: tuple[Text, ...] = ()  # the same in words


@dataclass(frozen=True)
class Unknown:
    """No answer, for want of inputs or for a stated reason. Never a pass."""

    missing: tuple[Missing, ...] = ()
    reasons: tuple[Text, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")


@dataclass(frozen=True)
class Failed:
    """What is kept of a formula that broke, so that its working can still be shown."""

    reason: Text


@dataclass(frozen=True, eq=False)
class Rows:
    """A list's items. They are opaque here: the evaluator's scope reads their fields."""

    items: tuple[Any, ...]
    origin: Missing  # how to ask for this list, should it lack a row
    attachment: object = None  # what its reader built from the rows, such as a hull's geometry


_NOT_A_FIELD = Missing("")


@dataclass(frozen=True, eq=False)
class Columns(Rows):
    """Figures that are worked out already: each item is a tuple of them."""

    origin: Missing = _NOT_A_FIELD


@dataclass(frozen=True, eq=False)
class Opaque(Rows):
    """One value that only built-in functions can look into, such as a hull under a load."""

    items: tuple[Any, ...] = ()
    origin: Missing = _NOT_A_FIELD
    description: Text = NO_TEXT


Value = float | bool | str | date | frozenset[str] | Curve | Rows | Unknown | Failed


class FormulaError(Exception):
    """A formula broke on these figures. The check that needed it is an `error`."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


def unknown_among(values: Iterable[object]) -> Unknown | None:
    """One unknown that carries all that those among `values` lack, if there are any."""
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) < 2:
        return unknowns[0] if unknowns else None
    return Unknown(
        tuple(dict.fromkeys(name for unknown in unknowns for name in unknown.missing)),
        tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)),
    )


def known_or(values: Iterable[object], otherwise: Value) -> Value:
    """The unknown among `values` if there is one, else `otherwise`."""
    unknown = unknown_among(values)
    return otherwise if unknown is None else unknown
