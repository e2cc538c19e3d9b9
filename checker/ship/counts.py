"""Counts, such as a lay-up's plies, each linked to the item that it counts."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from checker.document.nodes import Mapping, Node, Scalar, Sequence, is_null
from checker.formula.compare import Bounds
from checker.formula.values import Rows, Value
from checker.problems import Place, Problems, refusal, suggest
from checker.ship.model import Record
from checker.ship.names import Heading, Spellings
from checker.ship.scalars import one_value, read_number
from checker.tabular.numbers import Notation, shown
from checker.text import msg
from checker.vocabulary.model import Field, FieldType

_BETWEEN = re.compile(r"[;+\n]|,(?!\d+\s*(?:[,;+]|$))")  # not the comma of "WR 800: 2,5"
_BETWEEN_NAMES = "\n;+,"
_FORMS = (
    re.compile(r"(?P<name>[^:=]+)[:=]\s*(?P<count>\S+)"),
    re.compile(r"(?P<count>\d+)\s*[x×*]\s*(?P<name>.+)", re.IGNORECASE),
    re.compile(r"(?P<name>.+?)\s*[x×*]\s*(?P<count>\d+)", re.IGNORECASE),
)
_FIX = msg("Write each name with its count, as in {NAME: 3, NAME: 2} or 3 x NAME + 2 x NAME.")


def read_counts(
    node: Node, field: Field, counted: Rows | None, notation: Notation
) -> tuple[Record, ...]:
    """One row for each item counted. An item named more than once has its counts added."""
    if field.names_only:
        return _named(node, field, counted)
    whole = Heading(replace(field, type=FieldType.INTEGER, bounds=Bounds(0)))
    rows: dict[str, Record] = {}
    with Problems() as problems:
        for name, place, cell in _entries(node, field):
            with problems.gather():
                count = read_number(cell, whole, notation)
                item = _item(name, place, field, counted)
                if earlier := rows.get(item.name):
                    count += float(str(earlier.fields["count"]))
                fields: dict[str, Value] = {"name": item.name, "count": count}
                places = {"name": place, "count": cell.place}
                rows[item.name] = Record(field.path, item.name, place, fields, places, link=item)
    return tuple(rows.values())


def _named(node: Node, field: Field, counted: Rows | None) -> tuple[Record, ...]:
    rows: dict[str, Record] = {}
    with Problems() as problems:
        for entry in node.items if isinstance(node, Sequence) else (node,):
            cell = one_value(entry, field.name)
            for name in _names_in(cell.text, counted):
                with problems.gather():
                    item = _item(name, cell.place, field, counted)
                    fields: dict[str, Value] = {"name": item.name, "count": 1.0}
                    rows[item.name] = Record(field.path, item.name, cell.place, fields, link=item)
    return tuple(rows.values())


def _names_in(text: str, counted: Rows | None) -> list[str]:
    """A name may itself hold a comma or a plus, so text is split only until it is a name."""
    names = [text.strip()]
    for mark in _BETWEEN_NAMES:
        names = [
            part.strip()
            for name in names
            for part in ([name] if _by_name(counted).candidates(name) else name.split(mark))
        ]
    return list(filter(None, names))


def _entries(node: Node, field: Field) -> Iterator[tuple[str, Place, Scalar]]:
    if isinstance(node, Mapping):
        for name, entry in node.entries.items():
            if not is_null(entry):
                yield name, node.key_places[name], one_value(entry, name)
    elif isinstance(node, Scalar):
        for part in filter(None, map(str.strip, _BETWEEN.split(node.text.strip("{} ")))):
            found = next(filter(None, (form.fullmatch(part[:200]) for form in _FORMS)), None)
            if found is None:
                raise refusal(msg("{part} has no count.", part=shown(part)), node.place, _FIX)
            yield found["name"].strip(), node.place, node._replace(text=found["count"])
    else:
        for item in node.items:
            yield from _entries(item, field)


def _item(name: str, place: Place, field: Field, counted: Rows | None) -> Record:
    items = _by_name(counted)
    found = items.candidates(name)
    if len(found) == 1:
        return found[0]
    if found:
        message = msg(
            "'{of}' has {count} items called {name}.",
            of=field.of,
            count=len(found),
            name=shown(name),
        )
        raise refusal(message, place, msg("Give each a name of its own."))
    fix = suggest(name, items.exact, msg("Add it to '{of}'.", of=field.of))
    raise refusal(msg("{name} is not among the '{of}'.", name=shown(name), of=field.of), place, fix)


@lru_cache(maxsize=4)
def _by_name(rows: Rows | None) -> Spellings[Record]:
    return Spellings((item.fields["name"], item) for item in (rows.items if rows else ()))
