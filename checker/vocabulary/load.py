"""Building the vocabulary from `rules/vocabulary/` and from rule files' `inputs`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from checker.document.entry import Entry
from checker.document.shape import shape_problems
from checker.document.yaml_reader import read_yaml
from checker.formula.compare import Bounds
from checker.formula.parse import RESERVED
from checker.problems import Place, Problems, suggest
from checker.resources import RULES
from checker.text import Text, msg
from checker.units import UnitError, find_unit
from checker.vocabulary.model import Choice, Field, FieldType, Vocabulary
from checker.vocabulary.own_fields import PRIME, came_later, displaces, meant
from checker.vocabulary.shorthands import check_shorthands, shorthands_in

DERIVATION_KEYS = ("formula", "cases", "first_known")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_SHIP_FILE_KEYS = ("format", "rules", "declared")
_NUMBERS = {FieldType.NUMBER, FieldType.INTEGER}
_NEEDS = {
    FieldType.CHOICE: ("choices",),
    FieldType.CHOICES: ("choices",),
    FieldType.CURVE: ("x", "y"),
    FieldType.LIST: ("fields",),
    FieldType.COUNTS: ("of",),
    FieldType.LOAD: ("computed_only",),
}


def core_definitions(problems: Problems) -> list[Entry]:
    """The vocabulary's files, the ship's particulars first."""
    paths = sorted((RULES / "vocabulary").glob("*.yaml"), key=lambda p: (p.stem != "ship", p.name))
    nodes = [read_yaml(path, problems) for path in paths]
    for node in nodes:
        problems.extend(shape_problems(node, "fields"))
    return [Entry.of(node) for node in nodes]


def vocabulary_of(definitions: list[Entry], problems: Problems) -> Vocabulary:
    ship = Field("", "", FieldType.LIST, Text("Ship", "Kapal"), Place(str(RULES / "vocabulary")))
    for fields in definitions:
        ship = with_fields(ship, fields, problems)
    return Vocabulary(ship)


def with_fields(owner: Field, definitions: Entry, problems: Problems) -> Field:
    """`owner`, with these fields added to its own or pooled with them."""
    fields = dict(owner.fields)
    for name, entry in definitions.entries():
        if not is_usable_name(name, entry.place, problems, _SHIP_FILE_KEYS):
            continue
        if name in fields and displaces(entry, fields[name]):
            fields[name] = replace(fields[name], computed_only=True)
            name += PRIME
        else:
            name = meant(owner, name, entry.place)
        path = f"{owner.path}.{name}".lstrip(".")
        if found := fields.get(name) or _new_field(name, path, entry, problems):
            fields[name] = with_fields(
                _pooled(found, entry, problems), entry.at("fields"), problems
            )
    check_shorthands(definitions, fields, problems)
    return replace(owner, fields=fields)


def walk_definitions(definitions: Entry, owner: str = "") -> Iterator[tuple[str, Entry]]:
    """Each field's path and definition, those within lists too."""
    for name, entry in definitions.entries():
        path = f"{owner}.{name}".lstrip(".")
        yield path, entry
        yield from walk_definitions(entry.at("fields"), path)


def defined_fields(definitions: Entry, owner: Field) -> Iterator[tuple[Field, Entry]]:
    """Each definition that was accepted, with its field; those within lists too."""
    for name, entry in definitions.entries():
        if field := owner.fields.get(meant(owner, name, entry.place)):
            yield field, entry
            yield from defined_fields(entry.at("fields"), field)


def is_usable_name(
    name: str, place: Place, problems: Problems, taken: tuple[str, ...] = ()
) -> bool:
    if not _NAME.fullmatch(name):
        fix = msg("Use letters, digits and underscores, and begin with a letter.")
        problems.add(msg("'{name}' cannot be used as a name.", name=name), place, fix)
    elif name.lower() in RESERVED or name in taken:
        problems.add(
            msg("'{name}' already has a meaning.", name=name), place, msg("Choose another name.")
        )
    else:
        return True
    return False


def unit_in(entry: Entry, problems: Problems) -> str:
    """The name of the unit that `entry` spells."""
    try:
        return find_unit(entry.word).name
    except UnitError as error:
        problems.add(error.message, entry.node.place, error.fix)
        return ""


def bounds_in(entry: Entry, problems: Problems) -> Bounds:
    for one, other in (("at_least", "more_than"), ("at_most", "less_than")):
        if entry.has(one) and entry.has(other):
            problems.add(
                msg("Both '{one}' and '{other}' are given.", one=one, other=other),
                entry.place,
                msg("Keep one."),
            )
    low_strict, high_strict = entry.has("more_than"), entry.has("less_than")
    return Bounds(
        entry.at("more_than" if low_strict else "at_least").number,
        entry.at("less_than" if high_strict else "at_most").number,
        low_strict,
        high_strict,
    )


