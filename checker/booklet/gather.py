"""A booklet's tables, gathered into its particulars, conditions and look-up tables."""

from collections.abc import Iterator

from checker.booklet.omissions import (
    list_pictures,
    may_hold_results,
    query_labels,
    query_left_out,
    query_openings,
)
from checker.booklet.pairs import first_words, pairs_in, read_pairs
from checker.booklet.particulars import datum_of, read_particulars
from checker.booklet.reading import Condition, Kind, Part, Reading, put
from checker.booklet.results import DECK_EDGE, FLOODING
from checker.booklet.sections import Section, Titled, lists_in, sections_of, statements
from checker.booklet.tables import HYDROSTATICS, lookup_in, part_in, read_lookup
from checker.booklet.words import words
from checker.formula.curves import Curve
from checker.formula.values import Rows
from checker.problems import InputError, Place
from checker.progress import tracked
from checker.ship.model import Record
from checker.tabular.documents.model import Document
from checker.tabular.numbers import Notation, is_figure, shown
from checker.text import msg
from checker.vocabulary.model import Vocabulary

_LONGEST_NAME = 80
_FEWEST_STATED = 3
Lookups = dict[str, list[list[Record]]]  # by the field's name, the rows of each table


def read_booklets(documents: list[Document], vocabulary: Vocabulary) -> Reading:
    reading = Reading(vocabulary, Record("", "", Place(documents[0].file)))
    parted = [sections_of(document) for document in documents]
    taken = read_particulars(documents, [one for some in parted for one in some], reading)
    lookups: Lookups = {}
    for document, sections in zip(documents, parted, strict=True):
        datum = datum_of(document, reading)
        has_conditions = any(section.title or section.damage for section in sections)
        for section in tracked(sections, lambda one: one.title.text if one.title else ""):
            section.tables[:] = [table for table in section.tables if id(table.grid) not in taken]
            rest = list(_without_lookups(section, has_conditions, lookups, reading))
            if not section.damage:
                parts = list(_parts(rest, section, datum, reading))
                parts += _parts_in_text(section, document.usual_mark, reading)
                _add_conditions(section, parts, reading)
            elif rest:
                name = (
                    msg(" of {section}", section=shown(section.title.text)) if section.title else ""
                )
                message = msg(
                    "A damage case{name} was left out: {damage}.",
                    name=name,
                    damage=shown(section.damage),
                )
                reading.pass_over(message, rest[0].grid.place)
                if not section.names_its_case:
                    reading.presumed_damaged.append(rest[0].grid.place)
    query_left_out(reading)
    for document in documents:
        list_pictures(document, reading)
    for name, tables in lookups.items():
        _add_lookup(name, tables, reading)
    return reading


def _without_lookups(
    section: Section, has_conditions: bool, lookups: Lookups, reading: Reading
) -> Iterator[Titled]:
    for table in section.tables:
        name = lookup_in(table, reading) if section.holds_lookups or not section.damage else ""
        # Among conditions, a table for one draught is an equilibrium.
        is_single = all(sum(is_figure(c.text) for c in row) < 3 for row in table.grid.rows[:2])
        if not name or (name == HYDROSTATICS and is_single and has_conditions):
            yield table
            continue
        try:
            lookups.setdefault(name, []).append(read_lookup(table, name, reading))
        except InputError as error:
            _refused(error, table, reading)


def _parts(
    tables: list[Titled], section: Section, datum: str, reading: Reading
) -> Iterator[tuple[Titled, Part]]:
    is_any_read = False
    for table in tables:
        grid = table.grid
        try:
            part = part_in(table, datum, reading)
        except InputError as error:
            _refused(error, table, reading)
            is_any_read = True
            continue
        if part and (part.record.fields or part.record.declared):
            is_any_read = True
            if part.kind is Kind.EQUILIBRIUM:
                query_labels(grid.rows, reading)
            yield table, part
        elif any(is_figure(cell.text) for row in grid.rows for cell in row):
            message = msg(
                "This table was not understood: {first_words}.", first_words=first_words(grid.rows)
            )
            reading.pass_over(message, grid.place)
            if may_hold_results(grid):
                reading.unread_results.append(grid.place)
            if section.title:
                query_openings([row[0].place.excerpt for row in grid.rows], grid.place, reading)
    states_results = any(words("result").search(row[0].text) for row in statements(section.lines))
    if section.title and (tables or states_results) and not is_any_read:
        reading.conditions.append(Condition(section.title.text, section.title.place, {}))


