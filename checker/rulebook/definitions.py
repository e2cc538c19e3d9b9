"""A rule set's own names: symbols, values, tables and functions, compiled when first needed."""

from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeVar

from checker.document.entry import Entry
from checker.formula.measure import Measure, in_unit
from checker.formula.signature import Kind, Slot
from checker.formula.stack import is_deep, on_new_stack
from checker.formula.tables import Table
from checker.formula.types import ANYTHING, Signature, Type
from checker.problems import Place, Problems, refusal, suggest
from checker.rulebook.field_names import FieldNames, split_name
from checker.rulebook.formulas import Compiler, evidence_in, favour_in
from checker.rulebook.graph import LONGEST_CHAIN, too_long
from checker.rulebook.model import Definition, Function, Key, RuleSet, Symbol
from checker.rulebook.tables import table_signature
from checker.text import msg
from checker.units import UnitError, find_unit
from checker.vocabulary.load import unit_in
from checker.vocabulary.model import FieldType, Vocabulary
from checker.vocabulary.own_fields import meant

K = TypeVar("K")
V = TypeVar("V")

_PARAMETER_KINDS = {
    "text": Kind.TEXT,
    "boolean": Kind.BOOLEAN,
    "curve": Kind.CURVE,
    "load": Kind.LOAD,
    "damage": Kind.DAMAGE,
}


class Outline(NamedTuple):
    """A section before its formulas are compiled."""

    entry: Entry
    for_each: str
    symbols: dict[str, Symbol]