def _new_field(name: str, path: str, entry: Entry, problems: Problems) -> Field | None:
    written = entry.at("type").word
    if written not in tuple(FieldType):
        if not written:
            fix = suggest("", FieldType)
            problems.add(
                msg("'{name}' is a new field, so it needs a 'type'.", name=name), entry.place, fix
            )
        return None
    kind = FieldType(written)
    if lacking := [key for key in _NEEDS.get(kind, ()) if not entry.has(key)]:
        problems.add(
            msg("A {kind} field needs '{lacking}'.", kind=kind, lacking=lacking[0]),
            entry.place,
            msg("Add '{lacking}:'.", lacking=lacking[0]),
        )
        return None
    columns = {entry.at(axis).at("name").word for axis in "xy"}
    if kind is FieldType.CURVE and len(columns) < 2:
        problems.add(
            msg("A curve needs two names."), entry.place, msg("Give 'x' and 'y' a 'name' each.")
        )
        return None
    for key in entry.at("keys").words:
        if entry.at("fields").at(key).at("type").word not in _NUMBERS:
            message = msg("The key '{key}' is not a number field of '{name}'.", key=key, name=name)
            problems.add(message, entry.at("keys").place, msg("Name one of its 'fields'."))
            return None
    fields = _built_in_fields(kind, path, entry, problems)
    return replace(
        _plain_field(name, path, kind, entry, problems),
        unit=unit_in((entry.at("y") if kind is FieldType.CURVE else entry).at("unit"), problems),
        fields={field.name: field for field in fields},
        of=entry.at("of").word,
        reference=entry.at("reference").flag,
        names_only=entry.at("names_only").flag,
        keys=entry.at("keys").words,
        came_later=came_later(path, entry.place),
        computed_only=entry.at("computed_only").flag,
        optional=any(entry.has(key) for key in ("default", *DERIVATION_KEYS)),
        none_means=entry.at("none_means").number,
        is_reviewers=entry.at("given_by").word == "reviewer",
    )


def _plain_field(name: str, path: str, kind: FieldType, entry: Entry, problems: Problems) -> Field:
    return Field(
        name,
        path,
        kind,
        entry.at("label").text or Text(name),
        entry.place,
        entry.at("help").text,
        unit_in(entry.at("unit"), problems),
        bounds_in(entry, problems),
        entry.at("spellings").words,
        entry.at("reversed_spellings").words,
        axis=entry.at("axis").word,
    )


def _built_in_fields(kind: FieldType, path: str, entry: Entry, problems: Problems) -> list[Field]:
    name = Field("name", f"{path}.name", FieldType.TEXT, Text("Name", "Nama"), entry.place)
    if kind is FieldType.CURVE:
        columns = [(entry.at(axis).at("name").word, entry.at(axis)) for axis in "xy"]
        return [_plain_field(n, f"{path}.{n}", FieldType.NUMBER, e, problems) for n, e in columns]
    if kind is FieldType.COUNTS:
        label = Text("Count", "Jumlah")
        count = Field("count", f"{path}.count", FieldType.INTEGER, label, entry.place)
        return [name, replace(count, bounds=Bounds(0))]
    return [name] if kind is FieldType.LIST else []


def _pooled(field: Field, entry: Entry, problems: Problems) -> Field:
    kind = entry.at("type").word or field.type
    unit = unit_in(entry.at("unit"), problems) if entry.has("unit") else field.unit
    if (kind != field.type and not {kind, field.type} <= _NUMBERS) or unit != field.unit:
        known = (
            msg("{type} in {unit}", type=field.type, unit=field.unit)
            if field.unit
            else f"{field.type}"
        )
        problems.add(
            msg(
                "'{field}' is already a field of type {known} ({place}).",
                field=field.name,
                known=known,
                place=field.place,
            ),
            entry.place,
            msg("Give it the same type and unit, or another name."),
        )
    if entry.has("fields") and field.type is not FieldType.LIST:
        problems.add(
            msg("'{field}' is not a list.", field=field.name), entry.place, msg("Delete 'fields'.")
        )
    is_unlabelled = field.label == Text(field.name)
    return replace(
        field,
        label=(is_unlabelled and entry.at("label").text) or field.label,
        help=field.help or entry.at("help").text,
        spellings=_joined(field.spellings, entry.at("spellings").words),
        reversed_spellings=_joined(field.reversed_spellings, entry.at("reversed_spellings").words),
        is_reviewers=field.is_reviewers or entry.at("given_by").word == "reviewer",
        shorthands=tuple(dict.fromkeys(field.shorthands + shorthands_in(entry))),
        total_rows=_joined(field.total_rows, entry.at("total_rows").words),
        choices=_pooled_choices(field.choices, entry.at("choices")),
    )


def _pooled_choices(known: dict[str, Choice], written: Entry) -> dict[str, Choice]:
    choices = dict(known)
    for name in written.words:
        choices.setdefault(name, Choice(Text(name)))
    for name, entry in written.entries():
        choice = choices.get(name) or Choice(entry.at("label").text or entry.text or Text(name))
        choices[name] = Choice(choice.label, _joined(choice.spellings, entry.at("spellings").words))
    return choices


def _joined(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(first + second))
