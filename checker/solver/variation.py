"""A ship with one figure changed, and those that follow from it moved to match."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property

from checker.engine.derivation import has_answer
from checker.engine.fields import Fields, FieldScope
from checker.formula.trace import Origin, Step
from checker.formula.values import Rows, Value
from checker.problems import refusal
from checker.rulebook.graph import reached
from checker.rulebook.library import Library
from checker.rulebook.model import CHANGE, Key
from checker.ship.model import Record, Ship
from checker.solver.targets import Target
from checker.text import msg

Changes = dict[Record, dict[str, Value]]


class Variation:
    def __init__(self, ship: Ship, target: Target, library: Library) -> None:
        self.ship, self.target = ship, target
        self._fields = Fields(ship.record, library)
        self._moves = library.field_rules.moves.get(target.field.path, {})
        now = self._fields.step(target.record, target.field.name).value
        self.now = now if isinstance(now, float) else None
        if self.now is None and self._moves:
            raise refusal(
                msg(
                    "'{field}' is not known for {record}.",
                    field=target.field.called,
                    record=target.record.name or ship.name,
                ),
                target.record.place,
                msg("Give it: other figures are moved from where it stands."),
            )
        owner = target.field.path.removesuffix(target.field.name)
        self.changing = {owner + name for name in (target.field.name, *self._moves)}

    @cached_property
    def _stale(self) -> set[tuple[str, str]]:
        return values_resting_on(self.changing, self._fields.library)

    def changes(self, value: float) -> dict[str, Value]:
        scope = _MoveScope(self._fields, self.target.record, value - (self.now or 0.0))
        moved = {n: self._fields.evaluator.evaluate(f, scope).value for n, f in self._moves.items()}
        return {n: v for n, v in moved.items() if has_answer(v)} | {self.target.field.name: value}

    def at(self, value: float) -> Ship:
        record, own = self.target.record, self.changes(value)
        stale = self._stale if any(one.declared for one in records_in(self.ship.record)) else ()
        changed = rebuilt(self.ship.record, {record: own}, {record: frozenset(own)}, stale)
        return replace(self.ship, record=changed)


def rebuilt(
    ship: Record,
    changes: Changes,
    pinned: Mapping[Record, frozenset[str]],
    stale: Container[tuple[str, str]] = (),
) -> Record:
    """`stale` are the declared results that would stand still while a figure under them moved."""

    @cache
    def anew(record: Record) -> Record:
        own = changes.get(record, {})
        lists = {
            name: replace(rows, items=tuple(map(anew, rows.items)))
            for name, rows in record.fields.items()
            if isinstance(rows, Rows)
        }
        return replace(
            record,
            fields={**record.fields, **lists, **own},
            places=dict.fromkeys(own, record.place) | record.places,
            declared={n: d for n, d in record.declared.items() if (record.path, n) not in stale},
            link=record.link and anew(record.link),
            pinned=pinned.get(record, frozenset()),
        )

    return anew(ship)


def records_in(record: Record) -> Iterator[Record]:
    yield record
    for name in record.fields:
        for row in record.rows(name):
            yield from records_in(row)


class _MoveScope(FieldScope):
    def __init__(self, fields: Fields, record: Record, change: float) -> None:
        super().__init__(fields, record)
        self.change = Step(CHANGE, Origin.COMPUTED, change)

    def read(self, name: str) -> Step:
        return self.change if name == CHANGE else super().read(name)


def values_resting_on(paths: set[str], library: Library) -> set[tuple[str, str]]:
    """By list and name. What rests on another set's value is taken to rest on these too."""
    return {
        (path, name)
        for rule_set in library.sets
        for path, values in rule_set.values.items()
        for name, definitions in values.items()
        for key in reached(
            (Key("value", name, one.section) for one in definitions),
            rule_set.graph,
            library.field_rules.graph,
        )
        if key.kind == "used" or (key.kind in ("field", "submitted") and key.name in paths)
    }
