"""The names and choices in a record of figures, as people know them."""

import re
from collections.abc import Mapping

from checker.review_record import Change
from checker.text import Text, joined, known_as, msg
from checker.vocabulary.model import Field, FieldType

FieldsByList = Mapping[str, Mapping[str, Field]]  # by their list's path, and then by name

_ITEM = re.compile(r"\[(.*?)\](?=[.']|$)")
_NAMES = {
    "verdict": msg("the verdict"),
    "actual": msg("the actual value"),
    "at_least": msg("the lower limit"),
    "at_most": msg("the upper limit"),
    "submitted": msg("the submitted figure"),
    "computed": msg("the computed figure"),
    "other items": msg("the data of other items"),
}
_VALUES = {
    "true": msg("yes"),
    "false": msg("no"),
    "none": msg("none"),
    "listed": msg("listed"),
    "pass": msg("pass"),
    "fail": msg("fail"),
    "incomplete": msg("incomplete"),
    "error": msg("error"),
}


def with_labels(change: Change, fields: FieldsByList) -> Change:
    """A name that cannot be traced to one label is left as it is."""
    items = _ITEM.findall(change.name)
    field = _field(_ITEM.sub("", change.name).rstrip("'"), bool(items), fields)
    label: str | Text = _NAMES.get(change.name) or (field.label if field else change.name)
    if field and items:
        label = msg("{label} [{items}]", label=label, items=", ".join(items))
    old, new = (value and _value(value, field) for value in (change.old, change.new))
    return Change(known_as(change.name, label), old, new)


def _field(path: str, is_of_item: bool, fields: FieldsByList) -> Field | None:
    owner, _, name = path.rpartition(".")
    if name in fields.get(owner, {}) and (owner or not is_of_item or fields[""][name].fields):
        return fields[owner][name]
    if owner not in ("", "item", "row"):
        return None
    # A check records its item's fields without their list.
    rivals = {of[name].label: of[name] for at, of in fields.items() if at and name in of}
    return next(iter(rivals.values())) if len(rivals) == 1 else None


def _value(value: str, field: Field | None) -> str:
    if field and field.type is FieldType.TEXT:
        return value
    names = value.split(", ")
    if field and field.choices.keys() >= set(names):
        return joined(", ", (known_as(name, field.choices[name].label) for name in names))
    return known_as(value, _VALUES[value]) if value in _VALUES else value
