"""`read_from`: the page or table of a document at which each figure of a ship file was read.

Each figure is listed with a mark of its value. One that was changed since no longer matches, and is
placed in the ship file like any other, so a report never cites a page for what is not on it.
"""

import re
import zlib
from collections.abc import Iterator

from checker.document.nodes import Mapping, Node, Scalar, is_null
from checker.formula.curves import Curve
from checker.problems import Place, refusal
from checker.ship.model import Citation, Record
from checker.text import NO_TEXT, msg
from checker.vocabulary.model import Field, FieldType

KEY = "read_from"
_PLACE = re.compile(r"(.+?), ((?:page \d+, )?table \d+|page \d+|text before .*|running head)")


def citations_of(ship: Record, root: Field) -> dict[str, dict[str, str]]:
    """The entry for a ship whose places are in documents."""
    cited: dict[str, dict[str, str]] = {}
    for address, figures in _figures(ship, root, ""):
        cited.setdefault(str(figures.place), {})[address] = _mark(figures)
    return cited


def cite(ship: Record, root: Field, node: Node) -> tuple[Citation, ...]:
    """Move the place of each figure that is still as it was read to its document."""
    listed, citations = dict(_listed(node)), []
    for address, figures in _figures(ship, root, ""):
        place, mark = listed.get(address, (None, ""))
        if place and mark == _mark(figures):
            record = figures.record
            for name in figures.names:
                if figures.is_declared:
                    record.declared[name] = record.declared[name]._replace(place=place)
                else:
                    record.places[name] = place
            citations.append(figures._replace(place=place))
    return tuple(citations)


def _listed(node: Node) -> Iterator[tuple[str, tuple[Place, str]]]:
    wrong = msg("'{key}' is not as keelcheck wrote it.", key=KEY)
    fix = msg("Undo the change to it, or delete it: the figures do not need it.")
    if is_null(node):
        return
    if not isinstance(node, Mapping):
        raise refusal(wrong, node.place, fix)
    for where, marks in node.entries.items():
        if not (found := _PLACE.fullmatch(where)) or not isinstance(marks, Mapping):
            raise refusal(wrong, node.key_places[where], fix)
        place = Place(found[1], cell=found[2])
        for address, mark in marks.entries.items():
            yield address, (place, mark.text if isinstance(mark, Scalar) else "")


def _figures(record: Record, owner: Field, prefix: str) -> Iterator[tuple[str, Citation]]:
    """By address: each field of the ship or of a condition, and each whole row of a table."""
    item = record.name
    for name, field in owner.fields.items():
        if field.keys or field.total_rows:
            for number, row in enumerate(record.rows(name), 1):
                if names := tuple(n for n in field.fields if n in row.places and n != "name"):
                    cited = Citation(row.places[names[0]], row, names, field.label, item, True)
                    yield f"{prefix}{name}[{number}]", cited
        elif field.type is FieldType.LIST:
            for row in record.rows(name):
                yield from _figures(row, field, f"{prefix}{name}[{row.name}].")
        elif name in record.places and name != "name":
            yield prefix + name, Citation(record.places[name], record, (name,), field.label, item)
    for name, declared in record.declared.items():
        cited = Citation(declared.place, record, (name,), NO_TEXT, item, is_declared=True)
        yield f"{prefix}declared.{name}", cited


def _mark(figures: Citation) -> str:
    record, names = figures.record, figures.names
    values = [record.declared[n][:2] if figures.is_declared else record.fields[n] for n in names]
    return f"m{zlib.crc32(_rounded([names, values]).encode()):08x}"


def _rounded(value: object) -> str:
    """The same for a figure before and after it is written out."""
    if isinstance(value, Curve):
        return _rounded([value.x, value.y])
    if isinstance(value, list | tuple):
        return f"({' '.join(map(_rounded, value))})"
    return f"{value + 0.0:.12g}" if isinstance(value, float) else str(value)
