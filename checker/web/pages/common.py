"""What the pages share."""

import io
import os
from typing import NamedTuple

from flask import Response, abort, g, redirect, request, send_file, url_for
from werkzeug.wrappers import Response as BaseResponse

from checker.problems import InputError, Problem
from checker.result import Result
from checker.rulebook.library import Library
from checker.rulebook.load import shipped_library
from checker.ship.model import Ship
from checker.web.state import Workbench
from checker.web.submission import Review, Submission
from checker.web.uploads import LARGEST_UPLOAD, File, too_large
from checker.writers.html.environment import render
from checker.writers.wording.findings import findings, grounds


class OpenShip(NamedTuple):
    submission: Submission
    review: Review

    @property
    def ship(self) -> Ship:
        if self.review.ship is None:
            raise InputError(*self.review.problems)
        return self.review.ship

    @property
    def result(self) -> Result:
        if self.review.result is None:
            raise InputError(*self.review.problems)
        return self.review.result


def workbench() -> Workbench:
    workbench: Workbench = g.workbench
    return workbench


def library_to_browse() -> Library:
    """Good for lists and blank forms, and never for a verdict: it may lack the user's rules."""
    return shipped_library() if workbench().rule_problems() else workbench().rules().library


def submission_at(key: str) -> Submission:
    return workbench().ships.get(key) or abort(404)


def open_ship(key: str) -> OpenShip:
    submission = workbench().current = submission_at(key)
    return OpenShip(submission, submission.review(workbench().rules()))


def page(name: str, status: int = 200, /, **context: object) -> Response:
    shared = {
        "url": url_for,
        "request": request,
        "workbench": workbench(),
        "rule_problems": workbench().rule_problems(),
        "told": told,
        "largest_upload": LARGEST_UPLOAD,
        "too_large": str(too_large()),
    }
    return Response(render(f"web/{name}.html", g.lang, **shared | context), status)


def ship_page(name: str, opened: OpenShip, status: int = 200, /, **context: object) -> Response:
    submission, review = opened
    verdict = review.result and {
        "grounds": grounds(review.result),
        "found": findings(review.result),
    }
    return page(name, status, submission=submission, review=review, **verdict or {}, **context)


def go_to(endpoint: str, **values: str | None) -> BaseResponse:
    return redirect(url_for(endpoint, **values), 303)  # type: ignore[arg-type]


def attachment(name: str, content: str | bytes) -> Response:
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)


def files_sent() -> list[File]:
    return [(one.filename, one.read()) for one in request.files.getlist("files") if one.filename]


def told(problem: Problem) -> str:
    """The command line's message, with the files called what the user calls them."""
    message = str(problem).removeprefix(": ")
    folders = [one.folder for one in workbench().ships.values()] + [workbench().rule_folder.root]
    for folder in folders:
        message = message.replace(f"{folder}{os.sep}", "")
    return message
