"""A document tree, read field by field into records."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TYPE_CHECKING

from checker.document.nodes import Mapping, Node, Scalar, Sequence
from checker.formula.values import Missing, Rows, Value
from checker.problems import InputError, Place, Problem, Problems, once_each, refusal, suggest
from checker.ship import scalars
from checker.ship.counts import read_counts
from checker.ship.curves import curve_columns, read_curve
from checker.ship.declared import read_declared
from checker.ship.files import SideFiles
from checker.ship.model import Record
from checker.ship.names import MEASURED, Heading, fold, index_of
from checker.ship.scalars import is_blank, says_none
from checker.ship.shorthands import spelt_out
from checker.ship.tables import short_name
from checker.ship.totals import is_total_name, without_totals
from checker.tabular.dates import read_date
from checker.tabular.grid import Grid
from checker.tabular.numbers import Notation, shown
from checker.text import Quantity, Text, either, labelled, msg, phrase
from checker.vocabulary.model import Field, FieldType, Vocabulary

if TYPE_CHECKING:
    from checker.ship.tables.layout import Table

_LPP = "lpp"


@dataclass(frozen=True)
class Reader:
    vocabulary: Vocabulary
    files: SideFiles
    notation: Notation
    problems: Problems
    month_first: bool = False
    doubts: list[Problem] = field(default_factory=list)  # dates that read two ways
    notes: list[Text] = field(default_factory=list)
    counted: dict[str, Rows] = field(default_factory=dict)  # the ship's lists, as they are read
    lengths: dict[str, float] = field(default_factory=dict)  # `lpp`, once it is read

    def record(self, node: Mapping, owner: Field, name: str) -> Record:
        node = spelt_out(node, owner, self.problems)
        record = Record(owner.path, name, node.place)
        index = index_of(owner)
        keys = node.entries if owner.path else _needed_first(node, owner)
        for key in keys:
            entry, place = node.entries[key], node.key_places[key]
            try:
                if heading := index.heading(key):
                    self.enter(record, heading, entry, place)
                elif fold(key) != "declared":
                    raise unknown_field(key, place, owner)
                elif not is_blank(entry):
                    known = self.vocabulary.declarable.get(owner.path, {})
                    record.declared.update(read_declared(entry, known, self.notation))
            except InputError as error:
                self.problems.extend(error.problems)
        return record

    def enter(self, record: Record, heading: Heading, node: Node, key_place: Place) -> None:
        name = heading.field.name
        if is_blank(node):
            return
        earlier = record.places.get(name)
        record.places.setdefault(name, node.place)  # so that a refused value is not also "missing"
        value = self.value(node, heading, record)
        if value is None:
            if not earlier:
                del record.places[name]
            return
        if earlier:
            message = msg(
                "'{name}' is already given, at {cell}.",
                name=heading.field.called,
                cell=earlier.cell or msg("line {line}", line=earlier.line),
            )
            raise refusal(message, key_place, msg("Keep one of the two."))
        record.fields[name] = value
        if isinstance(value, Rows) and not record.path:
            self.counted[name] = value
        elif isinstance(value, float) and name == _LPP and not record.path:
            self.lengths[name] = value

    def value(self, node: Node, heading: Heading, owner: Record) -> Value | None:
        """None for a table that has only headings, which says no more than a blank does."""
        field = heading.field
        if field.type is FieldType.COUNTS:
            rows = read_counts(node, field, self.counted.get(field.of), self.notation)
            return Rows(rows, _origin(field, owner))
        if field.type is FieldType.CHOICES:
            return scalars.read_choices(node, field)
        if field.type not in (FieldType.LIST, FieldType.CURVE):
            return self.scalar(scalars.one_value(node, field.name), heading)
        return self.tabular(node, heading, owner)

    def tabular(self, node: Node, heading: Heading, owner: Record) -> Value | None:
        field = heading.field
        if isinstance(node, Scalar) and field.type is FieldType.LIST and says_none(node):
            return Rows((), _origin(field, owner))
        if isinstance(node, Scalar) and "file" in field.fields and not self.files.is_own(node.text):
            node = Mapping({"file": node}, node.place, {"file": node.place})
        if field.keys and (sources := _sources(node)):
            return self.from_sources(sources, heading, owner)
        if isinstance(node, Scalar):
            return self.from_grid(self.files.grid(node.text, node.place), heading, owner)
        if field.type is FieldType.CURVE:
            return read_curve(*curve_columns(node, field), field, node.place, self.notation)
        return self.rows(self.items(node, field), field, owner)

    def from_grid(self, grid: Grid, heading: Heading, owner: Record) -> Value | None:
        table = self.table(grid, heading.field)
        if table is None:
            return None
        self.notes.extend(table.notes)
        with once_each(), Problems() as problems:
            reader = replace(self, notation=table.notation, problems=problems)
            return reader.tabular(table.node, heading, owner)

    def from_sources(self, sources: list[Scalar], heading: Heading, owner: Record) -> Rows | None:
        """A look-up table, which may be in several pieces: one for each trim."""
        from checker.ship.tables.trims import lookup_tables

        field, rows = heading.field, list[Record]()
        grids = [grid for cell in sources for grid in self.files.grids(cell.text, cell.place)]
        with once_each(), Problems() as problems:
            for table in lookup_tables(grids, field, lambda grid: self.table(grid, field)):
                self.notes.extend(table.notes)
                assert isinstance(table.node, Sequence)
                reader = replace(self, notation=table.notation, problems=problems)
                rows += reader.items(table.node, field, first=len(rows) + 1)
        return self.rows(tuple(rows), field, owner) if rows else None

    def rows(self, items: tuple[Record, ...], field: Field, owner: Record) -> Rows:
        if field.keys and not self.problems.found:
            from checker.ship.lookups import distinct_rows

            distinct, notes = distinct_rows(list(items), field)
            self.notes.extend(notes)
            items = tuple(distinct)
        return Rows(items, _origin(field, owner))

    def scalar(self, cell: Scalar, heading: Heading) -> Value:
        field = heading.field
        if field.type in MEASURED:
            return scalars.read_number(cell, heading, self.notation) + self.datum(cell, heading)
        if field.type is FieldType.CHOICE:
            return scalars.read_choice(cell, field)
        if field.type is FieldType.BOOLEAN:
            return scalars.read_boolean(cell, field)
        if field.type is FieldType.DATE:
            return self.day(cell)
        # A pasted table keeps the blank cell with which it may begin.
        return cell.text if "\n" in cell.text.strip() else cell.text.strip()

    def datum(self, cell: Scalar, heading: Heading) -> float:
        """How far forward of the aft perpendicular the figure is measured from."""
        if not heading.datum:
            return 0.0
        if _LPP not in self.lengths:
            message = msg(
                "'{field}' is not measured from AP, and the ship has no 'lpp'.",
                field=heading.field.called,
            )
            raise refusal(message, cell.place, msg("Give 'lpp'."))
        x = heading.datum * self.lengths[_LPP]
        way = phrase("forward") if heading.sign > 0 else phrase("aft")
        self.notes.append(
            phrase(
                "{table}: {field} was measured from x = {x}, and is positive {way}.",
                table=short_name(cell.place),
                field=heading.field.label,
                x=Quantity(x, "m"),
                way=way,
            )
        )
        return x

    def day(self, cell: Scalar) -> date:
        days = read_date(cell)
        if len(days) > 1:
            message = msg(
                "{text} could be either of two days, and it matters which.", text=shown(cell.text)
            )
            self.doubts.append(
                Problem(
                    message,
                    cell.place,
                    msg("Write {days} or {other_days}.", days=days[0], other_days=days[1]),
                )
            )
            self.notes.append(
                phrase(
                    "{text} was read as {day}. Read month first, it gives the same result.",
                    text=cell.text,
                    day=str(days[0]),
                )
            )
        return days[-1 if self.month_first else 0]

    def table(self, grid: Grid, field: Field) -> "Table | None":
        from checker.ship.tables.columns import Columns
        from checker.ship.tables.curves import curve_table
        from checker.ship.tables.lists import list_table

        if not grid.rows:
            fix = msg("Fill it in, or do not name it.")
            raise refusal(
                msg("The table for '{field}' is empty.", field=field.called), grid.place, fix
            )
        if field.type is FieldType.CURVE:
            return curve_table(grid, field)
        countable = {
            item.name: part
            for part in field.fields.values()
            if part.type is FieldType.COUNTS and part.of in self.counted and not part.names_only
            for item in self.counted[part.of].items
        }
        declarable = self.vocabulary.declarable.get(field.path, {})
        return list_table(grid, Columns(field, declarable, countable))

    def items(self, node: Mapping | Sequence, field: Field, first: int = 1) -> tuple[Record, ...]:
        if isinstance(node, Mapping) and not any(map(index_of(field).heading, node.entries)):
            raise refusal(
                msg("'{field}' is a list.", field=field.called),
                node.place,
                msg("Begin each item with '- '."),
            )
        rows = []
        for item in node.items if isinstance(node, Sequence) else (node,):
            if is_blank(item):
                continue
            if not isinstance(item, Mapping):
                message = msg("An item of '{field}' is a set of named fields.", field=field.called)
                self.problems.add(message, item.place, msg("Write it as '- {name: ..., ...}'."))
            else:
                rows.append(item)
        records = [self.item(row, field, name) for row, name in _named(rows, field, first)]
        records, notes = without_totals(records, field, self.problems)
        self.notes.extend(notes)
        for record in records:
            record.fields.setdefault("name", record.name)
        return tuple(records)

    def item(self, row: Mapping, field: Field, name: str) -> Record:
        # A total is only compared with, so what cannot be read of it does not matter.
        is_total = field.total_rows and is_total_name(_given_name(row, field), field)
        return (replace(self, problems=Problems()) if is_total else self).record(row, field, name)


def _needed_first(ship: Mapping, root: Field) -> Iterator[str]:
    """The ship's keys, with Lpp before the positions and plies before the lay-ups that need them.

    Unknown keys come as they are found, so that a file of thousands is refused early.
    """
    index, later = index_of(root), []
    for key in ship.entries:
        heading = index.heading(key)
        if heading is None or heading.field.name in (_LPP, *index.counted):
            yield key
        else:
            later.append(key)
    yield from later


def _sources(node: Node) -> list[Scalar]:
    """The files, sheets or pasted tables that a node names; none if it lists rows."""
    cells = node.items if isinstance(node, Sequence) else (node,)
    named = [cell for cell in cells if isinstance(cell, Scalar) and not is_blank(cell)]
    return named if len(named) == len(cells) else []


def unknown_field(key: str, place: Place, owner: Field) -> InputError:
    index = index_of(owner)
    if rivals := index.parts.candidates(key):
        fix = msg("Write {names}.", names=either((repr(name) for name, _ in rivals)))
        return refusal(msg("{key} could be more than one field.", key=shown(key)), place, fix)
    where = (
        msg("of '{path}'", path=labelled(owner.path, owner.label))
        if owner.path
        else msg("of a ship")
    )
    known = dict.fromkeys((*index.parts.exact, "declared")) | index.fields
    fix = suggest(key, known, msg("Correct or delete it, or load the rule file that defines it."))
    return refusal(msg("{key} is not a field {where}.", key=shown(key), where=where), place, fix)


def _origin(field: Field, owner: Record) -> Missing:
    return Missing(field.name, field.label, owner.path, owner.name if owner.path else None)


def _named(rows: list[Mapping], field: Field, first: int) -> Iterator[tuple[Mapping, str]]:
    """Each row with a name of its own: the one given, else its kind, else its number."""
    wanted = [_given_name(row, field) or f"Row {number}" for number, row in enumerate(rows, first)]
    taken, uses = set(wanted), Counter[str]()
    for row, stem in zip(rows, wanted, strict=True):
        uses[stem] += 1
        name = stem
        while uses[stem] > 1 and (name := f"{stem} #{uses[stem]}") in taken:
            uses[stem] += 1
        taken.add(name)
        yield row, name


def _given_name(row: Mapping, field: Field) -> str:
    index = index_of(field)
    kind = ""
    for key, entry in row.entries.items():
        if isinstance(entry, Scalar) and not entry.is_null and (heading := index.heading(key)):
            if heading.field.name == "name" and entry.text.strip():
                return " ".join(entry.text.split())
            if heading.field.name == "kind":
                kind = index_of(heading.field).choices.find(entry.text) or entry.text.strip()
    return kind
