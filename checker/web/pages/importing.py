"""A booklet that was dropped on the workbench: its progress, and its pages beside what was read."""

import secrets
import threading
from concurrent.futures import Future, wait

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from checker.booklet.draft import unread_in
from checker.document.files import decode, read_bytes
from checker.jobs.delivery import from_files
from checker.progress import Progress, watched
from checker.web.pages.common import (
    PATIENCE,
    go_to,
    library_to_browse,
    open_ship,
    page,
    person,
    ship_page,
    vocabulary,
    workbench,
)
from checker.web.source import source_of, views_of, what_was_read
from checker.web.state import Import
from checker.writers.wording.citations import cited_place
from checker.writers.wording.language import Language

pages = Blueprint("importing", __name__)


def begin_import(files: dict[str, bytes]) -> Response:
    """A long booklet takes a while, so it is read apart from the request that brought it."""
    bench, by, known = workbench(), person(), library_to_browse().vocabulary
    lang = g.lang
    task, token = Import(", ".join(files), Future(), Progress()), secrets.token_hex(8)

    def work() -> None:
        try:
            with watched(task.progress):
                delivery = from_files(files, known, lang=lang)
            task.key.set_result(bench.jobs.begin(delivery, by).key)
        except Exception as fault:  # the request that waits for it reports it
            task.key.set_exception(fault)

    bench.imports[token] = task
    threading.Thread(target=work, daemon=True).start()
    return go_to("importing.follow", token=token)


@pages.get("/imports/<token>")
def follow(token: str) -> Response:
    task = workbench().imports.get(token) or abort(404)
    is_page = request.headers.get("Sec-Fetch-Dest") == "document"
    if is_page and not wait([task.key], PATIENCE / 2).done:
        response = page("importing", 202, task=task)
        response.headers["Refresh"] = "0"
        return response
    return go_to("importing.source", key=task.key.result())


@pages.get("/ships/<key>/source")
def source(key: str) -> Response:
    opened, language = open_ship(key), Language(g.lang, typeset=True)
    views = list(views_of(opened.ship).items()) or abort(404)
    at = min(max(request.args.get("at", 1, type=int), 1), len(views))
    place, citations = views[at - 1]
    path = opened.job.ship_file
    return ship_page(
        "source",
        opened,
        at=at,
        views=[(cited_place(one, language), some[-1].item) for one, some in views],
        file=place.file,
        source=source_of(place, path.parent),
        tables=what_was_read(citations, vocabulary(), language),
        doubts=[row.fields for row in opened.ship.record.rows("reading_doubts")],
        unread=unread_in(decode(read_bytes(path), path.name)),
    )
