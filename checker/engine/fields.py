"""A ship's fields as formulas see them: computed if they can be, else as given, else assumed."""

from collections.abc import Container

from checker.engine.claims import discrepancy
from checker.engine.derivation import definition_step, has_answer, is_partly_given, lacks_data
from checker.formula.evaluate import Evaluator
from checker.formula.parse import Formula
from checker.formula.trace import NO_MARKS, Assumption, Origin, Step, marks_of
from checker.formula.values import Failed, Missing, Rows, Unknown, Value, known_or
from checker.result import Discrepancy
from checker.rulebook.builtins import BUILTINS, FORMS
from checker.rulebook.library import Library
from checker.rulebook.model import Default
from checker.ship.model import Record
from checker.text import Text, phrase
from checker.vocabulary.model import PAIRED, Field

_DECLARED, _REVIEWERS = frozenset([Origin.DECLARED]), frozenset([Origin.REVIEWER])


class Fields:
    """One ship's fields, each worked out once."""

    def __init__(self, ship: Record, library: Library) -> None:
        self.ship, self.library = ship, library
        self.evaluator = Evaluator(BUILTINS, FORMS)
        self.discrepancies: dict[Discrepancy, None] = {}
        self._steps: dict[tuple[Record, str], Step] = {}
        self._pairs: dict[tuple[Record, Record], Record] = {}

    def field(self, record: Record, name: str) -> Field | None:
        return None if record.pair else self.library.fields_by_list[record.path].get(name)

    def pair(self, first: Record, second: Record) -> Record:
        """Always the same record for the same two, so that each figure is worked out once."""
        if (found := self._pairs.get(both := (first, second))) is None:
            path, name = f"{first.path}{PAIRED}{second.path}", f"{first.name}: {second.name}"
            found = self._pairs[both] = Record(path, name, first.place, pair=both)
        return found

    def step(self, record: Record, name: str) -> Step:
        step = self._steps.get((record, name))
        if step is None:
            step = self._steps[record, name] = self._worked_out(record, name)
        return step

    def row_step(self, record: Record, name: str) -> Step:
        """The same step under the name that a list function gives it, such as `row.mass`."""
        step = self._steps.get((record, name))
        if step is None:
            step = self.step(record, name.removeprefix("row.")).named(name)
            self._steps[record, name] = step
        return step

    def given(self, record: Record, name: str) -> Step:
        field = self.library.fields_by_list[record.path][name]
        value, item = record.fields.get(name), record.name if record.path else None
        origin = Origin.COMPUTED if record.is_computed else Origin.INPUT
        # A total of no rows would meet any upper limit.
        is_empty = type(value) is Rows and not (value.items or field.reference or field.optional)
        if value is None or is_empty:
            origin = Origin.MISSING
            value = Unknown((Missing(name, field.label, record.path, item),))
        return Step(
            f"item.{name}" if record.path else name,
            origin,
            value,
            field.unit,
            marks=_REVIEWERS if name in record.supplied else NO_MARKS,
            label=field.label,
            item=item,
            place=record.places.get(name),
        )

    def _worked_out(self, record: Record, name: str) -> Step:
        rules, given = self.library.field_rules, self.given(record, name)
        path = f"{record.path}.{name}" if record.path else name
        if (definition := rules.formulas.get(path)) and name not in record.pinned:
            computed = definition_step(
                definition, FieldScope(self, record), self.evaluator, given.item
            )
            computed = computed.named(given.name)
            if has_answer(computed.value) and (
                found := discrepancy(definition, computed, given.value)
            ):
                self.discrepancies[found] = None
            if governs(computed, given) or self.library.vocabulary.at(path).computed_only:
                return computed
            given = given._replace(notes=why_not_computed(computed))
        if given.origin is Origin.INPUT:
            if path in rules.claims:
                return given._replace(origin=Origin.DECLARED, marks=given.marks | _DECLARED)
            return given
        default = rules.defaults.get(path)
        return assumed(given, default, FieldScope(self, record)) if default else given


