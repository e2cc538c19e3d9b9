"""Compiling one rule file into a RuleSet."""

from pathlib import Path

from checker.document.entry import Entry
from checker.formula.signature import Kind
from checker.formula.tables import Table
from checker.problems import Place, Problems, suggest
from checker.rulebook.definitions import Definitions, Outline, SetNames
from checker.rulebook.documents import Document, references_in, where
from checker.rulebook.field_names import FieldNames
from checker.rulebook.field_rules import compile_field_rules, date_in
from checker.rulebook.graph import check_graph
from checker.rulebook.model import (
    COVERED_CHECK,
    SCOPE_CHECK,
    Definition,
    InForce,
    Key,
    RuleSet,
    Section,
    Symbol,
)
from checker.rulebook.omissions import omission_sections, omission_texts
from checker.rulebook.sections import compile_section
from checker.rulebook.tables import read_table
from checker.text import msg
from checker.vocabulary.load import DERIVATION_KEYS, is_usable_name, unit_in, walk_definitions
from checker.vocabulary.model import PAIRED, FieldType, Vocabulary
from checker.vocabulary.own_fields import meant


def compile_set(
    document: Document, vocabulary: Vocabulary, used: dict[str, RuleSet], problems: Problems
) -> RuleSet:
    """`used` holds the sets that the file `uses`, by the names that it gives them."""
    root = document.root
    _check_inputs(root.at("inputs"), vocabulary, problems)
    field_rules = compile_field_rules([root.at("inputs")], vocabulary, problems)
    tables, table_files = _tables(root, problems)
    outlines = [
        _outline(section, vocabulary, problems)
        for section in (*root.at("sections").items(), *omission_sections(root))
    ]
    symbols = _symbols(root, ["", *(one.for_each for one in outlines)], vocabulary, problems)
    definitions = Definitions(root, outlines, symbols, tables, used, vocabulary, problems)
    functions = {name: definitions.function(name) for name, _ in root.at("functions").entries()}
    sections = tuple(compile_section(index, definitions) for index in range(len(outlines)))
    scope = definitions.compiler(Key("scope"), root.at("applies").place)
    applies = scope.condition(root.at("applies"))
    if in_force := _in_force(root.at("in_force"), vocabulary, problems):
        scope.names.type_of(in_force.by, None)
    graph = {key: tuple(names.reads) for key, names in definitions.parts.items()}
    check_graph(graph, definitions.places, problems)
    _check_names(root, sections, definitions)
    _check_alternatives(sections, problems)
    values = _values_by_list(sections, problems)
    return RuleSet(
        id=document.id,
        edition=document.edition,
        version=root.at("version").word,
        title=root.at("title").text,
        source=root.at("source").text,
        origin=document.source,
        bases=tuple(base.sha256 for base in document.bases),
        sha256=document.source.sha256,
        files=(
            *(f for one in (document.source, *document.bases) for f in one.digests),
            *((path.name, digest) for path, digest in table_files),
        ),
        table_files=table_files,
        shipped=document.shipped,
        changed_locally=document.changes_shipped,
        run=root.at("run").word or "in_scope",
        in_force=in_force,
        applies=applies,
        scope=root.at("scope").text,
        if_left_out=root.at("if_left_out").text,
        covers=root.at("covers").words,
        adds_to=root.at("adds_to").words,
        not_covered=omission_texts(root),
        references=references_in(root),
        must_cover=tuple(
            _field_of(FieldType.LIST, name, vocabulary, problems)
            for name in root.at("must_cover").items()
        ),
        uses={alias: entry.word for alias, entry in root.at("uses").entries()},
        callables=frozenset((*tables, *filter(functions.get, functions), *definitions.borrowed)),
        defaults=field_rules.defaults,
        moves_with=field_rules.moves_with,
        symbols=symbols,
        tables=tables,
        functions={name: function for name, function in functions.items() if function},
        sections=sections,
        value_sections={
            path: {name: tuple(one.section or 0 for one in twins) for name, twins in own.items()}
            for path, own in values.items()
        },
        value_units={
            path: {n: v.unit if v.type.kind is Kind.NUMBER else None for n, (v, *_) in own.items()}
            for path, own in values.items()
        },
        graph=field_rules.graph | graph,
    )


def _check_inputs(inputs: Entry, vocabulary: Vocabulary, problems: Problems) -> None:
    for _, entry in walk_definitions(inputs):
        _field_of(FieldType.LIST, entry.at("of"), vocabulary, problems)
        for key in (*DERIVATION_KEYS, "tolerance", "claim", "moves"):
            if entry.has(key):
                fix = msg("Make it a value with 'submitted_as', or give a 'default'.")
                problems.add(
                    msg("An input cannot have '{key}'.", key=key), entry.at(key).place, fix
                )


def _tables(
    root: Entry, problems: Problems
) -> tuple[dict[str, Table], tuple[tuple[Path, str], ...]]:
    read = [read_table(name, entry, problems) for name, entry in root.at("tables").entries()]
    return {table.name: table for table, _ in read}, tuple(f for _, files in read for f in files)


