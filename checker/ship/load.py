"""Reading a submission."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from checker.document.files import LARGEST_TEXT_FILE, decode, read_bytes
from checker.document.nodes import Mapping, Node, Scalar, Sequence, is_null
from checker.document.yaml_reader import parse_yaml
from checker.problems import InputError, Place, Problems, once_each, refusal
from checker.ship import citations
from checker.ship.files import LARGEST_WORKBOOK, SideFiles, is_workbook
from checker.ship.fillings import link_fillings
from checker.ship.geometry import with_geometry
from checker.ship.model import Citation, NamedSet, OtherReading, Ship
from checker.ship.names import fold, index_of
from checker.ship.records import Reader
from checker.ship.reviewers_fields import refuse_reviewers_fields
from checker.ship.scalars import one_value
from checker.tabular.formats import open_book
from checker.tabular.numbers import Notation, TypedNotation, shown
from checker.text import msg
from checker.vocabulary.model import Vocabulary

FORMAT = 1
_OWN_KEYS = {
    **dict.fromkeys(("format", "fileformat", "formatberkas"), "format"),
    **dict.fromkeys(("rules", "rulesets", "peraturan"), "rules"),
    "$schema": "$schema",
}


def load_ship(path: Path, vocabulary: Vocabulary) -> Ship:
    """The ship in a YAML or JSON file, or a workbook. A refusal holds every problem found."""
    in_workbook = is_workbook(path, Place(str(path)))
    data = read_bytes(path, LARGEST_WORKBOOK if in_workbook else LARGEST_TEXT_FILE)
    with once_each(), Problems() as problems:
        if in_workbook:
            ship = _from_workbook(data, path, vocabulary, problems)
        else:
            node = parse_yaml(decode(data, str(path)), str(path), problems)
            ship = ship_from_document(node, vocabulary, path.parent)
    return replace(ship, files=((path.name, hashlib.sha256(data).hexdigest()), *ship.files))


def ship_from_document(
    node: Node, vocabulary: Vocabulary, folder: Path, *, fragment: bool = False
) -> Ship:
    """The ship that a tree describes. A rule example's `fragment` needs no format or name."""
    if not isinstance(node, Mapping):
        fix = msg(
            "Begin with 'format: 1' and 'name: ...', or run 'keelcheck init' for a blank form."
        )
        raise refusal(msg("This is not a ship: a ship is a set of named fields."), node.place, fix)
    if {"id", "edition", "version"} <= node.entries.keys():
        raise refusal(
            msg("This is a rule file, not a ship."),
            node.place,
            msg("Add it to the review with --also."),
        )
    notation = TypedNotation(lambda: _scalars(node), "." if fragment else "")
    with Problems() as problems:
        if not fragment and "format" not in map(fold, node.entries):
            problems.add(
                msg("'format' is missing."), Place(node.place.file), msg("Add 'format: 1'.")
            )
        return _ship(node, Reader(vocabulary, SideFiles(folder), notation, problems), fragment)


def _from_workbook(data: bytes, path: Path, vocabulary: Vocabulary, problems: Problems) -> Ship:
    from checker.ship.workbook import ship_document, unread_sheets

    book = open_book(data, str(path))
    node, title = ship_document(book, vocabulary.ship, problems)
    files = SideFiles(path.parent, book)
    ship = _ship(node, Reader(vocabulary, files, Notation(lambda: _scalars(node)), problems))
    if problems.found:  # a table that was refused has not named its sheets
        return ship
    notes = unread_sheets(book, {title, *files.sheets_named}, vocabulary.ship, problems)
    return replace(ship, notes=(*ship.notes, *notes))


def _ship(node: Mapping, reader: Reader, fragment: bool = False) -> Ship:
    ship = _one_reading(node, reader, fragment)
    if not reader.doubts:
        return ship
    if fragment:
        raise InputError(*reader.doubts)
    again = replace(reader, month_first=True, doubts=[], counted={}, lengths={})
    other = OtherReading(_one_reading(node, again, fragment), tuple(reader.doubts))
    return replace(ship, other_reading=other)


def _one_reading(node: Mapping, reader: Reader, fragment: bool) -> Ship:
    own: dict[str, Node] = {}
    fields = {}
    for key, entry in node.entries.items():
        name = _OWN_KEYS.get(fold(key))
        if key == citations.KEY and not index_of(reader.vocabulary.ship).heading(key):
            name = key
        if name is None:
            fields[key] = entry
        elif own.setdefault(name, entry) is not entry:
            reader.problems.add(
                msg("'{name}' is given twice.", name=name), entry.place, msg("Keep one of the two.")
            )
    if "format" in own:
        _check_format(own["format"])
    record = reader.record(node._replace(entries=fields), reader.vocabulary.ship, "")
    if "name" not in record.places and not fragment:
        reader.problems.add(msg("The ship has no name."), node.place, msg("Fill in 'name'."))
    if not fragment:
        refuse_reviewers_fields(record, reader.vocabulary.ship, reader.problems)
    rules = _named_sets(own["rules"]) if "rules" in own else ()
    cited: tuple[Citation, ...] = ()
    if not reader.problems.found:
        if citations.KEY in own:
            cited = citations.cite(record, reader.vocabulary.ship, own[citations.KEY])
        record = with_geometry(record, reader.files, reader.notes)
        link_fillings(record)
    name = " ".join(str(record.fields.get("name", "")).split())
    notes = dict.fromkeys((*reader.notes, *reader.files.notes()))
    return Ship(name, record, rules, reader.files.fingerprints(), tuple(notes), citations=cited)


def _check_format(node: Node) -> None:
    """Another format's fields would give only false alarms, so this fault stops the reading."""
    cell = one_value(node, "format")
    number = re.fullmatch(r"\s*([0-9]{1,9})(?:[.,]0+)?\s*", cell.text)
    if number and int(number[1]) > FORMAT:
        message = msg(
            "This file is in format {number}, and this keelcheck reads format {format}.",
            number=number[1],
            format=FORMAT,
        )
        raise refusal(message, cell.place, msg("Upgrade keelcheck."))
    if not number or int(number[1]) != FORMAT:
        raise refusal(
            msg("{text} is not a format.", text=shown(cell.text)),
            cell.place,
            msg("Write 'format: 1'."),
        )


def _named_sets(node: Node) -> tuple[NamedSet, ...]:
    entries = node.items if isinstance(node, Sequence) else (node,)
    cells = [one_value(entry, "rules") for entry in entries if not is_null(entry)]
    names = ((name, cell.place) for cell in cells for name in re.split(r"[,;\s]", cell.text))
    return tuple(NamedSet(name, place) for name, place in names if name)


def _scalars(node: Node) -> Iterator[Scalar]:
    waiting = [node]
    while waiting:
        if isinstance(node := waiting.pop(), Scalar):
            yield node
        else:
            waiting += node.entries.values() if isinstance(node, Mapping) else node.items