class SetFields(Fields):
    """The same, with one rule set's own defaults."""

    def __init__(self, shared: Fields, defaults: dict[str, Default]) -> None:
        self.ship, self.library, self.evaluator = shared.ship, shared.library, shared.evaluator
        self.discrepancies = shared.discrepancies
        self._steps, self._pairs = {}, shared._pairs
        self._shared, self._defaults = shared, defaults

    def _worked_out(self, record: Record, name: str) -> Step:
        step = self._shared.step(record, name)
        default = self._defaults.get(f"{record.path}.{name}" if record.path else name)
        if default and step.origin in (Origin.MISSING, Origin.ASSUMED):
            return assumed(self.given(record, name), default, FieldScope(self, record))
        return step


class FieldScope:
    """The names that a field's own formula or default has: other fields."""

    callables: Container[str] = ()

    def __init__(self, fields: Fields, record: Record) -> None:
        self.fields, self.record = fields, record

    def read(self, name: str) -> Step:
        return self.fields.step(*self.locate(name, None))

    def read_row(self, row: Record, name: str) -> Step:
        return self.fields.row_step(self.locate(name, row)[0], name)

    def submitted(self, name: str, row: Record | None) -> Step:
        return self.fields.given(*self.locate(name, row))

    def call(self, name: str, arguments: list[Value]) -> Step:
        raise KeyError(name)

    def select(self, row: Record) -> str:
        return row.name

    def paired(self, row: Record) -> Record:
        item = self.record.pair[0] if self.record.pair else self.record
        return self.fields.pair(item, row.link or row)

    def choice_label(self, rows: Rows, choice: str) -> Text:
        path = f"{rows.origin.list}.{rows.origin.name}".lstrip(".")
        fields = self.fields.library.fields_by_list.get(path, {}).values()
        return next((f.choices[choice].label for f in fields if choice in f.choices), Text(choice))

    def locate(self, name: str, row: Record | None) -> tuple[Record, str]:
        """The record that holds a name, and the name there."""
        prefix, _, own = name.rpartition(".")
        record = self.record if prefix == "item" else row if prefix and row else self.fields.ship
        return self.holder(record, own), own

    def holder(self, record: Record, name: str) -> Record:
        """The record itself, or else one that it stands for and that has this field."""
        if record.link or record.pair:
            return next((one for one in record.holders if self.fields.field(one, name)), record)
        return record


def governs(computed: Step, given: Step) -> bool:
    """Whether the computed figure stands, or its lack does, in place of the submitted one."""
    if has_answer(computed.value) or type(computed.value) is Failed:
        return True
    was_begun = not lacks_data(computed.value) or is_partly_given(computed.value)
    return given.origin is Origin.MISSING and was_begun


def why_not_computed(computed: Step) -> tuple[Text, ...]:
    reasons = computed.value.reasons if type(computed.value) is Unknown else ()
    return tuple(phrase("Could not be recomputed: {reason}", reason=reason) for reason in reasons)


def assumed(missing: Step, default: Default, scope: FieldScope) -> Step:
    """The step in which a default stands in for what is missing, if it can."""
    value, formula, uses = default.value, None, missing.uses
    if isinstance(value, Formula):
        formula = value
        value, uses, _ = scope.fields.evaluator.evaluate(formula, scope)
    if lacks_data(value):
        return missing
    if type(value) is Unknown:  # giving the field would still settle it
        value = known_or((missing.value, value), value)
    name = missing.name.removeprefix("item.")
    assumption = Assumption(
        name,
        missing.label,
        missing.item,
        value,
        missing.unit,
        default.assumption,
        default.label,
        default.favour,
        missing.value.missing if type(missing.value) is Unknown else (),
    )
    return missing._replace(
        origin=Origin.ASSUMED,
        value=value,
        formula=formula if uses else None,
        uses=uses,
        marks=marks_of(uses) | ({assumption} if has_answer(value) else set()),
        notes=(default.assumption,) if default.assumption else (),
    )
