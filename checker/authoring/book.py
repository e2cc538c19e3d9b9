"""A rule set laid out for reading, to hold beside the regulation."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.authoring.changes import changes
from checker.authoring.compared_sets import predecessor
from checker.authoring.effects import Side
from checker.formula.parse import Formula
from checker.formula.tables import Outside, Table
from checker.formula.trace import Evidence
from checker.result import Level
from checker.rulebook.library import Library
from checker.rulebook.model import Case, Check, Default, Definition, RuleSet, Section, Symbol
from checker.text import NO_TEXT, Quantity, Text, phrase
from checker.vocabulary.model import Field
from checker.writers.layout.working import ROLES


class Line(NamedTuple):
    """A label, then a formula or words or both; for a case, also when it holds."""

    label: Text
    formula: Formula | None = None
    words: Text = NO_TEXT
    when: Formula | None = None
    clause: str = ""
    evidence: Evidence | None = None


class Article(NamedTuple):
    """One check, value, function or table."""

    kind: str
    name: str
    title: Text
    clause: str
    evidence: Evidence | None
    unit: str
    lines: tuple[Line, ...]
    level: Level = Level.MANDATORY
    table: Table | None = None


class Letter(NamedTuple):
    """One of the regulation's symbols."""

    name: str
    label: Text
    target: str
    unit: str


class Chapter(NamedTuple):
    title: Text
    lines: tuple[Line, ...]
    letters: tuple[Letter, ...]
    articles: tuple[Article, ...]


class Input(NamedTuple):
    field: Field
    default: Default | None


class Book(NamedTuple):
    rule_set: RuleSet
    lines: tuple[Line, ...]
    chapters: tuple[Chapter, ...]
    inputs: tuple[Input, ...]
    symbols: dict[str, str]  # how to print a value's name
    changed: frozenset[tuple[str, str]]  # the kind and name of each part that was changed locally

    def is_changed(self, article: Article) -> bool:
        return (article.kind, article.name.partition("(")[0]) in self.changed


def book_of(rule_set: RuleSet, library: Library) -> Book:
    letters = _letters(rule_set.symbols, "", rule_set, library)
    functions = [
        _defined("function", f"{name}({', '.join(function.parameters)})", function.definition)
        for name, function in rule_set.functions.items()
    ]
    chapters = (
        Chapter(phrase("Symbols"), (), letters, ()),
        *(_chapter(section, rule_set, library) for section in rule_set.sections),
        Chapter(phrase("Functions"), (), (), tuple(functions)),
        Chapter(phrase("Tables"), (), (), tuple(map(_table, rule_set.tables.values()))),
    )
    values = [value for section in rule_set.sections for value in section.values.values()]
    symbols = {f"{p}{v.name}": v.symbol for v in values if v.symbol for p in ("", "item.", "row.")}
    return Book(
        rule_set,
        tuple(_front_lines(rule_set, library)),
        tuple(chapter for chapter in chapters if chapter.letters or chapter.articles),
        _inputs(rule_set, library),
        symbols,
        _changed_locally(Side(rule_set, library)),
    )


def dates_in_force(rule_set: RuleSet) -> Text:
    if not rule_set.in_force:
        return NO_TEXT
    first, last = rule_set.in_force.first, rule_set.in_force.last
    if first and last:
        return phrase("from {first} until {last}", first=str(first), last=str(last))
    if first:
        return phrase("from {first}", first=str(first))
    return phrase("until {last}", last=str(last)) if last else NO_TEXT


def _changed_locally(side: Side) -> frozenset[tuple[str, str]]:
    before = predecessor(side) if side.rule_set.changed_locally else None
    found = changes(*before, *side) if before else ()
    return frozenset((change.kind, change.name.partition(" (")[0]) for change in found)


def _front_lines(rule_set: RuleSet, library: Library) -> Iterator[Line]:
    fields = library.vocabulary.ship.fields
    yield Line(phrase("Source"), words=rule_set.source)
    if rule_set.scope:
        yield Line(phrase("Scope"), words=rule_set.scope)
    if rule_set.applies:
        yield Line(ROLES["applies"], rule_set.applies)
    if rule_set.in_force and (dates := dates_in_force(rule_set)):
        words = phrase("{label}: {dates}", label=fields[rule_set.in_force.by].label, dates=dates)
        yield Line(phrase("In force"), words=words)
    if rule_set.run == "when_named":
        yield Line(phrase("Use"), words=phrase("It runs only when named"))
    for name in rule_set.must_cover:
        words = phrase("An item that no check covers is incomplete")
        yield Line(fields[name].label, words=words)
    for alias, name in rule_set.uses.items():
        yield Line(phrase("Takes values from"), words=Text(f"{name} ({alias})"))