class Definitions:
    """Compiles each value and function once, when it or a formula that reads it is reached."""

    def __init__(
        self,
        root: Entry,
        outlines: list[Outline],
        symbols: dict[str, Symbol],
        tables: dict[str, Table],
        used: dict[str, RuleSet],
        vocabulary: Vocabulary,
        problems: Problems,
    ) -> None:
        self.root, self.outlines, self.symbols, self.tables = root, outlines, symbols, tables
        self.used, self.vocabulary, self.problems = used, vocabulary, problems
        self.sections_defining: dict[str, dict[str, list[int]]] = {}
        for index, outline in enumerate(outlines):
            for name, _ in outline.entry.at("values").entries():
                by_name = self.sections_defining.setdefault(outline.for_each, {})
                by_name.setdefault(name, []).append(index)
        self.parts: dict[Key, SetNames] = {}
        self.borrowed: set[str] = set()
        self.places: dict[Key, Place] = {}
        self._values: dict[Key, Definition | None] = {}  # None while it is being compiled
        self._functions: dict[str, Function | None] = {}
        self._depth = 0

    def compiler(self, key: Key, place: Place, *, sees_item: bool = True) -> Compiler:
        section = self.outlines[key.section] if key.section is not None else None
        owner = section.for_each if section and sees_item else ""
        names = SetNames(self, key.section, owner)
        if key in self.parts:
            names.reads = self.parts[key].reads
        self.parts[key], self.places[key] = names, place
        return Compiler(names, self.problems)

    def value(self, name: str, section: int) -> Definition | None:
        key = Key("value", name, section)
        entry = self.outlines[section].entry.at("values").at(name)
        return self._once(self._values, key, entry, lambda: self._compile_value(key, entry))

    def function(self, name: str) -> Function | None:
        entry = self.root.at("functions").at(name)
        return self._once(self._functions, name, entry, lambda: self._compile_function(name, entry))

    def _once(
        self, done: dict[K, V | None], key: K, entry: Entry, build: Callable[[], V]
    ) -> V | None:
        if key not in done:
            if self._depth > LONGEST_CHAIN:
                raise refusal(*too_long(str(key[1] if isinstance(key, Key) else key), entry.place))
            done[key] = None
            self._depth += 1
            done[key] = on_new_stack(build) if is_deep() else build()
            self._depth -= 1
        return done[key]

    def _definition(self, name: str, entry: Entry, compiler: Compiler) -> Definition:
        stated = unit_in(entry.at("unit"), self.problems) if entry.has("unit") else None
        derivation, found, unit = compiler.derivation(entry, stated)
        label, clause = entry.at("label").text, entry.at("clause").word
        return Definition(
            name, derivation, found, unit, entry.place, label, clause, evidence_in(entry)
        )

    def _compile_value(self, key: Key, entry: Entry) -> Definition:
        compiler = self.compiler(key, entry.place)
        definition = self._definition(key.name, entry, compiler)
        kind, unit = definition.type.kind, definition.unit
        kinds = () if kind is Kind.ANY else (kind,)
        field = entry.at("submitted_as")
        submitted_as = self.parts[key].field_meant(field.word, None, field.place)
        if submitted_as:
            self._check_submitted_as(submitted_as, field.node.place, definition, compiler)
        return definition._replace(
            symbol=entry.at("symbol").word,
            section=key.section,
            tolerance=compiler.tolerance(entry.at("tolerance"), unit),
            assume=compiler.formula(entry.at("assume"), *kinds, unit=unit or None),
            assumption=entry.at("assumption").text,
            submitted_as=submitted_as,
            headline=entry.at("headline").flag,
            favour=favour_in(entry, "assume", self.problems),
        )

    def _check_submitted_as(
        self, name: str, place: Place, value: Definition, compiler: Compiler
    ) -> None:
        found = compiler.names.type_as_submitted(name, None)
        if not found:
            fix = suggest(name, compiler.names.known(None), msg("Name a field."))
            self.problems.add(msg("'{name}' is not a field.", name=name), place, fix)
        elif value.type.kind not in (found.kind, Kind.ANY):
            self.problems.add(
                msg("This field is not {kind}.", kind=value.type.kind.words),
                place,
                msg("Name another."),
            )
        elif isinstance(found.measure, Measure):
            self.check_convertible(found.measure.unit or "", value.unit, place)

    def check_convertible(self, source: str, target: str, place: Place) -> None:
        try:
            find_unit(source, like=target)
        except UnitError:
            message = msg(
                "A figure in '{source}' cannot be given in '{target}'.",
                source=source,
                target=target,
            )
            self.problems.add(message, place, msg("Correct the unit."))

    def _compile_function(self, name: str, entry: Entry) -> Function:
        compiler = self.compiler(Key("function", name), entry.place)
        takes = {
            parameter: self._parameter(kind) for parameter, kind in entry.at("takes").entries()
        }
        self.parts[Key("function", name)].parameters = takes
        definition = self._definition(name, entry, compiler)
        slots = tuple(
            Slot(one.kind, one.measure.unit if isinstance(one.measure, Measure) else None, one.list)
            for one in takes.values()
        )
        signature = Signature(slots, definition.type)
        return Function(definition, tuple(takes), signature)

    def _parameter(self, entry: Entry) -> Type:
        if entry.word in _PARAMETER_KINDS:
            return Type(_PARAMETER_KINDS[entry.word])
        path = meant(self.vocabulary.ship, entry.word, entry.place)
        try:
            if path and self.vocabulary.at(path).type in (
                FieldType.LIST,
                FieldType.COUNTS,
            ):
                return Type(Kind.LIST, list=path)
        except KeyError:
            pass
        return Type(Kind.NUMBER, in_unit(unit_in(entry, self.problems), symbol=True))


