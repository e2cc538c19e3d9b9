"""A job: its report, its rule sets and its files."""

from pathlib import PurePosixPath

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

import checker
from checker.forms.data import files_named
from checker.jobs import changes
from checker.jobs.delivery import from_files, ships_among
from checker.jobs.model import Job, plain_files
from checker.jobs.record import locked
from checker.jobs.ships import as_submitted, data_of
from checker.problems import InputError
from checker.web.pages.common import (
    files_sent,
    go_to,
    job_at,
    open_ship,
    person,
    refuse_stale,
    ship_page,
    vocabulary,
    workbench,
)
from checker.web.pages.mending import faulty_files

pages = Blueprint("ship", __name__, url_prefix="/ships/<key>")


@pages.get("/")
def overview(key: str) -> Response:
    opened = open_ship(key)
    status = 200 if opened.review.result else 422
    return ship_page(
        "overview",
        opened,
        status,
        other_ships=_other_ships(opened.job),
        faulty=faulty_files(opened.job, opened.review.problems),
    )


@pages.get("/view")
def report(key: str) -> Response:
    return ship_page("report", open_ship(key))


@pages.get("/report")
def report_itself(key: str) -> Response:
    result = open_ship(key, shows_numbers=True).result
    return Response(checker.render(result, "html", g.lang), mimetype="text/html")


@pages.get("/files")
def files(key: str) -> Response:
    opened = open_ship(key)
    ship = opened.review.ship
    needed = sorted(set(files_named(data_of(ship, vocabulary())))) if ship else []
    return ship_page("files", opened, needed=needed, names=plain_files(opened.job.files_folder))


@pages.post("/files")
def add_files(key: str) -> Response:
    sent = files_sent()
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        beside = {str(PurePosixPath(job.state.ship).parent / n): one for n, one in sent.items()}
        changes.add_files(job, beside, vocabulary(), person())
    return go_to("ship.overview", key=key)


@pages.post("/other")
def open_other(key: str) -> Response:
    """Begin a job for another ship that came in the same upload."""
    job, name = job_at(key), request.form["file"]
    if name not in _other_ships(job):
        abort(404)
    sent = {one: path.read_bytes() for one, path in plain_files(job.files_folder).items()}
    other = workbench().jobs.begin(from_files(sent, vocabulary(), name), person())
    return go_to("ship.overview", key=other.key)


@pages.post("/undo")
def undo(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        changes.undo(job, person())
    return go_to("ship.overview", key=key)


@pages.post("/close")
def close(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        changes.set_closed(job, True, person())
    return go_to("home.start")


@pages.post("/reopen")
def reopen(key: str) -> Response:
    with locked((workbench().jobs.find(key) or abort(404)).folder) as job:
        changes.set_closed(job, False, person())
    return go_to("ship.overview", key=key)


def _other_ships(job: Job) -> list[str]:
    """The files sent with this ship that she does not read, and that may be ships themselves."""
    own = PurePosixPath(job.state.ship)
    ships = ships_among(map(PurePosixPath, plain_files(job.files_folder)))
    others = [path for path in ships if path != own]
    try:
        read = as_submitted(job, vocabulary()).files if others else ()
    except InputError:
        read = ()
    return [str(path) for path in others if path not in {own.parent / name for name, _ in read}]
