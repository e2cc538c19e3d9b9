"""Compiling the defaults of fields, and the vocabulary's formulas for them."""

from datetime import date

from checker.document.entry import Entry
from checker.formula.parse import Formula
from checker.formula.signature import Kind
from checker.formula.types import Type
from checker.formula.values import Missing, Rows, Value
from checker.problems import Place, Problems, suggest
from checker.rulebook.field_names import FieldNames, type_of_field
from checker.rulebook.formulas import Compiler, favour_in
from checker.rulebook.graph import check_graph
from checker.rulebook.model import CHANGE, Default, Definition, FieldRules, Graph, Key
from checker.text import NO_TEXT, msg
from checker.vocabulary.load import DERIVATION_KEYS, defined_fields
from checker.vocabulary.model import Field, FieldType, Vocabulary


def compile_field_rules(
    definitions: list[Entry], vocabulary: Vocabulary, problems: Problems
) -> FieldRules:
    formulas: dict[str, Definition] = {}
    defaults: dict[str, Default] = {}
    claims = set()
    moves: dict[str, dict[str, Formula]] = {}
    moves_with: dict[str, tuple[Formula, ...]] = {}
    asked_if: dict[str, Formula] = {}
    graph: Graph = {}
    places: dict[Key, Place] = {}
    for field, entry in (
        pair for one in definitions for pair in defined_fields(one, vocabulary.ship)
    ):
        path = field.path
        names = FieldNames(vocabulary, path.rpartition(".")[0])
        compiler = Compiler(names, problems)
        if any(entry.has(key) for key in DERIVATION_KEYS):
            formulas[path] = _formula(field, entry, compiler)
        favour = favour_in(entry, "default", problems)
        if (value := _default(field, entry.at("default"), compiler)) is not None:
            choice = field.choices.get(entry.at("default").word)
            label = choice.label if choice else NO_TEXT
            defaults[path] = Default(value, entry.at("assumption").text, label, favour)
        if entry.at("claim").flag:
            claims.add(path)
        if entry.has("moves"):
            moves[path] = _moves(entry.at("moves"), _MoveNames(vocabulary, field), problems)
        if entry.has("moves_with"):
            moves_with[path] = _factors(entry.at("moves_with"), vocabulary, problems)
        if entry.has("asked_if"):
            of_the_ship = Compiler(FieldNames(vocabulary, ""), problems)
            if formula := of_the_ship.formula(entry.at("asked_if"), Kind.BOOLEAN):
                asked_if[path] = formula
        key = Key("field", path)
        graph[key], places[key] = (*graph.get(key, ()), *names.reads), entry.place
    check_graph(graph, places, problems)
    return FieldRules(formulas, defaults, frozenset(claims), moves, moves_with, asked_if, graph)


def date_in(entry: Entry, problems: Problems) -> date | None:
    try:
        return date.fromisoformat(entry.word) if entry.word else None
    except ValueError:
        problems.add(msg("This is not a date."), entry.node.place, msg("Write it as 2024-12-31."))
        return None


class _MoveNames(FieldNames):
    """The fields as submitted, and `change`: how far the varied field has moved."""

    def __init__(self, vocabulary: Vocabulary, varied: Field) -> None:
        super().__init__(vocabulary, varied.path.rpartition(".")[0])
        self.change = type_of_field(varied)

    def type_of(self, name: str, rows: str | None) -> Type | None:
        return self.change if name == CHANGE else super().type_of(name, rows)


def _moves(written: Entry, names: _MoveNames, problems: Problems) -> dict[str, Formula]:
    fields, moves = names.vocabulary.at(names.owner).fields, {}
    for name, entry in written.entries():
        if name not in fields:
            problems.add(
                msg("'{name}' is not a field here.", name=name), entry.place, suggest(name, fields)
            )
            continue
        kind, unit = type_of_field(fields[name]).kind, fields[name].unit
        if formula := Compiler(names, problems).formula(entry, kind, unit=unit):
            moves[name] = formula
    return moves


def _factors(written: Entry, vocabulary: Vocabulary, problems: Problems) -> tuple[Formula, ...]:
    compiler = Compiler(FieldNames(vocabulary, ""), problems)
    return tuple(f for entry in written.items() if (f := compiler.formula(entry, Kind.NUMBER)))


def _formula(field: Field, entry: Entry, compiler: Compiler) -> Definition:
    derivation, found, _ = compiler.derivation(entry, field.unit)
    wanted = type_of_field(field)
    if found.kind not in (wanted.kind, Kind.ANY):
        message = msg(
            "The formula gives {kind}, but the field is {other_kind}.",
            kind=found.kind.words,
            other_kind=wanted.kind.words,
        )
        compiler.problems.add(message, entry.place, msg("Correct one of them."))
    tolerance = compiler.tolerance(entry.at("tolerance"), field.unit)
    return Definition(
        field.name, derivation, wanted, field.unit, entry.place, field.label, tolerance=tolerance
    )


def _default(field: Field, entry: Entry, compiler: Compiler) -> Value | Formula | None:
    if not entry.scalar and not entry.is_list:
        return None
    kind = type_of_field(field).kind
    if kind is Kind.CHOICES or (kind is Kind.TEXT and entry.scalar):
        return _chosen(field, entry, compiler.problems)
    if kind is Kind.LIST and entry.is_list and not entry.items():
        return Rows((), Missing(field.name, field.label))
    if entry.is_list:
        compiler.problems.add(
            msg("This default does not suit the field."), entry.place, msg("Correct it.")
        )
    if kind is Kind.DATE:
        return date_in(entry, compiler.problems)
    return compiler.formula(entry, kind, unit=field.unit)


def _chosen(field: Field, entry: Entry, problems: Problems) -> str | frozenset[str]:
    written = [entry] if entry.scalar else entry.items()
    for one in written:
        if field.choices and one.word not in field.choices:
            fix = suggest(one.word, field.choices)
            problems.add(
                msg("'{name}' is not one of the choices.", name=one.word), one.node.place, fix
            )
    words = frozenset(one.word for one in written)
    return words if field.type is FieldType.CHOICES else entry.word
