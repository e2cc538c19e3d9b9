"""The forms that supply what a ship lacks, and correct what it has."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from flask import Blueprint, Response, g, request, url_for
from werkzeug.wrappers import Response as BaseResponse

from checker.forms.form import Form
from checker.forms.needs import form_for
from checker.problems import InputError, Problem, refusal
from checker.ship.model import Ship
from checker.ship.names import fields_of
from checker.vocabulary.model import Field, FieldType
from checker.web.answers import APPEND, EMPTY, PRESET, answered, without
from checker.web.entries import DECLARED, Entry, Item, named_items, trail
from checker.web.pages.common import OpenShip, go_to, open_ship, ship_page, workbench
from checker.web.questions import MOST_ITEMS, questions
from checker.web.submission import data_of

pages = Blueprint("ship_data", __name__, url_prefix="/ships/<key>")

_REVISION = "@revision"


class Attempt(NamedTuple):
    """What was typed into a form that was refused, to be shown again with the reasons."""

    typed: dict[str, str]
    faults: dict[str, tuple[Problem, ...]]
    problems: tuple[Problem, ...] = ()  # of the ship as a whole


@pages.route("/missing", methods=["GET", "POST"])
def missing(key: str) -> BaseResponse:
    return _form(key, _missing_page, partial(go_to, "ship_data.missing", key=key, done="changed"))


@pages.route("/data/", methods=["GET", "POST"], defaults={"address": ""})
@pages.route("/data/<address>", methods=["GET", "POST"])
def item(key: str, address: str) -> BaseResponse:
    return _form(key, partial(_item_page, address), partial(_back_to_list, key, address))


@pages.post("/data/<address>/delete")
def delete(key: str, address: str) -> BaseResponse:
    opened, rules = open_ship(key), workbench().rules()
    _refuse_stale(opened)
    vocabulary = rules.library.vocabulary
    opened.submission.change(without(address, data_of(opened.ship, vocabulary), vocabulary), rules)
    return _back_to_list(key, address)


def _form(
    key: str, show: Callable[[OpenShip, Attempt], Response], onward: Callable[[], BaseResponse]
) -> BaseResponse:
    opened, rules = open_ship(key), workbench().rules()
    if request.method != "POST":
        return show(opened, Attempt({}, {}))
    _refuse_stale(opened)
    typed, vocabulary = _typed(), rules.library.vocabulary
    data, faults, notes = answered(opened.ship, vocabulary, typed)
    if faults:
        return show(opened, Attempt(typed, faults))
    try:
        if data != data_of(opened.ship, vocabulary):
            opened.submission.change(data, rules, notes)
    except InputError as error:
        return show(opened, Attempt(typed, {}, error.problems))
    return onward()


def _typed() -> dict[str, str]:
    """Tick boxes of one name are joined, as a cell of several choices is written."""
    return {
        name: ",".join(filter(None, texts)).replace("\r\n", "\n")
        for name, texts in request.form.lists()
        if name != _REVISION
    }


def _refuse_stale(opened: OpenShip) -> None:
    """Inputs name items by their position, so an old form could write to the wrong one."""
    if request.form.get(_REVISION) != str(opened.submission.revision):
        fix = "Load the page again. What the form held is below, for you to copy."
        raise refusal("The ship has changed since this form was opened.", fix=fix)


def _back_to_list(key: str, address: str) -> BaseResponse:
    steps = address.split(".")
    anchor = ".".join(steps[:-1]) or None
    parent = ".".join(steps[:-2])
    return go_to("ship_data.item", key=key, address=parent, done="changed", _anchor=anchor)


def _missing_page(opened: OpenShip, attempt: Attempt) -> Response:
    asked = questions(opened.ship, opened.result, workbench().rules().library.vocabulary)
    return _form_page("missing", opened, attempt, questions=asked, most_items=MOST_ITEMS)


def _item_page(address: str, opened: OpenShip, attempt: Attempt) -> Response:
    vocabulary = workbench().rules().library.vocabulary
    items = trail(address, data_of(opened.ship, vocabulary), vocabulary)
    at, form = items[-1], _needs(opened.ship)
    read = _part_at(form.ship, at.owner.path).keys() if at.data else at.owner.fields.keys()
    entries = [at.entry(name) for name in fields_of(at.owner)]
    fields = [entry for entry in entries if entry.field.type is not FieldType.LIST]
    lists = [entry for entry in entries if entry.field.type is FieldType.LIST]
    presets = {e.address: request.args[e.address] for e in fields if e.address in request.args}
    return _form_page(
        "item",
        opened,
        attempt._replace(typed=presets | attempt.typed),
        trail=items,
        names={one.address: names for one, names in named_items(items[0], opened.ship.record)},
        fields=[entry for entry in fields if entry.field.name in read],
        other_fields=[entry for entry in fields if entry.field.name not in read],
        lists=[entry for entry in lists if entry.field.name in read],
        other_lists=[entry for entry in lists if entry.field.name not in read],
        declared=list(_declared(at, form)),
        if_blank=form.if_blank,
    )


def _form_page(name: str, opened: OpenShip, attempt: Attempt, **context: object) -> Response:
    def item_url(address: str, presets: tuple[Entry, ...] = ()) -> str:
        values = {entry.address: entry.text for entry in presets}
        return url_for("ship_data.item", key=opened.submission.key, address=address, **values)  # type: ignore[arg-type]

    shared = {"APPEND": APPEND, "EMPTY": EMPTY, "PRESET": PRESET, "item_url": item_url}
    status = 422 if attempt.faults or attempt.problems else 200
    return ship_page(name, opened, status, attempt=attempt, **shared | context)


def _needs(ship: Ship) -> Form:
    """What this ship's rules may read; if they cannot be told, everything."""
    rules = workbench().rules()
    try:
        return form_for(replace(ship, other_reading=None), rules, g.lang)
    except InputError:
        return Form(rules.library.vocabulary.ship)


def _part_at(owner: Field, path: str) -> dict[str, Field]:
    for name in filter(None, path.split(".")):
        owner = owner.fields.get(name, owner)
    return owner.fields


def _declared(at: Item, form: Form) -> Iterator[Entry]:
    known = {field.name: field for field in form.declared.get(at.owner.path, ())}
    for name in dict.fromkeys([*at.data.get(DECLARED, ()), *known]):
        yield at.declared(name, known.get(name))