def _parts_in_text(section: Section, mark: str, reading: Reading) -> Iterator[tuple[Titled, Part]]:
    """Lines such as "Displacement : 4085 t". A line or two may be only the settings of a run."""
    conditions = reading.condition_field()
    for grid in lists_in(section.lines, mark) if section.title else ():
        pairs = [p for p in pairs_in(grid.rows, conditions) if p.heading.field.name != "name"]
        query_labels(grid.rows, reading)
        if len(pairs) < _FEWEST_STATED:
            pairs = [p for p in pairs if p.heading.field.name in (FLOODING, DECK_EDGE)]
        if pairs:
            record = read_pairs(pairs, conditions, grid.notation(), reading)
            yield Titled(grid, []), Part(Kind.STATED, record)
    for line in section.lines if section.title else ():
        if not statements([line]):
            query_openings([line.text], line.place, reading)


def _refused(error: InputError, table: Titled, reading: Reading) -> None:
    problem = error.problems[0]
    reading.doubt(
        msg(
            "The table {first_words} was not read: {message}",
            first_words=first_words(table.grid.rows),
            message=problem.message,
        ),
        problem.place or table.grid.place,
        msg("Copy it into the ship file, and put that right."),
    )


def _add_conditions(section: Section, parts: list[tuple[Titled, Part]], reading: Reading) -> None:
    """A second table of one kind, with other figures, can only belong to another condition."""
    found: list[Condition] = []
    for table, (kind, record) in parts:
        if not found and section.title:
            found.append(Condition(section.title.text, section.title.place, {}))
        elif not found or _clash(found[-1].parts.get(kind), record):
            if not found and kind is Kind.EQUILIBRIUM and not _begins_condition(record):
                reading.pass_over(msg("These figures belong to no condition."), table.grid.place)
                continue
            found.append(_untitled(table, reading))
        _merge(found[-1], {kind: record})
    for condition in found:
        same = [one for one in reading.conditions if one.name == condition.name]
        if same and not any(_clash(same[-1].parts.get(k), r) for k, r in condition.parts.items()):
            _merge(same[-1], condition.parts)
        else:
            reading.conditions.append(condition)


def _begins_condition(record: Record) -> bool:
    return "displacement" in record.fields and not {"gm", "kg", "kg_fluid"}.isdisjoint(
        record.fields
    )


def _untitled(table: Titled, reading: Reading) -> Condition:
    lines = [line.text for line in table.captions if len(line.text) <= _LONGEST_NAME]
    place = table.grid.place
    name = next((text for text in reversed(lines) if "=" not in text), place.cell.capitalize())
    reading.doubt(
        msg(
            "These tables have no title of a loading condition. They were named {name}.",
            name=shown(name),
        ),
        place,
        msg("Check that they are of one intact condition, and that the name is right."),
    )
    return Condition(name, place, {})


def _merge(condition: Condition, parts: dict[Kind, Record]) -> None:
    for kind, record in parts.items():
        kept = condition.parts.setdefault(kind, record)
        for name, value in record.fields.items():
            if name not in kept.fields:
                put(kept, name, value, record.places[name])
        kept.declared.update(record.declared | kept.declared)


def _clash(first: Record | None, second: Record) -> bool:
    if first is None:
        return False
    ours, theirs = _figures(first), _figures(second)
    return any(ours[name] != theirs[name] for name in ours.keys() & theirs.keys())


def _figures(record: Record) -> dict[str, object]:
    figures: dict[str, object] = {name: one[:2] for name, one in record.declared.items()}
    for name, value in record.fields.items():
        if isinstance(value, Rows):
            figures[name] = list(map(_figures, value.items))
        else:
            figures[name] = (value.x, value.y) if isinstance(value, Curve) else value
    return figures


def _add_lookup(name: str, tables: list[list[Record]], reading: Reading) -> None:
    field = reading.vocabulary.ship.fields[name]
    rows = tuple(row for table in tables for row in table)
    try:
        with reading.reader(Notation(list)) as reader:
            distinct = reader.rows(rows, field, reading.ship)
    except InputError as error:
        problem = error.problems[0]
        message = msg(
            "The tables for '{name}' were not read: {message}", name=name, message=problem.message
        )
        reading.doubt(message, problem.place or rows[0].place, problem.fix)
        return
    if rows:
        put(reading.ship, name, distinct, rows[0].place)
