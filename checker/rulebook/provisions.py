"""The provisions of a rule set, each of which can be held against the regulation on its own."""

import ast
import hashlib
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import PurePath
from typing import NamedTuple

from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.tables import Table, key_text
from checker.formula.trace import Evidence
from checker.problems import Place, refusal, suggest
from checker.rulebook.exclusion import exclude_one_another
from checker.rulebook.library import Library
from checker.rulebook.model import Check, Definition, Key, RuleSet, Section
from checker.ship.model import NamedSet
from checker.text import Text, msg

KINDS = ("check", "value", "function", "table", "section")

Part = Check | Definition | Table | Section

_exclude = lru_cache(maxsize=8192)(exclude_one_another)


class Provision(NamedTuple):
    """A check, a value, a function, a table, or the conditions under which a section applies."""

    rule_set: RuleSet
    key: Key

    @property
    def part(self) -> Part:
        kind, name, index = self.key
        if index is None:
            is_table = kind == "table"
            return self.rule_set.tables[name] if is_table else self.rule_set.functions[name][0]
        section = self.rule_set.sections[index]
        if kind == "check":
            return next(check for check in section.checks if check.id == name)
        return section.values[name] if kind == "value" else section

    @property
    def name(self) -> str:
        return part.name if isinstance(part := self.part, Section) else self.key.name

    @property
    def override_name(self) -> str:
        """Its name under `changes`. A value that several sections define is told by its own."""
        sections, (kind, name, index) = self.rule_set.sections, self.key
        if kind == "value" and index is not None and sum(name in s.values for s in sections) > 1:
            return f"{sections[index].name}/{name}"
        return self.name

    @property
    def is_correctable(self) -> bool:
        """An entry of `not_covered` is raised as a check, but an override cannot change it so."""
        return not (isinstance(part := self.part, Check) and part.is_omission)

    @property
    def title(self) -> Text:
        part = self.part
        return (part.title if isinstance(part, Check | Section) else part.label) or Text(self.name)

    @property
    def clause(self) -> str:
        part = self.part
        cases = part.derivation.cases if isinstance(part, Definition) else ()
        own = "" if isinstance(part, Section) else part.clause
        return own or next((case.clause for case in cases if case.clause), "")

    @property
    def evidence(self) -> Evidence | None:
        """The weakest mark on it or on any of its cases."""
        part = self.part
        cases = part.derivation.cases if isinstance(part, Definition) else ()
        marks = [None if isinstance(part, Section) else part.evidence, *(c.evidence for c in cases)]
        return next((mark for mark in reversed(Evidence) if mark in marks), None)

    @property
    def formulas(self) -> list[Formula]:
        match self.part:
            case Check() as check:
                formulas = [check.applies, *check.formulas.values()]
            case Section() as section:
                formulas = [section.applies, section.where, section.rows_from]
            case Definition() as value:
                formulas = [f for case in value.derivation.cases for f in (case.when, case.then)]
                formulas.append(value.assume)
            case _:
                formulas = []
        return list(filter(None, formulas))

    @property
    def places(self) -> set[Place]:
        """Where the steps that it gives in a working were written."""
        part = self.part
        cases = part.derivation.cases if isinstance(part, Definition) else ()
        return {part.place, *(case.place for case in cases)}

    @property
    def digest(self) -> str:
        """Changes with its figures, formulas and units, and not with its wording or layout."""
        return hashlib.sha256("\n".join(_substance(self)).encode(errors="replace")).hexdigest()[:16]


def provisions_of(rule_set: RuleSet) -> Iterator[Provision]:
    keys = [Key("table", name) for name in rule_set.tables]
    keys += (Key("function", name) for name in rule_set.functions)
    for index, section in enumerate(rule_set.sections):
        keys += [Key("section", "", index)] * any(
            (section.applies, section.where, section.rows_from)
        )
        keys += (Key("value", name, index) for name in section.values)
        keys += (Key("check", check.id, index) for check in section.checks)
    return (Provision(rule_set, key) for key in keys)


def checks_in(rule_set: RuleSet) -> dict[str, Provision]:
    return {one.key.name: one for one in provisions_of(rule_set) if one.key.kind == "check"}


def check_named(check_id: str, rule_set: RuleSet) -> Provision:
    if check_id not in (checks := checks_in(rule_set)):
        raise refusal(
            msg("{rule_set} has no check '{check_id}'.", rule_set=rule_set.name, check_id=check_id),
            fix=suggest(check_id, checks),
        )
    return checks[check_id]


