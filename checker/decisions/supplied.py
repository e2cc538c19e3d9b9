"""The figures that are the reviewer's: putting them into a ship, and marking them as theirs."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

from checker.decisions.figures import ShipFigures, changes
from checker.decisions.record import one_line, stated, with_ship_name
from checker.document.nodes import Mapping, Node, Scalar, Sequence, mapping_of
from checker.formula.values import Rows, Value
from checker.problems import Place, Problems, refusal, suggest
from checker.review_record import Change, Decisions, Figures, Supplied, Typed
from checker.rulebook.library import Library
from checker.ship.files import SideFiles
from checker.ship.model import Given, Record, Ship
from checker.ship.names import fields_of, index_of
from checker.ship.records import Reader
from checker.tabular.numbers import TypedNotation
from checker.text import Text, msg
from checker.vocabulary.model import Field, Vocabulary

# As a ship is read, her geometry is built from these, and would not follow a later figure.
_BUILT_FROM = ("hull", "compartments", "fillings")
_WITH_A_HULL = ("deck_edge", "lpp")


class _Spot(NamedTuple):
    """One field of one record, and the way there from the ship."""

    records: tuple[Record, ...]
    field: Field

    @property
    def record(self) -> Record:
        return self.records[-1]

    @property
    def address(self) -> str:
        steps = (f"{one.path.rpartition('.')[2]}[{one.name}]" for one in self.records[1:])
        return ".".join((*steps, self.field.name))

    def given(self, submitted: Value | None, value: Value | None, by: str) -> Given:
        item = " / ".join(record.name for record in self.records[1:]) or None
        return Given(self.address, self.field.label, item, submitted, value, self.field.unit, by)


def supply(
    job: Decisions,
    ship: Ship,
    library: Library,
    field: str,
    value: Any,
    by: str,
    reason: str = "",
    item: str | None = None,
) -> Decisions:
    """`ship` is as submitted. `field` is an address, or a name with its `item`. None withdraws."""
    spot = _spot_named(ship, library, field, item)
    kept = tuple(one for one in job.supplied if one.field != spot.address)
    if value is None:
        return job._replace(supplied=kept)
    by = stated(by, msg("the reviewer's name"))
    figures = _rests_on(spot, ship, library)
    entry = Supplied(spot.address, _typed(value), by, date.today(), one_line(reason), figures)
    _read(entry, spot, ship, library)
    return with_ship_name(job, ship.name)._replace(supplied=(*kept, entry))


def with_supplied(ship: Ship, job: Decisions, library: Library) -> Ship:
    """The ship with the reviewer's figures, but for those given against other figures than hers."""
    if not job.supplied:
        return ship
    completed, given = ship, list(ship.given)
    for entry in job.supplied:
        spot = _spot_at(entry.field, ship, library)
        if spot is None:
            gone = (Change(entry.field, str(entry.value), None),)
            given.append(
                Given(entry.field, Text(entry.field), None, None, None, "", entry.by, "", gone)
            )
            continue
        lapsed_by = changes(entry.figures, _rests_on(spot, ship, library), library.fields_by_list)
        value = _read(entry, spot, ship, library)
        told = spot.given(spot.record.fields.get(spot.field.name), value, entry.by)
        given.append(told._replace(reason=entry.reason, lapsed_by=lapsed_by))
        if not lapsed_by and (now := _spot_at(entry.field, completed, library)):
            completed = replace(completed, record=_with_value(now, value, entry.place))
    other = ship.other_reading
    other = other and other._replace(ship=with_supplied(other.ship, job, library))
    return replace(completed, given=tuple(given), other_reading=other)


def marked(submitted: Ship, completed: Ship, vocabulary: Vocabulary, by: str = "") -> Ship:
    """The completed ship, with all in which it differs marked as the reviewer's."""
    given: list[Given] = []
    record = _marked(submitted.record, (completed.record,), vocabulary.ship, by, given)
    return replace(completed, record=record, given=tuple(given), received=submitted.files)


def _marked(
    old: Record, records: tuple[Record, ...], owner: Field, by: str, given: list[Given]
) -> Record:
    new, fields, names = records[-1], dict(records[-1].fields), set()
    for name, field in owner.fields.items():
        a, b, spot = old.fields.get(name), new.fields.get(name), _Spot(records, field)
        if isinstance(a, Rows) and isinstance(b, Rows):
            before, items = {row.name: row for row in a.items}, []
            for row in b.items:
                if row.name in before:
                    items.append(_marked(before.pop(row.name), (*records, row), field, by, given))
                else:
                    items.append(_all_marked(row))
                    given.append(spot.given(None, row.name, by))
            given += (spot.given(gone, None, by) for gone in before)
            fields[name] = replace(b, items=tuple(items))
        elif a != b:
            names.add(name)
            given.append(spot.given(a, b, by))
            fields |= {name: _marked_within(b)} if b is not None else {}
    for name in old.declared | new.declared:
        a, b = (one.declared[name].value if name in one.declared else None for one in (old, new))
        if a != b:
            names.add(name)
            field = replace(owner, name=f"declared.{name}", label=Text(name), unit="")
            given.append(_Spot(records, field).given(a, b, by))
    return replace(new, fields=fields, supplied=frozenset(names))


