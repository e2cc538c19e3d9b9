"""One input of a form: where its answer belongs in the ship, and the text that shows it."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.forms.form import Data
from checker.formula.values import Rows
from checker.problems import Place, refusal
from checker.ship.model import Record
from checker.ship.names import fields_of
from checker.tabular.numbers import unambiguous
from checker.text import Text, msg
from checker.vocabulary.model import Field, FieldType, Vocabulary

DECLARED, NONE = "declared", "none"


class Item(NamedTuple):
    """The ship, or an item of a list."""

    address: str  # "" for the ship; "conditions.0"; "conditions.0.items.3"
    owner: Field
    data: Data

    def entry(self, name: str) -> "Entry":
        return Entry(self.address_of(name), fields_of(self.owner)[name], self.data.get(name))

    def declared(self, name: str, known: Field | None = None) -> "Entry":
        field = known or Field(name, name, FieldType.NUMBER, Text(name), Place(""))
        value = self.data.get(DECLARED, {}).get(name)
        return Entry(self.address_of(f"{DECLARED}.{name}"), field, value)

    def items(self, name: str) -> list["Item"]:
        address, owner = self.address_of(name), self.owner.fields[name]
        rows = enumerate(self.data.get(name, ()))
        return [Item(f"{address}.{number}", owner, row) for number, row in rows]

    def address_of(self, name: str) -> str:
        return f"{self.address}.{name}" if self.address else name


class Entry(NamedTuple):
    address: str  # which is also the input's name
    field: Field
    value: Any = None

    @property
    def text(self) -> str:
        """The value as it would be typed. Figures are written so that they read only one way."""
        if self.value is None:
            return ""
        if self.value == self.field.none_means:
            return NONE
        match self.field.type:
            case FieldType.LIST:
                return ""
            case FieldType.CHOICES:
                return ",".join(self.value) or NONE
            case FieldType.COUNTS if self.field.names_only:
                return "; ".join(self.value)
            case FieldType.COUNTS:
                return "; ".join(f"{name}: {count}" for name, count in self.value.items())
            case FieldType.CURVE:
                return "\n".join(map("\t".join, _curve_rows(self.value)))
        return _typed(self.value)


def trail(address: str, data: Data, vocabulary: Vocabulary) -> list[Item]:
    """The ship, and each item on the way to `address`. Numbers past a list's end are new items."""
    items = [Item("", vocabulary.ship, data)]
    steps = address.split(".") if address else []
    for name, number in zip(steps[::2], [*steps[1::2], ""], strict=False):
        at = items[-1]
        part = at.owner.fields.get(name)
        if not (part and part.type is FieldType.LIST and number.isdecimal() and len(number) < 9):
            raise no_such(address)
        rows = at.data.get(name, ())
        row = rows[int(number)] if int(number) < len(rows) else {}
        items.append(Item(at.address_of(f"{name}.{int(number)}"), part, row))
    return items


def named_items(
    item: Item, record: Record, titles: tuple[str, ...] = ()
) -> Iterator[tuple[Item, tuple[str, ...]]]:
    """`item` and all within it, each with the names that the report gives it and its owners."""
    yield item, titles
    for name, rows in record.fields.items():
        if isinstance(rows, Rows) and item.owner.fields[name].type is FieldType.LIST:
            for inner, row in zip(item.items(name), rows.items, strict=True):
                yield from named_items(inner, row, (*titles, row.name))


def no_such(address: str) -> Exception:
    return refusal(
        msg("This ship has no '{address}'.", address=address[:80]), fix=msg("Open the page again.")
    )


def _curve_rows(columns: Data) -> Iterator[list[str]]:
    yield from ([_typed(x), _typed(y)] for x, y in zip(*columns.values(), strict=True))


def _typed(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return unambiguous(value) if isinstance(value, float) else str(value)
