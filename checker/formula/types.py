"""The types of formulas, and what a formula's surroundings must tell its checker."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from checker.formula.measure import Measured
from checker.formula.signature import Kind, Slot
from checker.problems import Place


class Type(NamedTuple):
    kind: Kind
    measure: Measured = None
    choices: frozenset[str] | None = None  # all that a text can be, if that is known
    list: str = ""  # of a list: which one, and so what `row` has


ANYTHING = Type(Kind.ANY)
YES_OR_NO = Type(Kind.BOOLEAN)


class Signature(NamedTuple):
    takes: tuple[Slot, ...]
    gives: Slot | Type
    optional: int = 0
    choices: tuple[frozenset[str] | None, ...] = ()  # what each text argument may be


class Names(Protocol):
    """The names that a formula may use. `rows` is the list that `row` stands for, if any."""

    def meant(self, name: str, rows: str | None, place: Place) -> str:
        """The name under which this one, as written at `place`, is kept."""

    def type_of(self, name: str, rows: str | None) -> Type | None: ...

    def type_as_submitted(self, name: str, rows: str | None) -> Type | None:
        """As `type_of`, for fields alone."""

    def paired_with(self, rows: str) -> str | None:
        """The list of pairs of the formula's own item with these rows; None if it has no item."""

    def known(self, rows: str | None) -> Iterable[str]: ...

    def signature_of(self, function: str) -> Signature | None: ...

    def functions(self) -> Iterable[str]: ...
