"""The forms that supply what a ship lacks, and correct what it has."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from flask import Blueprint, Response, g, redirect, request, url_for
from werkzeug.wrappers import Response as BaseResponse

from checker.forms.form import Form
from checker.forms.needs import form_for
from checker.jobs.record import locked
from checker.jobs.ships import data_of
from checker.problems import InputError, refusal
from checker.ship.model import Ship
from checker.ship.names import fields_of
from checker.vocabulary.model import Field, FieldType
from checker.web.answers import APPEND, EMPTY, PRESET, REMOVE
from checker.web.entries import DECLARED, Entry, Item, named_items, trail
from checker.web.guards import is_own_page
from checker.web.pages.common import (
    OpenShip,
    job_at,
    open_ship,
    page,
    person,
    ship_page,
    vocabulary,
    workbench,
)
from checker.web.questions import MOST_ITEMS, questions
from checker.web.saving import Form as Sent
from checker.web.saving import save
from checker.web.unsaved import NOTHING, Unsaved, keep_unsaved, unsaved_in

pages = Blueprint("ship_data", __name__, url_prefix="/ships/<key>")

_KEEP = "@keep:"
Show = Callable[[OpenShip, Unsaved], Response]


@pages.route("/missing", methods=["GET", "POST"])
def missing(key: str) -> BaseResponse:
    return _form(key, _missing_page, url_for("ship_data.missing", key=key, done="changed"))


@pages.route("/data/", methods=["GET", "POST"], defaults={"address": ""})
@pages.route("/data/<address>", methods=["GET", "POST"])
def item(key: str, address: str) -> BaseResponse:
    return _form(key, partial(_item_page, address), _list_of(key, address))


@pages.post("/data/<address>/delete")
def delete(key: str, address: str) -> BaseResponse:
    show = partial(_item_page, "")
    return _save(key, {REMOVE + address: "yes"}, show, _list_of(key, address))


def _form(key: str, show: Show, onward: str) -> BaseResponse:
    if request.method == "POST":
        return _save(key, _typed(), show, onward)
    opened = open_ship(key)
    return show(opened, unsaved_in(opened.job, person()).get(_page(key), NOTHING))


def _save(key: str, typed: dict[str, str], show: Show, onward: str) -> BaseResponse:
    sent = request.form
    choices = {name.removeprefix(_KEEP): sent[name] for name in sent if name.startswith(_KEEP)}
    with locked(job_at(key).folder) as job:
        shown = sent.get("@revision", 0, type=int)
        if not 0 < shown <= job.last.number:
            fix = "Load the page again. What the form held is below, for you to copy."
            raise refusal("The ship has changed since this form was opened.", fix=fix)
        form = Sent(typed, shown, choices, sent.get("@seen", 0, type=int))
        unsaved, clashes, is_joined = save(job, form, vocabulary(), person())
        keep_unsaved(job, person(), _page(key), unsaved)
    if clashes:
        return page("conflict", 409, job=job, meanwhile=job.changes[shown:], clashes=clashes)
    if is_own_page(following := sent.get("@next", "")):
        return redirect(following, 303)
    if unsaved.typed:
        return show(open_ship(key), unsaved)
    return redirect(onward.replace("done=changed", "done=joined") if is_joined else onward, 303)


def _typed() -> dict[str, str]:
    """Tick boxes of one name are joined, as a cell of several choices is written."""
    return {
        name: ",".join(filter(None, texts)).replace("\r\n", "\n")
        for name, texts in request.form.lists()
        if not name.startswith("@")
    }


def _page(key: str) -> str:
    """This page's address within the job's, under which its unsaved answers are kept."""
    return request.path.removeprefix(f"/ships/{key}/").removesuffix("/delete")


def _list_of(key: str, address: str) -> str:
    steps = address.split(".")
    parent, anchor = ".".join(steps[:-2]), ".".join(steps[:-1]) or None
    return url_for("ship_data.item", key=key, address=parent, done="changed", _anchor=anchor)


def _missing_page(opened: OpenShip, unsaved: Unsaved) -> Response:
    asked = questions(opened.ship, opened.result, workbench().rules().library.vocabulary)
    return _form_page("missing", opened, unsaved, questions=asked, most_items=MOST_ITEMS)


def _item_page(address: str, opened: OpenShip, unsaved: Unsaved) -> Response:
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
        unsaved,
        presets=presets,
        trail=items,
        names={one.address: names for one, names in named_items(items[0], opened.ship.record)},
        fields=[entry for entry in fields if entry.field.name in read],
        other_fields=[entry for entry in fields if entry.field.name not in read],
        lists=[entry for entry in lists if entry.field.name in read],
        other_lists=[entry for entry in lists if entry.field.name not in read],
        declared=list(_declared(at, form)),
        if_blank=form.if_blank,
    )


def _form_page(name: str, opened: OpenShip, unsaved: Unsaved, **context: object) -> Response:
    def item_url(address: str, presets: tuple[Entry, ...] = ()) -> str:
        values = {entry.address: entry.text for entry in presets}
        return url_for("ship_data.item", key=opened.job.key, address=address, **values)  # type: ignore[arg-type]

    shared = {"APPEND": APPEND, "EMPTY": EMPTY, "PRESET": PRESET, "item_url": item_url}
    typed = unsaved.fitting(data_of(opened.ship, vocabulary()))
    status = 422 if request.method == "POST" else 200
    typed = context.get("presets", {}) | typed
    return ship_page(name, opened, status, unsaved=unsaved, typed=typed, **shared | context)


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
