"""A simple check, made from the answers to a form: one field against a limit."""

import re
import unicodedata
from collections.abc import Container, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from checker.authoring.figures import plain_figure
from checker.authoring.yaml_text import Quoted, Tree
from checker.problems import Problems, refusal
from checker.rulebook.model import COVERED_CHECK, SCOPE_CHECK
from checker.rulebook.sections import LIMITS
from checker.ship.names import fields_of
from checker.text import Text, msg
from checker.vocabulary.model import Field, FieldType, Vocabulary

NEW_FIELD = "+"  # in place of a field's path; followed by its list's, if it has one
TRUTHS = ("yes", "no")

_NUMBERS = (FieldType.NUMBER, FieldType.INTEGER)
_SIGNS = dict(zip(LIMITS, (">=", ">", "<=", "<"), strict=True))


class Request(NamedTuple):
    title: str = ""
    clause: str = ""
    field: str = ""  # its path
    new_label: str = ""
    new_unit: str = ""
    relation: str = ""  # one of `LIMITS` or of `TRUTHS`
    limit: str = ""
    times: str = ""  # the path of a field by which the limit is multiplied
    level: str = "mandatory"
    if_field: str = ""
    if_relation: str = ""
    if_limit: str = ""
    choices: Sequence[str] = ()  # each as `field=choice`


class Group(NamedTuple):
    """The fields of the ship, or of one list's items, that a check can be made of."""

    owner: Field
    fields: list[Field]


def field_groups(vocabulary: Vocabulary) -> list[Group]:
    lists = (one for one in fields_of(vocabulary.ship).values() if one.type is FieldType.LIST)
    kinds = (*_NUMBERS, FieldType.BOOLEAN)
    groups = (
        Group(owner, [one for one in fields_of(owner).values() if one.type in kinds])
        for owner in (vocabulary.ship, *lists)
    )
    return [group for group in groups if group.fields]


def new_section(
    request: Request, vocabulary: Vocabulary, taken: Container[str]
) -> tuple[Tree, Tree]:
    """The section that holds the check, and the inputs that it adds. `taken` are the ids in use."""
    title = " ".join(request.title.split())
    with Problems() as problems:
        if not title:
            problems.add(
                msg("The check has no title."), fix=msg("Say in a few words what it is about.")
            )
        field, inputs = _judged(request, vocabulary)
        owner = field.path.rpartition(".")[0]
        name = _free(_slug(title, "-") or "check", "-", taken, (SCOPE_CHECK, COVERED_CHECK))
        check: Tree = {"id": name, "title": Quoted(title), "clause": Quoted(request.clause.strip())}
        check |= {"level": request.level} if request.level != "mandatory" else {}
        if conditions := list(_conditions(request, owner, vocabulary, problems)):
            check["applies"] = " and ".join(conditions)
        check |= _requirement(request, field, vocabulary, problems)
    section = {"title": Quoted(title), **({"for_each": owner} if owner else {}), "checks": [check]}
    return section, inputs


def _judged(request: Request, vocabulary: Vocabulary) -> tuple[Field, Tree]:
    if not request.field.startswith(NEW_FIELD):
        return _field(request.field, vocabulary), {}
    owners = {group.owner.path: group.owner for group in field_groups(vocabulary)}
    owner, label = owners.get(request.field[1:], vocabulary.ship), request.new_label.strip()
    if not (slug := _slug(label, "_"))[:1].isalpha():
        raise refusal(
            msg("The new field has no name."), fix=msg("Give it one that begins with a letter.")
        )
    name, unit = _free(slug, "_", owner.fields), request.new_unit.strip()
    kind = FieldType.BOOLEAN if request.relation in TRUTHS else FieldType.NUMBER
    inputs: Tree = {
        name: {"type": str(kind), "label": Quoted(label)} | ({"unit": unit} if unit else {})
    }
    field = Field(
        name, f"{owner.path}.{name}".lstrip("."), kind, Text(label), owner.place, unit=unit
    )
    return field, {owner.path: {"fields": inputs}} if owner.path else inputs


def _requirement(
    request: Request, field: Field, vocabulary: Vocabulary, problems: Problems
) -> Tree:
    owner = field.path.rpartition(".")[0]
    if field.type is FieldType.BOOLEAN:
        return {"require": _comparison(field, owner, request.relation, "", problems)}
    _refuse_mismatch(field, request.relation)
    limit = plain_figure(request.limit, None, problems)
    if request.times:
        limit += f" * {_name(_field(request.times, vocabulary), owner)}"
    unit = {"unit": field.unit} if field.unit else {}
    return {"actual": _name(field, owner), request.relation: limit, **unit}


def _conditions(
    request: Request, owner: str, vocabulary: Vocabulary, problems: Problems
) -> Iterator[str]:
    for field in vocabulary.ship.fields.values():
        chosen = [f'"{one}"' for one in field.choices if f"{field.name}={one}" in request.choices]
        if chosen:
            yield f"{field.name} in [{', '.join(chosen)}]"
    if request.if_field:
        field = _field(request.if_field, vocabulary)
        yield _comparison(field, owner, request.if_relation, request.if_limit, problems)
    elif request.if_limit.strip():
        problems.add(
            msg("The condition has a figure and no field."),
            fix=msg("Pick one, or clear the figure."),
        )


def _comparison(field: Field, owner: str, relation: str, limit: str, problems: Problems) -> str:
    _refuse_mismatch(field, relation)
    if relation in TRUTHS:
        return f"{'not ' * (relation == 'no')}{_name(field, owner)}"
    return f"{_name(field, owner)} {_SIGNS[relation]} {plain_figure(limit, None, problems)}"


def _refuse_mismatch(field: Field, relation: str) -> None:
    if field.type is FieldType.BOOLEAN and relation not in TRUTHS:
        raise refusal(
            msg("'{field}' is answered yes or no.", field=field.label),
            fix=msg("Pick 'is yes' or 'is no'."),
        )
    if field.type in _NUMBERS and relation not in LIMITS:
        raise refusal(
            msg("'{field}' is a number.", field=field.label),
            fix=msg("Pick a limit, such as 'at least'."),
        )


def _field(path: str, vocabulary: Vocabulary) -> Field:
    fields = (field for group in field_groups(vocabulary) for field in group.fields)
    if found := next((field for field in fields if field.path == path), None):
        return found
    raise refusal(msg("No field was picked."), fix=msg("Pick the figure that is to be checked."))


def _name(field: Field, owner: str) -> str:
    """As a formula in a section over the list `owner` writes it."""
    own, _, name = field.path.rpartition(".")
    if own not in ("", owner):
        fix = msg("Pick a field of the ship, or of the same list as the one that is checked.")
        raise refusal(msg("'{field}' belongs to another list.", field=field.label), fix=fix)
    return ("item." if own else "") + name.rstrip("'")


def _slug(words: str, between: str) -> str:
    letters = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode().lower()
    return between.join(re.findall("[a-z0-9]+", letters)[:5])


def _free(name: str, between: str, *taken: Container[str]) -> str:
    names = (f"{name}{between}{number}" if number > 1 else name for number in count(1))
    return next(one for one in names if not any(one in group for group in taken))