def _all_marked(row: Record) -> Record:
    fields = {name: _marked_within(value) for name, value in row.fields.items()}
    return replace(row, fields=fields, supplied=frozenset(fields))


def _marked_within(value: Value) -> Value:
    return (
        replace(value, items=tuple(map(_all_marked, value.items)))
        if isinstance(value, Rows)
        else value
    )


def _with_value(spot: _Spot, value: Value, place: Place | None) -> Record:
    """The ship's record, with the value at that spot."""
    name, old = spot.field.name, spot.record
    new = replace(
        old,
        fields=old.fields | {name: _marked_within(value)},
        places=old.places | {name: place or old.place},
        supplied=old.supplied | {name},
    )
    for parent in reversed(spot.records[:-1]):
        name = old.path.rpartition(".")[2]
        rows = parent.fields[name]
        assert isinstance(rows, Rows)
        items = tuple(new if row is old else row for row in rows.items)
        old, new = (
            parent,
            replace(parent, fields=parent.fields | {name: replace(rows, items=items)}),
        )
    return new


def _rests_on(spot: _Spot, ship: Ship, library: Library) -> Figures:
    """The designer's own figure, if any. What only the reviewer can give is for this very ship."""
    assert library.subject_rules
    figures = ShipFigures(ship, library.fields_by_list)
    found = figures.of(library.subject_rules.particulars if spot.field.is_reviewers else ())
    if spot.field.name in spot.record.fields:
        found.update(figures.of_field(spot.record, spot.field.name, spot.address))
    return found


def _read(entry: Supplied, spot: _Spot, ship: Ship, library: Library) -> Value:
    """By the reader of ship files, so that units, spellings and refusals are the same."""
    vocabulary, name, place = (
        library.vocabulary,
        spot.field.name,
        entry.place or Place(msg("the value")),
    )
    fixed = {*_BUILT_FROM, *index_of(vocabulary.ship).counted}
    fixed |= set(_WITH_A_HULL if "hull" in ship.record.fields else ())
    if not fixed.isdisjoint(spot.field.path.split(".")):
        fix = msg("Ask the designer for a new revision, or change it in the workbench.")
        raise refusal(msg("'{path}' cannot be given here.", path=spot.field.path), entry.place, fix)
    cells: list[Scalar] = []
    node = mapping_of(place, **{name: _node(entry.value, place, cells)})
    lists = {key: rows for key, rows in ship.record.fields.items() if isinstance(rows, Rows)}
    with Problems() as problems:
        notation = TypedNotation(lambda: iter(cells), "")
        reader = Reader(vocabulary, SideFiles(None), notation, problems, counted=lists)
        record = reader.record(node, vocabulary.at(spot.record.path), spot.record.name)
        problems.extend(reader.doubts)
    if name not in record.fields:
        raise refusal(
            msg("No value is given for '{name}'.", name=name), entry.place, msg("Give one.")
        )
    return record.fields[name]


def _node(value: Typed, place: Place, cells: list[Scalar]) -> Node:
    if isinstance(value, dict):
        entries = {key: _node(inner, place, cells) for key, inner in value.items()}
        return Mapping(entries, place, dict.fromkeys(entries, place))
    if isinstance(value, list):
        return Sequence(tuple(_node(inner, place, cells) for inner in value), place)
    cells.append(Scalar(value, place))
    return cells[-1]


def _typed(value: Any) -> Typed:
    if isinstance(value, dict):
        return {str(key): _typed(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_typed(inner) for inner in value]
    return "" if value is None else str(value).strip()


def _spots(records: tuple[Record, ...], owner: Field) -> Iterator[_Spot]:
    for name, field in fields_of(owner).items():
        if name != "name":
            yield _Spot(records, field)
        for row in records[-1].rows(name):
            yield from _spots((*records, row), field)


def _spot_at(address: str, ship: Ship, library: Library) -> _Spot | None:
    name = address.rpartition(".")[2]
    spots = (s for s in _spots((ship.record,), library.vocabulary.ship) if s.field.name == name)
    return next((spot for spot in spots if spot.address == address), None)


def _spot_named(ship: Ship, library: Library, field: str, item: str | None) -> _Spot:
    if item is None and (spot := _spot_at(field, ship, library)):
        return spot
    spots = list(_spots((ship.record,), library.vocabulary.ship))
    named = [spot for spot in spots if field in (spot.field.name, spot.field.path)]
    if not named:
        fix = suggest(field, (spot.field.name for spot in spots), msg("Check the name."))
        raise refusal(msg("This ship has no field '{field}'.", field=field), fix=fix)
    fitting = [spot for spot in named if spot.record.path and spot.record.name == item]
    if len(fitting) == 1:
        return fitting[0]
    addresses = "; ".join(spot.address for spot in (fitting or named)[:10])
    raise refusal(
        msg("It is not clear which '{field}' is meant.", field=field),
        fix=msg("Write one of: {addresses}.", addresses=addresses),
    )
