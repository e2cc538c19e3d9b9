"""An open ship: its report, its rule sets and its files."""

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

import checker
from checker.forms.data import files_named
from checker.problems import InputError
from checker.ship.model import NamedSet
from checker.web.pages.common import (
    files_sent,
    go_to,
    open_ship,
    ship_page,
    submission_at,
    workbench,
)
from checker.web.submission import Submission, data_of
from checker.web.uploads import ships_among

pages = Blueprint("ship", __name__, url_prefix="/ships/<key>")


@pages.get("/")
def report(key: str) -> Response:
    opened = open_ship(key)
    status = 200 if opened.review.result else 422
    return ship_page("report", opened, status, other_ships=_other_ships(opened.submission))


@pages.get("/report")
def report_itself(key: str) -> Response:
    return Response(checker.render(open_ship(key).result, "html", g.lang), mimetype="text/html")


@pages.get("/rules")
def basis(key: str) -> Response:
    opened = open_ship(key)
    named = {one.name.partition("@")[0]: one.name for one in opened.ship.rules}
    return ship_page("basis", opened, editions=workbench().rules().library.editions, named=named)


@pages.post("/rules")
def choose_basis(key: str) -> Response:
    """The choice is written into the ship file, so that the download checks the same."""
    opened, rules = open_ship(key), workbench().rules()
    before = data_of(opened.ship, rules.library.vocabulary)
    data = {name: value for name, value in before.items() if name != "rules"}
    ids = [] if "in_scope" in request.form else request.form.getlist("set")
    names = [request.form.get(f"edition:{one}") or one for one in ids]
    for name in names:
        rules.library.find(NamedSet(name))
    if set(names) != set(before.get("rules", ())):
        opened.submission.change(data | {"rules": names} if names else data, rules)
    return go_to("ship.report", key=key)


@pages.get("/files")
def files(key: str) -> Response:
    opened = open_ship(key)
    ship, vocabulary = opened.review.ship, workbench().rules().library.vocabulary
    needed = sorted(set(files_named(data_of(ship, vocabulary)))) if ship else []
    return ship_page("files", opened, needed=needed)


@pages.post("/files")
def add_files(key: str) -> Response:
    submission_at(key).add_files(files_sent())
    return go_to("ship.report", key=key)


@pages.post("/other")
def open_other(key: str) -> Response:
    submission = submission_at(key)
    if request.form["file"] not in _other_ships(submission):
        abort(404)
    other = workbench().open_beside(submission, submission.folder / request.form["file"])
    return go_to("ship.report", key=other.key)


@pages.post("/again")
def open_again(key: str) -> Response:
    """The ship as it is on disk now. Changes made here stay open under the old key."""
    submission = submission_at(key)
    again = workbench().open_file(next(iter(submission.sources), None) or abort(404))
    if not submission.changes:
        workbench().close(submission)
    return go_to("ship.report", key=again.key)


@pages.post("/undo")
def undo(key: str) -> Response:
    submission_at(key).undo()
    return go_to("ship.report", key=key)


@pages.post("/close")
def close(key: str) -> Response:
    workbench().close(submission_at(key))
    return go_to("home.start")


def _other_ships(submission: Submission) -> list[str]:
    """The files sent with this ship that it does not read, and that may be ships themselves."""
    folder, taken = submission.folder, {submission.original, submission.path}
    if ships := [path for path in ships_among(submission.files) if path not in taken]:
        try:
            read = checker.load_ship(submission.original, workbench().rules()).files
        except InputError:
            read = ()
        taken |= {submission.original.parent / name for name, _ in read}
    return [path.relative_to(folder).as_posix() for path in ships if path not in taken]
