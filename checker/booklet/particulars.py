"""The ship's particulars, and the settings that a booklet states for all its conditions."""

from pathlib import PurePath

from checker.booklet.pairs import Pair, pairs_in, read_pairs
from checker.booklet.reading import Reading, put
from checker.booklet.sections import Section, lists_in
from checker.booklet.words import words
from checker.document.nodes import Scalar
from checker.ship.directions import other_datum_in
from checker.ship.model import Record
from checker.ship.names import Heading
from checker.tabular.documents.model import Document
from checker.tabular.numbers import Notation, shown
from checker.text import msg

# A condition's table never gives two of these, so they tell the particulars from an equilibrium.
_MAIN_DIMENSIONS = {"loa", "lpp", "breadth", "depth", "name"}
_DENSITY = r"(?:^|[;(]\s*){}\s*[:=]\s*(?P<figure>\d[\d.,]*\d(?: ?(?:t|kg)[\w/^³]*)?)"
_VERTICAL_DATUM = r"{}\s*[:=]\s*(?P<datum>[^.;,]+)"
_NAME = r"(?P<name>{}\.? [^\W\d].{1,60}?)(?:\s+[-–—|]\s.*)?"
_COVER_LINES = 10


def read_particulars(
    documents: list[Document], sections: list[Section], reading: Reading
) -> set[int]:
    """Put them in the reading, and give the ids of the tables that held them."""
    ship, taken, disputed = reading.vocabulary.ship, set(), set[str]()
    tables = [table.grid for one in sections if not one.damage for table in one.tables]
    for document in documents:
        tables += lists_in(document.lines, document.usual_mark)
    for grid in tables:
        pairs = pairs_in(grid.rows, ship) if max(map(len, grid.rows)) <= 10 else []
        if _are_particulars(pairs):
            taken.add(id(grid))
            _add(read_pairs(pairs, ship, grid.notation(), reading), disputed, reading)
    lines = [line for one in sections if not one.damage for line in one.lines]
    _read_density(lines, disputed, reading)
    _check_baseline(lines, reading)
    for name in disputed:
        del reading.ship.fields[name], reading.ship.places[name]
    if "name" not in reading.ship.fields:
        _name_her(documents[0], reading)
    return taken


def datum_of(document: Document, reading: Reading) -> str:
    """The one from which the document measures lengths; "" for AP, or if it states none."""
    datums = {other_datum_in(line.text): line for line in document.lines if _is_datum(line.text)}
    if len(datums) > 1:
        message = msg("Lengths are measured from more than one datum.")
        reading.doubt(message, datums[max(datums)].place, msg("Check each LCG."))
    return max(datums, default="")


def _is_datum(text: str) -> bool:
    return bool(words("length_datum").search(text))


def _are_particulars(pairs: list[Pair]) -> bool:
    named = {pair.heading.field.name for pair in pairs}
    return len(named & _MAIN_DIMENSIONS) > 1


def _add(record: Record, disputed: set[str], reading: Reading) -> None:
    ship = reading.ship
    for name, value in record.fields.items():
        if name not in ship.fields:
            put(ship, name, value, record.places[name])
        elif ship.fields[name] != value and isinstance(value, float) and name not in disputed:
            disputed.add(name)
            message = msg(
                "'{name}' was not read: it is {value} here, but {fields} at {cell}.",
                name=name,
                value=value,
                fields=ship.fields[name],
                cell=ship.places[name].cell,
            )
            reading.doubt(message, record.places[name], msg("Give the right one in the ship file."))


def _read_density(lines: list[Scalar], disputed: set[str], reading: Reading) -> None:
    ship = reading.vocabulary.ship
    found = ((line, words("density", _DENSITY).search(line.text)) for line in lines)
    cells = {said["figure"]: line._replace(text=said["figure"]) for line, said in found if said}
    for cell in cells.values():
        pair = Pair(Heading(ship.fields["water_density"]), cell)
        _add(read_pairs([pair], ship, Notation(list), reading), disputed, reading)


def _check_baseline(lines: list[Scalar], reading: Reading) -> None:
    for line in lines:
        said = words("vertical_datum", _VERTICAL_DATUM).search(line.text)
        if said and not words("baseline").match(said["datum"]):
            message = msg(
                "Heights are measured from {said}, not from the baseline.",
                said=shown(said["datum"]),
            )
            reading.doubt(
                message, line.place, msg("Ask for the booklet with heights above the baseline.")
            )
            return


def _name_her(document: Document, reading: Reading) -> None:
    """A name changes no figure, so it may come from the cover or a running head."""
    for line in (*document.lines[:_COVER_LINES], *document.heads[:_COVER_LINES]):
        said = words("ship_prefix", _NAME).fullmatch(line.text)
        if said and line.text[:2].isupper() and not words("tables_chapter").match(line.text):
            put(reading.ship, "name", said["name"], line.place)
            return
    reading.ship.fields["name"] = PurePath(document.file).stem
    reading.notes.append(msg("The ship's name was not found, so she is called after the file."))
