"""Which figure, of the ship or of which items, a name such as `conditions.kg` stands for."""

import re
from typing import NamedTuple

from checker.formula.values import Rows
from checker.problems import refusal, suggest
from checker.rulebook.library import Library
from checker.ship.model import Record, Ship
from checker.ship.names import index_of
from checker.vocabulary.model import Field, FieldType

_NUMBERS = (FieldType.NUMBER, FieldType.INTEGER)
_ITEM_OF_LIST = re.compile(r"(\w+)(?:\[(.*)\]|\.(.*))?")


class Target(NamedTuple):
    field: Field
    record: Record


def targets(ship: Ship, written: str, item: str | None, library: Library) -> list[Target]:
    """`draught`, `kg`, `conditions.kg`, or with the item: `conditions[Departure].kg`."""
    root = library.vocabulary.ship
    lists = {name: field for name, field in root.fields.items() if field.type is FieldType.LIST}
    owner, _, name = written.strip().rpartition(".")
    if (parts := _ITEM_OF_LIST.fullmatch(owner)) and parts[1] in lists:
        lists, item = {parts[1]: lists[parts[1]]}, item or parts[2] or parts[3]
    else:
        item = item or owner
    own = None if owner or item else _number(root, name)
    fields = {key: field for key, one in lists.items() if (field := _number(one, name))}
    # A field's own name goes before another's spelling.
    if any(field.name == name for field in fields.values()):
        fields = {key: field for key, field in fields.items() if field.name == name}
        own = own if own and own.name == name else None
    if own:
        return [Target(own, ship.record)]
    if not fields:
        known = (f for one in (root, *lists.values()) for f in one.fields.values())
        fix = suggest(name, (f.name for f in known if f.type in _NUMBERS), "Name a numeric field.")
        raise refusal(f"'{written}' is not a figure that can be varied.", fix=fix)
    found = [
        Target(field, record)
        for key, field in fields.items()
        if isinstance(rows := ship.record.fields.get(key), Rows)
        for record in rows.items
    ]
    return _of_item(found, item or "", name)


def _number(owner: Field, name: str) -> Field | None:
    """The numeric field that goes by this name in a ship file."""
    part = index_of(owner).parts.find(name)
    field = owner.fields.get(part[0]) if part and part[1] == 1 else None
    return field if field and field.type in _NUMBERS else None


def _of_item(found: list[Target], item: str, name: str) -> list[Target]:
    if chosen := [one for one in found if item in ("", one.record.name)]:
        return chosen
    which = f" named '{item}'" if item else ""
    fix = suggest(item, (one.record.name for one in found)) or "Add the list."
    raise refusal(f"The ship has no item{which} with '{name}'.", fix=fix)
