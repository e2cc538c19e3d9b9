"""What differs between two rule sets, in words.

The files are compared key by key, with their bases folded in, so that no kind of change is missed.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from checker.document.entry import Entry, finite_number
from checker.formula.parse import parse
from checker.formula.printing import number, printed
from checker.formula.tables import Table, key_text
from checker.problems import InputError
from checker.rulebook.build import document_of
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.text import NO_TEXT, Text, phrase
from checker.vocabulary.load import walk_definitions

_KINDS = {
    "set": phrase("Rule set"),
    "input": phrase("Input"),
    "symbol": phrase("Symbol"),
    "table": phrase("Table"),
    "function": phrase("Function"),
    "section": phrase("Section"),
    "value": phrase("Value"),
    "check": phrase("Check"),
}
_LOWER_LIMITS, _UPPER_LIMITS = ("at_least", "more_than"), ("at_most", "less_than")
_FORMULAS = (
    *("applies", "from", "where", "actual", *_LOWER_LIMITS, *_UPPER_LIMITS, "require"),
    *("formula", "first_known", "when", "then", "otherwise", "assume"),
)
_TEXTS = (
    *("title", "label", "help", "comment", "assumption"),
    *("scope", "if_left_out", "source", "no_formula"),
)
_WORDING = (
    *_TEXTS,
    "clause",
    "reference",
    "evidence",
    "not_covered",
    "plot",
    "graphs",
    "symbol",
    "spellings",
    "version",
)
_APART = ("inputs", "symbols", "tables", "functions", "sections", "values", "checks", "examples")
_NOT_COMPARED = (*_APART, "fields", "rows", "file", "columns", "format", "ships", "shared")
_LONGEST_ON_ONE_LINE = 50

_Path = tuple[str, ...]  # the keys that lead to one thing that a part says


class Change(NamedTuple):
    """One part that was added, removed or changed."""

    subject: Text
    details: tuple[Text, ...]
    is_wording: bool  # no figure or verdict can move
    kind: str
    name: str  # followed by its section in brackets, if several define it


class _Part(NamedTuple):
    title: Text
    clause: str
    unit: str
    aspects: dict[_Path, str]


def changes(old: RuleSet, old_library: Library, new: RuleSet, new_library: Library) -> list[Change]:
    roots = [
        document_of(*side, brief=True).root for side in ((old, old_library), (new, new_library))
    ]
    old_names, new_names = _section_names(*(root.at("sections").items() for root in roots))
    counts = [Counter(n for section in one.sections for n in section.values) for one in (old, new)]
    repeated = {name for name, count in (counts[0] | counts[1]).items() if count > 1}
    before = dict(_parts(roots[0], old, old_names, repeated))
    after = dict(_parts(roots[1], new, new_names, repeated))
    found = (_change(*key, before.get(key), after.get(key)) for key in after | before)
    return [change for change in found if change.details]


def _section_names(old: list[Entry], new: list[Entry]) -> tuple[list[str], list[str]]:
    """A name for each section. One that was only retitled keeps the name of its successor."""
    old_names, new_names = _distinct(old), _distinct(new)
    for position, section in enumerate(old):
        heirs = (
            name
            for name, other in zip(new_names, new, strict=True)
            if name not in old_names and _contents(other) & _contents(section)
        )
        if old_names[position] not in new_names:
            old_names[position] = next(heirs, old_names[position])
    return old_names, new_names


def _distinct(sections: list[Entry]) -> list[str]:
    names = [section.at("id").word or section.at("title").text.en for section in sections]
    return [
        f"{n} #{names[:at].count(n) + 1}" if n in names[:at] else n for at, n in enumerate(names)
    ]


def _contents(section: Entry) -> set[str]:
    checks = {check.at("id").word for check in section.at("checks").items()}
    return checks | {name for name, _ in section.at("values").entries()}


def _parts(
    root: Entry, rule_set: RuleSet, section_names: list[str], repeated: set[str]
) -> Iterator[tuple[tuple[str, str], _Part]]:
    yield ("set", ""), _part(root)._replace(title=NO_TEXT)
    yield from ((("input", n), _part(entry)) for n, entry in walk_definitions(root.at("inputs")))
    yield from ((("symbol", n), _part(entry)) for n, entry in root.at("symbols").entries())
    for name, entry in root.at("tables").entries():
        yield ("table", name), _part(entry, dict(_cells(rule_set.tables[name])))
    for name, entry in root.at("functions").entries():
        order = ", ".join(rule_set.functions[name].parameters)
        yield ("function", name), _part(entry, {("takes",): order})
    for owner, section in zip(section_names, root.at("sections").items(), strict=True):
        home: dict[_Path, str] = {("section",): owner}
        yield ("section", owner), _part(section)
        for name, entry in section.at("symbols").entries():
            yield ("symbol", f"{name} ({owner})"), _part(entry)
        for name, entry in section.at("values").entries():
            yield ("value", f"{name} ({owner})" if name in repeated else name), _part(entry, home)
        for check in section.at("checks").items():
            yield ("check", check.at("id").word), _part(check, home)


def _part(entry: Entry, more: dict[_Path, str] | None = None) -> _Part:
    kept = [(key, value) for key, value in entry.entries() if key not in _NOT_COMPARED]
    aspects = dict(aspect for key, value in kept for aspect in _aspects(value, (key,)))
    title = entry.at("title").text or entry.at("label").text
    return _Part(title, entry.at("clause").word, entry.at("unit").word, aspects | (more or {}))


def _aspects(entry: Entry, path: _Path) -> Iterator[tuple[_Path, str]]:
    if path[-1] in _TEXTS:
        yield from [(path, entry.text.en), ((*path, "id"), entry.text.id)][
            : 1 + bool(entry.text.id)
        ]
    elif path == ("not_covered",):
        for item in entry.items():
            text = (item.at("text") if item.has("text") else item).text.en
            yield (*path, text), text
            if item.has("when"):
                yield ("when", text), _tidied(item.at("when"))
    elif entry.scalar:
        yield path, _tidied(entry) if path[-1] in _FORMULAS or "first_known" in path else entry.word
    elif entry.is_list and not entry.items():
        yield path, "[]"
    elif entry.is_list:
        for position, item in enumerate(entry.items(), 1):
            yield from _aspects(item, (*path, str(position)))
    else:
        for key, value in entry.entries():
            yield from _aspects(value, (*path, key))


def _tidied(entry: Entry) -> str:
    """Spacing, spare brackets and trailing zeros are no change."""
    with suppress(InputError):  # such as `90 cm`
        return printed(parse(entry.word, entry.place).tree)
    return entry.word


def _cells(table: Table) -> Iterator[tuple[_Path, str]]:
    columns = [[key_text(column)] for column in table.columns] or [[]]
    for row in table.rows:
        for column, value in zip(columns, row.values, strict=True):
            yield ("rows", key_text(row.key), *column), number(value)


def _change(kind: str, name: str, old: _Part | None, new: _Part | None) -> Change:
    part = new or old
    assert part
    subject = _subject(kind, name, part)
    if not (old and new):
        shown = [p for p in part.aspects if p[0] in (*_FORMULAS, "cases", "default", "field")]
        details = [line for path in shown for line in _details(path, old, new, kind)]
        return Change(
            subject, (phrase("Added") if new else phrase("Removed"), *details), False, kind, name
        )
    paths = [p for p in new.aspects | old.aspects if old.aspects.get(p) != new.aspects.get(p)]
    paths.sort(key=_is_wording)
    details = [line for path in paths for line in _details(path, old, new, kind)]
    # Whatever takes the place of a `no_formula`, or gives way to one, is a change of its own.
    return Change(subject, tuple(details), all(map(_is_wording, paths)), kind, name)


def _is_wording(path: _Path) -> bool:
    return path[0] in _WORDING or not set(path[2:]).isdisjoint(_WORDING)


def _subject(kind: str, name: str, part: _Part) -> Text:
    subject = phrase("{kind} {name}", kind=_KINDS[kind], name=name) if name else _KINDS[kind]
    if part.clause:
        subject = phrase("{subject}, clause {clause}", subject=subject, clause=part.clause)
    if part.title and part.title.en != name:
        subject = phrase("{subject}: {title}", subject=subject, title=part.title)
    return subject


def _details(path: _Path, old: _Part | None, new: _Part | None, kind: str) -> list[Text]:
    what = _what(path, kind)
    was, now = (_said(path, part) for part in (old, new))
    if not (old and new):
        return [phrase("{what}: {value}", what=what, value=was or now)]
    if path not in old.aspects:
        return [phrase("{what}: added: {now}", what=what, now=now)]
    if path not in new.aspects:
        return [phrase("{what}: removed: {was}", what=what, was=was)]
    if len(was + now) > _LONGEST_ON_ONE_LINE:
        return [what, phrase("was: {was}", was=was), phrase("now: {now}", now=now)]
    detail = phrase("{what}: was {was}, is now {now}", what=what, was=was, now=now)
    before, after = finite_number(old.aspects[path]), finite_number(new.aspects[path])
    is_limit = kind == "check" and path[0] in (*_LOWER_LIMITS, *_UPPER_LIMITS)
    if before is None or after is None or not is_limit or old.unit != new.unit:
        return [detail]
    if (after > before) == (path[0] in _LOWER_LIMITS):
        return [phrase("{detail} (stricter)", detail=detail)]
    return [phrase("{detail} (easier to meet)", detail=detail)]


def _what(path: _Path, kind: str) -> Text:
    key, *rest = path
    if kind == "check" and key in (*_LOWER_LIMITS, *_UPPER_LIMITS):
        if key in _LOWER_LIMITS:
            return phrase("Lower limit ({key})", key=key)
        return phrase("Upper limit ({key})", key=key)
    if key == "rows":
        return phrase("Row {key}", key=", ".join(rest))
    if key == "cases":
        return phrase("Case {key}", key=", ".join(rest))
    return Text(key if key == "not_covered" else ", ".join(path))


def _said(path: _Path, part: _Part | None) -> str:
    text = part.aspects.get(path, "") if part else ""
    has_unit = path[0] in (*_LOWER_LIMITS, *_UPPER_LIMITS, "formula", "rows", "default")
    if part and has_unit and finite_number(text) is not None:
        return f"{text} {part.unit}".rstrip()
    return text
