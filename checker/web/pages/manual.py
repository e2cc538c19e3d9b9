"""The manual, which comes with keelcheck and needs no network."""

from flask import Blueprint, abort, g, request
from werkzeug.wrappers import Response

from checker.jobs.model import plain_files
from checker.resources import DOCS
from checker.web.manual import in_language, language_of, page_at
from checker.web.pages.common import attachment, go_to, page

pages = Blueprint("manual", __name__, url_prefix="/manual")


@pages.get("/")
def guide() -> Response:
    return go_to("manual.show", name=in_language("guide/first-job.md", g.lang))


@pages.get("/<path:name>")
def show(name: str) -> Response:
    path = plain_files(DOCS).get(name) or abort(404)
    if path.suffix != ".md":
        return attachment(path.name, path.read_bytes())
    if "lang" in request.args and in_language(name, g.lang) != name:
        return go_to("manual.show", name=in_language(name, g.lang))
    return page("manual", text=page_at(path), written_in=language_of(name))
