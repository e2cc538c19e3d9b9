"""The rounds of a job: the comment sheet going out and coming back, and each resubmission."""

from contextlib import suppress

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from checker.decisions.rounds import progress
from checker.findings import earlier_rounds
from checker.jobs import changes
from checker.jobs.delivery import Delivery, from_files
from checker.jobs.model import Kind
from checker.jobs.record import locked
from checker.jobs.review import decisions_of, save_decisions
from checker.jobs.rounds import designers_changes, reviewers_changes, with_earlier_answers
from checker.problems import InputError, Place, refusal
from checker.replies import with_replies
from checker.ship.files import WORKBOOK_SUFFIXES
from checker.text import msg, phrase
from checker.web.pages.common import (
    files_sent,
    go_to,
    job_at,
    left_behind,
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
    changed, own = None, []
    with suppress(InputError):  # a revision that is refused cannot be compared
        own = reviewers_changes(job, vocabulary())
        changed = designers_changes(job, vocabulary())
    return ship_page(
        "revisions",
        opened,
        changed=changed,
        own=own,
        carried=left_behind(job),
        progress=progress(result)._asdict() if result and earlier_rounds(result) else {},
        progress_words=PROGRESS_WORDS,
        kind_words=_KIND_WORDS,
    )


@pages.post("/revisions")
def receive(key: str) -> Response:
    return _revised(key, from_files(files_sent(), vocabulary(), lang=g.lang))


@pages.post("/again")
def receive_from_disk(key: str) -> Response:
    return _revised(key, workbench().delivery_from(job_at(key).state.source or abort(404)))


@pages.post("/revisions/answers")
def carry_answers(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        changes.answer(job, with_earlier_answers(job, vocabulary()), vocabulary(), person())
    return go_to("revisions.show", key=key, done="changed")


@pages.post("/replies")
def read_replies(key: str) -> Response:
    sheets = files_sent()
    with locked(job_at(key).folder) as job:
        before = decisions = decisions_of(job)
        for name, content in sheets.items():
            if not name.lower().endswith(WORKBOOK_SUFFIXES):
                fix = msg("Send the comment sheet that the designer filled in.")
                raise refusal(msg("This is not a workbook."), Place(name), fix)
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
