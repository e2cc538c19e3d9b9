"""A document tree, read field by field into records."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TYPE_CHECKING

from checker.document.nodes import Mapping, Node, Scalar, Sequence
from checker.formula.values import Missing, Rows, Value
from checker.problems import InputError, Place, Problem, Problems, refusal, suggest
from checker.ship import scalars
from checker.ship.counts import read_counts
from checker.ship.curves import curve_columns, read_curve
from checker.ship.declared import read_declared
from checker.ship.files import SideFiles
from checker.ship.model import Record
from checker.ship.names import MEASURED, Heading, fold, index_of
from checker.ship.scalars import is_blank, says_none
from checker.ship.totals import is_total_name, without_totals
from checker.tabular.dates import read_date
from checker.tabular.grid import Grid
from checker.tabular.numbers import Notation, shown
from checker.text import Text, phrase
from checker.vocabulary.model import Field, FieldType, Vocabulary

if TYPE_CHECKING:
    from checker.ship.tables.layout import Table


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

    def record(self, node: Mapping, owner: Field, name: str) -> Record:
        record = Record(owner.path, name, node.place)
        index = index_of(owner)
        keys = list(node.entries) if owner.path else _counted_lists_first(node, owner)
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
            message = f"'{name}' is already given, at {earlier.cell or f'line {earlier.line}'}."
            raise refusal(message, key_place, "Keep one of the two.")
        record.fields[name] = value
        if isinstance(value, Rows) and not record.path:
            self.counted[name] = value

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
        if isinstance(node, Scalar):
            return self.from_grid(self.files.grid(node.text, node.place), heading, owner)
        if field.type is FieldType.CURVE:
            return read_curve(*curve_columns(node, field), field, node.place, self.notation)
        return Rows(self.items(node, field), _origin(field, owner))

    def from_grid(self, grid: Grid, heading: Heading, owner: Record) -> Value | None:
        if not grid.rows:
            fix = "Fill it in, or do not name it."
            raise refusal(f"The table for '{heading.field.name}' is empty.", grid.place, fix)
        table = self.table(grid, heading.field)
        if table is None:
            return None
        self.notes.extend(table.notes)
        return replace(self, notation=table.notation).tabular(table.node, heading, owner)

    def scalar(self, cell: Scalar, heading: Heading) -> Value:
        field = heading.field
        if field.type in MEASURED:
            return scalars.read_number(cell, heading, self.notation)
        if field.type is FieldType.CHOICE:
            return scalars.read_choice(cell, field)
        if field.type is FieldType.BOOLEAN:
            return scalars.read_boolean(cell, field)
        if field.type is FieldType.DATE:
            return self.day(cell)
        # A pasted table keeps the blank cell with which it may begin.
        return cell.text if "\n" in cell.text.strip() else cell.text.strip()

    def day(self, cell: Scalar) -> date:
        days = read_date(cell)
        if len(days) > 1:
            message = f"{shown(cell.text)} could be either of two days, and it matters which."
            self.doubts.append(Problem(message, cell.place, f"Write {days[0]} or {days[1]}."))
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

        if field.type is FieldType.CURVE:
            return curve_table(grid, field)
        countable = {
            item.name: part
            for part in field.fields.values()
            if part.type is FieldType.COUNTS and part.of in self.counted
            for item in self.counted[part.of].items
        }
        declarable = self.vocabulary.declarable.get(field.path, {})
        return list_table(grid, Columns(field, declarable, countable))

    def items(self, node: Mapping | Sequence, field: Field) -> tuple[Record, ...]:
        if isinstance(node, Mapping) and not any(map(index_of(field).heading, node.entries)):
            raise refusal(f"'{field.name}' is a list.", node.place, "Begin each item with '- '.")
        rows = []
        for item in node.items if isinstance(node, Sequence) else (node,):
            if is_blank(item):
                continue
            if not isinstance(item, Mapping):
                message = f"An item of '{field.name}' is a set of named fields."
                self.problems.add(message, item.place, "Write it as '- {name: ..., ...}'.")
            else:
                rows.append(item)
        records = [self.item(row, field, name) for row, name in _named(rows, field)]
        records, notes = without_totals(records, field, self.problems)
        self.notes.extend(notes)
        for record in records:
            record.fields.setdefault("name", record.name)
        return tuple(records)

    def item(self, row: Mapping, field: Field, name: str) -> Record:
        # A total is only compared with, so what cannot be read of it does not matter.
        is_total = field.total_rows and is_total_name(_given_name(row, field), field)
        return (replace(self, problems=Problems()) if is_total else self).record(row, field, name)


def _counted_lists_first(ship: Mapping, root: Field) -> list[str]:
    """The ship's keys, in an order that has plies read before the lay-ups that count them."""
    index = index_of(root)
    return sorted(
        ship.entries,
        key=lambda key: not ((h := index.heading(key)) and h.field.name in index.counted),
    )


def unknown_field(key: str, place: Place, owner: Field) -> InputError:
    index = index_of(owner)
    if rivals := index.parts.candidates(key):
        fix = f"Write {' or '.join(repr(name) for name, _ in rivals)}."
        return refusal(f"{shown(key)} could be more than one field.", place, fix)
    where = f"of '{owner.path}'" if owner.path else "of a ship"
    known = [*index.parts.exact, *index.fields, "declared"]
    fix = suggest(key, known, "Correct or delete it, or load the rule file that defines it.")
    return refusal(f"{shown(key)} is not a field {where}.", place, fix)


def _origin(field: Field, owner: Record) -> Missing:
    return Missing(field.name, field.label, owner.path, owner.name if owner.path else None)


def _named(rows: list[Mapping], field: Field) -> Iterator[tuple[Mapping, str]]:
    """Each row with a name of its own: the one given, else its kind, else its number."""
    wanted = [_given_name(row, field) or f"Row {number}" for number, row in enumerate(rows, 1)]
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
