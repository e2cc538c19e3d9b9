"""A rule set at work on a ship: what each name in its formulas stands for."""

import ast
from collections.abc import Callable
from functools import cached_property

from checker.engine.claims import declared_figure, discrepancy
from checker.engine.derivation import definition_step, formula_step, has_answer, lacks_data
from checker.engine.fields import Fields, FieldScope, SetFields, assumed, governs, why_not_computed
from checker.formula.faults import finite
from checker.formula.lazy_functions import in_other_unit
from checker.formula.parse import Formula
from checker.formula.signature import Kind
from checker.formula.tables import Table, look_up
from checker.formula.trace import NO_MARKS, Origin, Step, marks_of, walk
from checker.formula.values import Failed, Unknown, Value, known_or, unknown_among
from checker.rulebook.model import Default, Definition, RuleSet, Symbol
from checker.ship.model import Record
from checker.text import phrase
from checker.vocabulary.model import lists_in

_CALL_WEIGHT = 12  # setting up a function call takes as long as this many terms


class SetRun:
    """One rule set on one ship. `used` gives the run of a set that this one uses."""

    def __init__(self, rule_set: RuleSet, shared: Fields, used: Callable[[str], "SetRun"]) -> None:
        self.rule_set, self.used = rule_set, used
        self.fields = SetFields(shared, rule_set.defaults) if rule_set.defaults else shared
        self.selected: set[Record] = set()  # the rows that its list functions picked
        self.passed_over: list[Step] = []  # the `where` of each item that a section left out
        self.calls: dict[tuple[Value, ...], Step] = {}  # by the function's name and arguments
        self._values: dict[tuple[Record, str], Step] = {}  # as other sections see them
        self._namespaces: dict[tuple[int | None, Record], Namespace] = {}

    def namespace(self, section: int | None = None, record: Record | None = None) -> "Namespace":
        key = (section, record or self.fields.ship)
        namespace = self._namespaces.get(key)
        if namespace is None:
            namespace = self._namespaces[key] = Namespace(self, *key)
        return namespace

    def value(self, record: Record, name: str, reader: int | None = None) -> Step | None:
        """The ship's or an item's value, as seen from the section `reader`."""
        of_list = self.rule_set.value_sections.get(record.path)
        if not of_list or name not in of_list:
            return None
        if reader is not None and reader in of_list[name]:
            return self.namespace(reader, record).value(self.rule_set.section(reader).values[name])
        step = self._values.get((record, name))
        if step is None:
            definitions = [self.rule_set.section(index).values[name] for index in of_list[name]]
            step = self._values[record, name] = self._value_that_applies(record, definitions)
        return step

    def _value_that_applies(self, record: Record, definitions: list[Definition]) -> Step:
        namespaces = [self.namespace(definition.section, record) for definition in definitions]
        holds = [namespace.holds() for namespace in namespaces]
        marks = marks_of([gate for namespace in namespaces for gate in namespace.gates()])
        failure = next((one for one in holds if type(one) is Failed), None)
        if (chosen := holds.count(True)) == 1 and not failure:
            position = holds.index(True)
            step = namespaces[position].value(definitions[position])
            return step if marks <= step.marks else step._replace(marks=step.marks | marks)
        first, label = definitions[0], definitions[0].label or definitions[0].name
        if chosen > 1:
            failure = Failed(phrase("Several sections that apply define '{name}'", name=label))
        reason = phrase("No section that defines '{name}' applies", name=label)
        value = failure or known_or(holds, Unknown(reasons=(reason,)))
        return Step(first.name, Origin.COMPUTED, value, first.unit, label=first.label, marks=marks)