def _chapter(section: Section, rule_set: RuleSet, library: Library) -> Chapter:
    lines = [Line(ROLES["applies"], section.applies)] if section.applies else []
    if section.for_each:
        label = library.vocabulary.at(section.for_each).label
        lines.append(Line(phrase("For each item of"), words=label))
    if section.where:
        lines.append(Line(phrase("Applies to items where"), section.where))
    for other in rule_set.sections if section.one_of else ():
        if other.one_of == section.one_of and other is not section:
            lines.append(Line(phrase("An alternative to"), words=other.title))
    values = (_defined("value", name, value) for name, value in section.values.items())
    letters = _letters(section.symbols, section.for_each, rule_set, library)
    return Chapter(section.title, tuple(lines), letters, (*values, *map(_check, section.checks)))


def _letters(
    symbols: dict[str, Symbol], items: str, rule_set: RuleSet, library: Library
) -> tuple[Letter, ...]:
    # A symbol of the whole file may be read in any section.
    lists = [items] if items else [one.for_each for one in rule_set.sections if one.for_each]

    def letter(symbol: Symbol) -> Letter:
        prefix, _, name = symbol.target.rpartition(".")
        paths = {"": [*lists, ""], "item": lists}.get(prefix, [])
        values = [v for path in paths for v in rule_set.values.get(path, {}).get(name, ())]
        fields = [library.fields_by_list[path].get(name) for path in (paths if prefix else [""])]
        targets: list[Definition | Field | None] = (
            [*fields, *values] if prefix else [*values, *fields]
        )
        target = next(filter(None, targets), None)
        label, unit = (target.label, target.unit) if target else (NO_TEXT, "")
        unit = unit if symbol.unit is None else symbol.unit
        return Letter(symbol.name, symbol.label or label, symbol.target, unit)

    return tuple(map(letter, symbols.values()))


def _check(check: Check) -> Article:
    formulas = ({"applies": check.applies} if check.applies else {}) | check.formulas
    lines = [Line(ROLES[key], formula) for key, formula in formulas.items()]
    if check.no_formula:
        lines.append(Line(phrase("No formula"), words=check.no_formula))
    if check.comment:
        lines.append(Line(phrase("If it fails"), words=check.comment))
    head = (check.id, check.title, check.clause, check.evidence, check.unit)
    return Article("check", *head, tuple(lines), check.level)


def _defined(kind: str, name: str, definition: Definition) -> Article:
    cases = definition.derivation.cases
    lines = [_case(case, n, definition.derivation.first_known) for n, case in enumerate(cases)]
    if definition.submitted_as:
        lines.append(Line(phrase("Or as submitted"), words=Text(definition.submitted_as)))
    if definition.assume:
        lines.append(Line(phrase("If not known"), definition.assume, definition.assumption))
    head = (name, definition.label, definition.clause, definition.evidence, definition.unit)
    return Article(kind, *head, tuple(lines))


def _case(case: Case, position: int, is_first_known: bool) -> Line:
    label = NO_TEXT
    if position and not case.when:
        label = phrase("If not known") if is_first_known else phrase("Otherwise")
    words = case.label if case.then else phrase("No formula: {reason}", reason=case.reason)
    return Line(label, case.then, words, case.when, case.clause, case.evidence)


def _table(table: Table) -> Article:
    ends = {phrase("Below the rows"): table.below, phrase("Above the rows"): table.above}
    if table.below == table.above:
        ends = {phrase("Outside the rows"): table.below}
    lines = [Line(label, words=_beyond(end, table.unit)) for label, end in ends.items()]
    if table.type == "interpolated":
        lines.insert(0, Line(phrase("Between the rows"), words=phrase("Linear interpolation")))
    head = (table.name, table.label, table.clause, table.evidence, table.unit)
    return Article("table", *head, tuple(lines), table=table)


def _beyond(end: Outside, unit: str) -> Text:
    if isinstance(end, float):
        return phrase("Taken as {value}", value=Quantity(end, unit))
    return phrase("The end value holds") if end == "hold" else phrase("No formula")


def _inputs(rule_set: RuleSet, library: Library) -> tuple[Input, ...]:
    keys = (key for reads in rule_set.graph.values() for key in reads)
    paths = {key.name for key in keys if key.kind in ("field", "submitted")}
    defaults = library.field_rules.defaults | rule_set.defaults
    return tuple(
        Input(library.vocabulary.at(path), defaults.get(path))
        for path in sorted(paths, key=lambda path: (path.rpartition(".")[0], path))
    )
