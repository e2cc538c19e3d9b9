"""What can be taken away from an open ship."""

import io
import zipfile

from flask import Blueprint, Response, g

import checker
from checker.forms.needs import form_for
from checker.forms.workbook_form import workbook_form
from checker.web.pages.common import OpenShip, attachment, open_ship, submission_at, workbench
from checker.web.submission import data_of
from checker.writers.comments import comment_sheet

pages = Blueprint("download", __name__, url_prefix="/ships/<key>/download")


@pages.get("/report.html")
def report(key: str) -> Response:
    opened = open_ship(key)
    return _named(opened, "report.html", checker.render(opened.result, "html", g.lang))


@pages.get("/result.json")
def result(key: str) -> Response:
    opened = open_ship(key)
    return _named(opened, "result.json", checker.render(opened.result, "json"))


@pages.get("/comments.xlsx")
def comments(key: str) -> Response:
    opened = open_ship(key)
    return _named(opened, "comments.xlsx", comment_sheet(opened.result, g.lang))


@pages.get("/ship.yaml")
def ship_file(key: str) -> Response:
    opened, rules = open_ship(key), workbench().rules()
    submission = opened.submission
    if submission.changes:  # the very bytes whose SHA-256 is in the report
        return attachment(submission.path.name, submission.path.read_bytes())
    text, _ = submission.as_completed(data_of(opened.ship, rules.library.vocabulary), rules)
    return attachment(submission.completed.name, text)


@pages.get("/ship.xlsx")
def workbook(key: str) -> Response:
    opened = open_ship(key)
    content = workbook_form(form_for(opened.ship, workbench().rules(), g.lang))
    return _named(opened, "completed.xlsx", content)


@pages.get("/files.zip")
def everything(key: str) -> Response:
    """This needs no rules, so the user's work can be had even while a rule file is broken."""
    submission, content = submission_at(key), io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in submission.files:
            archive.write(path, path.relative_to(submission.folder))
    return attachment(f"{submission.original.stem}.zip", content.getvalue())


def _named(opened: OpenShip, ending: str, content: str | bytes) -> Response:
    return attachment(f"{opened.submission.original.stem}-{ending}", content)
