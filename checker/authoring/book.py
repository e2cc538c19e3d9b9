"""A rule set laid out for reading, to hold beside the regulation."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.authoring.articles import Article, Line, article_of
from checker.authoring.changes import changes
from checker.authoring.compared_sets import predecessor
from checker.authoring.effects import Side
from checker.rulebook.library import Library
from checker.rulebook.model import (
    Default,
    Definition,
    Key,
    RuleSet,
    Section,
    Symbol,
)
from checker.rulebook.provisions import Provision, provisions_of, provisions_under
from checker.text import NO_TEXT, Text, phrase
from checker.vocabulary.model import Field, lists_in
from checker.writers.layout.working import ROLES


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
    changed: frozenset[tuple[str, str]]  # the kind and name of each part that was changed locally

    def is_changed(self, article: Article) -> bool:
        is_own = article.provision is not None and article.provision.rule_set is self.rule_set
        return is_own and (article.kind, article.name.partition("(")[0]) in self.changed


def book_of(rule_set: RuleSet, library: Library) -> Book:
    articles: dict[int | str, list[Article]] = {}  # by their section, or else by their kind
    for one in provisions_of(rule_set):
        if one.key.kind != "section":
            home = one.key.kind if one.key.section is None else one.key.section
            articles.setdefault(home, []).append(article_of(one))
    chapters = (
        Chapter(phrase("Symbols"), (), _letters(rule_set.symbols, "", rule_set, library), ()),
        *(
            _chapter(section, rule_set, library, articles.get(index, ()))
            for index, section in enumerate(rule_set.sections)
        ),
        Chapter(phrase("Functions"), (), (), tuple(articles.get("function", ()))),
        Chapter(phrase("Tables"), (), (), tuple(articles.get("table", ()))),
    )
    return _book(rule_set, library, chapters, rule_set.graph)


def book_of_check(check: Provision, library: Library) -> Book:
    """The check, and all that it rests on."""
    rule_set, (_, *under) = check.rule_set, provisions_under(check, library)
    own = [check, *(one for one in under if one.rule_set is rule_set)]
    chapters = [
        Chapter(phrase("The check"), (), (), (article_of(check),)),
        Chapter(phrase("Symbols"), (), letters_in(own, library), ()),
    ]
    for other in dict.fromkeys(one.rule_set for one in under):
        theirs = [one for one in under if one.rule_set is other]
        title, letters = phrase("What it rests on"), tuple[Letter, ...]()
        if other is not rule_set:
            title, letters = phrase("From {title}", title=other.title), letters_in(theirs, library)
        chapters.append(Chapter(title, (), letters, tuple(map(article_of, theirs))))
    return _book(rule_set, library, chapters, [one.key for one in own])


def letters_in(provisions: Sequence[Provision], library: Library) -> tuple[Letter, ...]:
    """The symbols that these provisions of one set read."""
    rule_set, letters = provisions[0].rule_set, list[Letter]()
    for kind, name, index in (
        read for one in provisions for read in rule_set.graph.get(one.key, ())
    ):
        if kind == "symbol":
            owner = rule_set if index is None else rule_set.sections[index]
            items = owner.for_each if isinstance(owner, Section) else ""
            letters += _letters({name: owner.symbols[name]}, items, rule_set, library)
    return tuple(sorted(set(letters), key=lambda one: (one.name.lower(), one.name, one.target)))


def symbols_of(rule_set: RuleSet) -> dict[str, str]:
    """How to print each value's name."""
    values = [value for section in rule_set.sections for value in section.values.values()]
    return {f"{p}{v.name}": v.symbol for v in values if v.symbol for p in ("", "item.", "row.")}


def _book(
    rule_set: RuleSet, library: Library, chapters: Iterable[Chapter], readers: Iterable[Key]
) -> Book:
    return Book(
        rule_set,
        tuple(_front_lines(rule_set, library)),
        tuple(chapter for chapter in chapters if chapter.letters or chapter.articles),
        _inputs(rule_set, library, readers),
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


def _chapter(
    section: Section, rule_set: RuleSet, library: Library, articles: Iterable[Article]
) -> Chapter:
    lines = [Line(ROLES["applies"], section.applies)] if section.applies else []
    if section.for_each:
        label = library.vocabulary.at(section.for_each).label
        lines.append(Line(phrase("For each item of"), words=label))
    if section.rows_from:
        lines.append(Line(ROLES["from"], section.rows_from))
    if section.where:
        lines.append(Line(phrase("Applies to items where"), section.where))
    for other in rule_set.sections if section.one_of else ():
        if other.one_of == section.one_of and other is not section:
            lines.append(Line(phrase("An alternative to"), words=other.title))
    letters = _letters(section.symbols, section.for_each, rule_set, library)
    return Chapter(section.title, tuple(lines), letters, tuple(articles))


def _letters(
    symbols: dict[str, Symbol], items: str, rule_set: RuleSet, library: Library
) -> tuple[Letter, ...]:
    # A symbol of the whole file may be read in any section.
    over = [items] if items else [one.for_each for one in rule_set.sections if one.for_each]
    lists = [path for one in over for path in lists_in(one)]

    def letter(symbol: Symbol) -> Letter:
        prefix, _, name = symbol.target.rpartition(".")
        paths = {"": [*lists, ""], "item": lists}.get(prefix, [])
        values = [
            v for path in (*paths, *over) for v in rule_set.values.get(path, {}).get(name, ())
        ]
        fields = [library.fields_by_list[path].get(name) for path in (paths if prefix else [""])]
        targets: list[Definition | Field | None] = (
            [*fields, *values] if prefix else [*values, *fields]
        )
        target = next(filter(None, targets), None)
        label, unit = (target.label, target.unit) if target else (NO_TEXT, "")
        unit = unit if symbol.unit is None else symbol.unit
        return Letter(symbol.name, symbol.label or label, symbol.target, unit)

    return tuple(map(letter, symbols.values()))


def _inputs(rule_set: RuleSet, library: Library, readers: Iterable[Key]) -> tuple[Input, ...]:
    keys = (key for reader in readers for key in rule_set.graph.get(reader, ()))
    paths = {key.name for key in keys if key.kind in ("field", "submitted")}
    defaults = library.field_rules.defaults | rule_set.defaults
    return tuple(
        Input(library.vocabulary.at(path), defaults.get(path))
        for path in sorted(paths, key=lambda path: (path.rpartition(".")[0], path))
    )
