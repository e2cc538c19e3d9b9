"""What the pages share."""

import io
import os
from concurrent.futures import wait
from contextlib import suppress
from typing import Any, NamedTuple
from urllib.parse import unquote

from flask import Response, abort, g, redirect, request, send_file, url_for
from werkzeug.wrappers import Response as BaseResponse

from checker.decisions.record import with_round
from checker.engine.open_points import ASSUMED
from checker.findings import findings
from checker.jobs.changes import account_name
from checker.jobs.merge import Difference
from checker.jobs.model import Job
from checker.jobs.record import locked
from checker.jobs.review import Review, fix_numbers
from checker.jobs.rounds import answers_left_behind
from checker.problems import InputError, Problem, refusal
from checker.result import Result
from checker.rulebook.library import Library
from checker.rulebook.load import shipped_library
from checker.ship.model import Ship
from checker.text import msg, printable
from checker.vocabulary.model import Vocabulary
from checker.web.gaps import gaps_to_ask
from checker.web.state import Workbench
from checker.web.unsaved import unsaved_in
from checker.web.uploads import LARGEST_UPLOAD, too_large, unpacked
from checker.writers.html.environment import render
from checker.writers.wording.language import Language
from checker.writers.wording.verdict import grounds, qualifiers

NAME_COOKIE = "keelcheck-name"
YEAR = 365 * 24 * 3600
PATIENCE = 2.0  # seconds for which a browser waits for a review, before it is shown the progress


class OpenShip(NamedTuple):
    job: Job
    review: Review

    @property
    def ship(self) -> Ship:
        if self.review.ship is None:
            raise InputError(*self.review.problems)
        return self.review.ship

    @property
    def result(self) -> Result:
        return self.review.finished()


def workbench() -> Workbench:
    workbench: Workbench = g.workbench
    return workbench


def vocabulary() -> Vocabulary:
    return workbench().rules().library.vocabulary


def library_to_browse() -> Library:
    """Good for lists and blank forms, and never for a verdict: it may lack the user's rules."""
    return shipped_library() if workbench().rule_problems() else workbench().rules().library


def signed_name() -> str:
    """The name that was last put to a decision in this browser."""
    return printable(unquote(request.cookies.get(NAME_COOKIE, "")))


def person() -> str:
    return signed_name() or printable(account_name())


def job_at(key: str) -> Job:
    job = workbench().jobs.find(key) or abort(404)
    if job.is_closed:
        abort(page("closed", 404, job=job))
    return job


def open_ship(key: str, *, shows_numbers: bool = False) -> OpenShip:
    """The job with its review. While that is under way, a browser is shown how far it has got.

    A finding's number is fixed for good when it is first shown.
    """
    job = job_at(key)
    workbench().current_key = key
    outcome, progress, _ = workbench().reviews.of(job, workbench().rules())
    is_page = request.headers.get("Sec-Fetch-Dest") == "document" and request.method == "GET"
    if is_page and request.blueprint != "download" and not wait([outcome], PATIENCE).done:
        response = page("progress", 202, job=job, progress=progress)
        response.headers["Refresh"] = "1"
        abort(response)
    review = outcome.result()
    if shows_numbers and (result := review.result) and not _has_round(result):
        with suppress(InputError), locked(job.folder) as job:  # it may be only for reading
            fix_numbers(job, workbench().rules(), workbench().review(job))
        review = workbench().review(job)
    return OpenShip(job, review)


def _has_round(result: Result) -> bool:
    return result.job is not None and with_round(result.job, result) == result.job


def left_behind(job: Job) -> list[Difference]:
    """The reviewer's answers that a new revision lacks. One of them may be what failed the ship."""
    with suppress(InputError):
        return answers_left_behind(job, vocabulary())
    return []


def refuse_stale(job: Job) -> None:
    """For an action that cannot be joined to someone else's."""
    shown = request.form.get("@revision", type=int)
    if shown and job.as_of(shown).state != job.state:
        message = msg("The job was changed by {by} after this page was opened.", by=job.last.by)
        raise refusal(
            message, fix=msg("Nothing was done. Load the page again, and look at the change.")
        )


def page(name: str, status: int = 200, /, **context: object) -> Response:
    shared = {
        "url": _url,
        "request": request,
        "workbench": workbench(),
        "rule_problems": workbench().rule_problems(),
        "told": told,
        "largest_upload": LARGEST_UPLOAD,
        "too_large": str(too_large()),
    }
    html = render(f"web/{name}.html", g.lang, **shared | context)
    return Response(html.encode("utf-8", "replace"), status)  # a file's name may not be UTF-8


def ship_page(name: str, opened: OpenShip, status: int = 200, /, **context: object) -> Response:
    job, review = opened
    shared = {
        "job": job,
        "review": review,
        "left_behind": left_behind,
        "unsaved_pages": unsaved_in(job),
        "changed_sources": workbench().changed_sources(job),
    }
    if review.result:
        found = findings(review.result)
        shared |= {
            "grounds": grounds(review.result),
            "qualifiers": qualifiers(review.result),
            "found": found,
            "assumed_checks": lambda gap: [c for c in gap.checks if c.id.startswith(ASSUMED)],
            "gaps": gaps_to_ask(found, review.result),
        }
    return page(name, status, **shared | context)


def go_to(endpoint: str, **values: Any) -> BaseResponse:
    return redirect_to(_url(endpoint, **values))


def redirect_to(address: str) -> BaseResponse:
    return redirect(address, 303)


def attachment(name: str, content: str | bytes) -> Response:
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return send_file(io.BytesIO(data), as_attachment=True, download_name=printable(name))


def files_sent() -> dict[str, bytes]:
    sent = request.files.getlist("files")
    return unpacked((one.filename, one.read()) for one in sent if one.filename)


def told(problem: Problem, job: Job | None = None) -> str:
    """The command line's message, with the files called what the user calls them."""
    message = str(Language(g.lang).problem(problem)).removeprefix(": ")
    folders = [job.files_folder, (job.folder / job.state.answers).parent] if job else []
    for folder in [*folders, workbench().jobs.root, workbench().rule_folder.root]:
        message = message.replace(printable(f"{folder}{os.sep}"), "")
    return message


def _url(endpoint: str, **values: Any) -> str:
    plain = {key: printable(v) if isinstance(v, str) else v for key, v in values.items()}
    return url_for(endpoint, **plain)  # type: ignore[arg-type]
