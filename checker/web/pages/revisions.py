"""The rounds of a job: the comment sheet going out and coming back, and each resubmission."""

from contextlib import suppress

from flask import Blueprint, abort, request
from werkzeug.wrappers import Response

from checker.decisions.rounds import progress
from checker.findings import earlier_rounds
from checker.forms.form import Data
from checker.jobs import changes
from checker.jobs.delivery import Delivery, from_files
from checker.jobs.merge import Difference, differences, merged
from checker.jobs.model import Job, Kind
from checker.jobs.record import locked
from checker.jobs.review import decisions_of, save_decisions
from checker.jobs.ships import as_submitted, data_of, ship_of
from checker.problems import InputError, Place, refusal
from checker.replies import with_replies
from checker.ship.files import WORKBOOK_SUFFIXES
from checker.text import phrase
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
from checker.writers.wording.rounds import PROGRESS_WORDS

pages = Blueprint("revisions", __name__, url_prefix="/ships/<key>")

_KIND_WORDS = {
    Kind.RECEIVED: phrase("A submission was received"),
    Kind.FILES: phrase("A file was added or put right"),
    Kind.ANSWERS: phrase("The ship's data was changed"),
    Kind.BASIS: phrase("The rule sets or subjects were chosen"),
    Kind.UNDONE: phrase("A change was undone"),
    Kind.CLOSED: phrase("The job was closed"),
    Kind.REOPENED: phrase("The job was reopened"),
}


@pages.get("/revisions")
def show(key: str) -> Response:
    opened = open_ship(key, shows_numbers=True)
    job, result = opened.job, opened.review.result
    earlier, changed, own, carried = job.revisions.get(job.state.revision - 1), None, [], []
    with suppress(InputError):  # a revision that is refused cannot be compared
        own = _differences(_submitted(job), _completed(job))
        if earlier:
            changed = _differences(_submitted(earlier), _submitted(job))
            carried = _differences(_completed(job), _with_earlier_answers(job))
    return ship_page(
        "revisions",
        opened,
        changed=changed,
        own=own,
        carried=carried,
        progress=progress(result)._asdict() if result and earlier_rounds(result) else {},
        progress_words=PROGRESS_WORDS,
        kind_words=_KIND_WORDS,
    )


@pages.post("/revisions")
def receive(key: str) -> Response:
    return _revised(key, from_files(files_sent(), vocabulary()))


@pages.post("/again")
def receive_from_disk(key: str) -> Response:
    return _revised(key, workbench().delivery_from(job_at(key).state.source or abort(404)))


@pages.post("/revisions/answers")
def carry_answers(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        changes.answer(job, _with_earlier_answers(job), vocabulary(), person())
    return go_to("revisions.show", key=key, done="changed")


@pages.post("/replies")
def read_replies(key: str) -> Response:
    sheets = files_sent()
    with locked(job_at(key).folder) as job:
        before = decisions = decisions_of(job)
        for name, content in sheets.items():
            if not name.lower().endswith(WORKBOOK_SUFFIXES):
                fix = "Send the comment sheet that the designer filled in."
                raise refusal("This is not a workbook.", Place(name), fix)
            decisions = with_replies(decisions, content, name)
        changes.keep_replies(job, sheets)
        save_decisions(job, decisions)
    return go_to("findings.show", key=key, replies=len(decisions.replies) - len(before.replies))


def _revised(key: str, delivery: Delivery) -> Response:
    with locked(job_at(key).folder) as job:
        shown = job.as_of(request.form.get("@revision", job.last.number, type=int) or 1)
        if shown.state.revision != job.state.revision:
            refuse_stale(job)
        changes.receive(job, delivery, person())
    return go_to("revisions.show", key=key)


def _with_earlier_answers(job: Job) -> Data:
    """The ship with the last revision's answers, wherever nobody has changed the entry since."""
    earlier = job.revisions.get(job.state.revision - 1) or abort(404)
    ships = _submitted(earlier), _completed(earlier), _completed(job)
    return merged(*ships, vocabulary().ship, lambda clash: clash.other)


def _submitted(job: Job) -> Data:
    return data_of(as_submitted(job, vocabulary()), vocabulary())


def _completed(job: Job) -> Data:
    return data_of(ship_of(job, vocabulary()), vocabulary())


def _differences(old: Data, new: Data) -> list[Difference]:
    return differences(old, new, vocabulary().ship)
