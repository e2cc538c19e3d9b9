"""What a form asks, whatever it is written as."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, NamedTuple

from checker.tabular.numbers import unambiguous
from checker.text import Text
from checker.vocabulary.model import Field, FieldType
from checker.writers.wording.language import Language

_USUAL_ANGLES = range(0, 91, 10)

Data = dict[str, Any]  # a ship as JSON would hold it


class Need(IntEnum):
    REQUIRED = 1
    PERHAPS = 2  # by a rule that may turn out to apply, or in some kinds of row
    OPTIONAL = 3


class Group(NamedTuple):
    title: Text
    fields: tuple[Field, ...]


@dataclass(frozen=True)
class Form:
    ship: Field  # with only the fields that are asked for
    answers: Data = field(default_factory=dict)  # what is filled in already
    declared: dict[str, tuple[Field, ...]] = field(default_factory=dict)  # results, by list path
    if_blank: dict[str, Text] = field(default_factory=dict)  # what stands in, by field path
    language: str = "en"
    # These three are set by `outlined_form`.
    groups: tuple[Group, ...] = ()
    needs: dict[str, Need] = field(default_factory=dict)  # by field path
    without_sheet: frozenset[str] = frozenset()  # the paths of tables that are only named

    def need_of(self, part: Field) -> Need:
        return self.needs.get(part.path, Need.OPTIONAL)

    def say(self, text: Text) -> str:
        """The text in the form's language, on one line."""
        return " ".join(Language(self.language).say(text).split())


def only(owner: Field, paths: Collection[str]) -> Field:
    """`owner` with just the fields at these paths, the lists that hold them, and their names."""
    kept = {}
    for name, part in owner.fields.items():
        holds_one = any(path.startswith(f"{part.path}.") for path in paths)
        is_designers = not (part.computed_only or part.is_reviewers)
        if is_designers and (name == "name" or part.path in paths or holds_one):
            kept[name] = only(part, paths) if part.type is FieldType.LIST else part
    return replace(owner, fields=kept)


def paths_in(data: Data, owner: Field) -> set[str]:
    """The path of each field that `data` gives."""
    paths = set()
    for name in data.keys() & owner.fields.keys():
        part = owner.fields[name]
        paths.add(part.path)
        if part.type is FieldType.LIST:
            paths.update(*(paths_in(item, part) for item in data[name]))
    return paths


def is_table(part: Field) -> bool:
    return part.type in (FieldType.LIST, FieldType.CURVE)


def with_curves_across(owner: Field, items: list[Data]) -> tuple[Field, list[Data]]:
    """Look-up data such as cross curves as a grid, with a column for each angle of its curves."""
    if not owner.reference:
        return owner, items
    columns, rows = {}, [dict(item) for item in items]
    for name, part in owner.fields.items():
        if part.type is not FieldType.CURVE:
            columns[name] = part
            continue
        x, y = part.fields.values()
        curves = [row.pop(name, {x.name: [], y.name: []}) for row in rows]
        angles = sorted({angle for curve in curves for angle in curve[x.name]}) or _USUAL_ANGLES
        keys = {angle: f"{name} {unambiguous(angle)} {x.unit}" for angle in angles}
        for angle, key in keys.items():
            columns[key] = replace(y, name=key, label=Text(f"{part.label} {angle:g} {x.unit}"))
        for row, curve in zip(rows, curves, strict=True):
            row.update(zip(map(keys.__getitem__, curve[x.name]), curve[y.name], strict=True))
    return replace(owner, fields=columns), rows
