"""The forms that supply what a ship lacks, and correct what it has."""

from collections.abc import Callable
from functools import partial
from urllib.parse import urlencode

from flask import Blueprint, Response, request, url_for
from werkzeug.wrappers import Response as BaseResponse

from checker.jobs.record import locked
from checker.problems import refusal
from checker.text import msg
from checker.web.answers import APPEND, EMPTY, PRESET, REMOVE
from checker.web.asking import EVERYTHING, MAIN, Asking
from checker.web.entries import trail
from checker.web.grids import ROWS_ON_A_PAGE
from checker.web.guards import is_own_page
from checker.web.pages.common import (
    OpenShip,
    job_at,
    open_ship,
    page,
    person,
    redirect_to,
    ship_page,
    vocabulary,
    workbench,
)
from checker.web.saving import Form, save
from checker.web.unsaved import NOTHING, Unsaved, keep_unsaved, unsaved_in
from checker.writers.wording.findings import field_name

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
    opened = _opened(key)
    return show(opened, unsaved_in(opened.job).get(_page(key), NOTHING))


def _save(key: str, typed: dict[str, str], show: Show, onward: str) -> BaseResponse:
    sent = request.form
    choices = {name.removeprefix(_KEEP): sent[name] for name in sent if name.startswith(_KEEP)}
    with locked(job_at(key).folder) as job:
        shown = sent.get("@revision", 0, type=int)
        if not 0 < shown <= job.last.number:
            fix = msg("Load the page again. What the form held is below, for you to copy.")
            raise refusal(msg("The ship has changed since this form was opened."), fix=fix)
        form = Form(typed, shown, choices, sent.get("@seen", 0, type=int))
        unsaved, clashes, is_joined = save(job, form, vocabulary(), person())
        keep_unsaved(job, _page(key), unsaved)
    if clashes:
        return page("conflict", 409, job=job, meanwhile=job.changes[shown:], clashes=clashes)
    if is_own_page(leaving_for := sent.get("@next", "")):
        return redirect_to(leaving_for)
    if unsaved.typed:
        return show(_opened(key), unsaved)
    if is_own_page(following := sent.get("@then", "")):
        onward = following
    return redirect_to(onward.replace("done=changed", "done=joined") if is_joined else onward)


def _opened(key: str) -> OpenShip:
    return open_ship(key, shows_numbers=request.endpoint == "ship_data.missing")


def _typed() -> dict[str, str]:
    """Tick boxes of one name are joined, as a cell of several choices is written."""
    return {
        name: ",".join(filter(None, texts)).replace("\r\n", "\n")
        for name, texts in request.form.lists()
        if not name.startswith("@")
    }


def _page(key: str) -> str:
    """This page's address within the job's, under which its unsaved answers are kept."""
    path = request.path.removeprefix(f"/ships/{key}/").removesuffix("/delete")
    view = {name: text for name, text in request.args.items() if name not in ("done", "lang")}
    return f"{path}?{urlencode(view)}" if view else path


def _list_of(key: str, address: str) -> str:
    steps = address.split(".")
    parent, anchor = ".".join(steps[:-2]), ".".join(steps[:-1]) or None
    part = request.args.get("part", EVERYTHING if address else None)
    return url_for(
        "ship_data.item", key=key, address=parent, part=part, done="changed", _anchor=anchor
    )


def _missing_page(opened: OpenShip, unsaved: Unsaved) -> Response:
    return _form_page("missing", opened, unsaved, _asking(opened, unsaved))


def _item_page(address: str, opened: OpenShip, unsaved: Unsaved) -> Response:
    asking = _asking(opened, unsaved)
    items = trail(address, asking.root.data, vocabulary())
    usual = MAIN if opened.review.result and not address else EVERYTHING
    part = asking.parts.get(request.args.get("part", usual)) or asking.parts[EVERYTHING]
    first_rows = {request.args.get("list", ""): max(request.args.get("from", 0, type=int), 0)}
    if address:
        groups = asking.groups_of_item(items[-1], first_rows)
    else:
        groups = asking.groups_of_part(part.id, first_rows)
    declared = asking.declared(items[-1]) if address or part.id == EVERYTHING else []
    return _form_page(
        "item", opened, unsaved, asking, trail=items, part=part, groups=groups, declared=declared
    )


def _asking(opened: OpenShip, unsaved: Unsaved) -> Asking:
    basis = opened.job.state.basis
    return Asking(opened.ship, opened.review.result, workbench().rules(), basis, unsaved.typed)


def _form_page(
    name: str, opened: OpenShip, unsaved: Unsaved, asking: Asking, **context: object
) -> Response:
    return ship_page(
        name,
        opened,
        422 if request.method == "POST" else 200,
        asking=asking,
        here=_page(opened.job.key),
        unsaved=unsaved,
        typed=unsaved.fitting(asking.root.data),
        prefixes={"append": APPEND, "empty": EMPTY, "preset": PRESET, "remove": REMOVE},
        field_name=field_name,
        rows_on_a_page=ROWS_ON_A_PAGE,
        **context,
    )