class SetNames(FieldNames):
    """The names within one part of a rule set. `engine.namespace` seeks them in the same order."""

    def __init__(self, definitions: Definitions, section: int | None, owner: str) -> None:
        super().__init__(definitions.vocabulary, owner)
        self.definitions, self.section = definitions, section
        self.parameters: dict[str, Type] = {}
        self.own_symbols = definitions.outlines[section].symbols if section is not None else {}

    def meant(self, name: str, rows: str | None, place: Place) -> str:
        defined = self.definitions.sections_defining
        hiding = (self.parameters, self.own_symbols, self.definitions.symbols)
        if any(name in one for one in (*hiding, defined.get("", ()), defined.get(self.owner, ()))):
            return name
        return super().meant(name, rows, place)

    def type_of(self, name: str, rows: str | None) -> Type | None:
        if name in self.parameters:
            return self.parameters[name]
        if symbol := self.own_symbols.get(name) or self.definitions.symbols.get(name):
            self.reads[Key("symbol", name, self.section if name in self.own_symbols else None)] = (
                None
            )
            return self._symbol(symbol)
        return self.type_of_target(name, rows)

    def type_of_target(self, name: str, rows: str | None = None) -> Type | None:
        """The type of a field or a value."""
        prefix, own = split_name(name)
        if prefix == "item." and self.section is not None:
            outline = self.definitions.outlines[self.section]
            if outline.entry.has("for_each") and not outline.for_each:
                return ANYTHING  # the list itself was refused
        if not prefix:
            values = (self._value(path, own) for path in (*self.lists("item.", None), ""))
            return next(filter(None, values), None) or super().type_of(name, rows)
        if used := self.definitions.used.get(prefix[:-1]):
            self.reads[Key("used", name)] = None
            return next((value.type for value in used.values.get("", {}).get(own, ())), None)
        values = (
            self._value(path, own, in_row=prefix == "row.") for path in self.lists(prefix, rows)
        )
        return super().type_of(name, rows) or next(filter(None, values), None)

    def known(self, rows: str | None) -> Iterable[str]:
        defined = self.definitions.sections_defining
        yield from (*self.parameters, *self.own_symbols, *self.definitions.symbols)
        yield from (name for path in self.lists("item.", None) for name in defined.get(path, ()))
        yield from (*defined.get("", ()), *super().known(rows))
        yield from (
            f"row.{name}" for path in self.lists("row.", rows) for name in defined.get(path, ())
        )
        for alias, used in self.definitions.used.items():
            yield from (f"{alias}.{name}" for name in used.values.get("", ()))

    def signature_of(self, function: str) -> Signature | None:
        prefix, own = split_name(function)
        if used := self.definitions.used.get(prefix[:-1]):
            self.reads[Key("used", function)] = None
            self.definitions.borrowed.add(function)
            if own in used.tables:
                return table_signature(used.tables[own])
            return used.functions[own].signature if own in used.functions else None
        if table := self.definitions.tables.get(function):
            self.reads[Key("table", function)] = None
            return table_signature(table)
        if self.definitions.root.at("functions").has(function):
            self.reads[Key("function", function)] = None
            if found := self.definitions.function(function):
                return found.signature
            takes = self.definitions.root.at("functions").at(function).at("takes").entries()
            return Signature(tuple(Slot(Kind.ANY) for _ in takes), ANYTHING)  # a circle
        return super().signature_of(function)

    def functions(self) -> Iterable[str]:
        own = (name for name, _ in self.definitions.root.at("functions").entries())
        used = self.definitions.used.items()
        others = (
            f"{alias}.{name}" for alias, one in used for name in (*one.tables, *one.functions)
        )
        return (*self.definitions.tables, *own, *others, *super().functions())

    def _symbol(self, symbol: Symbol) -> Type:
        found = self.type_of_target(symbol.target)
        if not found:
            fix = suggest(symbol.target, self.known(None), msg("Use it in a section that has it."))
            message = msg(
                "'{target}' is not known where '{symbol}' is used.",
                target=symbol.target,
                symbol=symbol.name,
            )
            self.definitions.problems.add(message, symbol.place, fix)
            return ANYTHING
        if found.kind not in (Kind.NUMBER, Kind.CURVE):
            return found
        own = (found.measure.unit or "") if isinstance(found.measure, Measure) else ""
        unit = own if symbol.unit is None else symbol.unit
        self.definitions.check_convertible(own, unit, symbol.place)
        return found._replace(measure=in_unit(unit, symbol=True))

    def _value(self, path: str, name: str, *, in_row: bool = False) -> Type | None:
        sections = self.definitions.sections_defining.get(path, {}).get(name, [])
        is_own = self.section in sections and not in_row
        if is_own and self.section is not None:
            sections = [self.section]
        found = None
        for section in sections:
            self.reads[Key("value", name, section)] = None
            if not is_own:
                self.reads[Key("section", "", section)] = None
            value = self.definitions.value(name, section)
            if not found or found.kind is Kind.ANY:
                found = value.type if value else ANYTHING
            elif value and found.choices:
                choices = value.type.choices
                found = found._replace(choices=found.choices | choices if choices else None)
        return found
