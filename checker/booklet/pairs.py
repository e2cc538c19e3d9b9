"""Tables of labels and figures, such as the particulars and a condition's equilibrium."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.booklet.reading import Reading, put
from checker.document.nodes import Scalar
from checker.problems import InputError
from checker.ship.directions import without_side
from checker.ship.model import Record
from checker.ship.names import MEASURED, Heading, index_of
from checker.ship.tables.layout import bare_unit, is_numbering
from checker.tabular.grid import Row, has_value
from checker.tabular.numbers import Notation, find_figure, is_unit, shown
from checker.text import msg
from checker.vocabulary.model import Field, FieldType

_SCALARS = (*MEASURED, FieldType.TEXT, FieldType.CHOICE)
_FILLER = re.compile(r"[\s:=.…]*")
_LEADER = re.compile(r"^[\s:=]+|[\s:=…]+$|\s*\.{2,}[\s.:=]*$")
_SYMBOL = re.compile(r"\(?[^\W\d]\w{0,3}\)?")
_ENDS_IN_SYMBOL = re.compile(rf"(.+?),? ({_SYMBOL.pattern})")


class Pair(NamedTuple):
    heading: Heading
    cell: Scalar


def pairs_in(rows: list[Row], owner: Field) -> list[Pair]:
    """Those whose label names one of the owner's fields. None if the rows hold series."""
    found = []
    for labels, cell, is_alone in _all_labelled(rows):
        heading = _heading(labels, owner)
        if heading and not is_alone:
            return []
        if heading and has_value(cell):
            found.append(Pair(heading, cell))
    return found


def unknown_in(rows: list[Row], owner: Field) -> Iterator[tuple[str, Scalar]]:
    """Each figure whose label names none of the owner's fields, after that label."""
    for labels, cell, _ in _all_labelled(rows):
        if has_value(cell) and _is_value(cell) and not _heading(labels, owner):
            yield " ".join(labels), cell


def read_pairs(pairs: list[Pair], owner: Field, notation: Notation, reading: Reading) -> Record:
    """A figure that cannot be read, or is given twice over, is left out and queried."""
    record, clashing = Record(owner.path, "", pairs[0].cell.place), set()
    for heading, cell in pairs:
        name = heading.field.name
        try:
            with reading.reader(notation) as reader:
                value = reader.scalar(cell, heading)
        except InputError as error:
            message = msg(
                "'{name}' was not read: {message}", name=name, message=error.problems[0].message
            )
            (reading.doubt if heading.field.type in MEASURED else reading.pass_over)(
                message, cell.place
            )
            continue
        if record.fields.get(name, value) != value:
            reading.doubt(
                msg("'{name}' was not read: it is given twice, and differently.", name=name),
                cell.place,
            )
            clashing.add(name)
        put(record, name, value, cell.place)
    for name in clashing:
        del record.fields[name], record.places[name]
    return record


def first_words(rows: list[Row]) -> str:
    """Enough of a table for a person to know it by."""
    return shown(" | ".join(cell.text for cell in rows[0] if cell.text))


def _cleaned(cell: Scalar) -> Scalar:
    return cell._replace(text=_LEADER.sub("", cell.text))


def _is_value(cell: Scalar) -> bool:
    """A figure, even with a side or an unknown unit, or a dash in its place."""
    figure = find_figure(without_side(cell.text, "x")[0])
    return not has_value(cell) or (figure is not None and len(figure.unit) < 16)


def _all_labelled(rows: list[Row]) -> Iterator[tuple[list[str], Scalar, bool]]:
    if len(rows) > 1 and (is_numbering(rows, 0) or is_numbering(rows[1:], 0)):
        rows = [row[1:] for row in rows]
    for row in rows:
        yield from _labelled([_cleaned(cell) for cell in row if not _FILLER.fullmatch(cell.text)])


def _labelled(cells: list[Scalar]) -> Iterator[tuple[list[str], Scalar, bool]]:
    """Each figure with its unit, the words before it, and whether no other figure follows."""
    is_value = [*map(_is_value, cells), False, False]
    if not any(is_value) and len(cells) > 1:  # a name, or a figure that is spoilt
        yield [cells[0].text], cells[1], True
    start = 0
    for n, cell in enumerate(cells):
        if not is_value[n] or n < start:
            continue
        labels, start = [one.text for one in cells[start:n]], n + 1
        after = cells[start].text if start < len(cells) and not is_value[start] else ""
        # "T" and "KM" are units too, but before a figure they are its label.
        is_last = start == len(cells) - 1
        if after and (is_last or (is_unit(bare_unit(after)) and not is_value[n + 2])):
            cell, start = cell._replace(text=f"{cell.text} {bare_unit(after)}"), n + 2
        if labels:
            yield labels, cell, not is_value[n + 1]


def _heading(labels: list[str], owner: Field) -> Heading | None:
    """Of a label that may have a symbol or a unit after it, in its own cell or in others."""
    index, (first, *rest) = index_of(owner), labels
    units = [bare_unit(text) for text in rest[-1:] if is_unit(bare_unit(text))]
    if not all(_SYMBOL.fullmatch(text) for text in rest[: len(rest) - len(units)]):
        return None
    stem = _ENDS_IN_SYMBOL.fullmatch(first)
    heading = index.heading(first)
    if (
        stem
        and (whole := index.heading(stem[1]))
        and (symbol := index.heading(stem[2].strip("()")))
    ):
        heading = whole if symbol.field is whole.field else heading  # "Draught (T)" is no mass
    if heading is None or heading.field.type not in _SCALARS:
        return None
    symbols = [index.heading(text.strip("()")) for text in rest]
    if units and not (symbols[-1] and symbols[-1].field is heading.field):
        heading, symbols = heading._replace(unit=units[0]), symbols[:-1]
    return None if any(s and s.field is not heading.field for s in symbols) else heading
