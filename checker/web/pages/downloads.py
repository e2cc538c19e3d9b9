"""What can be taken away from a job."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from flask import Blueprint, Response, g

import checker
from checker.forms.outline import outlined_form
from checker.forms.workbook_form import workbook_form
from checker.jobs.model import plain_files
from checker.jobs.record import locked
from checker.jobs.ships import completed_name, completed_text, data_of
from checker.text import printable
from checker.web.pages.common import OpenShip, attachment, job_at, open_ship, vocabulary, workbench
from checker.writers.comments import comment_sheet

pages = Blueprint("download", __name__, url_prefix="/ships/<key>/download")


@pages.get("/report.html")
def report(key: str) -> Response:
    opened = open_ship(key, shows_numbers=True)
    return _named(opened, "report.html", checker.render(opened.result, "html", g.lang))


@pages.get("/letter.html")
def letter(key: str) -> Response:
    opened = open_ship(key, shows_numbers=True)
    return _named(opened, "letter.html", checker.render(opened.result, "letter", g.lang))


@pages.get("/result.json")
def result(key: str) -> Response:
    opened = open_ship(key, shows_numbers=True)
    return _named(opened, "result.json", checker.render(opened.result, "json"))


@pages.get("/comments.xlsx")
def comments(key: str) -> Response:
    opened = open_ship(key, shows_numbers=True)
    return _named(opened, "comments.xlsx", comment_sheet(opened.result, g.lang))


@pages.get("/ship.yaml")
def ship_file(key: str) -> Response:
    opened = open_ship(key)
    job = opened.job
    if job.answers_file:  # the very bytes whose SHA-256 is in the report
        return attachment(job.answers_file.name, job.answers_file.read_bytes())
    text, _ = completed_text(job, data_of(opened.ship, vocabulary()), vocabulary())
    return attachment(completed_name(job), text)


@pages.get("/ship.xlsx")
def workbook(key: str) -> Response:
    opened = open_ship(key)
    content = workbook_form(outlined_form(opened.ship, workbench().rules(), g.lang))
    return _named(opened, "completed.xlsx", content)


@pages.get("/files.zip")
def everything(key: str) -> Response:
    """This needs no rules, so the user's work can be had even while a rule file is broken."""
    job = job_at(key)
    files = plain_files(job.files_folder)
    if completed := job.answers_file:
        files[str(PurePosixPath(job.state.ship).with_name(completed.name))] = completed
    return attachment(f"{job.stem}.zip", _zipped(files))


@pages.get("/job.zip")
def whole_job(key: str) -> Response:
    with locked(job_at(key).folder) as job:
        files = {f"{job.key}/{name}": path for name, path in plain_files(job.folder).items()}
        return attachment(f"{job.key}.zip", _zipped(files))


def _zipped(files: Mapping[str, Path]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name, path in files.items():
            archive.write(path, printable(name))
    return content.getvalue()


def _named(opened: OpenShip, ending: str, content: str | bytes) -> Response:
    return attachment(f"{opened.job.stem}-{ending}", content)
