"""A ship as plain data, which reads back as the same ship with no table files beside it."""

from collections.abc import Iterator
from datetime import date
from pathlib import PureWindowsPath
from typing import Any

import yaml

from checker.forms.form import Data
from checker.formula.curves import Curve
from checker.formula.values import Rows, Value
from checker.problems import InputError, Place, Problems
from checker.ship.files import SideFiles
from checker.ship.load import FORMAT
from checker.ship.model import Declared, Record, Ship
from checker.ship.names import Heading
from checker.ship.records import Reader
from checker.tabular.delimited import parse_grid
from checker.tabular.numbers import Notation, unambiguous
from checker.text import Text, msg
from checker.vocabulary.model import Field, FieldType, Vocabulary

PASTED = msg("pasted table")  # where a fault in one lies


def ship_data(ship: Ship, vocabulary: Vocabulary) -> Data:
    if ship.other_reading:  # once rewritten, a date would no longer show its doubt
        raise InputError(*ship.other_reading.doubts)
    head: Data = {"format": FORMAT, "name": ship.name or None}
    if ship.rules:
        head["rules"] = [named.name for named in ship.rules]
    return head | record_data(ship.record, vocabulary.ship)


def files_named(data: Data) -> Iterator[str]:
    """The files that the data still names, such as a hull's, as `Ship.files` writes them."""
    for items in data.values():
        for item in items if isinstance(items, list) else ():
            for key in ("file", "blend_with", "mesh"):
                if isinstance(item, dict) and key in item:
                    yield PureWindowsPath(item[key].partition("#")[0]).as_posix()


def to_yaml(data: Data, *, in_blocks: bool = False) -> str:
    style = False if in_blocks else None
    return yaml.dump(
        data,
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=style,
        width=98,
    )


def read_pasted(
    text: str, path: str, vocabulary: Vocabulary, ship: Ship | None = None
) -> tuple[Any, tuple[Text, ...]]:
    """The list or curve at `path` (such as "conditions.gz") as data, and notes on its reading.

    The data is None if the table has only headings. `ship` holds the plies that lay-ups count.
    """
    field, place = vocabulary.at(path), Place(PASTED)
    grid = parse_grid(text.replace("\r\n", "\n").replace("\r", "\n"), place.file)
    known = ship.record.fields.items() if ship else ()
    lists = {name: rows for name, rows in known if isinstance(rows, Rows)}
    with Problems() as problems:
        reader = Reader(vocabulary, SideFiles(None), Notation(list), problems, counted=lists)
        value = reader.from_grid(grid, Heading(field), Record("", "", place))
    if reader.doubts:
        raise InputError(*reader.doubts)
    return None if value is None else _value_data(value, field), tuple(reader.notes)


def record_data(record: Record, owner: Field) -> Data:
    data = {
        name: _value_data(record.fields[name], part)
        for name, part in owner.fields.items()
        if name in record.places  # a name that was made up for an item has no place
    }
    if record.declared:
        data["declared"] = {name: _declared_data(d) for name, d in record.declared.items()}
    return data


def _value_data(value: Value, field: Field) -> Any:
    match value:
        case Rows() if field.names_only:
            return [row.name for row in value.items]
        case Rows() if field.type is FieldType.COUNTS:
            return {row.name: _number(row.fields["count"]) for row in value.items}
        case Rows():
            return [record_data(item, field) for item in value.items]
        case Curve():
            columns = ([_number(n) for n in column] for column in (value.x, value.y))
            return dict(zip(field.fields, columns, strict=True))
        case frozenset():
            return [choice for choice in field.choices if choice in value]
        case date():
            return value.isoformat()
        case float():
            return _number(value)
    return value


def _declared_data(declared: Declared) -> float | str:
    if not declared.unit:
        return _number(declared.value)
    return f"{unambiguous(declared.value)} {declared.unit}"


def _number(value: float) -> float:
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


class _Dumper(yaml.SafeDumper):
    """Indents lists under their key and keeps the ship itself in block style, as people do."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def serialize(self, node: Any) -> None:
        node.flow_style = False
        super().serialize(node)

    def ignore_aliases(self, data: Any) -> bool:
        return True
