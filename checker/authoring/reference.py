"""The reference pages that are made from the shipped rules.

python -m checker.authoring.reference docs/reference
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from checker.authoring.book import Book, book_of
from checker.authoring.parts import checks_of
from checker.formula.parse import Formula
from checker.formula.printing import printed
from checker.formula.trace import Evidence
from checker.output import write_whole
from checker.result import Level
from checker.rulebook.graph import reached
from checker.rulebook.library import Library, in_order
from checker.rulebook.load import shipped_library
from checker.rulebook.model import Check, Default, Key, RuleSet
from checker.vocabulary.model import Field, FieldType
from checker.writers.wording.language import Language

_MADE = (
    "<!-- Generated from rules/ by `python -m checker.authoring.reference docs/reference`. -->\n"
)

_VOCABULARY = """\
# Vocabulary

Every field that a [ship file](ship-files.md) may give and a formula may read. A bare number is in
the field's unit. A field may also be written by its labels or its other spellings. A default is an
assumption, and the report lists each one used. The Indonesian labels are model-written.
"""

_RULE_SETS = """\
# Rule sets

What each shipped set checks, on what evidence, and what it leaves out. `keelcheck rules show ID`
prints the formulas and tables.

| Evidence | Meaning |
|---|---|
| text | Read in the regulation |
| secondary | Read in a restatement of it |
| unconfirmed | Not confirmed against either. Check it in an official copy before you rely on it |

The counts below are of the checks' own marks; a query may have none. Where a check can use a figure
with weaker evidence, its row gives that too. A report shows the weakest that the ship in hand used.
"""


def pages(library: Library) -> dict[str, str]:
    sets = in_order(library.sets)
    books = [book_of(rule_set, library) for rule_set in sets]
    lines = {
        "vocabulary.md": [_VOCABULARY, *_fields(library.vocabulary.ship, library, sets)],
        "rule-sets.md": [_RULE_SETS, *_overview(sets), *(x for b in books for x in _rule_set(b))],
    }
    return {name: "\n".join([_MADE, *page]).rstrip() + "\n" for name, page in lines.items()}


def _fields(owner: Field, library: Library, sets: list[RuleSet]) -> Iterator[str]:
    yield f"## {_escaped(owner.label)}: `{owner.path}`\n" if owner.path else "## The ship\n"
    if owner.help:
        yield f"{_escaped(owner.help)}\n"
    rows = (
        (f"`{name}`", _label(field), _kind(field), _notes(field, library, sets))
        for name, field in sorted(owner.fields.items())
    )
    yield from _table(("Field", "Label", "Type and range", "Notes"), rows)
    for _, field in sorted(owner.fields.items()):
        if field.type is FieldType.LIST:
            yield from _fields(field, library, sets)


def _label(field: Field) -> str:
    return "<br>".join(map(_escaped, dict.fromkeys(filter(None, (field.label.en, field.label.id)))))


def _kind(field: Field) -> str:
    if field.choices:
        return f"{'any' if field.type is FieldType.CHOICES else 'one'} of {_codes(field.choices)}"
    if field.type is FieldType.CURVE:
        x, y = (f"`{name}` ({column.unit})" for name, column in field.fields.items())
        return f"curve of {y} against {x}"
    if field.type is FieldType.COUNTS:
        return f"counts of `{field.of}`"
    return ", ".join(filter(None, (field.unit or str(field.type), str(field.bounds))))


def _notes(field: Field, library: Library, sets: list[RuleSet]) -> str:
    notes = [_escaped(field.help).rstrip(".")] if field.type is not FieldType.LIST else []
    if field.path in library.field_rules.formulas:
        notes.append("Computed where it can be")
    if default := library.field_rules.defaults.get(field.path):
        notes.append(f"Default: `{_default(default)}`")
    owners: dict[str, dict[str, None]] = {}
    for rule_set in sets:
        if default := rule_set.defaults.get(field.path):
            owners.setdefault(_default(default), {})[rule_set.id] = None
    notes += (f"Default in {', '.join(ids)}: `{value}`" for value, ids in owners.items())
    if field.spellings:
        notes.append(f"Also {_codes(field.spellings)}")
    if field.reversed_spellings:
        notes.append(f"With the sign reversed, {_codes(field.reversed_spellings)}")
    return ". ".join(filter(None, notes))


def _default(default: Default) -> str:
    value = default.value
    return printed(value.tree) if isinstance(value, Formula) else Language().value(value)


def _overview(sets: list[RuleSet]) -> Iterator[str]:
    def row(rule_set: RuleSet) -> tuple[str, ...]:
        marks = [check.evidence for check in checks_of(rule_set) if _cites(check)]
        anchor = re.sub(r"[^\w-]", "", rule_set.name.lower())
        counts = (len(checks_of(rule_set)), *map(marks.count, Evidence))
        return f"[`{rule_set.name}`](#{anchor})", _escaped(rule_set.title), *map(str, counts)

    yield from _table(("Rule set", "Title", "Checks", *map(str.title, Evidence)), map(row, sets))


def _rule_set(book: Book) -> Iterator[str]:
    rule_set = book.rule_set
    yield f"## {rule_set.name}\n"
    yield f"{_escaped(rule_set.title)}, version {rule_set.version}.\n"
    yield from (f"- {line.label}: {_escaped(line.words)}" for line in book.lines if line.words)
    yield ""
    rows = (
        (_escaped(check.clause), f"`{check.id}`", _title(check), _evidence(check, index, rule_set))
        for index, section in enumerate(rule_set.sections)
        for check in section.checks
    )
    yield from _table(("Clause", "Check", "Requirement", "Evidence"), rows)
    if rule_set.not_covered:
        yield "Not covered:\n"
        yield from (*(f"- {_escaped(subject)}" for subject in rule_set.not_covered), "")


def _title(check: Check) -> str:
    notes = [] if check.level is Level.MANDATORY else [str(check.level)]
    notes += ["no formula: gives incomplete"] if check.no_formula else []
    return _escaped(check.title) + (f" ({'; '.join(notes)})" if notes else "")


def _cites(check: Check) -> bool:
    return check.level is not Level.QUERY or check.has_evidence_mark


def _evidence(check: Check, section: int, rule_set: RuleSet) -> str:
    keys = reached([Key("check", check.id, section), Key("section", "", section)], rule_set.graph)
    marks = {check.evidence, *(mark for key in keys for mark in _marks(key, rule_set))}
    weakest = next(mark for mark in reversed(Evidence) if mark in marks)
    return ", at worst ".join(dict.fromkeys((check.evidence, weakest))) if _cites(check) else ""


def _marks(key: Key, rule_set: RuleSet) -> list[Evidence | None]:
    if key.kind == "table":
        return [rule_set.tables[key.name].evidence]
    if key.kind == "function":
        definition = rule_set.functions[key.name].definition
    elif key.kind == "value" and key.section is not None:
        definition = rule_set.sections[key.section].values[key.name]
    else:
        return []
    return [definition.evidence, *(case.evidence for case in definition.derivation.cases)]


def _table(headings: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> Iterator[str]:
    yield f"| {' | '.join(headings)} |"
    yield "|" + "---|" * len(headings)
    yield from (f"| {' | '.join(row)} |" for row in rows)
    yield ""


def _codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _escaped(text: object) -> str:
    return re.sub(r"[|*<]", r"\\\g<0>", " ".join(str(text).split()))


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
def main(folder: Path) -> None:
    """Write vocabulary.md and rule-sets.md in FOLDER."""
    for name, text in pages(shipped_library()).items():
        write_whole(folder / name, text)


if __name__ == "__main__":
    main()
