"""The names that every formula has: the ship's fields and the built-in functions."""

from collections.abc import Iterable, Iterator

from checker.formula.measure import in_unit
from checker.formula.signature import Kind
from checker.formula.types import ANYTHING, Signature, Type
from checker.problems import Place
from checker.rulebook.builtins import BUILTINS
from checker.rulebook.model import Key
from checker.vocabulary.model import PAIRED, Field, FieldType, Vocabulary, lists_in
from checker.vocabulary.own_fields import meant

_KINDS = {
    FieldType.NUMBER: Kind.NUMBER,
    FieldType.INTEGER: Kind.NUMBER,
    FieldType.BOOLEAN: Kind.BOOLEAN,
    FieldType.TEXT: Kind.TEXT,
    FieldType.DATE: Kind.DATE,
    FieldType.CHOICE: Kind.TEXT,
    FieldType.CHOICES: Kind.CHOICES,
    FieldType.CURVE: Kind.CURVE,
    FieldType.LIST: Kind.LIST,
    FieldType.COUNTS: Kind.LIST,
    FieldType.LOAD: Kind.LOAD,
}


def type_of_field(field: Field) -> Type:
    kind = _KINDS[field.type]
    return Type(
        kind,
        in_unit(field.unit) if kind in (Kind.NUMBER, Kind.CURVE) else None,
        frozenset(field.choices) or None,
        field.path if kind is Kind.LIST else "",
    )


class FieldNames:
    """`item` is an item of the list `owner`. `reads` gathers what the formulas read."""

    def __init__(self, vocabulary: Vocabulary, owner: str) -> None:
        self.vocabulary, self.owner = vocabulary, owner
        self.reads: dict[Key, None] = {}

    def meant(self, name: str, rows: str | None, place: Place) -> str:
        return self.field_meant(name, rows, place)

    def field_meant(self, name: str, rows: str | None, place: Place) -> str:
        prefix, own = split_name(name)
        owners = map(self.vocabulary.at, self.lists(prefix, rows))
        return prefix + next((meant(one, own, place) for one in owners if own in one.fields), own)

    def type_of(self, name: str, rows: str | None) -> Type | None:
        return self._field_type(name, rows, "field")

    def type_as_submitted(self, name: str, rows: str | None) -> Type | None:
        return self._field_type(name, rows, "submitted")

    def known(self, rows: str | None) -> Iterable[str]:
        for prefix in ("", "item.", "row."):
            for path in self.lists(prefix, rows):
                yield from (prefix + name for name in self.vocabulary.at(path).fields)

    def signature_of(self, function: str) -> Signature | None:
        builtin = BUILTINS.get(function)
        return Signature(builtin.takes, builtin.gives, builtin.optional) if builtin else None

    def functions(self) -> Iterable[str]:
        return BUILTINS

    def lists(self, prefix: str, rows: str | None) -> Iterator[str]:
        """The lists in which a name with this prefix is sought. A count leads to what it counts."""
        path = {"": "", "item.": self.owner or None, "row.": rows or None}.get(prefix)
        if path is None:
            return
        if PAIRED in path:
            yield path
        for one in lists_in(path):
            yield one
            if (counted := self.vocabulary.at(one).of) in self.vocabulary.ship.fields:
                yield counted

    def paired_with(self, rows: str) -> str | None:
        if not self.owner or PAIRED in rows:
            return None
        return rows and f"{lists_in(self.owner)[0]}{PAIRED}{self.vocabulary.at(rows).of or rows}"

    def _field_type(self, name: str, rows: str | None, kind: str) -> Type | None:
        prefix, own = split_name(name)
        if prefix == "row." and rows == "":
            return ANYTHING  # the list itself was refused
        for path in self.lists(prefix, rows):
            if field := self.vocabulary.at(path).fields.get(own):
                self.reads[Key(kind, field.path)] = None
                return type_of_field(field)
        return None


def split_name(name: str) -> tuple[str, str]:
    """`item.gm` as ("item.", "gm"), and `loa` as ("", "loa")."""
    prefix, dot, own = name.rpartition(".")
    return prefix + dot, own
