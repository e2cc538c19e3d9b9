"""How a built-in function describes itself, so that its calls can be checked at load."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from checker.formula.values import Value
from checker.text import msg


class Kind(StrEnum):
    NUMBER = "a number"
    BOOLEAN = "yes or no"
    TEXT = "text"
    DATE = "a date"
    CHOICES = "a set of choices"
    CURVE = "a curve"
    LIST = "a list"
    COLUMNS = "columns of figures"
    LOAD = "a load"
    DAMAGE = "a damaged ship"
    ANY = "anything"  # of a formula already refused, or one that never has an answer

    @property
    def words(self) -> str:
        return next(words for words in _KIND_WORDS if words == self)


_KIND_WORDS = (
    msg("a number"),
    msg("yes or no"),
    msg("text"),
    msg("a date"),
    msg("a set of choices"),
    msg("a curve"),
    msg("a list"),
    msg("columns of figures"),
    msg("a load"),
    msg("a damaged ship"),
    msg("anything"),
)


class Slot(NamedTuple):
    """A parameter or a result."""

    kind: Kind = Kind.NUMBER
    # A unit's name, or None for any. In a result, LIKE_FIRST or AREA_OF_FIRST also serve.
    unit: str | None = None
    rows: str = ""  # of a list: which one it must be, or is
    choices: frozenset[str] | None = None  # of a text that is a result: all that it can be


LIKE_FIRST = "(as the first argument)"
AREA_OF_FIRST = "(the first argument's, times radians)"


class Builtin(NamedTuple):
    """A pure function. The evaluator calls it only when every argument is known.

    It may return an Unknown with a reason, or raise FormulaError.
    """

    run: Callable[..., Value]
    takes: tuple[Slot, ...]
    gives: Slot
    optional: int = 0  # how many of the last parameters may be left out
    traced: bool = False  # its result is a step of the working
    weight: int = 0  # of a traced one that is slow: how many terms a call counts as
