"""The rule book as terminal text and as an HTML page."""

from collections.abc import Iterator
from functools import cache, partial

import click
from tabulate import tabulate

from checker.authoring.articles import Article, Line
from checker.authoring.book import Book, Chapter, Input, symbols_of
from checker.engine.lapses import lapse_note
from checker.formula.parse import Formula
from checker.formula.printing import number, printed
from checker.formula.tables import Table, key_text
from checker.formula.trace import Evidence
from checker.result import Level
from checker.text import NO_TEXT, Text, as_text, phrase, printable
from checker.writers.terminal import wrapped
from checker.writers.wording.language import Language

MARKS: dict[Evidence | Level | None, Text] = {
    Evidence.TEXT: phrase("read in the text"),
    Evidence.SECONDARY: phrase("secondary source"),
    Evidence.UNCONFIRMED: phrase("unconfirmed"),
    Level.ADVISORY: phrase("advisory"),
    Level.QUERY: phrase("query"),
    Level.OPEN_POINT: phrase("open point"),
}
_MOST_ROWS = 40  # a longer table is left to the HTML page


def book_html(book: Book, lang: str = "en") -> str:
    from checker.writers.html.environment import render

    return render(
        "rulebook/page.html", lang, book=book, rule_set=book.rule_set, **typesetting(lang)
    )


def typesetting(lang: str) -> dict[str, object]:
    """What the macros of rulebook/parts.html need."""
    from markupsafe import Markup

    from checker.writers.html.mathml import mathml, symbol

    language, symbols = Language(lang, typeset=True), cache(symbols_of)
    return {
        "MARKS": MARKS,
        "math": lambda formula, rule_set: mathml(formula, language, symbols(rule_set)),
        # `symbol` escapes what it is given.
        "symbol": lambda name, rule_set: Markup(symbol(symbols(rule_set).get(name, name))),
        "cells": partial(table_cells, language=language),
        "is_formula": lambda value: isinstance(value, Formula),
        "confirmation_note": confirmation_note,
    }


def confirmation_note(article: Article) -> Text:
    if found := article.confirmed:
        return phrase(
            "Confirmed by {by} on {date} ({source}).",
            by=found.by,
            date=found.date,
            source=found.source,
        )
    return lapse_note(article.lapsed) if article.lapsed else NO_TEXT


def book_text(book: Book, lang: str = "en") -> str:
    return "\n".join(_text_lines(book, Language(lang)))


def table_cells(table: Table, language: Language) -> list[list[str]]:
    """The headings, then the rows, with every figure as exact as the file has it."""
    key = f"x ({language.unit(table.key_unit)})" if table.key_unit else "x"
    rows = [[key_text(row.key), *map(number, row.values)] for row in table.rows]
    cells = [[key, *(map(key_text, table.columns) if table.columns else [table.name])], *rows]
    return [[language.figures_in(cell) for cell in row] for row in cells]


def _text_lines(book: Book, language: Language) -> Iterator[str]:
    rule_set, say = book.rule_set, language.say
    yield from _heading(f"{rule_set.name}: {say(rule_set.title)}")
    edition = phrase(
        "edition {edition}, version {version}", edition=rule_set.edition, version=rule_set.version
    )
    local = [say(phrase("changed locally"))] if rule_set.changed_locally else []
    yield printable(f"  {', '.join([say(edition), *local])}: {rule_set.path}")
    for line in book.lines:
        yield from wrapped(_line(line, language), "  ", "    ")
    for chapter in book.chapters:
        yield from ("", *_chapter(chapter, book, language))
    yield from ("", *_heading(say(phrase("Inputs"))))
    for one in book.inputs:
        yield from wrapped(_input(one, language), "  ", "    ")
    if rule_set.not_covered:
        yield from ("", *_heading(say(phrase("Subjects not covered"))))
    for subject in rule_set.not_covered:
        yield from wrapped(f"- {say(subject)}", "  ", "  ")


def _heading(text: str, indent: str = "") -> list[str]:
    return [click.style(line, bold=True) for line in wrapped(text, indent, "    ")]


def _chapter(chapter: Chapter, book: Book, language: Language) -> Iterator[str]:
    yield from _heading(language.say(chapter.title).upper())
    for line in chapter.lines:
        yield from wrapped(_line(line, language), "  ", "    ")
    for name, label, target, unit in chapter.letters:
        text = _named(f"{name} = {target}", label, unit, language)
        yield from wrapped(text, "  ", "    ")
    for article in chapter.articles:
        yield from _article(article, book, language)


def _article(article: Article, book: Book, language: Language) -> Iterator[str]:
    marks = [MARKS.get(article.evidence), MARKS.get(article.level)]
    marks.append(phrase("changed locally") if book.is_changed(article) else None)
    head = _named(article.name, article.title, article.unit, language)
    head += _tags(article.clause, marks, language)
    if article.kind == "check":
        yield from _heading(f"{language.say(phrase('Check'))} {head}", "  ")
    else:
        yield from wrapped(head, "  ", "    ")
    for line in article.lines:
        yield from wrapped(_line(line, language), "      ", "    ")
    for note in filter(None, (*article.references, language.say(confirmation_note(article)))):
        yield from wrapped(note, "      ", "    ")
    if article.table:
        headings, *rows = ([*map(printable, row)] for row in table_cells(article.table, language))
        grid = tabulate(rows[:_MOST_ROWS], headings, disable_numparse=True)
        yield from (f"      {row}" for row in grid.split("\n"))
        if len(rows) > _MOST_ROWS:
            more = phrase("... and {count} more", count=str(len(rows) - _MOST_ROWS))
            yield f"      {language.say(more)} (--html)"


def _line(line: Line, language: Language) -> str:
    label, words = language.say(line.label), language.say(line.words)
    text = words
    if line.formula:
        text = _formula(line.formula, language) + (f" ({words})" if words else "")
    if line.when:
        condition = f"{language.say(phrase('if'))} {_formula(line.when, language)}"
        label = condition[0].upper() + condition[1:]
    text += _tags(line.clause, [MARKS.get(line.evidence)], language)
    return f"{label}{' ' if ': ' in label else ': '}{text}" if label else f"= {text}"


def _input(one: Input, language: Language) -> str:
    text = _named(one.field.path, one.field.label, one.field.unit, language)
    if one.default is None:
        return text
    if isinstance(one.default.value, Formula):
        default = _formula(one.default.value, language)
    else:
        default = language.say(one.default.label) or language.value(one.default.value)
    return f"{text}. {language.say(phrase('If not given'))}: {default}"


def _formula(formula: Formula, language: Language) -> str:
    return language.figures_in(printed(formula.tree))


def _named(name: str, label: Text, unit: str, language: Language) -> str:
    text = f"{name}: {language.say(label)}" if label else name
    return f"{text} ({language.unit(unit)})" if unit else text


def _tags(clause: str, marks: list[Text | None], language: Language) -> str:
    tags = "; ".join(language.say(tag) for tag in (as_text(clause), *marks) if tag)
    return f" [{tags}]" if tags else ""
