"""What a job is reviewed against. The reviewer chooses it; a designer can only ask."""

from flask import Blueprint, request
from werkzeug.wrappers import Response

from checker.jobs.changes import choose_basis
from checker.jobs.model import FULL, Basis
from checker.jobs.record import locked
from checker.jobs.review import rules_for
from checker.jobs.ships import ship_of
from checker.problems import refusal
from checker.rulebook.library import ALL_SUBJECTS
from checker.text import msg
from checker.web.pages.common import (
    go_to,
    job_at,
    open_ship,
    person,
    refuse_stale,
    ship_page,
    vocabulary,
    workbench,
)

pages = Blueprint("basis", __name__, url_prefix="/ships/<key>/rules")


@pages.get("")
def show(key: str) -> Response:
    opened, library = open_ship(key), workbench().rules().library
    basis = opened.job.state.basis
    chosen = {name.partition("@")[0]: name for name in (*basis.only, *basis.also)}
    return ship_page("basis", opened, library=library, chosen=chosen, ALL=ALL_SUBJECTS)


@pages.post("")
def choose(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        basis = FULL if "in_scope" in request.form else _ticked()
        rules_for(basis, workbench().rules())
        choose_basis(job, basis, person())
    return go_to("ship.overview", key=key)


@pages.post("/request")
def accept_request(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        asked, now = tuple(one.name for one in ship_of(job, vocabulary()).rules), job.state.basis
        added = now._replace(also=tuple(dict.fromkeys(now.also + asked)))
        basis = Basis(only=asked) if request.form.get("review") == "partial" else added
        rules_for(basis, workbench().rules())
        choose_basis(job, basis, person())
    return go_to("ship.overview", key=key)


def _ticked() -> Basis:
    form = request.form
    sets = tuple(form.get(f"edition:{one}") or one for one in form.getlist("set"))
    subjects, kind = tuple(form.getlist("subject")), form.get("review", "full")
    if kind == "full":
        return Basis((ALL_SUBJECTS, *subjects) if subjects else (), sets)
    if not (sets if kind == "partial" else subjects):
        raise refusal(
            msg("Nothing is ticked."), fix=msg("Go back, and tick what is to be reviewed.")
        )
    return Basis(only=sets) if kind == "partial" else Basis(subjects, sets)