def _field_of(kind: FieldType, entry: Entry, vocabulary: Vocabulary, problems: Problems) -> str:
    """The name of the ship's field that `entry` names, which must be of this type."""
    fitting = [name for name, field in vocabulary.ship.fields.items() if field.type is kind]
    name = meant(vocabulary.ship, entry.word, entry.place)
    if name and name not in fitting:
        fix = suggest(entry.word, fitting)
        problems.add(
            msg("'{name}' is not a {kind} field of the ship.", name=entry.word, kind=kind),
            entry.node.place,
            fix,
        )
    return name if name in fitting else ""


def _outline(section: Entry, vocabulary: Vocabulary, problems: Problems) -> Outline:
    named = section.at("for_each").items() or [section.at("for_each")]
    lists = [_field_of(FieldType.LIST, name, vocabulary, problems) for name in named]
    for_each = PAIRED.join(lists) if all(lists) else ""
    return Outline(section, for_each, _symbols(section, [for_each], vocabulary, problems))


def _symbols(
    owner: Entry, lists: list[str], vocabulary: Vocabulary, problems: Problems
) -> dict[str, Symbol]:
    """`lists` holds those whose items the symbols may be used on."""

    def target(field: Entry) -> str:
        names = (FieldNames(vocabulary, path) for path in lists)
        return max((one.meant(field.word, None, field.place) for one in names), key=len)

    return {
        name: Symbol(
            name,
            target(entry.at("field")),
            unit_in(entry.at("unit"), problems) if entry.has("unit") else None,
            entry.at("label").text,
            entry.at("field").node.place,
        )
        for name, entry in owner.at("symbols").entries()
    }


def _in_force(entry: Entry, vocabulary: Vocabulary, problems: Problems) -> InForce | None:
    by = _field_of(FieldType.DATE, entry.at("by"), vocabulary, problems)
    first, last = date_in(entry.at("from"), problems), date_in(entry.at("until"), problems)
    if first and last and last < first:
        problems.add(
            msg("'until' is before 'from'."), entry.place, msg("Correct one of the dates.")
        )
    if by and not (entry.has("from") or entry.has("until")):
        problems.add(
            msg("'in_force' has no date."), entry.place, msg("Add 'from', 'until' or both.")
        )
    return InForce(by, first, last, entry.place) if by else None


def _values_by_list(
    sections: tuple[Section, ...], problems: Problems
) -> dict[str, dict[str, tuple[Definition, ...]]]:
    by_list: dict[str, dict[str, tuple[Definition, ...]]] = {}
    for section in sections:
        by_name = by_list.setdefault(section.for_each, {})
        for name, value in section.values.items():
            for twin in by_name.get(name, ()):
                kinds = {(one.type.kind, one.type.list) for one in (twin, value)} - {(Kind.ANY, "")}
                if twin.unit != value.unit or len(kinds) > 1:
                    message = msg(
                        "'{name}' has another type or unit {where}.",
                        name=name,
                        where=where(twin.place, value.place),
                    )
                    problems.add(message, value.place, msg("Make them agree, or rename one."))
            by_name[name] = (*by_name.get(name, ()), value)
    return by_list


def _check_alternatives(sections: tuple[Section, ...], problems: Problems) -> None:
    """They are weighed item by item, so they must have the same items."""
    first: dict[str, Section] = {}
    for section in filter(lambda one: one.one_of, sections):
        other = first.setdefault(section.one_of, section)
        if other.for_each != section.for_each:
            message = msg(
                "This is an alternative to the section {where}.",
                where=where(other.place, section.place),
            )
            problems.add(message, section.place, msg("Give both the same 'for_each', or neither."))


def _check_names(root: Entry, sections: tuple[Section, ...], definitions: Definitions) -> None:
    """Every name can be written in a formula, and means one thing."""
    problems = definitions.problems
    # A result is brought to its unit by a call of the built-in `convert`.
    taken = {"tables": ("convert",), "functions": ("convert", *definitions.tables), "uses": ()}
    for key, names in taken.items():
        for name, entry in root.at(key).entries():
            is_usable_name(name, entry.place, problems, names)
    places: dict[str, Place | None] = {SCOPE_CHECK: None, COVERED_CHECK: None}
    for index, section in enumerate(sections):
        symbols = definitions.symbols | section.symbols
        for value in section.values.values():
            is_usable_name(value.name, value.place, problems, tuple(symbols))
        for symbol in section.symbols.values():
            SetNames(definitions, index, section.for_each).type_of(symbol.name, None)
        for symbol in symbols.values():
            is_usable_name(symbol.name, symbol.place, problems)
        for check in section.checks:
            if check.id in places:
                used = (
                    where(first, check.place)
                    if (first := places[check.id])
                    else msg("by keelcheck itself")
                )
                problems.add(
                    msg("The id '{check}' is already used {used}.", check=check.id, used=used),
                    check.place,
                    msg("Choose another."),
                )
            elif check.id:
                places[check.id] = check.place