class Namespace(FieldScope):
    """One section on the ship or on one item. It seeks names as `rulebook.definitions` does."""

    def __init__(self, run: SetRun, section: int | None, record: Record) -> None:
        self.run, self.index, self.record, self.fields = run, section, record, run.fields
        self.callables = run.rule_set.callables
        self.section = None if section is None else run.rule_set.section(section)
        self.item = record.name if record.path else None
        self.steps: dict[str, Step] = {}
        self._gates: tuple[Step, ...] | None = None
        self._holds: Value | None = None

    def evaluate(self, name: str, formula: Formula, unit: str = "") -> Step:
        return formula_step(name, formula, self, self.fields.evaluator, unit)

    def gates(self) -> tuple[Step, ...]:
        """The section's `applies`, and for an item its `where`."""
        if self._gates is None:
            section = self.section
            gates: tuple[Step, ...] = ()
            if section and self.item is not None:
                ship = self.run.namespace(self.index)
                gates = ship.gates()
                if section.where and ship.holds() is not False:
                    gates = (*gates, self.evaluate("where", section.where))
            elif section and section.applies:
                gates = (self.evaluate("applies", section.applies),)
            self._gates = gates
        return self._gates

    @cached_property
    def rows_from(self) -> Step | None:
        formula = self.section and self.section.rows_from
        return self.evaluate("from", formula) if formula else None

    def holds(self) -> Value:
        if self._holds is None:
            self._holds = conjunction(self.gates())
        return self._holds

    def read(self, name: str) -> Step:
        step = self.steps.get(name)
        if step is None:
            symbol = self._symbol_named(name)
            step = self.steps[name] = self._symbol(symbol) if symbol else self._target(name)
        return step

    def needs_item(self, formula: Formula) -> bool:
        """Whether the formula reads a field or a value of its section's item."""
        path = self.section.for_each if self.section else ""
        values = self.run.rule_set.value_sections
        of_items = {name for one in (path, *lists_in(path)) if one for name in values.get(one, ())}
        names = (node.id for node in ast.walk(formula.tree) if isinstance(node, ast.Name))
        targets = (symbol.target if (symbol := self._symbol_named(n)) else n for n in names)
        return any(target.startswith("item.") or target in of_items for target in targets)

    def read_row(self, row: Record, name: str) -> Step:
        own = name.removeprefix("row.")
        for record in row.holders:
            if self.fields.field(record, own):
                return self.fields.row_step(record, name)
        return (self._value_of(row, own) or _undefined(name)).named(name)

    def _value_of(self, item: Record, name: str, reader: int | None = None) -> Step | None:
        for record in item.holders:
            if step := self.run.value(record, name, reader):
                return step
        return None

    def select(self, row: Record) -> str:
        self.run.selected.update(row.pair or (row.link or row,))
        return row.name

    def call(self, name: str, arguments: list[Value]) -> Step:
        alias, _, own = name.rpartition(".")
        if alias:
            used = self.run.used(self.run.rule_set.uses[alias])
            return (
                used.namespace().call(own, arguments)
                if own in used.rule_set.callables
                else _undefined(name)
            )
        if table := self.run.rule_set.tables.get(name):
            self.fields.evaluator.weigh(len(table.rows) // 8)
            return _looked_up(table, arguments)
        self.fields.evaluator.weigh(_CALL_WEIGHT)
        key = (name, *arguments)
        if key not in self.run.calls:
            self.run.calls[key] = self._called(name, arguments)
        return self.run.calls[key]

    def _called(self, name: str, arguments: list[Value]) -> Step:
        definition, parameters, signature = self.run.rule_set.functions[name]
        namespace = Namespace(self.run, None, self.fields.ship)
        for parameter, value, slot in zip(parameters, arguments, signature.takes, strict=True):
            namespace.steps[parameter] = Step(parameter, Origin.COMPUTED, value, slot.unit or "")
        return definition_step(definition, namespace, self.fields.evaluator, None, in_call=True)

    def value(self, definition: Definition) -> Step:
        """One of this section's values: computed, else submitted, else declared, else assumed."""
        step = self.steps.get(definition.name)
        if step is None:
            step = definition_step(definition, self, self.fields.evaluator, self.item)
            if definition.submitted_as:
                step = self._or_submitted(definition, step)
            # The declared number may be meant for another set's value of the same name.
            if definition.name in self.record.declared and definition.type.kind is Kind.NUMBER:
                step = self._or_declared(definition, step)
            if definition.assume and lacks_data(step.value):
                default = Default(
                    definition.assume, definition.assumption, favour=definition.favour
                )
                step = assumed(step, default, self)
            self.steps[definition.name] = step
        return step

    def _or_submitted(self, definition: Definition, computed: Step) -> Step:
        record, name = self.locate(definition.submitted_as, None)
        given = self.fields.given(record, name)
        claimed = in_other_unit(given.value, given.unit, definition.unit)
        self._compare(definition, computed, claimed)
        is_nearer = given.origin is Origin.MISSING and _mostly_given(computed)
        if (governs(computed, given) or is_nearer) and name not in record.pinned:
            return computed
        step = _stood_in_for(computed, Origin.SYMBOL, claimed)
        return step._replace(uses=(given,), marks=given.marks, notes=why_not_computed(computed))

    def _or_declared(self, definition: Definition, computed: Step) -> Step:
        declared = self.record.declared[definition.name]
        claimed = declared_figure(declared, definition.unit)
        if claimed is None:
            return computed
        self._compare(definition, computed, claimed)
        if not lacks_data(computed.value):
            return computed
        step = _stood_in_for(computed, Origin.DECLARED, claimed)
        return step._replace(marks=frozenset([Origin.DECLARED]), place=declared.place)

    def _compare(self, definition: Definition, computed: Step, claimed: Value) -> None:
        if has_answer(computed.value) and (found := discrepancy(definition, computed, claimed)):
            self.fields.discrepancies[found] = None

    def _target(self, name: str) -> Step:
        run, ship = self.run, self.fields.ship
        prefix, _, own = name.rpartition(".")
        if not prefix:
            step = self._value_of(self.record, own, self.index) if self.item is not None else None
            return step or run.value(ship, own, self.index) or self.fields.step(ship, own)
        if prefix != "item":
            used = run.used(run.rule_set.uses[prefix])
            step = used.value(ship, own)
            run.selected |= used.selected
        elif self.fields.field(holder := self.holder(self.record, own), own):
            return self.fields.step(holder, own)
        else:
            step = self._value_of(self.record, own, self.index)
        return (step or _undefined(name)).named(name)

    def _symbol_named(self, name: str) -> Symbol | None:
        own = self.section.symbols.get(name) if self.section else None
        return own or self.run.rule_set.symbols.get(name)

    def _symbol(self, symbol: Symbol) -> Step:
        target = self._target(symbol.target)
        unit = target.unit if symbol.unit is None else symbol.unit
        try:
            value = finite(in_other_unit(target.value, target.unit, unit))
        except OverflowError:
            value = Failed(phrase("{term} is too large to work out", term=symbol.name))
        label = symbol.label or target.label
        return Step(
            symbol.name,
            Origin.SYMBOL,
            value,
            unit,
            None,
            (target,),
            target.marks,
            label,
            item=target.item,
        )


def conjunction(conditions: tuple[Step, ...]) -> Value:
    undecided = []
    for condition in conditions:
        if condition.value is False:
            return False
        if condition.value is not True:
            undecided.append(condition.value)
    if not undecided:
        return True
    failure = next((value for value in undecided if type(value) is Failed), None)
    return failure or known_or(undecided, True)


def _stood_in_for(computed: Step, origin: Origin, value: Value) -> Step:
    """The step with the designer's figure in it, and none of its own working."""
    return computed._replace(
        origin=origin, value=value, formula=None, when=None, uses=(), marks=NO_MARKS, notes=()
    )


def _mostly_given(computed: Step) -> bool:
    """Whether the designer has evidently taken this way to the figure, and left something out."""
    origins = [step.origin for step in walk([computed]) if step.item is not None]
    return origins.count(Origin.INPUT) > origins.count(Origin.MISSING)


def _looked_up(table: Table, arguments: list[Value]) -> Step:
    unknown = unknown_among(arguments)
    value, rows = look_up(table, *arguments) if unknown is None else (unknown, ())  # type: ignore[arg-type]
    return Step(
        table.name,
        Origin.TABLE,
        value,
        table.unit,
        marks=frozenset([table.evidence]) if table.evidence else NO_MARKS,
        label=table.label,
        clause=table.clause,
        place=table.place,
        table_rows=rows,
    )


def _undefined(name: str) -> Step:
    """A set that this one uses was replaced by one without the value."""
    return Step(name, Origin.COMPUTED, Failed(phrase("'{name}' is not defined", name=name)))
