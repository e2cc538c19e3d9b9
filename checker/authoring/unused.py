"""What a rule file defines and nothing reads."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from checker.authoring.parts import is_own, parts_of
from checker.document.entry import Entry
from checker.problems import Place, Problem
from checker.rulebook.library import Library
from checker.rulebook.model import Key, RuleSet
from checker.text import msg
from checker.vocabulary.load import defined_fields

_FIX = msg("Use it, or delete it.")


class Unused(NamedTuple):
    name: str
    problem: Problem


def unused(rule_set: RuleSet, root: Entry, library: Library) -> Iterator[Unused]:
    """A part counts as used if another edition, or a set that `uses` this one, reads it."""
    read = {place for other in library.sets for place in _places_read(other, library)}
    for key, place in _defined(rule_set).items():
        if is_own(place, rule_set) and place not in read and not _is_shown(key, rule_set):
            fix = msg("Use it, delete it, or give it a 'label' if it is there to be reported.")
            message = msg("Nothing uses the {kind} '{key}'.", kind=key.kind, key=key.name)
            yield Unused(key.name, Problem(message, place, fix if key.kind == "value" else _FIX))
    yield from _inputs(rule_set, root, library)
    yield from _parameters(rule_set, root)
    aliases = {key.name.partition(".")[0] for key in _reads(rule_set) if key.kind == "used"}
    for alias, entry in root.at("uses").entries():
        if alias not in aliases and is_own(entry.place, rule_set):
            yield Unused(
                alias,
                Problem(msg("Nothing uses a value of '{alias}'.", alias=alias), entry.place, _FIX),
            )


def _reads(rule_set: RuleSet) -> set[Key]:
    return {key for reads in rule_set.graph.values() for key in reads}


def _defined(rule_set: RuleSet) -> dict[Key, Place]:
    places = {Key("table", name): table.place for name, table in rule_set.tables.items()}
    places |= {Key("function", n): f.definition.place for n, f in rule_set.functions.items()}
    places |= {Key("symbol", name): symbol.place for name, symbol in rule_set.symbols.items()}
    for index, section in enumerate(rule_set.sections):
        places |= {Key("symbol", n, index): symbol.place for n, symbol in section.symbols.items()}
        places |= {Key("value", n, index): value.place for n, value in section.values.items()}
    return places


def _places_read(rule_set: RuleSet, library: Library) -> Iterator[Place]:
    defined = _defined(rule_set)
    for key in _reads(rule_set):
        if key in defined:
            yield defined[key]
        elif key.kind == "used":
            alias, _, name = key.name.partition(".")
            for used in library.editions.get(rule_set.uses[alias].partition("@")[0], ()):
                yield from (value.place for value in used.values.get("", {}).get(name, ()))


def _is_shown(key: Key, rule_set: RuleSet) -> bool:
    """Whether a value is there for the report, or to be compared with the designer's figure."""
    if key.kind != "value" or key.section is None:
        return False
    value = rule_set.sections[key.section].values[key.name]
    return bool(value.label or value.submitted_as)


def _inputs(rule_set: RuleSet, root: Entry, library: Library) -> Iterator[Unused]:
    graphs = (library.field_rules.graph, *(other.graph for other in library.sets))
    keys = {key for graph in graphs for reads in graph.values() for key in reads}
    paths = {key.name for key in keys if key.kind in ("field", "submitted")}
    paths |= {field.of for fields in library.fields_by_list.values() for field in fields.values()}
    for field, entry in defined_fields(root.at("inputs"), library.vocabulary.ship):
        path = field.path
        is_read = any(f"{read}.".startswith(f"{path}.") for read in paths)
        if not is_read and is_own(entry.place, rule_set):
            problem = Problem(msg("Nothing uses the input '{path}'.", path=path), entry.place, _FIX)
            yield Unused(path.rpartition(".")[2], problem)


def _parameters(rule_set: RuleSet, root: Entry) -> Iterator[Unused]:
    functions = [function.definition for function in rule_set.functions.values()]
    for part in parts_of(rule_set):
        if function := next((one for one in functions if one is part.source), None):
            nodes = (node for formula in part.formulas for node in ast.walk(formula.tree))
            names = {node.id for node in nodes if isinstance(node, ast.Name)}
            for name, entry in root.at("functions").at(function.name).at("takes").entries():
                if name not in names and is_own(entry.place, rule_set):
                    message = msg(
                        "'{function}' takes '{name}', but does not use it.",
                        function=function.name,
                        name=name,
                    )
                    yield Unused(name, Problem(message, entry.place, _FIX))
