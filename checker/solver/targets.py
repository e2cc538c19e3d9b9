"""Which figure, of the ship or of which items, a name such as `conditions.kg` stands for."""

import math
import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from checker.formula.values import Rows
from checker.problems import refusal, suggest
from checker.rulebook.library import Library
from checker.ship.model import Record, Ship
from checker.ship.names import index_of
from checker.text import either, msg
from checker.vocabulary.model import Field, FieldType

_NUMBERS = (FieldType.NUMBER, FieldType.INTEGER)
_ITEM_OF_LIST = re.compile(r"(\w+)(?:\[(.*)\]|\.(.*))?")


class Target(NamedTuple):
    field: Field
    record: Record


class Varied(NamedTuple):
    target: Target
    low: float
    high: float

    @property
    def name(self) -> str:
        field, record = self.target
        return f"{record.path}[{record.name}].{field.name}" if record.path else field.name

    @property
    def is_whole(self) -> bool:
        return self.target.field.type is FieldType.INTEGER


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
        fix = suggest(
            name, (f.name for f in known if f.type in _NUMBERS), msg("Name a numeric field.")
        )
        raise refusal(
            msg("'{written}' is not a figure that can be varied.", written=written), fix=fix
        )
    found = [
        Target(field, record)
        for key, field in fields.items()
        if isinstance(rows := ship.record.fields.get(key), Rows)
        for record in rows.items
    ]
    return _of_item(found, item or "", name)


def varied_within(ship: Ship, written: str, library: Library) -> Iterator[Varied]:
    """`lpp=38:43`. A field of a list that names no item is varied in each item by itself."""
    name, _, span = written.rpartition("=")
    try:
        low, high = map(float, span.split(":"))
    except ValueError:
        low = high = math.nan
    if not (name and math.isfinite(high - low) and low <= high):
        fix = msg("Write it as lpp=38.5:43, the lower bound first, in the field's own unit.")
        raise refusal(msg("'{written}' is not a field with its bounds.", written=written), fix=fix)
    for target in targets(ship, name, None, library):
        field, varied = target.field, Varied(target, low, high)
        if not (field.bounds.holds(low) and field.bounds.holds(high)):
            raise refusal(
                msg("'{field}' must be {words}.", field=field.called, words=field.bounds.words),
                fix=msg("Correct '{written}'.", written=written),
            )
        if varied.is_whole and not (low.is_integer() and high.is_integer()):
            raise refusal(
                msg("'{field}' is a whole number.", field=field.called),
                fix=msg("Correct '{written}'.", written=written),
            )
        yield varied


def held_paths(names: Iterable[str], varied: Collection[Varied], library: Library) -> list[str]:
    """Each name is that of a field, a list, or a list's column such as `conditions.kg`."""
    root = library.vocabulary.ship
    known = [field.path for fields in library.fields_by_list.values() for field in fields.values()]
    paths = []
    for name in names:
        own = _number(root, name)
        path = own.path if own else name
        if path not in known and "declared" not in path.split(".")[-2:]:
            columns = [one for one in known if one.endswith(f".{name}")]
            fix = (
                msg("Write it as {names}.", names=either(columns))
                if columns
                else suggest(name, known)
            )
            raise refusal(msg("There is no field '{name}' to hold.", name=name), fix=fix)
        if any(one.target.field.path == path and not one.target.record.path for one in varied):
            raise refusal(
                msg("'{path}' is both varied and held.", path=path), fix=msg("Keep one of the two.")
            )
        paths.append(path)
    return list(dict.fromkeys(paths))


def _number(owner: Field, name: str) -> Field | None:
    """The numeric field that goes by this name in a ship file."""
    part = index_of(owner).parts.find(name)
    field = owner.fields.get(part[0]) if part and part[1] == 1 else None
    return field if field and field.type in _NUMBERS else None


def _of_item(found: list[Target], item: str, name: str) -> list[Target]:
    if chosen := [one for one in found if item in ("", one.record.name)]:
        return chosen
    which = msg(" named '{item}'", item=item) if item else ""
    fix = suggest(item, (one.record.name for one in found)) or msg("Add the list.")
    raise refusal(
        msg("The ship has no item{which} with '{name}'.", which=which, name=name), fix=fix
    )