def provisions_under(check: Provision, library: Library) -> list[Provision]:
    """The check, then all that it can rest on: its own set's first, in the regulation's order."""
    section = check._replace(key=Key("section", "", check.key.section))
    gates = [*_gates(section), *_gates(check)]
    # Each is reached for the check's own item, or else for some other row of a list.
    found: dict[tuple[Provision, bool], None] = {}
    waiting = [(section, True), (check, True)]
    while waiting:
        if (reached := waiting.pop()) in found:
            continue
        found[reached], (reader, is_for_item) = None, reached
        for one in _read_by(reader, library):
            same_item = is_for_item and _is_same_item(one, reader)
            if not _is_ruled_out(one, check, gates, same_item):
                waiting.append((one, same_item))
    under = {one for one, _ in found if one != check and _is_provision(one, section)}
    return [check, *sorted(under, key=lambda one: _order(one, check.rule_set))]


def _gates(one: Provision) -> list[Formula]:
    """The conditions under which a check or a section applies."""
    return list(filter(None, (getattr(one.part, key, None) for key in ("applies", "where"))))


def _is_same_item(read: Provision, reader: Provision) -> bool:
    if reader.key.kind not in KINDS:  # a symbol
        return True
    if read.key.section is None or reader.key.section is None:
        return read.key.kind == "symbol"
    lists = {one.rule_set.sections[one.key.section or 0].for_each for one in (read, reader)}
    as_row = f"row.{read.key.name}" if read.key.name else "row."
    return len(lists) == 1 and not any(as_row in formula.text for formula in reader.formulas)


def _is_ruled_out(one: Provision, check: Provision, gates: list[Formula], same_item: bool) -> bool:
    """Of several sections that define one name, some can never apply where the check does."""
    if one.rule_set is not check.rule_set or one.key.section in (None, check.key.section):
        return False
    its_gates = _gates(one._replace(key=Key("section", "", one.key.section)))
    return bool(its_gates) and _exclude(
        (*gates, *its_gates), _own_names(one.rule_set), same_item=same_item
    )


@lru_cache(maxsize=16)
def _own_names(rule_set: RuleSet) -> frozenset[str]:
    names = (name for one in rule_set.sections for name in (*one.values, *one.symbols))
    return frozenset((*names, *rule_set.symbols))


def _read_by(reader: Provision, library: Library) -> Iterator[Provision]:
    rule_set = reader.rule_set
    for key in rule_set.graph.get(reader.key, ()):
        if key.kind != "used":
            yield Provision(rule_set, key)
            continue
        alias, _, name = key.name.partition(".")
        used = library.find(NamedSet(rule_set.uses[alias]))[-1]
        for kind, known in (("table", used.tables), ("function", used.functions)):
            if name in known:
                yield Provision(used, Key(kind, name))
        for value in used.values.get("", {}).get(name, ()):
            yield Provision(used, Key("value", name, value.section))
            yield Provision(used, Key("section", "", value.section))


def _is_provision(one: Provision, own_section: Provision) -> bool:
    """The conditions of another section are worth reading only if they hold a figure."""
    if one.key.kind != "section":
        return one.key.kind in KINDS
    nodes = (node for formula in one.formulas for node in ast.walk(formula.tree))
    has_figure = any(isinstance(n, ast.Constant) and type(n.value) is float for n in nodes)
    return has_figure or (one == own_section and bool(one.formulas))


def _order(one: Provision, own: RuleSet) -> tuple[object, ...]:
    """Chapters are in the regulation's order. In a single file, the clauses tell it."""
    place = one.part.place
    file, clause = PurePath(place.file).name, re.sub(r"\d+", lambda n: n[0].zfill(9), one.clause)
    position = (0, file) if file[:1].isdigit() else (1 if clause else 2, clause)
    return one.rule_set is not own, one.rule_set.name, position, place.line, place.column, one.name


def _substance(one: Provision) -> Iterator[str]:
    part, (rule_set, key) = one.part, one
    if isinstance(part, Table):
        yield repr((part.type, part.columns, part.below, part.above, part.unit, part.key_unit))
        yield from (f"{key_text(row.key)}: {row.values}" for row in part.rows)
    elif isinstance(part, Section):
        yield from (part.for_each, _text(part.applies), _text(part.where), _text(part.rows_from))
    elif isinstance(part, Check):
        yield from (part.unit, _text(part.applies))
        yield from (f"{role}: {_text(part.formulas[role])}" for role in sorted(part.formulas))
    else:
        yield from (part.unit, _text(part.assume))
        yield from (f"{_text(case.when)}: {_text(case.then)}" for case in part.derivation.cases)
    if key.kind == "function":
        _, parameters, signature = rule_set.functions[key.name]
        yield repr((parameters, [slot.unit for slot in signature.takes]))
    for read in sorted(rule_set.graph.get(key, ()), key=lambda read: read.name):
        if read.kind == "symbol":
            owner = rule_set if read.section is None else rule_set.sections[read.section]
            symbol = owner.symbols[read.name]
            yield f"{symbol.name} = {symbol.target} in {symbol.unit}"


def _text(formula: Formula | None) -> str:
    return printed(formula.tree) if formula else ""
