"""A ship with one figure changed, and those that follow from it moved to match."""

from dataclasses import replace
from functools import cached_property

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


class Variation:
    def __init__(self, ship: Ship, target: Target, library: Library) -> None:
        self.ship, self.target = ship, target
        self._fields = Fields(ship.record, library)
        self._moves = library.field_rules.moves.get(target.field.path, {})
        now = self._fields.step(target.record, target.field.name).value
        self.now = now if isinstance(now, float) else None
        if self.now is None and self._moves:
            raise refusal(
                f"'{target.field.name}' is not known for {target.record.name or ship.name}.",
                target.record.place,
                "Give it: other figures are moved from where it stands.",
            )
        owner = target.field.path.removesuffix(target.field.name)
        self.changing = {owner + name for name in (target.field.name, *self._moves)}

    @cached_property
    def _stale(self) -> set[tuple[str, str]]:
        return _values_resting_on(self.changing, self._fields.library)

    def at(self, value: float) -> Ship:
        scope = _MoveScope(self._fields, self.target.record, value - (self.now or 0.0))
        moved = {n: self._fields.evaluator.evaluate(f, scope).value for n, f in self._moves.items()}
        changes = {n: v for n, v in moved.items() if has_answer(v)} | {
            self.target.field.name: value
        }
        return replace(self.ship, record=self._rebuilt(self.ship.record, changes, {}))

    def _rebuilt(
        self, record: Record, changes: dict[str, Value], done: dict[Record, Record]
    ) -> Record:
        if record not in done:
            own = changes if record is self.target.record else {}
            lists = {
                name: replace(
                    rows, items=tuple(self._rebuilt(r, changes, done) for r in rows.items)
                )
                for name, rows in record.fields.items()
                if isinstance(rows, Rows)
            }
            done[record] = replace(
                record,
                fields={**record.fields, **lists, **own},
                # A declared result would stand still while the figure under it moved.
                declared={
                    n: d for n, d in record.declared.items() if (record.path, n) not in self._stale
                },
                link=record.link and self._rebuilt(record.link, changes, done),
                pinned=frozenset(own),
            )
        return done[record]


class _MoveScope(FieldScope):
    def __init__(self, fields: Fields, record: Record, change: float) -> None:
        super().__init__(fields, record)
        self.change = Step(CHANGE, Origin.COMPUTED, change)

    def read(self, name: str) -> Step:
        return self.change if name == CHANGE else super().read(name)


def _values_resting_on(paths: set[str], library: Library) -> set[tuple[str, str]]:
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
